//! The checker's thread, and how the app's threads wait for it without ever hanging.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, mpsc};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use syncval_core::input::{Event, Step};
use syncval_core::{Checker, Due};

use super::Session;
use super::backlog::Backlog;
use super::channel::{Channel, Goal, Hold, Room};
use super::huge_pages::HugePages;
use super::message::{Batch, Message, QueueCall, ShortBatch};
use crate::caller::Thread;
use crate::lock;

/// How often a thread that waits looks at what the checker's is doing.
const LOOK: Duration = Duration::from_millis(500);
/// After so many looks in a row with nothing checked or announced, it is stuck in the app's code.
const STUCK_LOOKS: u32 = 10;

/// What an event weighs in the channel, where a recorded command weighs one.
const EVENT_WEIGHT: u64 = 4;

pub(super) struct Background {
    pub(super) channel: Channel<Message>,
    pub(super) backlog: Backlog,
    pub(super) huge_pages: HugePages,
    /// The count of announcements at which the thread was found stuck, so as to wait only once.
    stuck_at: AtomicU64,
    /// Taken once the thread has been joined, or should not be.
    thread: Mutex<Option<JoinHandle<()>>>,
}

impl Background {
    /// Starts a thread, if the system has one to give, which waits to be sent its session.
    pub(super) fn spawn() -> Option<(Self, mpsc::Sender<Arc<Session>>)> {
        let (launch, launched) = mpsc::channel::<Arc<Session>>();
        let thread = std::thread::Builder::new().name("syncval".into()).spawn(move || {
            let Ok(session) = launched.recv() else { return };
            let Some(background) = &session.background else { return };
            let mut batch = Vec::new();
            while background.channel.wait_for_work() {
                session.pump(background, lock(&session.checker), &mut batch);
            }
        });
        let background = Self {
            channel: Channel::new(),
            backlog: Backlog::default(),
            huge_pages: HugePages::new(),
            stuck_at: AtomicU64::new(u64::MAX),
            thread: Mutex::new(Some(thread.ok()?)),
        };
        Some((background, launch))
    }

    #[inline]
    pub(super) fn send(&self, session: &Session, events: impl Iterator<Item = Event>) {
        let weighed = events.map(|event| {
            let weight = weight(&event);
            (event.into(), weight)
        });
        self.pace(session, self.channel.send(weighed));
    }

    pub(super) fn hold(&self, event: Event, commands: u64) -> Hold {
        // The channel counts one for the message itself.
        self.channel.hold(EVENT_WEIGHT - 1 + commands, |tail| tail.extend([Message::Event(event)]))
    }

    #[inline(always)]
    pub(super) fn hold_submit(
        &self,
        call: QueueCall,
        batches: impl Iterator<Item: Batch>,
        commands: u64,
    ) -> Hold {
        self.channel.hold(commands, |tail| {
            for (index, batch) in batches.enumerate() {
                if index > 0 {
                    tail.extend([Message::Step(Step::EndBatch)]);
                }
                if let Some(short) = ShortBatch::of(batch) {
                    tail.extend(std::iter::once_with(|| Message::Short(short)));
                    continue;
                }
                // One chain of the three would not be inlined.
                tail.extend(batch.waits().map(Step::Wait).map(Message::Step));
                tail.extend(batch.buffers().map(Step::Execute).map(Message::Step));
                tail.extend(batch.signals().map(Step::Signal).map(Message::Step));
            }
            tail.extend(std::iter::once_with(|| Message::Submit(call)));
        })
    }

    #[inline(always)]
    pub(super) fn release(&self, session: &Session, hold: Hold, kept: bool) {
        let take_back = || self.channel.send([(Message::TakeBack, 1)].into_iter());
        let room = match kept {
            true => self.channel.release(hold),
            false => self.channel.withdraw(hold).unwrap_or_else(take_back),
        };
        self.pace(session, room);
    }

    /// Gives false if `patience` ran out first.
    ///
    /// The checker's thread may be in a callback that waits for this one, or be this one, or be
    /// gone after a fork. In all of these the checker is free, so this thread does the work.
    pub(super) fn wait(&self, session: &Session, goal: Goal, patience: Duration) -> bool {
        let started = Instant::now();
        let reentered = Thread::current().announcing.get();
        let mut announced = session.outlet.announced();
        let mut looks = if self.stuck_at.load(Relaxed) == announced { STUCK_LOOKS } else { 0 };
        let is_sure = |looks| reentered || looks >= STUCK_LOOKS;
        while !self.channel.wait(goal, if is_sure(looks) { Duration::ZERO } else { LOOK }) {
            let moved = std::mem::replace(&mut announced, session.outlet.announced()) != announced;
            let checker = match reentered {
                true => Some(lock(&session.checker)),
                false => session.checker.try_lock().ok().filter(|_| !moved),
            };
            looks = if checker.is_some() { looks + 1 } else { 0 };
            match checker {
                Some(checker) if is_sure(looks) => {
                    if !reentered {
                        self.stuck_at.store(announced, Relaxed);
                    }
                    lock(&self.thread).take();
                    self.channel.force();
                    session.pump(self, checker, &mut Vec::new());
                }
                None if !moved && started.elapsed() > patience => return false,
                _ => {}
            }
        }
        true
    }

    pub(super) fn stop(&self) {
        self.channel.close();
        let thread = lock(&self.thread).take();
        if let Some(thread) = thread.filter(|_| !Thread::current().announcing.get()) {
            let _ = thread.join();
        }
    }

    /// Holds the app back while the checker is far behind, so that memory stays bounded.
    #[inline]
    fn pace(&self, session: &Session, room: Room) {
        if room == Room::Full {
            self.wait(session, Goal::Room, Duration::MAX);
        }
    }
}

/// Hands `batch` to the checker, and empties it.
pub(super) fn apply(checker: &mut Checker, batch: &mut Vec<Option<Message>>) {
    let mut submit = None;
    batch.iter().take(Due::LEAD + 1).for_each(|message| expect(checker, message, Due::Later));
    batch.iter().take(Due::Soon.distance() + 1).for_each(|it| expect(checker, it, Due::Soon));
    let mut messages = batch.drain(..);
    while let Some(message) = messages.next() {
        // Spelled out, so that each is compiled for its own distance.
        look_ahead(checker, messages.as_slice(), Due::Later);
        look_ahead(checker, messages.as_slice(), Due::Soon);
        look_ahead(checker, messages.as_slice(), Due::Next);
        match message {
            None => {}
            Some(Message::Event(event)) => checker.apply(event),
            Some(Message::Unboxed(event)) => checker.apply(event.into()),
            Some(Message::Step(step)) => {
                submit.get_or_insert_with(|| checker.blank_submit()).steps.push(step)
            }
            Some(Message::Short(short)) => {
                let steps = &mut submit.get_or_insert_with(|| checker.blank_submit()).steps;
                short.for_each(
                    #[inline(always)]
                    |step| steps.push(step),
                );
            }
            Some(Message::Submit(QueueCall { site, queue, fence })) => {
                let mut submit = submit.take().unwrap_or_else(|| checker.blank_submit());
                (submit.site, submit.queue, submit.fence) = (site, queue, fence);
                submit.steps.push(Step::EndBatch);
                checker.apply(Event::Submit(submit));
            }
            Some(Message::TakeBack) => checker.take_back(None),
        }
    }
}

#[inline(always)]
fn look_ahead(checker: &mut Checker, rest: &[Option<Message>], due: Due) {
    if let Some(message) = rest.get(due.distance()) {
        expect(checker, message, due);
    }
}

#[inline(always)]
fn expect(checker: &mut Checker, message: &Option<Message>, due: Due) {
    match message {
        Some(Message::Event(event)) => checker.expect(event, due),
        Some(Message::Step(step)) if due == Due::Later => checker.expect_step(step),
        Some(Message::Short(short)) if due == Due::Later => short.for_each(
            #[inline(always)]
            |step| checker.expect_step(&step),
        ),
        _ => {}
    }
}

#[inline]
fn weight(event: &Event) -> u64 {
    let extra = match event {
        // Most of the work comes with the submit.
        Event::Recorded { list, .. } => list.commands().len() / 8,
        Event::CreateShaderModule { code, .. } => code.len() / 8,
        Event::CreatePipeline { .. } | Event::CreateShaderObject { .. } => 256,
        _ => 0,
    };
    EVENT_WEIGHT + extra as u64
}
