//! `syncval report` and `baseline`: a JSON report in, another form out.

use std::fmt::Display;
use std::fs;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use clap::{Args, ValueEnum};
use syncval_report::{Annotations, Baseline, Report, Repository, Sarif, Text};

/// Room for some 80,000 hazards.
const MAX_MIB: u64 = 512;

#[derive(Args)]
pub struct File {
    /// A report that `--report` or SYNCVAL_REPORT named
    #[arg(value_name = "FILE.json")]
    path: PathBuf,
}

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    file: File,
    /// The form to print it in
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The folder that source paths are made relative to [default: the top of this Git checkout]
    #[arg(long, value_name = "FOLDER")]
    root: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Each hazard in full, and a summary
    Text,
    /// SARIF 2.1.0
    Sarif,
    /// Annotations for GitHub Actions
    Github,
}

pub fn print(options: &Options) -> Result<i32> {
    let report = options.file.read()?;
    let repository = options.root.as_deref().map_or_else(Repository::here, Repository::at);
    match options.format {
        Format::Text => show(format_args!("{}\n", Text(&report))),
        Format::Sarif => show(format_args!("{}\n", Sarif(&report, &repository))),
        Format::Github => show(Annotations(&report, &repository)),
    }?;
    Ok(report.verdict().exit_code().into())
}

pub fn baseline(file: &File) -> Result<()> {
    let report = file.read()?;
    let baseline = Baseline(&report);
    baseline.caveats().iter().for_each(|caveat| tell(format_args!("syncval: note: {caveat}")));
    show(baseline)
}

/// Writes to standard output. A reader that has seen enough, as `head` does, is no fault.
pub fn show(text: impl Display) -> Result<()> {
    let mut stdout = BufWriter::new(io::stdout().lock());
    match write!(stdout, "{text}").and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

/// Writes a line to standard error. If that is closed, the exit status must still be the verdict.
pub fn tell(line: impl Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

/// The report of a run of our own, of any size. It is empty until the layer sees a device.
pub fn of_run(path: &Path) -> Result<Report> {
    match fs::read(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Report::default()),
        bytes => Ok(Report::parse(&String::from_utf8_lossy(&bytes?))?),
    }
}

impl File {
    fn read(&self) -> Result<Report> {
        let report = read_bounded(&self.path).and_then(|bytes| Ok(Report::parse(&decode(bytes)?)?));
        report.with_context(|| format!("cannot read {}", self.path.display()))
    }
}

fn read_bounded(path: &Path) -> Result<Vec<u8>> {
    let (file, mut bytes) = (fs::File::open(path)?, Vec::new());
    let fits = |length: u64| length <= MAX_MIB << 20;
    // A pipe has no length to ask for.
    let length = match file.metadata()?.len() {
        length if fits(length) => file.take((MAX_MIB << 20) + 1).read_to_end(&mut bytes)? as u64,
        length => length,
    };
    ensure!(fits(length), "it is larger than {MAX_MIB} MiB");
    Ok(bytes)
}

/// A report is UTF-8, until PowerShell or an editor has passed it on.
fn decode(bytes: Vec<u8>) -> Result<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&Vec::from_iter(bytes.as_chunks().0.iter().copied().map(unit)))
    };
    let mut text = match bytes[..] {
        [0xff, 0xfe, ..] | [b'{', 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, b'{', ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes).map_err(|error| match error.utf8_error().error_len() {
            None => anyhow!("it is cut off"),
            Some(_) => anyhow!("it is not a JSON report of syncval: it is not UTF-8 text"),
        })?,
    };
    if text.starts_with('\u{feff}') {
        text.remove(0);
    }
    Ok(text)
}
