//! The report file, which any number of devices and processes share.
//!
//! Each writer takes a lock, and writes those of its own items that have changed since its last
//! turn. A reader needs no lock.

mod layout;
mod lock;
mod parsed;
mod sheet;
#[cfg(test)]
mod tests;
mod writer;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use serde_json::{Value, json};

pub(super) use self::layout::Form;
use self::layout::{Header, PerList, totals_of};
use self::lock::Lock;
use self::parsed::{Item, Parsed};
use self::sheet::{Place, Sheet};
use self::writer::Writer;
use super::json::{List, VERSION};
use super::ledger::Tally;

/// How many bytes of items are spelled out before they are written, which bounds the memory taken.
const BATCH_BYTES: usize = 1 << 20;
/// Enough for the counts in an item to grow.
const PADDING: u64 = 40;
const DAMAGED: &str = "a process ended while it wrote this file, and earlier reports were lost";

/// One device's share of a file.
pub(super) trait Section {
    fn totals(&self) -> Tally;
    /// False if only new items are to be written, and changed ones left as they are.
    fn has_details(&self) -> bool;
    fn is_finished(&self) -> bool;
    /// `None` leaves the list as it is.
    fn len(&self, list: List) -> Option<usize>;
    /// Differs whenever the item does.
    fn revision(&self, list: List, index: usize) -> u64;
    fn item(&self, list: List, index: usize) -> Value;
}

pub(super) struct ReportFile {
    /// Absolute, since the app may change its working directory.
    path: PathBuf,
    form: Form,
    writer: Writer,
    /// The file may hold items of this writer's.
    has_tried: bool,
    /// What it holds of them, if that is known.
    saved: Option<Saved>,
    found_damage: bool,
}

#[derive(Default)]
struct Saved {
    edition: String,
    totals: Tally,
    slots: PerList<Vec<Slot>>,
}

struct Slot {
    place: Place,
    /// `None` if it is not known which item stands there.
    revision: Option<u64>,
}

struct Change {
    list: List,
    index: usize,
    revision: Option<u64>,
    text: String,
}

impl ReportFile {
    pub(super) fn new(path: &Path) -> Result<Self, String> {
        let form = form_of(path)
            .ok_or_else(|| cannot_write(path, "its name must end in .json or .html"))?;
        // Renaming onto a symbolic link would replace the link.
        let path = (fs::canonicalize(path).or_else(|_| std::path::absolute(path)))
            .map_err(|error| cannot_write(path, error))?;
        let writer = Writer::new();
        Ok(Self { path, form, writer, has_tried: false, saved: None, found_damage: false })
    }

    pub(super) fn form(&self) -> Form {
        self.form
    }

    pub(super) fn write(&mut self, section: &impl Section) -> Result<(), String> {
        let was_listed = self.saved.is_some();
        self.try_write(section).map_err(|error| {
            let problem = cannot_write(&self.path, error);
            // An unfinished writer with no errors is all that the file needs to say.
            if !was_listed || section.totals().errors > 0 {
                self.disown(section.totals(), &problem);
            }
            problem
        })
    }

    fn try_write(&mut self, section: &impl Section) -> io::Result<()> {
        let saved = self.saved.take();
        if self.path.metadata().is_ok_and(|existing| !existing.is_file()) {
            return Err(io::Error::other("it is not a regular file"));
        }
        fs::create_dir_all(self.path.parent().unwrap_or(&self.path))?;
        let _lock = Lock::take(&self.path)?;
        let (mut sheet, mut saved) = self.open(saved)?;
        self.has_tried = true;

        let mut stale = self.stale(section, &saved).into_iter().peekable();
        loop {
            let (mut changes, mut bytes) = (Vec::new(), 0);
            while let Some((list, index)) = stale.next_if(|_| bytes < BATCH_BYTES) {
                let change = self.change(section, list, index);
                bytes += change.text.len();
                changes.push(change);
            }
            self.apply(sheet, &mut saved, section, changes)?;
            if stale.peek().is_none() {
                break;
            }
            sheet = Sheet::open(&self.path, self.form).ok_or(io::ErrorKind::InvalidData)?;
        }
        self.saved = Some(saved);
        self.writer.note_cleared(&self.path);
        Ok(())
    }

    /// The file, cleared of earlier runs, and where this writer's items are in it.
    fn open(&mut self, saved: Option<Saved>) -> io::Result<(Sheet, Saved)> {
        let Some(mut sheet) = Sheet::open(&self.path, self.form) else { return self.rebuild() };
        let edition = sheet.header.edition.clone();
        let saved = match saved {
            Some(saved) if saved.edition == edition => saved,
            _ if self.has_tried => self.find_own(&mut sheet)?,
            _ if self.supersedes_any(&mut sheet)? => return self.rebuild(),
            _ => Saved { edition, ..Saved::default() },
        };
        sheet.header.run = self.writer.run_mark();
        Ok((sheet, saved))
    }

    fn supersedes_any(&self, sheet: &mut Sheet) -> io::Result<bool> {
        // An earlier process of this run has dropped the other runs, which leaves only repeats.
        let only_repeats = sheet.header.run == self.writer.run_mark();
        if only_repeats && (!self.writer.may_repeat() || self.writer.has_cleared(&self.path)) {
            return Ok(false);
        }
        let writers = sheet.read(List::Writers)?;
        if only_repeats && !self.writer.may_repeat_one_of(&writers) {
            return Ok(false);
        }
        let writers = parsed::items(List::Writers, &writers);
        Ok(writers.iter().any(|writer| self.writer.supersedes(&value_of(writer))))
    }

    /// Looks for this writer's items, after another has laid the file out anew.
    fn find_own(&self, sheet: &mut Sheet) -> io::Result<Saved> {
        let mut saved = Saved { edition: sheet.header.edition.clone(), ..Saved::default() };
        for list in self.form.lists() {
            let text = sheet.read(list)?;
            for item in
                parsed::items(list, &text).into_iter().filter(|it| it.owner == self.writer.id)
            {
                if list == List::Writers {
                    saved.totals = totals_of(&value_of(&item));
                }
                saved.slots[list].push(Slot { place: item.place, revision: None });
            }
        }
        Ok(saved)
    }

    /// Lays the file out anew, without the items of this writer and of those that it supersedes.
    /// Anything but a report of this version counts as empty.
    fn rebuild(&mut self) -> io::Result<(Sheet, Saved)> {
        let text = self.read()?;
        let run = self.writer.run_mark();
        let old = Parsed::new(self.form, &text).map(|parsed| parsed.lists).unwrap_or_else(|| {
            self.found_damage |= Sheet::was_interrupted(&self.path, self.form, &run);
            PerList::default()
        });
        let (mut kept, mut totals) = (HashSet::new(), Tally::default());
        for writer in old[List::Writers].iter().filter(|it| it.owner != self.writer.id) {
            let entry = value_of(writer);
            if self.has_tried || !self.writer.supersedes(&entry) {
                kept.insert(&writer.owner);
                totals = totals.exchange(Tally::default(), totals_of(&entry));
            }
        }
        let mut lists = PerList::<String>::default();
        for list in self.form.lists() {
            for item in old[list].iter().filter(|item| kept.contains(&item.owner)) {
                let lead = if lists[list].is_empty() { "\n    " } else { ",\n    " };
                lists[list].extend([lead, item.text]);
            }
        }
        let edition = writer::fresh_name();
        let header = Header { totals, edition: edition.clone(), run, extents: None };
        Ok((Sheet::new(self.form, header, lists), Saved { edition, ..Saved::default() }))
    }

    /// The items to write. The writer's own entry is last, since it may say that all are there.
    fn stale(&self, section: &impl Section, saved: &Saved) -> Vec<(List, usize)> {
        let mut stale = Vec::new();
        for list in self.form.lists().filter(|&list| list != List::Writers) {
            let is_stale = |&index: &usize| match saved.slots[list].get(index) {
                None | Some(Slot { revision: None, .. }) => true,
                Some(slot) => {
                    section.has_details() && slot.revision != Some(section.revision(list, index))
                }
            };
            let all = 0..self.len(section, list).unwrap_or(0);
            stale.extend(all.filter(is_stale).map(|index| (list, index)));
        }
        stale.push((List::Writers, 0));
        stale
    }

    fn len(&self, section: &impl Section, list: List) -> Option<usize> {
        match list {
            List::Writers => Some(1),
            List::Failures if self.found_damage => Some(1),
            _ => section.len(list),
        }
    }

    fn change(&self, section: &impl Section, list: List, index: usize) -> Change {
        let mut item = match list {
            List::Writers => self.writer.describe(section.totals(), section.is_finished()),
            List::Failures if self.found_damage => json!({ "text": DAMAGED }),
            _ => section.item(list, index),
        };
        item[list.owner_field()] = json!(self.writer.id);
        let revision = Some(section.revision(list, index));
        Change { list, index, revision, text: self.form.spell(&item) }
    }

    fn apply(
        &self,
        sheet: Sheet,
        saved: &mut Saved,
        section: &impl Section,
        changes: Vec<Change>,
    ) -> io::Result<()> {
        let mut extra = PerList::<u64>::default();
        for change in &changes {
            let slot = saved.slots[change.list].get(change.index);
            extra[change.list] += change.new_size(slot).map_or(0, |size| size + 1);
        }
        let totals = sheet.header.totals.exchange(saved.totals, section.totals());
        saved.totals = section.totals();
        let draft = self.path.with_file_name(format!(".syncval-{}.tmp", self.writer.id));
        let mut editor = sheet.edit((&self.path, draft), totals, &extra)?;
        for list in self.form.lists() {
            let slots = &mut saved.slots[list];
            let kept = self.len(section, list).map_or(slots.len(), |len| len.min(slots.len()));
            slots.drain(kept..).rev().try_for_each(|slot| editor.remove(list, slot.place))?;
        }
        for change in changes {
            let Change { list, index, revision, ref text } = change;
            let slots = &mut saved.slots[list];
            match (change.new_size(slots.get(index)), slots.get_mut(index)) {
                (None, slot) => slot.into_iter().try_for_each(|slot| {
                    slot.revision = revision;
                    editor.replace(list, &slot.place, text)
                })?,
                (Some(size), Some(slot)) => {
                    editor.remove(list, slot.place.clone())?;
                    *slot = Slot { place: editor.append(list, text, size)?, revision };
                }
                (Some(size), None) => {
                    slots.push(Slot { place: editor.append(list, text, size)?, revision });
                }
            }
        }
        editor.publish()
    }

    /// Sees to it that a file which could not be written does not pass for clean. What stands in
    /// for it needs no lock, no new file and next to no space.
    fn disown(&self, totals: Tally, problem: &str) {
        let text = self.path.is_file().then(|| self.read().ok()).flatten().unwrap_or_default();
        let is_clean = |it: Parsed<'_>| it.errors == 0 && it.lists[List::Failures].is_empty();
        if !Parsed::new(self.form, &text).is_some_and(is_clean) {
            return;
        }
        let mut report = json!({ "version": VERSION, "errors": totals.errors });
        report["warnings"] = totals.warnings.into();
        self.form.lists().for_each(|list| report[list.name()] = json!([]));
        report["failures"] = json!([{ "text": problem, "writer": self.writer.id }]);
        report["writers"] = json!([self.writer.describe(totals, false)]);
        let (before, after) = self.form.frame();
        if fs::write(&self.path, [before, &self.form.spell(&report), after].concat()).is_err() {
            let _ = fs::remove_file(&self.path);
        }
    }

    fn read(&self) -> io::Result<String> {
        match fs::read(&self.path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(String::new()),
            bytes => Ok(String::from_utf8(bytes?)
                .unwrap_or_else(|error| String::from_utf8_lossy(error.as_bytes()).into())),
        }
    }
}

impl Change {
    /// The size of the new place that it needs, unless it fits its `slot`.
    fn new_size(&self, slot: Option<&Slot>) -> Option<u64> {
        let length = self.text.len() as u64;
        match slot {
            None => Some(length + PADDING),
            Some(Slot { place, .. }) if length <= place.end - place.start => None,
            // What has grown will grow again, and each move leaves a hole.
            Some(_) => Some(length + length / 4 + PADDING),
        }
    }
}

fn value_of(item: &Item<'_>) -> Value {
    serde_json::from_str(item.text).unwrap_or_default()
}

/// The files that a setting names: several, if it reads as a list in the manner of `PATH`.
pub(super) fn paths(setting: &Path) -> Vec<PathBuf> {
    let parts: Vec<_> = std::env::split_paths(setting).collect();
    if parts.iter().all(|part| form_of(part).is_some()) { parts } else { vec![setting.into()] }
}

/// `None` for a name that is neither a page's nor a JSON file's.
pub(super) fn form_of(path: &Path) -> Option<Form> {
    match path.extension()?.to_ascii_lowercase().to_str()? {
        "json" => Some(Form::Json),
        "html" | "htm" => Some(Form::Page),
        _ => None,
    }
}

fn cannot_write(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot write the report (SYNCVAL_REPORT) to {path:?}: {cause}")
}
