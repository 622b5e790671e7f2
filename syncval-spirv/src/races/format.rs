//! The words of a log, as the host and the shader agree on them.
//!
//! A log is a preamble and then records. An invocation takes the next record with an atomic add,
//! which gives all events one order. Once none is left it stops, so a full log is a prefix of the run.

use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use rustc_hash::FxHashSet;

use super::program::Program;

/// Where the address of the log is, in the header that [`exact`](crate::exact) is given.
pub const ADDRESS_IN_HEADER: u32 = 6;

/// The words of the preamble.
pub mod preamble {
    /// How many records have been taken.
    pub const TAKEN: u32 = 0;
    pub const CAPACITY: u32 = 1;
    /// How many workgroups to log, and in the high half a seed for choosing them.
    pub const SAMPLE: u32 = 2;
    /// How many workgroups there are.
    pub const WORKGROUPS: u32 = 3;
    /// Names the workgroup that a counter showed to be the last, which then joins the sample.
    pub const LAST: u32 = 4;
    /// Set if an invocation ran an access more often than it logged it.
    pub const THINNED: u32 = 5;
    /// The address of the mesh shader's log, in two words.
    pub const MESH: u32 = 6;
    pub const WORDS: u32 = 8;
}

/// A record is a tag, with the site in its high half and the invocation in its low, and these.
pub const FIELDS: usize = 4;
pub const RECORD_WORDS: u32 = 1 + FIELDS as u32;

/// The fields of an access.
pub mod field {
    /// An offset, the low word of an address, or a column.
    pub const POSITION: usize = 0;
    /// A variable and an element of its binding, or the high word of an address.
    pub const BASE: usize = 1;
    /// A digest of what is stored.
    pub const VALUE: usize = 2;
    /// A row, and in the high half a layer or slice.
    pub const ROW: usize = 3;
}

/// [`field::BASE`] has one more than the variable's index above this many bits of element.
pub const ELEMENT_BITS: u32 = 20;

/// The site of an invocation's first record, whose fields are its subgroup and its workgroup's id.
pub const BEGIN: u32 = 0xFFFF;
/// The site of a record that follows a compare-and-exchange that wrote nothing.
pub const UNEQUAL: u32 = 0xFFFE;

/// A log holds a slot of invocation numbers for each sampled workgroup, and one for the last.
const MOST_INVOCATIONS: u32 = 1 << 16;

/// How much of one run is logged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Quota {
    /// How many workgroups.
    pub workgroups: u32,
    /// How many events.
    pub records: u32,
}

impl Quota {
    /// The first workgroup, the last, two neighbours along a row, and one in the row below.
    pub const LEAST_WORKGROUPS: u32 = 5;
    /// The bytes that each event takes.
    pub const RECORD_BYTES: u32 = 4 * RECORD_WORDS;

    /// The nearest to what is asked for that `program` can log.
    pub fn new(program: &Program, workgroups: u32, records: u32) -> Self {
        let most = MOST_INVOCATIONS / program.invocations() - 1;
        Self { workgroups: workgroups.max(Self::LEAST_WORKGROUPS).min(most), records }
    }

    /// The length of the log.
    pub fn words(self) -> usize {
        preamble::WORDS as usize + self.records as usize * RECORD_WORDS as usize
    }

    /// The words that a log must start with; the rest may hold anything. `seed` chooses the sample.
    ///
    /// Words 6 and 7 of a command's header take the log's address, or zero to log nothing. A mesh
    /// shader goes on to the log at `mesh` instead, which may be the same one.
    pub fn preamble(self, seed: u16, mesh: u64) -> [u32; preamble::WORDS as usize] {
        let mut words = [0; preamble::WORDS as usize];
        words[preamble::CAPACITY as usize] = self.records;
        words[preamble::SAMPLE as usize] = u32::from(seed) << 16 | self.workgroups;
        words[preamble::MESH as usize..].copy_from_slice(&[mesh as u32, (mesh >> 32) as u32]);
        words
    }
}

/// A copy of the log that one run of a shader left.
#[derive(Clone, Debug)]
pub struct Recording {
    pub(super) program: Arc<Program>,
    pub(super) quota: Quota,
    pub(super) workgroups: u32,
    pub(super) is_cut_short: bool,
    is_thinned: bool,
    pub(super) records: Vec<[u32; RECORD_WORDS as usize]>,
}

impl Recording {
    /// Copies what was written to `log`, once the run is over.
    pub fn take(program: Arc<Program>, quota: Quota, log: &[AtomicU32]) -> Self {
        let load = |word: &AtomicU32| word.load(Ordering::Relaxed);
        let word = |index: u32| log.get(index as usize).map_or(0, load);
        let taken = word(preamble::TAKEN);
        let records = log.get(preamble::WORDS as usize..).unwrap_or_default();
        let records = records.as_chunks().0.iter().take(taken.min(quota.records) as usize);
        Self {
            program,
            quota,
            workgroups: word(preamble::WORKGROUPS),
            is_thinned: word(preamble::THINNED) != 0,
            is_cut_short: taken > quota.records,
            records: records.map(|record| record.each_ref().map(load)).collect(),
        }
    }

    /// The shader that wrote it.
    pub fn program(&self) -> &Arc<Program> {
        &self.program
    }

    /// How many workgroups ran.
    pub fn workgroups(&self) -> u32 {
        self.workgroups
    }

    /// How many of them were logged, in whole or in part.
    pub fn workgroups_seen(&self) -> u32 {
        let begun = self.records.iter().filter(|record| record[0] >> 16 == BEGIN);
        let slots = begun.map(|record| (record[0] & 0xFFFF) / self.program.invocations());
        slots.collect::<FxHashSet<_>>().len() as u32
    }

    /// How many events it holds.
    pub fn records(&self) -> u32 {
        self.records.len() as u32
    }

    /// Whether the later rounds of some loops are missing.
    pub fn is_thinned(&self) -> bool {
        self.is_thinned
    }

    /// Whether it filled up, so that the end of the run is missing.
    pub fn is_cut_short(&self) -> bool {
        self.is_cut_short
    }
}
