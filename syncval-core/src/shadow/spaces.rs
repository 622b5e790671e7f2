//! Every space, by its id, and which of them are due a sweep.

use rustc_hash::{FxHashMap, FxHashSet};

use super::space::Space;
use crate::base::{Saving, SpaceId};

#[derive(Debug)]
pub struct Spaces {
    all: Store,
    due: FxHashSet<SpaceId>,
    /// No sweep is worth making for less debt than this: of bytes, and of a surface.
    least_debt: [usize; 2],
}

#[derive(Debug)]
enum Store {
    /// By the index of the allocation or the surface.
    Dense {
        bytes: Vec<Space>,
        surfaces: Vec<Space>,
    },
    Sparse(FxHashMap<SpaceId, Space>),
}

impl Spaces {
    /// A `sparse` one will see few of the device's resources.
    pub fn new(sweeps: Saving, sparse: bool) -> Self {
        let all = match sparse {
            true => Store::Sparse(FxHashMap::default()),
            false => Store::Dense { bytes: Vec::new(), surfaces: Vec::new() },
        };
        Self {
            all,
            due: FxHashSet::default(),
            least_debt: [4096, 64].map(|it| sweeps.above(it) - 1),
        }
    }

    pub fn get(&self, id: SpaceId) -> Option<&Space> {
        match (&self.all, id) {
            (Store::Dense { bytes: spaces, .. }, SpaceId::Bytes(at))
            | (Store::Dense { surfaces: spaces, .. }, SpaceId::Surface(at)) => {
                spaces.get(at as usize)
            }
            (Store::Sparse(spaces), _) => spaces.get(&id),
        }
    }

    pub fn change<R>(&mut self, id: SpaceId, change: impl FnOnce(&mut Space) -> R) -> R {
        let space = self.all.get_mut(id);
        let debt = space.debt;
        let result = change(space);
        let least = self.least_debt[usize::from(matches!(id, SpaceId::Surface(_)))];
        let limit = if least == 0 { 0 } else { space.kept.saturating_add(least) };
        if debt <= limit && space.debt > limit {
            self.due.insert(id);
        }
        result
    }

    pub fn reset(&mut self, id: SpaceId) {
        if self.get(id).is_some() {
            *self.all.get_mut(id) = Space::default();
        }
    }

    pub fn has_due(&self) -> bool {
        !self.due.is_empty()
    }

    pub fn for_each_due(&mut self, mut each: impl FnMut(SpaceId, &mut Space)) {
        for id in std::mem::take(&mut self.due) {
            let space = self.all.get_mut(id);
            each(id, space);
            // An eager sweep comes again as soon as anything has happened.
            self.due.extend((self.least_debt == [0; 2] && space.kept > 0).then_some(id));
        }
    }

    pub fn iter(&self) -> Box<dyn Iterator<Item = (SpaceId, &Space)> + '_> {
        match &self.all {
            Store::Dense { bytes, surfaces } => {
                let bytes = (0..).map(SpaceId::Bytes).zip(bytes);
                Box::new(bytes.chain((0..).map(SpaceId::Surface).zip(surfaces)))
            }
            Store::Sparse(spaces) => Box::new(spaces.iter().map(|(&id, space)| (id, space))),
        }
    }
}

impl Store {
    fn get_mut(&mut self, id: SpaceId) -> &mut Space {
        match (self, id) {
            (Self::Dense { bytes: spaces, .. }, SpaceId::Bytes(at))
            | (Self::Dense { surfaces: spaces, .. }, SpaceId::Surface(at)) => {
                if spaces.len() <= at as usize {
                    spaces.resize_with(at as usize + 1, Space::default);
                }
                &mut spaces[at as usize]
            }
            (Self::Sparse(spaces), _) => spaces.entry(id).or_default(),
        }
    }
}
