//! A folder to run the command in, and the program that it checks.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

use serde_json::Value;
use tempfile::TempDir;

pub const SYNCVAL: &str = env!("CARGO_BIN_EXE_syncval");
pub const RACE: &str = "SYNC-HAZARD-WRITE-AFTER-WRITE";

/// The path of `program.c`, compiled.
pub static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (draft, program) = (folder.join(std::process::id().to_string()), folder.join("program"));
    compile(&in_checkout("syncval/tests/command/program.c"), &draft);
    // Another test process may be running it.
    fs::rename(draft, &program).unwrap();
    program.to_str().unwrap().into()
});

pub fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}

pub fn compiler(name: &str) -> Command {
    let mut compiler = Command::new(name);
    compiler.args(["-Wall", "-Wextra", "-Werror", "-pedantic", "-I"]).arg(in_checkout("include"));
    compiler
}

pub fn compile(source: &Path, program: &Path) {
    let mut cc = compiler("cc");
    Ran::of(cc.args(["-std=c99", "-g"]).arg(source).args(["-lvulkan", "-o"]).arg(program)).exits(0);
}

/// It is also the home folder, so no test meets or changes what the user has installed.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn json(&self, name: &str) -> Value {
        serde_json::from_slice(&fs::read(self.path(name)).unwrap()).unwrap()
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).env("HOME", self.0.path()).env_remove("XDG_DATA_HOME");
        command.env("PROGRAM", &*PROGRAM);
        command
    }

    /// In `line`, which is split at spaces, `PROGRAM` stands for that.
    pub fn syncval(&self, line: &str) -> Command {
        let mut command = self.command(SYNCVAL);
        command.args(line.split(' ').map(|word| if word == "PROGRAM" { &PROGRAM } else { word }));
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        Ran::of(&mut self.syncval(line))
    }

    /// Runs a script, which has `$PROGRAM`, under the checker.
    pub fn run_script(&self, options: &str, script: &str) -> Ran {
        Ran::of(self.syncval(&format!("run {options}-- sh -c")).arg(script))
    }
}

pub struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Ran {
    pub fn of(command: &mut Command) -> Self {
        command.output().expect("`cargo xtask test` installs what the tests need").into()
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        assert!(self.stderr.contains(text), "no {text:?} in:\n{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Self {
        assert!(self.stdout.contains(text), "no {text:?} in:\n{}", self.stdout);
        self
    }

    /// Its whole output is one line on stderr.
    #[track_caller]
    pub fn refuses(self, status: i32, text: &str) {
        let ran = self.exits(status).says(text);
        assert_eq!((&*ran.stdout, ran.stderr.lines().count()), ("", 1), "{}", ran.stderr);
    }
}

impl From<Output> for Ran {
    fn from(Output { status, stdout, stderr }: Output) -> Self {
        let [stdout, stderr] = [stdout, stderr].map(|it| String::from_utf8_lossy(&it).into());
        Self { status: status.code(), stdout, stderr }
    }
}
