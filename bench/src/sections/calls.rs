//! What the checker adds to single calls.

use anyhow::Result;

use super::Bench;
use crate::child::Job;
use crate::table::{TIMING_SLACK, heading, judged, multiple, row};
use crate::variant::Variant::{Layer, NoLines, SyncDevice};
use crate::workloads::{CALLS, COMMANDS_PER_DISPATCH, COMMANDS_PER_DRAW, DISPATCHES, DRAWS};

pub fn commands(bench: &Bench) -> Result<()> {
    let columns =
        ["workload", "calling-thread ns a command (60)", "checker ns a draw or dispatch (1000)"];
    heading("Added by SyncDevice (target)", &columns);
    for (workload, commands) in [(&DRAWS, COMMANDS_PER_DRAW), (&DISPATCHES, COMMANDS_PER_DISPATCH)]
    {
        for job in bench.workloads([workload]).into_iter().map(|workload| bench.bare(workload)) {
            let Some(costs) = bench.compare(job, &[SyncDevice])? else { continue };
            let added = costs.added[0];
            let recording = added.calling / (job.size * commands) as f64;
            let checking = (added.cpu - added.calling) / job.size as f64;
            row(&[
                workload.name,
                &judged(format!("{recording:.1}"), recording <= 60.0 * TIMING_SLACK),
                &judged(format!("{checking:.0}"), checking <= 1000.0 * TIMING_SLACK),
            ]);
        }
    }
    Ok(())
}

pub fn lines(bench: &Bench) -> Result<()> {
    heading("Added by source lines (target)", &["workload", "ns a command that is traced (30)"]);
    // Commands that only set state are not traced, and a barrier follows each dispatch.
    for (workload, traced) in [(&DRAWS, 1), (&DISPATCHES, 2)] {
        for job in bench.workloads([workload]).into_iter().map(|workload| bench.bare(workload)) {
            let Some(costs) = bench.compare(job, &[Layer, NoLines])? else { continue };
            let added =
                (costs.added[0].calling - costs.added[1].calling) / (job.size * traced) as f64;
            row(&[workload.name, &judged(format!("{added:.1}"), added <= 30.0 * TIMING_SLACK)]);
        }
    }
    Ok(())
}

pub fn live_resources(bench: &Bench) -> Result<()> {
    let columns = ["call", "ns with 100 live buffers", "ns with 100,000", "growth (none)"];
    heading("CPU added by SyncDevice to one call (target)", &columns);
    for workload in bench.workloads(&CALLS) {
        let jobs = [100, 100_000].map(|live| Job { live, ..bench.bare(workload) });
        if let Some(costs) = bench.compare_in(&bench.program, jobs, &[SyncDevice])? {
            let growth = costs[1].cpu_against(&costs[0], 0);
            let [few, many] = costs.map(|costs| costs.added[0].cpu / jobs[0].size as f64);
            row(&[
                workload.name,
                &format!("{few:.0}"),
                &format!("{many:.0}"),
                &multiple(growth, 1.0),
            ]);
        }
    }
    Ok(())
}
