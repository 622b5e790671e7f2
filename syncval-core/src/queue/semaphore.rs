//! Semaphores and fences: first halves kept until they are waited for.
//!
//! A binary semaphore is treated as a timeline whose values count its signals.

use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;

use crate::clock::{Clock, Work};
use crate::shadow::Access;

#[derive(Clone, Debug, Default)]
pub struct Signal {
    pub first_half: Clock,
    /// The signalling lane's work before it, and the stages that the app gave.
    pub work: Work,
    pub stages: vk::PipelineStageFlags2,
}

#[derive(Clone, Debug, Default)]
pub struct Semaphore {
    pub timeline: bool,
    /// A wait for this value or less orders nothing that the host does not know already.
    pub reached: u64,
    /// By rising value.
    signals: SmallVec<[(u64, Arc<Signal>); 1]>,
    /// For a binary semaphore, how many signals have been submitted, and whether the last of them
    /// still awaits its wait.
    submitted: u64,
    pending: bool,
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
    Signal(&'a Arc<Signal>),
    /// It is met, and orders nothing.
    Nothing,
    /// It is met by a signal from outside the device.
    Outside,
    NotYet,
}

impl Semaphore {
    /// Stands for the value of a binary wait that no signal of ours is meant for.
    const FROM_OUTSIDE: u64 = u64::MAX;
    /// For a timeline that the host never reads. A wait for an older value pairs with a later signal.
    const MOST_SIGNALS: usize = 1024;

    /// The value of a signal that is being submitted.
    pub fn promise(&mut self, value: u64) -> u64 {
        if self.timeline {
            return value;
        }
        self.submitted += 1;
        self.pending = true;
        self.submitted
    }

    /// The value of a wait that is being submitted, or `None` if nothing can ever signal it.
    pub fn claim(&mut self, value: u64) -> Option<u64> {
        if self.timeline {
            return Some(value);
        }
        let outside = self.sharing.is_outside();
        self.sharing.borrowed = false;
        if std::mem::take(&mut self.pending) {
            Some(self.submitted)
        } else {
            outside.then_some(Self::FROM_OUTSIDE)
        }
    }

    /// An import replaces whatever signal a binary semaphore held.
    pub fn import(&mut self, temporary: bool) {
        self.sharing.import(temporary);
        (self.pending, self.present) = (false, None);
    }

    pub fn signal(&mut self, value: u64, signal: Arc<Signal>) {
        if self.signals.len() == Self::MOST_SIGNALS {
            self.signals.drain(..Self::MOST_SIGNALS / 8);
        }
        match self.signals.last() {
            Some(&(last, _)) if last > value => {
                let at = self.signals.partition_point(|&(other, _)| other <= value);
                self.signals.insert(at, (value, signal));
            }
            _ => self.signals.push((value, signal)),
        }
    }

    /// Of the signals that could meet a timeline wait, the lowest is taken.
    #[inline]
    pub fn pairing(&self, value: u64) -> Pairing<'_> {
        let lowest = match self.signals.last() {
            Some(last) if last.0 == value && self.signals.len() == 1 => Some(last),
            _ => self.signals.get(self.signals.partition_point(|&(other, _)| other < value)),
        };
        match lowest {
            _ if value <= self.reached => Pairing::Nothing,
            Some((_, signal)) => Pairing::Signal(signal),
            None if !self.timeline && value == Self::FROM_OUTSIDE => Pairing::Outside,
            None => Pairing::NotYet,
        }
    }

    /// Takes the signals that must have run once `value` is reached.
    pub fn reach(&mut self, value: u64) -> impl Iterator<Item = Arc<Signal>> {
        let below = self.signals.partition_point(|&(other, _)| other < value);
        let met = self.signals.get(below).filter(|_| value > self.reached).map(|&(met, _)| met);
        self.reached = self.reached.max(met.unwrap_or(value));
        self.signals.drain(..below + usize::from(met.is_some())).map(|(_, signal)| signal)
    }

    /// A binary wait uses up its signal.
    #[inline]
    pub fn consume(&mut self, value: u64) -> Option<Arc<Signal>> {
        if self.timeline {
            return None;
        }
        let at = self.signals.iter().position(|&(other, _)| other == value)?;
        let last = at + 1 == self.signals.len();
        Some(if last { self.signals.pop()? } else { self.signals.remove(at) }.1)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Fence {
    /// `None` if waiting for it teaches nothing.
    pub first_half: Option<Arc<Clock>>,
    /// It has been reset, and not seen signalled since.
    pub unsignaled: bool,
    /// The present whose semaphores it frees.
    pub present: Option<PresentWait>,
    pub sharing: Sharing,
}
