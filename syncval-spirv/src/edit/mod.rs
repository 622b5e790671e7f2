//! Adds code to one entry point of a module, and leaves the rest as it is.
//!
//! A [`Module`] is read once and never changes. An [`Editor`] gathers additions to it, which are
//! written with [`Code`], and puts out the new words. [`Places`] says what each pointer and handle
//! refers to. There is no grammar of SPIR-V here, so an instruction that is not known is copied.
//!
//! The module is not validated. An operand that is missing reads as zero, which names nothing, and
//! every walk over ids is bounded.

mod carry;
mod code;
mod debug;
mod editor;
mod instruction;
mod layout;
mod module;
mod output;
mod places;
mod push_constants;
mod reason;
mod types;

pub use code::Code;
pub use editor::Editor;
pub use instruction::{Id, Instruction};
pub use layout::Layout;
pub use module::{Function, Module, entry_points};
pub(crate) use places::refers_to_descriptor;
pub use places::{Place, Places, Root, Sum, Variable};
pub use reason::Reason;
pub use types::{Image, Type};
