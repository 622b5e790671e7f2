//! Makes values out of bytes: mostly ones that fit together, now and then wild ones.

use ash::vk::{self, AccessFlags2 as A, Handle, PipelineStageFlags2 as S};
use smallvec::{Array, SmallVec};
use syncval_core::input::{Call, CommandList, Site, Span, Stored};

/// The handles of each type are 1 to this. So few that calls keep meeting.
pub const POOL: u64 = 3;

pub struct Input<'a> {
    bytes: std::slice::Iter<'a, u8>,
    /// How many values in 256 are wild.
    pub wildness: u8,
    /// Where spans are stored.
    pub list: CommandList,
}

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes: bytes.iter(), wildness: 0, list: CommandList::default() }
    }

    pub fn is_spent(&self) -> bool {
        self.bytes.len() == 0
    }

    pub fn byte(&mut self) -> u8 {
        self.bytes.next().copied().unwrap_or(0)
    }

    pub fn any<T: Any>(&mut self) -> T {
        T::any(self)
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(self.byte()) % choices.len()]
    }

    /// One of `tame`, or else an edge of some integer type.
    pub fn number(&mut self, tame: &[u64]) -> u64 {
        let byte = self.byte();
        if !byte >= self.wildness {
            return tame[usize::from(byte) % tame.len()];
        }
        let power = self.one_of(&[0, 3, 5, 6, 8, 16, 24, 31, 32, 32, 63, 64, 64, 64]);
        1u64.unbounded_shl(power).wrapping_add_signed(self.one_of(&[-1, -1, 0, 1, -2]))
    }

    pub fn small(&mut self, tame: &[u64]) -> u32 {
        self.number(tame) as u32
    }
}

pub trait Any {
    fn any(input: &mut Input) -> Self;
}

/// Implements [`Any`] for structures: each field is any value, or the expression given for it.
macro_rules! structs {
    ($input:ident; $($ty:path { $($field:ident $(: $value:expr)?),* $(,)? })*) => {$(
        impl Any for $ty {
            fn any($input: &mut Input) -> Self {
                Self { $($field: field!($input $(, $value)?)),* }
            }
        }
    )*};
}

/// The same for enumerations, with a weight after `*`. It does not compile if a variant is left out.
macro_rules! enums {
    ($input:ident; $($ty:ident {
        $($variant:ident { $($field:tt $(: $value:expr)?),* } $(* $weight:literal)?),* $(,)?
    })*) => {$(
        impl Any for $ty {
            #[allow(unused_variables, clippy::init_numbered_fields)]
            fn any(input: &mut Input) -> Self {
                let _: fn(Self) = |value| match value { $(Self::$variant { .. } => ()),* };
                type Make = fn(&mut Input) -> $ty;
                const VARIANTS: &[(&[usize], Make)] = &[$((&[$($weight)?], |$input| $ty::$variant {
                    $($field: field!($input $(, $value)?)),*
                })),*];
                let weighted = VARIANTS.iter().flat_map(|&(weight, make)| {
                    std::iter::repeat_n(make, weight.first().copied().unwrap_or(1))
                });
                weighted.cycle().nth(input.byte().into()).unwrap()(input)
            }
        }
    )*};
}

macro_rules! field {
    ($input:ident) => {
        $input.any()
    };
    ($input:ident, $value:expr) => {
        $value
    };
}

macro_rules! values {
    ($input:ident; $($($ty:ty),+ => $value:expr;)*) => {$($(
        impl Any for $ty {
            fn any($input: &mut Input) -> Self {
                $value
            }
        }
    )+)*};
}

const STAGES: [S; 20] = [
    S::NONE,
    S::ALL_COMMANDS,
    S::ALL_COMMANDS,
    S::ALL_GRAPHICS,
    S::TOP_OF_PIPE,
    S::BOTTOM_OF_PIPE,
    S::TRANSFER,
    S::COPY,
    S::CLEAR,
    S::HOST,
    S::DRAW_INDIRECT,
    S::VERTEX_INPUT,
    S::VERTEX_SHADER,
    S::FRAGMENT_SHADER,
    S::COMPUTE_SHADER,
    S::EARLY_FRAGMENT_TESTS,
    S::LATE_FRAGMENT_TESTS,
    S::COLOR_ATTACHMENT_OUTPUT,
    S::RAY_TRACING_SHADER_KHR,
    S::ACCELERATION_STRUCTURE_BUILD_KHR,
];
const ACCESSES: [A; 11] = [
    A::NONE,
    A::MEMORY_READ,
    A::MEMORY_WRITE,
    A::TRANSFER_READ,
    A::TRANSFER_WRITE,
    A::SHADER_READ,
    A::SHADER_WRITE,
    A::HOST_READ,
    A::COLOR_ATTACHMENT_WRITE,
    A::INPUT_ATTACHMENT_READ,
    A::DEPTH_STENCIL_ATTACHMENT_WRITE,
];
const FORMATS: [vk::Format; 9] = [
    vk::Format::R8G8B8A8_UNORM,
    vk::Format::R8G8B8A8_UNORM,
    vk::Format::R8G8B8A8_UNORM,
    vk::Format::R32G32_UINT,
    vk::Format::R5G6B5_UNORM_PACK16,
    vk::Format::D32_SFLOAT,
    vk::Format::D24_UNORM_S8_UINT,
    vk::Format::BC1_RGB_UNORM_BLOCK,
    vk::Format::G8_B8R8_2PLANE_420_UNORM,
];
const OBJECT_TYPES: [vk::ObjectType; 22] = {
    use vk::ObjectType as T;
    [
        T::BUFFER,
        T::IMAGE,
        T::DEVICE_MEMORY,
        T::BUFFER_VIEW,
        T::IMAGE_VIEW,
        T::QUEUE,
        T::SEMAPHORE,
        T::FENCE,
        T::EVENT,
        T::COMMAND_BUFFER,
        T::QUERY_POOL,
        T::SHADER_MODULE,
        T::SHADER_EXT,
        T::PIPELINE,
        T::PIPELINE_LAYOUT,
        T::RENDER_PASS,
        T::FRAMEBUFFER,
        T::DESCRIPTOR_SET_LAYOUT,
        T::DESCRIPTOR_POOL,
        T::DESCRIPTOR_SET,
        T::SWAPCHAIN_KHR,
        T::ACCELERATION_STRUCTURE_KHR,
    ]
};
const SITES: [Site; 5] = [
    Site::here(Call::CmdCopyBuffer),
    Site::here(Call::CmdPipelineBarrier),
    Site::here(Call::CmdWaitEvents2),
    Site::here(Call::QueueSubmit),
    Site::unknown(Call::CmdDraw),
];

values! { input;
    bool => input.byte() & 1 == 1;
    u8, u16, u32, i32 => input.number(&[0, 0, 0, 1, 1, 2]) as Self;
    u64 => input.number(&[0, 0, 16, 64, 64, 256, 1024]);
    Site => input.one_of(&SITES);
    Box<str> => input.one_of(&["shadow map", "", "\u{1b}[1m\n影"]).into();
    S => Self::from_raw(input.number(&STAGES.map(Self::as_raw))) | input.one_of(&STAGES);
    A => Self::from_raw(input.number(&ACCESSES.map(Self::as_raw))) | input.one_of(&ACCESSES);
    vk::Format => Self::from_raw(input.number(&FORMATS.map(|format| format.as_raw() as u64)) as _);
    vk::ObjectType => input.one_of(&OBJECT_TYPES);
    vk::ImageAspectFlags => Self::from_raw(input.small(&[1, 1, 1, 1, 1, 2, 4, 6, 0x10, 0x20]));
    vk::ShaderStageFlags => Self::from_raw(input.small(&[1, 0x10, 0x20, 0x100, 0x7FFF_FFFF]));
    // Sparse, cube, 2D array, block texel view, disjoint and alias.
    vk::ImageCreateFlags => Self::from_raw(input.small(&[0, 0, 0, 0, 0, 3, 0x10, 0x20, 0x88, 0x200, 0x400]));
    vk::BufferCreateFlags => Self::from_raw(input.small(&[0, 0, 0, 3]));
    vk::ImageTiling, vk::SharingMode, vk::VertexInputRate => Self::from_raw(input.number(&[0, 0, 1]) as _);
    vk::ImageType => Self::from_raw(input.number(&[1, 1, 1, 2, 0]) as _);
    vk::AttachmentLoadOp => Self::from_raw(input.number(&[0, 1, 2, 1_000_400_000]) as _);
    vk::AttachmentStoreOp => Self::from_raw(input.number(&[0, 1, 1_000_301_000]) as _);
    vk::ImageLayout => Self::from_raw(input.number(&[0, 1, 1, 1, 2, 3, 4, 7, 1_000_001_002, 1_000_339_000]) as _);
    vk::DescriptorType => Self::from_raw(input.number(&[7, 7, 7, 1, 3, 5, 6, 9, 10, 1_000_138_000, 1_000_150_000]) as _);
    vk::DescriptorSetLayoutCreateFlags => Self::from_raw(input.small(&[0, 0, 1, 2, 0x10]));
    vk::ImageViewType, vk::ComponentSwizzle, vk::PrimitiveTopology, vk::CullModeFlags, vk::CompareOp, vk::StencilOp,
    vk::StencilFaceFlags, vk::ColorComponentFlags, vk::DependencyFlags, vk::RenderingFlags, vk::QueryResultFlags,
    vk::DescriptorBindingFlags, vk::CommandBufferUsageFlags, vk::SampleCountFlags, vk::ImageUsageFlags,
    vk::SparseMemoryBindFlags => Self::from_raw(input.number(&[0, 0, 1, 1, 2, 3, 4, 5, 15]) as _);
    vk::Queue, vk::DeviceMemory, vk::Buffer, vk::BufferView, vk::Image, vk::ImageView, vk::QueryPool, vk::ShaderModule,
    vk::ShaderEXT, vk::Pipeline, vk::PipelineLayout, vk::DescriptorSetLayout, vk::DescriptorPool, vk::DescriptorSet,
    vk::RenderPass, vk::Framebuffer, vk::CommandBuffer, vk::Semaphore, vk::Fence, vk::Event, vk::SwapchainKHR,
    vk::AccelerationStructureKHR => Self::from_raw(input.number(&[1, 1, 1, 2, 2, 2, POOL, POOL, 0]));
}

impl<T: Any> Any for Box<T> {
    fn any(input: &mut Input) -> Self {
        Box::new(input.any())
    }
}

impl<T: Any> Any for Option<T> {
    fn any(input: &mut Input) -> Self {
        input.any::<bool>().then(|| input.any())
    }
}

impl<T: Any, U: Any> Any for (T, U) {
    fn any(input: &mut Input) -> Self {
        (input.any(), input.any())
    }
}

impl<T: Any, const N: usize> Any for [T; N] {
    fn any(input: &mut Input) -> Self {
        std::array::from_fn(|_| input.any())
    }
}

impl<T: Any> Any for Vec<T> {
    fn any(input: &mut Input) -> Self {
        (0..input.one_of(&[0, 1, 1, 1, 2, 2, 3, 4])).map(|_| input.any()).collect()
    }
}

impl<Items: Array<Item: Any>> Any for SmallVec<Items> {
    fn any(input: &mut Input) -> Self {
        Self::from_vec(input.any())
    }
}

impl<T: Any + Stored> Any for Span<T> {
    fn any(input: &mut Input) -> Self {
        let items: Vec<T> = input.any();
        input.list.store(items)
    }
}

pub const SIDES: &[u64] = &[1, 4, 8, 16, 16];
pub const COUNTS: &[u64] = &[1, 1, 1, 2, u32::MAX as u64];

structs! { input;
    vk::Offset2D { x, y }
    vk::Offset3D { x, y, z }
    vk::Extent2D { width: input.small(SIDES), height: input.small(SIDES) }
    vk::Extent3D { width: input.small(SIDES), height: input.small(SIDES), depth: input.small(&[1, 1, 1, 4]) }
    vk::Rect2D { offset, extent }
    vk::ClearRect { rect, base_array_layer, layer_count }
    vk::BufferCopy { src_offset, dst_offset, size }
    vk::ComponentMapping { r, g, b, a }
    vk::ImageSubresource { aspect_mask, mip_level, array_layer }
    vk::ImageSubresourceLayers { aspect_mask, mip_level, base_array_layer, layer_count: input.small(COUNTS) }
    vk::ImageSubresourceRange {
        aspect_mask, base_mip_level, level_count: input.small(COUNTS), base_array_layer, layer_count: input.small(COUNTS),
    }
    vk::SubresourceLayout { offset, size, row_pitch, array_pitch, depth_pitch }
    vk::PushConstantRange { stage_flags, offset, size }
    vk::VertexInputAttributeDescription { location, binding, format, offset }
    vk::SparseMemoryBind { resource_offset, size, memory, memory_offset, flags }
    vk::SparseImageMemoryBind { subresource, offset, extent, memory, memory_offset, flags }
}
