//! The engine of syncval, a Vulkan synchronization checker. Apps use the `syncval-ash` crate.
//!
//! A [`Checker`] takes a device's calls as plain data ([`input`]) and gives back what it finds
//! ([`hazard`]). It knows no pointers, drivers or threads.

#![forbid(unsafe_code)]

mod base;
mod checker;
mod deprecated;
mod exec;
mod generated;
pub mod hazard;
mod history;
mod in_flight;
pub mod input;
mod lower;
mod objects;
mod observe;
mod order;
mod queue;
mod report;
mod shadow;
#[doc(hidden)]
pub mod timeline;

pub use base::Serial;
#[doc(hidden)]
pub use base::{Saving, Savings, TAGS_PER_COMMAND};
pub use checker::{Checker, Options, Ticket, Workgroups};
#[allow(deprecated)]
pub use deprecated::Due;
pub use report::Finding;
#[doc(hidden)]
pub use syncval_spirv::analysis as spirv;
