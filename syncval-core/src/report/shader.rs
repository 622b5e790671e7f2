//! The shader behind an access.

use super::Describer;
use crate::base::{Access, Kind};
use crate::hazard::{Extent, Role, Shader};

impl Describer<'_> {
    /// `None` unless a shader makes the access.
    pub(super) fn shader(&self, access: &Access) -> Option<Shader> {
        let objects = self.scene.objects;
        let extent = match access.role {
            Role::Descriptor { .. } if access.kind == Kind::INPUT_READ => Extent::Given,
            Role::Descriptor { .. } | Role::Pointer(_) => objects.assumed_extent(),
            Role::Declared(_) | Role::DescriptorBuffer(_) | Role::BottomLevel => Extent::Given,
            _ => return None,
        };
        let program = &*self.scene.engine.runs.find(access.tag)?.program;
        let stage = program.maker((access.role, access.writes()), |it| it.runs_in(access.stage))?;
        Some(objects.describe_shader((program, stage), access.role, extent))
    }
}
