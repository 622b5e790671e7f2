//! Follows pointers: access chains, and loads and stores of variables and push constants.

use super::program::GLOBALS;
use super::solve::{Solver, UNKNOWN};
use super::stream::Id;
use super::types::{Part, Shape, Span, TypeIndex};
use super::value::{Source, Value};
use super::{Element, Limit, SpirvError};

/// The longest array in push constants whose every element is followed.
const MOST_PUSHED_ELEMENTS: u32 = Limit::Targets.most() as u32 / 2;

impl Solver<'_> {
    fn length(&self, constant: Option<Id>) -> Option<u32> {
        self.value(self.cells_of(GLOBALS, constant?).first).index()
    }

    /// Needs the constants, as the length of an array may be specialized.
    pub fn count_locations(&mut self) {
        for ty in self.program.types.iter() {
            let count = match ty.shape {
                Shape::Vector { element, count }
                    if count > 2 && self.program.types.bits(element) == 64 =>
                {
                    2
                }
                Shape::Matrix { column, count } => self.locations_of(column).saturating_mul(count),
                Shape::Array { element, length, .. } => self
                    .locations_of(element)
                    .saturating_mul(self.length(length).unwrap_or(u32::MAX)),
                Shape::Struct { ref members, .. } => members
                    .iter()
                    .fold(0, |sum, member| self.locations_of(member.ty).saturating_add(sum)),
                _ => 1,
            };
            self.locations.push(count);
        }
    }

    pub fn locations_of(&self, ty: TypeIndex) -> u32 {
        self.locations.get(ty.0 as usize).copied().unwrap_or(1)
    }

    pub fn chain(
        &mut self,
        base: Id,
        sideways: Option<Id>,
        indices: &[Id],
        to: Span,
    ) -> Result<(), SpirvError> {
        let mut pointer = self.component(base, 0);
        if let Some(index) =
            sideways.map(|index| self.component(index, 0)).filter(|index| index.int() != Some(0))
        {
            if index.is_unset() {
                return Ok(());
            }
            pointer =
                Value::OneOf(pointer.sources().iter().map(|&source| neighbour(source)).collect());
        }
        for &index in indices {
            let (index, mut inner) = (self.component(index, 0), Value::default());
            if index.is_unset() {
                return Ok(());
            }
            for &source in pointer.sources() {
                let sources = self.descend(source, index.index());
                self.spend(sources.sources().len())?;
                inner.join(&sources)?;
            }
            pointer = inner;
        }
        self.widen(to, &pointer)
    }

    /// Where one index of an access chain leads.
    fn descend(&self, source: Source, index: Option<u32>) -> Value {
        let types = &self.program.types;
        Value::from(match source {
            Source::Local(part) => Source::Local(types.part(part, index)),
            Source::Descriptor { set, binding, ty, element } => match types[ty].shape {
                Shape::Array { element: ty, length, .. } => {
                    let before = match element {
                        Element::Constant(0) => Some(0),
                        Element::Constant(outer) => {
                            self.length(length).and_then(|length| length.checked_mul(outer))
                        }
                        Element::Computed => None,
                    };
                    let element =
                        before.zip(index).and_then(|(before, index)| before.checked_add(index));
                    Source::Descriptor {
                        set,
                        binding,
                        ty,
                        element: element.map_or(Element::Computed, Element::Constant),
                    }
                }
                _ => Source::Descriptor { set, binding, ty: TypeIndex::OTHER, element },
            },
            Source::Locations { first, ty } => match (&types[ty].shape, index) {
                (
                    &(Shape::Array { element: ty, .. } | Shape::Matrix { column: ty, .. }),
                    Some(index),
                ) => Source::Locations {
                    first: first.saturating_add(self.locations_of(ty).saturating_mul(index)),
                    ty,
                },
                (Shape::Array { .. } | Shape::Matrix { .. }, None) => {
                    Source::AnyLocation { first, count: self.locations_of(ty) }
                }
                _ => source,
            },
            Source::PushPointer { offset, ty } => {
                let indices =
                    index.map_or(0..self.pushed_parts(ty), |index| index..index.saturating_add(1));
                let parts = indices.map(|index| match self.pushed_part(ty, index) {
                    Some((ty, inner)) => {
                        Source::PushPointer { offset: offset.saturating_add(inner), ty }
                    }
                    None => Source::Unknown,
                });
                let parts = Value::OneOf(parts.collect());
                return if parts.is_unset() { Source::Unknown.into() } else { parts };
            }
            Source::Unknown | Source::Null | Source::Pushed(_) | Source::AnyLocation { .. } => {
                source
            }
        })
    }

    /// How many parts of a type in push constants are followed: all of them, or none.
    fn pushed_parts(&self, ty: TypeIndex) -> u32 {
        let count = match self.program.types[ty].shape {
            Shape::Struct { ref members, .. } => return members.len() as u32,
            Shape::Array { length, .. } => self.length(length),
            Shape::Vector { count, .. } => Some(count),
            _ => None,
        };
        count.filter(|&count| count <= MOST_PUSHED_ELEMENTS).unwrap_or(0)
    }

    /// The type and byte offset of one such part.
    fn pushed_part(&self, ty: TypeIndex, index: u32) -> Option<(TypeIndex, u32)> {
        let types = &self.program.types;
        match types[ty].shape {
            Shape::Struct { ref members, .. } => {
                members.get(index as usize).map(|member| (member.ty, member.byte_offset))
            }
            Shape::Array { element, stride, .. } => Some((element, stride.checked_mul(index)?)),
            Shape::Vector { element, .. } => {
                Some((element, (types.bits(element) / 8).checked_mul(index)?))
            }
            _ => None,
        }
    }

    pub fn load(&mut self, pointer: Id, to: Span) -> Result<(), SpirvError> {
        for &source in self.component(pointer, 0).sources() {
            match source {
                Source::Local(part) => {
                    for cell in part.span.cells() {
                        if self.value(cell).is_unset() {
                            self.read_early.push_back(cell);
                        }
                    }
                    self.flow(part.span, to)?;
                }
                Source::PushPointer { offset, ty } => self.load_pushed(offset, ty, to)?,
                Source::Descriptor { .. } => self.widen(to, &source.into())?,
                _ => self.flow(UNKNOWN, to)?,
            }
        }
        Ok(())
    }

    /// Marks each cell of a value with the offset that it comes from.
    fn load_pushed(&mut self, offset: u32, ty: TypeIndex, to: Span) -> Result<(), SpirvError> {
        let types = &self.program.types;
        let mut pending = vec![(offset, ty, Part { span: to, ty, shared: false })];
        while let Some((offset, ty, cells)) = pending.pop() {
            let parts = self.pushed_parts(ty);
            self.spend(1 + parts as usize)?;
            if parts == 0 {
                let scalar = matches!(types[ty].shape, Shape::Int { .. } | Shape::Pointer { .. });
                self.widen(
                    cells.span,
                    &if scalar { Source::Pushed(offset) } else { Source::Unknown }.into(),
                )?;
            }
            pending.extend((0..parts).filter_map(|index| {
                let (ty, inner) =
                    self.pushed_part(ty, index).filter(|&(ty, _)| types[ty].cells > 0)?;
                Some((offset.saturating_add(inner), ty, types.part(cells, Some(index))))
            }));
        }
        Ok(())
    }

    pub fn store(&mut self, pointer: Id, value: Option<Id>) -> Result<(), SpirvError> {
        let from = value.map_or(UNKNOWN, |value| self.operand(value));
        self.component(pointer, 0).sources().iter().try_for_each(|source| match source {
            Source::Local(part) => self.flow(from, part.span),
            _ => Ok(()),
        })
    }
}

/// Where a pointer may lead once it has stepped through the array that it points into.
fn neighbour(source: Source) -> Source {
    match source {
        Source::Descriptor { set, binding, ty, .. } if ty != TypeIndex::OTHER => {
            Source::Descriptor { set, binding, ty, element: Element::Computed }
        }
        Source::PushPointer { .. } => Source::Unknown,
        _ => source,
    }
}
