//! The random programs again, with their shaders' accesses known only from footprints.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use syncval_core::hazard::Hazard;
use syncval_core::{Saving, Savings};

use crate::drive::{Mode, Outcome, run_observed};
use crate::program::{How, Op, Place, Program};
use crate::reference::judge;
use crate::{Summary, check, first_errors_match, mend, same, seeds};

/// The program as the model must see it: the element of an array that it may read is really read.
fn as_observed(program: &Program) -> Program {
    let mut real = program.clone();
    for command in program.commands() {
        if let Op::Dispatch(uses) | Op::Draw { uses, .. } = real.op(command.id) {
            let possible = uses.iter_mut().filter(|it| it.how == How::MaybeLoad);
            possible.for_each(|it| it.how = How::Load);
        }
    }
    real
}

fn first_error(outcome: &Outcome) -> Option<Option<Place>> {
    let first = outcome.hazards.iter().find(|hazard| hazard.is_error());
    first.map(|hazard| outcome.place(&hazard.current().command))
}

#[test]
fn the_first_error_is_the_models() {
    check(|program| {
        let outcome = run_observed(program, Mode::Background, Savings::default());
        first_errors_match(&as_observed(program), &outcome)
    });
}

#[test]
fn savings_and_blocking_lose_no_first_error_and_make_none() {
    check(|program| {
        let found = |mode, saving| run_observed(program, mode, Savings::all(saving));
        let plain = found(Mode::Background, Saving::Off);
        for other in [found(Mode::Background, Saving::Eager), found(Mode::Blocking, Saving::Off)] {
            // Which earlier read is kept decides between an error and a warning after a safe read.
            let is_there = |place, it: &Hazard| other.place(&it.current().command) == place;
            let agrees = match first_error(&plain) {
                Some(place) => other.hazards.iter().any(|it| is_there(place, it)),
                None => first_error(&other).is_none(),
            };
            if !agrees {
                return same(&Summary::all(&plain), &Summary::all(&other));
            }
        }
        Ok(())
    });
}

#[test]
fn taking_all_advice_makes_no_error() {
    let advised = AtomicUsize::new(0);
    check(|program| {
        let before = run_observed(program, Mode::Advising, Savings::default());
        if first_error(&before).is_some() {
            return Ok(());
        }
        advised.fetch_add(before.advice.len(), Relaxed);
        let lean = as_observed(&mend::with_advice(program, &before));
        let errors = judge(&lean).expect("advice keeps a program valid").errors;
        errors.first().map_or(Ok(()), |error| Err(format!("{error:?}\nin\n{lean}\nadvised from")))
    });
    assert!(advised.into_inner() > seeds().count() / 10);
}
