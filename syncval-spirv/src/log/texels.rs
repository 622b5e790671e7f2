//! Turns tiles of bits into boxes of texels.
//!
//! Texels are numbered by level, slice, row and column, so that a set of them is a set of numbers.

use std::ops::Range;

use super::format::{Key, high, tile};
use crate::footprint::Region;

const X_BITS: u32 = tile::X.bits + tile::COLUMN.bits;
const Y_BITS: u32 = tile::Y.bits + tile::ROW.bits;
const LEVEL_SHIFT: u32 = X_BITS + Y_BITS + high::Z.bits;

/// The numbers of the texels in a run of a tile's bits, row by row.
pub fn numbers(key: Key, bits: Range<u32>) -> impl Iterator<Item = Range<u64>> {
    let slice = u64::from(high::LEVEL.of(key.high) << high::Z.bits | high::Z.of(key.high));
    // The last tile holds the coordinates that were negative, or past any image.
    let outside = [tile::COLUMN, tile::ROW].iter().any(|field| field.of(key.page) == field.most());
    let rows = tile::Y.of(bits.start)..=tile::Y.of(bits.end - 1);
    rows.filter(move |_| !outside).map(move |row| {
        let y = tile::ROW.of(key.page) << tile::Y.bits | row;
        let left = tile::COLUMN.of(key.page) << tile::X.bits;
        let first = (slice << Y_BITS | u64::from(y)) << X_BITS | u64::from(left);
        let column = |bit: u32| bit.saturating_sub(row << tile::X.bits).min(1 << tile::X.bits);
        first + u64::from(column(bits.start))..first + u64::from(column(bits.end))
    })
}

/// Boxes that hold exactly the texels of some rows.
pub fn boxes(rows: &[Range<u64>]) -> Vec<Region> {
    let field = |number: u64, shift: u32, bits: u32| (number >> shift) as u32 & ((1 << bits) - 1);
    let row = |row: &Range<u64>| {
        let (x, y) = (field(row.start, 0, X_BITS), field(row.start, X_BITS, Y_BITS));
        let z = field(row.start, X_BITS + Y_BITS, high::Z.bits);
        let width = (row.end - row.start) as u32;
        Region::new((row.start >> LEVEL_SHIFT) as u32, x..x + width, y..y + 1, z..z + 1)
    };
    let mut boxes: Vec<Region> = rows.iter().map(row).collect();
    stack(&mut boxes, |it| &mut it.y, |it| (it.level, it.x.start, it.x.end, it.z.start, it.z.end));
    stack(&mut boxes, |it| &mut it.z, |it| (it.level, it.x.start, it.x.end, it.y.start, it.y.end));
    boxes
}

/// Joins boxes that have the same `face`, and touch `along` an axis on which they are sorted.
fn stack<Face: Ord>(
    boxes: &mut Vec<Region>,
    along: impl Fn(&mut Region) -> &mut Range<u32>,
    face: impl Fn(&Region) -> Face,
) {
    boxes.sort_by_key(&face);
    boxes.dedup_by(|next, last| {
        let joins = face(next) == face(last) && along(next).start == along(last).end;
        if joins {
            along(last).end = along(next).end;
        }
        joins
    });
}

/// Every level that a range of numbers reaches, whole.
pub fn enclosing(numbers: Range<u64>) -> Vec<Region> {
    let levels = numbers.start >> LEVEL_SHIFT..=(numbers.end - 1) >> LEVEL_SHIFT;
    let whole =
        |level| Region::new(level as u32, 0..1 << X_BITS, 0..1 << Y_BITS, 0..1 << high::Z.bits);
    levels.map(whole).collect()
}
