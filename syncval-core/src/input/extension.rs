//! Commands too large or too rare to sit inline in a [`Command`](super::Command).

use ash::vk;

use super::Geometry;

#[derive(Clone, Debug)]
pub enum ExtensionCommand {
    CopyQueryPoolResults {
        pool: vk::QueryPool,
        query_count: u32,
        dst: vk::Buffer,
        offset: u64,
        stride: u64,
        flags: vk::QueryResultFlags,
    },
    DrawIndirectCount {
        geometry: Geometry,
        buffer: vk::Buffer,
        offset: u64,
        count_buffer: vk::Buffer,
        count_offset: u64,
        max_count: u32,
        stride: u32,
    },
    /// An access that the next draw, dispatch or trace makes through a device address.
    DeclareAccess {
        range: BufferRange,
        stages: vk::PipelineStageFlags2,
        access: vk::AccessFlags2,
    },
    WriteBufferMarker {
        stage: vk::PipelineStageFlags2,
        buffer: vk::Buffer,
        offset: u64,
    },

    /// The next command has barriers on address ranges, which it gives as global ones.
    AddressRangeBarriers,

    BeginConditionalRendering {
        buffer: vk::Buffer,
        offset: u64,
    },
    EndConditionalRendering,

    BindTransformFeedbackBuffer {
        binding: u32,
        range: BufferRange,
    },
    /// The counter buffers that are not null, each with its offset.
    BeginTransformFeedback {
        counters: Vec<(vk::Buffer, u64)>,
    },
    EndTransformFeedback {
        counters: Vec<(vk::Buffer, u64)>,
    },
    DrawIndirectByteCount {
        first_instance: u32,
        instance_count: u32,
        counter: vk::Buffer,
        offset: u64,
    },

    BuildAccelerationStructures(Vec<AccelerationStructureBuild>),
    CopyAccelerationStructure {
        src: AccelerationStructureData,
        dst: AccelerationStructureData,
    },
    WriteAccelerationStructureProperties(Vec<vk::AccelerationStructureKHR>),
    /// `tables` are the ray generation, miss, hit and callable tables, all empty if `indirect`
    /// holds them. For the ray generation table, the size is one record.
    TraceRays {
        tables: [AddressRange; 4],
        indirect: Option<AddressRange>,
    },

    DecodeVideo {
        bitstream: BufferRange,
        output: VideoPicture,
        reconstructed: Option<VideoPicture>,
        references: Vec<VideoPicture>,
    },
    EncodeVideo {
        bitstream: BufferRange,
        input: VideoPicture,
        reconstructed: Option<VideoPicture>,
        references: Vec<VideoPicture>,
        quantization_map: Option<vk::ImageView>,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct BufferRange {
    pub buffer: vk::Buffer,
    pub offset: u64,
    pub size: u64,
}

/// Bytes named by device address. A null address or a size of zero names none.
#[derive(Clone, Copy, Debug, Default)]
pub struct AddressRange {
    pub address: vk::DeviceAddress,
    /// `WHOLE_SIZE` if the calls do not show it: some of the rest of the buffer.
    pub size: u64,
}

#[derive(Clone, Debug)]
pub struct AccelerationStructureBuild {
    /// Null unless the build is an update.
    pub src: vk::AccelerationStructureKHR,
    pub dst: vk::AccelerationStructureKHR,
    pub top_level: bool,
    /// As large as the driver says that this build needs.
    pub scratch: AddressRange,
    /// Vertices, indices, transforms, boxes and instances.
    pub inputs: Vec<BuildInput>,
    /// The range records of an indirect build.
    pub indirect: Option<AddressRange>,
}

#[derive(Clone, Copy, Debug)]
pub struct BuildInput {
    pub range: AddressRange,
    /// False if data in memory picks what is read: indexed vertices, or any indirect build.
    pub exact: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum AccelerationStructureData {
    Structure(vk::AccelerationStructureKHR),
    Serialized(vk::DeviceAddress),
}

#[derive(Clone, Copy, Debug)]
pub struct VideoPicture {
    pub view: vk::ImageView,
    pub base_array_layer: u32,
    pub coded: vk::Rect2D,
}
