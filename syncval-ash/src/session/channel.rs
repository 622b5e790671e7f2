//! The queue from the app's threads to the checker's.
//!
//! Waking a sleeping thread costs the sender more than all the rest of a hook. So the receiver
//! looks in by itself every few milliseconds while the app is busy, and takes everything at once.
//! A waiting sender is woken only for its own kind of goal, and once the lock is free.
//!
//! Messages can be *held*: the receiver does not pass them until their sender knows whether the
//! driver took the call. Since a driver may block for as long as it likes, a hold runs out.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crate::cache::claim_room_after;
use crate::lock;

/// The weight at which senders wait until the receiver has taken it. More would buy little, as the
/// receiver is at work on as much again, and the app would record into memory that has gone cold.
const CAPACITY: u64 = 1 << 13;
/// The weight that is worth waking the receiver for.
const WORTH_WAKING: u64 = CAPACITY / 2;
const LINGER: Duration = Duration::from_millis(2);
/// How many times the receiver finds nothing before it sleeps until woken.
const IDLE_LOOKS: u32 = 3;
const LONGEST_HOLD: Duration = Duration::from_millis(200);

/// Counts the messages before a point in the channel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position(u64);

/// Messages that wait to be released.
#[derive(Debug)]
pub(crate) struct Hold {
    start: Position,
    len: usize,
    /// It is the only one, and nobody needs waking after it, so it can end without the lock.
    is_quiet: bool,
}

/// Whether the sender should wait for the receiver before it goes on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub(super) enum Room {
    Left,
    Full,
}

/// What a sender can wait for.
#[derive(Clone, Copy)]
pub(super) enum Goal {
    Room,
    Done(Position),
}

#[repr(align(128))] // What the receiver writes as it works shares no cache line with it.
pub(super) struct Channel<T> {
    state: Mutex<State<T>>,
    /// One past the start of the latest quiet hold to have ended. Whoever takes the lock next removes it.
    released: AtomicU64,
    work: Condvar,
    room: Condvar,
    done: Condvar,
}

struct State<T> {
    /// `None` was withdrawn.
    messages: Vec<Option<T>>,
    /// Oldest first, each with the weight sent before it.
    holds: Vec<(Position, u64)>,
    taken: Position,
    done: Position,
    weight_sent: u64,
    weight_taken: u64,
    waiters: u32,
    receiver: Receiver,
    closed: bool,
}

#[derive(Clone, Copy)]
enum Receiver {
    Awake,
    Lingering,
    Asleep,
}

/// The end of the channel, while a sender has it.
pub(super) struct Tail<'a, T>(&'a mut Vec<Option<T>>);

impl<T> Tail<'_, T> {
    /// Builds each message in its place, where a push would stall on copies of it.
    #[inline(always)]
    pub(super) fn extend(&mut self, messages: impl IntoIterator<Item = T>) {
        self.0.extend(messages.into_iter().map(Some));
    }
}

impl<T> State<T> {
    fn end(&self) -> Position {
        Position(self.taken.0 + self.messages.len() as u64)
    }

    #[inline(always)]
    fn push(&mut self, message: T) {
        claim_room_after(&self.messages);
        self.messages.push(Some(message));
    }

    /// How many messages come before the first hold.
    fn ready(&self) -> usize {
        self.holds.first().map_or(self.messages.len(), |(held, _)| (held.0 - self.taken.0) as usize)
    }

    fn weight(&self) -> u64 {
        self.weight_sent - self.weight_taken
    }

    fn is_urgent(&self) -> bool {
        (self.waiters > 0 || self.weight() >= WORTH_WAKING) && self.ready() > 0
    }
}

impl<T> Channel<T> {
    pub(super) fn new() -> Self {
        let state = State {
            messages: Vec::new(),
            holds: Vec::new(),
            taken: Position(0),
            done: Position(0),
            weight_sent: 0,
            weight_taken: 0,
            waiters: 0,
            receiver: Receiver::Awake,
            closed: false,
        };
        Self {
            state: Mutex::new(state),
            released: AtomicU64::new(0),
            work: Condvar::new(),
            room: Condvar::new(),
            done: Condvar::new(),
        }
    }

    /// Sends messages, each with its weight.
    #[inline]
    pub(super) fn send(&self, messages: impl Iterator<Item = (T, u64)>) -> Room {
        let mut state = self.lock();
        messages.for_each(|(message, weight)| {
            state.push(message);
            state.weight_sent += weight;
        });
        self.unlock(state)
    }

    /// Sends messages that are held until [`release`](Self::release). Each weighs one, on top of
    /// `weight`.
    #[inline(always)]
    pub(super) fn hold(&self, weight: u64, write: impl FnOnce(&mut Tail<'_, T>)) -> Hold {
        let mut state = self.lock();
        let (start, weight_before) = (state.end(), state.weight_sent);
        state.holds.push((start, weight_before));
        let before = state.messages.len();
        write(&mut Tail(&mut state.messages));
        (before..state.messages.len()).for_each(|len| claim_room_after(&state.messages[..len]));
        let len = state.messages.len() - before;
        state.weight_sent += weight + len as u64;
        let limit = if matches!(state.receiver, Receiver::Awake) { CAPACITY } else { WORTH_WAKING };
        let is_quiet = state.holds.len() == 1 && state.waiters == 0 && state.weight() < limit;
        // Behind its own hold, the sender would wait for room in vain.
        let _ = self.unlock(state);
        Hold { start, len, is_quiet }
    }

    /// Lets held messages through.
    #[inline]
    pub(super) fn release(&self, hold: Hold) -> Room {
        if hold.is_quiet {
            // A hold that had run out may end after a later one. Should the two end at the very same
            // time, the later one merely runs out too.
            if self.released.load(Ordering::Relaxed) <= hold.start.0 {
                self.released.store(hold.start.0 + 1, Ordering::Relaxed);
            }
            return Room::Left;
        }
        let mut state = self.lock();
        state.holds.retain(|&(start, _)| start != hold.start);
        self.unlock(state)
    }

    /// Drops held messages. Gives `None` if they have been taken already.
    pub(super) fn withdraw(&self, hold: Hold) -> Option<Room> {
        let mut state = self.lock();
        state.holds.retain(|&(start, _)| start != hold.start);
        let index = hold.start.0.checked_sub(state.taken.0)? as usize;
        state.messages[index..][..hold.len].fill_with(|| None);
        Some(self.unlock(state))
    }

    pub(super) fn end(&self) -> Position {
        lock(&self.state).end()
    }

    /// Gives false if `patience` ran out first.
    pub(super) fn wait(&self, goal: Goal, patience: Duration) -> bool {
        let unmet = |state: &mut State<T>| match goal {
            _ if state.closed => false,
            Goal::Room => state.weight() >= CAPACITY,
            Goal::Done(position) => state.done < position,
        };
        let mut state = lock(&self.state);
        if !unmet(&mut state) {
            return true;
        }
        state.waiters += 1;
        if !matches!(state.receiver, Receiver::Awake) {
            self.wake_receiver(state);
            state = lock(&self.state);
        }
        let progress = if let Goal::Room = goal { &self.room } else { &self.done };
        let waited = progress.wait_timeout_while(state, patience, unmet);
        let (mut state, outcome) = waited.unwrap_or_else(PoisonError::into_inner);
        state.waiters -= 1;
        !outcome.timed_out()
    }

    /// Blocks the receiver until there is something to take. Gives false once closed.
    pub(super) fn wait_for_work(&self) -> bool {
        let mut state = lock(&self.state);
        let mut looks = 0;
        let mut held_since = None;
        while !state.closed {
            self.end_quiet_hold(&mut state);
            if state.is_urgent() || (looks > 0 && state.ready() > 0) {
                state.receiver = Receiver::Awake;
                return true;
            }
            if state.ready() == 0 && !state.holds.is_empty() {
                let (held, _) = state.holds[0];
                held_since = held_since.filter(|&(position, _)| position == held);
                if held_since.get_or_insert((held, Instant::now())).1.elapsed() >= LONGEST_HOLD {
                    state.holds.remove(0);
                    continue;
                }
            }
            if looks >= IDLE_LOOKS && state.messages.is_empty() {
                state.receiver = Receiver::Asleep;
                state = self.work.wait(state).unwrap_or_else(PoisonError::into_inner);
                looks = 0;
            } else {
                state.receiver = Receiver::Lingering;
                let waited = self.work.wait_timeout(state, LINGER);
                state = waited.unwrap_or_else(PoisonError::into_inner).0;
                looks += 1;
            }
        }
        false
    }

    /// Ends every hold.
    pub(super) fn force(&self) {
        lock(&self.state).holds.clear();
    }

    /// Moves the messages before the first hold into the empty `batch`, and says where they end.
    pub(super) fn take(&self, batch: &mut Vec<Option<T>>) -> Position {
        let mut state = self.lock();
        let ready = state.ready();
        std::mem::swap(batch, &mut state.messages);
        state.messages.extend(batch.drain(ready..));
        state.weight_taken = state.holds.first().map_or(state.weight_sent, |&(_, before)| before);
        state.taken.0 += ready as u64;
        let end = state.taken;
        tell_waiters(state, &self.room);
        end
    }

    /// Everything before `position` has been dealt with.
    pub(super) fn finish(&self, position: Position) {
        let mut state = lock(&self.state);
        state.done = state.done.max(position);
        tell_waiters(state, &self.done);
    }

    pub(super) fn close(&self) {
        lock(&self.state).closed = true;
        self.work.notify_one();
        self.room.notify_all();
        self.done.notify_all();
    }

    #[inline]
    fn lock(&self) -> MutexGuard<'_, State<T>> {
        let mut state = lock(&self.state);
        self.end_quiet_hold(&mut state);
        state
    }

    /// The messages were written under the lock, so the flag itself need order nothing.
    #[inline]
    fn end_quiet_hold(&self, state: &mut State<T>) {
        let released = self.released.load(Ordering::Relaxed);
        match state.holds[..] {
            // `remove` would call out, to move nothing.
            [(start, _)] if start.0 + 1 == released => state.holds.clear(),
            [(start, _), ..] if start.0 + 1 == released => _ = state.holds.remove(0),
            _ => {}
        }
    }

    #[cold]
    fn wake_receiver(&self, mut state: MutexGuard<'_, State<T>>) {
        state.receiver = Receiver::Awake;
        drop(state);
        self.work.notify_one();
    }

    /// Ends a sender's turn, and wakes the receiver if it would not come soon enough by itself.
    #[inline(always)]
    fn unlock(&self, state: MutexGuard<'_, State<T>>) -> Room {
        let room = if state.weight() < CAPACITY { Room::Left } else { Room::Full };
        let wake = match state.receiver {
            Receiver::Awake => false,
            Receiver::Lingering => state.is_urgent(),
            Receiver::Asleep => true,
        };
        if wake {
            self.wake_receiver(state);
        }
        room
    }
}

fn tell_waiters<T>(state: MutexGuard<'_, State<T>>, progress: &Condvar) {
    let is_awaited = state.waiters > 0;
    drop(state);
    if is_awaited {
        progress.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn send(channel: &Channel<u32>, message: u32, weight: u64) -> Room {
        channel.send([(message, weight)].into_iter())
    }

    fn hold<const N: usize>(channel: &Channel<u32>, messages: [u32; N], weight: u64) -> Hold {
        channel.hold(weight, |tail| tail.extend(messages))
    }

    fn take(channel: &Channel<u32>) -> Vec<u32> {
        let mut batch = Vec::new();
        channel.finish(channel.take(&mut batch));
        batch.into_iter().flatten().collect()
    }

    #[test]
    fn a_hold_keeps_back_what_follows_and_can_be_withdrawn() {
        let channel = Channel::new();
        let _ = send(&channel, 1, 1);
        let [failed, accepted] = [2, 3].map(|message| hold(&channel, [message; 2], 1));
        let _ = send(&channel, 4, 1);
        assert_eq!(channel.release(accepted), Room::Left);
        assert_eq!(take(&channel), [1]);
        assert_eq!(channel.withdraw(failed), Some(Room::Left));
        assert_eq!(take(&channel), [3, 3, 4]);
    }

    #[test]
    fn a_hold_that_ends_without_the_lock_lets_its_messages_through() {
        let channel = Channel::new();
        let [first, second] = [1, 2].map(|message| hold(&channel, [message], 1));
        assert!(first.is_quiet && !second.is_quiet);
        assert!(take(&channel).is_empty());
        let _ = channel.release(first);
        assert_eq!(take(&channel), [1]);
    }

    #[test]
    fn the_late_end_of_a_forced_hold_does_not_undo_that_of_the_next() {
        let channel = Channel::new();
        let forced = hold(&channel, [1], 1);
        channel.force();
        let next = hold(&channel, [2], 1);
        let _ = [next, forced].map(|hold| channel.release(hold));
        assert_eq!(take(&channel), [1, 2]);
    }

    #[test]
    fn a_hold_runs_out() {
        let channel = Channel::new();
        let held = hold(&channel, [1], 1);
        assert!(channel.wait_for_work());
        assert_eq!(take(&channel), [1]);
        assert_eq!(channel.withdraw(held), None);
    }

    #[test]
    fn there_is_no_room_until_the_weight_is_taken() {
        let channel = Channel::new();
        assert_eq!(send(&channel, 1, CAPACITY - 1), Room::Left);
        assert_eq!(send(&channel, 2, 1), Room::Full);
        assert!(!channel.wait(Goal::Room, Duration::ZERO));
        take(&channel);
        assert!(channel.wait(Goal::Room, Duration::ZERO));
    }

    #[test]
    fn many_senders_lose_nothing_and_keep_their_order() {
        const EACH: u32 = 2000;
        let channel = &Channel::new();
        let send_many = |sender: u32| {
            for message in sender * EACH..(sender + 1) * EACH {
                if channel.release(hold(channel, [message], 500)) == Room::Full {
                    channel.wait(Goal::Room, Duration::MAX);
                }
            }
            channel.wait(Goal::Done(channel.end()), Duration::MAX);
        };
        let mut received: Vec<_> = std::thread::scope(|scope| {
            let batches = std::iter::from_fn(|| channel.wait_for_work().then(|| take(channel)));
            let receiver = scope.spawn(|| batches.flatten().collect());
            for sender in [0, 1, 2, 3].map(|sender| scope.spawn(move || send_many(sender))) {
                sender.join().unwrap();
            }
            channel.close();
            receiver.join().unwrap()
        });
        received.sort_by_key(|message| message / EACH);
        assert!(received.into_iter().eq(0..4 * EACH));
    }
}
