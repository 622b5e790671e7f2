//! Each setting, as the manifest, the options and Vulkan Configurator's file have it.

use serde_json::Value;

use crate::rig::{Folder, Ran};

fn described() -> Vec<Value> {
    let manifest: Value = serde_json::from_str(syncval_layer::MANIFEST).unwrap();
    manifest["layer"]["features"]["settings"].as_array().unwrap().clone()
}

fn text<'a>(setting: &'a Value, field: &str) -> &'a str {
    setting[field].as_str().unwrap_or_default()
}

#[test]
fn each_variable_of_the_manifest_has_an_option() {
    let here = Folder::new();
    here.write("x.json", "version = 1");
    let (mut command, mut expected) = (here.syncval("run"), Vec::new());
    for setting in described().iter().filter(|setting| setting["env"].is_string()) {
        let (given, passed) = match text(setting, "type") {
            "BOOL" if setting["default"] == true => ("=off".into(), "0".into()),
            "BOOL" => (String::new(), "1".into()),
            "ENUM" => {
                let word = text(&setting["flags"][1], "key");
                (format!("={word}"), word.into())
            }
            _ => ("=x.json".into(), here.path("x.json").display().to_string()),
        };
        command.arg(format!("--{}{given}", text(setting, "key").replace('_', "-")));
        expected.push(format!("{}={passed}", text(setting, "env")));
    }
    expected.iter().fold(Ran::of(command.arg("env")), |ran, variable| ran.prints(variable));
}

#[test]
fn the_layer_reads_the_configurators_file_and_knows_just_the_manifests_keys() {
    let here = Folder::new();
    let line = |setting: &Value| {
        let value = setting["default"].to_string().replace('"', "");
        format!("syncval_checker.{} = {value}\r\n", text(setting, "key"))
    };
    let defaults: String = described().iter().map(line).collect();
    let changes = "other_layer.mode = 9\nsyncval_checker.colour = on\n\
                   syncval_checker.suppress = all.toml # A comment.\n";
    here.write(".local/share/vulkan/settings.d/vk_layer_settings.txt", defaults + changes);
    here.write("all.toml", "version = 1\n[[suppress]]\nid = '*'\nreason = 'all'");
    let ran = here.run("run PROGRAM race").exits(0).says("1 silenced");

    let complaints: Vec<_> = ran.stderr.lines().filter(|it| it.contains("layer setting")).collect();
    let [complaint] = complaints[..] else { panic!("{complaints:?}") };
    let (_, known) = complaint.split_once("`colour` is unknown; there are: ").unwrap();
    for key in known.split(", ") {
        assert!(described().iter().any(|it| it["key"] == key), "the manifest lacks {key}");
    }
}
