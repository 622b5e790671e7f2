//! The order inside a render pass: its subpasses, their dependencies and their transitions.
//!
//! A subpass is a stretch of its queue's tags. A dependency's first half covers that stretch alone,
//! and its second half goes to a clock that lasts only as long as the destination subpass.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::SUBPASS_EXTERNAL as EXTERNAL;
use smallvec::SmallVec;

use super::{BatchContext, Exec};
use crate::base::{Kind, PassTags, Scope, SiteId, Stages, Step, Tag, Use};
use crate::hazard::Doubt;
use crate::history::{Form, Journal, Link};
use crate::objects::{PassDependency, RenderPass, Transition};
use crate::order::{Clock, Settled, Stamp, Work};
use crate::shadow::Mark;

/// It stays in place between passes, for its memory.
#[derive(Clone, Debug, Default)]
pub struct PassOrder {
    /// `None` outside a pass.
    pub tags: Option<PassTags>,
    pub begun_by: SiteId,
    /// That of the latest pass. `None` for dynamic rendering.
    pub object: Option<Arc<RenderPass>>,
    /// It has drawn a report.
    pub troubled: bool,
    /// The tags of each subpass so far. The last is the present one.
    spans: Vec<Range<Tag>>,
    /// The first half of each dependency whose source has ended.
    first_halves: Vec<Clock>,
}

impl PassOrder {
    pub fn subpass(&self) -> u32 {
        self.spans.len().saturating_sub(1) as u32
    }

    /// The subpass that holds `tag`, or that the transition at `tag` leads into.
    pub fn subpass_of(&self, tag: Tag) -> u32 {
        self.spans.partition_point(|span| span.end <= tag) as u32
    }

    pub fn has_ended(&self, subpass: u32) -> bool {
        subpass == EXTERNAL || subpass < self.subpass()
    }

    /// Those that lead into the present subpass.
    pub fn transitions(&self) -> &[Transition] {
        let step = self.object.as_ref().and_then(|it| it.steps.get(self.subpass() as usize));
        step.map_or(&[], |step| &step.transitions)
    }

    /// Whether `tag` is in an earlier subpass from which no dependencies lead to this one.
    pub(super) fn is_in_unlinked_subpass(&self, tag: Tag) -> bool {
        let (Some(object), Some(tags)) = (&self.object, self.tags) else { return false };
        let (from, to) = (self.subpass_of(tag), self.subpass());
        tag >= tags.pass
            && (to as usize) < object.info.subpasses.len()
            && from < to
            && !object.links(from, to)
    }

    /// The tags in the first scope of a dependency whose source has ended.
    fn source_of(&self, dependency: &PassDependency) -> Range<Tag> {
        match self.spans.get(dependency.src as usize) {
            None => Tag::START..self.tags.map_or(Tag::START, |tags| tags.pass),
            Some(span) if dependency.doubt == Some(Doubt::ImplicitDependency) => {
                Tag::START..span.end
            }
            Some(span) => span.clone(),
        }
    }
}

impl BatchContext {
    pub(super) fn begin_pass(
        &mut self,
        step: Step,
        object: &Option<Arc<RenderPass>>,
        settled: &Settled,
    ) {
        self.subpass_clock.clear();
        let pass = &mut self.pass;
        pass.tags = Some(PassTags { pass: step.tag, subpass: step.tag });
        (pass.begun_by, pass.troubled) = (step.site, false);
        pass.object.clone_from(object);
        pass.spans.clear();
        let Some(object) = object else { return };
        pass.first_halves
            .resize_with(pass.first_halves.len().max(object.dependencies.len()), Clock::default);
        if object.dependencies.iter().any(|it| it.scopes.dst.kinds.has(Kind::HOST_READ)) {
            self.clock.recall(settled);
        }
        self.take_first_halves(EXTERNAL);
    }

    /// The subpass starts after `tag`, at which its transitions run.
    pub(super) fn enter_subpass(&mut self, subpass: u32, tag: Tag) {
        let pass = &mut self.pass;
        pass.spans.push(tag.next()..Tag::END);
        if pass.object.as_ref().is_some_and(|it| (subpass as usize) < it.info.subpasses.len()) {
            pass.tags = pass.tags.map(|tags| PassTags { subpass: tag.next(), ..tags });
        }
    }

    pub(super) fn leave_subpass(&mut self, tag: Tag) {
        if let Some(span) = self.pass.spans.last_mut() {
            span.end = tag;
            self.take_first_halves(self.pass.subpass());
        }
        self.clock.join_ended(&self.subpass_clock);
        self.subpass_clock.clear();
    }

    fn take_first_halves(&mut self, src: u32) {
        let dependencies = self.pass.object.iter().flat_map(|object| &object.dependencies);
        for (at, dependency) in
            dependencies.enumerate().filter(|(_, it)| it.src == src && !it.is_idle)
        {
            let work = Work::during(self.lane, self.pass.source_of(dependency));
            let (doubt, stages) = (dependency.doubt, dependency.scopes.src.stages);
            let half = &mut self.pass.first_halves[at];
            half.clear();
            half.push(Stamp { doubt, ..Stamp::first_half(work, dependency.scopes.src) });
            let chains = |stamp: &Stamp| stamp.chain.meets(stages);
            if src != EXTERNAL {
                // These are the later ones, so they imply the most.
                half.gather_new(&self.subpass_clock, doubt, chains);
            }
            if work.from == Tag::START {
                half.gather_new(&self.clock, doubt, chains);
            } else {
                // A subpass holds no earlier barrier's stageless work, so a chain needs a real stage.
                let stages = stages.without(Stages::BOTTOM);
                half.gather_new(&self.clock, doubt, |stamp| stamp.dst.stages.meets(stages));
            }
        }
    }

    /// The second halves, at `tag`, of the dependencies that lead into the present subpass.
    pub(super) fn join_dependencies(&mut self, tag: Tag, journal: &mut Journal) {
        let Some(object) = &self.pass.object else { return };
        let dst =
            Some(self.pass.subpass()).filter(|&it| (it as usize) < object.info.subpasses.len());
        for (at, dependency) in (0..).zip(&object.dependencies) {
            // The looser reading excuses only transitions: no barrier chains through it.
            if dependency.dst != dst.unwrap_or(EXTERNAL)
                || dependency.doubt == Some(Doubt::ImplicitDependency)
            {
                continue;
            }
            let clock = if dst.is_some() { &mut self.subpass_clock } else { &mut self.clock };
            clock.join(&self.pass.first_halves[at as usize], dependency.scopes.dst);
            if dependency.doubt.is_none() {
                let preceding = self.pass.transitions().iter().filter(|it| it.before.contains(&at));
                let bits = preceding
                    .fold(0, |bits, it| bits | 1_u64.checked_shl(it.attachment).unwrap_or(0));
                journal.push(self.link_of(object, dependency, tag, bits));
            }
        }
    }

    pub fn link_of(
        &self,
        object: &RenderPass,
        dependency: &PassDependency,
        tag: Tag,
        transitions: u64,
    ) -> Link {
        let PassDependency { src, dst, index, masks, .. } = *dependency;
        let source = Work::during(self.lane, self.pass.source_of(dependency));
        let form = Form::Subpass { index, src, dst, transitions };
        Link { tag, site: object.site, lane: self.lane, source, masks, form }
    }

    /// Makes `half` all that comes before the `transition` at `tag`.
    fn gather_before(&self, transition: &Transition, tag: Tag, half: &mut Clock) {
        half.clear();
        let dependencies = self.pass.object.as_ref().map_or(&[][..], |object| &object.dependencies);
        for at in transition.after.iter().map(|&at| at as usize) {
            if self.pass.has_ended(dependencies[at].src) {
                half.extend(&self.pass.first_halves[at]);
            }
        }
        // With or without a dependency, it is stageless work that `ALL_COMMANDS` holds back.
        self.clock.ahead_of(Stages::TOP).for_each(|stamp| half.push(stamp));
        half.push(Stamp::first_half(Work::before(self.lane, tag), Scope::only(Stages::TOP)));
    }
}

impl Exec<'_> {
    /// Runs the automatic transition at `index` of those that lead into the present subpass.
    pub(super) fn transition(&mut self, index: usize, uses: &mut [Use]) {
        let (Step { tag, lane, .. }, Some(transition)) =
            (self.step, self.batch.pass.transitions().get(index))
        else {
            return;
        };
        let mut half = std::mem::take(&mut self.engine.scratch.first_half);
        self.batch.gather_before(transition, tag, &mut half);
        let marks = transition.visible_to.iter().map(|&(dst, doubt)| Mark {
            tag,
            dst,
            lane,
            local: false,
            doubt,
        });
        self.run_stageless(uses, &half, &marks.collect::<SmallVec<[_; 2]>>());
        self.engine.scratch.first_half = half;
    }
}
