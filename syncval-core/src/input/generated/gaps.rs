// Generated from vk.xml and its marks by `cargo xtask codegen`. Do not edit.

//! What is not modelled.

use crate::input::{BoundState, Call, Gap};

#[rustfmt::skip]
pub fn of_call(call: Call) -> Option<Gap> {
    Some(match call {
        Call::CmdSetColorBlendAdvancedEXT
            => Gap { missed: "a missing barrier between draws that blend without coherence can be missed", forgets: &[] },
        Call::LatencySleepLegacyNV
        | Call::LatencySleepNV
            => Gap { missed: "its signals and waits are missed, so work that only they order can be reported", forgets: &[] },
        Call::BuildAccelerationStructuresKHR
        | Call::BuildMicromapsEXT
        | Call::ConvertCooperativeVectorMatrixNV
        | Call::CopyAccelerationStructureKHR
        | Call::CopyAccelerationStructureToMemoryKHR
        | Call::CopyMemoryToAccelerationStructureKHR
        | Call::CopyMemoryToMicromapEXT
        | Call::CopyMicromapEXT
        | Call::CopyMicromapToMemoryEXT
        | Call::WriteAccelerationStructuresPropertiesKHR
        | Call::WriteMicromapsPropertiesEXT
            => Gap { missed: "races between the device and what the host reads and writes in it can be missed", forgets: &[] },
        Call::CmdCuLaunchKernelNVX
        | Call::CmdCudaLaunchKernelNV
        | Call::CmdDispatchDataGraphARM
        | Call::CmdDispatchGraphAMDX
        | Call::CmdDispatchGraphIndirectAMDX
        | Call::CmdDispatchGraphIndirectCountAMDX
        | Call::CmdDispatchTileQCOM
        | Call::CmdDrawClusterHUAWEI
        | Call::CmdDrawClusterIndirectHUAWEI
        | Call::CmdSubpassShadingHUAWEI
        | Call::CmdTraceRaysNV
            => Gap { missed: "races of its shaders, and on its indirect arguments, can be missed", forgets: &[] },
        Call::CmdExecuteGeneratedCommandsEXT
        | Call::CmdExecuteGeneratedCommandsNV
            => Gap { missed: "races of the generated commands can be missed, and of later ones until their state is bound again", forgets: &[BoundState::Shaders, BoundState::VertexBuffers, BoundState::IndexBuffer, BoundState::PushConstants] },
        Call::CreateRayTracingPipelinesNV
            => Gap { missed: "races of the shaders in its pipelines can be missed", forgets: &[] },
        Call::CmdBindPipelineShaderGroupNV
            => Gap { missed: "races of the shaders that it binds can be missed", forgets: &[BoundState::Shaders] },
        Call::CmdCopyMemoryIndirectKHR
        | Call::CmdCopyMemoryIndirectNV
        | Call::CmdCopyMemoryToImageIndirectKHR
        | Call::CmdCopyMemoryToImageIndirectNV
        | Call::CmdDecompressMemoryIndirectCountEXT
        | Call::CmdDecompressMemoryIndirectCountNV
            => Gap { missed: "races on its indirect arguments, and on the memory that those name, can be missed", forgets: &[] },
        Call::CmdBuildAccelerationStructureNV
        | Call::CmdBuildClusterAccelerationStructureIndirectNV
        | Call::CmdBuildMicromapsEXT
        | Call::CmdBuildPartitionedAccelerationStructuresNV
        | Call::CmdConvertCooperativeVectorMatrixNV
        | Call::CmdCopyAccelerationStructureNV
        | Call::CmdCopyMemoryToMicromapEXT
        | Call::CmdCopyMicromapEXT
        | Call::CmdCopyMicromapToMemoryEXT
        | Call::CmdCopyTensorARM
        | Call::CmdDecompressMemoryEXT
        | Call::CmdDecompressMemoryNV
        | Call::CmdInitializeGraphScratchMemoryAMDX
        | Call::CmdOpticalFlowExecuteNV
        | Call::CmdWriteAccelerationStructuresPropertiesNV
        | Call::CmdWriteMicromapsPropertiesEXT
            => Gap { missed: "races on its sources, destinations and scratch memory can be missed", forgets: &[] },
        Call::CmdSetCoverageToColorEnableNV
            => Gap { missed: "races on the attachment that takes the coverage can be missed", forgets: &[] },
        Call::CmdBeginCustomResolveEXT
            => Gap { missed: "races on the attachments that the rest of the pass draws to can be missed", forgets: &[BoundState::Attachments] },
        Call::CmdPreprocessGeneratedCommandsEXT
        | Call::CmdPreprocessGeneratedCommandsNV
        | Call::CmdUpdatePipelineIndirectBufferNV
            => Gap { missed: "races on the buffers that commands are generated from, and into, can be missed", forgets: &[] },
        Call::CmdBindInvocationMaskHUAWEI
        | Call::CmdBindShadingRateImageNV
            => Gap { missed: "races on the image that it gives to later commands can be missed", forgets: &[] },
        Call::CmdBeginPerTileExecutionQCOM
        | Call::CmdBindTileMemoryQCOM
            => Gap { missed: "races on tile memory and tile attachments can be missed", forgets: &[] },
        Call::CmdBindResourceHeapEXT
        | Call::CmdBindSamplerHeapEXT
        | Call::CmdPushDataEXT
            => Gap { missed: "races on what shaders reach through a descriptor heap or pushed data can be missed", forgets: &[BoundState::Descriptors, BoundState::PushConstants] },
        Call::GetDescriptorSetHostMappingVALVE
        | Call::GetImageViewAddressNVX
        | Call::GetImageViewHandle64NVX
        | Call::GetImageViewHandleNVX
            => Gap { missed: "races on what shaders reach through the address or handle that it gives can be missed", forgets: &[] },
        Call::CreateExternalComputeQueueNV
            => Gap { missed: "races with the work of that queue can be missed", forgets: &[] },
        _ => return None,
    })
}

/// With its name, by its `sType`.
#[rustfmt::skip]
pub fn of_structure(number: i32) -> Option<(&'static str, Gap)> {
    Some(match number {
        1000478001 => ("VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000429009 => ("VkAccelerationStructureGeometryLinearSweptSpheresDataNV", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000623002 => ("VkAccelerationStructureGeometryMicromapDataKHR", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000327000 => ("VkAccelerationStructureGeometryMotionTrianglesDataNV", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000429010 => ("VkAccelerationStructureGeometrySpheresDataNV", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000327002 => ("VkAccelerationStructureMotionInfoNV", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000397002 => ("VkAccelerationStructureTrianglesDisplacementMicromapNV", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000396009 => ("VkAccelerationStructureTrianglesOpacityMicromapEXT", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000623003 => ("VkAccelerationStructureTrianglesOpacityMicromapKHR", Gap { missed: "races on the further inputs that it gives to a build can be missed", forgets: &[] }),
        1000135010 => ("VkCommandBufferInheritanceDescriptorHeapInfoEXT", Gap { missed: "races on what shaders reach through a descriptor heap or pushed data can be missed", forgets: &[BoundState::Descriptors, BoundState::PushConstants] }),
        1000333000 => ("VkCopyCommandTransformInfoQCOM", Gap { missed: "the call is judged by the area or levels that it has without it, so races can be missed or placed wrongly", forgets: &[] }),
        1000078002 => ("VkD3D12FenceSubmitInfoKHR", Gap { missed: "its signals and waits are missed, so work that only they order can be reported", forgets: &[] }),
        1000460020 => ("VkDescriptorGetTensorInfoARM", Gap { missed: "races on what its descriptors reach can be missed", forgets: &[] }),
        1000070001 => ("VkDeviceGroupDeviceCreateInfo", Gap { missed: "the devices are taken to be one, so races between them can be missed, and work on separate copies of memory can be reported", forgets: &[] }),
        1000391001 => ("VkImageViewMinLodCreateInfoEXT", Gap { missed: "the call is judged by the area or levels that it has without it, so races can be missed or placed wrongly", forgets: &[] }),
        1000129003 => ("VkImportAndroidHardwareBufferInfoANDROID", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000366001 => ("VkImportMemoryBufferCollectionFUCHSIA", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000074000 => ("VkImportMemoryFdInfoKHR", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000178000 => ("VkImportMemoryHostPointerInfoEXT", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000602000 => ("VkImportMemoryMetalHandleInfoEXT", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000073000 => ("VkImportMemoryWin32HandleInfoKHR", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000057000 => ("VkImportMemoryWin32HandleInfoNV", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000364000 => ("VkImportMemoryZirconHandleInfoFUCHSIA", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000311005 => ("VkImportMetalBufferInfoEXT", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000311009 => ("VkImportMetalIOSurfaceInfoEXT", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000311011 => ("VkImportMetalSharedEventInfoEXT", Gap { missed: "its signals and waits are missed, so work that only they order can be reported", forgets: &[] }),
        1000311007 => ("VkImportMetalTextureInfoEXT", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000452003 => ("VkImportNativeBufferInfoOHOS", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000529002 => ("VkImportScreenBufferInfoQNX", Gap { missed: "races with other users of the memory, and with other imports of it, can be missed", forgets: &[] }),
        1000574002 => ("VkMemoryBarrierAccessFlags3KHR", Gap { missed: "the accesses that it names are missed, so work that only they protect can be reported", forgets: &[] }),
        1000318004 => ("VkMemoryRangeBarriersInfoKHR", Gap { missed: "the ranges of barriers on device addresses are taken to cover all memory, so a wrong range can be missed", forgets: &[] }),
        1000376002 => ("VkMultisampledRenderToSingleSampledInfoEXT", Gap { missed: "races of the loads and resolves that it adds to a pass can be missed", forgets: &[] }),
        1000510001 => ("VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM", Gap { missed: "the call is judged by the area or levels that it has without it, so races can be missed or placed wrongly", forgets: &[] }),
        1000483002 => ("VkPipelineBinaryInfoKHR", Gap { missed: "its shaders come with no SPIR-V, so races on all that they touch can be missed", forgets: &[] }),
        1000148002 => ("VkPipelineColorBlendAdvancedStateCreateInfoEXT", Gap { missed: "a missing barrier between draws that blend without coherence can be missed", forgets: &[] }),
        1000149000 => ("VkPipelineCoverageToColorStateCreateInfoNV", Gap { missed: "races on the attachment that takes the coverage can be missed", forgets: &[] }),
        30 => ("VkPipelineLayoutCreateInfo", Gap { missed: "races on what shaders reach through state that is bound with no layout object can be missed", forgets: &[BoundState::Descriptors, BoundState::PushConstants] }),
        1000462002 => ("VkPipelineShaderStageModuleIdentifierCreateInfoEXT", Gap { missed: "its shaders come with no SPIR-V, so races on all that they touch can be missed", forgets: &[] }),
        1000580000 => ("VkPushConstantBankInfoNV", Gap { missed: "races on what shaders reach through addresses in push constants can be missed", forgets: &[BoundState::PushConstants] }),
        1000116002 => ("VkQueryPoolPerformanceCreateInfoKHR", Gap { missed: "races on the results or counters that it has written can be missed", forgets: &[] }),
        1000210000 => ("VkQueryPoolPerformanceQueryCreateInfoINTEL", Gap { missed: "races on the results or counters that it has written can be missed", forgets: &[] }),
        1000598002 => ("VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR", Gap { missed: "races on the results or counters that it has written can be missed", forgets: &[] }),
        1000605004 => ("VkRenderPassPerformanceCountersByRegionBeginInfoARM", Gap { missed: "races on the results or counters that it has written can be missed", forgets: &[] }),
        1000424004 => ("VkRenderPassStripeSubmitInfoARM", Gap { missed: "its signals and waits are missed, so work that only they order can be reported", forgets: &[] }),
        1000309002 => ("VkRenderPassTileShadingCreateInfoQCOM", Gap { missed: "races on tile memory and tile attachments can be missed", forgets: &[] }),
        1000282001 => ("VkRenderPassTransformBeginInfoQCOM", Gap { missed: "the call is judged by the area or levels that it has without it, so races can be missed or placed wrongly", forgets: &[] }),
        1000515001 => ("VkVideoInlineQueryInfoKHR", Gap { missed: "races on the results or counters that it has written can be missed", forgets: &[] }),
        1000075000 => ("VkWin32KeyedMutexAcquireReleaseInfoKHR", Gap { missed: "its signals and waits are missed, so work that only they order can be reported", forgets: &[] }),
        1000058000 => ("VkWin32KeyedMutexAcquireReleaseInfoNV", Gap { missed: "its signals and waits are missed, so work that only they order can be reported", forgets: &[] }),
        1000165007 => ("VkWriteDescriptorSetAccelerationStructureNV", Gap { missed: "races on what its descriptors reach can be missed", forgets: &[] }),
        1000570002 => ("VkWriteDescriptorSetPartitionedAccelerationStructureNV", Gap { missed: "races on what its descriptors reach can be missed", forgets: &[] }),
        1000460003 => ("VkWriteDescriptorSetTensorARM", Gap { missed: "races on what its descriptors reach can be missed", forgets: &[] }),
        _ => return None,
    })
}

/// The `sType` of each structure that is modelled or harmless, in order.
#[rustfmt::skip]
pub static COVERED_STRUCTURES: &[i32] = &[
    16, 49, 51, 53, 55, 1000003000, 1000011000, 1000018000,
    1000023000, 1000023013, 1000024002, 1000026000, 1000026001, 1000026002, 1000028000, 1000028002,
    1000038003, 1000038004, 1000038006, 1000038007, 1000038008, 1000038009, 1000039003, 1000039004,
    1000039006, 1000039007, 1000039009, 1000039010, 1000040001, 1000040003, 1000040006, 1000044002,
    1000044003, 1000044004, 1000044006, 1000044007, 1000044008, 1000044009, 1000050000, 1000053000,
    1000053001, 1000056000, 1000056001, 1000057001, 1000059000, 1000060000, 1000060003, 1000060004,
    1000060005, 1000060006, 1000060008, 1000060009, 1000060011, 1000060012, 1000060013, 1000060014,
    1000061000, 1000063000, 1000066000, 1000067000, 1000067001, 1000068000, 1000068001, 1000072000,
    1000072001, 1000072002, 1000073001, 1000077000, 1000078001, 1000081000, 1000081001, 1000082000,
    1000083000, 1000084000, 1000087000, 1000091003, 1000092000, 1000098000, 1000099001, 1000101001,
    1000102000, 1000102001, 1000108000, 1000108001, 1000108003, 1000110000, 1000116000, 1000116003,
    1000117001, 1000117002, 1000117003, 1000120000, 1000127001, 1000128000, 1000128004, 1000129005,
    1000130001, 1000133000, 1000134000, 1000134004, 1000135006, 1000135007, 1000135009, 1000135011,
    1000138000, 1000138002, 1000141000, 1000143000, 1000143001, 1000143002, 1000145000, 1000145001,
    1000147000, 1000148000, 1000150007, 1000150013, 1000152000, 1000154000, 1000156001, 1000156002,
    1000156004, 1000158003, 1000158004, 1000160001, 1000161000, 1000161001, 1000161003, 1000163000,
    1000164000, 1000164001, 1000164005, 1000166000, 1000166001, 1000172000, 1000173000, 1000174000,
    1000175000, 1000177000, 1000180000, 1000181000, 1000183000, 1000187003, 1000187004, 1000187005,
    1000189000, 1000190001, 1000190002, 1000191000, 1000192000, 1000199001, 1000201000, 1000202000,
    1000203000, 1000204000, 1000205000, 1000205002, 1000207000, 1000207002, 1000207003, 1000208000,
    1000208003, 1000209000, 1000211000, 1000213001, 1000215000, 1000218000, 1000218002, 1000221000,
    1000225001, 1000225002, 1000226000, 1000226001, 1000226003, 1000229000, 1000231000, 1000232000,
    1000232001, 1000232002, 1000233000, 1000234000, 1000235000, 1000238000, 1000238001, 1000240000,
    1000241000, 1000241001, 1000241002, 1000244000, 1000244002, 1000246000, 1000247000, 1000248000,
    1000249000, 1000250000, 1000250001, 1000251000, 1000252000, 1000253000, 1000254000, 1000254001,
    1000255000, 1000255001, 1000257000, 1000257002, 1000257003, 1000259000, 1000259001, 1000260000,
    1000261000, 1000265000, 1000267000, 1000269000, 1000270000, 1000272000, 1000272002, 1000273000,
    1000275000, 1000275001, 1000275002, 1000275003, 1000275004, 1000276000, 1000277002, 1000277007,
    1000278000, 1000278001, 1000280000, 1000281000, 1000282000, 1000283000, 1000283002, 1000284000,
    1000284001, 1000286000, 1000287000, 1000287002, 1000288000, 1000290000, 1000292000, 1000292002,
    1000294000, 1000294001, 1000295000, 1000295001, 1000297000, 1000299001, 1000299004, 1000299005,
    1000300000, 1000300001, 1000302001, 1000303000, 1000304000, 1000305000, 1000307003, 1000309000,
    1000310000, 1000311000, 1000314000, 1000314007, 1000316002, 1000316010, 1000316012, 1000318006,
    1000320000, 1000320002, 1000321000, 1000323000, 1000325000, 1000326001, 1000326002, 1000327001,
    1000328000, 1000330000, 1000332000, 1000335000, 1000336000, 1000338000, 1000338001, 1000339000,
    1000340000, 1000341000, 1000342000, 1000344000, 1000347000, 1000348013, 1000351000, 1000351002,
    1000352000, 1000354000, 1000355000, 1000355001, 1000356000, 1000361000, 1000366002, 1000366005,
    1000369000, 1000369001, 1000370000, 1000371001, 1000372001, 1000375000, 1000375001, 1000376000,
    1000377000, 1000381000, 1000381001, 1000382000, 1000386000, 1000387000, 1000388000, 1000390000,
    1000390002, 1000391000, 1000392000, 1000393000, 1000395000, 1000396005, 1000397000, 1000404000,
    1000404002, 1000411000, 1000411001, 1000412000, 1000413000, 1000416000, 1000417000, 1000417001,
    1000418000, 1000418001, 1000420000, 1000421000, 1000422000, 1000424000, 1000424002, 1000425000,
    1000425002, 1000426000, 1000427000, 1000428000, 1000428001, 1000429008, 1000430000, 1000434000,
    1000437000, 1000440000, 1000440002, 1000451000, 1000452005, 1000453000, 1000455000, 1000458000,
    1000458001, 1000458002, 1000458003, 1000459001, 1000460008, 1000460009, 1000460013, 1000460014,
    1000460018, 1000460023, 1000462000, 1000464000, 1000464002, 1000465000, 1000466000, 1000468000,
    1000470000, 1000470005, 1000470006, 1000476000, 1000478000, 1000479001, 1000479002, 1000480001,
    1000481000, 1000482000, 1000483000, 1000483008, 1000484000, 1000485000, 1000485001, 1000488000,
    1000490000, 1000491000, 1000492000, 1000495000, 1000496000, 1000497000, 1000498000, 1000499000,
    1000504000, 1000505005, 1000505007, 1000506000, 1000507006, 1000507016, 1000510000, 1000512001,
    1000512003, 1000512005, 1000513002, 1000513003, 1000513004, 1000513005, 1000513006, 1000513007,
    1000513010, 1000514000, 1000514002, 1000514003, 1000515000, 1000516000, 1000518000, 1000518002,
    1000519000, 1000519001, 1000519002, 1000520000, 1000521000, 1000524000, 1000527000, 1000527001,
    1000528000, 1000529003, 1000529004, 1000544000, 1000545000, 1000545002, 1000546000, 1000547000,
    1000547003, 1000547004, 1000549000, 1000552002, 1000552003, 1000552004, 1000553002, 1000553009,
    1000555000, 1000556000, 1000558000, 1000559000, 1000562000, 1000563000, 1000564000, 1000567000,
    1000568000, 1000569000, 1000569007, 1000570000, 1000572000, 1000573000, 1000574000, 1000575000,
    1000575002, 1000579000, 1000580001, 1000581000, 1000582000, 1000582001, 1000584000, 1000586000,
    1000586001, 1000586002, 1000586003, 1000590000, 1000593000, 1000596000, 1000598000, 1000605000,
    1000607000, 1000608000, 1000609000, 1000611000, 1000611002, 1000613000, 1000613001, 1000616000,
    1000620000, 1000623000, 1000627000, 1000628000, 1000628002, 1000629000, 1000630000, 1000630002,
    1000630004, 1000631000, 1000631003, 1000635000, 1000637000, 1000642000, 1000645001, 1000657000,
    1000659000, 1000662000, 1000668001, 1000668002, 1000668003, 1000668004, 1000668005, 1000672000,
    1000673000, 1000674000, 1000674001, 1000676002, 1000678000, 1000687000, 1000687001, 1000689000,
    1000707000, 1000709000, 1000709002,
];
