//! The frames of a large engine, each against every target.

use anyhow::Result;

use super::{Bench, unless_missing};
use crate::child::Job;
use crate::launch::{Missing, Outcome};
use crate::sample::{Sample, growth_between, ratio};
use crate::table::{heading, judged, milliseconds, multiple, row};
use crate::variant::Variant::{Advice, Bare, Khronos, Layer};
use crate::workloads::{ENGINE, Workload};

/// Every run times this many, so that all have the same history.
const FRAMES: usize = 200;
/// Or fewer, if they take longer than this.
const SECONDS: usize = 3;
/// A run that has not ended by then is cut off, set-up included.
const LIMIT: u32 = 30;
/// How many frames stand for the tenth, or the thousandth.
const WINDOW: usize = 10;

pub fn engine(bench: &Bench) -> Result<()> {
    let columns = [
        "workload",
        "Khronos ms",
        "our ms",
        "CPU ratio (1, aim 0.2)",
        "memory ratio (1)",
        "ten times the size (20×)",
        "frame 1,000 to frame 10 (1×)",
        "with advice (2×)",
    ];
    heading("Added to the frame of a large engine, by each layer (target)", &columns);
    bench.workloads(&ENGINE).into_iter().try_for_each(|workload| print_row(bench, workload))
}

fn print_row(bench: &Bench, workload: &'static Workload) -> Result<()> {
    let options = bench.options;
    let usual = Job {
        frames: options.frames.or(Some(FRAMES)),
        seconds: options.seconds.unwrap_or(SECONDS),
        limit: options.limit.unwrap_or(LIMIT),
        ..bench.bare(workload)
    };
    let large = Job { size: usual.size * 10, ..usual };
    let around =
        |frame| Job { warm_up: frame - WINDOW / 2, frames: Some(WINDOW), seconds: 0, ..usual };
    let jobs = [
        (usual, Bare),
        (usual, Khronos),
        (usual, Layer),
        (usual, Advice),
        (large, Bare),
        (large, Layer),
        (around(10), Layer),
        (around(1000), Layer),
    ];
    let jobs = jobs.map(|(job, variant)| Job { variant, ..job });
    let [bare, khronos, ours, advice, large_bare, large, tenth, thousandth] =
        bench.program.samples(&jobs, bench.rounds)?.try_into().expect("one outcome for each job");
    if unless_missing(workload, bare.clone()).is_none() {
        return Ok(());
    }
    let large = added(large, &large_bare);
    let [khronos, ours, advice, tenth, thousandth] =
        [khronos, ours, advice, tenth, thousandth].map(|runs| added(runs, &bare));

    let median = |runs: &Outcome<Vec<Sample>>| runs.clone().map(|runs| Sample::median(&runs));
    let cost = |runs| median(runs).map(|added| milliseconds(added.cpu));
    let of_khronos = |judge: fn(Sample, Sample) -> String| match (median(&ours), median(&khronos)) {
        (Ok(ours), Ok(khronos)) => judge(ours, khronos),
        (Ok(_), Err(_)) => "unknown".into(),
        (Err(why), _) => missed(why),
    };
    let growth = |from: &Outcome<Vec<_>>, to: &Outcome<Vec<_>>, target| match (from, to) {
        (Ok(from), Ok(to)) => multiple(growth_between(from, to), target),
        (Err(why), _) | (_, Err(why)) => missed(why.clone()),
    };
    row(&[
        workload.name,
        &cost(&khronos).unwrap_or_else(|why| why.to_string()),
        &cost(&ours).unwrap_or_else(|why| why.to_string()),
        &of_khronos(|ours, khronos| multiple(ratio(ours.cpu, khronos.cpu), 1.0)),
        &of_khronos(|ours, khronos| {
            let times = ratio(ours.peak_bytes, khronos.peak_bytes);
            judged(format!("{times:.2}×"), times <= 1.0)
        }),
        &growth(&ours, &large, 20.0),
        &growth(&tenth, &thousandth, 1.0),
        &growth(&ours, &advice, 2.0),
    ]);
    Ok(())
}

/// What each round's run adds to the bare median.
fn added(runs: Outcome<Vec<Sample>>, bare: &Outcome<Vec<Sample>>) -> Outcome<Vec<Sample>> {
    let bare = Sample::median(&bare.clone()?);
    Ok(runs?.into_iter().map(|run| run - bare).collect())
}

fn missed(why: Missing) -> String {
    judged(why.to_string(), false)
}
