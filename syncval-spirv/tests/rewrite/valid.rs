//! Rewritten modules pass `spirv-val`.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use syncval_spirv::edit::entry_points;
use syncval_spirv::exact::instrument;

use crate::{modules_in, options, read, repository};

/// Validates for the oldest Vulkan that takes the module's version, and gives the complaint.
pub fn validate(words: &[u32]) -> Result<(), String> {
    let environment = match words[1] >> 8 & 0xff {
        0..=3 => "vulkan1.1",
        4 => "vulkan1.1spv1.4",
        5 => "vulkan1.2",
        _ => "vulkan1.3",
    };
    let mut validator = Command::new("spirv-val")
        .args(["--scalar-block-layout", "--target-env", environment, "-"])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("spirv-val runs; `cargo xtask test` installs it");
    let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
    validator.stdin.take().unwrap().write_all(&bytes).unwrap();
    let output = validator.wait_with_output().unwrap();
    if output.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8_lossy(&output.stderr).into())
    }
}

/// `SYNCVAL_SPIRV_FOLDER` names another folder than the repository. A module that is invalid as it
/// stands is counted apart.
#[test]
fn every_module_in_a_folder_is_valid_once_rewritten() {
    let folder =
        std::env::var_os("SYNCVAL_SPIRV_FOLDER").map_or(repository().into(), PathBuf::from);
    let (mut valid, mut unchanged, mut invalid_before, mut failures) = (0, 0, 0, Vec::new());
    for path in modules_in(&folder) {
        let words = read(&path);
        for (name, stage) in entry_points(&words).unwrap() {
            let outcome = match instrument(&words, &name, stage, &options()) {
                Ok(shader) if shader.sites.is_empty() => Ok(&mut unchanged),
                Ok(shader) => validate(&shader.words).map(|()| &mut valid),
                Err(reason) => Err(reason.to_string()),
            };
            match outcome {
                Ok(count) => *count += 1,
                Err(_) if validate(&words).is_err() => invalid_before += 1,
                Err(complaint) => failures.push(format!("{} {name}: {complaint}", path.display())),
            }
        }
    }
    println!("valid {valid}, nothing to log {unchanged}, invalid before {invalid_before}");
    assert!(failures.is_empty(), "{} failed:\n{}", failures.len(), failures.join("\n"));
    assert!(valid > invalid_before);
}
