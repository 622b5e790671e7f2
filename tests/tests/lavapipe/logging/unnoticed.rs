//! The app computes what it would without the checker.

use super::*;

#[test]
fn a_dispatch_writes_the_same_words() {
    for setup in [Setup::default(), plain()] {
        setup.clean(|gpu| {
            let (data, cmd) = (gpu.buffer("data"), gpu.begin());
            dispatch_with(cmd, span(gpu, data), 7);
            cmd.run();
            let expected = (0..256).map(|word| if (7..39).contains(&word) { word } else { 0 });
            assert_eq!(gpu.read(data), Vec::from_iter(expected));
        });
    }
}

#[test]
fn a_dispatch_that_goes_round_the_hooks_runs_and_logs_nothing() {
    plain().clean(|gpu| {
        let ([data, other], cmd) = (gpu.buffers(["data", "other"]), gpu.begin());
        // SAFETY: the device is this instance's.
        let unhooked = unsafe { ash::Device::load(gpu.vulkan.fp_v1_0(), gpu.handle()) };
        let all = [push_range(ShaderStage::ALL, 0..last_word(gpu).0)];
        let layout = layout_with(gpu, &[storage(data)], &all);
        let set = Some(gpu.set(&[storage(data)]));
        let program = Program { set, ..gpu.compute_in(layout, shader!("logging/span.comp")) };
        cmd.fill(other.bytes(128..256));
        dispatch_with(cmd, span(gpu, other), 0);
        cmd.bind(program);
        // As an address, this would be a wild one.
        cmd.push(program, 0, &vec![5; all[0].size as usize]);
        cmd.push(program, 0, &32u32.to_ne_bytes());
        // SAFETY: a pipeline is bound.
        unsafe { unhooked.cmd_dispatch(cmd.raw, 1, 1, 1) };
        cmd.run();
        assert_eq!(gpu.read(data)[32..64], Vec::from_iter(32..64));
    });
}

#[test]
fn each_stage_keeps_its_own_push_constants() {
    plain().clean(|gpu| {
        let ([data, output], target) = (gpu.buffers(["data", "output"]), gpu.image("target"));
        let bindings = [storage(data), storage(output)];
        let ranges =
            [push_range(ShaderStage::VERTEX, 0..16), push_range(ShaderStage::FRAGMENT, 16..20)];
        let layout = layout_with(gpu, &bindings, &ranges);
        let draw = Graphics::to(&[target])
            .shader(ShaderStage::VERTEX, shader!("logging/pick.vert"))
            .shader(ShaderStage::FRAGMENT, shader!("logging/apart.frag"));
        let pipeline = draw.with_info(gpu, layout, |info| gpu.graphics_pipeline(info));
        // Any other word would put the triangle out of sight.
        gpu.write(data, &[9, 9, 9, 0, 9]);
        let (set, bind_point, cmd) =
            (Some(gpu.set(&bindings)), vk::PipelineBindPoint::GRAPHICS, gpu.begin());
        for (range, value) in ranges.into_iter().zip([3u32, 77]) {
            let bytes = value.to_ne_bytes();
            // SAFETY: the layout has the range.
            unsafe {
                gpu.cmd_push_constants(cmd.raw, layout, range.stage_flags, range.offset, &bytes)
            };
        }
        cmd.begin_rendering(&[target.cleared()]);
        cmd.draw(Program { pipeline, bind_point, layout, set });
        cmd.end_rendering();
        cmd.run();
        assert_eq!(gpu.read(output)[0], 77);
    });
}

/// How many bytes of push constants there are, and a shader that stores the last word of them.
fn last_word(gpu: &Gpu) -> (u32, &'static [u8]) {
    match gpu.vulkan.properties().limits.max_push_constants_size {
        128 => (128, shader!("logging/last_of_128.comp")),
        _ => (256, shader!("logging/last_of_256.comp")),
    }
}

#[test]
fn the_last_push_constants_outlast_the_commands_that_borrow_them() {
    plain().gap("its COMPUTE shader `main` cannot be rewritten").pair(
        spans_meet(),
        |gpu, mended| {
            let ([data, output], (size, code)) = (gpu.buffers(["data", "output"]), last_word(gpu));
            let layout =
                layout_with(gpu, &[storage(data)], &[push_range(ShaderStage::COMPUTE, 0..size)]);
            let program = |code, buffer| Program {
                set: Some(gpu.set(&[storage(buffer)])),
                ..gpu.compute_in(layout, code)
            };
            let (span, cmd) = (program(shader!("logging/span.comp"), data), gpu.begin());
            // SAFETY: the layout has the range.
            let push = |bytes: &[u8]| unsafe {
                gpu.cmd_push_constants(cmd.raw, layout, ShaderStage::COMPUTE, 0, bytes);
            };
            push(&vec![5; size as usize]);
            for first in [0, second_span(mended)] {
                push(&first.to_ne_bytes());
                cmd.dispatch(span);
            }
            cmd.dispatch(program(code, output));
            cmd.run();
            assert_eq!(gpu.read(output)[0], 0x0505_0505);
        },
    );
}

#[test]
fn a_library_whose_layout_leaves_no_room_is_named_and_judged_by_assumed_ranges() {
    let setup = exact(Setup::default().libraries()).gap("its shaders are compiled apart");
    setup.pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, target, cmd) = (gpu.buffer("data"), gpu.image("target"), gpu.begin());
        let draw = Graphics::to(&[target]).fragment(shader!("logging/pick.frag"), &[storage(data)]);
        let all = push_range(ShaderStage::ALL, 0..last_word(gpu).0);
        let program = gpu.linked(&draw, layout_with(gpu, &draw.bindings, &[all]));
        cmd.fill(data);
        if mended {
            cmd.barrier(CLEAR_WRITE, EVERYTHING);
        }
        cmd.push(program, 0, &[0; 4]);
        cmd.begin_rendering(&[target.cleared()]);
        cmd.draw(Program { set: Some(gpu.set(&draw.bindings)), ..program });
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn a_set_stays_bound_across_compatible_layouts_that_are_gone_by_the_dispatch() {
    plain().pair(spans_meet(), |gpu, mended| {
        let (data, cmd) = (gpu.buffer("data"), gpu.begin());
        let [first, second] = [span(gpu, data), span(gpu, data)];
        gpu.destroy(second.layout);
        dispatch_with(cmd, first, 0);
        cmd.push(first, 0, &second_span(mended).to_ne_bytes());
        cmd.dispatch(Program { set: None, ..second });
        cmd.run();
    });
}
