//! Public items that have lost their purpose, kept so that programs which use them still build.

use crate::input::CommandList;

impl CommandList {
    /// Does nothing.
    #[deprecated(note = "it does nothing")]
    pub fn prefetch(&self) {}
}
