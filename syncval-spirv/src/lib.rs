//! What syncval, a Vulkan synchronization checker, knows of shaders. Apps use the `syncval-ash`
//! crate.

#![forbid(unsafe_code)]

pub mod analysis;
pub mod edit;
pub mod exact;
pub mod footprint;
pub mod log;
pub mod races;
mod ranges;
