//! Render pass objects: subpasses, their dependencies and their transitions.
//!
//! A subpass is a stretch of its queue's tags. A dependency's first half covers that stretch alone,
//! and its second half goes to a clock that lasts only as long as the destination subpass.

use std::sync::Arc;

use ash::vk::{self, ImageAspectFlags as Aspects};
use smallvec::SmallVec;

use super::Run;
use super::pass::{Attachment, layers_of};
use crate::clock::{Clock, Stamp, Tag, Work};
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::history::{Form, Link};
use crate::input::{CommandList, RenderPassBegin};
use crate::objects::{Image, PassDependency, Region, RenderPass, Transition, View, counted};
use crate::range_map::overlap;
use crate::report::{BadInput, Fault};
use crate::shadow::{Access, Mark, PassTags};
use crate::stage::{Kind, Scope, Stages};

const EXTERNAL: u32 = vk::SUBPASS_EXTERNAL;

#[derive(Clone, Debug, Default)]
pub struct Subpasses {
    pub object: Option<Arc<RenderPass>>,
    /// The tags of each subpass so far. The last is the present one.
    pub spans: Vec<std::ops::Range<Tag>>,
    /// The first half of each dependency whose source has ended. Kept longer, for their memory.
    first_halves: Vec<Clock>,
}

impl Subpasses {
    pub fn current(&self) -> u32 {
        self.spans.len().saturating_sub(1) as u32
    }

    /// The subpass that holds `tag`, or that the transition at `tag` leads into.
    pub fn holding(&self, tag: Tag) -> u32 {
        self.spans.partition_point(|span| span.end <= tag) as u32
    }
}

impl Run<'_> {
    pub(super) fn begin_render_pass(&mut self, begin: &RenderPassBegin, list: &CommandList) {
        let objects = self.objects;
        let framebuffer = self.known(objects.framebuffers.find(begin.framebuffer), "framebuffer");
        let object = objects.render_passes.find(begin.pass);
        self.open_pass(begin.area, framebuffer.map_or(1, |framebuffer| framebuffer.layers), object);
        let Some(object) = self.known(object, "render pass") else { return };
        let given =
            framebuffer.map(|framebuffer| &framebuffer.views[..]).filter(|views| !views.is_empty());
        for ((index, described), &view) in
            (0..).zip(&object.info.attachments).zip(given.unwrap_or(list.get(begin.views)))
        {
            let Some(id) = self.known(objects.views.id(view), "image view") else { continue };
            let Some((_, image)) = objects.view_and_image(id) else { continue };
            let attachments = &mut self.lane.pass.attachments;
            let mut is_color = true;
            for (aspect, ops) in
                [(Aspects::DEPTH, &described.main), (Aspects::STENCIL, &described.stencil)]
            {
                if !image.shape.planes(aspect).is_empty() {
                    attachments.push(Attachment::new(index, aspect, id, ops.load, ops.store));
                    is_color = false;
                }
            }
            if is_color {
                let ops = &described.main;
                attachments.push(Attachment::new(index, Aspects::COLOR, id, ops.load, ops.store));
            }
        }
        if object.info.dependencies.iter().any(|dependency| dependency.view_offset != 0) {
            self.unchecked(|| {
                "the view offsets of subpass dependencies, which are taken to link all views"
                    .to_owned()
            });
        }
        let subpasses = &mut self.lane.pass.subpasses;
        subpasses.spans.clear();
        subpasses.first_halves.resize_with(
            subpasses.first_halves.len().max(object.dependencies.len()),
            Clock::default,
        );
        if object.dependencies.iter().any(|it| it.scopes.dst.kinds.has(Kind::HOST_READ)) {
            self.lane.clock.recall(&self.engine.settled);
        }
        self.take_first_halves(object, EXTERNAL);
        self.begin_subpass(object, 0);
    }

    pub(super) fn next_subpass(&mut self) {
        let subpasses = &self.lane.pass.subpasses;
        let (Some(object), Some(_)) = (subpasses.object.clone(), self.lane.pass.tags) else {
            return;
        };
        let next = subpasses.current() + 1;
        if next as usize >= object.info.subpasses.len() {
            return self.bad_input(BadInput::Other("goes past the last subpass"));
        }
        self.end_subpass(&object);
        self.begin_subpass(&object, next);
    }

    pub(super) fn end_render_pass(&mut self) {
        let Some(object) = self.lane.pass.subpasses.object.clone() else { return };
        self.end_subpass(&object);
        self.lane.pass.subpasses.spans.push(self.tag.next()..Tag::END);
        let transitions = object.steps.last().map_or(&[][..], |last| &last.transitions);
        self.transitions(&object, transitions);
        self.second_halves(&object, EXTERNAL, transitions);
    }

    fn begin_subpass(&mut self, object: &RenderPass, subpass: u32) {
        let (plan, described) =
            (&object.steps[subpass as usize], &object.info.subpasses[subpass as usize]);
        let start = self.tag.next();
        self.lane.pass.subpasses.spans.push(start..Tag::END);
        self.lane.pass.tags = self.lane.pass.tags.map(|tags| PassTags { subpass: start, ..tags });
        self.transitions(object, &plan.transitions);
        self.second_halves(object, subpass, &plan.transitions);
        self.tag = start;

        let pass = &mut self.lane.pass;
        pass.view_mask = described.view_mask;
        pass.preserves_any = !described.preserves.is_empty();
        pass.targets.clear();
        pass.resolves.clear();
        for target in &plan.targets {
            let find = |attachment| {
                let is_it = |it: &Attachment| (it.index, it.aspect) == (attachment, target.aspect);
                pass.attachments.iter().position(is_it)
            };
            let Some(at) = find(target.attachment) else { continue };
            pass.targets.push((target.slot, at));
            if let Some(resolved) = target.resolve.and_then(find) {
                pass.resolves.push((at, resolved));
            }
            pass.attachments[at].feedback_loop |= target.feedback_loop;
        }

        self.for_each_aspect(&plan.loads, Self::load);
        if subpass == 0 {
            self.read_density_map();
        }
        self.commit_any();
        self.shared.end_sync_epoch();
    }

    fn end_subpass(&mut self, object: &RenderPass) {
        let subpass = self.lane.pass.subpasses.current();
        self.resolve();
        self.for_each_aspect(&object.steps[subpass as usize].stores, Self::store);
        self.commit_any();
        self.tag = self.tag.next();
        self.lane.pass.subpasses.spans[subpass as usize].end = self.tag;
        self.take_first_halves(object, subpass);
        self.end_subpass_clock();
    }

    fn for_each_aspect(&mut self, attachments: &[(u32, u32)], act: impl Fn(&mut Self, usize, u32)) {
        for &(index, views) in attachments {
            for at in 0..self.lane.pass.attachments.len() {
                if self.lane.pass.attachments[at].index == index {
                    act(self, at, views);
                }
            }
        }
    }

    /// The work in the first scope of a dependency whose source has ended.
    pub fn source_of(&self, dependency: &PassDependency) -> Work {
        let pass = &self.lane.pass;
        let tags = match pass.subpasses.spans.get(dependency.src as usize) {
            None => Tag::START..pass.tags.map_or(self.tag, |tags| tags.pass),
            Some(span) if dependency.doubt == Some(Doubt::ImplicitDependency) => {
                Tag::START..span.end
            }
            Some(span) => span.clone(),
        };
        Work::during(self.lane.lane, tags)
    }

    fn take_first_halves(&mut self, object: &RenderPass, src: u32) {
        for (at, dependency) in object.dependencies.iter().enumerate() {
            if dependency.src != src || dependency.is_idle {
                continue;
            }
            let (work, doubt) = (self.source_of(dependency), dependency.doubt);
            let (lane, stages) = (&mut *self.lane, dependency.scopes.src.stages);
            let half = &mut lane.pass.subpasses.first_halves[at];
            half.clear();
            half.push(Stamp { doubt, ..Stamp::first_half(work, dependency.scopes.src) });
            let chains = |stamp: &Stamp| stamp.chain.meets(stages);
            if src == EXTERNAL {
                half.gather_new(&lane.clock, doubt, chains);
            } else {
                // These are the later ones, so they imply the most.
                half.gather_new(&lane.subpass_clock, doubt, chains);
                half.gather_new(&lane.clock, doubt, |stamp| stamp.dst.stages.meets(stages));
            }
        }
    }

    fn second_halves(&mut self, object: &RenderPass, dst: u32, transitions: &[Transition]) {
        for (at, dependency) in
            object.dependencies.iter().enumerate().filter(|(_, it)| it.dst == dst)
        {
            // The looser reading excuses only transitions: no barrier chains through it.
            if dependency.doubt == Some(Doubt::ImplicitDependency) {
                continue;
            }
            let lane = &mut *self.lane;
            let clock = if dst == EXTERNAL { &mut lane.clock } else { &mut lane.subpass_clock };
            clock.join(&lane.pass.subpasses.first_halves[at], dependency.scopes.dst);
            if dependency.doubt.is_none() {
                let preceding = transitions
                    .iter()
                    .filter(|transition| transition.before.contains(&(at as u32)));
                let bits = preceding.fold(0, |bits, transition| {
                    bits | 1_u64.checked_shl(transition.attachment).unwrap_or(0)
                });
                let link = self.link_of(object, dependency, bits);
                self.engine.journal.push(link);
            }
        }
    }

    pub fn link_of(
        &mut self,
        object: &RenderPass,
        dependency: &PassDependency,
        transitions: u64,
    ) -> Link {
        let PassDependency { src, dst, index, masks, .. } = *dependency;
        let site = self.shared.sites.intern(&object.site);
        let form = Form::Subpass { index, src, dst, transitions };
        Link {
            tag: self.tag,
            site,
            lane: self.lane.lane,
            source: self.source_of(dependency),
            masks,
            form,
        }
    }

    fn transitions(&mut self, object: &RenderPass, transitions: &[Transition]) {
        let mut half = std::mem::take(&mut self.shared.first_half);
        for transition in transitions {
            let Transition { attachment: index, from, to, .. } = *transition;
            let at = self.lane.pass.attachments.iter().position(|it| it.index == index);
            let Some((view, image)) = at.and_then(|at| self.view_of(at)) else { continue };
            self.gather_before(object, transition, &mut half);
            let mark = |&(dst, doubt): &(Scope, _)| Mark {
                tag: self.tag,
                dst,
                lane: self.lane.lane,
                local: false,
                doubt,
            };
            let marks = match &transition.visible_to[..] {
                [only] => &[mark(only)][..],
                many => &many.iter().map(mark).collect::<SmallVec<[_; 2]>>(),
            };

            let role = Role::AttachmentTransition { index, from, to };
            let pass = &self.lane.pass;
            let is_plain = (image.is_plain() && !image.shape.is_3d && !self.engine.shows_uses)
                && (object.view_mask == 0 && pass.layers > 0);
            let run = match is_plain {
                true if view.is_whole && image.shape.total() == 1 => Some(0..1),
                true => {
                    let region = transitioned(transition, view, image);
                    let layers = layers_of(&region, 0..pass.layers);
                    image.shape.only_run(&Region { layers, ..region })
                }
                false => None,
            };
            let is_done =
                run.is_some_and(|run| self.transition_run(image, run, role, half.stamps(), marks));
            if !is_done {
                let write = self.access(Kind::TRANSITION, role);
                self.reach_transitioned(object, transition, (view, image), write);
                self.check(Some(&half));
                self.record(marks);
            }
        }
        self.shared.first_half = half;
    }

    /// Makes `half` all that comes before `transition`.
    fn gather_before(&self, object: &RenderPass, transition: &Transition, half: &mut Clock) {
        half.clear();
        for at in transition.after.iter().map(|&at| at as usize) {
            if self.has_ended(object.dependencies[at].src) {
                half.extend(&self.lane.pass.subpasses.first_halves[at]);
            }
        }
        // With or without a dependency, it is stageless work that `ALL_COMMANDS` holds back.
        self.lane.clock.ahead_of(Stages::TOP).for_each(|stamp| half.push(stamp));
        let work = Work::before(self.lane.lane, self.tag);
        half.push(Stamp::first_half(work, Scope::only(Stages::TOP)));
    }

    /// Automatic transitions cover the framebuffer's layers or the pass's views, whatever the
    /// render area.
    #[inline(never)]
    fn reach_transitioned(
        &mut self,
        object: &RenderPass,
        transition: &Transition,
        (view, image): (&View, &Image),
        write: Access,
    ) {
        let region = transitioned(transition, view, image);
        if image.shape.is_3d && !self.transitions_slices(image) {
            return self.reach().image(image, &Region { layers: 0..u32::MAX, ..region }, write);
        }
        self.lane.pass.view_mask = object.view_mask;
        for layers in self.lane.pass.layer_runs(object.view_mask) {
            let layers = layers_of(&region, layers);
            self.reach().image(image, &Region { layers, ..region.clone() }, write);
        }
    }

    pub fn has_ended(&self, subpass: u32) -> bool {
        subpass == EXTERNAL || subpass < self.lane.pass.subpasses.current()
    }

    /// Whether a layer range picks the slices of a 3D image that a transition covers.
    pub(super) fn transitions_slices(&self, image: &Image) -> bool {
        self.objects.device.maintenance9
            && image.info.flags.contains(vk::ImageCreateFlags::TYPE_2D_ARRAY_COMPATIBLE)
    }

    /// Reports a shader's access to an attachment that the subpass has to preserve.
    #[cold]
    pub(super) fn check_preserved(&mut self, image: &Image, region: &Region, access: Access) {
        let pass = &self.lane.pass;
        let Some(object) = &pass.subpasses.object else { return };
        let preserves = &object.info.subpasses[pass.subpasses.current() as usize].preserves;
        let preserved = (0..pass.attachments.len())
            .filter(|&at| preserves.contains(&pass.attachments[at].index));
        let touched = preserved.filter_map(|at| self.view_of(at)).any(|(view, attached)| {
            attached.id == image.id
                && region.mips.contains(&view.region.mips.start)
                && !overlap(&view.region.layers, &region.layers).is_empty()
        });
        if touched && access.is_certain() {
            let fault = Fault::new(
                HazardKind::PreservedAttachmentUsed,
                Access { resource: image.id, ..access },
                None,
            );
            let doubt = (!access.writes()).then_some(Doubt::UndefinedContents);
            self.report(Fault { doubt, fix: Some(Fix::UseAttachment), ..fault }, None);
        }
    }
}

/// The planes and the mip level that `transition` covers, and the layers of its view.
fn transitioned(transition: &Transition, view: &View, image: &Image) -> Region {
    let mut region = Region { mips: counted(view.region.mips.start, 1), ..view.region.clone() };
    if image.shape.is_depth_and_stencil() {
        region.planes =
            image.shape.planes(transition.aspects & (Aspects::DEPTH | Aspects::STENCIL));
    }
    region
}
