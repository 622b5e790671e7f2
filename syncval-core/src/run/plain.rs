//! Short cuts for what every pass does to plain images.
//!
//! Each checks and records in one go, without gathering a use. Where anything is out of the
//! ordinary it does nothing and returns false, and its caller goes the long way.

use super::Run;
use super::ownership::may_change_hands;
use super::pass::Attachment;
use crate::clock::{Stamp, Work};
use crate::engine::Engine;
use crate::hazard::{AttachmentOp, Role};
use crate::input::BarrierTarget;
use crate::objects::Image;
use crate::shadow::{Access, Area, Cell, Components, Flags, Judge, Order, SurfaceId, Texels};
use crate::stage::{Kind, Scopes};

impl Run<'_> {
    /// A change of layout for all of an image, whose first scope needs no chain to reach the image's
    /// last use.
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
        let is_plain = |image: &&Image| image.is_plain() && image.shape.is_just(range);
        let Some(image) = self.objects.images.find(image).filter(is_plain).filter(|_| from != to)
        else {
            return false;
        };
        let role = Role::Transition { barrier: index, from, to };
        let write = Access { resource: image.id, ..self.access(Kind::TRANSITION, role) };
        let own = [Stamp::first_half(Work::before(self.lane.lane, self.tag), scopes.src)];
        let mark = self.mark_for(scopes.dst);
        let Engine { arrays, shadow, settled, .. } = &mut *self.engine;
        arrays.catch_up(image.id, self.tag, self.objects, shadow);
        let judge = self.lane.judge_by(settled, Some(&own));
        let allows = |cell: &Cell| allows(&judge, cell, &write);
        let layer = shadow.whole_image(image.surface_id());
        let cell = layer.and_then(|layer| layer.only_cell_if(&None, &write, allows));
        let Some(cell) = cell else { return false };
        cell.record(&write, &[mark], None);
        true
    }

    /// A load of the render area, in an image of one subresource.
    #[inline(always)]
    pub(super) fn plain_load(&mut self, at: usize, load: Access) -> bool {
        let pass = &self.lane.pass;
        if let Some((view, image)) = self.view_of(at)
            && (view.is_whole && view.scale == [1; 2] && pass.view_mask == 0 && pass.layers > 0)
            && image.is_plain()
            && let Some(area) = image.shape.area_of_single(pass.attachments[at].aspect, pass.area)
        {
            let texels = Texels { surface: image.surface_id(), run: 0..1, total: 1, area };
            self.lane.pass.attachments[at].plain = Some((image.id, texels));
            return self.plain_access(
                image.surface_id(),
                &area,
                &Access { resource: image.id, ..load },
            );
        }
        false
    }

    /// What a store spills beyond the render area, once [`write_again`](Self::write_again) has
    /// made the store.
    #[inline(always)]
    pub(super) fn plain_spill(&mut self, at: usize, store: Access) -> bool {
        let Attachment { plain: Some((resource, ref texels)), feedback_loop: false, view, .. } =
            self.lane.pass.attachments[at]
        else {
            return false;
        };
        if texels.area.is_none() {
            return true;
        }
        let spill = Access { resource, flags: Flags::POSSIBLE | Flags::SPILL, ..store };
        self.objects.views.get(view).is_some_and(|view| view.scale == [1; 2])
            && !self.lane.pass.troubled
            && self.plain_access(texels.surface, &None, &spill)
    }

    #[inline(never)]
    fn plain_access(&mut self, surface: SurfaceId, area: &Option<Area>, access: &Access) -> bool {
        if self.engine.shows_uses() {
            return false;
        }
        let Engine { arrays, shadow, settled, .. } = &mut *self.engine;
        if access.writes() {
            arrays.catch_up(access.resource, self.tag, self.objects, shadow);
        }
        let judge = self.lane.judge(settled, None);
        let allows = |cell: &Cell| allows(&judge, cell, access);
        let layer = shadow.whole_image(surface);
        let cell = layer.and_then(|layer| layer.only_cell_if(area, access, allows));
        let Some(cell) = cell else { return false };
        cell.record(access, &[], judge.pass);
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
        if texels.total != 1 || write.components != Components::ALL || engine.shows_uses() {
            return false;
        }
        engine.arrays.catch_up(*resource, self.tag, self.objects, &mut engine.shadow);
        let last =
            engine.shadow.whole_image(texels.surface).and_then(|it| it.only_write(&texels.area));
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

#[inline(never)]
fn allows(judge: &Judge<'_>, cell: &Cell, access: &Access) -> bool {
    judge.is_safe(cell, access) && !may_change_hands(cell, access)
}
