//! The command line.

use anyhow::{Context, Result, bail};

use crate::child::Job;
use crate::sections::SECTIONS;
use crate::variant::Variant;
use crate::workloads::{self, Workload};

#[derive(Default)]
pub enum Task {
    #[default]
    Tables,
    Child,
    Help,
}

/// An empty list of names picks everything.
#[derive(Default)]
pub struct Options {
    pub task: Task,
    pub sections: Vec<&'static str>,
    pub workloads: Vec<&'static Workload>,
    pub variants: Vec<Variant>,
    pub rounds: Option<usize>,
    frames: Option<usize>,
    seconds: Option<usize>,
    size: Option<usize>,
    live: Option<usize>,
}

pub fn usage() -> String {
    let sections = SECTIONS.map(|section| section.name).join(" ");
    let workloads = workloads::all().map(|workload| workload.name).collect::<Vec<_>>().join(" ");
    let variants = Variant::ALL.map(Variant::name).join(" ");
    format!(
        "usage: cargo xtask bench [SECTION | WORKLOAD | VARIANT]... [OPTION]...

sections:  {sections}
workloads: {workloads}
variants:  {variants}

  --rounds N   runs of which each figure is the median
  --frames N   timed frames in a run
  --seconds N  end a run early after this long; 0 for exactly --frames
  --size N     draws, dispatches, copies or submits in a frame
  --live N     other buffers to keep in flight
  --child      run one workload under one variant in this process, as for a profiler
"
    )
}

impl Options {
    pub fn parse(mut args: impl Iterator<Item = String>) -> Result<Self> {
        let mut options = Self::default();
        while let Some(arg) = args.next() {
            let mut number = |least: usize| {
                let number = args.next().and_then(|text| text.parse().ok()).filter(|&n| n >= least);
                number.map(Some).with_context(|| format!("{arg} needs a number, {least} or more"))
            };
            match arg.as_str() {
                "--help" | "-h" => options.task = Task::Help,
                "--child" => options.task = Task::Child,
                "--rounds" => options.rounds = number(1)?,
                "--frames" => options.frames = number(1)?,
                "--seconds" => options.seconds = number(0)?,
                "--size" => options.size = number(100)?,
                "--live" => options.live = number(0)?,
                name => options.pick(name)?,
            }
        }
        Ok(options)
    }

    fn pick(&mut self, name: &str) -> Result<()> {
        if let Some(section) = SECTIONS.iter().find(|section| section.name == name) {
            self.sections.push(section.name);
        } else if let Some(workload) = workloads::all().find(|workload| workload.name == name) {
            self.workloads.push(workload);
        } else if let Some(variant) = Variant::ALL.into_iter().find(|it| it.name() == name) {
            self.variants.push(variant);
        } else {
            bail!("unknown argument `{name}`\n\n{}", usage());
        }
        Ok(())
    }

    /// The one job that `--child` names.
    pub fn job(&self) -> Result<Job> {
        let (&[workload], &[variant]) = (&self.workloads[..], &self.variants[..]) else {
            bail!("--child needs one workload and one variant");
        };
        Ok(self.job_for(workload, variant))
    }

    pub fn job_for(&self, workload: &'static Workload, variant: Variant) -> Job {
        Job {
            workload,
            variant,
            size: self.size.unwrap_or(workload.size),
            frames: self.frames.unwrap_or(40),
            seconds: self.seconds.unwrap_or(1),
            live: self.live.unwrap_or(0),
        }
    }
}
