//! Call stacks that are cheap enough to take at every Vulkan command. Apps use the `syncval-ash`
//! crate.
//!
//! # Design
//!
//! - **A stack is a number.** Equal stacks have equal numbers, and no file is opened until someone
//!   asks for a stack's [`frames`](Stack::frames).
//! - **The loader and layers are passed over.** Their frames count toward no depth, and are never
//!   given.
//! - **A walk cannot fault.** Where the way up is not known, as in generated code or at the top of
//!   a fiber, the stack ends.
//!
//! On x86-64 Linux a stack that has been seen before costs a few instructions a frame. Anywhere
//! else the system's own unwinder walks it, which takes microseconds.

use std::num::NonZeroU32;

#[cfg(all(target_os = "linux", target_arch = "x86_64", target_pointer_width = "64"))]
#[path = "cached/mod.rs"]
mod system;
#[cfg(not(all(target_os = "linux", target_arch = "x86_64", target_pointer_width = "64")))]
#[path = "portable.rs"]
mod system;

pub use system::{Here, notice_unloads};

/// Past this many, new stacks are cut short or not kept.
const MAX_STACKS: usize = 1 << 17;

/// The callers of a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Stack(pub NonZeroU32);

impl Stack {
    /// Innermost first, with one frame for each call that was inlined. Debug information is read as
    /// the iterator reaches it.
    pub fn frames(self) -> impl Iterator<Item = Frame> {
        system::frames(self)
    }

    fn at(index: usize) -> Self {
        Self(NonZeroU32::MIN.saturating_add(index as u32))
    }

    fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// A function that is in the middle of a call.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Frame {
    /// Demangled, with no hash or parameters.
    pub function: Option<String>,
    /// The file that the call is in, where there is debug information.
    pub file: Option<String>,
    /// From 1, or 0 if unknown.
    pub line: u32,
    /// From 1, or 0 if unknown.
    pub column: u32,
    /// The name of the program's or library's file.
    pub module: String,
    /// Where in the module the call is.
    pub offset: u64,
    /// Whether the function is written in Rust.
    pub is_rust: bool,
}

/// Whether a library's name shows that it is the Vulkan loader, a layer or the C library.
fn is_passed_over(module: &str) -> bool {
    let module = module.trim_start_matches("lib");
    ["vulkan.", "vulkan-1.", "VkLayer", "syncval_layer.", "c.so", "ld-linux"]
        .iter()
        .any(|start| module.starts_with(start))
}
