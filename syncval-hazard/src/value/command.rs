//! Calls, and where the app makes them.

use super::Object;

/// One call of a Vulkan command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CommandRef {
    /// The command's name, such as `vkCmdCopyBuffer`.
    pub name: &'static str,
    /// The line that made the call.
    pub location: Option<SourceLocation>,
    /// The app's stack, innermost first, if backtraces are on and the call came through a library
    /// or the layer.
    pub frames: Vec<Frame>,
    /// The debug labels around it, outermost first.
    pub labels: Vec<String>,
    /// How many of `labels`, from the first, are the queue's and not the command buffer's.
    pub queue_labels: usize,
    /// The command buffer that holds it.
    pub command_buffer: Option<Object>,
    /// Its place among the commands that the checker keeps of that command buffer, from zero.
    pub index: u32,
    /// The queue that ran it. A command that was judged before any submit has none.
    pub queue: Option<Object>,
    /// Rises with each step that the checker takes; places the call in the picture.
    pub order: u64,
}

/// A place in a source file.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub struct SourceLocation {
    /// The path, as the compiler gave it.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// From 1, or 0 if unknown.
    pub column: u32,
}

impl SourceLocation {
    /// A place in `file`.
    pub fn new(file: impl Into<String>, line: u32, column: u32) -> Self {
        Self { file: file.into(), line, column }
    }
}

/// One frame of a backtrace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The function's name, or its module and offset if there are no symbols.
    pub function: String,
    /// Known if the program has debug information.
    pub location: Option<SourceLocation>,
}

impl Frame {
    /// A frame in `function`.
    pub fn new(function: impl Into<String>, location: Option<SourceLocation>) -> Self {
        Self { function: function.into(), location }
    }
}
