//! A report for people.

use std::fmt;

use crate::finding::Finding;
use crate::plain::{Plain, counted, write_lines};
use crate::report::{Report, gather, total};

/// A summary names no more causes than fit a screen or two.
const MAX_GROUPS: usize = 25;

/// Every hazard in full, by cause and with errors first, and then the [`Summary`].
#[derive(Clone, Copy, Debug)]
pub struct Text<'a>(pub &'a Report);

/// A line or two for each cause, what went unchecked, and the totals.
#[derive(Clone, Copy, Debug)]
pub struct Summary<'a>(pub &'a Report);

/// The hazards that one edit mends, each with its count.
fn groups(report: &Report) -> Vec<Vec<(&Finding, u64)>> {
    let hazards = report.distinct();
    gather(hazards, |&(hazard, _)| hazard.group.as_ref().ok_or_else(|| hazard.identity()))
}

impl fmt::Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hazards = groups(self.0).into_iter().flatten().map(|(hazard, _)| &hazard.text);
        for text in hazards.chain(&self.0.advice) {
            write_lines(f, text)?;
            writeln!(f)?;
        }
        Summary(self.0).fmt(f)
    }
}

impl fmt::Display for Summary<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let groups = groups(self.0);
        groups.iter().take(MAX_GROUPS).try_for_each(|group| self.group(f, group))?;
        if let rest @ 1.. = groups.len().saturating_sub(MAX_GROUPS) {
            writeln!(f, "and {}", counted(rest as u64, "more cause"))?;
        }
        let Report { unchecked, problems, failures, silenced, .. } = self.0;
        for (label, texts) in
            [("unchecked", unchecked), ("problem", problems), ("failure", failures)]
        {
            texts.iter().try_for_each(|text| writeln!(f, "{label}: {}", Plain(text)))?;
        }
        for (rule, _) in silenced.iter().filter(|&&(_, count)| count == 0) {
            writeln!(f, "unused suppression: {}", Plain(rule))?;
        }
        self.work(f)?;
        self.totals(f)
    }
}

impl Summary<'_> {
    fn group(&self, f: &mut fmt::Formatter<'_>, group: &[(&Finding, u64)]) -> fmt::Result {
        let Finding { severity, id, headline, group: name, fix, .. } = group[0].0;
        let times = counted(total(group.iter().map(|&(_, count)| count)), "time");
        write!(f, "{severity}[{}]: {}", Plain(id), Plain(headline))?;
        match group.len() - 1 {
            0 => writeln!(f, " ({times})")?,
            more => writeln!(f, " (and {more} more of the same cause, {times} in all)")?,
        }
        let fix = name.as_ref().and_then(|name| self.0.group_fixes.get(name)).or(fix.as_ref());
        fix.map_or(Ok(()), |fix| writeln!(f, "  help: {}", Plain(fix)))
    }

    fn work(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Report { writers, unchecked, .. } = self.0;
        write!(f, "syncval: checked {}", counted(writers.len() as u64, "device"))?;
        if let Some(work) = writers.iter().map(|writer| writer.work).collect::<Option<Vec<_>>>() {
            let submits = counted(total(work.iter().map(|work| work.submits)), "submit");
            let commands = counted(total(work.iter().map(|work| work.commands)), "command");
            // A device that is cut off has not saved its last counts.
            let bound = if writers.iter().all(|writer| writer.finished) { "" } else { "at least " };
            write!(f, ", {bound}{submits} and {commands}")?;
            let [seen, all] = [0, 1].map(|at| total(work.iter().map(|work| work.workgroups[at])));
            if seen < all {
                write!(f, "; looked for races in {seen} of {}", counted(all, "workgroup"))?;
            }
        }
        match unchecked.len() {
            0 if self.0.gap().is_some() => writeln!(f),
            0 => writeln!(f, "; nothing went unchecked"),
            count => writeln!(f, "; {} went unchecked", counted(count as u64, "thing")),
        }
    }

    fn totals(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (errors, warnings) = (self.0.errors, self.0.warnings);
        write!(f, "syncval: {}, {}", counted(errors, "error"), counted(warnings, "warning"))?;
        if let silenced @ 1.. = self.0.silenced_total() {
            write!(f, ", {silenced} silenced")?;
        }
        self.0.gap().map_or(Ok(()), |gap| write!(f, "; {gap}"))
    }
}
