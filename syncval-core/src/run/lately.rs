//! A guess at what is still in the cache.

use crate::memo::place_among;

const PLACES: usize = 32;

/// Some of the keys that came last.
#[derive(Debug, Default)]
pub struct Lately([u64; PLACES]);

impl Lately {
    /// Notes `key`, and says whether it had been forgotten or never came.
    #[inline(always)]
    pub fn is_new(&mut self, key: u64) -> bool {
        std::mem::replace(&mut self.0[place_among::<PLACES>(key)], key) != key
    }
}
