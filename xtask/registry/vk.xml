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
<type name="VkAccelerationStructureBuildGeometryInfoKHR" category="struct"><member><type>VkAccelerationStructureGeometryKHR</type></member><member><type>VkDeviceOrHostAddressKHR</type></member></type>
<type name="VkAccelerationStructureBuildRangeInfoKHR" category="struct"></type>
<type name="VkAccelerationStructureBuildSizesInfoKHR" category="struct"></type>
<type name="VkAccelerationStructureCaptureDescriptorDataInfoEXT" category="struct"></type>
<type name="VkAccelerationStructureCreateInfo2KHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkAccelerationStructureCreateInfoKHR" category="struct"></type>
<type name="VkAccelerationStructureCreateInfoNV" category="struct"><member><type>VkAccelerationStructureInfoNV</type></member></type>
<type name="VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX" category="struct" structextends="VkAccelerationStructureGeometryKHR" stype="1000478001"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureDeviceAddressInfoKHR" category="struct"></type>
<type name="VkAccelerationStructureGeometryAabbsDataKHR" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureGeometryDataKHR" category="union"><member><type>VkAccelerationStructureGeometryAabbsDataKHR</type></member><member><type>VkAccelerationStructureGeometryInstancesDataKHR</type></member><member><type>VkAccelerationStructureGeometryTrianglesDataKHR</type></member></type>
<type name="VkAccelerationStructureGeometryInstancesDataKHR" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureGeometryKHR" category="struct"><member><type>VkAccelerationStructureGeometryDataKHR</type></member></type>
<type name="VkAccelerationStructureGeometryLinearSweptSpheresDataNV" category="struct" structextends="VkAccelerationStructureGeometryKHR" stype="1000429009"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureGeometryMicromapDataKHR" category="struct" structextends="VkAccelerationStructureGeometryKHR" stype="1000623002"><member><type>VkMicromapUsageKHR</type></member></type>
<type name="VkAccelerationStructureGeometryMotionTrianglesDataNV" category="struct" structextends="VkAccelerationStructureGeometryTrianglesDataKHR" stype="1000327000"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureGeometrySpheresDataNV" category="struct" structextends="VkAccelerationStructureGeometryKHR" stype="1000429010"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureGeometryTrianglesDataKHR" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkAccelerationStructureInfoNV" category="struct"><member><type>VkGeometryNV</type></member></type>
<type name="VkAccelerationStructureMemoryRequirementsInfoNV" category="struct"></type>
<type name="VkAccelerationStructureMotionInfoNV" category="struct" structextends="VkAccelerationStructureCreateInfoKHR" stype="1000327002"></type>
<type name="VkAccelerationStructureTrianglesDisplacementMicromapNV" category="struct" structextends="VkAccelerationStructureGeometryTrianglesDataKHR" stype="1000397002"><member><type>VkDeviceOrHostAddressConstKHR</type></member><member><type>VkMicromapUsageEXT</type></member></type>
<type name="VkAccelerationStructureTrianglesOpacityMicromapEXT" category="struct" structextends="VkAccelerationStructureGeometryTrianglesDataKHR,VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX" stype="1000396009"><member><type>VkDeviceOrHostAddressConstKHR</type></member><member><type>VkMicromapUsageEXT</type></member></type>
<type name="VkAccelerationStructureTrianglesOpacityMicromapKHR" category="struct" structextends="VkAccelerationStructureGeometryTrianglesDataKHR,VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX" stype="1000623003"></type>
<type name="VkAccelerationStructureVersionInfoKHR" category="struct"></type>
<type name="VkAcquireNextImageInfoKHR" category="struct"></type>
<type name="VkAcquireProfilingLockInfoKHR" category="struct"></type>
<type name="VkAllocationCallbacks" category="struct"></type>
<type name="VkAmigoProfilingSubmitInfoSEC" category="struct" structextends="VkSubmitInfo" stype="1000485001"></type>
<type name="VkAndroidHardwareBufferFormatProperties2ANDROID" category="struct" structextends="VkAndroidHardwareBufferPropertiesANDROID" stype="1000129006"><member><type>VkComponentMapping</type></member></type>
<type name="VkAndroidHardwareBufferFormatPropertiesANDROID" category="struct" structextends="VkAndroidHardwareBufferPropertiesANDROID" stype="1000129002"><member><type>VkComponentMapping</type></member></type>
<type name="VkAndroidHardwareBufferFormatResolvePropertiesANDROID" category="struct" structextends="VkAndroidHardwareBufferPropertiesANDROID" stype="1000468002"></type>
<type name="VkAndroidHardwareBufferPropertiesANDROID" category="struct"></type>
<type name="VkAntiLagDataAMD" category="struct"><member><type>VkAntiLagPresentationInfoAMD</type></member></type>
<type name="VkAntiLagPresentationInfoAMD" category="struct"></type>
<type name="VkApplicationInfo" category="struct"></type>
<type name="VkAttachmentDescription" category="struct"></type>
<type name="VkAttachmentDescription2" category="struct"></type>
<type name="VkAttachmentDescriptionStencilLayout" category="struct" structextends="VkAttachmentDescription2" stype="1000241002"></type>
<type name="VkAttachmentFeedbackLoopInfoEXT" category="struct" structextends="VkRenderingAttachmentInfo" stype="1000527001"></type>
<type name="VkAttachmentReference" category="struct"></type>
<type name="VkAttachmentReference2" category="struct"></type>
<type name="VkAttachmentReferenceStencilLayout" category="struct" structextends="VkAttachmentReference2" stype="1000241001"></type>
<type name="VkAttachmentSampleCountInfoAMD" category="struct" structextends="VkCommandBufferInheritanceInfo,VkGraphicsPipelineCreateInfo" stype="1000044008"></type>
<type name="VkAttachmentSampleLocationsEXT" category="struct"><member><type>VkSampleLocationsInfoEXT</type></member></type>
<type name="VkBaseOutStructure" category="struct"><member><type>VkBaseOutStructure</type></member></type>
<type name="VkBeginCustomResolveInfoEXT" category="struct"></type>
<type name="VkBindAccelerationStructureMemoryInfoNV" category="struct"></type>
<type name="VkBindBufferMemoryDeviceGroupInfo" category="struct" structextends="VkBindBufferMemoryInfo" stype="1000060013"></type>
<type name="VkBindBufferMemoryInfo" category="struct"></type>
<type name="VkBindDataGraphPipelineSessionMemoryInfoARM" category="struct"></type>
<type name="VkBindDescriptorBufferEmbeddedSamplersInfoEXT" category="struct"></type>
<type name="VkBindDescriptorSetsInfo" category="struct"></type>
<type name="VkBindHeapInfoEXT" category="struct"><member><type>VkDeviceAddressRangeEXT</type></member></type>
<type name="VkBindImageMemoryDeviceGroupInfo" category="struct" structextends="VkBindImageMemoryInfo" stype="1000060014"><member><type>VkRect2D</type></member></type>
<type name="VkBindImageMemoryInfo" category="struct"></type>
<type name="VkBindImageMemorySwapchainInfoKHR" category="struct" structextends="VkBindImageMemoryInfo" stype="1000060009"></type>
<type name="VkBindImagePlaneMemoryInfo" category="struct" structextends="VkBindImageMemoryInfo" stype="1000156002"></type>
<type name="VkBindIndexBuffer3InfoKHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkBindMemoryStatus" category="struct" structextends="VkBindBufferMemoryInfo,VkBindImageMemoryInfo" stype="1000545002"></type>
<type name="VkBindSparseInfo" category="struct"><member><type>VkSparseBufferMemoryBindInfo</type></member><member><type>VkSparseImageMemoryBindInfo</type></member><member><type>VkSparseImageOpaqueMemoryBindInfo</type></member></type>
<type name="VkBindTensorMemoryInfoARM" category="struct"></type>
<type name="VkBindTransformFeedbackBuffer2InfoEXT" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkBindVertexBuffer3InfoKHR" category="struct"><member><type>VkStridedDeviceAddressRangeKHR</type></member></type>
<type name="VkBindVideoSessionMemoryInfoKHR" category="struct"></type>
<type name="VkBlitImageCubicWeightsInfoQCOM" category="struct" structextends="VkBlitImageInfo2" stype="1000519002"></type>
<type name="VkBlitImageInfo2" category="struct"><member><type>VkImageBlit2</type></member></type>
<type name="VkBufferCaptureDescriptorDataInfoEXT" category="struct"></type>
<type name="VkBufferCollectionBufferCreateInfoFUCHSIA" category="struct" structextends="VkBufferCreateInfo" stype="1000366005"></type>
<type name="VkBufferCollectionConstraintsInfoFUCHSIA" category="struct"></type>
<type name="VkBufferCollectionCreateInfoFUCHSIA" category="struct"></type>
<type name="VkBufferCollectionImageCreateInfoFUCHSIA" category="struct" structextends="VkImageCreateInfo" stype="1000366002"></type>
<type name="VkBufferCollectionPropertiesFUCHSIA" category="struct"><member><type>VkComponentMapping</type></member><member><type>VkSysmemColorSpaceFUCHSIA</type></member></type>
<type name="VkBufferConstraintsInfoFUCHSIA" category="struct"><member><type>VkBufferCollectionConstraintsInfoFUCHSIA</type></member><member><type>VkBufferCreateInfo</type></member></type>
<type name="VkBufferCopy" category="struct"></type>
<type name="VkBufferCopy2" category="struct"></type>
<type name="VkBufferCreateInfo" category="struct"></type>
<type name="VkBufferDeviceAddressAlignmentAllocateInfoVALVE" category="struct" structextends="VkBufferCreateInfo,VkMemoryAllocateInfo" stype="1000709002"></type>
<type name="VkBufferDeviceAddressCreateInfoEXT" category="struct" structextends="VkBufferCreateInfo" stype="1000244002"></type>
<type name="VkBufferDeviceAddressInfo" category="struct"></type>
<type name="VkBufferImageCopy" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkBufferImageCopy2" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkBufferMemoryBarrier" category="struct"></type>
<type name="VkBufferMemoryBarrier2" category="struct"></type>
<type name="VkBufferMemoryRequirementsInfo2" category="struct"></type>
<type name="VkBufferOpaqueCaptureAddressCreateInfo" category="struct" structextends="VkBufferCreateInfo" stype="1000257002"></type>
<type name="VkBufferUsageFlags2CreateInfo" category="struct" structextends="VkBufferViewCreateInfo,VkBufferCreateInfo,VkPhysicalDeviceExternalBufferInfo,VkDescriptorBufferBindingInfoEXT" stype="1000470006"></type>
<type name="VkBufferViewCreateInfo" category="struct"></type>
<type name="VkBuildPartitionedAccelerationStructureInfoNV" category="struct"><member><type>VkPartitionedAccelerationStructureInstancesInputNV</type></member></type>
<type name="VkCalibratedTimestampInfoKHR" category="struct"></type>
<type name="VkCheckpointData2NV" category="struct"></type>
<type name="VkCheckpointDataNV" category="struct"></type>
<type name="VkClearAttachment" category="struct"><member><type>VkClearValue</type></member></type>
<type name="VkClearColorValue" category="union"></type>
<type name="VkClearDepthStencilValue" category="struct"></type>
<type name="VkClearRect" category="struct"><member><type>VkRect2D</type></member></type>
<type name="VkClearValue" category="union"><member><type>VkClearColorValue</type></member><member><type>VkClearDepthStencilValue</type></member></type>
<type name="VkClusterAccelerationStructureClustersBottomLevelInputNV" category="struct"></type>
<type name="VkClusterAccelerationStructureCommandsInfoNV" category="struct"><member><type>VkClusterAccelerationStructureInputInfoNV</type></member><member><type>VkStridedDeviceAddressRegionKHR</type></member></type>
<type name="VkClusterAccelerationStructureInputInfoNV" category="struct"><member><type>VkClusterAccelerationStructureOpInputNV</type></member></type>
<type name="VkClusterAccelerationStructureMoveObjectsInputNV" category="struct"></type>
<type name="VkClusterAccelerationStructureOpInputNV" category="union"><member><type>VkClusterAccelerationStructureClustersBottomLevelInputNV</type></member><member><type>VkClusterAccelerationStructureMoveObjectsInputNV</type></member><member><type>VkClusterAccelerationStructureTriangleClusterInputNV</type></member></type>
<type name="VkClusterAccelerationStructureTriangleClusterInputNV" category="struct"></type>
<type name="VkCoarseSampleLocationNV" category="struct"></type>
<type name="VkCoarseSampleOrderCustomNV" category="struct"><member><type>VkCoarseSampleLocationNV</type></member></type>
<type name="VkColorBlendAdvancedEXT" category="struct"></type>
<type name="VkColorBlendEquationEXT" category="struct"></type>
<type name="VkCommandBufferAllocateInfo" category="struct"></type>
<type name="VkCommandBufferBeginInfo" category="struct"><member><type>VkCommandBufferInheritanceInfo</type></member></type>
<type name="VkCommandBufferInheritanceConditionalRenderingInfoEXT" category="struct" structextends="VkCommandBufferInheritanceInfo" stype="1000081000"></type>
<type name="VkCommandBufferInheritanceDescriptorHeapInfoEXT" category="struct" structextends="VkCommandBufferInheritanceInfo" stype="1000135010"><member><type>VkBindHeapInfoEXT</type></member></type>
<type name="VkCommandBufferInheritanceInfo" category="struct"></type>
<type name="VkCommandBufferInheritanceRenderPassTransformInfoQCOM" category="struct" structextends="VkCommandBufferInheritanceInfo" stype="1000282000"><member><type>VkRect2D</type></member></type>
<type name="VkCommandBufferInheritanceRenderingInfo" category="struct" structextends="VkCommandBufferInheritanceInfo" stype="1000044004"></type>
<type name="VkCommandBufferInheritanceViewportScissorInfoNV" category="struct" structextends="VkCommandBufferInheritanceInfo" stype="1000278001"><member><type>VkViewport</type></member></type>
<type name="VkCommandBufferSubmitInfo" category="struct"></type>
<type name="VkCommandPoolCreateInfo" category="struct"></type>
<type name="VkComponentMapping" category="struct"></type>
<type name="VkComputeOccupancyPriorityParametersNV" category="struct"></type>
<type name="VkComputePipelineCreateInfo" category="struct"><member><type>VkPipelineShaderStageCreateInfo</type></member></type>
<type name="VkComputePipelineIndirectBufferInfoNV" category="struct" structextends="VkComputePipelineCreateInfo" stype="1000428001"></type>
<type name="VkConditionalRenderingBeginInfo2EXT" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkConditionalRenderingBeginInfoEXT" category="struct"></type>
<type name="VkConvertCooperativeVectorMatrixInfoNV" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member><member><type>VkDeviceOrHostAddressKHR</type></member></type>
<type name="VkCopyAccelerationStructureInfoKHR" category="struct"></type>
<type name="VkCopyAccelerationStructureToMemoryInfoKHR" category="struct"><member><type>VkDeviceOrHostAddressKHR</type></member></type>
<type name="VkCopyBufferInfo2" category="struct"><member><type>VkBufferCopy2</type></member></type>
<type name="VkCopyBufferToImageInfo2" category="struct"><member><type>VkBufferImageCopy2</type></member></type>
<type name="VkCopyCommandTransformInfoQCOM" category="struct" structextends="VkBufferImageCopy2,VkImageBlit2,VkDeviceMemoryImageCopyKHR" stype="1000333000"></type>
<type name="VkCopyDescriptorSet" category="struct"></type>
<type name="VkCopyDeviceMemoryImageInfoKHR" category="struct"><member><type>VkDeviceMemoryImageCopyKHR</type></member></type>
<type name="VkCopyDeviceMemoryInfoKHR" category="struct"><member><type>VkDeviceMemoryCopyKHR</type></member></type>
<type name="VkCopyImageInfo2" category="struct"><member><type>VkImageCopy2</type></member></type>
<type name="VkCopyImageToBufferInfo2" category="struct"><member><type>VkBufferImageCopy2</type></member></type>
<type name="VkCopyImageToImageInfo" category="struct"><member><type>VkImageCopy2</type></member></type>
<type name="VkCopyImageToMemoryInfo" category="struct"><member><type>VkImageToMemoryCopy</type></member></type>
<type name="VkCopyMemoryIndirectInfoKHR" category="struct"><member><type>VkStridedDeviceAddressRangeKHR</type></member></type>
<type name="VkCopyMemoryToAccelerationStructureInfoKHR" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkCopyMemoryToImageIndirectInfoKHR" category="struct"><member><type>VkImageSubresourceLayers</type></member><member><type>VkStridedDeviceAddressRangeKHR</type></member></type>
<type name="VkCopyMemoryToImageInfo" category="struct"><member><type>VkMemoryToImageCopy</type></member></type>
<type name="VkCopyMemoryToMicromapInfoEXT" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member></type>
<type name="VkCopyMicromapInfoEXT" category="struct"></type>
<type name="VkCopyMicromapToMemoryInfoEXT" category="struct"><member><type>VkDeviceOrHostAddressKHR</type></member></type>
<type name="VkCopyTensorInfoARM" category="struct"><member><type>VkTensorCopyARM</type></member></type>
<type name="VkCuFunctionCreateInfoNVX" category="struct"></type>
<type name="VkCuLaunchInfoNVX" category="struct"></type>
<type name="VkCuModuleCreateInfoNVX" category="struct"></type>
<type name="VkCuModuleTexturingModeCreateInfoNVX" category="struct" structextends="VkCuModuleCreateInfoNVX" stype="1000029004"></type>
<type name="VkCudaFunctionCreateInfoNV" category="struct"></type>
<type name="VkCudaLaunchInfoNV" category="struct"></type>
<type name="VkCudaModuleCreateInfoNV" category="struct"></type>
<type name="VkCustomResolveCreateInfoEXT" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkCommandBufferInheritanceInfo,VkShaderCreateInfoEXT" stype="1000628002"></type>
<type name="VkD3D12FenceSubmitInfoKHR" category="struct" structextends="VkSubmitInfo" stype="1000078002"></type>
<type name="VkDataGraphOpticalFlowImageFormatInfoARM" category="struct" structextends="VkPhysicalDeviceImageFormatInfo2,VkImageCreateInfo" stype="1000631003"></type>
<type name="VkDataGraphPipelineBuiltinModelCreateInfoQCOM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000629001"><member><type>VkPhysicalDeviceDataGraphOperationSupportARM</type></member></type>
<type name="VkDataGraphPipelineCompilerControlCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000507010"></type>
<type name="VkDataGraphPipelineConstantARM" category="struct"></type>
<type name="VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM" category="struct" structextends="VkDataGraphPipelineConstantARM" stype="1000507015"></type>
<type name="VkDataGraphPipelineCreateInfoARM" category="struct"><member><type>VkDataGraphPipelineResourceInfoARM</type></member></type>
<type name="VkDataGraphPipelineDispatchInfoARM" category="struct"></type>
<type name="VkDataGraphPipelineIdentifierCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000507013"></type>
<type name="VkDataGraphPipelineInfoARM" category="struct"></type>
<type name="VkDataGraphPipelineNeuralStatisticsCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000676000"></type>
<type name="VkDataGraphPipelineOpticalFlowCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000631002"></type>
<type name="VkDataGraphPipelineOpticalFlowDispatchInfoARM" category="struct" structextends="VkDataGraphPipelineDispatchInfoARM" stype="1000631005"></type>
<type name="VkDataGraphPipelinePropertyQueryResultARM" category="struct"></type>
<type name="VkDataGraphPipelineResourceInfoARM" category="struct"></type>
<type name="VkDataGraphPipelineResourceInfoImageLayoutARM" category="struct" structextends="VkDataGraphPipelineResourceInfoARM" stype="1000631006"></type>
<type name="VkDataGraphPipelineSessionBindPointRequirementARM" category="struct"></type>
<type name="VkDataGraphPipelineSessionBindPointRequirementsInfoARM" category="struct"></type>
<type name="VkDataGraphPipelineSessionCreateInfoARM" category="struct"></type>
<type name="VkDataGraphPipelineSessionMemoryRequirementsInfoARM" category="struct"></type>
<type name="VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM" category="struct" structextends="VkDataGraphPipelineSessionCreateInfoARM" stype="1000676001"></type>
<type name="VkDataGraphPipelineShaderModuleCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000507007"><member><type>VkDataGraphPipelineConstantARM</type></member><member><type>VkSpecializationInfo</type></member></type>
<type name="VkDataGraphPipelineSingleNodeConnectionARM" category="struct"></type>
<type name="VkDataGraphPipelineSingleNodeCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM" stype="1000631007"><member><type>VkDataGraphPipelineSingleNodeConnectionARM</type></member></type>
<type name="VkDataGraphProcessingEngineCreateInfoARM" category="struct" structextends="VkDataGraphPipelineCreateInfoARM,VkDescriptorPoolCreateInfo,VkCommandPoolCreateInfo" stype="1000507016"><member><type>VkPhysicalDeviceDataGraphProcessingEngineARM</type></member></type>
<type name="VkDebugMarkerMarkerInfoEXT" category="struct"></type>
<type name="VkDebugMarkerObjectNameInfoEXT" category="struct"></type>
<type name="VkDebugMarkerObjectTagInfoEXT" category="struct"></type>
<type name="VkDebugReportCallbackCreateInfoEXT" category="struct" structextends="VkInstanceCreateInfo" stype="1000011000"></type>
<type name="VkDebugUtilsLabelEXT" category="struct"></type>
<type name="VkDebugUtilsMessengerCreateInfoEXT" category="struct" structextends="VkInstanceCreateInfo" stype="1000128004"></type>
<type name="VkDebugUtilsObjectNameInfoEXT" category="struct" structextends="VkPipelineShaderStageCreateInfo,VkResourceDescriptorInfoEXT,VkSamplerCreateInfo" stype="1000128000"></type>
<type name="VkDebugUtilsObjectTagInfoEXT" category="struct"></type>
<type name="VkDecompressMemoryInfoEXT" category="struct"><member><type>VkDecompressMemoryRegionEXT</type></member></type>
<type name="VkDecompressMemoryRegionEXT" category="struct"></type>
<type name="VkDecompressMemoryRegionNV" category="struct"></type>
<type name="VkDedicatedAllocationBufferCreateInfoNV" category="struct" structextends="VkBufferCreateInfo" stype="1000026001"></type>
<type name="VkDedicatedAllocationImageCreateInfoNV" category="struct" structextends="VkImageCreateInfo" stype="1000026000"></type>
<type name="VkDedicatedAllocationMemoryAllocateInfoNV" category="struct" structextends="VkMemoryAllocateInfo" stype="1000026002"></type>
<type name="VkDependencyInfo" category="struct"><member><type>VkBufferMemoryBarrier2</type></member><member><type>VkImageMemoryBarrier2</type></member><member><type>VkMemoryBarrier2</type></member></type>
<type name="VkDepthBiasInfoEXT" category="struct"></type>
<type name="VkDepthBiasRepresentationInfoEXT" category="struct" structextends="VkDepthBiasInfoEXT,VkPipelineRasterizationStateCreateInfo" stype="1000283002"></type>
<type name="VkDepthClampRangeEXT" category="struct"></type>
<type name="VkDescriptorAddressInfoEXT" category="struct"></type>
<type name="VkDescriptorBufferBindingInfoEXT" category="struct"></type>
<type name="VkDescriptorBufferBindingPushDescriptorBufferHandleEXT" category="struct" structextends="VkDescriptorBufferBindingInfoEXT" stype="1000316012"></type>
<type name="VkDescriptorBufferInfo" category="struct"></type>
<type name="VkDescriptorDataEXT" category="union"><member><type>VkDescriptorAddressInfoEXT</type></member><member><type>VkDescriptorImageInfo</type></member></type>
<type name="VkDescriptorGetInfoEXT" category="struct"><member><type>VkDescriptorDataEXT</type></member></type>
<type name="VkDescriptorGetTensorInfoARM" category="struct" structextends="VkDescriptorGetInfoEXT" stype="1000460020"></type>
<type name="VkDescriptorImageInfo" category="struct"></type>
<type name="VkDescriptorMappingSourceConstantOffsetEXT" category="struct"><member><type>VkSamplerCreateInfo</type></member></type>
<type name="VkDescriptorMappingSourceDataEXT" category="union"><member><type>VkDescriptorMappingSourceConstantOffsetEXT</type></member><member><type>VkDescriptorMappingSourceHeapDataEXT</type></member><member><type>VkDescriptorMappingSourceIndirectAddressEXT</type></member><member><type>VkDescriptorMappingSourceIndirectIndexArrayEXT</type></member><member><type>VkDescriptorMappingSourceIndirectIndexEXT</type></member><member><type>VkDescriptorMappingSourcePushIndexEXT</type></member><member><type>VkDescriptorMappingSourceShaderRecordIndexEXT</type></member></type>
<type name="VkDescriptorMappingSourceHeapDataEXT" category="struct"></type>
<type name="VkDescriptorMappingSourceIndirectAddressEXT" category="struct"></type>
<type name="VkDescriptorMappingSourceIndirectIndexArrayEXT" category="struct"><member><type>VkSamplerCreateInfo</type></member></type>
<type name="VkDescriptorMappingSourceIndirectIndexEXT" category="struct"><member><type>VkSamplerCreateInfo</type></member></type>
<type name="VkDescriptorMappingSourcePushIndexEXT" category="struct"><member><type>VkSamplerCreateInfo</type></member></type>
<type name="VkDescriptorMappingSourceShaderRecordIndexEXT" category="struct"><member><type>VkSamplerCreateInfo</type></member></type>
<type name="VkDescriptorPoolCreateInfo" category="struct"><member><type>VkDescriptorPoolSize</type></member></type>
<type name="VkDescriptorPoolInlineUniformBlockCreateInfo" category="struct" structextends="VkDescriptorPoolCreateInfo" stype="1000138003"></type>
<type name="VkDescriptorPoolSize" category="struct"></type>
<type name="VkDescriptorSetAllocateInfo" category="struct"></type>
<type name="VkDescriptorSetAndBindingMappingEXT" category="struct"><member><type>VkDescriptorMappingSourceDataEXT</type></member></type>
<type name="VkDescriptorSetBindingReferenceVALVE" category="struct"></type>
<type name="VkDescriptorSetLayoutBinding" category="struct"></type>
<type name="VkDescriptorSetLayoutBindingFlagsCreateInfo" category="struct" structextends="VkDescriptorSetLayoutCreateInfo" stype="1000161000"></type>
<type name="VkDescriptorSetLayoutCreateInfo" category="struct"><member><type>VkDescriptorSetLayoutBinding</type></member></type>
<type name="VkDescriptorSetLayoutHostMappingInfoVALVE" category="struct"></type>
<type name="VkDescriptorSetLayoutSupport" category="struct"></type>
<type name="VkDescriptorSetVariableDescriptorCountAllocateInfo" category="struct" structextends="VkDescriptorSetAllocateInfo" stype="1000161003"></type>
<type name="VkDescriptorSetVariableDescriptorCountLayoutSupport" category="struct" structextends="VkDescriptorSetLayoutSupport" stype="1000161004"></type>
<type name="VkDescriptorUpdateTemplateCreateInfo" category="struct"><member><type>VkDescriptorUpdateTemplateEntry</type></member></type>
<type name="VkDescriptorUpdateTemplateEntry" category="struct"></type>
<type name="VkDeviceAddressRangeEXT" category="struct" alias="VkDeviceAddressRangeKHR"></type>
<type name="VkDeviceAddressRangeKHR" category="struct"></type>
<type name="VkDeviceBufferMemoryRequirements" category="struct"><member><type>VkBufferCreateInfo</type></member></type>
<type name="VkDeviceCreateInfo" category="struct"><member><type>VkDeviceQueueCreateInfo</type></member><member><type>VkPhysicalDeviceFeatures</type></member></type>
<type name="VkDeviceDeviceMemoryReportCreateInfoEXT" category="struct" structextends="VkDeviceCreateInfo" stype="1000284001"></type>
<type name="VkDeviceDiagnosticsConfigCreateInfoNV" category="struct" structextends="VkDeviceCreateInfo" stype="1000300001"></type>
<type name="VkDeviceEventInfoEXT" category="struct"></type>
<type name="VkDeviceFaultAddressInfoKHR" category="struct"></type>
<type name="VkDeviceFaultCountsEXT" category="struct"></type>
<type name="VkDeviceFaultDebugInfoKHR" category="struct"></type>
<type name="VkDeviceFaultInfoEXT" category="struct"><member><type>VkDeviceFaultAddressInfoKHR</type></member><member><type>VkDeviceFaultVendorInfoKHR</type></member></type>
<type name="VkDeviceFaultInfoKHR" category="struct"><member><type>VkDeviceFaultAddressInfoKHR</type></member><member><type>VkDeviceFaultVendorInfoKHR</type></member></type>
<type name="VkDeviceFaultShaderAbortMessageInfoKHR" category="struct" structextends="VkDeviceFaultDebugInfoKHR" stype="1000233001"></type>
<type name="VkDeviceFaultVendorInfoKHR" category="struct"></type>
<type name="VkDeviceGroupBindSparseInfo" category="struct" structextends="VkBindSparseInfo" stype="1000060006"></type>
<type name="VkDeviceGroupCommandBufferBeginInfo" category="struct" structextends="VkCommandBufferBeginInfo" stype="1000060004"></type>
<type name="VkDeviceGroupDeviceCreateInfo" category="struct" structextends="VkDeviceCreateInfo" stype="1000070001"></type>
<type name="VkDeviceGroupPresentCapabilitiesKHR" category="struct"></type>
<type name="VkDeviceGroupPresentInfoKHR" category="struct" structextends="VkPresentInfoKHR" stype="1000060011"></type>
<type name="VkDeviceGroupRenderPassBeginInfo" category="struct" structextends="VkRenderPassBeginInfo,VkRenderingInfo" stype="1000060003"><member><type>VkRect2D</type></member></type>
<type name="VkDeviceGroupSubmitInfo" category="struct" structextends="VkSubmitInfo" stype="1000060005"></type>
<type name="VkDeviceGroupSwapchainCreateInfoKHR" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000060012"></type>
<type name="VkDeviceImageMemoryRequirements" category="struct"><member><type>VkImageCreateInfo</type></member></type>
<type name="VkDeviceImageSubresourceInfo" category="struct"><member><type>VkImageCreateInfo</type></member><member><type>VkImageSubresource2</type></member></type>
<type name="VkDeviceMemoryCopyKHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkDeviceMemoryImageCopyKHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkDeviceMemoryOpaqueCaptureAddressInfo" category="struct"></type>
<type name="VkDeviceMemoryOverallocationCreateInfoAMD" category="struct" structextends="VkDeviceCreateInfo" stype="1000189000"></type>
<type name="VkDeviceOrHostAddressConstAMDX" category="union"></type>
<type name="VkDeviceOrHostAddressConstKHR" category="union"></type>
<type name="VkDeviceOrHostAddressKHR" category="union"></type>
<type name="VkDevicePipelineBinaryInternalCacheControlKHR" category="struct" structextends="VkDeviceCreateInfo" stype="1000483008" switches="1"></type>
<type name="VkDevicePrivateDataCreateInfo" category="struct" structextends="VkDeviceCreateInfo" stype="1000295001"></type>
<type name="VkDeviceQueueCreateInfo" category="struct"></type>
<type name="VkDeviceQueueGlobalPriorityCreateInfo" category="struct" structextends="VkDeviceQueueCreateInfo" stype="1000174000"></type>
<type name="VkDeviceQueueInfo2" category="struct"></type>
<type name="VkDeviceQueueShaderCoreControlCreateInfoARM" category="struct" structextends="VkDeviceQueueCreateInfo,VkDeviceCreateInfo" stype="1000417000"></type>
<type name="VkDeviceTensorMemoryRequirementsARM" category="struct"><member><type>VkTensorCreateInfoARM</type></member></type>
<type name="VkDirectDriverLoadingInfoLUNARG" category="struct"></type>
<type name="VkDirectDriverLoadingListLUNARG" category="struct" structextends="VkInstanceCreateInfo" stype="1000459001"><member><type>VkDirectDriverLoadingInfoLUNARG</type></member></type>
<type name="VkDispatchGraphCountInfoAMDX" category="struct"><member><type>VkDeviceOrHostAddressConstAMDX</type></member></type>
<type name="VkDispatchIndirect2InfoKHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkDispatchParametersARM" category="struct"></type>
<type name="VkDispatchTileInfoQCOM" category="struct"></type>
<type name="VkDisplayEventInfoEXT" category="struct"></type>
<type name="VkDisplayPowerInfoEXT" category="struct"></type>
<type name="VkDisplayPresentInfoKHR" category="struct" structextends="VkPresentInfoKHR" stype="1000003000"><member><type>VkRect2D</type></member></type>
<type name="VkDrawIndirect2InfoKHR" category="struct"><member><type>VkStridedDeviceAddressRangeKHR</type></member></type>
<type name="VkDrawIndirectCount2InfoKHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member><member><type>VkStridedDeviceAddressRangeKHR</type></member></type>
<type name="VkEventCreateInfo" category="struct"></type>
<type name="VkExecutionGraphPipelineCreateInfoAMDX" category="struct"><member><type>VkPipelineLibraryCreateInfoKHR</type></member><member><type>VkPipelineShaderStageCreateInfo</type></member></type>
<type name="VkExecutionGraphPipelineScratchSizeAMDX" category="struct"></type>
<type name="VkExportFenceCreateInfo" category="struct" structextends="VkFenceCreateInfo" stype="1000113000"></type>
<type name="VkExportFenceWin32HandleInfoKHR" category="struct" structextends="VkFenceCreateInfo" stype="1000114001"></type>
<type name="VkExportMemoryAllocateInfo" category="struct" structextends="VkMemoryAllocateInfo" stype="1000072002"></type>
<type name="VkExportMemoryAllocateInfoNV" category="struct" structextends="VkMemoryAllocateInfo" stype="1000056001"></type>
<type name="VkExportMemoryWin32HandleInfoKHR" category="struct" structextends="VkMemoryAllocateInfo" stype="1000073001"></type>
<type name="VkExportMemoryWin32HandleInfoNV" category="struct" structextends="VkMemoryAllocateInfo" stype="1000057001"></type>
<type name="VkExportMetalBufferInfoEXT" category="struct" structextends="VkExportMetalObjectsInfoEXT" stype="1000311004"></type>
<type name="VkExportMetalCommandQueueInfoEXT" category="struct" structextends="VkExportMetalObjectsInfoEXT" stype="1000311003"></type>
<type name="VkExportMetalDeviceInfoEXT" category="struct" structextends="VkExportMetalObjectsInfoEXT" stype="1000311002"></type>
<type name="VkExportMetalIOSurfaceInfoEXT" category="struct" structextends="VkExportMetalObjectsInfoEXT" stype="1000311008"></type>
<type name="VkExportMetalObjectCreateInfoEXT" category="struct" structextends="VkInstanceCreateInfo,VkMemoryAllocateInfo,VkImageCreateInfo,VkImageViewCreateInfo,VkBufferViewCreateInfo,VkSemaphoreCreateInfo,VkEventCreateInfo" stype="1000311000"></type>
<type name="VkExportMetalObjectsInfoEXT" category="struct"></type>
<type name="VkExportMetalSharedEventInfoEXT" category="struct" structextends="VkExportMetalObjectsInfoEXT" stype="1000311010"></type>
<type name="VkExportMetalTextureInfoEXT" category="struct" structextends="VkExportMetalObjectsInfoEXT" stype="1000311006"></type>
<type name="VkExportSemaphoreCreateInfo" category="struct" structextends="VkSemaphoreCreateInfo" stype="1000077000"></type>
<type name="VkExportSemaphoreWin32HandleInfoKHR" category="struct" structextends="VkSemaphoreCreateInfo" stype="1000078001"></type>
<type name="VkExtensionProperties" category="struct"></type>
<type name="VkExtent2D" category="struct"></type>
<type name="VkExtent3D" category="struct"></type>
<type name="VkExternalComputeQueueCreateInfoNV" category="struct"></type>
<type name="VkExternalComputeQueueDeviceCreateInfoNV" category="struct" structextends="VkDeviceCreateInfo" stype="1000556000"></type>
<type name="VkExternalFormatANDROID" category="struct" structextends="VkImageCreateInfo,VkSamplerYcbcrConversionCreateInfo,VkAttachmentDescription2,VkGraphicsPipelineCreateInfo,VkCommandBufferInheritanceInfo" stype="1000129005"></type>
<type name="VkExternalFormatOHOS" category="struct" structextends="VkImageCreateInfo,VkSamplerYcbcrConversionCreateInfo,VkAttachmentDescription2,VkGraphicsPipelineCreateInfo,VkCommandBufferInheritanceInfo" stype="1000452005"></type>
<type name="VkExternalFormatQNX" category="struct" structextends="VkImageCreateInfo,VkSamplerYcbcrConversionCreateInfo" stype="1000529003"></type>
<type name="VkExternalMemoryAcquireUnmodifiedEXT" category="struct" structextends="VkBufferMemoryBarrier,VkBufferMemoryBarrier2,VkImageMemoryBarrier,VkImageMemoryBarrier2" stype="1000453000"></type>
<type name="VkExternalMemoryBufferCreateInfo" category="struct" structextends="VkBufferCreateInfo" stype="1000072000"></type>
<type name="VkExternalMemoryImageCreateInfo" category="struct" structextends="VkImageCreateInfo" stype="1000072001"></type>
<type name="VkExternalMemoryImageCreateInfoNV" category="struct" structextends="VkImageCreateInfo" stype="1000056000"></type>
<type name="VkExternalMemoryTensorCreateInfoARM" category="struct" structextends="VkTensorCreateInfoARM" stype="1000460017"></type>
<type name="VkFenceCreateInfo" category="struct"></type>
<type name="VkFenceGetFdInfoKHR" category="struct"></type>
<type name="VkFenceGetWin32HandleInfoKHR" category="struct"></type>
<type name="VkFragmentShadingRateAttachmentInfoKHR" category="struct" structextends="VkSubpassDescription2" stype="1000226000"><member><type>VkAttachmentReference2</type></member><member><type>VkExtent2D</type></member></type>
<type name="VkFrameBoundaryEXT" category="struct" structextends="VkSubmitInfo,VkSubmitInfo2,VkPresentInfoKHR,VkBindSparseInfo" stype="1000375001"></type>
<type name="VkFrameBoundaryTensorsARM" category="struct" structextends="VkSubmitInfo,VkSubmitInfo2,VkPresentInfoKHR,VkBindSparseInfo" stype="1000460023"></type>
<type name="VkFramebufferAttachmentImageInfo" category="struct"></type>
<type name="VkFramebufferAttachmentsCreateInfo" category="struct" structextends="VkFramebufferCreateInfo" stype="1000108001"><member><type>VkFramebufferAttachmentImageInfo</type></member></type>
<type name="VkFramebufferCreateInfo" category="struct"></type>
<type name="VkGeneratedCommandsInfoEXT" category="struct"></type>
<type name="VkGeneratedCommandsInfoNV" category="struct"><member><type>VkIndirectCommandsStreamNV</type></member></type>
<type name="VkGeneratedCommandsMemoryRequirementsInfoEXT" category="struct"></type>
<type name="VkGeneratedCommandsMemoryRequirementsInfoNV" category="struct"></type>
<type name="VkGeneratedCommandsPipelineInfoEXT" category="struct" structextends="VkGeneratedCommandsInfoEXT,VkGeneratedCommandsMemoryRequirementsInfoEXT" stype="1000572013"></type>
<type name="VkGeneratedCommandsShaderInfoEXT" category="struct" structextends="VkGeneratedCommandsInfoEXT,VkGeneratedCommandsMemoryRequirementsInfoEXT" stype="1000572014"></type>
<type name="VkGeometryAABBNV" category="struct"></type>
<type name="VkGeometryDataNV" category="struct"><member><type>VkGeometryAABBNV</type></member><member><type>VkGeometryTrianglesNV</type></member></type>
<type name="VkGeometryNV" category="struct"><member><type>VkGeometryDataNV</type></member></type>
<type name="VkGeometryTrianglesNV" category="struct"></type>
<type name="VkGetLatencyMarkerInfoNV" category="struct"><member><type>VkLatencyTimingsFrameReportNV</type></member></type>
<type name="VkGpaDeviceClockModeInfoAMD" category="struct"></type>
<type name="VkGpaDeviceGetClockInfoAMD" category="struct"></type>
<type name="VkGpaPerfCounterAMD" category="struct"></type>
<type name="VkGpaSampleBeginInfoAMD" category="struct"><member><type>VkGpaPerfCounterAMD</type></member></type>
<type name="VkGpaSessionCreateInfoAMD" category="struct"></type>
<type name="VkGraphicsPipelineCreateInfo" category="struct"><member><type>VkPipelineColorBlendStateCreateInfo</type></member><member><type>VkPipelineDepthStencilStateCreateInfo</type></member><member><type>VkPipelineDynamicStateCreateInfo</type></member><member><type>VkPipelineInputAssemblyStateCreateInfo</type></member><member><type>VkPipelineMultisampleStateCreateInfo</type></member><member><type>VkPipelineRasterizationStateCreateInfo</type></member><member><type>VkPipelineShaderStageCreateInfo</type></member><member><type>VkPipelineTessellationStateCreateInfo</type></member><member><type>VkPipelineVertexInputStateCreateInfo</type></member><member><type>VkPipelineViewportStateCreateInfo</type></member></type>
<type name="VkGraphicsPipelineLibraryCreateInfoEXT" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000320002"></type>
<type name="VkGraphicsPipelineShaderGroupsCreateInfoNV" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000277002"><member><type>VkGraphicsShaderGroupCreateInfoNV</type></member></type>
<type name="VkGraphicsShaderGroupCreateInfoNV" category="struct"><member><type>VkPipelineShaderStageCreateInfo</type></member><member><type>VkPipelineTessellationStateCreateInfo</type></member><member><type>VkPipelineVertexInputStateCreateInfo</type></member></type>
<type name="VkHdrMetadataEXT" category="struct"><member><type>VkXYColorEXT</type></member></type>
<type name="VkHdrVividDynamicMetadataHUAWEI" category="struct" structextends="VkHdrMetadataEXT" stype="1000590001"></type>
<type name="VkHostAddressRangeConstEXT" category="struct"></type>
<type name="VkHostAddressRangeEXT" category="struct"></type>
<type name="VkHostImageLayoutTransitionInfo" category="struct"><member><type>VkImageSubresourceRange</type></member></type>
<type name="VkImageAlignmentControlCreateInfoMESA" category="struct" structextends="VkImageCreateInfo" stype="1000575002"></type>
<type name="VkImageBlit" category="struct"><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageBlit2" category="struct"><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageCaptureDescriptorDataInfoEXT" category="struct"></type>
<type name="VkImageCompressionControlEXT" category="struct" structextends="VkImageCreateInfo,VkSwapchainCreateInfoKHR,VkPhysicalDeviceImageFormatInfo2" stype="1000338001"></type>
<type name="VkImageCompressionPropertiesEXT" category="struct" structextends="VkImageFormatProperties2,VkSurfaceFormat2KHR,VkSubresourceLayout2" stype="1000338004"></type>
<type name="VkImageConstraintsInfoFUCHSIA" category="struct"><member><type>VkBufferCollectionConstraintsInfoFUCHSIA</type></member><member><type>VkImageFormatConstraintsInfoFUCHSIA</type></member></type>
<type name="VkImageCopy" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageCopy2" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageCreateFlags2CreateInfoKHR" category="struct" structextends="VkImageCreateInfo,VkPhysicalDeviceImageFormatInfo2,VkFramebufferAttachmentImageInfo,VkVideoFormatPropertiesKHR" stype="1000668001"></type>
<type name="VkImageCreateInfo" category="struct"><member><type>VkExtent3D</type></member></type>
<type name="VkImageDescriptorInfoEXT" category="struct"><member><type>VkImageViewCreateInfo</type></member></type>
<type name="VkImageDrmFormatModifierExplicitCreateInfoEXT" category="struct" structextends="VkImageCreateInfo" stype="1000158004"><member><type>VkSubresourceLayout</type></member></type>
<type name="VkImageDrmFormatModifierListCreateInfoEXT" category="struct" structextends="VkImageCreateInfo" stype="1000158003"></type>
<type name="VkImageDrmFormatModifierPropertiesEXT" category="struct"></type>
<type name="VkImageFormatConstraintsInfoFUCHSIA" category="struct"><member><type>VkImageCreateInfo</type></member><member><type>VkSysmemColorSpaceFUCHSIA</type></member></type>
<type name="VkImageFormatListCreateInfo" category="struct" structextends="VkImageCreateInfo,VkSwapchainCreateInfoKHR,VkPhysicalDeviceImageFormatInfo2" stype="1000147000"></type>
<type name="VkImageMemoryBarrier" category="struct"><member><type>VkImageSubresourceRange</type></member></type>
<type name="VkImageMemoryBarrier2" category="struct"><member><type>VkImageSubresourceRange</type></member></type>
<type name="VkImageMemoryRequirementsInfo2" category="struct"></type>
<type name="VkImagePlaneMemoryRequirementsInfo" category="struct" structextends="VkImageMemoryRequirementsInfo2" stype="1000156003"></type>
<type name="VkImageResolve" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageResolve2" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageSparseMemoryRequirementsInfo2" category="struct"></type>
<type name="VkImageStencilUsage2CreateInfoKHR" category="struct" structextends="VkImageCreateInfo,VkPhysicalDeviceImageFormatInfo2" stype="1000668005"></type>
<type name="VkImageStencilUsageCreateInfo" category="struct" structextends="VkImageCreateInfo,VkPhysicalDeviceImageFormatInfo2" stype="1000246000"></type>
<type name="VkImageSubresource" category="struct"></type>
<type name="VkImageSubresource2" category="struct"><member><type>VkImageSubresource</type></member></type>
<type name="VkImageSubresourceLayers" category="struct"></type>
<type name="VkImageSubresourceRange" category="struct"></type>
<type name="VkImageSwapchainCreateInfoKHR" category="struct" structextends="VkImageCreateInfo" stype="1000060008"></type>
<type name="VkImageTilingControlCreateInfoEXT" category="struct" structextends="VkImageCreateInfo" stype="1000687001"></type>
<type name="VkImageToMemoryCopy" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkImageUsageFlags2CreateInfoKHR" category="struct" structextends="VkFramebufferAttachmentImageInfo,VkImageCreateInfo,VkPhysicalDeviceImageFormatInfo2,VkPhysicalDeviceSparseImageFormatInfo2,VkPhysicalDeviceVideoFormatInfoKHR,VkSurfaceCapabilities2KHR,VkSwapchainCreateInfoKHR,VkVideoFormatPropertiesKHR" stype="1000668002"></type>
<type name="VkImageViewASTCDecodeModeEXT" category="struct" structextends="VkImageViewCreateInfo" stype="1000067000"></type>
<type name="VkImageViewAddressPropertiesNVX" category="struct"></type>
<type name="VkImageViewCaptureDescriptorDataInfoEXT" category="struct"></type>
<type name="VkImageViewCreateInfo" category="struct"><member><type>VkComponentMapping</type></member><member><type>VkImageSubresourceRange</type></member></type>
<type name="VkImageViewHandleInfoNVX" category="struct"></type>
<type name="VkImageViewMinLodCreateInfoEXT" category="struct" structextends="VkImageViewCreateInfo" stype="1000391001"></type>
<type name="VkImageViewSampleWeightCreateInfoQCOM" category="struct" structextends="VkImageViewCreateInfo" stype="1000440002"><member><type>VkExtent2D</type></member><member><type>VkOffset2D</type></member></type>
<type name="VkImageViewSlicedCreateInfoEXT" category="struct" structextends="VkImageViewCreateInfo" stype="1000418001"></type>
<type name="VkImageViewUsage2CreateInfoKHR" category="struct" structextends="VkImageViewCreateInfo" stype="1000668003"></type>
<type name="VkImageViewUsageCreateInfo" category="struct" structextends="VkImageViewCreateInfo" stype="1000117002"></type>
<type name="VkImportAndroidHardwareBufferInfoANDROID" category="struct" structextends="VkMemoryAllocateInfo" stype="1000129003"></type>
<type name="VkImportFenceFdInfoKHR" category="struct"></type>
<type name="VkImportFenceWin32HandleInfoKHR" category="struct"></type>
<type name="VkImportMemoryBufferCollectionFUCHSIA" category="struct" structextends="VkMemoryAllocateInfo" stype="1000366001"></type>
<type name="VkImportMemoryFdInfoKHR" category="struct" structextends="VkMemoryAllocateInfo" stype="1000074000"></type>
<type name="VkImportMemoryHostPointerInfoEXT" category="struct" structextends="VkMemoryAllocateInfo" stype="1000178000"></type>
<type name="VkImportMemoryMetalHandleInfoEXT" category="struct" structextends="VkMemoryAllocateInfo" stype="1000602000"></type>
<type name="VkImportMemoryWin32HandleInfoKHR" category="struct" structextends="VkMemoryAllocateInfo" stype="1000073000"></type>
<type name="VkImportMemoryWin32HandleInfoNV" category="struct" structextends="VkMemoryAllocateInfo" stype="1000057000"></type>
<type name="VkImportMemoryZirconHandleInfoFUCHSIA" category="struct" structextends="VkMemoryAllocateInfo" stype="1000364000"></type>
<type name="VkImportMetalBufferInfoEXT" category="struct" structextends="VkMemoryAllocateInfo" stype="1000311005"></type>
<type name="VkImportMetalIOSurfaceInfoEXT" category="struct" structextends="VkImageCreateInfo" stype="1000311009"></type>
<type name="VkImportMetalSharedEventInfoEXT" category="struct" structextends="VkSemaphoreCreateInfo,VkEventCreateInfo" stype="1000311011"></type>
<type name="VkImportMetalTextureInfoEXT" category="struct" structextends="VkImageCreateInfo" stype="1000311007"></type>
<type name="VkImportNativeBufferInfoOHOS" category="struct" structextends="VkMemoryAllocateInfo" stype="1000452003"></type>
<type name="VkImportScreenBufferInfoQNX" category="struct" structextends="VkMemoryAllocateInfo" stype="1000529002"></type>
<type name="VkImportSemaphoreFdInfoKHR" category="struct"></type>
<type name="VkImportSemaphoreWin32HandleInfoKHR" category="struct"></type>
<type name="VkImportSemaphoreZirconHandleInfoFUCHSIA" category="struct"></type>
<type name="VkIndirectCommandsExecutionSetTokenEXT" category="struct"></type>
<type name="VkIndirectCommandsIndexBufferTokenEXT" category="struct"></type>
<type name="VkIndirectCommandsLayoutCreateInfoEXT" category="struct"><member><type>VkIndirectCommandsLayoutTokenEXT</type></member></type>
<type name="VkIndirectCommandsLayoutCreateInfoNV" category="struct"><member><type>VkIndirectCommandsLayoutTokenNV</type></member></type>
<type name="VkIndirectCommandsLayoutPushDataTokenNV" category="struct" structextends="VkIndirectCommandsLayoutTokenNV" stype="1000135012"></type>
<type name="VkIndirectCommandsLayoutTokenEXT" category="struct"><member><type>VkIndirectCommandsTokenDataEXT</type></member></type>
<type name="VkIndirectCommandsLayoutTokenNV" category="struct"></type>
<type name="VkIndirectCommandsPushConstantTokenEXT" category="struct"><member><type>VkPushConstantRange</type></member></type>
<type name="VkIndirectCommandsStreamNV" category="struct"></type>
<type name="VkIndirectCommandsTokenDataEXT" category="union"><member><type>VkIndirectCommandsExecutionSetTokenEXT</type></member><member><type>VkIndirectCommandsIndexBufferTokenEXT</type></member><member><type>VkIndirectCommandsPushConstantTokenEXT</type></member><member><type>VkIndirectCommandsVertexBufferTokenEXT</type></member></type>
<type name="VkIndirectCommandsVertexBufferTokenEXT" category="struct"></type>
<type name="VkIndirectExecutionSetCreateInfoEXT" category="struct"><member><type>VkIndirectExecutionSetInfoEXT</type></member></type>
<type name="VkIndirectExecutionSetInfoEXT" category="union"><member><type>VkIndirectExecutionSetPipelineInfoEXT</type></member><member><type>VkIndirectExecutionSetShaderInfoEXT</type></member></type>
<type name="VkIndirectExecutionSetPipelineInfoEXT" category="struct"></type>
<type name="VkIndirectExecutionSetShaderInfoEXT" category="struct"><member><type>VkIndirectExecutionSetShaderLayoutInfoEXT</type></member><member><type>VkPushConstantRange</type></member></type>
<type name="VkIndirectExecutionSetShaderLayoutInfoEXT" category="struct"></type>
<type name="VkInitializePerformanceApiInfoINTEL" category="struct"></type>
<type name="VkInputAttachmentAspectReference" category="struct"></type>
<type name="VkInstanceCreateInfo" category="struct"><member><type>VkApplicationInfo</type></member></type>
<type name="VkLatencySleepInfoNV" category="struct"></type>
<type name="VkLatencySleepModeInfoNV" category="struct"></type>
<type name="VkLatencySubmissionPresentIdNV" category="struct" structextends="VkSubmitInfo,VkSubmitInfo2" stype="1000505005"></type>
<type name="VkLatencyTimingsFrameReportNV" category="struct"></type>
<type name="VkLayerSettingEXT" category="struct"></type>
<type name="VkLayerSettingsCreateInfoEXT" category="struct" structextends="VkInstanceCreateInfo" stype="1000496000"><member><type>VkLayerSettingEXT</type></member></type>
<type name="VkMappedMemoryRange" category="struct"></type>
<type name="VkMemoryAllocateFlagsInfo" category="struct" structextends="VkMemoryAllocateInfo" stype="1000060000"></type>
<type name="VkMemoryAllocateInfo" category="struct"></type>
<type name="VkMemoryBarrier" category="struct"></type>
<type name="VkMemoryBarrier2" category="struct" structextends="VkSubpassDependency2" stype="1000314000"></type>
<type name="VkMemoryBarrierAccessFlags3KHR" category="struct" structextends="VkSubpassDependency2,VkBufferMemoryBarrier2,VkImageMemoryBarrier2,VkMemoryRangeBarriersInfoKHR" stype="1000574002"></type>
<type name="VkMemoryDedicatedAllocateInfo" category="struct" structextends="VkMemoryAllocateInfo" stype="1000127001"></type>
<type name="VkMemoryDedicatedAllocateInfoTensorARM" category="struct" structextends="VkMemoryAllocateInfo" stype="1000460014"></type>
<type name="VkMemoryDedicatedRequirements" category="struct" structextends="VkMemoryRequirements2" stype="1000127000"></type>
<type name="VkMemoryFdPropertiesKHR" category="struct"></type>
<type name="VkMemoryGetAndroidHardwareBufferInfoANDROID" category="struct"></type>
<type name="VkMemoryGetFdInfoKHR" category="struct"></type>
<type name="VkMemoryGetMetalHandleInfoEXT" category="struct"></type>
<type name="VkMemoryGetNativeBufferInfoOHOS" category="struct"></type>
<type name="VkMemoryGetRemoteAddressInfoNV" category="struct"></type>
<type name="VkMemoryGetWin32HandleInfoKHR" category="struct"></type>
<type name="VkMemoryGetZirconHandleInfoFUCHSIA" category="struct"></type>
<type name="VkMemoryHostPointerPropertiesEXT" category="struct"></type>
<type name="VkMemoryMapInfo" category="struct"></type>
<type name="VkMemoryMapPlacedInfoEXT" category="struct" structextends="VkMemoryMapInfo" stype="1000272002"></type>
<type name="VkMemoryMarkerInfoAMD" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkMemoryMetalHandlePropertiesEXT" category="struct"></type>
<type name="VkMemoryOpaqueCaptureAddressAllocateInfo" category="struct" structextends="VkMemoryAllocateInfo" stype="1000257003"></type>
<type name="VkMemoryPriorityAllocateInfoEXT" category="struct" structextends="VkMemoryAllocateInfo" stype="1000238001"></type>
<type name="VkMemoryRangeBarrierKHR" category="struct"><member><type>VkDeviceAddressRangeKHR</type></member></type>
<type name="VkMemoryRangeBarriersInfoKHR" category="struct" structextends="VkDependencyInfo" stype="1000318004"><member><type>VkMemoryRangeBarrierKHR</type></member></type>
<type name="VkMemoryRequirements" category="struct"></type>
<type name="VkMemoryRequirements2" category="struct"><member><type>VkMemoryRequirements</type></member></type>
<type name="VkMemoryToImageCopy" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresourceLayers</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkMemoryUnmapInfo" category="struct"></type>
<type name="VkMemoryWin32HandlePropertiesKHR" category="struct"></type>
<type name="VkMemoryZirconHandlePropertiesFUCHSIA" category="struct"></type>
<type name="VkMicromapBuildInfoEXT" category="struct"><member><type>VkDeviceOrHostAddressConstKHR</type></member><member><type>VkDeviceOrHostAddressKHR</type></member><member><type>VkMicromapUsageEXT</type></member></type>
<type name="VkMicromapBuildSizesInfoEXT" category="struct"></type>
<type name="VkMicromapCreateInfoEXT" category="struct"></type>
<type name="VkMicromapUsageEXT" category="struct"></type>
<type name="VkMicromapUsageKHR" category="struct"></type>
<type name="VkMicromapVersionInfoEXT" category="struct"></type>
<type name="VkMultiDrawIndexedInfoEXT" category="struct"></type>
<type name="VkMultiDrawInfoEXT" category="struct"></type>
<type name="VkMultisampledRenderToSingleSampledInfoEXT" category="struct" structextends="VkSubpassDescription2,VkRenderingInfo" stype="1000376002"></type>
<type name="VkMultiviewPerViewAttributesInfoNVX" category="struct" structextends="VkCommandBufferInheritanceInfo,VkGraphicsPipelineCreateInfo,VkRenderingInfo" stype="1000044009"></type>
<type name="VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM" category="struct" structextends="VkRenderPassBeginInfo,VkRenderingInfo" stype="1000510001"><member><type>VkRect2D</type></member></type>
<type name="VkMutableDescriptorTypeCreateInfoEXT" category="struct" structextends="VkDescriptorSetLayoutCreateInfo,VkDescriptorPoolCreateInfo" stype="1000351002"><member><type>VkMutableDescriptorTypeListEXT</type></member></type>
<type name="VkMutableDescriptorTypeListEXT" category="struct"></type>
<type name="VkNativeBufferFormatPropertiesOHOS" category="struct" structextends="VkNativeBufferPropertiesOHOS" stype="1000452002"><member><type>VkComponentMapping</type></member></type>
<type name="VkNativeBufferPropertiesOHOS" category="struct"></type>
<type name="VkOffset2D" category="struct"></type>
<type name="VkOffset3D" category="struct"></type>
<type name="VkOpaqueCaptureDataCreateInfoEXT" category="struct" structextends="VkImageCreateInfo,VkTensorCreateInfoARM" stype="1000135007"><member><type>VkHostAddressRangeConstEXT</type></member></type>
<type name="VkOpaqueCaptureDescriptorDataCreateInfoEXT" category="struct" structextends="VkBufferCreateInfo,VkImageCreateInfo,VkImageViewCreateInfo,VkSamplerCreateInfo,VkAccelerationStructureCreateInfoKHR,VkAccelerationStructureCreateInfoNV,VkTensorCreateInfoARM,VkTensorViewCreateInfoARM,VkAccelerationStructureCreateInfo2KHR" stype="1000316010"></type>
<type name="VkOpticalFlowExecuteInfoNV" category="struct"><member><type>VkRect2D</type></member></type>
<type name="VkOpticalFlowImageFormatInfoNV" category="struct" structextends="VkPhysicalDeviceImageFormatInfo2,VkImageCreateInfo" stype="1000464002"></type>
<type name="VkOpticalFlowSessionCreateInfoNV" category="struct"></type>
<type name="VkOpticalFlowSessionCreatePrivateDataInfoNV" category="struct" structextends="VkOpticalFlowSessionCreateInfoNV" stype="1000464010"></type>
<type name="VkOutOfBandQueueTypeInfoNV" category="struct"></type>
<type name="VkPartitionedAccelerationStructureFlagsNV" category="struct" structextends="VkPartitionedAccelerationStructureInstancesInputNV" stype="1000570005"></type>
<type name="VkPartitionedAccelerationStructureInstancesInputNV" category="struct"></type>
<type name="VkPastPresentationTimingEXT" category="struct"><member><type>VkPresentStageTimeEXT</type></member></type>
<type name="VkPastPresentationTimingGOOGLE" category="struct"></type>
<type name="VkPastPresentationTimingInfoEXT" category="struct"></type>
<type name="VkPastPresentationTimingPropertiesEXT" category="struct"><member><type>VkPastPresentationTimingEXT</type></member></type>
<type name="VkPerTileBeginInfoQCOM" category="struct"></type>
<type name="VkPerTileEndInfoQCOM" category="struct"></type>
<type name="VkPerfHintInfoQCOM" category="struct"></type>
<type name="VkPerformanceConfigurationAcquireInfoINTEL" category="struct"></type>
<type name="VkPerformanceMarkerInfoINTEL" category="struct"></type>
<type name="VkPerformanceOverrideInfoINTEL" category="struct"></type>
<type name="VkPerformanceQuerySubmitInfoKHR" category="struct" structextends="VkSubmitInfo,VkSubmitInfo2" stype="1000116003"></type>
<type name="VkPerformanceStreamMarkerInfoINTEL" category="struct"></type>
<type name="VkPerformanceValueDataINTEL" category="union"></type>
<type name="VkPerformanceValueINTEL" category="struct"><member><type>VkPerformanceValueDataINTEL</type></member></type>
<type name="VkPhysicalDevice16BitStorageFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000083000" switches="4"></type>
<type name="VkPhysicalDevice4444FormatsFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000340000" switches="2"></type>
<type name="VkPhysicalDevice8BitStorageFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000177000" switches="3"></type>
<type name="VkPhysicalDeviceASTCDecodeFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000067001" switches="1"></type>
<type name="VkPhysicalDeviceAccelerationStructureFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000150013" switches="5"></type>
<type name="VkPhysicalDeviceAddressBindingReportFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000354000" switches="1"></type>
<type name="VkPhysicalDeviceAmigoProfilingFeaturesSEC" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000485000" switches="1"></type>
<type name="VkPhysicalDeviceAntiLagFeaturesAMD" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000476000" switches="1"></type>
<type name="VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000524000" switches="1"></type>
<type name="VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000339000" switches="1"></type>
<type name="VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000148000" switches="1"></type>
<type name="VkPhysicalDeviceBorderColorSwizzleFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000411000" switches="2"></type>
<type name="VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000709000" switches="1"></type>
<type name="VkPhysicalDeviceBufferDeviceAddressFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000257000" switches="3"></type>
<type name="VkPhysicalDeviceBufferDeviceAddressFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000244000" switches="3"></type>
<type name="VkPhysicalDeviceClusterAccelerationStructureFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000569000" switches="1"></type>
<type name="VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000404000" switches="2"></type>
<type name="VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI" category="struct" structextends="VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI" stype="1000404002"></type>
<type name="VkPhysicalDeviceCoherentMemoryFeaturesAMD" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000229000" switches="1"></type>
<type name="VkPhysicalDeviceColorWriteEnableFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000381000" switches="1"></type>
<type name="VkPhysicalDeviceCommandBufferInheritanceFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000559000" switches="1"></type>
<type name="VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000645001" switches="1"></type>
<type name="VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000201000" switches="2"></type>
<type name="VkPhysicalDeviceConditionalRenderingFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000081001" switches="2"></type>
<type name="VkPhysicalDeviceCooperativeMatrix2FeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000593000" switches="7"></type>
<type name="VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000172000" switches="1"></type>
<type name="VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000689000" switches="1"></type>
<type name="VkPhysicalDeviceCooperativeMatrixFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000506000" switches="2"></type>
<type name="VkPhysicalDeviceCooperativeMatrixFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000249000" switches="2"></type>
<type name="VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000659000" switches="5"></type>
<type name="VkPhysicalDeviceCooperativeVectorFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000491000" switches="2"></type>
<type name="VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000549000" switches="2"></type>
<type name="VkPhysicalDeviceCopyMemoryIndirectFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000426000" switches="1"></type>
<type name="VkPhysicalDeviceCornerSampledImageFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000050000" switches="1"></type>
<type name="VkPhysicalDeviceCoverageReductionModeFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000250000" switches="1"></type>
<type name="VkPhysicalDeviceCubicClampFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000521000" switches="1"></type>
<type name="VkPhysicalDeviceCubicWeightsFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000519001" switches="1"></type>
<type name="VkPhysicalDeviceCudaKernelLaunchFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000307003" switches="1"></type>
<type name="VkPhysicalDeviceCustomBorderColorFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000287002" switches="2"></type>
<type name="VkPhysicalDeviceCustomResolveFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000628000" switches="1"></type>
<type name="VkPhysicalDeviceDataGraphFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000507006" switches="5"></type>
<type name="VkPhysicalDeviceDataGraphModelFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000629000" switches="1"></type>
<type name="VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000676002" switches="1"></type>
<type name="VkPhysicalDeviceDataGraphOperationSupportARM" category="struct"></type>
<type name="VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000631000" switches="1"></type>
<type name="VkPhysicalDeviceDataGraphProcessingEngineARM" category="struct"></type>
<type name="VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000240000" switches="1"></type>
<type name="VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000478000" switches="1"></type>
<type name="VkPhysicalDeviceDepthBiasControlFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000283000" switches="4"></type>
<type name="VkPhysicalDeviceDepthClampControlFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000582000" switches="1"></type>
<type name="VkPhysicalDeviceDepthClampZeroOneFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000421000" switches="1"></type>
<type name="VkPhysicalDeviceDepthClipControlFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000355000" switches="1"></type>
<type name="VkPhysicalDeviceDepthClipEnableFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000102000" switches="1"></type>
<type name="VkPhysicalDeviceDescriptorBufferFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000316002" switches="4"></type>
<type name="VkPhysicalDeviceDescriptorBufferTensorFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000460018" switches="1"></type>
<type name="VkPhysicalDeviceDescriptorHeapFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000135009" switches="2"></type>
<type name="VkPhysicalDeviceDescriptorIndexingFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000161001" switches="20"></type>
<type name="VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000546000" switches="1"></type>
<type name="VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000420000" switches="1"></type>
<type name="VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000318006" switches="1"></type>
<type name="VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000428000" switches="3"></type>
<type name="VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000572000" switches="2"></type>
<type name="VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000277007" switches="1"></type>
<type name="VkPhysicalDeviceDeviceMemoryReportFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000284000" switches="1"></type>
<type name="VkPhysicalDeviceDiagnosticsConfigFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000300000" switches="1"></type>
<type name="VkPhysicalDeviceDisplacementMicromapFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000397000" switches="1"></type>
<type name="VkPhysicalDeviceDynamicRenderingFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000044003" switches="1"></type>
<type name="VkPhysicalDeviceDynamicRenderingLocalReadFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000232000" switches="1"></type>
<type name="VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000499000" switches="1"></type>
<type name="VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000173000" switches="1"></type>
<type name="VkPhysicalDeviceExclusiveScissorFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000205002" switches="1"></type>
<type name="VkPhysicalDeviceExtendedDynamicState2FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000377000" switches="3"></type>
<type name="VkPhysicalDeviceExtendedDynamicState3FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000455000" switches="31"></type>
<type name="VkPhysicalDeviceExtendedDynamicStateFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000267000" switches="1"></type>
<type name="VkPhysicalDeviceExtendedFlagsFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000668004" switches="1"></type>
<type name="VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000492000" switches="1"></type>
<type name="VkPhysicalDeviceExternalFormatResolveFeaturesANDROID" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000468000" switches="1"></type>
<type name="VkPhysicalDeviceExternalMemoryRDMAFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000371001" switches="1"></type>
<type name="VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000529004" switches="1"></type>
<type name="VkPhysicalDeviceFaultFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000341000" switches="2"></type>
<type name="VkPhysicalDeviceFaultFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000573000" switches="4"></type>
<type name="VkPhysicalDeviceFeatures" category="struct"></type>
<type name="VkPhysicalDeviceFeatures2" category="struct" structextends="VkDeviceCreateInfo" stype="1000059000"><member><type>VkPhysicalDeviceFeatures</type></member></type>
<type name="VkPhysicalDeviceFormatPackFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000609000" switches="1"></type>
<type name="VkPhysicalDeviceFragmentDensityMap2FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000332000" switches="1"></type>
<type name="VkPhysicalDeviceFragmentDensityMapFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000218000" switches="3"></type>
<type name="VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000611000" switches="1"></type>
<type name="VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000425000" switches="1"></type>
<type name="VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000203000" switches="1"></type>
<type name="VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000251000" switches="3"></type>
<type name="VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000326001" switches="3"></type>
<type name="VkPhysicalDeviceFragmentShadingRateFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000226003" switches="3"></type>
<type name="VkPhysicalDeviceFrameBoundaryFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000375000" switches="1"></type>
<type name="VkPhysicalDeviceGlobalPriorityQueryFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000388000" switches="1"></type>
<type name="VkPhysicalDeviceGpaFeaturesAMD" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000133000" switches="4"></type>
<type name="VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000320000" switches="1"></type>
<type name="VkPhysicalDeviceHdrVividFeaturesHUAWEI" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000590000" switches="1"></type>
<type name="VkPhysicalDeviceHostImageCopyFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000270000" switches="1"></type>
<type name="VkPhysicalDeviceHostQueryResetFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000261000" switches="1"></type>
<type name="VkPhysicalDeviceImage2DViewOf3DFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000393000" switches="2"></type>
<type name="VkPhysicalDeviceImageAlignmentControlFeaturesMESA" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000575000" switches="1"></type>
<type name="VkPhysicalDeviceImageCompressionControlFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000338000" switches="1"></type>
<type name="VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000437000" switches="1"></type>
<type name="VkPhysicalDeviceImageProcessing2FeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000518000" switches="1"></type>
<type name="VkPhysicalDeviceImageProcessing3FeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000303000" switches="3"></type>
<type name="VkPhysicalDeviceImageProcessingFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000440000" switches="3"></type>
<type name="VkPhysicalDeviceImageRobustnessFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000335000" switches="1"></type>
<type name="VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000418000" switches="1"></type>
<type name="VkPhysicalDeviceImageTilingControlFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000687000" switches="1"></type>
<type name="VkPhysicalDeviceImageViewMinLodFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000391000" switches="1"></type>
<type name="VkPhysicalDeviceImagelessFramebufferFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000108000" switches="1"></type>
<type name="VkPhysicalDeviceIndexTypeUint8Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000265000" switches="1"></type>
<type name="VkPhysicalDeviceInheritedViewportScissorFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000278000" switches="1"></type>
<type name="VkPhysicalDeviceInlineUniformBlockFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000138000" switches="2"></type>
<type name="VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000504000" switches="1"></type>
<type name="VkPhysicalDeviceInvocationMaskFeaturesHUAWEI" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000370000" switches="1"></type>
<type name="VkPhysicalDeviceLegacyDitheringFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000465000" switches="1"></type>
<type name="VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000495000" switches="1"></type>
<type name="VkPhysicalDeviceLineRasterizationFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000259000" switches="6"></type>
<type name="VkPhysicalDeviceLinearColorAttachmentFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000430000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance10FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000630000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance11FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000657000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance4Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000413000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance5Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000470000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance6Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000545000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance7FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000562000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance8FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000574000" switches="1"></type>
<type name="VkPhysicalDeviceMaintenance9FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000584000" switches="1"></type>
<type name="VkPhysicalDeviceMapMemoryPlacedFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000272000" switches="3"></type>
<type name="VkPhysicalDeviceMemoryDecompressionFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000427000" switches="1"></type>
<type name="VkPhysicalDeviceMemoryPriorityFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000238000" switches="1"></type>
<type name="VkPhysicalDeviceMeshShaderFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000328000" switches="5"></type>
<type name="VkPhysicalDeviceMeshShaderFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000202000" switches="2"></type>
<type name="VkPhysicalDeviceMultiDrawFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000392000" switches="1"></type>
<type name="VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000376000" switches="1"></type>
<type name="VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000616000" switches="1"></type>
<type name="VkPhysicalDeviceMultiviewFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000053001" switches="3"></type>
<type name="VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000510000" switches="1"></type>
<type name="VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000488000" switches="1"></type>
<type name="VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000351000" switches="1"></type>
<type name="VkPhysicalDeviceNestedCommandBufferFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000451000" switches="3"></type>
<type name="VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000422000" switches="1"></type>
<type name="VkPhysicalDeviceOpacityMicromapFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000396005" switches="3"></type>
<type name="VkPhysicalDeviceOpacityMicromapFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000623000" switches="1"></type>
<type name="VkPhysicalDeviceOpticalFlowFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000464000" switches="1"></type>
<type name="VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000412000" switches="1"></type>
<type name="VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000570000" switches="1"></type>
<type name="VkPhysicalDevicePerStageDescriptorSetFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000516000" switches="2"></type>
<type name="VkPhysicalDevicePerformanceCountersByRegionFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000605000" switches="1"></type>
<type name="VkPhysicalDevicePerformanceQueryFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000116000" switches="2"></type>
<type name="VkPhysicalDevicePipelineBinaryFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000483000" switches="1"></type>
<type name="VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000637000" switches="1"></type>
<type name="VkPhysicalDevicePipelineCreationCacheControlFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000297000" switches="1"></type>
<type name="VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000269000" switches="1"></type>
<type name="VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000498000" switches="1"></type>
<type name="VkPhysicalDevicePipelineOpacityMicromapFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000596000" switches="1"></type>
<type name="VkPhysicalDevicePipelinePropertiesFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000372001" switches="1"></type>
<type name="VkPhysicalDevicePipelineProtectedAccessFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000466000" switches="1"></type>
<type name="VkPhysicalDevicePipelineRobustnessFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000068001" switches="1"></type>
<type name="VkPhysicalDevicePortabilitySubsetFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000163000" switches="15"></type>
<type name="VkPhysicalDevicePresentBarrierFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000292000" switches="1"></type>
<type name="VkPhysicalDevicePresentId2FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000479002" switches="1"></type>
<type name="VkPhysicalDevicePresentIdFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000294001" switches="1"></type>
<type name="VkPhysicalDevicePresentMeteringFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000613001" switches="1"></type>
<type name="VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000361000" switches="1"></type>
<type name="VkPhysicalDevicePresentTimingFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000208000" switches="3"></type>
<type name="VkPhysicalDevicePresentWait2FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000480001" switches="1"></type>
<type name="VkPhysicalDevicePresentWaitFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000248000" switches="1"></type>
<type name="VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000678000" switches="1"></type>
<type name="VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000356000" switches="2"></type>
<type name="VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000382000" switches="3"></type>
<type name="VkPhysicalDevicePrivateDataBaseHandleFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000707000" switches="1"></type>
<type name="VkPhysicalDevicePrivateDataFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000295000" switches="1"></type>
<type name="VkPhysicalDeviceProtectedMemoryFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000145001" switches="1"></type>
<type name="VkPhysicalDeviceProvokingVertexFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000254000" switches="2"></type>
<type name="VkPhysicalDevicePushConstantBankFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000580001" switches="1"></type>
<type name="VkPhysicalDeviceQueuePerfHintFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000302001" switches="1"></type>
<type name="VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000344000" switches="1"></type>
<type name="VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000342000" switches="3"></type>
<type name="VkPhysicalDeviceRawAccessChainsFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000555000" switches="1"></type>
<type name="VkPhysicalDeviceRayQueryFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000348013" switches="1"></type>
<type name="VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000581000" switches="1"></type>
<type name="VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000490000" switches="1"></type>
<type name="VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000429008" switches="2"></type>
<type name="VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000386000" switches="2"></type>
<type name="VkPhysicalDeviceRayTracingMotionBlurFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000327001" switches="2"></type>
<type name="VkPhysicalDeviceRayTracingPipelineFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000347000" switches="5"></type>
<type name="VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000481000" switches="1"></type>
<type name="VkPhysicalDeviceRayTracingValidationFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000568000" switches="1"></type>
<type name="VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000110000" switches="1"></type>
<type name="VkPhysicalDeviceRenderPassStripedFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000424000" switches="1"></type>
<type name="VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000166000" switches="1"></type>
<type name="VkPhysicalDeviceRobustness2FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000286000" switches="3"></type>
<type name="VkPhysicalDeviceSamplerYcbcrConversionFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000156004" switches="1"></type>
<type name="VkPhysicalDeviceScalarBlockLayoutFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000221000" switches="1"></type>
<type name="VkPhysicalDeviceSchedulingControlsFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000417001" switches="1"></type>
<type name="VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000241000" switches="1"></type>
<type name="VkPhysicalDeviceShader64BitIndexingFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000627000" switches="1"></type>
<type name="VkPhysicalDeviceShaderAbortFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000233000" switches="1"></type>
<type name="VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000563000" switches="1"></type>
<type name="VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000273000" switches="12"></type>
<type name="VkPhysicalDeviceShaderAtomicFloatFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000260000" switches="12"></type>
<type name="VkPhysicalDeviceShaderAtomicInt64Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000180000" switches="2"></type>
<type name="VkPhysicalDeviceShaderBfloat16FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000141000" switches="3"></type>
<type name="VkPhysicalDeviceShaderClockFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000181000" switches="2"></type>
<type name="VkPhysicalDeviceShaderConstantDataFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000231000" switches="1"></type>
<type name="VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000497000" switches="1"></type>
<type name="VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000276000" switches="1"></type>
<type name="VkPhysicalDeviceShaderDrawParametersFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000063000" switches="1"></type>
<type name="VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000321000" switches="1"></type>
<type name="VkPhysicalDeviceShaderEnqueueFeaturesAMDX" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000134000" switches="2"></type>
<type name="VkPhysicalDeviceShaderExpectAssumeFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000544000" switches="1"></type>
<type name="VkPhysicalDeviceShaderFloat16Int8Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000082000" switches="2"></type>
<type name="VkPhysicalDeviceShaderFloat8FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000567000" switches="2"></type>
<type name="VkPhysicalDeviceShaderFloatControls2Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000528000" switches="1"></type>
<type name="VkPhysicalDeviceShaderFmaFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000579000" switches="3"></type>
<type name="VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000234000" switches="2"></type>
<type name="VkPhysicalDeviceShaderImageFootprintFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000204000" switches="1"></type>
<type name="VkPhysicalDeviceShaderInstrumentationFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000607000" switches="1"></type>
<type name="VkPhysicalDeviceShaderIntegerDotProductFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000280000" switches="1"></type>
<type name="VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000209000" switches="1"></type>
<type name="VkPhysicalDeviceShaderLongVectorFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000635000" switches="1"></type>
<type name="VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000434000" switches="1"></type>
<type name="VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000673000" switches="4"></type>
<type name="VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000462000" switches="1"></type>
<type name="VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000304000" switches="1"></type>
<type name="VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000672000" switches="4"></type>
<type name="VkPhysicalDeviceShaderObjectFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000482000" switches="1"></type>
<type name="VkPhysicalDeviceShaderQuadControlFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000235000" switches="1"></type>
<type name="VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000558000" switches="1"></type>
<type name="VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000564000" switches="1"></type>
<type name="VkPhysicalDeviceShaderSMBuiltinsFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000154000" switches="1"></type>
<type name="VkPhysicalDeviceShaderSplitBarrierFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000305000" switches="1"></type>
<type name="VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000175000" switches="1"></type>
<type name="VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000662000" switches="1"></type>
<type name="VkPhysicalDeviceShaderSubgroupRotateFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000416000" switches="2"></type>
<type name="VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000323000" switches="1"></type>
<type name="VkPhysicalDeviceShaderTerminateInvocationFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000215000" switches="1"></type>
<type name="VkPhysicalDeviceShaderTileImageFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000395000" switches="3"></type>
<type name="VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000642000" switches="1"></type>
<type name="VkPhysicalDeviceShaderUntypedPointersFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000387000" switches="1"></type>
<type name="VkPhysicalDeviceShadingRateImageFeaturesNV" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000164001" switches="2"></type>
<type name="VkPhysicalDeviceSubgroupSizeControlFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000225002" switches="2"></type>
<type name="VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000458000" switches="1"></type>
<type name="VkPhysicalDeviceSubpassShadingFeaturesHUAWEI" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000369001" switches="1"></type>
<type name="VkPhysicalDeviceSurfaceInfo2KHR" category="struct"></type>
<type name="VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000275000" switches="1"></type>
<type name="VkPhysicalDeviceSynchronization2Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000314007" switches="1"></type>
<type name="VkPhysicalDeviceTensorFeaturesARM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000460009" switches="6"></type>
<type name="VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000281000" switches="1"></type>
<type name="VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000288000" switches="1"></type>
<type name="VkPhysicalDeviceTextureCompressionASTCHDRFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000066000" switches="1"></type>
<type name="VkPhysicalDeviceThrottleHintFeaturesSEC" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000674000" switches="1"></type>
<type name="VkPhysicalDeviceTileMemoryHeapFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000547000" switches="1"></type>
<type name="VkPhysicalDeviceTilePropertiesFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000484000" switches="1"></type>
<type name="VkPhysicalDeviceTileShadingFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000309000" switches="14"></type>
<type name="VkPhysicalDeviceTimelineSemaphoreFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000207000" switches="1"></type>
<type name="VkPhysicalDeviceTransformFeedbackFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000028000" switches="2"></type>
<type name="VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000527000" switches="2"></type>
<type name="VkPhysicalDeviceUniformBufferStandardLayoutFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000253000" switches="1"></type>
<type name="VkPhysicalDeviceVariablePointersFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000120000" switches="2"></type>
<type name="VkPhysicalDeviceVertexAttributeDivisorFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000190002" switches="2"></type>
<type name="VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000608000" switches="1"></type>
<type name="VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000352000" switches="1"></type>
<type name="VkPhysicalDeviceVideoDecodeVP9FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000514000" switches="1"></type>
<type name="VkPhysicalDeviceVideoEncodeAV1FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000513004" switches="1"></type>
<type name="VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000598000" switches="1"></type>
<type name="VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000552004" switches="1"></type>
<type name="VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000553009" switches="1"></type>
<type name="VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000390000" switches="1"></type>
<type name="VkPhysicalDeviceVideoMaintenance1FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000515000" switches="1"></type>
<type name="VkPhysicalDeviceVideoMaintenance2FeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000586000" switches="1"></type>
<type name="VkPhysicalDeviceVulkan11Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="49" switches="12"></type>
<type name="VkPhysicalDeviceVulkan12Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="51" switches="47"></type>
<type name="VkPhysicalDeviceVulkan13Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="53" switches="15"></type>
<type name="VkPhysicalDeviceVulkan14Features" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="55" switches="21"></type>
<type name="VkPhysicalDeviceVulkanMemoryModelFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000211000" switches="3"></type>
<type name="VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000336000" switches="4"></type>
<type name="VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000330000" switches="1"></type>
<type name="VkPhysicalDeviceYcbcrDegammaFeaturesQCOM" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000520000" switches="1"></type>
<type name="VkPhysicalDeviceYcbcrImageArraysFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000252000" switches="1"></type>
<type name="VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000620000" switches="1"></type>
<type name="VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures" category="struct" structextends="VkPhysicalDeviceFeatures2,VkDeviceCreateInfo" stype="1000325000" switches="1"></type>
<type name="VkPipelineBinaryCreateInfoKHR" category="struct"><member><type>VkPipelineBinaryKeysAndDataKHR</type></member><member><type>VkPipelineCreateInfoKHR</type></member></type>
<type name="VkPipelineBinaryDataInfoKHR" category="struct"></type>
<type name="VkPipelineBinaryDataKHR" category="struct"></type>
<type name="VkPipelineBinaryHandlesInfoKHR" category="struct"></type>
<type name="VkPipelineBinaryInfoKHR" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkComputePipelineCreateInfo,VkRayTracingPipelineCreateInfoKHR" stype="1000483002"></type>
<type name="VkPipelineBinaryKeyKHR" category="struct"></type>
<type name="VkPipelineBinaryKeysAndDataKHR" category="struct"><member><type>VkPipelineBinaryDataKHR</type></member><member><type>VkPipelineBinaryKeyKHR</type></member></type>
<type name="VkPipelineCacheCreateInfo" category="struct"></type>
<type name="VkPipelineColorBlendAdvancedStateCreateInfoEXT" category="struct" structextends="VkPipelineColorBlendStateCreateInfo" stype="1000148002"></type>
<type name="VkPipelineColorBlendAttachmentState" category="struct"></type>
<type name="VkPipelineColorBlendStateCreateInfo" category="struct"><member><type>VkPipelineColorBlendAttachmentState</type></member></type>
<type name="VkPipelineColorWriteCreateInfoEXT" category="struct" structextends="VkPipelineColorBlendStateCreateInfo" stype="1000381001"></type>
<type name="VkPipelineCompilerControlCreateInfoAMD" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkComputePipelineCreateInfo,VkExecutionGraphPipelineCreateInfoAMDX" stype="1000183000"></type>
<type name="VkPipelineCoverageModulationStateCreateInfoNV" category="struct" structextends="VkPipelineMultisampleStateCreateInfo" stype="1000152000"></type>
<type name="VkPipelineCoverageReductionStateCreateInfoNV" category="struct" structextends="VkPipelineMultisampleStateCreateInfo" stype="1000250001"></type>
<type name="VkPipelineCoverageToColorStateCreateInfoNV" category="struct" structextends="VkPipelineMultisampleStateCreateInfo" stype="1000149000"></type>
<type name="VkPipelineCreateFlags2CreateInfo" category="struct" structextends="VkComputePipelineCreateInfo,VkGraphicsPipelineCreateInfo,VkRayTracingPipelineCreateInfoNV,VkRayTracingPipelineCreateInfoKHR" stype="1000470005"></type>
<type name="VkPipelineCreateInfoKHR" category="struct"></type>
<type name="VkPipelineCreationFeedback" category="struct"></type>
<type name="VkPipelineCreationFeedbackCreateInfo" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkComputePipelineCreateInfo,VkRayTracingPipelineCreateInfoNV,VkRayTracingPipelineCreateInfoKHR,VkExecutionGraphPipelineCreateInfoAMDX,VkDataGraphPipelineCreateInfoARM" stype="1000192000"><member><type>VkPipelineCreationFeedback</type></member></type>
<type name="VkPipelineDepthStencilStateCreateInfo" category="struct"><member><type>VkStencilOpState</type></member></type>
<type name="VkPipelineDiscardRectangleStateCreateInfoEXT" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000099001"><member><type>VkRect2D</type></member></type>
<type name="VkPipelineDynamicStateCreateInfo" category="struct"></type>
<type name="VkPipelineExecutableInfoKHR" category="struct"></type>
<type name="VkPipelineExecutableInternalRepresentationKHR" category="struct"></type>
<type name="VkPipelineExecutablePropertiesKHR" category="struct"></type>
<type name="VkPipelineExecutableStatisticKHR" category="struct"><member><type>VkPipelineExecutableStatisticValueKHR</type></member></type>
<type name="VkPipelineExecutableStatisticValueKHR" category="union"></type>
<type name="VkPipelineFragmentDensityMapLayeredCreateInfoVALVE" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000611002"></type>
<type name="VkPipelineFragmentShadingRateEnumStateCreateInfoNV" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000326002"></type>
<type name="VkPipelineFragmentShadingRateStateCreateInfoKHR" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000226001"><member><type>VkExtent2D</type></member></type>
<type name="VkPipelineIndirectDeviceAddressInfoNV" category="struct"></type>
<type name="VkPipelineInfoKHR" category="struct"></type>
<type name="VkPipelineInputAssemblyStateCreateInfo" category="struct"></type>
<type name="VkPipelineLayoutCreateInfo" category="struct" structextends="VkBindDescriptorSetsInfo,VkPushConstantsInfo,VkPushDescriptorSetInfo,VkPushDescriptorSetWithTemplateInfo,VkSetDescriptorBufferOffsetsInfoEXT,VkBindDescriptorBufferEmbeddedSamplersInfoEXT,VkIndirectCommandsLayoutCreateInfoEXT" stype="30"><member><type>VkPushConstantRange</type></member></type>
<type name="VkPipelineLibraryCreateInfoKHR" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000290000"></type>
<type name="VkPipelineMultisampleStateCreateInfo" category="struct"></type>
<type name="VkPipelineRasterizationConservativeStateCreateInfoEXT" category="struct" structextends="VkPipelineRasterizationStateCreateInfo" stype="1000101001"></type>
<type name="VkPipelineRasterizationDepthClipStateCreateInfoEXT" category="struct" structextends="VkPipelineRasterizationStateCreateInfo" stype="1000102001"></type>
<type name="VkPipelineRasterizationLineStateCreateInfo" category="struct" structextends="VkPipelineRasterizationStateCreateInfo" stype="1000259001"></type>
<type name="VkPipelineRasterizationProvokingVertexStateCreateInfoEXT" category="struct" structextends="VkPipelineRasterizationStateCreateInfo" stype="1000254001"></type>
<type name="VkPipelineRasterizationStateCreateInfo" category="struct"></type>
<type name="VkPipelineRasterizationStateRasterizationOrderAMD" category="struct" structextends="VkPipelineRasterizationStateCreateInfo" stype="1000018000"></type>
<type name="VkPipelineRasterizationStateStreamCreateInfoEXT" category="struct" structextends="VkPipelineRasterizationStateCreateInfo" stype="1000028002"></type>
<type name="VkPipelineRenderingCreateInfo" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000044002"></type>
<type name="VkPipelineRepresentativeFragmentTestStateCreateInfoNV" category="struct" structextends="VkGraphicsPipelineCreateInfo" stype="1000166001"></type>
<type name="VkPipelineRobustnessCreateInfo" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkComputePipelineCreateInfo,VkPipelineShaderStageCreateInfo,VkRayTracingPipelineCreateInfoKHR" stype="1000068000"></type>
<type name="VkPipelineSampleLocationsStateCreateInfoEXT" category="struct" structextends="VkPipelineMultisampleStateCreateInfo" stype="1000143002"><member><type>VkSampleLocationsInfoEXT</type></member></type>
<type name="VkPipelineShaderStageCreateInfo" category="struct"><member><type>VkSpecializationInfo</type></member></type>
<type name="VkPipelineShaderStageModuleIdentifierCreateInfoEXT" category="struct" structextends="VkPipelineShaderStageCreateInfo" stype="1000462002"></type>
<type name="VkPipelineShaderStageNodeCreateInfoAMDX" category="struct" structextends="VkPipelineShaderStageCreateInfo" stype="1000134004"></type>
<type name="VkPipelineShaderStageRequiredSubgroupSizeCreateInfo" category="struct" structextends="VkPipelineShaderStageCreateInfo,VkShaderCreateInfoEXT" stype="1000225001"></type>
<type name="VkPipelineTessellationDomainOriginStateCreateInfo" category="struct" structextends="VkPipelineTessellationStateCreateInfo" stype="1000117003"></type>
<type name="VkPipelineTessellationStateCreateInfo" category="struct"></type>
<type name="VkPipelineVertexInputDivisorStateCreateInfo" category="struct" structextends="VkPipelineVertexInputStateCreateInfo" stype="1000190001"><member><type>VkVertexInputBindingDivisorDescription</type></member></type>
<type name="VkPipelineVertexInputStateCreateInfo" category="struct"><member><type>VkVertexInputAttributeDescription</type></member><member><type>VkVertexInputBindingDescription</type></member></type>
<type name="VkPipelineViewportCoarseSampleOrderStateCreateInfoNV" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000164005"><member><type>VkCoarseSampleOrderCustomNV</type></member></type>
<type name="VkPipelineViewportDepthClampControlCreateInfoEXT" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000582001"><member><type>VkDepthClampRangeEXT</type></member></type>
<type name="VkPipelineViewportDepthClipControlCreateInfoEXT" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000355001"></type>
<type name="VkPipelineViewportExclusiveScissorStateCreateInfoNV" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000205000"><member><type>VkRect2D</type></member></type>
<type name="VkPipelineViewportShadingRateImageStateCreateInfoNV" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000164000"><member><type>VkShadingRatePaletteNV</type></member></type>
<type name="VkPipelineViewportStateCreateInfo" category="struct"><member><type>VkRect2D</type></member><member><type>VkViewport</type></member></type>
<type name="VkPipelineViewportSwizzleStateCreateInfoNV" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000098000"><member><type>VkViewportSwizzleNV</type></member></type>
<type name="VkPipelineViewportWScalingStateCreateInfoNV" category="struct" structextends="VkPipelineViewportStateCreateInfo" stype="1000087000"><member><type>VkViewportWScalingNV</type></member></type>
<type name="VkPresentFrameTokenGGP" category="struct" structextends="VkPresentInfoKHR" stype="1000191000"></type>
<type name="VkPresentId2KHR" category="struct" structextends="VkPresentInfoKHR" stype="1000479001"></type>
<type name="VkPresentIdKHR" category="struct" structextends="VkPresentInfoKHR" stype="1000294000"></type>
<type name="VkPresentInfoKHR" category="struct"></type>
<type name="VkPresentRegionKHR" category="struct"><member><type>VkRectLayerKHR</type></member></type>
<type name="VkPresentRegionsKHR" category="struct" structextends="VkPresentInfoKHR" stype="1000084000"><member><type>VkPresentRegionKHR</type></member></type>
<type name="VkPresentStageTimeEXT" category="struct"></type>
<type name="VkPresentTimeGOOGLE" category="struct"></type>
<type name="VkPresentTimesInfoGOOGLE" category="struct" structextends="VkPresentInfoKHR" stype="1000092000"><member><type>VkPresentTimeGOOGLE</type></member></type>
<type name="VkPresentTimingInfoEXT" category="struct"></type>
<type name="VkPresentTimingsInfoEXT" category="struct" structextends="VkPresentInfoKHR" stype="1000208003"><member><type>VkPresentTimingInfoEXT</type></member></type>
<type name="VkPresentWait2InfoKHR" category="struct"></type>
<type name="VkPrivateDataSlotCreateInfo" category="struct"></type>
<type name="VkProtectedSubmitInfo" category="struct" structextends="VkSubmitInfo" stype="1000145000"></type>
<type name="VkPushConstantBankInfoNV" category="struct" structextends="VkDescriptorSetAndBindingMappingEXT,VkPushDataInfoEXT,VkPushConstantsInfo,VkIndirectCommandsLayoutTokenEXT" stype="1000580000"></type>
<type name="VkPushConstantRange" category="struct"></type>
<type name="VkPushConstantsInfo" category="struct"></type>
<type name="VkPushDataInfoEXT" category="struct"><member><type>VkHostAddressRangeConstEXT</type></member></type>
<type name="VkPushDescriptorSetInfo" category="struct"><member><type>VkWriteDescriptorSet</type></member></type>
<type name="VkPushDescriptorSetWithTemplateInfo" category="struct"></type>
<type name="VkQueryLowLatencySupportNV" category="struct" structextends="VkSemaphoreCreateInfo" stype="1000310000"></type>
<type name="VkQueryPoolCreateInfo" category="struct"></type>
<type name="VkQueryPoolPerformanceCreateInfoKHR" category="struct" structextends="VkQueryPoolCreateInfo" stype="1000116002"></type>
<type name="VkQueryPoolPerformanceQueryCreateInfoINTEL" category="struct" structextends="VkQueryPoolCreateInfo" stype="1000210000"></type>
<type name="VkQueryPoolVideoEncodeFeedbackCreateInfoKHR" category="struct" structextends="VkQueryPoolCreateInfo" stype="1000299005"></type>
<type name="VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR" category="struct" structextends="VkQueryPoolCreateInfo" stype="1000598002"></type>
<type name="VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV" category="struct" structextends="VkRayTracingPipelineCreateInfoKHR" stype="1000569007"></type>
<type name="VkRayTracingPipelineCreateInfoKHR" category="struct"><member><type>VkPipelineDynamicStateCreateInfo</type></member><member><type>VkPipelineLibraryCreateInfoKHR</type></member><member><type>VkPipelineShaderStageCreateInfo</type></member><member><type>VkRayTracingPipelineInterfaceCreateInfoKHR</type></member><member><type>VkRayTracingShaderGroupCreateInfoKHR</type></member></type>
<type name="VkRayTracingPipelineCreateInfoNV" category="struct"><member><type>VkPipelineShaderStageCreateInfo</type></member><member><type>VkRayTracingShaderGroupCreateInfoNV</type></member></type>
<type name="VkRayTracingPipelineInterfaceCreateInfoKHR" category="struct"></type>
<type name="VkRayTracingShaderGroupCreateInfoKHR" category="struct"></type>
<type name="VkRayTracingShaderGroupCreateInfoNV" category="struct"></type>
<type name="VkRect2D" category="struct"><member><type>VkExtent2D</type></member><member><type>VkOffset2D</type></member></type>
<type name="VkRectLayerKHR" category="struct"><member><type>VkExtent2D</type></member><member><type>VkOffset2D</type></member></type>
<type name="VkRefreshCycleDurationGOOGLE" category="struct"></type>
<type name="VkReleaseCapturedPipelineDataInfoKHR" category="struct"></type>
<type name="VkReleaseSwapchainImagesInfoKHR" category="struct"></type>
<type name="VkRenderPassAttachmentBeginInfo" category="struct" structextends="VkRenderPassBeginInfo" stype="1000108003"></type>
<type name="VkRenderPassBeginInfo" category="struct"><member><type>VkClearValue</type></member><member><type>VkRect2D</type></member></type>
<type name="VkRenderPassCreateInfo" category="struct"><member><type>VkAttachmentDescription</type></member><member><type>VkSubpassDependency</type></member><member><type>VkSubpassDescription</type></member></type>
<type name="VkRenderPassCreateInfo2" category="struct"><member><type>VkAttachmentDescription2</type></member><member><type>VkSubpassDependency2</type></member><member><type>VkSubpassDescription2</type></member></type>
<type name="VkRenderPassCreationControlEXT" category="struct" structextends="VkRenderPassCreateInfo2,VkSubpassDescription2" stype="1000458001"></type>
<type name="VkRenderPassCreationFeedbackCreateInfoEXT" category="struct" structextends="VkRenderPassCreateInfo2" stype="1000458002"><member><type>VkRenderPassCreationFeedbackInfoEXT</type></member></type>
<type name="VkRenderPassCreationFeedbackInfoEXT" category="struct"></type>
<type name="VkRenderPassFragmentDensityMapCreateInfoEXT" category="struct" structextends="VkRenderPassCreateInfo,VkRenderPassCreateInfo2" stype="1000218002"><member><type>VkAttachmentReference</type></member></type>
<type name="VkRenderPassFragmentDensityMapOffsetEndInfoEXT" category="struct" structextends="VkSubpassEndInfo,VkRenderingEndInfoKHR" stype="1000425002"><member><type>VkOffset2D</type></member></type>
<type name="VkRenderPassInputAttachmentAspectCreateInfo" category="struct" structextends="VkRenderPassCreateInfo" stype="1000117001"><member><type>VkInputAttachmentAspectReference</type></member></type>
<type name="VkRenderPassMultiviewCreateInfo" category="struct" structextends="VkRenderPassCreateInfo" stype="1000053000"></type>
<type name="VkRenderPassPerformanceCountersByRegionBeginInfoARM" category="struct" structextends="VkRenderPassBeginInfo,VkRenderingInfo" stype="1000605004"></type>
<type name="VkRenderPassSampleLocationsBeginInfoEXT" category="struct" structextends="VkRenderPassBeginInfo" stype="1000143001"><member><type>VkAttachmentSampleLocationsEXT</type></member><member><type>VkSubpassSampleLocationsEXT</type></member></type>
<type name="VkRenderPassStripeBeginInfoARM" category="struct" structextends="VkRenderingInfo,VkRenderPassBeginInfo" stype="1000424002"><member><type>VkRenderPassStripeInfoARM</type></member></type>
<type name="VkRenderPassStripeInfoARM" category="struct"><member><type>VkRect2D</type></member></type>
<type name="VkRenderPassStripeSubmitInfoARM" category="struct" structextends="VkCommandBufferSubmitInfo" stype="1000424004"><member><type>VkSemaphoreSubmitInfo</type></member></type>
<type name="VkRenderPassSubpassFeedbackCreateInfoEXT" category="struct" structextends="VkSubpassDescription2" stype="1000458003"><member><type>VkRenderPassSubpassFeedbackInfoEXT</type></member></type>
<type name="VkRenderPassSubpassFeedbackInfoEXT" category="struct"></type>
<type name="VkRenderPassTileShadingCreateInfoQCOM" category="struct" structextends="VkRenderPassCreateInfo,VkRenderPassCreateInfo2,VkRenderingInfo,VkCommandBufferInheritanceInfo" stype="1000309002"><member><type>VkExtent2D</type></member></type>
<type name="VkRenderPassTransformBeginInfoQCOM" category="struct" structextends="VkRenderPassBeginInfo" stype="1000282001"></type>
<type name="VkRenderingAreaInfo" category="struct"></type>
<type name="VkRenderingAttachmentFlagsInfoKHR" category="struct" structextends="VkRenderingAttachmentInfo" stype="1000630002"></type>
<type name="VkRenderingAttachmentInfo" category="struct"><member><type>VkClearValue</type></member></type>
<type name="VkRenderingAttachmentLocationInfo" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkCommandBufferInheritanceInfo" stype="1000232001"></type>
<type name="VkRenderingEndInfoKHR" category="struct"></type>
<type name="VkRenderingFragmentDensityMapAttachmentInfoEXT" category="struct" structextends="VkRenderingInfo" stype="1000044007"></type>
<type name="VkRenderingFragmentShadingRateAttachmentInfoKHR" category="struct" structextends="VkRenderingInfo" stype="1000044006"><member><type>VkExtent2D</type></member></type>
<type name="VkRenderingInfo" category="struct"><member><type>VkRect2D</type></member><member><type>VkRenderingAttachmentInfo</type></member></type>
<type name="VkRenderingInputAttachmentIndexInfo" category="struct" structextends="VkGraphicsPipelineCreateInfo,VkCommandBufferInheritanceInfo" stype="1000232002"></type>
<type name="VkResolveImageInfo2" category="struct"><member><type>VkImageResolve2</type></member></type>
<type name="VkResolveImageModeInfoKHR" category="struct" structextends="VkResolveImageInfo2" stype="1000630004"></type>
<type name="VkResourceDescriptorDataEXT" category="union"><member><type>VkDeviceAddressRangeEXT</type></member><member><type>VkImageDescriptorInfoEXT</type></member><member><type>VkTensorViewCreateInfoARM</type></member><member><type>VkTexelBufferDescriptorInfoEXT</type></member></type>
<type name="VkResourceDescriptorInfoEXT" category="struct"><member><type>VkResourceDescriptorDataEXT</type></member></type>
<type name="VkSampleLocationEXT" category="struct"></type>
<type name="VkSampleLocationsInfoEXT" category="struct" structextends="VkImageMemoryBarrier,VkImageMemoryBarrier2" stype="1000143000"><member><type>VkExtent2D</type></member><member><type>VkSampleLocationEXT</type></member></type>
<type name="VkSamplerBlockMatchWindowCreateInfoQCOM" category="struct" structextends="VkSamplerCreateInfo" stype="1000518002"><member><type>VkExtent2D</type></member></type>
<type name="VkSamplerBorderColorComponentMappingCreateInfoEXT" category="struct" structextends="VkSamplerCreateInfo" stype="1000411001"><member><type>VkComponentMapping</type></member></type>
<type name="VkSamplerCaptureDescriptorDataInfoEXT" category="struct"></type>
<type name="VkSamplerCreateInfo" category="struct"></type>
<type name="VkSamplerCubicWeightsCreateInfoQCOM" category="struct" structextends="VkSamplerCreateInfo" stype="1000519000"></type>
<type name="VkSamplerCustomBorderColorCreateInfoEXT" category="struct" structextends="VkSamplerCreateInfo" stype="1000287000"><member><type>VkClearColorValue</type></member></type>
<type name="VkSamplerCustomBorderColorIndexCreateInfoEXT" category="struct" structextends="VkSamplerCreateInfo" stype="1000135011"></type>
<type name="VkSamplerReductionModeCreateInfo" category="struct" structextends="VkSamplerCreateInfo" stype="1000130001"></type>
<type name="VkSamplerYcbcrConversionCreateInfo" category="struct"><member><type>VkComponentMapping</type></member></type>
<type name="VkSamplerYcbcrConversionInfo" category="struct" structextends="VkSamplerCreateInfo,VkImageViewCreateInfo" stype="1000156001"></type>
<type name="VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM" category="struct" structextends="VkSamplerYcbcrConversionCreateInfo" stype="1000520001"></type>
<type name="VkScreenBufferFormatPropertiesQNX" category="struct" structextends="VkScreenBufferPropertiesQNX" stype="1000529001"><member><type>VkComponentMapping</type></member></type>
<type name="VkScreenBufferPropertiesQNX" category="struct"></type>
<type name="VkSemaphoreCreateInfo" category="struct"></type>
<type name="VkSemaphoreGetFdInfoKHR" category="struct"></type>
<type name="VkSemaphoreGetWin32HandleInfoKHR" category="struct"></type>
<type name="VkSemaphoreGetZirconHandleInfoFUCHSIA" category="struct"></type>
<type name="VkSemaphoreSignalInfo" category="struct"></type>
<type name="VkSemaphoreSubmitInfo" category="struct"></type>
<type name="VkSemaphoreTypeCreateInfo" category="struct" structextends="VkSemaphoreCreateInfo,VkPhysicalDeviceExternalSemaphoreInfo" stype="1000207002"></type>
<type name="VkSemaphoreWaitInfo" category="struct"></type>
<type name="VkSetDescriptorBufferOffsetsInfoEXT" category="struct"></type>
<type name="VkSetLatencyMarkerInfoNV" category="struct"></type>
<type name="VkSetPresentConfigNV" category="struct" structextends="VkPresentInfoKHR" stype="1000613000"></type>
<type name="VkShaderCreateInfoEXT" category="struct"><member><type>VkPushConstantRange</type></member><member><type>VkSpecializationInfo</type></member></type>
<type name="VkShaderDescriptorSetAndBindingMappingInfoEXT" category="struct" structextends="VkPipelineShaderStageCreateInfo,VkShaderCreateInfoEXT" stype="1000135006"><member><type>VkDescriptorSetAndBindingMappingEXT</type></member></type>
<type name="VkShaderInstrumentationCreateInfoARM" category="struct"></type>
<type name="VkShaderModuleCreateInfo" category="struct" structextends="VkPipelineShaderStageCreateInfo,VkDataGraphPipelineCreateInfoARM" stype="16"></type>
<type name="VkShaderModuleIdentifierEXT" category="struct"></type>
<type name="VkShaderModuleValidationCacheCreateInfoEXT" category="struct" structextends="VkShaderModuleCreateInfo,VkPipelineShaderStageCreateInfo" stype="1000160001"></type>
<type name="VkShadingRatePaletteNV" category="struct"></type>
<type name="VkSparseBufferMemoryBindInfo" category="struct"><member><type>VkSparseMemoryBind</type></member></type>
<type name="VkSparseImageFormatProperties" category="struct"><member><type>VkExtent3D</type></member></type>
<type name="VkSparseImageMemoryBind" category="struct"><member><type>VkExtent3D</type></member><member><type>VkImageSubresource</type></member><member><type>VkOffset3D</type></member></type>
<type name="VkSparseImageMemoryBindInfo" category="struct"><member><type>VkSparseImageMemoryBind</type></member></type>
<type name="VkSparseImageMemoryRequirements" category="struct"><member><type>VkSparseImageFormatProperties</type></member></type>
<type name="VkSparseImageMemoryRequirements2" category="struct"><member><type>VkSparseImageMemoryRequirements</type></member></type>
<type name="VkSparseImageOpaqueMemoryBindInfo" category="struct"><member><type>VkSparseMemoryBind</type></member></type>
<type name="VkSparseMemoryBind" category="struct"></type>
<type name="VkSpecializationInfo" category="struct"><member><type>VkSpecializationMapEntry</type></member></type>
<type name="VkSpecializationMapEntry" category="struct"></type>
<type name="VkStencilOpState" category="struct"></type>
<type name="VkStridedDeviceAddressRangeKHR" category="struct"></type>
<type name="VkStridedDeviceAddressRegionKHR" category="struct"></type>
<type name="VkSubmitInfo" category="struct"></type>
<type name="VkSubmitInfo2" category="struct"><member><type>VkCommandBufferSubmitInfo</type></member><member><type>VkSemaphoreSubmitInfo</type></member></type>
<type name="VkSubpassBeginInfo" category="struct"></type>
<type name="VkSubpassDependency" category="struct"></type>
<type name="VkSubpassDependency2" category="struct"></type>
<type name="VkSubpassDescription" category="struct"><member><type>VkAttachmentReference</type></member></type>
<type name="VkSubpassDescription2" category="struct"><member><type>VkAttachmentReference2</type></member></type>
<type name="VkSubpassDescriptionDepthStencilResolve" category="struct" structextends="VkSubpassDescription2" stype="1000199001"><member><type>VkAttachmentReference2</type></member></type>
<type name="VkSubpassEndInfo" category="struct"></type>
<type name="VkSubpassSampleLocationsEXT" category="struct"><member><type>VkSampleLocationsInfoEXT</type></member></type>
<type name="VkSubpassShadingPipelineCreateInfoHUAWEI" category="struct" structextends="VkComputePipelineCreateInfo" stype="1000369000"></type>
<type name="VkSubresourceHostMemcpySize" category="struct" structextends="VkSubresourceLayout2" stype="1000270008"></type>
<type name="VkSubresourceLayout" category="struct"></type>
<type name="VkSubresourceLayout2" category="struct"><member><type>VkSubresourceLayout</type></member></type>
<type name="VkSurfaceFullScreenExclusiveInfoEXT" category="struct" structextends="VkPhysicalDeviceSurfaceInfo2KHR,VkSwapchainCreateInfoKHR" stype="1000255000"></type>
<type name="VkSurfaceFullScreenExclusiveWin32InfoEXT" category="struct" structextends="VkPhysicalDeviceSurfaceInfo2KHR,VkSwapchainCreateInfoKHR" stype="1000255001"></type>
<type name="VkSurfacePresentModeKHR" category="struct" structextends="VkPhysicalDeviceSurfaceInfo2KHR" stype="1000274000"></type>
<type name="VkSwapchainCalibratedTimestampInfoEXT" category="struct" structextends="VkCalibratedTimestampInfoKHR" stype="1000208009"></type>
<type name="VkSwapchainCounterCreateInfoEXT" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000091003"></type>
<type name="VkSwapchainCreateInfoKHR" category="struct"><member><type>VkExtent2D</type></member></type>
<type name="VkSwapchainDisplayNativeHdrCreateInfoAMD" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000213001"></type>
<type name="VkSwapchainLatencyCreateInfoNV" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000505007"></type>
<type name="VkSwapchainPresentBarrierCreateInfoNV" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000292002"></type>
<type name="VkSwapchainPresentFenceInfoKHR" category="struct" structextends="VkPresentInfoKHR" stype="1000275001"></type>
<type name="VkSwapchainPresentModeInfoKHR" category="struct" structextends="VkPresentInfoKHR" stype="1000275003"></type>
<type name="VkSwapchainPresentModesCreateInfoKHR" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000275002"></type>
<type name="VkSwapchainPresentScalingCreateInfoKHR" category="struct" structextends="VkSwapchainCreateInfoKHR" stype="1000275004"></type>
<type name="VkSwapchainTimeDomainPropertiesEXT" category="struct"></type>
<type name="VkSwapchainTimingPropertiesEXT" category="struct"></type>
<type name="VkSysmemColorSpaceFUCHSIA" category="struct"></type>
<type name="VkTensorCaptureDescriptorDataInfoARM" category="struct"></type>
<type name="VkTensorCopyARM" category="struct"></type>
<type name="VkTensorCreateInfoARM" category="struct"><member><type>VkTensorDescriptionARM</type></member></type>
<type name="VkTensorDependencyInfoARM" category="struct" structextends="VkDependencyInfo" stype="1000460013"><member><type>VkTensorMemoryBarrierARM</type></member></type>
<type name="VkTensorDescriptionARM" category="struct" structextends="VkDataGraphPipelineResourceInfoARM,VkDataGraphPipelineConstantARM" stype="1000460006"></type>
<type name="VkTensorMemoryBarrierARM" category="struct" structextends="VkDependencyInfo" stype="1000460008"></type>
<type name="VkTensorMemoryRequirementsInfoARM" category="struct"></type>
<type name="VkTensorRollingBackingCreateInfoARM" category="struct" structextends="VkTensorCreateInfoARM" stype="1000565001"></type>
<type name="VkTensorViewCaptureDescriptorDataInfoARM" category="struct"></type>
<type name="VkTensorViewCreateInfoARM" category="struct"></type>
<type name="VkTexelBufferDescriptorInfoEXT" category="struct"><member><type>VkDeviceAddressRangeEXT</type></member></type>
<type name="VkThrottleHintSubmitInfoSEC" category="struct" structextends="VkSubmitInfo" stype="1000674001"></type>
<type name="VkTileMemoryBindInfoQCOM" category="struct" structextends="VkCommandBufferInheritanceInfo" stype="1000547003"></type>
<type name="VkTileMemoryRequirementsQCOM" category="struct" structextends="VkMemoryRequirements2" stype="1000547002"></type>
<type name="VkTileMemorySizeInfoQCOM" category="struct" structextends="VkRenderPassCreateInfo,VkRenderPassCreateInfo2,VkRenderingInfo" stype="1000547004"></type>
<type name="VkTilePropertiesQCOM" category="struct"><member><type>VkExtent2D</type></member><member><type>VkExtent3D</type></member><member><type>VkOffset2D</type></member></type>
<type name="VkTimelineSemaphoreSubmitInfo" category="struct" structextends="VkSubmitInfo,VkBindSparseInfo" stype="1000207003"></type>
<type name="VkValidationCacheCreateInfoEXT" category="struct"></type>
<type name="VkValidationFeaturesEXT" category="struct" structextends="VkInstanceCreateInfo,VkShaderModuleCreateInfo,VkShaderCreateInfoEXT,VkPipelineShaderStageCreateInfo,VkGraphicsPipelineCreateInfo,VkComputePipelineCreateInfo,VkRayTracingPipelineCreateInfoKHR" stype="1000247000"></type>
<type name="VkValidationFlagsEXT" category="struct" structextends="VkInstanceCreateInfo" stype="1000061000"></type>
<type name="VkVertexInputAttributeDescription" category="struct"></type>
<type name="VkVertexInputAttributeDescription2EXT" category="struct"></type>
<type name="VkVertexInputBindingDescription" category="struct"></type>
<type name="VkVertexInputBindingDescription2EXT" category="struct"></type>
<type name="VkVertexInputBindingDivisorDescription" category="struct"></type>
<type name="VkVideoBeginCodingInfoKHR" category="struct"><member><type>VkVideoReferenceSlotInfoKHR</type></member></type>
<type name="VkVideoCodingControlInfoKHR" category="struct"></type>
<type name="VkVideoDecodeAV1DpbSlotInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000512005"></type>
<type name="VkVideoDecodeAV1InlineSessionParametersInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000586003"></type>
<type name="VkVideoDecodeAV1PictureInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000512001"></type>
<type name="VkVideoDecodeAV1ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000512003"></type>
<type name="VkVideoDecodeAV1SessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000512004"></type>
<type name="VkVideoDecodeH264DpbSlotInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000040006"></type>
<type name="VkVideoDecodeH264InlineSessionParametersInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000586001"></type>
<type name="VkVideoDecodeH264PictureInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000040001"></type>
<type name="VkVideoDecodeH264ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000040003"></type>
<type name="VkVideoDecodeH264SessionParametersAddInfoKHR" category="struct" structextends="VkVideoSessionParametersUpdateInfoKHR" stype="1000040005"></type>
<type name="VkVideoDecodeH264SessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000040004"><member><type>VkVideoDecodeH264SessionParametersAddInfoKHR</type></member></type>
<type name="VkVideoDecodeH265DpbSlotInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000187005"></type>
<type name="VkVideoDecodeH265InlineSessionParametersInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000586002"></type>
<type name="VkVideoDecodeH265PictureInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000187004"></type>
<type name="VkVideoDecodeH265ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000187003"></type>
<type name="VkVideoDecodeH265SessionParametersAddInfoKHR" category="struct" structextends="VkVideoSessionParametersUpdateInfoKHR" stype="1000187002"></type>
<type name="VkVideoDecodeH265SessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000187001"><member><type>VkVideoDecodeH265SessionParametersAddInfoKHR</type></member></type>
<type name="VkVideoDecodeInfoKHR" category="struct"><member><type>VkVideoPictureResourceInfoKHR</type></member><member><type>VkVideoReferenceSlotInfoKHR</type></member></type>
<type name="VkVideoDecodeUsageInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000024002"></type>
<type name="VkVideoDecodeVP9PictureInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR" stype="1000514002"></type>
<type name="VkVideoDecodeVP9ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000514003"></type>
<type name="VkVideoEncodeAV1DpbSlotInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000513003"></type>
<type name="VkVideoEncodeAV1FrameSizeKHR" category="struct"></type>
<type name="VkVideoEncodeAV1GopRemainingFrameInfoKHR" category="struct" structextends="VkVideoBeginCodingInfoKHR" stype="1000513010"></type>
<type name="VkVideoEncodeAV1PictureInfoKHR" category="struct" structextends="VkVideoEncodeInfoKHR" stype="1000513002"></type>
<type name="VkVideoEncodeAV1ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000513005"></type>
<type name="VkVideoEncodeAV1QIndexKHR" category="struct"></type>
<type name="VkVideoEncodeAV1RateControlInfoKHR" category="struct" structextends="VkVideoCodingControlInfoKHR,VkVideoBeginCodingInfoKHR" stype="1000513006"></type>
<type name="VkVideoEncodeAV1RateControlLayerInfoKHR" category="struct" structextends="VkVideoEncodeRateControlLayerInfoKHR" stype="1000513007"><member><type>VkVideoEncodeAV1FrameSizeKHR</type></member><member><type>VkVideoEncodeAV1QIndexKHR</type></member></type>
<type name="VkVideoEncodeAV1SessionCreateInfoKHR" category="struct" structextends="VkVideoSessionCreateInfoKHR" stype="1000513009"></type>
<type name="VkVideoEncodeAV1SessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000513001"></type>
<type name="VkVideoEncodeH264DpbSlotInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000038004"></type>
<type name="VkVideoEncodeH264FrameSizeKHR" category="struct"></type>
<type name="VkVideoEncodeH264GopRemainingFrameInfoKHR" category="struct" structextends="VkVideoBeginCodingInfoKHR" stype="1000038006"></type>
<type name="VkVideoEncodeH264NaluSliceInfoKHR" category="struct"></type>
<type name="VkVideoEncodeH264PictureInfoKHR" category="struct" structextends="VkVideoEncodeInfoKHR" stype="1000038003"><member><type>VkVideoEncodeH264NaluSliceInfoKHR</type></member></type>
<type name="VkVideoEncodeH264ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000038007"></type>
<type name="VkVideoEncodeH264QpKHR" category="struct"></type>
<type name="VkVideoEncodeH264RateControlInfoKHR" category="struct" structextends="VkVideoCodingControlInfoKHR,VkVideoBeginCodingInfoKHR" stype="1000038008"></type>
<type name="VkVideoEncodeH264RateControlLayerInfoKHR" category="struct" structextends="VkVideoEncodeRateControlLayerInfoKHR" stype="1000038009"><member><type>VkVideoEncodeH264FrameSizeKHR</type></member><member><type>VkVideoEncodeH264QpKHR</type></member></type>
<type name="VkVideoEncodeH264SessionCreateInfoKHR" category="struct" structextends="VkVideoSessionCreateInfoKHR" stype="1000038010"></type>
<type name="VkVideoEncodeH264SessionParametersAddInfoKHR" category="struct" structextends="VkVideoSessionParametersUpdateInfoKHR" stype="1000038002"></type>
<type name="VkVideoEncodeH264SessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000038001"><member><type>VkVideoEncodeH264SessionParametersAddInfoKHR</type></member></type>
<type name="VkVideoEncodeH264SessionParametersFeedbackInfoKHR" category="struct" structextends="VkVideoEncodeSessionParametersFeedbackInfoKHR" stype="1000038013"></type>
<type name="VkVideoEncodeH264SessionParametersGetInfoKHR" category="struct" structextends="VkVideoEncodeSessionParametersGetInfoKHR" stype="1000038012"></type>
<type name="VkVideoEncodeH265DpbSlotInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000039004"></type>
<type name="VkVideoEncodeH265FrameSizeKHR" category="struct"></type>
<type name="VkVideoEncodeH265GopRemainingFrameInfoKHR" category="struct" structextends="VkVideoBeginCodingInfoKHR" stype="1000039006"></type>
<type name="VkVideoEncodeH265NaluSliceSegmentInfoKHR" category="struct"></type>
<type name="VkVideoEncodeH265PictureInfoKHR" category="struct" structextends="VkVideoEncodeInfoKHR" stype="1000039003"><member><type>VkVideoEncodeH265NaluSliceSegmentInfoKHR</type></member></type>
<type name="VkVideoEncodeH265ProfileInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000039007"></type>
<type name="VkVideoEncodeH265QpKHR" category="struct"></type>
<type name="VkVideoEncodeH265RateControlInfoKHR" category="struct" structextends="VkVideoCodingControlInfoKHR,VkVideoBeginCodingInfoKHR" stype="1000039009"></type>
<type name="VkVideoEncodeH265RateControlLayerInfoKHR" category="struct" structextends="VkVideoEncodeRateControlLayerInfoKHR" stype="1000039010"><member><type>VkVideoEncodeH265FrameSizeKHR</type></member><member><type>VkVideoEncodeH265QpKHR</type></member></type>
<type name="VkVideoEncodeH265SessionCreateInfoKHR" category="struct" structextends="VkVideoSessionCreateInfoKHR" stype="1000039011"></type>
<type name="VkVideoEncodeH265SessionParametersAddInfoKHR" category="struct" structextends="VkVideoSessionParametersUpdateInfoKHR" stype="1000039002"></type>
<type name="VkVideoEncodeH265SessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000039001"><member><type>VkVideoEncodeH265SessionParametersAddInfoKHR</type></member></type>
<type name="VkVideoEncodeH265SessionParametersFeedbackInfoKHR" category="struct" structextends="VkVideoEncodeSessionParametersFeedbackInfoKHR" stype="1000039014"></type>
<type name="VkVideoEncodeH265SessionParametersGetInfoKHR" category="struct" structextends="VkVideoEncodeSessionParametersGetInfoKHR" stype="1000039013"></type>
<type name="VkVideoEncodeInfoKHR" category="struct"><member><type>VkVideoPictureResourceInfoKHR</type></member><member><type>VkVideoReferenceSlotInfoKHR</type></member></type>
<type name="VkVideoEncodeIntraRefreshInfoKHR" category="struct" structextends="VkVideoEncodeInfoKHR" stype="1000552002"></type>
<type name="VkVideoEncodeProfileRgbConversionInfoVALVE" category="struct" structextends="VkVideoProfileInfoKHR" stype="1000390002"></type>
<type name="VkVideoEncodeQualityLevelInfoKHR" category="struct" structextends="VkVideoCodingControlInfoKHR,VkVideoSessionParametersCreateInfoKHR" stype="1000299008"></type>
<type name="VkVideoEncodeQuantizationMapInfoKHR" category="struct" structextends="VkVideoEncodeInfoKHR" stype="1000553002"><member><type>VkExtent2D</type></member></type>
<type name="VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR" category="struct" structextends="VkVideoSessionParametersCreateInfoKHR" stype="1000553005"><member><type>VkExtent2D</type></member></type>
<type name="VkVideoEncodeRateControlInfoKHR" category="struct" structextends="VkVideoCodingControlInfoKHR,VkVideoBeginCodingInfoKHR" stype="1000299001"><member><type>VkVideoEncodeRateControlLayerInfoKHR</type></member></type>
<type name="VkVideoEncodeRateControlLayerInfoKHR" category="struct"></type>
<type name="VkVideoEncodeSessionIntraRefreshCreateInfoKHR" category="struct" structextends="VkVideoSessionCreateInfoKHR" stype="1000552001"></type>
<type name="VkVideoEncodeSessionParametersFeedbackInfoKHR" category="struct"></type>
<type name="VkVideoEncodeSessionParametersGetInfoKHR" category="struct"></type>
<type name="VkVideoEncodeSessionRgbConversionCreateInfoVALVE" category="struct" structextends="VkVideoSessionCreateInfoKHR" stype="1000390003"></type>
<type name="VkVideoEncodeUsageInfoKHR" category="struct" structextends="VkVideoProfileInfoKHR,VkQueryPoolCreateInfo" stype="1000299004"></type>
<type name="VkVideoEndCodingInfoKHR" category="struct"></type>
<type name="VkVideoInlineQueryInfoKHR" category="struct" structextends="VkVideoDecodeInfoKHR,VkVideoEncodeInfoKHR" stype="1000515001"></type>
<type name="VkVideoPictureResourceInfoKHR" category="struct"><member><type>VkExtent2D</type></member><member><type>VkOffset2D</type></member></type>
<type name="VkVideoProfileInfoKHR" category="struct" structextends="VkQueryPoolCreateInfo" stype="1000023000"></type>
<type name="VkVideoProfileListInfoKHR" category="struct" structextends="VkPhysicalDeviceImageFormatInfo2,VkPhysicalDeviceVideoFormatInfoKHR,VkImageCreateInfo,VkBufferCreateInfo" stype="1000023013"><member><type>VkVideoProfileInfoKHR</type></member></type>
<type name="VkVideoReferenceIntraRefreshInfoKHR" category="struct" structextends="VkVideoReferenceSlotInfoKHR" stype="1000552003"></type>
<type name="VkVideoReferenceSlotInfoKHR" category="struct"><member><type>VkVideoPictureResourceInfoKHR</type></member></type>
<type name="VkVideoSessionCreateInfoKHR" category="struct"><member><type>VkExtensionProperties</type></member><member><type>VkExtent2D</type></member><member><type>VkVideoProfileInfoKHR</type></member></type>
<type name="VkVideoSessionMemoryRequirementsKHR" category="struct"><member><type>VkMemoryRequirements</type></member></type>
<type name="VkVideoSessionParametersCreateInfoKHR" category="struct"></type>
<type name="VkVideoSessionParametersUpdateInfoKHR" category="struct"></type>
<type name="VkViewport" category="struct"></type>
<type name="VkViewportSwizzleNV" category="struct"></type>
<type name="VkViewportWScalingNV" category="struct"></type>
<type name="VkWin32KeyedMutexAcquireReleaseInfoKHR" category="struct" structextends="VkSubmitInfo,VkSubmitInfo2" stype="1000075000"></type>
<type name="VkWin32KeyedMutexAcquireReleaseInfoNV" category="struct" structextends="VkSubmitInfo,VkSubmitInfo2" stype="1000058000"></type>
<type name="VkWriteDescriptorSet" category="struct"><member><type>VkDescriptorBufferInfo</type></member><member><type>VkDescriptorImageInfo</type></member></type>
<type name="VkWriteDescriptorSetAccelerationStructureKHR" category="struct" structextends="VkWriteDescriptorSet" stype="1000150007"></type>
<type name="VkWriteDescriptorSetAccelerationStructureNV" category="struct" structextends="VkWriteDescriptorSet" stype="1000165007"></type>
<type name="VkWriteDescriptorSetInlineUniformBlock" category="struct" structextends="VkWriteDescriptorSet" stype="1000138002"></type>
<type name="VkWriteDescriptorSetPartitionedAccelerationStructureNV" category="struct" structextends="VkWriteDescriptorSet" stype="1000570002"></type>
<type name="VkWriteDescriptorSetTensorARM" category="struct" structextends="VkWriteDescriptorSet" stype="1000460003"></type>
<type name="VkWriteIndirectExecutionSetPipelineEXT" category="struct"></type>
<type name="VkWriteIndirectExecutionSetShaderEXT" category="struct"></type>
<type name="VkXYColorEXT" category="struct"></type>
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
<command extensions="VK_EXT_host_query_reset" name="vkResetQueryPoolEXT" alias="vkResetQueryPool"/>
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
<command extensions="VK_KHR_pipeline_binary"><proto><type>VkResult</type><name>vkCreatePipelineBinariesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineBinaryCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipelineBinaryHandlesInfoKHR</type>*<name>pBinaries</name></param></command>
<command extensions="VK_KHR_pipeline_binary"><proto><type>void</type><name>vkDestroyPipelineBinaryKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineBinaryKHR</type><name>pipelineBinary</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_pipeline_binary"><proto><type>VkResult</type><name>vkGetPipelineKeyKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineCreateInfoKHR</type>*<name>pPipelineCreateInfo</name></param><param><type>VkPipelineBinaryKeyKHR</type>*<name>pPipelineKey</name></param></command>
<command extensions="VK_KHR_pipeline_binary"><proto><type>VkResult</type><name>vkGetPipelineBinaryDataKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineBinaryDataInfoKHR</type>*<name>pInfo</name></param><param><type>VkPipelineBinaryKeyKHR</type>*<name>pPipelineBinaryKey</name></param><param><type>size_t</type>*<name>pPipelineBinaryDataSize</name></param><param><type>void</type>*<name>pPipelineBinaryData</name></param></command>
<command extensions="VK_KHR_pipeline_binary"><proto><type>VkResult</type><name>vkReleaseCapturedPipelineDataKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkReleaseCapturedPipelineDataInfoKHR</type>*<name>pInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateGraphicsPipelines</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkGraphicsPipelineCreateInfo</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateComputePipelines</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkComputePipelineCreateInfo</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command extensions="VK_HUAWEI_subpass_shading"><proto><type>VkResult</type><name>vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkRenderPass</type><name>renderpass</name></param><param><type>VkExtent2D</type>*<name>pMaxWorkgroupSize</name></param></command>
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
<command extensions="VK_KHR_maintenance5" name="vkGetRenderingAreaGranularityKHR" alias="vkGetRenderingAreaGranularity"/>
<command><proto><type>VkResult</type><name>vkCreateCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCommandPoolCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCommandPool</type>*<name>pCommandPool</name></param></command>
<command><proto><type>void</type><name>vkDestroyCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command><proto><type>VkResult</type><name>vkResetCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param><type>VkCommandPoolResetFlags</type><name>flags</name></param></command>
<command><proto><type>VkResult</type><name>vkAllocateCommandBuffers</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCommandBufferAllocateInfo</type>*<name>pAllocateInfo</name></param><param><type>VkCommandBuffer</type>*<name>pCommandBuffers</name></param></command>
<command><proto><type>void</type><name>vkFreeCommandBuffers</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param><type>uint32_t</type><name>commandBufferCount</name></param><param>const<type>VkCommandBuffer</type>*<name>pCommandBuffers</name></param></command>
<command><proto><type>VkResult</type><name>vkBeginCommandBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCommandBufferBeginInfo</type>*<name>pBeginInfo</name></param></command>
<command><proto><type>VkResult</type><name>vkEndCommandBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command><proto><type>VkResult</type><name>vkResetCommandBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCommandBufferResetFlags</type><name>flags</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindPipeline</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipeline</type><name>pipeline</name></param></command>
<command extensions="VK_EXT_primitive_restart_index" tasks="state"><proto><type>void</type><name>vkCmdSetPrimitiveRestartIndexEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>primitiveRestartIndex</name></param></command>
<command extensions="VK_EXT_attachment_feedback_loop_dynamic_state" tasks="state"><proto><type>void</type><name>vkCmdSetAttachmentFeedbackLoopEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImageAspectFlags</type><name>aspectMask</name></param></command>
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
<command extensions="VK_EXT_multi_draw" tasks="action"><proto><type>void</type><name>vkCmdDrawMultiEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>drawCount</name></param><param>const<type>VkMultiDrawInfoEXT</type>*<name>pVertexInfo</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_EXT_multi_draw" tasks="action"><proto><type>void</type><name>vkCmdDrawMultiIndexedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>drawCount</name></param><param>const<type>VkMultiDrawIndexedInfoEXT</type>*<name>pIndexInfo</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param><type>uint32_t</type><name>stride</name></param><param>const<type>int32_t</type>*<name>pVertexOffset</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirect</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirect</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatch</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchIndirect</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param></command>
<command extensions="VK_HUAWEI_subpass_shading" tasks="action"><proto><type>void</type><name>vkCmdSubpassShadingHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command extensions="VK_HUAWEI_cluster_culling_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawClusterHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command extensions="VK_HUAWEI_cluster_culling_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawClusterIndirectHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param></command>
<command extensions="VK_NV_device_generated_commands_compute" tasks="action"><proto><type>void</type><name>vkCmdUpdatePipelineIndirectBufferNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipeline</type><name>pipeline</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>srcBuffer</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkBufferCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkImageCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdBlitImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkImageBlit</type>*<name>pRegions</name></param><param><type>VkFilter</type><name>filter</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBufferToImage</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>srcBuffer</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkBufferImageCopy</type>*<name>pRegions</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImageToBuffer</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImage</type><name>srcImage</name></param><param><type>VkImageLayout</type><name>srcImageLayout</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>uint32_t</type><name>regionCount</name></param><param>const<type>VkBufferImageCopy</type>*<name>pRegions</name></param></command>
<command extensions="VK_NV_copy_memory_indirect" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>copyBufferAddress</name></param><param><type>uint32_t</type><name>copyCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_KHR_copy_memory_indirect" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryIndirectInfoKHR</type>*<name>pCopyMemoryIndirectInfo</name></param></command>
<command extensions="VK_NV_copy_memory_indirect" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToImageIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>copyBufferAddress</name></param><param><type>uint32_t</type><name>copyCount</name></param><param><type>uint32_t</type><name>stride</name></param><param><type>VkImage</type><name>dstImage</name></param><param><type>VkImageLayout</type><name>dstImageLayout</name></param><param>const<type>VkImageSubresourceLayers</type>*<name>pImageSubresources</name></param></command>
<command extensions="VK_KHR_copy_memory_indirect" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToImageIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryToImageIndirectInfoKHR</type>*<name>pCopyMemoryToImageIndirectInfo</name></param></command>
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
<command extensions="VK_EXT_conditional_rendering" tasks="action,state"><proto><type>void</type><name>vkCmdBeginConditionalRenderingEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkConditionalRenderingBeginInfoEXT</type>*<name>pConditionalRenderingBegin</name></param></command>
<command extensions="VK_EXT_conditional_rendering" tasks="action,state"><proto><type>void</type><name>vkCmdEndConditionalRenderingEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command extensions="VK_EXT_custom_resolve" tasks="action"><proto><type>void</type><name>vkCmdBeginCustomResolveEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBeginCustomResolveInfoEXT</type>*<name>pBeginCustomResolveInfo</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdResetQueryPool</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteTimestamp</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlagBits</type><name>pipelineStage</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyQueryPoolResults</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>VkDeviceSize</type><name>stride</name></param><param><type>VkQueryResultFlags</type><name>flags</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdPushConstants</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>VkShaderStageFlags</type><name>stageFlags</name></param><param><type>uint32_t</type><name>offset</name></param><param><type>uint32_t</type><name>size</name></param><param>const<type>void</type>*<name>pValues</name></param></command>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdBeginRenderPass</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderPassBeginInfo</type>*<name>pRenderPassBegin</name></param><param><type>VkSubpassContents</type><name>contents</name></param></command>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdNextSubpass</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkSubpassContents</type><name>contents</name></param></command>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdEndRenderPass</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command tasks="indirection"><proto><type>void</type><name>vkCmdExecuteCommands</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>commandBufferCount</name></param><param>const<type>VkCommandBuffer</type>*<name>pCommandBuffers</name></param></command>
<command extensions="VK_KHR_display_swapchain"><proto><type>VkResult</type><name>vkCreateSharedSwapchainsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>swapchainCount</name></param><param>const<type>VkSwapchainCreateInfoKHR</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSwapchainKHR</type>*<name>pSwapchains</name></param></command>
<command extensions="VK_KHR_swapchain"><proto><type>VkResult</type><name>vkCreateSwapchainKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSwapchainCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSwapchainKHR</type>*<name>pSwapchain</name></param></command>
<command extensions="VK_KHR_swapchain"><proto><type>void</type><name>vkDestroySwapchainKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_swapchain"><proto><type>VkResult</type><name>vkGetSwapchainImagesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint32_t</type>*<name>pSwapchainImageCount</name></param><param><type>VkImage</type>*<name>pSwapchainImages</name></param></command>
<command extensions="VK_KHR_swapchain"><proto><type>VkResult</type><name>vkAcquireNextImageKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint64_t</type><name>timeout</name></param><param><type>VkSemaphore</type><name>semaphore</name></param><param><type>VkFence</type><name>fence</name></param><param><type>uint32_t</type>*<name>pImageIndex</name></param></command>
<command extensions="VK_KHR_swapchain"><proto><type>VkResult</type><name>vkQueuePresentKHR</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkPresentInfoKHR</type>*<name>pPresentInfo</name></param></command>
<command extensions="VK_EXT_debug_marker"><proto><type>VkResult</type><name>vkDebugMarkerSetObjectNameEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugMarkerObjectNameInfoEXT</type>*<name>pNameInfo</name></param></command>
<command extensions="VK_EXT_debug_marker"><proto><type>VkResult</type><name>vkDebugMarkerSetObjectTagEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugMarkerObjectTagInfoEXT</type>*<name>pTagInfo</name></param></command>
<command extensions="VK_EXT_debug_marker" tasks="state"><proto><type>void</type><name>vkCmdDebugMarkerBeginEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugMarkerMarkerInfoEXT</type>*<name>pMarkerInfo</name></param></command>
<command extensions="VK_EXT_debug_marker" tasks="state"><proto><type>void</type><name>vkCmdDebugMarkerEndEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command extensions="VK_EXT_debug_marker" tasks="state"><proto><type>void</type><name>vkCmdDebugMarkerInsertEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugMarkerMarkerInfoEXT</type>*<name>pMarkerInfo</name></param></command>
<command extensions="VK_NV_external_memory_win32"><proto><type>VkResult</type><name>vkGetMemoryWin32HandleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>VkExternalMemoryHandleTypeFlagsNV</type><name>handleType</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command extensions="VK_NV_device_generated_commands" tasks="action,indirection"><proto><type>void</type><name>vkCmdExecuteGeneratedCommandsNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>isPreprocessed</name></param><param>const<type>VkGeneratedCommandsInfoNV</type>*<name>pGeneratedCommandsInfo</name></param></command>
<command extensions="VK_NV_device_generated_commands" tasks="action"><proto><type>void</type><name>vkCmdPreprocessGeneratedCommandsNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkGeneratedCommandsInfoNV</type>*<name>pGeneratedCommandsInfo</name></param></command>
<command extensions="VK_NV_device_generated_commands" tasks="state"><proto><type>void</type><name>vkCmdBindPipelineShaderGroupNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>groupIndex</name></param></command>
<command extensions="VK_NV_device_generated_commands"><proto><type>void</type><name>vkGetGeneratedCommandsMemoryRequirementsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkGeneratedCommandsMemoryRequirementsInfoNV</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_NV_device_generated_commands"><proto><type>VkResult</type><name>vkCreateIndirectCommandsLayoutNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkIndirectCommandsLayoutCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkIndirectCommandsLayoutNV</type>*<name>pIndirectCommandsLayout</name></param></command>
<command extensions="VK_NV_device_generated_commands"><proto><type>void</type><name>vkDestroyIndirectCommandsLayoutNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectCommandsLayoutNV</type><name>indirectCommandsLayout</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_device_generated_commands" tasks="action,indirection"><proto><type>void</type><name>vkCmdExecuteGeneratedCommandsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>isPreprocessed</name></param><param>const<type>VkGeneratedCommandsInfoEXT</type>*<name>pGeneratedCommandsInfo</name></param></command>
<command extensions="VK_EXT_device_generated_commands" tasks="action"><proto><type>void</type><name>vkCmdPreprocessGeneratedCommandsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkGeneratedCommandsInfoEXT</type>*<name>pGeneratedCommandsInfo</name></param><param><type>VkCommandBuffer</type><name>stateCommandBuffer</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>void</type><name>vkGetGeneratedCommandsMemoryRequirementsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkGeneratedCommandsMemoryRequirementsInfoEXT</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>VkResult</type><name>vkCreateIndirectCommandsLayoutEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkIndirectCommandsLayoutCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkIndirectCommandsLayoutEXT</type>*<name>pIndirectCommandsLayout</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>void</type><name>vkDestroyIndirectCommandsLayoutEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectCommandsLayoutEXT</type><name>indirectCommandsLayout</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>VkResult</type><name>vkCreateIndirectExecutionSetEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkIndirectExecutionSetCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkIndirectExecutionSetEXT</type>*<name>pIndirectExecutionSet</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>void</type><name>vkDestroyIndirectExecutionSetEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectExecutionSetEXT</type><name>indirectExecutionSet</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>void</type><name>vkUpdateIndirectExecutionSetPipelineEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectExecutionSetEXT</type><name>indirectExecutionSet</name></param><param><type>uint32_t</type><name>executionSetWriteCount</name></param><param>const<type>VkWriteIndirectExecutionSetPipelineEXT</type>*<name>pExecutionSetWrites</name></param></command>
<command extensions="VK_EXT_device_generated_commands"><proto><type>void</type><name>vkUpdateIndirectExecutionSetShaderEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkIndirectExecutionSetEXT</type><name>indirectExecutionSet</name></param><param><type>uint32_t</type><name>executionSetWriteCount</name></param><param>const<type>VkWriteIndirectExecutionSetShaderEXT</type>*<name>pExecutionSetWrites</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSet</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>set</name></param><param><type>uint32_t</type><name>descriptorWriteCount</name></param><param>const<type>VkWriteDescriptorSet</type>*<name>pDescriptorWrites</name></param></command>
<command extensions="VK_KHR_push_descriptor" name="vkCmdPushDescriptorSetKHR" alias="vkCmdPushDescriptorSet"/>
<command><proto><type>void</type><name>vkTrimCommandPool</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCommandPool</type><name>commandPool</name></param><param><type>VkCommandPoolTrimFlags</type><name>flags</name></param></command>
<command extensions="VK_KHR_maintenance1" name="vkTrimCommandPoolKHR" alias="vkTrimCommandPool"/>
<command extensions="VK_KHR_external_memory_win32"><proto><type>VkResult</type><name>vkGetMemoryWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetWin32HandleInfoKHR</type>*<name>pGetWin32HandleInfo</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command extensions="VK_KHR_external_memory_win32"><proto><type>VkResult</type><name>vkGetMemoryWin32HandlePropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param><type>HANDLE</type><name>handle</name></param><param><type>VkMemoryWin32HandlePropertiesKHR</type>*<name>pMemoryWin32HandleProperties</name></param></command>
<command extensions="VK_KHR_external_memory_fd"><proto><type>VkResult</type><name>vkGetMemoryFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetFdInfoKHR</type>*<name>pGetFdInfo</name></param><param><type>int</type>*<name>pFd</name></param></command>
<command extensions="VK_KHR_external_memory_fd"><proto><type>VkResult</type><name>vkGetMemoryFdPropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param><type>int</type><name>fd</name></param><param><type>VkMemoryFdPropertiesKHR</type>*<name>pMemoryFdProperties</name></param></command>
<command extensions="VK_FUCHSIA_external_memory"><proto><type>VkResult</type><name>vkGetMemoryZirconHandleFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetZirconHandleInfoFUCHSIA</type>*<name>pGetZirconHandleInfo</name></param><param><type>zx_handle_t</type>*<name>pZirconHandle</name></param></command>
<command extensions="VK_FUCHSIA_external_memory"><proto><type>VkResult</type><name>vkGetMemoryZirconHandlePropertiesFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param><type>zx_handle_t</type><name>zirconHandle</name></param><param><type>VkMemoryZirconHandlePropertiesFUCHSIA</type>*<name>pMemoryZirconHandleProperties</name></param></command>
<command extensions="VK_NV_external_memory_rdma"><proto><type>VkResult</type><name>vkGetMemoryRemoteAddressNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetRemoteAddressInfoNV</type>*<name>pMemoryGetRemoteAddressInfo</name></param><param><type>VkRemoteAddressNV</type>*<name>pAddress</name></param></command>
<command extensions="VK_KHR_external_semaphore_win32"><proto><type>VkResult</type><name>vkGetSemaphoreWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreGetWin32HandleInfoKHR</type>*<name>pGetWin32HandleInfo</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command extensions="VK_KHR_external_semaphore_win32"><proto><type>VkResult</type><name>vkImportSemaphoreWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportSemaphoreWin32HandleInfoKHR</type>*<name>pImportSemaphoreWin32HandleInfo</name></param></command>
<command extensions="VK_KHR_external_semaphore_fd"><proto><type>VkResult</type><name>vkGetSemaphoreFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreGetFdInfoKHR</type>*<name>pGetFdInfo</name></param><param><type>int</type>*<name>pFd</name></param></command>
<command extensions="VK_KHR_external_semaphore_fd"><proto><type>VkResult</type><name>vkImportSemaphoreFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportSemaphoreFdInfoKHR</type>*<name>pImportSemaphoreFdInfo</name></param></command>
<command extensions="VK_FUCHSIA_external_semaphore"><proto><type>VkResult</type><name>vkGetSemaphoreZirconHandleFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreGetZirconHandleInfoFUCHSIA</type>*<name>pGetZirconHandleInfo</name></param><param><type>zx_handle_t</type>*<name>pZirconHandle</name></param></command>
<command extensions="VK_FUCHSIA_external_semaphore"><proto><type>VkResult</type><name>vkImportSemaphoreZirconHandleFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportSemaphoreZirconHandleInfoFUCHSIA</type>*<name>pImportSemaphoreZirconHandleInfo</name></param></command>
<command extensions="VK_KHR_external_fence_win32"><proto><type>VkResult</type><name>vkGetFenceWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkFenceGetWin32HandleInfoKHR</type>*<name>pGetWin32HandleInfo</name></param><param><type>HANDLE</type>*<name>pHandle</name></param></command>
<command extensions="VK_KHR_external_fence_win32"><proto><type>VkResult</type><name>vkImportFenceWin32HandleKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportFenceWin32HandleInfoKHR</type>*<name>pImportFenceWin32HandleInfo</name></param></command>
<command extensions="VK_KHR_external_fence_fd"><proto><type>VkResult</type><name>vkGetFenceFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkFenceGetFdInfoKHR</type>*<name>pGetFdInfo</name></param><param><type>int</type>*<name>pFd</name></param></command>
<command extensions="VK_KHR_external_fence_fd"><proto><type>VkResult</type><name>vkImportFenceFdKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImportFenceFdInfoKHR</type>*<name>pImportFenceFdInfo</name></param></command>
<command extensions="VK_EXT_display_control"><proto><type>VkResult</type><name>vkDisplayPowerControlEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDisplayKHR</type><name>display</name></param><param>const<type>VkDisplayPowerInfoEXT</type>*<name>pDisplayPowerInfo</name></param></command>
<command extensions="VK_EXT_display_control"><proto><type>VkResult</type><name>vkRegisterDeviceEventEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceEventInfoEXT</type>*<name>pDeviceEventInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkFence</type>*<name>pFence</name></param></command>
<command extensions="VK_EXT_display_control"><proto><type>VkResult</type><name>vkRegisterDisplayEventEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDisplayKHR</type><name>display</name></param><param>const<type>VkDisplayEventInfoEXT</type>*<name>pDisplayEventInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkFence</type>*<name>pFence</name></param></command>
<command extensions="VK_EXT_display_control"><proto><type>VkResult</type><name>vkGetSwapchainCounterEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkSurfaceCounterFlagBitsEXT</type><name>counter</name></param><param><type>uint64_t</type>*<name>pCounterValue</name></param></command>
<command><proto><type>void</type><name>vkGetDeviceGroupPeerMemoryFeatures</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>heapIndex</name></param><param><type>uint32_t</type><name>localDeviceIndex</name></param><param><type>uint32_t</type><name>remoteDeviceIndex</name></param><param><type>VkPeerMemoryFeatureFlags</type>*<name>pPeerMemoryFeatures</name></param></command>
<command extensions="VK_KHR_device_group" name="vkGetDeviceGroupPeerMemoryFeaturesKHR" alias="vkGetDeviceGroupPeerMemoryFeatures"/>
<command><proto><type>VkResult</type><name>vkBindBufferMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindBufferMemoryInfo</type>*<name>pBindInfos</name></param></command>
<command extensions="VK_KHR_bind_memory2" name="vkBindBufferMemory2KHR" alias="vkBindBufferMemory2"/>
<command><proto><type>VkResult</type><name>vkBindImageMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindImageMemoryInfo</type>*<name>pBindInfos</name></param></command>
<command extensions="VK_KHR_bind_memory2" name="vkBindImageMemory2KHR" alias="vkBindImageMemory2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDeviceMask</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>deviceMask</name></param></command>
<command extensions="VK_KHR_device_group" name="vkCmdSetDeviceMaskKHR" alias="vkCmdSetDeviceMask"/>
<command extensions="VK_KHR_device_group,VK_KHR_swapchain"><proto><type>VkResult</type><name>vkGetDeviceGroupPresentCapabilitiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceGroupPresentCapabilitiesKHR</type>*<name>pDeviceGroupPresentCapabilities</name></param></command>
<command extensions="VK_KHR_device_group,VK_KHR_swapchain"><proto><type>VkResult</type><name>vkGetDeviceGroupSurfacePresentModesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSurfaceKHR</type><name>surface</name></param><param><type>VkDeviceGroupPresentModeFlagsKHR</type>*<name>pModes</name></param></command>
<command extensions="VK_KHR_device_group,VK_KHR_swapchain"><proto><type>VkResult</type><name>vkAcquireNextImage2KHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAcquireNextImageInfoKHR</type>*<name>pAcquireInfo</name></param><param><type>uint32_t</type>*<name>pImageIndex</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDispatchBase</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>baseGroupX</name></param><param><type>uint32_t</type><name>baseGroupY</name></param><param><type>uint32_t</type><name>baseGroupZ</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command extensions="VK_KHR_device_group" name="vkCmdDispatchBaseKHR" alias="vkCmdDispatchBase"/>
<command><proto><type>VkResult</type><name>vkCreateDescriptorUpdateTemplate</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorUpdateTemplateCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDescriptorUpdateTemplate</type>*<name>pDescriptorUpdateTemplate</name></param></command>
<command extensions="VK_KHR_descriptor_update_template" name="vkCreateDescriptorUpdateTemplateKHR" alias="vkCreateDescriptorUpdateTemplate"/>
<command><proto><type>void</type><name>vkDestroyDescriptorUpdateTemplate</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorUpdateTemplate</type><name>descriptorUpdateTemplate</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_descriptor_update_template" name="vkDestroyDescriptorUpdateTemplateKHR" alias="vkDestroyDescriptorUpdateTemplate"/>
<command><proto><type>void</type><name>vkUpdateDescriptorSetWithTemplate</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSet</type><name>descriptorSet</name></param><param><type>VkDescriptorUpdateTemplate</type><name>descriptorUpdateTemplate</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command extensions="VK_KHR_descriptor_update_template" name="vkUpdateDescriptorSetWithTemplateKHR" alias="vkUpdateDescriptorSetWithTemplate"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSetWithTemplate</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDescriptorUpdateTemplate</type><name>descriptorUpdateTemplate</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>set</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command extensions="VK_KHR_descriptor_update_template,VK_KHR_push_descriptor" name="vkCmdPushDescriptorSetWithTemplateKHR" alias="vkCmdPushDescriptorSetWithTemplate"/>
<command extensions="VK_EXT_hdr_metadata"><proto><type>void</type><name>vkSetHdrMetadataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>swapchainCount</name></param><param>const<type>VkSwapchainKHR</type>*<name>pSwapchains</name></param><param>const<type>VkHdrMetadataEXT</type>*<name>pMetadata</name></param></command>
<command extensions="VK_KHR_shared_presentable_image"><proto><type>VkResult</type><name>vkGetSwapchainStatusKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param></command>
<command extensions="VK_GOOGLE_display_timing"><proto><type>VkResult</type><name>vkGetRefreshCycleDurationGOOGLE</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkRefreshCycleDurationGOOGLE</type>*<name>pDisplayTimingProperties</name></param></command>
<command extensions="VK_GOOGLE_display_timing"><proto><type>VkResult</type><name>vkGetPastPresentationTimingGOOGLE</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint32_t</type>*<name>pPresentationTimingCount</name></param><param><type>VkPastPresentationTimingGOOGLE</type>*<name>pPresentationTimings</name></param></command>
<command extensions="VK_NV_clip_space_w_scaling" tasks="state"><proto><type>void</type><name>vkCmdSetViewportWScalingNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewportWScalingNV</type>*<name>pViewportWScalings</name></param></command>
<command extensions="VK_EXT_discard_rectangles" tasks="state"><proto><type>void</type><name>vkCmdSetDiscardRectangleEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstDiscardRectangle</name></param><param><type>uint32_t</type><name>discardRectangleCount</name></param><param>const<type>VkRect2D</type>*<name>pDiscardRectangles</name></param></command>
<command extensions="VK_EXT_discard_rectangles" tasks="state"><proto><type>void</type><name>vkCmdSetDiscardRectangleEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>discardRectangleEnable</name></param></command>
<command extensions="VK_EXT_discard_rectangles" tasks="state"><proto><type>void</type><name>vkCmdSetDiscardRectangleModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDiscardRectangleModeEXT</type><name>discardRectangleMode</name></param></command>
<command extensions="VK_EXT_sample_locations" tasks="state"><proto><type>void</type><name>vkCmdSetSampleLocationsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSampleLocationsInfoEXT</type>*<name>pSampleLocationsInfo</name></param></command>
<command><proto><type>void</type><name>vkGetBufferMemoryRequirements2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferMemoryRequirementsInfo2</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_KHR_get_memory_requirements2" name="vkGetBufferMemoryRequirements2KHR" alias="vkGetBufferMemoryRequirements2"/>
<command><proto><type>void</type><name>vkGetImageMemoryRequirements2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageMemoryRequirementsInfo2</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_KHR_get_memory_requirements2" name="vkGetImageMemoryRequirements2KHR" alias="vkGetImageMemoryRequirements2"/>
<command><proto><type>void</type><name>vkGetImageSparseMemoryRequirements2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageSparseMemoryRequirementsInfo2</type>*<name>pInfo</name></param><param><type>uint32_t</type>*<name>pSparseMemoryRequirementCount</name></param><param><type>VkSparseImageMemoryRequirements2</type>*<name>pSparseMemoryRequirements</name></param></command>
<command extensions="VK_KHR_get_memory_requirements2" name="vkGetImageSparseMemoryRequirements2KHR" alias="vkGetImageSparseMemoryRequirements2"/>
<command><proto><type>void</type><name>vkGetDeviceBufferMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceBufferMemoryRequirements</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_KHR_maintenance4" name="vkGetDeviceBufferMemoryRequirementsKHR" alias="vkGetDeviceBufferMemoryRequirements"/>
<command><proto><type>void</type><name>vkGetDeviceImageMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceImageMemoryRequirements</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_KHR_maintenance4" name="vkGetDeviceImageMemoryRequirementsKHR" alias="vkGetDeviceImageMemoryRequirements"/>
<command><proto><type>void</type><name>vkGetDeviceImageSparseMemoryRequirements</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceImageMemoryRequirements</type>*<name>pInfo</name></param><param><type>uint32_t</type>*<name>pSparseMemoryRequirementCount</name></param><param><type>VkSparseImageMemoryRequirements2</type>*<name>pSparseMemoryRequirements</name></param></command>
<command extensions="VK_KHR_maintenance4" name="vkGetDeviceImageSparseMemoryRequirementsKHR" alias="vkGetDeviceImageSparseMemoryRequirements"/>
<command><proto><type>VkResult</type><name>vkCreateSamplerYcbcrConversion</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerYcbcrConversionCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkSamplerYcbcrConversion</type>*<name>pYcbcrConversion</name></param></command>
<command extensions="VK_KHR_sampler_ycbcr_conversion" name="vkCreateSamplerYcbcrConversionKHR" alias="vkCreateSamplerYcbcrConversion"/>
<command><proto><type>void</type><name>vkDestroySamplerYcbcrConversion</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSamplerYcbcrConversion</type><name>ycbcrConversion</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_sampler_ycbcr_conversion" name="vkDestroySamplerYcbcrConversionKHR" alias="vkDestroySamplerYcbcrConversion"/>
<command><proto><type>void</type><name>vkGetDeviceQueue2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceQueueInfo2</type>*<name>pQueueInfo</name></param><param><type>VkQueue</type>*<name>pQueue</name></param></command>
<command extensions="VK_EXT_validation_cache"><proto><type>VkResult</type><name>vkCreateValidationCacheEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkValidationCacheCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkValidationCacheEXT</type>*<name>pValidationCache</name></param></command>
<command extensions="VK_EXT_validation_cache"><proto><type>void</type><name>vkDestroyValidationCacheEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkValidationCacheEXT</type><name>validationCache</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_validation_cache"><proto><type>VkResult</type><name>vkGetValidationCacheDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkValidationCacheEXT</type><name>validationCache</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_validation_cache"><proto><type>VkResult</type><name>vkMergeValidationCachesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkValidationCacheEXT</type><name>dstCache</name></param><param><type>uint32_t</type><name>srcCacheCount</name></param><param>const<type>VkValidationCacheEXT</type>*<name>pSrcCaches</name></param></command>
<command><proto><type>void</type><name>vkGetDescriptorSetLayoutSupport</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorSetLayoutCreateInfo</type>*<name>pCreateInfo</name></param><param><type>VkDescriptorSetLayoutSupport</type>*<name>pSupport</name></param></command>
<command extensions="VK_KHR_maintenance3" name="vkGetDescriptorSetLayoutSupportKHR" alias="vkGetDescriptorSetLayoutSupport"/>
<command extensions="VK_AMD_shader_info"><proto><type>VkResult</type><name>vkGetShaderInfoAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>VkShaderStageFlagBits</type><name>shaderStage</name></param><param><type>VkShaderInfoTypeAMD</type><name>infoType</name></param><param><type>size_t</type>*<name>pInfoSize</name></param><param><type>void</type>*<name>pInfo</name></param></command>
<command extensions="VK_AMD_display_native_hdr"><proto><type>void</type><name>vkSetLocalDimmingAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapChain</name></param><param><type>VkBool32</type><name>localDimmingEnable</name></param></command>
<command extensions="VK_KHR_calibrated_timestamps"><proto><type>VkResult</type><name>vkGetCalibratedTimestampsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>timestampCount</name></param><param>const<type>VkCalibratedTimestampInfoKHR</type>*<name>pTimestampInfos</name></param><param><type>uint64_t</type>*<name>pTimestamps</name></param><param><type>uint64_t</type>*<name>pMaxDeviation</name></param></command>
<command extensions="VK_EXT_calibrated_timestamps" name="vkGetCalibratedTimestampsEXT" alias="vkGetCalibratedTimestampsKHR"/>
<command extensions="VK_EXT_debug_utils"><proto><type>VkResult</type><name>vkSetDebugUtilsObjectNameEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugUtilsObjectNameInfoEXT</type>*<name>pNameInfo</name></param></command>
<command extensions="VK_EXT_debug_utils"><proto><type>VkResult</type><name>vkSetDebugUtilsObjectTagEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDebugUtilsObjectTagInfoEXT</type>*<name>pTagInfo</name></param></command>
<command extensions="VK_EXT_debug_utils"><proto><type>void</type><name>vkQueueBeginDebugUtilsLabelEXT</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command extensions="VK_EXT_debug_utils"><proto><type>void</type><name>vkQueueEndDebugUtilsLabelEXT</name></proto><param><type>VkQueue</type><name>queue</name></param></command>
<command extensions="VK_EXT_debug_utils"><proto><type>void</type><name>vkQueueInsertDebugUtilsLabelEXT</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command extensions="VK_EXT_debug_utils" tasks="state"><proto><type>void</type><name>vkCmdBeginDebugUtilsLabelEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command extensions="VK_EXT_debug_utils" tasks="state"><proto><type>void</type><name>vkCmdEndDebugUtilsLabelEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command extensions="VK_EXT_debug_utils" tasks="state"><proto><type>void</type><name>vkCmdInsertDebugUtilsLabelEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDebugUtilsLabelEXT</type>*<name>pLabelInfo</name></param></command>
<command extensions="VK_EXT_external_memory_host"><proto><type>VkResult</type><name>vkGetMemoryHostPointerPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param>const<type>void</type>*<name>pHostPointer</name></param><param><type>VkMemoryHostPointerPropertiesEXT</type>*<name>pMemoryHostPointerProperties</name></param></command>
<command extensions="VK_AMD_buffer_marker" tasks="action"><proto><type>void</type><name>vkCmdWriteBufferMarkerAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlagBits</type><name>pipelineStage</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>uint32_t</type><name>marker</name></param></command>
<command><proto><type>VkResult</type><name>vkCreateRenderPass2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkRenderPassCreateInfo2</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkRenderPass</type>*<name>pRenderPass</name></param></command>
<command extensions="VK_KHR_create_renderpass2" name="vkCreateRenderPass2KHR" alias="vkCreateRenderPass2"/>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdBeginRenderPass2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderPassBeginInfo</type>*<name>pRenderPassBegin</name></param><param>const<type>VkSubpassBeginInfo</type>*<name>pSubpassBeginInfo</name></param></command>
<command extensions="VK_KHR_create_renderpass2" name="vkCmdBeginRenderPass2KHR" alias="vkCmdBeginRenderPass2"/>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdNextSubpass2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSubpassBeginInfo</type>*<name>pSubpassBeginInfo</name></param><param>const<type>VkSubpassEndInfo</type>*<name>pSubpassEndInfo</name></param></command>
<command extensions="VK_KHR_create_renderpass2" name="vkCmdNextSubpass2KHR" alias="vkCmdNextSubpass2"/>
<command tasks="action,state,synchronization"><proto><type>void</type><name>vkCmdEndRenderPass2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSubpassEndInfo</type>*<name>pSubpassEndInfo</name></param></command>
<command extensions="VK_KHR_create_renderpass2" name="vkCmdEndRenderPass2KHR" alias="vkCmdEndRenderPass2"/>
<command><proto><type>VkResult</type><name>vkGetSemaphoreCounterValue</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSemaphore</type><name>semaphore</name></param><param><type>uint64_t</type>*<name>pValue</name></param></command>
<command extensions="VK_KHR_timeline_semaphore" name="vkGetSemaphoreCounterValueKHR" alias="vkGetSemaphoreCounterValue"/>
<command><proto><type>VkResult</type><name>vkWaitSemaphores</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreWaitInfo</type>*<name>pWaitInfo</name></param><param><type>uint64_t</type><name>timeout</name></param></command>
<command extensions="VK_KHR_timeline_semaphore" name="vkWaitSemaphoresKHR" alias="vkWaitSemaphores"/>
<command><proto><type>VkResult</type><name>vkSignalSemaphore</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSemaphoreSignalInfo</type>*<name>pSignalInfo</name></param></command>
<command extensions="VK_KHR_timeline_semaphore" name="vkSignalSemaphoreKHR" alias="vkSignalSemaphore"/>
<command extensions="VK_ANDROID_external_memory_android_hardware_buffer"><proto><type>VkResult</type><name>vkGetAndroidHardwareBufferPropertiesANDROID</name></proto><param><type>VkDevice</type><name>device</name></param><param>const struct<type>AHardwareBuffer</type>*<name>buffer</name></param><param><type>VkAndroidHardwareBufferPropertiesANDROID</type>*<name>pProperties</name></param></command>
<command extensions="VK_ANDROID_external_memory_android_hardware_buffer"><proto><type>VkResult</type><name>vkGetMemoryAndroidHardwareBufferANDROID</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetAndroidHardwareBufferInfoANDROID</type>*<name>pInfo</name></param><param>struct<type>AHardwareBuffer</type>**<name>pBuffer</name></param></command>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_KHR_draw_indirect_count" name="vkCmdDrawIndirectCountKHR" alias="vkCmdDrawIndirectCount"/>
<command extensions="VK_AMD_draw_indirect_count" name="vkCmdDrawIndirectCountAMD" alias="vkCmdDrawIndirectCount"/>
<command tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirectCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_KHR_draw_indirect_count" name="vkCmdDrawIndexedIndirectCountKHR" alias="vkCmdDrawIndexedIndirectCount"/>
<command extensions="VK_AMD_draw_indirect_count" name="vkCmdDrawIndexedIndirectCountAMD" alias="vkCmdDrawIndexedIndirectCount"/>
<command extensions="VK_NV_device_diagnostic_checkpoints" tasks="action"><proto><type>void</type><name>vkCmdSetCheckpointNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>void</type>*<name>pCheckpointMarker</name></param></command>
<command extensions="VK_NV_device_diagnostic_checkpoints"><proto><type>void</type><name>vkGetQueueCheckpointDataNV</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type>*<name>pCheckpointDataCount</name></param><param><type>VkCheckpointDataNV</type>*<name>pCheckpointData</name></param></command>
<command extensions="VK_EXT_transform_feedback" tasks="state"><proto><type>void</type><name>vkCmdBindTransformFeedbackBuffersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBuffer</type>*<name>pBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param><param>const<type>VkDeviceSize</type>*<name>pSizes</name></param></command>
<command extensions="VK_EXT_transform_feedback" tasks="state"><proto><type>void</type><name>vkCmdBeginTransformFeedbackEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterBuffer</name></param><param><type>uint32_t</type><name>counterBufferCount</name></param><param>const<type>VkBuffer</type>*<name>pCounterBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pCounterBufferOffsets</name></param></command>
<command extensions="VK_EXT_transform_feedback" tasks="state"><proto><type>void</type><name>vkCmdEndTransformFeedbackEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterBuffer</name></param><param><type>uint32_t</type><name>counterBufferCount</name></param><param>const<type>VkBuffer</type>*<name>pCounterBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pCounterBufferOffsets</name></param></command>
<command extensions="VK_EXT_transform_feedback" tasks="action,state"><proto><type>void</type><name>vkCmdBeginQueryIndexedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param><param><type>VkQueryControlFlags</type><name>flags</name></param><param><type>uint32_t</type><name>index</name></param></command>
<command extensions="VK_EXT_transform_feedback" tasks="action,state"><proto><type>void</type><name>vkCmdEndQueryIndexedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param><param><type>uint32_t</type><name>index</name></param></command>
<command extensions="VK_EXT_transform_feedback" tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectByteCountEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param><type>VkBuffer</type><name>counterBuffer</name></param><param><type>VkDeviceSize</type><name>counterBufferOffset</name></param><param><type>uint32_t</type><name>counterOffset</name></param><param><type>uint32_t</type><name>vertexStride</name></param></command>
<command extensions="VK_NV_scissor_exclusive" tasks="state"><proto><type>void</type><name>vkCmdSetExclusiveScissorNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstExclusiveScissor</name></param><param><type>uint32_t</type><name>exclusiveScissorCount</name></param><param>const<type>VkRect2D</type>*<name>pExclusiveScissors</name></param></command>
<command extensions="VK_NV_scissor_exclusive" tasks="state"><proto><type>void</type><name>vkCmdSetExclusiveScissorEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstExclusiveScissor</name></param><param><type>uint32_t</type><name>exclusiveScissorCount</name></param><param>const<type>VkBool32</type>*<name>pExclusiveScissorEnables</name></param></command>
<command extensions="VK_NV_shading_rate_image" tasks="state"><proto><type>void</type><name>vkCmdBindShadingRateImageNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImageView</type><name>imageView</name></param><param><type>VkImageLayout</type><name>imageLayout</name></param></command>
<command extensions="VK_NV_shading_rate_image" tasks="state"><proto><type>void</type><name>vkCmdSetViewportShadingRatePaletteNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkShadingRatePaletteNV</type>*<name>pShadingRatePalettes</name></param></command>
<command extensions="VK_NV_shading_rate_image" tasks="state"><proto><type>void</type><name>vkCmdSetCoarseSampleOrderNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCoarseSampleOrderTypeNV</type><name>sampleOrderType</name></param><param><type>uint32_t</type><name>customSampleOrderCount</name></param><param>const<type>VkCoarseSampleOrderCustomNV</type>*<name>pCustomSampleOrders</name></param></command>
<command extensions="VK_NV_mesh_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>taskCount</name></param><param><type>uint32_t</type><name>firstTask</name></param></command>
<command extensions="VK_NV_mesh_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_NV_mesh_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectCountNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_EXT_mesh_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>groupCountX</name></param><param><type>uint32_t</type><name>groupCountY</name></param><param><type>uint32_t</type><name>groupCountZ</name></param></command>
<command extensions="VK_EXT_mesh_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>uint32_t</type><name>drawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_EXT_mesh_shader" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectCountEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkBuffer</type><name>countBuffer</name></param><param><type>VkDeviceSize</type><name>countBufferOffset</name></param><param><type>uint32_t</type><name>maxDrawCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>VkResult</type><name>vkCompileDeferredNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>shader</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>VkResult</type><name>vkCreateAccelerationStructureNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkAccelerationStructureNV</type>*<name>pAccelerationStructure</name></param></command>
<command extensions="VK_HUAWEI_invocation_mask" tasks="state"><proto><type>void</type><name>vkCmdBindInvocationMaskHUAWEI</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkImageView</type><name>imageView</name></param><param><type>VkImageLayout</type><name>imageLayout</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>void</type><name>vkDestroyAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureKHR</type><name>accelerationStructure</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>void</type><name>vkDestroyAccelerationStructureNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureNV</type><name>accelerationStructure</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>void</type><name>vkGetAccelerationStructureMemoryRequirementsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureMemoryRequirementsInfoNV</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>VkResult</type><name>vkBindAccelerationStructureMemoryNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindAccelerationStructureMemoryInfoNV</type>*<name>pBindInfos</name></param></command>
<command extensions="VK_NV_ray_tracing" tasks="action"><proto><type>void</type><name>vkCmdCopyAccelerationStructureNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkAccelerationStructureNV</type><name>dst</name></param><param><type>VkAccelerationStructureNV</type><name>src</name></param><param><type>VkCopyAccelerationStructureModeKHR</type><name>mode</name></param></command>
<command extensions="VK_KHR_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdCopyAccelerationStructureKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkResult</type><name>vkCopyAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdCopyAccelerationStructureToMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyAccelerationStructureToMemoryInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkResult</type><name>vkCopyAccelerationStructureToMemoryKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyAccelerationStructureToMemoryInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToAccelerationStructureKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryToAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkResult</type><name>vkCopyMemoryToAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMemoryToAccelerationStructureInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdWriteAccelerationStructuresPropertiesKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>accelerationStructureCount</name></param><param>const<type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructures</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param></command>
<command extensions="VK_NV_ray_tracing" tasks="action"><proto><type>void</type><name>vkCmdWriteAccelerationStructuresPropertiesNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>accelerationStructureCount</name></param><param>const<type>VkAccelerationStructureNV</type>*<name>pAccelerationStructures</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param></command>
<command extensions="VK_NV_ray_tracing" tasks="action"><proto><type>void</type><name>vkCmdBuildAccelerationStructureNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkAccelerationStructureInfoNV</type>*<name>pInfo</name></param><param><type>VkBuffer</type><name>instanceData</name></param><param><type>VkDeviceSize</type><name>instanceOffset</name></param><param><type>VkBool32</type><name>update</name></param><param><type>VkAccelerationStructureNV</type><name>dst</name></param><param><type>VkAccelerationStructureNV</type><name>src</name></param><param><type>VkBuffer</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchOffset</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkResult</type><name>vkWriteAccelerationStructuresPropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>accelerationStructureCount</name></param><param>const<type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructures</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param><param><type>size_t</type><name>stride</name></param></command>
<command extensions="VK_KHR_ray_tracing_pipeline" tasks="action"><proto><type>void</type><name>vkCmdTraceRaysKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pRaygenShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pMissShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pHitShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pCallableShaderBindingTable</name></param><param><type>uint32_t</type><name>width</name></param><param><type>uint32_t</type><name>height</name></param><param><type>uint32_t</type><name>depth</name></param></command>
<command extensions="VK_NV_ray_tracing" tasks="action"><proto><type>void</type><name>vkCmdTraceRaysNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>raygenShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>raygenShaderBindingOffset</name></param><param><type>VkBuffer</type><name>missShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>missShaderBindingOffset</name></param><param><type>VkDeviceSize</type><name>missShaderBindingStride</name></param><param><type>VkBuffer</type><name>hitShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>hitShaderBindingOffset</name></param><param><type>VkDeviceSize</type><name>hitShaderBindingStride</name></param><param><type>VkBuffer</type><name>callableShaderBindingTableBuffer</name></param><param><type>VkDeviceSize</type><name>callableShaderBindingOffset</name></param><param><type>VkDeviceSize</type><name>callableShaderBindingStride</name></param><param><type>uint32_t</type><name>width</name></param><param><type>uint32_t</type><name>height</name></param><param><type>uint32_t</type><name>depth</name></param></command>
<command extensions="VK_KHR_ray_tracing_pipeline"><proto><type>VkResult</type><name>vkGetRayTracingShaderGroupHandlesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>firstGroup</name></param><param><type>uint32_t</type><name>groupCount</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_NV_ray_tracing" name="vkGetRayTracingShaderGroupHandlesNV" alias="vkGetRayTracingShaderGroupHandlesKHR"/>
<command extensions="VK_KHR_ray_tracing_pipeline"><proto><type>VkResult</type><name>vkGetRayTracingCaptureReplayShaderGroupHandlesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>firstGroup</name></param><param><type>uint32_t</type><name>groupCount</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>VkResult</type><name>vkGetAccelerationStructureHandleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureNV</type><name>accelerationStructure</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_NV_ray_tracing"><proto><type>VkResult</type><name>vkCreateRayTracingPipelinesNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkRayTracingPipelineCreateInfoNV</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command extensions="VK_KHR_ray_tracing_pipeline"><proto><type>VkResult</type><name>vkCreateRayTracingPipelinesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkRayTracingPipelineCreateInfoKHR</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command extensions="VK_KHR_ray_tracing_pipeline" tasks="action"><proto><type>void</type><name>vkCmdTraceRaysIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pRaygenShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pMissShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pHitShaderBindingTable</name></param><param>const<type>VkStridedDeviceAddressRegionKHR</type>*<name>pCallableShaderBindingTable</name></param><param><type>VkDeviceAddress</type><name>indirectDeviceAddress</name></param></command>
<command extensions="VK_KHR_ray_tracing_maintenance1" tasks="action"><proto><type>void</type><name>vkCmdTraceRaysIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>indirectDeviceAddress</name></param></command>
<command extensions="VK_NV_cluster_acceleration_structure"><proto><type>void</type><name>vkGetClusterAccelerationStructureBuildSizesNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkClusterAccelerationStructureInputInfoNV</type>*<name>pInfo</name></param><param><type>VkAccelerationStructureBuildSizesInfoKHR</type>*<name>pSizeInfo</name></param></command>
<command extensions="VK_NV_cluster_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdBuildClusterAccelerationStructureIndirectNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkClusterAccelerationStructureCommandsInfoNV</type>*<name>pCommandInfos</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>void</type><name>vkGetDeviceAccelerationStructureCompatibilityKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureVersionInfoKHR</type>*<name>pVersionInfo</name></param><param><type>VkAccelerationStructureCompatibilityKHR</type>*<name>pCompatibility</name></param></command>
<command extensions="VK_KHR_ray_tracing_pipeline"><proto><type>VkDeviceSize</type><name>vkGetRayTracingShaderGroupStackSizeKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>pipeline</name></param><param><type>uint32_t</type><name>group</name></param><param><type>VkShaderGroupShaderKHR</type><name>groupShader</name></param></command>
<command extensions="VK_KHR_ray_tracing_pipeline" tasks="state"><proto><type>void</type><name>vkCmdSetRayTracingPipelineStackSizeKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>pipelineStackSize</name></param></command>
<command extensions="VK_NVX_image_view_handle"><proto><type>uint32_t</type><name>vkGetImageViewHandleNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewHandleInfoNVX</type>*<name>pInfo</name></param></command>
<command extensions="VK_NVX_image_view_handle"><proto><type>uint64_t</type><name>vkGetImageViewHandle64NVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewHandleInfoNVX</type>*<name>pInfo</name></param></command>
<command extensions="VK_NVX_image_view_handle"><proto><type>VkResult</type><name>vkGetImageViewAddressNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImageView</type><name>imageView</name></param><param><type>VkImageViewAddressPropertiesNVX</type>*<name>pProperties</name></param></command>
<command extensions="VK_NVX_image_view_handle"><proto><type>uint64_t</type><name>vkGetDeviceCombinedImageSamplerIndexNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint64_t</type><name>imageViewIndex</name></param><param><type>uint64_t</type><name>samplerIndex</name></param></command>
<command extensions="VK_EXT_full_screen_exclusive"><proto><type>VkResult</type><name>vkGetDeviceGroupSurfacePresentModes2EXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPhysicalDeviceSurfaceInfo2KHR</type>*<name>pSurfaceInfo</name></param><param><type>VkDeviceGroupPresentModeFlagsKHR</type>*<name>pModes</name></param></command>
<command extensions="VK_EXT_full_screen_exclusive"><proto><type>VkResult</type><name>vkAcquireFullScreenExclusiveModeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param></command>
<command extensions="VK_EXT_full_screen_exclusive"><proto><type>VkResult</type><name>vkReleaseFullScreenExclusiveModeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param></command>
<command extensions="VK_KHR_performance_query"><proto><type>VkResult</type><name>vkAcquireProfilingLockKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAcquireProfilingLockInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_performance_query"><proto><type>void</type><name>vkReleaseProfilingLockKHR</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command extensions="VK_EXT_image_drm_format_modifier"><proto><type>VkResult</type><name>vkGetImageDrmFormatModifierPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param><type>VkImageDrmFormatModifierPropertiesEXT</type>*<name>pProperties</name></param></command>
<command><proto><type>uint64_t</type><name>vkGetBufferOpaqueCaptureAddress</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferDeviceAddressInfo</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_buffer_device_address" name="vkGetBufferOpaqueCaptureAddressKHR" alias="vkGetBufferOpaqueCaptureAddress"/>
<command><proto><type>VkDeviceAddress</type><name>vkGetBufferDeviceAddress</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferDeviceAddressInfo</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_buffer_device_address" name="vkGetBufferDeviceAddressKHR" alias="vkGetBufferDeviceAddress"/>
<command extensions="VK_EXT_buffer_device_address" name="vkGetBufferDeviceAddressEXT" alias="vkGetBufferDeviceAddress"/>
<command extensions="VK_INTEL_performance_query"><proto><type>VkResult</type><name>vkInitializePerformanceApiINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkInitializePerformanceApiInfoINTEL</type>*<name>pInitializeInfo</name></param></command>
<command extensions="VK_INTEL_performance_query"><proto><type>void</type><name>vkUninitializePerformanceApiINTEL</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command extensions="VK_INTEL_performance_query" tasks="action,state"><proto><type>VkResult</type><name>vkCmdSetPerformanceMarkerINTEL</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerformanceMarkerInfoINTEL</type>*<name>pMarkerInfo</name></param></command>
<command extensions="VK_INTEL_performance_query" tasks="action,state"><proto><type>VkResult</type><name>vkCmdSetPerformanceStreamMarkerINTEL</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerformanceStreamMarkerInfoINTEL</type>*<name>pMarkerInfo</name></param></command>
<command extensions="VK_INTEL_performance_query" tasks="state"><proto><type>VkResult</type><name>vkCmdSetPerformanceOverrideINTEL</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerformanceOverrideInfoINTEL</type>*<name>pOverrideInfo</name></param></command>
<command extensions="VK_INTEL_performance_query"><proto><type>VkResult</type><name>vkAcquirePerformanceConfigurationINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPerformanceConfigurationAcquireInfoINTEL</type>*<name>pAcquireInfo</name></param><param><type>VkPerformanceConfigurationINTEL</type>*<name>pConfiguration</name></param></command>
<command extensions="VK_INTEL_performance_query"><proto><type>VkResult</type><name>vkReleasePerformanceConfigurationINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPerformanceConfigurationINTEL</type><name>configuration</name></param></command>
<command extensions="VK_INTEL_performance_query"><proto><type>VkResult</type><name>vkQueueSetPerformanceConfigurationINTEL</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>VkPerformanceConfigurationINTEL</type><name>configuration</name></param></command>
<command extensions="VK_INTEL_performance_query"><proto><type>VkResult</type><name>vkGetPerformanceParameterINTEL</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPerformanceParameterTypeINTEL</type><name>parameter</name></param><param><type>VkPerformanceValueINTEL</type>*<name>pValue</name></param></command>
<command><proto><type>uint64_t</type><name>vkGetDeviceMemoryOpaqueCaptureAddress</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceMemoryOpaqueCaptureAddressInfo</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_buffer_device_address" name="vkGetDeviceMemoryOpaqueCaptureAddressKHR" alias="vkGetDeviceMemoryOpaqueCaptureAddress"/>
<command extensions="VK_KHR_pipeline_executable_properties"><proto><type>VkResult</type><name>vkGetPipelineExecutablePropertiesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineInfoKHR</type>*<name>pPipelineInfo</name></param><param><type>uint32_t</type>*<name>pExecutableCount</name></param><param><type>VkPipelineExecutablePropertiesKHR</type>*<name>pProperties</name></param></command>
<command extensions="VK_KHR_pipeline_executable_properties"><proto><type>VkResult</type><name>vkGetPipelineExecutableStatisticsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineExecutableInfoKHR</type>*<name>pExecutableInfo</name></param><param><type>uint32_t</type>*<name>pStatisticCount</name></param><param><type>VkPipelineExecutableStatisticKHR</type>*<name>pStatistics</name></param></command>
<command extensions="VK_KHR_pipeline_executable_properties"><proto><type>VkResult</type><name>vkGetPipelineExecutableInternalRepresentationsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineExecutableInfoKHR</type>*<name>pExecutableInfo</name></param><param><type>uint32_t</type>*<name>pInternalRepresentationCount</name></param><param><type>VkPipelineExecutableInternalRepresentationKHR</type>*<name>pInternalRepresentations</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetLineStipple</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>lineStippleFactor</name></param><param><type>uint16_t</type><name>lineStipplePattern</name></param></command>
<command extensions="VK_KHR_line_rasterization" name="vkCmdSetLineStippleKHR" alias="vkCmdSetLineStipple"/>
<command extensions="VK_EXT_line_rasterization" name="vkCmdSetLineStippleEXT" alias="vkCmdSetLineStipple"/>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkResult</type><name>vkCreateAccelerationStructureKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructure</name></param></command>
<command extensions="VK_KHR_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdBuildAccelerationStructuresKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pInfos</name></param><param>const<type>VkAccelerationStructureBuildRangeInfoKHR</type>* const*<name>ppBuildRangeInfos</name></param></command>
<command extensions="VK_KHR_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdBuildAccelerationStructuresIndirectKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pInfos</name></param><param>const<type>VkDeviceAddress</type>*<name>pIndirectDeviceAddresses</name></param><param>const<type>uint32_t</type>*<name>pIndirectStrides</name></param><param>const<type>uint32_t</type>* const*<name>ppMaxPrimitiveCounts</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkResult</type><name>vkBuildAccelerationStructuresKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pInfos</name></param><param>const<type>VkAccelerationStructureBuildRangeInfoKHR</type>* const*<name>ppBuildRangeInfos</name></param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>VkDeviceAddress</type><name>vkGetAccelerationStructureDeviceAddressKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureDeviceAddressInfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_deferred_host_operations"><proto><type>VkResult</type><name>vkCreateDeferredOperationKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDeferredOperationKHR</type>*<name>pDeferredOperation</name></param></command>
<command extensions="VK_KHR_deferred_host_operations"><proto><type>void</type><name>vkDestroyDeferredOperationKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_deferred_host_operations"><proto><type>uint32_t</type><name>vkGetDeferredOperationMaxConcurrencyKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param></command>
<command extensions="VK_KHR_deferred_host_operations"><proto><type>VkResult</type><name>vkGetDeferredOperationResultKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param></command>
<command extensions="VK_KHR_deferred_host_operations"><proto><type>VkResult</type><name>vkDeferredOperationJoinKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>operation</name></param></command>
<command extensions="VK_NV_device_generated_commands_compute"><proto><type>void</type><name>vkGetPipelineIndirectMemoryRequirementsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkComputePipelineCreateInfo</type>*<name>pCreateInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_NV_device_generated_commands_compute"><proto><type>VkDeviceAddress</type><name>vkGetPipelineIndirectDeviceAddressNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineIndirectDeviceAddressInfoNV</type>*<name>pInfo</name></param></command>
<command extensions="VK_AMD_anti_lag"><proto><type>void</type><name>vkAntiLagUpdateAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAntiLagDataAMD</type>*<name>pData</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetCullMode</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCullModeFlags</type><name>cullMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetCullModeEXT" alias="vkCmdSetCullMode"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetFrontFace</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkFrontFace</type><name>frontFace</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetFrontFaceEXT" alias="vkCmdSetFrontFace"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPrimitiveTopology</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPrimitiveTopology</type><name>primitiveTopology</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetPrimitiveTopologyEXT" alias="vkCmdSetPrimitiveTopology"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetViewportWithCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewport</type>*<name>pViewports</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetViewportWithCountEXT" alias="vkCmdSetViewportWithCount"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetScissorWithCount</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>scissorCount</name></param><param>const<type>VkRect2D</type>*<name>pScissors</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetScissorWithCountEXT" alias="vkCmdSetScissorWithCount"/>
<command tasks="state"><proto><type>void</type><name>vkCmdBindIndexBuffer2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBuffer</type><name>buffer</name></param><param><type>VkDeviceSize</type><name>offset</name></param><param><type>VkDeviceSize</type><name>size</name></param><param><type>VkIndexType</type><name>indexType</name></param></command>
<command extensions="VK_KHR_maintenance5" name="vkCmdBindIndexBuffer2KHR" alias="vkCmdBindIndexBuffer2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdBindVertexBuffers2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBuffer</type>*<name>pBuffers</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param><param>const<type>VkDeviceSize</type>*<name>pSizes</name></param><param>const<type>VkDeviceSize</type>*<name>pStrides</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdBindVertexBuffers2EXT" alias="vkCmdBindVertexBuffers2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthTestEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthTestEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetDepthTestEnableEXT" alias="vkCmdSetDepthTestEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthWriteEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthWriteEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetDepthWriteEnableEXT" alias="vkCmdSetDepthWriteEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthCompareOp</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCompareOp</type><name>depthCompareOp</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetDepthCompareOpEXT" alias="vkCmdSetDepthCompareOp"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBoundsTestEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthBoundsTestEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetDepthBoundsTestEnableEXT" alias="vkCmdSetDepthBoundsTestEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilTestEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>stencilTestEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetStencilTestEnableEXT" alias="vkCmdSetStencilTestEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetStencilOp</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkStencilFaceFlags</type><name>faceMask</name></param><param><type>VkStencilOp</type><name>failOp</name></param><param><type>VkStencilOp</type><name>passOp</name></param><param><type>VkStencilOp</type><name>depthFailOp</name></param><param><type>VkCompareOp</type><name>compareOp</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state,VK_EXT_shader_object" name="vkCmdSetStencilOpEXT" alias="vkCmdSetStencilOp"/>
<command extensions="VK_EXT_extended_dynamic_state2,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetPatchControlPointsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>patchControlPoints</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRasterizerDiscardEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>rasterizerDiscardEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state2,VK_EXT_shader_object" name="vkCmdSetRasterizerDiscardEnableEXT" alias="vkCmdSetRasterizerDiscardEnable"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetDepthBiasEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthBiasEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state2,VK_EXT_shader_object" name="vkCmdSetDepthBiasEnableEXT" alias="vkCmdSetDepthBiasEnable"/>
<command extensions="VK_EXT_extended_dynamic_state2,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetLogicOpEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkLogicOp</type><name>logicOp</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetPrimitiveRestartEnable</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>primitiveRestartEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state2,VK_EXT_shader_object" name="vkCmdSetPrimitiveRestartEnableEXT" alias="vkCmdSetPrimitiveRestartEnable"/>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetTessellationDomainOriginEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkTessellationDomainOrigin</type><name>domainOrigin</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetDepthClampEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthClampEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetPolygonModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPolygonMode</type><name>polygonMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetRasterizationSamplesEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkSampleCountFlagBits</type><name>rasterizationSamples</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetSampleMaskEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkSampleCountFlagBits</type><name>samples</name></param><param>const<type>VkSampleMask</type>*<name>pSampleMask</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetAlphaToCoverageEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>alphaToCoverageEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetAlphaToOneEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>alphaToOneEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetLogicOpEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>logicOpEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetColorBlendEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkBool32</type>*<name>pColorBlendEnables</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetColorBlendEquationEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkColorBlendEquationEXT</type>*<name>pColorBlendEquations</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetColorWriteMaskEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkColorComponentFlags</type>*<name>pColorWriteMasks</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetRasterizationStreamEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>rasterizationStream</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetConservativeRasterizationModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkConservativeRasterizationModeEXT</type><name>conservativeRasterizationMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetExtraPrimitiveOverestimationSizeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>float</type><name>extraPrimitiveOverestimationSize</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetDepthClipEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>depthClipEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetSampleLocationsEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>sampleLocationsEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetColorBlendAdvancedEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstAttachment</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkColorBlendAdvancedEXT</type>*<name>pColorBlendAdvanced</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetProvokingVertexModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkProvokingVertexModeEXT</type><name>provokingVertexMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetLineRasterizationModeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkLineRasterizationModeEXT</type><name>lineRasterizationMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetLineStippleEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>stippledLineEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetDepthClipNegativeOneToOneEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>negativeOneToOne</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetViewportWScalingEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>viewportWScalingEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetViewportSwizzleNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstViewport</name></param><param><type>uint32_t</type><name>viewportCount</name></param><param>const<type>VkViewportSwizzleNV</type>*<name>pViewportSwizzles</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetCoverageToColorEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>coverageToColorEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetCoverageToColorLocationNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>coverageToColorLocation</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetCoverageModulationModeNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCoverageModulationModeNV</type><name>coverageModulationMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetCoverageModulationTableEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>coverageModulationTableEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetCoverageModulationTableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>coverageModulationTableCount</name></param><param>const<type>float</type>*<name>pCoverageModulationTable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetShadingRateImageEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>shadingRateImageEnable</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetCoverageReductionModeNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkCoverageReductionModeNV</type><name>coverageReductionMode</name></param></command>
<command extensions="VK_EXT_extended_dynamic_state3,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetRepresentativeFragmentTestEnableNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkBool32</type><name>representativeFragmentTestEnable</name></param></command>
<command><proto><type>VkResult</type><name>vkCreatePrivateDataSlot</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPrivateDataSlotCreateInfo</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPrivateDataSlot</type>*<name>pPrivateDataSlot</name></param></command>
<command extensions="VK_EXT_private_data" name="vkCreatePrivateDataSlotEXT" alias="vkCreatePrivateDataSlot"/>
<command><proto><type>void</type><name>vkDestroyPrivateDataSlot</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPrivateDataSlot</type><name>privateDataSlot</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_private_data" name="vkDestroyPrivateDataSlotEXT" alias="vkDestroyPrivateDataSlot"/>
<command><proto><type>VkResult</type><name>vkSetPrivateData</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkObjectType</type><name>objectType</name></param><param><type>uint64_t</type><name>objectHandle</name></param><param><type>VkPrivateDataSlot</type><name>privateDataSlot</name></param><param><type>uint64_t</type><name>data</name></param></command>
<command extensions="VK_EXT_private_data" name="vkSetPrivateDataEXT" alias="vkSetPrivateData"/>
<command><proto><type>void</type><name>vkGetPrivateData</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkObjectType</type><name>objectType</name></param><param><type>uint64_t</type><name>objectHandle</name></param><param><type>VkPrivateDataSlot</type><name>privateDataSlot</name></param><param><type>uint64_t</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_private_data" name="vkGetPrivateDataEXT" alias="vkGetPrivateData"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBuffer2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyBufferInfo2</type>*<name>pCopyBufferInfo</name></param></command>
<command extensions="VK_KHR_copy_commands2" name="vkCmdCopyBuffer2KHR" alias="vkCmdCopyBuffer2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyImageInfo2</type>*<name>pCopyImageInfo</name></param></command>
<command extensions="VK_KHR_copy_commands2" name="vkCmdCopyImage2KHR" alias="vkCmdCopyImage2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdBlitImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBlitImageInfo2</type>*<name>pBlitImageInfo</name></param></command>
<command extensions="VK_KHR_copy_commands2" name="vkCmdBlitImage2KHR" alias="vkCmdBlitImage2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyBufferToImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyBufferToImageInfo2</type>*<name>pCopyBufferToImageInfo</name></param></command>
<command extensions="VK_KHR_copy_commands2" name="vkCmdCopyBufferToImage2KHR" alias="vkCmdCopyBufferToImage2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdCopyImageToBuffer2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyImageToBufferInfo2</type>*<name>pCopyImageToBufferInfo</name></param></command>
<command extensions="VK_KHR_copy_commands2" name="vkCmdCopyImageToBuffer2KHR" alias="vkCmdCopyImageToBuffer2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdResolveImage2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkResolveImageInfo2</type>*<name>pResolveImageInfo</name></param></command>
<command extensions="VK_KHR_copy_commands2" name="vkCmdResolveImage2KHR" alias="vkCmdResolveImage2"/>
<command extensions="VK_KHR_fragment_shading_rate" tasks="state"><proto><type>void</type><name>vkCmdSetFragmentShadingRateKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkExtent2D</type>*<name>pFragmentSize</name></param><param>const<type>VkFragmentShadingRateCombinerOpKHR</type><name>combinerOps</name>[2]</param></command>
<command extensions="VK_NV_fragment_shading_rate_enums" tasks="state"><proto><type>void</type><name>vkCmdSetFragmentShadingRateEnumNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkFragmentShadingRateNV</type><name>shadingRate</name></param><param>const<type>VkFragmentShadingRateCombinerOpKHR</type><name>combinerOps</name>[2]</param></command>
<command extensions="VK_KHR_acceleration_structure"><proto><type>void</type><name>vkGetAccelerationStructureBuildSizesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureBuildTypeKHR</type><name>buildType</name></param><param>const<type>VkAccelerationStructureBuildGeometryInfoKHR</type>*<name>pBuildInfo</name></param><param>const<type>uint32_t</type>*<name>pMaxPrimitiveCounts</name></param><param><type>VkAccelerationStructureBuildSizesInfoKHR</type>*<name>pSizeInfo</name></param></command>
<command extensions="VK_EXT_shader_object,VK_EXT_vertex_input_dynamic_state" tasks="state"><proto><type>void</type><name>vkCmdSetVertexInputEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>vertexBindingDescriptionCount</name></param><param>const<type>VkVertexInputBindingDescription2EXT</type>*<name>pVertexBindingDescriptions</name></param><param><type>uint32_t</type><name>vertexAttributeDescriptionCount</name></param><param>const<type>VkVertexInputAttributeDescription2EXT</type>*<name>pVertexAttributeDescriptions</name></param></command>
<command extensions="VK_EXT_color_write_enable" tasks="state"><proto><type>void</type><name>vkCmdSetColorWriteEnableEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>attachmentCount</name></param><param>const<type>VkBool32</type>*<name>pColorWriteEnables</name></param></command>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdSetEvent2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkEvent</type><name>event</name></param><param>const<type>VkDependencyInfo</type>*<name>pDependencyInfo</name></param></command>
<command extensions="VK_KHR_synchronization2" name="vkCmdSetEvent2KHR" alias="vkCmdSetEvent2"/>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdResetEvent2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkEvent</type><name>event</name></param><param><type>VkPipelineStageFlags2</type><name>stageMask</name></param></command>
<command extensions="VK_KHR_synchronization2" name="vkCmdResetEvent2KHR" alias="vkCmdResetEvent2"/>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdWaitEvents2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>eventCount</name></param><param>const<type>VkEvent</type>*<name>pEvents</name></param><param>const<type>VkDependencyInfo</type>*<name>pDependencyInfos</name></param></command>
<command extensions="VK_KHR_synchronization2" name="vkCmdWaitEvents2KHR" alias="vkCmdWaitEvents2"/>
<command tasks="synchronization"><proto><type>void</type><name>vkCmdPipelineBarrier2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDependencyInfo</type>*<name>pDependencyInfo</name></param></command>
<command extensions="VK_KHR_synchronization2" name="vkCmdPipelineBarrier2KHR" alias="vkCmdPipelineBarrier2"/>
<command><proto><type>VkResult</type><name>vkQueueSubmit2</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type><name>submitCount</name></param><param>const<type>VkSubmitInfo2</type>*<name>pSubmits</name></param><param><type>VkFence</type><name>fence</name></param></command>
<command extensions="VK_KHR_synchronization2" name="vkQueueSubmit2KHR" alias="vkQueueSubmit2"/>
<command tasks="action"><proto><type>void</type><name>vkCmdWriteTimestamp2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlags2</type><name>stage</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>query</name></param></command>
<command extensions="VK_KHR_synchronization2" name="vkCmdWriteTimestamp2KHR" alias="vkCmdWriteTimestamp2"/>
<command extensions="VK_AMD_buffer_marker" tasks="action"><proto><type>void</type><name>vkCmdWriteBufferMarker2AMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineStageFlags2</type><name>stage</name></param><param><type>VkBuffer</type><name>dstBuffer</name></param><param><type>VkDeviceSize</type><name>dstOffset</name></param><param><type>uint32_t</type><name>marker</name></param></command>
<command extensions="VK_NV_device_diagnostic_checkpoints"><proto><type>void</type><name>vkGetQueueCheckpointData2NV</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type>*<name>pCheckpointDataCount</name></param><param><type>VkCheckpointData2NV</type>*<name>pCheckpointData</name></param></command>
<command><proto><type>VkResult</type><name>vkCopyMemoryToImage</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCopyMemoryToImageInfo</type>*<name>pCopyMemoryToImageInfo</name></param></command>
<command extensions="VK_EXT_host_image_copy" name="vkCopyMemoryToImageEXT" alias="vkCopyMemoryToImage"/>
<command><proto><type>VkResult</type><name>vkCopyImageToMemory</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCopyImageToMemoryInfo</type>*<name>pCopyImageToMemoryInfo</name></param></command>
<command extensions="VK_EXT_host_image_copy" name="vkCopyImageToMemoryEXT" alias="vkCopyImageToMemory"/>
<command><proto><type>VkResult</type><name>vkCopyImageToImage</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCopyImageToImageInfo</type>*<name>pCopyImageToImageInfo</name></param></command>
<command extensions="VK_EXT_host_image_copy" name="vkCopyImageToImageEXT" alias="vkCopyImageToImage"/>
<command><proto><type>VkResult</type><name>vkTransitionImageLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>transitionCount</name></param><param>const<type>VkHostImageLayoutTransitionInfo</type>*<name>pTransitions</name></param></command>
<command extensions="VK_EXT_host_image_copy" name="vkTransitionImageLayoutEXT" alias="vkTransitionImageLayout"/>
<command extensions="VK_KHR_video_queue"><proto><type>VkResult</type><name>vkCreateVideoSessionKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkVideoSessionCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkVideoSessionKHR</type>*<name>pVideoSession</name></param></command>
<command extensions="VK_KHR_video_queue"><proto><type>void</type><name>vkDestroyVideoSessionKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionKHR</type><name>videoSession</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_video_queue"><proto><type>VkResult</type><name>vkCreateVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkVideoSessionParametersCreateInfoKHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkVideoSessionParametersKHR</type>*<name>pVideoSessionParameters</name></param></command>
<command extensions="VK_KHR_video_queue"><proto><type>VkResult</type><name>vkUpdateVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionParametersKHR</type><name>videoSessionParameters</name></param><param>const<type>VkVideoSessionParametersUpdateInfoKHR</type>*<name>pUpdateInfo</name></param></command>
<command extensions="VK_KHR_video_encode_queue"><proto><type>VkResult</type><name>vkGetEncodedVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkVideoEncodeSessionParametersGetInfoKHR</type>*<name>pVideoSessionParametersInfo</name></param><param><type>VkVideoEncodeSessionParametersFeedbackInfoKHR</type>*<name>pFeedbackInfo</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_KHR_video_queue"><proto><type>void</type><name>vkDestroyVideoSessionParametersKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionParametersKHR</type><name>videoSessionParameters</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_KHR_video_queue"><proto><type>VkResult</type><name>vkGetVideoSessionMemoryRequirementsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionKHR</type><name>videoSession</name></param><param><type>uint32_t</type>*<name>pMemoryRequirementsCount</name></param><param><type>VkVideoSessionMemoryRequirementsKHR</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_KHR_video_queue"><proto><type>VkResult</type><name>vkBindVideoSessionMemoryKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkVideoSessionKHR</type><name>videoSession</name></param><param><type>uint32_t</type><name>bindSessionMemoryInfoCount</name></param><param>const<type>VkBindVideoSessionMemoryInfoKHR</type>*<name>pBindSessionMemoryInfos</name></param></command>
<command extensions="VK_KHR_video_decode_queue" tasks="action"><proto><type>void</type><name>vkCmdDecodeVideoKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoDecodeInfoKHR</type>*<name>pDecodeInfo</name></param></command>
<command extensions="VK_KHR_video_queue" tasks="action,state"><proto><type>void</type><name>vkCmdBeginVideoCodingKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoBeginCodingInfoKHR</type>*<name>pBeginInfo</name></param></command>
<command extensions="VK_KHR_video_queue" tasks="action"><proto><type>void</type><name>vkCmdControlVideoCodingKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoCodingControlInfoKHR</type>*<name>pCodingControlInfo</name></param></command>
<command extensions="VK_KHR_video_queue" tasks="action,state"><proto><type>void</type><name>vkCmdEndVideoCodingKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoEndCodingInfoKHR</type>*<name>pEndCodingInfo</name></param></command>
<command extensions="VK_KHR_video_encode_queue" tasks="action"><proto><type>void</type><name>vkCmdEncodeVideoKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkVideoEncodeInfoKHR</type>*<name>pEncodeInfo</name></param></command>
<command extensions="VK_NV_memory_decompression" tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>decompressRegionCount</name></param><param>const<type>VkDecompressMemoryRegionNV</type>*<name>pDecompressMemoryRegions</name></param></command>
<command extensions="VK_NV_memory_decompression" tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryIndirectCountNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsAddress</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsCountAddress</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_NV_partitioned_acceleration_structure"><proto><type>void</type><name>vkGetPartitionedAccelerationStructuresBuildSizesNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPartitionedAccelerationStructureInstancesInputNV</type>*<name>pInfo</name></param><param><type>VkAccelerationStructureBuildSizesInfoKHR</type>*<name>pSizeInfo</name></param></command>
<command extensions="VK_NV_partitioned_acceleration_structure" tasks="action"><proto><type>void</type><name>vkCmdBuildPartitionedAccelerationStructuresNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBuildPartitionedAccelerationStructureInfoNV</type>*<name>pBuildInfo</name></param></command>
<command extensions="VK_EXT_memory_decompression" tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDecompressMemoryInfoEXT</type>*<name>pDecompressMemoryInfoEXT</name></param></command>
<command extensions="VK_EXT_memory_decompression" tasks="action"><proto><type>void</type><name>vkCmdDecompressMemoryIndirectCountEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkMemoryDecompressionMethodFlagsEXT</type><name>decompressionMethod</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsAddress</name></param><param><type>VkDeviceAddress</type><name>indirectCommandsCountAddress</name></param><param><type>uint32_t</type><name>maxDecompressionCount</name></param><param><type>uint32_t</type><name>stride</name></param></command>
<command extensions="VK_NVX_binary_import"><proto><type>VkResult</type><name>vkCreateCuModuleNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCuModuleCreateInfoNVX</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCuModuleNVX</type>*<name>pModule</name></param></command>
<command extensions="VK_NVX_binary_import"><proto><type>VkResult</type><name>vkCreateCuFunctionNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCuFunctionCreateInfoNVX</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCuFunctionNVX</type>*<name>pFunction</name></param></command>
<command extensions="VK_NVX_binary_import"><proto><type>void</type><name>vkDestroyCuModuleNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCuModuleNVX</type><name>module</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NVX_binary_import"><proto><type>void</type><name>vkDestroyCuFunctionNVX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCuFunctionNVX</type><name>function</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NVX_binary_import" tasks="action"><proto><type>void</type><name>vkCmdCuLaunchKernelNVX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCuLaunchInfoNVX</type>*<name>pLaunchInfo</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>void</type><name>vkGetDescriptorSetLayoutSizeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSetLayout</type><name>layout</name></param><param><type>VkDeviceSize</type>*<name>pLayoutSizeInBytes</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>void</type><name>vkGetDescriptorSetLayoutBindingOffsetEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSetLayout</type><name>layout</name></param><param><type>uint32_t</type><name>binding</name></param><param><type>VkDeviceSize</type>*<name>pOffset</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>void</type><name>vkGetDescriptorEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorGetInfoEXT</type>*<name>pDescriptorInfo</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pDescriptor</name></param></command>
<command extensions="VK_EXT_descriptor_buffer" tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorBuffersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>bufferCount</name></param><param>const<type>VkDescriptorBufferBindingInfoEXT</type>*<name>pBindingInfos</name></param></command>
<command extensions="VK_EXT_descriptor_buffer" tasks="state"><proto><type>void</type><name>vkCmdSetDescriptorBufferOffsetsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>firstSet</name></param><param><type>uint32_t</type><name>setCount</name></param><param>const<type>uint32_t</type>*<name>pBufferIndices</name></param><param>const<type>VkDeviceSize</type>*<name>pOffsets</name></param></command>
<command extensions="VK_EXT_descriptor_buffer" tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorBufferEmbeddedSamplersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipelineBindPoint</type><name>pipelineBindPoint</name></param><param><type>VkPipelineLayout</type><name>layout</name></param><param><type>uint32_t</type><name>set</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>VkResult</type><name>vkGetBufferOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>VkResult</type><name>vkGetImageOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>VkResult</type><name>vkGetImageViewOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkImageViewCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>VkResult</type><name>vkGetSamplerOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_descriptor_buffer"><proto><type>VkResult</type><name>vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCaptureDescriptorDataInfoEXT</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_pageable_device_local_memory"><proto><type>void</type><name>vkSetDeviceMemoryPriorityEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceMemory</type><name>memory</name></param><param><type>float</type><name>priority</name></param></command>
<command extensions="VK_KHR_present_wait2"><proto><type>VkResult</type><name>vkWaitForPresent2KHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkPresentWait2InfoKHR</type>*<name>pPresentWait2Info</name></param></command>
<command extensions="VK_KHR_present_wait"><proto><type>VkResult</type><name>vkWaitForPresentKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint64_t</type><name>presentId</name></param><param><type>uint64_t</type><name>timeout</name></param></command>
<command extensions="VK_FUCHSIA_buffer_collection"><proto><type>VkResult</type><name>vkCreateBufferCollectionFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkBufferCollectionCreateInfoFUCHSIA</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkBufferCollectionFUCHSIA</type>*<name>pCollection</name></param></command>
<command extensions="VK_FUCHSIA_buffer_collection"><proto><type>VkResult</type><name>vkSetBufferCollectionBufferConstraintsFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param>const<type>VkBufferConstraintsInfoFUCHSIA</type>*<name>pBufferConstraintsInfo</name></param></command>
<command extensions="VK_FUCHSIA_buffer_collection"><proto><type>VkResult</type><name>vkSetBufferCollectionImageConstraintsFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param>const<type>VkImageConstraintsInfoFUCHSIA</type>*<name>pImageConstraintsInfo</name></param></command>
<command extensions="VK_FUCHSIA_buffer_collection"><proto><type>void</type><name>vkDestroyBufferCollectionFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_FUCHSIA_buffer_collection"><proto><type>VkResult</type><name>vkGetBufferCollectionPropertiesFUCHSIA</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBufferCollectionFUCHSIA</type><name>collection</name></param><param><type>VkBufferCollectionPropertiesFUCHSIA</type>*<name>pProperties</name></param></command>
<command extensions="VK_NV_cuda_kernel_launch"><proto><type>VkResult</type><name>vkCreateCudaModuleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCudaModuleCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCudaModuleNV</type>*<name>pModule</name></param></command>
<command extensions="VK_NV_cuda_kernel_launch"><proto><type>VkResult</type><name>vkGetCudaModuleCacheNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCudaModuleNV</type><name>module</name></param><param><type>size_t</type>*<name>pCacheSize</name></param><param><type>void</type>*<name>pCacheData</name></param></command>
<command extensions="VK_NV_cuda_kernel_launch"><proto><type>VkResult</type><name>vkCreateCudaFunctionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkCudaFunctionCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkCudaFunctionNV</type>*<name>pFunction</name></param></command>
<command extensions="VK_NV_cuda_kernel_launch"><proto><type>void</type><name>vkDestroyCudaModuleNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCudaModuleNV</type><name>module</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NV_cuda_kernel_launch"><proto><type>void</type><name>vkDestroyCudaFunctionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkCudaFunctionNV</type><name>function</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NV_cuda_kernel_launch" tasks="action"><proto><type>void</type><name>vkCmdCudaLaunchKernelNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCudaLaunchInfoNV</type>*<name>pLaunchInfo</name></param></command>
<command tasks="action,state"><proto><type>void</type><name>vkCmdBeginRendering</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingInfo</type>*<name>pRenderingInfo</name></param></command>
<command extensions="VK_KHR_dynamic_rendering" name="vkCmdBeginRenderingKHR" alias="vkCmdBeginRendering"/>
<command tasks="action,state"><proto><type>void</type><name>vkCmdEndRendering</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command extensions="VK_KHR_maintenance10" tasks="action,state"><proto><type>void</type><name>vkCmdEndRendering2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingEndInfoKHR</type>*<name>pRenderingEndInfo</name></param></command>
<command extensions="VK_EXT_fragment_density_map_offset" name="vkCmdEndRendering2EXT" alias="vkCmdEndRendering2KHR"/>
<command extensions="VK_KHR_dynamic_rendering" name="vkCmdEndRenderingKHR" alias="vkCmdEndRendering"/>
<command extensions="VK_VALVE_descriptor_set_host_mapping"><proto><type>void</type><name>vkGetDescriptorSetLayoutHostMappingInfoVALVE</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDescriptorSetBindingReferenceVALVE</type>*<name>pBindingReference</name></param><param><type>VkDescriptorSetLayoutHostMappingInfoVALVE</type>*<name>pHostMapping</name></param></command>
<command extensions="VK_VALVE_descriptor_set_host_mapping"><proto><type>void</type><name>vkGetDescriptorSetHostMappingVALVE</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDescriptorSet</type><name>descriptorSet</name></param><param><type>void</type>**<name>ppData</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>VkResult</type><name>vkCreateMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMicromapCreateInfoEXT</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkMicromapEXT</type>*<name>pMicromap</name></param></command>
<command extensions="VK_EXT_opacity_micromap" tasks="action"><proto><type>void</type><name>vkCmdBuildMicromapsEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkMicromapBuildInfoEXT</type>*<name>pInfos</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>VkResult</type><name>vkBuildMicromapsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkMicromapBuildInfoEXT</type>*<name>pInfos</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>void</type><name>vkDestroyMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkMicromapEXT</type><name>micromap</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_opacity_micromap" tasks="action"><proto><type>void</type><name>vkCmdCopyMicromapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>VkResult</type><name>vkCopyMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command extensions="VK_EXT_opacity_micromap" tasks="action"><proto><type>void</type><name>vkCmdCopyMicromapToMemoryEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMicromapToMemoryInfoEXT</type>*<name>pInfo</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>VkResult</type><name>vkCopyMicromapToMemoryEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMicromapToMemoryInfoEXT</type>*<name>pInfo</name></param></command>
<command extensions="VK_EXT_opacity_micromap" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToMicromapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyMemoryToMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>VkResult</type><name>vkCopyMemoryToMicromapEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param>const<type>VkCopyMemoryToMicromapInfoEXT</type>*<name>pInfo</name></param></command>
<command extensions="VK_EXT_opacity_micromap" tasks="action"><proto><type>void</type><name>vkCmdWriteMicromapsPropertiesEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>micromapCount</name></param><param>const<type>VkMicromapEXT</type>*<name>pMicromaps</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>VkResult</type><name>vkWriteMicromapsPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>micromapCount</name></param><param>const<type>VkMicromapEXT</type>*<name>pMicromaps</name></param><param><type>VkQueryType</type><name>queryType</name></param><param><type>size_t</type><name>dataSize</name></param><param><type>void</type>*<name>pData</name></param><param><type>size_t</type><name>stride</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>void</type><name>vkGetDeviceMicromapCompatibilityEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMicromapVersionInfoEXT</type>*<name>pVersionInfo</name></param><param><type>VkAccelerationStructureCompatibilityKHR</type>*<name>pCompatibility</name></param></command>
<command extensions="VK_EXT_opacity_micromap"><proto><type>void</type><name>vkGetMicromapBuildSizesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkAccelerationStructureBuildTypeKHR</type><name>buildType</name></param><param>const<type>VkMicromapBuildInfoEXT</type>*<name>pBuildInfo</name></param><param><type>VkMicromapBuildSizesInfoEXT</type>*<name>pSizeInfo</name></param></command>
<command extensions="VK_EXT_shader_module_identifier"><proto><type>void</type><name>vkGetShaderModuleIdentifierEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderModule</type><name>shaderModule</name></param><param><type>VkShaderModuleIdentifierEXT</type>*<name>pIdentifier</name></param></command>
<command extensions="VK_EXT_shader_module_identifier"><proto><type>void</type><name>vkGetShaderModuleCreateInfoIdentifierEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkShaderModuleCreateInfo</type>*<name>pCreateInfo</name></param><param><type>VkShaderModuleIdentifierEXT</type>*<name>pIdentifier</name></param></command>
<command><proto><type>void</type><name>vkGetImageSubresourceLayout2</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkImage</type><name>image</name></param><param>const<type>VkImageSubresource2</type>*<name>pSubresource</name></param><param><type>VkSubresourceLayout2</type>*<name>pLayout</name></param></command>
<command extensions="VK_KHR_maintenance5" name="vkGetImageSubresourceLayout2KHR" alias="vkGetImageSubresourceLayout2"/>
<command extensions="VK_EXT_host_image_copy,VK_EXT_image_compression_control" name="vkGetImageSubresourceLayout2EXT" alias="vkGetImageSubresourceLayout2"/>
<command extensions="VK_EXT_pipeline_properties"><proto><type>VkResult</type><name>vkGetPipelinePropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPipelineInfoKHR</type>*<name>pPipelineInfo</name></param><param><type>VkBaseOutStructure</type>*<name>pPipelineProperties</name></param></command>
<command extensions="VK_EXT_metal_objects"><proto><type>void</type><name>vkExportMetalObjectsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExportMetalObjectsInfoEXT</type>*<name>pMetalObjectsInfo</name></param></command>
<command extensions="VK_QCOM_tile_memory_heap" tasks="state"><proto><type>void</type><name>vkCmdBindTileMemoryQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkTileMemoryBindInfoQCOM</type>*<name>pTileMemoryBindInfo</name></param></command>
<command extensions="VK_QCOM_tile_properties"><proto><type>VkResult</type><name>vkGetFramebufferTilePropertiesQCOM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkFramebuffer</type><name>framebuffer</name></param><param><type>uint32_t</type>*<name>pPropertiesCount</name></param><param><type>VkTilePropertiesQCOM</type>*<name>pProperties</name></param></command>
<command extensions="VK_QCOM_tile_properties"><proto><type>VkResult</type><name>vkGetDynamicRenderingTilePropertiesQCOM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkRenderingInfo</type>*<name>pRenderingInfo</name></param><param><type>VkTilePropertiesQCOM</type>*<name>pProperties</name></param></command>
<command extensions="VK_NV_optical_flow"><proto><type>VkResult</type><name>vkCreateOpticalFlowSessionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkOpticalFlowSessionCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkOpticalFlowSessionNV</type>*<name>pSession</name></param></command>
<command extensions="VK_NV_optical_flow"><proto><type>void</type><name>vkDestroyOpticalFlowSessionNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkOpticalFlowSessionNV</type><name>session</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_NV_optical_flow"><proto><type>VkResult</type><name>vkBindOpticalFlowSessionImageNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkOpticalFlowSessionNV</type><name>session</name></param><param><type>VkOpticalFlowSessionBindingPointNV</type><name>bindingPoint</name></param><param><type>VkImageView</type><name>view</name></param><param><type>VkImageLayout</type><name>layout</name></param></command>
<command extensions="VK_NV_optical_flow" tasks="action"><proto><type>void</type><name>vkCmdOpticalFlowExecuteNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkOpticalFlowSessionNV</type><name>session</name></param><param>const<type>VkOpticalFlowExecuteInfoNV</type>*<name>pExecuteInfo</name></param></command>
<command extensions="VK_EXT_device_fault"><proto><type>VkResult</type><name>vkGetDeviceFaultInfoEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceFaultCountsEXT</type>*<name>pFaultCounts</name></param><param><type>VkDeviceFaultInfoEXT</type>*<name>pFaultInfo</name></param></command>
<command extensions="VK_KHR_device_fault"><proto><type>VkResult</type><name>vkGetDeviceFaultReportsKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint64_t</type><name>timeout</name></param><param><type>uint32_t</type>*<name>pFaultCounts</name></param><param><type>VkDeviceFaultInfoKHR</type>*<name>pFaultInfo</name></param></command>
<command extensions="VK_KHR_device_fault"><proto><type>VkResult</type><name>vkGetDeviceFaultDebugInfoKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeviceFaultDebugInfoKHR</type>*<name>pDebugInfo</name></param></command>
<command extensions="VK_EXT_depth_bias_control" tasks="state"><proto><type>void</type><name>vkCmdSetDepthBias2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDepthBiasInfoEXT</type>*<name>pDepthBiasInfo</name></param></command>
<command extensions="VK_KHR_swapchain_maintenance1"><proto><type>VkResult</type><name>vkReleaseSwapchainImagesKHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkReleaseSwapchainImagesInfoKHR</type>*<name>pReleaseInfo</name></param></command>
<command extensions="VK_EXT_swapchain_maintenance1" name="vkReleaseSwapchainImagesEXT" alias="vkReleaseSwapchainImagesKHR"/>
<command><proto><type>void</type><name>vkGetDeviceImageSubresourceLayout</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceImageSubresourceInfo</type>*<name>pInfo</name></param><param><type>VkSubresourceLayout2</type>*<name>pLayout</name></param></command>
<command extensions="VK_KHR_maintenance5" name="vkGetDeviceImageSubresourceLayoutKHR" alias="vkGetDeviceImageSubresourceLayout"/>
<command><proto><type>VkResult</type><name>vkMapMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryMapInfo</type>*<name>pMemoryMapInfo</name></param><param><type>void</type>**<name>ppData</name></param></command>
<command extensions="VK_KHR_map_memory2" name="vkMapMemory2KHR" alias="vkMapMemory2"/>
<command><proto><type>VkResult</type><name>vkUnmapMemory2</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryUnmapInfo</type>*<name>pMemoryUnmapInfo</name></param></command>
<command extensions="VK_KHR_map_memory2" name="vkUnmapMemory2KHR" alias="vkUnmapMemory2"/>
<command extensions="VK_EXT_shader_object"><proto><type>VkResult</type><name>vkCreateShadersEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkShaderCreateInfoEXT</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkShaderEXT</type>*<name>pShaders</name></param></command>
<command extensions="VK_EXT_shader_object"><proto><type>void</type><name>vkDestroyShaderEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderEXT</type><name>shader</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_EXT_shader_object"><proto><type>VkResult</type><name>vkGetShaderBinaryDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderEXT</type><name>shader</name></param><param><type>size_t</type>*<name>pDataSize</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdBindShadersEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>stageCount</name></param><param>const<type>VkShaderStageFlagBits</type>*<name>pStages</name></param><param>const<type>VkShaderEXT</type>*<name>pShaders</name></param></command>
<command extensions="VK_EXT_present_timing"><proto><type>VkResult</type><name>vkSetSwapchainPresentTimingQueueSizeEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>uint32_t</type><name>size</name></param></command>
<command extensions="VK_EXT_present_timing"><proto><type>VkResult</type><name>vkGetSwapchainTimingPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkSwapchainTimingPropertiesEXT</type>*<name>pSwapchainTimingProperties</name></param><param><type>uint64_t</type>*<name>pSwapchainTimingPropertiesCounter</name></param></command>
<command extensions="VK_EXT_present_timing"><proto><type>VkResult</type><name>vkGetSwapchainTimeDomainPropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkSwapchainTimeDomainPropertiesEXT</type>*<name>pSwapchainTimeDomainProperties</name></param><param><type>uint64_t</type>*<name>pTimeDomainsCounter</name></param></command>
<command extensions="VK_EXT_present_timing"><proto><type>VkResult</type><name>vkGetPastPresentationTimingEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkPastPresentationTimingInfoEXT</type>*<name>pPastPresentationTimingInfo</name></param><param><type>VkPastPresentationTimingPropertiesEXT</type>*<name>pPastPresentationTimingProperties</name></param></command>
<command extensions="VK_QNX_external_memory_screen_buffer"><proto><type>VkResult</type><name>vkGetScreenBufferPropertiesQNX</name></proto><param><type>VkDevice</type><name>device</name></param><param>const struct<type>_screen_buffer</type>*<name>buffer</name></param><param><type>VkScreenBufferPropertiesQNX</type>*<name>pProperties</name></param></command>
<command extensions="VK_AMDX_shader_enqueue"><proto><type>VkResult</type><name>vkGetExecutionGraphPipelineScratchSizeAMDX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>executionGraph</name></param><param><type>VkExecutionGraphPipelineScratchSizeAMDX</type>*<name>pSizeInfo</name></param></command>
<command extensions="VK_AMDX_shader_enqueue"><proto><type>VkResult</type><name>vkGetExecutionGraphPipelineNodeIndexAMDX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipeline</type><name>executionGraph</name></param><param>const<type>VkPipelineShaderStageNodeCreateInfoAMDX</type>*<name>pNodeInfo</name></param><param><type>uint32_t</type>*<name>pNodeIndex</name></param></command>
<command extensions="VK_AMDX_shader_enqueue"><proto><type>VkResult</type><name>vkCreateExecutionGraphPipelinesAMDX</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkExecutionGraphPipelineCreateInfoAMDX</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command extensions="VK_AMDX_shader_enqueue" tasks="action"><proto><type>void</type><name>vkCmdInitializeGraphScratchMemoryAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkPipeline</type><name>executionGraph</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param></command>
<command extensions="VK_AMDX_shader_enqueue" tasks="action"><proto><type>void</type><name>vkCmdDispatchGraphAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param><param>const<type>VkDispatchGraphCountInfoAMDX</type>*<name>pCountInfo</name></param></command>
<command extensions="VK_AMDX_shader_enqueue" tasks="action"><proto><type>void</type><name>vkCmdDispatchGraphIndirectAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param><param>const<type>VkDispatchGraphCountInfoAMDX</type>*<name>pCountInfo</name></param></command>
<command extensions="VK_AMDX_shader_enqueue" tasks="action"><proto><type>void</type><name>vkCmdDispatchGraphIndirectCountAMDX</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDeviceAddress</type><name>scratch</name></param><param><type>VkDeviceSize</type><name>scratchSize</name></param><param><type>VkDeviceAddress</type><name>countInfo</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>VkResult</type><name>vkCreateGpaSessionAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkGpaSessionCreateInfoAMD</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkGpaSessionAMD</type>*<name>pGpaSession</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>void</type><name>vkDestroyGpaSessionAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>VkResult</type><name>vkSetGpaDeviceClockModeAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaDeviceClockModeInfoAMD</type>*<name>pInfo</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>VkResult</type><name>vkGetGpaDeviceClockInfoAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaDeviceGetClockInfoAMD</type>*<name>pInfo</name></param></command>
<command extensions="VK_AMD_gpa_interface" tasks="action,state"><proto><type>VkResult</type><name>vkCmdBeginGpaSessionAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command extensions="VK_AMD_gpa_interface" tasks="action,state"><proto><type>VkResult</type><name>vkCmdEndGpaSessionAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command extensions="VK_AMD_gpa_interface" tasks="action,state"><proto><type>VkResult</type><name>vkCmdBeginGpaSampleAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param>const<type>VkGpaSampleBeginInfoAMD</type>*<name>pGpaSampleBeginInfo</name></param><param><type>uint32_t</type>*<name>pSampleID</name></param></command>
<command extensions="VK_AMD_gpa_interface" tasks="action,state"><proto><type>void</type><name>vkCmdEndGpaSampleAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param><type>uint32_t</type><name>sampleID</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>VkResult</type><name>vkGetGpaSessionStatusAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>VkResult</type><name>vkGetGpaSessionResultsAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param><param><type>uint32_t</type><name>sampleID</name></param><param><type>size_t</type>*<name>pSizeInBytes</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_AMD_gpa_interface"><proto><type>VkResult</type><name>vkResetGpaSessionAMD</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command extensions="VK_AMD_gpa_interface" tasks="action,state"><proto><type>void</type><name>vkCmdCopyGpaSessionResultsAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkGpaSessionAMD</type><name>gpaSession</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorSets2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindDescriptorSetsInfo</type>*<name>pBindDescriptorSetsInfo</name></param></command>
<command extensions="VK_KHR_maintenance6" name="vkCmdBindDescriptorSets2KHR" alias="vkCmdBindDescriptorSets2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushConstants2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushConstantsInfo</type>*<name>pPushConstantsInfo</name></param></command>
<command extensions="VK_KHR_maintenance6" name="vkCmdPushConstants2KHR" alias="vkCmdPushConstants2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSet2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushDescriptorSetInfo</type>*<name>pPushDescriptorSetInfo</name></param></command>
<command extensions="VK_KHR_maintenance6" name="vkCmdPushDescriptorSet2KHR" alias="vkCmdPushDescriptorSet2"/>
<command tasks="state"><proto><type>void</type><name>vkCmdPushDescriptorSetWithTemplate2</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushDescriptorSetWithTemplateInfo</type>*<name>pPushDescriptorSetWithTemplateInfo</name></param></command>
<command extensions="VK_KHR_maintenance6" name="vkCmdPushDescriptorSetWithTemplate2KHR" alias="vkCmdPushDescriptorSetWithTemplate2"/>
<command extensions="VK_KHR_maintenance6" tasks="state"><proto><type>void</type><name>vkCmdSetDescriptorBufferOffsets2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkSetDescriptorBufferOffsetsInfoEXT</type>*<name>pSetDescriptorBufferOffsetsInfo</name></param></command>
<command extensions="VK_KHR_maintenance6" tasks="state"><proto><type>void</type><name>vkCmdBindDescriptorBufferEmbeddedSamplers2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindDescriptorBufferEmbeddedSamplersInfoEXT</type>*<name>pBindDescriptorBufferEmbeddedSamplersInfo</name></param></command>
<command extensions="VK_NV_low_latency2"><proto><type>VkResult</type><name>vkSetLatencySleepModeNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkLatencySleepModeInfoNV</type>*<name>pSleepModeInfo</name></param></command>
<command extensions="VK_NV_low_latency2"><proto><type>VkResult</type><name>vkLatencySleepNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkLatencySleepInfoNV</type>*<name>pSleepInfo</name></param></command>
<command extensions="VK_NV_low_latency2"><proto><type>void</type><name>vkSetLatencyMarkerNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param>const<type>VkSetLatencyMarkerInfoNV</type>*<name>pLatencyMarkerInfo</name></param></command>
<command extensions="VK_NV_low_latency2"><proto><type>void</type><name>vkGetLatencyTimingsNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSwapchainKHR</type><name>swapchain</name></param><param><type>VkGetLatencyMarkerInfoNV</type>*<name>pLatencyMarkerInfo</name></param></command>
<command extensions="VK_NV_low_latency2"><proto><type>void</type><name>vkQueueNotifyOutOfBandNV</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkOutOfBandQueueTypeInfoNV</type>*<name>pQueueTypeInfo</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkSetLatencySleepModeLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBool32</type><name>lowLatencyMode</name></param><param><type>VkBool32</type><name>lowLatencyBoost</name></param><param><type>uint32_t</type><name>minimumIntervalUs</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkLatencySleepLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkSemaphore</type><name>signalSemaphore</name></param><param><type>uint64_t</type><name>value</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkSetLatencyMarkerLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint64_t</type><name>frameID</name></param><param><type>uint32_t</type><name>marker</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkGetLatencyTimingsLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>void</type>*<name>pTimings</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkQueueNotifyOutOfBandLegacyNV</name></proto><param><type>VkQueue</type><name>queue</name></param><param><type>uint32_t</type><name>queueType</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkGetSleepStatusLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkBool32</type>*<name>pLowLatencyMode</name></param></command>
<command extensions="VK_NV_low_latency"><proto><type>void</type><name>vkShutdownLatencyDeviceLegacyNV</name></proto><param><type>VkDevice</type><name>device</name></param></command>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRenderingAttachmentLocations</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingAttachmentLocationInfo</type>*<name>pLocationInfo</name></param></command>
<command extensions="VK_KHR_dynamic_rendering_local_read" name="vkCmdSetRenderingAttachmentLocationsKHR" alias="vkCmdSetRenderingAttachmentLocations"/>
<command tasks="state"><proto><type>void</type><name>vkCmdSetRenderingInputAttachmentIndices</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkRenderingInputAttachmentIndexInfo</type>*<name>pInputAttachmentIndexInfo</name></param></command>
<command extensions="VK_KHR_dynamic_rendering_local_read" name="vkCmdSetRenderingInputAttachmentIndicesKHR" alias="vkCmdSetRenderingInputAttachmentIndices"/>
<command extensions="VK_EXT_depth_clamp_control,VK_EXT_shader_object" tasks="state"><proto><type>void</type><name>vkCmdSetDepthClampRangeEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDepthClampModeEXT</type><name>depthClampMode</name></param><param>const<type>VkDepthClampRangeEXT</type>*<name>pDepthClampRange</name></param></command>
<command extensions="VK_EXT_external_memory_metal"><proto><type>VkResult</type><name>vkGetMemoryMetalHandleEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetMetalHandleInfoEXT</type>*<name>pGetMetalHandleInfo</name></param><param><type>void</type>**<name>pHandle</name></param></command>
<command extensions="VK_EXT_external_memory_metal"><proto><type>VkResult</type><name>vkGetMemoryMetalHandlePropertiesEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalMemoryHandleTypeFlagBits</type><name>handleType</name></param><param>const<type>void</type>*<name>pHandle</name></param><param><type>VkMemoryMetalHandlePropertiesEXT</type>*<name>pMemoryMetalHandleProperties</name></param></command>
<command extensions="VK_NV_cooperative_vector"><proto><type>VkResult</type><name>vkConvertCooperativeVectorMatrixNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkConvertCooperativeVectorMatrixInfoNV</type>*<name>pInfo</name></param></command>
<command extensions="VK_NV_cooperative_vector" tasks="action"><proto><type>void</type><name>vkCmdConvertCooperativeVectorMatrixNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>infoCount</name></param><param>const<type>VkConvertCooperativeVectorMatrixInfoNV</type>*<name>pInfos</name></param></command>
<command extensions="VK_QCOM_tile_shading" tasks="action"><proto><type>void</type><name>vkCmdDispatchTileQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDispatchTileInfoQCOM</type>*<name>pDispatchTileInfo</name></param></command>
<command extensions="VK_QCOM_tile_shading" tasks="state"><proto><type>void</type><name>vkCmdBeginPerTileExecutionQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerTileBeginInfoQCOM</type>*<name>pPerTileBeginInfo</name></param></command>
<command extensions="VK_QCOM_tile_shading" tasks="state"><proto><type>void</type><name>vkCmdEndPerTileExecutionQCOM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPerTileEndInfoQCOM</type>*<name>pPerTileEndInfo</name></param></command>
<command extensions="VK_NV_external_compute_queue"><proto><type>VkResult</type><name>vkCreateExternalComputeQueueNV</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkExternalComputeQueueCreateInfoNV</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkExternalComputeQueueNV</type>*<name>pExternalQueue</name></param></command>
<command extensions="VK_NV_external_compute_queue"><proto><type>void</type><name>vkDestroyExternalComputeQueueNV</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkExternalComputeQueueNV</type><name>externalQueue</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_ARM_shader_instrumentation"><proto><type>VkResult</type><name>vkCreateShaderInstrumentationARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkShaderInstrumentationCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkShaderInstrumentationARM</type>*<name>pInstrumentation</name></param></command>
<command extensions="VK_ARM_shader_instrumentation"><proto><type>void</type><name>vkDestroyShaderInstrumentationARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_ARM_shader_instrumentation" tasks="action,state"><proto><type>void</type><name>vkCmdBeginShaderInstrumentationARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param></command>
<command extensions="VK_ARM_shader_instrumentation" tasks="action,state"><proto><type>void</type><name>vkCmdEndShaderInstrumentationARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param></command>
<command extensions="VK_ARM_shader_instrumentation"><proto><type>VkResult</type><name>vkGetShaderInstrumentationValuesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param><param><type>uint32_t</type>*<name>pMetricBlockCount</name></param><param><type>void</type>*<name>pMetricValues</name></param><param><type>VkShaderInstrumentationValuesFlagsARM</type><name>flags</name></param></command>
<command extensions="VK_ARM_shader_instrumentation"><proto><type>void</type><name>vkClearShaderInstrumentationMetricsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkShaderInstrumentationARM</type><name>instrumentation</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>VkResult</type><name>vkCreateTensorARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkTensorARM</type>*<name>pTensor</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>void</type><name>vkDestroyTensorARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkTensorARM</type><name>tensor</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>VkResult</type><name>vkCreateTensorViewARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorViewCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkTensorViewARM</type>*<name>pView</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>void</type><name>vkDestroyTensorViewARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkTensorViewARM</type><name>tensorView</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>void</type><name>vkGetTensorMemoryRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorMemoryRequirementsInfoARM</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>VkResult</type><name>vkBindTensorMemoryARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindTensorMemoryInfoARM</type>*<name>pBindInfos</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>void</type><name>vkGetDeviceTensorMemoryRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDeviceTensorMemoryRequirementsARM</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_ARM_tensors" tasks="action"><proto><type>void</type><name>vkCmdCopyTensorARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyTensorInfoARM</type>*<name>pCopyTensorInfo</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>VkResult</type><name>vkGetTensorOpaqueCaptureDescriptorDataARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorCaptureDescriptorDataInfoARM</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_ARM_tensors"><proto><type>VkResult</type><name>vkGetTensorViewOpaqueCaptureDescriptorDataARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkTensorViewCaptureDescriptorDataInfoARM</type>*<name>pInfo</name></param><param><type>void</type>*<name>pData</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>VkResult</type><name>vkCreateDataGraphPipelinesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDeferredOperationKHR</type><name>deferredOperation</name></param><param><type>VkPipelineCache</type><name>pipelineCache</name></param><param><type>uint32_t</type><name>createInfoCount</name></param><param>const<type>VkDataGraphPipelineCreateInfoARM</type>*<name>pCreateInfos</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkPipeline</type>*<name>pPipelines</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>VkResult</type><name>vkCreateDataGraphPipelineSessionARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineSessionCreateInfoARM</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkDataGraphPipelineSessionARM</type>*<name>pSession</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>VkResult</type><name>vkGetDataGraphPipelineSessionBindPointRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineSessionBindPointRequirementsInfoARM</type>*<name>pInfo</name></param><param><type>uint32_t</type>*<name>pBindPointRequirementCount</name></param><param><type>VkDataGraphPipelineSessionBindPointRequirementARM</type>*<name>pBindPointRequirements</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>void</type><name>vkGetDataGraphPipelineSessionMemoryRequirementsARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineSessionMemoryRequirementsInfoARM</type>*<name>pInfo</name></param><param><type>VkMemoryRequirements2</type>*<name>pMemoryRequirements</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>VkResult</type><name>vkBindDataGraphPipelineSessionMemoryARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>bindInfoCount</name></param><param>const<type>VkBindDataGraphPipelineSessionMemoryInfoARM</type>*<name>pBindInfos</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>void</type><name>vkDestroyDataGraphPipelineSessionARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>VkDataGraphPipelineSessionARM</type><name>session</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param></command>
<command extensions="VK_ARM_data_graph" tasks="action"><proto><type>void</type><name>vkCmdDispatchDataGraphARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkDataGraphPipelineSessionARM</type><name>session</name></param><param>const<type>VkDataGraphPipelineDispatchInfoARM</type>*<name>pInfo</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>VkResult</type><name>vkGetDataGraphPipelineAvailablePropertiesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineInfoARM</type>*<name>pPipelineInfo</name></param><param><type>uint32_t</type>*<name>pPropertiesCount</name></param><param><type>VkDataGraphPipelinePropertyARM</type>*<name>pProperties</name></param></command>
<command extensions="VK_ARM_data_graph"><proto><type>VkResult</type><name>vkGetDataGraphPipelinePropertiesARM</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkDataGraphPipelineInfoARM</type>*<name>pPipelineInfo</name></param><param><type>uint32_t</type><name>propertiesCount</name></param><param><type>VkDataGraphPipelinePropertyQueryResultARM</type>*<name>pProperties</name></param></command>
<command extensions="VK_OHOS_external_memory"><proto><type>VkResult</type><name>vkGetNativeBufferPropertiesOHOS</name></proto><param><type>VkDevice</type><name>device</name></param><param>const struct<type>OH_NativeBuffer</type>*<name>buffer</name></param><param><type>VkNativeBufferPropertiesOHOS</type>*<name>pProperties</name></param></command>
<command extensions="VK_OHOS_external_memory"><proto><type>VkResult</type><name>vkGetMemoryNativeBufferOHOS</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkMemoryGetNativeBufferInfoOHOS</type>*<name>pInfo</name></param><param>struct<type>OH_NativeBuffer</type>**<name>pBuffer</name></param></command>
<command extensions="VK_QCOM_queue_perf_hint"><proto><type>VkResult</type><name>vkQueueSetPerfHintQCOM</name></proto><param><type>VkQueue</type><name>queue</name></param><param>const<type>VkPerfHintInfoQCOM</type>*<name>pPerfHintInfo</name></param></command>
<command extensions="VK_NV_compute_occupancy_priority" tasks="state"><proto><type>void</type><name>vkCmdSetComputeOccupancyPriorityNV</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkComputeOccupancyPriorityParametersNV</type>*<name>pParameters</name></param></command>
<command extensions="VK_EXT_descriptor_heap"><proto><type>VkResult</type><name>vkWriteSamplerDescriptorsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>samplerCount</name></param><param>const<type>VkSamplerCreateInfo</type>*<name>pSamplers</name></param><param>const<type>VkHostAddressRangeEXT</type>*<name>pDescriptors</name></param></command>
<command extensions="VK_EXT_descriptor_heap"><proto><type>VkResult</type><name>vkWriteResourceDescriptorsEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>resourceCount</name></param><param>const<type>VkResourceDescriptorInfoEXT</type>*<name>pResources</name></param><param>const<type>VkHostAddressRangeEXT</type>*<name>pDescriptors</name></param></command>
<command extensions="VK_EXT_descriptor_heap" tasks="state"><proto><type>void</type><name>vkCmdBindSamplerHeapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindHeapInfoEXT</type>*<name>pBindInfo</name></param></command>
<command extensions="VK_EXT_descriptor_heap" tasks="state"><proto><type>void</type><name>vkCmdBindResourceHeapEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindHeapInfoEXT</type>*<name>pBindInfo</name></param></command>
<command extensions="VK_EXT_descriptor_heap" tasks="state"><proto><type>void</type><name>vkCmdPushDataEXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkPushDataInfoEXT</type>*<name>pPushDataInfo</name></param></command>
<command extensions="VK_EXT_descriptor_heap"><proto><type>VkResult</type><name>vkRegisterCustomBorderColorEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkSamplerCustomBorderColorCreateInfoEXT</type>*<name>pBorderColor</name></param><param><type>VkBool32</type><name>requestIndex</name></param><param><type>uint32_t</type>*<name>pIndex</name></param></command>
<command extensions="VK_EXT_descriptor_heap"><proto><type>void</type><name>vkUnregisterCustomBorderColorEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>index</name></param></command>
<command extensions="VK_EXT_descriptor_heap"><proto><type>VkResult</type><name>vkGetImageOpaqueCaptureDataEXT</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>imageCount</name></param><param>const<type>VkImage</type>*<name>pImages</name></param><param><type>VkHostAddressRangeEXT</type>*<name>pDatas</name></param></command>
<command extensions="VK_EXT_descriptor_heap"><proto><type>VkResult</type><name>vkGetTensorOpaqueCaptureDataARM</name></proto><param><type>VkDevice</type><name>device</name></param><param><type>uint32_t</type><name>tensorCount</name></param><param>const<type>VkTensorARM</type>*<name>pTensors</name></param><param><type>VkHostAddressRangeEXT</type>*<name>pDatas</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyDeviceMemoryInfoKHR</type>*<name>pCopyMemoryInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdCopyMemoryToImageKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyDeviceMemoryImageInfoKHR</type>*<name>pCopyMemoryInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdCopyImageToMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkCopyDeviceMemoryImageInfoKHR</type>*<name>pCopyMemoryInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdUpdateMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDeviceAddressRangeKHR</type>*<name>pDstRange</name></param><param><type>VkAddressCommandFlagsKHR</type><name>dstFlags</name></param><param><type>VkDeviceSize</type><name>dataSize</name></param><param>const<type>void</type>*<name>pData</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdFillMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDeviceAddressRangeKHR</type>*<name>pDstRange</name></param><param><type>VkAddressCommandFlagsKHR</type><name>dstFlags</name></param><param><type>uint32_t</type><name>data</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdCopyQueryPoolResultsToMemoryKHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>VkQueryPool</type><name>queryPool</name></param><param><type>uint32_t</type><name>firstQuery</name></param><param><type>uint32_t</type><name>queryCount</name></param><param>const<type>VkStridedDeviceAddressRangeKHR</type>*<name>pDstRange</name></param><param><type>VkAddressCommandFlagsKHR</type><name>dstFlags</name></param><param><type>VkQueryResultFlags</type><name>queryResultFlags</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action,state"><proto><type>void</type><name>vkCmdBeginConditionalRendering2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkConditionalRenderingBeginInfo2EXT</type>*<name>pConditionalRenderingBegin</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="state"><proto><type>void</type><name>vkCmdBindTransformFeedbackBuffers2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pBindingInfos</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="state"><proto><type>void</type><name>vkCmdBeginTransformFeedback2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterRange</name></param><param><type>uint32_t</type><name>counterRangeCount</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pCounterInfos</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="state"><proto><type>void</type><name>vkCmdEndTransformFeedback2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstCounterRange</name></param><param><type>uint32_t</type><name>counterRangeCount</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pCounterInfos</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectByteCount2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>instanceCount</name></param><param><type>uint32_t</type><name>firstInstance</name></param><param>const<type>VkBindTransformFeedbackBuffer2InfoEXT</type>*<name>pCounterInfo</name></param><param><type>uint32_t</type><name>counterOffset</name></param><param><type>uint32_t</type><name>vertexStride</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdWriteMarkerToMemoryAMD</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkMemoryMarkerInfoAMD</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="state"><proto><type>void</type><name>vkCmdBindIndexBuffer3KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkBindIndexBuffer3InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="state"><proto><type>void</type><name>vkCmdBindVertexBuffers3KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param><type>uint32_t</type><name>firstBinding</name></param><param><type>uint32_t</type><name>bindingCount</name></param><param>const<type>VkBindVertexBuffer3InfoKHR</type>*<name>pBindingInfos</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawIndirectCount2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirectCount2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawIndexedIndirectCount2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirectCount2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirect2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDrawMeshTasksIndirectCount2EXT</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDrawIndirectCount2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands" tasks="action"><proto><type>void</type><name>vkCmdDispatchIndirect2KHR</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDispatchIndirect2InfoKHR</type>*<name>pInfo</name></param></command>
<command extensions="VK_KHR_device_address_commands"><proto><type>VkResult</type><name>vkCreateAccelerationStructure2KHR</name></proto><param><type>VkDevice</type><name>device</name></param><param>const<type>VkAccelerationStructureCreateInfo2KHR</type>*<name>pCreateInfo</name></param><param>const<type>VkAllocationCallbacks</type>*<name>pAllocator</name></param><param><type>VkAccelerationStructureKHR</type>*<name>pAccelerationStructure</name></param></command>
<command extensions="VK_ARM_scheduling_controls" tasks="state"><proto><type>void</type><name>vkCmdSetDispatchParametersARM</name></proto><param><type>VkCommandBuffer</type><name>commandBuffer</name></param><param>const<type>VkDispatchParametersARM</type>*<name>pDispatchParameters</name></param></command>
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
