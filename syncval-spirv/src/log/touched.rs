//! Turns the bits of one site into bytes, texels or layers.

use std::ops::Range;
use std::sync::Arc;

use super::format::{Key, grid, sample};
use super::pool::Page;
use super::sites::Shape;
use super::texels;
use crate::footprint::{
    Access, Descriptor, Extent, Footprint, Gap, Lod, Reach, Sampled, Site, Target,
};
use crate::ranges::{RangeSet, runs};

/// The bits that were logged for a shape.
#[derive(Clone, Copy)]
pub enum Bits<'a> {
    Page(&'a Page),
    /// It ran, and needs no value.
    Ran,
}

/// What one site did to one descriptor, or through addresses.
pub struct Touched<'a> {
    pub site: Arc<Site>,
    pub descriptor: Option<Descriptor>,
    /// Never empty, and all of one kind of shape.
    pub logged: Vec<(&'a Shape, Bits<'a>)>,
}

impl Touched<'_> {
    /// Adds it to a footprint, in at most `most` exact ranges.
    pub fn describe(&self, most: usize, footprint: &mut Footprint) {
        let mut add = |extent, exact| {
            let target = match (self.descriptor, extent) {
                (None, Extent::Bytes(addresses)) => Target::Addresses(addresses),
                (None, _) => return,
                (Some(descriptor), extent) => Target::Descriptor(descriptor, extent),
            };
            footprint.accesses.push(Access { site: self.site.clone(), target, exact });
        };
        let mut add_ranges = |extent: fn(Vec<Range<u64>>) -> Extent| {
            let (ranges, beyond) = self.numbers(most);
            add(extent(ranges), true);
            beyond.into_iter().for_each(|hull| add(extent(vec![hull]), false));
        };
        match *self.logged[0].0 {
            Shape::Bytes { .. } | Shape::Addressed { .. } | Shape::Grid { .. } => {
                add_ranges(Extent::Bytes)
            }
            Shape::Texel => add_ranges(Extent::Texels),
            Shape::Tiled { exact } => {
                let (rows, beyond) = self.numbers(most);
                add(Extent::Regions(texels::boxes(&rows)), exact);
                beyond
                    .into_iter()
                    .for_each(|it| add(Extent::Regions(texels::enclosing(it)), false));
            }
            Shape::Whole => add(Extent::Whole, true),
            Shape::Sampled { .. } => add(Extent::Sampled(self.sampled()), true),
            Shape::Unknown(cause) => footprint.gaps.push(Gap {
                reach: self.descriptor.map_or(Reach::Addresses, Reach::Descriptor),
                cause,
                site: Some(self.site.clone()),
            }),
        }
    }

    /// Each shape, with the key and each run of the bits that were logged for it.
    fn runs(&self) -> impl Iterator<Item = (&Shape, Key, Range<u32>)> {
        self.logged.iter().flat_map(|&(shape, bits)| {
            let (key, words) = match bits {
                Bits::Page(page) => (page.key, &page.bits[..]),
                Bits::Ran => (Key::default(), &[1][..]),
            };
            runs(words).map(move |run| (shape, key, run))
        })
    }

    fn numbers(&self, most: usize) -> (Vec<Range<u64>>, Option<Range<u64>>) {
        let mut set = RangeSet::new(most);
        for (shape, key, bits) in self.runs() {
            match shape {
                Shape::Bytes { pieces, .. } | Shape::Addressed { pieces, .. } => {
                    spread(&mut set, bits, pieces, |bit| origin(shape, key, bit))
                }
                Shape::Grid { start, unit, component } => {
                    let lines = lines(start, key.grid, *unit, *component);
                    spread(&mut set, bits, &lines, |bit| origin(start, key, bit))
                }
                Shape::Texel => {
                    let first = u64::from(key.value(bits.start));
                    set.insert(first..first + bits.len() as u64)
                }
                Shape::Tiled { .. } => texels::numbers(key, bits).for_each(|row| set.insert(row)),
                Shape::Whole | Shape::Sampled { .. } | Shape::Unknown(_) => {}
            }
        }
        set.finish()
    }

    fn sampled(&self) -> Vec<Sampled> {
        // Each way of sampling, with the layers that are sampled so.
        let mut ways: Vec<(Sampled, RangeSet)> = Vec::new();
        for (shape, key, bits) in self.runs() {
            let &Shape::Sampled { layers, lod, sampler } = shape else { continue };
            for value in bits.map(|bit| key.value(bit)) {
                let lod = lod.unwrap_or_else(|| logged_lod(sample::LOD.of(value)));
                let way = Sampled::new(None, lod, sampler);
                let at = ways.iter().position(|(known, _)| *known == way).unwrap_or_else(|| {
                    ways.push((way, RangeSet::new(1 << sample::LAYER.bits)));
                    ways.len() - 1
                });
                let (layer, each) = (u64::from(sample::LAYER.of(value)), layers.unwrap_or(0));
                ways[at].1.insert(layer * u64::from(each)..(layer + 1) * u64::from(each));
            }
        }
        let mut all = Vec::new();
        for (way, layers) in ways {
            let (layers, _) = layers.finish();
            let of =
                |it: &Range<u64>| Sampled { layers: Some(it.start as u32..it.end as u32), ..way };
            all.extend(layers.iter().map(of));
            all.extend(layers.is_empty().then_some(way));
        }
        all
    }
}

/// The offset or address that the pieces of a shape count from, for one bit.
fn origin(shape: &Shape, key: Key, bit: u32) -> i128 {
    match *shape {
        Shape::Bytes { scale, stride, .. } => {
            i128::from(index(key.value(bit).wrapping_mul(scale))) * i128::from(stride)
        }
        Shape::Addressed { rotation, .. } => {
            i128::from(key.high) << 32 | i128::from(key.value(bit).rotate_left(rotation))
        }
        _ => 0,
    }
}

/// The pieces of a cooperative matrix.
fn lines(start: &Shape, grid: u32, unit: u32, component: u32) -> Vec<Range<i64>> {
    let first = start.pieces().first().map_or(0, |piece| piece.start);
    let stride = i64::from(grid::STRIDE.of(grid)) * i64::from(unit);
    let length = i64::from(grid::LENGTH.of(grid)) * i64::from(component);
    let starts = (0..grid::LINES.of(grid)).map(|line| first + i64::from(line) * stride);
    starts.map(|start| start..start + length).collect()
}

/// An index, from which the rewriter may have taken a small constant. So it can be just below zero.
fn index(word: u32) -> i64 {
    const BELOW: u32 = 1 << 24;
    i64::from(word.wrapping_add(BELOW)) - i64::from(BELOW)
}

/// Inserts `pieces` from the `origin` of each bit. Origins are evenly spaced, unless they wrap.
fn spread(
    set: &mut RangeSet,
    bits: Range<u32>,
    pieces: &[Range<i64>],
    origin: impl Fn(u32) -> i128,
) {
    let mut insert = |first: i128, last: i128, piece: &Range<i64>| {
        let clamp = |at: i128| at.clamp(0, u64::MAX.into()) as u64;
        set.insert(clamp(first + i128::from(piece.start))..clamp(last + i128::from(piece.end)));
    };
    let (first, last) = (origin(bits.start), origin(bits.end - 1));
    let step = if bits.len() > 1 { origin(bits.start + 1) - first } else { 0 };
    let even = step >= 0 && last - first == step * (bits.len() as i128 - 1);
    if even && pieces.iter().all(|piece| i128::from(piece.end - piece.start) >= step) {
        return pieces.iter().for_each(|piece| insert(first, last, piece));
    }
    for origin in bits.map(origin) {
        pieces.iter().for_each(|piece| insert(origin, origin, piece));
    }
}

fn logged_lod(halves: u32) -> Lod {
    let lod = sample::LEAST_LOD + halves as f32 / 2.0;
    let low = if lod <= sample::LEAST_LOD { f32::MIN } else { lod.floor() };
    let high = if lod >= sample::MOST_LOD { f32::MAX } else { lod.ceil() };
    Lod::Explicit(low, high)
}
