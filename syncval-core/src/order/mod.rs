//! Clocks: what is known to come before what.
//!
//! Every dependency has two halves. The first gathers the work in its source scope, and whatever
//! chains into that scope. The second puts all of it before its destination scope. A barrier does
//! both at once; an event, semaphore or subpass dependency keeps the first half until its wait.
//! Neither visits memory.
//!
//! A vector clock for each stage and kind would hold the same few tags many times over, so a
//! [`Clock`] is the table turned round: a short list of [`Stamp`]s, each a tag with the stages and
//! kinds that have passed it.

mod clock;
mod settled;
mod stamp;

pub use clock::Clock;
pub use settled::Settled;
pub use stamp::{Stamp, Work};
