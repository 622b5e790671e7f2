//! The shader behind an access, in words.

use std::fmt::{self, Display, Formatter};

use annotate_snippets::Group;

use super::diagnostic::fact;
use super::nouns::Printable;
use crate::{Extent, Hazard, Shader};

/// ``` `particles` at step.comp:12, in the compute shader of pipeline `step` ```.
impl Display for Shader {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (self.variable.as_deref().map(Printable), &self.location) {
            (Some(variable), Some(location)) => write!(f, "`{variable}` at {location}, in ")?,
            (Some(variable), None) => write!(f, "`{variable}` in ")?,
            (None, Some(location)) => write!(f, "{location}, in ")?,
            (None, None) => {}
        }
        write!(f, "the {} shader", self.stage_name())?;
        if self.entry_point != "main" {
            write!(f, " `{}`", Printable(&self.entry_point))?;
        }
        write!(f, " of {}", self.pipeline)?;
        self.module.iter().try_for_each(|module| write!(f, ", from {module}"))
    }
}

impl Shader {
    /// Its stage in words, such as `closest hit`.
    #[doc(hidden)]
    pub fn stage_name(&self) -> String {
        let name = format!("{:?}", self.stage).to_lowercase().replace("raygen", "ray generation");
        name.trim_end_matches("_khr").trim_end_matches("_ext").replace('_', " ")
    }
}

impl Hazard {
    /// Adds a note if the verdict hangs on a range that a shader was only assumed to touch.
    pub(super) fn note_assumption<'a>(&self, group: Group<'a>) -> Group<'a> {
        let accesses = [Some(&self.current), self.prior.as_ref()].into_iter().flatten();
        let note = accesses.filter_map(|it| it.shader.as_ref()).find_map(|it| match it.extent {
            Extent::Assumed => Some("SYNCVAL_SHADERS=exact will settle what it really touches"),
            Extent::Unobserved => Some("its real accesses could not be observed"),
            Extent::Exact | Extent::Coarse | Extent::Given => None,
        });
        let assumed = |note| format!("a shader is assumed to touch all that is bound; {note}");
        group.elements(note.map(|note| fact("note", assumed(note))))
    }
}
