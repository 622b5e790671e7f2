// host HOW [LIBRARY..]: runs the race of each library, or its own, on a device of its own.

#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <ucontext.h>
#include <unistd.h>
#include <vulkan/vulkan.h>

#define CHECK(holds) ((holds) ? (void)0 : (fprintf(stderr, "failed: %s\n", #holds), exit(1)))
#define VK(call) CHECK((call) == VK_SUCCESS)

enum { PAGE = 4096, SMALL_STACK = 32 * PAGE };

static VkDevice device;
static VkCommandBuffer commands;
static VkBuffer buffer;
static void (*record)(VkDevice, VkCommandBuffer, VkBuffer);

static void record_here(void) { record(device, commands, buffer); }

static char *guarded_stack(void) {
    char *all = mmap(NULL, SMALL_STACK + 2 * PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(mprotect(all + PAGE, SMALL_STACK, PROT_READ | PROT_WRITE) == 0);
    return all + PAGE;
}

static void record_on_a_fiber(void) {
    ucontext_t thread, fiber;
    getcontext(&fiber);
    fiber.uc_stack = (stack_t){.ss_sp = guarded_stack(), .ss_size = SMALL_STACK};
    fiber.uc_link = &thread;
    makecontext(&fiber, record_here, 0);
    swapcontext(&thread, &fiber);
}

static void handle(int signal) { record_here(); }

static void record_on_a_signal_stack(void) {
    sigaltstack(&(stack_t){.ss_sp = guarded_stack(), .ss_size = SMALL_STACK}, NULL);
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = handle, .sa_flags = SA_ONSTACK}, NULL);
    raise(SIGUSR1);
}

static void record_from_generated_code(void) {
    // push rbp; mov ebp, 1; call rdi; pop rbp; ret
    static const unsigned char code[] = {0x55, 0xbd, 1, 0, 0, 0, 0xff, 0xd7, 0x5d, 0xc3};
    void *page = mmap(NULL, PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(mprotect(memcpy(page, code, sizeof code), PAGE, PROT_READ | PROT_EXEC) == 0);
    ((void (*)(void (*)(void)))page)(record_here);
}

static void run(const char *how, const char *path) {
    VkInstance instance;
    VkPhysicalDevice physical;
    VK(vkCreateInstance(&(VkInstanceCreateInfo){VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO}, NULL, &instance));
    CHECK(vkEnumeratePhysicalDevices(instance, &(uint32_t){1}, &physical) >= 0);
    VkDeviceQueueCreateInfo queues = {
        VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1}};
    VkDeviceCreateInfo device_info = {
        VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = &queues};
    VK(vkCreateDevice(physical, &device_info, NULL, &device));

    void *library = dlopen(path, RTLD_NOW);
    CHECK(library);
    VkBuffer (*create)(VkDevice) = dlsym(library, "create");
    record = dlsym(library, "record");
    buffer = create(device);
    VkDeviceMemory memory;
    VkMemoryAllocateInfo memory_info = {VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = PAGE};
    VK(vkAllocateMemory(device, &memory_info, NULL, &memory));
    VK(vkBindBufferMemory(device, buffer, memory, 0));

    VkCommandPool pool;
    VK(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO}, NULL, &pool));
    VkCommandBufferAllocateInfo commands_info = {
        VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool, .commandBufferCount = 1};
    VK(vkAllocateCommandBuffers(device, &commands_info, &commands));
    VK(vkBeginCommandBuffer(commands, &(VkCommandBufferBeginInfo){VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO}));
    if (strcmp(how, "fiber") == 0) record_on_a_fiber();
    else if (strcmp(how, "signal") == 0) record_on_a_signal_stack();
    else if (strcmp(how, "generated") == 0) record_from_generated_code();
    else record_here();
    // The race is found after its code has gone.
    dlclose(library);

    VkQueue queue;
    vkGetDeviceQueue(device, 0, 0, &queue);
    VkSubmitInfo submit = {VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &commands};
    VK(vkQueueSubmit(queue, 1, &submit, VK_NULL_HANDLE));
    VK(vkDeviceWaitIdle(device));
    vkDestroyCommandPool(device, pool, NULL);
    vkDestroyBuffer(device, buffer, NULL);
    vkFreeMemory(device, memory, NULL);
    vkDestroyDevice(device, NULL);
    vkDestroyInstance(instance, NULL);
}

int main(int count, char **arguments) {
    const char *how = arguments[1], *library = arguments[2];
    run(how, library);
    if (strcmp(how, "reload") == 0) {
        CHECK(rename(arguments[3], library) == 0);
        run(how, library);
    } else if (strcmp(how, "fork") == 0) {
        int status = 0;
        if (fork() == 0) run(how, arguments[3]);
        else CHECK(wait(&status) > 0 && status == 0);
    }
    return 0;
}
