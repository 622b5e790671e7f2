//! The log that rewritten shaders write, and how it is read.
//!
//! A shader logs *sets*, not events: each access sets one bit, so a second visit costs no memory.
//! The bit stands for a value that the shader computed, such as an index. What the value means is
//! known from the code, and kept on the host in [`Sites`].
//!
//! Bits lie in *pages*. Nobody knows beforehand how many a command needs, so commands share a
//! [`Pool`] of them, which is a hash table: a page belongs to whoever first swaps a tag into it.
//! Invocations that want the same page try the same slots, so they agree without waiting for each
//! other, and no page is wasted. The winner writes the page's key, and links it into its command's
//! list. Reading and clearing follow that list, and cost only what was touched.

mod batch;
mod decode;
pub(crate) mod format;
mod pool;
pub(crate) mod sites;
mod texels;
mod touched;

pub use batch::BatchDecoder;
pub use format::HEADER_WORDS;
pub use pool::{Pages, Pool};
pub use sites::Sites;
