//! Where the Vulkan loader looks for layers, and how to add to that. `xtask` shares this file.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::Result;

/// The folders in which the loader would now look for explicit layers.
pub fn layer_folders() -> Vec<PathBuf> {
    paths_in("VK_LAYER_PATH").unwrap_or_else(|| {
        [paths_in("VK_ADD_LAYER_PATH").unwrap_or_default(), search_path("explicit_layer.d")]
            .concat()
    })
}

/// Lets `command` find the layers in `folder`, ahead of those that it would find anyway.
pub fn offer_layers(command: &mut Command, folder: PathBuf) -> Result<&mut Command> {
    // There the usual layers are in the registry, which `VK_LAYER_PATH` would hide.
    if cfg!(windows) && paths_in("VK_LAYER_PATH").is_none() {
        let folders = [folder].into_iter().chain(paths_in("VK_ADD_LAYER_PATH").unwrap_or_default());
        return Ok(command.env("VK_ADD_LAYER_PATH", env::join_paths(folders)?));
    }
    // `VK_ADD_LAYER_PATH` would be shorter, but old loaders ignore it, and so do new ones if a
    // launcher script sets `VK_LAYER_PATH`.
    let folders = [folder].into_iter().chain(layer_folders().into_iter().filter(|f| f.exists()));
    Ok(command.env("VK_LAYER_PATH", env::join_paths(folders)?))
}

/// The loader's own search path for one kind of manifest, on Linux and the BSDs.
pub fn search_path(kind: &str) -> Vec<PathBuf> {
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

/// An XDG base folder.
pub fn user_folder(variable: &str, under_home: &str) -> Option<PathBuf> {
    let chosen = env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
    chosen.or_else(|| Some(env::home_dir()?.join(under_home)))
}

/// The items of a `PATH`-like variable, if it is set and not empty.
pub fn paths_in(variable: &str) -> Option<Vec<PathBuf>> {
    let value = env::var_os(variable).filter(|value| !value.is_empty())?;
    Some(env::split_paths(&value).collect())
}
