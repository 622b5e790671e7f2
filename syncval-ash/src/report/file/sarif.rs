//! A SARIF file. It cannot be changed item by item, so its writers share a hidden JSON report beside
//! it, and each writes the whole of it anew from that.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::{fs, io};

use syncval_report::{Report, Repository, Sarif};

use super::Section;

pub(super) struct SarifFile {
    pub path: PathBuf,
    /// Found at the start, since the app may change its working directory.
    repository: Repository,
    /// Whether it has an error of this writer's. `None` until this writer has written it.
    has_error: Option<bool>,
}

impl SarifFile {
    /// `None` unless the name is that of one.
    pub(super) fn new(path: &Path) -> Option<Self> {
        let is_sarif = path.extension()?.eq_ignore_ascii_case("sarif");
        is_sarif.then(|| Self {
            path: path.into(),
            repository: Repository::here(),
            has_error: None,
        })
    }

    /// The JSON report behind it.
    pub(super) fn source(&self) -> PathBuf {
        self.hidden("parts")
    }

    /// Deleting the file must start afresh, as it does with the other forms. The caller holds the
    /// lock, here and below.
    pub(super) fn forget_if_deleted(&self) {
        if self.has_error.is_none() && !self.path.exists() {
            let _ = fs::remove_file(self.source());
        }
    }

    /// It costs as much as all the findings do, so it waits as details do, but never for the first
    /// error.
    pub(super) fn update(&mut self, section: &impl Section) -> io::Result<()> {
        let has_error = Some(section.totals().errors > 0);
        if !section.has_details() && has_error == self.has_error {
            return Ok(());
        }
        let report =
            Report::parse(&fs::read_to_string(self.source())?).map_err(io::Error::other)?;
        let draft = self.hidden("tmp");
        fs::write(&draft, format!("{}\n", Sarif(&report, &self.repository)))
            .and_then(|()| fs::rename(&draft, &self.path))
            .inspect_err(|_| _ = fs::remove_file(&draft))?;
        self.has_error = has_error;
        Ok(())
    }

    /// One that cannot be brought up to date must not pass for clean.
    pub(super) fn disown(&self) {
        if self.has_error != Some(true) && self.path.is_file() {
            let _ = fs::remove_file(&self.path);
        }
    }

    fn hidden(&self, extension: &str) -> PathBuf {
        let name = self.path.file_name().unwrap_or_default();
        let parts = [OsStr::new("."), name, OsStr::new("."), OsStr::new(extension)];
        self.path.with_file_name(OsString::from_iter(parts))
    }
}
