//! The words of a call in the app's source, which stay the same when the call moves.

use super::source;
use crate::CommandRef;

/// A call that is spread over more lines is cut off there.
const MAX_LINES: usize = 24;

/// The call from its name to its closing parenthesis, without what a formatter may change. `None`
/// if the file is not at hand, or the line no longer holds that call.
pub(crate) fn statement_of(call: &CommandRef) -> Option<String> {
    let place = call.place()?;
    let text = source::cached(&place.file)?;
    let mut lines = text.lines().skip(place.line.checked_sub(1)? as usize).take(MAX_LINES);
    let first = lines.next()?;
    // A wrapper that passes its caller's line on has a name of its own.
    let wrapper = || call.location.as_ref().and_then(source::call_at);
    let first = match find_call(first, call.name) {
        Some(start) => first[start..].to_owned(),
        None => wrapper().map(|it| it.line[it.span.start..].to_owned())?,
    };
    let code = [first.as_str()].into_iter().chain(lines);
    let code = code.flat_map(|line| line.split("//").next().unwrap_or(line).chars());

    let (mut words, mut depth) = (String::new(), 0_u32);
    for c in code.filter(|&c| !c.is_whitespace() && c != ',') {
        words.push(c);
        match c {
            '(' => depth += 1,
            ')' if depth <= 1 => break,
            ')' => depth -= 1,
            _ => {}
        }
    }
    Some(words)
}

/// Where `line` names a command, as `vkCmdCopyBuffer`, `cmd_copy_buffer` or `copyBuffer`.
fn find_call(line: &str, command: &str) -> Option<usize> {
    let stem = command.trim_start_matches("vk").trim_start_matches("Cmd");
    let stem = stem.trim_start_matches("Queue").trim_end_matches(|c: char| !c.is_ascii_lowercase());
    let stem = stem.to_ascii_lowercase();
    let mut names = line.split(|c: char| !c.is_alphanumeric() && c != '_');
    let name = names.find(|name| name.replace('_', "").to_ascii_lowercase().contains(&stem))?;
    Some(name.as_ptr().addr() - line.as_ptr().addr())
}
