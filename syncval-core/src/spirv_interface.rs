//! The interface of the SPIR-V reader.
#![allow(dead_code)]
use ash::vk;
#[derive(Debug)]
pub struct Module;
impl Module {
    pub fn parse(_: &[u32]) -> Result<Module, String> {
        Ok(Module)
    }
    pub fn entry_point(
        &self,
        _: &str,
        _: vk::ShaderStageFlags,
        _: &[(u32, u64)],
    ) -> Result<ShaderUse, String> {
        Err("shaders are not read".into())
    }
}
#[derive(Clone, Debug, Default)]
pub struct ShaderUse {
    pub descriptors: Vec<DescriptorUse>,
    pub pointers: Vec<PointerUse>,
    pub untraced_pointers: bool,
    pub untraced_descriptors: bool,
    pub input_locations: u64,
    pub output_locations: u32,
    pub early_fragment_tests: bool,
    pub emits_polygons: Option<bool>,
    pub transform_feedback_buffers: u32,
}
#[derive(Clone, Debug)]
pub struct DescriptorUse {
    pub set: u32,
    pub binding: u32,
    pub element: Element,
    pub ops: Ops,
    pub components: u8,
    pub certain: bool,
}
#[derive(Clone, Debug)]
pub enum Element {
    Constant(u32),
    Computed,
}
#[derive(Clone, Debug)]
pub struct PointerUse {
    pub push_constant_offset: u32,
    pub ops: Ops,
}
bitflags::bitflags! { #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)] pub struct Ops: u8 { const LOAD = 1; const STORE = 2; const ATOMIC_LOAD = 4; const ATOMIC_STORE = 8; } }
