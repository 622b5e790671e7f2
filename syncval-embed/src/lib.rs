//! Puts a dependency's shared library inside a program.
//!
//! This stands in for Cargo's artifact dependencies, which are not stable. A build script could run
//! Cargo again, but that compiles everything twice, and knows nothing of the outer command's lock
//! file, patches or profile. It is also needless: for a dependency that is both an `rlib` and a
//! `cdylib`, Cargo makes the two side by side before it compiles the program. Only the compiler's
//! `--extern` argument says where, and only a procedural macro can read that.

use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro::TokenStream;

/// The bytes of the named dependency's shared library, as an `Option<&'static [u8]>`.
///
/// It is `None` if none was made: under `cargo check`, or for a target without shared libraries.
#[proc_macro]
pub fn shared_library(dependency: TokenStream) -> TokenStream {
    let library = rlib(&dependency.to_string()).and_then(|rlib| shared_beside(&rlib));
    let code = match library {
        Some(path) => format!("Some(include_bytes!({:?}))", path.to_string_lossy()),
        None => "None".into(),
    };
    code.parse().expect("both are expressions")
}

fn rlib(dependency: &str) -> Option<PathBuf> {
    let path_in = |argument: &str| {
        let path = argument.strip_prefix(dependency)?.strip_prefix('=')?;
        std::path::absolute(path).ok().filter(|_| path.ends_with(".rlib"))
    };
    env::args_os().find_map(|argument| {
        let argument = argument.to_str()?;
        // Cargo moves a long command line into a file.
        match argument.strip_prefix('@') {
            Some(file) => fs::read_to_string(file).ok()?.lines().find_map(path_in),
            None => path_in(argument),
        }
    })
}

/// A macro runs on the host, so it tries each target's manner of naming.
fn shared_beside(rlib: &Path) -> Option<PathBuf> {
    let name = rlib.file_stem()?.to_str()?.strip_prefix("lib")?;
    let names = [format!("lib{name}.so"), format!("lib{name}.dylib"), format!("{name}.dll")];
    names.into_iter().map(|name| rlib.with_file_name(name)).find(|path| path.is_file())
}
