//! A device's findings as the lists of a report file, each item spelled out only when it is wanted.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;
use serde_json::{Value, json};
use syncval_core::hazard::Advice;
use syncval_core::timeline::Timeline;

use super::file::Section;
use super::groups::Group;
use super::json::{self, List};
use super::ledger::Tally;
use super::pace::Depth;
use super::{Findings, page};

pub(super) struct Snapshot<'a> {
    pub findings: &'a Findings,
    /// Errors first. Only a save with all details has them.
    pub groups: &'a [&'a Group],
    pub depth: Depth,
    /// `None` if it is not brought up to date this time.
    pub advice: Option<&'a [Advice]>,
    pub timeline: Option<&'a Timeline>,
    /// Numbers the device's saves. It is the revision of what changes without a finding to say so.
    pub save: u64,
}

impl Section for Snapshot<'_> {
    fn totals(&self) -> Tally {
        let ledger = &self.findings.ledger;
        ledger.kept_tally.exchange(Tally::default(), ledger.unkept)
    }

    fn has_details(&self) -> bool {
        self.depth == Depth::Everything
    }

    fn is_finished(&self) -> bool {
        self.findings.has_ended && self.findings.failure.is_none()
    }

    fn len(&self, list: List) -> Option<usize> {
        let Findings { ledger, unchecked, problems, failure, .. } = self.findings;
        match list {
            List::Hazards => Some(ledger.kept().len()),
            List::Groups => self.has_details().then_some(self.groups.len()),
            List::Silenced => Some(ledger.rules.all().len()),
            List::Unchecked => Some(unchecked.len()),
            List::Problems => Some(problems.len()),
            List::Failures => Some(failure.as_slice().len()),
            List::Advice => self.advice.map(<[_]>::len),
            List::Timelines => self.timeline.filter(|_| self.has_details()).map(|_| 1),
            List::Writers => None,
        }
    }

    fn revision(&self, list: List, index: usize) -> u64 {
        let ledger = &self.findings.ledger;
        match list {
            List::Hazards => {
                let (kept, _) = &ledger.kept()[index];
                let place = self.timeline.map(|timeline| timeline.place_of(kept.serial));
                FxBuildHasher.hash_one((kept.count, place))
            }
            List::Groups => {
                FxBuildHasher.hash_one((self.groups[index].id, self.groups[index].count))
            }
            List::Silenced => ledger.rules.all()[index].silenced,
            List::Unchecked | List::Problems | List::Failures => 0,
            List::Advice | List::Timelines | List::Writers => self.save,
        }
    }

    fn item(&self, list: List, index: usize) -> Value {
        let Findings { ledger, unchecked, problems, failure, .. } = self.findings;
        match list {
            List::Hazards => {
                let (kept, member) = &ledger.kept()[index];
                let mut value = json::hazard(&kept.value());
                value["group"] = ledger.groups.of(*member).id.to_string().into();
                if let Some(timeline) = self.timeline {
                    page::adapt_hazard(&mut value, kept.serial, timeline);
                }
                value
            }
            List::Groups => json::group(self.groups[index]),
            List::Silenced => {
                let rule = &ledger.rules.all()[index];
                json!({ "rule": rule.place, "reason": rule.reason, "count": rule.silenced })
            }
            List::Unchecked => json!({ "text": unchecked[index] }),
            List::Problems => json!({ "text": problems[index] }),
            List::Failures => json!({ "text": failure }),
            List::Advice => json::advice(&self.advice.unwrap_or_default()[index]),
            List::Timelines => json!({ "data": self.timeline.map(page::encode) }),
            List::Writers => self.findings.activity.describe(),
        }
    }
}
