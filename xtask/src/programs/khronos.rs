//! Runs a program under the Khronos layer's sync validation, and reads its log.

use std::collections::BTreeSet;

use anyhow::{Context, Result};

use super::rig::{Output, Run};
use crate::workspace::{read, write};

/// Each version ignores the keys of the others. Those that need `enables` to look across command
/// buffers always look at shader accesses.
const SETTINGS: [&str; 7] = [
    "enables = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT,\
     VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT",
    "validate_sync = true",
    "syncval_shader_accesses_heuristic = true",
    "enable_message_limit = false",
    "duplicate_message_limit = 0",
    "report_flags = error,warn",
    "debug_action = VK_DBG_LAYER_ACTION_LOG_MSG",
];

/// Gives the program's output, and the distinct hazards.
pub fn hazards(run: Run) -> Result<(Output, BTreeSet<String>)> {
    logged(run).map(|(output, log)| (output, parse(&log)))
}

/// The distinct hazards, and the ids of the rules of valid usage that are broken.
pub fn faults(run: Run) -> Result<BTreeSet<String>> {
    let (_, log) = logged(run)?;
    let ids = log.split_whitespace().filter(|word| word.starts_with("VUID-"));
    Ok(ids.map(String::from).chain(parse(&log)).collect())
}

fn logged(mut run: Run) -> Result<(Output, String)> {
    let (settings, log) = (run.fresh_file("txt")?, run.fresh_file("log")?);
    let log_setting = format!("log_filename = {}", log.display());
    let lines = SETTINGS.into_iter().chain([log_setting.as_str()]);
    write(&settings, String::from_iter(lines.map(|line| format!("khronos_validation.{line}\n"))))?;
    run.add_layer("VK_LAYER_KHRONOS_validation", None);
    run.command.env("VK_LAYER_SETTINGS_PATH", settings);
    let output = run.finish()?;
    Ok((output, read(&log).context("the Khronos layer did not run")?))
}

/// Like one of our keys, a hazard is its id, commands and accesses, without handles or counters.
fn parse(log: &str) -> BTreeSet<String> {
    let messages = log.split("Validation Error: [ ").skip(1).filter(|it| it.starts_with("SYNC-"));
    let identity = |message: &str| {
        // Newer versions give the hazard on the second line, and then advice.
        let own_lines = message.lines().take(2).take_while(|line| !line.starts_with(' '));
        let fields = own_lines.flat_map(|line| line.split(','));
        let fields = fields.filter(|field| !field.contains("_barriers:"));
        let words = fields.flat_map(|field| field.split([' ', ':', '(', ')', '.']));
        let words = words.filter(|word| word.starts_with("SYNC") || word.starts_with("vk"));
        words.collect::<Vec<_>>().join(" ")
    };
    messages.map(identity).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn hazards_that_differ_in_handles_or_barriers_are_one() {
        let log = "\
SYNC-A(ERROR): Validation Error: [ SYNC-A ] | vkCmdDraw: (usage: SYNC_B, write_barriers: SYNC_C|SYNC_D, n: 1)
    Objects: 1
Validation Error: [ VUID-vkCmdDraw-None ] vkCmdDraw
Validation Error: [ SYNC-A ] 0x2 | vkCmdDraw: (usage: SYNC_B, write_barriers: 0, n: 2)";
        assert_eq!(Vec::from_iter(super::parse(log)), ["SYNC-A vkCmdDraw SYNC_B"]);
    }
}
