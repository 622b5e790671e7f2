//! Public items that have lost their purpose, kept so that programs which use them still build.

#![allow(deprecated)]

use std::ops::Range;

use ash::vk;

use crate::checker::Checker;
use crate::input::{Call, CommandList, Event, Site, Step, Submit};

/// How far off an event is, for [`Checker::expect`].
#[deprecated(note = "the checker takes no hints")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Due {
    /// In [`Due::LEAD`] events.
    Later,
    /// In three quarters as many.
    Soon,
    /// In half as many.
    Next,
}

impl Due {
    /// How many events off [`Due::Later`] is.
    pub const LEAD: usize = 40;

    /// How many events off it is.
    pub const fn distance(self) -> usize {
        match self {
            Self::Later => Self::LEAD,
            Self::Soon => Self::LEAD * 3 / 4,
            Self::Next => Self::LEAD / 2,
        }
    }
}

impl Checker {
    /// Does nothing.
    #[deprecated(note = "the checker takes no hints")]
    pub fn expect(&mut self, _event: &Event, _due: Due) {}

    /// Does nothing.
    #[deprecated(note = "the checker takes no hints")]
    pub fn expect_step(&mut self, _step: &Step) {}

    /// Zero.
    #[deprecated(note = "the checker shows no tables")]
    pub fn table_entries(&self) -> usize {
        0
    }

    /// Gives none.
    #[deprecated(note = "the checker shows no tables")]
    pub fn tables(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        std::iter::empty()
    }

    /// A new submit with no steps.
    #[deprecated(note = "make a `Submit` instead")]
    pub fn blank_submit(&mut self) -> Box<Submit> {
        Box::new(Submit {
            site: Site::unknown(Call::QueueSubmit),
            queue: vk::Queue::null(),
            steps: Default::default(),
            sparse_binds: Vec::new(),
            fence: vk::Fence::null(),
        })
    }
}

impl CommandList {
    /// Does nothing.
    #[deprecated(note = "it does nothing")]
    pub fn prefetch(&self) {}
}
