//! Text that stays text, on a terminal and in the log of a CI job.

use std::fmt::{self, Write};

/// Shows a string on one line, with an escape for whatever a terminal or a CI runner would obey.
#[derive(Clone, Copy, Debug)]
pub struct Plain<'a>(pub &'a str);

impl fmt::Display for Plain<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, c) in self.0.char_indices() {
            let before = &self.0[..index];
            // GitHub and Azure obey `##[command]` and `##vso[command]` anywhere in a line.
            if c == '[' && (before.ends_with("##") || before.ends_with("##vso")) {
                f.write_str("\\[")?;
            } else if c.is_control() || moves_text(c) {
                write!(f, "{}", c.escape_default())?;
            } else {
                f.write_char(c)?;
            }
        }
        Ok(())
    }
}

/// Line separators, and overrides of the direction of writing.
fn moves_text(c: char) -> bool {
    matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Writes a text of several lines, none of which GitHub takes for a `::command::`.
pub(crate) fn write_lines(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    for line in text.lines() {
        let guard = if line.trim_start().starts_with("::") { "\\" } else { "" };
        writeln!(f, "{guard}{}", Plain(line))?;
    }
    Ok(())
}

/// `1 error`, or `2 errors`.
pub(crate) fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
