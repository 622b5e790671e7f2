//! `VK_EXT_layer_settings`, and the two keys of the Khronos layer.

use std::ffi::CStr;

use super::*;

const SUBMIT_TIME: &CStr = c"syncval_submit_time_validation";
const SHADER_ACCESSES: &CStr = c"syncval_shader_accesses_heuristic";

#[test]
fn the_layer_offers_the_khronos_layers_extensions() {
    let offered =
        unsafe { entry().enumerate_instance_extension_properties(Some(CHECKER)) }.unwrap();
    let offers = |name| offered.iter().any(|it| it.extension_name_as_c_str() == Ok(name));
    assert!(offers(ash::ext::debug_utils::NAME) && offers(ash::ext::validation_features::NAME));
}

fn switched(layer: &'static CStr, key: &'static CStr, on: bool) {
    let layers = Layers::new(&[CHECKER]).exact().switch(layer, key, on);
    let unless_off = |of| if key == of && !on { &[][..] } else { &[READ_AFTER_WRITE] };
    under(layers, Setup::default(), |gpu| {
        let ([a, b, c], cmd) = (gpu.buffers(["a", "b", "c"]), gpu.begin());
        let secondary = gpu.secondary(|cmd| cmd.read(a));
        [a, b, c].into_iter().for_each(|buffer| cmd.fill(buffer));
        hears(gpu, &[READ_AFTER_WRITE], || cmd.execute(&[secondary]));
        hears(gpu, unless_off(SHADER_ACCESSES), || cmd.load(b));
        cmd.submit();
        hears(gpu, unless_off(SUBMIT_TIME), || reading(gpu, c).submit());
    });
}

cases! { switched:
    submit_time_validation_off(KHRONOS, SUBMIT_TIME, false);
    submit_time_validation_off_under_our_name(CHECKER, SUBMIT_TIME, false);
    submit_time_validation_on(KHRONOS, SUBMIT_TIME, true);
    shader_accesses_off(KHRONOS, SHADER_ACCESSES, false);
    shader_accesses_off_under_our_name(CHECKER, SHADER_ACCESSES, false);
    shader_accesses_on(KHRONOS, SHADER_ACCESSES, true);
}

#[test]
fn without_repeats_a_hazard_is_reported_once() {
    let layers = Layers::new(&[CHECKER]).exact().switch(CHECKER, c"repeats", false);
    under(layers, Setup::default(), |gpu| {
        let (buffer, cmd) = (gpu.buffer("buffer"), gpu.begin());
        cmd.fill(buffer);
        hears(gpu, &[WRITE_AFTER_WRITE], || cmd.fill(buffer));
        cmd.fill(buffer);
        cmd.run();
    });
}
