//! How to steer the Vulkan loader to lavapipe. Its search for layers is shared with the command.

#[path = "../../syncval/src/loader.rs"]
mod search;

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

use self::search::search_path;
pub use self::search::{layer_folders, offer_layers, paths_in};
use crate::workspace::entries;

/// The second is the name that loaders before 1.3.207 know.
const DRIVER_VARIABLES: [&str; 2] = ["VK_DRIVER_FILES", "VK_ICD_FILENAMES"];

/// True if the environment already says which driver to use.
pub fn driver_is_chosen() -> bool {
    DRIVER_VARIABLES.iter().any(|name| paths_in(name).is_some())
}

/// Lavapipe's manifests: there may be one for each architecture.
pub fn lavapipe_manifests() -> Vec<PathBuf> {
    let mut manifests: Vec<_> = search_path("icd.d").iter().flat_map(|f| entries(f)).collect();
    manifests.retain(|path| {
        path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("lvp_icd"))
    });
    manifests
}

/// Makes lavapipe the only driver that `command` sees, unless the environment has chosen one.
pub fn select_lavapipe(command: &mut Command) -> Result<&mut Command> {
    if !driver_is_chosen() {
        let manifests = env::join_paths(lavapipe_manifests())?;
        command.envs(DRIVER_VARIABLES.map(|name| (name, &manifests)));
        // With one device to choose from, Mesa's selection layer only complains of missing displays.
        command.env("NODEVICE_SELECT", "1");
    }
    Ok(command)
}
