//! Where the parts of a value lie in a buffer.

use std::ops::Range;

use spirv::Decoration;

use super::{Id, Module, Type};

/// The most parts that are visited to list one value's bytes.
const MOST_PARTS: usize = 4096;

/// A type as it is laid out in one place. A matrix has its layout from the member that holds it,
/// and a column from its matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Layout {
    /// The type.
    pub ty: Id,
    matrix_stride: Option<u32>,
    row_major: bool,
}

impl Layout {
    /// A type that is in no structure.
    pub fn of(ty: Id) -> Self {
        Self { ty, matrix_stride: None, row_major: false }
    }

    /// A member of a structure, after its offset.
    pub fn member(self, module: &Module, member: u32) -> Option<(u32, Self)> {
        let Type::Struct(members) = module.ty(self.ty) else { return None };
        let decoration = |decoration| module.member_decoration(self.ty, member, decoration);
        let layout = Self {
            ty: *members.get(member as usize)?,
            matrix_stride: decoration(Decoration::MatrixStride),
            row_major: decoration(Decoration::RowMajor).is_some(),
        };
        Some((decoration(Decoration::Offset)?, layout))
    }

    /// An element, column or component, after the stride between them.
    pub fn element(self, module: &Module) -> Option<(u32, Self)> {
        let (stride, ty) = match module.ty(self.ty) {
            Type::Array { element, .. } => {
                (module.decoration(self.ty, Decoration::ArrayStride)?, element)
            }
            Type::Matrix { column, .. } if self.row_major => {
                let Type::Vector { element, .. } = module.ty(column) else { return None };
                (scalar_size(module.ty(element))?, column)
            }
            // Only one that is assumed a layout has a stride of its own.
            Type::Matrix { column, .. } => (
                self.matrix_stride.or(module.decoration(self.ty, Decoration::MatrixStride))?,
                column,
            ),
            Type::Vector { element, .. } => {
                let across_rows = self.matrix_stride.filter(|_| self.row_major);
                (across_rows.or(scalar_size(module.ty(element)))?, element)
            }
            _ => return None,
        };
        Some((stride, Self { ty, ..self }))
    }

    /// The bytes that a load or store of the whole value touches: sorted, apart, and without its
    /// padding. `None` if its size is not a plain constant, or it has too many parts.
    pub fn bytes(self, module: &Module) -> Option<Vec<Range<u64>>> {
        let mut bytes = self.list(module, 0, &mut { MOST_PARTS })?;
        crate::ranges::normalize(&mut bytes);
        Some(bytes)
    }

    /// The base alignment of a value whose [`bytes`](Self::bytes) are known, and so is not too
    /// deep to walk.
    pub(super) fn alignment(self, module: &Module) -> Option<u32> {
        let vector = |element, count: u32| {
            scalar_size(module.ty(element))?.checked_mul(count.min(4).next_power_of_two())
        };
        match module.ty(self.ty) {
            Type::Struct(members) => (0..members.len() as u32).try_fold(1, |most, member| {
                Some(self.member(module, member)?.1.alignment(module)?.max(most))
            }),
            Type::Matrix { column, count } if self.row_major => match module.ty(column) {
                Type::Vector { element, .. } => vector(element, count),
                _ => None,
            },
            Type::Array { .. } | Type::Matrix { .. } => self.element(module)?.1.alignment(module),
            Type::Vector { element, count } => vector(element, count),
            scalar => scalar_size(scalar),
        }
    }

    fn list(self, module: &Module, depth: u32, budget: &mut usize) -> Option<Vec<Range<u64>>> {
        *budget = budget.checked_sub(1).filter(|_| depth < 64)?;
        let moved = |bytes: &Range<u64>, by: u64| {
            bytes.start.saturating_add(by)..bytes.end.saturating_add(by)
        };
        let count = match module.ty(self.ty) {
            Type::Struct(members) => {
                let mut all = Vec::new();
                for member in 0..members.len() as u32 {
                    let (offset, layout) = self.member(module, member)?;
                    let own = layout.list(module, depth + 1, budget)?;
                    all.extend(own.iter().map(|bytes| moved(bytes, offset.into())));
                }
                crate::ranges::normalize(&mut all);
                return Some(all);
            }
            Type::Array { length, .. } => u32::try_from(module.constant(length?)?).ok()?,
            Type::Vector { count, .. } | Type::Matrix { count, .. } => count,
            scalar => return Some(std::iter::once(0..scalar_size(scalar)?.into()).collect()),
        };
        let (stride, element) = self.element(module)?;
        let (stride, mut one) = (u64::from(stride), element.list(module, depth + 1, budget)?);
        if let [only] = &mut one[..]
            && *only == (0..stride)
        {
            only.end *= u64::from(count);
            return Some(one);
        }
        *budget = budget.checked_sub(one.len().max(1).checked_mul(count as usize)?)?;
        let starts = (0..u64::from(count)).map(|index| index * stride);
        Some(starts.flat_map(|start| one.iter().map(move |bytes| moved(bytes, start))).collect())
    }
}

fn scalar_size(ty: Type) -> Option<u32> {
    match ty {
        Type::Int { bits } | Type::Float { bits } => Some(bits / 8).filter(|&size| size != 0),
        Type::Bool => Some(4),
        Type::Pointer { .. } => Some(8),
        _ => None,
    }
}
