//! The structures, constants and signatures of the registry that are newer than ash.

use std::ffi::c_void;

use ash::vk;

pub(crate) const ERROR_PRESENT_TIMING_QUEUE_FULL: vk::Result = vk::Result::from_raw(-1_000_208_000);

/// `VkDeviceAddressRangeKHR`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Range {
    pub(crate) address: vk::DeviceAddress,
    pub(crate) size: u64,
}

/// `VkStridedDeviceAddressRangeKHR`.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct StridedRange {
    pub(crate) address: vk::DeviceAddress,
    pub(crate) size: u64,
    pub(crate) stride: u64,
}

/// Declares structures that are newer than ash, as far as their last field that is read.
macro_rules! newer_structures {
    ($($(#[$doc:meta])* $name:ident = $tag:literal { $($field:ident: $ty:ty,)* })*) => {$(
        $(#[$doc])*
        #[repr(C)]
        pub(crate) struct $name {
            pub(crate) s_type: vk::StructureType,
            pub(crate) p_next: *mut c_void,
            $(pub(crate) $field: $ty,)*
        }

        // SAFETY: the tag and the layout are those of the registry.
        unsafe impl vk::TaggedStructure for $name {
            const STRUCTURE_TYPE: vk::StructureType = vk::StructureType::from_raw($tag);
        }
    )*};
}

/// The fields that every barrier of synchronization2 starts with.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct BarrierMasks {
    pub(crate) src_stage_mask: vk::PipelineStageFlags2,
    pub(crate) src_access_mask: vk::AccessFlags2,
    pub(crate) dst_stage_mask: vk::PipelineStageFlags2,
    pub(crate) dst_access_mask: vk::AccessFlags2,
}

newer_structures! {
    /// `VkPhysicalDeviceMaintenance7PropertiesKHR`, whole, since the driver writes it.
    Maintenance7Properties = 1_000_562_001 {
        robust_fragment_shading_rate_attachment_access: vk::Bool32,
        separate_depth_stencil_attachment_access: vk::Bool32,
        descriptor_limits: [u32; 6],
    }
    /// `VkPhysicalDeviceMaintenance9FeaturesKHR`.
    Maintenance9Features = 1_000_584_000 {
        maintenance9: vk::Bool32,
    }
    /// `VkMemoryRangeBarriersInfoKHR`.
    RangeBarriers = 1_000_318_004 {
        count: u32,
        barriers: *const RangeBarrier,
    }
    /// `VkMemoryRangeBarrierKHR`, whole, since it comes in arrays.
    RangeBarrier = 1_000_318_005 {
        masks: BarrierMasks,
        families: [u32; 2],
        range: [u64; 2],
        address_flags: vk::Flags,
    }
    /// `VkTensorDependencyInfoARM`.
    TensorBarriers = 1_000_460_013 {
        count: u32,
        barriers: *const TensorBarrier,
    }
    /// `VkTensorMemoryBarrierARM`, whole, since it comes in arrays.
    TensorBarrier = 1_000_460_008 {
        masks: BarrierMasks,
        families: [u32; 2],
        tensor: u64,
    }
    /// `VkVideoEncodeQuantizationMapInfoKHR`.
    QuantizationMapInfo = 1_000_553_002 {
        quantization_map: vk::ImageView,
    }
    /// `VkAttachmentFeedbackLoopInfoEXT`.
    FeedbackLoop = 1_000_527_001 {
        enable: vk::Bool32,
    }
    /// `VkImageCreateFlags2CreateInfoKHR`.
    ImageFlags2 = 1_000_668_001 {
        flags: vk::Flags64,
    }
    /// `VkImageUsageFlags2CreateInfoKHR`.
    ImageUsage2 = 1_000_668_002 {
        usage: vk::Flags64,
    }
    /// `VkMemoryBarrierAccessFlags3KHR`.
    AccessFlags3 = 1_000_574_002 {
        masks: [vk::Flags64; 2],
    }
    /// `VkPipelineBinaryInfoKHR`.
    PipelineBinaries = 1_000_483_002 {
        count: u32,
    }
    /// `VkRenderingEndInfoKHR`.
    RenderingEnd = 1_000_619_003 {}
}

// Those of `VK_KHR_device_address_commands`. One that comes in arrays is whole.
newer_structures! {
    /// `VkDeviceMemoryCopyKHR`.
    MemoryRegion = 1_000_318_000 {
        src: Range,
        src_flags: vk::Flags,
        dst: Range,
        dst_flags: vk::Flags,
    }
    /// `VkCopyDeviceMemoryInfoKHR`.
    CopyMemory = 1_000_318_001 {
        count: u32,
        regions: *const MemoryRegion,
    }
    /// `VkDeviceMemoryImageCopyKHR`.
    MemoryImageRegion = 1_000_318_002 {
        range: Range,
        flags: vk::Flags,
        row_length: u32,
        image_height: u32,
        image_subresource: vk::ImageSubresourceLayers,
        image_layout: vk::ImageLayout,
        image_offset: vk::Offset3D,
        image_extent: vk::Extent3D,
    }
    /// `VkCopyDeviceMemoryImageInfoKHR`.
    CopyMemoryImage = 1_000_318_003 {
        image: vk::Image,
        count: u32,
        regions: *const MemoryImageRegion,
    }
    /// `VkBindIndexBuffer3InfoKHR`.
    IndexBuffer = 1_000_318_007 {
        range: Range,
        flags: vk::Flags,
        index_type: vk::IndexType,
    }
    /// `VkBindVertexBuffer3InfoKHR`.
    VertexBuffer = 1_000_318_008 {
        set_stride: vk::Bool32,
        range: StridedRange,
        flags: vk::Flags,
    }
    /// `VkDrawIndirect2InfoKHR`.
    DrawIndirect = 1_000_318_009 {
        records: StridedRange,
        flags: vk::Flags,
        count: u32,
    }
    /// `VkDrawIndirectCount2InfoKHR`.
    DrawIndirectCount = 1_000_318_010 {
        records: StridedRange,
        flags: vk::Flags,
        count: Range,
        count_flags: vk::Flags,
        max_count: u32,
    }
    /// `VkDispatchIndirect2InfoKHR`.
    DispatchIndirect = 1_000_318_011 {
        range: Range,
    }
    /// `VkConditionalRenderingBeginInfo2EXT`.
    ConditionalRenderingBegin = 1_000_318_012 {
        range: Range,
    }
    /// `VkBindTransformFeedbackBuffer2InfoEXT`.
    FeedbackBuffer = 1_000_318_013 {
        range: Range,
        flags: vk::Flags,
    }
    /// `VkMemoryMarkerInfoAMD`.
    MemoryMarker = 1_000_318_014 {
        stage: vk::PipelineStageFlags2,
        range: Range,
    }
    /// `VkAccelerationStructureCreateInfo2KHR`.
    AccelerationStructureCreate = 1_000_318_015 {
        flags: vk::Flags,
        range: Range,
    }
}

/// Signatures.
pub(crate) mod pfn {
    use ash::vk::{self, CommandBuffer, Flags};

    use super::{AccelerationStructureCreate, FeedbackBuffer, Range, StridedRange, c_void};

    /// A command that takes one structure.
    pub(crate) type Info<T> = unsafe extern "system" fn(CommandBuffer, *const T);
    /// A command that takes a first index, a count and an array.
    pub(crate) type Infos<T> = unsafe extern "system" fn(CommandBuffer, u32, u32, *const T);
    pub(crate) type FillMemory = unsafe extern "system" fn(CommandBuffer, *const Range, Flags, u32);
    pub(crate) type UpdateMemory =
        unsafe extern "system" fn(CommandBuffer, *const Range, Flags, u64, *const c_void);
    pub(crate) type DrawByteCount =
        unsafe extern "system" fn(CommandBuffer, u32, u32, *const FeedbackBuffer, u32, u32);
    pub(crate) type CopyQueryResults = unsafe extern "system" fn(
        CommandBuffer,
        vk::QueryPool,
        u32,
        u32,
        *const StridedRange,
        Flags,
        vk::QueryResultFlags,
    );
    pub(crate) type CreateAccelerationStructure2 = unsafe extern "system" fn(
        vk::Device,
        *const AccelerationStructureCreate,
        *const vk::AllocationCallbacks<'_>,
        *mut vk::AccelerationStructureKHR,
    ) -> vk::Result;
}
