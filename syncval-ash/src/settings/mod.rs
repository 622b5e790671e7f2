//! Settings by name, from the environment, `VK_EXT_layer_settings` and the layers' file.

pub(crate) mod file;

use std::ffi::{CStr, OsStr, OsString, c_char};

use ash::vk;
use syncval_core::Options;

use crate::backtraces::Tracing;
use crate::raw::{all_chained, array, c_str};
use crate::{Config, Mode, Shaders, report};

const LAYER: &CStr = c"VK_LAYER_SYNCVAL_checker";
const KHRONOS_LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

/// Each is also an environment variable, in capitals after `SYNCVAL_`.
const KEYS: [&str; 11] = [
    "mode",
    "shaders",
    "lines",
    "repeats",
    "backtrace",
    "watch_memory",
    "advice",
    "report",
    "suppress",
    "warnings_as_errors",
    "stderr",
];

/// These are honoured under the Khronos layer's name too, with `syncval_` in front.
const KHRONOS_KEYS: [&str; 2] = ["submit_time_validation", "shader_accesses_heuristic"];

/// A key and its value.
pub(crate) type LayerSetting = (String, String);

/// Everything that can be set for a device.
#[derive(Debug)]
pub(crate) struct Settings {
    pub(crate) config: Config,
    submit_time: bool,
    shader_accesses: bool,
    /// Print reports even if a messenger or a callback takes them.
    pub(crate) stderr: bool,
    /// One message for each value that made no sense and was ignored.
    pub(crate) problems: Vec<String>,
}

impl Settings {
    pub(crate) fn new(config: Config) -> Self {
        Self {
            config,
            submit_time: true,
            shader_accesses: true,
            stderr: false,
            problems: Vec::new(),
        }
    }

    pub(crate) fn with_layer_settings(mut self, settings: &[LayerSetting]) -> Self {
        for (key, value) in settings {
            self.set(&format!("the layer setting `{key}`"), &plain_key(key), value.as_ref());
        }
        self
    }

    pub(crate) fn with_environment(mut self, read: impl Fn(&str) -> Option<OsString>) -> Self {
        for key in KEYS {
            let variable = format!("SYNCVAL_{}", key.to_uppercase());
            if let Some(value) = read(&variable).filter(|value| !value.is_empty()) {
                self.set(&variable, key, &value);
            }
        }
        self
    }

    pub(crate) fn options(&self) -> Options {
        let mut options = Options::default();
        options.repeats = self.config.repeats;
        options.watch_memory = self.config.watch_memory;
        options.advice = self.config.advice;
        options.timeline = report::wants_timeline(&self.config);
        options.submit_time = self.submit_time;
        options.shader_accesses = self.shader_accesses;
        let tracing = Tracing::of(&self.config);
        (options.frames, options.line) = (tracing.frames(), tracing.line());
        options
    }

    fn set(&mut self, place: &str, key: &str, value: &OsStr) {
        let word = value.to_string_lossy().trim().to_lowercase();
        let path = (!value.is_empty()).then(|| value.into());
        let config = &mut self.config;
        let outcome = match key {
            "mode" => parse_mode(&word).map(|mode| config.mode = mode),
            "shaders" => parse_shaders(&word).map(|shaders| config.shaders = shaders),
            "report" => return config.report = path,
            "suppress" => return config.suppress = path,
            _ => match self.switch(key) {
                Some(switch) => parse_switch(&word).map(|on| *switch = on),
                None => {
                    let keys = KEYS.join(", ");
                    return self.problems.push(format!("{place} is unknown; there are: {keys}"));
                }
            },
        };
        if let Err(accepted) = outcome {
            self.problems.push(format!("{place} is {value:?}, which is ignored; use {accepted}"));
        }
    }

    fn switch(&mut self, key: &str) -> Option<&mut bool> {
        Some(match key {
            "lines" => &mut self.config.lines,
            "repeats" => &mut self.config.repeats,
            "backtrace" => &mut self.config.backtrace,
            "watch_memory" => &mut self.config.watch_memory,
            "advice" => &mut self.config.advice,
            "warnings_as_errors" => &mut self.config.warnings_as_errors,
            "stderr" => &mut self.stderr,
            "submit_time_validation" => &mut self.submit_time,
            "shader_accesses_heuristic" => &mut self.shader_accesses,
            _ => return None,
        })
    }
}

fn plain_key(key: &str) -> String {
    let key = key.to_lowercase();
    key.strip_prefix("syncval_").unwrap_or(&key).into()
}

fn parse_mode(word: &str) -> Result<Mode, &'static str> {
    match word {
        "background" => Ok(Mode::Background),
        "blocking" => Ok(Mode::Blocking),
        _ => Err("`background` or `blocking`"),
    }
}

fn parse_shaders(word: &str) -> Result<Shaders, &'static str> {
    match word {
        "assumed" => Ok(Shaders::Assumed),
        "exact" => Ok(Shaders::Exact),
        "races" => Ok(Shaders::Races),
        _ => Err("`assumed`, `exact` or `races`"),
    }
}

fn parse_switch(word: &str) -> Result<bool, &'static str> {
    match word {
        "1" | "true" | "on" | "yes" => Ok(true),
        "0" | "false" | "off" | "no" => Ok(false),
        _ => Err("1, true, on or yes, or else 0, false, off or no"),
    }
}

/// The settings in an instance's create info that are meant for this checker.
///
/// # Safety
///
/// `info` is valid.
pub(crate) unsafe fn layer_settings(info: &vk::InstanceCreateInfo<'_>) -> Vec<LayerSetting> {
    // SAFETY: the caller's promise.
    unsafe {
        all_chained::<vk::LayerSettingsCreateInfoEXT<'_>>(info.p_next)
            .flat_map(|info| array(info.p_settings, info.setting_count))
            .filter_map(|setting| {
                let layer = c_str(setting.p_layer_name);
                let key = c_str(setting.p_setting_name).to_string_lossy();
                let shared = layer == KHRONOS_LAYER && KHRONOS_KEYS.contains(&&*plain_key(&key));
                (layer == LAYER || shared).then(|| Some((key.into(), first_value(setting)?)))?
            })
            .collect()
    }
}

unsafe fn first_value(setting: &vk::LayerSettingEXT<'_>) -> Option<String> {
    use vk::LayerSettingTypeEXT as Type;
    let value = setting.p_values;
    if value.is_null() || setting.value_count == 0 {
        return None;
    }
    // SAFETY: there is a value, and it is of the type that the setting states.
    Some(unsafe {
        match setting.ty {
            Type::BOOL32 => (*value.cast::<vk::Bool32>() != vk::FALSE).to_string(),
            Type::INT32 | Type::UINT32 => (*value.cast::<i32>()).to_string(),
            Type::INT64 | Type::UINT64 => (*value.cast::<i64>()).to_string(),
            Type::FLOAT32 => (*value.cast::<f32>()).to_string(),
            Type::FLOAT64 => (*value.cast::<f64>()).to_string(),
            Type::STRING => c_str(*value.cast::<*const c_char>()).to_string_lossy().into(),
            _ => return None,
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn from_environment(config: Config, variables: &[(&str, &str)]) -> Settings {
        Settings::new(config).with_environment(|name| {
            variables.iter().find(|(key, _)| *key == name).map(|(_, value)| value.into())
        })
    }

    #[test]
    fn the_environment_overrides_the_config_in_any_letter_case() {
        let variables = [
            ("SYNCVAL_MODE", " Blocking"),
            ("SYNCVAL_REPEATS", "OFF"),
            ("SYNCVAL_ADVICE", ""),
            ("SYNCVAL_REPORT", "Out.json"),
        ];
        let Settings { config, problems, .. } =
            from_environment(Config::default().repeats(true).advice(true), &variables);
        assert_eq!((config.mode, config.repeats, config.advice), (Mode::Blocking, false, true));
        assert_eq!(config.report, Some("Out.json".into()));
        assert_eq!(problems, [""; 0]);
    }

    #[test]
    fn an_unknown_value_is_named_and_changes_nothing() {
        let config = Config::default().mode(Mode::Blocking);
        let settings = from_environment(config, &[("SYNCVAL_MODE", "fast")]);
        assert_eq!(settings.config.mode, Mode::Blocking);
        let expected =
            r#"SYNCVAL_MODE is "fast", which is ignored; use `background` or `blocking`"#;
        assert_eq!(settings.problems, [expected]);
    }

    #[test]
    fn only_two_keys_are_taken_from_the_khronos_layer() {
        let values = [vk::FALSE, vk::TRUE];
        let setting = |layer, key, on: bool| vk::LayerSettingEXT {
            value_count: 1,
            p_values: std::ptr::from_ref(&values[usize::from(on)]).cast(),
            ..vk::LayerSettingEXT::default().layer_name(layer).setting_name(key)
        };
        let settings = [
            setting(KHRONOS_LAYER, c"syncval_submit_time_validation", false),
            setting(KHRONOS_LAYER, c"advice", true),
            setting(LAYER, c"syncval_repeats", true),
            setting(LAYER, c"colour", true),
        ];
        let mut chained = vk::LayerSettingsCreateInfoEXT::default().settings(&settings);
        let info = vk::InstanceCreateInfo::default().push_next(&mut chained);
        // SAFETY: every pointer is to a local.
        let found = unsafe { layer_settings(&info) };

        let settings = Settings::new(Config::default()).with_layer_settings(&found);
        let options = settings.options();
        assert!(!options.submit_time && options.shader_accesses);
        assert!(options.repeats && !options.advice);
        assert_eq!(settings.problems.len(), 1);
        assert!(settings.problems[0].starts_with("the layer setting `colour` is unknown"));
    }
}
