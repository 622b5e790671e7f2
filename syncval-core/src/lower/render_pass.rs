//! The begin and the end of a pass, and the steps from one subpass to the next.

use ash::vk::{
    self, AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageAspectFlags as Aspects,
};

use super::pass::{Attachment, PassState, first_level};
use super::{Emitter, Op, Pass, attachments};
use crate::base::{BadInput, Kind};
use crate::hazard::Role;
use crate::input::{AttachmentSlot, CommandList, RenderPassBegin, Rendering, RenderingAttachment};
use crate::objects::{RenderPass, Transition};

pub fn begin_rendering(
    out: &mut Emitter<'_>,
    pass: &mut Pass,
    given: &Rendering,
    list: &CommandList,
) {
    let resumes = given.flags.contains(vk::RenderingFlags::RESUMING);
    if !(resumes && pass.state == PassState::Suspending) {
        pass.open(given.area, given.layers, None);
        out.op(Op::BeginPass(None));
        pass.view_mask = given.view_mask;
        list.get(given.attachments).iter().for_each(|it| attach(out, pass, it));
    }
    let suspends = given.flags.contains(vk::RenderingFlags::SUSPENDING);
    pass.state = if suspends { PassState::Suspending } else { PassState::Active };
    pass.locations.clear();
    if !resumes {
        (0..pass.attachments.len())
            .for_each(|at| attachments::load(out, pass, at, given.view_mask));
        attachments::read_density_map(out, pass);
    }
}

fn attach(out: &mut Emitter<'_>, pass: &mut Pass, given: &RenderingAttachment) {
    const NO_OPS: (Load, Store) = (Load::NONE_KHR, Store::NONE);
    let (index, aspect, ops) = match given.slot {
        AttachmentSlot::Color(index) => (index, Aspects::COLOR, (given.load, given.store)),
        AttachmentSlot::Depth => (0, Aspects::DEPTH, (given.load, given.store)),
        AttachmentSlot::Stencil => (0, Aspects::STENCIL, (given.load, given.store)),
        AttachmentSlot::ShadingRate { .. } | AttachmentSlot::DensityMap => {
            (0, Aspects::COLOR, NO_OPS)
        }
    };
    let feedback_loop = given.layout == vk::ImageLayout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
    let mut add = |handle: vk::ImageView, (load, store)| {
        let view = Some(handle).filter(|&view| view != vk::ImageView::null())?;
        let view = out.known(out.objects.views.id(view), "image view")?;
        pass.attachments.push(Attachment {
            feedback_loop,
            ..Attachment::new(index, aspect, view, load, store)
        });
        Some(pass.attachments.len() - 1)
    };
    let Some(at) = add(given.view, ops) else { return };
    let resolved = add(given.resolve_view, NO_OPS);
    pass.targets.push((given.slot, at));
    pass.resolves.extend(resolved.map(|target| (at, target)));
}

pub fn begin(out: &mut Emitter<'_>, pass: &mut Pass, begin: &RenderPassBegin, list: &CommandList) {
    let objects = out.objects;
    let framebuffer = out.known(objects.framebuffers.find(begin.framebuffer), "framebuffer");
    let object = out.known(objects.render_passes.find(begin.pass), "render pass");
    pass.open(begin.area, framebuffer.map_or(1, |framebuffer| framebuffer.layers), object);
    out.op(Op::BeginPass(object.cloned()));
    let Some(object) = object else { return };
    let views = framebuffer.map(|it| &it.views[..]).filter(|views| !views.is_empty());
    for ((index, described), &view) in
        (0..).zip(&object.info.attachments).zip(views.unwrap_or(list.get(begin.views)))
    {
        let Some(view) = out.known(objects.views.id(view), "image view") else { continue };
        let Some((_, image)) = objects.view_and_image(view) else { continue };
        let aspects = [(Aspects::DEPTH, described.main), (Aspects::STENCIL, described.stencil)];
        let mut aspects =
            aspects.into_iter().filter(|it| !image.shape.planes(it.0).is_empty()).peekable();
        let color = aspects.peek().is_none().then_some((Aspects::COLOR, described.main));
        for (aspect, ops) in aspects.chain(color) {
            pass.attachments.push(Attachment::new(index, aspect, view, ops.load, ops.store));
        }
    }
    if object.info.dependencies.iter().any(|dependency| dependency.view_offset != 0) {
        out.unchecked(
            "the view offsets of subpass dependencies, which are taken to link all views",
        );
    }
    begin_subpass(out, pass, object, 0);
}

pub fn next_subpass(out: &mut Emitter<'_>, pass: &mut Pass) {
    let Some((object, subpass)) = pass.object.clone() else { return };
    if subpass as usize + 1 >= object.info.subpasses.len() {
        return out.bad_input(BadInput::Other("goes past the last subpass"));
    }
    end_subpass(out, pass, &object, subpass);
    begin_subpass(out, pass, &object, subpass + 1);
    pass.object = Some((object, subpass + 1));
}

pub fn end(out: &mut Emitter<'_>, pass: &mut Pass) {
    if pass.state != PassState::Active {
        return;
    }
    if let Some((object, subpass)) = pass.object.clone() {
        end_subpass(out, pass, &object, subpass);
        enter(out, pass, &object, object.info.subpasses.len() as u32);
    } else {
        attachments::resolve(out, pass);
        (0..pass.attachments.len())
            .for_each(|at| attachments::store(out, pass, at, pass.view_mask));
        out.commit();
        out.op(Op::LeaveSubpass);
    }
    out.op(Op::EndPass);
    pass.close();
}

/// The transitions and dependencies that lead into `subpass`, or after the last out of the pass.
fn enter(out: &mut Emitter<'_>, pass: &mut Pass, object: &RenderPass, subpass: u32) {
    out.op(Op::EnterSubpass(subpass));
    // Automatic transitions cover the views of all subpasses.
    pass.view_mask = object.view_mask;
    for (index, planned) in object.steps[subpass as usize].transitions.iter().enumerate() {
        transition(out, pass, planned);
        let uses = out.take_uses();
        out.op(Op::Transition { index, uses });
    }
    out.op(Op::SubpassDependencies);
}

/// It covers the framebuffer's layers or the pass's views, whatever the render area.
fn transition(out: &mut Emitter<'_>, pass: &Pass, planned: &Transition) {
    let (objects, Transition { attachment: index, aspects, from, to, .. }) = (out.objects, planned);
    let attachment = pass.attachments.iter().find(|it| it.index == *index);
    let Some((view, image)) = attachment.and_then(|it| objects.view_and_image(it.view)) else {
        return;
    };
    let write = out.access(
        Kind::TRANSITION,
        Role::AttachmentTransition { index: *index, from: *from, to: *to },
    );
    for layers in pass.layer_runs(pass.view_mask) {
        let mut region = first_level(&view.region, layers);
        if image.shape.is_depth_and_stencil() {
            region.planes = image.shape.planes(*aspects & (Aspects::DEPTH | Aspects::STENCIL));
        }
        if image.shape.is_3d && !objects.transitions_slices(image) {
            region.layers = 0..u32::MAX;
            return out.reach().image(image, &region, write);
        }
        out.reach().image(image, &region, write);
    }
}

fn begin_subpass(out: &mut Emitter<'_>, pass: &mut Pass, object: &RenderPass, subpass: u32) {
    enter(out, pass, object, subpass);
    out.next_step();
    let plan = &object.steps[subpass as usize];
    pass.view_mask = object.info.subpasses[subpass as usize].view_mask;
    pass.targets.clear();
    pass.resolves.clear();
    pass.attachments.iter_mut().for_each(|attachment| attachment.last_write = None);
    for target in &plan.targets {
        let find = |attachment| {
            pass.attachments
                .iter()
                .position(|it| (it.index, it.aspect) == (attachment, target.aspect))
        };
        let Some(at) = find(target.attachment) else { continue };
        pass.targets.push((target.slot, at));
        pass.resolves.extend(target.resolve.and_then(find).map(|resolved| (at, resolved)));
        pass.attachments[at].feedback_loop |= target.feedback_loop;
    }
    for_each_aspect(out, pass, &plan.loads, attachments::load);
    if subpass == 0 {
        attachments::read_density_map(out, pass);
    }
}

fn end_subpass(out: &mut Emitter<'_>, pass: &mut Pass, object: &RenderPass, subpass: u32) {
    attachments::resolve(out, pass);
    for_each_aspect(out, pass, &object.steps[subpass as usize].stores, attachments::store);
    out.commit();
    out.next_step();
    out.op(Op::LeaveSubpass);
}

/// `attachments` gives the index of each with its views.
fn for_each_aspect(
    out: &mut Emitter<'_>,
    pass: &mut Pass,
    attachments: &[(u32, u32)],
    act: fn(&mut Emitter<'_>, &mut Pass, usize, u32),
) {
    for &(index, views) in attachments {
        for at in 0..pass.attachments.len() {
            if pass.attachments[at].index == index {
                act(out, pass, at, views);
            }
        }
    }
}
