//! The queues and resources that every program shares, and the memory locations in them.

use std::ops::Range;

/// The family of each queue. Every queue can do everything.
pub const FAMILIES: [u32; 3] = [0, 0, 1];

/// A buffer's length in words of four bytes.
pub const WORDS: u32 = 16;

/// A set of memory locations, one bit for each.
pub type Cells = u128;

/// Buffers and optimal 2D images, whose first mip level is 4 by 4 texels of one word each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    /// Its second half is the first half of `Right`.
    Left,
    Right,
    Apart,
    /// Exclusive to one queue family, as is `OwnedImage`.
    OwnedBuffer,
    /// Two mip levels of two layers, as has `Target`.
    Texture,
    Target,
    Depth,
    /// Bound to the same memory as `Tock`.
    Tick,
    Tock,
    OwnedImage,
}

use Resource::*;

pub const BUFFERS: [Resource; 4] = [Left, Right, Apart, OwnedBuffer];
pub const IMAGES: [Resource; 6] = [Texture, Target, Depth, Tick, Tock, OwnedImage];

impl Resource {
    pub fn is_buffer(self) -> bool {
        BUFFERS.contains(&self)
    }

    pub fn is_exclusive(self) -> bool {
        matches!(self, OwnedBuffer | OwnedImage)
    }

    /// How many mip levels an image has, and how many layers.
    pub fn levels(self) -> u32 {
        if matches!(self, Texture | Target) { 2 } else { 1 }
    }

    pub fn whole(self) -> Part {
        if self.is_buffer() {
            return Part::Words(self, 0..WORDS);
        }
        let all = 0..self.levels();
        Part::Texels(self, Texels { mips: all.clone(), layers: all, area: Area::ALL })
    }

    /// For a buffer, this is also where it is bound, in words.
    pub fn first_cell(self) -> u32 {
        match self {
            Left => 0,
            Right => 8,
            Apart => 24,
            OwnedBuffer => 40,
            Texture => 56,
            Target => 72,
            Depth => 88,
            Tick | Tock => 92,
            OwnedImage => 108,
        }
    }
}

/// A rectangle, in halves of a mip level's side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Area {
    pub x: Range<u32>,
    pub y: Range<u32>,
}

impl Area {
    pub const ALL: Self = Self { x: 0..2, y: 0..2 };
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Texels {
    pub mips: Range<u32>,
    pub layers: Range<u32>,
    pub area: Area,
}

impl Texels {
    /// The side, in texels, of a quarter of the first of the mip levels.
    pub fn unit(&self) -> u32 {
        2 >> self.mips.start
    }
}

/// A part of a resource.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    Words(Resource, Range<u32>),
    Texels(Resource, Texels),
}

impl Part {
    pub fn resource(&self) -> Resource {
        match self {
            Self::Words(resource, _) | Self::Texels(resource, _) => *resource,
        }
    }

    /// The same subresources, with another rectangle.
    pub fn within(&self, area: &Area) -> Self {
        match self {
            Self::Words(..) => self.clone(),
            Self::Texels(image, texels) => {
                Self::Texels(*image, Texels { area: area.clone(), ..texels.clone() })
            }
        }
    }

    /// The layout of an optimal image is opaque, so any quarter of `Tick` may share memory with any
    /// quarter of `Tock`: there is a cell for each such pair.
    pub fn cells(&self) -> Cells {
        let mut cells: Cells = 0;
        match self {
            Self::Words(_, words) => words.clone().for_each(|word| cells |= 1 << word),
            Self::Texels(image, Texels { mips, layers, area }) => {
                for (mip, layer) in pairs(mips, layers) {
                    for (x, y) in pairs(&area.x, &area.y) {
                        let quarter = mip * 8 + layer * 4 + y * 2 + x;
                        cells |= match image {
                            Tick => 0x000f << (4 * quarter),
                            Tock => 0x1111 << quarter,
                            _ => 1 << quarter,
                        };
                    }
                }
            }
        }
        cells << self.resource().first_cell()
    }
}

fn pairs(outer: &Range<u32>, inner: &Range<u32>) -> impl Iterator<Item = (u32, u32)> {
    outer.clone().flat_map(|first| inner.clone().map(move |second| (first, second)))
}
