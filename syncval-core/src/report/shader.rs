//! The shader behind an access.

use ash::vk::ObjectType;
use syncval_spirv::footprint::{self, Descriptor, Site};

use super::Describer;
use crate::base::{Access, Flags, Kind, Target};
use crate::exec::Fault;
use crate::hazard::{Extent, Object, ResourceRange, Role, Shader, SourceLocation};
use crate::history::{Part, Trace};
use crate::in_flight::Usage;
use crate::objects::{Program, ProgramStage};

impl Describer<'_> {
    /// `None` unless a shader makes the access. Of the places in it that do, the one that touched
    /// where `fault` lies is named.
    pub(super) fn shader(&self, access: &Access, fault: Option<&Fault<'_>>) -> Option<Box<Shader>> {
        let extent = match access.role {
            Role::Descriptor { .. } | Role::Address if access.flags.contains(Flags::OBSERVED) => {
                match access.is_certain() || access.flags.contains(Flags::GAPPED) {
                    true => Extent::Exact,
                    false => Extent::Coarse,
                }
            }
            Role::Descriptor { .. } if access.kind == Kind::INPUT_READ => Extent::Given,
            Role::Descriptor { .. } | Role::Pointer(_) => self.scene.objects.assumed_extent(),
            Role::Declared(_) | Role::DescriptorBuffer(_) | Role::BottomLevel => Extent::Given,
            _ => return None,
        };
        let run = self.scene.engine.runs.find(access.tag)?;
        let mut traces = run.traces.iter().flat_map(|traces| traces.of(access));
        let at_fault = traces.clone().find(|it| fault.is_some_and(|fault| self.is_at(it, fault)));
        let site = at_fault.or_else(|| traces.next()).map(|trace| &*trace.site);
        let runs_there = |stage: &ProgramStage| stage.runs_in(access.stage);
        self.shader_in(&run.program, (access.role, Some(access.writes()), extent), site, runs_there)
    }

    /// `None` unless it is a shader's use of a descriptor.
    pub(super) fn shader_of_usage(&self, usage: &Usage) -> Option<Box<Shader>> {
        let Role::Descriptor { set, binding, element } = usage.role else { return None };
        let seen = usage.batch.footprint(usage.command?);
        let mut accesses = seen.into_iter().flat_map(|it| &it.footprint.accesses);
        let at = Descriptor::new(set, binding, element);
        let access = accesses
            .find(|it| matches!(it.target, footprint::Target::Descriptor(own, _) if own == at));
        let extent = match (access, usage.certain) {
            (Some(_), true) => Extent::Exact,
            (Some(_), false) => Extent::Coarse,
            (None, true) => Extent::Given,
            (None, false) => self.scene.objects.assumed_extent(),
        };
        let site = access.map(|access| &*access.site);
        self.shader_in(usage.program.as_ref()?, (usage.role, None, extent), site, |_| true)
    }

    /// The shader of `program` that holds `site`, or without one, that `is_wanted`.
    pub(super) fn shader_in(
        &self,
        program: &Program,
        (role, writes, extent): (Role, Option<bool>, Extent),
        site: Option<&Site>,
        is_wanted: impl Fn(&ProgramStage) -> bool,
    ) -> Option<Box<Shader>> {
        let fits = |stage: &ProgramStage| match site {
            Some(site) => stage.stage() == site.stage,
            None => is_wanted(stage),
        };
        let stage = program.maker((role, writes), fits)?;
        let mut shader = self.scene.objects.describe_shader((program, stage), role, extent);
        if let Some(Site { variable, line, .. }) = site {
            shader.variable = variable.as_deref().map(str::to_owned).or(shader.variable);
            shader.location = line.as_ref().map(|it| SourceLocation::new(&*it.file, it.line, 0));
        }
        Some(Box::new(shader))
    }

    /// What lay at a stray `address` until it was destroyed or freed, as far as that is known.
    pub(super) fn retired_buffer(&self, address: u64) -> Object {
        let known = self.scene.objects.retired.at(address).map(|it| it.change.object.clone());
        let mut object = known.unwrap_or_else(|| Object::new(ObjectType::UNKNOWN, 0, None));
        object.handle = 0;
        object
    }

    fn is_at(&self, trace: &Trace, fault: &Fault<'_>) -> bool {
        let meets = |ours: &Target, part: &Target| {
            let areas = ours.area.zip(part.area);
            ours.meets(part) && areas.is_none_or(|(a, b)| !a.rect.overlap(&b.rect).is_empty())
        };
        match (&trace.part, &fault.part) {
            (Part::Stray(addresses), _) => fault.addresses.as_ref() == Some(addresses),
            (_, None) => false,
            (Part::Bytes(bytes), Some(part)) => matches!(
                self.range(trace.access.resource, part),
                ResourceRange::Bytes(own) if bytes.first_in(&own).is_some()
            ),
            (Part::Regions(_) | Part::Sampled { .. }, Some(part)) => {
                trace.pieces(self.scene.objects).iter().flatten().any(|ours| meets(ours, part))
            }
        }
    }
}
