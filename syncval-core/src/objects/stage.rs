//! One shader of a program, and what the app knows it by.

use std::sync::Arc;

use ash::vk::{self, Handle};
use syncval_spirv::analysis::Ops;

use super::{Objects, Program, Shader, StageKinds};
use crate::base::Stage;
use crate::hazard::{self, Extent, Object, Role};
use crate::input::{ShaderCode, ShaderStage};

#[derive(Clone, Debug)]
pub struct ProgramStage {
    pub(super) shader: Arc<Shader>,
    /// Null in a pipeline.
    object: vk::ShaderEXT,
    /// Its module, if that has a name. It is mostly destroyed long before any report.
    module: Option<Box<Object>>,
}

impl ProgramStage {
    pub(super) fn of_object(object: vk::ShaderEXT, shader: Arc<Shader>) -> Self {
        Self { shader, object, module: None }
    }

    pub fn stage(&self) -> vk::ShaderStageFlags {
        self.shader.stage
    }

    pub fn runs_in(&self, stage: Stage) -> bool {
        StageKinds::of(self.stage()).is_some_and(|kinds| kinds.load.stage() == stage)
    }

    /// Whether its code may make an access in `role` that `writes`, or does not, or either.
    fn may_make(&self, role: Role, writes: Option<bool>) -> bool {
        let Ok(analysis) = &self.shader.usage else { return false };
        let (usage, stores) = (&analysis.usage, Ops::STORE | Ops::ATOMIC_STORE);
        let fits = |ops: Ops| {
            writes.is_none_or(|writes| ops.intersects(if writes { stores } else { !stores }))
        };
        match role {
            Role::Descriptor { set, binding, .. } => (usage.descriptors.iter())
                .chain(&analysis.samplers)
                .any(|it| (it.set, it.binding) == (set, binding) && fits(it.ops)),
            Role::Pointer(offset) => {
                usage.pointers.iter().any(|it| it.push_constant_offset == offset && fits(it.ops))
            }
            _ => false,
        }
    }

    fn variable(&self, role: Role) -> Option<&str> {
        let names = &self.shader.usage.as_ref().ok()?.names;
        match role {
            Role::Descriptor { set, binding, .. } => names.of_binding(set, binding),
            Role::Pointer(offset) => names.of_push_constant(offset),
            _ => None,
        }
    }
}

impl Program {
    /// The shader that makes an access in `role`, of those that `is_wanted`. All ray tracing shaders
    /// share one pipeline stage.
    pub fn maker(
        &self,
        (role, writes): (Role, Option<bool>),
        is_wanted: impl Fn(&ProgramStage) -> bool,
    ) -> Option<&ProgramStage> {
        let mut wanted = self.stages.iter().filter(|it| is_wanted(it));
        wanted.clone().find(|it| it.may_make(role, writes)).or_else(|| wanted.next())
    }
}

impl Objects {
    pub(super) fn pipeline_stage(&mut self, given: &ShaderStage) -> ProgramStage {
        let module = match given.code {
            ShaderCode::Module(it) => Some(self.named(vk::ObjectType::SHADER_MODULE, it.as_raw())),
            ShaderCode::Inline(_) | ShaderCode::Opaque => None,
        };
        let module = module.filter(|it| it.name.is_some()).map(Box::new);
        ProgramStage { shader: self.shaders.analyse(given), object: vk::ShaderEXT::null(), module }
    }

    /// That of an access for which there is no footprint.
    pub fn assumed_extent(&self) -> Extent {
        if self.shaders_are_observed { Extent::Unobserved } else { Extent::Assumed }
    }

    /// What a report says of a `stage` of `program` that makes an access in `role`.
    pub fn describe_shader(
        &self,
        (program, stage): (&Program, &ProgramStage),
        role: Role,
        extent: Extent,
    ) -> hazard::Shader {
        // Once it is destroyed, its handle may name another.
        let (object_type, live) = if stage.object.is_null() {
            let now = self.pipelines.find(program.pipeline);
            let live = now.filter(|it| std::ptr::eq(&*it.program, program));
            (vk::ObjectType::PIPELINE, live.map(|_| program.pipeline.as_raw()))
        } else {
            let now = self.shader_objects.find(stage.object);
            let live = now.filter(|it| Arc::ptr_eq(it, &stage.shader));
            (vk::ObjectType::SHADER_EXT, live.map(|_| stage.object.as_raw()))
        };
        let pipeline = self.named(object_type, live.unwrap_or(0));
        let entry_point = stage.shader.entry_point.clone();
        let mut shader = hazard::Shader::new(pipeline, stage.stage(), entry_point, extent);
        shader.module = stage.module.as_deref().cloned();
        shader.variable = stage.variable(role).map(str::to_owned);
        shader
    }
}
