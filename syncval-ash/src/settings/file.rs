//! `vk_layer_settings.txt`, in which Vulkan Configurator leaves each layer's settings.

use std::path::PathBuf;
use std::{env, fs};

use super::LayerSetting;

const NAME: &str = "vk_layer_settings.txt";
/// The layer's name in small letters, less `VK_LAYER_`.
const PREFIX: &str = "syncval_checker.";

/// Ours, from the first file that is there.
pub(crate) fn read() -> Vec<LayerSetting> {
    let bytes = places().find(|path| path.is_file()).and_then(|path| fs::read(path).ok());
    parse(&String::from_utf8_lossy(&bytes.unwrap_or_default()))
}

/// The one that the user names, the Configurator's, and the working directory's.
fn places() -> impl Iterator<Item = PathBuf> {
    let path = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let named =
        path("VK_LAYER_SETTINGS_PATH").map(|it| if it.is_dir() { it.join(NAME) } else { it });
    let data = path("XDG_DATA_HOME").or_else(|| Some(path("HOME")?.join(".local/share")));
    let configurator = data.map(|data| data.join("vulkan/settings.d").join(NAME));
    named.into_iter().chain(configurator).chain([NAME.into()])
}

fn parse(text: &str) -> Vec<LayerSetting> {
    let setting = |line: &str| {
        let (key, value) = line.split('#').next()?.split_once('=')?;
        let key = key.trim().to_lowercase().strip_prefix(PREFIX)?.into();
        // The Configurator writes every key, with no value if the user gave none.
        Some((key, value.trim().to_owned())).filter(|(_, value)| !value.is_empty())
    };
    text.trim_start_matches('\u{feff}').split(['\r', '\n']).filter_map(setting).collect()
}
