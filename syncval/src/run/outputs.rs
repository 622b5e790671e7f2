//! The report files that the user asked for. None may be left over from an earlier run, or be found
//! unwritable only after a long one.

use std::path::{self, Path, PathBuf};
use std::{fs, io};

use anyhow::{Context, Result, bail, ensure};
use syncval_report::{Report, Repository, Sarif};

use crate::layer;

/// The JSON report of a run with no device.
const NO_DEVICE: &str = r#"{
  "version": 1,
  "errors": 0,
  "warnings": 0,
  "failures": [],
  "problems": [],
  "unchecked": [],
  "hazards": [],
  "silenced": [],
  "advice": [],
  "writers": []
}
"#;

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Json,
    Page,
    Sarif,
}

#[derive(Default)]
pub struct Outputs {
    for_layer: Vec<PathBuf>,
    /// Written from the whole run's report, which has all that a crash left.
    sarif: Vec<PathBuf>,
}

impl Outputs {
    pub fn prepare(names: impl Iterator<Item = PathBuf>) -> Result<Self> {
        let mut outputs = Self::default();
        for name in names {
            outputs.add(&name).with_context(|| cannot_write(&name))?;
        }
        Ok(outputs)
    }

    pub fn for_layer(&self) -> &[PathBuf] {
        &self.for_layer
    }

    /// Writes what the layer has not.
    pub fn finish(&self, report: &Report) -> Result<()> {
        for path in &self.sarif {
            let sarif = format!("{}\n", Sarif(report, &Repository::here()));
            fs::write(path, sarif).with_context(|| cannot_write(path))?;
        }
        if report.writers.is_empty() && !layer::run_is_named() {
            for path in &self.for_layer {
                let cleared = match form_of(path)? {
                    Form::Json => fs::write(path, NO_DEVICE),
                    Form::Page | Form::Sarif => remove(path),
                };
                cleared.with_context(|| cannot_write(path))?;
            }
        }
        Ok(())
    }

    fn add(&mut self, name: &Path) -> Result<()> {
        // The program, or a child of it, may start in another folder.
        let (form, path) = (form_of(name)?, path::absolute(name)?);
        ensure!(!path.exists() || path.is_file(), "it is not a regular file");
        let folder = path.parent().unwrap_or(&path);
        fs::create_dir_all(folder)?;
        tempfile::tempfile_in(folder)?;
        // Only the layer can add to what earlier commands of a named run have written.
        let is_ours = form == Form::Sarif && !layer::run_is_named();
        let list = if is_ours { &mut self.sarif } else { &mut self.for_layer };
        if !list.contains(&path) {
            list.push(path);
        }
        Ok(())
    }
}

fn form_of(path: &Path) -> Result<Form> {
    Ok(match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
        Some("json") => Form::Json,
        Some("html" | "htm") => Form::Page,
        Some("sarif") => Form::Sarif,
        _ => bail!("its name must end in .json, .sarif or .html"),
    })
}

fn remove(path: &Path) -> io::Result<()> {
    if path.exists() { fs::remove_file(path) } else { Ok(()) }
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write the report {}", path.display())
}
