//! Seeded random numbers for the unit tests.

use std::ops::Range;

/// SplitMix64.
pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn below(&mut self, limit: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ (mixed >> 31)) % limit
    }

    /// A range within `0..size` that is not empty, and more often short than long.
    pub fn range(&mut self, size: u64) -> Range<u64> {
        let start = self.below(size);
        let longest = if self.below(4) == 0 { size } else { size / 16 + 1 };
        start..size.min(start + 1 + self.below(longest))
    }
}
