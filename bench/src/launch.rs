//! Builds and starts children.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fmt, fs};

use anyhow::{Context, Result, ensure};

use crate::child::{Job, SKIPPED};
use crate::sample::Sample;

pub type Outcome<T> = Result<T, Missing>;

/// Why a job gave no measurement.
#[derive(Clone, Debug)]
pub enum Missing {
    /// What the driver lacks for it.
    Skipped(String),
    CutOff {
        seconds: u32,
    },
}

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Skipped(lack) => write!(f, "{SKIPPED}{lack}"),
            Self::CutOff { seconds } => write!(f, "cut off at {seconds} s"),
        }
    }
}

/// A build of this benchmark.
pub struct Program(PathBuf);

impl Program {
    pub fn this() -> Result<Self> {
        // `current_exe` names the dynamic linker when we were started through one.
        let path = env::args_os().next().unwrap_or_default();
        Ok(Self(fs::canonicalize(path).context("start the benchmark by its path")?))
    }

    /// Builds the benchmark again, in a target folder of its own so that this build stays put.
    pub fn build(name: &str, profile: &str, arguments: &[String]) -> Result<Self> {
        let folder = Self::this()?.0.with_file_name("bench-builds").join(name);
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.current_dir(env!("CARGO_MANIFEST_DIR")).args([
            "build",
            "--quiet",
            "--profile",
            profile,
        ]);
        eprintln!("building {}", folder.display());
        let status = cargo.arg("--target-dir").arg(&folder).args(arguments).status()?;
        ensure!(status.success(), "the {name} build failed");
        let subfolder = if profile == "dev" { "debug" } else { profile };
        Ok(Self(folder.join(subfolder).join(env!("CARGO_PKG_NAME"))))
    }

    /// Runs the jobs in turn, `rounds` times over, and gives the samples of each. One that is
    /// skipped or cut off is not tried again.
    pub fn samples(&self, jobs: &[Job], rounds: usize) -> Result<Vec<Outcome<Vec<Sample>>>> {
        let mut outcomes = vec![Ok(Vec::new()); jobs.len()];
        for _ in 0..rounds {
            for (job, outcome) in jobs.iter().zip(&mut outcomes) {
                let Ok(samples) = outcome else { continue };
                match self.run(job)? {
                    Ok(sample) => samples.push(sample),
                    Err(why) => *outcome = Err(why),
                }
            }
        }
        Ok(outcomes)
    }

    fn run(&self, job: &Job) -> Result<Outcome<Sample>> {
        let (mut command, seconds) = (on_our_stack(&self.0), job.limit);
        // SAFETY: `alarm` may be called between `fork` and `exec`, which keeps its timer running.
        unsafe {
            command.pre_exec(move || {
                libc::alarm(seconds);
                Ok(())
            })
        };
        let output = command.args(job.arguments()).output()?;
        if output.status.signal() == Some(libc::SIGALRM) {
            return Ok(Err(Missing::CutOff { seconds }));
        }
        let [stdout, stderr] =
            [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
        let last = stdout.lines().last().unwrap_or_default();
        let outcome = last
            .strip_prefix(SKIPPED)
            .map(|lack| Err(Missing::Skipped(lack.into())))
            .or(Sample::parse(last).map(Ok));
        outcome
            .with_context(|| format!("{command:?} ended with {}\n{stdout}{stderr}", output.status))
    }
}

/// Starts `program` through the dynamic linker that we were started through, if any, so that it
/// loads the same Vulkan libraries.
fn on_our_stack(program: &Path) -> Command {
    let line = fs::read("/proc/self/cmdline").unwrap_or_default();
    let mut words: Vec<OsString> =
        line.split(|&byte| byte == 0).map(|word| OsStr::from_bytes(word).into()).collect();
    // What is left, without our own arguments and the empty word after them, is the linker's.
    words.truncate(words.len().saturating_sub(env::args_os().len() + 1));
    words.push(program.into());
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    command
}
