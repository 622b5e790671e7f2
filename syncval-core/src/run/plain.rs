//! Short cuts for what every frame does to plain images and buffers.
//!
//! Each checks and records in one go, without gathering a use. Where anything is out of the
//! ordinary it does nothing and returns false, and its caller goes the long way.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspects};

use super::Run;
use super::ownership::may_change_hands;
use super::pass::{Attachment, Pass, layers_of};
use crate::clock::{Settled, Stamp, Work};
use crate::engine::{Engine, LaneState};
use crate::hazard::{AttachmentOp, Role};
use crate::input::BarrierTarget;
use crate::objects::{Backing, Buffer, Image, Region, View, sized};
use crate::shadow::{Access, Cell, Components, Flags, Mark, Order, Target, Texels};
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
        let own = [Stamp::first_half(Work::before(self.lane.lane, self.tag), scopes.src)];
        let (role, marks) =
            (Role::Transition { barrier: index, from, to }, [self.mark_for(scopes.dst)]);
        if image.shape.is_just(range) {
            return self.transition_layer(image, 0..image.shape.total(), role, &own, &marks);
        }
        let region = self.barrier_region(image, range);
        // A barrier on depth or stencil alone also marks what has spilled into the other.
        let is_half =
            image.shape.is_depth_and_stencil() && region.planes != image.shape.all_planes();
        !is_half
            && !image.shape.is_exceeded_by(&region)
            && self.transition_region(image, &region, role, &own, &marks)
    }

    /// A change of layout for subresources of a plain image that have one past.
    #[inline(always)]
    pub(super) fn transition_layer(
        &mut self,
        image: &Image,
        run: Range<u32>,
        role: Role,
        first_half: &[Stamp],
        marks: &[Mark],
    ) -> bool {
        let write = Access { resource: image.id, ..self.access(Kind::TRANSITION, role) };
        let Engine { arrays, shadow, settled, .. } = &mut *self.engine;
        arrays.catch_up(image.id, self.tag, self.objects, shadow);
        let standing = Standing { lane: self.lane, settled };
        let allows = |cell: &Cell| standing.allows_transition(cell, &write, first_half);
        let Some(layer) = shadow.layer(&image.texels(run, None)) else { return false };
        if !layer.is_simple_and(allows) {
            return false;
        }
        let Some(cell) = layer.only_cell(&None, &write) else { return false };
        cell.record(&write, marks, None);
        true
    }

    /// The same for any part of the image, and for depth and stencil with a past each.
    #[inline(never)]
    pub(super) fn transition_region(
        &mut self,
        image: &Image,
        region: &Region,
        role: Role,
        first_half: &[Stamp],
        marks: &[Mark],
    ) -> bool {
        let Some(run) = image.shape.only_run(region) else { return false };
        if run != (0..2) || self.engine.shadow.layer(&image.texels(0..2, None)).is_some() {
            return self.transition_layer(image, run, role, first_half, marks);
        }
        let write = Access { resource: image.id, ..self.access(Kind::TRANSITION, role) };
        let Engine { arrays, shadow, settled, .. } = &mut *self.engine;
        arrays.catch_up(image.id, self.tag, self.objects, shadow);
        let standing = Standing { lane: self.lane, settled };
        let allows = |cell: &Cell| standing.allows_transition(cell, &write, first_half);
        let planes = [0..1, 1..2].map(|run| image.texels(run, None));
        if !planes.iter().all(|it| shadow.layer(it).is_some_and(|it| it.is_simple_and(allows))) {
            return false;
        }
        for plane in planes {
            shadow.record(&Target::Texels(plane), &write, marks, None);
        }
        true
    }

    /// A barrier on just the bytes of one write, whose first scope needs no chain to reach that.
    #[inline(never)]
    pub(super) fn plain_buffer_barrier(
        &mut self,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        scopes: &Scopes,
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
        let own = Stamp::first_half(Work::before(self.lane.lane, self.tag), scopes.src);
        let mark = self.mark_for(scopes.dst);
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
        let texels = match image.shape.area_of_single(aspect, pass.area) {
            Some(area) if view.is_whole => image.texels(0..1, area),
            _ => match render_area(view, image, aspect, pass) {
                Some(texels) => texels,
                None => return false,
            },
        };
        self.lane.pass.attachments[at].plain = Some((image.id, texels.clone()));
        self.plain_access(&texels, &Access { resource: image.id, ..load })
    }

    /// What a store spills in an image of one subresource, once it has [written again](Self::write_again).
    #[inline(always)]
    pub(super) fn plain_spill(&mut self, at: usize, store: Access) -> bool {
        let pass = &self.lane.pass;
        let Attachment { plain: Some((resource, ref texels)), feedback_loop: false, view, .. } =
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
        let is_scaled = self.objects.views.get(view).is_none_or(|view| view.scale != [1; 2]);
        if is_scaled || pass.troubled {
            return false;
        }
        let spill = Access { resource, flags: Flags::POSSIBLE | Flags::SPILL, ..store };
        let whole = Texels { area: None, ..texels.clone() };
        let Engine { shadow, settled, .. } = &mut *self.engine;
        let standing = Standing { lane: self.lane, settled };
        let layer = shadow.layer(&whole);
        match layer.and_then(|it| it.spill_if_base(|base| standing.allows(base, &spill))) {
            Some(cell) => cell.record(&spill, &[], self.lane.pass.tags),
            None => self.reach().texels(resource, whole, spill),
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

    #[inline(never)]
    fn plain_access(&mut self, texels: &Texels, access: &Access) -> bool {
        if self.engine.shows_uses() {
            return false;
        }
        let Engine { arrays, shadow, settled, .. } = &mut *self.engine;
        if access.writes() {
            arrays.catch_up(access.resource, self.tag, self.objects, shadow);
        }
        let standing = Standing { lane: self.lane, settled };
        let allows = |cell: &Cell| standing.allows(cell, access);
        let cell =
            shadow.layer(texels).and_then(|it| it.only_cell_if(&texels.area, access, allows));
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
            || engine.shows_uses()
            || write.order == Order::Store && self.shared.uses.has_spill()
        {
            return false;
        }
        engine.arrays.catch_up(*resource, self.tag, self.objects, &mut engine.shadow);
        let last = engine.shadow.layer(texels).and_then(|it| it.only_write(&texels.area));
        let is_own = |old: &Access| {
            old.lane == write.lane && old.tag != write.tag && tags.orders(old, &write)
        };
        let Some(last) = last.filter(|last| is_own(&last.access)) else { return false };
        last.access = Access { resource: *resource, ..write };
        last.marks.set(&[]);
        self.shared.end_epoch();
        true
    }

    /// A draw's write of an attachment, which stands for its read too.
    #[inline(always)]
    pub(super) fn draw_again(
        &mut self,
        at: usize,
        write: Option<Kind>,
        components: Components,
    ) -> bool {
        let (Some(kind), Some(tags)) = (write, self.lane.pass.tags) else { return false };
        let write = self.attachment_access(at, AttachmentOp::Draw, kind, Order::Raster);
        let done = self.write_again(at, Access { components, ..write });
        if done {
            let attachment = &mut self.lane.pass.attachments[at];
            (attachment.last_write, attachment.written) =
                (Some((tags.subpass, write.stage)), components);
        }
        done
    }
}

/// The render area of `pass` in one aspect of an attachment, if that is one run of subresources.
#[inline(never)]
fn render_area(view: &View, image: &Image, aspect: Aspects, pass: &Pass) -> Option<Texels> {
    let (mip, layers) = (view.region.mips.start, layers_of(&view.region, 0..pass.layers));
    let (run, area) =
        image.shape.in_level(view.planes_as(aspect, image), mip, layers, pass.area)?;
    Some(image.texels(run, area))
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
        !may_change_hands(cell, access)
            && (cell.is_marked_for(access) || self.is_safe(cell, access, None))
    }

    #[inline(always)]
    fn allows_transition(self, cell: &Cell, write: &Access, first_half: &[Stamp]) -> bool {
        !may_change_hands(cell, write)
            && (first_half.first().is_some_and(|stamp| cell.is_within(stamp, write))
                || self.is_safe(cell, write, Some(first_half)))
    }

    #[inline(never)]
    fn is_safe(self, cell: &Cell, access: &Access, first_half: Option<&[Stamp]>) -> bool {
        self.lane.judge_by(self.settled, first_half).is_safe(cell, access)
    }
}
