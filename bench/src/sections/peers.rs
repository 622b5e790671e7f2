//! Checkers side by side.

use anyhow::Result;

use super::{Bench, unless_missing};
use crate::child::Job;
use crate::sample::Sample;
use crate::table::{TIMING_SLACK, fraction, heading, mebibytes, milliseconds, row};
use crate::variant::Variant::{Exact, Khronos, KhronosCore, Layer, SyncDevice, Watching};
use crate::workloads::{self, COPIES, DRAWS, PROGRAMS, Workload};

pub fn validity(bench: &Bench) -> Result<()> {
    heading(
        "Validity, at a tenth of the size",
        &["workload", "Khronos core and synchronization checks", "SyncDevice"],
    );
    for workload in bench.workloads(workloads::all()) {
        let (size, frames) = ((workload.size / 10).max(100), Some(2));
        let job = |variant| Job { variant, size, frames, ..bench.bare(workload) };
        let ours = if workload.needs.executes() { Exact } else { SyncDevice };
        let runs = bench.program.samples(&[KhronosCore, ours].map(job), 1)?;
        if unless_missing::<Vec<_>>(workload, runs.into_iter().collect()).is_some() {
            row(&[workload.name, "clean", "clean"]);
        }
    }
    Ok(())
}

const COST_COLUMNS: [&str; 5] = ["workload", "checker", "CPU ms", "calling-thread ms", "peak MiB"];

fn cost_row(workload: &str, checker: &str, cost: Sample, more: &[String]) {
    let figures = [milliseconds(cost.cpu), milliseconds(cost.calling), mebibytes(cost.peak_bytes)];
    let figures = figures.iter().chain(more).map(String::as_str);
    row(&[workload, checker].into_iter().chain(figures).collect::<Vec<_>>());
}

pub fn ratios(bench: &Bench) -> Result<()> {
    ratios_of(bench, bench.workloads(PROGRAMS))
}

pub fn ratios_of(bench: &Bench, workloads: Vec<&'static Workload>) -> Result<()> {
    let ratios = ["CPU ratio (1/10)", "calling-thread ratio (1/30)", "memory ratio (1/2)"];
    heading(
        "Added to a bare frame, and the ratio to Khronos (target)",
        &[&COST_COLUMNS[..], &ratios].concat(),
    );
    let variants = bench.variants(&[Khronos, SyncDevice, Layer]);
    for workload in workloads {
        let Some(costs) = bench.compare(bench.bare(workload), &variants)? else { continue };
        cost_row(workload.name, "(bare)", costs.bare, &[]);
        let khronos = (variants.first() == Some(&Khronos)).then(|| costs.added[0]);
        for (&variant, &added) in variants.iter().zip(&costs.added) {
            let ratios = khronos.filter(|_| variant != Khronos).map(|khronos| {
                vec![
                    fraction(added.cpu, khronos.cpu, 10.0, TIMING_SLACK),
                    fraction(added.calling, khronos.calling, 30.0, TIMING_SLACK),
                    fraction(added.peak_bytes, khronos.peak_bytes, 2.0, 1.0),
                ]
            });
            cost_row("", variant.name(), added, &ratios.unwrap_or_default());
        }
    }
    Ok(())
}

pub fn watching(bench: &Bench) -> Result<()> {
    heading("Added to a bare frame, without and with watching memory", &COST_COLUMNS);
    let variants = [SyncDevice, Watching];
    for workload in bench.workloads([&DRAWS, &COPIES]) {
        let Some(costs) = bench.compare(bench.bare(workload), &variants)? else { continue };
        for (variant, added) in variants.iter().zip(costs.added) {
            cost_row(workload.name, variant.name(), added, &[]);
        }
    }
    Ok(())
}
