//! One device's checker, and the ways that events reach it and findings leave it.
//!
//! In background mode events go through a channel to a thread that applies them. Otherwise the
//! calling thread applies them itself. Either way findings are announced with no lock held, since
//! the app's logger, callback or messenger may well call Vulkan again.

mod background;
mod backlog;
mod channel;
mod deadline;
mod draining;
mod exit;
mod gate;
mod gated;
mod message;
pub(crate) mod messengers;
mod os;
pub(crate) mod outlet;
mod outstanding;

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, OnceLock, Weak};
use std::time::Duration;

use ash::vk;
use log::Level;
use syncval_core::input::{CommandList, DeviceInfo, Event, ExtraEvent, Site};
use syncval_core::{Checker, Finding, Ticket};

use self::background::Background;
use self::gate::Gate;
use self::message::{Message, PLAIN_WEIGHT, Pending, weight_of};
use self::outlet::{Audience, Outlet};
use self::outstanding::{Due, Outstanding};
use crate::backtraces::Tracing;
use crate::caller::Thread;
use crate::report::{Announcement, Reports};
use crate::settings::Settings;
use crate::shaders::{Instrumentation, Run};
use crate::{Advice, Mode, lock};

/// How long to wait for what may in turn be waiting for the calling thread.
#[derive(Clone, Copy)]
struct Patience {
    /// For one call of the app's logger or callback.
    with_callback: Duration,
    /// For one batch whose shaders log.
    with_device: Duration,
}

impl Patience {
    const WHEN_ASKED: Self =
        Self { with_callback: Duration::from_secs(5), with_device: Duration::from_secs(20) };
    /// In a fence wait or a destroy, where the app has not asked for reports.
    const IN_PASSING: Self =
        Self { with_callback: Duration::from_secs(1), with_device: Duration::from_secs(1) };
}

/// A submit of so many commands is worth waking the checker's thread for.
const WORTH_WAKING: u64 = 256;

pub(crate) struct Session {
    /// False once the checker has failed, the device is destroyed, or another checker took it over.
    checking: AtomicBool,
    pub(crate) blocking: bool,
    pub(crate) tracing: Tracing,
    pub(crate) watches_memory: bool,
    this: Weak<Self>,
    checker: Mutex<Checker>,
    /// `None` if events are applied by the thread that sends them.
    background: Option<Background>,
    review: OnceLock<Review>,
    /// `None` if shaders log nothing, so that no event has to wait for them.
    gate: Option<Gate>,
    pub(crate) reports: Reports,
    pub(crate) outlet: Outlet,
}

/// May weaken a finding for calls that went past the hooks, and gives notices of those.
type Review = Box<dyn Fn(&mut Finding) -> Vec<String> + Send + Sync>;

/// An event that was sent before the driver had its say.
#[must_use]
pub(crate) enum Promise {
    Sent { call: Arc<Pending>, weight: u64 },
    Applied(Option<Ticket>),
}

/// A messenger has refused the call.
pub(crate) struct Refused;

impl Session {
    pub(crate) fn start(
        device: DeviceInfo,
        mut settings: Settings,
        audience: Audience,
        instrumentation: Option<Arc<Instrumentation>>,
    ) -> Arc<Self> {
        // Watched bytes must be read at the submit, and the gate holds that back.
        let stops_watching =
            instrumentation.is_some() && std::mem::take(&mut settings.config.watch_memory);
        let mut options = settings.options();
        options.exact_shaders = instrumentation.is_some();
        let config = &settings.config;
        let blocking = config.mode == Mode::Blocking;
        // Watched bytes must be read at the submit and at the wait, not some time after.
        let launch =
            (!blocking && !config.watch_memory).then(|| Background::spawn(Self::serve)).flatten();
        let (background, launch) = launch.unzip();
        let session = Arc::new_cyclic(|this| Self {
            this: this.clone(),
            checking: AtomicBool::new(true),
            blocking,
            tracing: Tracing::of(config),
            watches_memory: config.watch_memory,
            checker: Mutex::new(Checker::new(device, options)),
            background,
            review: OnceLock::new(),
            gate: instrumentation.map(Gate::new),
            reports: Reports::new(config),
            outlet: Outlet::new(&settings, audience),
        });
        exit::enlist(&session);
        if let Some(launch) = launch {
            let _ = launch.send(session.clone());
        }
        deadline::keep(&session);
        for problem in settings.problems {
            session.reports.add(Finding::BadInput(problem.clone()));
            session.outlet.announce(vec![Announcement::Notice(Level::Error, problem)]);
        }
        if stops_watching {
            let text =
                "changes to mapped memory, which cannot be watched while shaders are rewritten";
            session.note(Finding::Unchecked(text.into()));
        }
        session.check(|checker| session.reports.flush(checker));
        session
    }

    #[inline]
    pub(crate) fn is_checking(&self) -> bool {
        self.checking.load(Relaxed)
    }

    pub(crate) fn send(&self, event: Event) {
        self.send_all([event]);
    }

    pub(crate) fn send_all(&self, events: impl IntoIterator<Item = Event>) {
        let events = events.into_iter();
        match &self.background {
            _ if !self.is_checking() => {}
            Some(background) => {
                let (mut due, make_room) = (Due::Nothing, || self.drain());
                for event in events {
                    let weight = weight_of(&event);
                    due = due.max(Outstanding::note(&background.outstanding, &event));
                    background.channel.send(Message::Event(event), &make_room);
                    background.channel.pace(weight, &make_room);
                }
                self.catch_up_within(due, Patience::IN_PASSING);
            }
            None => _ = self.apply_here(events.map(Message::Event)),
        }
    }

    pub(crate) fn send_extra(&self, event: ExtraEvent) {
        match &self.background {
            _ if !self.is_checking() => {}
            Some(background) => {
                let due = Outstanding::note_extra(&background.outstanding, &event);
                background.channel.send(Message::Extra(event), &|| self.drain());
                background.channel.pace(PLAIN_WEIGHT, &|| self.drain());
                self.catch_up_within(due, Patience::IN_PASSING);
            }
            None => _ = self.refuses(event),
        }
    }

    /// Applies an event on the calling thread, and gives whether a messenger refuses its call.
    pub(crate) fn refuses(&self, event: ExtraEvent) -> bool {
        self.apply_here([Message::Extra(event)])
    }

    /// Sends an event whose call the driver has yet to accept, and which runs `commands` commands.
    pub(crate) fn promise(
        &self,
        event: Event,
        commands: u64,
        runs: Vec<Arc<Run>>,
    ) -> Result<Promise, Refused> {
        if let Some(background) = &self.background {
            let (call, weight) = (Pending::new(runs), weight_of(&event) + commands);
            Outstanding::note(&background.outstanding, &event);
            let _held_until_sent = if let Event::Submit(submit) = &event {
                let mut outstanding = lock(&background.outstanding);
                outstanding.submit(submit);
                Some(outstanding)
            } else {
                None
            };
            background.channel.send(Message::Promised(event, call.clone()), &|| self.drain());
            return Ok(Promise::Sent { call, weight });
        }
        let (promise, refused) = if self.gate.is_some() {
            let call = Pending::new(runs);
            let refused = self.apply_here([Message::Promised(event, call.clone())]);
            (Promise::Sent { call, weight: 0 }, refused)
        } else {
            let (ticket, refused) = self.check(|checker| checker.apply_tentatively(event));
            (Promise::Applied(ticket), refused)
        };
        if refused && self.blocking {
            self.settle(promise, false);
            return Err(Refused);
        }
        Ok(promise)
    }

    /// Lets a messenger refuse to have an object destroyed that is in use.
    pub(crate) fn refuses_destroy(
        &self,
        object_type: vk::ObjectType,
        handle: u64,
        site: &Site,
    ) -> bool {
        let judge = |checker: &mut Checker| {
            if !self.is_held_up(checker) {
                checker.check_destroy(object_type, handle, site);
            }
        };
        self.check(judge).1
    }

    /// Says whether the driver accepted the call.
    pub(crate) fn settle(&self, promise: Promise, kept: bool) {
        match promise {
            Promise::Sent { call, weight } => {
                if !call.settle(kept) && !kept {
                    self.check(|checker| call.take_back(checker));
                }
                if let Some(Background { channel, .. }) = &self.background {
                    if weight >= WORTH_WAKING {
                        channel.ring();
                    }
                    channel.pace(weight, &|| self.drain());
                }
            }
            Promise::Applied(_) if kept => {}
            Promise::Applied(ticket) => drop(self.check(|checker| checker.take_back(ticket))),
        }
    }

    /// A call has failed in a way that says nothing of what it did.
    pub(crate) fn take_all_as_finished(&self) {
        self.catch_up();
        self.check(|checker| {
            self.flush(checker);
            checker.take_back(None);
        });
    }

    /// Judges the new commands of an open recording. The findings are for [`Outlet::announce`],
    /// once the list is no longer borrowed.
    pub(crate) fn judge(&self, buffer: vk::CommandBuffer, list: &CommandList) -> Vec<Announcement> {
        // The checker may not know its objects yet. The commands are judged with a later one.
        let judge = |checker: &mut Checker| {
            if !self.is_held_up(checker) {
                checker.check_recording(buffer, list);
            }
        };
        self.run(&mut lock(&self.checker), judge).1
    }

    /// Forgets the refused commands that `list` no longer holds.
    pub(crate) fn rewind(
        &self,
        buffer: vk::CommandBuffer,
        list: &CommandList,
    ) -> Vec<Announcement> {
        self.run(&mut lock(&self.checker), |checker| checker.rewind_recording(buffer, list)).1
    }

    /// Reports something that the hooks found by themselves.
    pub(crate) fn note(&self, finding: Finding) {
        if self.is_checking() {
            let announcement = self.reports.add(finding);
            // That has it saved.
            self.check(|_| ());
            self.outlet.announce(announcement.into_iter().collect());
        }
    }

    pub(crate) fn review_with(&self, review: Review) {
        let _ = self.review.set(review);
    }

    /// Reports that calls may be going past the hooks.
    pub(crate) fn note_bypass(&self, notice: String) {
        if self.is_checking() {
            let announcement = self.add_bypass(notice);
            self.check(|_| ());
            self.outlet.announce(announcement.into_iter().collect());
        }
    }

    /// No verdict can be trusted until it is mended, so it is logged as an error.
    fn add_bypass(&self, notice: String) -> Option<Announcement> {
        self.reports.add(Finding::Unchecked(notice.clone()))?;
        Some(Announcement::Notice(Level::Error, notice))
    }

    /// Waits until all that was sent has been judged and announced.
    pub(crate) fn catch_up(&self) {
        self.catch_up_within(Due::Everything, Patience::WHEN_ASKED);
    }

    fn catch_up_within(&self, due: Due, patience: Patience) {
        if due == Due::Nothing {
            return;
        }
        self.drain_for(due);
        self.await_footprints(due, patience.with_device);
        if let Some(background) = &self.background
            && !Thread::current().announcing.get()
        {
            background.backlog.wait(patience.with_callback);
        }
    }

    /// Catches up and brings the report file up to date.
    pub(crate) fn idle(&self) {
        self.catch_up();
        self.check(|checker| self.reports.save(checker));
    }

    /// Judges the recordings that no submit has brought before the checker.
    pub(crate) fn judge_unsubmitted(&self) {
        self.check(|checker| {
            checker.judge_unsubmitted();
            self.reports.save(checker);
        });
    }

    pub(crate) fn advice(&self) -> Vec<Advice> {
        let advice = catch_unwind(AssertUnwindSafe(|| lock(&self.checker).advice()));
        advice.unwrap_or_else(|payload| {
            self.fail(&*payload);
            Vec::new()
        })
    }

    /// The device is being destroyed.
    pub(crate) fn finish(&self) {
        exit::dismiss(self);
        if os::is_last_thread() {
            return exit::finish_alone(self, Checker::finish);
        }
        self.conclude(Checker::finish);
        self.sum_up();
        self.stop();
    }

    /// Another checker has taken the device over.
    pub(crate) fn stand_down(&self) {
        self.reports.hand_over();
        self.check(|checker| self.reports.finish(checker));
        self.stop();
    }

    fn stop(&self) {
        self.checking.store(false, Relaxed);
        if let Some(background) = &self.background {
            background.stop();
        }
    }

    /// A hook has panicked. What was sent before it is still judged.
    #[cold]
    pub(crate) fn fail(&self, payload: &(dyn Any + Send)) {
        self.catch_up();
        let checker = lock(&self.checker);
        let notice = self.give_up(&checker, payload);
        drop(checker);
        self.outlet.announce(notice.into_iter().collect());
    }

    /// Has the `SyncDevice` call in progress, if there is one, raise any panic owed to the app.
    #[inline]
    pub(crate) fn pass_alarm(&self, thread: &Thread) {
        if thread.location.get().is_some()
            && let Some(alarm) = self.outlet.take_alarm()
        {
            thread.raise_on_return(alarm);
        }
    }

    /// Judges all that was sent, whatever the device is still doing, and then does `last_work`.
    fn conclude(&self, last_work: fn(&mut Checker)) {
        self.catch_up();
        self.check(|checker| {
            self.flush(checker);
            last_work(checker);
        });
    }

    fn sum_up(&self) {
        if let Some(background) = &self.background {
            // The last chance for reports behind a logger or callback that has not returned.
            background.backlog.take().iter().for_each(|it| eprintln!("{it}"));
        }
        if self.is_checking() || self.reports.failure().is_some() {
            let lines = self.reports.summary(&lock(&self.checker));
            self.outlet.sum_up(lines);
        }
    }

    /// Gives what `work` gave, and whether a messenger refused something that it found.
    pub(crate) fn check<R>(&self, work: impl FnOnce(&mut Checker) -> R) -> (Option<R>, bool) {
        let (result, announcements) = self.run(&mut lock(&self.checker), work);
        (result, self.outlet.announce(announcements))
    }

    /// The one place where the checker runs.
    fn run<R>(
        &self,
        checker: &mut Checker,
        work: impl FnOnce(&mut Checker) -> R,
    ) -> (Option<R>, Vec<Announcement>) {
        let mut announcements = Vec::new();
        if !self.is_checking() {
            return (None, announcements);
        }
        let result = catch_unwind(AssertUnwindSafe(|| work(checker)));
        // Even after a panic, what was found before it is due.
        let collected = catch_unwind(AssertUnwindSafe(|| {
            for mut found in checker.findings() {
                let notices =
                    self.review.get().map(|review| review(&mut found)).unwrap_or_default();
                announcements.extend(notices.into_iter().filter_map(|it| self.add_bypass(it)));
                announcements.extend(self.reports.add(found));
            }
            if result.is_ok() {
                let (notices, delay) = self.reports.save_news(checker);
                announcements.extend(
                    notices.into_iter().map(|(level, text)| Announcement::Notice(level, text)),
                );
                delay.inspect(|&delay| self.save_after(delay));
            }
        }));
        let result = result.and_then(|result| collected.map(|()| result));
        let result = result.map_err(|panic| announcements.extend(self.give_up(checker, &*panic)));
        (result.ok(), announcements)
    }

    /// A thread of its own does it, since no more calls may come and blocking mode has no other.
    fn save_after(&self, delay: Duration) {
        let this = self.this.clone();
        let save = move || {
            std::thread::sleep(delay);
            if let Some(session) = this.upgrade() {
                session.check(|checker| session.reports.remind(checker));
            }
        };
        if !os::is_last_thread() {
            let _ = os::spawn("syncval-save", save);
        }
    }

    #[cold]
    fn give_up(&self, checker: &Checker, payload: &(dyn Any + Send)) -> Option<Announcement> {
        if !self.checking.swap(false, Relaxed) {
            return None;
        }
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let cause = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        let failure = format!("the checker panicked ({cause})");
        self.reports.checker_failed(&failure);
        let _ = catch_unwind(AssertUnwindSafe(|| self.reports.flush(checker)));
        let text = format!("{failure}. This is a bug in syncval; the app goes on unchecked");
        Some(Announcement::Notice(Level::Error, text))
    }
}

#[cfg(test)]
mod tests {
    use syncval_core::input::Call;

    use super::*;
    use crate::Config;

    #[test]
    fn a_panic_in_the_checker_stops_only_the_checking_and_keeps_what_was_due() {
        for mode in [Mode::Background, Mode::Blocking] {
            let settings = Settings::new(Config::default().mode(mode));
            let session = Session::start(DeviceInfo::default(), settings, Audience::Nobody, None);
            let unchecked = |call| Event::Unchecked { site: Site::unknown(call) };
            session.check(|checker| {
                checker.apply(unchecked(Call::LatencySleepNV));
                panic!("a bug");
            });
            session.send(unchecked(Call::BuildMicromapsEXT));
            session.finish();
            assert_eq!(session.reports.failure().unwrap(), "the checker panicked (a bug)");
            let rest = "all calls after the checker panicked (a bug)";
            let [first, last] = &session.reports.unchecked()[..] else { panic!("not two notices") };
            assert!(first.starts_with("vkLatencySleepNV: "), "{first}");
            assert_eq!(last, rest);
        }
    }
}
