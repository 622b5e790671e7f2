//! The lines of real C, C++ and Rust programs under the layer, however they are built and run.

#![cfg(all(target_os = "linux", target_arch = "x86_64"))]
#![allow(missing_docs)]

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use serde_json::Value;
use syncval_tests::{CHECKER, KHRONOS, cases, entry};

const PROGRAMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/lines/programs");

/// The key that the race has always had.
const KEY: &str = "893a619c2ce4e9b4";

/// An empty folder that holds `host`.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str, host_has: &[&str]) -> Self {
        let folder = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("lines").join(name));
        let _ = fs::remove_dir_all(&folder.0);
        fs::create_dir_all(&folder.0).unwrap();
        let host = format!("{PROGRAMS}/host.c");
        folder.run("cc", &[&[&host, "-o", "host", "-rdynamic"], host_has, &["-lvulkan"]].concat());
        folder
    }

    fn run(&self, program: &str, arguments: &[&str]) {
        succeed(Command::new(program).args(arguments).current_dir(&self.0));
    }

    /// Builds a library with debug information.
    fn build(&self, source: &str, library: &str, flags: &[&str]) {
        let path = format!("{PROGRAMS}/{source}");
        let common = [&[&path, "-g", "-o", library], flags].concat();
        if source.ends_with(".rs") {
            let ash = format!("--extern=ash={}", newest_ash().display());
            let folder = format!("-L{}", dependencies().display());
            let own = ["--edition=2024", "--crate-type=cdylib", &ash, &folder];
            self.run("rustc", &[&common[..], &own].concat());
        } else {
            let compiler = if source.ends_with(".c") { "cc" } else { "c++" };
            self.run(compiler, &[&common[..], &["-shared", "-fPIC", "-lvulkan"]].concat());
        }
    }

    fn hazards(&self, arguments: &[&str], settings: &[(&str, &str)]) -> Vec<Value> {
        // That puts the layers where the loader looks.
        entry();
        let report = self.0.join("report.json");
        let _ = fs::remove_file(&report);
        let mut host = Command::new(self.0.join("host"));
        host.env("VK_INSTANCE_LAYERS", CHECKER.to_str().unwrap()).env("SYNCVAL_REPORT", &report);
        succeed(host.args(arguments).envs(settings.iter().copied()).current_dir(&self.0));
        let report: Value = serde_json::from_slice(&fs::read(report).unwrap()).unwrap();
        let hazards = report["hazards"].as_array().unwrap().clone();
        hazards.iter().for_each(|hazard| assert_eq!(hazard["key"], KEY));
        hazards
    }

    fn hazard(&self, arguments: &[&str], settings: &[(&str, &str)]) -> Value {
        let [hazard] = self.hazards(arguments, settings).try_into().unwrap();
        hazard
    }
}

fn succeed(command: &mut Command) {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {}\n{stderr}", output.status);
}

fn dependencies() -> PathBuf {
    // `current_exe` is the dynamic linker when the tests are started through one.
    fs::canonicalize(env::args_os().next().unwrap()).unwrap().with_file_name("")
}

fn newest_ash() -> PathBuf {
    let files = fs::read_dir(dependencies()).unwrap().map(Result::unwrap).filter(|file| {
        file.file_name()
            .to_str()
            .is_some_and(|it| it.starts_with("libash-") && it.ends_with(".rlib"))
    });
    files.max_by_key(|file| file.metadata().unwrap().modified().unwrap()).unwrap().path()
}

/// Whether `call` is at the line of `source` that ends with the comment `mark`.
fn is_at(call: &Value, source: &str, mark: &str) -> bool {
    let path = format!("{PROGRAMS}/{source}");
    let text = fs::read_to_string(&path).unwrap();
    let line = text.lines().position(|line| line.ends_with(&format!("// {mark}"))).unwrap() + 1;
    call["location"]["file"] == path && call["location"]["line"] == line
}

#[track_caller]
fn assert_lines(hazard: &Value, source: &str) {
    let (barrier, text) = (&hazard["cause"]["nearest"], hazard["text"].as_str().unwrap());
    for (call, mark) in [
        (&hazard["resource"]["description"]["made_by"], "made"),
        (&hazard["prior"], "write"),
        (barrier, "barrier"),
        (&barrier["frames"][1], "caller"),
        (&hazard["current"], "read"),
    ] {
        assert!(is_at(call, source, mark), "{mark} is not at {}:\n{text}", call["location"]);
    }
    assert!(text.contains("// read") && text.contains("// write"), "{text}");
    assert!(
        text.contains("is 256 bytes, usage TRANSFER_SRC | TRANSFER_DST; from vkCreateBuffer at ")
    );
}

fn is_traced(source: &str, level: &str, function: &str) {
    let folder = Folder::new(&format!("{source}{level}"), &[]);
    let run = || folder.hazard(&["plain", "./race.so"], &[]);
    folder.build(source, "race.so", &[level]);
    let with_lines = run();
    assert_lines(&with_lines, source);
    assert_eq!(with_lines["current"]["frames"][0]["function"], function);
    let offset = with_lines["current"]["frames"][0]["offset"].as_u64().unwrap();

    // What is left is what a build without -g has.
    folder.run("strip", &["--strip-debug", "race.so"]);
    let with_symbols = run();
    let text = with_symbols["text"].as_str().unwrap();
    assert!(with_symbols["current"]["location"].is_null(), "{text}");
    assert!(text.contains(&format!("= stack: {function} (race.so+{offset:#x})")), "{text}");

    folder.run("strip", &["race.so"]);
    let bare = run();
    let text = bare["text"].as_str().unwrap();
    assert!(text.contains(&format!("race.so+{offset:#x}")), "{text}");
}

cases! { is_traced:
    c("race.c", "-O0", "record");
    optimized_c("race.c", "-O2", "record");
    cpp("race.cpp", "-O0", "game::record");
    optimized_cpp("race.cpp", "-O2", "game::record");
    rust("race.rs", "-Copt-level=0", "race::record");
    optimized_rust("race.rs", "-Copt-level=2", "race::record");
}

#[test]
fn a_program_keeps_its_lines_and_its_key_under_any_setting_and_below_other_layers() {
    let folder = Folder::new("program", &[&format!("{PROGRAMS}/race.c"), "-g", "-no-pie"]);
    let run = |name, value| folder.hazard(&["plain"], &[(name, value)]);
    let depth = |hazard: &Value| hazard["current"]["frames"].as_array().unwrap().len();

    let layers = [KHRONOS, c"VK_LAYER_SYNCVAL_test_mutate", CHECKER].map(|it| it.to_str().unwrap());
    let layers = layers.join(":");
    let below = run("VK_INSTANCE_LAYERS", &layers);
    assert_lines(&below, "race.c");
    assert_eq!(depth(&below), 2);

    let whole = run("SYNCVAL_BACKTRACE", "1");
    assert_lines(&whole, "race.c");
    assert_eq!(whole["current"]["frames"][depth(&whole) - 1]["function"], "main");

    let without = run("SYNCVAL_LINES", "0");
    assert_eq!((depth(&without), &without["current"]["location"]), (0, &Value::Null));
}

#[test]
fn debug_information_may_be_compressed_or_in_a_file_of_its_own() {
    let folder = Folder::new("separate", &[]);
    for flag in ["-gsplit-dwarf", "-gz"] {
        folder.build("race.c", "race.so", &["-O2", flag]);
        assert_lines(&folder.hazard(&["plain", "./race.so"], &[]), "race.c");
    }
    folder.run("objcopy", &["--only-keep-debug", "race.so", "race.debug"]);
    folder.run("objcopy", &["--strip-all", "--add-gnu-debuglink=race.debug", "race.so"]);
    assert_lines(&folder.hazard(&["plain", "./race.so"], &[]), "race.c");
}

#[test]
fn a_walk_ends_safely_on_a_fiber_a_signal_stack_and_generated_code() {
    let folder = Folder::new("stacks", &[&format!("{PROGRAMS}/race.c"), "-g"]);
    for how in ["fiber", "signal", "generated"] {
        // The report is then made on the same small stack.
        let settings = [("SYNCVAL_BACKTRACE", "1"), ("SYNCVAL_MODE", "blocking")];
        assert_lines(&folder.hazard(&[how], &settings), "race.c");
    }
}

/// The second library differs only in its file's name, so its calls have the addresses of the first's.
fn sees_a_second_library(how: &str) {
    let folder = Folder::new(how, &[]);
    folder.build("race.c", "race.so", &[]);
    folder.build("race.c", "next.so", &[&format!("-fdebug-prefix-map={PROGRAMS}=/next")]);
    let hazards = folder.hazards(&[how, "./race.so", "./next.so"], &[]);
    let files: Vec<_> = hazards.iter().map(|it| &it["current"]["location"]["file"]).collect();
    assert_eq!(files, [&format!("{PROGRAMS}/race.c"), "/next/race.c"]);
}

cases! { sees_a_second_library:
    after_a_reload("reload");
    in_the_child_of_a_fork("fork");
}
