//! One cause is one report in the log, the summary and the file.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use log::Level;
use serde_json::{Value, json};
use syncval_tests::*;

use crate::{possible_race, read_json, run, scratch};

/// The groups of a program's report, each with the names of its resources.
fn groups(program: impl FnOnce(&Gpu)) -> Vec<(Vec<String>, Value)> {
    let path = scratch("report.json");
    run(Config::default().report(&path), program);
    let report = read_json(&path);
    let list = |value: &Value| value.as_array().unwrap().clone();
    let groups = list(&report["groups"]).into_iter().map(|group| {
        let members = list(&report["hazards"]).into_iter().filter(|it| it["group"] == group["id"]);
        assert_eq!(group["hazards"], members.count());
        let name = |it: &Value| it["name"].as_str().unwrap().to_owned();
        (list(&group["resources"]).iter().map(name).collect(), group)
    });
    groups.collect()
}

fn names(program: impl FnOnce(&Gpu)) -> Vec<String> {
    groups(program).into_iter().map(|(names, _)| names.join(" ")).collect()
}

#[test]
fn a_wrong_barrier_is_logged_once_and_summed_up_with_its_resources() {
    let calls = Arc::new(AtomicUsize::new(0));
    let counter = calls.clone();
    let config = Config::default().callback(move |_| _ = counter.fetch_add(1, Relaxed));
    let hazards = run(config, |gpu| {
        possible_race(gpu);
        let cascades = gpu.buffers(["cascade near", "cascade mid", "cascade far"]);
        for cascade in cascades.into_iter().chain([cascades[0]]) {
            let cmd = gpu.begin();
            cmd.write(cascade);
            cmd.buffer_barrier(cascade, COPY_WRITE, COMPUTE_READ);
            cmd.read(cascade);
            cmd.run();
            gpu.idle();
        }
    });
    assert_eq!((hazards.len(), calls.load(Relaxed)), (4, 4));
    let [(Level::Error, report), (Level::Warn, summary)] = &take_logged("`cascade ")[..] else {
        panic!("not one report and the summary");
    };
    assert_eq!(
        *report.replace(", seen 2 times", ""),
        hazards[1].to_string().replace(", seen 2 times", "")
    );
    let lines: Vec<_> = summary.lines().collect();
    assert_eq!(lines[0], "found 3 errors and 1 warning, from 2 causes");
    assert!(lines[1].starts_with("  4 times: vkCmdCopyBuffer reads buffer `cascade near`"));
    let resources = "buffer `cascade near` (2 times), buffer `cascade mid` (once), \
                     buffer `cascade far` (once)";
    assert_eq!(lines[2], format!("    3 errors on {resources}"));
    assert_eq!(lines[5], "    1 warning on buffer `mesh` (once)");
}

#[test]
fn the_fix_of_a_group_mends_each_pass_that_the_barrier_fails() {
    let program = |dst: Scope| {
        move |gpu: &Gpu| {
            let (cmd, [copied, shaded, out]) =
                (gpu.begin(), gpu.buffers(["copied", "shaded", "out"]));
            cmd.write(copied);
            cmd.write(shaded);
            cmd.barrier(COPY_WRITE, dst);
            cmd.read(copied);
            cmd.compute(shader!("copy.comp"), &[storage(shaded), storage(out)]);
            cmd.run();
        }
    };
    let [(names, group)] = groups(program(VERTEX_READ)).try_into().unwrap();
    assert_eq!(names, ["copied", "shaded"]);
    assert_eq!([&group["severity"], &group["count"]], [&json!("error"), &json!(2)]);
    let code = group["fix"]["code"].as_str().unwrap();
    assert!(code.contains("::COMPUTE_SHADER") && code.contains("::COPY"), "{code}");
    assert!(group["text"].as_str().unwrap().contains("::COMPUTE_SHADER"), "{group}");
    assert_eq!(groups(program(COPY_READ | COMPUTE_READ)), []);
}

#[test]
fn the_barriers_of_each_mip_level_are_one_cause() {
    let [(_, group)] = groups(|gpu| {
        let (cmd, image) =
            (gpu.begin(), gpu.image_with("chain", ImageDesc { mips: 4, ..Default::default() }));
        let levels = [0, 1, 2, 3].map(|mip| image.mip(mip));
        levels.iter().for_each(|&level| cmd.write_image(level));
        cmd.barriers(&levels.map(|level| Barrier::new(COPY_WRITE, COMPUTE_READ).image(level)));
        cmd.read_image(levels[0]);
        cmd.read_image(levels[3]);
        cmd.run();
    })
    .try_into()
    .unwrap();
    assert_eq!(group["hazards"], 2);
}

#[test]
fn a_missing_barrier_is_one_cause_and_two_are_two() {
    let found = names(|gpu| {
        let (cmd, [a, b, c, d]) = (gpu.begin(), gpu.buffers(["a", "b", "c", "d"]));
        cmd.write(a);
        cmd.write(b);
        cmd.compute(shader!("copy.comp"), &[storage(a), storage(b)]);
        cmd.write(c);
        cmd.read(c);
        cmd.write(d);
        cmd.read(d);
        cmd.run();
    });
    assert_eq!(found, ["a b", "c", "d"]);
}

#[test]
fn errors_come_first_in_the_file_though_they_came_last() {
    let found = names(|gpu| {
        possible_race(gpu);
        gpu.idle();
        let (cmd, data) = (gpu.begin(), gpu.buffer(&"long name ".repeat(20)));
        cmd.write(data);
        cmd.read(data);
        cmd.run();
    });
    assert_eq!(found, ["long name ".repeat(20), "mesh".into()]);
}

#[test]
fn objects_whose_names_differ_in_a_number_are_one_hazard() {
    let outcome = Setup::default().many_queues().run(Mode::Background, |gpu| {
        for name in ["frame[-3]", "frame 0x7fa0", "frame 0xbe1f"] {
            let fence = gpu.name(gpu.fence(), name);
            gpu.batch(gpu.queue).fence(fence).submit();
            gpu.destroy(fence);
        }
    });
    assert_eq!(outcome.unwrap().hazards.iter().map(Hazard::count).collect::<Vec<_>>(), [3]);
}
