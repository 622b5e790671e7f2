// The app's variables, around the C code of every kind of fix.

#include <stddef.h>
#include <vulkan/vulkan_core.h>

typedef VkSemaphore OperationOfSubmitInfo;
typedef VkSemaphoreSubmitInfo OperationOfSubmitInfo2;

#define GIVEN(Barrier, Submit)                    \
    static Vk##Barrier barrier;                   \
    static Vk##Submit earlierSubmit, laterSubmit; \
    static OperationOf##Submit signals[4], waits[4]

VkDevice device;
VkCommandBuffer commandBuffer;
VkSwapchainKHR swapchain;
VkSemaphore semaphore, presentWaits[4], presentSemaphores[4];
VkFence fence;
VkSemaphoreSubmitInfo signal, wait;
VkPipelineStageFlags waitStages[4], waitDstStageMask[4];
VkPresentInfoKHR present;
VkSubpassDependency dependency;
VkRenderingAttachmentInfo attachment;
VkSubpassDescription subpass;
VkAttachmentReference references[4];
uint32_t imageIndex, indexOfSemaphore, referenceCount;

void pasted(void)
#include "../../../syncval-hazard/src/text/fix/c.snippet"
