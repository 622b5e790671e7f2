//! What a type's declaration says.

use spirv::{Capability, Dim, Op, StorageClass};

use super::{Id, Module};

/// A type. The types in it are given by id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
#[non_exhaustive]
pub enum Type<'m> {
    Bool,
    Int {
        bits: u32,
    },
    Float {
        bits: u32,
    },
    Vector {
        element: Id,
        count: u32,
    },
    Matrix {
        column: Id,
        count: u32,
    },
    Array {
        element: Id,
        length: Option<Id>,
    },
    Struct(&'m [Id]),
    Pointer {
        class: StorageClass,
        pointee: Id,
    },
    Image(Image),
    SampledImage(Image),
    Sampler,
    AccelerationStructure,
    Tensor,
    CooperativeMatrix {
        component: Id,
        rows: Id,
        columns: Id,
    },
    /// Any other type, or no type.
    Other,
}

/// The shape of an image type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
#[non_exhaustive]
pub struct Image {
    pub dim: Dim,
    pub arrayed: bool,
    pub multisampled: bool,
}

impl Type<'_> {
    /// Whether its values stand for descriptors.
    pub fn is_handle(self) -> bool {
        use Type::*;
        matches!(self, Image(_) | SampledImage(_) | Sampler | AccelerationStructure | Tensor)
    }

    /// The storage class, if it is a pointer.
    pub fn class(self) -> Option<StorageClass> {
        if let Type::Pointer { class, .. } = self { Some(class) } else { None }
    }

    /// What it points to, or zero.
    pub fn pointee(self) -> Id {
        if let Type::Pointer { pointee, .. } = self { pointee } else { 0 }
    }
}

impl Module {
    /// The type with this id.
    pub fn ty(&self, ty: Id) -> Type<'_> {
        self.known_type(ty).unwrap_or(Type::Other)
    }

    /// The type of a value.
    pub fn type_of(&self, value: Id) -> Type<'_> {
        self.ty(self.type_id(value))
    }

    fn known_type(&self, ty: Id) -> Option<Type<'_>> {
        let declaration = self.type_declaration(ty)?;
        let (first, second) = (declaration.word(1), declaration.word(2));
        Some(match declaration.op()? {
            Op::TypeBool => Type::Bool,
            Op::TypeInt => Type::Int { bits: first },
            Op::TypeFloat => Type::Float { bits: first },
            Op::TypeVector => Type::Vector { element: first, count: second },
            Op::TypeMatrix => Type::Matrix { column: first, count: second },
            Op::TypeArray => Type::Array { element: first, length: Some(second) },
            Op::TypeRuntimeArray => Type::Array { element: first, length: None },
            Op::TypeStruct => Type::Struct(declaration.rest(1)),
            Op::TypePointer => {
                Type::Pointer { class: StorageClass::from_u32(first)?, pointee: second }
            }
            Op::TypeImage => Type::Image(self.image(ty)?),
            Op::TypeSampledImage => Type::SampledImage(self.image(first)?),
            Op::TypeSampler => Type::Sampler,
            Op::TypeAccelerationStructureKHR => Type::AccelerationStructure,
            Op::TypeCooperativeMatrixKHR => Type::CooperativeMatrix {
                component: first,
                rows: declaration.word(3),
                columns: declaration.word(4),
            },
            Op::TypeTensorARM => Type::Tensor,
            _ => return None,
        })
    }

    fn image(&self, ty: Id) -> Option<Image> {
        let declaration = self.type_declaration(ty)?;
        Some(Image {
            dim: Dim::from_u32(declaration.word(2))?,
            arrayed: declaration.word(4) != 0,
            multisampled: declaration.word(5) != 0,
        })
    }

    /// Whether it has 8- or 16-bit types that it may store, but not compute with.
    pub(super) fn has_storage_only_types(&self) -> bool {
        let types = [
            (Op::TypeInt, 8, Capability::Int8),
            (Op::TypeInt, 16, Capability::Int16),
            (Op::TypeFloat, 16, Capability::Float16),
        ];
        types.into_iter().any(|(op, bits, arithmetic)| {
            !self.has_capability(arithmetic)
                && self.globals().iter().any(|it| it.is(op) && it.word(1) == bits)
        })
    }

    /// An integer constant whose value is known, read as signed, as an index is.
    pub fn signed_constant(&self, value: Id) -> Option<i64> {
        let Type::Int { bits: bits @ 1..=64 } = self.type_of(value) else { return None };
        Some((self.constant(value)? << (64 - bits)) as i64 >> (64 - bits))
    }
}
