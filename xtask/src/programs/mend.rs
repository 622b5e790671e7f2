//! Applies the fixes that a mutant is given, and asks both checkers about the result.

use std::collections::BTreeSet;

use anyhow::Result;
use serde_json::Value;

use super::khronos;
use super::rig::Run;
use crate::workspace::read;

/// One weakened dependency may have served several accesses, which show up one after another.
const MOST_ROUNDS: usize = 8;

pub enum Outcome {
    /// It draws no new error, and so no fix.
    Harmless,
    /// Neither checker finds a race or an invalid call that the unchanged program lacks.
    Mended,
    /// It takes a new call, and the mutator can only change masks.
    NeedsNewCall(String),
    Failed(String),
}

/// What is wrong with the unchanged program, and what the Khronos layer wrongly says of it.
pub struct Baseline {
    keys: BTreeSet<String>,
    khronos: BTreeSet<String>,
}

impl Baseline {
    pub fn of<'a>(run: impl Fn(&str) -> Run<'a>, false_alarms: &[&str]) -> Result<Self> {
        let keys = errors(run("mended-syncval"))?.iter().map(|it| it["key"].to_string()).collect();
        let mut khronos = khronos::faults(run("mended-khronos"))?;
        khronos.extend(false_alarms.iter().map(ToString::to_string));
        Ok(Self { keys, khronos })
    }

    /// `run` prepares a run of the mutant.
    pub fn mend<'a>(&self, run: impl Fn(&str) -> Run<'a>) -> Result<Outcome> {
        let mut changes = Vec::<String>::new();
        for _ in 0..MOST_ROUNDS {
            let run = |label| {
                let mut run = run(label);
                run.command.env("SYNCVAL_MEND", changes.join("\n"));
                run
            };
            let errors = errors(run("mended-syncval"))?;
            let Some(error) = errors.iter().find(|it| !self.keys.contains(&it["key"].to_string()))
            else {
                if changes.is_empty() {
                    return Ok(Outcome::Harmless);
                }
                let new = &khronos::faults(run("mended-khronos"))? - &self.khronos;
                return Ok(match new.is_empty() {
                    true => Outcome::Mended,
                    false => Outcome::Failed(format!("after {changes:?}, Khronos finds {new:?}")),
                });
            };
            match change(error) {
                None => return Ok(Outcome::NeedsNewCall(error["fix"]["kind"].to_string())),
                Some(change) => changes.push(change),
            }
        }
        Ok(Outcome::Failed(format!("errors are left after {changes:?}")))
    }
}

fn errors(run: Run) -> Result<Vec<Value>> {
    let path = run.fresh_file("json")?;
    run.under_syncval()?;
    let mut report: Value = serde_json::from_str(&read(&path)?)?;
    let hazards: Vec<Value> = serde_json::from_value(report["hazards"].take())?;
    Ok(hazards.into_iter().filter(|it| it["severity"] == "error").collect())
}

/// A fix that changes masks, as a line of `SYNCVAL_MEND`.
fn change(hazard: &Value) -> Option<String> {
    let (dependency, fix) = (&hazard["cause"]["nearest"], &hazard["fix"]);
    let is_wait = dependency["command"].as_str()?.starts_with("vkQueueSubmit");
    let spell = |masks: &Value| {
        let names = ["src_stages", "src_access", "dst_stages", "dst_access"].map(|field| {
            // The mutator sees a wait without its signal.
            masks[field].as_str().filter(|_| !is_wait || field == "dst_stages").unwrap_or("NONE")
        });
        names.join(",")
    };
    (fix["kind"] == "Widen")
        .then(|| format!("{} -> {}", spell(&dependency["masks"]), spell(&fix["masks"])))
}
