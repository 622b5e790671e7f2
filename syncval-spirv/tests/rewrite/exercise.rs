//! Puts any words through the rewriters and the decoder. The fuzz target shares this.

use std::sync::Arc;
use std::sync::atomic::AtomicU32;

use syncval_spirv::edit::entry_points;
use syncval_spirv::exact::{Options, instrument};
use syncval_spirv::footprint::{Extent, Target};
use syncval_spirv::log::{Pool, Sites};
use syncval_spirv::races;

const PAGES: u32 = 2;
/// The first word of an `OpConstant` of 32 bits.
const CONSTANT: u32 = 4 << 16 | 43;

/// Gives how many entry points were rewritten, and how many accesses were decoded.
pub fn exercise(words: &[u32]) -> (usize, usize) {
    let (options, mut rewritten, mut accesses) = (Options::new(120).int64(true), 0, 0);
    for (name, stage) in entry_points(words).unwrap_or_default().into_iter().take(2) {
        // The header's generator word means nothing to the rewriter, so it can specialize.
        let _ = races::instrument(words, &name, stage, &[(0, words[2].into())], &options);
        let Ok(shader) = instrument(words, &name, stage, &options) else { continue };
        rewritten += 1;
        // The numbers of probes are among the last of the large constants.
        let constants = shader.words.windows(4).filter(|it| it[0] == CONSTANT && it[3] > 1 << 20);
        for (constant, noise) in constants.rev().take(6).zip(words.chunks(7).cycle()) {
            accesses += decode(&shader.sites, constant[3], noise);
        }
    }
    (rewritten, accesses)
}

/// Decodes a page of a probe whose key and first bits are noise.
fn decode(sites: &Arc<Sites>, probe: u32, noise: &[u32]) -> usize {
    let (tag, link, bytes) = (1, 0, Pool::bytes_for(PAGES));
    let mut memory = [&[tag, link, probe], noise].concat();
    memory.resize(bytes as usize / 4, 0);
    let memory: Vec<_> = memory.into_iter().map(AtomicU32::new).collect();
    let mut pool = Pool::new(0, bytes);
    let mut header = pool.header();
    // The link to the first slot.
    header[4] = 1;
    let footprint = pool.take(&memory, &header).decode(std::slice::from_ref(sites));
    for access in &footprint.accesses {
        if let Target::Addresses(ranges) | Target::Descriptor(_, Extent::Bytes(ranges)) =
            &access.target
        {
            assert!(ranges.iter().all(|range| range.start < range.end));
            assert!(ranges.windows(2).all(|pair| pair[0].end < pair[1].start));
        }
    }
    footprint.accesses.len()
}
