//! The lines that close a device's log. A clean device has none.

use log::Level;

use super::ledger::{Counted, Ledger};
use super::plural;

/// The log has already shown each hazard, so only this many of the commonest are named again.
const MAX_REPEATS_LISTED: usize = 10;

/// The lines are warnings, so that whoever counts logged errors counts hazards alone.
pub(super) fn of(ledger: &Ledger) -> impl Iterator<Item = (Level, String)> {
    let parts = [totals(ledger), silenced(ledger), unused_rules(ledger)];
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
    let mut repeated: Vec<_> = ledger.kept().iter().filter(|kept| kept.count > 1).collect();
    repeated.sort_by_key(|kept| std::cmp::Reverse(kept.count));
    for Counted { hazard, count, .. } in repeated.into_iter().take(MAX_REPEATS_LISTED) {
        text += &format!("\n  {count} times: {} (key {})", hazard.headline(), hazard.key());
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
