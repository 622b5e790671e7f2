//! A small cache in front of a pure function.

/// Each key has one place, so a lookup is a multiplication and a comparison.
#[derive(Debug)]
pub struct Memo<K, V> {
    entries: Box<[Option<(K, V)>; PLACES]>,
}

const PLACES: usize = 256;

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self { entries: Box::new([const { None }; PLACES]) }
    }
}

impl<K: Copy + PartialEq, V> Memo<K, V> {
    /// `digest` is any number that equal keys share and others seldom do.
    #[inline(always)]
    pub fn get(&mut self, key: &K, digest: u64, compute: impl FnOnce() -> V) -> &V {
        let entry = &mut self.entries[place_among::<PLACES>(digest)];
        entry.take_if(|(known, _)| known != key);
        &entry.get_or_insert_with(|| (*key, compute())).1
    }
}

/// Spreads keys over a small table whose length is a power of two.
#[inline(always)]
pub fn place_among<const LEN: usize>(key: u64) -> usize {
    (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (u64::BITS - LEN.ilog2())) as usize
}
