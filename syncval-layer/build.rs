//! Keeps the layer loaded once it has been.

fn main() {
    // The loader unloads a layer with its last instance, even if a device was leaked and the
    // checker's thread still runs. Staying also keeps one report file for the whole process.
    let os = std::env::var("CARGO_CFG_TARGET_OS").unwrap_or_default();
    if matches!(&*os, "linux" | "android" | "freebsd") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
    println!("cargo::rerun-if-changed=build.rs");
}
