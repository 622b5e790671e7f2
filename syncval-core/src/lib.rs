//! The engine of syncval, a Vulkan synchronization checker. Apps use the `syncval-ash` crate.
//!
//! A [`Checker`] takes a device's calls as plain data ([`input`]) and gives back what it finds
//! ([`hazard`]). It knows no pointers, drivers or threads.

#![forbid(unsafe_code)]

mod checker;
mod generated;
pub mod hazard;
pub mod input;

pub use checker::{Checker, Finding, Options, Serial, Ticket};
