//! Bytes of buffers, through descriptors and device addresses.

use syncval_tests::{Binding, Graphics, Mode, Setup, shader, storage, uniform, vk};

use crate::log::{Log, buffer, dispatch, on_device, spell};

#[test]
fn accesses_that_share_an_index_keep_their_own_bytes() {
    on_device(|gpu| {
        let bindings = [(); 4].map(|()| storage(buffer(gpu, 1024)));
        let strided = Vec::from_iter((0..16).map(|element| 16 * element + 4..16 * element + 8));
        assert_eq!(
            dispatch(gpu, shader!("logged/indices.comp"), &bindings, &[-1i32 as u32]),
            [
                "a: LOAD 0[0] [4..36, 376..408]",
                &format!("b: LOAD 1[0] {strided:?}"),
                "c: LOAD 2[0] [0..32]",
                "c: STORE 2[0] [0..32]",
                "d: STORE 3[0] [0..32, 76..108, 476..508]",
            ]
        );
    });
}

#[test]
fn padding_is_not_touched() {
    on_device(|gpu| {
        let [a, b, c] = gpu.buffers(["uniforms", "small", "structs"]);
        assert_eq!(
            dispatch(
                gpu,
                shader!("logged/layouts.comp"),
                &[uniform(a), storage(b), storage(c)],
                &[1]
            ),
            [
                "Structs:  2[0] Whole",
                "bytes: STORE 1[0] [3..4]",
                "columns: LOAD 0[0] [0..12, 16..28, 32..44]",
                "counter: ATOMIC_LOAD+ATOMIC_STORE 1[0] [24..28]",
                "from: LOAD 2[0] [32..36, 48..60]",
                "halves: LOAD 1[0] [14..16]",
                "rows: LOAD 0[0] [52..56, 68..72, 84..88]",
                "spaced: LOAD 0[0] [112..116]",
                "to: STORE 2[0] [128..132, 144..156]",
            ]
        );
    });
}

#[test]
fn an_array_of_buffers_is_logged_by_element() {
    on_device(|gpu| {
        let slots = Binding::array(vk::DescriptorType::STORAGE_BUFFER, gpu.buffers(["slot"; 4]));
        assert_eq!(
            dispatch(gpu, shader!("logged/elements.comp"), &[slots], &[2]),
            [
                "slots.head: LOAD 0[0] [0..4]",
                "slots.head: LOAD 0[3] [0..4]",
                "slots.words: STORE 0[2] [12..16]",
            ]
        );
    });
}

#[test]
fn addresses_are_followed_through_memory() {
    on_device(|gpu| {
        let [nodes, result] = gpu.buffers(["nodes", "result"]);
        let (head, out) = (gpu.address(nodes), gpu.address(result));
        let halves = |address: u64| [address as u32, (address >> 32) as u32];
        let second = head + 24;
        gpu.write(nodes, &[&halves(second)[..], &[5, 0, 0, 0], &halves(head), &[7]].concat());
        let own = [halves(head), halves(out)].concat();
        assert_eq!(
            dispatch(gpu, shader!("logged/list.comp"), &[], &own),
            [
                format!(
                    "Node.next at list.comp:14: LOAD Addresses({:?})",
                    [head..head + 8, second..second + 8]
                ),
                format!(
                    "Node.value at list.comp:13: LOAD Addresses({:?})",
                    [head + 8..head + 12, second + 8..second + 12]
                ),
                format!("Out.words at list.comp:16: STORE Addresses([{:?}])", out + 8..out + 12),
            ]
        );
        assert_eq!(gpu.read(result)[..4], [0, 0, 12, 0]);
    });
}

#[test]
fn an_address_is_exact_however_small_its_type() {
    on_device(|gpu| {
        let start = gpu.address(gpu.buffer("halves"));
        assert_eq!(
            dispatch(
                gpu,
                shader!("logged/halves.comp"),
                &[],
                &[start as u32, (start >> 32) as u32, 3]
            ),
            [
                format!("Halves.halves: LOAD Addresses([{:?}])", start + 10..start + 12),
                format!("Halves.halves: STORE Addresses([{:?}])", start + 6..start + 8),
            ]
        );
    });
}

#[test]
fn a_cooperative_matrix_touches_its_rows_unless_they_are_too_far_apart() {
    let name = ash::khr::cooperative_matrix::NAME;
    let setup =
        Setup::default().extension_with::<vk::PhysicalDeviceCooperativeMatrixFeaturesKHR>(name);
    setup.run(Mode::Background, |gpu| {
        let bindings = [storage(buffer(gpu, 32 << 20))];
        let run = |n| dispatch(gpu, shader!("logged/matrices.spvasm"), &bindings, &[n]);
        let rows = Vec::from_iter((0..8).map(|row| 4 + 40 * row..36 + 40 * row));
        assert_eq!(run(10), [&format!("data: LOAD 0[0] {rows:?}"), "data: STORE 0[0] [40..296]"]);
        assert_eq!(
            run(1 << 20),
            [
                "data: STORE 0[0] [4194304..4194560]",
                "gap in Descriptor(Descriptor { set: 0, binding: 0, element: 0 }): a value is loaded \
                 or stored whole, and its layout is too large or not constant",
            ]
        );
    });
}

#[test]
fn a_pointer_is_followed_through_choices_calls_and_variables() {
    on_device(|gpu| {
        let bindings = gpu.buffers(["a", "b"]).map(storage);
        let run = |which| dispatch(gpu, shader!("logged/choices.spvasm"), &bindings, &[which]);
        assert_eq!(run(0), ["a: LOAD 0[0] [16..20]", "a: STORE 0[0] [0..16]"]);
        assert_eq!(
            run(1),
            ["a: STORE 0[0] [0..4]", "b: LOAD 1[0] [44..48]", "b: STORE 1[0] [32..44]"]
        );
    });
}

#[test]
fn stages_share_a_header_and_a_discarded_fragment_keeps_its_reads() {
    on_device(|gpu| {
        let mut log = Log::new(gpu, 1024);
        let ([uniforms, columns, shifts], image) =
            (gpu.buffers(["buffer"; 3]), gpu.image("target"));
        let vertex = log.rewrite(vk::ShaderStageFlags::VERTEX, shader!("logged/corners.vert"));
        let fragment = log.rewrite(vk::ShaderStageFlags::FRAGMENT, shader!("logged/cutout.frag"));
        let program = gpu.graphics(
            &Graphics::to(&[image])
                .shader(vk::ShaderStageFlags::VERTEX, vertex)
                .fragment(fragment, &[uniform(uniforms), storage(columns), storage(shifts)]),
        );
        let cmd = gpu.begin();
        let header = log.push(cmd, program, &[]);
        cmd.begin_rendering(&[image.cleared()]);
        cmd.draw(program);
        cmd.end_rendering();
        cmd.run();
        assert_eq!(
            spell(&log.footprint(header)),
            [
                "after: LOAD 0[0] [16..32]",
                "before: LOAD 0[0] [0..16]",
                "columns: STORE 1[0] [20..24]",
                "shifts: LOAD 2[0] [0..12]",
            ]
        );
    });
}
