//! The latest batches and acquires, so that a fix can name the call to change or to wait for.

use std::collections::VecDeque;

use ash::vk::{self, Handle};

use crate::base::{Lane, Tag};
use crate::input::Site;

/// One batch of a submit, or an acquire.
#[derive(Clone, Copy, Debug)]
pub struct Submitted {
    /// It has its lane's tags from here to the next one's start.
    pub start: Tag,
    pub lane: Lane,
    pub site: Site,
    pub queue: vk::Queue,
    pub fence: vk::Fence,
    /// The timeline that it signals after all of its work, and the value.
    pub timeline: Option<(vk::Semaphore, u64)>,
    /// The semaphore that an acquire signals.
    pub semaphore: vk::Semaphore,
}

#[derive(Debug, Default)]
pub struct Submits(VecDeque<Submitted>);

impl Submits {
    const LIMIT: usize = 1024;

    pub fn push(&mut self, submitted: Submitted) {
        if self.0.len() == Self::LIMIT {
            self.0.pop_front();
        }
        self.0.push_back(submitted);
    }

    /// Drops what began at or after `tag`.
    pub fn rewind(&mut self, tag: Tag) {
        self.0.truncate(self.0.partition_point(|it| it.start < tag));
    }

    pub fn holding(&self, lane: Lane, tag: Tag) -> Option<&Submitted> {
        self.0.iter().rfind(|it| it.lane == lane && it.start <= tag)
    }

    /// The first by which the host can wait for `tag`, since a signal follows all the earlier work
    /// of its queue. Failing that, the one that holds `tag`, with no fence.
    pub fn to_wait_for(&self, lane: Lane, tag: Tag) -> Option<Submitted> {
        let own = self.holding(lane, tag);
        let with_own_fence = |&submitted: &Submitted| {
            let last_use = self.0.iter().rfind(|it| it.fence == submitted.fence);
            let is_own = submitted.fence.is_null() || last_use.is_some_and(|it| it.lane == lane);
            Submitted {
                fence: if is_own { submitted.fence } else { vk::Fence::null() },
                ..submitted
            }
        };
        let later = self.0.iter().filter(|it| it.lane == lane && it.start > tag);
        let mut candidates = own.into_iter().chain(later).map(with_own_fence);
        let signals = candidates.find(|it| !it.fence.is_null() || it.timeline.is_some());
        signals.or(own.map(with_own_fence))
    }
}
