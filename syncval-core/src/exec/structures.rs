//! The acceleration structures that have been built.
//!
//! Which bottom-level structures a top-level one holds is data: it can be any built before it.

use std::collections::BTreeMap;
use std::ops::Range;

use ash::vk::AccelerationStructureKHR as Handle;
use rustc_hash::FxHashMap;

use crate::base::{Undo, UndoMap};
use crate::lower::StructureLevel;
use crate::objects::Slice;

/// Bottom-level structures are numbered in the order of their first builds.
#[derive(Debug, Default)]
pub struct Structures {
    built: UndoMap<Handle, Built>,
    /// These two may name structures whose builds were taken back.
    bottom_levels: BTreeMap<u32, Handle>,
    top_levels: FxHashMap<Slice, Handle>,
    next: u32,
}

#[derive(Clone, Copy, Debug)]
struct Built {
    bytes: Slice,
    level: Level,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Level {
    Bottom { number: u32 },
    Top { holds_below: u32 },
}

impl Structures {
    /// Gives the number of a bottom-level structure that has come or gone.
    pub fn note_built(
        &mut self,
        handle: Handle,
        bytes: Slice,
        level: StructureLevel,
    ) -> Option<u32> {
        let is_top = match level {
            StructureLevel::Top => true,
            StructureLevel::Bottom => false,
            StructureLevel::Of(source) => {
                matches!(self.built.get(source)?.level, Level::Top { .. })
            }
        };
        let number = self.built.get(handle).and_then(Built::number);
        if is_top {
            self.top_levels.insert(bytes, handle);
            self.built
                .insert(handle, Built { bytes, level: Level::Top { holds_below: self.next } });
            return number;
        }
        number.is_none().then(|| {
            let number = self.next;
            self.next = number.saturating_add(1);
            self.bottom_levels.insert(number, handle);
            self.built.insert(handle, Built { bytes, level: Level::Bottom { number } });
            number
        })
    }

    /// Gives its number, if it was a bottom-level one.
    pub fn forget(&mut self, handle: Handle) -> Option<u32> {
        let built = self.built.remove(handle)?;
        if self.top_levels.get(&built.bytes) == Some(&handle) {
            self.top_levels.remove(&built.bytes);
        }
        built.number().inspect(|number| _ = self.bottom_levels.remove(number))
    }

    /// The number below which lie those that the top-level structure in `bytes` may hold, or without
    /// any, one that is built now.
    pub fn held_by(&self, bytes: Option<Slice>) -> Option<u32> {
        let Some(bytes) = bytes else { return Some(self.next) };
        match self.built.get(*self.top_levels.get(&bytes)?)?.level {
            Level::Top { holds_below } => Some(holds_below),
            Level::Bottom { .. } => None,
        }
    }

    pub fn bottom_level_count(&self) -> usize {
        self.bottom_levels.len()
    }

    pub fn numbers_in(&self, range: Range<u32>) -> impl Iterator<Item = u32> {
        self.bottom_levels.range(range).map(|(&number, _)| number)
    }

    pub fn bottom_level(&self, number: u32) -> Option<Slice> {
        let built = self.built.get(*self.bottom_levels.get(&number)?)?;
        (built.number() == Some(number)).then_some(built.bytes)
    }
}

impl Built {
    fn number(&self) -> Option<u32> {
        if let Level::Bottom { number } = self.level { Some(number) } else { None }
    }
}

impl Undo for Structures {
    fn remember(&mut self) {
        self.built.remember();
    }

    fn release(&mut self, restore: bool) {
        self.built.release(restore);
    }
}
