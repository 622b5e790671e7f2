//! What the user is shown: the wording, the report files, suppressions and the page.

mod advice;
mod config;
mod files;
mod fingerprints;
mod fixes;
mod groups;
#[cfg(unix)]
mod page;
mod processes;
mod suppressions;
mod wording;

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use syncval_tests::*;

/// A read after a write of a new buffer, with no barrier.
fn race(gpu: &Gpu, name: &str) {
    let (cmd, data) = (gpu.begin(), gpu.buffer(name));
    cmd.begin_label(c"frame 7");
    cmd.begin_label(c"upload");
    cmd.fill(data);
    cmd.read(data);
    cmd.end_label();
    cmd.end_label();
    cmd.run();
}

/// A draw that may fetch vertices that are still being written.
fn possible_race(gpu: &Gpu) {
    let (cmd, [mesh, indices], target) =
        (gpu.begin(), gpu.buffers(["mesh", "indices"]), gpu.image("target"));
    let program = gpu.graphics(&Graphics::to(&[target]).vertices(8, vk::VertexInputRate::VERTEX));
    cmd.fill(mesh.bytes(64..128));
    cmd.begin_rendering(&[target.cleared()]);
    cmd.bind(program);
    cmd.bind_vertices(mesh);
    cmd.bind_indices(indices, vk::IndexType::UINT16);
    // SAFETY: the command buffer is rendering, with all that the pipeline needs.
    unsafe { gpu.cmd_draw_indexed(cmd.raw, 3, 1, 0, 0, 0) };
    cmd.end_rendering();
    cmd.run();
}

/// The hazards of `program` on a fresh device.
fn run(config: Config, program: impl FnOnce(&Gpu)) -> Vec<Hazard> {
    Setup::default().config(config).run(Mode::Background, program).unwrap().hazards
}

/// A path in an empty folder of the running test's own.
fn scratch(file: &str) -> PathBuf {
    let test = std::thread::current().name().unwrap().replace("::", "-");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("reports").join(test);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder.join(file)
}

fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

/// The sorted names of the resources in a report's hazards.
fn resources_in(report: &Value) -> Vec<&str> {
    let hazards = report["hazards"].as_array().unwrap().iter();
    let mut names: Vec<_> = hazards.map(|it| it["resource"]["name"].as_str().unwrap()).collect();
    names.sort_unstable();
    names
}
