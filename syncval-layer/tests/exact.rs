//! Exact shaders under the layer, with Khronos core validation below it.

#![allow(missing_docs, clippy::undocumented_unsafe_blocks)]

use syncval_tests::*;

/// Two dispatches with no barrier. They meet in one word, unless `mended`.
fn two_spans(gpu: &Gpu, mended: bool) {
    let cmd = gpu.begin();
    let program = gpu.compute(shader!("logging/span.comp"), &[storage(gpu.buffer("data"))]);
    for first in [0, 31 + u32::from(mended)] {
        cmd.push(program, 0, &first.to_ne_bytes());
        cmd.dispatch(program);
    }
    cmd.run();
}

fn errors(vulkan: &Instance) -> Vec<Message> {
    vulkan.peer().take().into_iter().filter(|message| message.is_error).collect()
}

#[test]
fn the_layer_gives_its_verdict_at_the_wait() {
    let checker = Layers::new(&[CHECKER]).logging();
    for layers in [checker.clone(), checker.exact()] {
        for mended in [false, true] {
            Setup::default().under(layers.clone()).run(Mode::Background, |gpu| {
                two_spans(gpu, mended);
                let errors = errors(gpu.vulkan);
                assert_eq!(errors.len(), usize::from(!mended), "{errors:?}");
                assert!(errors.iter().all(|it| it.id == WRITE_AFTER_WRITE), "{errors:?}");
            });
        }
    }
}

#[test]
fn the_calls_that_it_adds_are_valid_in_each_version_of_vulkan() {
    for version in [vk::API_VERSION_1_0, vk::API_VERSION_1_1, vk::API_VERSION_1_3] {
        let layers = Layers::core_validation().below(CHECKER).logging();
        let setup = Setup::default().api_version(version).under(layers);
        let vulkan = Instance::new(entry(), &setup);
        let gpu = Gpu::new(&vulkan, &setup, Mode::Background).unwrap();
        two_spans(&gpu, true);
        gpu.finish();
        let errors = errors(&vulkan);
        assert!(errors.is_empty(), "{errors:?}");
    }
}

#[test]
fn a_sync_device_takes_over_the_layers_setting_and_shaders_are_rewritten_once() {
    let setup = Setup::default().under(Layers::new(&[CHECKER]).logging());
    for mended in [false, true] {
        let mut vulkan = Instance::new(entry(), &setup);
        let loader = unsafe { ash::Instance::load(entry().static_fn(), vulkan.handle()) };
        vulkan.replace_device_proc_addr(loader.fp_v1_0().get_device_proc_addr);
        let gpu = Gpu::new(&vulkan, &setup, Mode::Background).unwrap();
        two_spans(&gpu, mended);
        let Outcome { hazards, unchecked } = gpu.finish();
        assert_eq!((hazards.len(), unchecked), (usize::from(!mended), vec![]), "{hazards:?}");
        assert_eq!(errors(&vulkan).len(), hazards.len());
    }
}
