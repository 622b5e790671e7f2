//! The addresses of the buffers that were destroyed last, so that a stray access can name its buffer.

use std::cell::Cell;
use std::collections::VecDeque;
use std::ops::Range;

use crate::base::Sequence;
use crate::hazard::{Object, Role};
use crate::input::Site;

/// A call that destroyed, freed or updated an object.
#[derive(Clone, Debug)]
pub struct Change {
    pub site: Site,
    pub role: Role,
    pub object: Object,
    pub when: Sequence,
    /// How many batches had been submitted.
    pub batches: u64,
}

/// A buffer that has been destroyed, or has lost its memory.
#[derive(Debug)]
pub struct RetiredBuffer {
    pub addresses: Range<u64>,
    pub change: Change,
    /// It has been reported as destroyed in use, which says all that a stray access would.
    pub is_reported: Cell<bool>,
}

#[derive(Debug, Default)]
pub struct Retired(VecDeque<RetiredBuffer>);

impl Retired {
    const MOST: usize = 1024;

    pub fn push(&mut self, addresses: Range<u64>, change: Change) {
        self.0.truncate(Self::MOST - 1);
        self.0.push_front(RetiredBuffer { addresses, change, is_reported: Cell::new(false) });
    }

    /// The last that lay at `address`.
    pub fn at(&self, address: u64) -> Option<&RetiredBuffer> {
        self.0.iter().find(|it| it.addresses.contains(&address))
    }

    /// Those that went after the batch with this number was submitted.
    pub fn since(&self, batch: u64) -> impl Iterator<Item = &RetiredBuffer> {
        self.0.iter().take_while(move |it| it.change.batches >= batch)
    }
}
