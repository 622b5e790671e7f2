//! The rewriter's output is valid, and no input makes it panic. What rewritten shaders log is
//! tested on lavapipe, in `tests/tests/logged`.

mod exercise;
mod races;
mod refusals;
mod valid;

use std::fs;
use std::path::{Path, PathBuf};

use syncval_spirv::exact::Options;

/// The last eight of the 256 bytes that most devices have.
fn options() -> Options {
    Options::new(248).int64(true)
}

fn read(path: &Path) -> Vec<u32> {
    let bytes = fs::read(path).unwrap();
    bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect()
}

/// Every `.spv` file under a folder, but for those that builds leave.
fn modules_in(folder: &Path) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !["target", ".git", "corpus"].iter().any(|name| path.ends_with(name)) {
            found.extend(modules_in(&path));
        } else if path.extension().is_some_and(|extension| extension == "spv") {
            found.push(path);
        }
    }
    found.sort();
    found
}

fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}
