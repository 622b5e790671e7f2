//! `SyncDevice` in other builds of the app.

use anyhow::Result;

use super::Bench;
use crate::launch::Program;
use crate::table::{heading, milliseconds, row};
use crate::variant::Variant::SyncDevice;
use crate::workloads::{COPIES, DISPATCHES, DRAWS};

/// The packages that the README tells users to optimise in a debug build.
const OPTIMISED: [&str; 2] = ["syncval-core", "syncval-ash"];

pub fn builds(bench: &Bench) -> Result<()> {
    let workloads = bench.workloads([&DRAWS, &DISPATCHES, &COPIES]);
    if workloads.is_empty() {
        return Ok(());
    }
    let overrides =
        OPTIMISED.map(|name| format!("--config=profile.dev.package.{name}.opt-level=3"));
    let builds = [
        (
            "release, `debug` feature off",
            Program::build("off", "release", &["--no-default-features".into()])?,
        ),
        ("debug", Program::build("plain", "dev", &[])?),
        ("debug, syncval optimised", Program::build("optimised", "dev", &overrides)?),
    ];
    let columns = ["workload", "build", "ash ms", "added CPU ms", "added calling-thread ms"];
    heading("SyncDevice against plain ash in the same build", &columns);
    for workload in workloads {
        for (name, program) in &builds {
            let Some([costs]) = bench.compare_in(program, [bench.bare(workload)], &[SyncDevice])?
            else {
                continue;
            };
            let added = costs.added[0];
            let [bare, cpu, calling] = [costs.bare.cpu, added.cpu, added.calling].map(milliseconds);
            row(&[workload.name, name, &bare, &cpu, &calling]);
        }
    }
    Ok(())
}
