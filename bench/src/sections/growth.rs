//! How our cost grows with the program.

use anyhow::Result;

use super::Bench;
use crate::child::Job;
use crate::sample::Sample;
use crate::table::{heading, judged, mebibytes, milliseconds, multiple, row};
use crate::variant::Variant::{Layer, SyncDevice};
use crate::workloads::{DESCRIPTOR_ARRAY, DRAWS, NEVER_WAITS, PROGRAMS, Workload};

/// Peak memory varies this much from run to run, with how far the checker's thread lags.
const MEMORY_NOISE: f64 = 2.0 * 1024.0 * 1024.0;

pub fn size(bench: &Bench) -> Result<()> {
    sizes_of(bench, bench.workloads(PROGRAMS))
}

pub fn sizes_of(bench: &Bench, workloads: Vec<&'static Workload>) -> Result<()> {
    heading(
        "Added CPU at ten times the size (target)",
        &["workload", "checker", "ms", "ms at 10×", "growth (12×)"],
    );
    for workload in workloads {
        let job = bench.bare(workload);
        let large = Job { size: job.size * 10, ..job };
        print_pair(bench, job, large, |small, large, growth| {
            times(small, large, multiple(growth, 12.0))
        })?;
    }
    Ok(())
}

pub fn frames(bench: &Bench) -> Result<()> {
    let columns = ["workload", "checker", "MiB", "MiB at 10×", "growth (none)"];
    heading("Added peak memory at ten times the frames (target)", &columns);
    for workload in bench.workloads(PROGRAMS.into_iter().chain([&NEVER_WAITS])) {
        let job = bench.bare(workload);
        let few = job.frames.map_or(10, |frames| frames.div_ceil(4));
        let [short, long] = [few, few * 10].map(|it| Job { frames: Some(it), seconds: 0, ..job });
        print_pair(bench, short, long, |short, long, _| {
            let growth = (long - short).peak_bytes;
            [
                mebibytes(short.peak_bytes),
                mebibytes(long.peak_bytes),
                judged(mebibytes(growth), growth <= MEMORY_NOISE),
            ]
        })?;
    }
    Ok(())
}

pub fn descriptor_array(bench: &Bench) -> Result<()> {
    let columns = ["workload", "checker", "ms for plain draws", "ms over the array", "ratio (2×)"];
    heading("Added CPU with a 100,000-element descriptor array (target)", &columns);
    for workload in bench.workloads([&DESCRIPTOR_ARRAY]) {
        print_pair(bench, bench.bare(&DRAWS), bench.bare(workload), |plain, array, ratio| {
            times(plain, array, multiple(ratio, 2.0))
        })?;
    }
    Ok(())
}

fn times(first: Sample, second: Sample, multiple: String) -> [String; 3] {
    [milliseconds(first.cpu), milliseconds(second.cpu), multiple]
}

/// Prints a row for each of our variants, from what it adds to two jobs and how many times the
/// CPU of the first the second takes.
fn print_pair(
    bench: &Bench,
    first: Job,
    second: Job,
    cells: impl Fn(Sample, Sample, f64) -> [String; 3],
) -> Result<()> {
    let variants = bench.variants(&[SyncDevice, Layer]);
    let Some([after, before]) = bench.compare_in(&bench.program, [second, first], &variants)?
    else {
        return Ok(());
    };
    for (index, variant) in variants.iter().enumerate() {
        let [a, b, c] =
            cells(before.added[index], after.added[index], after.cpu_against(&before, index));
        row(&[second.workload.name, variant.name(), &a, &b, &c]);
    }
    Ok(())
}
