// A copy reads what a fill wrote, and the barrier between them leaves the read out.

#include <vulkan/vulkan.h>

VkBuffer create(VkDevice device) {
    VkBufferUsageFlags usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT;
    VkBufferCreateInfo info = {VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = 256, .usage = usage};
    VkBuffer buffer;
    vkCreateBuffer(device, &info, NULL, &buffer); // made
    return buffer;
}

static void wait_for_transfer(VkCommandBuffer commands, VkAccessFlags access) {
    VkPipelineStageFlags stage = VK_PIPELINE_STAGE_TRANSFER_BIT;
    VkMemoryBarrier barrier = {VK_STRUCTURE_TYPE_MEMORY_BARRIER, NULL, VK_ACCESS_TRANSFER_WRITE_BIT, access};
    vkCmdPipelineBarrier(commands, stage, stage, 0, 1, &barrier, 0, NULL, 0, NULL); // barrier
}

void record(VkDevice device, VkCommandBuffer commands, VkBuffer buffer) {
    vkCmdFillBuffer(commands, buffer, 0, 64, 0); // write
    wait_for_transfer(commands, VK_ACCESS_TRANSFER_WRITE_BIT); // caller
    vkCmdCopyBuffer(commands, buffer, buffer, 1, &(VkBufferCopy){0, 128, 64}); // read
    vkEndCommandBuffer(commands);
}
