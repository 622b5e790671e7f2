//! The rules of a suppression file, and which hazards they silence.

mod decode;
mod parse;

use std::collections::HashMap;
use std::fmt;
use std::path::Path;

use syncval_core::hazard::{Access, Hazard, Printable};

/// A file's rules, in its order.
#[derive(Default)]
pub(super) struct Rules {
    all: Vec<Rule>,
    /// A baseline holds thousands of rules that each spell out one value, and are looked up by it.
    by_value: HashMap<(Field, String), Vec<usize>>,
    /// Those that have to be tried on every hazard.
    others: Vec<usize>,
}

/// Silences the hazards that meet all its conditions.
pub(super) struct Rule {
    /// `file:line`.
    pub place: String,
    pub reason: String,
    conditions: Vec<(Field, String)>,
    /// For a rule that names a fingerprint, that of the hazard which it stands for in this run.
    claimed_by: Option<String>,
    /// How many occurrences it has silenced.
    pub silenced: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Field {
    Key,
    Fingerprint,
    Id,
    Resource,
    Label,
    File,
    Shader,
}

impl Rules {
    /// All of a file's rules, or a message with the place and cause of its first fault.
    pub(super) fn load(path: &Path) -> Result<Self, String> {
        let name = path.display().to_string();
        decode::read(path).and_then(|text| parse::rules(&name, &text)).map(Self::new).map_err(
            |Fault { position, cause }| {
                let at =
                    position.map_or(String::new(), |(line, column)| format!(":{line}:{column}"));
                let message = format!("suppression file {name}{at}: {cause}; nothing is silenced");
                Printable(&message).to_string()
            },
        )
    }

    fn new(all: Vec<Rule>) -> Self {
        let (mut by_value, mut others) = (HashMap::<_, Vec<_>>::new(), Vec::new());
        for (index, rule) in all.iter().enumerate() {
            match rule.exact_value() {
                Some(value) => by_value.entry(value).or_default().push(index),
                None => others.push(index),
            }
        }
        Self { all, by_value, others }
    }

    /// The index of the first rule that silences `hazard`.
    ///
    /// A fingerprint that was made without the source may fit several that were made with it, so the
    /// first of those takes the rule for itself.
    pub(super) fn claim(&mut self, hazard: &Hazard) -> Option<usize> {
        let index = self.find(hazard)?;
        let rule = &mut self.all[index];
        if rule.conditions.iter().any(|(field, _)| *field == Field::Fingerprint) {
            rule.claimed_by.get_or_insert_with(|| hazard.fingerprint().into());
        }
        Some(index)
    }

    fn find(&self, hazard: &Hazard) -> Option<usize> {
        let first_of =
            |rules: &Vec<usize>| rules.iter().copied().find(|&it| self.all[it].fits(hazard));
        let names = resource_names(hazard).map(|name| (Field::Resource, name.to_owned()));
        let values = names.chain([
            (Field::Key, hazard.key().to_owned()),
            (Field::Fingerprint, parts(hazard.fingerprint()).0.to_owned()),
        ]);
        let candidates = values.filter_map(|value| self.by_value.get(&value));
        candidates.chain([&self.others]).filter_map(first_of).min()
    }

    pub(super) fn count(&mut self, rule: usize) {
        self.all[rule].silenced += 1;
    }

    pub(super) fn all(&self) -> &[Rule] {
        &self.all
    }
}

impl Rule {
    fn fits(&self, hazard: &Hazard) -> bool {
        self.claimed_by.as_ref().is_none_or(|owner| owner == hazard.fingerprint())
            && self.conditions.iter().all(|(field, pattern)| field.matches(pattern, hazard))
    }

    /// A value that every hazard which it silences has.
    fn exact_value(&self) -> Option<(Field, String)> {
        self.conditions.iter().find_map(|(field, pattern)| match field {
            Field::Key => Some((*field, pattern.to_ascii_lowercase())),
            Field::Fingerprint => Some((*field, parts(pattern).0.to_ascii_lowercase())),
            Field::Resource if !pattern.contains('*') => Some((*field, pattern.clone())),
            Field::Resource | Field::Id | Field::Label | Field::File | Field::Shader => None,
        })
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let conditions: Vec<_> = self
            .conditions
            .iter()
            .map(|(field, value)| format!("{} = {value:?}", field.name()))
            .collect();
        write!(
            f,
            "{} ({}): {}",
            Printable(&self.place),
            conditions.join(", "),
            Printable(&self.reason)
        )
    }
}

impl Field {
    const ALL: [Self; 7] = [
        Self::Key,
        Self::Fingerprint,
        Self::Id,
        Self::Resource,
        Self::Label,
        Self::File,
        Self::Shader,
    ];

    fn name(self) -> &'static str {
        match self {
            Self::Key => "key",
            Self::Fingerprint => "fingerprint",
            Self::Id => "id",
            Self::Resource => "resource",
            Self::Label => "label",
            Self::File => "file",
            Self::Shader => "shader",
        }
    }

    fn matches(self, pattern: &str, hazard: &Hazard) -> bool {
        let mut accesses = hazard.accesses();
        match self {
            Self::Key => pattern.eq_ignore_ascii_case(hazard.key()),
            Self::Fingerprint => {
                let (wanted, found) = (parts(pattern), parts(hazard.fingerprint()));
                wanted.0.eq_ignore_ascii_case(found.0)
                    && wanted.1.zip(found.1).is_none_or(|(a, b)| a.eq_ignore_ascii_case(b))
            }
            Self::Id => glob(&plain_id(pattern), &plain_id(hazard.id())),
            Self::Resource => resource_names(hazard).any(|name| glob(pattern, name)),
            Self::Label => accesses.any(|access| {
                let labels: Vec<_> =
                    access.command.labels.iter().map(|label| label.trim()).collect();
                any_run(pattern, &labels, "::")
            }),
            Self::Shader => accesses.filter_map(|it| it.shader.as_deref()).any(|shader| {
                let objects = [&shader.pipeline].into_iter().chain(&shader.module);
                let names = objects.filter_map(|object| object.name.as_deref());
                let path = components(pattern).join("/");
                names.chain([&*shader.entry_point]).any(|name| glob(pattern, name.trim()))
                    || shader.location.iter().any(|it| any_run(&path, &components(&it.file), "/"))
            }),
            Self::File => {
                let pattern = components(pattern).join("/");
                accesses.flat_map(files).any(|file| any_run(&pattern, &components(file), "/"))
            }
        }
    }
}

/// What a fingerprint has from the program, and from its source if that was at hand.
fn parts(fingerprint: &str) -> (&str, Option<&str>) {
    fingerprint.split_once('-').map_or((fingerprint, None), |(head, tail)| (head, Some(tail)))
}

fn resource_names(hazard: &Hazard) -> impl Iterator<Item = &str> {
    let resources = hazard.accesses().map(|access| &access.resource).chain([hazard.resource()]);
    resources.filter_map(|resource| Some(resource.name.as_deref()?.trim()))
}

/// The file of the call itself, or else those of its stack.
fn files(access: &Access) -> impl Iterator<Item = &str> {
    let command = &access.command;
    let frames = command.frames.iter().filter(|_| command.from_stack);
    let places = command.location.iter().chain(frames.filter_map(|frame| frame.location.as_ref()));
    places.map(|place| place.file.as_str())
}

/// Older tools spell ids with underscores.
fn plain_id(id: &str) -> String {
    id.to_ascii_uppercase().replace('_', "-")
}

fn components(path: &str) -> Vec<&str> {
    path.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect()
}

/// Whether `pattern` matches some of `parts` that follow one another.
fn any_run(pattern: &str, parts: &[&str], separator: &str) -> bool {
    let mut runs = (1..=parts.len()).flat_map(|length| parts.windows(length));
    runs.any(|run| glob(pattern, &run.join(separator)))
}

/// Whether `pattern`, in which `*` stands for any text, matches all of `text`.
fn glob(pattern: &str, text: &str) -> bool {
    let Some((head, tail)) = pattern.rsplit_once('*') else { return pattern == text };
    let mut pieces = head.split('*');
    let start = text.strip_suffix(tail).and_then(|text| text.strip_prefix(pieces.next()?));
    start
        .and_then(|start| pieces.try_fold(start, |rest, piece| Some(rest.split_once(piece)?.1)))
        .is_some()
}

/// What is wrong with a file.
struct Fault {
    /// Line and column, from 1.
    position: Option<(usize, usize)>,
    cause: String,
}

impl Fault {
    /// A fault just after `before`, which is the file's text up to it.
    fn after(before: &str, cause: impl Into<String>) -> Self {
        let column = before.chars().rev().take_while(|&c| c != '\n').count() + 1;
        Self { position: Some((line_after(before), column)), cause: cause.into() }
    }

    fn whole_file(cause: impl Into<String>) -> Self {
        Self { position: None, cause: cause.into() }
    }
}

fn line_after(before: &str) -> usize {
    before.matches('\n').count() + 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_star_stands_for_any_text() {
        for (pattern, text) in [("a*", "a"), ("*b", "ab"), ("a*c*e", "abcde"), ("*", "")] {
            assert!(glob(pattern, text), "{pattern} on {text}");
        }
        for (pattern, text) in [("a", "ab"), ("ab*ba", "aba"), ("a*x*e", "abcde"), ("b*", "ab")] {
            assert!(!glob(pattern, text), "{pattern} on {text}");
        }
    }

    #[test]
    fn a_path_matches_by_whole_components() {
        let path = components(r"C:\game\src\ui/draw.rs");
        assert!(any_run("ui/draw.rs", &path, "/"));
        assert!(any_run("src/ui", &path, "/"));
        assert!(!any_run("raw.rs", &path, "/"));
    }
}
