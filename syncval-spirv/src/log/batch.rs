//! Decodes the commands of one batch in bounded memory.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::decode::MOST_RANGES_IN_ALL;
use super::{Pages, Sites};
use crate::footprint::{Access, Extent, Footprint, Target};

/// Gives all commands of a batch one budget of ranges, past which their accesses only enclose what
/// was touched. Commands that did the same share one footprint, and are charged once.
#[derive(Debug, Default)]
pub struct BatchDecoder {
    spent: usize,
    /// By the shaders' addresses, which stay theirs since the value holds on to them.
    known: FxHashMap<(Vec<usize>, Pages), Decoded>,
}

type Decoded = (Arc<Footprint>, Vec<Arc<Sites>>);

impl BatchDecoder {
    /// As [`Pages::decode`].
    pub fn decode(&mut self, mut pages: Pages, shaders: &[Arc<Sites>]) -> Arc<Footprint> {
        pages.pages.sort_unstable_by_key(|page| page.key);
        let addresses = shaders.iter().map(|sites| Arc::as_ptr(sites).addr()).collect();
        let entry = self.known.entry((addresses, pages)).or_insert_with_key(|(_, pages)| {
            let left = MOST_RANGES_IN_ALL.saturating_sub(self.spent);
            let footprint = pages.decode_within(shaders, left);
            self.spent += footprint.accesses.iter().map(pieces).sum::<usize>();
            (Arc::new(footprint), shaders.to_vec())
        });
        entry.0.clone()
    }
}

fn pieces(access: &Access) -> usize {
    match &access.target {
        Target::Addresses(ranges)
        | Target::Descriptor(_, Extent::Bytes(ranges) | Extent::Texels(ranges)) => ranges.len(),
        Target::Descriptor(_, Extent::Regions(regions)) => regions.len(),
        Target::Descriptor(_, Extent::Sampled(sampled)) => sampled.len(),
        Target::Descriptor(_, Extent::Whole) => 1,
    }
}
