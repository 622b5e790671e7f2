//! Semaphores and fences: first halves kept until they are waited for.
//!
//! A binary semaphore is treated as a timeline whose values count its signals.

use std::borrow::Cow;
use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;

use super::archive::Archive;
use crate::base::{Access, Scope};
use crate::order::{Clock, Work};

#[derive(Clone, Debug, Default)]
pub struct Signal {
    pub first_half: Clock,
    /// The signalling lane's work before it, and the stages that the app gave.
    pub work: Work,
    pub stages: vk::PipelineStageFlags2,
}

/// Signals that are done with, kept for their memory.
#[derive(Debug, Default)]
pub struct SpentSignals(Vec<Arc<Signal>>);

impl SpentSignals {
    pub fn take(&mut self) -> Arc<Signal> {
        self.0.pop().unwrap_or_default()
    }

    pub fn keep(&mut self, signal: Arc<Signal>) {
        if self.0.len() < Semaphore::MOST_RECENT {
            self.0.push(signal);
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Semaphore {
    pub timeline: bool,
    /// A wait for this value or less orders nothing that the host does not know already.
    pub reached: u64,
    /// The highest signals, by rising value.
    signals: SmallVec<[(u64, Arc<Signal>); 1]>,
    /// A timeline's lower ones.
    archive: Option<Box<Archive>>,
    /// For a binary semaphore, how many signals have been submitted.
    submitted: u64,
    /// The value of the one that awaits its wait.
    pending: Option<u64>,
    /// The same for its own payload, while it has a temporary one.
    own_pending: Option<u64>,
    pub sharing: Sharing,
    /// The present that last waited on it.
    pub present: Option<Box<PresentWait>>,
}

/// Whether a payload can be signalled or waited for where the checker cannot see.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sharing {
    pub exportable: bool,
    pub shared: bool,
    /// Until the next wait or reset.
    pub borrowed: bool,
}

impl Sharing {
    pub fn import(&mut self, temporary: bool) {
        *if temporary { &mut self.borrowed } else { &mut self.shared } = true;
    }

    pub fn is_outside(&self) -> bool {
        self.shared || self.borrowed
    }
}

#[derive(Clone, Copy, Debug)]
pub struct PresentWait {
    pub queue: vk::Queue,
    pub swapchain: vk::SwapchainKHR,
    pub access: Access,
}

/// What a wait pairs with.
pub enum Pairing<'a> {
    Signal(Cow<'a, Signal>),
    /// It is met, and orders nothing.
    Nothing,
    /// It is met by a signal from outside the device.
    Outside,
    NotYet,
}

/// What goes unchecked when a semaphore [has forgotten](Semaphore::has_forgotten) a signal.
#[cold]
pub fn forgotten_signal() -> String {
    let most = Archive::MOST_SIGNALS;
    format!("hazards behind a wait for a timeline value that is over {most} signals old")
}

impl Semaphore {
    /// Stands for the value of a binary wait that no signal of ours is meant for.
    const FROM_OUTSIDE: u64 = u64::MAX;
    /// With this many signals, the lower half goes to the archive.
    const MOST_RECENT: usize = 2 * Archive::BUNDLE;
    const MOST_BINARY: usize = 1024;

    /// The value of a signal that is being submitted.
    pub fn promise(&mut self, value: u64) -> u64 {
        if self.timeline {
            return value;
        }
        self.submitted += 1;
        self.pending = Some(self.submitted);
        self.submitted
    }

    /// The value of a wait that is being submitted, or `None` if nothing can ever signal it.
    pub fn claim(&mut self, value: u64) -> Option<u64> {
        if self.timeline {
            return Some(value);
        }
        let outside = self.sharing.is_outside();
        let own = std::mem::take(&mut self.sharing.borrowed).then(|| self.own_pending.take());
        std::mem::replace(&mut self.pending, own.flatten())
            .or(outside.then_some(Self::FROM_OUTSIDE))
    }

    /// An import replaces whatever signal a binary semaphore held. After a temporary one, that is
    /// back once the next wait is over.
    pub fn import(&mut self, temporary: bool) {
        let pending = self.pending.take();
        self.own_pending = match (temporary, self.sharing.borrowed) {
            (true, true) => self.own_pending,
            (true, false) => pending,
            (false, _) => None,
        };
        self.sharing.import(temporary);
        self.present = None;
    }

    pub fn signal(&mut self, value: u64, signal: Arc<Signal>, spent: &mut SpentSignals) {
        match self.signals.last() {
            Some(&(last, _)) if last <= value => self.signals.push((value, signal)),
            None if self.archive.is_none() => self.signals.push((value, signal)),
            _ => self.insert(value, signal),
        }
        if self.signals.len() >= Self::MOST_RECENT {
            self.retire_lowest(spent);
        }
    }

    #[cold]
    fn insert(&mut self, value: u64, signal: Arc<Signal>) {
        if let Some(archive) = &mut self.archive {
            self.signals.insert_many(0, archive.take_above(value));
        }
        let at = self.signals.partition_point(|&(other, _)| other <= value);
        self.signals.insert(at, (value, signal));
    }

    /// A binary semaphore has so many only if its waits are held, or never come.
    #[cold]
    fn retire_lowest(&mut self, spent: &mut SpentSignals) {
        let mut count = Archive::BUNDLE;
        if self.timeline {
            count *= self.signals.len() / Archive::BUNDLE - 1;
            let archive = self.archive.get_or_insert_default();
            self.signals[..count].chunks(Archive::BUNDLE).for_each(|bundle| archive.add(bundle));
        } else if self.signals.len() <= Self::MOST_BINARY {
            return;
        }
        self.signals.drain(..count).for_each(|(_, signal)| spent.keep(signal));
    }

    /// Whether a wait for `value` can be met now.
    pub fn meets(&self, value: u64) -> bool {
        value <= self.reached
            || self.signals.last().is_some_and(|&(highest, _)| highest >= value)
            || !self.timeline && value == Self::FROM_OUTSIDE
    }

    /// Whether a wait for `value` has to pair with a later signal than its own.
    pub fn has_forgotten(&self, value: u64) -> bool {
        self.archive.as_ref().is_some_and(|it| value > self.reached && it.has_forgotten(value))
    }

    /// Of the signals that could meet a timeline wait, the lowest is taken.
    pub fn pairing(&self, value: u64) -> Pairing<'_> {
        if value <= self.reached {
            return Pairing::Nothing;
        }
        if let Some(signal) = self.archive.as_ref().and_then(|it| it.lowest(value)) {
            return Pairing::Signal(Cow::Owned(signal));
        }
        match self.signals.get(self.signals.partition_point(|&(other, _)| other < value)) {
            Some((_, signal)) => Pairing::Signal(Cow::Borrowed(signal)),
            None if !self.timeline && value == Self::FROM_OUTSIDE => Pairing::Outside,
            None => Pairing::NotYet,
        }
    }

    /// Takes the signals that must have run once `value` is reached, and joins their first halves.
    pub fn reach(&mut self, value: u64, spent: &mut SpentSignals) -> Option<Clock> {
        let (mut joined, is_news) = (None, value > self.reached);
        let mut met = None;
        if let Some(archive) = &mut self.archive {
            met = archive.take_below(value, is_news, joined.insert(Clock::default()));
        }
        if met.is_none() {
            let below = self.signals.partition_point(|&(other, _)| other < value);
            met = self.signals.get(below).filter(|_| is_news).map(|&(met, _)| met);
            for (_, signal) in self.signals.drain(..below + usize::from(met.is_some())) {
                joined.get_or_insert_default().join(&signal.first_half, Scope::AFTER_HOST_WAIT);
                spent.keep(signal);
            }
        }
        self.reached = self.reached.max(met.unwrap_or(value));
        joined.filter(|joined| is_news || !joined.stamps().is_empty())
    }

    /// A binary wait uses up its signal.
    pub fn consume(&mut self, value: u64) -> Option<Arc<Signal>> {
        if self.timeline {
            return None;
        }
        let at = self.signals.iter().position(|&(other, _)| other == value)?;
        Some(self.signals.remove(at).1)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Fence {
    /// `None` if waiting for it teaches nothing.
    pub first_half: Option<Arc<Clock>>,
    /// It has been reset, and not seen signalled since.
    pub unsignaled: bool,
    /// Some work has signalled it since its last reset.
    pub is_used: bool,
    /// The count of the device's resets at the last that ended such a use.
    pub recycled_at: u64,
    /// The present whose semaphores it frees.
    pub present: Option<PresentWait>,
    pub sharing: Sharing,
}
