//! `cargo xtask layer`: puts a layer's library and manifest side by side, where a loader can use them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value;

use crate::workspace::{build_shared_library, read, root, target_folder, write};

/// A loader layer of this workspace.
pub struct Layer {
    pub package: &'static str,
    /// The manifest, from the top of the checkout.
    pub manifest: &'static str,
}

pub const NAME: &str = "VK_LAYER_SYNCVAL_checker";
pub const CHECKER: Layer =
    Layer { package: "syncval-layer", manifest: "syncval-layer/VkLayer_syncval.json" };

impl Layer {
    /// Builds the release library and puts it in `folder`, with its manifest.
    pub fn build_into(&self, folder: &Path) -> Result<()> {
        self.build_beside(&[], folder)
    }

    /// The same, with the dependencies' features as other packages need them.
    pub fn build_beside(&self, packages: &[&str], folder: &Path) -> Result<()> {
        let library = &build_shared_library(self.package, packages)?;
        let file_name = library.file_name().unwrap_or_default();
        let template = root().join(self.manifest);
        let mut manifest: Value = serde_json::from_str(&read(&template)?)
            .with_context(|| format!("{} is not JSON", self.manifest))?;
        manifest["layer"]["library_path"] = Path::new(".").join(file_name).to_string_lossy().into();

        replace(&folder.join(file_name), &fs::read(library)?)?;
        let path = folder.join(template.file_name().unwrap_or_default());
        replace(&path, format!("{manifest:#}\n").as_bytes())
    }
}

/// Builds the checker's layer in `target/layer`, and gives that folder.
pub fn build() -> Result<PathBuf> {
    let folder = target_folder()?.join("layer");
    CHECKER.build_into(&folder)?;
    Ok(folder)
}

pub fn announce() -> Result<()> {
    let folder = build()?;
    let folder = folder.display();
    println!("The layer is in {folder}. To use it:");
    println!("  VK_ADD_LAYER_PATH={folder} VK_INSTANCE_LAYERS={NAME} PROGRAM");
    Ok(())
}

/// Swaps in a new file. Writing over the old one would crash any program that has it loaded.
fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    let fresh = path.with_extension(format!("{}.tmp", std::process::id()));
    write(&fresh, contents)?;
    fs::rename(&fresh, path).with_context(|| format!("cannot write {}", path.display()))
}
