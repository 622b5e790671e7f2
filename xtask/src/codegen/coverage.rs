//! docs/coverage.md: the mark of each command and structure.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::Result;

use super::marks::{Mark, Marks, grouped};
use super::registry::Registry;

/// The three sections for commands, or for structures.
#[derive(Default)]
struct Sections {
    texts: [String; 3],
    counts: [usize; 3],
}

pub fn generate(registry: &Registry, marks: &Marks) -> Result<String> {
    let commands = sections(&marks.commands, "vk")?;
    let structures = sections(&marks.structures, "")?;
    let [modelled, unchecked, harmless] =
        [0, 1, 2].map(|at| format!("{} | {}", commands.counts[at], structures.counts[at]));
    let [modelled_commands, unchecked_commands, harmless_commands] = commands.texts;
    let [modelled_structures, unchecked_structures, harmless_structures] = structures.texts;
    let revision = registry.header_version()?;
    Ok(format!(
        "<!-- Generated from vk.xml, its marks and the hook table by `cargo xtask codegen`. Do not edit. -->

# Coverage

Every device command in revision {revision} of the Vulkan registry, and every structure that can extend
one that syncval reads. A name stands for its aliases too.

| mark | commands | structures |
|---|---|---|
| [Modelled](#modelled) | {modelled} |
| [Unchecked](#unchecked) | {unchecked} |
| [Harmless](#harmless) | {harmless} |

## Unchecked

These reach the driver unchanged. The first use of each is named, with what can be missed, in the log and
in `SyncDevice::unchecked()`. So is a `vkCmd*` command or a chained structure that is newer than this
revision. A structure whose fields ask for nothing, such as a group of one device, is not named.

Bound state that one may have changed is forgotten, so that it causes no false error: commands go unchecked
in that respect until it is bound again.

| commands | consequence | state forgotten |
|---|---|---|
{unchecked_commands}
| structures | consequence | state forgotten |
|---|---|---|
{unchecked_structures}
## Modelled

### Commands

{modelled_commands}
### Structures

{modelled_structures}
## Harmless

These cannot change a verdict.

| why | commands |
|---|---|
{harmless_commands}
| why | structures |
|---|---|
{harmless_structures}"
    ))
}

fn sections<'a>(marks: &BTreeMap<&'a str, Mark<'a>>, prefix: &str) -> Result<Sections> {
    let Sections { mut texts, mut counts } = Sections::default();
    for (mark, names) in grouped(marks) {
        let names: Vec<_> = names.iter().map(|name| format!("`{prefix}{name}`")).collect();
        let (at, text) = match mark {
            Mark::Modelled => (0, names.join(",\n")),
            Mark::Unchecked { missed, forgets } => {
                (1, format!("| {} | {missed} | {} |", names.join(", "), forgets.join(", ")))
            }
            Mark::Harmless(why) => (2, format!("| {why} | {} |", names.join(", "))),
        };
        writeln!(texts[at], "{text}")?;
        counts[at] += names.len();
    }
    Ok(Sections { texts, counts })
}
