//! The judge against a literal reading of the memory model, on random small logs.
//!
//! `SYNCVAL_MODEL_SEEDS=0..100000` runs other seeds.

mod generate;
mod literal;

use std::collections::BTreeSet;
use std::ops::Range;

use syncval_races::{Classes, Explainer, Log, Model, judge};

use crate::generate::Generator;
use crate::literal::Execution;

fn seeds() -> Range<u64> {
    let Ok(seeds) = std::env::var("SYNCVAL_MODEL_SEEDS") else { return 0..1500 };
    let (start, end) = seeds.split_once("..").expect("seeds are given as START..END");
    start.parse().unwrap()..end.parse().unwrap()
}

fn racing_sites(log: &Log) -> BTreeSet<[u16; 2]> {
    let explainer = Explainer::new(log);
    let races = judge(log).into_iter().map(|race| {
        let [a, b] = explainer.explain(&race).1.map(|id| log.event(id).site.0);
        [a.min(b), a.max(b)]
    });
    races.collect()
}

fn listing(log: &Log) -> String {
    let lines = log.events.iter().map(|event| {
        let site = log.sites[usize::from(event.site.0)];
        format!("\n{:?} {:?} at {}: {site:?}", event.invocation, event.site, event.place.region)
    });
    lines.collect()
}

#[test]
fn the_judge_finds_the_races_of_the_literal_model() {
    let mut clean = 0;
    for seed in seeds() {
        let Generator { log, operations, .. } = Generator::run(seed);
        let races = Execution::new(&log, &operations).races();
        assert_eq!(racing_sites(&log), races, "seed {seed}{}", listing(&log));
        clean += usize::from(races.is_empty());
    }
    let share = clean * 100 / seeds().count();
    assert!(seeds().count() < 100 || (10..90).contains(&share), "{share}% of the logs are clean");
}

#[test]
fn knowing_less_finds_no_new_race() {
    for seed in seeds() {
        let mut log = Generator::run(seed).log;
        let races = racing_sites(&log);

        // As a shader logs it, with nothing to show when an atomic was over.
        log.events.retain(|event| event.site.0 != 0);
        assert!(racing_sites(&log).is_subset(&races), "seed {seed}, no ends{}", listing(&log));

        log.sampled = true;
        assert!(racing_sites(&log).is_subset(&races), "seed {seed}, sampled");
    }
}

#[test]
fn the_glsl_model_has_no_error_that_the_vulkan_model_lacks() {
    for seed in seeds() {
        let mut log = Generator::run(seed).log;
        // Only the Vulkan model lets an order for one storage class carry another's writes.
        for site in &mut log.sites {
            site.semantics.classes &= Classes::BUFFER;
            site.access.iter_mut().for_each(|access| access.class = Classes::BUFFER);
        }
        let races = racing_sites(&log);
        log.model = Model::Glsl450;
        assert!(racing_sites(&log).is_subset(&races), "seed {seed}{}", listing(&log));
    }
}
