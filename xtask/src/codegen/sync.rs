//! The tables of stages, accesses and their valid pairs.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Result, ensure};

use super::policy;
use super::registry::{Element, Registry, child, children, entry_name, list, text_of};

/// A stage or an access type.
struct Flag<'a> {
    bit: u64,
    /// As ash spells it.
    name: String,
    /// What it stands for, if it is a group.
    members: u64,
    element: Element<'a>,
}

pub fn generate(registry: &Registry) -> Result<String> {
    let mut stages = flags(registry, "syncstage", "stage")?;
    stages.retain(|stage| !policy::META_STAGES.contains(&stage.name.as_str()));
    let accesses = flags(registry, "syncaccess", "access")?;
    let leaves: Vec<_> = stages.iter().filter(|stage| stage.members == 0).collect();
    let all_leaves: u64 = leaves.iter().map(|stage| stage.bit).sum();
    let later = logically_later(registry, &stages)?;

    let (mut stage_rows, mut stage_groups) = (String::new(), String::new());
    for Flag { bit, name, members, .. } in &stages {
        if *members != 0 {
            writeln!(stage_groups, "    ({bit:#x}, {name:?}, {:#x}),", expand(&stages, *bit))?;
            continue;
        }
        let earlier: u64 = later.iter().filter(|(_, set)| *set & bit != 0).map(|row| row.0).sum();
        let later = later.get(bit).unwrap_or(&0);
        let order = format!("earlier: {earlier:#x}, later: {later:#x}");
        writeln!(stage_rows, "    StageInfo {{ bit: {bit:#x}, {order} }}, // {name}")?;
    }

    let mut access_groups = String::new();
    let mut pairs = Vec::new();
    for access in &accesses {
        let Flag { bit, name, members, element } = access;
        // A group is listed if any member performs the access, so it says nothing about the rest.
        let supported = match child(*element, "syncsupport") {
            Ok(support) => mask(registry, support, "stage")? & all_leaves,
            Err(_) => all_leaves,
        };
        if *members != 0 {
            writeln!(access_groups, "    ({bit:#x}, {members:#x}), // {name}")?;
        }
        let performers = leaves.iter().filter(|stage| stage.bit & supported != 0);
        pairs.extend(performers.map(|stage| (*stage, access)));
    }

    pairs.retain(|(stage, access)| policy::is_kind(&stage.name, &access.name));
    pairs.sort_by_key(|(stage, access)| (stage.bit, access.bit));
    ensure!(pairs.len() <= policy::MAX_KINDS, "{} kinds do not fit the engine's set", pairs.len());
    let (mut kinds, mut indices) = (String::new(), String::new());
    for (index, (stage, access)) in pairs.iter().enumerate() {
        let name =
            format!("{}_{}", stage.name, access.name).replace("_KHR", "").replace("_EXT", "");
        let writes = access.name.contains("WRITE");
        let fields =
            format!("stage: {:#x}, access: {:#x}, writes: {writes}", stage.bit, access.bit);
        writeln!(kinds, "    KindInfo {{ {fields} }}, // {name}")?;
        writeln!(indices, "    pub const {name}: u8 = {index};")?;
    }

    Ok(format!(
        r#"//! Pipeline stages and access types, as the raw bits of synchronization2.

/// A stage that is not a group of others.
pub struct StageInfo {{
    pub bit: u64,
    /// The logically earlier stages, in any pipeline that holds this one.
    pub earlier: u64,
    /// The logically later stages, in any pipeline that holds this one.
    pub later: u64,
}}

/// An access type, and one stage that performs it.
pub struct KindInfo {{
    pub stage: u64,
    pub access: u64,
    pub writes: bool,
}}

/// The leaf stages, lowest bit first.
#[rustfmt::skip]
pub const STAGES: &[StageInfo] = &[
{stage_rows}];

/// Each group's bit, name and leaf stages.
#[rustfmt::skip]
pub const STAGE_GROUPS: &[(u64, &str, u64)] = &[
{stage_groups}];

/// Each group's bit and members.
#[rustfmt::skip]
pub const ACCESS_GROUPS: &[(u64, u64)] = &[
{access_groups}];

/// The pairs that the engine tracks, ordered by stage and then by access.
#[rustfmt::skip]
pub const KINDS: &[KindInfo] = &[
{kinds}];

/// Indices into [`KINDS`].
#[allow(dead_code)] // The engine names only some.
#[rustfmt::skip]
pub mod kind {{
{indices}}}
"#
    ))
}

/// The stages or accesses other than NONE, lowest bit first.
fn flags<'a>(registry: &Registry<'a>, tag: &'static str, key: &str) -> Result<Vec<Flag<'a>>> {
    let mut flags = Vec::new();
    for element in registry.entries("sync", tag)? {
        let full_name = entry_name(element);
        let name = full_name.split_once("_2_").map_or(full_name, |(_, rest)| rest);
        let members = match child(element, "syncequivalent") {
            Ok(equivalent) => mask(registry, equivalent, key)?,
            Err(_) => 0,
        };
        let bit = registry.value(full_name)?;
        flags.push(Flag { bit, name: name.replace("_BIT", ""), members, element });
    }
    flags.retain(|flag| flag.bit != 0);
    flags.sort_by_key(|flag| flag.bit);
    Ok(flags)
}

fn mask(registry: &Registry, element: Element, key: &str) -> Result<u64> {
    list(element, key).try_fold(0, |mask, name| Ok(mask | registry.value(name)?))
}

/// Replaces each group in `mask` with its leaves.
fn expand(stages: &[Flag], mask: u64) -> u64 {
    stages.iter().filter(|stage| stage.bit & mask != 0).fold(0, |leaves, stage| {
        leaves | if stage.members == 0 { stage.bit } else { expand(stages, stage.members) }
    })
}

/// For each leaf stage, the stages that follow it in some pipeline.
fn logically_later(registry: &Registry, stages: &[Flag]) -> Result<BTreeMap<u64, u64>> {
    let mut later = BTreeMap::new();
    for pipeline in registry.entries("sync", "syncpipeline")? {
        let steps: Vec<_> = children(pipeline, "syncpipelinestage").collect();
        // Walking backwards: all ordered stages seen so far, and that set as it was at each.
        let mut following = 0;
        let mut from = BTreeMap::new();
        for step in steps.into_iter().rev() {
            let name = text_of(step);
            let leaves = expand(stages, registry.value(&name)?);
            let mut after = following;
            if step.attribute("order") == Some("None") {
                after = step.attribute("before").map_or(0, |stage| from[stage]);
            } else {
                following |= leaves;
                from.insert(name, following);
            }
            for leaf in stages.iter().filter(|stage| stage.bit & leaves != 0) {
                *later.entry(leaf.bit).or_default() |= after;
            }
        }
    }
    Ok(later)
}
