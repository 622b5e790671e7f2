//! Shadow memory: the latest accesses to every byte and texel.
//!
//! It has four verbs. [`Shadow::screen`] and [`Shadow::visit`] show the cells under a target, for
//! a [`Judge`] to rule on; [`Shadow::record`] adds an access; [`Shadow::mark`] notes a buffer or
//! image barrier. None of them costs in proportion to the cells that it spans, unless it finds fault
//! with them or overwrites them.

mod aliases;
mod cell;
mod finished;
mod grid;
mod judge;
mod layer;
mod level;
mod mark;
mod memo;
mod patches;
mod space;
mod spaces;
mod sweep;
mod tenants;
mod trail;

pub use cell::{Cell, Record, Write};
pub use finished::Asker;
pub use judge::{Cover, Judge};
pub use mark::{Mark, Marker};
pub use sweep::Hindsight;
pub use tenants::Tenant;

use aliases::Aliases;
use memo::{Change, Visit};
use space::{IsClear, Space};
use spaces::Spaces;
use trail::{Saved, Trail};

use crate::base::{Access, Flags, Lane, ResourceId, Savings, SpaceId, Tag, Target, Undo, Use};

#[derive(Debug)]
pub struct Shadow {
    spaces: Spaces,
    aliases: Aliases,
    trail: Trail,
    /// A use or a barrier is wide if it meets more cells than this.
    wide: usize,
}

impl Shadow {
    /// A `sparse` one will see few of the device's resources.
    pub fn new(savings: Savings, sparse: bool) -> Self {
        let (aliases, trail) = Default::default();
        let spaces = Spaces::new(savings.finished, sparse);
        Self { spaces, aliases, trail, wide: savings.wide.above(16) }
    }

    pub fn is_untouched(&self, space: SpaceId) -> bool {
        self.spaces.get(space).is_none_or(Space::is_empty)
    }

    /// Calls `each` with the past of every part of `target`, but for packed writes.
    pub fn visit(&self, target: &Target, each: impl FnMut(&Cell, Target)) {
        self.spaces.get(target.space).inspect(|space| space.visit(target, each));
    }

    /// Adds to `suspects` the parts of the target that need a [visit](Self::visit): all but those
    /// of which `is_clear` is true, now or at an earlier use of the same sort.
    pub fn screen(
        &mut self,
        it: &Use,
        judge: &Judge<'_>,
        mut is_clear: impl IsClear,
        suspects: &mut Vec<Target>,
    ) {
        let Some(space) = self.spaces.get(it.target.space) else { return };
        if let Some(cell) = space.sole_cell(&it.target) {
            if !is_clear(cell, &it.target, judge) {
                suspects.push(it.target.clone());
            }
            return;
        }
        self.spaces.change(it.target.space, |space| {
            space.screen((it, judge), self.wide, &mut self.trail, is_clear, suspects)
        });
    }

    pub fn record(&mut self, target: &Target, record: Record<'_>) {
        self.spaces
            .change(target.space, |it| it.record(target, record, self.wide, &mut self.trail));
        if record.access.flags.intersects(Flags::ALIASED | Flags::SPILL) && !target.is_bytes() {
            self.aliases.note(target.space, Change::by(record.access));
        }
    }

    /// Returns whether no write there is left without the mark.
    pub fn mark(&mut self, target: &Target, marker: &Marker<'_>) -> bool {
        self.mark_some(target, marker, false)
    }

    /// Marks only what spilled into `target` from another aspect.
    pub fn mark_spills(&mut self, target: &Target, marker: &Marker<'_>) {
        self.mark_some(target, marker, true);
    }

    fn mark_some(&mut self, target: &Target, marker: &Marker<'_>, only_spills: bool) -> bool {
        let marked = self.spaces.change(target.space, |space| {
            space.mark(target, (marker, only_spills), self.wide, &mut self.trail)
        });
        if marked.any && !target.is_bytes() {
            self.aliases.note(target.space, Change::Marked);
        }
        marked.all
    }

    /// Marks the images in `bytes` that the barrier `spans`.
    pub fn mark_tenants(
        &mut self,
        bytes: &Target,
        marker: &Marker<'_>,
        spans: impl Fn(&Tenant) -> bool,
    ) {
        let wide = if marker.mark.local { usize::MAX } else { self.wide };
        let (tenants, mut memo) = self.aliases.tenants_for(Visit::Mark(marker), bytes, wide);
        for tenant in tenants {
            let (is_spanned, part) = (spans(&tenant), bytes.over(tenant.padded.clone()));
            let is_marked = is_spanned && self.mark(&tenant.surface, marker);
            match &mut memo {
                Some(memo) if !is_spanned => memo.revisit(part),
                Some(memo) if !is_marked => memo.left_unmarked(part),
                _ => {}
            }
        }
        memo.into_iter().for_each(|memo| self.aliases.keep(bytes.space, memo, &mut self.trail));
    }

    /// The images with accesses in `bytes`. With `padding`, also those that only lie too near.
    pub fn tenants(&self, bytes: &Target, padding: bool) -> Vec<Tenant> {
        self.aliases.tenants(bytes, padding)
    }

    /// The images that a use of bytes has to probe. Each is then taken to be clear for its like,
    /// unless it is [suspected](Self::suspect_tenant).
    pub fn tenants_to_probe(&mut self, it: &Use, judge: &Judge<'_>) -> Vec<Tenant> {
        let wide = if it.access.overwrites() { usize::MAX } else { self.wide };
        let (tenants, memo) = self.aliases.tenants_for(Visit::Judge(it, judge), &it.target, wide);
        memo.into_iter().for_each(|memo| self.aliases.keep(it.target.space, memo, &mut self.trail));
        tenants
    }

    pub fn suspect_tenant(&mut self, surface: SpaceId) {
        self.aliases.note(surface, Change::Written);
    }

    /// The tag before which the accesses to `surface` have been overwritten through an alias.
    pub fn horizon(&self, surface: &Target) -> Tag {
        self.aliases.horizon(surface)
    }

    /// Notes an access to `tenant` at `tag`. With `afresh`, none of its earlier ones is left.
    pub fn admit(&mut self, allocation: SpaceId, tenant: &Tenant, tag: Tag, afresh: bool) {
        self.aliases.admit(allocation, tenant, (tag, afresh), &mut self.trail);
    }

    /// Something in the space `writer` has overwritten `bytes` at `tag`, which the others then lose.
    pub fn take_over(&mut self, bytes: &Target, writer: SpaceId, tag: Tag) {
        self.aliases.evict(bytes, writer, tag, &mut self.trail);
        if writer != bytes.space {
            self.spaces.change(bytes.space, |space| space.erase(bytes, &mut self.trail));
        }
    }

    /// The lanes whose writes through `resource` may have been packed.
    pub fn packed_writers(&self, space: SpaceId, resource: ResourceId) -> &[Lane] {
        let rest = self.spaces.get(space).and_then(|space| space.rest.as_ref());
        rest.map_or(&[], |rest| rest.finished.writers(resource))
    }

    /// Moves the finished writes that `askers` may ask about back into the cells.
    pub fn unpack(&mut self, target: &Target, askers: &[Asker]) {
        self.spaces.change(target.space, |space| space.unpack(target, askers, &mut self.trail));
    }

    /// Drops what `resource`, which is being destroyed, has left in some bytes and `is_stale`.
    pub fn forget(
        &mut self,
        bytes: &Target,
        resource: ResourceId,
        is_stale: impl Fn(&Access) -> bool,
    ) {
        self.spaces.change(bytes.space, |space| {
            space.forget(bytes, |it| it.resource == resource && is_stale(it), &mut self.trail);
            space.rest.iter_mut().for_each(|rest| rest.finished.forget_writers(resource));
        });
    }

    pub fn forget_space(&mut self, space: SpaceId) {
        self.spaces.reset(space);
        self.aliases.forget(space);
    }

    pub fn is_due_a_sweep(&self) -> bool {
        self.spaces.has_due()
    }

    /// Takes finished work out of the spaces that are due for that.
    pub fn sweep(&mut self, hindsight: &impl Hindsight) {
        self.spaces.for_each_due(|id, space| space.sweep(id, hindsight));
    }

    /// Shows `each` the tag of every access that it holds.
    pub fn tags(&self, mut each: impl FnMut(Tag)) {
        for (id, space) in self.spaces.iter() {
            let all = Target::new(id, 0..u64::MAX);
            space.visit_tiers(&all, |cell, _| cell.accesses().for_each(|access| each(access.tag)));
            space.rest.iter().flat_map(|rest| rest.finished.tags()).for_each(&mut each);
        }
    }
}

impl Undo for Shadow {
    fn remember(&mut self) {
        self.trail.begin();
    }

    fn release(&mut self, restore: bool) {
        for saved in self.trail.end().filter(|_| restore) {
            match saved {
                Saved::Cell(tier, part, cell) => {
                    self.spaces.change(part.space, |it| it.level_mut(tier).put(&part, &cell))
                }
                Saved::Finished(space, packed) => {
                    self.spaces.change(space, |space| space.finished_mut().insert(packed))
                }
                Saved::Tenants(bytes, copy) => {
                    self.aliases.tenants_mut(&bytes, &mut self.trail).restore(bytes.range, copy)
                }
                Saved::Horizon(surface, tag) => _ = self.aliases.set_horizon(&surface, tag),
                Saved::Memos(space) => {
                    self.spaces.change(space, Space::forget_memos);
                    self.aliases.forget_memos(space);
                }
            }
        }
    }
}
