pub mod call;
pub mod format;
pub mod sync;
