//! A suppression file that accepts a report's findings, and no others.

use std::collections::BTreeMap;
use std::fmt;

use crate::finding::{Finding, Severity};
use crate::plain::{Plain, counted};
use crate::report::Report;

/// One rule for each hazard. They are sorted, so that the file changes only where the findings do.
#[derive(Clone, Copy, Debug)]
pub struct Baseline<'a>(pub &'a Report);

impl Baseline<'_> {
    /// The ways in which it will accept less, or more, than the user expects.
    pub fn caveats(&self) -> Vec<String> {
        let report = self.0;
        let mut caveats = Vec::from_iter(report.gap().map(String::from));
        if let silenced @ 1.. = report.silenced_total() {
            let hazards = counted(silenced, "hazard");
            caveats.push(format!("rules silenced {hazards} in that run: keep those rules too"));
        }
        if report.unlisted(Severity::Error) > 0 || report.unlisted(Severity::Warning) > 0 {
            caveats
                .push("hazards that the report counts but does not list are not accepted".into());
        }
        if report.hazards.iter().any(|hazard| hazard.fingerprint.is_none()) {
            let risk = "which a new hazard between like commands in the same files may share";
            caveats.push(format!("the report has no fingerprints, so rules name keys, {risk}"));
        }
        caveats
    }
}

impl fmt::Display for Baseline<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "# Findings that are accepted for now. Use with --suppress or SYNCVAL_SUPPRESS."
        )?;
        writeln!(f, "version = 1")?;
        let rules: BTreeMap<_, _> = self.0.hazards.iter().map(|it| (condition(it), it)).collect();
        for ((field, value), hazard) in rules {
            writeln!(f, "\n[[suppress]]\n{field} = {}", quoted(value))?;
            let reason = format!("baseline: {}: {}", hazard.id, without_handles(&hazard.headline));
            writeln!(f, "reason = {}", quoted(&reason))?;
        }
        Ok(())
    }
}

fn condition(hazard: &Finding) -> (&'static str, &str) {
    hazard.fingerprint.as_ref().map_or(("key", &hazard.key), |it| ("fingerprint", it))
}

/// They differ from run to run.
fn without_handles(headline: &str) -> String {
    let mut pieces = headline.split(" 0x");
    let first = pieces.next();
    let rest = pieces.map(|piece| piece.trim_start_matches(|c: char| c.is_ascii_hexdigit()));
    first.into_iter().chain(rest).collect()
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", Plain(text).to_string().replace('\\', "\\\\").replace('"', "\\\""))
}
