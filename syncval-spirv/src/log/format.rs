//! What the injected code and the host agree on. All offsets are in words.

/// The size of a command's header. The last two words are not used for footprints.
pub const HEADER_WORDS: usize = 8;

/// The words of a command's header.
pub mod header {
    /// The pool's device address, in two words.
    pub const POOL: u32 = 0;
    /// One less than the pool's count of slots. Zero switches logging off.
    pub const SLOT_MASK: u32 = 2;
    /// Tells this run's pages from all others in the pool.
    pub const SERIAL: u32 = 3;
    /// The link to the page that was taken last.
    pub const NEWEST: u32 = 4;
    /// Not zero if some page found no slot.
    pub const FULL: u32 = 5;
}

/// The words of a slot, which holds one page.
pub mod slot {
    /// A hash of the serial and the key. Zero while the slot is free.
    pub const TAG: u32 = 0;
    /// One more than the slot of the command's previous page, or zero.
    pub const LINK: u32 = 1;
    /// The five words of a [`Key`](super::Key).
    pub const KEY: u32 = 2;
    /// Another hash of the same, which gives away a different page with an equal tag.
    pub const CHECK: u32 = 7;
    pub const BITS: u32 = 8;
    pub const WORDS: u32 = BITS + super::PAGE_WORDS;
}

/// A page has two to this power bits.
pub const PAGE_SHIFT: u32 = 11;
pub const PAGE_WORDS: u32 = (1 << PAGE_SHIFT) / 32;

/// What a page is of. `T` is a word, or the id of one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key<T = u32> {
    /// The probe's index, plus a number that tells its shader from the command's others.
    pub probe: T,
    /// The element of an array of descriptors.
    pub element: T,
    /// The high word of a device address, or the fields of [`high`].
    pub high: T,
    /// The logged value without its low bits, or the column and row of a [`tile`].
    pub page: T,
    /// The fields of [`grid`], for a cooperative matrix.
    pub grid: T,
}

impl<T> Key<T> {
    pub fn from_words([probe, element, high, page, grid]: [T; 5]) -> Self {
        Self { probe, element, high, page, grid }
    }

    pub fn words(self) -> [T; 5] {
        [self.probe, self.element, self.high, self.page, self.grid]
    }
}

impl Key {
    /// The value that a bit of the page stands for.
    pub fn value(self, bit: u32) -> u32 {
        self.page << PAGE_SHIFT | bit
    }
}

/// Some bits of a word.
#[derive(Clone, Copy)]
pub struct Field {
    pub shift: u32,
    pub bits: u32,
}

impl Field {
    pub const fn most(self) -> u32 {
        (1 << self.bits) - 1
    }

    pub const fn of(self, word: u32) -> u32 {
        word >> self.shift & self.most()
    }
}

/// The fields of [`Key::high`]. A value that is too large is stored as the largest.
pub mod high {
    use super::Field;

    pub const Z: Field = Field { shift: 0, bits: 16 };
    pub const LEVEL: Field = Field { shift: 16, bits: 5 };
    /// One more than the index of a variable that the shader chose.
    pub const VARIABLE: Field = Field { shift: 21, bits: 11 };
}

/// How a cooperative matrix lies in memory, which specialization or the shader may decide. A value
/// that is too large is stored as the largest.
pub mod grid {
    use super::Field;

    /// Between rows or columns, in units of what the pointer points to.
    pub const STRIDE: Field = Field { shift: 0, bits: 20 };
    /// How many rows or columns.
    pub const LINES: Field = Field { shift: 20, bits: 6 };
    /// Components in each.
    pub const LENGTH: Field = Field { shift: 26, bits: 6 };

    pub fn is_saturated(grid: u32) -> bool {
        [STRIDE, LINES, LENGTH].iter().any(|field| field.of(grid) == field.most())
    }
}

/// A page of an image is a tile of 64 by 32 texels.
pub mod tile {
    use super::Field;

    /// Of a bit's number in its page.
    pub const X: Field = Field { shift: 0, bits: 6 };
    pub const Y: Field = Field { shift: 6, bits: 5 };
    /// Of [`Key::page`](super::Key::page).
    pub const COLUMN: Field = Field { shift: 0, bits: 16 };
    pub const ROW: Field = Field { shift: 16, bits: 16 };
}

/// The value that sampling logs.
pub mod sample {
    use super::Field;

    /// The floor of the level of detail plus its ceiling, counted from twice the least.
    pub const LOD: Field = Field { shift: 0, bits: 6 };
    pub const LAYER: Field = Field { shift: 6, bits: 16 };
    /// A level of detail is clamped to these.
    pub const LEAST_LOD: f32 = -8.0;
    pub const MOST_LOD: f32 = 23.0;
}
