//! Which extensions give each name of a command that has several.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::Result;

use super::registry::{Registry, list};

pub fn generate(registry: &Registry) -> Result<String> {
    let names: BTreeSet<_> = registry.aliases.iter().flat_map(|(a, b)| [*a, *b]).collect();
    let mut rows = String::new();
    for name in names {
        let extensions: Vec<_> =
            list(registry.spelling(name)?, "extensions").map(|it| format!("c{it:?}")).collect();
        if !extensions.is_empty() {
            writeln!(rows, "    (c\"vk{name}\", &[{}]),", extensions.join(", "))?;
        }
    }
    Ok(format!(
        "//! The names that extensions give to commands which have several.

use std::ffi::CStr;

/// Each name, in order, with the extensions that give it.
#[rustfmt::skip]
pub(super) static EXTENSION_NAMES: &[(&CStr, &[&CStr])] = &[
{rows}];
"
    ))
}
