//! The engine of syncval, a Vulkan synchronization checker. Apps use the `syncval-ash` crate.
//!
//! A [`Checker`] takes a device's calls as plain data ([`input`]) and gives back what it finds
//! ([`hazard`]). It knows no pointers, drivers or threads.

#![forbid(unsafe_code)]

mod advice;
mod arrays;
mod checker;
mod clock;
mod deprecated;
mod engine;
mod generated;
pub mod hazard;
mod history;
mod index;
pub mod input;
mod memo;
mod objects;
mod prefetch;
mod queue;
mod range_map;
mod recording;
mod report;
mod run;
mod shadow;
#[doc(hidden)]
pub mod spirv;
mod stage;
mod sweep;
#[cfg(test)]
mod test_random;
#[doc(hidden)]
pub mod timeline;
mod undo;
mod watch;

pub use checker::{Checker, Due, Finding, Options, Serial, Ticket};
