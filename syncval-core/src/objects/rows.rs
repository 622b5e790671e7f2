//! Bytes that lie in rows.

use std::ops::Range;

/// Rows of blocks in memory: those of a linear image, or the buffer's side of a copy.
#[derive(Clone, Copy, Debug)]
pub struct Rows {
    pub start: u64,
    pub row_bytes: u64,
    /// A count and a pitch.
    pub rows: (u64, u64),
    pub slices: (u64, u64),
}

impl Rows {
    /// More than a 3D texture of the largest size that fits in memory has.
    const MOST: usize = 1 << 20;

    /// `count` records of `bytes` each, a `stride` apart.
    pub fn records(start: u64, bytes: u64, count: u32, stride: u64) -> Self {
        Self { start, row_bytes: bytes, rows: (count.into(), stride), slices: (1, 0) }
    }

    /// The byte after the last row.
    pub fn end(&self) -> u64 {
        let skip = |start: u64, (count, pitch): (u64, u64)| {
            start.saturating_add(count.saturating_sub(1).saturating_mul(pitch))
        };
        [self.rows, self.slices].into_iter().fold(self.start.saturating_add(self.row_bytes), skip)
    }

    /// Calls `each` with the bytes of every row, joining those that touch, up to `end`.
    pub fn ranges(mut self, end: u64, mut each: impl FnMut(Range<u64>)) {
        if [self.row_bytes, self.rows.0, self.slices.0].contains(&0) {
            return;
        }
        for (count, pitch) in [&mut self.rows, &mut self.slices] {
            if *pitch > self.row_bytes && *count > 1 {
                break;
            }
            self.row_bytes = self.row_bytes.saturating_add((*count - 1).saturating_mul(*pitch));
            *count = 1;
        }
        let steps = |start: u64, (count, pitch): (u64, u64)| {
            let starts =
                (0..count).map(move |step| start.saturating_add(step.saturating_mul(pitch)));
            starts.take_while(move |&start| start < end)
        };
        let rows = steps(self.start, self.slices).flat_map(|slice| steps(slice, self.rows));
        for start in rows.take(Self::MOST) {
            each(start..start.saturating_add(self.row_bytes).min(end));
        }
    }
}
