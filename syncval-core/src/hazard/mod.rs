//! What the checker finds, as values and as text.

mod key;
mod text;
mod value;

pub use key::StableHash;
pub(crate) use key::key;
pub use text::{Names, Printable};
pub use value::*;
