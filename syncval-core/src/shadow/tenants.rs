//! Which optimal images have accesses in which bytes of an allocation.
//!
//! An image's layout is opaque, so an access to any byte that it shares may hit all of it. It is a
//! *tenant* of its bytes from its first access until another resource overwrites them. However many
//! images are bound to the same memory, an access then meets only the few that are live.

use std::ops::Range;

use smallvec::SmallVec;

use crate::base::{RangeMap, SpaceId, Tag, Target, meet};

/// One binding of an optimal image.
#[derive(Clone, Debug, PartialEq)]
pub struct Tenant {
    /// The subresources that are bound.
    pub surface: Target,
    pub bytes: Range<u64>,
    /// The range in which a linear resource counts as an alias.
    pub padded: Range<u64>,
    /// Its earlier accesses have been overwritten here.
    pub since: Tag,
}

#[derive(Debug, Default)]
pub struct Tenants(RangeMap<Leases>);

/// Each tenant of some bytes, with the tag of its last access.
pub type Leases = SmallVec<[(Tenant, Tag); 1]>;

impl Tenants {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn has_more_than(&self, most: usize, range: &Range<u64>) -> bool {
        most < self.0.len() && self.0.within(range.clone()).nth(most).is_some()
    }

    /// Adds the tenants of `range` to `found`, which is to be [merged](Self::merge). With
    /// `padding`, those count too that only lie too near.
    pub fn find(&self, range: Range<u64>, padding: bool, found: &mut Vec<Tenant>) {
        for (part, leases) in self.0.within(range) {
            let tenants = leases.iter().map(|(tenant, _)| tenant);
            found.extend(tenants.filter(|it| padding || meet(&it.bytes, &part)).cloned());
        }
    }

    /// Leaves each tenant once, with the earliest tag from which any of its bytes are its own.
    pub fn merge(found: &mut Vec<Tenant>) {
        found.sort_unstable_by_key(|it| (it.surface.space, it.surface.range.start, it.since));
        found.dedup_by(|a, b| a.surface == b.surface);
    }

    /// Notes an access at `tag`. With `afresh`, none of the tenant's earlier ones is left.
    pub fn admit(&mut self, tenant: &Tenant, tag: Tag, afresh: bool) {
        self.0.update(tenant.padded.clone(), |leases| {
            match leases.iter_mut().find(|(it, _)| it.surface == tenant.surface) {
                Some((_, last)) if !afresh => *last = tag,
                Some(lease) => *lease = (tenant.clone(), tag),
                None => leases.push((tenant.clone(), tag)),
            }
        });
        self.tidy(tenant.padded.clone());
    }

    /// `writer` has overwritten `range` at `tag`. Gives the surfaces that lose contents by that.
    pub fn evict(&mut self, range: Range<u64>, writer: SpaceId, tag: Tag) -> Vec<Target> {
        let mut losers = Vec::new();
        let others = |part: Range<u64>, leases: &Leases| {
            let mut others = leases.iter().filter(|(it, _)| it.surface.space != writer).peekable();
            others.peek()?;
            let hit = others.filter(|(it, _)| meet(&it.bytes, &part));
            losers.extend(hit.map(|(it, _)| it.surface.clone()));
            Some(())
        };
        self.0.update_some(range.clone(), others, |leases, ()| {
            // The writer's own command is not before it.
            leases.retain(|(it, last)| {
                it.since = if it.surface.space == writer { it.since } else { tag };
                it.surface.space == writer || *last == tag
            })
        });
        self.tidy(range);
        losers
    }

    pub fn remove(&mut self, range: Range<u64>, surface: SpaceId) {
        let is_let = |leases: &mut Leases| {
            leases.retain(|(it, _)| it.surface.space != surface);
            !leases.is_empty()
        };
        self.0.tidy(range, is_let, |a, b| a == b);
    }

    fn tidy(&mut self, range: Range<u64>) {
        self.0.tidy(range, |leases| !leases.is_empty(), |a, b| a == b);
    }

    pub fn copy(&self, range: Range<u64>) -> Vec<(Range<u64>, Leases)> {
        self.0.within(range).map(|(part, leases)| (part, leases.clone())).collect()
    }

    /// Makes `range` what it was when it was [copied](Self::copy).
    pub fn restore(&mut self, range: Range<u64>, copy: Vec<(Range<u64>, Leases)>) {
        self.0.remove(range);
        copy.into_iter().for_each(|(part, leases)| *self.0.merge(part) = leases);
    }
}
