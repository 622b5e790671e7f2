//! The differences that `docs/comparison.md` lists.
//!
//! A `###` heading is a reason. Each line of a `differences` block below it is the name of a run,
//! and the differences that it may show. A `*` stands for any text without a slash, so a variant or
//! seed is never listed by accident.

use anyhow::{Context, Result};

use super::runs::{Difference, Run};

pub struct Known {
    /// The Khronos layer that the list was settled against.
    pub version: String,
    entries: Vec<Entry>,
}

struct Entry {
    reason: String,
    run: String,
    difference: String,
}

impl Known {
    pub fn parse(document: &str) -> Result<Self> {
        let (mut entries, mut reason, mut listing) = (Vec::new(), None, false);
        for line in document.lines() {
            if let Some(heading) = line.strip_prefix("### ") {
                reason = Some(heading);
            } else if line.starts_with("```") {
                listing = line == "```differences";
            } else if listing && let Some((run, differences)) = line.split_once(' ') {
                let reason = reason.with_context(|| format!("{run} is listed under no reason"))?;
                entries.extend(differences.split_whitespace().map(|difference| Entry {
                    reason: reason.into(),
                    run: run.into(),
                    difference: difference.into(),
                }));
            }
        }
        let version = document.split_once("against Khronos layer ").map(|(_, rest)| rest);
        let version = version.and_then(|rest| rest.split_whitespace().next());
        let version = version.context("the list does not say `against Khronos layer VERSION`")?;
        Ok(Self { version: version.into(), entries })
    }

    pub fn reason(&self, run: &str, difference: &Difference) -> Option<&str> {
        self.entries.iter().find(|entry| entry.lists(run, difference)).map(|entry| &*entry.reason)
    }

    /// The entries that no run needs.
    pub fn unused(&self, runs: &[Run]) -> impl Iterator<Item = String> {
        let is_used = move |entry: &Entry| {
            runs.iter().any(|run| run.differences.iter().any(|it| entry.lists(&run.name, it)))
        };
        let unused = self.entries.iter().filter(move |entry| !is_used(entry));
        unused.map(|entry| format!("{} {}", entry.run, entry.difference))
    }
}

impl Entry {
    fn lists(&self, run: &str, difference: &Difference) -> bool {
        matches(&self.run, run) && matches(&self.difference, &difference.to_string())
    }
}

fn matches(pattern: &str, text: &str) -> bool {
    let Some((head, tail)) = pattern.split_once('*') else { return pattern == text };
    text.strip_prefix(head).is_some_and(|rest| {
        let most = rest.find('/').unwrap_or(rest.len());
        (0..=most).filter_map(|skipped| rest.get(skipped..)).any(|rest| matches(tail, rest))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::compare::runs::Kind;

    #[test]
    fn an_entry_excuses_only_its_own_variant_and_kind() {
        let document =
            "against Khronos layer 1.2.3\n### Why\n```differences\na::* ours:READ-*\n```\n";
        let known = Known::parse(document).unwrap();
        let reason = |run, kind| {
            known.reason(run, &Difference { kind, id: "SYNC-HAZARD-READ-AFTER-WRITE".into() })
        };
        assert_eq!(reason("a::b", Kind::Ours), Some("Why"));
        assert_eq!(reason("a::b/mended", Kind::Ours), None);
        assert_eq!(reason("a::b", Kind::Khronos), None);
    }
}
