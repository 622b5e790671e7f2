//! The report file, which any number of devices and processes share.
//!
//! Each writer takes a lock, and writes those of its own items that have changed since its last
//! turn. A reader needs no lock.

mod layout;
mod lock;
mod parsed;
mod sarif;
mod share;
mod sheet;
mod spare;
#[cfg(test)]
mod tests;
mod writer;

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use serde_json::{Map, Value, json};

pub(super) use self::layout::Form;
use self::layout::{Header, PerList, totals_of};
use self::lock::Lock;
use self::parsed::Parsed;
use self::sarif::SarifFile;
pub(super) use self::share::Section;
use self::share::Share;
use self::sheet::Sheet;
use self::writer::Writer;
use super::json::{List, VERSION};
use super::ledger::Tally;

const DAMAGED: &str = "a process ended while it wrote this file, and earlier reports were lost";

pub(super) struct ReportFile {
    /// Absolute, since the app may change its working directory.
    path: PathBuf,
    form: Form,
    /// The file that the user named, if this one only stands behind it.
    sarif: Option<SarifFile>,
    writer: Writer,
    /// The file may hold items of this writer's.
    has_tried: bool,
    /// What it holds of them, if that is known.
    share: Option<Share>,
    found_damage: bool,
}

impl ReportFile {
    pub(super) fn new(path: &Path) -> Result<Self, String> {
        let form = form_of(path)
            .ok_or_else(|| cannot_write(path, "its name must end in .sarif, .json or .html"))?;
        // Renaming onto a symbolic link would replace the link.
        let path = (fs::canonicalize(path).or_else(|_| std::path::absolute(path)))
            .map_err(|error| cannot_write(path, error))?;
        let (writer, sarif) = (Writer::new(), SarifFile::new(&path));
        let path = sarif.as_ref().map_or(path, SarifFile::source);
        Ok(Self { path, form, sarif, writer, has_tried: false, share: None, found_damage: false })
    }

    pub(super) fn form(&self) -> Form {
        self.form
    }

    pub(super) fn write(&mut self, section: &impl Section) -> Result<(), String> {
        let was_listed = self.share.is_some();
        self.try_write(section).map_err(|error| {
            let problem =
                cannot_write(self.sarif.as_ref().map_or(&self.path, |it| &it.path), error);
            // An unfinished writer with no errors is all that the file needs to say.
            if !was_listed || section.totals().errors > 0 {
                self.disown(section.totals(), &problem);
            }
            problem
        })
    }

    fn try_write(&mut self, section: &impl Section) -> io::Result<()> {
        let share = self.share.take();
        if self.path.metadata().is_ok_and(|existing| !existing.is_file()) {
            return Err(io::Error::other("it is not a regular file"));
        }
        fs::create_dir_all(self.path.parent().unwrap_or(&self.path))?;
        let _lock = Lock::take(&self.path)?;
        self.sarif.iter().for_each(SarifFile::forget_if_deleted);
        let (sheet, mut share) = self.open(share)?;
        self.has_tried = true;
        let section = Signed { section, writer: &self.writer, found_damage: self.found_damage };
        share.update(sheet, &section)?;
        self.share = Some(share);
        self.writer.note_cleared(&self.path);
        self.sarif.as_mut().map_or(Ok(()), |sarif| sarif.update(&section))
    }

    /// The file, cleared of earlier runs, and where this writer's items are in it.
    fn open(&mut self, share: Option<Share>) -> io::Result<(Sheet, Share)> {
        let Some(mut sheet) = Sheet::open(&self.path, self.form) else { return self.rebuild() };
        let share = match share {
            Some(share) if share.is_of(&sheet) => share,
            _ if self.has_tried => Share::find(&mut sheet, &self.writer.id)?,
            _ if self.supersedes_any(&mut sheet)? => return self.rebuild(),
            _ => Share::empty(&sheet, &self.writer.id),
        };
        sheet.header.run = self.writer.run_mark();
        Ok((sheet, share))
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
        Ok(writers.iter().any(|writer| self.writer.supersedes(&writer.value())))
    }

    /// Lays the file out anew, without the items of this writer and of those that it supersedes.
    /// Anything but a report of this version counts as empty.
    fn rebuild(&mut self) -> io::Result<(Sheet, Share)> {
        let text = self.read()?;
        let run = self.writer.run_mark();
        let old = Parsed::new(self.form, &text).map(|parsed| parsed.lists).unwrap_or_else(|| {
            self.found_damage |= Sheet::was_interrupted(&self.path, self.form, &run);
            PerList::default()
        });
        let (mut kept, mut totals) = (HashSet::new(), Tally::default());
        for writer in old[List::Writers].iter().filter(|it| it.owner != self.writer.id) {
            let entry = writer.value();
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
        let header = Header { totals, edition: writer::fresh_name(), run, extents: None };
        let sheet = Sheet::new(&self.path, self.form, header, lists);
        let share = Share::empty(&sheet, &self.writer.id);
        Ok((sheet, share))
    }

    /// Sees to it that a file which could not be written does not pass for clean. What stands in
    /// for it needs no lock, no new file and next to no space.
    fn disown(&self, totals: Tally, problem: &str) {
        self.sarif.iter().for_each(SarifFile::disown);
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
        let terse = Form::Page.spell(&report);
        if fs::write(&self.path, [before, &terse, after].concat()).is_err() {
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

/// A section with its writer's entry, and with any failure of the file itself.
struct Signed<'a, S> {
    section: &'a S,
    writer: &'a Writer,
    found_damage: bool,
}

impl<S: Section> Section for Signed<'_, S> {
    fn totals(&self) -> Tally {
        self.section.totals()
    }

    fn has_details(&self) -> bool {
        self.section.has_details()
    }

    fn is_finished(&self) -> bool {
        self.section.is_finished()
    }

    fn len(&self, list: List) -> Option<usize> {
        match list {
            List::Writers => Some(1),
            List::Failures if self.found_damage => Some(1),
            _ => self.section.len(list),
        }
    }

    fn revision(&self, list: List, index: usize) -> u64 {
        self.section.revision(list, index)
    }

    fn item(&self, list: List, index: usize) -> Value {
        match list {
            List::Writers => {
                let who = self.writer.describe(self.totals(), self.is_finished());
                let parts = [self.section.item(list, index), who];
                parts.iter().filter_map(Value::as_object).flat_map(Map::clone).collect()
            }
            List::Failures if self.found_damage => json!({ "text": DAMAGED }),
            _ => self.section.item(list, index),
        }
    }
}

/// The files that a setting names: several, if it reads as a list in the manner of `PATH`.
pub(super) fn paths(setting: &Path) -> Vec<PathBuf> {
    let parts: Vec<_> = std::env::split_paths(setting).collect();
    if parts.iter().all(|part| form_of(part).is_some()) { parts } else { vec![setting.into()] }
}

/// `None` for a name that no report has. A SARIF file is made from a JSON one.
pub(super) fn form_of(path: &Path) -> Option<Form> {
    match path.extension()?.to_ascii_lowercase().to_str()? {
        "json" | "sarif" => Some(Form::Json),
        "html" | "htm" => Some(Form::Page),
        _ => None,
    }
}

fn cannot_write(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot write the report (SYNCVAL_REPORT) to {path:?}: {cause}")
}
