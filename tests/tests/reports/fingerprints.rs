//! What a fingerprint tells apart, what it outlives, and rules that name one.

use std::fs;

use syncval_tests::*;

use crate::{run, scratch};

fn particles(gpu: &Gpu) {
    let (cmd, particles) = (gpu.begin(), gpu.buffer(""));
    cmd.fill(particles);
    cmd.read(particles);
    cmd.run();
}

/// The same, after an edit that moved it and a formatter that broke a line.
#[rustfmt::skip]
fn moved_particles(gpu: &Gpu) {
    let (cmd, particles) = (gpu.begin(), gpu.buffer(""));
    cmd.fill(particles);

        cmd.read(
            particles, // A new remark.
        );
    cmd.run();
}

fn lights(gpu: &Gpu) {
    let (cmd, lights) = (gpu.begin(), gpu.buffer(""));
    cmd.fill(lights);
    cmd.read(lights);
    cmd.run();
}

fn hazards(config: Config, programs: &[fn(&Gpu)]) -> Vec<Hazard> {
    run(config, |gpu| programs.iter().for_each(|program| program(gpu)))
}

fn fingerprints(config: Config, programs: &[fn(&Gpu)]) -> Vec<String> {
    hazards(config, programs).iter().map(|it| it.fingerprint().to_owned()).collect()
}

fn accepting(fingerprint: &str) -> Config {
    let path = scratch("baseline.toml");
    let rules = format!("version = 1\n[[suppress]]\nfingerprint = '{fingerprint}'\nreason = 'old'");
    fs::write(&path, rules).unwrap();
    Config::default().suppress(path)
}

#[test]
fn unnamed_hazards_that_share_a_key_differ_whatever_their_order() {
    let [first, second] = hazards(Config::default(), &[particles, lights]).try_into().unwrap();
    assert_eq!((first.resource().name.as_ref(), first.key()), (None, second.key()));
    assert_ne!(first.fingerprint(), second.fingerprint());
    assert!(first.to_string().contains(&format!("= fingerprint: {}\n", first.fingerprint())));
    let swapped = fingerprints(Config::default(), &[lights, particles]);
    assert_eq!(swapped, [second.fingerprint(), first.fingerprint()]);
}

#[test]
fn a_rule_outlives_moved_lines_and_hides_no_new_hazard() {
    let [old, new] = fingerprints(Config::default(), &[particles, lights]).try_into().unwrap();
    let left = fingerprints(accepting(&old.to_uppercase()), &[lights, moved_particles]);
    assert_eq!(left, [new]);
    // Not even a copy, or the same lines on another buffer.
    for copy in [particles, moved_particles] {
        assert_eq!(fingerprints(accepting(&old), &[particles, copy]).len(), 1);
    }
}

#[test]
fn a_rule_that_was_made_without_the_source_silences_one_hazard() {
    let [old, new] = fingerprints(Config::default(), &[particles, lights]).try_into().unwrap();
    let (without_source, _) = old.split_once('-').unwrap();
    assert_eq!(fingerprints(accepting(without_source), &[particles, lights]), [new]);
}

#[test]
fn each_occurrence_has_the_fingerprint_of_the_first() {
    let frames = |gpu: &Gpu| {
        for _ in 0..3 {
            let (cmd, staging) = (gpu.begin(), gpu.buffer(""));
            cmd.fill(staging);
            cmd.read(staging);
            cmd.run();
            gpu.idle();
            gpu.destroy(staging.raw);
        }
    };
    let [once] = fingerprints(Config::default(), &[frames]).try_into().unwrap();
    assert_eq!(
        fingerprints(Config::default().repeats(true), &[frames]),
        [&once; 3].map(Clone::clone)
    );
}
