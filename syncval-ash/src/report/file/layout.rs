//! Where things stand in a report file, so that a writer can reach its items without reading others.
//!
//! The file is plain JSON. It opens with a header of fixed size, which holds the totals and says how
//! many bytes each list has and uses. The rest of a list's bytes are spaces, for items to come.

use std::ops::{Index, IndexMut};

use serde_json::{Value, json};

use crate::report::json::{List, VERSION};
use crate::report::ledger::Tally;
use crate::report::page;

pub(super) const HEADER_BYTES: usize = 512;

/// A JSON file, or a page with the same JSON inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::report) enum Form {
    Json,
    Page,
}

impl Form {
    pub(super) fn lists(self) -> impl Iterator<Item = List> {
        List::ALL.into_iter().filter(move |&list| self == Self::Page || list != List::Timelines)
    }

    /// What stands before and after the JSON.
    pub(super) fn frame(self) -> (&'static str, &'static str) {
        match self {
            Self::Json => ("", "\n"),
            Self::Page => page::frame(),
        }
    }

    /// The JSON in a file's text.
    pub(super) fn data(self, text: &str) -> &str {
        match self {
            Self::Json => text,
            Self::Page => page::data(text).unwrap_or_default(),
        }
    }

    pub(super) fn spell(self, item: &Value) -> String {
        match self {
            Self::Json => format!("\n{item:#}").replace('\n', "\n    "),
            Self::Page => page::spell(item),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct PerList<T>([T; List::ALL.len()]);

impl<T> Index<List> for PerList<T> {
    type Output = T;

    fn index(&self, list: List) -> &T {
        &self.0[list as usize]
    }
}

impl<T> IndexMut<List> for PerList<T> {
    fn index_mut(&mut self, list: List) -> &mut T {
        &mut self.0[list as usize]
    }
}

/// The bytes between a list's brackets.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    pub used: u64,
    pub room: u64,
}

#[derive(Clone, Debug)]
pub(super) struct Header {
    pub totals: Tally,
    /// Items keep their places within their lists for as long as this stays the same.
    pub edition: String,
    /// Stands for the run that last cleared the file of earlier ones.
    pub run: String,
    /// `None` while the file is being changed in place, and so after a crash at that moment.
    pub extents: Option<PerList<Extent>>,
}

impl Header {
    pub(super) fn encode(&self) -> String {
        let Self { totals: Tally { errors, warnings }, edition, run, extents } = self;
        let lists = extents.as_ref().map(|all| all.0.map(|Extent { used, room }| [used, room]));
        let layout = json!({ "edition": edition, "run": run, "lists": lists });
        let text = format!(
            "{{\n  \"version\": {VERSION},\n  \"errors\": {errors},\n  \"warnings\": {warnings},\n  \
             \"layout\": {layout},"
        );
        format!("{text:HEADER_BYTES$}")
    }

    /// `None` if another program, or another version of this one, has written the file.
    pub(super) fn decode(bytes: &[u8]) -> Option<Self> {
        let fields = bytes.trim_ascii_end().strip_suffix(b",")?;
        let header: Value = serde_json::from_slice(&[fields, b"}"].concat()).ok()?;
        let layout = &header["layout"];
        let lists =
            serde_json::from_value::<Option<[[u64; 2]; List::ALL.len()]>>(layout["lists"].clone())
                .ok()?;
        let is_sane = |&[used, room]: &[u64; 2]| used <= room && room < 1 << 48;
        (header["version"] == VERSION && lists.iter().flatten().all(is_sane)).then_some(Self {
            totals: totals_of(&header),
            edition: layout["edition"].as_str()?.into(),
            run: layout["run"].as_str()?.into(),
            extents: lists.map(|all| PerList(all.map(|[used, room]| Extent { used, room }))),
        })
    }
}

/// The counts in a header, or in a writer's entry.
pub(super) fn totals_of(value: &Value) -> Tally {
    let [errors, warnings] = ["errors", "warnings"].map(|name| value[name].as_u64().unwrap_or(0));
    Tally { errors, warnings }
}

/// What stands before a list's bytes.
pub(super) fn opening(list: List) -> String {
    // The header has the first comma.
    let comma = if list == List::ALL[0] { "" } else { "," };
    format!("{comma}\n  \"{}\": [", list.name())
}

/// What stands after a list's bytes, and after the last list.
pub(super) const CLOSINGS: (&str, &str) = ("\n  ]", "\n}");

/// Where each list's bytes start, and the length of the whole file.
pub(super) fn offsets(form: Form, extents: &PerList<Extent>) -> (PerList<u64>, u64) {
    let (before, after) = form.frame();
    let (mut starts, mut at) = (PerList::default(), (before.len() + HEADER_BYTES) as u64);
    for list in form.lists() {
        starts[list] = at + opening(list).len() as u64;
        at = starts[list] + extents[list].room + CLOSINGS.0.len() as u64;
    }
    (starts, at + (CLOSINGS.1.len() + after.len()) as u64)
}
