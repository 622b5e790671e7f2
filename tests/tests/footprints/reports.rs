//! What a report says of the shader.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use syncval_ash::{Extent, ResourceRange};
use syncval_tests::*;

use crate::Op::{Load, Store};
use crate::addresses::with_room;
use crate::{config, exact, on_addresses, on_words};

fn only_hazard(config: Config, program: impl FnOnce(Cmd)) -> Hazard {
    let outcome = Setup::default().config(config).run(Mode::Background, |gpu| {
        let cmd = gpu.begin();
        program(cmd);
        cmd.run();
    });
    let [hazard] = outcome.unwrap().hazards.try_into().unwrap();
    hazard
}

fn store_then_load(cmd: Cmd) {
    let program = on_words(cmd.gpu, cmd.gpu.buffer("particles"));
    cmd.gpu.name(program.pipeline, "step");
    Store.at(3).dispatch(cmd, program);
    Load.at(3).dispatch(cmd, program);
}

#[test]
fn each_side_has_its_variable_and_line() {
    let hazard = only_hazard(config(), store_then_load);
    for (access, line) in [(hazard.current(), 11), (hazard.prior().unwrap(), 12)] {
        let shader = access.shader.as_ref().unwrap();
        assert_eq!((shader.stage, shader.extent), (vk::ShaderStageFlags::COMPUTE, Extent::Exact));
        let expected =
            format!("`data.words` at words.comp:{line}, in the compute shader of pipeline `step`");
        assert_eq!(shader.to_string(), expected);
        assert!(hazard.to_string().contains(&expected), "{hazard}");
    }
    assert!(!hazard.to_string().contains("assumed"), "{hazard}");
}

#[test]
fn the_json_file_has_them_too() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("footprints.json");
    _ = fs::remove_file(&path);
    only_hazard(config().report(&path), store_then_load);
    let file: Value = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
    let hazard = &file["hazards"][0];
    assert_eq!(hazard["range"], json!({ "bytes": [12, 16] }));
    assert_eq!(hazard["prior"]["descriptor"], json!({ "set": 0, "binding": 0, "element": 0 }));
    let shader = &hazard["prior"]["shader"];
    assert_eq!(shader["location"], json!({ "file": "words.comp", "line": 12, "column": 0 }));
    let words =
        [&shader["pipeline"]["name"], &shader["stage"], &shader["variable"], &shader["extent"]];
    assert_eq!(words, ["step", "compute", "data.words", "Exact"]);
}

#[test]
fn by_default_a_report_names_the_variable_and_the_setting_that_settles_it() {
    let hazard = only_hazard(Config::default(), |cmd| {
        let (data, sink) = (cmd.gpu.buffer("particles"), cmd.gpu.buffer("sink"));
        let program = cmd.gpu.compute(shader!("copy.comp"), &[storage(data), storage(sink)]);
        cmd.gpu.name(program.pipeline, "step");
        cmd.fill(data);
        cmd.dispatch(program);
        // A later pipeline must not be taken for it.
        cmd.store(cmd.gpu.buffer("other"));
    });
    let shader = hazard.current().shader.as_ref().unwrap();
    assert_eq!(shader.to_string(), "`source` in the compute shader of pipeline `step`");
    assert_eq!(shader.extent, Extent::Assumed);
    assert!(hazard.prior().unwrap().shader.is_none());
    assert!(hazard.to_string().contains("SYNCVAL_SHADERS=exact will settle"), "{hazard}");
}

#[test]
fn a_stray_address_is_given_with_its_line() {
    let mut stray = 0;
    let hazard = only_hazard(config(), |cmd| {
        let address = cmd.gpu.address(with_room(cmd.gpu));
        stray = address + 2 * SIZE;
        Store.at(SIZE as u32 / 2).dispatch(cmd, on_addresses(cmd.gpu, &[address]));
    });
    assert_eq!(*hazard.range(), ResourceRange::Addresses(stray..stray + 4));
    assert_eq!(hazard.current().shader.as_ref().unwrap().location.as_ref().unwrap().line, 15);
    assert!(hazard.to_string().contains("at which no live buffer lies"), "{hazard}");
}

#[test]
fn shaders_that_never_run_are_named_as_unchecked() {
    for is_submitted in [false, true] {
        let setup = if is_submitted { exact() } else { exact().gap("has not been submitted") };
        setup.clean(|gpu| {
            let cmd = gpu.begin();
            Store.at(0).dispatch(cmd, on_words(gpu, gpu.buffer("data")));
            if is_submitted { cmd.run() } else { _ = cmd.end() }
        });
    }
}
