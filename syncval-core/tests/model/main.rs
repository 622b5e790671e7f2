//! Compares the engine with a reference model on random programs.
//!
//! `SYNCVAL_MODEL_SEEDS=0..100000` runs other seeds than the usual ones. A failure prints the seed
//! and the program, shrunk.

mod coverage;
mod drive;
mod edit;
mod fixes;
mod footprints;
mod generate;
mod mend;
mod program;
mod reference;
mod savings;
mod settled;
mod shrink;
mod world;

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use syncval_core::hazard::{Access, Doubt, Hazard, HazardKind};

use crate::drive::{Mode, Outcome, run};
use crate::program::Program;
use crate::reference::{Verdict, judge};

const SEEDS: Range<u64> = 0..800;

fn seeds() -> Range<u64> {
    std::env::var("SYNCVAL_MODEL_SEEDS").map_or(SEEDS, |text| {
        let parsed =
            text.split_once("..").and_then(|(a, b)| Some(a.parse().ok()?..b.parse().ok()?));
        parsed.expect("SYNCVAL_MODEL_SEEDS is a range, such as 0..100000")
    })
}

/// The program of a seed. The usual ones are made once for all tests, and others are not kept, so
/// that any number of them runs in the same memory.
fn program(seed: u64) -> Cow<'static, Program> {
    static USUAL: [OnceLock<Program>; SEEDS.end as usize] =
        [const { OnceLock::new() }; SEEDS.end as usize];
    match USUAL.get(seed as usize) {
        Some(kept) => Cow::Borrowed(kept.get_or_init(|| generate::generate(seed))),
        None => Cow::Owned(generate::generate(seed)),
    }
}

/// Fails with the first few programs of which `property` does not hold.
fn check(property: impl Fn(&Program) -> Result<(), String>) {
    let mut failed = 0;
    for seed in seeds().filter(|&seed| property(&program(seed)).is_err()) {
        failed += 1;
        if failed <= 8 {
            let program = shrink::shrink(program(seed).into_owned(), |it| property(it).is_err());
            println!("seed {seed}: {}\n{program}", property(&program).unwrap_err());
        }
    }
    assert!(failed == 0, "{failed} of {} programs failed", seeds().count());
}

/// A hazard, in a form that survives edits to the program.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Summary {
    id: String,
    is_error: bool,
    /// The call and its use of the resource.
    current: String,
    prior: Option<String>,
}

impl Summary {
    fn of(outcome: &Outcome, hazard: &Hazard) -> Self {
        let side = |it: &Access| format!("{:?} {:?}", outcome.place(&it.command), it.role);
        let (current, prior) = (side(hazard.current()), hazard.prior().map(side));
        Self { id: hazard.id().into(), is_error: hazard.is_error(), current, prior }
    }

    /// Leaves out the earlier accesses, as either of two like commands in a row may be named. Leaves
    /// out widened stores too, which are not reported of a pass that has drawn any other report.
    fn of_uses(program: &Program, mode: Mode) -> BTreeSet<Self> {
        let mut outcome = run(program, mode);
        outcome.hazards.retain(|it| it.doubt() != Some(Doubt::WidenedAttachment));
        Self::all(&outcome).into_iter().map(|it| Self { prior: None, ..it }).collect()
    }

    fn all(outcome: &Outcome) -> BTreeSet<Self> {
        outcome.hazards.iter().map(|hazard| Self::of(outcome, hazard)).collect()
    }
}

impl fmt::Debug for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let level = if self.is_error { "error" } else { "warning" };
        write!(f, "{level} {}: {}", self.id, self.current)?;
        self.prior.iter().try_for_each(|prior| write!(f, " after {prior}"))
    }
}

fn same(left: &BTreeSet<Summary>, right: &BTreeSet<Summary>) -> Result<(), String> {
    let (only_left, only_right) = (left - right, right - left);
    if left == right { Ok(()) } else { Err(format!("{only_left:#?} became {only_right:#?}")) }
}

fn assert_id_fits_kind(hazard: &Hazard) {
    let command = hazard.current().command.name;
    let name = match hazard.kind() {
        HazardKind::ReadAfterWrite => "HAZARD-READ-AFTER-WRITE",
        HazardKind::WriteAfterRead => "HAZARD-WRITE-AFTER-READ",
        HazardKind::WriteAfterWrite => "HAZARD-WRITE-AFTER-WRITE",
        HazardKind::ReadRacingWrite => "HAZARD-READ-RACING-WRITE",
        HazardKind::WriteRacingRead => "HAZARD-WRITE-RACING-READ",
        HazardKind::WriteRacingWrite => "HAZARD-WRITE-RACING-WRITE",
        HazardKind::EventSetRace => &format!("{command}-set-race"),
        HazardKind::EventResetRace => &format!("{command}-reset-race"),
        HazardKind::EventWait => &format!("{command}-wait"),
        _ => return,
    };
    assert_eq!(hazard.id(), format!("SYNC-{name}"));
}

fn first_errors_agree(program: &Program) -> Result<(), String> {
    first_errors_match(program, &run(program, Mode::Background))
}

fn first_errors_match(program: &Program, outcome: &Outcome) -> Result<(), String> {
    let Verdict { errors: expected, runs_again, .. } =
        judge(program).expect("the program is valid");
    outcome.hazards.iter().for_each(assert_id_fits_kind);
    let errors = outcome.hazards.iter().filter(|hazard| hazard.is_error());
    let errors: Vec<_> =
        errors.map(|it| (outcome.place(&it.current().command), it.kind())).collect();
    let mut found: Vec<_> = errors.iter().filter(|it| it.0 == errors[0].0).copied().collect();
    let wanted: Vec<_> = expected.iter().map(|it| (Some(it.place), it.kind)).collect();
    if runs_again {
        // Only the first run is defined.
        let has_all = |&count: &usize| wanted.iter().all(|it| found[..count].contains(it));
        found.truncate((1..found.len()).find(has_all).unwrap_or(found.len()));
    }
    if found.iter().all(|it| wanted.contains(it)) && wanted.iter().all(|it| found.contains(it)) {
        return Ok(());
    }
    let wanted = expected.iter().map(|it| (it.kind, it.place, it.parties.map(|it| it.0.place)));
    Err(format!("model: {:?}\nengine: {:#?}", wanted.collect::<Vec<_>>(), Summary::all(outcome)))
}

#[test]
fn the_first_error_is_the_models() {
    check(first_errors_agree);
}

#[test]
fn blocking_finds_what_background_finds() {
    check(|program| {
        let [background, mut blocking] =
            [Mode::Background, Mode::Blocking].map(|mode| Summary::of_uses(program, mode));
        // A warning cannot be unsaid when the submit shows an error that would have stood for it.
        if background.iter().any(|it| it.is_error) {
            blocking.retain(|it| it.is_error || background.contains(it));
        }
        same(&background, &blocking)
    });
}

#[test]
fn advice_changes_no_report() {
    check(|program| {
        let [plain, advising] = [Mode::Background, Mode::Advising];
        same(&Summary::of_uses(program, plain), &Summary::of_uses(program, advising))
    });
}

#[test]
fn refused_calls_leave_no_trace() {
    check(|program| {
        let [plain, refusing] =
            [Mode::Blocking, Mode::Refusing].map(|mode| Summary::of_uses(program, mode));
        same(&plain, &refusing)
    });
}

#[test]
fn a_fix_removes_its_hazard() {
    let fixes = AtomicUsize::new(0);
    check(|program| {
        // Two runs of one command would be two hazards with one summary.
        let program = &mut program.clone();
        program.batches_mut().for_each(|batch| batch.twice = false);
        let before = run(program, Mode::Background);
        for hazard in &before.hazards {
            let mended = mend::with_fix(program, &before, hazard);
            fixes.fetch_add(1, Relaxed);
            let name = Summary::of(&before, hazard);
            if let Err(broken) = judge(&mended) {
                return Err(format!("the fix for {name:?} breaks {broken:?}:\n{}", hazard.fix()));
            }
            let after = run(&mended, Mode::Background);
            // A fix must do more than change a race's id, or make a warning of it.
            let is_race = |it: &Summary| it.id.starts_with("SYNC-HAZARD-");
            let same_pair = |it: &Summary| {
                (&it.current, &it.prior) == (&name.current, &name.prior)
                    && (it.id == name.id || is_race(it) && is_race(&name))
            };
            if let Some(left) = Summary::all(&after).into_iter().find(same_pair) {
                return Err(format!("{name:?}\nleaves {left:?}\nafter {}", hazard.fix()));
            }
        }
        Ok(())
    });
    println!("{fixes:?} fixes were applied");
    assert!(fixes.into_inner() > seeds().count() / 4);
}

#[test]
fn taking_all_advice_makes_no_hazard() {
    let (narrowed, removed) = (AtomicUsize::new(0), AtomicUsize::new(0));
    check(|program| {
        let before = run(program, Mode::Advising);
        if before.hazards.iter().any(Hazard::is_error) {
            return Ok(());
        }
        for advice in &before.advice {
            if advice.narrowed.is_some() { &narrowed } else { &removed }.fetch_add(1, Relaxed);
        }
        let lean = mend::with_advice(program, &before);
        let by_model = judge(&lean).expect("advice keeps a program valid").errors;
        let by_engine = &Summary::all(&run(&lean, Mode::Background)) - &Summary::all(&before);
        if by_model.is_empty() && by_engine.is_empty() {
            return Ok(());
        }
        Err(format!(
            "model: {:?}\nengine: {by_engine:#?}\nin\n{lean}\nadvised from",
            by_model.first()
        ))
    });
    println!("{narrowed:?} barriers were narrowed, and {removed:?} removed");
    assert!(narrowed.into_inner().min(removed.into_inner()) > seeds().count() / 10);
}
