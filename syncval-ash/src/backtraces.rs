//! Finding the app's line for a call that brings none: a short stack is taken at the call, and
//! turned into names only for a report.

use std::sync::{LazyLock, Mutex};

use rustc_hash::FxHashMap;
use syncval_core::input::{BacktraceId, Call, Site};
use syncval_stack::{Here, Stack};

use crate::wrappers::is_wrapper;
use crate::{CodeAddress, Config, Frame, SourceLocation, lock};

/// Which frames are wrappers is not known until a report, so there is room for the deepest of an
/// unoptimized build, then the line and its caller.
const LINE_DEPTH: u8 = 6;
const STACK_DEPTH: u8 = 48;

/// How much of the stack a device's reports show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tracing {
    Off,
    /// The line of the call, and its caller's.
    Lines,
    Stacks,
}

impl Tracing {
    pub(crate) fn of(config: &Config) -> Self {
        match (config.backtrace, config.lines) {
            (true, _) => Self::Stacks,
            (false, true) => Self::Lines,
            (false, false) => Self::Off,
        }
    }

    /// Gives `site` the stack of the hook at `here`, if it needs one.
    #[inline]
    pub(crate) fn trace(self, site: &mut Site, here: &Here) {
        let depth = match self {
            Self::Off => return,
            Self::Lines => LINE_DEPTH,
            Self::Stacks => STACK_DEPTH,
        };
        // The line of a barrier is often in a helper, and the mistake in its caller.
        if site.backtrace.is_none() && (site.location.is_none() || is_barrier(site.call)) {
            site.backtrace = here.callers(depth).map(|Stack(id)| BacktraceId(id));
        }
    }

    /// What gives the frames of a stack.
    pub(crate) fn frames(self) -> fn(BacktraceId) -> Vec<Frame> {
        match self {
            Self::Off | Self::Lines => line_and_caller,
            Self::Stacks => |id| own_frames(id).collect(),
        }
    }

    /// What tells the calls of one line from those of another.
    pub(crate) fn line(self) -> fn(BacktraceId) -> BacktraceId {
        match self {
            Self::Off | Self::Lines => first_at_line,
            Self::Stacks => |id| id,
        }
    }
}

#[inline]
fn is_barrier(call: Call) -> bool {
    matches!(
        call,
        Call::CmdPipelineBarrier
            | Call::CmdPipelineBarrier2
            | Call::CmdWaitEvents
            | Call::CmdWaitEvents2
    )
}

/// The app's own frames, innermost first.
fn own_frames(BacktraceId(id): BacktraceId) -> impl Iterator<Item = Frame> {
    let mut is_past_main = false;
    let frames = Stack(id).frames().take_while(move |frame| {
        let function = frame.function.as_deref().unwrap_or_default();
        let is_runtime = is_past_main || function.contains("__rust_begin_short_backtrace");
        is_past_main = function == "main";
        !is_runtime
    });
    frames.filter(|frame| !is_wrapper(frame)).map(reported)
}

fn reported(found: syncval_stack::Frame) -> Frame {
    let address = CodeAddress::new(found.module, found.offset);
    // Code that an optimizer has merged from several lines has line zero.
    let file = found.file.filter(|_| found.line > 0);
    let location = file.map(|file| SourceLocation::new(file, found.line, found.column));
    let mut frame = Frame::new(found.function.unwrap_or_else(|| address.to_string()), location);
    (frame.address, frame.is_rust) = (Some(address), found.is_rust);
    frame
}

/// The frames up to the first that has a line, and one more. All of them, if none has.
fn line_and_caller(id: BacktraceId) -> Vec<Frame> {
    let (mut rest, mut frames) = (own_frames(id), Vec::<Frame>::new());
    while frames.iter().rev().nth(1).is_none_or(|callee| callee.location.is_none())
        && let Some(frame) = rest.next()
    {
        frames.push(frame);
    }
    frames
}

/// One line has many stacks: one for each caller, and for each copy that an optimizer made of it.
/// The first to be asked about stands for them all.
fn first_at_line(id: BacktraceId) -> BacktraceId {
    #[derive(Default)]
    struct Firsts {
        by_stack: FxHashMap<BacktraceId, BacktraceId>,
        by_line: FxHashMap<Vec<String>, BacktraceId>,
    }
    static FIRSTS: LazyLock<Mutex<Firsts>> = LazyLock::new(Mutex::default);

    if let Some(&first) = lock(&FIRSTS).by_stack.get(&id) {
        return first;
    }
    let frames = line_and_caller(id);
    // A frame with no name may be a wrapper's, which all lines share.
    let last = (frames.iter().position(|frame| frame.location.is_some()))
        .or_else(|| frames.iter().position(|frame| frame.symbol().is_some()));
    let line = frames.iter().take(last.map_or(frames.len(), |last| last + 1)).map(|frame| {
        frame.location.as_ref().map_or_else(|| frame.to_string(), SourceLocation::to_string)
    });
    let firsts = &mut *lock(&FIRSTS);
    let first = *firsts.by_line.entry(line.collect()).or_insert(id);
    firsts.by_stack.insert(id, first);
    first
}
