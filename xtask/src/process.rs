//! Running other programs.

use std::io::{BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};

/// Says what it runs, runs it, and fails if it does.
pub fn run_aloud(command: &mut Command) -> Result<()> {
    eprintln!("$ {}", describe(command));
    let status = spawn(command)?.wait()?;
    ensure!(status.success(), "`{}` failed ({status})", describe(command));
    Ok(())
}

/// Runs a command for its standard output, and fails if it does.
pub fn stdout_of(command: &mut Command) -> Result<String> {
    let output = spawn(command.stdout(Stdio::piped()))?.wait_with_output()?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    // Cargo's output is JSON, and its complaints have gone to the terminal already.
    let complaint = if text.starts_with('{') { "" } else { text.trim_end() };
    ensure!(output.status.success(), "`{}` failed\n{complaint}", describe(command));
    Ok(text)
}

pub fn spawn(command: &mut Command) -> Result<Child> {
    command.spawn().with_context(|| format!("cannot start {}", command.get_program().display()))
}

/// Passes a child's output on line by line, and keeps a copy.
pub fn tee(from: Option<impl Read>, mut to: impl Write) -> Result<String> {
    let mut copy = String::new();
    for line in BufReader::new(from.context("the output is not piped")?).split(b'\n') {
        let line = String::from_utf8_lossy(&line?).into_owned() + "\n";
        to.write_all(line.as_bytes())?;
        copy += &line;
    }
    Ok(copy)
}

fn describe(command: &Command) -> String {
    let program = Path::new(command.get_program()).file_name().into_iter();
    let words: Vec<_> =
        program.chain(command.get_args()).map(|word| word.to_string_lossy()).collect();
    words.join(" ")
}
