//! The `Call` enum: a small number for each command.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::Result;

use super::policy::OWN_CALLS;
use super::registry::Registry;

pub fn generate(registry: &Registry) -> Result<String> {
    let (mut variants, mut names, mut lookup) = (String::new(), String::new(), String::new());
    let vulkan = registry.commands.keys().map(|call| (*call, format!("vk{call}")));
    for (call, name) in vulkan.chain(OWN_CALLS.map(|(call, name)| (call, name.to_owned()))) {
        writeln!(variants, "    {call},")?;
        writeln!(names, "    {name:?},")?;
    }
    let mut spellings: BTreeMap<_, _> = registry.aliases.clone();
    spellings.extend(registry.commands.keys().map(|call| (*call, *call)));
    for (name, call) in spellings {
        writeln!(lookup, "    (\"vk{name}\", Call::{call}),")?;
    }
    Ok(format!(
        r#"//! A number for each command.

/// A device-level Vulkan command, named without `vk`, or an access that the app makes in some
/// other way. A command and its aliases are one `Call`.
#[allow(missing_docs)]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u16)]
pub enum Call {{
{variants}}}

impl Call {{
    /// The name to show, such as `vkCmdCopyBuffer`.
    pub fn name(self) -> &'static str {{
        NAMES[self as usize]
    }}

    /// The Vulkan command with this name or alias, such as `vkCmdCopyBuffer2KHR`.
    pub fn from_name(name: &str) -> Option<Self> {{
        let index = BY_NAME.binary_search_by_key(&name, |entry| entry.0).ok()?;
        Some(BY_NAME[index].1)
    }}
}}

#[rustfmt::skip]
static NAMES: &[&str] = &[
{names}];

#[rustfmt::skip]
static BY_NAME: &[(&str, Call)] = &[
{lookup}];
"#
    ))
}
