//! The way from the app's threads to the checker: a bounded crossbeam channel, and when to read it.
//!
//! Waking a sleeping thread costs the sender more than all the rest of a hook. So after a first
//! message the checker's thread lingers for a moment, or until its bell is rung, and then takes all.
//!
//! A message may hold a whole command buffer, so the channel is also bounded by weight: messages
//! are counted off in *loads*, and only a few loads may wait.
//!
//! It is read in *stretches*, each from one submit to just before the next, so that a thread which
//! waits for one submit does not also wait for later ones.

use std::sync::Mutex;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};
use std::time::Duration;

use crossbeam_channel::{Receiver, Select, SendTimeoutError, Sender, bounded};

use super::message::{Message, PLAIN_WEIGHT};
use super::outstanding::Serial;
use crate::lock;

/// The weight of a load.
const LOAD: u64 = 4096;
const MOST_LOADS: usize = 2;
/// Enough that senders wait for a whole load, and are not woken for each message.
const MOST_MESSAGES: usize = (MOST_LOADS + 2) * (LOAD / PLAIN_WEIGHT) as usize;
const LINGER: Duration = Duration::from_millis(2);
/// How long a sender waits for room before it makes some itself.
const LONGEST_WAIT_FOR_ROOM: Duration = Duration::from_millis(20);
/// A driver may block for as long as it likes, and must not hold up the reports for so long.
const LONGEST_WAIT_FOR_DRIVER: Duration = Duration::from_millis(200);

pub(super) struct Channel {
    messages: Ends<Message>,
    /// One for each load that waits.
    loads: Ends<()>,
    bell: Ends<()>,
    weight_sent: AtomicU64,
    /// How many threads are in the middle of a send.
    senders: AtomicUsize,
    /// The oldest message, if it has been received: it begins a stretch, or waits for the driver.
    front: Mutex<Option<Message>>,
    /// How many submits have been sent, and how many applied.
    submits_sent: AtomicU64,
    submits_applied: AtomicU64,
    /// The stretches of the submits before this one have nothing more to report.
    reported: AtomicU64,
}

/// Where applying stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stop {
    BeforeSubmit,
    /// At the end of what had been sent, or at a call that is still in the driver.
    ForNow,
}

/// What to do on meeting a call that is still in the driver.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Haste {
    /// Stop there, since a call that fails is best never applied.
    Patient,
    /// Go on, since a thread of the app's is waiting.
    Urgent,
}

impl Channel {
    pub(super) fn new() -> Self {
        Self {
            messages: Ends::new(MOST_MESSAGES),
            loads: Ends::new(MOST_LOADS),
            bell: Ends::new(1),
            weight_sent: AtomicU64::new(0),
            senders: AtomicUsize::new(0),
            front: Mutex::new(None),
            submits_sent: AtomicU64::new(0),
            submits_applied: AtomicU64::new(0),
            reported: AtomicU64::new(0),
        }
    }

    /// `make_room` is called if the checker's thread does not come.
    pub(super) fn send(&self, message: Message, make_room: &impl Fn()) {
        if message.is_submit() {
            self.submits_sent.fetch_add(1, Relaxed);
        }
        self.senders.fetch_add(1, Relaxed);
        self.messages.send(message, make_room);
        self.senders.fetch_sub(1, Relaxed);
    }

    /// Whether [applying](Self::apply_stretch) might have to wait for another thread.
    pub(super) fn is_in_use(&self) -> bool {
        self.senders.load(Relaxed) > 0 || self.front.try_lock().is_err()
    }

    /// Counts the weight of what was sent, and holds the sender back if the checker is far behind.
    pub(super) fn pace(&self, weight: u64, make_room: &impl Fn()) {
        if self.weight_sent.fetch_add(weight, Relaxed) % LOAD + weight >= LOAD {
            self.ring();
            self.loads.send((), make_room);
            self.send(Message::EndOfLoad, make_room);
        }
    }

    /// Has the checker's thread come at once.
    pub(super) fn ring(&self) {
        let _ = self.bell.sender.try_send(());
    }

    /// Blocks the checker's thread until it is time to [apply](Self::apply_stretch).
    /// With `has_other_work`, that is after a moment at most.
    pub(super) fn wait(&self, has_other_work: bool) {
        if !has_other_work && lock(&self.front).is_none() {
            let mut either = Select::new();
            either.recv(&self.messages.receiver);
            either.recv(&self.bell.receiver);
            either.ready();
        }
        let _ = self.bell.receiver.recv_timeout(LINGER);
    }

    /// Applies what has been sent, up to the next submit. Any thread may: having the checker keeps
    /// the order.
    pub(super) fn apply_stretch(&self, haste: Haste, mut apply: impl FnMut(Message)) -> Stop {
        let front = lock(&self.front).take();
        let may_begin = front.is_some();
        let sent = self.messages.receiver.try_iter().take(self.messages.receiver.len());
        for (index, message) in front.into_iter().chain(sent).enumerate() {
            let is_submit = message.is_submit();
            if is_submit && (index > 0 || !may_begin) {
                *lock(&self.front) = Some(message);
                return Stop::BeforeSubmit;
            }
            match message {
                Message::Promised(_, ref call)
                    if haste == Haste::Patient
                        && call.is_open()
                        && call.sent.elapsed() < LONGEST_WAIT_FOR_DRIVER =>
                {
                    *lock(&self.front) = Some(message);
                    return Stop::ForNow;
                }
                Message::Promised(..) | Message::Event(_) | Message::Extra(_) => apply(message),
                Message::EndOfLoad => _ = self.loads.receiver.try_recv(),
            }
            if is_submit {
                self.submits_applied.fetch_add(1, Relaxed);
            }
        }
        Stop::ForNow
    }

    pub(super) fn last_sent(&self) -> Serial {
        Serial(self.submits_sent.load(Relaxed))
    }

    pub(super) fn last_applied(&self) -> Serial {
        Serial(self.submits_applied.load(Relaxed))
    }

    /// Says that all findings of the stretches so far are on disk, and on their way to the log.
    pub(super) fn mark_reported(&self) {
        self.reported.store(self.last_applied().0 + 1, Release);
    }

    pub(super) fn has_reported(&self, submit: Serial) -> bool {
        Serial(self.reported.load(Acquire)) > submit
    }

    /// Drops what has been sent, once nothing is checked any more.
    pub(super) fn discard(&self) {
        lock(&self.front).take();
        self.messages.receiver.try_iter().for_each(drop);
        self.loads.receiver.try_iter().for_each(drop);
    }
}

/// Both ends of a channel, which is therefore never disconnected.
struct Ends<T> {
    sender: Sender<T>,
    receiver: Receiver<T>,
}

impl<T> Ends<T> {
    fn new(capacity: usize) -> Self {
        let (sender, receiver) = bounded(capacity);
        Self { sender, receiver }
    }

    fn send(&self, item: T, make_room: &impl Fn()) {
        // The first try spares reading the clock.
        let Err(full) = self.sender.try_send(item) else { return };
        let mut item = full.into_inner();
        while let Err(SendTimeoutError::Timeout(unsent)) =
            self.sender.send_timeout(item, LONGEST_WAIT_FOR_ROOM)
        {
            item = unsent;
            make_room();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use syncval_core::input::{Call, Event, Site, Submit};
    use syncval_core::{Checker, Finding};

    use super::super::message::Pending;
    use super::*;

    const CALLS: [Call; 3] = [Call::LatencySleepNV, Call::BuildMicromapsEXT, Call::CopyMicromapEXT];

    /// An event that the checker answers by naming its call.
    fn echo(call: Call) -> Event {
        Event::Unchecked { site: Site::unknown(call) }
    }

    fn drain(channel: &Channel, haste: Haste) -> Vec<Call> {
        let mut checker = Checker::new(Default::default(), Default::default());
        channel.apply_stretch(haste, |message| message.apply(&mut checker));
        let named = |finding: Finding| {
            CALLS.into_iter().find(|call| format!("{finding:?}").contains(call.name())).unwrap()
        };
        checker.findings().map(named).collect()
    }

    /// Sends the three calls, of which the second is still in the driver.
    fn with_one_pending() -> (Channel, std::sync::Arc<Pending>) {
        let (channel, mut pending) = (Channel::new(), Pending::new(Vec::new()));
        // However slowly the test runs, the wait for the driver does not run out.
        std::sync::Arc::get_mut(&mut pending).unwrap().sent += Duration::from_secs(3600);
        let [first, second, third] = CALLS.map(echo);
        let second = Message::Promised(second, pending.clone());
        for message in [Message::Event(first), second, Message::Event(third)] {
            channel.send(message, &|| unreachable!());
        }
        (channel, pending)
    }

    #[test]
    fn a_pending_call_keeps_back_what_follows_until_it_is_kept_or_withdrawn() {
        for (kept, rest) in [(true, &CALLS[1..]), (false, &CALLS[2..])] {
            let (channel, pending) = with_one_pending();
            assert_eq!(drain(&channel, Haste::Patient), CALLS[..1]);
            assert!(pending.settle(kept));
            assert_eq!(drain(&channel, Haste::Patient), rest);
        }
    }

    #[test]
    fn a_thread_that_waits_overtakes_a_pending_call() {
        let (channel, pending) = with_one_pending();
        assert_eq!(drain(&channel, Haste::Urgent), CALLS);
        assert!(!pending.settle(false), "it has to be taken back");
    }

    #[test]
    fn a_stretch_ends_before_the_next_submit() {
        let (channel, site) = (Channel::new(), Site::unknown(Call::QueueSubmit));
        for call in CALLS {
            let (queue, steps, sparse_binds, fence) = Default::default();
            let submit =
                Event::Submit(Box::new(Submit { site, queue, steps, sparse_binds, fence }));
            for message in
                [Message::Promised(submit, Pending::new(Vec::new())), Message::Event(echo(call))]
            {
                channel.send(message, &|| unreachable!());
            }
        }
        for applied in 0..=3 {
            let mut checker = Checker::new(Default::default(), Default::default());
            let stop = channel.apply_stretch(Haste::Urgent, |message| message.apply(&mut checker));
            assert!((stop == Stop::BeforeSubmit) == (applied < 3));
            assert_eq!(channel.last_applied(), Serial(applied));
        }
    }

    #[test]
    fn a_sender_that_is_far_ahead_makes_room_itself() {
        let (channel, drained) = (Channel::new(), Cell::new(0));
        let make_room = || {
            drain(&channel, Haste::Urgent);
            drained.set(drained.get() + 1);
        };
        (0..MOST_LOADS).for_each(|_| channel.pace(LOAD, &make_room));
        assert_eq!(drained.get(), 0);
        channel.pace(LOAD, &make_room);
        assert_eq!(drained.get(), 1);
    }
}
