//! `syncval install`, `uninstall` and `doctor`.

use crate::rig::{Folder, PROGRAM, RACE, Ran};

#[test]
fn an_installed_layer_is_found_by_its_name_alone_until_it_is_uninstalled() {
    let here = Folder::new();
    let by_name = || {
        let mut program = here.command(&PROGRAM);
        program.env("VK_INSTANCE_LAYERS", "VK_LAYER_SYNCVAL_checker").env_remove("VK_LAYER_PATH");
        Ran::of(program.arg("race"))
    };
    here.run("install").exits(0).prints("explicit_layer.d");
    by_name().says(RACE);
    here.run("run PROGRAM race").exits(1).says("checked 1 device").says("syncval: 1 error");
    here.run("uninstall").exits(0).prints("is removed");
    assert!(!by_name().stderr.contains(RACE));
    assert_eq!(here.path(".local/share/vulkan/explicit_layer.d").read_dir().unwrap().count(), 0);
    here.run("uninstall").exits(0).prints("was not installed");
}

#[test]
fn an_unwritable_home_is_named() {
    let here = Folder::new();
    here.write(".local", "");
    here.run("install").refuses(2, "cannot write");
}

#[test]
fn the_doctor_catches_its_race_whatever_the_user_has_silenced() {
    let here = Folder::new();
    here.write("all.toml", "version = 1\n[[suppress]]\nid = '*'\nreason = 'all'");
    let ran = Ran::of(here.syncval("doctor").env("SYNCVAL_SUPPRESS", "all.toml"));
    ran.exits(0).prints("the planted race was caught");
}

#[test]
fn the_doctor_names_what_is_missing_and_how_to_get_it() {
    let here = Folder::new();
    let ran = Ran::of(here.syncval("doctor").env("VK_DRIVER_FILES", "/none.json"));
    ran.exits(1)
        .prints("FAILED  driver")
        .prints("VK_DRIVER_FILES=/none.json")
        .prints("mesa-vulkan");
    here.write("libvulkan.so.1", "");
    let ran = Ran::of(here.syncval("doctor").env("LD_LIBRARY_PATH", here.path("")));
    ran.exits(1).prints("FAILED  loader").prints("apt install libvulkan1");
}
