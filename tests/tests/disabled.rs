//! Without the `debug` feature, a `SyncDevice` is plain ash.
//!
//! Run with `cargo test -p syncval-tests --no-default-features --test disabled`.
#![cfg(not(feature = "debug"))]

use syncval_tests::*;

const _: () = assert!(!syncval_ash::ENABLED);

#[test]
fn the_device_holds_the_drivers_own_functions() {
    Setup::default().run(Mode::Background, |gpu| {
        // SAFETY: the device is this instance's.
        let plain = unsafe { ash::Device::load(gpu.vulkan.fp_v1_0(), gpu.handle()) };
        assert!(std::ptr::fn_addr_eq(gpu.fp_v1_0().cmd_draw, plain.fp_v1_0().cmd_draw));
        assert!(std::ptr::fn_addr_eq(gpu.fp_v1_0().queue_submit, plain.fp_v1_0().queue_submit));
    });
    let [instrumented, plain] = [syncval_ash::instrument(entry()), entry()];
    assert!(std::ptr::fn_addr_eq(
        instrumented.fp_v1_0().create_instance,
        plain.fp_v1_0().create_instance
    ));
}

#[test]
fn a_race_runs_with_no_report_and_no_thread() {
    let outcome = Setup::default().run(Mode::Background, |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        gpu.write(data, &[7]);
        cmd.read(data);
        cmd.fill(data);
        cmd.run();
        gpu.host_read(data.place.memory, 0, SIZE);
        assert_eq!(gpu.read(data.bytes(0..4)), [0]);
        gpu.assert_clean();
        for thread in std::fs::read_dir("/proc/self/task").into_iter().flatten().flatten() {
            let name = std::fs::read_to_string(thread.path().join("comm")).unwrap_or_default();
            assert!(!name.starts_with("syncval"), "{name}");
        }
    });
    assert!(outcome.unwrap().hazards.is_empty());
}
