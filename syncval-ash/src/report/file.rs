//! The report file, which any number of devices and processes share.
//!
//! Each writer takes a lock, reads the file, swaps its own entries for new ones, and renames a
//! complete copy into place. A reader needs no lock.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use serde_json::{Map, Value, json};

use super::json::{Section, VERSION};
use super::page;
use super::writer::{Writer, is_superseded};

/// A writer that is stopped in a debugger must not hang the others for ever.
const LOCK_PATIENCE: Duration = Duration::from_secs(30);

/// The files that this process has cleared of earlier runs.
static CLEARED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

pub(super) struct ReportFile {
    /// Absolute, since the app may change its working directory.
    path: PathBuf,
    is_page: bool,
    writer: Writer,
}

impl ReportFile {
    pub(super) fn new(path: &Path) -> Result<Self, String> {
        let is_page = is_page(path)
            .ok_or_else(|| cannot_write(path, "its name must end in .json or .html"))?;
        // Renaming onto a symbolic link would replace the link.
        let path = (fs::canonicalize(path).or_else(|_| std::path::absolute(path)))
            .map_err(|error| cannot_write(path, error))?;
        Ok(Self { path, is_page, writer: Writer::new() })
    }

    pub(super) fn is_page(&self) -> bool {
        self.is_page
    }

    pub(super) fn write(&self, section: Section) -> Result<(), String> {
        self.try_write(section).map_err(|error| cannot_write(&self.path, error))
    }

    fn try_write(&self, section: Section) -> io::Result<()> {
        if self.path.metadata().is_ok_and(|existing| !existing.is_file()) {
            return Err(io::Error::other("it is not a regular file"));
        }
        let mut cleared = CLEARED.lock().unwrap_or_else(PoisonError::into_inner);
        let folder = self.path.parent().unwrap_or(&self.path);
        fs::create_dir_all(folder)?;
        let _lock = wait_for(|| try_lock(folder, &self.path))?;

        let report = self.merge(self.read()?, section, !cleared.contains(&self.path));
        let text = if self.is_page { page::wrap(&report) } else { format!("{report:#}\n") };
        let draft = folder.join(format!(".syncval-{}.tmp", self.writer.id));
        (fs::write(&draft, text).and_then(|()| fs::rename(&draft, &self.path)))
            .inspect_err(|_| drop(fs::remove_file(&draft)))?;
        cleared.insert(self.path.clone());
        Ok(())
    }

    /// What the file holds now. Anything but a report of this version counts as empty.
    fn read(&self) -> io::Result<Map<String, Value>> {
        let bytes = match fs::read(&self.path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => Vec::new(),
            other => other?,
        };
        let text = String::from_utf8_lossy(&bytes);
        let data = if self.is_page { page::data(&text).unwrap_or_default() } else { &text };
        let report: Map<_, _> = serde_json::from_str(data).unwrap_or_default();
        Ok(if report.get("version") == Some(&json!(VERSION)) { report } else { Map::new() })
    }

    fn merge(&self, mut old: Map<String, Value>, section: Section, clear: bool) -> Value {
        let mut take = |list: &str| match old.remove(list) {
            Some(Value::Array(items)) => items,
            _ => Vec::new(),
        };
        let mut writers = take("writers");
        writers
            .retain(|writer| writer["id"] != self.writer.id && !(clear && is_superseded(writer)));
        let others: BTreeSet<_> =
            writers.iter().filter_map(|writer| writer["id"].as_str()).collect();

        let mut report = json!({ "version": VERSION });
        for (list, mut own) in section.lists {
            let mut items = take(list);
            items.retain(|item| item["writer"].as_str().is_some_and(|id| others.contains(id)));
            own.iter_mut().for_each(|item| item["writer"] = json!(self.writer.id));
            items.append(&mut own);
            report[list] = items.into();
        }
        let mut this = self.writer.describe();
        section.totals.iter().for_each(|&(name, count)| this[name] = count.into());
        writers.push(this);
        for (name, _) in section.totals {
            report[name] = writers.iter().filter_map(|it| it[name].as_u64()).sum::<u64>().into();
        }
        report["writers"] = writers.into();
        report
    }
}

/// The files that a setting names: several, if it reads as a list in the manner of `PATH`.
pub(super) fn paths(setting: &Path) -> Vec<PathBuf> {
    let parts: Vec<_> = std::env::split_paths(setting).collect();
    if parts.iter().all(|part| is_page(part).is_some()) { parts } else { vec![setting.into()] }
}

/// `None` for a name that is neither a page's nor a JSON file's.
pub(super) fn is_page(path: &Path) -> Option<bool> {
    match path.extension()?.to_ascii_lowercase().to_str()? {
        "json" => Some(false),
        "html" | "htm" => Some(true),
        _ => None,
    }
}

fn cannot_write(path: &Path, cause: impl std::fmt::Display) -> String {
    format!("cannot write the report (SYNCVAL_REPORT) to {path:?}: {cause}")
}

fn wait_for(mut attempt: impl FnMut() -> io::Result<Option<File>>) -> io::Result<File> {
    let started = Instant::now();
    while started.elapsed() < LOCK_PATIENCE {
        match attempt()? {
            Some(lock) => return Ok(lock),
            None => std::thread::sleep(Duration::from_millis(2)),
        }
    }
    Err(io::Error::other("another process keeps it locked"))
}

/// Locks the folder, which leaves no lock file behind and ends with the process.
#[cfg(unix)]
fn try_lock(folder: &Path, _report: &Path) -> io::Result<Option<File>> {
    use std::os::fd::AsRawFd;
    let folder = File::open(folder)?;
    // SAFETY: `folder` keeps the descriptor open, and `flock` takes no pointers.
    let result = unsafe { libc::flock(folder.as_raw_fd(), libc::LOCK_EX | libc::LOCK_NB) };
    let busy = result != 0 && io::Error::last_os_error().kind() == io::ErrorKind::WouldBlock;
    // On a file system without locks, an unguarded report is better than none.
    Ok((!busy).then_some(folder))
}

/// Opens, shared with no one, a file that goes away when it is closed.
#[cfg(windows)]
fn try_lock(_folder: &Path, report: &Path) -> io::Result<Option<File>> {
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x0400_0000;
    const SHARING_VIOLATION: i32 = 32;
    let mut options = File::options();
    options.write(true).create(true).share_mode(0).custom_flags(DELETE_ON_CLOSE);
    match options.open(report.with_extension("lock")) {
        Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => Ok(None),
        other => other.map(Some),
    }
}
