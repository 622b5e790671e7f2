//! Advice as a diagnostic.

use std::fmt;

use annotate_snippets::{AnnotationKind, Group, Level};

use super::diagnostic::{dependency, fact, render};
use super::fix::change;
use crate::Advice;

/// Plain text; the alternate form, `{:#}`, colours it.
impl fmt::Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let barrier = &self.barrier;
        let (fault, help, code) = match self.narrowed {
            Some(masks) => (
                "is wider than any access needed",
                "these masks are enough",
                change(barrier, masks),
            ),
            None => ("protected nothing", "remove it", String::new()),
        };
        let headline = format!("{} in {} {fault}", barrier.form, barrier.command.name);
        let title = Level::NOTE.with_name("advice").primary_title(headline);
        let times = if self.count == 1 { "once".into() } else { format!("{} times", self.count) };
        let group = dependency(Group::with_title(title), barrier, AnnotationKind::Primary).element(
            fact("note", format!("it ran {times}; this holds only for the work of this run")),
        );
        render(f, &[group], help, &code)
    }
}
