//! `cargo xtask litmus FOLDER`: holds the judge of races to Khronos's tests of the memory model.

mod parse;
mod schedule;

use std::path::Path;

use anyhow::{Context, Result, ensure};
use syncval_races::{Model, judge};

use self::parse::{Claim, Test, Unsupported};
use crate::workspace::{entries, read};

#[derive(Debug, PartialEq)]
enum Outcome {
    Agreed,
    /// With the line that the judge contradicts.
    Disagreed(String),
    Skipped(&'static str),
}

pub fn litmus(folder: &Path) -> Result<()> {
    let mut files = entries(folder);
    files.retain(|file| file.extension().is_some_and(|extension| extension == "test"));
    ensure!(!files.is_empty(), "{} has no .test files", folder.display());
    let (mut agreed, mut disagreed, mut skipped) = (0, 0, 0);
    for file in &files {
        let name = file.display();
        match run(&read(file)?).with_context(|| name.to_string())? {
            Outcome::Agreed => agreed += 1,
            Outcome::Disagreed(claim) => {
                eprintln!("{name}: the judge contradicts `{claim}`");
                disagreed += 1;
            }
            Outcome::Skipped(reason) => {
                eprintln!("{name}: skipped, as {reason}");
                skipped += 1;
            }
        }
    }
    println!("agreed {agreed}, disagreed {disagreed}, skipped {skipped}");
    ensure!(disagreed == 0, "the judge disagrees with the memory model");
    Ok(())
}

fn run(text: &str) -> Result<Outcome> {
    let test = match Test::parse(text)? {
        Ok(test) => test,
        Err(Unsupported(reason)) => return Ok(Outcome::Skipped(reason)),
    };
    if test.claims.is_empty() {
        return Ok(Outcome::Skipped("it makes no claim about races"));
    }
    let Some(mut logs) = schedule::logs(&test) else {
        return Ok(Outcome::Skipped("it has too many schedules"));
    };
    if logs.is_empty() {
        return Ok(Outcome::Skipped("no schedule gives its atomics the values that it names"));
    }
    for Claim { line, satisfiable, chains, racy } in test.claims {
        let found = logs.iter_mut().any(|log| {
            log.model = Model::Vulkan { chains };
            judge(log).is_empty() != racy
        });
        if found != satisfiable {
            return Ok(Outcome::Disagreed(line));
        }
    }
    Ok(Outcome::Agreed)
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "NOSOLUTION consistent[X] && #dr>0";
    const RACY: &str = "NOSOLUTION consistent[X] && #dr=0";

    fn message(scope: &str, seen: u32, claim: &str) -> Outcome {
        let text = format!(
            "NEWWG\nNEWSG\nNEWTHREAD\nst.av.scopedev.sc0 data = 7\n\
             st.atom.rel.{scope}.sc0.semsc0 flag = 1\n\
             NEWWG\nNEWSG\nNEWTHREAD\nld.atom.acq.scopedev.sc0.semsc0 flag = {seen}\n\
             ld.vis.scopedev.sc0 data\n{claim}"
        );
        run(&text).unwrap()
    }

    #[test]
    fn a_true_claim_agrees_and_a_false_one_does_not() {
        for (scope, seen, truth, lie) in [
            ("scopedev", 1, CLEAN, RACY),
            ("scopedev", 0, RACY, CLEAN),
            ("scopewg", 1, RACY, CLEAN),
        ] {
            assert_eq!(message(scope, seen, truth), Outcome::Agreed);
            assert_eq!(message(scope, seen, lie), Outcome::Disagreed(lie.into()));
        }
    }

    #[test]
    fn what_cannot_be_judged_is_skipped() {
        for (seen, claim) in [(1, "NOSOLUTION consistent[X]"), (1, "SSW 0 1"), (2, CLEAN)] {
            assert!(matches!(message("scopedev", seen, claim), Outcome::Skipped(_)), "{claim}");
        }
    }

    #[test]
    fn a_misspelt_line_is_named() {
        let error = run("NEWTHREAD\nst.scopedve.sc0 x = 1").unwrap_err();
        assert_eq!(format!("{error:#}"), "line 2: `scopedve` is no qualifier");
    }
}
