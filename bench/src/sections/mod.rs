//! The tables that the benchmark prints.

mod builds;
mod calls;
mod growth;
mod peers;

use anyhow::Result;

use crate::child::Job;
use crate::launch::Program;
use crate::options::Options;
use crate::sample::{Sample, median};
use crate::variant::Variant;
use crate::workloads::{VARIATIONS, Workload};
use crate::{khronos, table};

pub struct Section {
    pub name: &'static str,
    print: fn(&Bench) -> Result<()>,
}

pub const SECTIONS: [Section; 10] = [
    Section { name: "validity", print: peers::validity },
    Section { name: "ratios", print: peers::ratios },
    Section { name: "calls", print: calls::commands },
    Section { name: "live", print: calls::live_resources },
    Section { name: "size", print: growth::size },
    Section { name: "frames", print: growth::frames },
    Section { name: "variations", print: variations },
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

fn variations(bench: &Bench) -> Result<()> {
    peers::ratios_of(bench, bench.workloads(&VARIATIONS))?;
    growth::sizes_of(bench, bench.workloads(&VARIATIONS))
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
        Ok(self.compare_in(&self.program, [bare], variants)?.map(|[only]| only))
    }

    /// Runs each job bare and under each variant, all taking turns. Prints a row for a skip.
    fn compare_in<const N: usize>(
        &self,
        program: &Program,
        bare: [Job; N],
        variants: &[Variant],
    ) -> Result<Option<[Comparison; N]>> {
        let all = || [Variant::Bare].into_iter().chain(variants.iter().copied());
        let jobs: Vec<_> =
            all().flat_map(|variant| bare.map(|job| Job { variant, ..job })).collect();
        let samples = program.samples(&jobs, self.rounds)?;
        Ok(unless_skipped(bare[0].workload, samples).map(|samples| {
            std::array::from_fn(|job| {
                let bare = Sample::median(&samples[job]);
                let less_bare = |runs: &Vec<Sample>| runs.iter().map(|&run| run - bare).collect();
                let rounds: Vec<Vec<_>> =
                    samples[job..].iter().step_by(N).skip(1).map(less_bare).collect();
                Comparison {
                    bare,
                    added: rounds.iter().map(|it| Sample::median(it)).collect(),
                    rounds,
                }
            })
        }))
    }
}

struct Comparison {
    bare: Sample,
    /// For each variant, in order.
    added: Vec<Sample>,
    /// What each of those is the median of.
    rounds: Vec<Vec<Sample>>,
}

impl Comparison {
    /// How many times the CPU of `base` a variant adds. A shared machine's speed can halve from one
    /// second to the next, so each run is compared with its neighbour in the same round.
    /// Gives 0 if what it adds to `base` is lost in noise.
    fn cpu_against(&self, base: &Self, variant: usize) -> f64 {
        if base.added[variant].cpu <= 0.0 {
            return 0.0;
        }
        let pairs = self.rounds[variant].iter().zip(&base.rounds[variant]);
        median(pairs.map(|(run, base)| run.cpu / base.cpu))
    }
}

fn unless_skipped<T>(workload: &Workload, outcome: Result<T, String>) -> Option<T> {
    outcome.map_err(|lack| table::row(&[workload.name, &format!("skipped: {lack}")])).ok()
}
