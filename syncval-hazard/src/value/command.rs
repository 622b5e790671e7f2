//! Calls, and where the app makes them.

use std::fmt;

use super::Object;

/// One call of a Vulkan command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CommandRef {
    /// The command's name, such as `vkCmdCopyBuffer`.
    pub name: &'static str,
    /// The line that made the call.
    pub location: Option<SourceLocation>,
    /// True if the call did not bring its line with it, as one on a `SyncDevice` does, and was
    /// traced by its stack. Its `location` is then that of the first of `frames` that has one.
    pub from_stack: bool,
    /// The app's own frames, innermost first: that of the call and that of its caller, or all of
    /// them if backtraces are on. Of the calls on a `SyncDevice`, only barriers have any.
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

impl CommandRef {
    /// The function that made a call which was traced by its stack, if it has a symbol.
    pub fn function(&self) -> Option<&str> {
        self.frames.first().filter(|_| self.from_stack)?.symbol()
    }

    /// False if the stack shows that the call was written in another language.
    pub fn is_from_rust(&self) -> bool {
        let with_line = self.frames.iter().find(|frame| frame.location.is_some());
        with_line.or(self.frames.first()).is_none_or(|frame| frame.is_rust)
    }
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
    /// Where the call is in its program or library.
    pub address: Option<CodeAddress>,
    /// False for C, C++ and other languages.
    pub is_rust: bool,
}

impl Frame {
    /// A frame in the Rust function `function`.
    pub fn new(function: impl Into<String>, location: Option<SourceLocation>) -> Self {
        Self { function: function.into(), location, address: None, is_rust: true }
    }

    /// The function's name, if it is known.
    pub fn symbol(&self) -> Option<&str> {
        let is_address = self.address.as_ref().is_some_and(|it| it.to_string() == self.function);
        (!is_address).then_some(&self.function)
    }
}

/// A place in a program or library. `Display` gives `libgame.so+0x11a9`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct CodeAddress {
    /// The name of its file, without folders.
    pub module: String,
    /// The offset, as `addr2line` takes it.
    pub offset: u64,
}

impl CodeAddress {
    /// A place in `module`.
    pub fn new(module: impl Into<String>, offset: u64) -> Self {
        Self { module: module.into(), offset }
    }
}

impl fmt::Display for CodeAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}+{:#x}", self.module, self.offset)
    }
}
