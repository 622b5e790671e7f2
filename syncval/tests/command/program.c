/* A Vulkan program for the tests to check. It does what its arguments say, in order. It is C and C++. */

#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <syncval.h>

#define MAKE(Type, name, type) \
    Type name;                 \
    memset(&name, 0, sizeof name); \
    name.sType = VK_STRUCTURE_TYPE_##type
#define TRY(call) \
    if ((call) != VK_SUCCESS) exit(99)

enum { BYTES = 256 };

/* A compute shader whose `main` does nothing. */
static const uint32_t IDLE[] = {
    0x07230203, 0x10000, 0, 5, 0, 0x20011, 1, 0x3000e, 0, 1, 0x5000f, 5, 1, 0x6e69616d, 0, 0x60010, 1, 17, 1, 1, 1,
    0x20013, 2, 0x30021, 3, 2, 0x50036, 2, 1, 0, 3, 0x200f8, 4, 0x100fd, 0x10038,
};

static VkInstance instance;
static VkDevice device;
static VkQueue queue;
static VkCommandPool pool;
static VkBuffer buffer;
static VkDeviceMemory memory;
static SyncvalFunctions syncval;

static void start(void) {
    const char* extension = VK_EXT_DEBUG_UTILS_EXTENSION_NAME;
    MAKE(VkInstanceCreateInfo, instanceInfo, INSTANCE_CREATE_INFO);
    instanceInfo.enabledExtensionCount = 1;
    instanceInfo.ppEnabledExtensionNames = &extension;
    TRY(vkCreateInstance(&instanceInfo, NULL, &instance));
    uint32_t count = 1;
    VkPhysicalDevice physical;
    vkEnumeratePhysicalDevices(instance, &count, &physical);

    const float priority = 1;
    MAKE(VkDeviceQueueCreateInfo, queueInfo, DEVICE_QUEUE_CREATE_INFO);
    queueInfo.queueCount = 1;
    queueInfo.pQueuePriorities = &priority;
    MAKE(VkDeviceCreateInfo, deviceInfo, DEVICE_CREATE_INFO);
    deviceInfo.queueCreateInfoCount = 1;
    deviceInfo.pQueueCreateInfos = &queueInfo;
    TRY(vkCreateDevice(physical, &deviceInfo, NULL, &device));
    vkGetDeviceQueue(device, 0, 0, &queue);
    syncval = syncvalLoad(device, vkGetDeviceProcAddr);

    MAKE(VkCommandPoolCreateInfo, poolInfo, COMMAND_POOL_CREATE_INFO);
    TRY(vkCreateCommandPool(device, &poolInfo, NULL, &pool));
}

static void newBuffer(void) {
    MAKE(VkBufferCreateInfo, info, BUFFER_CREATE_INFO);
    info.size = BYTES;
    info.usage = VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
    TRY(vkCreateBuffer(device, &info, NULL, &buffer));
    MAKE(VkMemoryAllocateInfo, memoryInfo, MEMORY_ALLOCATE_INFO);
    memoryInfo.allocationSize = BYTES;
    TRY(vkAllocateMemory(device, &memoryInfo, NULL, &memory));
    TRY(vkBindBufferMemory(device, buffer, memory, 0));
    void* mapped;
    TRY(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &mapped));
}

static void nameBuffer(const char* name) {
    MAKE(VkDebugUtilsObjectNameInfoEXT, info, DEBUG_UTILS_OBJECT_NAME_INFO_EXT);
    info.objectType = VK_OBJECT_TYPE_BUFFER;
    info.objectHandle = (uint64_t)buffer;
    info.pObjectName = name;
    PFN_vkVoidFunction setName = vkGetInstanceProcAddr(instance, "vkSetDebugUtilsObjectNameEXT");
    TRY(((PFN_vkSetDebugUtilsObjectNameEXT)setName)(device, &info));
}

static VkCommandBuffer begin(VkCommandBufferLevel level) {
    VkCommandBuffer commands;
    MAKE(VkCommandBufferAllocateInfo, info, COMMAND_BUFFER_ALLOCATE_INFO);
    info.commandPool = pool;
    info.level = level;
    info.commandBufferCount = 1;
    TRY(vkAllocateCommandBuffers(device, &info, &commands));
    MAKE(VkCommandBufferInheritanceInfo, inheritance, COMMAND_BUFFER_INHERITANCE_INFO);
    MAKE(VkCommandBufferBeginInfo, beginInfo, COMMAND_BUFFER_BEGIN_INFO);
    beginInfo.pInheritanceInfo = &inheritance;
    TRY(vkBeginCommandBuffer(commands, &beginInfo));
    return commands;
}

static void submit(VkCommandBuffer commands) {
    TRY(vkEndCommandBuffer(commands));
    MAKE(VkSubmitInfo, info, SUBMIT_INFO);
    info.commandBufferCount = 1;
    info.pCommandBuffers = &commands;
    TRY(vkQueueSubmit(queue, 1, &info, VK_NULL_HANDLE));
}

static void barrier(VkCommandBuffer commands, VkPipelineStageFlags stage, VkAccessFlags access) {
    MAKE(VkMemoryBarrier, info, MEMORY_BARRIER);
    info.srcAccessMask = VK_ACCESS_TRANSFER_WRITE_BIT;
    info.dstAccessMask = access;
    vkCmdPipelineBarrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, stage, 0, 1, &info, 0, NULL, 0, NULL);
}

static void fillTwice(int mended) {
    VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    vkCmdFillBuffer(commands, buffer, 0, BYTES, 1);
    if (mended) barrier(commands, VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_WRITE_BIT);
    vkCmdFillBuffer(commands, buffer, 0, BYTES, 2);
    submit(commands);
}

/* The same race as that, on other lines. */
static void fillTwiceAgain(void) {
    VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    vkCmdFillBuffer(commands, buffer, 0, BYTES, 3);
    vkCmdFillBuffer(commands, buffer, 0, BYTES, 4);
    submit(commands);
}

static void fillInSecondary(void) {
    VkCommandBuffer secondary = begin(VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    for (int i = 0; i < 8; i++) vkCmdFillBuffer(secondary, buffer, i * 4, 4, 0);
    TRY(vkEndCommandBuffer(secondary));
    VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    vkCmdExecuteCommands(commands, 1, &secondary);
    submit(commands);
}

static void fillThenTouchOnHost(PFN_vkHostReadSYNCVAL touch, int mended) {
    VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    vkCmdFillBuffer(commands, buffer, 0, BYTES, 1);
    barrier(commands, VK_PIPELINE_STAGE_HOST_BIT, VK_ACCESS_HOST_READ_BIT | VK_ACCESS_HOST_WRITE_BIT);
    submit(commands);
    if (mended) TRY(vkQueueWaitIdle(queue));
    touch(device, memory, 0, VK_WHOLE_SIZE);
}

static void fillThenReadInShader(int mended) {
    VkShaderModule shader;
    MAKE(VkShaderModuleCreateInfo, shaderInfo, SHADER_MODULE_CREATE_INFO);
    shaderInfo.codeSize = sizeof IDLE;
    shaderInfo.pCode = IDLE;
    TRY(vkCreateShaderModule(device, &shaderInfo, NULL, &shader));
    MAKE(VkPipelineShaderStageCreateInfo, stage, PIPELINE_SHADER_STAGE_CREATE_INFO);
    stage.stage = VK_SHADER_STAGE_COMPUTE_BIT;
    stage.module = shader;
    stage.pName = "main";
    MAKE(VkComputePipelineCreateInfo, info, COMPUTE_PIPELINE_CREATE_INFO);
    info.stage = stage;
    MAKE(VkPipelineLayoutCreateInfo, layoutInfo, PIPELINE_LAYOUT_CREATE_INFO);
    TRY(vkCreatePipelineLayout(device, &layoutInfo, NULL, &info.layout));
    VkPipeline pipeline;
    TRY(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &info, NULL, &pipeline));

    VkCommandBuffer commands = begin(VK_COMMAND_BUFFER_LEVEL_PRIMARY);
    vkCmdFillBuffer(commands, buffer, 0, BYTES, 1);
    if (mended) barrier(commands, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_SHADER_READ_BIT);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
    syncval.cmdDeclareAccess(commands, buffer, 0, VK_WHOLE_SIZE, VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
                             VK_ACCESS_2_SHADER_STORAGE_READ_BIT);
    vkCmdDispatch(commands, 1, 1, 1);
    submit(commands);
}

static void printCounts(void) {
    uint64_t errors = 7, warnings = 7;
    if (!syncval.hostRead && !syncval.hostWrite && !syncval.cmdDeclareAccess && !syncval.waitForChecker &&
        !syncval.getCounts) {
        puts("no layer");
        return;
    }
    TRY(syncval.waitForChecker(device));
    TRY(syncval.getCounts(device, NULL, NULL));
    TRY(syncval.getCounts(device, &errors, &warnings));
    printf("%d errors, %d warnings\n", (int)errors, (int)warnings);
    fflush(stdout);
}

static void drawForever(void) {
    for (;;) {
        const struct timespec frame = {0, 10000000};
        nanosleep(&frame, NULL);
        newBuffer();
        fillTwice(1);
    }
}

int main(int argc, char** argv) {
    start();
    newBuffer();
    for (int i = 1; i < argc; i++) {
#define ON(word) if (!strcmp(argv[i], word))
        ON("name") nameBuffer(argv[++i]);
        else ON("new") newBuffer();
        else ON("race") fillTwice(0);
        else ON("mended") fillTwice(1);
        else ON("again") fillTwiceAgain();
        else ON("secondary") fillInSecondary();
        else ON("host-read") fillThenTouchOnHost(syncval.hostRead, 0);
        else ON("host-read-mended") fillThenTouchOnHost(syncval.hostRead, 1);
        else ON("host-write") fillThenTouchOnHost(syncval.hostWrite, 0);
        else ON("host-write-mended") fillThenTouchOnHost(syncval.hostWrite, 1);
        else ON("shader") fillThenReadInShader(0);
        else ON("shader-mended") fillThenReadInShader(1);
        else ON("counts") printCounts();
        else ON("wait") vkQueueWaitIdle(queue);
        else ON("forever") drawForever();
        else ON("crash") abort();
        else ON("vanish") _Exit(0);
        else return 98;
    }
    TRY(vkDeviceWaitIdle(device));
    return 0;
}
