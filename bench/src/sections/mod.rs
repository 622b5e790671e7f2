//! The tables that the benchmark prints.

mod builds;
mod calls;
mod engine;
mod growth;
mod peers;
mod shaders;

use anyhow::Result;

use crate::child::Job;
use crate::launch::{Outcome, Program};
use crate::options::Options;
use crate::sample::{Sample, growth_between};
use crate::variant::Variant;
use crate::workloads::{VARIATIONS, Workload};
use crate::{khronos, table};

pub struct Section {
    pub name: &'static str,
    pub about: &'static str,
    print: fn(&Bench) -> Result<()>,
}

pub const SECTIONS: [Section; 13] = [
    Section {
        name: "validity",
        about: "each workload is clean under syncval and the Khronos layer's core checks",
        print: peers::validity,
    },
    Section {
        name: "ratios",
        about: "what each checker adds to ordinary programs, and our share of Khronos's cost",
        print: peers::ratios,
    },
    Section {
        name: "engine",
        about: "the frames of a large engine: CPU, memory, growth with size and age, advice",
        print: engine::engine,
    },
    Section {
        name: "calls",
        about: "calling-thread time for a command; checker time for a draw or a dispatch",
        print: calls::commands,
    },
    Section {
        name: "lines",
        about: "calling-thread time for finding the line of a draw, dispatch or barrier",
        print: calls::lines,
    },
    Section {
        name: "live",
        about: "the cost of one call while 100 or 100,000 other buffers are in flight",
        print: calls::live_resources,
    },
    Section {
        name: "size",
        about: "time at ten times the commands and resources",
        print: growth::size,
    },
    Section {
        name: "frames",
        about: "peak memory after 10 frames and after 100",
        print: growth::frames,
    },
    Section {
        name: "variations",
        about: "`ratios` and `size` for other ways to write the ordinary programs",
        print: variations,
    },
    Section {
        name: "array",
        about: "`descriptor-array` against `draws`",
        print: growth::descriptor_array,
    },
    Section { name: "watch", about: "the cost of watching mapped memory", print: peers::watching },
    Section {
        name: "shaders",
        about: "the cost of `exact` and `races`, with submits that are really executed",
        print: shaders::shaders,
    },
    Section {
        name: "builds",
        about: "the checker compiled out, and in debug builds; it first compiles those",
        print: builds::builds,
    },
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

    /// Runs each job bare and under each variant, all taking turns. Prints a row if one
    /// is skipped or cut off.
    fn compare_in<const N: usize>(
        &self,
        program: &Program,
        bare: [Job; N],
        variants: &[Variant],
    ) -> Result<Option<[Comparison; N]>> {
        let all = || [Variant::Bare].into_iter().chain(variants.iter().copied());
        let jobs: Vec<_> =
            all().flat_map(|variant| bare.map(|job| Job { variant, ..job })).collect();
        let samples: Outcome<Vec<_>> = program.samples(&jobs, self.rounds)?.into_iter().collect();
        Ok(unless_missing(bare[0].workload, samples).map(|samples| {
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
    /// How many times the CPU of `base` a variant adds.
    fn cpu_against(&self, base: &Self, variant: usize) -> f64 {
        growth_between(&base.rounds[variant], &self.rounds[variant])
    }
}

fn unless_missing<T>(workload: &Workload, outcome: Outcome<T>) -> Option<T> {
    outcome.map_err(|why| table::row(&[workload.name, &why.to_string()])).ok()
}
