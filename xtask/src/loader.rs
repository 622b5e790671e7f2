//! Where the Vulkan loader looks for drivers and layers, and how to steer it.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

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

/// The folders in which the loader would now look for explicit layers.
pub fn layer_folders() -> Vec<PathBuf> {
    paths_in("VK_LAYER_PATH").unwrap_or_else(|| {
        [paths_in("VK_ADD_LAYER_PATH").unwrap_or_default(), search_path("explicit_layer.d")]
            .concat()
    })
}

/// Lets `command` find the layers in `folder`, ahead of those that it would find anyway.
pub fn offer_layers(command: &mut Command, folder: PathBuf) -> Result<&mut Command> {
    // `VK_ADD_LAYER_PATH` would be shorter, but old loaders ignore it, and so do new ones if a
    // launcher script sets `VK_LAYER_PATH`.
    let folders = [folder].into_iter().chain(layer_folders().into_iter().filter(|f| f.exists()));
    Ok(command.env("VK_LAYER_PATH", env::join_paths(folders)?))
}

/// The folder in which the loader finds this user's own explicit layers.
pub fn user_layer_folder() -> Option<PathBuf> {
    Some(user_folder("XDG_DATA_HOME", ".local/share")?.join("vulkan/explicit_layer.d"))
}

/// The loader's own search path for one kind of manifest, on Linux and the BSDs.
fn search_path(kind: &str) -> Vec<PathBuf> {
    let shared = |name, default| paths_in(name).unwrap_or(env::split_paths(default).collect());
    user_folder("XDG_CONFIG_HOME", ".config")
        .into_iter()
        .chain(shared("XDG_CONFIG_DIRS", "/etc/xdg"))
        .chain(["/etc".into()])
        .chain(user_folder("XDG_DATA_HOME", ".local/share"))
        .chain(shared("XDG_DATA_DIRS", "/usr/local/share:/usr/share"))
        .map(|base| base.join("vulkan").join(kind))
        .collect()
}

fn user_folder(variable: &str, under_home: &str) -> Option<PathBuf> {
    let chosen = env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    chosen.or_else(|| Some(env::home_dir()?.join(under_home)))
}

/// The items of a `PATH`-like variable, if it is set and not empty.
pub fn paths_in(variable: &str) -> Option<Vec<PathBuf>> {
    let value = env::var_os(variable).filter(|value| !value.is_empty())?;
    Some(env::split_paths(&value).collect())
}
