//! A hidden twin of a large report, which stands in for it while it is changed.
//!
//! A process that dies in the middle of a long write leaves half of it, so the file that bears the
//! report's name is never written to. Each of the two gets every change while the other is on show.

use std::fs::{self, File};
use std::io::{self, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

/// A file beside the report, which is removed unless it has been renamed.
pub(super) struct Draft {
    pub path: PathBuf,
}

impl Draft {
    pub(super) fn beside(report: &Path, writer: &str, ending: &str) -> Self {
        Self { path: report.with_file_name(format!(".syncval-{writer}.{ending}")) }
    }

    fn open(&self) -> io::Result<File> {
        File::options().read(true).write(true).open(&self.path)
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

/// The twin while it is on show, and the writes that it has missed.
pub(super) struct Spare {
    report: PathBuf,
    next_name: Draft,
    missed: Vec<(u64, String)>,
}

impl Spare {
    /// Puts the twin on show, after making one unless `is_twin` accepts the last. Also gives the
    /// report, under another name. It fails on a file system without hard links.
    pub(super) fn stand_in(
        report: &Path,
        writer: &str,
        is_twin: impl FnOnce(&Path) -> bool,
    ) -> io::Result<(Self, Draft)> {
        let [original, twin] = ["tmp", "twin"].map(|it| Draft::beside(report, writer, it));
        fs::hard_link(report, &original.path)?;
        if fs::rename(resting_place(report), &twin.path).is_err() || !is_twin(&twin.path) {
            fs::copy(report, &twin.path)?;
        }
        fs::rename(&twin.path, report)?;
        Ok((Self { report: report.into(), next_name: twin, missed: Vec::new() }, original))
    }

    pub(super) fn miss(&mut self, at: u64, text: &str) {
        self.missed.push((at, text.into()));
    }

    /// Puts the `changed` report back on show. The twin is kept only if it catches up.
    pub(super) fn give_way(self, changed: &Draft) -> io::Result<()> {
        let is_kept = fs::hard_link(&self.report, &self.next_name.path).is_ok();
        fs::rename(&changed.path, &self.report)?;
        if is_kept && self.catch_up().is_ok() {
            let _ = fs::rename(&self.next_name.path, resting_place(&self.report));
        }
        Ok(())
    }

    fn catch_up(&self) -> io::Result<()> {
        let mut file = self.next_name.open()?;
        self.missed.iter().try_for_each(|(at, text)| write_at(&mut file, *at, text))
    }

    /// Comes before any change to the report that the twin will not get.
    pub(super) fn discard(report: &Path) {
        let _ = fs::remove_file(resting_place(report));
    }
}

fn resting_place(report: &Path) -> PathBuf {
    report.with_file_name(format!(".{}.spare", report.file_name().unwrap_or_default().display()))
}

pub(super) fn write_at(file: &mut File, at: u64, text: &str) -> io::Result<()> {
    file.seek(SeekFrom::Start(at))?;
    file.write_all(text.as_bytes())
}
