//! A device's calls as plain data.
//!
//! These types say what the app asked for, in Vulkan's own terms and with its own handles. They
//! hold no verdicts: `WHOLE_SIZE`, meta stages and unknown handles all arrive as they were given.
//! Fields that mirror a Vulkan parameter of the same name are not documented again.

#![allow(missing_docs)]

mod command;
mod descriptor;
mod event;
mod extension;
mod format;
mod list;
mod pipeline;
mod render_pass;
mod resource;
mod site;

pub use crate::generated::call::Call;
pub use command::*;
pub use descriptor::*;
pub use event::*;
pub use extension::*;
pub use format::*;
pub use list::*;
pub use pipeline::*;
pub use render_pass::*;
pub use resource::*;
pub use site::*;
