//! A guess at what is still in the cache.

/// Some of the keys that came last.
#[derive(Debug, Default)]
pub struct Lately([u64; 32]);

impl Lately {
    /// Notes `key`, and says whether it had been forgotten or never came.
    #[inline(always)]
    pub fn is_new(&mut self, key: u64) -> bool {
        let place = key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 59;
        std::mem::replace(&mut self.0[place as usize], key) != key
    }
}
