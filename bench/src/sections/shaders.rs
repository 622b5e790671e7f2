//! What it costs to rewrite shaders, with submits that lavapipe really executes.

use anyhow::Result;

use super::Bench;
use crate::table::{heading, mebibytes, milliseconds, multiple, row};
use crate::variant::Variant::{self, Exact, GpuAssisted, Races};
use crate::workloads::KERNELS;

/// Each checker, and the most that the geometric mean of its multiples should be.
const TARGETS: [(Variant, f64); 3] = [(Exact, 5.0), (Races, 15.0), (GpuAssisted, f64::INFINITY)];

pub fn shaders(bench: &Bench) -> Result<()> {
    let variants = bench.variants(&TARGETS.map(|(variant, _)| variant));
    let names = variants.iter().map(|variant| variant.name());
    let columns: Vec<_> = ["workload", "bare ms"].into_iter().chain(names).collect();
    heading("CPU as a multiple of bare, and added peak memory (exact: 5×, races: 15×)", &columns);

    let (mut products, mut count) = (vec![1.0; variants.len()], 0.0);
    for workload in bench.workloads(&KERNELS) {
        let Some(costs) = bench.compare(bench.bare(workload), &variants)? else { continue };
        let mut cells = vec![workload.name.into(), milliseconds(costs.bare.cpu)];
        for (added, product) in costs.added.iter().zip(&mut products) {
            let times = 1.0 + added.cpu / costs.bare.cpu;
            cells.push(format!("{times:.2}×, {} MiB", mebibytes(added.peak_bytes)));
            *product *= times;
        }
        count += 1.0;
        row(&Vec::from_iter(cells.iter().map(String::as_str)));
    }
    if count > 0.0 {
        let targets = TARGETS.iter().filter(|(variant, _)| variants.contains(variant));
        let means = targets.zip(products).map(|(it, all)| multiple(all.powf(1.0 / count), it.1));
        let means: Vec<_> = means.collect();
        let cells = ["geometric mean", ""].into_iter().chain(means.iter().map(String::as_str));
        row(&Vec::from_iter(cells));
    }
    Ok(())
}
