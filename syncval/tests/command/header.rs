//! `include/syncval.h`, from C and C++.

use crate::rig::{Folder, PROGRAM, Ran, compiler, in_checkout};

#[test]
fn declared_accesses_are_judged_and_counted() {
    let here = Folder::new();
    let pairs = ["host-read", "host-write", "shader"];
    let steps = pairs.map(|pair| format!("new {pair}-mended counts new {pair} counts")).join(" ");
    let ran = here.run(&format!("run --report a.json PROGRAM {steps}")).exits(1);
    let counts = [0, 1, 1, 2, 2, 3].map(|errors| format!("{errors} errors, 0 warnings\n"));
    assert_eq!(ran.stdout, counts.concat());
    let report = here.json("a.json");
    let accesses = [0, 1, 2].map(|index| &report["hazards"][index]["current"]["access"]);
    assert_eq!(accesses, ["HOST_READ", "HOST_WRITE", "SHADER_STORAGE_READ"]);
}

#[test]
fn without_the_layer_the_functions_are_null() {
    assert_eq!(Ran::of(Folder::new().command(&PROGRAM).arg("counts")).stdout, "no layer\n");
}

#[test]
fn it_compiles_as_cpp() {
    let mut cpp = compiler("c++");
    cpp.args(["-std=c++11", "-fsyntax-only", "-x", "c++"]);
    Ran::of(cpp.arg(in_checkout("syncval/tests/command/program.c"))).exits(0);
}
