pub mod call;
pub mod format;
pub mod gaps;
pub mod sync;
