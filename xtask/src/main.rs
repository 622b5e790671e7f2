//! The project's own commands. `cargo xtask help` lists them.

mod bench;
mod check_install;
mod codegen;
mod command;
mod compare;
mod demo;
mod dist;
#[cfg(test)]
mod imports;
mod layer;
mod litmus;
mod loader;
mod packages;
mod process;
mod programs;
mod shaders;
mod skips;
mod test;
mod wgsl;
mod workspace;

use std::ffi::OsString;
use std::process::ExitCode;

use anyhow::{Result, anyhow, bail};

const HELP: &str = "\
usage: cargo xtask COMMAND

  demo                     catch a real race, then run the mended program
  test [CARGO_TEST_ARGS]   run the tests on lavapipe; fails on a skip that is not listed
  compare [FILTERS]        run the tests under our layer and the Khronos one; fails if they differ
  run -- PROGRAM [ARGS]    build the command, and `syncval run` any Vulkan program
  layer [--install]        build the layer, and install it for this user
  bench [ARGS]             measure the checker's cost beside the Khronos layer's
  programs [NAMES]         run real programs under the layer; fails on an unexplained error
  mutate [NAMES]           weaken their barriers; fails if only the Khronos layer notices
    --most N               try at most N mutants of each program
    --mend                 apply our fixes to each instead; fails if one stays racy or turns invalid
    --in-shaders           take out the barriers inside their shaders instead, and count those missed
    --shaders MODE         for both commands: check with `exact` or `races`
    --wrapper PROGRAM      for both commands: start each program through this one
  dist                     make an archive of the command, the layer and the header
  litmus FOLDER            hold the judge of shader races to the memory model's litmus tests
  wgsl [--wrapper PROGRAM] look for races in pairs of WGSL kernels, beside the Khronos layer
  check-install            install the crates and the command, packaged and by git URL
  shaders [--check]        compile the GLSL sources to the committed SPIR-V
  codegen [--check]        remake the generated files
  codegen --import VK_XML  move to a newer Vulkan registry";

fn main() -> ExitCode {
    dispatch(std::env::args_os().skip(1).collect()).unwrap_or_else(|error| {
        eprintln!("error: {error:#}");
        ExitCode::FAILURE
    })
}

fn dispatch(args: Vec<OsString>) -> Result<ExitCode> {
    // Another program's arguments need not be text.
    if args.first().is_some_and(|command| command == "run") {
        return command::run(&args[1..]);
    }
    let args: Vec<&str> = args
        .iter()
        .map(|arg| arg.to_str().ok_or_else(|| anyhow!("{arg:?} is not UTF-8")))
        .collect::<Result<_>>()?;
    match args[..] {
        [] | ["help" | "--help" | "-h"] => println!("{HELP}"),
        ["demo"] => demo::demo()?,
        ["test", ref rest @ ..] => return test::test(rest),
        ["compare", ref rest @ ..] => return compare::compare(rest),
        ["layer"] => layer::announce()?,
        ["layer", "--install"] => command::install()?,
        ["bench", ref rest @ ..] => bench::bench(rest)?,
        ["programs", ref rest @ ..] => programs::programs(rest)?,
        ["mutate", ref rest @ ..] => programs::mutate(rest)?,
        ["dist"] => dist::dist()?,
        ["litmus", folder] => litmus::litmus(folder.as_ref())?,
        ["wgsl"] => wgsl::wgsl(None)?,
        ["wgsl", "--wrapper", wrapper] => wgsl::wgsl(Some(wrapper))?,
        ["check-install"] => check_install::check_install()?,
        ["shaders"] => shaders::compile()?,
        ["shaders", "--check"] => shaders::check()?,
        ["codegen"] => codegen::generate()?,
        ["codegen", "--check"] => codegen::check()?,
        ["codegen", "--import", path] => codegen::import(path.as_ref())?,
        _ => bail!("there is no `cargo xtask {}`\n\n{HELP}", args.join(" ")),
    }
    Ok(ExitCode::SUCCESS)
}
