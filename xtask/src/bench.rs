//! `cargo xtask bench`: runs the benchmarks with every layer that they compare in reach.

use anyhow::Result;

use crate::layer::{CHECKER, Layer};
use crate::loader;
use crate::packages::{self, KHRONOS_LAYER, LAVAPIPE};
use crate::process::run_aloud;
use crate::workspace::{cargo, target_folder};

const PACKAGE: &str = "syncval-bench";

/// Completes submits without running them.
const TEST_LAYER: Layer =
    Layer { package: "syncval-test-layer", manifest: "tests/layer/VkLayer_syncval_test.json" };

pub fn bench(args: &[&str]) -> Result<()> {
    packages::require(&[LAVAPIPE, KHRONOS_LAYER])?;
    let folder = target_folder()?.join("bench-layers");
    for layer in [CHECKER, TEST_LAYER] {
        layer.build_beside(&[PACKAGE], &folder)?;
    }

    let mut command = cargo("run");
    command.args(["--release", "--package", PACKAGE, "--"]);
    command.args(args.strip_prefix(&["--"]).unwrap_or(args));
    loader::select_lavapipe(&mut command)?;
    run_aloud(loader::offer_layers(&mut command, folder)?)
}
