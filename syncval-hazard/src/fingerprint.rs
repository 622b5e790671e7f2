//! A name for a hazard that is finer than its key, and still outlives edits that move lines.
//!
//! Suppression files hold fingerprints, so what goes into one is part of the file format.

use std::collections::HashMap;

use crate::group::WITH_CALLER;
use crate::key::{StableHash, without_addresses};
use crate::text::statement_of;
use crate::value::{Access, CommandRef, Frame, Hazard, Makeup, Object, Shader};

/// Hands out the fingerprints of one device.
///
/// Hazards that agree in all that a fingerprint hangs on, but lie on other lines or resources, are
/// numbered as they come. So rules for some hazards never silence more than as many.
#[doc(hidden)]
#[derive(Debug, Default)]
pub struct Fingerprints {
    twins: HashMap<Traits, Vec<StableHash>>,
}

impl Fingerprints {
    /// `resource` tells the hazard's resource from the device's others.
    pub fn assign(&mut self, hazard: &mut Hazard, resource: u64) {
        let traits = Traits::of(hazard);
        let mut identity = StableHash::default();
        identity.number(resource);
        for access in hazard.accesses() {
            identity.site(&access.command, usize::MAX);
            let lines = access.shader.iter().flat_map(|shader| &shader.location);
            lines.for_each(|line| identity.text(&line.to_string()));
        }
        identity.instructions(hazard);

        let twins = self.twins.entry(traits).or_default();
        let number = twins.iter().position(|&twin| twin == identity).unwrap_or_else(|| {
            twins.push(identity);
            twins.len() - 1
        });
        let Traits { mut program, source } = traits;
        program.number(number as u64);
        hazard.fingerprint = match source {
            Some(source) => format!("{program}-{}", &source.to_string()[..8]),
            None => program.to_string(),
        };
    }
}

/// The two parts of a fingerprint. They are apart since a program may run without its source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Traits {
    program: StableHash,
    source: Option<StableHash>,
}

impl Traits {
    fn of(hazard: &Hazard) -> Self {
        let mut traits = Self { program: StableHash::default(), source: None };
        traits.program.text(&hazard.key);
        // A rule for a warning must not silence the error that it turns into.
        traits.program.text(&hazard.doubt.map(|doubt| format!("{doubt:?}")).unwrap_or_default());
        hazard.accesses().for_each(|access| traits.access(access));
        traits
    }

    fn access(&mut self, access: &Access) {
        self.call(&access.command);
        self.resource(&access.resource);
        access.shader.iter().for_each(|shader| self.shader(shader));
    }

    /// The key has the name of one that has a name. An image's extent often follows the window's.
    fn resource(&mut self, resource: &Object) {
        let Some(description) = resource.description.as_ref().filter(|_| resource.name.is_none())
        else {
            return;
        };
        let numbers = match description.makeup {
            Makeup::Memory { size } => [size, 0],
            Makeup::Buffer { size, usage } => [size, usage.as_raw().into()],
            Makeup::Image { format, usage, .. } => [format.as_raw() as u64, usage.as_raw().into()],
        };
        numbers.into_iter().for_each(|number| self.program.number(number));
        self.call(&description.made_by);
    }

    fn shader(&mut self, shader: &Shader) {
        for object in [&shader.pipeline].into_iter().chain(&shader.module) {
            self.program.text(&without_addresses(object.name.as_deref().unwrap_or_default()));
        }
        self.program.number(shader.stage.as_raw());
        self.program.text(&shader.entry_point);
        self.program.text(shader.variable.as_deref().unwrap_or_default());
    }

    fn call(&mut self, call: &CommandRef) {
        let path = call.place().map_or("", |place| &place.file);
        self.program.text(path.rsplit(['/', '\\']).next().unwrap_or(path));
        // A call that gives its own line has frames only if they were asked for.
        let frames = call.frames.iter().filter(|_| call.from_stack || call.location.is_none());
        for function in frames.take(WITH_CALLER).filter_map(Frame::symbol) {
            self.program.text(&bare(function));
        }
        if let Some(statement) = statement_of(call) {
            self.source.get_or_insert_default().text(&statement);
        }
    }
}

/// A function's own name: inlining may lose its path, and an optimizer may add a suffix.
fn bare(function: &str) -> String {
    let mut depth = 0_u32;
    let outside_brackets = function.chars().filter(|&c| {
        depth += u32::from("<{([".contains(c));
        let is_outside = depth == 0;
        depth = depth.saturating_sub(u32::from(">})]".contains(c)));
        is_outside
    });
    let path: String = outside_brackets.collect();
    let name = path.rsplit("::").find(|part| !part.is_empty()).unwrap_or_default();
    name.split(['.', '+', ' ']).next().unwrap_or_default().into()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_function_keeps_its_name_through_an_optimizer() {
        for function in [
            "draw",
            "draw.constprop.0",
            "app::Shadows::draw::{{closure}}",
            "<app::Pass<T> as app::Draw>::draw",
            "Shadows::draw<vk::Format>(int) [clone .cold]",
        ] {
            assert_eq!(super::bare(function), "draw");
        }
    }
}
