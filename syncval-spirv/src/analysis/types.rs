//! Types, and how a value of each is laid out in cells.
//!
//! A cell holds one integer, Boolean, pointer or handle. Floats take none, as they decide nothing
//! about what is accessed. The elements of an array share their cells, and so do the members of a
//! very large structure, which keeps every value small.

use std::ops::{Index, Range};

use spirv::{Op, StorageClass};

use super::SpirvError;
use super::decorations::Decorations;
use super::stream::{Id, Instruction};

const MOST_CELLS: u32 = 64;

/// A place in [`Types`]. A type refers only to earlier ones, so there are no cycles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct TypeIndex(pub u32);

impl TypeIndex {
    /// A type that nothing is known of.
    pub const OTHER: Self = Self(0);
}

#[derive(Debug)]
pub struct Type {
    pub shape: Shape,
    pub cells: u32,
}

#[derive(Debug)]
pub enum Shape {
    Other,
    /// A Boolean has one bit.
    Int {
        bits: u32,
    },
    Float {
        bits: u32,
    },
    Vector {
        element: TypeIndex,
        count: u32,
    },
    Matrix {
        column: TypeIndex,
        count: u32,
    },
    Array {
        element: TypeIndex,
        length: Option<Id>,
        stride: u32,
    },
    /// If `merged`, all members share one cell.
    Struct {
        members: Box<[Member]>,
        merged: bool,
    },
    Pointer {
        class: Option<StorageClass>,
        pointee: TypeIndex,
    },
    /// An image, sampled image, tensor or acceleration structure.
    Handle,
}

#[derive(Debug)]
pub struct Member {
    pub ty: TypeIndex,
    pub first_cell: u32,
    pub byte_offset: u32,
}

/// A run of cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub first: u32,
    pub count: u32,
}

impl Span {
    pub fn new(first: u32, count: u32) -> Self {
        Self { first, count }
    }

    pub fn cells(self) -> Range<u32> {
        self.first..self.first + self.count
    }

    /// The cells that `inner` numbers from our start, or all of ours if it does not fit.
    pub fn narrow(self, inner: Span) -> Self {
        if inner.cells().end <= self.count {
            Self::new(self.first + inner.first, inner.count)
        } else {
            self
        }
    }
}

/// The cells of some part of a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Part {
    pub span: Span,
    pub ty: TypeIndex,
    /// Other parts have the same cells.
    pub shared: bool,
}

#[derive(Debug)]
pub struct Types(Vec<Type>);

impl Default for Types {
    fn default() -> Self {
        Self(vec![Type { shape: Shape::Other, cells: 0 }])
    }
}

impl Index<TypeIndex> for Types {
    type Output = Type;

    fn index(&self, index: TypeIndex) -> &Type {
        &self.0[index.0 as usize]
    }
}

impl Types {
    pub fn iter(&self) -> impl Iterator<Item = &Type> {
        self.0.iter()
    }

    /// Adds the type that an instruction declares, if it declares one.
    pub fn declare(
        &mut self,
        instruction: Instruction,
        decorations: &Decorations,
        by_id: impl Fn(Id) -> TypeIndex,
    ) -> Result<Option<TypeIndex>, SpirvError> {
        use Op::*;
        let Some(op) = instruction.op else { return Ok(None) };
        let ty = |index| instruction.word(index).map(&by_id);
        let shape = match op {
            TypeBool => Shape::Int { bits: 1 },
            TypeInt => Shape::Int { bits: instruction.word(1)?.clamp(1, 64) },
            TypeFloat => Shape::Float { bits: instruction.word(1)?.min(64) },
            TypeVector => Shape::Vector { element: ty(1)?, count: instruction.word(2)? },
            TypeMatrix => Shape::Matrix { column: ty(1)?, count: instruction.word(2)? },
            TypeArray | TypeRuntimeArray => Shape::Array {
                element: ty(1)?,
                length: instruction.operands.get(2).copied(),
                stride: decorations.of(instruction.id(0)?).array_stride.unwrap_or(0),
            },
            TypeStruct => {
                let (id, mut cells) = (instruction.id(0)?, 0);
                let members = instruction.rest(1).iter().enumerate().map(|(index, &member)| {
                    let (ty, first_cell) = (by_id(member), cells);
                    cells += self[ty].cells;
                    Member {
                        ty,
                        first_cell,
                        byte_offset: decorations.of_member(id, index).offset.unwrap_or(0),
                    }
                });
                Shape::Struct { members: members.collect(), merged: cells > MOST_CELLS }
            }
            TypePointer | TypeForwardPointer | TypeUntypedPointerKHR => Shape::Pointer {
                class: StorageClass::from_u32(instruction.word(1)?),
                pointee: ty(2).unwrap_or_default(),
            },
            TypeImage
            | TypeSampler
            | TypeSampledImage
            | TypeAccelerationStructureKHR
            | TypeTensorARM => Shape::Handle,
            TypeVoid
            | TypeRayQueryKHR
            | TypeHitObjectNV
            | TypeHitObjectEXT
            | TypeVectorIdEXT
            | TypeCooperativeMatrixKHR
            | TypeCooperativeMatrixNV => Shape::Other,
            _ => return Ok(None),
        };
        self.0.push(Type { cells: self.count_cells(&shape), shape });
        Ok(Some(TypeIndex(self.0.len() as u32 - 1)))
    }

    fn count_cells(&self, shape: &Shape) -> u32 {
        use StorageClass::{Function, Private};
        match *shape {
            Shape::Other | Shape::Float { .. } | Shape::Matrix { .. } => 0,
            Shape::Pointer { class: Some(Function | Private), pointee } => {
                self[pointee].cells.min(1)
            }
            Shape::Int { .. }
            | Shape::Pointer { .. }
            | Shape::Handle
            | Shape::Struct { merged: true, .. } => 1,
            Shape::Vector { element, count } => {
                self[element].cells.saturating_mul(count).min(MOST_CELLS)
            }
            Shape::Array { element, .. } => self[element].cells,
            Shape::Struct { ref members, .. } => {
                members.iter().map(|member| self[member.ty].cells).sum()
            }
        }
    }

    /// The width of a scalar, or of a vector's components. An address has 64 bits.
    pub fn bits(&self, ty: TypeIndex) -> u32 {
        let scalar = if let Shape::Vector { element, .. } = self[ty].shape { element } else { ty };
        match self[scalar].shape {
            Shape::Int { bits } | Shape::Float { bits } => bits.max(1),
            _ => 64,
        }
    }

    pub fn class(&self, ty: TypeIndex) -> Option<StorageClass> {
        if let Shape::Pointer { class, .. } = self[ty].shape { class } else { None }
    }

    pub fn pointee(&self, ty: TypeIndex) -> TypeIndex {
        if let Shape::Pointer { pointee, .. } = self[ty].shape { pointee } else { TypeIndex::OTHER }
    }

    pub fn whole(&self, ty: TypeIndex, first: u32) -> Part {
        Part { span: Span::new(first, self[ty].cells), ty, shared: false }
    }

    /// One member, element or component of `part`. An index that is not known stands for any.
    pub fn part(&self, part: Part, index: Option<u32>) -> Part {
        let inside =
            |ty, first| Part { span: part.span.narrow(self.whole(ty, first).span), ty, ..part };
        match (&self[part.ty].shape, index) {
            (&Shape::Array { element, .. }, _) => Part { ty: element, shared: true, ..part },
            (&Shape::Vector { element, .. }, Some(index)) if index < part.span.count => {
                inside(element, index)
            }
            (Shape::Struct { members, merged: false }, Some(index))
                if (index as usize) < members.len() =>
            {
                inside(members[index as usize].ty, members[index as usize].first_cell)
            }
            _ => Part { ty: TypeIndex::OTHER, shared: true, ..part },
        }
    }
}
