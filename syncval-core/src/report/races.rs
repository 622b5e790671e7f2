//! Races between the invocations of one command.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;
use syncval_races::{Classes, Excuse, Explainer, Race, Shortfall as Short};

use super::{Describer, Reporter, Signature};
use crate::base::{ResourceId, Serial};
use crate::exec::Scene;
use crate::hazard::{
    self, Cause, Doubt, Extent, Fix, Hazard, HazardKind, Invocation, Lack, Role, Shortfall,
    SourceLocation, Storage,
};
use crate::lower::{Racer, ShaderRaces};

impl Reporter {
    /// Gives the serial of each race.
    #[cold]
    pub fn shader_races(&mut self, scene: Scene<'_>, found: &ShaderRaces) -> Vec<Serial> {
        let explainer = Explainer::new(found.decoded.log());
        let report = |(race, racers): &(Race, [Racer; 2])| {
            let (kind, doubt) = verdict(race);
            let words = identity(found, racers);
            let signature = Signature { kind, doubt, accesses: [None; 2], words };
            let describe =
                |describer: Describer<'_>| describer.shader_race(found, &explainer, race, racers);
            self.count(scene, || (signature, 0, (ResourceId::NONE, 0)), describe)
        };
        found.races.iter().filter_map(report).collect()
    }
}

fn verdict(race: &Race) -> (HazardKind, Option<Doubt>) {
    match race.excuse {
        Some(Excuse::Lockstep) => (HazardKind::ShaderLockstep, Some(Doubt::Lockstep)),
        Some(Excuse::SameValue) => (HazardKind::ShaderSameValue, Some(Doubt::SameValue)),
        Some(Excuse::NotCoherent) => (HazardKind::ShaderNotCoherent, Some(Doubt::NotCoherent)),
        _ => (HazardKind::ShaderRace, None),
    }
}

/// A pair of instructions is one hazard, whichever call runs it, on whatever resource and in either
/// order. So are the copies that a compiler makes of them, where lines show that.
fn identity(found: &ShaderRaces, racers: &[Racer; 2]) -> u64 {
    let one = |Racer { side, .. }: &Racer| {
        let mut hasher = FxHasher::default();
        (side.site, &side.variable, &side.line).hash(&mut hasher);
        side.line
            .is_none()
            .then(|| (found.decoded.program().source(), side.number))
            .hash(&mut hasher);
        hasher.finish()
    };
    one(&racers[0]).wrapping_add(one(&racers[1]))
}

fn lack(shortfall: Short, excuse: Option<Excuse>) -> Lack {
    match shortfall {
        Short::NoBarrier | Short::NoControlBarrier if excuse == Some(Excuse::Lockstep) => {
            Lack::NoSubgroupBarrier
        }
        Short::Private if excuse == Some(Excuse::NotCoherent) => Lack::NotCoherent,
        Short::NoControlBarrier => Lack::NoControlBarrier,
        Short::SubgroupBarrier => Lack::SubgroupBarrier,
        Short::NoHandOver => Lack::NoHandOver,
        Short::SharedOutput => Lack::SharedOutput,
        Short::LostUpdate => Lack::LostUpdate,
        Short::NotAtomic => Lack::NotAtomic,
        Short::AtomicScope => Lack::AtomicScope,
        Short::StorageClass => Lack::StorageClass,
        Short::MemoryScope => Lack::MemoryScope,
        Short::NoRelease => Lack::NoRelease,
        Short::NoAcquire => Lack::NoAcquire,
        Short::Relaxed => Lack::Relaxed,
        Short::Private => Lack::Private,
        Short::NotAvailable => Lack::NotAvailable,
        Short::NotVisible => Lack::NotVisible,
        _ => Lack::NoShaderBarrier,
    }
}

impl Describer<'_> {
    fn shader_race(
        &self,
        found: &ShaderRaces,
        explainer: &Explainer<'_>,
        race: &Race,
        [a, b]: &[Racer; 2],
    ) -> Hazard {
        let (shortfall, order) = explainer.explain(race);
        let (earlier, later) = if order == race.events { (a, b) } else { (b, a) };
        let storage = match later.side.site.access.map(|access| access.class) {
            Some(Classes::WORKGROUP) => Storage::Workgroup,
            Some(Classes::IMAGE) => Storage::Image,
            _ => Storage::Buffer,
        };
        let ((kind, doubt), lack) = (verdict(race), lack(shortfall, race.excuse));
        let remedy =
            (Cause::new(vec![Shortfall::InShader(lack)], None), Fix::edit_shader(lack, storage));
        let accesses = (self.racer(found, later), Some(self.racer(found, earlier)));
        Hazard::new(kind, doubt, later.range.clone(), accesses, remedy)
    }

    fn racer(&self, found: &ShaderRaces, Racer { access, side, .. }: &Racer) -> hazard::Access {
        let (mut described, stage) = (self.access(access), found.decoded.program().stage());
        let run = self.scene.engine.runs.find(access.tag);
        let made = (access.role, None, Extent::Exact);
        described.shader =
            run.and_then(|run| self.shader_in(&run.program, made, None, |it| it.stage() == stage));
        let Some(shader) = &mut described.shader else { return described };
        shader.variable = side.variable.clone().or(shader.variable.take());
        shader.location = side.line.as_ref().map(|it| SourceLocation::new(&*it.file, it.line, 0));
        let mut invocation =
            Invocation::new(side.workgroup, side.local, side.subgroup, side.number.0.into());
        invocation.atomic = side.site.access.is_some_and(|access| access.atomic_scope().is_some());
        invocation.element = side.element.clone();
        shader.invocation = Some(invocation);
        if access.role == Role::Workgroup {
            described.resource = shader.pipeline.clone();
            // No access type of Vulkan's stands for it.
            described.access = Default::default();
        }
        described
    }
}
