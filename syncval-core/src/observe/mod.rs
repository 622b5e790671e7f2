//! Those who hear what work did, and bear on no verdict of a race: advice, the picture, and the
//! watch on mapped memory.

mod advice;
mod picture;
mod watch;

pub use advice::Advisor;
pub use picture::Picture;
pub use watch::{Change, Watcher};
