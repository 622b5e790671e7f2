//! Holds the generator to its job: the properties prove little unless the programs are varied.

use std::collections::{BTreeSet, HashSet};

use syncval_core::hazard::HazardKind::*;

use crate::program::*;
use crate::reference::judge;
use crate::world::Resource;
use crate::{program, seeds};

/// Each must be in some program that is clean, with two accesses or more that needed a dependency.
const FEATURES: &str = "Copy Blit Clear Dispatch Draw Barriers WaitEvent ResetEvent Execute \
    Indirect Indices Vertices Uniform Sample Load Store LoadStore Atomic MaybeLoad MaybeStore \
    Color Depth Input Right Tock Binary Timeline WaitFence QueueIdle DeviceIdle WaitTimeline \
    SignalTimeline Read Write Destroy old-style global ranged transition ownership dynamic \
    between-subpasses external";

/// The name of an enum's variant.
fn variant(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}").chars().take_while(|letter| letter.is_alphabetic()).collect()
}

fn features(program: &Program) -> Vec<String> {
    let mut found: Vec<_> = program.calls.iter().map(|call| variant(&call.1)).collect();
    found.extend(program.batches().flat_map(|it| &it.1.waits).map(|wait| variant(&wait.0)));
    for Command { op, .. } in program.commands() {
        found.push(variant(op));
        let mut flags = Vec::new();
        match op {
            Op::Dispatch(uses) | Op::Draw { uses, .. } => {
                found.extend(uses.iter().map(|it| variant(&it.how)));
            }
            Op::Clear(part) if part.resource() != Resource::Depth => {
                found.push(variant(&part.resource()))
            }
            Op::Barriers(Barriers { old_style, list }) => {
                flags.push(("old-style", *old_style));
                for it in list {
                    flags.extend([("global", it.part.is_none()), ("ranged", it.part.is_some())]);
                    flags.push(("transition", it.new_layout.is_some()));
                    flags.push(("ownership", it.families.is_some()));
                }
            }
            Op::Pass(pass) => {
                let references = pass.subpasses.iter().flat_map(|it| &it.references);
                found.extend(references.map(|it| variant(&it.slot)));
                flags.push(("dynamic", pass.dynamic));
                for it in &pass.dependencies {
                    let external = it.src == EXTERNAL || it.dst == EXTERNAL;
                    flags.extend([("external", external), ("between-subpasses", !external)]);
                }
            }
            _ => {}
        }
        found.extend(flags.into_iter().filter(|flag| flag.1).map(|flag| flag.0.to_owned()));
    }
    found
}

#[test]
fn many_programs_are_clean_only_thanks_to_their_synchronization() {
    let (mut earned, mut seen) = (0, BTreeSet::new());
    for program in seeds().map(program) {
        let verdict = judge(&program).expect("the program is valid");
        if verdict.errors.is_empty() && verdict.protected >= 2 {
            earned += 1;
            seen.extend(features(&program));
        }
    }
    let share = earned * 100 / seeds().count();
    println!("{share}% of {} programs are clean and not trivial", seeds().count());
    assert!(share >= 30, "only {share}%");

    let missing: Vec<_> = FEATURES.split_whitespace().filter(|it| !seen.contains(*it)).collect();
    assert!(missing.is_empty(), "no clean program has {missing:?}");
}

#[test]
fn each_kind_of_error_comes_first_in_some_program() {
    let (mut broken, mut first) = (0, HashSet::new());
    for program in seeds().map(program) {
        if let Some(error) = judge(&program).expect("the program is valid").errors.first() {
            broken += 1;
            first.insert(error.kind);
        }
    }
    let share = broken * 100 / seeds().count();
    println!("{share}% of {} programs have an error", seeds().count());
    assert!(share >= 25, "only {share}%");

    let mut missing = vec![ReadAfterWrite, WriteAfterRead, WriteAfterWrite, DestroyedInUse];
    missing.extend([ReadRacingWrite, WriteRacingRead, WriteRacingWrite]);
    missing.extend([EventSetRace, EventResetRace, EventWait]);
    missing.extend([OwnershipMissingRelease, OwnershipMissingAcquire, OwnershipMismatch]);
    missing.retain(|kind| !first.contains(kind));
    assert!(missing.is_empty(), "no program starts with {missing:?}");
}
