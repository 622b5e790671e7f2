//! The JSON file, as one process writes it.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use syncval_tests::*;

use crate::{possible_race, race, read_json, resources_in, run, scratch};

const SAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/samples/report-v1.json");

#[test]
fn a_hazard_is_written_with_all_its_parts_and_nothing_is_left_beside_it() {
    let path = scratch("new folder/report.json");
    let [hazard] =
        run(Config::default().report(&path), |gpu| race(gpu, "a \"b\"")).try_into().unwrap();
    let report = read_json(&path);
    assert_eq!([&report["version"], &report["errors"], &report["warnings"]], [1, 1, 0]);
    let written = &report["hazards"][0];
    assert_eq!(written["id"], READ_AFTER_WRITE);
    assert_eq!(written["key"], hazard.key());
    assert_eq!(written["text"], hazard.to_string());
    assert_eq!(written["resource"]["name"], "a \"b\"");
    assert_eq!(written["range"], json!({ "bytes": [0, SIZE] }));
    assert_eq!(written["current"]["labels"], json!(["frame 7", "upload"]));
    assert_eq!(written["prior"]["command"], "vkCmdFillBuffer");
    assert_eq!(written["prior"]["stage"], "CLEAR");
    assert_eq!(
        written["prior"]["location"]["line"],
        hazard.prior().unwrap().command.location.as_ref().unwrap().line
    );
    assert_eq!(written["cause"]["shortfalls"], json!(["NoBarrier"]));
    assert_eq!(written["fix"]["kind"], "AddBarrier");
    assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 1);
}

#[test]
fn the_file_is_there_from_the_start_and_follows_the_hazards() {
    let path = scratch("report.json");
    fs::write(&path, "not a report").unwrap();
    run(Config::default().report(&path), |gpu| {
        assert_eq!(read_json(&path)["hazards"], json!([]));
        race(gpu, "early");
        gpu.idle();
        assert_eq!(resources_in(&read_json(&path)), ["early"]);
    });
}

#[test]
fn devices_share_a_file_at_once_and_in_turn() {
    let path = scratch("report.json");
    let device = |name| run(Config::default().report(&path), |gpu| race(gpu, name));
    std::thread::scope(|scope| {
        for name in ["a", "b", "c"] {
            scope.spawn(move || device(name));
        }
    });
    device("d");
    let report = read_json(&path);
    assert_eq!(resources_in(&report), ["a", "b", "c", "d"]);
    assert_eq!(report["errors"], 4);
}

#[test]
fn a_report_that_cannot_be_written_gets_one_message_and_loses_no_hazard() {
    let file = scratch("in the way");
    fs::write(&file, "").unwrap();
    for (path, cause) in
        [(file.join("blocked.json"), "exists"), (file.with_file_name("odd.txt"), ".json or .html")]
    {
        assert_eq!(run(Config::default().report(&path), |gpu| race(gpu, "data")).len(), 1);
        let logged = take_logged(path.file_name().unwrap().to_str().unwrap());
        assert!(matches!(&logged[..], [(_, message)] if message.contains(cause)), "{logged:?}");
    }
}

/// Whatever reads the sample can read today's files, and today's writer can merge into the sample.
#[test]
fn version_1_keeps_its_fields() {
    let path = scratch("report.json");
    let rules = path.with_file_name("rules.toml");
    fs::write(&rules, "version = 1\n[[suppress]]\nresource = 'known'\nreason = 'in hand'").unwrap();
    let config = Config::default().report(&path).suppress(&rules);
    run(config, |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.image("texture"));
        cmd.write_image(data.rect(0..4, 0..4));
        cmd.image_barrier(data, COPY_WRITE, COMPUTE_READ);
        cmd.read_image(data);
        cmd.run();
        possible_race(gpu);
        race(gpu, "known");
    });
    let mut sample = read_json(Path::new(SAMPLE));
    assert_has_fields_of(&read_json(&path), &sample, "");

    // As if its writer had only just finished.
    sample["writers"][0]["updated_ms"] = u64::MAX.into();
    let shared = path.with_file_name("shared.json");
    fs::write(&shared, sample.to_string()).unwrap();
    run(Config::default().report(&shared), |gpu| race(gpu, "new"));
    assert_eq!(resources_in(&read_json(&shared)), ["mesh", "new", "texture"]);
}

fn assert_has_fields_of(new: &Value, old: &Value, path: &str) {
    use std::mem::discriminant;
    assert_eq!(discriminant(new), discriminant(old), "{path} is {new}, and was {old}");
    for (name, old) in old.as_object().into_iter().flatten() {
        assert_has_fields_of(&new[name], old, &format!("{path}.{name}"));
    }
    for (index, old) in old.as_array().into_iter().flatten().enumerate() {
        assert_has_fields_of(&new[index], old, &format!("{path}[{index}]"));
    }
}
