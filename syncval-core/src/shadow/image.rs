//! The shadow of an optimal image: one layer for all of it, until subresources come to differ.

use std::ops::Range;

use super::{Access, Cell, Layer, Mark, PassTags, Rect, Texels};
use crate::clock::Settled;
use crate::range_map::RangeMap;

#[derive(Clone, Debug, Default)]
pub struct ImageShadow {
    /// Unused while there are `parts`.
    whole: Layer,
    parts: Option<Box<RangeMap<Layer>>>,
    /// Whether anything was recorded since the last sweep.
    pub touched: bool,
}

fn widen(run: &Range<u32>) -> Range<u64> {
    run.start.into()..run.end.into()
}

impl ImageShadow {
    /// Calls `each` with every cell that `texels` meets, and the part that it meets.
    #[inline(always)]
    pub fn visit(&self, texels: &Texels, mut each: impl FnMut(&Cell, Range<u32>, Option<Rect>)) {
        match &self.parts {
            None => self
                .whole
                .visit(&texels.area, move |cell, rect| each(cell, texels.run.clone(), rect)),
            Some(parts) => Self::visit_parts(parts, texels, each),
        }
    }

    #[inline(never)]
    fn visit_parts(
        parts: &RangeMap<Layer>,
        texels: &Texels,
        mut each: impl FnMut(&Cell, Range<u32>, Option<Rect>),
    ) {
        for (run, layer) in parts.within(widen(&texels.run)) {
            layer.visit(&texels.area, |cell, rect| {
                each(cell, run.start as u32..run.end as u32, rect)
            });
        }
    }

    /// Its one cell, if no texel differs from another.
    #[inline(always)]
    pub fn sole_cell(&self) -> Option<&Cell> {
        self.whole.sole_cell().filter(|_| self.parts.is_none())
    }

    pub fn visit_all(&self, mut each: impl FnMut(&Cell)) {
        let parts = self.parts.iter().flat_map(|parts| parts.iter()).map(|(_, layer)| layer);
        parts.chain([&self.whole]).for_each(|layer| layer.visit(&None, |cell, _| each(cell)));
    }

    /// Readies `texels` for `access`, and gives their one cell if that is all there is to change.
    #[inline(always)]
    pub fn touch(&mut self, texels: &Texels, access: &Access) -> Option<&mut Cell> {
        self.layer(texels)?.only_cell(&texels.area, access)
    }

    /// The layer of just the subresources of `texels`, to be recorded into, if there is one.
    #[inline(always)]
    pub fn layer(&mut self, texels: &Texels) -> Option<&mut Layer> {
        self.touched = true;
        match &mut self.parts {
            None => (texels.run == (0..texels.total)).then_some(&mut self.whole),
            Some(parts) => parts.exactly(widen(&texels.run)),
        }
    }

    /// Follows a [`touch`](Self::touch) that gave no cell.
    #[inline]
    pub fn record(
        &mut self,
        texels: &Texels,
        access: &Access,
        marks: &[Mark],
        pass: Option<PassTags>,
    ) {
        let record = |layer: &mut Layer| layer.record(texels.area, access, marks, pass);
        // Depth and stencil would come apart again in the next pass.
        if self.parts.is_some() && texels.total > 2 && texels.area.is_none() && access.overwrites()
        {
            if texels.run == (0..texels.total) {
                self.parts = None;
            } else if let Some(parts) = &mut self.parts {
                return record(parts.merge(widen(&texels.run)));
            }
        }
        self.update(texels, record);
    }

    /// Changes every layer in the run of `texels`.
    #[inline]
    pub fn update(&mut self, texels: &Texels, mut change: impl FnMut(&mut Layer)) {
        if self.parts.is_none() && texels.run == (0..texels.total) {
            return change(&mut self.whole);
        }
        let parts = self.parts.get_or_insert_with(|| {
            let mut parts = Box::<RangeMap<Layer>>::default();
            *parts.merge(0..texels.total.into()) = std::mem::take(&mut self.whole);
            parts
        });
        parts.update(widen(&texels.run), change);
    }

    /// Joins the patches and the subresources that differ only in which finished write was their
    /// last, as the mip levels of a texture do. See [`Cell::takes_in`].
    pub fn rejoin(&mut self, total: u32, settled: &Settled) {
        let Some(parts) = &mut self.parts else { return self.whole.rejoin(settled) };
        let keep = |layer: &mut Layer| {
            layer.rejoin(settled);
            true
        };
        let takes_in =
            |last: &mut Layer, this: &mut Layer| match (last.sole_cell_mut(), this.sole_cell_mut())
            {
                (Some(last), Some(this)) => last.takes_in(this, settled),
                _ => false,
            };
        let all = 0..total.into();
        parts.tidy(all.clone(), keep, takes_in);
        if let Some(whole) = parts.exactly(all) {
            self.whole = std::mem::take(whole);
            self.parts = None;
        }
    }

    /// Lets `change` at every cell, then drops what has emptied.
    pub fn sweep(&mut self, mut change: impl FnMut(&mut Cell)) {
        let mut keep = |layer: &mut Layer| {
            let mut used = false;
            layer.for_each_cell(|cell| {
                change(cell);
                used |= !cell.is_empty();
            });
            layer.shrink();
            used
        };
        keep(&mut self.whole);
        if let Some(parts) = &mut self.parts {
            parts.retain(keep);
        }
        self.parts.take_if(|parts| parts.is_empty());
    }

    /// Roughly how many cells it has beyond the first; in constant time.
    #[inline]
    pub fn fragments(&self) -> usize {
        self.parts.as_ref().map_or(self.whole.patches(), |parts| parts.len())
    }
}
