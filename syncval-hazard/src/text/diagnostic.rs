//! Lays a hazard out as rustc does a diagnostic.

use std::fmt;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Padding, Renderer, Snippet};

use super::flags::Half;
use super::nouns::Printable;
use super::source;
use crate::{
    Access, CommandRef, Dependency, DependencyForm, Description, Hazard, Object, SourceLocation,
};

const MAX_FRAMES: usize = 8;

impl fmt::Display for Hazard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.current.invocation().is_some() {
            return self.write_race(f);
        }
        let level = if self.error { Level::ERROR } else { Level::WARNING };
        let title = level.primary_title(self.headline()).id(&self.id);
        let mut first = access(Group::with_title(title), &self.current, AnnotationKind::Primary)
            .element(fact("resource", self.whereabouts()));
        let alias = self.prior.as_ref().map(|prior| &prior.resource);
        let alias = alias.filter(|other| other.handle != self.resource.handle);
        first =
            first.elements([Some(&self.resource), alias].into_iter().flatten().filter_map(unnamed));
        if let Some(doubt) = self.doubt {
            first = first.element(fact("doubt", doubt.to_string()));
        }
        let accesses = [Some(&self.current), self.prior.as_ref()].into_iter().flatten();
        first = first.elements(accesses.map(|access| &access.command).find_map(why_no_line));
        first = self.note_assumption(first);
        let mut groups = vec![self.identify(first)];

        if let Some(prior) = &self.prior {
            let (earlier, later) = (&prior.command, &self.current.command);
            let is_rerun = earlier.location.is_some()
                && earlier.location == later.location
                && prior.role == self.current.role;
            let rerun = if is_rerun { ", from an earlier run of the same line" } else { "" };
            let title = note(format!("the earlier {}, in {}{rerun}", prior.noun(), earlier.name));
            groups.push(access(title, prior, AnnotationKind::Context));
        }
        match &self.cause.nearest {
            Some(nearest) => {
                let title =
                    note(format!("{} in {} falls short", nearest.form, nearest.command.name));
                let reasons = self.reasons().into_iter().map(|reason| fact("why", reason));
                groups.push(dependency(title, nearest, AnnotationKind::Context).elements(reasons));
            }
            None => groups.extend(self.reasons().into_iter().map(note)),
        }
        render(f, &groups, &self.fix.instruction(), &self.fix_code())
    }
}

impl Hazard {
    /// Adds what suppression rules know it by.
    pub(super) fn identify<'a>(&self, group: Group<'a>) -> Group<'a> {
        let times = if self.count > 1 { format!(", seen {} times", self.count) } else { "".into() };
        let group = group.element(fact("key", format!("{}{times}", self.key)));
        group.element(fact("fingerprint", self.fingerprint.clone()))
    }
}

/// Writes the groups, then the help. Code gets no gutter, so that it can be pasted as it is.
pub(super) fn render(
    f: &mut fmt::Formatter<'_>,
    groups: &[Group<'_>],
    help: &str,
    code: &str,
) -> fmt::Result {
    let renderer = if f.alternate() { Renderer::styled() } else { Renderer::plain() };
    let help = Group::with_title(Level::HELP.secondary_title(help));
    f.write_str(&renderer.render(&[groups, &[help]].concat()))?;
    code.lines().try_for_each(|line| write!(f, "\n    {line}"))
}

pub(super) fn note<'a>(text: String) -> Group<'a> {
    Group::with_title(Level::NOTE.secondary_title(text))
}

pub(super) fn fact(name: &'static str, text: String) -> annotate_snippets::Message<'static> {
    Level::NOTE.with_name(name).message(text)
}

/// What a resource is, if it has no name to be known by.
fn unnamed<'a>(object: &Object) -> Option<annotate_snippets::Message<'a>> {
    let Description { makeup, made_by } = object.description.as_deref()?;
    let text = format!("{object} is {makeup}; from {made_by}");
    object.name.is_none().then(|| fact("unnamed", text))
}

fn why_no_line<'a>(command: &CommandRef) -> Option<annotate_snippets::Message<'a>> {
    let hint = match command.frames.is_empty() {
        true => "SYNCVAL_LINES=1 finds the lines of calls made through a library or the layer",
        false => "build with debug information to get lines: -g, or debug = \"line-tables-only\"",
    };
    // Bytes that were found changed were written by no call.
    let is_call = command.name.starts_with("vk");
    (is_call && command.place().is_none()).then(|| fact("note", hint.into()))
}

fn access<'a>(group: Group<'a>, access: &Access, kind: AnnotationKind) -> Group<'a> {
    let group = issued(group, &access.command, access.deed(), kind);
    let shader = access.shader.iter().map(|shader| fact("shader", shader.to_string()));
    stack(group.elements(shader), &access.command)
}

/// A call, and the labels, command buffer and queue that it is in.
pub(super) fn issued<'a>(
    group: Group<'a>,
    command: &CommandRef,
    label: String,
    kind: AnnotationKind,
) -> Group<'a> {
    let mut context = vec![command.name.to_owned()];
    if !command.labels.is_empty() {
        context.push(format!("label `{}`", Printable(&command.labels.join("::"))));
    }
    if let Some(buffer) = &command.command_buffer {
        context.push(buffer.to_string());
    }
    context.extend(command.queue.iter().map(ToString::to_string));
    call(group, command, label, kind).element(fact("in", context.join(", ")))
}

pub(super) fn dependency<'a>(
    group: Group<'a>,
    dependency: &Dependency,
    kind: AnnotationKind,
) -> Group<'a> {
    let (style, masks) = (dependency.style(), dependency.masks);
    let label = match dependency.form {
        DependencyForm::Semaphore(_) => format!(
            "signalled after {}, waited on at {}",
            style.stages(masks.src_stages, Half::Source).names(),
            style.stages(masks.dst_stages, Half::Destination).names()
        ),
        _ => style.sentence(masks),
    };
    stack(call(group, &dependency.command, label, kind), &dependency.command)
}

/// The call's source line with `label` under it, or as much of that as is known.
fn call<'a>(
    group: Group<'a>,
    command: &CommandRef,
    label: String,
    kind: AnnotationKind,
) -> Group<'a> {
    let Some(place) = command.place() else { return group.element(fact("what", label)) };
    let found = match command.from_stack {
        false => source::call_at(place),
        true => source::frame_at(place),
    };
    excerpt(group, place, found, label, kind)
}

/// The line at `place` with `label` under it, or without the line, the place alone.
pub(super) fn excerpt<'a>(
    group: Group<'a>,
    place: &SourceLocation,
    excerpt: Option<source::Excerpt>,
    label: String,
    kind: AnnotationKind,
) -> Group<'a> {
    let path = Printable(&place.file).to_string();
    if let Some(excerpt) = excerpt {
        let snippet = Snippet::source(excerpt.line).path(path).line_start(place.line as usize);
        let group = group.element(snippet.annotation(kind.span(excerpt.span).label(label)));
        // The renderer pads only the first group by itself.
        return if kind == AnnotationKind::Primary { group } else { group.element(Padding) };
    }
    let mut origin = Origin::path(path).line(place.line as usize);
    if place.column > 0 {
        origin = origin.char_column(place.column as usize);
    }
    group.element(origin).element(Padding).element(fact("what", label))
}

fn stack<'a>(group: Group<'a>, command: &CommandRef) -> Group<'a> {
    if command.frames.is_empty() {
        return group;
    }
    let mut lines: Vec<_> = command.frames.iter().take(MAX_FRAMES).map(|f| f.to_string()).collect();
    if command.frames.len() > MAX_FRAMES {
        lines.push(format!("and {} more", command.frames.len() - MAX_FRAMES));
    }
    group.element(fact("stack", lines.join("\n")))
}
