//! A name for a hazard that is finer than its key, and still outlives edits that move lines.
//!
//! Suppression files hold fingerprints, so what goes into one is part of the file format.

use std::collections::HashMap;

use crate::key::StableHash;
use crate::text::statement_of;
use crate::value::{Access, CommandRef, Hazard};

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
        hazard.accesses().for_each(|access| identity.site(&access.command, usize::MAX));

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
    }

    fn call(&mut self, call: &CommandRef) {
        let path = call.place().map_or("", |place| &place.file);
        self.program.text(path.rsplit(['/', '\\']).next().unwrap_or(path));
        let innermost = call.frames.first().filter(|_| call.from_stack);
        self.program.text(innermost.map_or("", |frame| bare(&frame.function)));
        if let Some(statement) = statement_of(call) {
            self.source.get_or_insert_default().text(&statement);
        }
    }
}

/// A function's name without an offset, and without the suffix of a copy that an optimizer made.
fn bare(function: &str) -> &str {
    let marks = ["+0x", " [clone ", ".llvm.", ".constprop.", ".isra.", ".part.", ".cold"];
    let end = marks.iter().filter_map(|mark| function.find(mark)).min();
    &function[..end.unwrap_or(function.len())]
}
