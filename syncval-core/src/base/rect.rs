//! Rectangles of texels.

use ash::vk;

use super::{counted, overlap};

/// Texels from (`x0`, `y0`) up to but not including (`x1`, `y1`).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rect {
    pub x0: u32,
    pub y0: u32,
    pub x1: u32,
    pub y1: u32,
}

impl Rect {
    pub const fn of_size([x1, y1]: [u32; 2]) -> Self {
        Self { x0: 0, y0: 0, x1, y1 }
    }

    /// Negative offsets count as zero.
    pub fn new(vk::Rect2D { offset, extent }: vk::Rect2D) -> Self {
        let x = counted(offset.x.max(0) as u32, extent.width);
        let y = counted(offset.y.max(0) as u32, extent.height);
        Self { x0: x.start, y0: y.start, x1: x.end, y1: y.end }
    }

    /// The same rectangle where each texel is `x` by `y` of these, rounded outwards.
    pub fn coarser(self, [x, y]: [u32; 2]) -> Self {
        Self { x0: self.x0 / x, y0: self.y0 / y, x1: self.x1.div_ceil(x), y1: self.y1.div_ceil(y) }
    }

    /// The same rectangle where each of these texels is `x` by `y`.
    pub fn finer(self, [x, y]: [u32; 2]) -> Self {
        let [x0, x1] = [self.x0, self.x1].map(|it| it.saturating_mul(x));
        let [y0, y1] = [self.y0, self.y1].map(|it| it.saturating_mul(y));
        Self { x0, y0, x1, y1 }
    }

    pub fn is_empty(&self) -> bool {
        self.x0 >= self.x1 || self.y0 >= self.y1
    }

    pub fn overlap(&self, other: &Self) -> Self {
        let x = overlap(&(self.x0..self.x1), &(other.x0..other.x1));
        let y = overlap(&(self.y0..self.y1), &(other.y0..other.y1));
        Self { x0: x.start, y0: y.start, x1: x.end, y1: y.end }
    }

    pub fn texels(&self) -> u64 {
        u64::from(self.x1.saturating_sub(self.x0)) * u64::from(self.y1.saturating_sub(self.y0))
    }

    /// What is left when `hole`, which lies within this, is cut out.
    pub fn around(&self, hole: &Self) -> impl Iterator<Item = Self> + use<> {
        let parts = [
            Self { y1: hole.y0, ..*self },
            Self { y0: hole.y1, ..*self },
            Self { x0: self.x0, x1: hole.x0, ..*hole },
            Self { x0: hole.x1, x1: self.x1, ..*hole },
        ];
        parts.into_iter().filter(|part| !part.is_empty())
    }
}

/// A rectangle that is less than all of a subresource of this size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Area {
    pub rect: Rect,
    pub size: [u32; 2],
}

impl Area {
    /// What `rect` covers of a subresource of `size`: nothing, all of it, or an area.
    pub fn of(rect: Rect, size: [u32; 2]) -> Option<Option<Self>> {
        let (x1, y1) = (rect.x1.min(size[0]), rect.y1.min(size[1]));
        let is_part = rect.x0 > 0 || rect.y0 > 0 || x1 < size[0] || y1 < size[1];
        let rect = Rect { x1, y1, ..rect };
        (!rect.is_empty()).then_some(is_part.then_some(Self { rect, size }))
    }
}
