//! The command line.

use anyhow::{Context, Result, bail};

use crate::child::Job;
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
    pub frames: Option<usize>,
    pub seconds: Option<usize>,
    pub limit: Option<u32>,
    warm_up: Option<usize>,
    size: Option<usize>,
    live: Option<usize>,
}

/// The name of a section of the tables, and what it is about.
pub type Topic = (&'static str, &'static str);

pub fn usage(sections: &[Topic]) -> String {
    let line = |name, about| format!("  {name:<18} {about}\n");
    let sections: String = sections.iter().map(|&(name, about)| line(name, about)).collect();
    let workloads: String = workloads::all().map(|it| line(it.name, it.about)).collect();
    let variants = Variant::ALL.map(Variant::name).join(" ");
    format!(
        "usage: cargo xtask bench [SECTION | WORKLOAD | VARIANT]... [OPTION]...

sections:
{sections}
workloads, by what one frame does (a barrier follows each dispatch and trace):
{workloads}
variants: {variants}

options:
  --rounds N   runs of which each figure is the median
  --warm-up N  frames before the clock starts
  --frames N   timed frames in a run
  --seconds N  end the warm-up, and the timing, early after this long; 0 for never
  --limit N    cut a run off after this many seconds, set-up included; 0 for never
  --size N     a workload's main count; the others grow in proportion
  --live N     other buffers to keep in flight
  --child      run one workload under one variant in this process, as for a profiler
"
    )
}

impl Options {
    pub fn parse(mut args: impl Iterator<Item = String>, sections: &[Topic]) -> Result<Self> {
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
                "--limit" => options.limit = number(0)?.map(u32::try_from).transpose()?,
                "--warm-up" => options.warm_up = number(0)?,
                "--size" => options.size = number(100)?,
                "--live" => options.live = number(0)?,
                name => options.pick(name, sections)?,
            }
        }
        Ok(options)
    }

    fn pick(&mut self, name: &str, sections: &[Topic]) -> Result<()> {
        if let Some((section, _)) = sections.iter().find(|(section, _)| *section == name) {
            self.sections.push(section);
        } else if let Some(workload) = workloads::all().find(|workload| workload.name == name) {
            self.workloads.push(workload);
        } else if let Some(variant) = Variant::ALL.into_iter().find(|it| it.name() == name) {
            self.variants.push(variant);
        } else {
            bail!("unknown argument `{name}`\n\n{}", usage(sections));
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
            warm_up: self.warm_up.unwrap_or(6),
            frames: self.frames,
            limit: self.limit.unwrap_or(300),
            seconds: self.seconds.unwrap_or(1),
            live: self.live.unwrap_or(0),
        }
    }
}
