//! Taking events out of the channel, on the checker's thread or on one that needs a verdict.

use std::sync::atomic::Ordering::Relaxed;

use syncval_core::Checker;

use super::Session;
use super::background::Background;
use super::channel::{Haste, Stop};
use super::gate::Gate;
use super::outstanding::Due;
use crate::lock;

impl Session {
    /// The life of the checker's thread.
    pub(super) fn serve(&self) {
        let Some(background) = &self.background else { return };
        while !background.is_stopped() {
            background.channel.wait(self.gate.as_ref().is_some_and(Gate::is_expecting));
            loop {
                let stop = self.apply_stretch(background, &mut lock(&self.checker), Haste::Patient);
                background.backlog.announce(&self.outlet);
                // The lock is not fair, and what a waiter needs may be done.
                if stop == Stop::ForNow || background.waiters.load(Relaxed) > 0 {
                    break;
                }
            }
        }
    }

    /// Judges all that was sent on the calling thread, and leaves the announcing to the checker's.
    pub(super) fn drain(&self) {
        self.drain_for(Due::Everything);
    }

    /// The same, as far as is `due`.
    pub(super) fn drain_for(&self, due: Due) {
        let Some(background) = &self.background else { return };
        let Background { channel, backlog, waiters, .. } = background;
        let is_done = || matches!(due, Due::Through(submit) if channel.has_reported(submit));
        let mut leaves_work = false;
        if !is_done() {
            let last = channel.last_sent();
            waiters.fetch_add(1, Relaxed);
            let mut checker = lock(&self.checker);
            waiters.fetch_sub(1, Relaxed);
            leaves_work = is_done();
            while !leaves_work
                && self.apply_stretch(background, &mut checker, Haste::Urgent) == Stop::BeforeSubmit
            {
                leaves_work = is_done() || channel.last_applied() >= last;
            }
        }
        if leaves_work || !backlog.is_clear() {
            channel.ring();
        }
    }

    fn apply_stretch(&self, background: &Background, checker: &mut Checker, haste: Haste) -> Stop {
        let Background { channel, backlog, .. } = background;
        let (stop, announcements) = self.run(checker, |checker| {
            let stop = channel.apply_stretch(haste, |message| self.admit(checker, message));
            self.gate.as_ref().inspect(|gate| gate.advance(checker));
            stop
        });
        backlog.add(announcements);
        if !self.is_checking() {
            channel.discard();
        }
        // A submit that is held is judged only with the later event that lets it run.
        if stop == Some(Stop::BeforeSubmit) && !checker.holds_work() && !self.is_held_up(checker) {
            channel.mark_reported();
        }
        stop.unwrap_or(Stop::ForNow)
    }
}
