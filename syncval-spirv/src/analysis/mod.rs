//! Works out what a shader loads, stores or uses atomically, from its SPIR-V.
//!
//! [`Module::parse`] keeps only the instructions that move integers, pointers and handles, and
//! those that access memory. [`Module::entry_point`] then propagates constants and pointers
//! through the blocks that can run, with a frame for each call (Wegman and Zadeck's sparse
//! conditional constant propagation), and lists the accesses of those blocks.
//!
//! It errs towards doubt. A variable holds everything that is ever stored in it, so an index that
//! is assigned twice is [`Element::Computed`], and what cannot be followed is flagged as untraced.

mod accesses;
mod components;
mod decorations;
mod detail;
pub(crate) mod entry;
mod error;
pub(crate) mod fold;
mod interlock;
mod lower;
mod memory;
mod names;
pub(crate) mod operands;
mod parse;
mod program;
mod solve;
pub(crate) mod stream;
mod types;
mod usage;
mod value;

use std::sync::Arc;

use ash::vk;

pub use detail::{AddressDetail, Levels, SamplerSource, Sampling, UseDetail};
pub use error::{Limit, SpirvError};
pub use names::Names;

/// A shader module, reduced to what bears on its memory accesses.
#[derive(Debug)]
pub struct Module {
    program: program::Program,
    entry_points: Vec<entry::EntryPoint>,
    names: Arc<Names>,
}

impl Module {
    /// Reads a module of either endianness. Unknown opcodes are passed over.
    pub fn parse(words: &[u32]) -> Result<Module, SpirvError> {
        parse::module(words)
    }

    /// What one entry point does, given the values of specialization constants by constant id.
    pub fn entry_point(
        &self,
        name: &str,
        stage: vk::ShaderStageFlags,
        specialization: &[(u32, u64)],
    ) -> Result<ShaderUse, SpirvError> {
        Ok(self.analyse(name, stage, specialization)?.usage)
    }

    /// Like [`entry_point`](Self::entry_point), with what [`ShaderUse`] has no field for.
    pub fn analyse(
        &self,
        name: &str,
        stage: vk::ShaderStageFlags,
        specialization: &[(u32, u64)],
    ) -> Result<Analysis, SpirvError> {
        let entry =
            self.entry_points.iter().find(|entry| entry.name == name && entry.stage == stage);
        let entry = entry.ok_or_else(|| SpirvError::NoEntryPoint { name: name.into(), stage })?;
        let solver = solve::Solver::run(&self.program, entry.function, specialization)?;
        Ok(usage::collect(&solver, entry, self.names.clone()))
    }
}

/// All that is known of an entry point.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Analysis {
    /// What it does to memory.
    pub usage: ShaderUse,
    /// The separate samplers that it combines with images, sorted as `usage.descriptors` is.
    pub samplers: Vec<DescriptorUse>,
    /// One for each of `usage.descriptors`.
    pub details: Vec<UseDetail>,
    /// Each transform feedback binding whose stride it gives, with that stride.
    pub feedback_strides: Vec<(u32, u32)>,
    /// What may order its accesses through device addresses.
    pub address_detail: AddressDetail,
    /// What its module calls things.
    pub names: Arc<Names>,
    /// The specialization constants on whose values all this hangs. Of any other, it matters only
    /// whether it is 0, 1 or more.
    pub deciding_constants: Vec<u32>,
}

/// What an entry point does to memory, through all that it calls.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ShaderUse {
    /// Sorted, and merged by set, binding, element and certainty. Samplers are left out.
    pub descriptors: Vec<DescriptorUse>,
    /// The device addresses in push constants that it loads or stores through, by offset.
    pub pointers: Vec<PointerUse>,
    /// It loads or stores through an address from anywhere else.
    pub untraced_pointers: bool,
    /// It uses descriptors in a way that cannot be followed.
    pub untraced_descriptors: bool,
    /// A bit for each vertex input location that it reads.
    pub input_locations: u64,
    /// A bit for each fragment output location that it stores.
    pub output_locations: u32,
    /// It asks for depth and stencil tests to come before it.
    pub early_fragment_tests: bool,
    /// Whether its output is triangles. `None` if this stage does not say.
    pub emits_polygons: Option<bool>,
    /// A bit for each transform feedback binding that captures its output.
    pub transform_feedback_buffers: u32,
}

/// What is done to the resource behind a descriptor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DescriptorUse {
    /// The descriptor set.
    pub set: u32,
    /// The binding in that set.
    pub binding: u32,
    /// The element of that binding.
    pub element: Element,
    /// What is done.
    pub ops: Ops,
    /// The components of an image read that are used: R is 1, G 2, B 4 and A 8. All four for
    /// anything else, and when in doubt.
    pub components: u8,
    /// False if the shader chooses between this descriptor and something else.
    pub certain: bool,
}

/// An index into an array of descriptors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Element {
    /// Known before the shader runs. Zero for a binding that is not an array.
    Constant(u32),
    /// Any element.
    Computed,
}

/// What is done through a device address that is held in push constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PointerUse {
    /// Where the eight bytes of the address start.
    pub push_constant_offset: u32,
    /// What is done.
    pub ops: Ops,
}

bitflags::bitflags! {
    /// Ways of accessing memory. A read-modify-write is both atomic ones.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Ops: u8 {
        /// A plain load, or any sampling.
        const LOAD = 1;
        /// A plain store.
        const STORE = 2;
        /// An atomic load.
        const ATOMIC_LOAD = 4;
        /// An atomic store.
        const ATOMIC_STORE = 8;
    }
}
