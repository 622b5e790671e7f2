// The race of race.c, through vulkan.hpp.

#define VULKAN_HPP_NO_SMART_HANDLE
#define VULKAN_HPP_NO_SPACESHIP_OPERATOR
#define VULKAN_HPP_NO_TO_STRING
#include <vulkan/vulkan.hpp>

namespace game {

void wait_for_transfer(vk::CommandBuffer commands, vk::AccessFlags access) {
    auto stage = vk::PipelineStageFlagBits::eTransfer;
    vk::MemoryBarrier barrier{vk::AccessFlagBits::eTransferWrite, access};
    commands.pipelineBarrier(stage, stage, {}, barrier, {}, {}); // barrier
}

[[gnu::noinline]] void record(vk::CommandBuffer commands, vk::Buffer buffer) {
    commands.fillBuffer(buffer, 0, 64, 0); // write
    wait_for_transfer(commands, vk::AccessFlagBits::eTransferWrite); // caller
    commands.copyBuffer(buffer, buffer, vk::BufferCopy{0, 128, 64}); // read
    commands.end();
}

} // namespace game

extern "C" VkBuffer create(VkDevice device) {
    auto usage = vk::BufferUsageFlagBits::eTransferSrc | vk::BufferUsageFlagBits::eTransferDst;
    return vk::Device{device}.createBuffer({{}, 256, usage}); // made
}

extern "C" void record(VkDevice, VkCommandBuffer commands, VkBuffer buffer) {
    game::record(vk::CommandBuffer{commands}, vk::Buffer{buffer});
}
