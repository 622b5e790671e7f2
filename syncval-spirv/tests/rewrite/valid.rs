//! Rewritten modules pass `spirv-val`.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use ash::vk::ShaderStageFlags;
use syncval_spirv::edit::{Reason, entry_points};
use syncval_spirv::exact::{Options, instrument};

use crate::{modules_in, read, repository};

/// Validates for the oldest Vulkan that takes the module's version, and gives the complaint.
pub fn validate(words: &[u32]) -> Result<(), String> {
    validate_with(words, true)
}

fn validate_with(words: &[u32], scalar_layout: bool) -> Result<(), String> {
    let environment = match words[1] >> 8 & 0xff {
        0 => "vulkan1.0",
        1..=3 => "vulkan1.1",
        4 => "vulkan1.1spv1.4",
        5 => "vulkan1.2",
        _ => "vulkan1.3",
    };
    let mut validator = Command::new("spirv-val")
        .args(scalar_layout.then_some("--scalar-block-layout"))
        .args(["--target-env", environment, "-"])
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

/// Whether the entry point has anything to log, or what is wrong with its rewriting.
fn rewrite(words: &[u32], name: &str, stage: ShaderStageFlags) -> Result<bool, String> {
    let at = |offset| instrument(words, name, stage, &Options::new(offset).int64(true));
    let is_free = |outcome: &_| !matches!(outcome, Err(Reason::PushConstantsTaken(_)));
    let shader = [120, 248].into_iter().map(at).find(is_free).unwrap_or_else(|| at(256));
    let shader = shader.map_err(|reason| reason.to_string())?;
    if shader.sites.is_empty() {
        return Ok(false);
    }
    // The scalar layout is allowed only to a module that needed it before.
    let valid = validate_with(&shader.words, false).or_else(|complaint| {
        match validate_with(words, false) {
            Ok(()) => Err(complaint),
            Err(_) => validate(&shader.words),
        }
    });
    valid.map(|()| true)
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
            match rewrite(&words, &name, stage) {
                Ok(true) => valid += 1,
                Ok(false) => unchanged += 1,
                Err(_) if validate(&words).is_err() => invalid_before += 1,
                Err(complaint) => failures.push(format!("{} {name}: {complaint}", path.display())),
            }
        }
    }
    println!("valid {valid}, nothing to log {unchanged}, invalid before {invalid_before}");
    assert!(failures.is_empty(), "{} failed:\n{}", failures.len(), failures.join("\n"));
    assert!(valid > invalid_before);
}
