//! What loads, draws, clears, resolves and stores do to attachments.

use ash::vk::{
    self, AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageAspectFlags as Aspects,
};

use super::draw_state::DrawState;
use super::pass::Attachment;
use super::{Emitter, Pass};
use crate::base::{Access, Components, Epoch, Flags, Kind, Order, Rect, counted};
use crate::hazard::AttachmentOp;
use crate::input::{AttachmentSlot, ClearedAttachment};
use crate::objects::Program;

pub fn load(out: &mut Emitter<'_>, pass: &mut Pass, at: usize, views: u32) {
    let attachment = &mut pass.attachments[at];
    let kind = match attachment.load {
        Load::LOAD => attachment.kind(Kind::COLOR_READ, Kind::EARLY_READ),
        Load::CLEAR | Load::DONT_CARE => {
            attachment.written = Components::ALL;
            attachment.kind(Kind::COLOR_WRITE, Kind::EARLY_WRITE)
        }
        _ => return,
    };
    let load = attachment.access(out, AttachmentOp::Load, kind, Order::Load);
    pass.touch_area(out, at, views, load);
}

pub fn read_density_map(out: &mut Emitter<'_>, pass: &Pass) {
    if let Some(&(_, at)) = pass.targets.iter().find(|it| it.0 == AttachmentSlot::DensityMap) {
        let map = &pass.attachments[at];
        let read = map.access(out, AttachmentOp::DensityMap, Kind::DENSITY_READ, Order::None);
        map.touch(out, 0..u32::MAX, None, read);
    }
}

/// Leaves out what an earlier draw did in `epoch`. Returns whether the draw's shaders, whose uses
/// have been gathered, touch any attachment.
pub fn draw(
    out: &mut Emitter<'_>,
    pass: &mut Pass,
    (program, state): (&Program, &DrawState),
    epoch: Epoch,
) -> bool {
    let (by_shaders, mut any_read_back) = (out.ops.uses.len(), false);
    for target in 0..pass.targets.len() {
        let (slot, at) = pass.targets[target];
        let Some((kinds, mask)) = state.touches(slot, program, &pass.locations) else { continue };
        let attachment = &mut pass.attachments[at];
        let (last, done, components) = attachment.drawn;
        let is_done = |(kind, done): (Option<Kind>, _)| kind.is_none() || kind == done;
        if last == epoch && kinds.into_iter().zip(done).all(is_done) && components.includes(mask) {
            continue;
        }
        let Some((view, image)) = out.objects.view_and_image(attachment.view) else { continue };
        // A draw whose shaders read the attachment leaves a read for the next draw to hit.
        let is_read_back =
            out.ops.uses[..by_shaders].iter().any(|it| it.access.resource == image.id);
        any_read_back |= is_read_back;
        attachment.drawn = (epoch, if is_read_back { [None; 2] } else { kinds }, mask);
        if let AttachmentSlot::ShadingRate { texel_width, texel_height } = slot {
            let texel = [texel_width, texel_height].map(|side| u32::from(side.max(1)));
            read_shading_rate(out, pass, at, texel, view.region.layers.len() == 1);
        } else {
            draw_to(out, pass, at, kinds, view.components_written(mask.0));
        }
    }
    any_read_back
}

/// A `single` layer serves all views.
fn read_shading_rate(out: &mut Emitter<'_>, pass: &Pass, at: usize, texel: [u32; 2], single: bool) {
    let (rate, rect) = (&pass.attachments[at], Some(pass.area.coarser(texel)));
    let read = rate.access(out, AttachmentOp::ShadingRate, Kind::SHADING_RATE_READ, Order::None);
    for layers in pass.layer_runs(pass.view_mask) {
        rate.touch(out, if single { 0..1 } else { layers }, rect, read);
    }
}

fn draw_to(
    out: &mut Emitter<'_>,
    pass: &mut Pass,
    at: usize,
    [read, write]: [Option<Kind>; 2],
    components: Components,
) {
    if components == Components::NONE {
        return;
    }
    let attachment = &mut pass.attachments[at];
    if let Some(write) = write {
        attachment.last_write = Some(write.stage());
        attachment.written.0 |= components.0;
    }
    // A write stands for the reads that follow it in raster order, which say nothing of whether it
    // has been made available.
    let is_stood_for = write.is_some() || attachment.last_write == read.map(Kind::stage);
    for kind in read.into_iter().chain(write) {
        let mut access = pass.attachments[at].access(out, AttachmentOp::Draw, kind, Order::Raster);
        access.flags.set(Flags::PROBE, is_stood_for && !kind.writes());
        pass.touch_area(out, at, pass.view_mask, Access { components, ..access });
    }
}

pub fn clear(
    out: &mut Emitter<'_>,
    pass: &mut Pass,
    cleared: &[ClearedAttachment],
    rects: &[vk::ClearRect],
) {
    for target in 0..pass.targets.len() {
        let (slot, at) = pass.targets[target];
        let is_named = |it: &ClearedAttachment| match slot {
            AttachmentSlot::Color(index) => {
                it.aspects.contains(Aspects::COLOR) && it.color_attachment == index
            }
            AttachmentSlot::Depth => it.aspects.contains(Aspects::DEPTH),
            AttachmentSlot::Stencil => it.aspects.contains(Aspects::STENCIL),
            AttachmentSlot::ShadingRate { .. } | AttachmentSlot::DensityMap => false,
        };
        if !cleared.iter().any(is_named) {
            continue;
        }
        pass.attachments[at].written = Components::ALL;
        let attachment = &pass.attachments[at];
        let kind = attachment.kind(Kind::COLOR_WRITE, Kind::LATE_WRITE);
        let write = attachment.access(out, AttachmentOp::Clear, kind, Order::Raster);
        for &vk::ClearRect { rect, base_array_layer, layer_count } in rects {
            let mut touch = |layers| attachment.touch(out, layers, Some(Rect::new(rect)), write);
            match pass.view_mask {
                0 => touch(counted(base_array_layer, layer_count)),
                views => pass.layer_runs(views).for_each(touch),
            }
        }
    }
}

/// Resolves are colour accesses even for depth and stencil. The stores come one step later.
pub fn resolve(out: &mut Emitter<'_>, pass: &Pass) {
    for &(from, to) in &pass.resolves {
        let (source, target) = (&pass.attachments[from], &pass.attachments[to]);
        let read = source.access(out, AttachmentOp::ResolveFrom, Kind::COLOR_READ, Order::Raster);
        let write = target.access(out, AttachmentOp::ResolveTo, Kind::COLOR_WRITE, Order::Raster);
        pass.touch_area(out, from, pass.view_mask, read);
        pass.touch_area(out, to, pass.view_mask, write);
        if pass.object.is_none() {
            spill(out, pass, target, pass.view_mask, write);
        }
    }
    out.commit();
    out.next_step();
}

/// `STORE_OP_NONE` acts as `DONT_CARE` on what the pass wrote.
pub fn store(out: &mut Emitter<'_>, pass: &mut Pass, at: usize, views: u32) {
    let attachment = &pass.attachments[at];
    let components = match attachment.store {
        Store::STORE | Store::DONT_CARE => Components::ALL,
        _ => attachment.written,
    };
    // A resolve of depth is a colour write, which a store would pass off as a depth write.
    let is_resolved =
        attachment.aspect != Aspects::COLOR && pass.resolves.iter().any(|it| it.1 == at);
    if components == Components::NONE || is_resolved {
        return;
    }
    let kind = attachment.kind(Kind::COLOR_WRITE, Kind::LATE_WRITE);
    let mut store =
        Access { components, ..attachment.access(out, AttachmentOp::Store, kind, Order::Store) };
    store.flags.set(Flags::UNCHANGED, attachment.written == Components::NONE);
    pass.touch_area(out, at, views, store);
    spill(out, pass, attachment, views, store);
}

/// A store or resolve may rewrite its whole subresource, and the other aspect too.
fn spill(out: &mut Emitter<'_>, pass: &Pass, attachment: &Attachment, views: u32, write: Access) {
    let Some((view, image)) = out.objects.view_and_image(attachment.view) else { return };
    if attachment.feedback_loop || write.components != Components::ALL {
        return;
    }
    let whole =
        Rect::of_size(image.shape.size_of(view.region.planes.first(), view.region.mips.start));
    let is_partial = pass.area.overlap(&whole) != whole && view.scale == [1; 2];
    let other = (Aspects::DEPTH | Aspects::STENCIL) & !attachment.aspect;
    let is_stored_too = |it: &Attachment| {
        it.aspect == other && it.view == attachment.view && it.store != Store::NONE
    };
    let is_shared = image.shape.is_depth_and_stencil()
        && !out.objects.device.separate_depth_stencil_attachment_access
        && !pass.attachments.iter().any(is_stored_too);
    let spill = write.with(Flags::POSSIBLE | Flags::SPILL);
    for aspect in
        is_partial.then_some(attachment.aspect).into_iter().chain(is_shared.then_some(other))
    {
        for layers in pass.layer_runs(views) {
            attachment.touch_aspect(out, aspect, layers, None, spill);
        }
    }
}
