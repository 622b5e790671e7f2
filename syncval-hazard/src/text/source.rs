//! Finds the source line of a call. A report does without it when the file is not at hand.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::{env, fs};

use super::nouns::steers;
use crate::SourceLocation;

const MAX_FILE_BYTES: u64 = 4 << 20;
const MAX_CACHED_FILES: usize = 64;
/// rustc counts a tab as this many columns.
const TAB: &str = "    ";

/// A line of source, and the bytes of it to underline.
pub(super) struct Excerpt {
    pub line: String,
    pub span: Range<usize>,
}

/// The line of a call whose place the compiler gave. `None` if no call starts there, which means
/// that the file has changed since the build.
pub(super) fn call_at(location: &SourceLocation) -> Option<Excerpt> {
    let line = line_at(location)?;
    let (start, _) = line.char_indices().nth(location.column.checked_sub(1)? as usize)?;
    let in_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | ':' | '!');
    let end = start + line[start..].find(|c| !in_name(c))?;
    let is_call = end > start
        && !line[..start].ends_with(in_name)
        && line[end..].trim_start().starts_with(['(', '<', '{', '[']);
    is_call.then_some(Excerpt { line, span: start..end })
}

/// The line of a stack frame, underlined from its column if it has one.
pub(super) fn frame_at(location: &SourceLocation) -> Option<Excerpt> {
    call_at(location).or_else(|| {
        let line = line_at(location)?;
        let column = line.char_indices().nth(location.column.saturating_sub(1) as usize)?.0;
        let span = column.max(line.len() - line.trim_start().len())..line.trim_end().len();
        (!span.is_empty()).then_some(Excerpt { line, span })
    })
}

fn line_at(location: &SourceLocation) -> Option<String> {
    let text = cached(&location.file)?;
    let line = text.lines().nth(location.line.checked_sub(1)? as usize)?;
    Some(line.trim_start_matches('\u{feff}').replace('\t', TAB).replace(steers, "\u{fffd}"))
}

pub(super) fn cached(file: &str) -> Option<Arc<str>> {
    static FILES: Mutex<BTreeMap<String, Option<Arc<str>>>> = Mutex::new(BTreeMap::new());
    let mut files = FILES.lock().unwrap_or_else(PoisonError::into_inner);
    if files.len() >= MAX_CACHED_FILES && !files.contains_key(file) {
        files.clear();
    }
    files.entry(file.into()).or_insert_with(|| read(Path::new(file))).clone()
}

/// The compiler's paths are relative to the workspace, which lies above one of these.
fn read(file: &Path) -> Option<Arc<str>> {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    let starts = [manifest, env::current_dir().ok(), env::current_exe().ok()];
    let path = starts
        .iter()
        .flatten()
        .flat_map(|start| start.ancestors())
        .map(|root| root.join(file))
        .find(|path| path.metadata().is_ok_and(|it| it.is_file() && it.len() <= MAX_FILE_BYTES))?;
    Some(String::from_utf8_lossy(&fs::read(path).ok()?).into())
}
