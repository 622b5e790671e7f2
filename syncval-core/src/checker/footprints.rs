//! How the real accesses of shaders come in.
//!
//! A batch whose shaders record their accesses is held, as for a semaphore, until they are supplied.

use super::Checker;
use super::workgroups::Workgroups;
use crate::input::{FootprintToken, Footprints};

impl Checker {
    /// The batch at this index of the next [`Submit`](crate::input::Event::Submit) is not to be
    /// judged until its footprints are [supplied](Self::supply_footprints) under `token`.
    pub fn expect_footprints(&mut self, batch: u32, token: FootprintToken) {
        if self.device.listener.watcher.is_some() {
            self.name_unchecked("changes to mapped memory before a submit's shaders have finished");
        }
        self.device.next_tokens.push((batch, token));
    }

    /// A batch that could be judged but for its footprints. While there is one, no further event is
    /// to be applied: a wait that shows it finished would otherwise come before it.
    pub fn awaited_footprints(&self) -> Option<FootprintToken> {
        self.device.awaited_footprints()
    }

    /// Judges whatever was held for them. A token that no batch is waiting with is ignored.
    pub fn supply_footprints(&mut self, token: FootprintToken, footprints: Footprints) {
        for recording in footprints.recordings() {
            self.workgroups.add(recording);
            for gap in recording.program().gaps() {
                self.name_unchecked(&format!("races inside a dispatch with {gap}"));
            }
        }
        self.device.supply_footprints(token, footprints);
        self.end_event(Ok(()));
    }

    /// How much was searched for races between invocations.
    pub fn workgroups(&self) -> Workgroups {
        self.workgroups
    }

    /// Names something as unchecked, such as a shader that cannot record its accesses.
    pub fn name_unchecked(&mut self, what: &str) {
        self.device.listener.reporter.unchecked(what);
    }
}
