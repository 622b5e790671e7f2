<?xml version='1.0' encoding='UTF-8'?>
<registry>
<comment>
Copyright 2015-2026 The Khronos Group Inc.
SPDX-License-Identifier: Apache-2.0 OR MIT

An extract of the Vulkan API Registry, made by `cargo xtask codegen --import`.
</comment>
<types>
<type name="HANDLE"/>
<type name="zx_handle_t"/>
<type category="define">// Version of this file #define<name>VK_HEADER_VERSION</name>363</type>
<type category="basetype">typedef<type>uint32_t</type><name>VkBool32</name>;</type>
<type category="basetype">typedef<type>uint64_t</type><name>VkDeviceSize</name>;</type>
<type category="basetype">typedef<type>uint64_t</type><name>VkDeviceAddress</name>;</type>
<type name="void"/>
<type name="float"/>
<type name="uint16_t"/>
<type name="uint32_t"/>
<type name="uint64_t"/>
<type name="int32_t"/>
<type name="size_t"/>
<type name="int"/>
<type category="bitmask">typedef<type>VkFlags</type><name>VkShaderStageFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkQueryControlFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkQueryResultFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkCommandPoolResetFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkCommandBufferResetFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkMemoryMapFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkImageAspectFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkPipelineStageFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkStencilFaceFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkCullModeFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkDescriptorPoolResetFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkDependencyFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags64</type><name>VkPipelineStageFlags2</name>;</type>
<type category="bitmask">typedef<type>VkFlags64</type><name>VkMemoryDecompressionMethodFlagsEXT</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkAddressCommandFlagsKHR</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkCommandPoolTrimFlags</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkExternalMemoryHandleTypeFlagsNV</name>;</type>
<type category="bitmask">typedef<type>VkFlags</type><name>VkShaderInstrumentationValuesFlagsARM</name>;</type>
<type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkDevice</name>)</type>
<type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkQueue</name>)</type>
<type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkCommandBuffer</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDeviceMemory</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkCommandPool</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkBuffer</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkBufferView</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkImage</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkImageView</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkShaderModule</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipeline</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipelineLayout</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSampler</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorSet</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorSetLayout</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorPool</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkFence</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSemaphore</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkEvent</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkQueryPool</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkFramebuffer</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkRenderPass</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipelineCache</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPipelineBinaryKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkIndirectCommandsLayoutNV</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkIndirectCommandsLayoutEXT</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkIndirectExecutionSetEXT</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDescriptorUpdateTemplate</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSamplerYcbcrConversion</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkValidationCacheEXT</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkAccelerationStructureKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkAccelerationStructureNV</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPerformanceConfigurationINTEL</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkBufferCollectionFUCHSIA</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDeferredOperationKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkPrivateDataSlot</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkCuModuleNVX</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkCuFunctionNVX</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkOpticalFlowSessionNV</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkMicromapEXT</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkShaderEXT</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkTensorARM</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkTensorViewARM</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDataGraphPipelineSessionARM</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkShaderInstrumentationARM</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkGpaSessionAMD</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkDisplayKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSurfaceKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkSwapchainKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkVideoSessionKHR</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkVideoSessionParametersKHR</name>)</type>
<type name="VkCompareOp" category="enum"/>
<type name="VkPolygonMode" category="enum"/>
<type name="VkFrontFace" category="enum"/>
<type name="VkImageLayout" category="enum"/>
<type name="VkIndexType" category="enum"/>
<type name="VkLogicOp" category="enum"/>
<type name="VkPipelineBindPoint" category="enum"/>
<type name="VkPrimitiveTopology" category="enum"/>
<type name="VkQueryType" category="enum"/>
<type name="VkSubpassContents" category="enum"/>
<type name="VkResult" category="enum"/>
<type name="VkShaderStageFlagBits" category="enum"/>
<type name="VkStencilOp" category="enum"/>
<type name="VkFilter" category="enum"/>
<type name="VkPipelineStageFlagBits" category="enum"/>
<type name="VkSampleCountFlagBits" category="enum"/>
<type name="VkObjectType" category="enum"/>
<type name="VkDiscardRectangleModeEXT" category="enum"/>
<type name="VkCoverageModulationModeNV" category="enum"/>
<type name="VkCoverageReductionModeNV" category="enum"/>
<type name="VkShaderInfoTypeAMD" category="enum"/>
<type name="VkConservativeRasterizationModeEXT" category="enum"/>
<type name="VkCopyAccelerationStructureModeKHR" category="enum"/>
<type name="VkAccelerationStructureBuildTypeKHR" category="enum"/>
<type name="VkShaderGroupShaderKHR" category="enum"/>
<type name="VkPerformanceParameterTypeINTEL" category="enum"/>
<type name="VkLineRasterizationModeEXT" alias="VkLineRasterizationMode" category="enum"/>
<type name="VkFragmentShadingRateNV" category="enum"/>
<type name="VkProvokingVertexModeEXT" category="enum"/>
<type name="VkDepthClampModeEXT" category="enum"/>
<type name="VkExternalMemoryHandleTypeFlagBits" category="enum"/>
<type name="VkSurfaceCounterFlagBitsEXT" category="enum"/>
<type name="VkTessellationDomainOrigin" category="enum"/>
<type name="VkFragmentShadingRateCombinerOpKHR" category="enum"/>
<type name="VkOpticalFlowSessionBindingPointNV" category="enum"/>
<type name="VkCoarseSampleOrderTypeNV" category="enum"/>
<type category="funcpointer"><proto><type>void</type><name>PFN_vkVoidFunction</name></proto></type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkCudaModuleNV</name>)</type>
<type category="handle"><type>VK_DEFINE_NON_DISPATCHABLE_HANDLE</type>(<name>VkCudaFunctionNV</name>)</type>
<type category="handle"><type>VK_DEFINE_HANDLE</type>(<name>VkExternalComputeQueueNV</name>)</type>
</types>
<enums>
<enum name="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR" value="2097152"/>
<enum name="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_NV" alias="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR"/>
<enum name="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR" value="4194304"/>
<enum name="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_NV" alias="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR"/>
<enum name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT" value="128"/>
<enum name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT"/>
<enum name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT" value="524288"/>
<enum name="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT" value="256"/>
<enum name="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT_KHR" alias="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT"/>
<enum name="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT" value="131072"/>
<enum name="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_NV" alias="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT"/>
<enum name="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT" value="262144"/>
<enum name="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_NV" alias="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT"/>
<enum name="VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT" value="1048576"/>
<enum name="VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM" value="140737488355328"/>
<enum name="VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM" value="281474976710656"/>
<enum name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT" value="512"/>
<enum name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT"/>
<enum name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT" value="1024"/>
<enum name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT_KHR" alias="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"/>
<enum name="VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT" value="2199023255552"/>
<enum name="VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT" value="16777216"/>
<enum name="VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR" value="8388608"/>
<enum name="VK_ACCESS_2_HOST_READ_BIT" value="8192"/>
<enum name="VK_ACCESS_2_HOST_READ_BIT_KHR" alias="VK_ACCESS_2_HOST_READ_BIT"/>
<enum name="VK_ACCESS_2_HOST_WRITE_BIT" value="16384"/>
<enum name="VK_ACCESS_2_HOST_WRITE_BIT_KHR" alias="VK_ACCESS_2_HOST_WRITE_BIT"/>
<enum name="VK_ACCESS_2_INDEX_READ_BIT" value="2"/>
<enum name="VK_ACCESS_2_INDEX_READ_BIT_KHR" alias="VK_ACCESS_2_INDEX_READ_BIT"/>
<enum name="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT" value="1"/>
<enum name="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT_KHR" alias="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT"/>
<enum name="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT" value="16"/>
<enum name="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT"/>
<enum name="VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI" value="549755813888"/>
<enum name="VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT" value="36028797018963968"/>
<enum name="VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT" value="72057594037927936"/>
<enum name="VK_ACCESS_2_MEMORY_READ_BIT" value="32768"/>
<enum name="VK_ACCESS_2_MEMORY_READ_BIT_KHR" alias="VK_ACCESS_2_MEMORY_READ_BIT"/>
<enum name="VK_ACCESS_2_MEMORY_WRITE_BIT" value="65536"/>
<enum name="VK_ACCESS_2_MEMORY_WRITE_BIT_KHR" alias="VK_ACCESS_2_MEMORY_WRITE_BIT"/>
<enum name="VK_ACCESS_2_MICROMAP_READ_BIT_EXT" value="17592186044416"/>
<enum name="VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT" value="35184372088832"/>
<enum name="VK_ACCESS_2_NONE" value="0"/>
<enum name="VK_ACCESS_2_NONE_KHR" alias="VK_ACCESS_2_NONE"/>
<enum name="VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV" value="4398046511104"/>
<enum name="VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV" value="8796093022208"/>
<enum name="VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT" value="288230376151711744"/>
<enum name="VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT" value="144115188075855872"/>
<enum name="VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR" value="1099511627776"/>
<enum name="VK_ACCESS_2_SHADER_READ_BIT" value="32"/>
<enum name="VK_ACCESS_2_SHADER_READ_BIT_KHR" alias="VK_ACCESS_2_SHADER_READ_BIT"/>
<enum name="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT" value="4294967296"/>
<enum name="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT_KHR" alias="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT"/>
<enum name="VK_ACCESS_2_SHADER_STORAGE_READ_BIT" value="8589934592"/>
<enum name="VK_ACCESS_2_SHADER_STORAGE_READ_BIT_KHR" alias="VK_ACCESS_2_SHADER_STORAGE_READ_BIT"/>
<enum name="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT" value="17179869184"/>
<enum name="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT_KHR" alias="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT"/>
<enum name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM" value="2251799813685248"/>
<enum name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM" value="4503599627370496"/>
<enum name="VK_ACCESS_2_SHADER_WRITE_BIT" value="64"/>
<enum name="VK_ACCESS_2_SHADER_WRITE_BIT_KHR" alias="VK_ACCESS_2_SHADER_WRITE_BIT"/>
<enum name="VK_ACCESS_2_SHADING_RATE_IMAGE_READ_BIT_NV" alias="VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"/>
<enum name="VK_ACCESS_2_TRANSFER_READ_BIT" value="2048"/>
<enum name="VK_ACCESS_2_TRANSFER_READ_BIT_KHR" alias="VK_ACCESS_2_TRANSFER_READ_BIT"/>
<enum name="VK_ACCESS_2_TRANSFER_WRITE_BIT" value="4096"/>
<enum name="VK_ACCESS_2_TRANSFER_WRITE_BIT_KHR" alias="VK_ACCESS_2_TRANSFER_WRITE_BIT"/>
<enum name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT" value="67108864"/>
<enum name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT" value="134217728"/>
<enum name="VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT" value="33554432"/>
<enum name="VK_ACCESS_2_UNIFORM_READ_BIT" value="8"/>
<enum name="VK_ACCESS_2_UNIFORM_READ_BIT_KHR" alias="VK_ACCESS_2_UNIFORM_READ_BIT"/>
<enum name="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT" value="4"/>
<enum name="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT_KHR" alias="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT"/>
<enum name="VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR" value="34359738368"/>
<enum name="VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR" value="68719476736"/>
<enum name="VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR" value="137438953472"/>
<enum name="VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR" value="274877906944"/>
<enum name="VK_FORMAT_A1B5G5R5_UNORM_PACK16" value="1000470000"/>
<enum name="VK_FORMAT_A1B5G5R5_UNORM_PACK16_KHR" alias="VK_FORMAT_A1B5G5R5_UNORM_PACK16"/>
<enum name="VK_FORMAT_A1R5G5B5_UNORM_PACK16" value="8"/>
<enum name="VK_FORMAT_A2B10G10R10_SINT_PACK32" value="69"/>
<enum name="VK_FORMAT_A2B10G10R10_SNORM_PACK32" value="65"/>
<enum name="VK_FORMAT_A2B10G10R10_SSCALED_PACK32" value="67"/>
<enum name="VK_FORMAT_A2B10G10R10_UINT_PACK32" value="68"/>
<enum name="VK_FORMAT_A2B10G10R10_UNORM_PACK32" value="64"/>
<enum name="VK_FORMAT_A2B10G10R10_USCALED_PACK32" value="66"/>
<enum name="VK_FORMAT_A2R10G10B10_SINT_PACK32" value="63"/>
<enum name="VK_FORMAT_A2R10G10B10_SNORM_PACK32" value="59"/>
<enum name="VK_FORMAT_A2R10G10B10_SSCALED_PACK32" value="61"/>
<enum name="VK_FORMAT_A2R10G10B10_UINT_PACK32" value="62"/>
<enum name="VK_FORMAT_A2R10G10B10_UNORM_PACK32" value="58"/>
<enum name="VK_FORMAT_A2R10G10B10_USCALED_PACK32" value="60"/>
<enum name="VK_FORMAT_A4B4G4R4_UNORM_PACK16" value="1000340001"/>
<enum name="VK_FORMAT_A4B4G4R4_UNORM_PACK16_EXT" alias="VK_FORMAT_A4B4G4R4_UNORM_PACK16"/>
<enum name="VK_FORMAT_A4R4G4B4_UNORM_PACK16" value="1000340000"/>
<enum name="VK_FORMAT_A4R4G4B4_UNORM_PACK16_EXT" alias="VK_FORMAT_A4R4G4B4_UNORM_PACK16"/>
<enum name="VK_FORMAT_A8B8G8R8_SINT_PACK32" value="56"/>
<enum name="VK_FORMAT_A8B8G8R8_SNORM_PACK32" value="52"/>
<enum name="VK_FORMAT_A8B8G8R8_SRGB_PACK32" value="57"/>
<enum name="VK_FORMAT_A8B8G8R8_SSCALED_PACK32" value="54"/>
<enum name="VK_FORMAT_A8B8G8R8_UINT_PACK32" value="55"/>
<enum name="VK_FORMAT_A8B8G8R8_UNORM_PACK32" value="51"/>
<enum name="VK_FORMAT_A8B8G8R8_USCALED_PACK32" value="53"/>
<enum name="VK_FORMAT_A8_UNORM" value="1000470001"/>
<enum name="VK_FORMAT_A8_UNORM_KHR" alias="VK_FORMAT_A8_UNORM"/>
<enum name="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK" value="1000066011"/>
<enum name="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_10x10_SRGB_BLOCK" value="180"/>
<enum name="VK_FORMAT_ASTC_10x10_UNORM_BLOCK" value="179"/>
<enum name="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK" value="1000066008"/>
<enum name="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_10x5_SRGB_BLOCK" value="174"/>
<enum name="VK_FORMAT_ASTC_10x5_UNORM_BLOCK" value="173"/>
<enum name="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK" value="1000066009"/>
<enum name="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_10x6_SRGB_BLOCK" value="176"/>
<enum name="VK_FORMAT_ASTC_10x6_UNORM_BLOCK" value="175"/>
<enum name="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK" value="1000066010"/>
<enum name="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_10x8_SRGB_BLOCK" value="178"/>
<enum name="VK_FORMAT_ASTC_10x8_UNORM_BLOCK" value="177"/>
<enum name="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK" value="1000066012"/>
<enum name="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_12x10_SRGB_BLOCK" value="182"/>
<enum name="VK_FORMAT_ASTC_12x10_UNORM_BLOCK" value="181"/>
<enum name="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK" value="1000066013"/>
<enum name="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_12x12_SRGB_BLOCK" value="184"/>
<enum name="VK_FORMAT_ASTC_12x12_UNORM_BLOCK" value="183"/>
<enum name="VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT" value="1000288002"/>
<enum name="VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT" value="1000288001"/>
<enum name="VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT" value="1000288000"/>
<enum name="VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT" value="1000288005"/>
<enum name="VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT" value="1000288004"/>
<enum name="VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT" value="1000288003"/>
<enum name="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK" value="1000066000"/>
<enum name="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_4x4_SRGB_BLOCK" value="158"/>
<enum name="VK_FORMAT_ASTC_4x4_UNORM_BLOCK" value="157"/>
<enum name="VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT" value="1000288008"/>
<enum name="VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT" value="1000288007"/>
<enum name="VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT" value="1000288006"/>
<enum name="VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT" value="1000288011"/>
<enum name="VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT" value="1000288010"/>
<enum name="VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT" value="1000288009"/>
<enum name="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK" value="1000066001"/>
<enum name="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_5x4_SRGB_BLOCK" value="160"/>
<enum name="VK_FORMAT_ASTC_5x4_UNORM_BLOCK" value="159"/>
<enum name="VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT" value="1000288014"/>
<enum name="VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT" value="1000288013"/>
<enum name="VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT" value="1000288012"/>
<enum name="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK" value="1000066002"/>
<enum name="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_5x5_SRGB_BLOCK" value="162"/>
<enum name="VK_FORMAT_ASTC_5x5_UNORM_BLOCK" value="161"/>
<enum name="VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT" value="1000288017"/>
<enum name="VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT" value="1000288016"/>
<enum name="VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT" value="1000288015"/>
<enum name="VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT" value="1000288020"/>
<enum name="VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT" value="1000288019"/>
<enum name="VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT" value="1000288018"/>
<enum name="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK" value="1000066003"/>
<enum name="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_6x5_SRGB_BLOCK" value="164"/>
<enum name="VK_FORMAT_ASTC_6x5_UNORM_BLOCK" value="163"/>
<enum name="VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT" value="1000288023"/>
<enum name="VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT" value="1000288022"/>
<enum name="VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT" value="1000288021"/>
<enum name="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK" value="1000066004"/>
<enum name="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_6x6_SRGB_BLOCK" value="166"/>
<enum name="VK_FORMAT_ASTC_6x6_UNORM_BLOCK" value="165"/>
<enum name="VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT" value="1000288026"/>
<enum name="VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT" value="1000288025"/>
<enum name="VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT" value="1000288024"/>
<enum name="VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT" value="1000288029"/>
<enum name="VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT" value="1000288028"/>
<enum name="VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT" value="1000288027"/>
<enum name="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK" value="1000066005"/>
<enum name="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_8x5_SRGB_BLOCK" value="168"/>
<enum name="VK_FORMAT_ASTC_8x5_UNORM_BLOCK" value="167"/>
<enum name="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK" value="1000066006"/>
<enum name="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_8x6_SRGB_BLOCK" value="170"/>
<enum name="VK_FORMAT_ASTC_8x6_UNORM_BLOCK" value="169"/>
<enum name="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK" value="1000066007"/>
<enum name="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK_EXT" alias="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK"/>
<enum name="VK_FORMAT_ASTC_8x8_SRGB_BLOCK" value="172"/>
<enum name="VK_FORMAT_ASTC_8x8_UNORM_BLOCK" value="171"/>
<enum name="VK_FORMAT_B10G11R11_UFLOAT_PACK32" value="122"/>
<enum name="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16" value="1000156011"/>
<enum name="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16"/>
<enum name="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16" value="1000156021"/>
<enum name="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16"/>
<enum name="VK_FORMAT_B16G16R16G16_422_UNORM" value="1000156028"/>
<enum name="VK_FORMAT_B16G16R16G16_422_UNORM_KHR" alias="VK_FORMAT_B16G16R16G16_422_UNORM"/>
<enum name="VK_FORMAT_B4G4R4A4_UNORM_PACK16" value="3"/>
<enum name="VK_FORMAT_B5G5R5A1_UNORM_PACK16" value="7"/>
<enum name="VK_FORMAT_B5G6R5_UNORM_PACK16" value="5"/>
<enum name="VK_FORMAT_B8G8R8A8_SINT" value="49"/>
<enum name="VK_FORMAT_B8G8R8A8_SNORM" value="45"/>
<enum name="VK_FORMAT_B8G8R8A8_SRGB" value="50"/>
<enum name="VK_FORMAT_B8G8R8A8_SSCALED" value="47"/>
<enum name="VK_FORMAT_B8G8R8A8_UINT" value="48"/>
<enum name="VK_FORMAT_B8G8R8A8_UNORM" value="44"/>
<enum name="VK_FORMAT_B8G8R8A8_USCALED" value="46"/>
<enum name="VK_FORMAT_B8G8R8G8_422_UNORM" value="1000156001"/>
<enum name="VK_FORMAT_B8G8R8G8_422_UNORM_KHR" alias="VK_FORMAT_B8G8R8G8_422_UNORM"/>
<enum name="VK_FORMAT_B8G8R8_SINT" value="35"/>
<enum name="VK_FORMAT_B8G8R8_SNORM" value="31"/>
<enum name="VK_FORMAT_B8G8R8_SRGB" value="36"/>
<enum name="VK_FORMAT_B8G8R8_SSCALED" value="33"/>
<enum name="VK_FORMAT_B8G8R8_UINT" value="34"/>
<enum name="VK_FORMAT_B8G8R8_UNORM" value="30"/>
<enum name="VK_FORMAT_B8G8R8_USCALED" value="32"/>
<enum name="VK_FORMAT_BC1_RGBA_SRGB_BLOCK" value="134"/>
<enum name="VK_FORMAT_BC1_RGBA_UNORM_BLOCK" value="133"/>
<enum name="VK_FORMAT_BC1_RGB_SRGB_BLOCK" value="132"/>
<enum name="VK_FORMAT_BC1_RGB_UNORM_BLOCK" value="131"/>
<enum name="VK_FORMAT_BC2_SRGB_BLOCK" value="136"/>
<enum name="VK_FORMAT_BC2_UNORM_BLOCK" value="135"/>
<enum name="VK_FORMAT_BC3_SRGB_BLOCK" value="138"/>
<enum name="VK_FORMAT_BC3_UNORM_BLOCK" value="137"/>
<enum name="VK_FORMAT_BC4_SNORM_BLOCK" value="140"/>
<enum name="VK_FORMAT_BC4_UNORM_BLOCK" value="139"/>
<enum name="VK_FORMAT_BC5_SNORM_BLOCK" value="142"/>
<enum name="VK_FORMAT_BC5_UNORM_BLOCK" value="141"/>
<enum name="VK_FORMAT_BC6H_SFLOAT_BLOCK" value="144"/>
<enum name="VK_FORMAT_BC6H_UFLOAT_BLOCK" value="143"/>
<enum name="VK_FORMAT_BC7_SRGB_BLOCK" value="146"/>
<enum name="VK_FORMAT_BC7_UNORM_BLOCK" value="145"/>
<enum name="VK_FORMAT_D16_UNORM" value="124"/>
<enum name="VK_FORMAT_D16_UNORM_S8_UINT" value="128"/>
<enum name="VK_FORMAT_D24_UNORM_S8_UINT" value="129"/>
<enum name="VK_FORMAT_D32_SFLOAT" value="126"/>
<enum name="VK_FORMAT_D32_SFLOAT_S8_UINT" value="130"/>
<enum name="VK_FORMAT_E5B9G9R9_UFLOAT_PACK32" value="123"/>
<enum name="VK_FORMAT_EAC_R11G11_SNORM_BLOCK" value="156"/>
<enum name="VK_FORMAT_EAC_R11G11_UNORM_BLOCK" value="155"/>
<enum name="VK_FORMAT_EAC_R11_SNORM_BLOCK" value="154"/>
<enum name="VK_FORMAT_EAC_R11_UNORM_BLOCK" value="153"/>
<enum name="VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK" value="150"/>
<enum name="VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK" value="149"/>
<enum name="VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK" value="152"/>
<enum name="VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK" value="151"/>
<enum name="VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK" value="148"/>
<enum name="VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK" value="147"/>
<enum name="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16" value="1000156010"/>
<enum name="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16"/>
<enum name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16" value="1000156013"/>
<enum name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16" value="1000156015"/>
<enum name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16" value="1000330001"/>
<enum name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16_EXT" alias="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16" value="1000156012"/>
<enum name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16" value="1000156014"/>
<enum name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16" value="1000156016"/>
<enum name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16_KHR" alias="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16" value="1000156020"/>
<enum name="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16_KHR" alias="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16"/>
<enum name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16" value="1000156023"/>
<enum name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16" value="1000156025"/>
<enum name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16" value="1000330002"/>
<enum name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16_EXT" alias="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16" value="1000156022"/>
<enum name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16" value="1000156024"/>
<enum name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16" value="1000156026"/>
<enum name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16_KHR" alias="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16"/>
<enum name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM" value="1000609012"/>
<enum name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM" value="1000609013"/>
<enum name="VK_FORMAT_G16B16G16R16_422_UNORM" value="1000156027"/>
<enum name="VK_FORMAT_G16B16G16R16_422_UNORM_KHR" alias="VK_FORMAT_G16B16G16R16_422_UNORM"/>
<enum name="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM" value="1000156030"/>
<enum name="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM_KHR" alias="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM"/>
<enum name="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM" value="1000156032"/>
<enum name="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM_KHR" alias="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM"/>
<enum name="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM" value="1000330003"/>
<enum name="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM_EXT" alias="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM"/>
<enum name="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM" value="1000156029"/>
<enum name="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM_KHR" alias="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM"/>
<enum name="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM" value="1000156031"/>
<enum name="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM_KHR" alias="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM"/>
<enum name="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM" value="1000156033"/>
<enum name="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM_KHR" alias="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM"/>
<enum name="VK_FORMAT_G8B8G8R8_422_UNORM" value="1000156000"/>
<enum name="VK_FORMAT_G8B8G8R8_422_UNORM_KHR" alias="VK_FORMAT_G8B8G8R8_422_UNORM"/>
<enum name="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM" value="1000156003"/>
<enum name="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM_KHR" alias="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM"/>
<enum name="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM" value="1000156005"/>
<enum name="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM_KHR" alias="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM"/>
<enum name="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM" value="1000330000"/>
<enum name="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM_EXT" alias="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM"/>
<enum name="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM" value="1000156002"/>
<enum name="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM_KHR" alias="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM"/>
<enum name="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM" value="1000156004"/>
<enum name="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM_KHR" alias="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM"/>
<enum name="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM" value="1000156006"/>
<enum name="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM_KHR" alias="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM"/>
<enum name="VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG" value="1000054004"/>
<enum name="VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG" value="1000054000"/>
<enum name="VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG" value="1000054005"/>
<enum name="VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG" value="1000054001"/>
<enum name="VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG" value="1000054006"/>
<enum name="VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG" value="1000054002"/>
<enum name="VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG" value="1000054007"/>
<enum name="VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG" value="1000054003"/>
<enum name="VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM" value="1000609002"/>
<enum name="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16" value="1000156009"/>
<enum name="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16_KHR" alias="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16"/>
<enum name="VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM" value="1000609001"/>
<enum name="VK_FORMAT_R10X6G10X6_UNORM_2PACK16" value="1000156008"/>
<enum name="VK_FORMAT_R10X6G10X6_UNORM_2PACK16_KHR" alias="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/>
<enum name="VK_FORMAT_R10X6_UINT_PACK16_ARM" value="1000609000"/>
<enum name="VK_FORMAT_R10X6_UNORM_PACK16" value="1000156007"/>
<enum name="VK_FORMAT_R10X6_UNORM_PACK16_KHR" alias="VK_FORMAT_R10X6_UNORM_PACK16"/>
<enum name="VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM" value="1000609005"/>
<enum name="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16" value="1000156019"/>
<enum name="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16_KHR" alias="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16"/>
<enum name="VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM" value="1000609004"/>
<enum name="VK_FORMAT_R12X4G12X4_UNORM_2PACK16" value="1000156018"/>
<enum name="VK_FORMAT_R12X4G12X4_UNORM_2PACK16_KHR" alias="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/>
<enum name="VK_FORMAT_R12X4_UINT_PACK16_ARM" value="1000609003"/>
<enum name="VK_FORMAT_R12X4_UNORM_PACK16" value="1000156017"/>
<enum name="VK_FORMAT_R12X4_UNORM_PACK16_KHR" alias="VK_FORMAT_R12X4_UNORM_PACK16"/>
<enum name="VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM" value="1000609008"/>
<enum name="VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM" value="1000609011"/>
<enum name="VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM" value="1000609007"/>
<enum name="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM" value="1000609010"/>
<enum name="VK_FORMAT_R14X2_UINT_PACK16_ARM" value="1000609006"/>
<enum name="VK_FORMAT_R14X2_UNORM_PACK16_ARM" value="1000609009"/>
<enum name="VK_FORMAT_R16G16B16A16_SFLOAT" value="97"/>
<enum name="VK_FORMAT_R16G16B16A16_SINT" value="96"/>
<enum name="VK_FORMAT_R16G16B16A16_SNORM" value="92"/>
<enum name="VK_FORMAT_R16G16B16A16_SSCALED" value="94"/>
<enum name="VK_FORMAT_R16G16B16A16_UINT" value="95"/>
<enum name="VK_FORMAT_R16G16B16A16_UNORM" value="91"/>
<enum name="VK_FORMAT_R16G16B16A16_USCALED" value="93"/>
<enum name="VK_FORMAT_R16G16B16_SFLOAT" value="90"/>
<enum name="VK_FORMAT_R16G16B16_SINT" value="89"/>
<enum name="VK_FORMAT_R16G16B16_SNORM" value="85"/>
<enum name="VK_FORMAT_R16G16B16_SSCALED" value="87"/>
<enum name="VK_FORMAT_R16G16B16_UINT" value="88"/>
<enum name="VK_FORMAT_R16G16B16_UNORM" value="84"/>
<enum name="VK_FORMAT_R16G16B16_USCALED" value="86"/>
<enum name="VK_FORMAT_R16G16_S10_5_NV" alias="VK_FORMAT_R16G16_SFIXED5_NV"/>
<enum name="VK_FORMAT_R16G16_SFIXED5_NV" value="1000464000"/>
<enum name="VK_FORMAT_R16G16_SFLOAT" value="83"/>
<enum name="VK_FORMAT_R16G16_SINT" value="82"/>
<enum name="VK_FORMAT_R16G16_SNORM" value="78"/>
<enum name="VK_FORMAT_R16G16_SSCALED" value="80"/>
<enum name="VK_FORMAT_R16G16_UINT" value="81"/>
<enum name="VK_FORMAT_R16G16_UNORM" value="77"/>
<enum name="VK_FORMAT_R16G16_USCALED" value="79"/>
<enum name="VK_FORMAT_R16_SFLOAT" value="76"/>
<enum name="VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM" value="1000460001"/>
<enum name="VK_FORMAT_R16_SINT" value="75"/>
<enum name="VK_FORMAT_R16_SNORM" value="71"/>
<enum name="VK_FORMAT_R16_SSCALED" value="73"/>
<enum name="VK_FORMAT_R16_UINT" value="74"/>
<enum name="VK_FORMAT_R16_UNORM" value="70"/>
<enum name="VK_FORMAT_R16_USCALED" value="72"/>
<enum name="VK_FORMAT_R32G32B32A32_SFLOAT" value="109"/>
<enum name="VK_FORMAT_R32G32B32A32_SINT" value="108"/>
<enum name="VK_FORMAT_R32G32B32A32_UINT" value="107"/>
<enum name="VK_FORMAT_R32G32B32_SFLOAT" value="106"/>
<enum name="VK_FORMAT_R32G32B32_SINT" value="105"/>
<enum name="VK_FORMAT_R32G32B32_UINT" value="104"/>
<enum name="VK_FORMAT_R32G32_SFLOAT" value="103"/>
<enum name="VK_FORMAT_R32G32_SINT" value="102"/>
<enum name="VK_FORMAT_R32G32_UINT" value="101"/>
<enum name="VK_FORMAT_R32_SFLOAT" value="100"/>
<enum name="VK_FORMAT_R32_SINT" value="99"/>
<enum name="VK_FORMAT_R32_UINT" value="98"/>
<enum name="VK_FORMAT_R4G4B4A4_UNORM_PACK16" value="2"/>
<enum name="VK_FORMAT_R4G4_UNORM_PACK8" value="1"/>
<enum name="VK_FORMAT_R5G5B5A1_UNORM_PACK16" value="6"/>
<enum name="VK_FORMAT_R5G6B5_UNORM_PACK16" value="4"/>
<enum name="VK_FORMAT_R64G64B64A64_SFLOAT" value="121"/>
<enum name="VK_FORMAT_R64G64B64A64_SINT" value="120"/>
<enum name="VK_FORMAT_R64G64B64A64_UINT" value="119"/>
<enum name="VK_FORMAT_R64G64B64_SFLOAT" value="118"/>
<enum name="VK_FORMAT_R64G64B64_SINT" value="117"/>
<enum name="VK_FORMAT_R64G64B64_UINT" value="116"/>
<enum name="VK_FORMAT_R64G64_SFLOAT" value="115"/>
<enum name="VK_FORMAT_R64G64_SINT" value="114"/>
<enum name="VK_FORMAT_R64G64_UINT" value="113"/>
<enum name="VK_FORMAT_R64_SFLOAT" value="112"/>
<enum name="VK_FORMAT_R64_SINT" value="111"/>
<enum name="VK_FORMAT_R64_UINT" value="110"/>
<enum name="VK_FORMAT_R8G8B8A8_SINT" value="42"/>
<enum name="VK_FORMAT_R8G8B8A8_SNORM" value="38"/>
<enum name="VK_FORMAT_R8G8B8A8_SRGB" value="43"/>
<enum name="VK_FORMAT_R8G8B8A8_SSCALED" value="40"/>
<enum name="VK_FORMAT_R8G8B8A8_UINT" value="41"/>
<enum name="VK_FORMAT_R8G8B8A8_UNORM" value="37"/>
<enum name="VK_FORMAT_R8G8B8A8_USCALED" value="39"/>
<enum name="VK_FORMAT_R8G8B8_SINT" value="28"/>
<enum name="VK_FORMAT_R8G8B8_SNORM" value="24"/>
<enum name="VK_FORMAT_R8G8B8_SRGB" value="29"/>
<enum name="VK_FORMAT_R8G8B8_SSCALED" value="26"/>
<enum name="VK_FORMAT_R8G8B8_UINT" value="27"/>
<enum name="VK_FORMAT_R8G8B8_UNORM" value="23"/>
<enum name="VK_FORMAT_R8G8B8_USCALED" value="25"/>
<enum name="VK_FORMAT_R8G8_SINT" value="21"/>
<enum name="VK_FORMAT_R8G8_SNORM" value="17"/>
<enum name="VK_FORMAT_R8G8_SRGB" value="22"/>
<enum name="VK_FORMAT_R8G8_SSCALED" value="19"/>
<enum name="VK_FORMAT_R8G8_UINT" value="20"/>
<enum name="VK_FORMAT_R8G8_UNORM" value="16"/>
<enum name="VK_FORMAT_R8G8_USCALED" value="18"/>
<enum name="VK_FORMAT_R8_BOOL_ARM" value="1000460000"/>
<enum name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM" value="1000460002"/>
<enum name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM" value="1000460003"/>
<enum name="VK_FORMAT_R8_SINT" value="14"/>
<enum name="VK_FORMAT_R8_SNORM" value="10"/>
<enum name="VK_FORMAT_R8_SRGB" value="15"/>
<enum name="VK_FORMAT_R8_SSCALED" value="12"/>
<enum name="VK_FORMAT_R8_UINT" value="13"/>
<enum name="VK_FORMAT_R8_UNORM" value="9"/>
<enum name="VK_FORMAT_R8_USCALED" value="11"/>
<enum name="VK_FORMAT_S8_UINT" value="127"/>
<enum name="VK_FORMAT_UNDEFINED" value="0"/>
<enum name="VK_FORMAT_X8_D24_UNORM_PACK32" value="125"/>
<enum name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR" value="33554432"/>
<enum name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_NV" alias="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/>
<enum name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR" value="268435456"/>
<enum name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT" value="65536"/>
<enum name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT" value="32768"/>
<enum name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT" value="4096"/>
<enum name="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_BLIT_BIT" value="17179869184"/>
<enum name="VK_PIPELINE_STAGE_2_BLIT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_BLIT_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT" value="8192"/>
<enum name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT_KHR" alias="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_CLEAR_BIT" value="34359738368"/>
<enum name="VK_PIPELINE_STAGE_2_CLEAR_BIT_KHR" alias="VK_PIPELINE_STAGE_2_CLEAR_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI" value="2199023255552"/>
<enum name="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT" value="1024"/>
<enum name="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT" value="131072"/>
<enum name="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_NV" alias="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/>
<enum name="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT" value="2048"/>
<enum name="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT" value="262144"/>
<enum name="VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV" value="17592186044416"/>
<enum name="VK_PIPELINE_STAGE_2_COPY_BIT" value="4294967296"/>
<enum name="VK_PIPELINE_STAGE_2_COPY_BIT_KHR" alias="VK_PIPELINE_STAGE_2_COPY_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR" value="70368744177664"/>
<enum name="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM" value="4398046511104"/>
<enum name="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT" value="2"/>
<enum name="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT" value="256"/>
<enum name="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT" value="8388608"/>
<enum name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT" value="128"/>
<enum name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR" value="4194304"/>
<enum name="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT" value="64"/>
<enum name="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_HOST_BIT" value="16384"/>
<enum name="VK_PIPELINE_STAGE_2_HOST_BIT_KHR" alias="VK_PIPELINE_STAGE_2_HOST_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT" value="68719476736"/>
<enum name="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI" value="1099511627776"/>
<enum name="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT" value="512"/>
<enum name="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT" value="35184372088832"/>
<enum name="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT" value="1048576"/>
<enum name="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT"/>
<enum name="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT" value="1073741824"/>
<enum name="VK_PIPELINE_STAGE_2_NONE" value="0"/>
<enum name="VK_PIPELINE_STAGE_2_NONE_KHR" alias="VK_PIPELINE_STAGE_2_NONE"/>
<enum name="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV" value="536870912"/>
<enum name="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT" value="274877906944"/>
<enum name="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT_KHR" alias="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR" value="2097152"/>
<enum name="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR"/>
<enum name="VK_PIPELINE_STAGE_2_RESOLVE_BIT" value="8589934592"/>
<enum name="VK_PIPELINE_STAGE_2_RESOLVE_BIT_KHR" alias="VK_PIPELINE_STAGE_2_RESOLVE_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_SHADING_RATE_IMAGE_BIT_NV" alias="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/>
<enum name="VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI" value="549755813888"/>
<enum name="VK_PIPELINE_STAGE_2_SUBPASS_SHADING_BIT_HUAWEI" alias="VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/>
<enum name="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT" value="524288"/>
<enum name="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_NV" alias="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT"/>
<enum name="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT" value="16"/>
<enum name="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT" value="32"/>
<enum name="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT" value="1"/>
<enum name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT_KHR" alias="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_TRANSFER_BIT" alias="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_TRANSFER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT" value="16777216"/>
<enum name="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT" value="137438953472"/>
<enum name="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT" value="4"/>
<enum name="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT_KHR" alias="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT" value="8"/>
<enum name="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT"/>
<enum name="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR" value="67108864"/>
<enum name="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR" value="134217728"/>
</enums>
<commands>
<command><proto><type>PFN_vkVoidFunction</type><name>vkGetDeviceProcAddr</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>char</type>*<name>pName</name></param></command>
<command><proto><type>void</type><name>vkDestroyDevice</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceQueue</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>queueFamilyIndex</name></param><param><type>uint32_t</type><name>queueIndex</name></param><param><type>VkQueue</type>*<name>pQueue</name></param></command>
<command><proto><type>VkResult</type><name>vkQueueSubmit</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type><name>submitCount</name></param><param>const<type>VkSubmitInfo</type>*<name>pSubmits</name></param><param><type>VkFence</type><name>fence</name></param></command>
<command><proto><type>VkResult</type><name>vkQueueWaitIdle</name></proto><param><type>VkQueue</type><name>queue</name></param></command>
<command><proto><type>VkResult</type><name>vkDeviceWaitIdle</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command><proto><type>VkResult</type><name>vkAllocateMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryAllocateInfo</type>*<name>pAllocateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDeviceMemory</type>*<name>pMemory</name></param></command>
<command><proto><type>void</type><name>vkFreeMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkMapMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkDeviceSize</type><name>size</name></param><param><type>VkMemoryMapFlags</type><name>flags</name></param><param><type>void</type>**<name>ppData</name></param></command>
<command><proto><type>void</type><name>vkUnmapMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param></command>
<command><proto><type>VkResult</type><name>vkFlushMappedMemoryRanges</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>memoryRangeCount</name></param><param>const<type>VkMappedMemoryRange</type>*<name>pMemoryRanges</name></param></command>
<command><proto><type>VkResult</type><name>vkInvalidateMappedMemoryRanges</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>memoryRangeCount</name></param><param>const<type>VkMappedMemoryRange</type>*<name>pMemoryRanges</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceMemoryCommitment</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>VkDeviceSize</type>*<name>pCommittedMemoryInBytes</name></param></command>
<command><proto><type>void</type><name>vkGetBufferMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkMemoryRequirements</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkBindBufferMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>VkDeviceSize</type><name>memoryOffset</name></param></command>
<command><proto><type>void</type><name>vkGetImageMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param><type>VkMemoryRequirements</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkBindImageMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>VkDeviceSize</type><name>memoryOffset</name></param></command>
<command><proto><type>void</type><name>vkGetImageSparseMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param><type>uint32_t</type>*<name>pSparseMemoryRequirementCount</name></param><param><type>VkSparseImageMemoryRequirements</type>*<name>pSparseMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkQueueBindSparse</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindSparseInfo</type>*<name>pBindInfo</name></param><param><type>VkFence</type><name>fence</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateFence</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkFenceCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkFence</type>*<name>pFence</name></param></command>
<command><proto><type>void</type><name>vkDestroyFence</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkFence</type><name>fence</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkResetFences</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>fenceCount</name></param><param>const<type>VkFence</type>*<name>pFences</name></param></command>
<command><proto><type>VkResult</type><name>vkGetFenceStatus</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkFence</type><name>fence</name></param></command>
<command><proto><type>VkResult</type><name>vkWaitForFences</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>fenceCount</name></param><param>const<type>VkFence</type>*<name>pFences</name></param><param><type>VkBool32</type><name>waitAll</name></param><param><type>uint64_t</type><name>timeout</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateSemaphore</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSemaphore</type>*<name>pSemaphore</name></param></command>
<command><proto><type>void</type><name>vkDestroySemaphore</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSemaphore</type><name>semaphore</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateEvent</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkEventCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkEvent</type>*<name>pEvent</name></param></command>
<command><proto><type>void</type><name>vkDestroyEvent</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkEvent</type><name>event</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetEventStatus</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkEvent</type><name>event</name></param></command>
<command><proto><type>VkResult</type><name>vkSetEvent</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkEvent</type><name>event</name></param></command>
<command><proto><type>VkResult</type><name>vkResetEvent</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkEvent</type><name>event</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateQueryPool</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkQueryPoolCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkQueryPool</type>*<name>pQueryPool</name></param></command>
<command><proto><type>void</type><name>vkDestroyQueryPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetQueryPoolResults</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param><param><type>VkDeviceSize</type><name>stride</name></param><param><type>VkQueryResultFlags</type><name>flags</name></param></command>
<command><proto><type>void</type><name>vkResetQueryPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param></command>
<command name="vkResetQueryPoolEXT" alias="vkResetQueryPool"/>
<command><proto><type>VkResult</type><name>vkCreateBuffer</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkBuffer</type>*<name>pBuffer</name></param></command>
<command><proto><type>void</type><name>vkDestroyBuffer</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBuffer</type><name>buffer</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateBufferView</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferViewCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkBufferView</type>*<name>pView</name></param></command>
<command><proto><type>void</type><name>vkDestroyBufferView</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferView</type><name>bufferView</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateImage</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkImage</type>*<name>pImage</name></param></command>
<command><proto><type>void</type><name>vkDestroyImage</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkGetImageSubresourceLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param>const<type>VkImageSubresource</type>*<name>pSubresource</name></param><param><type>VkSubresourceLayout</type>*<name>pLayout</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateImageView</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkImageView</type>*<name>pView</name></param></command>
<command><proto><type>void</type><name>vkDestroyImageView</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImageView</type><name>imageView</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateShaderModule</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkShaderModuleCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkShaderModule</type>*<name>pShaderModule</name></param></command>
<command><proto><type>void</type><name>vkDestroyShaderModule</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderModule</type><name>shaderModule</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreatePipelineCache</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineCacheCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipelineCache</type>*<name>pPipelineCache</name></param></command>
<command><proto><type>void</type><name>vkDestroyPipelineCache</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPipelineCacheData</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkMergePipelineCaches</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>dstCache</name></param><param><type>uint32_t</type><name>srcCacheCount</name></param><param>const<type>VkPipelineCache</type>*<name>pSrcCaches</name></param></command>
<command><proto><type>VkResult</type><name>vkCreatePipelineBinariesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineBinaryCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipelineBinaryHandlesInfoKHR</type>*<name>pBinaries</name></param></command>
<command><proto><type>void</type><name>vkDestroyPipelineBinaryKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineBinaryKHR</type><name>pipelineBinary</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPipelineKeyKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineCreateInfoKHR</type>*<name>pPipelineCreateInfo</name></param><param><type>VkPipelineBinaryKeyKHR</type>*<name>pPipelineKey</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPipelineBinaryDataKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineBinaryDataInfoKHR</type>*<name>pInfo</name></param><param><type>VkPipelineBinaryKeyKHR</type>*<name>pPipelineBinaryKey</name></param><param><type>size_t</type>*<name>pPipelineBinaryDataSize</name></param><param><type>void</type>*<name>pPipelineBinaryData</name></param></command>
<command><proto><type>VkResult</type><name>vkReleaseCapturedPipelineDataKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkReleaseCapturedPipelineDataInfoKHR</type>*<name>pInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateGraphicsPipelines</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkGraphicsPipelineCreateInfo</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateComputePipelines</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkComputePipelineCreateInfo</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkRenderPass</type><name>renderpass</name></param><param><type>VkExtent2D</type>*<name>pMaxWorkgroupSize</name></param></command>
<command><proto><type>void</type><name>vkDestroyPipeline</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreatePipelineLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineLayoutCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipelineLayout</type>*<name>pPipelineLayout</name></param></command>
<command><proto><type>void</type><name>vkDestroyPipelineLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineLayout</type><name>pipelineLayout</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateSampler</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSampler</type>*<name>pSampler</name></param></command>
<command><proto><type>void</type><name>vkDestroySampler</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSampler</type><name>sampler</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateDescriptorSetLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorSetLayoutCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDescriptorSetLayout</type>*<name>pSetLayout</name></param></command>
<command><proto><type>void</type><name>vkDestroyDescriptorSetLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSetLayout</type><name>descriptorSetLayout</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateDescriptorPool</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorPoolCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDescriptorPool</type>*<name>pDescriptorPool</name></param></command>
<command><proto><type>void</type><name>vkDestroyDescriptorPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorPool</type><name>descriptorPool</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkResetDescriptorPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorPool</type><name>descriptorPool</name></param><param><type>VkDescriptorPoolResetFlags</type><name>flags</name></param></command>
<command><proto><type>VkResult</type><name>vkAllocateDescriptorSets</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorSetAllocateInfo</type>*<name>pAllocateInfo</name></param><param><type>VkDescriptorSet</type>*<name>pDescriptorSets</name></param></command>
<command><proto><type>VkResult</type><name>vkFreeDescriptorSets</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorPool</type><name>descriptorPool</name></param><param><type>uint32_t</type><name>descriptorSetCount</name></param><param>const<type>VkDescriptorSet</type>*<name>pDescriptorSets</name></param></command>
<command><proto><type>void</type><name>vkUpdateDescriptorSets</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>descriptorWriteCount</name></param><param>const<type>VkWriteDescriptorSet</type>*<name>pDescriptorWrites</name></param><param><type>uint32_t</type><name>descriptorCopyCount</name></param><param>const<type>VkCopyDescriptorSet</type>*<name>pDescriptorCopies</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateFramebuffer</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkFramebufferCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkFramebuffer</type>*<name>pFramebuffer</name></param></command>
<command><proto><type>void</type><name>vkDestroyFramebuffer</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkFramebuffer</type><name>framebuffer</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateRenderPass</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkRenderPassCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkRenderPass</type>*<name>pRenderPass</name></param></command>
<command><proto><type>void</type><name>vkDestroyRenderPass</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkRenderPass</type><name>renderPass</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkGetRenderAreaGranularity</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkRenderPass</type><name>renderPass</name></param><param><type>VkExtent2D</type>*<name>pGranularity</name></param></command>
<command><proto><type>void</type><name>vkGetRenderingAreaGranularity</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkRenderingAreaInfo</type>*<name>pRenderingAreaInfo</name></param><param><type>VkExtent2D</type>*<name>pGranularity</name></param></command>
<command name="vkGetRenderingAreaGranularityKHR" alias="vkGetRenderingAreaGranularity"/>
<command><proto><type>VkResult</type><name>vkCreateCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCommandPoolCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCommandPool</type>*<name>pCommandPool</name></param></command>
<command><proto><type>void</type><name>vkDestroyCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkResetCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param><type>VkCommandPoolResetFlags</type><name>flags</name></param></command>
<command><proto><type>VkResult</type><name>vkAllocateCommandBuffers</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCommandBufferAllocateInfo</type>*<name>pAllocateInfo</name></param><param><type>VkCommandBuffer</type>*<name>pCommandBuffers</name></param></command>
<command><proto><type>void</type><name>vkFreeCommandBuffers</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param><type>uint32_t</type><name>commandBufferCount</name></param><param>const<type>VkCommandBuffer</type>*<name>pCommandBuffers</name></param></command>
<command><proto><type>VkResult</type><name>vkBeginCommandBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCommandBufferBeginInfo</type>*<name>pBeginInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkEndCommandBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command><proto><type>VkResult</type><name>vkResetCommandBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCommandBufferResetFlags</type><name>flags</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindPipeline</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipeline</type><name>pipeline</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPrimitiveRestartIndexEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>primitiveRestartIndex</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetAttachmentFeedbackLoopEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImageAspectFlags</type><name>aspectMask</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewport</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewport</type>*<name>pViewports</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetScissor</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstScissor</name></param><param><type>uint32_t</type><name>scissorCount</name></param><param>const<type>VkRect2D</type>*<name>pScissors</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLineWidth</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>float</type><name>lineWidth</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBias</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>float</type><name>depthBiasConstantFactor</name></param><param><type>float</type><name>depthBiasClamp</name></param><param><type>float</type><name>depthBiasSlopeFactor</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetBlendConstants</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>float</type><name>blendConstants</name>[4]</param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBounds</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>float</type><name>minDepthBounds</name></param><param><type>float</type><name>maxDepthBounds</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilCompareMask</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkStencilFaceFlags</type><name>faceMask</name></param><param><type>uint32_t</type><name>compareMask</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilWriteMask</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkStencilFaceFlags</type><name>faceMask</name></param><param><type>uint32_t</type><name>writeMask</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilReference</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkStencilFaceFlags</type><name>faceMask</name></param><param><type>uint32_t</type><name>reference</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorSets</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>firstSet</name></param><param><type>uint32_t</type><name>descriptorSetCount</name></param><param>const<type>VkDescriptorSet</type>*<name>pDescriptorSets</name></param><param><type>uint32_t</type><name>dynamicOffsetCount</name></param><param>const<type>uint32_t</type>*<name>pDynamicOffsets</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindIndexBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkIndexType</type><name>indexType</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindVertexBuffers</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBuffer</type>*<name>pBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDraw</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>vertexCount</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstVertex</name></param><param><type>uint32_t</type><name>firstInstance</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexed</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>indexCount</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstIndex</name></param><param><type>int32_t</type><name>vertexOffset</name></param><param><type>uint32_t</type><name>firstInstance</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMultiEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>drawCount</name></param><param>const<type>VkMultiDrawInfoEXT</type>*<name>pVertexInfo</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMultiIndexedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>drawCount</name></param><param>const<type>VkMultiDrawIndexedInfoEXT</type>*<name>pIndexInfo</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param><type>uint32_t</type><name>stride</name></param><param>const<type>int32_t</type>*<name>pVertexOffset</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirect</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirect</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatch</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchIndirect</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdSubpassShadingHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawClusterHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawClusterIndirectHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdUpdatePipelineIndirectBufferNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipeline</type><name>pipeline</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>srcBuffer</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkBufferCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkImageCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBlitImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkImageBlit</type>*<name>pRegions</name></param><param><type>VkFilter</type><name>filter</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBufferToImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>srcBuffer</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkBufferImageCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImageToBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkBufferImageCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>copyBufferAddress</name></param><param><type>uint32_t</type><name>copyCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryIndirectInfoKHR</type>*<name>pCopyMemoryIndirectInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToImageIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>copyBufferAddress</name></param><param><type>uint32_t</type><name>copyCount</name></param><param><type>uint32_t</type><name>stride</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param>const<type>VkImageSubresourceLayers</type>*<name>pImageSubresources</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToImageIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryToImageIndirectInfoKHR</type>*<name>pCopyMemoryToImageIndirectInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdUpdateBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>VkDeviceSize</type><name>dataSize</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdFillBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>VkDeviceSize</type><name>size</name></param><param><type>uint32_t</type><name>data</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdClearColorImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>image</name></param><param><type>VkImageLayout</type><name>imageLayout</name></param><param>const<type>VkClearColorValue</type>*<name>pColor</name></param><param><type>uint32_t</type><name>rangeCount</name></param><param>const<type>VkImageSubresourceRange</type>*<name>pRanges</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdClearDepthStencilImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>image</name></param><param><type>VkImageLayout</type><name>imageLayout</name></param><param>const<type>VkClearDepthStencilValue</type>*<name>pDepthStencil</name></param><param><type>uint32_t</type><name>rangeCount</name></param><param>const<type>VkImageSubresourceRange</type>*<name>pRanges</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdClearAttachments</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkClearAttachment</type>*<name>pAttachments</name></param><param><type>uint32_t</type><name>rectCount</name></param><param>const<type>VkClearRect</type>*<name>pRects</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdResolveImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkImageResolve</type>*<name>pRegions</name></param></command>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdSetEvent</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkEvent</type><name>event</name></param><param><type>VkPipelineStageFlags</type><name>stageMask</name></param></command>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdResetEvent</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkEvent</type><name>event</name></param><param><type>VkPipelineStageFlags</type><name>stageMask</name></param></command>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdWaitEvents</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>eventCount</name></param><param>const<type>VkEvent</type>*<name>pEvents</name></param><param><type>VkPipelineStageFlags</type><name>srcStageMask</name></param><param><type>VkPipelineStageFlags</type><name>dstStageMask</name></param><param><type>uint32_t</type><name>memoryBarrierCount</name></param><param>const<type>VkMemoryBarrier</type>*<name>pMemoryBarriers</name></param><param><type>uint32_t</type><name>bufferMemoryBarrierCount</name></param><param>const<type>VkBufferMemoryBarrier</type>*<name>pBufferMemoryBarriers</name></param><param><type>uint32_t</type><name>imageMemoryBarrierCount</name></param><param>const<type>VkImageMemoryBarrier</type>*<name>pImageMemoryBarriers</name></param></command>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdPipelineBarrier</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlags</type><name>srcStageMask</name></param><param><type>VkPipelineStageFlags</type><name>dstStageMask</name></param><param><type>VkDependencyFlags</type><name>dependencyFlags</name></param><param><type>uint32_t</type><name>memoryBarrierCount</name></param><param>const<type>VkMemoryBarrier</type>*<name>pMemoryBarriers</name></param><param><type>uint32_t</type><name>bufferMemoryBarrierCount</name></param><param>const<type>VkBufferMemoryBarrier</type>*<name>pBufferMemoryBarriers</name></param><param><type>uint32_t</type><name>imageMemoryBarrierCount</name></param><param>const<type>VkImageMemoryBarrier</type>*<name>pImageMemoryBarriers</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginQuery</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param><param><type>VkQueryControlFlags</type><name>flags</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndQuery</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginConditionalRenderingEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkConditionalRenderingBeginInfoEXT</type>*<name>pConditionalRenderingBegin</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndConditionalRenderingEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBeginCustomResolveEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBeginCustomResolveInfoEXT</type>*<name>pBeginCustomResolveInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdResetQueryPool</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteTimestamp</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlagBits</type><name>pipelineStage</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyQueryPoolResults</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>VkDeviceSize</type><name>stride</name></param><param><type>VkQueryResultFlags</type><name>flags</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdPushConstants</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>VkShaderStageFlags</type><name>stageFlags</name></param><param><type>uint32_t</type><name>offset</name></param><param><type>uint32_t</type><name>size</name></param><param>const<type>void</type>*<name>pValues</name></param></command>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdBeginRenderPass</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderPassBeginInfo</type>*<name>pRenderPassBegin</name></param><param><type>VkSubpassContents</type><name>contents</name></param></command>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdNextSubpass</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkSubpassContents</type><name>contents</name></param></command>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdEndRenderPass</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="indirection"><proto><type>void</type><name>vkCmdExecuteCommands</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>commandBufferCount</name></param><param>const<type>VkCommandBuffer</type>*<name>pCommandBuffers</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateSharedSwapchainsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>swapchainCount</name></param><param>const<type>VkSwapchainCreateInfoKHR</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSwapchainKHR</type>*<name>pSwapchains</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateSwapchainKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSwapchainCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSwapchainKHR</type>*<name>pSwapchain</name></param></command>
<command><proto><type>void</type><name>vkDestroySwapchainKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSwapchainImagesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint32_t</type>*<name>pSwapchainImageCount</name></param><param><type>VkImage</type>*<name>pSwapchainImages</name></param></command>
<command><proto><type>VkResult</type><name>vkAcquireNextImageKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint64_t</type><name>timeout</name></param><param><type>VkSemaphore</type><name>semaphore</name></param><param><type>VkFence</type><name>fence</name></param><param><type>uint32_t</type>*<name>pImageIndex</name></param></command>
<command><proto><type>VkResult</type><name>vkQueuePresentKHR</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkPresentInfoKHR</type>*<name>pPresentInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkDebugMarkerSetObjectNameEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugMarkerObjectNameInfoEXT</type>*<name>pNameInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkDebugMarkerSetObjectTagEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugMarkerObjectTagInfoEXT</type>*<name>pTagInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdDebugMarkerBeginEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugMarkerMarkerInfoEXT</type>*<name>pMarkerInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdDebugMarkerEndEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdDebugMarkerInsertEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugMarkerMarkerInfoEXT</type>*<name>pMarkerInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryWin32HandleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>VkExternalMemoryHandleTypeFlagsNV</type><name>handleType</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command tasks="action,indirection"><proto><type>void</type><name>vkCmdExecuteGeneratedCommandsNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>isPreprocessed</name></param><param>const<type>VkGeneratedCommandsInfoNV</type>*<name>pGeneratedCommandsInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdPreprocessGeneratedCommandsNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkGeneratedCommandsInfoNV</type>*<name>pGeneratedCommandsInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindPipelineShaderGroupNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>groupIndex</name></param></command>
<command><proto><type>void</type><name>vkGetGeneratedCommandsMemoryRequirementsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkGeneratedCommandsMemoryRequirementsInfoNV</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateIndirectCommandsLayoutNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkIndirectCommandsLayoutCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkIndirectCommandsLayoutNV</type>*<name>pIndirectCommandsLayout</name></param></command>
<command><proto><type>void</type><name>vkDestroyIndirectCommandsLayoutNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectCommandsLayoutNV</type><name>indirectCommandsLayout</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command tasks="action,indirection"><proto><type>void</type><name>vkCmdExecuteGeneratedCommandsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>isPreprocessed</name></param><param>const<type>VkGeneratedCommandsInfoEXT</type>*<name>pGeneratedCommandsInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdPreprocessGeneratedCommandsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkGeneratedCommandsInfoEXT</type>*<name>pGeneratedCommandsInfo</name></param><param><type>VkCommandBuffer</type><name>stateCommandBuffer</name></param></command>
<command><proto><type>void</type><name>vkGetGeneratedCommandsMemoryRequirementsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkGeneratedCommandsMemoryRequirementsInfoEXT</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateIndirectCommandsLayoutEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkIndirectCommandsLayoutCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkIndirectCommandsLayoutEXT</type>*<name>pIndirectCommandsLayout</name></param></command>
<command><proto><type>void</type><name>vkDestroyIndirectCommandsLayoutEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectCommandsLayoutEXT</type><name>indirectCommandsLayout</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateIndirectExecutionSetEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkIndirectExecutionSetCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkIndirectExecutionSetEXT</type>*<name>pIndirectExecutionSet</name></param></command>
<command><proto><type>void</type><name>vkDestroyIndirectExecutionSetEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectExecutionSetEXT</type><name>indirectExecutionSet</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkUpdateIndirectExecutionSetPipelineEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectExecutionSetEXT</type><name>indirectExecutionSet</name></param><param><type>uint32_t</type><name>executionSetWriteCount</name></param><param>const<type>VkWriteIndirectExecutionSetPipelineEXT</type>*<name>pExecutionSetWrites</name></param></command>
<command><proto><type>void</type><name>vkUpdateIndirectExecutionSetShaderEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectExecutionSetEXT</type><name>indirectExecutionSet</name></param><param><type>uint32_t</type><name>executionSetWriteCount</name></param><param>const<type>VkWriteIndirectExecutionSetShaderEXT</type>*<name>pExecutionSetWrites</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSet</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>set</name></param><param><type>uint32_t</type><name>descriptorWriteCount</name></param><param>const<type>VkWriteDescriptorSet</type>*<name>pDescriptorWrites</name></param></command>
<command name="vkCmdPushDescriptorSetKHR" alias="vkCmdPushDescriptorSet"/>
<command><proto><type>void</type><name>vkTrimCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param><type>VkCommandPoolTrimFlags</type><name>flags</name></param></command>
<command name="vkTrimCommandPoolKHR" alias="vkTrimCommandPool"/>
<command><proto><type>VkResult</type><name>vkGetMemoryWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetWin32HandleInfoKHR</type>*<name>pGetWin32HandleInfo</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryWin32HandlePropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param><type>HANDLE</type><name>handle</name></param><param><type>VkMemoryWin32HandlePropertiesKHR</type>*<name>pMemoryWin32HandleProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetFdInfoKHR</type>*<name>pGetFdInfo</name></param><param><type>int</type>*<name>pFd</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryFdPropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param><type>int</type><name>fd</name></param><param><type>VkMemoryFdPropertiesKHR</type>*<name>pMemoryFdProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryZirconHandleFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetZirconHandleInfoFUCHSIA</type>*<name>pGetZirconHandleInfo</name></param><param><type>zx_handle_t</type>*<name>pZirconHandle</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryZirconHandlePropertiesFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param><type>zx_handle_t</type><name>zirconHandle</name></param><param><type>VkMemoryZirconHandlePropertiesFUCHSIA</type>*<name>pMemoryZirconHandleProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryRemoteAddressNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetRemoteAddressInfoNV</type>*<name>pMemoryGetRemoteAddressInfo</name></param><param><type>VkRemoteAddressNV</type>*<name>pAddress</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSemaphoreWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreGetWin32HandleInfoKHR</type>*<name>pGetWin32HandleInfo</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command><proto><type>VkResult</type><name>vkImportSemaphoreWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportSemaphoreWin32HandleInfoKHR</type>*<name>pImportSemaphoreWin32HandleInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSemaphoreFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreGetFdInfoKHR</type>*<name>pGetFdInfo</name></param><param><type>int</type>*<name>pFd</name></param></command>
<command><proto><type>VkResult</type><name>vkImportSemaphoreFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportSemaphoreFdInfoKHR</type>*<name>pImportSemaphoreFdInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSemaphoreZirconHandleFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreGetZirconHandleInfoFUCHSIA</type>*<name>pGetZirconHandleInfo</name></param><param><type>zx_handle_t</type>*<name>pZirconHandle</name></param></command>
<command><proto><type>VkResult</type><name>vkImportSemaphoreZirconHandleFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportSemaphoreZirconHandleInfoFUCHSIA</type>*<name>pImportSemaphoreZirconHandleInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetFenceWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkFenceGetWin32HandleInfoKHR</type>*<name>pGetWin32HandleInfo</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command><proto><type>VkResult</type><name>vkImportFenceWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportFenceWin32HandleInfoKHR</type>*<name>pImportFenceWin32HandleInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetFenceFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkFenceGetFdInfoKHR</type>*<name>pGetFdInfo</name></param><param><type>int</type>*<name>pFd</name></param></command>
<command><proto><type>VkResult</type><name>vkImportFenceFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportFenceFdInfoKHR</type>*<name>pImportFenceFdInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkDisplayPowerControlEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDisplayKHR</type><name>display</name></param><param>const<type>VkDisplayPowerInfoEXT</type>*<name>pDisplayPowerInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkRegisterDeviceEventEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceEventInfoEXT</type>*<name>pDeviceEventInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkFence</type>*<name>pFence</name></param></command>
<command><proto><type>VkResult</type><name>vkRegisterDisplayEventEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDisplayKHR</type><name>display</name></param><param>const<type>VkDisplayEventInfoEXT</type>*<name>pDisplayEventInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkFence</type>*<name>pFence</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSwapchainCounterEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkSurfaceCounterFlagBitsEXT</type><name>counter</name></param><param><type>uint64_t</type>*<name>pCounterValue</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceGroupPeerMemoryFeatures</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>heapIndex</name></param><param><type>uint32_t</type><name>localDeviceIndex</name></param><param><type>uint32_t</type><name>remoteDeviceIndex</name></param><param><type>VkPeerMemoryFeatureFlags</type>*<name>pPeerMemoryFeatures</name></param></command>
<command name="vkGetDeviceGroupPeerMemoryFeaturesKHR" alias="vkGetDeviceGroupPeerMemoryFeatures"/>
<command><proto><type>VkResult</type><name>vkBindBufferMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindBufferMemoryInfo</type>*<name>pBindInfos</name></param></command>
<command name="vkBindBufferMemory2KHR" alias="vkBindBufferMemory2"/>
<command><proto><type>VkResult</type><name>vkBindImageMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindImageMemoryInfo</type>*<name>pBindInfos</name></param></command>
<command name="vkBindImageMemory2KHR" alias="vkBindImageMemory2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDeviceMask</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>deviceMask</name></param></command>
<command name="vkCmdSetDeviceMaskKHR" alias="vkCmdSetDeviceMask"/>
<command><proto><type>VkResult</type><name>vkGetDeviceGroupPresentCapabilitiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceGroupPresentCapabilitiesKHR</type>*<name>pDeviceGroupPresentCapabilities</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeviceGroupSurfacePresentModesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSurfaceKHR</type><name>surface</name></param><param><type>VkDeviceGroupPresentModeFlagsKHR</type>*<name>pModes</name></param></command>
<command><proto><type>VkResult</type><name>vkAcquireNextImage2KHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAcquireNextImageInfoKHR</type>*<name>pAcquireInfo</name></param><param><type>uint32_t</type>*<name>pImageIndex</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchBase</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>baseGroupX</name></param><param><type>uint32_t</type><name>baseGroupY</name></param><param><type>uint32_t</type><name>baseGroupZ</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command name="vkCmdDispatchBaseKHR" alias="vkCmdDispatchBase"/>
<command><proto><type>VkResult</type><name>vkCreateDescriptorUpdateTemplate</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorUpdateTemplateCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDescriptorUpdateTemplate</type>*<name>pDescriptorUpdateTemplate</name></param></command>
<command name="vkCreateDescriptorUpdateTemplateKHR" alias="vkCreateDescriptorUpdateTemplate"/>
<command><proto><type>void</type><name>vkDestroyDescriptorUpdateTemplate</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorUpdateTemplate</type><name>descriptorUpdateTemplate</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command name="vkDestroyDescriptorUpdateTemplateKHR" alias="vkDestroyDescriptorUpdateTemplate"/>
<command><proto><type>void</type><name>vkUpdateDescriptorSetWithTemplate</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSet</type><name>descriptorSet</name></param><param><type>VkDescriptorUpdateTemplate</type><name>descriptorUpdateTemplate</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command name="vkUpdateDescriptorSetWithTemplateKHR" alias="vkUpdateDescriptorSetWithTemplate"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSetWithTemplate</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDescriptorUpdateTemplate</type><name>descriptorUpdateTemplate</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>set</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command name="vkCmdPushDescriptorSetWithTemplateKHR" alias="vkCmdPushDescriptorSetWithTemplate"/>
<command><proto><type>void</type><name>vkSetHdrMetadataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>swapchainCount</name></param><param>const<type>VkSwapchainKHR</type>*<name>pSwapchains</name></param><param>const<type>VkHdrMetadataEXT</type>*<name>pMetadata</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSwapchainStatusKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param></command>
<command><proto><type>VkResult</type><name>vkGetRefreshCycleDurationGOOGLE</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkRefreshCycleDurationGOOGLE</type>*<name>pDisplayTimingProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPastPresentationTimingGOOGLE</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint32_t</type>*<name>pPresentationTimingCount</name></param><param><type>VkPastPresentationTimingGOOGLE</type>*<name>pPresentationTimings</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewportWScalingNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewportWScalingNV</type>*<name>pViewportWScalings</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDiscardRectangleEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstDiscardRectangle</name></param><param><type>uint32_t</type><name>discardRectangleCount</name></param><param>const<type>VkRect2D</type>*<name>pDiscardRectangles</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDiscardRectangleEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>discardRectangleEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDiscardRectangleModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDiscardRectangleModeEXT</type><name>discardRectangleMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetSampleLocationsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSampleLocationsInfoEXT</type>*<name>pSampleLocationsInfo</name></param></command>
<command><proto><type>void</type><name>vkGetBufferMemoryRequirements2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferMemoryRequirementsInfo2</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command name="vkGetBufferMemoryRequirements2KHR" alias="vkGetBufferMemoryRequirements2"/>
<command><proto><type>void</type><name>vkGetImageMemoryRequirements2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageMemoryRequirementsInfo2</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command name="vkGetImageMemoryRequirements2KHR" alias="vkGetImageMemoryRequirements2"/>
<command><proto><type>void</type><name>vkGetImageSparseMemoryRequirements2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageSparseMemoryRequirementsInfo2</type>*<name>pInfo</name></param><param><type>uint32_t</type>*<name>pSparseMemoryRequirementCount</name></param><param><type>VkSparseImageMemoryRequirements2</type>*<name>pSparseMemoryRequirements</name></param></command>
<command name="vkGetImageSparseMemoryRequirements2KHR" alias="vkGetImageSparseMemoryRequirements2"/>
<command><proto><type>void</type><name>vkGetDeviceBufferMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceBufferMemoryRequirements</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command name="vkGetDeviceBufferMemoryRequirementsKHR" alias="vkGetDeviceBufferMemoryRequirements"/>
<command><proto><type>void</type><name>vkGetDeviceImageMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceImageMemoryRequirements</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command name="vkGetDeviceImageMemoryRequirementsKHR" alias="vkGetDeviceImageMemoryRequirements"/>
<command><proto><type>void</type><name>vkGetDeviceImageSparseMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceImageMemoryRequirements</type>*<name>pInfo</name></param><param><type>uint32_t</type>*<name>pSparseMemoryRequirementCount</name></param><param><type>VkSparseImageMemoryRequirements2</type>*<name>pSparseMemoryRequirements</name></param></command>
<command name="vkGetDeviceImageSparseMemoryRequirementsKHR" alias="vkGetDeviceImageSparseMemoryRequirements"/>
<command><proto><type>VkResult</type><name>vkCreateSamplerYcbcrConversion</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerYcbcrConversionCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSamplerYcbcrConversion</type>*<name>pYcbcrConversion</name></param></command>
<command name="vkCreateSamplerYcbcrConversionKHR" alias="vkCreateSamplerYcbcrConversion"/>
<command><proto><type>void</type><name>vkDestroySamplerYcbcrConversion</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSamplerYcbcrConversion</type><name>ycbcrConversion</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command name="vkDestroySamplerYcbcrConversionKHR" alias="vkDestroySamplerYcbcrConversion"/>
<command><proto><type>void</type><name>vkGetDeviceQueue2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceQueueInfo2</type>*<name>pQueueInfo</name></param><param><type>VkQueue</type>*<name>pQueue</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateValidationCacheEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkValidationCacheCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkValidationCacheEXT</type>*<name>pValidationCache</name></param></command>
<command><proto><type>void</type><name>vkDestroyValidationCacheEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkValidationCacheEXT</type><name>validationCache</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetValidationCacheDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkValidationCacheEXT</type><name>validationCache</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkMergeValidationCachesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkValidationCacheEXT</type><name>dstCache</name></param><param><type>uint32_t</type><name>srcCacheCount</name></param><param>const<type>VkValidationCacheEXT</type>*<name>pSrcCaches</name></param></command>
<command><proto><type>void</type><name>vkGetDescriptorSetLayoutSupport</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorSetLayoutCreateInfo</type>*<name>pCreateInfo</name></param><param><type>VkDescriptorSetLayoutSupport</type>*<name>pSupport</name></param></command>
<command name="vkGetDescriptorSetLayoutSupportKHR" alias="vkGetDescriptorSetLayoutSupport"/>
<command><proto><type>VkResult</type><name>vkGetShaderInfoAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>VkShaderStageFlagBits</type><name>shaderStage</name></param><param><type>VkShaderInfoTypeAMD</type><name>infoType</name></param><param><type>size_t</type>*<name>pInfoSize</name></param><param><type>void</type>*<name>pInfo</name></param></command>
<command><proto><type>void</type><name>vkSetLocalDimmingAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapChain</name></param><param><type>VkBool32</type><name>localDimmingEnable</name></param></command>
<command><proto><type>VkResult</type><name>vkGetCalibratedTimestampsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>timestampCount</name></param><param>const<type>VkCalibratedTimestampInfoKHR</type>*<name>pTimestampInfos</name></param><param><type>uint64_t</type>*<name>pTimestamps</name></param><param><type>uint64_t</type>*<name>pMaxDeviation</name></param></command>
<command name="vkGetCalibratedTimestampsEXT" alias="vkGetCalibratedTimestampsKHR"/>
<command><proto><type>VkResult</type><name>vkSetDebugUtilsObjectNameEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugUtilsObjectNameInfoEXT</type>*<name>pNameInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkSetDebugUtilsObjectTagEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugUtilsObjectTagInfoEXT</type>*<name>pTagInfo</name></param></command>
<command><proto><type>void</type><name>vkQueueBeginDebugUtilsLabelEXT</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command><proto><type>void</type><name>vkQueueEndDebugUtilsLabelEXT</name></proto><param><type>VkQueue</type><name>queue</name></param></command>
<command><proto><type>void</type><name>vkQueueInsertDebugUtilsLabelEXT</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBeginDebugUtilsLabelEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdEndDebugUtilsLabelEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdInsertDebugUtilsLabelEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryHostPointerPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param>const<type>void</type>*<name>pHostPointer</name></param><param><type>VkMemoryHostPointerPropertiesEXT</type>*<name>pMemoryHostPointerProperties</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteBufferMarkerAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlagBits</type><name>pipelineStage</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>uint32_t</type><name>marker</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateRenderPass2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkRenderPassCreateInfo2</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkRenderPass</type>*<name>pRenderPass</name></param></command>
<command name="vkCreateRenderPass2KHR" alias="vkCreateRenderPass2"/>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdBeginRenderPass2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderPassBeginInfo</type>*<name>pRenderPassBegin</name></param><param>const<type>VkSubpassBeginInfo</type>*<name>pSubpassBeginInfo</name></param></command>
<command name="vkCmdBeginRenderPass2KHR" alias="vkCmdBeginRenderPass2"/>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdNextSubpass2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSubpassBeginInfo</type>*<name>pSubpassBeginInfo</name></param><param>const<type>VkSubpassEndInfo</type>*<name>pSubpassEndInfo</name></param></command>
<command name="vkCmdNextSubpass2KHR" alias="vkCmdNextSubpass2"/>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdEndRenderPass2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSubpassEndInfo</type>*<name>pSubpassEndInfo</name></param></command>
<command name="vkCmdEndRenderPass2KHR" alias="vkCmdEndRenderPass2"/>
<command><proto><type>VkResult</type><name>vkGetSemaphoreCounterValue</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSemaphore</type><name>semaphore</name></param><param><type>uint64_t</type>*<name>pValue</name></param></command>
<command name="vkGetSemaphoreCounterValueKHR" alias="vkGetSemaphoreCounterValue"/>
<command><proto><type>VkResult</type><name>vkWaitSemaphores</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreWaitInfo</type>*<name>pWaitInfo</name></param><param><type>uint64_t</type><name>timeout</name></param></command>
<command name="vkWaitSemaphoresKHR" alias="vkWaitSemaphores"/>
<command><proto><type>VkResult</type><name>vkSignalSemaphore</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreSignalInfo</type>*<name>pSignalInfo</name></param></command>
<command name="vkSignalSemaphoreKHR" alias="vkSignalSemaphore"/>
<command><proto><type>VkResult</type><name>vkGetAndroidHardwareBufferPropertiesANDROID</name></proto><param><type>VkDevice</type><name>device</name></param><param>const struct<type>AHardwareBuffer</type>*<name>buffer</name></param><param><type>VkAndroidHardwareBufferPropertiesANDROID</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryAndroidHardwareBufferANDROID</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetAndroidHardwareBufferInfoANDROID</type>*<name>pInfo</name></param><param>struct<type>AHardwareBuffer</type>**<name>pBuffer</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command name="vkCmdDrawIndirectCountKHR" alias="vkCmdDrawIndirectCount"/>
<command name="vkCmdDrawIndirectCountAMD" alias="vkCmdDrawIndirectCount"/>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirectCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command name="vkCmdDrawIndexedIndirectCountKHR" alias="vkCmdDrawIndexedIndirectCount"/>
<command name="vkCmdDrawIndexedIndirectCountAMD" alias="vkCmdDrawIndexedIndirectCount"/>
<command tasks="action"><proto><type>void</type><name>vkCmdSetCheckpointNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>void</type>*<name>pCheckpointMarker</name></param></command>
<command><proto><type>void</type><name>vkGetQueueCheckpointDataNV</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type>*<name>pCheckpointDataCount</name></param><param><type>VkCheckpointDataNV</type>*<name>pCheckpointData</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindTransformFeedbackBuffersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBuffer</type>*<name>pBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param><param>const<type>VkDeviceSize</type>*<name>pSizes</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBeginTransformFeedbackEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterBuffer</name></param><param><type>uint32_t</type><name>counterBufferCount</name></param><param>const<type>VkBuffer</type>*<name>pCounterBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pCounterBufferOffsets</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdEndTransformFeedbackEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterBuffer</name></param><param><type>uint32_t</type><name>counterBufferCount</name></param><param>const<type>VkBuffer</type>*<name>pCounterBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pCounterBufferOffsets</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginQueryIndexedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param><param><type>VkQueryControlFlags</type><name>flags</name></param><param><type>uint32_t</type><name>index</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndQueryIndexedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param><param><type>uint32_t</type><name>index</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectByteCountEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param><type>VkBuffer</type><name>counterBuffer</name></param><param><type>VkDeviceSize</type><name>counterBufferOffset</name></param><param><type>uint32_t</type><name>counterOffset</name></param><param><type>uint32_t</type><name>vertexStride</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetExclusiveScissorNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstExclusiveScissor</name></param><param><type>uint32_t</type><name>exclusiveScissorCount</name></param><param>const<type>VkRect2D</type>*<name>pExclusiveScissors</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetExclusiveScissorEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstExclusiveScissor</name></param><param><type>uint32_t</type><name>exclusiveScissorCount</name></param><param>const<type>VkBool32</type>*<name>pExclusiveScissorEnables</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindShadingRateImageNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImageView</type><name>imageView</name></param><param><type>VkImageLayout</type><name>imageLayout</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewportShadingRatePaletteNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkShadingRatePaletteNV</type>*<name>pShadingRatePalettes</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoarseSampleOrderNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCoarseSampleOrderTypeNV</type><name>sampleOrderType</name></param><param><type>uint32_t</type><name>customSampleOrderCount</name></param><param>const<type>VkCoarseSampleOrderCustomNV</type>*<name>pCustomSampleOrders</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>taskCount</name></param><param><type>uint32_t</type><name>firstTask</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectCountNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectCountEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command><proto><type>VkResult</type><name>vkCompileDeferredNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>shader</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateAccelerationStructureNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkAccelerationStructureNV</type>*<name>pAccelerationStructure</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindInvocationMaskHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImageView</type><name>imageView</name></param><param><type>VkImageLayout</type><name>imageLayout</name></param></command>
<command><proto><type>void</type><name>vkDestroyAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureKHR</type><name>accelerationStructure</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkDestroyAccelerationStructureNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureNV</type><name>accelerationStructure</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkGetAccelerationStructureMemoryRequirementsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureMemoryRequirementsInfoNV</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkBindAccelerationStructureMemoryNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindAccelerationStructureMemoryInfoNV</type>*<name>pBindInfos</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyAccelerationStructureNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkAccelerationStructureNV</type><name>dst</name></param><param><type>VkAccelerationStructureNV</type><name>src</name></param><param><type>VkCopyAccelerationStructureModeKHR</type><name>mode</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyAccelerationStructureKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyAccelerationStructureToMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyAccelerationStructureToMemoryInfoKHR</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyAccelerationStructureToMemoryKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyAccelerationStructureToMemoryInfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToAccelerationStructureKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryToAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyMemoryToAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMemoryToAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteAccelerationStructuresPropertiesKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>accelerationStructureCount</name></param><param>const<type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructures</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteAccelerationStructuresPropertiesNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>accelerationStructureCount</name></param><param>const<type>VkAccelerationStructureNV</type>*<name>pAccelerationStructures</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBuildAccelerationStructureNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkAccelerationStructureInfoNV</type>*<name>pInfo</name></param><param><type>VkBuffer</type><name>instanceData</name></param><param><type>VkDeviceSize</type><name>instanceOffset</name></param><param><type>VkBool32</type><name>update</name></param><param><type>VkAccelerationStructureNV</type><name>dst</name></param><param><type>VkAccelerationStructureNV</type><name>src</name></param><param><type>VkBuffer</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchOffset</name></param></command>
<command><proto><type>VkResult</type><name>vkWriteAccelerationStructuresPropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>accelerationStructureCount</name></param><param>const<type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructures</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param><param><type>size_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdTraceRaysKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pRaygenShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pMissShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pHitShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pCallableShaderBindingTable</name></param><param><type>uint32_t</type><name>width</name></param><param><type>uint32_t</type><name>height</name></param><param><type>uint32_t</type><name>depth</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdTraceRaysNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>raygenShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>raygenShaderBindingOffset</name></param><param><type>VkBuffer</type><name>missShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>missShaderBindingOffset</name></param><param><type>VkDeviceSize</type><name>missShaderBindingStride</name></param><param><type>VkBuffer</type><name>hitShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>hitShaderBindingOffset</name></param><param><type>VkDeviceSize</type><name>hitShaderBindingStride</name></param><param><type>VkBuffer</type><name>callableShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>callableShaderBindingOffset</name></param><param><type>VkDeviceSize</type><name>callableShaderBindingStride</name></param><param><type>uint32_t</type><name>width</name></param><param><type>uint32_t</type><name>height</name></param><param><type>uint32_t</type><name>depth</name></param></command>
<command><proto><type>VkResult</type><name>vkGetRayTracingShaderGroupHandlesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>firstGroup</name></param><param><type>uint32_t</type><name>groupCount</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command name="vkGetRayTracingShaderGroupHandlesNV" alias="vkGetRayTracingShaderGroupHandlesKHR"/>
<command><proto><type>VkResult</type><name>vkGetRayTracingCaptureReplayShaderGroupHandlesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>firstGroup</name></param><param><type>uint32_t</type><name>groupCount</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkGetAccelerationStructureHandleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureNV</type><name>accelerationStructure</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateRayTracingPipelinesNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkRayTracingPipelineCreateInfoNV</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateRayTracingPipelinesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkRayTracingPipelineCreateInfoKHR</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdTraceRaysIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pRaygenShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pMissShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pHitShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pCallableShaderBindingTable</name></param><param><type>VkDeviceAddress</type><name>indirectDeviceAddress</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdTraceRaysIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>indirectDeviceAddress</name></param></command>
<command><proto><type>void</type><name>vkGetClusterAccelerationStructureBuildSizesNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkClusterAccelerationStructureInputInfoNV</type>*<name>pInfo</name></param><param><type>VkAccelerationStructureBuildSizesInfoKHR</type>*<name>pSizeInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBuildClusterAccelerationStructureIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkClusterAccelerationStructureCommandsInfoNV</type>*<name>pCommandInfos</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceAccelerationStructureCompatibilityKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureVersionInfoKHR</type>*<name>pVersionInfo</name></param><param><type>VkAccelerationStructureCompatibilityKHR</type>*<name>pCompatibility</name></param></command>
<command><proto><type>VkDeviceSize</type><name>vkGetRayTracingShaderGroupStackSizeKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>group</name></param><param><type>VkShaderGroupShaderKHR</type><name>groupShader</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRayTracingPipelineStackSizeKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>pipelineStackSize</name></param></command>
<command><proto><type>uint32_t</type><name>vkGetImageViewHandleNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewHandleInfoNVX</type>*<name>pInfo</name></param></command>
<command><proto><type>uint64_t</type><name>vkGetImageViewHandle64NVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewHandleInfoNVX</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetImageViewAddressNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImageView</type><name>imageView</name></param><param><type>VkImageViewAddressPropertiesNVX</type>*<name>pProperties</name></param></command>
<command><proto><type>uint64_t</type><name>vkGetDeviceCombinedImageSamplerIndexNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint64_t</type><name>imageViewIndex</name></param><param><type>uint64_t</type><name>samplerIndex</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeviceGroupSurfacePresentModes2EXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPhysicalDeviceSurfaceInfo2KHR</type>*<name>pSurfaceInfo</name></param><param><type>VkDeviceGroupPresentModeFlagsKHR</type>*<name>pModes</name></param></command>
<command><proto><type>VkResult</type><name>vkAcquireFullScreenExclusiveModeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param></command>
<command><proto><type>VkResult</type><name>vkReleaseFullScreenExclusiveModeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param></command>
<command><proto><type>VkResult</type><name>vkAcquireProfilingLockKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAcquireProfilingLockInfoKHR</type>*<name>pInfo</name></param></command>
<command><proto><type>void</type><name>vkReleaseProfilingLockKHR</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command><proto><type>VkResult</type><name>vkGetImageDrmFormatModifierPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param><type>VkImageDrmFormatModifierPropertiesEXT</type>*<name>pProperties</name></param></command>
<command><proto><type>uint64_t</type><name>vkGetBufferOpaqueCaptureAddress</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferDeviceAddressInfo</type>*<name>pInfo</name></param></command>
<command name="vkGetBufferOpaqueCaptureAddressKHR" alias="vkGetBufferOpaqueCaptureAddress"/>
<command><proto><type>VkDeviceAddress</type><name>vkGetBufferDeviceAddress</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferDeviceAddressInfo</type>*<name>pInfo</name></param></command>
<command name="vkGetBufferDeviceAddressKHR" alias="vkGetBufferDeviceAddress"/>
<command name="vkGetBufferDeviceAddressEXT" alias="vkGetBufferDeviceAddress"/>
<command><proto><type>VkResult</type><name>vkInitializePerformanceApiINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkInitializePerformanceApiInfoINTEL</type>*<name>pInitializeInfo</name></param></command>
<command><proto><type>void</type><name>vkUninitializePerformanceApiINTEL</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command tasks="action,state"><proto><type>VkResult</type><name>vkCmdSetPerformanceMarkerINTEL</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerformanceMarkerInfoINTEL</type>*<name>pMarkerInfo</name></param></command>
<command tasks="action,state"><proto><type>VkResult</type><name>vkCmdSetPerformanceStreamMarkerINTEL</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerformanceStreamMarkerInfoINTEL</type>*<name>pMarkerInfo</name></param></command>
<command tasks="state"><proto><type>VkResult</type><name>vkCmdSetPerformanceOverrideINTEL</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerformanceOverrideInfoINTEL</type>*<name>pOverrideInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkAcquirePerformanceConfigurationINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPerformanceConfigurationAcquireInfoINTEL</type>*<name>pAcquireInfo</name></param><param><type>VkPerformanceConfigurationINTEL</type>*<name>pConfiguration</name></param></command>
<command><proto><type>VkResult</type><name>vkReleasePerformanceConfigurationINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPerformanceConfigurationINTEL</type><name>configuration</name></param></command>
<command><proto><type>VkResult</type><name>vkQueueSetPerformanceConfigurationINTEL</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>VkPerformanceConfigurationINTEL</type><name>configuration</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPerformanceParameterINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPerformanceParameterTypeINTEL</type><name>parameter</name></param><param><type>VkPerformanceValueINTEL</type>*<name>pValue</name></param></command>
<command><proto><type>uint64_t</type><name>vkGetDeviceMemoryOpaqueCaptureAddress</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceMemoryOpaqueCaptureAddressInfo</type>*<name>pInfo</name></param></command>
<command name="vkGetDeviceMemoryOpaqueCaptureAddressKHR" alias="vkGetDeviceMemoryOpaqueCaptureAddress"/>
<command><proto><type>VkResult</type><name>vkGetPipelineExecutablePropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineInfoKHR</type>*<name>pPipelineInfo</name></param><param><type>uint32_t</type>*<name>pExecutableCount</name></param><param><type>VkPipelineExecutablePropertiesKHR</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPipelineExecutableStatisticsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineExecutableInfoKHR</type>*<name>pExecutableInfo</name></param><param><type>uint32_t</type>*<name>pStatisticCount</name></param><param><type>VkPipelineExecutableStatisticKHR</type>*<name>pStatistics</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPipelineExecutableInternalRepresentationsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineExecutableInfoKHR</type>*<name>pExecutableInfo</name></param><param><type>uint32_t</type>*<name>pInternalRepresentationCount</name></param><param><type>VkPipelineExecutableInternalRepresentationKHR</type>*<name>pInternalRepresentations</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLineStipple</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>lineStippleFactor</name></param><param><type>uint16_t</type><name>lineStipplePattern</name></param></command>
<command name="vkCmdSetLineStippleKHR" alias="vkCmdSetLineStipple"/>
<command name="vkCmdSetLineStippleEXT" alias="vkCmdSetLineStipple"/>
<command><proto><type>VkResult</type><name>vkCreateAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructure</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBuildAccelerationStructuresKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pInfos</name></param><param>const<type>VkAccelerationStructureBuildRangeInfoKHR</type>* const*<name>ppBuildRangeInfos</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBuildAccelerationStructuresIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pInfos</name></param><param>const<type>VkDeviceAddress</type>*<name>pIndirectDeviceAddresses</name></param><param>const<type>uint32_t</type>*<name>pIndirectStrides</name></param><param>const<type>uint32_t</type>* const*<name>ppMaxPrimitiveCounts</name></param></command>
<command><proto><type>VkResult</type><name>vkBuildAccelerationStructuresKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pInfos</name></param><param>const<type>VkAccelerationStructureBuildRangeInfoKHR</type>* const*<name>ppBuildRangeInfos</name></param></command>
<command><proto><type>VkDeviceAddress</type><name>vkGetAccelerationStructureDeviceAddressKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureDeviceAddressInfoKHR</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateDeferredOperationKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDeferredOperationKHR</type>*<name>pDeferredOperation</name></param></command>
<command><proto><type>void</type><name>vkDestroyDeferredOperationKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>uint32_t</type><name>vkGetDeferredOperationMaxConcurrencyKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeferredOperationResultKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param></command>
<command><proto><type>VkResult</type><name>vkDeferredOperationJoinKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param></command>
<command><proto><type>void</type><name>vkGetPipelineIndirectMemoryRequirementsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkComputePipelineCreateInfo</type>*<name>pCreateInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkDeviceAddress</type><name>vkGetPipelineIndirectDeviceAddressNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineIndirectDeviceAddressInfoNV</type>*<name>pInfo</name></param></command>
<command><proto><type>void</type><name>vkAntiLagUpdateAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAntiLagDataAMD</type>*<name>pData</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCullMode</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCullModeFlags</type><name>cullMode</name></param></command>
<command name="vkCmdSetCullModeEXT" alias="vkCmdSetCullMode"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetFrontFace</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkFrontFace</type><name>frontFace</name></param></command>
<command name="vkCmdSetFrontFaceEXT" alias="vkCmdSetFrontFace"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPrimitiveTopology</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPrimitiveTopology</type><name>primitiveTopology</name></param></command>
<command name="vkCmdSetPrimitiveTopologyEXT" alias="vkCmdSetPrimitiveTopology"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewportWithCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewport</type>*<name>pViewports</name></param></command>
<command name="vkCmdSetViewportWithCountEXT" alias="vkCmdSetViewportWithCount"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetScissorWithCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>scissorCount</name></param><param>const<type>VkRect2D</type>*<name>pScissors</name></param></command>
<command name="vkCmdSetScissorWithCountEXT" alias="vkCmdSetScissorWithCount"/>
<command tasks="state"><proto><type>void</type><name>vkCmdBindIndexBuffer2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkDeviceSize</type><name>size</name></param><param><type>VkIndexType</type><name>indexType</name></param></command>
<command name="vkCmdBindIndexBuffer2KHR" alias="vkCmdBindIndexBuffer2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdBindVertexBuffers2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBuffer</type>*<name>pBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param><param>const<type>VkDeviceSize</type>*<name>pSizes</name></param><param>const<type>VkDeviceSize</type>*<name>pStrides</name></param></command>
<command name="vkCmdBindVertexBuffers2EXT" alias="vkCmdBindVertexBuffers2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthTestEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthTestEnable</name></param></command>
<command name="vkCmdSetDepthTestEnableEXT" alias="vkCmdSetDepthTestEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthWriteEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthWriteEnable</name></param></command>
<command name="vkCmdSetDepthWriteEnableEXT" alias="vkCmdSetDepthWriteEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthCompareOp</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCompareOp</type><name>depthCompareOp</name></param></command>
<command name="vkCmdSetDepthCompareOpEXT" alias="vkCmdSetDepthCompareOp"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBoundsTestEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthBoundsTestEnable</name></param></command>
<command name="vkCmdSetDepthBoundsTestEnableEXT" alias="vkCmdSetDepthBoundsTestEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilTestEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>stencilTestEnable</name></param></command>
<command name="vkCmdSetStencilTestEnableEXT" alias="vkCmdSetStencilTestEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilOp</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkStencilFaceFlags</type><name>faceMask</name></param><param><type>VkStencilOp</type><name>failOp</name></param><param><type>VkStencilOp</type><name>passOp</name></param><param><type>VkStencilOp</type><name>depthFailOp</name></param><param><type>VkCompareOp</type><name>compareOp</name></param></command>
<command name="vkCmdSetStencilOpEXT" alias="vkCmdSetStencilOp"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPatchControlPointsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>patchControlPoints</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRasterizerDiscardEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>rasterizerDiscardEnable</name></param></command>
<command name="vkCmdSetRasterizerDiscardEnableEXT" alias="vkCmdSetRasterizerDiscardEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBiasEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthBiasEnable</name></param></command>
<command name="vkCmdSetDepthBiasEnableEXT" alias="vkCmdSetDepthBiasEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLogicOpEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkLogicOp</type><name>logicOp</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPrimitiveRestartEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>primitiveRestartEnable</name></param></command>
<command name="vkCmdSetPrimitiveRestartEnableEXT" alias="vkCmdSetPrimitiveRestartEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetTessellationDomainOriginEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkTessellationDomainOrigin</type><name>domainOrigin</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthClampEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthClampEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPolygonModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPolygonMode</type><name>polygonMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRasterizationSamplesEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkSampleCountFlagBits</type><name>rasterizationSamples</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetSampleMaskEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkSampleCountFlagBits</type><name>samples</name></param><param>const<type>VkSampleMask</type>*<name>pSampleMask</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetAlphaToCoverageEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>alphaToCoverageEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetAlphaToOneEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>alphaToOneEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLogicOpEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>logicOpEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetColorBlendEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkBool32</type>*<name>pColorBlendEnables</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetColorBlendEquationEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkColorBlendEquationEXT</type>*<name>pColorBlendEquations</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetColorWriteMaskEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkColorComponentFlags</type>*<name>pColorWriteMasks</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRasterizationStreamEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>rasterizationStream</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetConservativeRasterizationModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkConservativeRasterizationModeEXT</type><name>conservativeRasterizationMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetExtraPrimitiveOverestimationSizeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>float</type><name>extraPrimitiveOverestimationSize</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthClipEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthClipEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetSampleLocationsEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>sampleLocationsEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetColorBlendAdvancedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkColorBlendAdvancedEXT</type>*<name>pColorBlendAdvanced</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetProvokingVertexModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkProvokingVertexModeEXT</type><name>provokingVertexMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLineRasterizationModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkLineRasterizationModeEXT</type><name>lineRasterizationMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLineStippleEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>stippledLineEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthClipNegativeOneToOneEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>negativeOneToOne</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewportWScalingEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>viewportWScalingEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewportSwizzleNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewportSwizzleNV</type>*<name>pViewportSwizzles</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoverageToColorEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>coverageToColorEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoverageToColorLocationNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>coverageToColorLocation</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoverageModulationModeNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCoverageModulationModeNV</type><name>coverageModulationMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoverageModulationTableEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>coverageModulationTableEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoverageModulationTableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>coverageModulationTableCount</name></param><param>const<type>float</type>*<name>pCoverageModulationTable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetShadingRateImageEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>shadingRateImageEnable</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCoverageReductionModeNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCoverageReductionModeNV</type><name>coverageReductionMode</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRepresentativeFragmentTestEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>representativeFragmentTestEnable</name></param></command>
<command><proto><type>VkResult</type><name>vkCreatePrivateDataSlot</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPrivateDataSlotCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPrivateDataSlot</type>*<name>pPrivateDataSlot</name></param></command>
<command name="vkCreatePrivateDataSlotEXT" alias="vkCreatePrivateDataSlot"/>
<command><proto><type>void</type><name>vkDestroyPrivateDataSlot</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPrivateDataSlot</type><name>privateDataSlot</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command name="vkDestroyPrivateDataSlotEXT" alias="vkDestroyPrivateDataSlot"/>
<command><proto><type>VkResult</type><name>vkSetPrivateData</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkObjectType</type><name>objectType</name></param><param><type>uint64_t</type><name>objectHandle</name></param><param><type>VkPrivateDataSlot</type><name>privateDataSlot</name></param><param><type>uint64_t</type><name>data</name></param></command>
<command name="vkSetPrivateDataEXT" alias="vkSetPrivateData"/>
<command><proto><type>void</type><name>vkGetPrivateData</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkObjectType</type><name>objectType</name></param><param><type>uint64_t</type><name>objectHandle</name></param><param><type>VkPrivateDataSlot</type><name>privateDataSlot</name></param><param><type>uint64_t</type>*<name>pData</name></param></command>
<command name="vkGetPrivateDataEXT" alias="vkGetPrivateData"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBuffer2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyBufferInfo2</type>*<name>pCopyBufferInfo</name></param></command>
<command name="vkCmdCopyBuffer2KHR" alias="vkCmdCopyBuffer2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyImageInfo2</type>*<name>pCopyImageInfo</name></param></command>
<command name="vkCmdCopyImage2KHR" alias="vkCmdCopyImage2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdBlitImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBlitImageInfo2</type>*<name>pBlitImageInfo</name></param></command>
<command name="vkCmdBlitImage2KHR" alias="vkCmdBlitImage2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBufferToImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyBufferToImageInfo2</type>*<name>pCopyBufferToImageInfo</name></param></command>
<command name="vkCmdCopyBufferToImage2KHR" alias="vkCmdCopyBufferToImage2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImageToBuffer2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyImageToBufferInfo2</type>*<name>pCopyImageToBufferInfo</name></param></command>
<command name="vkCmdCopyImageToBuffer2KHR" alias="vkCmdCopyImageToBuffer2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdResolveImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkResolveImageInfo2</type>*<name>pResolveImageInfo</name></param></command>
<command name="vkCmdResolveImage2KHR" alias="vkCmdResolveImage2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetFragmentShadingRateKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkExtent2D</type>*<name>pFragmentSize</name></param><param>const<type>VkFragmentShadingRateCombinerOpKHR</type><name>combinerOps</name>[2]</param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetFragmentShadingRateEnumNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkFragmentShadingRateNV</type><name>shadingRate</name></param><param>const<type>VkFragmentShadingRateCombinerOpKHR</type><name>combinerOps</name>[2]</param></command>
<command><proto><type>void</type><name>vkGetAccelerationStructureBuildSizesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureBuildTypeKHR</type><name>buildType</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pBuildInfo</name></param><param>const<type>uint32_t</type>*<name>pMaxPrimitiveCounts</name></param><param><type>VkAccelerationStructureBuildSizesInfoKHR</type>*<name>pSizeInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetVertexInputEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>vertexBindingDescriptionCount</name></param><param>const<type>VkVertexInputBindingDescription2EXT</type>*<name>pVertexBindingDescriptions</name></param><param><type>uint32_t</type><name>vertexAttributeDescriptionCount</name></param><param>const<type>VkVertexInputAttributeDescription2EXT</type>*<name>pVertexAttributeDescriptions</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetColorWriteEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkBool32</type>*<name>pColorWriteEnables</name></param></command>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdSetEvent2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkEvent</type><name>event</name></param><param>const<type>VkDependencyInfo</type>*<name>pDependencyInfo</name></param></command>
<command name="vkCmdSetEvent2KHR" alias="vkCmdSetEvent2"/>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdResetEvent2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkEvent</type><name>event</name></param><param><type>VkPipelineStageFlags2</type><name>stageMask</name></param></command>
<command name="vkCmdResetEvent2KHR" alias="vkCmdResetEvent2"/>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdWaitEvents2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>eventCount</name></param><param>const<type>VkEvent</type>*<name>pEvents</name></param><param>const<type>VkDependencyInfo</type>*<name>pDependencyInfos</name></param></command>
<command name="vkCmdWaitEvents2KHR" alias="vkCmdWaitEvents2"/>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdPipelineBarrier2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDependencyInfo</type>*<name>pDependencyInfo</name></param></command>
<command name="vkCmdPipelineBarrier2KHR" alias="vkCmdPipelineBarrier2"/>
<command><proto><type>VkResult</type><name>vkQueueSubmit2</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type><name>submitCount</name></param><param>const<type>VkSubmitInfo2</type>*<name>pSubmits</name></param><param><type>VkFence</type><name>fence</name></param></command>
<command name="vkQueueSubmit2KHR" alias="vkQueueSubmit2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteTimestamp2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlags2</type><name>stage</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param></command>
<command name="vkCmdWriteTimestamp2KHR" alias="vkCmdWriteTimestamp2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteBufferMarker2AMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlags2</type><name>stage</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>uint32_t</type><name>marker</name></param></command>
<command><proto><type>void</type><name>vkGetQueueCheckpointData2NV</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type>*<name>pCheckpointDataCount</name></param><param><type>VkCheckpointData2NV</type>*<name>pCheckpointData</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyMemoryToImage</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCopyMemoryToImageInfo</type>*<name>pCopyMemoryToImageInfo</name></param></command>
<command name="vkCopyMemoryToImageEXT" alias="vkCopyMemoryToImage"/>
<command><proto><type>VkResult</type><name>vkCopyImageToMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCopyImageToMemoryInfo</type>*<name>pCopyImageToMemoryInfo</name></param></command>
<command name="vkCopyImageToMemoryEXT" alias="vkCopyImageToMemory"/>
<command><proto><type>VkResult</type><name>vkCopyImageToImage</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCopyImageToImageInfo</type>*<name>pCopyImageToImageInfo</name></param></command>
<command name="vkCopyImageToImageEXT" alias="vkCopyImageToImage"/>
<command><proto><type>VkResult</type><name>vkTransitionImageLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>transitionCount</name></param><param>const<type>VkHostImageLayoutTransitionInfo</type>*<name>pTransitions</name></param></command>
<command name="vkTransitionImageLayoutEXT" alias="vkTransitionImageLayout"/>
<command><proto><type>VkResult</type><name>vkCreateVideoSessionKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkVideoSessionCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkVideoSessionKHR</type>*<name>pVideoSession</name></param></command>
<command><proto><type>void</type><name>vkDestroyVideoSessionKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionKHR</type><name>videoSession</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkVideoSessionParametersCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkVideoSessionParametersKHR</type>*<name>pVideoSessionParameters</name></param></command>
<command><proto><type>VkResult</type><name>vkUpdateVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionParametersKHR</type><name>videoSessionParameters</name></param><param>const<type>VkVideoSessionParametersUpdateInfoKHR</type>*<name>pUpdateInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetEncodedVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkVideoEncodeSessionParametersGetInfoKHR</type>*<name>pVideoSessionParametersInfo</name></param><param><type>VkVideoEncodeSessionParametersFeedbackInfoKHR</type>*<name>pFeedbackInfo</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>void</type><name>vkDestroyVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionParametersKHR</type><name>videoSessionParameters</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetVideoSessionMemoryRequirementsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionKHR</type><name>videoSession</name></param><param><type>uint32_t</type>*<name>pMemoryRequirementsCount</name></param><param><type>VkVideoSessionMemoryRequirementsKHR</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkBindVideoSessionMemoryKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionKHR</type><name>videoSession</name></param><param><type>uint32_t</type><name>bindSessionMemoryInfoCount</name></param><param>const<type>VkBindVideoSessionMemoryInfoKHR</type>*<name>pBindSessionMemoryInfos</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDecodeVideoKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoDecodeInfoKHR</type>*<name>pDecodeInfo</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginVideoCodingKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoBeginCodingInfoKHR</type>*<name>pBeginInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdControlVideoCodingKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoCodingControlInfoKHR</type>*<name>pCodingControlInfo</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndVideoCodingKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoEndCodingInfoKHR</type>*<name>pEndCodingInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdEncodeVideoKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoEncodeInfoKHR</type>*<name>pEncodeInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>decompressRegionCount</name></param><param>const<type>VkDecompressMemoryRegionNV</type>*<name>pDecompressMemoryRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryIndirectCountNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsAddress</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsCountAddress</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command><proto><type>void</type><name>vkGetPartitionedAccelerationStructuresBuildSizesNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPartitionedAccelerationStructureInstancesInputNV</type>*<name>pInfo</name></param><param><type>VkAccelerationStructureBuildSizesInfoKHR</type>*<name>pSizeInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBuildPartitionedAccelerationStructuresNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBuildPartitionedAccelerationStructureInfoNV</type>*<name>pBuildInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDecompressMemoryInfoEXT</type>*<name>pDecompressMemoryInfoEXT</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryIndirectCountEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkMemoryDecompressionMethodFlagsEXT</type><name>decompressionMethod</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsAddress</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsCountAddress</name></param><param><type>uint32_t</type><name>maxDecompressionCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateCuModuleNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCuModuleCreateInfoNVX</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCuModuleNVX</type>*<name>pModule</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateCuFunctionNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCuFunctionCreateInfoNVX</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCuFunctionNVX</type>*<name>pFunction</name></param></command>
<command><proto><type>void</type><name>vkDestroyCuModuleNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCuModuleNVX</type><name>module</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkDestroyCuFunctionNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCuFunctionNVX</type><name>function</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCuLaunchKernelNVX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCuLaunchInfoNVX</type>*<name>pLaunchInfo</name></param></command>
<command><proto><type>void</type><name>vkGetDescriptorSetLayoutSizeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSetLayout</type><name>layout</name></param><param><type>VkDeviceSize</type>*<name>pLayoutSizeInBytes</name></param></command>
<command><proto><type>void</type><name>vkGetDescriptorSetLayoutBindingOffsetEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSetLayout</type><name>layout</name></param><param><type>uint32_t</type><name>binding</name></param><param><type>VkDeviceSize</type>*<name>pOffset</name></param></command>
<command><proto><type>void</type><name>vkGetDescriptorEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorGetInfoEXT</type>*<name>pDescriptorInfo</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pDescriptor</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorBuffersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>bufferCount</name></param><param>const<type>VkDescriptorBufferBindingInfoEXT</type>*<name>pBindingInfos</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDescriptorBufferOffsetsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>firstSet</name></param><param><type>uint32_t</type><name>setCount</name></param><param>const<type>uint32_t</type>*<name>pBufferIndices</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorBufferEmbeddedSamplersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>set</name></param></command>
<command><proto><type>VkResult</type><name>vkGetBufferOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkGetImageOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkGetImageViewOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSamplerOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>void</type><name>vkSetDeviceMemoryPriorityEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>float</type><name>priority</name></param></command>
<command><proto><type>VkResult</type><name>vkWaitForPresent2KHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkPresentWait2InfoKHR</type>*<name>pPresentWait2Info</name></param></command>
<command><proto><type>VkResult</type><name>vkWaitForPresentKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint64_t</type><name>presentId</name></param><param><type>uint64_t</type><name>timeout</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateBufferCollectionFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferCollectionCreateInfoFUCHSIA</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkBufferCollectionFUCHSIA</type>*<name>pCollection</name></param></command>
<command><proto><type>VkResult</type><name>vkSetBufferCollectionBufferConstraintsFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param>const<type>VkBufferConstraintsInfoFUCHSIA</type>*<name>pBufferConstraintsInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkSetBufferCollectionImageConstraintsFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param>const<type>VkImageConstraintsInfoFUCHSIA</type>*<name>pImageConstraintsInfo</name></param></command>
<command><proto><type>void</type><name>vkDestroyBufferCollectionFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetBufferCollectionPropertiesFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param><type>VkBufferCollectionPropertiesFUCHSIA</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateCudaModuleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCudaModuleCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCudaModuleNV</type>*<name>pModule</name></param></command>
<command><proto><type>VkResult</type><name>vkGetCudaModuleCacheNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCudaModuleNV</type><name>module</name></param><param><type>size_t</type>*<name>pCacheSize</name></param><param><type>void</type>*<name>pCacheData</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateCudaFunctionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCudaFunctionCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCudaFunctionNV</type>*<name>pFunction</name></param></command>
<command><proto><type>void</type><name>vkDestroyCudaModuleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCudaModuleNV</type><name>module</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkDestroyCudaFunctionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCudaFunctionNV</type><name>function</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCudaLaunchKernelNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCudaLaunchInfoNV</type>*<name>pLaunchInfo</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginRendering</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingInfo</type>*<name>pRenderingInfo</name></param></command>
<command name="vkCmdBeginRenderingKHR" alias="vkCmdBeginRendering"/>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndRendering</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndRendering2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingEndInfoKHR</type>*<name>pRenderingEndInfo</name></param></command>
<command name="vkCmdEndRendering2EXT" alias="vkCmdEndRendering2KHR"/>
<command name="vkCmdEndRenderingKHR" alias="vkCmdEndRendering"/>
<command><proto><type>void</type><name>vkGetDescriptorSetLayoutHostMappingInfoVALVE</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorSetBindingReferenceVALVE</type>*<name>pBindingReference</name></param><param><type>VkDescriptorSetLayoutHostMappingInfoVALVE</type>*<name>pHostMapping</name></param></command>
<command><proto><type>void</type><name>vkGetDescriptorSetHostMappingVALVE</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSet</type><name>descriptorSet</name></param><param><type>void</type>**<name>ppData</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMicromapCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkMicromapEXT</type>*<name>pMicromap</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBuildMicromapsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkMicromapBuildInfoEXT</type>*<name>pInfos</name></param></command>
<command><proto><type>VkResult</type><name>vkBuildMicromapsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkMicromapBuildInfoEXT</type>*<name>pInfos</name></param></command>
<command><proto><type>void</type><name>vkDestroyMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkMicromapEXT</type><name>micromap</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMicromapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMicromapToMemoryEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMicromapToMemoryInfoEXT</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyMicromapToMemoryEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMicromapToMemoryInfoEXT</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToMicromapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryToMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyMemoryToMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMemoryToMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteMicromapsPropertiesEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>micromapCount</name></param><param>const<type>VkMicromapEXT</type>*<name>pMicromaps</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param></command>
<command><proto><type>VkResult</type><name>vkWriteMicromapsPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>micromapCount</name></param><param>const<type>VkMicromapEXT</type>*<name>pMicromaps</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param><param><type>size_t</type><name>stride</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceMicromapCompatibilityEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMicromapVersionInfoEXT</type>*<name>pVersionInfo</name></param><param><type>VkAccelerationStructureCompatibilityKHR</type>*<name>pCompatibility</name></param></command>
<command><proto><type>void</type><name>vkGetMicromapBuildSizesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureBuildTypeKHR</type><name>buildType</name></param><param>const<type>VkMicromapBuildInfoEXT</type>*<name>pBuildInfo</name></param><param><type>VkMicromapBuildSizesInfoEXT</type>*<name>pSizeInfo</name></param></command>
<command><proto><type>void</type><name>vkGetShaderModuleIdentifierEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderModule</type><name>shaderModule</name></param><param><type>VkShaderModuleIdentifierEXT</type>*<name>pIdentifier</name></param></command>
<command><proto><type>void</type><name>vkGetShaderModuleCreateInfoIdentifierEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkShaderModuleCreateInfo</type>*<name>pCreateInfo</name></param><param><type>VkShaderModuleIdentifierEXT</type>*<name>pIdentifier</name></param></command>
<command><proto><type>void</type><name>vkGetImageSubresourceLayout2</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param>const<type>VkImageSubresource2</type>*<name>pSubresource</name></param><param><type>VkSubresourceLayout2</type>*<name>pLayout</name></param></command>
<command name="vkGetImageSubresourceLayout2KHR" alias="vkGetImageSubresourceLayout2"/>
<command name="vkGetImageSubresourceLayout2EXT" alias="vkGetImageSubresourceLayout2"/>
<command><proto><type>VkResult</type><name>vkGetPipelinePropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineInfoKHR</type>*<name>pPipelineInfo</name></param><param><type>VkBaseOutStructure</type>*<name>pPipelineProperties</name></param></command>
<command><proto><type>void</type><name>vkExportMetalObjectsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExportMetalObjectsInfoEXT</type>*<name>pMetalObjectsInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindTileMemoryQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkTileMemoryBindInfoQCOM</type>*<name>pTileMemoryBindInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetFramebufferTilePropertiesQCOM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkFramebuffer</type><name>framebuffer</name></param><param><type>uint32_t</type>*<name>pPropertiesCount</name></param><param><type>VkTilePropertiesQCOM</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDynamicRenderingTilePropertiesQCOM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkRenderingInfo</type>*<name>pRenderingInfo</name></param><param><type>VkTilePropertiesQCOM</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateOpticalFlowSessionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkOpticalFlowSessionCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkOpticalFlowSessionNV</type>*<name>pSession</name></param></command>
<command><proto><type>void</type><name>vkDestroyOpticalFlowSessionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkOpticalFlowSessionNV</type><name>session</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkBindOpticalFlowSessionImageNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkOpticalFlowSessionNV</type><name>session</name></param><param><type>VkOpticalFlowSessionBindingPointNV</type><name>bindingPoint</name></param><param><type>VkImageView</type><name>view</name></param><param><type>VkImageLayout</type><name>layout</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdOpticalFlowExecuteNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkOpticalFlowSessionNV</type><name>session</name></param><param>const<type>VkOpticalFlowExecuteInfoNV</type>*<name>pExecuteInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeviceFaultInfoEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceFaultCountsEXT</type>*<name>pFaultCounts</name></param><param><type>VkDeviceFaultInfoEXT</type>*<name>pFaultInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeviceFaultReportsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint64_t</type><name>timeout</name></param><param><type>uint32_t</type>*<name>pFaultCounts</name></param><param><type>VkDeviceFaultInfoKHR</type>*<name>pFaultInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDeviceFaultDebugInfoKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceFaultDebugInfoKHR</type>*<name>pDebugInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBias2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDepthBiasInfoEXT</type>*<name>pDepthBiasInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkReleaseSwapchainImagesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkReleaseSwapchainImagesInfoKHR</type>*<name>pReleaseInfo</name></param></command>
<command name="vkReleaseSwapchainImagesEXT" alias="vkReleaseSwapchainImagesKHR"/>
<command><proto><type>void</type><name>vkGetDeviceImageSubresourceLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceImageSubresourceInfo</type>*<name>pInfo</name></param><param><type>VkSubresourceLayout2</type>*<name>pLayout</name></param></command>
<command name="vkGetDeviceImageSubresourceLayoutKHR" alias="vkGetDeviceImageSubresourceLayout"/>
<command><proto><type>VkResult</type><name>vkMapMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryMapInfo</type>*<name>pMemoryMapInfo</name></param><param><type>void</type>**<name>ppData</name></param></command>
<command name="vkMapMemory2KHR" alias="vkMapMemory2"/>
<command><proto><type>VkResult</type><name>vkUnmapMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryUnmapInfo</type>*<name>pMemoryUnmapInfo</name></param></command>
<command name="vkUnmapMemory2KHR" alias="vkUnmapMemory2"/>
<command><proto><type>VkResult</type><name>vkCreateShadersEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkShaderCreateInfoEXT</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkShaderEXT</type>*<name>pShaders</name></param></command>
<command><proto><type>void</type><name>vkDestroyShaderEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderEXT</type><name>shader</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkGetShaderBinaryDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderEXT</type><name>shader</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindShadersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>stageCount</name></param><param>const<type>VkShaderStageFlagBits</type>*<name>pStages</name></param><param>const<type>VkShaderEXT</type>*<name>pShaders</name></param></command>
<command><proto><type>VkResult</type><name>vkSetSwapchainPresentTimingQueueSizeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint32_t</type><name>size</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSwapchainTimingPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkSwapchainTimingPropertiesEXT</type>*<name>pSwapchainTimingProperties</name></param><param><type>uint64_t</type>*<name>pSwapchainTimingPropertiesCounter</name></param></command>
<command><proto><type>VkResult</type><name>vkGetSwapchainTimeDomainPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkSwapchainTimeDomainPropertiesEXT</type>*<name>pSwapchainTimeDomainProperties</name></param><param><type>uint64_t</type>*<name>pTimeDomainsCounter</name></param></command>
<command><proto><type>VkResult</type><name>vkGetPastPresentationTimingEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPastPresentationTimingInfoEXT</type>*<name>pPastPresentationTimingInfo</name></param><param><type>VkPastPresentationTimingPropertiesEXT</type>*<name>pPastPresentationTimingProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetScreenBufferPropertiesQNX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const struct<type>_screen_buffer</type>*<name>buffer</name></param><param><type>VkScreenBufferPropertiesQNX</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetExecutionGraphPipelineScratchSizeAMDX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>executionGraph</name></param><param><type>VkExecutionGraphPipelineScratchSizeAMDX</type>*<name>pSizeInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetExecutionGraphPipelineNodeIndexAMDX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>executionGraph</name></param><param>const<type>VkPipelineShaderStageNodeCreateInfoAMDX</type>*<name>pNodeInfo</name></param><param><type>uint32_t</type>*<name>pNodeIndex</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateExecutionGraphPipelinesAMDX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkExecutionGraphPipelineCreateInfoAMDX</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdInitializeGraphScratchMemoryAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipeline</type><name>executionGraph</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchGraphAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param><param>const<type>VkDispatchGraphCountInfoAMDX</type>*<name>pCountInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchGraphIndirectAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param><param>const<type>VkDispatchGraphCountInfoAMDX</type>*<name>pCountInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchGraphIndirectCountAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param><param><type>VkDeviceAddress</type><name>countInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateGpaSessionAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkGpaSessionCreateInfoAMD</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkGpaSessionAMD</type>*<name>pGpaSession</name></param></command>
<command><proto><type>void</type><name>vkDestroyGpaSessionAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkSetGpaDeviceClockModeAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaDeviceClockModeInfoAMD</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetGpaDeviceClockInfoAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaDeviceGetClockInfoAMD</type>*<name>pInfo</name></param></command>
<command tasks="action,state"><proto><type>VkResult</type><name>vkCmdBeginGpaSessionAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command tasks="action,state"><proto><type>VkResult</type><name>vkCmdEndGpaSessionAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command tasks="action,state"><proto><type>VkResult</type><name>vkCmdBeginGpaSampleAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param>const<type>VkGpaSampleBeginInfoAMD</type>*<name>pGpaSampleBeginInfo</name></param><param><type>uint32_t</type>*<name>pSampleID</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndGpaSampleAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param><type>uint32_t</type><name>sampleID</name></param></command>
<command><proto><type>VkResult</type><name>vkGetGpaSessionStatusAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command><proto><type>VkResult</type><name>vkGetGpaSessionResultsAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param><type>uint32_t</type><name>sampleID</name></param><param><type>size_t</type>*<name>pSizeInBytes</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkResetGpaSessionAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdCopyGpaSessionResultsAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorSets2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindDescriptorSetsInfo</type>*<name>pBindDescriptorSetsInfo</name></param></command>
<command name="vkCmdBindDescriptorSets2KHR" alias="vkCmdBindDescriptorSets2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushConstants2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushConstantsInfo</type>*<name>pPushConstantsInfo</name></param></command>
<command name="vkCmdPushConstants2KHR" alias="vkCmdPushConstants2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSet2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushDescriptorSetInfo</type>*<name>pPushDescriptorSetInfo</name></param></command>
<command name="vkCmdPushDescriptorSet2KHR" alias="vkCmdPushDescriptorSet2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSetWithTemplate2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushDescriptorSetWithTemplateInfo</type>*<name>pPushDescriptorSetWithTemplateInfo</name></param></command>
<command name="vkCmdPushDescriptorSetWithTemplate2KHR" alias="vkCmdPushDescriptorSetWithTemplate2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDescriptorBufferOffsets2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSetDescriptorBufferOffsetsInfoEXT</type>*<name>pSetDescriptorBufferOffsetsInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorBufferEmbeddedSamplers2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindDescriptorBufferEmbeddedSamplersInfoEXT</type>*<name>pBindDescriptorBufferEmbeddedSamplersInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkSetLatencySleepModeNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkLatencySleepModeInfoNV</type>*<name>pSleepModeInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkLatencySleepNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkLatencySleepInfoNV</type>*<name>pSleepInfo</name></param></command>
<command><proto><type>void</type><name>vkSetLatencyMarkerNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkSetLatencyMarkerInfoNV</type>*<name>pLatencyMarkerInfo</name></param></command>
<command><proto><type>void</type><name>vkGetLatencyTimingsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkGetLatencyMarkerInfoNV</type>*<name>pLatencyMarkerInfo</name></param></command>
<command><proto><type>void</type><name>vkQueueNotifyOutOfBandNV</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkOutOfBandQueueTypeInfoNV</type>*<name>pQueueTypeInfo</name></param></command>
<command><proto><type>void</type><name>vkSetLatencySleepModeLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBool32</type><name>lowLatencyMode</name></param><param><type>VkBool32</type><name>lowLatencyBoost</name></param><param><type>uint32_t</type><name>minimumIntervalUs</name></param></command>
<command><proto><type>void</type><name>vkLatencySleepLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSemaphore</type><name>signalSemaphore</name></param><param><type>uint64_t</type><name>value</name></param></command>
<command><proto><type>void</type><name>vkSetLatencyMarkerLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint64_t</type><name>frameID</name></param><param><type>uint32_t</type><name>marker</name></param></command>
<command><proto><type>void</type><name>vkGetLatencyTimingsLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>void</type>*<name>pTimings</name></param></command>
<command><proto><type>void</type><name>vkQueueNotifyOutOfBandLegacyNV</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type><name>queueType</name></param></command>
<command><proto><type>void</type><name>vkGetSleepStatusLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBool32</type>*<name>pLowLatencyMode</name></param></command>
<command><proto><type>void</type><name>vkShutdownLatencyDeviceLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRenderingAttachmentLocations</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingAttachmentLocationInfo</type>*<name>pLocationInfo</name></param></command>
<command name="vkCmdSetRenderingAttachmentLocationsKHR" alias="vkCmdSetRenderingAttachmentLocations"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRenderingInputAttachmentIndices</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingInputAttachmentIndexInfo</type>*<name>pInputAttachmentIndexInfo</name></param></command>
<command name="vkCmdSetRenderingInputAttachmentIndicesKHR" alias="vkCmdSetRenderingInputAttachmentIndices"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthClampRangeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDepthClampModeEXT</type><name>depthClampMode</name></param><param>const<type>VkDepthClampRangeEXT</type>*<name>pDepthClampRange</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryMetalHandleEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetMetalHandleInfoEXT</type>*<name>pGetMetalHandleInfo</name></param><param><type>void</type>**<name>pHandle</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryMetalHandlePropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param>const<type>void</type>*<name>pHandle</name></param><param><type>VkMemoryMetalHandlePropertiesEXT</type>*<name>pMemoryMetalHandleProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkConvertCooperativeVectorMatrixNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkConvertCooperativeVectorMatrixInfoNV</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdConvertCooperativeVectorMatrixNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkConvertCooperativeVectorMatrixInfoNV</type>*<name>pInfos</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchTileQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDispatchTileInfoQCOM</type>*<name>pDispatchTileInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBeginPerTileExecutionQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerTileBeginInfoQCOM</type>*<name>pPerTileBeginInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdEndPerTileExecutionQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerTileEndInfoQCOM</type>*<name>pPerTileEndInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateExternalComputeQueueNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkExternalComputeQueueCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkExternalComputeQueueNV</type>*<name>pExternalQueue</name></param></command>
<command><proto><type>void</type><name>vkDestroyExternalComputeQueueNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalComputeQueueNV</type><name>externalQueue</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateShaderInstrumentationARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkShaderInstrumentationCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkShaderInstrumentationARM</type>*<name>pInstrumentation</name></param></command>
<command><proto><type>void</type><name>vkDestroyShaderInstrumentationARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginShaderInstrumentationARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndShaderInstrumentationARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command><proto><type>VkResult</type><name>vkGetShaderInstrumentationValuesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param><param><type>uint32_t</type>*<name>pMetricBlockCount</name></param><param><type>void</type>*<name>pMetricValues</name></param><param><type>VkShaderInstrumentationValuesFlagsARM</type><name>flags</name></param></command>
<command><proto><type>void</type><name>vkClearShaderInstrumentationMetricsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateTensorARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkTensorARM</type>*<name>pTensor</name></param></command>
<command><proto><type>void</type><name>vkDestroyTensorARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkTensorARM</type><name>tensor</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateTensorViewARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorViewCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkTensorViewARM</type>*<name>pView</name></param></command>
<command><proto><type>void</type><name>vkDestroyTensorViewARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkTensorViewARM</type><name>tensorView</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>void</type><name>vkGetTensorMemoryRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorMemoryRequirementsInfoARM</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkBindTensorMemoryARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindTensorMemoryInfoARM</type>*<name>pBindInfos</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceTensorMemoryRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceTensorMemoryRequirementsARM</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyTensorARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyTensorInfoARM</type>*<name>pCopyTensorInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetTensorOpaqueCaptureDescriptorDataARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorCaptureDescriptorDataInfoARM</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkGetTensorViewOpaqueCaptureDescriptorDataARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorViewCaptureDescriptorDataInfoARM</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateDataGraphPipelinesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkDataGraphPipelineCreateInfoARM</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateDataGraphPipelineSessionARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineSessionCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDataGraphPipelineSessionARM</type>*<name>pSession</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDataGraphPipelineSessionBindPointRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineSessionBindPointRequirementsInfoARM</type>*<name>pInfo</name></param><param><type>uint32_t</type>*<name>pBindPointRequirementCount</name></param><param><type>VkDataGraphPipelineSessionBindPointRequirementARM</type>*<name>pBindPointRequirements</name></param></command>
<command><proto><type>void</type><name>vkGetDataGraphPipelineSessionMemoryRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineSessionMemoryRequirementsInfoARM</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command><proto><type>VkResult</type><name>vkBindDataGraphPipelineSessionMemoryARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindDataGraphPipelineSessionMemoryInfoARM</type>*<name>pBindInfos</name></param></command>
<command><proto><type>void</type><name>vkDestroyDataGraphPipelineSessionARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDataGraphPipelineSessionARM</type><name>session</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchDataGraphARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDataGraphPipelineSessionARM</type><name>session</name></param><param>const<type>VkDataGraphPipelineDispatchInfoARM</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDataGraphPipelineAvailablePropertiesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineInfoARM</type>*<name>pPipelineInfo</name></param><param><type>uint32_t</type>*<name>pPropertiesCount</name></param><param><type>VkDataGraphPipelinePropertyARM</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetDataGraphPipelinePropertiesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineInfoARM</type>*<name>pPipelineInfo</name></param><param><type>uint32_t</type><name>propertiesCount</name></param><param><type>VkDataGraphPipelinePropertyQueryResultARM</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetNativeBufferPropertiesOHOS</name></proto><param><type>VkDevice</type><name>device</name></param><param>const struct<type>OH_NativeBuffer</type>*<name>buffer</name></param><param><type>VkNativeBufferPropertiesOHOS</type>*<name>pProperties</name></param></command>
<command><proto><type>VkResult</type><name>vkGetMemoryNativeBufferOHOS</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetNativeBufferInfoOHOS</type>*<name>pInfo</name></param><param>struct<type>OH_NativeBuffer</type>**<name>pBuffer</name></param></command>
<command><proto><type>VkResult</type><name>vkQueueSetPerfHintQCOM</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkPerfHintInfoQCOM</type>*<name>pPerfHintInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetComputeOccupancyPriorityNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkComputeOccupancyPriorityParametersNV</type>*<name>pParameters</name></param></command>
<command><proto><type>VkResult</type><name>vkWriteSamplerDescriptorsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>samplerCount</name></param><param>const<type>VkSamplerCreateInfo</type>*<name>pSamplers</name></param><param>const<type>VkHostAddressRangeEXT</type>*<name>pDescriptors</name></param></command>
<command><proto><type>VkResult</type><name>vkWriteResourceDescriptorsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>resourceCount</name></param><param>const<type>VkResourceDescriptorInfoEXT</type>*<name>pResources</name></param><param>const<type>VkHostAddressRangeEXT</type>*<name>pDescriptors</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindSamplerHeapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindHeapInfoEXT</type>*<name>pBindInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindResourceHeapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindHeapInfoEXT</type>*<name>pBindInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDataEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushDataInfoEXT</type>*<name>pPushDataInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkRegisterCustomBorderColorEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerCustomBorderColorCreateInfoEXT</type>*<name>pBorderColor</name></param><param><type>VkBool32</type><name>requestIndex</name></param><param><type>uint32_t</type>*<name>pIndex</name></param></command>
<command><proto><type>void</type><name>vkUnregisterCustomBorderColorEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>index</name></param></command>
<command><proto><type>VkResult</type><name>vkGetImageOpaqueCaptureDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>imageCount</name></param><param>const<type>VkImage</type>*<name>pImages</name></param><param><type>VkHostAddressRangeEXT</type>*<name>pDatas</name></param></command>
<command><proto><type>VkResult</type><name>vkGetTensorOpaqueCaptureDataARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>tensorCount</name></param><param>const<type>VkTensorARM</type>*<name>pTensors</name></param><param><type>VkHostAddressRangeEXT</type>*<name>pDatas</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyDeviceMemoryInfoKHR</type>*<name>pCopyMemoryInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToImageKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyDeviceMemoryImageInfoKHR</type>*<name>pCopyMemoryInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImageToMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyDeviceMemoryImageInfoKHR</type>*<name>pCopyMemoryInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdUpdateMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDeviceAddressRangeKHR</type>*<name>pDstRange</name></param><param><type>VkAddressCommandFlagsKHR</type><name>dstFlags</name></param><param><type>VkDeviceSize</type><name>dataSize</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdFillMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDeviceAddressRangeKHR</type>*<name>pDstRange</name></param><param><type>VkAddressCommandFlagsKHR</type><name>dstFlags</name></param><param><type>uint32_t</type><name>data</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyQueryPoolResultsToMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param><param>const<type>VkStridedDeviceAddressRangeKHR</type>*<name>pDstRange</name></param><param><type>VkAddressCommandFlagsKHR</type><name>dstFlags</name></param><param><type>VkQueryResultFlags</type><name>queryResultFlags</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginConditionalRendering2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkConditionalRenderingBeginInfo2EXT</type>*<name>pConditionalRenderingBegin</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindTransformFeedbackBuffers2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pBindingInfos</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBeginTransformFeedback2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterRange</name></param><param><type>uint32_t</type><name>counterRangeCount</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pCounterInfos</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdEndTransformFeedback2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterRange</name></param><param><type>uint32_t</type><name>counterRangeCount</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pCounterInfos</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectByteCount2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pCounterInfo</name></param><param><type>uint32_t</type><name>counterOffset</name></param><param><type>uint32_t</type><name>vertexStride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteMarkerToMemoryAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkMemoryMarkerInfoAMD</type>*<name>pInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindIndexBuffer3KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindIndexBuffer3InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindVertexBuffers3KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBindVertexBuffer3InfoKHR</type>*<name>pBindingInfos</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectCount2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirectCount2InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirectCount2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirectCount2InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirect2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectCount2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirectCount2InfoKHR</type>*<name>pInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDispatchIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateAccelerationStructure2KHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCreateInfo2KHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructure</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDispatchParametersARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDispatchParametersARM</type>*<name>pDispatchParameters</name></param></command>
</commands>
<formats>
<format name="VK_FORMAT_R4G4_UNORM_PACK8" blockSize="1"><component name="R" bits="4"/><component name="G" bits="4"/></format>
<format name="VK_FORMAT_R4G4B4A4_UNORM_PACK16" blockSize="2"><component name="R" bits="4"/><component name="G" bits="4"/><component name="B" bits="4"/><component name="A" bits="4"/></format>
<format name="VK_FORMAT_B4G4R4A4_UNORM_PACK16" blockSize="2"><component name="B" bits="4"/><component name="G" bits="4"/><component name="R" bits="4"/><component name="A" bits="4"/></format>
<format name="VK_FORMAT_R5G6B5_UNORM_PACK16" blockSize="2"><component name="R" bits="5"/><component name="G" bits="6"/><component name="B" bits="5"/></format>
<format name="VK_FORMAT_B5G6R5_UNORM_PACK16" blockSize="2"><component name="B" bits="5"/><component name="G" bits="6"/><component name="R" bits="5"/></format>
<format name="VK_FORMAT_R5G5B5A1_UNORM_PACK16" blockSize="2"><component name="R" bits="5"/><component name="G" bits="5"/><component name="B" bits="5"/><component name="A" bits="1"/></format>
<format name="VK_FORMAT_B5G5R5A1_UNORM_PACK16" blockSize="2"><component name="B" bits="5"/><component name="G" bits="5"/><component name="R" bits="5"/><component name="A" bits="1"/></format>
<format name="VK_FORMAT_A1R5G5B5_UNORM_PACK16" blockSize="2"><component name="A" bits="1"/><component name="R" bits="5"/><component name="G" bits="5"/><component name="B" bits="5"/></format>
<format name="VK_FORMAT_A1B5G5R5_UNORM_PACK16" blockSize="2"><component name="A" bits="1"/><component name="B" bits="5"/><component name="G" bits="5"/><component name="R" bits="5"/></format>
<format name="VK_FORMAT_A8_UNORM" blockSize="1"><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8_UNORM" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_SNORM" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_USCALED" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_SSCALED" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_UINT" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_SINT" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_SRGB" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8G8_UNORM" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8_SNORM" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8_USCALED" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8_SSCALED" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8_UINT" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8_SINT" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8_SRGB" blockSize="2"><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_UNORM" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_SNORM" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_USCALED" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_SSCALED" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_UINT" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_SINT" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8_SRGB" blockSize="3"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_UNORM" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_SNORM" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_USCALED" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_SSCALED" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_UINT" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_SINT" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8_SRGB" blockSize="3"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_UNORM" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_SNORM" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_USCALED" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_SSCALED" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_UINT" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_SINT" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_R8G8B8A8_SRGB" blockSize="4"><component name="R" bits="8"/><component name="G" bits="8"/><component name="B" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_UNORM" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_SNORM" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_USCALED" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_SSCALED" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_UINT" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_SINT" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8A8_SRGB" blockSize="4"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="A" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_UNORM_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_SNORM_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_USCALED_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_SSCALED_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_UINT_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_SINT_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A8B8G8R8_SRGB_PACK32" blockSize="4"><component name="A" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_A2R10G10B10_UNORM_PACK32" blockSize="4"><component name="A" bits="2"/><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/></format>
<format name="VK_FORMAT_A2R10G10B10_SNORM_PACK32" blockSize="4"><component name="A" bits="2"/><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/></format>
<format name="VK_FORMAT_A2R10G10B10_USCALED_PACK32" blockSize="4"><component name="A" bits="2"/><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/></format>
<format name="VK_FORMAT_A2R10G10B10_SSCALED_PACK32" blockSize="4"><component name="A" bits="2"/><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/></format>
<format name="VK_FORMAT_A2R10G10B10_UINT_PACK32" blockSize="4"><component name="A" bits="2"/><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/></format>
<format name="VK_FORMAT_A2R10G10B10_SINT_PACK32" blockSize="4"><component name="A" bits="2"/><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/></format>
<format name="VK_FORMAT_A2B10G10R10_UNORM_PACK32" blockSize="4"><component name="A" bits="2"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_A2B10G10R10_SNORM_PACK32" blockSize="4"><component name="A" bits="2"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_A2B10G10R10_USCALED_PACK32" blockSize="4"><component name="A" bits="2"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_A2B10G10R10_SSCALED_PACK32" blockSize="4"><component name="A" bits="2"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_A2B10G10R10_UINT_PACK32" blockSize="4"><component name="A" bits="2"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_A2B10G10R10_SINT_PACK32" blockSize="4"><component name="A" bits="2"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_R16_UNORM" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16_SNORM" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16_USCALED" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16_SSCALED" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16_UINT" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16_SINT" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16_SFLOAT" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R16G16_UNORM" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16_SNORM" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16_USCALED" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16_SSCALED" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16_UINT" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16_SINT" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16_SFLOAT" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_UNORM" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_SNORM" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_USCALED" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_SSCALED" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_UINT" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_SINT" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16_SFLOAT" blockSize="6"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_UNORM" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_SNORM" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_USCALED" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_SSCALED" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_UINT" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_SINT" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R16G16B16A16_SFLOAT" blockSize="8"><component name="R" bits="16"/><component name="G" bits="16"/><component name="B" bits="16"/><component name="A" bits="16"/></format>
<format name="VK_FORMAT_R32_UINT" blockSize="4"><component name="R" bits="32"/></format>
<format name="VK_FORMAT_R32_SINT" blockSize="4"><component name="R" bits="32"/></format>
<format name="VK_FORMAT_R32_SFLOAT" blockSize="4"><component name="R" bits="32"/></format>
<format name="VK_FORMAT_R32G32_UINT" blockSize="8"><component name="R" bits="32"/><component name="G" bits="32"/></format>
<format name="VK_FORMAT_R32G32_SINT" blockSize="8"><component name="R" bits="32"/><component name="G" bits="32"/></format>
<format name="VK_FORMAT_R32G32_SFLOAT" blockSize="8"><component name="R" bits="32"/><component name="G" bits="32"/></format>
<format name="VK_FORMAT_R32G32B32_UINT" blockSize="12"><component name="R" bits="32"/><component name="G" bits="32"/><component name="B" bits="32"/></format>
<format name="VK_FORMAT_R32G32B32_SINT" blockSize="12"><component name="R" bits="32"/><component name="G" bits="32"/><component name="B" bits="32"/></format>
<format name="VK_FORMAT_R32G32B32_SFLOAT" blockSize="12"><component name="R" bits="32"/><component name="G" bits="32"/><component name="B" bits="32"/></format>
<format name="VK_FORMAT_R32G32B32A32_UINT" blockSize="16"><component name="R" bits="32"/><component name="G" bits="32"/><component name="B" bits="32"/><component name="A" bits="32"/></format>
<format name="VK_FORMAT_R32G32B32A32_SINT" blockSize="16"><component name="R" bits="32"/><component name="G" bits="32"/><component name="B" bits="32"/><component name="A" bits="32"/></format>
<format name="VK_FORMAT_R32G32B32A32_SFLOAT" blockSize="16"><component name="R" bits="32"/><component name="G" bits="32"/><component name="B" bits="32"/><component name="A" bits="32"/></format>
<format name="VK_FORMAT_R64_UINT" blockSize="8"><component name="R" bits="64"/></format>
<format name="VK_FORMAT_R64_SINT" blockSize="8"><component name="R" bits="64"/></format>
<format name="VK_FORMAT_R64_SFLOAT" blockSize="8"><component name="R" bits="64"/></format>
<format name="VK_FORMAT_R64G64_UINT" blockSize="16"><component name="R" bits="64"/><component name="G" bits="64"/></format>
<format name="VK_FORMAT_R64G64_SINT" blockSize="16"><component name="R" bits="64"/><component name="G" bits="64"/></format>
<format name="VK_FORMAT_R64G64_SFLOAT" blockSize="16"><component name="R" bits="64"/><component name="G" bits="64"/></format>
<format name="VK_FORMAT_R64G64B64_UINT" blockSize="24"><component name="R" bits="64"/><component name="G" bits="64"/><component name="B" bits="64"/></format>
<format name="VK_FORMAT_R64G64B64_SINT" blockSize="24"><component name="R" bits="64"/><component name="G" bits="64"/><component name="B" bits="64"/></format>
<format name="VK_FORMAT_R64G64B64_SFLOAT" blockSize="24"><component name="R" bits="64"/><component name="G" bits="64"/><component name="B" bits="64"/></format>
<format name="VK_FORMAT_R64G64B64A64_UINT" blockSize="32"><component name="R" bits="64"/><component name="G" bits="64"/><component name="B" bits="64"/><component name="A" bits="64"/></format>
<format name="VK_FORMAT_R64G64B64A64_SINT" blockSize="32"><component name="R" bits="64"/><component name="G" bits="64"/><component name="B" bits="64"/><component name="A" bits="64"/></format>
<format name="VK_FORMAT_R64G64B64A64_SFLOAT" blockSize="32"><component name="R" bits="64"/><component name="G" bits="64"/><component name="B" bits="64"/><component name="A" bits="64"/></format>
<format name="VK_FORMAT_B10G11R11_UFLOAT_PACK32" blockSize="4"><component name="B" bits="10"/><component name="G" bits="11"/><component name="R" bits="11"/></format>
<format name="VK_FORMAT_E5B9G9R9_UFLOAT_PACK32" blockSize="4"><component name="B" bits="9"/><component name="G" bits="9"/><component name="R" bits="9"/></format>
<format name="VK_FORMAT_D16_UNORM" blockSize="2"><component name="D" bits="16"/></format>
<format name="VK_FORMAT_X8_D24_UNORM_PACK32" blockSize="4"><component name="D" bits="24"/></format>
<format name="VK_FORMAT_D32_SFLOAT" blockSize="4"><component name="D" bits="32"/></format>
<format name="VK_FORMAT_S8_UINT" blockSize="1"><component name="S" bits="8"/></format>
<format name="VK_FORMAT_D16_UNORM_S8_UINT" blockSize="3"><component name="D" bits="16"/><component name="S" bits="8"/></format>
<format name="VK_FORMAT_D24_UNORM_S8_UINT" blockSize="4"><component name="D" bits="24"/><component name="S" bits="8"/></format>
<format name="VK_FORMAT_D32_SFLOAT_S8_UINT" blockSize="5"><component name="D" bits="32"/><component name="S" bits="8"/></format>
<format name="VK_FORMAT_BC1_RGB_UNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/></format>
<format name="VK_FORMAT_BC1_RGB_SRGB_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/></format>
<format name="VK_FORMAT_BC1_RGBA_UNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC1_RGBA_SRGB_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC2_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC2_SRGB_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC3_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC3_SRGB_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC4_UNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/></format>
<format name="VK_FORMAT_BC4_SNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/></format>
<format name="VK_FORMAT_BC5_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/></format>
<format name="VK_FORMAT_BC5_SNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/></format>
<format name="VK_FORMAT_BC6H_UFLOAT_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/></format>
<format name="VK_FORMAT_BC6H_SFLOAT_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/></format>
<format name="VK_FORMAT_BC7_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_BC7_SRGB_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ETC2_R8G8B8_UNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/></format>
<format name="VK_FORMAT_ETC2_R8G8B8_SRGB_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/></format>
<format name="VK_FORMAT_ETC2_R8G8B8A1_UNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ETC2_R8G8B8A1_SRGB_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ETC2_R8G8B8A8_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ETC2_R8G8B8A8_SRGB_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_EAC_R11_UNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="11"/></format>
<format name="VK_FORMAT_EAC_R11_SNORM_BLOCK" blockSize="8" blockExtent="4,4,1"><component name="R" bits="11"/></format>
<format name="VK_FORMAT_EAC_R11G11_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="11"/><component name="G" bits="11"/></format>
<format name="VK_FORMAT_EAC_R11G11_SNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="11"/><component name="G" bits="11"/></format>
<format name="VK_FORMAT_ASTC_4x4_UNORM_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4_SRGB_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x4_UNORM_BLOCK" blockSize="16" blockExtent="5,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x4_SRGB_BLOCK" blockSize="16" blockExtent="5,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5_UNORM_BLOCK" blockSize="16" blockExtent="5,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5_SRGB_BLOCK" blockSize="16" blockExtent="5,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x5_UNORM_BLOCK" blockSize="16" blockExtent="6,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x5_SRGB_BLOCK" blockSize="16" blockExtent="6,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6_UNORM_BLOCK" blockSize="16" blockExtent="6,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6_SRGB_BLOCK" blockSize="16" blockExtent="6,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x5_UNORM_BLOCK" blockSize="16" blockExtent="8,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x5_SRGB_BLOCK" blockSize="16" blockExtent="8,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x6_UNORM_BLOCK" blockSize="16" blockExtent="8,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x6_SRGB_BLOCK" blockSize="16" blockExtent="8,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x8_UNORM_BLOCK" blockSize="16" blockExtent="8,8,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x8_SRGB_BLOCK" blockSize="16" blockExtent="8,8,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x5_UNORM_BLOCK" blockSize="16" blockExtent="10,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x5_SRGB_BLOCK" blockSize="16" blockExtent="10,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x6_UNORM_BLOCK" blockSize="16" blockExtent="10,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x6_SRGB_BLOCK" blockSize="16" blockExtent="10,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x8_UNORM_BLOCK" blockSize="16" blockExtent="10,8,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x8_SRGB_BLOCK" blockSize="16" blockExtent="10,8,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x10_UNORM_BLOCK" blockSize="16" blockExtent="10,10,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x10_SRGB_BLOCK" blockSize="16" blockExtent="10,10,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_12x10_UNORM_BLOCK" blockSize="16" blockExtent="12,10,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_12x10_SRGB_BLOCK" blockSize="16" blockExtent="12,10,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_12x12_UNORM_BLOCK" blockSize="16" blockExtent="12,12,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_12x12_SRGB_BLOCK" blockSize="16" blockExtent="12,12,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_G8B8G8R8_422_UNORM" blockSize="4" blockExtent="2,1,1"><component name="G" bits="8"/><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/></format>
<format name="VK_FORMAT_B8G8R8G8_422_UNORM" blockSize="4" blockExtent="2,1,1"><component name="B" bits="8"/><component name="G" bits="8"/><component name="R" bits="8"/><component name="G" bits="8"/></format>
<format name="VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM" blockSize="3"><component name="G" bits="8"/><component name="B" bits="8"/><component name="R" bits="8"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R8_UNORM"/></format>
<format name="VK_FORMAT_G8_B8R8_2PLANE_420_UNORM" blockSize="3"><component name="G" bits="8"/><component name="B" bits="8"/><component name="R" bits="8"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R8G8_UNORM"/></format>
<format name="VK_FORMAT_G8_B8_R8_3PLANE_422_UNORM" blockSize="3"><component name="G" bits="8"/><component name="B" bits="8"/><component name="R" bits="8"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/></format>
<format name="VK_FORMAT_G8_B8R8_2PLANE_422_UNORM" blockSize="3"><component name="G" bits="8"/><component name="B" bits="8"/><component name="R" bits="8"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R8G8_UNORM"/></format>
<format name="VK_FORMAT_G8_B8_R8_3PLANE_444_UNORM" blockSize="3"><component name="G" bits="8"/><component name="B" bits="8"/><component name="R" bits="8"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/></format>
<format name="VK_FORMAT_R10X6_UNORM_PACK16" blockSize="2"><component name="R" bits="10"/></format>
<format name="VK_FORMAT_R10X6G10X6_UNORM_2PACK16" blockSize="4"><component name="R" bits="10"/><component name="G" bits="10"/></format>
<format name="VK_FORMAT_R10X6G10X6B10X6A10X6_UNORM_4PACK16" blockSize="8"><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/><component name="A" bits="10"/></format>
<format name="VK_FORMAT_G10X6B10X6G10X6R10X6_422_UNORM_4PACK16" blockSize="8" blockExtent="2,1,1"><component name="G" bits="10"/><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/></format>
<format name="VK_FORMAT_B10X6G10X6R10X6G10X6_422_UNORM_4PACK16" blockSize="8" blockExtent="2,1,1"><component name="B" bits="10"/><component name="G" bits="10"/><component name="R" bits="10"/><component name="G" bits="10"/></format>
<format name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_420_UNORM_3PACK16" blockSize="6"><component name="G" bits="10"/><component name="B" bits="10"/><component name="R" bits="10"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/></format>
<format name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_420_UNORM_3PACK16" blockSize="6"><component name="G" bits="10"/><component name="B" bits="10"/><component name="R" bits="10"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/></format>
<format name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_422_UNORM_3PACK16" blockSize="6"><component name="G" bits="10"/><component name="B" bits="10"/><component name="R" bits="10"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/></format>
<format name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_422_UNORM_3PACK16" blockSize="6"><component name="G" bits="10"/><component name="B" bits="10"/><component name="R" bits="10"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/></format>
<format name="VK_FORMAT_G10X6_B10X6_R10X6_3PLANE_444_UNORM_3PACK16" blockSize="6"><component name="G" bits="10"/><component name="B" bits="10"/><component name="R" bits="10"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/></format>
<format name="VK_FORMAT_R12X4_UNORM_PACK16" blockSize="2"><component name="R" bits="12"/></format>
<format name="VK_FORMAT_R12X4G12X4_UNORM_2PACK16" blockSize="4"><component name="R" bits="12"/><component name="G" bits="12"/></format>
<format name="VK_FORMAT_R12X4G12X4B12X4A12X4_UNORM_4PACK16" blockSize="8"><component name="R" bits="12"/><component name="G" bits="12"/><component name="B" bits="12"/><component name="A" bits="12"/></format>
<format name="VK_FORMAT_G12X4B12X4G12X4R12X4_422_UNORM_4PACK16" blockSize="8" blockExtent="2,1,1"><component name="G" bits="12"/><component name="B" bits="12"/><component name="G" bits="12"/><component name="R" bits="12"/></format>
<format name="VK_FORMAT_B12X4G12X4R12X4G12X4_422_UNORM_4PACK16" blockSize="8" blockExtent="2,1,1"><component name="B" bits="12"/><component name="G" bits="12"/><component name="R" bits="12"/><component name="G" bits="12"/></format>
<format name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_420_UNORM_3PACK16" blockSize="6"><component name="G" bits="12"/><component name="B" bits="12"/><component name="R" bits="12"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/></format>
<format name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_420_UNORM_3PACK16" blockSize="6"><component name="G" bits="12"/><component name="B" bits="12"/><component name="R" bits="12"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/></format>
<format name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_422_UNORM_3PACK16" blockSize="6"><component name="G" bits="12"/><component name="B" bits="12"/><component name="R" bits="12"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/></format>
<format name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_422_UNORM_3PACK16" blockSize="6"><component name="G" bits="12"/><component name="B" bits="12"/><component name="R" bits="12"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/></format>
<format name="VK_FORMAT_G12X4_B12X4_R12X4_3PLANE_444_UNORM_3PACK16" blockSize="6"><component name="G" bits="12"/><component name="B" bits="12"/><component name="R" bits="12"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/></format>
<format name="VK_FORMAT_G16B16G16R16_422_UNORM" blockSize="8" blockExtent="2,1,1"><component name="G" bits="16"/><component name="B" bits="16"/><component name="G" bits="16"/><component name="R" bits="16"/></format>
<format name="VK_FORMAT_B16G16R16G16_422_UNORM" blockSize="8" blockExtent="2,1,1"><component name="B" bits="16"/><component name="G" bits="16"/><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_G16_B16_R16_3PLANE_420_UNORM" blockSize="6"><component name="G" bits="16"/><component name="B" bits="16"/><component name="R" bits="16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R16_UNORM"/></format>
<format name="VK_FORMAT_G16_B16R16_2PLANE_420_UNORM" blockSize="6"><component name="G" bits="16"/><component name="B" bits="16"/><component name="R" bits="16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R16G16_UNORM"/></format>
<format name="VK_FORMAT_G16_B16_R16_3PLANE_422_UNORM" blockSize="6"><component name="G" bits="16"/><component name="B" bits="16"/><component name="R" bits="16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/></format>
<format name="VK_FORMAT_G16_B16R16_2PLANE_422_UNORM" blockSize="6"><component name="G" bits="16"/><component name="B" bits="16"/><component name="R" bits="16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R16G16_UNORM"/></format>
<format name="VK_FORMAT_G16_B16_R16_3PLANE_444_UNORM" blockSize="6"><component name="G" bits="16"/><component name="B" bits="16"/><component name="R" bits="16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/></format>
<format name="VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG" blockSize="8" blockExtent="8,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC1_4BPP_UNORM_BLOCK_IMG" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC2_2BPP_UNORM_BLOCK_IMG" blockSize="8" blockExtent="8,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC2_4BPP_UNORM_BLOCK_IMG" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC1_2BPP_SRGB_BLOCK_IMG" blockSize="8" blockExtent="8,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC1_4BPP_SRGB_BLOCK_IMG" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC2_2BPP_SRGB_BLOCK_IMG" blockSize="8" blockExtent="8,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_PVRTC2_4BPP_SRGB_BLOCK_IMG" blockSize="8" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4_SFLOAT_BLOCK" blockSize="16" blockExtent="4,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x4_SFLOAT_BLOCK" blockSize="16" blockExtent="5,4,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5_SFLOAT_BLOCK" blockSize="16" blockExtent="5,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x5_SFLOAT_BLOCK" blockSize="16" blockExtent="6,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6_SFLOAT_BLOCK" blockSize="16" blockExtent="6,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x5_SFLOAT_BLOCK" blockSize="16" blockExtent="8,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x6_SFLOAT_BLOCK" blockSize="16" blockExtent="8,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_8x8_SFLOAT_BLOCK" blockSize="16" blockExtent="8,8,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x5_SFLOAT_BLOCK" blockSize="16" blockExtent="10,5,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x6_SFLOAT_BLOCK" blockSize="16" blockExtent="10,6,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x8_SFLOAT_BLOCK" blockSize="16" blockExtent="10,8,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_10x10_SFLOAT_BLOCK" blockSize="16" blockExtent="10,10,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_12x10_SFLOAT_BLOCK" blockSize="16" blockExtent="12,10,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_12x12_SFLOAT_BLOCK" blockSize="16" blockExtent="12,12,1"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_3x3x3_UNORM_BLOCK_EXT" blockSize="16" blockExtent="3,3,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_3x3x3_SRGB_BLOCK_EXT" blockSize="16" blockExtent="3,3,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_3x3x3_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="3,3,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x3x3_UNORM_BLOCK_EXT" blockSize="16" blockExtent="4,3,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x3x3_SRGB_BLOCK_EXT" blockSize="16" blockExtent="4,3,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x3x3_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="4,3,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4x3_UNORM_BLOCK_EXT" blockSize="16" blockExtent="4,4,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4x3_SRGB_BLOCK_EXT" blockSize="16" blockExtent="4,4,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4x3_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="4,4,3"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT" blockSize="16" blockExtent="4,4,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4x4_SRGB_BLOCK_EXT" blockSize="16" blockExtent="4,4,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_4x4x4_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="4,4,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x4x4_UNORM_BLOCK_EXT" blockSize="16" blockExtent="5,4,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x4x4_SRGB_BLOCK_EXT" blockSize="16" blockExtent="5,4,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x4x4_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="5,4,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5x4_UNORM_BLOCK_EXT" blockSize="16" blockExtent="5,5,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5x4_SRGB_BLOCK_EXT" blockSize="16" blockExtent="5,5,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5x4_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="5,5,4"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5x5_UNORM_BLOCK_EXT" blockSize="16" blockExtent="5,5,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5x5_SRGB_BLOCK_EXT" blockSize="16" blockExtent="5,5,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_5x5x5_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="5,5,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x5x5_UNORM_BLOCK_EXT" blockSize="16" blockExtent="6,5,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x5x5_SRGB_BLOCK_EXT" blockSize="16" blockExtent="6,5,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x5x5_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="6,5,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6x5_UNORM_BLOCK_EXT" blockSize="16" blockExtent="6,6,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6x5_SRGB_BLOCK_EXT" blockSize="16" blockExtent="6,6,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6x5_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="6,6,5"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6x6_UNORM_BLOCK_EXT" blockSize="16" blockExtent="6,6,6"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6x6_SRGB_BLOCK_EXT" blockSize="16" blockExtent="6,6,6"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_ASTC_6x6x6_SFLOAT_BLOCK_EXT" blockSize="16" blockExtent="6,6,6"><component name="R" bits="compressed"/><component name="G" bits="compressed"/><component name="B" bits="compressed"/><component name="A" bits="compressed"/></format>
<format name="VK_FORMAT_G8_B8R8_2PLANE_444_UNORM" blockSize="3"><component name="G" bits="8"/><component name="B" bits="8"/><component name="R" bits="8"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8_UNORM"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R8G8_UNORM"/></format>
<format name="VK_FORMAT_G10X6_B10X6R10X6_2PLANE_444_UNORM_3PACK16" blockSize="6"><component name="G" bits="10"/><component name="B" bits="10"/><component name="R" bits="10"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6_UNORM_PACK16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R10X6G10X6_UNORM_2PACK16"/></format>
<format name="VK_FORMAT_G12X4_B12X4R12X4_2PLANE_444_UNORM_3PACK16" blockSize="6"><component name="G" bits="12"/><component name="B" bits="12"/><component name="R" bits="12"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4_UNORM_PACK16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R12X4G12X4_UNORM_2PACK16"/></format>
<format name="VK_FORMAT_G16_B16R16_2PLANE_444_UNORM" blockSize="6"><component name="G" bits="16"/><component name="B" bits="16"/><component name="R" bits="16"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16_UNORM"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R16G16_UNORM"/></format>
<format name="VK_FORMAT_A4R4G4B4_UNORM_PACK16" blockSize="2"><component name="A" bits="4"/><component name="R" bits="4"/><component name="G" bits="4"/><component name="B" bits="4"/></format>
<format name="VK_FORMAT_A4B4G4R4_UNORM_PACK16" blockSize="2"><component name="A" bits="4"/><component name="B" bits="4"/><component name="G" bits="4"/><component name="R" bits="4"/></format>
<format name="VK_FORMAT_R16G16_SFIXED5_NV" blockSize="4"><component name="R" bits="16"/><component name="G" bits="16"/></format>
<format name="VK_FORMAT_R10X6_UINT_PACK16_ARM" blockSize="2"><component name="R" bits="10"/></format>
<format name="VK_FORMAT_R10X6G10X6_UINT_2PACK16_ARM" blockSize="4"><component name="R" bits="10"/><component name="G" bits="10"/></format>
<format name="VK_FORMAT_R10X6G10X6B10X6A10X6_UINT_4PACK16_ARM" blockSize="8"><component name="R" bits="10"/><component name="G" bits="10"/><component name="B" bits="10"/><component name="A" bits="10"/></format>
<format name="VK_FORMAT_R12X4_UINT_PACK16_ARM" blockSize="2"><component name="R" bits="12"/></format>
<format name="VK_FORMAT_R12X4G12X4_UINT_2PACK16_ARM" blockSize="4"><component name="R" bits="12"/><component name="G" bits="12"/></format>
<format name="VK_FORMAT_R12X4G12X4B12X4A12X4_UINT_4PACK16_ARM" blockSize="8"><component name="R" bits="12"/><component name="G" bits="12"/><component name="B" bits="12"/><component name="A" bits="12"/></format>
<format name="VK_FORMAT_R14X2_UINT_PACK16_ARM" blockSize="2"><component name="R" bits="14"/></format>
<format name="VK_FORMAT_R14X2G14X2_UINT_2PACK16_ARM" blockSize="4"><component name="R" bits="14"/><component name="G" bits="14"/></format>
<format name="VK_FORMAT_R14X2G14X2B14X2A14X2_UINT_4PACK16_ARM" blockSize="8"><component name="R" bits="14"/><component name="G" bits="14"/><component name="B" bits="14"/><component name="A" bits="14"/></format>
<format name="VK_FORMAT_R14X2_UNORM_PACK16_ARM" blockSize="2"><component name="R" bits="14"/></format>
<format name="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM" blockSize="4"><component name="R" bits="14"/><component name="G" bits="14"/></format>
<format name="VK_FORMAT_R14X2G14X2B14X2A14X2_UNORM_4PACK16_ARM" blockSize="8"><component name="R" bits="14"/><component name="G" bits="14"/><component name="B" bits="14"/><component name="A" bits="14"/></format>
<format name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_420_UNORM_3PACK16_ARM" blockSize="6"><component name="G" bits="14"/><component name="B" bits="14"/><component name="R" bits="14"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R14X2_UNORM_PACK16_ARM"/><plane widthDivisor="2" heightDivisor="2" compatible="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM"/></format>
<format name="VK_FORMAT_G14X2_B14X2R14X2_2PLANE_422_UNORM_3PACK16_ARM" blockSize="6"><component name="G" bits="14"/><component name="B" bits="14"/><component name="R" bits="14"/><plane widthDivisor="1" heightDivisor="1" compatible="VK_FORMAT_R14X2_UNORM_PACK16_ARM"/><plane widthDivisor="2" heightDivisor="1" compatible="VK_FORMAT_R14X2G14X2_UNORM_2PACK16_ARM"/></format>
<format name="VK_FORMAT_R8_BOOL_ARM" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM" blockSize="2"><component name="R" bits="16"/></format>
<format name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM" blockSize="1"><component name="R" bits="8"/></format>
<format name="VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM" blockSize="1"><component name="R" bits="8"/></format>
</formats>
<sync>
<syncstage name="VK_PIPELINE_STAGE_2_NONE" alias="VK_PIPELINE_STAGE_NONE"></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_TOP_OF_PIPE_BIT" alias="VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT"></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT" alias="VK_PIPELINE_STAGE_DRAW_INDIRECT_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT" alias="VK_PIPELINE_STAGE_VERTEX_INPUT_BIT"><syncsupport/><syncequivalent stage="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT,VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT" alias="VK_PIPELINE_STAGE_VERTEX_SHADER_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT" alias="VK_PIPELINE_STAGE_TESSELLATION_CONTROL_SHADER_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT" alias="VK_PIPELINE_STAGE_TESSELLATION_EVALUATION_SHADER_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT" alias="VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT" alias="VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT" alias="VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT" alias="VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT" alias="VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT" alias="VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT" alias="VK_PIPELINE_STAGE_TRANSFER_BIT"><syncsupport/><syncequivalent stage="VK_PIPELINE_STAGE_2_COPY_BIT,VK_PIPELINE_STAGE_2_BLIT_BIT,VK_PIPELINE_STAGE_2_RESOLVE_BIT,VK_PIPELINE_STAGE_2_CLEAR_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR"/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_BOTTOM_OF_PIPE_BIT" alias="VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT"></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_HOST_BIT" alias="VK_PIPELINE_STAGE_HOST_BIT"></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_ALL_GRAPHICS_BIT" alias="VK_PIPELINE_STAGE_ALL_GRAPHICS_BIT"><syncsupport/><syncequivalent stage="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT,VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT" alias="VK_PIPELINE_STAGE_ALL_COMMANDS_BIT"></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_COPY_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_RESOLVE_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_BLIT_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_CLEAR_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_PRE_RASTERIZATION_SHADERS_BIT"><syncsupport/><syncequivalent stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT" alias="VK_PIPELINE_STAGE_TRANSFORM_FEEDBACK_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT" alias="VK_PIPELINE_STAGE_CONDITIONAL_RENDERING_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT" alias="VK_PIPELINE_STAGE_COMMAND_PREPROCESS_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR" alias="VK_PIPELINE_STAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR" alias="VK_PIPELINE_STAGE_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR" alias="VK_PIPELINE_STAGE_RAY_TRACING_SHADER_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT" alias="VK_PIPELINE_STAGE_FRAGMENT_DENSITY_PROCESS_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT" alias="VK_PIPELINE_STAGE_TASK_SHADER_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT" alias="VK_PIPELINE_STAGE_MESH_SHADER_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV"><syncsupport/></syncstage>
<syncstage name="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM"><syncsupport/></syncstage>
<syncaccess name="VK_ACCESS_2_NONE" alias="VK_ACCESS_NONE"></syncaccess>
<syncaccess name="VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT" alias="VK_ACCESS_INDIRECT_COMMAND_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_INDEX_READ_BIT" alias="VK_ACCESS_INDEX_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT" alias="VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_INPUT_BIT,VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_UNIFORM_READ_BIT" alias="VK_ACCESS_UNIFORM_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT" alias="VK_ACCESS_INPUT_ATTACHMENT_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_READ_BIT" alias="VK_ACCESS_SHADER_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/><syncequivalent access="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,VK_ACCESS_2_SHADER_STORAGE_READ_BIT,VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR,VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_WRITE_BIT" alias="VK_ACCESS_SHADER_WRITE_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/><syncequivalent access="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM"/></syncaccess>
<syncaccess name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT" alias="VK_ACCESS_COLOR_ATTACHMENT_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT" alias="VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT" alias="VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT" alias="VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT,VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_TRANSFER_READ_BIT" alias="VK_ACCESS_TRANSFER_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,VK_PIPELINE_STAGE_2_COPY_BIT,VK_PIPELINE_STAGE_2_RESOLVE_BIT,VK_PIPELINE_STAGE_2_BLIT_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV"/></syncaccess>
<syncaccess name="VK_ACCESS_2_TRANSFER_WRITE_BIT" alias="VK_ACCESS_TRANSFER_WRITE_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_ALL_TRANSFER_BIT,VK_PIPELINE_STAGE_2_COPY_BIT,VK_PIPELINE_STAGE_2_RESOLVE_BIT,VK_PIPELINE_STAGE_2_BLIT_BIT,VK_PIPELINE_STAGE_2_CLEAR_BIT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV"/></syncaccess>
<syncaccess name="VK_ACCESS_2_HOST_READ_BIT" alias="VK_ACCESS_HOST_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_HOST_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_HOST_WRITE_BIT" alias="VK_ACCESS_HOST_WRITE_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_HOST_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_MEMORY_READ_BIT" alias="VK_ACCESS_MEMORY_READ_BIT"></syncaccess>
<syncaccess name="VK_ACCESS_2_MEMORY_WRITE_BIT" alias="VK_ACCESS_MEMORY_WRITE_BIT"></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_SAMPLED_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_STORAGE_READ_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT" alias="VK_ACCESS_TRANSFORM_FEEDBACK_WRITE_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT" alias="VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT,VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT" alias="VK_ACCESS_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT" alias="VK_ACCESS_CONDITIONAL_RENDERING_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT" alias="VK_ACCESS_COMMAND_PREPROCESS_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT" alias="VK_ACCESS_COMMAND_PREPROCESS_WRITE_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR" alias="VK_ACCESS_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR" alias="VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR" alias="VK_ACCESS_ACCELERATION_STRUCTURE_WRITE_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT" alias="VK_ACCESS_FRAGMENT_DENSITY_MAP_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT" alias="VK_ACCESS_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI"><syncsupport stage="VK_PIPELINE_STAGE_2_INVOCATION_MASK_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_MICROMAP_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT,VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR"/></syncaccess>
<syncaccess name="VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV"><syncsupport stage="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV"/></syncaccess>
<syncaccess name="VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV"><syncsupport stage="VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM"><syncsupport stage="VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT"/></syncaccess>
<syncaccess name="VK_ACCESS_2_DATA_GRAPH_READ_BIT_ARM"><syncsupport stage="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM"/></syncaccess>
<syncaccess name="VK_ACCESS_2_DATA_GRAPH_WRITE_BIT_ARM"><syncsupport stage="VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM"/></syncaccess>
<syncaccess name="VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncaccess name="VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT"><syncsupport stage="VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT,VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT,VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT,VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT,VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR,VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT,VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI,VK_PIPELINE_STAGE_2_CLUSTER_CULLING_SHADER_BIT_HUAWEI"/></syncaccess>
<syncpipeline name="graphics primitive"><syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_INDEX_INPUT_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_VERTEX_ATTRIBUTE_INPUT_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_VERTEX_SHADER_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_TESSELLATION_CONTROL_SHADER_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_TESSELLATION_EVALUATION_SHADER_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_GEOMETRY_SHADER_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_TRANSFORM_FEEDBACK_BIT_EXT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR</syncpipelinestage><syncpipelinestage order="None" before="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT">VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT</syncpipelinestage><syncpipelinestage order="None">VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT</syncpipelinestage></syncpipeline>
<syncpipeline name="graphics mesh"><syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_TASK_SHADER_BIT_EXT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_MESH_SHADER_BIT_EXT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR</syncpipelinestage><syncpipelinestage order="None" before="VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT">VK_PIPELINE_STAGE_2_FRAGMENT_DENSITY_PROCESS_BIT_EXT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_EARLY_FRAGMENT_TESTS_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_LATE_FRAGMENT_TESTS_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT</syncpipelinestage><syncpipelinestage order="None">VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT</syncpipelinestage></syncpipeline>
<syncpipeline name="compute"><syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT</syncpipelinestage><syncpipelinestage order="None">VK_PIPELINE_STAGE_2_CONDITIONAL_RENDERING_BIT_EXT</syncpipelinestage></syncpipeline>
<syncpipeline name="transfer"><syncpipelinestage>VK_PIPELINE_STAGE_2_COPY_INDIRECT_BIT_KHR</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_TRANSFER_BIT</syncpipelinestage></syncpipeline>
<syncpipeline name="host"><syncpipelinestage>VK_PIPELINE_STAGE_2_HOST_BIT</syncpipelinestage></syncpipeline>
<syncpipeline name="subpass shading"><syncpipelinestage>VK_PIPELINE_STAGE_2_SUBPASS_SHADER_BIT_HUAWEI</syncpipelinestage></syncpipeline>
<syncpipeline name="command preprocessing"><syncpipelinestage>VK_PIPELINE_STAGE_2_COMMAND_PREPROCESS_BIT_EXT</syncpipelinestage></syncpipeline>
<syncpipeline name="memory decompression"><syncpipelinestage>VK_PIPELINE_STAGE_2_MEMORY_DECOMPRESSION_BIT_EXT</syncpipelinestage></syncpipeline>
<syncpipeline name="acceleration structure build"><syncpipelinestage>VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR</syncpipelinestage></syncpipeline>
<syncpipeline name="acceleration structure copy"><syncpipelinestage>VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR</syncpipelinestage></syncpipeline>
<syncpipeline name="opacity micromap"><syncpipelinestage>VK_PIPELINE_STAGE_2_MICROMAP_BUILD_BIT_EXT</syncpipelinestage></syncpipeline>
<syncpipeline name="ray tracing"><syncpipelinestage>VK_PIPELINE_STAGE_2_DRAW_INDIRECT_BIT</syncpipelinestage><syncpipelinestage>VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR</syncpipelinestage></syncpipeline>
<syncpipeline name="video decode"><syncpipelinestage>VK_PIPELINE_STAGE_2_VIDEO_DECODE_BIT_KHR</syncpipelinestage></syncpipeline>
<syncpipeline name="video encode"><syncpipelinestage>VK_PIPELINE_STAGE_2_VIDEO_ENCODE_BIT_KHR</syncpipelinestage></syncpipeline>
<syncpipeline name="optical flow"><syncpipelinestage>VK_PIPELINE_STAGE_2_OPTICAL_FLOW_BIT_NV</syncpipelinestage></syncpipeline>
<syncpipeline name="convert cooperative vector matrix layout"><syncpipelinestage>VK_PIPELINE_STAGE_2_CONVERT_COOPERATIVE_VECTOR_MATRIX_BIT_NV</syncpipelinestage></syncpipeline>
<syncpipeline name="data_graph"><syncpipelinestage>VK_PIPELINE_STAGE_2_DATA_GRAPH_BIT_ARM</syncpipelinestage></syncpipeline>
</sync>
</registry>
