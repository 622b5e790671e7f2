//! docs/coverage.md: which commands are checked, going by the hook table.

use std::collections::BTreeSet;
use std::fmt::Write;

use anyhow::Result;

use super::policy::{self, Need};
use super::registry::Registry;

pub fn generate(registry: &Registry, hook_table: &str) -> Result<String> {
    let hooked = hooked_calls(hook_table);
    let [mut checked, mut unchecked, mut harmless] = [const { String::new() }; 3];
    for (name, need) in policy::needs(registry)? {
        let aliases = registry.aliases.iter().filter(|(_, target)| **target == name);
        let aliases: Vec<_> = aliases.map(|(alias, _)| format!("`vk{alias}`")).collect();
        let row = format!("| `vk{name}` | {} |", aliases.join(", "));
        match need {
            Need::Nothing(reason) => writeln!(harmless, "{row} {reason} |")?,
            Need::Check if hooked.contains(name) => writeln!(checked, "{row}")?,
            Need::Check => writeln!(unchecked, "{row}")?,
        }
    }
    let [checked_count, unchecked_count, harmless_count] =
        [&checked, &unchecked, &harmless].map(|rows| rows.lines().count());
    let revision = registry.header_version()?;
    Ok(format!(
        "<!-- Generated from vk.xml and the hook table by `cargo xtask codegen`. Do not edit. -->

# Command coverage

Every action and synchronization command in revision {revision} of the Vulkan registry, with the
host, queue and binding commands that touch memory or synchronize.

| status | commands |
|---|---|
| [Checked](#checked) | {checked_count} |
| [Named as unchecked](#named-as-unchecked) | {unchecked_count} |
| [Needs no check](#needs-no-check) | {harmless_count} |

## Checked

| command | aliases |
|---|---|
{checked}
## Named as unchecked

These reach the driver unchanged. The first use of each is named in the log and in
`SyncDevice::unchecked()`.

| command | aliases |
|---|---|
{unchecked}
## Needs no check

These touch no buffer or image memory, and order none.

| command | aliases | why |
|---|---|---|
{harmless}"
    ))
}

/// The left sides of the table's `Call => hook,` lines.
fn hooked_calls(hook_table: &str) -> BTreeSet<&str> {
    hook_table.lines().filter_map(|line| Some(line.split_once("=>")?.0.trim())).collect()
}
