//! Finds the data races in a [`Log`] of one dispatch. Apps use the `syncval-ash` crate.
//!
//! [`judge`] is a pure function, and follows the Memory Model appendix of the Vulkan specification:
//! two accesses race if they overlap, one writes, they are not mutually ordered atomics, and neither
//! is location-ordered before the other. Which came first in the log decides nothing.
//!
//! It errs towards silence:
//!
//! - An atomic is taken to have read whichever write orders the most, of those that it can have read.
//! - Invocations that are missing from the log are taken to pass on all that they could.
//! - All references to a location count as one.
//! - An access is compared with the first access that conflicts with it, and with later ones only
//!   while it is among the last few.
//! - The GLSL450 model has no formal text. [`Model::Glsl450`] says how it is read.

#![forbid(unsafe_code)]

mod clock;
mod domains;
mod explain;
mod happens_before;
mod locations;
mod log;
mod race;
mod site;
mod synchronize;

pub use explain::{Explainer, Shortfall};
pub use log::{Event, EventId, Invocation, InvocationId, Log, Model, Place, SiteId};
pub use race::{Excuse, Race, judge};
pub use site::{Access, Classes, Coherence, Effect, Ordering, Scope, Semantics, Site};
