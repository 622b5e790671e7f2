//! Switches for the work that the checker leaves out.

/// Every way in which an access can get by without being judged against each cell that it touches.
/// None changes a verdict, which the tests show by switching them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Savings {
    /// Bound state that nothing has disturbed since it was last judged is not judged again.
    pub repeats: Saving,
    /// An access or barrier over many cells is kept once, and visits only those that have changed
    /// since its like.
    pub wide: Saving,
    /// A long descriptor array, and the bottom-level structures, are judged as a group.
    pub groups: Saving,
    /// Work that the host has seen finish leaves the cells.
    pub finished: Saving,
    /// Equal shaders are analysed once.
    pub analyses: Saving,
    /// The many ranges of a strided footprint are kept as one, and consulted where that conflicts.
    pub gaps: Saving,
}

impl Savings {
    /// Sets them all alike.
    pub const fn all(saving: Saving) -> Self {
        Self {
            repeats: saving,
            wide: saving,
            groups: saving,
            finished: saving,
            analyses: saving,
            gaps: saving,
        }
    }
}

/// When one saving is made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Saving {
    /// Never.
    Off,
    /// Where there is enough to save.
    #[default]
    On,
    /// Wherever it can be, so that small programs test it.
    Eager,
}

impl Saving {
    pub(crate) fn is_on(self) -> bool {
        self != Self::Off
    }

    /// The count above which it is made, given the `usual` one.
    pub(crate) fn above(self, usual: usize) -> usize {
        match self {
            Self::Off => usize::MAX,
            Self::On => usual,
            Self::Eager => 1,
        }
    }
}
