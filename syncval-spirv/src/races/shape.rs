//! Names the part of a variable that some bytes lie in, as in `tiles[3][5].colour.y`.

use std::fmt::Write;
use std::ops::Range;

use crate::edit::{Layout, Module, Type};

/// The most parts that are described of one variable. Deeper ones go unnamed.
const MOST_PARTS: usize = 256;

/// How a type divides into parts.
#[derive(Debug, Default)]
pub enum Shape {
    #[default]
    Whole,
    Vector {
        stride: u32,
    },
    Array {
        stride: u32,
        element: Box<Shape>,
    },
    /// Each member's offset and name.
    Struct(Vec<(u32, Box<str>, Shape)>),
}

impl Shape {
    pub fn of(module: &Module, layout: Layout) -> Self {
        Self::within(module, layout, &mut { MOST_PARTS }).unwrap_or_default()
    }

    fn within(module: &Module, layout: Layout, budget: &mut usize) -> Option<Self> {
        *budget = budget.checked_sub(1)?;
        let mut part = |layout| Self::within(module, layout, budget).unwrap_or_default();
        if let Type::Struct(members) = module.ty(layout.ty) {
            let members = (0..members.len().min(MOST_PARTS) as u32).filter_map(|index| {
                let (offset, member) = layout.member(module, index)?;
                let name = module.member_name(layout.ty, index);
                let name = name.filter(|name| !name.starts_with("_m") && !name.starts_with("__"));
                Some((offset, name.map_or(format!("_{index}").into(), Into::into), part(member)))
            });
            return Some(Self::Struct(members.collect()));
        }
        let (stride, element) = layout.element(module).filter(|&(stride, _)| stride > 0)?;
        match module.ty(layout.ty) {
            Type::Vector { .. } => Some(Self::Vector { stride }),
            // The columns of a row-major matrix are interleaved.
            Type::Matrix { .. } if element.element(module)?.0 >= stride => None,
            _ => Some(Self::Array { stride, element: Box::new(part(element)) }),
        }
    }

    /// Appends to `name` the path to the smallest part that holds `bytes`.
    pub fn spell(&self, bytes: Range<u64>, name: &mut String) {
        let index_by = |stride: u32| {
            let [first, last] = [bytes.start, bytes.end - 1].map(|byte| byte / u64::from(stride));
            (first == last).then_some(first)
        };
        let from = |start: u64| bytes.start - start..bytes.end - start;
        match self {
            Self::Whole => {}
            Self::Vector { stride } => {
                let names = [".x", ".y", ".z", ".w"];
                name.extend(index_by(*stride).and_then(|index| names.get(index as usize).copied()));
            }
            Self::Array { stride, element } => {
                let Some(index) = index_by(*stride) else { return };
                let _ = write!(name, "[{index}]");
                element.spell(from(index * u64::from(*stride)), name);
            }
            Self::Struct(members) => {
                let before = members.iter().filter(|member| u64::from(member.0) < bytes.end);
                let last = before.max_by_key(|member| member.0);
                let Some((offset, member, shape)) = last else { return };
                if u64::from(*offset) <= bytes.start {
                    // A wrapper that a compiler adds has a member with no name.
                    if members.len() > 1 || &**member != "_0" {
                        name.extend([if name.is_empty() { "" } else { "." }, member]);
                    }
                    shape.spell(from((*offset).into()), name);
                }
            }
        }
    }
}
