//! Runs one program, bare or under layers, and keeps what it printed.

use std::env;
use std::fs::{self, File};
use std::path::{self, Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};
use syncval_report::{Report, Summary};

use super::catalogue::{Origin, Program};
use super::options::Options;
use super::xvfb::Xvfb;
use crate::packages::{self, LAVAPIPE, WINDOWS};
use crate::process::{run_aloud, spawn};
use crate::workspace::{cargo, read, target_folder};
use crate::{layer, loader};

/// No program needs a fifth of this, even with its shaders rewritten, so one that does has hung.
const PATIENCE: Duration = Duration::from_secs(900);

/// All that the runs share.
pub struct Rig {
    /// Holds the latest output of each kind of run.
    pub folder: PathBuf,
    wrapper: Option<PathBuf>,
    shaders: Option<String>,
    checker_folder: PathBuf,
    display: String,
    _server: Xvfb,
}

impl Rig {
    /// Installs and builds whatever the chosen programs need.
    pub fn new(options: &Options) -> Result<Self> {
        let folder = target_folder()?.join("programs");
        fs::create_dir_all(&folder)?;
        let mut needed = vec![LAVAPIPE, WINDOWS];
        for program in &options.programs {
            match program.origin {
                Origin::Packages(packages) => needed.push(packages),
                Origin::Path { .. } => {}
                Origin::Crate(manifest) => {
                    let args = ["--locked", "--manifest-path", manifest, "--target-dir"];
                    run_aloud(cargo("build").args(args).arg(&folder))?;
                }
            }
        }
        packages::require(&needed)?;
        let checker_folder = layer::build()?;
        let wrapper = options.wrapper.map(PathBuf::from);
        let shaders = options.shaders.map(String::from);
        let (_server, display) = Xvfb::start()?;
        Ok(Self { folder, wrapper, shaders, checker_folder, display, _server })
    }

    /// Prepares a run, whose files are named after the program and `label`.
    pub fn run(&self, program: &Program, label: &str) -> Run<'_> {
        let mut words = program.command.split_whitespace().map(PathBuf::from);
        let executable = words.next().map(|name| match program.origin {
            Origin::Packages(_) | Origin::Path { .. } => name,
            Origin::Crate(_) => self.folder.join("debug").join(name),
        });
        let mut words = self.wrapper.clone().into_iter().chain(executable).chain(words);
        let mut command = Command::new(words.next().unwrap_or_default());
        command.args(words).envs(program.environment.iter().copied());
        command.env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY");
        let stem = self.folder.join(format!("{}-{label}", program.name));
        Run { rig: self, command, stem, layers: Vec::new(), may_fail: false }
    }
}

pub struct Run<'a> {
    rig: &'a Rig,
    pub command: Command,
    /// It passes even if the program finds its own results wrong.
    pub may_fail: bool,
    stem: PathBuf,
    /// Each layer's name, and its folder unless it is installed. The first is nearest the program.
    layers: Vec<(&'static str, Option<PathBuf>)>,
}

pub struct Output {
    pub stdout: String,
    pub stderr: String,
}

impl Run<'_> {
    /// Adds a layer below those added so far.
    pub fn add_layer(&mut self, name: &'static str, folder: Option<&Path>) {
        self.layers.push((name, folder.map(Path::to_owned)));
    }

    /// A path for one of this run's files, with nothing left there from an earlier run.
    pub fn fresh_file(&self, extension: &str) -> Result<PathBuf> {
        let path = path::absolute(self.stem.with_extension(extension))?;
        if path.exists() {
            fs::remove_file(&path)?;
        }
        Ok(path)
    }

    /// Runs under our layer, and fails unless that checked the program to its end.
    pub fn under_syncval(mut self) -> Result<(Output, Report)> {
        let report = self.fresh_file("json")?;
        self.add_layer(layer::NAME, Some(&self.rig.checker_folder));
        self.command.env("SYNCVAL_REPORT", &report).env("SYNCVAL_STDERR", "1");
        self.command.envs(self.rig.shaders.iter().map(|mode| ("SYNCVAL_SHADERS", mode)));
        let output = self.finish()?;
        let report = Report::parse(&read(&report).context("the layer saw no device")?)?;
        ensure!(report.failures.is_empty(), "the checker failed\n{}", Summary(&report));
        Ok((output, report))
    }

    /// Runs the program, and fails unless it succeeds in time.
    pub fn finish(mut self) -> Result<Output> {
        let (stdout, stderr) = (self.fresh_file("stdout")?, self.fresh_file("stderr")?);
        // New loaders stack layers in the order of their names, old ones in that of their folders.
        let names = env::join_paths(self.layers.iter().map(|(name, _)| name))?;
        let folders = self.layers.into_iter().filter_map(|(_, folder)| folder);
        let folders = env::join_paths(folders.chain(loader::layer_folders()))?;
        let command = loader::select_lavapipe(&mut self.command)?;
        command.env("VK_INSTANCE_LAYERS", names).env("VK_LAYER_PATH", folders);
        command.stdin(Stdio::null()).stdout(File::create(&stdout)?).stderr(File::create(&stderr)?);

        let (mut child, start) = (spawn(command)?, Instant::now());
        while child.try_wait()?.is_none() {
            if start.elapsed() > PATIENCE {
                child.kill().and_then(|()| child.wait())?;
                bail!("the program hung; see {}", stderr.display());
            }
            sleep(Duration::from_millis(10));
        }
        let status = child.wait()?;
        let passed = status.success() || self.may_fail && status.code() == Some(1);
        ensure!(passed, "the program failed ({status}); see {}", stderr.display());
        Ok(Output { stdout: read(&stdout)?, stderr: read(&stderr)? })
    }
}
