/*
 * syncval for C and C++: tell the checker what Vulkan's calls do not show, and ask what it found.
 *
 * There is nothing to link. The functions come from vkGetDeviceProcAddr, and are null unless the
 * program runs under VK_LAYER_SYNCVAL_checker, as it does with `syncval run`:
 *
 *     SyncvalFunctions syncval = syncvalLoad(device, vkGetDeviceProcAddr);
 *
 *     if (syncval.hostRead) syncval.hostRead(device, memory, 0, VK_WHOLE_SIZE);
 *     memcpy(result, mapped, size);
 *
 *     uint64_t errors;
 *     if (syncval.getCounts) assert(syncval.getCounts(device, &errors, NULL) == VK_SUCCESS && !errors);
 *
 * SPDX-License-Identifier: MIT OR Apache-2.0
 */

#ifndef SYNCVAL_H_
#define SYNCVAL_H_ 1

/* A loader library such as volk may have declared Vulkan already. */
#ifndef VK_VERSION_1_0
#include <vulkan/vulkan_core.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define SYNCVAL_LAYER_NAME "VK_LAYER_SYNCVAL_checker"

/*
 * Declare that the host now reads, or writes, these bytes of mapped memory. `offset` counts from the
 * start of the allocation, and `size` may be VK_WHOLE_SIZE.
 */
typedef void (VKAPI_PTR *PFN_vkHostReadSYNCVAL)(
    VkDevice device, VkDeviceMemory memory, VkDeviceSize offset, VkDeviceSize size);
typedef void (VKAPI_PTR *PFN_vkHostWriteSYNCVAL)(
    VkDevice device, VkDeviceMemory memory, VkDeviceSize offset, VkDeviceSize size);

/*
 * Declares an access that the next draw, dispatch or trace makes through a device address. Nothing
 * reaches the driver. `stages` is a VkPipelineStageFlags2 and `access` a VkAccessFlags2, which older
 * headers lack. As for any vkCmd* call, no other thread may be using the command buffer.
 */
typedef void (VKAPI_PTR *PFN_vkCmdDeclareAccessSYNCVAL)(
    VkCommandBuffer commandBuffer, VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size,
    uint64_t stages, uint64_t access);

/*
 * Waits until every call so far has been judged and reported. It does not wait for the GPU.
 *
 * Returns VK_ERROR_UNKNOWN if the layer no longer checks the device: the checker has failed, the time
 * of `syncval run --seconds` is up, or a Rust `SyncDevice` has taken over.
 */
typedef VkResult (VKAPI_PTR *PFN_vkWaitForCheckerSYNCVAL)(VkDevice device);

/*
 * Waits and returns as vkWaitForCheckerSYNCVAL does, and gives the device's totals since it was
 * created. A hazard counts once however often it repeats, and not at all if it is suppressed. Either
 * pointer may be null.
 */
typedef VkResult (VKAPI_PTR *PFN_vkGetCountsSYNCVAL)(
    VkDevice device, uint64_t* pErrors, uint64_t* pWarnings);

typedef struct SyncvalFunctions {
    PFN_vkHostReadSYNCVAL hostRead;
    PFN_vkHostWriteSYNCVAL hostWrite;
    PFN_vkCmdDeclareAccessSYNCVAL cmdDeclareAccess;
    PFN_vkWaitForCheckerSYNCVAL waitForChecker;
    PFN_vkGetCountsSYNCVAL getCounts;
} SyncvalFunctions;

/* Without the layer, every member is null. */
static inline SyncvalFunctions syncvalLoad(VkDevice device, PFN_vkGetDeviceProcAddr load) {
    SyncvalFunctions functions;
    functions.hostRead = (PFN_vkHostReadSYNCVAL)load(device, "vkHostReadSYNCVAL");
    functions.hostWrite = (PFN_vkHostWriteSYNCVAL)load(device, "vkHostWriteSYNCVAL");
    functions.cmdDeclareAccess = (PFN_vkCmdDeclareAccessSYNCVAL)load(device, "vkCmdDeclareAccessSYNCVAL");
    functions.waitForChecker = (PFN_vkWaitForCheckerSYNCVAL)load(device, "vkWaitForCheckerSYNCVAL");
    functions.getCounts = (PFN_vkGetCountsSYNCVAL)load(device, "vkGetCountsSYNCVAL");
    return functions;
}

#ifdef __cplusplus
}
#endif

#endif
