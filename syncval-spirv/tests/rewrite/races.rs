//! Modules that log their events pass `spirv-val`.

use std::path::PathBuf;

use syncval_spirv::edit::{Reason, entry_points};
use syncval_spirv::races::{STAGES, instrument};

use crate::valid::validate;
use crate::{modules_in, options, read, repository};

/// `SYNCVAL_SPIRV_FOLDER` names another folder than the repository.
#[test]
fn every_workgroup_shader_in_a_folder_is_valid_once_it_logs_its_events() {
    let folder =
        std::env::var_os("SYNCVAL_SPIRV_FOLDER").map_or(repository().into(), PathBuf::from);
    let (mut valid, mut with_gaps, mut failures) = (0, 0, Vec::new());
    for path in modules_in(&folder) {
        let words = read(&path);
        let entries = entry_points(&words).unwrap().into_iter();
        for (name, stage) in entries.filter(|&(_, stage)| STAGES.contains(stage)) {
            let shader = instrument(&words, &name, stage, &[], &options());
            let complaint = match shader.and_then(|it| Ok((it.program?, it.exact.words))) {
                Ok((None, _)) | Err(Reason::PushConstantsTaken(_)) => continue,
                Ok((Some(program), words)) => {
                    with_gaps += usize::from(!program.gaps().is_empty());
                    validate(&words).err()
                }
                Err(reason) => Some(reason.to_string()),
            };
            match complaint {
                None => valid += 1,
                Some(_) if validate(&words).is_err() => {}
                Some(complaint) => failures.push(format!("{} {name}: {complaint}", path.display())),
            }
        }
    }
    println!("valid {valid}, with gaps {with_gaps}");
    assert!(failures.is_empty(), "{} failed:\n{}", failures.len(), failures.join("\n"));
    assert!(valid > with_gaps);
}
