//! How near one dependency comes, on its own, to ordering two accesses.

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};
use smallvec::SmallVec;

use crate::base::{Access, Flags, Kind, Kinds, Lane, Scope, Scopes, Stages, Target};
use crate::exec::{Scene, covered_by};
use crate::hazard::{Masks, Role, Shortfall};
use crate::history::{BarrierCall, Form, Link};
use crate::input::BarrierTarget;
use crate::objects::{Transition, pass_scopes};

/// The accesses of two commands that conflict. Each may make several, in different stages.
#[derive(Clone, Debug)]
pub struct Pairs {
    /// Never empty, like `current`.
    pub prior: SmallVec<[Access; 2]>,
    pub current: SmallVec<[Access; 2]>,
    pub parts: SmallVec<[Target; 2]>,
}

impl Pairs {
    /// Whether a write has to be made available, which only a barrier on its memory can do.
    pub fn needs_memory(&self) -> bool {
        self.prior.iter().any(|prior| prior.writes() && prior.kind != Kind::SPARSE_BIND)
    }

    /// Whether the write has to be made visible to `current`, too.
    fn needs_visibility(&self, current: &Access) -> bool {
        self.needs_memory()
            && !current.kind.is_stageless()
            && current.kind != Kind::PAGE_LOOKUP
            && !current.flags.contains(Flags::SPILL)
    }

    /// The least masks that order the two.
    pub fn masks(&self) -> Masks {
        let sources = self.prior.iter().map(source_masks);
        sources
            .chain(self.current.iter().map(|current| self.destination_masks(current)))
            .fold(Masks::default(), |all, more| all | more)
    }

    fn destination_masks(&self, current: &Access) -> Masks {
        let access = if self.needs_visibility(current) { access_mask(current) } else { A::NONE };
        Masks::new(S::NONE, A::NONE, stage_mask(current), access)
    }
}

/// The narrowest stage mask that names `access` and needs no feature of its own.
fn stage_mask(access: &Access) -> S {
    match access.kind {
        Kind::MARKER => S::ALL_TRANSFER,
        kind if kind.is_stageless() => S::ALL_COMMANDS,
        _ if access.stage.flags() == S::ACCELERATION_STRUCTURE_COPY_KHR => {
            S::ACCELERATION_STRUCTURE_BUILD_KHR
        }
        _ => access.stage.flags(),
    }
}

/// The same for its access mask.
fn access_mask(access: &Access) -> A {
    if access.kind == Kind::BINDING_TABLE_READ { A::SHADER_READ } else { access.kind.access() }
}

fn source_masks(prior: &Access) -> Masks {
    Masks::new(
        stage_mask(prior),
        if prior.writes() { prior.kind.access() } else { A::NONE },
        S::NONE,
        A::NONE,
    )
}

#[derive(Clone, Debug, Default)]
pub struct Fit {
    pub shortfalls: SmallVec<[Shortfall; 4]>,
    /// The bits that its masks lack.
    pub add: Masks,
    /// The bits that the two accesses need of it.
    pub needed: Masks,
    /// True if no masks would make it do.
    pub misplaced: bool,
    /// True if it names their resource.
    pub specific: bool,
}

impl Fit {
    pub fn lacks_source(&self) -> bool {
        !(self.add.src_stages.is_empty() && self.add.src_access.is_empty())
    }

    pub fn lacks_destination(&self) -> bool {
        !(self.add.dst_stages.is_empty() && self.add.dst_access.is_empty())
    }

    pub fn faults(&self) -> u8 {
        u8::from(self.lacks_source())
            + u8::from(self.lacks_destination())
            + u8::from(self.misplaced)
    }

    pub fn note(&mut self, shortfall: Shortfall) {
        if !self.shortfalls.contains(&shortfall) {
            self.shortfalls.push(shortfall);
        }
    }

    fn misplace(&mut self, shortfall: Shortfall) {
        self.misplaced = true;
        self.note(shortfall);
    }

    /// Finds what one side lacks, given its masks and the scope that they make.
    fn side(
        &mut self,
        access: &Access,
        with_memory: bool,
        (stages, accesses): (S, A),
        scope: Scope,
        shortfalls: [Shortfall; 2],
    ) -> (S, A) {
        let runs = scope.stages.meets(access.stages());
        if runs && (!with_memory || scope.kinds.has(access.kind)) {
            return (S::NONE, A::NONE);
        }
        let stage = stage_mask(access);
        let lacks_access = with_memory && !Kinds::of(stage, accesses).has(access.kind);
        // Accesses belong to the stages that a mask names, not to those that it only implies.
        let named = Kinds::of(stages, A::MEMORY_READ | A::MEMORY_WRITE).has(access.kind);
        let lacks_stage = !runs || !named || !lacks_access;
        if lacks_stage {
            self.note(shortfalls[0]);
        }
        if lacks_access {
            self.note(shortfalls[1]);
        }
        let bits = (0..64).map(|bit| A::from_raw(1 << bit)).filter(|&bit| accesses.contains(bit));
        if with_memory && bits.into_iter().any(|bit| Kinds::of(stages, bit).iter().next().is_none())
        {
            self.note(Shortfall::InvalidPair);
        }
        (
            if lacks_stage { stage } else { S::NONE },
            if lacks_access { access_mask(access) } else { A::NONE },
        )
    }
}

fn scopes_of(link: &Link) -> Scopes {
    match link.form {
        Form::Barrier { .. } => Scopes::barrier(link.masks),
        Form::Subpass { .. } => pass_scopes(link.masks),
        Form::Semaphore(_) => Scopes::semaphore(link.masks),
    }
}

impl Pairs {
    /// `None` if the dependency has nothing to do with the two. With `own`, the later access is a
    /// transition of this very dependency, so its second half does not matter.
    pub fn fit(&self, scene: Scene<'_>, link: &Link, own: bool) -> Option<Fit> {
        let mut fit = self.placing(scene, link, own)?;
        self.fit_masks(link, own, &mut fit);
        Some(fit)
    }

    /// The part of the [fit](Self::fit) that no mask bears on.
    pub fn placing(&self, scene: Scene<'_>, link: &Link, own: bool) -> Option<Fit> {
        let (prior, current) = (&self.prior[0], &self.current[0]);
        let performed = link.performs(prior);
        let before_current =
            own || link.tag < current.tag || matches!(link.form, Form::Semaphore(_));
        let on_lane =
            link.lane == current.lane || current.lane == Lane::HOST && link.lane == prior.lane;
        if !on_lane
            || link.source.lane != prior.lane
            || !before_current
            || link.tag <= prior.tag && !performed
        {
            return None;
        }
        let mut fit = Fit::default();
        if !performed && !link.source.holds(prior.lane, prior.tag) {
            match link.form {
                Form::Barrier { by: BarrierCall::Event, .. } => {
                    fit.misplace(Shortfall::EventSetTooEarly)
                }
                Form::Barrier { by: BarrierCall::Local, .. } => {
                    fit.misplace(Shortfall::InsideRenderPass)
                }
                _ => return None,
            }
        }
        let in_reach =
            own || scene.batch.pass.tags.is_some_and(|tags| link.tag.next() >= tags.subpass);
        match link.form {
            Form::Barrier { by: BarrierCall::Local, .. } if !in_reach => {
                fit.misplace(Shortfall::InsideRenderPass)
            }
            Form::Subpass { dst, .. } if dst != vk::SUBPASS_EXTERNAL && !in_reach && !performed => {
                return None;
            }
            _ => {}
        }
        if let Form::Barrier { target, by, .. } = link.form {
            self.fit_target(scene, &target, &mut fit);
            // A transfer of ownership heeds only its own side's masks.
            let acquires =
                || scene.engine.ownership.family_of(link.lane) == Some(target.families().dst);
            if by == BarrierCall::Ownership && !(if acquires() { performed } else { own }) {
                return None;
            }
        }
        Some(fit)
    }

    fn fit_target(&self, scene: Scene<'_>, target: &BarrierTarget, fit: &mut Fit) {
        if matches!(target, BarrierTarget::Global) {
            return;
        }
        let resource = scene.objects.resource_of(target);
        fit.specific =
            [&self.prior[0], &self.current[0]].iter().any(|it| Some(it.resource) == resource);
        if self.needs_memory()
            && !covered_by(scene.objects, &scene.engine.shadow, target, &self.parts)
        {
            fit.misplace(if fit.specific {
                Shortfall::WrongRange
            } else {
                Shortfall::WrongResource
            });
        }
    }

    /// The rest of it, which hangs only on the masks and form of `link` and the sorts of the accesses.
    pub fn fit_masks(&self, link: &Link, own: bool, fit: &mut Fit) {
        let (mut masks, scopes) = (link.masks, scopes_of(link));
        if matches!(link.form, Form::Subpass { .. }) {
            for stages in [&mut masks.src_stages, &mut masks.dst_stages] {
                if stages.contains(S::ALL_COMMANDS) {
                    *stages = *stages & !S::ALL_COMMANDS | S::ALL_GRAPHICS;
                }
            }
        }
        let (src, dst) =
            ((masks.src_stages, masks.src_access), (masks.dst_stages, masks.dst_access));
        let is_semaphore = matches!(link.form, Form::Semaphore(_));
        for prior in self.prior.iter().filter(|_| !link.performs(&self.prior[0])) {
            let with_memory = prior.writes() && !prior.kind.is_stageless() && !is_semaphore;
            let names = [Shortfall::SourceStage, Shortfall::SourceAccess];
            let (stages, access) = fit.side(prior, with_memory, src, scopes.src, names);
            fit.add = fit.add | Masks::new(stages, access, S::NONE, A::NONE);
            fit.needed = fit.needed | source_masks(prior);
        }
        for current in self.current.iter().filter(|current| !own && current.kind != Kind::PRESENT) {
            let names = [Shortfall::DestinationStage, Shortfall::DestinationAccess];
            let (stages, access) = if current.kind.is_stageless() {
                let reached = scopes.dst.stages.meets(Stages::TOP);
                fit.shortfalls.extend((!reached).then_some(Shortfall::DestinationStage));
                (if reached { S::NONE } else { S::ALL_COMMANDS }, A::NONE)
            } else {
                let with_memory = self.needs_visibility(current) && !is_semaphore;
                fit.side(current, with_memory, dst, scopes.dst, names)
            };
            fit.add = fit.add | Masks::new(S::NONE, A::NONE, stages, access);
            fit.needed = fit.needed | self.destination_masks(current);
        }
    }
}

/// The dependencies that `current` belongs to, if it is a transition.
pub fn own_links(Scene { engine, batch, .. }: Scene<'_>, current: &Access) -> SmallVec<[Link; 2]> {
    match (current.role, &batch.pass.object) {
        _ if current.kind != Kind::TRANSITION => SmallVec::new(),
        (Role::AttachmentTransition { index, from, to }, Some(object)) => {
            let is_current =
                |it: &&Transition| (it.attachment, it.from, it.to) == (index, from, to);
            let after = batch.pass.transitions().iter().filter(is_current).flat_map(|it| &it.after);
            let after = after.map(|&at| &object.dependencies[at as usize]);
            let after = after.filter(|it| it.doubt.is_none() && batch.pass.has_ended(it.src));
            after.map(|dependency| batch.link_of(object, dependency, current.tag, 0)).collect()
        }
        _ => engine
            .journal
            .last()
            .filter(|link| link.performs(current))
            .copied()
            .into_iter()
            .collect(),
    }
}

/// The links since `prior` that `keep` accepts: the first few hundred and the last, in order.
pub fn links_since<'a>(
    scene: Scene<'a>,
    prior: &Access,
    keep: impl Fn(&Link) -> bool + Copy,
) -> impl Iterator<Item = &'a Link> {
    const FROM_EACH_END: usize = 256;
    let mut links = scene.engine.journal.since(prior.tag).filter(move |link| keep(link));
    let (mut taken, mut last) = (0, None::<Vec<_>>);
    std::iter::from_fn(move || {
        taken += 1;
        match taken {
            ..=FROM_EACH_END => links.next(),
            _ => {
                last.get_or_insert_with(|| links.by_ref().rev().take(FROM_EACH_END).collect()).pop()
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use smallvec::smallvec;

    use super::*;

    #[test]
    fn the_masks_for_ray_tracing_need_no_maintenance_feature() {
        let of =
            |kind: Kind| smallvec![Access { kind, stage: kind.stage(), ..Access::placeholder() }];
        let (write, read) = (Kind::STRUCTURE_COPY_WRITE, Kind::BINDING_TABLE_READ);
        let masks = Pairs { prior: of(write), current: of(read), parts: smallvec![] }.masks();
        assert_eq!(masks.src_stages, S::ACCELERATION_STRUCTURE_BUILD_KHR);
        assert_eq!(masks.dst_access, A::SHADER_READ);
        let Scopes { src, dst } = Scopes::barrier(masks);
        assert!(src.kinds.has(write) && dst.kinds.has(read));
    }
}
