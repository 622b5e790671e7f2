//! `cargo xtask dist`: an archive for people with no Rust.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::command;
use crate::process::run_aloud;
use crate::workspace::{root, target_folder};

const FILES: [&str; 5] =
    ["include/syncval.h", "docs/command.md", "README.md", "LICENSE-APACHE", "LICENSE-MIT"];

pub fn dist() -> Result<()> {
    println!("{}", archive()?.display());
    Ok(())
}

/// The name of the archive, less its extension, and of the one folder in it.
pub fn name() -> String {
    format!("syncval-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"))
}

/// Makes it in `target/dist`, and gives its path.
pub fn archive() -> Result<PathBuf> {
    let scratch = tempfile::tempdir()?;
    let top = scratch.path().join(name());
    let program = command::build(&top.join("layer"))?;
    let program = (top.join(program.file_name().unwrap_or_default()), program);
    for (to, from) in FILES.map(|file| (top.join(file), root().join(file))).iter().chain([&program])
    {
        fs::create_dir_all(to.parent().unwrap_or(&top))?;
        fs::copy(from, to).with_context(|| format!("cannot copy {}", from.display()))?;
    }

    let folder = target_folder()?.join("dist");
    fs::create_dir_all(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
    let archive = folder.join(format!("{}.tar.gz", name()));
    run_aloud(Command::new("tar").arg("-czf").arg(&archive).arg(name()).current_dir(&scratch))?;
    Ok(archive)
}
