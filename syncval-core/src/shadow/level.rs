//! Cells over a run of bytes or subresources.

use std::ops::Range;

use super::layer::Layer;
use super::{Cell, Record};
use crate::base::{RangeMap, Target, overlap};

/// Most images are one layer for good, which needs no map.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "the large one is the usual one")]
pub enum Level {
    /// With an empty range, it holds nothing.
    One(Range<u64>, Layer),
    Many(Box<RangeMap<Layer>>),
}

impl Default for Level {
    fn default() -> Self {
        Self::One(0..0, Layer::default())
    }
}

impl Level {
    pub fn is_empty(&self) -> bool {
        match self {
            Self::One(range, _) => range.is_empty(),
            Self::Many(layers) => layers.is_empty(),
        }
    }

    /// The one cell under `target`, if that is quickly found.
    pub fn sole_cell(&self, target: &Target) -> Option<&Cell> {
        match self {
            Self::One(range, layer) => layer.sole_cell().filter(|_| *range == target.range),
            Self::Many(layers) => layers.exactly(&target.range)?.sole_cell(),
        }
    }

    /// The cell that stands for just `target`, if that is quickly found.
    pub fn cell_of(&mut self, target: &Target) -> Option<&mut Cell> {
        self.layer_of(&target.range)?.cell_of(target.area)
    }

    fn layer_of(&mut self, range: &Range<u64>) -> Option<&mut Layer> {
        match self {
            Self::One(held, layer) => (held == range).then_some(layer),
            Self::Many(layers) => layers.exactly_mut(range),
        }
    }

    /// Whether `range` meets more than `most` cells.
    pub fn has_more_than(&self, most: usize, range: &Range<u64>) -> bool {
        match self {
            Self::One(held, layer) => layer.len() > most && !overlap(held, range).is_empty(),
            Self::Many(layers) => {
                let add = |count: usize, (_, layer): (_, &Layer)| {
                    Some(count + layer.len()).filter(|&count| count <= most)
                };
                most < usize::MAX && layers.within(range.clone()).try_fold(0, add).is_none()
            }
        }
    }

    /// Calls `each` with every cell under `target`, and the part that it stands for.
    pub fn visit(&self, target: &Target, mut each: impl FnMut(&Cell, Target)) {
        let mut visit = |range: Range<u64>, layer: &Layer| {
            layer.visit(target.area, |cell, area| {
                each(cell, Target { space: target.space, range: range.clone(), area })
            })
        };
        match self {
            Self::One(held, layer) => match overlap(held, &target.range) {
                range if range.is_empty() => {}
                range => visit(range, layer),
            },
            Self::Many(layers) => {
                layers.within(target.range.clone()).for_each(|(range, layer)| visit(range, layer))
            }
        }
    }

    /// Like [`visit`](Self::visit), with an empty cell for each gap.
    pub fn visit_with_gaps(&self, target: &Target, mut each: impl FnMut(&Cell, Target)) {
        let mut from = target.range.start;
        self.visit(target, |cell, part| {
            if from < part.range.start {
                each(&Cell::default(), target.over(from..part.range.start));
            }
            from = part.range.end;
            each(cell, part);
        });
        if from < target.range.end {
            each(&Cell::default(), target.over(from..target.range.end));
        }
    }

    pub fn record(&mut self, target: &Target, record: Record<'_>) {
        let mut merge = record.access.overwrites();
        if merge {
            // What its own command did there stays.
            self.visit(target, |cell, _| {
                merge &= cell.accesses().all(|it| it.tag < record.access.tag)
            });
        }
        self.update(target, merge, |cell| cell.record(record));
    }

    /// Makes `cell` stand for all of `target`.
    pub fn put(&mut self, target: &Target, cell: &Cell) {
        match target.area {
            None if cell.is_empty() => self.remove(target.range.clone()),
            _ => self.update(target, true, |old| old.clone_from(cell)),
        }
    }

    /// Changes the cells of `target`, starting from an empty one where there is none. With `merge`,
    /// those that are there may be lost, and become one.
    pub fn update(&mut self, target: &Target, merge: bool, change: impl Fn(&mut Cell)) {
        let Target { range, area, .. } = target;
        if let Self::One(held, _) = self
            && held.is_empty()
        {
            held.clone_from(range);
        }
        let update = |layer: &mut Layer| layer.update(*area, merge, &change);
        if let Some(layer) = self.layer_of(range) {
            return update(layer);
        }
        let layers = self.layers();
        if merge && area.is_none() {
            return update(layers.merge(range.clone()));
        }
        let mut count = 0;
        layers.update(range.clone(), |layer| {
            count += 1;
            update(layer);
        });
        // Or ranges that differ from frame to frame would grind the cells ever finer.
        if count > 1 {
            let is_same = |a: &mut Layer, b: &mut Layer| {
                a.sole_cell().is_some_and(|cell| Some(cell) == b.sole_cell())
            };
            layers.tidy(range.clone(), |_| true, is_same);
        }
    }

    pub fn remove(&mut self, range: Range<u64>) {
        match self {
            Self::One(held, _) if overlap(held, &range).is_empty() => {}
            Self::One(held, _) if overlap(held, &range) == *held => *self = Self::default(),
            _ => self.layers().remove(range),
        }
    }

    /// Lets `change` at each cell, in order. Then drops the empty ones, and joins to its neighbour
    /// each that this `takes_in`. Returns how many are left.
    pub fn sweep(
        &mut self,
        mut change: impl FnMut(&Range<u64>, &mut Cell),
        takes_in: impl Fn(&mut Cell, &Cell) -> bool,
    ) -> usize {
        let mut left = 0;
        let mut keep = |range: Range<u64>, layer: &mut Layer| {
            layer.cells_mut().for_each(|cell| change(&range, cell));
            layer.join(&takes_in);
            left += if layer.is_empty() { 0 } else { layer.len() };
            !layer.is_empty()
        };
        match self {
            Self::One(range, layer) => {
                if !range.is_empty() && !keep(range.clone(), layer) {
                    *self = Self::default();
                }
            }
            Self::Many(layers) => {
                layers.retain(keep);
                let before = layers.len();
                layers.tidy(
                    0..u64::MAX,
                    |_| true,
                    |last, this| {
                        last.cell_of(None)
                            .zip(this.sole_cell())
                            .is_some_and(|(a, b)| takes_in(a, b))
                    },
                );
                left -= before - layers.len();
                if layers.len() <= 1 {
                    let only = layers.iter().next().map(|(range, it)| Self::One(range, it.clone()));
                    *self = only.unwrap_or_default();
                }
            }
        }
        left
    }

    fn layers(&mut self) -> &mut RangeMap<Layer> {
        if let Self::One(range, layer) = self {
            let mut layers = Box::<RangeMap<Layer>>::default();
            if !range.is_empty() {
                *layers.merge(range.clone()) = std::mem::take(layer);
            }
            *self = Self::Many(layers);
        }
        match self {
            Self::Many(layers) => layers,
            Self::One(..) => unreachable!("it has just been replaced"),
        }
    }
}
