//! The views and samplers whose descriptors were written straight into mapped memory.

use ash::vk::ObjectType;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::SpaceId;
use crate::objects::Referents;

/// An allocation and an offset in it.
type Place = (SpaceId, u64);

#[derive(Debug, Default)]
pub struct Placed {
    by_place: FxHashMap<SpaceId, FxHashMap<u64, Referents>>,
    by_object: FxHashMap<(ObjectType, u64), FxHashSet<Place>>,
}

impl Placed {
    pub fn put(&mut self, place @ (space, offset): Place, referents: Referents) {
        let own = self.by_place.entry(space).or_default();
        let old = match referents == Referents::default() {
            true => own.remove(&offset),
            false => own.insert(offset, referents),
        };
        self.unlink(place, old.unwrap_or_default());
        referents.iter().for_each(|it| _ = self.by_object.entry(it).or_default().insert(place));
    }

    pub fn places_of(&self, object: (ObjectType, u64)) -> impl Iterator<Item = Place> {
        self.by_object.get(&object).into_iter().flatten().copied()
    }

    pub fn forget_object(&mut self, object: (ObjectType, u64)) {
        self.by_object.remove(&object);
    }

    pub fn forget_memory(&mut self, space: SpaceId) {
        for (offset, referents) in self.by_place.remove(&space).unwrap_or_default() {
            self.unlink((space, offset), referents);
        }
    }

    fn unlink(&mut self, place: Place, referents: Referents) {
        for object in referents.iter() {
            self.by_object.get_mut(&object).map(|places| places.remove(&place));
        }
    }
}
