//! The random programs draw the same verdicts with each saving off, on, and made wherever it can be.

use std::collections::BTreeSet;

use syncval_core::{Saving, Savings};

use crate::drive::{Mode, run_with};
use crate::program::Program;
use crate::{Summary, check, same};

/// Leaves out the earlier accesses: where several would do, a saving may name another.
fn verdicts(program: &Program, savings: Savings) -> BTreeSet<Summary> {
    let all = Summary::all(&run_with(program, Mode::Background, savings));
    all.into_iter().map(|it| Summary { prior: None, ..it }).collect()
}

fn check_saving(set: fn(&mut Savings, Saving)) {
    check(|program| {
        let none = Savings::all(Saving::Off);
        let expected = verdicts(program, none);
        [Saving::On, Saving::Eager].into_iter().try_for_each(|saving| {
            let mut savings = none;
            set(&mut savings, saving);
            same(&expected, &verdicts(program, savings))
        })
    });
}

#[test]
fn skipping_repeats_changes_no_verdict() {
    check_saving(|savings, saving| savings.repeats = saving);
}

#[test]
fn keeping_wide_accesses_once_changes_no_verdict() {
    check_saving(|savings, saving| savings.wide = saving);
}

#[test]
fn judging_in_groups_changes_no_verdict() {
    check_saving(|savings, saving| savings.groups = saving);
}

#[test]
fn dropping_finished_work_changes_no_verdict() {
    check_saving(|savings, saving| savings.finished = saving);
}

#[test]
fn sharing_analyses_changes_no_verdict() {
    check_saving(|savings, saving| savings.analyses = saving);
}

#[test]
fn all_savings_together_change_no_verdict() {
    check_saving(|savings, saving| *savings = Savings::all(saving));
}
