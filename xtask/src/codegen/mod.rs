//! `cargo xtask codegen`: writes what the Vulkan registry and ash's source already state.
//!
//! Each submodule turns its source into the text of one file. What takes judgement is in
//! [`policy`] and [`marks`]. The outputs are laid out here and marked `rustfmt::skip`, so they do not vary with
//! the toolchain.

mod aliases;
mod calls;
mod coverage;
mod formats;
mod gaps;
mod import;
mod marks;
mod methods;
mod policy;
mod registry;
mod switches;
mod sync;
mod unchecked;

use std::path::Path;

use anyhow::{Result, ensure};

use crate::workspace::{self, read, root, write};
use marks::Marks;
use registry::Registry;

const EXTRACT: &str = "xtask/registry/vk.xml";
const MARKED: &str = "vk.xml and its marks";
const HOOK_TABLE: &str = "syncval-ash/src/hooks/table.rs";

/// Remakes the extract from a whole vk.xml, and then the outputs.
pub fn import(vk_xml: &Path) -> Result<()> {
    write(&root().join(EXTRACT), import::extract(&read(vk_xml)?)?)?;
    generate()
}

pub fn generate() -> Result<()> {
    for (path, text) in stale_outputs()? {
        write(&root().join(path), text)?;
        eprintln!("wrote {path}");
    }
    Ok(())
}

pub fn check() -> Result<()> {
    let stale: Vec<_> = stale_outputs()?.into_iter().map(|(path, _)| path).collect();
    ensure!(
        stale.is_empty(),
        "run `cargo xtask codegen` to bring up to date: {}",
        stale.join(", ")
    );
    Ok(())
}

/// The files that differ from what they should be, each with its right text.
fn stale_outputs() -> Result<Vec<(&'static str, String)>> {
    let xml = read(&root().join(EXTRACT))?;
    let document = roxmltree::Document::parse(&xml)?;
    let registry = Registry::new(&document)?;
    let ash_device = read(&workspace::dependency_source("ash")?.join("device.rs"))?;
    let hook_table = read(&root().join(HOOK_TABLE))?;
    let marks_file = read(&root().join(marks::FILE))?;
    let marks = Marks::new(&registry, &marks_file, &hook_table)?;

    let rust = |source: &str, text: String| {
        format!("// Generated from {source} by `cargo xtask codegen`. Do not edit.\n\n{text}")
    };
    let mut outputs = vec![
        ("syncval-core/src/generated/call.rs", rust("vk.xml", calls::generate(&registry)?)),
        ("syncval-core/src/generated/sync.rs", rust("vk.xml", sync::generate(&registry)?)),
        (
            "syncval-core/src/input/generated/gaps.rs",
            rust(MARKED, gaps::generate(&registry, &marks)?),
        ),
        ("syncval-core/src/generated/format.rs", rust("vk.xml", formats::generate(&registry)?)),
        (
            "syncval-ash/src/generated/unchecked.rs",
            rust(MARKED, unchecked::generate(&registry, &marks)?),
        ),
        ("syncval-ash/src/generated/aliases.rs", rust("vk.xml", aliases::generate(&registry)?)),
        ("syncval-ash/src/generated/switches.rs", rust("vk.xml", switches::generate(&registry)?)),
        ("syncval-ash/src/generated/methods.rs", rust("ash", methods::generate(&ash_device)?)),
        ("docs/coverage.md", coverage::generate(&registry, &marks)?),
    ];
    outputs.retain(|(path, text)| read(&root().join(path)).ok().as_ref() != Some(text));
    Ok(outputs)
}

#[cfg(test)]
mod tests {
    #[test]
    fn generated_files_are_fresh() {
        super::check().unwrap();
    }
}
