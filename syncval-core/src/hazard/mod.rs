//! What the checker finds, as values and as text.

mod value;

pub use value::*;
