//! The tables that the benchmark prints.

mod builds;
mod calls;
mod growth;
mod peers;

use anyhow::Result;

use crate::child::Job;
use crate::launch::Program;
use crate::options::Options;
use crate::sample::Sample;
use crate::variant::Variant;
use crate::workloads::Workload;
use crate::{khronos, table};

pub struct Section {
    pub name: &'static str,
    print: fn(&Bench) -> Result<()>,
}

pub const SECTIONS: [Section; 9] = [
    Section { name: "validity", print: peers::validity },
    Section { name: "ratios", print: peers::ratios },
    Section { name: "calls", print: calls::commands },
    Section { name: "live", print: calls::live_resources },
    Section { name: "size", print: growth::size },
    Section { name: "frames", print: growth::frames },
    Section { name: "array", print: growth::descriptor_array },
    Section { name: "watch", print: peers::watching },
    Section { name: "builds", print: builds::builds },
];

pub fn run(options: &Options) -> Result<()> {
    let bench = Bench { options, program: Program::this()?, rounds: options.rounds.unwrap_or(3) };
    let khronos =
        khronos::version().map_or("of unknown version".into(), |(a, b, c)| format!("{a}.{b}.{c}"));
    let cores = std::thread::available_parallelism()?;
    println!("Khronos layer {khronos}, {cores} cores, medians of {} runs.", bench.rounds);
    for section in SECTIONS {
        if options.sections.is_empty() || options.sections.contains(&section.name) {
            (section.print)(&bench)?;
        }
    }
    Ok(())
}

struct Bench<'a> {
    options: &'a Options,
    program: Program,
    rounds: usize,
}

impl Bench<'_> {
    /// Those of `workloads` that the command line picks.
    fn workloads(
        &self,
        workloads: impl IntoIterator<Item = &'static Workload>,
    ) -> Vec<&'static Workload> {
        let picked = &self.options.workloads;
        let is_picked =
            |it: &&Workload| picked.is_empty() || picked.iter().any(|p| p.name == it.name);
        workloads.into_iter().filter(is_picked).collect()
    }

    /// Those of `variants` that the command line picks.
    fn variants(&self, variants: &[Variant]) -> Vec<Variant> {
        let picked = &self.options.variants;
        variants.iter().copied().filter(|it| picked.is_empty() || picked.contains(it)).collect()
    }

    /// The job that the others are compared with.
    fn bare(&self, workload: &'static Workload) -> Job {
        self.options.job_for(workload, Variant::Bare)
    }

    fn compare(&self, bare: Job, variants: &[Variant]) -> Result<Option<Comparison>> {
        self.compare_in(&self.program, bare, variants)
    }

    /// Runs `bare` and the same job under each variant, taking turns. Prints a row for a skip.
    fn compare_in(
        &self,
        program: &Program,
        bare: Job,
        variants: &[Variant],
    ) -> Result<Option<Comparison>> {
        let others = variants.iter().map(|&variant| Job { variant, ..bare });
        let jobs: Vec<_> = [bare].into_iter().chain(others).collect();
        let medians = program.medians(&jobs, self.rounds)?;
        Ok(unless_skipped(bare.workload, medians).map(|medians| Comparison {
            bare: medians[0],
            added: medians[1..].iter().map(|&sample| sample - medians[0]).collect(),
        }))
    }
}

struct Comparison {
    bare: Sample,
    /// For each variant, in order.
    added: Vec<Sample>,
}

fn unless_skipped<T>(workload: &Workload, outcome: Result<T, String>) -> Option<T> {
    outcome.map_err(|lack| table::row(&[workload.name, &format!("skipped: {lack}")])).ok()
}
