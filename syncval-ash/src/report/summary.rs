//! The lines that close a device's log. A clean device has none.

use log::Level;
use syncval_core::Workgroups;

use super::ledger::Ledger;
use super::plural;

/// The log has already shown each cause, so only this many are named again.
const MAX_GROUPS_LISTED: usize = 40;

/// The lines are warnings, so that whoever counts logged errors counts hazards alone.
pub(super) fn of(ledger: &Ledger, workgroups: Workgroups) -> impl Iterator<Item = (Level, String)> {
    let parts = [totals(ledger), silenced(ledger), unused_rules(ledger), sampled(workgroups)];
    parts.into_iter().flatten().map(|text| (Level::Warn, text))
}

fn totals(ledger: &Ledger) -> Option<String> {
    let (kept, unkept) = (ledger.kept_tally, ledger.unkept);
    if kept.errors + kept.warnings == 0 && !ledger.is_full() {
        return None;
    }
    let both = |errors, warnings| {
        format!("{} and {}", plural(errors, "error"), plural(warnings, "warning"))
    };
    let mut text = format!("found {}", both(kept.errors, kept.warnings));
    if ledger.is_full() {
        text += &format!(", and past the limit {}", both(unkept.errors, unkept.warnings));
    }
    let groups = ledger.groups.ranked();
    if groups.iter().any(|group| group.hazards() > 1) {
        text += &format!(", from {}", plural(groups.len() as u64, "cause"));
    }
    // Of a lone report there is no more to say.
    if matches!(groups[..], [only] if only.count == 1) {
        return Some(text);
    }
    for group in groups.iter().take(MAX_GROUPS_LISTED) {
        text.extend(group.to_string().lines().map(|line| format!("\n  {line}")));
    }
    if let more @ 1.. = groups.len().saturating_sub(MAX_GROUPS_LISTED) {
        text += &format!("\n  and {more} more, which a report file lists (SYNCVAL_REPORT)");
    }
    Some(text)
}

fn silenced(ledger: &Ledger) -> Option<String> {
    let used = || ledger.rules.all().iter().filter(|rule| rule.silenced > 0);
    let total = used().map(|rule| rule.silenced).sum();
    let lines: String = used().map(|rule| format!("\n  {} by {rule}", rule.silenced)).collect();
    (total > 0).then(|| format!("silenced {}:{lines}", plural(total, "hazard")))
}

fn unused_rules(ledger: &Ledger) -> Option<String> {
    let unused = ledger.rules.all().iter().filter(|rule| rule.silenced == 0);
    let lines: Vec<_> = unused.map(|rule| format!("\n  {rule}")).collect();
    let count = plural(lines.len() as u64, "unused suppression rule");
    (!lines.is_empty()).then(|| format!("{count}:{}", lines.concat()))
}

fn sampled(Workgroups { total, seen, cut_short, .. }: Workgroups) -> Option<String> {
    let mut text = format!("looked for races in {seen} of {}", plural(total, "workgroup"));
    if cut_short > 0 {
        text += &format!(", and only in part of {}", plural(cut_short, "long run"));
    }
    (seen < total || cut_short > 0).then_some(text)
}
