//! Following the fixes leads to a program that is valid and has no race.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use syncval_core::hazard::{DependencyForm, Fix, Hazard};

use crate::drive::{Mode, Outcome, run};
use crate::mend::with_fix;
use crate::program::*;
use crate::reference::judge;
use crate::{check, seeds};

/// Far more than any program has races.
const MOST_FIXES: usize = 100;

#[test]
fn following_the_fixes_leaves_no_race() {
    let fixes = AtomicUsize::new(0);
    check(|program| {
        let mut program = program.clone();
        // A fix names one run of a command.
        program.batches_mut().for_each(|batch| batch.twice = false);
        for _ in 0..MOST_FIXES {
            let outcome = run(&program, Mode::Background);
            let verdict =
                judge(&program).map_err(|it| format!("fixes break {it:?}:\n{program}"))?;
            let Some(error) = outcome.hazards.iter().find(|it| it.is_error()) else {
                let left = verdict.errors.first();
                return left.map_or(Ok(()), |it| Err(format!("fixes leave {it:?} in\n{program}")));
            };
            is_sensible(&mut program, &outcome, error).map_err(|it| format!("{it}:\n{error}"))?;
            program = with_fix(&program, &outcome, error);
            fixes.fetch_add(1, Relaxed);
        }
        Err(format!("the fixes never end, in\n{program}"))
    });
    println!("{fixes:?} fixes were applied");
    assert!(fixes.into_inner() > seeds().count() / 4);
}

/// The rules for a fix that the model does not know, since they bear on no race.
fn is_sensible(
    program: &mut Program,
    outcome: &Outcome,
    hazard: &Hazard,
) -> Result<(), &'static str> {
    let require = |holds: bool, fault| if holds { Ok(()) } else { Err(fault) };
    let id = |command| outcome.place(command).expect("the fix names a call").id;
    match hazard.fix() {
        Fix::AddBarrier { at, by_region, self_dependency, .. } => {
            let (at, around) = (id(at), program.outside_pass(id(at)));
            if !by_region {
                return require(around == at, "a barrier in a pass is by region");
            }
            let pass = program.pass(around);
            let mut references = pass.subpasses.iter().flat_map(|it| &it.references);
            let has_own = pass.dependencies.iter().any(|it| it.src == it.dst);
            match pass.dynamic {
                true => require(references.any(|it| it.slot == Slot::Input), "it needs local read"),
                false => {
                    require(has_own || self_dependency.is_some(), "it needs a self-dependency")
                }
            }
        }
        Fix::AddHostWait { submission: Some(submission), .. } => {
            let call = program.call_of(id(&submission.command));
            let is_named = submission.fence.is_some() == program.submit(call).fence;
            require(is_named, "a submit's fence is named")
        }
        Fix::AddHostWait { submission: None, .. } => require(hazard.prior().is_none(), "no submit"),
        Fix::Widen { dependency, add, .. } => {
            let (all, widened) = (Stages::ALL_COMMANDS, dependency.widened(*add));
            let is_alone =
                |added: Stages, stages| !added.contains(all) || stages & !Stages::HOST == all;
            let is_tidy = matches!(dependency.form, DependencyForm::Subpass { .. })
                || is_alone(add.src_stages, widened.src_stages)
                    && is_alone(add.dst_stages, widened.dst_stages);
            require(is_tidy, "ALL_COMMANDS needs no company")
        }
        _ => Ok(()),
    }
}
