//! The sizes of the structures that switch on a device's features.

use std::collections::BTreeMap;

use anyhow::Result;

use super::registry::{Registry, attribute};

pub fn generate(registry: &Registry) -> Result<String> {
    let mut counts = BTreeMap::new();
    for node in registry.entries("types", "type")? {
        if let Some(count) = node.attribute("switches") {
            counts.insert(attribute(node, "stype")?.parse::<i32>()?, count);
        }
    }
    let pairs = Vec::from_iter(counts.iter().map(|(tag, count)| format!("({tag}, {count}),")));
    let rows = String::from_iter(pairs.chunks(5).map(|row| format!("    {}\n", row.join(" "))));
    Ok(format!(
        "//! The structures for creating a device that hold nothing but booleans.

/// Each `sType`, in order, with the number of booleans that follow `pNext`.
#[rustfmt::skip]
pub(super) static SWITCHES: &[(i32, u8)] = &[
{rows}];
"
    ))
}
