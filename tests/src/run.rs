//! Running a program and judging its reports.

use std::fmt::Write as _;
use std::io::Write as _;
use std::sync::LazyLock;
use std::{env, fs, thread};

use syncval_ash::{Hazard, Mode};

use crate::{Expect, Gpu, Instance, Layers, Setup, compared_layer, entry, log_comparison};

/// Both ways of checking, which must agree.
pub const MODES: [Mode; 2] = [Mode::Background, Mode::Blocking];

/// What the checker had to say of one run.
#[derive(Debug)]
pub struct Outcome {
    /// The hazards that the program did not take itself.
    pub hazards: Vec<Hazard>,
    /// What went unchecked.
    pub unchecked: Vec<String>,
}

/// [`Setup::pair`] on a default device.
#[track_caller]
pub fn pair(expected: impl Into<Vec<Expect>>, program: impl Fn(&Gpu, bool)) {
    Setup::default().pair(expected, program);
}

/// [`Setup::check`] on a default device.
#[track_caller]
pub fn check(expected: impl Into<Vec<Expect>>, program: impl Fn(&Gpu)) {
    Setup::default().check(expected, program);
}

/// [`Setup::clean`] on a default device.
#[track_caller]
pub fn clean(program: impl Fn(&Gpu)) {
    Setup::default().clean(program);
}

impl Setup {
    /// Asserts that `program` draws exactly the expected reports when its second argument, `mended`,
    /// is false, and none when it is true.
    #[track_caller]
    pub fn pair(&self, expected: impl Into<Vec<Expect>>, program: impl Fn(&Gpu, bool)) {
        if self.judge("broken", &expected.into(), &|gpu| program(gpu, false)) {
            self.judge("mended", &[], &|gpu| program(gpu, true));
        }
    }

    /// Asserts that `program` draws exactly the expected reports.
    #[track_caller]
    pub fn check(&self, expected: impl Into<Vec<Expect>>, program: impl Fn(&Gpu)) {
        self.judge("broken", &expected.into(), &program);
    }

    /// Asserts that `program` draws no report.
    #[track_caller]
    pub fn clean(&self, program: impl Fn(&Gpu)) {
        self.judge("clean", &[], &program);
    }

    /// Runs `program` once on a fresh device. Gives `None`, and notes a skip, if the driver lacks
    /// something that it needs.
    pub fn run(&self, mode: Mode, program: impl FnOnce(&Gpu)) -> Option<Outcome> {
        self.run_on(&Instance::new(self.entry(), self), mode, program)
    }

    fn run_on(&self, vulkan: &Instance, mode: Mode, program: impl FnOnce(&Gpu)) -> Option<Outcome> {
        let gpu = Gpu::new(vulkan, self, mode).inspect_err(|reason| skip(reason)).ok()?;
        program(&gpu);
        Some(gpu.finish())
    }

    /// Returns false if the test is skipped.
    #[track_caller]
    fn judge(&self, variant: &str, expected: &[Expect], program: &dyn Fn(&Gpu)) -> bool {
        if let Some(layers) = compared_layer() {
            return self.clone().under(layers).compare(variant, expected, program);
        }
        for mode in MODES {
            // A broken program may well break a rule of the core specification too.
            let validated =
                expected.is_empty() && mode == Mode::Background && self.can_be_validated();
            let setup =
                if validated { &self.clone().under(Layers::core_validation()) } else { self };
            let vulkan = Instance::new(self.entry(), setup);
            let Some(outcome) = self.run_on(&vulkan, mode, program) else { return false };
            if validated {
                let mut errors = Vec::from_iter(vulkan.peer().take().into_iter().map(|it| it.id));
                errors.retain(|id| id.starts_with("VUID-") && !self.tolerated.contains(&&**id));
                assert!(
                    errors.is_empty(),
                    "invalid calls of the program, or of the checker: {errors:?}"
                );
            }
            if let Some(complaint) = outcome.complaint(expected, &self.gaps) {
                panic!("the {variant} program, in {mode:?} mode:\n{complaint}");
            }
        }
        true
    }

    /// Whether `SYNCVAL_TEST_VALIDATE` asks for the Khronos layer below the checker, where it sees
    /// the checker's own calls too.
    fn can_be_validated(&self) -> bool {
        env::var_os("SYNCVAL_TEST_VALIDATE").is_some() && self.layers.is_none() && !self.stand_in
    }

    /// Runs `program` once, and logs the layer's errors beside the expected ones.
    fn compare(&self, variant: &str, expected: &[Expect], program: &dyn Fn(&Gpu)) -> bool {
        if self.stand_in {
            skip("no layer sees the commands of a stand-in function table");
            return false;
        }
        eprintln!("{}, {variant}", test_name());
        let vulkan = Instance::new(self.entry(), self);
        let ran = self.run_on(&vulkan, Mode::Background, program).is_some();
        if ran {
            let errors = vulkan.peer().take().into_iter().filter(|message| message.is_error);
            let found: Vec<_> = errors.map(|message| message.id).collect();
            let expected = expected.iter().filter(|expect| expect.doubt.is_none());
            log_comparison(variant, &expected.map(|it| it.id).collect::<Vec<_>>(), &found);
        }
        ran
    }
}

impl Outcome {
    /// How this differs from exactly the expected reports, with everything checked but `gaps`.
    fn complaint(&self, expected: &[Expect], gaps: &[&str]) -> Option<String> {
        let mut text = String::new();
        let mut unexpected: Vec<_> = self.hazards.iter().collect();
        for expect in expected {
            match unexpected.iter().position(|hazard| expect.matches(hazard)) {
                Some(index) => drop(unexpected.remove(index)),
                None => writeln!(text, "MISSING {expect:?}").unwrap(),
            }
        }
        for hazard in unexpected {
            let (doubt, range, role) = (hazard.doubt(), hazard.range(), hazard.current().role);
            writeln!(text, "UNEXPECTED {} {doubt:?} {range:?} {role:?}\n{hazard}", hazard.id())
                .unwrap();
        }
        for gap in gaps.iter().filter(|gap| !self.unchecked.iter().any(|it| it.contains(**gap))) {
            writeln!(text, "NOT NAMED AS UNCHECKED {gap}").unwrap();
        }
        for what in self.unchecked.iter().filter(|it| !gaps.iter().any(|gap| it.contains(gap))) {
            writeln!(text, "UNCHECKED {what}").unwrap();
        }
        (!text.is_empty()).then_some(text)
    }
}

/// Says why the running test is skipped, and adds it to the file that `SYNCVAL_TEST_SKIPS` names.
/// That of `SYNCVAL_TEST_DRIVER` gets the driver, whose list in `tests/skips` must have this skip.
pub fn skip(reason: &str) {
    static DRIVER: LazyLock<String> =
        LazyLock::new(|| Instance::new(entry(), &Setup::default()).driver_info() + "\n");
    let line = format!("{}: {reason}\n", test_name());
    // Not `eprint!`, whose output the test runner hides when a test passes.
    std::io::stderr().write_all(format!("skipped {line}").as_bytes()).unwrap();
    append_to_file_in("SYNCVAL_TEST_SKIPS", &line);
    append_to_file_in("SYNCVAL_TEST_DRIVER", &DRIVER);
}

pub(crate) fn test_name() -> String {
    thread::current().name().unwrap_or("unnamed").to_owned()
}

/// Appends in one write, so that the lines of parallel tests do not mix.
pub(crate) fn append_to_file_in(variable: &str, line: &str) {
    if let Some(path) = env::var_os(variable) {
        let mut file = fs::File::options().create(true).append(true).open(path).unwrap();
        file.write_all(line.as_bytes()).unwrap();
    }
}
