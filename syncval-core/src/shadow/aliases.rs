//! What shadow memory keeps of optimal images that share their memory.

use std::ops::Range;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::memo::{Change, Memo, Memos, Visit};
use super::tenants::{Tenant, Tenants};
use super::trail::{Saved, Trail};
use crate::base::{SpaceId, Tag, Target, meet};

#[derive(Debug, Default)]
pub struct Aliases {
    allocations: FxHashMap<SpaceId, (Tenants, Memos)>,
    surfaces: FxHashMap<SpaceId, SmallVec<[Lodging; 1]>>,
}

/// Where some subresources of a surface are bound.
#[derive(Debug)]
struct Lodging {
    run: Range<u64>,
    padded: Target,
    /// When another resource last overwrote any of that. It stands for all earlier accesses.
    horizon: Tag,
}

impl Aliases {
    /// The tag before which the accesses to `surface` have been overwritten through an alias.
    pub fn horizon(&self, surface: &Target) -> Tag {
        let lodgings = self.surfaces.get(&surface.space).into_iter().flatten();
        let met = lodgings.filter(|it| meet(&it.run, &surface.range));
        met.map(|it| it.horizon).max().unwrap_or_default()
    }

    /// The images with accesses in `bytes`. With `padding`, also those that only lie too near.
    pub fn tenants(&self, bytes: &Target, padding: bool) -> Vec<Tenant> {
        self.tenants_of(std::slice::from_ref(bytes), padding)
    }

    fn tenants_of(&self, parts: &[Target], padding: bool) -> Vec<Tenant> {
        let mut found = Vec::new();
        for part in parts {
            if let Some((tenants, _)) = self.allocations.get(&part.space) {
                tenants.find(part.range.clone(), padding, &mut found);
            }
        }
        Tenants::merge(&mut found);
        found
    }

    /// Like [`tenants`](Self::tenants) with padding. If there are more than `wide`, it gives only
    /// those that have changed since the last such visit, with a memo to [keep](Self::keep).
    pub(super) fn tenants_for(
        &mut self,
        visit: Visit<'_>,
        bytes: &Target,
        wide: usize,
    ) -> (Vec<Tenant>, Option<Memo>) {
        match self.allocations.get_mut(&bytes.space) {
            Some((tenants, memos)) if tenants.has_more_than(wide, &bytes.range) => {
                let (memo, parts) = memos.take(visit, bytes);
                (self.tenants_of(&parts, true), Some(memo))
            }
            _ => (self.tenants(bytes, true), None),
        }
    }

    pub(super) fn keep(&mut self, allocation: SpaceId, memo: Memo, trail: &mut Trail) {
        trail.push(|| Saved::Memos(allocation));
        self.allocations.entry(allocation).or_default().1.keep(memo);
    }

    /// Something has happened to the cells of `surface`.
    pub(super) fn note(&mut self, surface: SpaceId, change: Change) {
        for Lodging { padded, .. } in self.surfaces.get(&surface).into_iter().flatten() {
            if let Some((tenants, memos)) = self.allocations.get_mut(&padded.space) {
                memos.note(padded, change, tenants.len());
            }
        }
    }

    /// Notes an access to `tenant` at `tag`. With `afresh`, none of its earlier ones is left.
    pub(super) fn admit(
        &mut self,
        allocation: SpaceId,
        tenant: &Tenant,
        (tag, afresh): (Tag, bool),
        trail: &mut Trail,
    ) {
        let padded = Target::new(allocation, tenant.padded.clone());
        let lodgings = self.surfaces.entry(tenant.surface.space).or_default();
        if lodgings.iter().all(|it| it.run != tenant.surface.range) {
            let run = tenant.surface.range.clone();
            lodgings.push(Lodging { run, padded: padded.clone(), horizon: Tag::START });
        }
        self.tenants_mut(&padded, trail).admit(tenant, tag, afresh);
    }

    /// Something in the space `writer` has overwritten `bytes` at `tag`.
    pub(super) fn evict(&mut self, bytes: &Target, writer: SpaceId, tag: Tag, trail: &mut Trail) {
        for surface in self.tenants_mut(bytes, trail).evict(bytes.range.clone(), writer, tag) {
            if let Some(old) = self.set_horizon(&surface, tag) {
                trail.push(|| Saved::Horizon(surface, old));
            }
        }
    }

    /// Gives the old one.
    pub(super) fn set_horizon(&mut self, surface: &Target, tag: Tag) -> Option<Tag> {
        let mut lodgings = self.surfaces.get_mut(&surface.space)?.iter_mut();
        Some(std::mem::replace(&mut lodgings.find(|it| it.run == surface.range)?.horizon, tag))
    }

    /// Readies those of `bytes` for a change.
    pub(super) fn tenants_mut(&mut self, bytes: &Target, trail: &mut Trail) -> &mut Tenants {
        let (tenants, _) = self.allocations.entry(bytes.space).or_default();
        trail.push(|| Saved::Tenants(bytes.clone(), tenants.copy(bytes.range.clone())));
        tenants
    }

    pub(super) fn forget_memos(&mut self, allocation: SpaceId) {
        self.allocations.get_mut(&allocation).into_iter().for_each(|(_, memos)| memos.clear());
    }

    pub(super) fn forget(&mut self, space: SpaceId) {
        self.allocations.remove(&space);
        for Lodging { padded, .. } in self.surfaces.remove(&space).into_iter().flatten() {
            if let Some((tenants, _)) = self.allocations.get_mut(&padded.space) {
                tenants.remove(padded.range, space);
            }
        }
    }
}
