//! Pipelines, shader objects and the state that bears on what a draw touches.

use ash::vk;

use super::PipelineLayoutInfo;

/// A pipeline of any kind, or a library that holds part of one.
#[derive(Clone, Debug, Default)]
pub struct PipelineInfo {
    /// May be null for a library, or for a pipeline that only links libraries.
    pub layout: vk::PipelineLayout,
    pub stages: Vec<ShaderStage>,
    pub libraries: Vec<vk::Pipeline>,
    /// The state that this create info fixes. Dynamic state, and state that belongs to a library
    /// part which it does not hold, is left out.
    pub settings: Vec<DrawSetting>,
    /// `None` if it is dynamic or belongs to another part.
    pub vertex_input: Option<VertexInput>,
}

#[derive(Clone, Debug)]
pub struct ShaderStage {
    pub stage: vk::ShaderStageFlags,
    pub code: ShaderCode,
    pub entry_point: String,
    /// Each specialization constant's id and value, zero-extended.
    pub specialization: Vec<(u32, u64)>,
}

#[derive(Clone, Debug)]
pub enum ShaderCode {
    Module(vk::ShaderModule),
    Inline(Vec<u32>),
    /// A driver's binary or a module identifier.
    Opaque,
}

#[derive(Clone, Debug)]
pub struct ShaderObjectInfo {
    pub stage: ShaderStage,
    pub layout: PipelineLayoutInfo,
}

#[derive(Clone, Debug, Default)]
pub struct VertexInput {
    pub bindings: Vec<VertexBinding>,
    pub attributes: Vec<VertexAttribute>,
    pub dynamic_stride: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct VertexBinding {
    pub binding: u32,
    pub stride: u32,
    pub rate: vk::VertexInputRate,
    /// 1 unless the app gave another.
    pub divisor: u32,
}

pub type VertexAttribute = vk::VertexInputAttributeDescription;

/// One piece of state, fixed by a pipeline or set by a command.
#[derive(Clone, Copy, Debug)]
pub enum DrawSetting {
    Topology(vk::PrimitiveTopology),
    RasterizerDiscard(bool),
    CullMode(vk::CullModeFlags),
    DepthTest(bool),
    DepthWrite(bool),
    DepthCompare(vk::CompareOp),
    DepthBoundsTest(bool),
    StencilTest(bool),
    StencilOps {
        faces: vk::StencilFaceFlags,
        ops: StencilOps,
    },
    StencilWriteMask {
        faces: vk::StencilFaceFlags,
        mask: u32,
    },
    LogicOp(bool),
    Blend {
        attachment: u32,
        enable: bool,
    },
    ColorWriteMask {
        attachment: u32,
        mask: vk::ColorComponentFlags,
    },
    /// One bit for each colour attachment. A pipeline that does not make this dynamic and has no
    /// `VkPipelineColorWriteCreateInfoEXT` sets them all.
    ColorWriteEnables(u32),
    /// Whether input attachment reads of colour are in rasterization order.
    OrderedColorInput(bool),
    /// Whether input attachment reads of depth and of stencil are in rasterization order.
    OrderedDepthStencilInput {
        depth: bool,
        stencil: bool,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct StencilOps {
    pub fail: vk::StencilOp,
    pub pass: vk::StencilOp,
    pub depth_fail: vk::StencilOp,
    pub compare: vk::CompareOp,
}
