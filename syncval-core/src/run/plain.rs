//! Short cuts for what every frame does to plain images and buffers.
//!
//! Each checks and records in one go, without gathering a use. Where anything is out of the
//! ordinary it does nothing and returns false, and its caller goes the long way.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspects};

use super::Run;
use super::ownership::may_change_hands;
use super::pass::{Attachment, layers_of};
use crate::clock::{Settled, Stamp, Work};
use crate::engine::{Engine, LaneState};
use crate::hazard::{AttachmentOp, Role};
use crate::input::BarrierTarget;
use crate::objects::{Backing, Buffer, Image, View, sized};
use crate::shadow::{Access, Cell, Components, Flags, Layer, Mark, Order, Texels};
use crate::stage::{Kind, Scopes};

impl Run<'_> {
    /// A change of layout whose first scope needs no chain to reach the image's last use.
    #[inline(always)]
    pub(super) fn plain_transition(
        &mut self,
        target: &BarrierTarget,
        scopes: &Scopes,
        index: u32,
    ) -> bool {
        let BarrierTarget::Image { image, ref range, old_layout: from, new_layout: to, .. } =
            *target
        else {
            return false;
        };
        let Some(image) = self.objects.images.find(image).filter(|it| it.is_plain() && from != to)
        else {
            return false;
        };
        let role = || Role::Transition { barrier: index, from, to };
        let (own, mark) = (self.own_first_half(scopes), self.mark_for(scopes.dst));
        image.shape.is_just(range) && self.transition_whole(image, role(), &own, &[mark])
            || self.transition_range(image, range, role(), *scopes)
    }

    #[inline(always)]
    fn own_first_half(&self, scopes: &Scopes) -> Stamp {
        Stamp::first_half(Work::before(self.lane.lane, self.tag), scopes.src)
    }

    /// A change of layout for all of a plain image, whose past is all within one `stamp`.
    #[inline(always)]
    fn transition_whole(
        &mut self,
        image: &Image,
        role: Role,
        stamp: &Stamp,
        marks: &[Mark],
    ) -> bool {
        let write = self.begin_transition(image, role);
        let Some(layer) = self.engine.shadow.layer(&image.texels(0..image.shape.total(), None))
        else {
            return false;
        };
        let is_within = layer.is_simple_and(
            #[inline(always)]
            |cell| cell.is_within(stamp, &write) && !may_change_hands(cell, &write),
        );
        if is_within {
            layer.overwrite(&write, marks);
        }
        is_within
    }

    #[inline(never)]
    fn transition_range(
        &mut self,
        image: &Image,
        range: &vk::ImageSubresourceRange,
        role: Role,
        scopes: Scopes,
    ) -> bool {
        let region = self.barrier_region(image, range);
        let (own, mark) = (self.own_first_half(&scopes), self.mark_for(scopes.dst));
        // A barrier on depth or stencil alone also marks what has spilled into the other.
        let is_half =
            image.shape.is_depth_and_stencil() && region.planes != image.shape.all_planes();
        let is_fit = !is_half && !image.shape.is_exceeded_by(&region);
        let run = is_fit.then(|| image.shape.only_run(&region)).flatten();
        run.is_some_and(|run| self.transition_run(image, run, role, &[own], &[mark]))
    }

    /// A change of layout for subresources of a plain image that have one past, or for depth and
    /// stencil with a past each.
    #[inline(never)]
    pub(super) fn transition_run(
        &mut self,
        image: &Image,
        run: Range<u32>,
        role: Role,
        first_half: &[Stamp],
        marks: &[Mark],
    ) -> bool {
        let write = self.begin_transition(image, role);
        let Engine { shadow, settled, .. } = &mut *self.engine;
        let standing = Standing { lane: self.lane, settled };
        let allows = |cell: &Cell| standing.allows_transition(cell, &write, first_half);
        if let Some(layer) = shadow.layer(&image.texels(run.clone(), None)) {
            return layer.is_simple_and(allows).then(|| layer.overwrite(&write, marks)).is_some();
        }
        let planes = [0..1, 1..2].map(|plane| image.texels(plane, None));
        let is_allowed = run == (0..2)
            && planes.iter().all(|it| shadow.layer(it).is_some_and(|it| it.is_simple_and(allows)));
        for plane in planes.iter().filter(|_| is_allowed) {
            shadow.layer(plane).into_iter().for_each(|layer| layer.overwrite(&write, marks));
        }
        is_allowed
    }

    /// Gives the write of a transition, and the image's cells all the reads that it must follow.
    #[inline(always)]
    fn begin_transition(&mut self, image: &Image, role: Role) -> Access {
        let Engine { arrays, shadow, .. } = &mut *self.engine;
        arrays.catch_up(image.id, self.tag, self.objects, shadow);
        Access { resource: image.id, ..self.access(Kind::TRANSITION, role) }
    }

    /// A barrier on just the bytes of one write, whose first scope needs no chain to reach that.
    #[inline(never)]
    pub(super) fn plain_buffer_barrier(
        &mut self,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        scopes: Scopes,
    ) -> bool {
        let Some(&Buffer {
            size: end,
            backing: Backing::Dense { space, offset: start },
            aliased: false,
            ..
        }) = self.objects.buffers.find(buffer)
        else {
            return false;
        };
        let range = if size == vk::WHOLE_SIZE { offset..end } else { sized(offset, size) };
        if range.is_empty() || range.end > end {
            return false;
        }
        let (own, mark) = (self.own_first_half(&scopes), self.mark_for(scopes.dst));
        let cells = &mut self.engine.shadow.bytes_mut(space).cells;
        let bytes = start + range.start..start + range.end;
        let cell = cells.follow_mut(cells.shortcut(bytes.start), &bytes);
        cell.is_some_and(|cell| cell.mark_plainly(&own, mark, &self.engine.settled))
    }

    /// A load of the render area.
    #[inline(always)]
    pub(super) fn plain_load(&mut self, at: usize, load: Access) -> bool {
        let (pass, Some((view, image))) = (&self.lane.pass, self.view_of(at)) else { return false };
        if view.scale != [1; 2] || pass.view_mask != 0 || pass.layers == 0 || !image.is_plain() {
            return false;
        }
        let aspect = pass.attachments[at].aspect;
        let load = Access { resource: image.id, ..load };
        let single = image.shape.area_of_single(aspect, pass.area).filter(|_| view.is_whole);
        let Some(area) = single else { return self.load_part(at, view, image, load) };
        let texels = || Texels { surface: image.surface_id(), run: 0..1, total: 1, area };
        self.lane.pass.attachments[at].plain = Some((image.id, texels()));
        self.plain_access(&texels(), &load)
    }

    /// The same for an image of many subresources.
    #[inline(never)]
    fn load_part(&mut self, at: usize, view: &View, image: &Image, load: Access) -> bool {
        let pass = &self.lane.pass;
        let (mip, layers) = (view.region.mips.start, layers_of(&view.region, 0..pass.layers));
        let planes = view.planes_as(pass.attachments[at].aspect, image);
        let Some((run, area)) = image.shape.in_level(planes, mip, layers, pass.area) else {
            return false;
        };
        let texels = || image.texels(run.clone(), area);
        self.lane.pass.attachments[at].plain = Some((image.id, texels()));
        self.plain_access(&texels(), &load)
    }

    /// What a store spills in an image of one subresource, once it has [written again](Self::write_again).
    #[inline(always)]
    pub(super) fn plain_spill(&mut self, at: usize, store: Access) -> bool {
        let pass = &self.lane.pass;
        let Attachment { plain: Some((resource, ref texels)), feedback_loop: false, .. } =
            pass.attachments[at]
        else {
            return false;
        };
        if texels.total != 1 {
            return false;
        }
        if texels.area.is_none() {
            return true;
        }
        if pass.troubled {
            return false;
        }
        let spill = Access { resource, flags: Flags::POSSIBLE | Flags::SPILL, ..store };
        let whole = Texels { area: None, ..texels.clone() };
        let Engine { shadow, settled, .. } = &mut *self.engine;
        let standing = Standing { lane: self.lane, settled };
        match shadow.layer(&whole).and_then(Layer::base_and_spill) {
            Some((base, cell)) if standing.allows(base, &spill) => {
                cell.record(&spill, &[], self.lane.pass.tags)
            }
            _ => self.reach().texels(resource, whole, spill),
        }
        true
    }

    /// What a store spills into `aspect` of any plain image.
    pub(super) fn plain_spill_into(
        &mut self,
        at: usize,
        aspect: Aspects,
        image: &Image,
        spill: Access,
    ) -> bool {
        let attachment = &self.lane.pass.attachments[at];
        let Some((resource, Texels { ref run, .. })) = attachment.plain else { return false };
        let run = match aspect == attachment.aspect {
            true => run.clone(),
            // A store of the other aspect that is yet to be recorded would wipe the spill out.
            false if !self.shared.uses.is_empty() => return false,
            false => image.shape.twin_of(run),
        };
        spill.order == Order::Store
            && !(self.lane.pass.troubled || self.shared.uses.has_spill())
            && self.plain_access(&image.texels(run, None), &Access { resource, ..spill })
    }

    #[inline(always)]
    fn plain_access(&mut self, texels: &Texels, access: &Access) -> bool {
        if self.engine.shows_uses {
            return false;
        }
        let Engine { arrays, shadow, settled, .. } = &mut *self.engine;
        if access.writes() {
            arrays.catch_up(access.resource, self.tag, self.objects, shadow);
        }
        let standing = Standing { lane: self.lane, settled };
        let Some(layer) = shadow.layer(texels) else { return false };
        let is_allowed = layer.is_simple_and(
            #[inline(always)]
            |cell| standing.allows(cell, access),
        );
        let cell = match is_allowed {
            true => layer.only_cell(&texels.area, access),
            false => standing.spill_among_patches(layer, *access),
        };
        let Some(cell) = cell else { return false };
        cell.record(access, &[], self.lane.pass.tags);
        self.shared.end_epoch();
        true
    }

    /// Makes a write of the render area at once, if all that it follows is the pass's own last write
    /// there, as is usual. Nothing else in the step may touch the image but its attachments.
    #[inline(always)]
    pub(super) fn write_again(&mut self, at: usize, write: Access) -> bool {
        let (Some((resource, texels)), Some(tags)) =
            (&self.lane.pass.attachments[at].plain, &self.lane.pass.tags)
        else {
            return false;
        };
        let engine = &mut *self.engine;
        if write.components != Components::ALL
            || engine.shows_uses
            || write.order == Order::Store && self.shared.uses.has_spill()
        {
            return false;
        }
        engine.arrays.catch_up(*resource, self.tag, self.objects, &mut engine.shadow);
        let Some(layer) = engine.shadow.layer(texels) else { return false };
        let Some(last) = layer.only_write(&texels.area) else { return false };
        let old = &last.access;
        if old.lane != write.lane || old.tag == write.tag || !tags.orders(old, &write) {
            return false;
        }
        last.access = Access { resource: *resource, ..write };
        last.marks.set(&[]);
        self.shared.end_epoch();
        true
    }

    /// A draw's write of an attachment, which stands for its read too.
    #[inline(always)]
    pub(super) fn draw_again(&mut self, at: usize, write: Option<Kind>, mask: u8) -> bool {
        let (Some(kind), Some(tags)) = (write, self.lane.pass.tags) else { return false };
        let writes_all = Components(mask) == Components::ALL
            || self
                .view_of(at)
                .is_some_and(|(it, _)| it.components_written(mask) == Components::ALL);
        let write = self.attachment_access(at, AttachmentOp::Draw, kind, Order::Raster);
        let done = writes_all && self.write_again(at, write);
        if done {
            let attachment = &mut self.lane.pass.attachments[at];
            (attachment.last_write, attachment.written) =
                (Some((tags.subpass, write.stage)), Components::ALL);
        }
        done
    }
}

/// What a plain access or transition is judged by.
#[derive(Clone, Copy)]
struct Standing<'a> {
    lane: &'a LaneState,
    settled: &'a Settled,
}

impl Standing<'_> {
    #[inline(always)]
    fn allows(self, cell: &Cell, access: &Access) -> bool {
        (cell.is_marked_for(access) || self.is_safe(cell, *access, None))
            && !may_change_hands(cell, access)
    }

    #[inline(never)]
    fn spill_among_patches(self, layer: &mut Layer, access: Access) -> Option<&mut Cell> {
        let spills = access.flags.contains(Flags::SPILL);
        spills.then(|| layer.spill_if(access.tag, &|cell| self.allows(cell, &access)))?
    }

    #[inline(always)]
    fn allows_transition(self, cell: &Cell, write: &Access, first_half: &[Stamp]) -> bool {
        !may_change_hands(cell, write)
            && (first_half.first().is_some_and(|stamp| cell.is_within(stamp, write))
                || self.is_safe(cell, *write, Some(first_half)))
    }

    #[inline(never)]
    fn is_safe(self, cell: &Cell, access: Access, first_half: Option<&[Stamp]>) -> bool {
        self.lane.judge_by(self.settled, first_half).is_safe(cell, &access)
    }
}
