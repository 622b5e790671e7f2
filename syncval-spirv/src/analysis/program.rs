//! What is kept of a module: steps that compute values, and accesses that use them.

use std::ops::Range;

use rustc_hash::FxHashMap;
use spirv::Op;

use super::Ops;
use super::stream::Id;
use super::types::{Span, TypeIndex, Types};
use super::value::Source;

/// The function that stands for the module's constants and global variables.
pub const GLOBALS: usize = 0;

#[derive(Debug, Default)]
pub struct Program {
    pub types: Types,
    pub functions: Vec<Function>,
    pub function_by_id: FxHashMap<Id, usize>,
    /// The function and block of each label.
    pub labels: FxHashMap<Id, (usize, usize)>,
    /// The function and cells of each id that is followed. Any other id may hold anything.
    pub values: FxHashMap<Id, (usize, Span)>,
    /// By set and binding.
    pub declarations: FxHashMap<(u32, u32), Declaration>,
    /// It declares the Vulkan memory model, and not GLSL450.
    pub vulkan_memory_model: bool,
    /// Some structure that an address may point to has a member that is decorated `Coherent`.
    pub has_coherent_pointee: bool,
    pub has_interlock: bool,
}

/// What the variables of one binding say of it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Declaration {
    /// It, or a member of it, is decorated `Coherent`.
    pub coherent: bool,
    /// If it ends in a runtime-sized array, its bytes up to the end of the first element.
    pub least_bytes: Option<u32>,
}

#[derive(Debug, Default)]
pub struct Function {
    /// How many cells a frame needs.
    pub cells: u32,
    pub result: Span,
    pub parameters: Vec<Span>,
    pub blocks: Vec<Block>,
    pub steps: Vec<Step>,
    pub accesses: Vec<Access>,
}

#[derive(Debug, Default)]
pub struct Block {
    pub label: Id,
    pub steps: Range<usize>,
    pub accesses: Range<usize>,
}

#[derive(Debug)]
pub struct Step {
    /// The cells of the frame that take the result.
    pub to: Span,
    pub action: Action,
}

#[derive(Debug)]
pub enum Action {
    Constant {
        value: u64,
        bits: u32,
        spec_id: Option<u32>,
    },
    /// The result is this, whatever happens.
    Fixed(Source),
    /// A pointer to cells of this frame.
    Variable {
        cells: Span,
        ty: TypeIndex,
    },
    /// Copies a value, or some of its cells.
    Copy {
        from: Id,
        part: Option<Span>,
    },
    /// Works on each component. `bits` is the width of the operands.
    Arithmetic {
        op: Arithmetic,
        operands: [Id; 2],
        bits: u32,
        result_bits: u32,
    },
    /// Joins pairs of 32-bit words into 64-bit ones.
    Pack(Id),
    /// Splits 64-bit words into pairs of 32-bit ones.
    Unpack(Id),
    Select {
        condition: Id,
        if_true: Id,
        if_false: Id,
    },
    /// Each value comes with the label of the block that it comes from.
    Phi {
        block: Id,
        incoming: Box<[(Id, Id)]>,
    },
    /// An access chain. `sideways` is the index of `OpPtrAccessChain` that steps to a neighbour.
    Chain {
        base: Id,
        sideways: Option<Id>,
        indices: Box<[Id]>,
    },
    Load {
        pointer: Id,
    },
    /// `None` stores something that is not followed.
    Store {
        pointer: Id,
        value: Option<Id>,
    },
    Call {
        function: Id,
        arguments: Box<[Id]>,
    },
    /// Goes to the label of the case that equals the selector, or else to `default`.
    Branch {
        block: Id,
        selector: Id,
        cases: Box<[(u64, Id)]>,
        default: Id,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Core(Op),
    /// GLSL.std.450's `UMin`, with which compilers clamp indices.
    UnsignedMin,
}

#[derive(Debug)]
pub struct Access {
    /// A pointer or a handle.
    pub through: Id,
    pub space: Space,
    /// Empty for an instruction that is not understood.
    pub ops: Ops,
    pub components: Components,
    pub reach: Reach,
    pub level: Level,
    /// The first step of its function that comes after it.
    pub before_step: usize,
}

impl Access {
    /// A private access of every component, at any level.
    pub fn new(through: Id, space: Space, ops: Ops) -> Self {
        let components = Components::Mask(Components::ALL);
        Self {
            through,
            space,
            ops,
            components,
            reach: Reach::Private,
            level: Level::Any,
            before_step: 0,
        }
    }
}

/// Whom an access makes its write available to, or whose writes it makes visible to its read.
#[derive(Clone, Copy, Debug)]
pub enum Reach {
    Private,
    /// Nobody by itself, but a fence may.
    NonPrivate,
    /// All in the scope that is this value.
    Scope(Id),
}

/// The mip level that an access reads.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    Any,
    First,
    /// The one whose number is this value.
    Fetched(Id),
    /// `sampler` is `None` for the descriptor's own, and `lod` for an implicit one.
    Sampled {
        sampler: Option<Id>,
        lod: Option<Id>,
    },
}

/// What the type of a pointer or handle says that it leads to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Space {
    Descriptor,
    /// A sampler that is a descriptor of its own.
    Sampler,
    /// No memory: a barrier or an atomic operation, whose memory semantics are `through`.
    Fence,
    /// No memory: an end of the critical section.
    Interlock {
        begins: bool,
    },
    Address,
    Input,
    Output,
}

#[derive(Clone, Copy, Debug)]
pub enum Components {
    Mask(u8),
    /// Those that are used of this result. Becomes a mask at the end of the function.
    UsedOf(Id),
    /// The one whose number is this value.
    Gathered(Id),
}

impl Components {
    pub const ALL: u8 = 0xF;

    /// The bit of one component; all of them if it is not known which.
    pub fn bit(index: Option<u32>) -> u8 {
        index.filter(|&index| index < 4).map_or(Self::ALL, |index| 1 << index)
    }
}
