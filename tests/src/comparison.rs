//! The tests' side of `cargo xtask compare`.
//!
//! `SYNCVAL_TEST_PEER` names a layer. Each program then runs once under it and nothing is asserted.
//! The file that `SYNCVAL_TEST_PEER_LOG` names gets a line for each run, with these fields between
//! tabs: the test, the variant, the layer's version, the errors that the test expects and those that
//! the layer gave.

use std::ffi::CString;
use std::sync::LazyLock;

use ash::vk;

use crate::run::{append_to_file_in, test_name};
use crate::{KHRONOS, Layers, entry};

static LAYER: LazyLock<Option<CString>> =
    LazyLock::new(|| CString::new(std::env::var("SYNCVAL_TEST_PEER").ok()?).ok());

/// The layer that is being compared, set to find all that it can.
pub fn compared_layer() -> Option<Layers> {
    let layers = Layers::new(&[LAYER.as_deref()?])
        .exact()
        .switch(KHRONOS, c"syncval_shader_accesses_heuristic", true)
        .switch(KHRONOS, c"syncval_load_op_after_store_op_validation", true)
        .switch(KHRONOS, c"enable_message_limit", false);
    Some(layers)
}

/// Notes one run under the compared layer.
pub fn log_comparison(variant: &str, expected: &[&str], found: &[String]) {
    static VERSION: LazyLock<String> = LazyLock::new(version);
    let (expected, found) = (expected.join(" "), found.join(" "));
    let line = format!("{}\t{variant}\t{}\t{expected}\t{found}\n", test_name(), *VERSION);
    append_to_file_in("SYNCVAL_TEST_PEER_LOG", &line);
}

fn version() -> String {
    // SAFETY: the library is loaded.
    let layers = unsafe { entry().enumerate_instance_layer_properties() }.unwrap();
    let layer = layers.iter().find(|it| it.layer_name_as_c_str().ok() == LAYER.as_deref());
    let parts = [vk::api_version_major, vk::api_version_minor, vk::api_version_patch];
    parts.map(|part| part(layer.unwrap().spec_version).to_string()).join(".")
}
