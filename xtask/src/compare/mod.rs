//! `cargo xtask compare`: the paired tests and random programs, under our layer and the Khronos one.
//!
//! Each way in which a run differs must be listed, under its reason, in `docs/comparison.md`.

mod known;
mod runs;
mod suite;

use std::collections::BTreeMap;
use std::process::ExitCode;
use std::thread;

use anyhow::{Result, ensure};

use self::known::Known;
use self::runs::{Kind, Run};
use crate::layer;
use crate::packages::{self, KHRONOS_LAYER, LAVAPIPE, WINDOWS};
use crate::workspace::{read, root, target_folder};

const KHRONOS: &str = "VK_LAYER_KHRONOS_validation";
const DOCUMENT: &str = "docs/comparison.md";

/// Runs the tests whose names hold any of `filters`, or all of them.
pub fn compare(filters: &[&str]) -> Result<ExitCode> {
    packages::require(&[LAVAPIPE, WINDOWS, KHRONOS_LAYER])?;
    let known = Known::parse(&read(&root().join(DOCUMENT))?)?;
    let folder = target_folder()?.join("compare");
    let tests = suite::build(filters)?;
    eprintln!("Running under both layers; what they say goes to {}", folder.display());
    let [ours, khronos] = thread::scope(|scope| {
        let (tests, folder) = (&tests, &folder);
        [layer::NAME, KHRONOS]
            .map(|layer| scope.spawn(move || suite::run(tests, layer, folder)))
            .map(|thread| thread.join().expect("a panic has been printed"))
    });
    let (runs, version) = runs::pair(&ours?, &khronos?)?;
    ensure!(!runs.is_empty(), "no program ran");

    print_counts(&runs, &version);
    let outdated = numbers(&version) < numbers(&known.version);
    let unlisted = print_differences(&runs, &known, outdated);
    if filters.is_empty() && !outdated {
        known.unused(&runs).for_each(|entry| println!("listed, but not seen: {entry}"));
    }
    println!("{unlisted} differences fail the comparison, for want of a reason in {DOCUMENT}");
    Ok(if unlisted == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn numbers(version: &str) -> Vec<u32> {
    version.split('.').filter_map(|part| part.parse().ok()).collect()
}

fn print_counts(runs: &[Run], version: &str) {
    println!("Khronos layer {version}");
    for (title, random) in [("paired tests", false), ("random programs", true)] {
        let runs: Vec<_> = runs.iter().filter(|run| run.random == random).collect();
        let agreeing: Vec<_> = runs.iter().filter(|run| run.agrees()).collect();
        let racy = agreeing.iter().filter(|run| run.racy).count();
        let (all, clean) = (runs.len(), agreeing.len() - racy);
        let differing = all - agreeing.len();
        println!(
            "{title}: {all} runs, {racy} with the same hazards, {clean} clean, {differing} differ"
        );
    }
}

/// Gives how many differences fail the comparison.
fn print_differences(runs: &[Run], known: &Known, outdated: bool) -> usize {
    let (mut by_reason, mut unlisted) = (BTreeMap::<_, usize>::new(), 0);
    let older = format!("Not judged, as the list is for Khronos layer {}", known.version);
    for run in runs {
        let mut reasons = Vec::new();
        for difference in &run.differences {
            match known.reason(&run.name, difference) {
                Some(reason) => reasons.push(reason),
                // An older layer has faults of its own, but cannot excuse ours.
                None if outdated && difference.kind != Kind::Device => reasons.push(&older),
                None => {
                    println!("UNLISTED {} {difference}", run.name);
                    unlisted += 1;
                }
            }
        }
        reasons.sort_unstable();
        reasons.dedup();
        reasons.into_iter().for_each(|reason| *by_reason.entry(reason).or_default() += 1);
    }
    by_reason.iter().for_each(|(reason, runs)| println!("{runs:5} runs: {reason}"));
    unlisted
}
