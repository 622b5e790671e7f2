//! One device's checker, and the ways that events reach it and findings leave it.
//!
//! In background mode events go through a [`Channel`] to a thread that applies them. Otherwise the
//! calling thread applies them itself. Either way findings are announced with no lock held, since
//! the app's logger, callback or messenger may well call Vulkan again.

mod background;
mod backlog;
mod channel;
mod huge_pages;
mod message;
pub(crate) mod messengers;
pub(crate) mod outlet;

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use ash::vk;
use log::Level;
use syncval_core::input::{CommandList, DeviceInfo, Event, Site, Step, Submit};
use syncval_core::{Checker, Finding, Ticket};

use self::background::Background;
use self::channel::{Goal, Hold};
use self::message::Message;
pub(crate) use self::message::{Batch, QueueCall, in_order};
use self::outlet::{Audience, Outlet};
use crate::caller::Thread;
use crate::report::{Announcement, Reports};
use crate::settings::Settings;
use crate::{Advice, Mode, backtraces, lock};

pub(crate) struct Session {
    /// False once the checker has failed, the device is destroyed, or another checker took it over.
    checking: AtomicBool,
    pub(crate) blocking: bool,
    pub(crate) backtraces: bool,
    pub(crate) watches_memory: bool,
    checker: Mutex<Checker>,
    /// `None` if events are applied by the thread that sends them.
    background: Option<Background>,
    pub(crate) reports: Reports,
    pub(crate) outlet: Outlet,
}

/// An event that was sent before the driver had its say.
#[must_use]
pub(crate) enum Promise {
    Held(Hold),
    Applied(Option<Ticket>),
}

/// A messenger has refused the call.
pub(crate) struct Refused;

impl Session {
    pub(crate) fn start(device: DeviceInfo, settings: Settings, audience: Audience) -> Arc<Self> {
        let config = &settings.config;
        let blocking = config.mode == Mode::Blocking;
        // Watched bytes must be read at the submit and at the wait, not some time after.
        let launch = (!blocking && !config.watch_memory).then(Background::spawn).flatten();
        let (background, launch) = launch.unzip();
        let session = Arc::new(Self {
            checking: AtomicBool::new(true),
            blocking,
            backtraces: config.backtrace,
            watches_memory: config.watch_memory,
            checker: Mutex::new(Checker::new(device, settings.options())),
            background,

            reports: Reports::new(config),
            outlet: Outlet::new(&settings, audience),
        });
        if let Some(launch) = launch {
            let _ = launch.send(session.clone());
        }
        for problem in settings.problems {
            session.reports.add(Finding::BadInput(problem.clone()));
            session.outlet.announce(vec![Announcement::Notice(Level::Error, problem)]);
        }
        session.check(|checker| session.reports.save(checker));
        session
    }

    #[inline]
    pub(crate) fn is_checking(&self) -> bool {
        self.checking.load(Relaxed)
    }

    /// Adds the call stack, if it is wanted and the line is not known.
    #[inline]
    pub(crate) fn traced(&self, mut site: Site) -> Site {
        if self.backtraces && site.location.is_none() {
            site.backtrace = backtraces::capture();
        }
        site
    }

    pub(crate) fn send(&self, event: Event) {
        self.send_all([event]);
    }

    /// Sends events under one lock.
    #[inline]
    pub(crate) fn send_all(&self, events: impl IntoIterator<Item = Event>) {
        let events = events.into_iter();
        match &self.background {
            _ if !self.is_checking() => {}
            Some(background) => background.send(self, events),
            None => drop(self.check(|checker| events.for_each(|event| checker.apply(event)))),
        }
    }

    /// Sends an event whose call the driver has yet to accept, and which runs `commands` commands.
    pub(crate) fn promise(&self, event: Event, commands: u64) -> Result<Promise, Refused> {
        if let Some(background) = &self.background {
            return Ok(Promise::Held(background.hold(event, commands)));
        }
        let (ticket, refused) = self.check(|checker| checker.apply_tentatively(event));
        if refused && self.blocking {
            self.settle(Promise::Applied(ticket), false);
            return Err(Refused);
        }
        Ok(Promise::Applied(ticket))
    }

    /// Like [`promise`](Self::promise), for a submit. Its steps go straight into the channel.
    #[inline(always)]
    pub(crate) fn promise_submit(
        &self,
        call: QueueCall,
        batches: impl Iterator<Item: Batch>,
        commands: u64,
    ) -> Result<Promise, Refused> {
        if let Some(background) = &self.background {
            return Ok(Promise::Held(background.hold_submit(call, batches, commands)));
        }
        let mut submit = Box::<Submit>::from(call);
        for batch in batches {
            let work = batch.buffers().map(Step::Execute);
            submit.steps.extend(in_order(batch.waits(), work, batch.signals()));
        }
        self.promise(Event::Submit(submit), commands)
    }

    /// Lets a messenger refuse to have an object destroyed that is in use.
    pub(crate) fn refuses_destroy(
        &self,
        object_type: vk::ObjectType,
        handle: u64,
        site: &Site,
    ) -> bool {
        self.check(|checker| checker.check_destroy(object_type, handle, site)).1
    }

    #[inline]
    pub(crate) fn settle(&self, promise: Promise, kept: bool) {
        match (promise, &self.background) {
            (Promise::Held(held), Some(background)) => background.release(self, held, kept),
            (Promise::Applied(ticket), _) if !kept => {
                self.check(|checker| checker.take_back(ticket));
            }
            _ => {}
        }
    }

    /// Judges the new commands of an open recording. The findings are for [`Outlet::announce`],
    /// once the list is no longer borrowed.
    pub(crate) fn judge(&self, buffer: vk::CommandBuffer, list: &CommandList) -> Vec<Announcement> {
        self.run(lock(&self.checker), |checker| checker.check_recording(buffer, list)).1
    }

    /// Forgets the refused commands that `list` no longer holds.
    pub(crate) fn rewind(
        &self,
        buffer: vk::CommandBuffer,
        list: &CommandList,
    ) -> Vec<Announcement> {
        self.run(lock(&self.checker), |checker| checker.rewind_recording(buffer, list)).1
    }

    /// Reports something that the hooks found by themselves.
    pub(crate) fn note(&self, finding: Finding) {
        if self.is_checking() {
            self.outlet.announce(self.reports.add(finding).into_iter().collect());
        }
    }

    /// Waits until all that was sent has been judged and announced.
    pub(crate) fn catch_up(&self) {
        self.catch_up_within(Duration::MAX);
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
        self.catch_up();
        self.check(Checker::finish);
        self.sum_up();
        self.stop();
    }

    /// The process is ending with the device alive. Its other threads may be gone already.
    pub(crate) fn finish_at_exit(&self) {
        const PATIENCE: Duration = Duration::from_secs(30);
        self.outlet.leave_messengers();
        if self.catch_up_within(PATIENCE) {
            self.check(Checker::judge_unsubmitted);
            self.sum_up();
        }
    }

    /// Ends the checking without a word.
    pub(crate) fn stop(&self) {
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

    fn catch_up_within(&self, patience: Duration) -> bool {
        let Some(background) = &self.background else { return true };
        background.wait(self, Goal::Done(background.channel.end()), patience)
    }

    fn sum_up(&self) {
        if let Some(background) = &self.background {
            background.backlog.print();
        }
        if self.is_checking() || self.reports.failure().is_some() {
            let lines = self.reports.summary(&lock(&self.checker));
            self.outlet.sum_up(lines);
        }
    }

    /// Gives what `work` gave, and whether a messenger refused something that it found.
    pub(crate) fn check<R>(&self, work: impl FnOnce(&mut Checker) -> R) -> (Option<R>, bool) {
        let (result, announcements) = self.run(lock(&self.checker), work);
        (result, self.outlet.announce(announcements))
    }

    /// The one place where the checker runs.
    fn run<R>(
        &self,
        mut checker: MutexGuard<'_, Checker>,
        work: impl FnOnce(&mut Checker) -> R,
    ) -> (Option<R>, Vec<Announcement>) {
        let mut announcements = Vec::new();
        if !self.is_checking() {
            return (None, announcements);
        }
        let result = catch_unwind(AssertUnwindSafe(|| work(&mut checker)));
        // Even after a panic, what was found before it is due.
        let collected = catch_unwind(AssertUnwindSafe(|| {
            announcements.extend(checker.findings().filter_map(|found| self.reports.add(found)));
            if !announcements.is_empty() && result.is_ok() {
                self.reports.save(&checker);
            }
        }));
        let result = result.and_then(|result| collected.map(|()| result));
        let result = result.map_err(|panic| announcements.extend(self.give_up(&checker, &*panic)));
        let notices = self.reports.take_notices().into_iter();
        announcements.extend(notices.map(|(level, text)| Announcement::Notice(level, text)));
        (result.ok(), announcements)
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

    /// Applies the messages that are ready. Taking them under the checker's lock keeps them in
    /// order whichever thread does it.
    fn pump(
        &self,
        background: &Background,
        checker: MutexGuard<'_, Checker>,
        batch: &mut Vec<Option<Message>>,
    ) {
        let end = background.channel.take(batch);
        let (_, announcements) = self.run(checker, |checker| {
            background::apply(checker, batch);
            background.huge_pages.keep_up_with(checker);
        });
        batch.clear();
        background.backlog.announce(&self.outlet, announcements);
        background.channel.finish(end);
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
            let session = Session::start(DeviceInfo::default(), settings, Audience::Nobody);
            let unchecked = |call| Event::Unchecked { site: Site::unknown(call) };
            session.check(|checker| {
                checker.apply(unchecked(Call::LatencySleepNV));
                panic!("a bug");
            });
            session.send(unchecked(Call::BuildMicromapsEXT));
            session.finish();
            assert_eq!(session.reports.failure().unwrap(), "the checker panicked (a bug)");
            let rest = "all calls after the checker panicked (a bug)";
            assert_eq!(session.reports.unchecked(), ["vkLatencySleepNV", rest]);
        }
    }
}
