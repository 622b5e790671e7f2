//! Short cuts for loads, draws and stores.

use ash::vk::ImageAspectFlags as Aspects;

use super::Standing;
use crate::engine::Engine;
use crate::hazard::AttachmentOp;
use crate::objects::{Image, ResourceId};
use crate::run::Run;
use crate::run::ownership::may_change_hands;
use crate::run::pass::{Attachment, layers_of};
use crate::shadow::{Access, Components, Flags, Layer, Order, Texels};
use crate::stage::Kind;

impl Run<'_> {
    /// The render area of an attachment, if that is one run of subresources of a plain image.
    #[inline(always)]
    pub(in crate::run) fn plain_area(&self, at: usize) -> Option<(ResourceId, Texels)> {
        let (pass, (view, image)) = (&self.lane.pass, self.view_of(at)?);
        if view.scale != [1; 2] || pass.view_mask != 0 || pass.layers == 0 || !image.is_plain() {
            return None;
        }
        let (shape, aspect) = (&image.shape, pass.attachments[at].aspect);
        let (run, area) = if view.is_whole && shape.is_single(aspect) {
            (0..1, shape.area_in_first(pass.area)?)
        } else {
            let (mip, layers) = (view.region.mips.start, layers_of(&view.region, 0..pass.layers));
            shape.in_level(view.planes_as(aspect, image), mip, layers, pass.area)?
        };
        Some((image.id, image.texels(run, area)))
    }

    /// A clear of the render area, where all there is is one write that a barrier has marked for it.
    #[inline(always)]
    pub(in crate::run) fn load_after_barrier(
        &mut self,
        at: usize,
        kind: Kind,
        (resource, texels): (ResourceId, Texels),
    ) -> bool {
        let load = Access {
            resource,
            ..self.attachment_access(at, AttachmentOp::Load, kind, Order::Load)
        };
        let Engine { arrays, shadow, shows_uses: false, .. } = &mut *self.engine else {
            return false;
        };
        if !load.writes() {
            return false;
        }
        arrays.catch_up(resource, self.tag, self.objects, shadow);
        let Some(layer) = shadow.layer(&texels) else { return false };
        let Some(cell) = layer.sole_cell() else { return false };
        let is_done = (cell.is_marked_for(&load) && !may_change_hands(cell, &load))
            && match texels.area {
                None => layer.replace_write(&load, &[]),
                Some(area) => layer.write_first_patch(area, &load),
            };
        if is_done {
            self.shared.end_epoch();
        }
        is_done
    }

    /// Any other load of the render area.
    pub(in crate::run) fn plain_load(&mut self, at: usize, load: Access) -> bool {
        let Some((resource, texels)) = self.lane.pass.attachments[at].plain.clone() else {
            return false;
        };
        self.plain_access(&texels, &Access { resource, ..load })
    }

    /// What a store spills in an image of one subresource, once it has [written again](Self::write_again).
    #[inline(always)]
    pub(in crate::run) fn plain_spill(&mut self, at: usize, store: Access) -> bool {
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
        let Some((base, cell)) = self.engine.shadow.layer(&whole).and_then(Layer::base_and_spill)
        else {
            return false;
        };
        base.is_marked_for(&spill) && !may_change_hands(base, &spill) && cell.write_first(&spill)
    }

    /// What a store spills into `aspect` of any plain image.
    pub(in crate::run) fn plain_spill_into(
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
            false if access.flags.contains(Flags::SPILL) => {
                layer.spill_if(access.tag, &|cell| standing.allows(cell, access))
            }
            false => None,
        };
        let Some(cell) = cell else { return false };
        cell.record(access, &[], self.lane.pass.tags);
        self.shared.end_epoch();
        true
    }

    /// Makes a write of the render area at once, if all that it follows is the pass's own last write
    /// there, as is usual. Nothing else in the step may touch the image but its attachments.
    #[inline(always)]
    pub(in crate::run) fn write_again(&mut self, at: usize, write: Access) -> bool {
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
    pub(in crate::run) fn draw_again(&mut self, at: usize, write: Option<Kind>, mask: u8) -> bool {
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
