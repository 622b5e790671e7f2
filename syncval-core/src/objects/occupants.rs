//! What is bound where in an allocation, and which of it overlaps.

use std::ops::Range;

use super::{Binding, Image, Objects, Rebinding};
use crate::base::{Intervals, Resource, ResourceId, SpaceId, meet};

/// An optimal image's range is padded to `bufferImageGranularity`.
#[derive(Debug, Default)]
pub struct Occupants(Intervals<Shelf, ResourceId>);

/// Those that are known to be aliased are kept apart, so that one more alias visits none of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Shelf {
    optimal: bool,
    aliased: bool,
}

impl Shelf {
    const ALL: [Self; 4] = [
        Self { optimal: false, aliased: false },
        Self { optimal: false, aliased: true },
        Self { optimal: true, aliased: false },
        Self { optimal: true, aliased: true },
    ];
}

impl Objects {
    fn on_shelf(
        &self,
        space: SpaceId,
        shelf: Shelf,
        range: Range<u64>,
    ) -> impl Iterator<Item = (Range<u64>, ResourceId)> {
        let memory = self.memory(space).into_iter();
        memory.flat_map(move |memory| memory.occupants.0.meeting(shelf, range.clone()))
    }

    /// The resources bound to any of `range`. A disjoint image comes once for each plane.
    pub fn occupants(&self, space: SpaceId, range: Range<u64>) -> impl Iterator<Item = ResourceId> {
        let shelves = Shelf::ALL.into_iter();
        shelves.flat_map(move |shelf| self.on_shelf(space, shelf, range.clone())).map(|(_, id)| id)
    }

    /// The optimal images in `range` that overlap no buffer or image. The host and sparse buffers can
    /// still reach their bytes.
    pub fn lone_images(&self, space: SpaceId, range: Range<u64>) -> impl Iterator<Item = &Image> {
        let found = self.on_shelf(space, Shelf { optimal: true, aliased: false }, range);
        found.filter_map(|(_, id)| self.image(id)).filter(|image| !image.aliased)
    }

    pub(super) fn occupy(&mut self, id: ResourceId, space: SpaceId, range: Range<u64>) {
        let optimal = self.optimal_image(id).is_some();
        let aliases = |aliased| {
            let shelves = Shelf::ALL.into_iter();
            let shelves =
                shelves.filter(move |it| it.aliased == aliased && (it.optimal || optimal));
            let found = shelves.flat_map(|shelf| {
                self.on_shelf(space, shelf, range.clone())
                    .map(move |(range, id)| (shelf, range, id))
            });
            found.filter(|&(.., other)| self.are_aliases(id, other))
        };
        let mut newly: Vec<_> = aliases(false).collect();
        let shelf = Shelf { optimal, aliased: false };
        if !newly.is_empty() || aliases(true).next().is_some() {
            newly.push((shelf, range.clone(), id));
        }
        let Some(Occupants(occupants)) = self.occupants_mut(space) else { return };
        occupants.insert(shelf, &range, id);
        for (shelf, range, id) in &newly {
            occupants.remove(*shelf, range, *id);
            occupants.insert(Shelf { aliased: true, ..*shelf }, range, *id);
        }
        newly.into_iter().for_each(|(.., id)| self.note_aliased(id));
    }

    pub(super) fn vacate(&mut self, id: ResourceId, space: SpaceId, range: Range<u64>) {
        if let Some(Occupants(occupants)) = self.occupants_mut(space) {
            _ = Shelf::ALL.into_iter().find(|&shelf| occupants.remove(shelf, &range, id));
        }
    }

    fn occupants_mut(&mut self, space: SpaceId) -> Option<&mut Occupants> {
        let SpaceId::Bytes(at) = space else { return None };
        Some(&mut self.memories.at_mut(at)?.occupants)
    }

    /// For two resources whose padded ranges meet, of which one at least is an optimal image.
    fn are_aliases(&self, a: ResourceId, b: ResourceId) -> bool {
        let (Some(a), Some(b)) = (self.optimal_image(a), self.optimal_image(b)) else {
            return true;
        };
        let share = |a: &Binding, b: &Binding| a.space == b.space && meet(&a.range, &b.range);
        a.surface != b.surface && a.bindings.iter().any(|a| b.bindings.iter().any(|b| share(a, b)))
    }

    fn note_aliased(&mut self, id: ResourceId) {
        let flag = match id.get() {
            Resource::Buffer(at) => self.buffers.at_mut(at).map(|buffer| &mut buffer.aliased),
            Resource::Image(at) => self.images.at_mut(at).map(|image| &mut image.aliased),
            Resource::None | Resource::Memory(_) => None,
        };
        flag.into_iter().for_each(|flag| *flag = true);
        self.rebindings.extend(self.optimal_image(id).map(|_| Rebinding::Aliased(id)));
    }
}
