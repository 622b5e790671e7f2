//! How a session uses its [`Gate`], which it has if shaders log what they do.

use std::time::Duration;

use syncval_core::Checker;
use syncval_core::input::Event;

use super::gate::{Gate, Obstacle};
use super::message::Message;
use super::outstanding::{Due, Outstanding};
use super::{Patience, Session};
use crate::lock;

impl Session {
    /// Applies a message, unless the gate holds it back.
    #[inline]
    pub(super) fn admit(&self, checker: &mut Checker, message: Message) {
        match &self.gate {
            Some(gate) => gate.admit(checker, message),
            None => message.apply(checker),
        }
    }

    /// Applies messages on the calling thread, and gives whether a messenger refuses their call.
    /// Verdicts on earlier work that are due with it come after, and refuse nothing.
    pub(super) fn apply_here(&self, messages: impl IntoIterator<Item = Message>) -> bool {
        let mut due = Due::Nothing;
        let (_, refused) = self.check(|checker| {
            for message in messages {
                self.gate.as_ref().inspect(|gate| due = due.max(note(gate, &message)));
                self.admit(checker, message);
            }
        });
        if let Some(gate) = self.gate.as_ref().filter(|gate| gate.is_crowded()) {
            self.check(|checker| gate.advance(checker));
        }
        self.await_footprints(due, Patience::IN_PASSING.with_device);
        refused
    }

    /// Whether the checker awaits footprints, and so hears of no more events for now.
    pub(super) fn is_held_up(&self, checker: &Checker) -> bool {
        self.gate.is_some() && checker.awaited_footprints().is_some()
    }

    /// Takes the footprints that have come, and waits for those that are `due`.
    pub(super) fn await_footprints(&self, due: Due, patience: Duration) {
        let Some(gate) = self.gate.as_ref().filter(|_| due != Due::Nothing) else { return };
        while gate.is_expecting() {
            let obstacle = self.check_in_turn(|checker| {
                gate.advance(checker);
                gate.obstacle(checker, due, patience)
            });
            match obstacle.flatten() {
                Some(Obstacle::WorthWaiting(run, left)) if gate.wait_for(&run, left) => {}
                Some(Obstacle::WorthWaiting(..) | Obstacle::Overdue) => {
                    if patience == Patience::WHEN_ASKED.with_device {
                        self.check_in_turn(|checker| checker.name_unchecked(OVERDUE));
                    }
                    return;
                }
                Some(Obstacle::OwedByHost) | None => return,
            }
        }
    }

    /// Judges what the gate still holds, by assumed ranges where no footprints have come.
    pub(super) fn flush(&self, checker: &mut Checker) {
        self.gate.as_ref().inspect(|gate| gate.flush(checker));
    }

    /// Like [`check`](Self::check), but leaves the announcing to the checker's thread, if it has one.
    fn check_in_turn<R>(&self, work: impl FnOnce(&mut Checker) -> R) -> Option<R> {
        let Some(background) = &self.background else { return self.check(work).0 };
        let mut checker = lock(&self.checker);
        let (result, announcements) = self.run(&mut checker, work);
        background.backlog.add(announcements);
        if !background.backlog.is_clear() {
            background.channel.ring();
        }
        result
    }
}

const OVERDUE: &str = "for now, all calls since a submit whose shaders were still running when the \
                       reports were asked for; they are judged once it finishes";

fn note(gate: &Gate, message: &Message) -> Due {
    match message {
        Message::Promised(Event::Submit(submit), _) => {
            lock(&gate.outstanding).submit(submit);
            Due::Nothing
        }
        Message::Event(event) | Message::Promised(event, _) => {
            Outstanding::note(&gate.outstanding, event)
        }
        Message::Extra(event) => Outstanding::note_extra(&gate.outstanding, event),
        Message::EndOfLoad => Due::Nothing,
    }
}
