//! Writes that the host does not declare, found by watching mapped bytes.

use syncval_tests::*;

fn watching() -> Setup {
    Setup::default().config(Config::default().watch_memory(true))
}

fn overwritten() -> Expect {
    Expect::error(WRITE_AFTER_READ).on("mapped").role(Role::ChangedBytes)
}

/// A buffer that stays mapped, and a function that sets one of its bytes.
fn mapped_buffer(gpu: &Gpu) -> (Buffer, impl Fn(usize, u8) + use<>) {
    let buffer = gpu.buffer_at("mapped", gpu.memory(2 * SIZE).at(256));
    let mapping = gpu.map(buffer.place.memory);
    // SAFETY: the tests name bytes of the buffer, whose memory is mapped until the end.
    (buffer, move |offset, value| unsafe { mapping.add(256 + offset).write_volatile(value) })
}

#[test]
fn a_staging_buffer_overwritten_before_the_wait() {
    watching().pair(overwritten().bytes(40..41).after("vkCmdCopyBuffer"), |gpu, mended| {
        let (cmd, (staging, set)) = (gpu.begin(), mapped_buffer(gpu));
        cmd.read(staging);
        set(40, 1);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        set(40, 2);
        gpu.wait(fence);
    });
}

#[test]
fn a_uniform_buffer_overwritten_a_frame_early() {
    watching().pair(overwritten().after("vkCmdDispatch"), |gpu, mended| {
        let ((uniforms, set), mut fences) = (mapped_buffer(gpu), Vec::new());
        for frame in 0..4_usize {
            if let Some(finished) = frame.checked_sub(2) {
                gpu.wait(fences[finished]);
            }
            let (cmd, slot) = (gpu.begin(), if mended { frame % 2 * 256 } else { 0 });
            set(slot, frame as u8);
            cmd.consume(
                shader!("uniform.comp"),
                uniform(uniforms.bytes(slot as u64..slot as u64 + 256)),
            );
            fences.push(cmd.submit());
        }
    });
}

#[test]
fn only_the_bytes_that_are_read_are_watched() {
    watching().pair(overwritten().bytes(99..100), |gpu, mended| {
        let (cmd, (ring, set)) = (gpu.begin(), mapped_buffer(gpu));
        cmd.read(ring.bytes(0..100));
        cmd.submit();
        set(if mended { 100 } else { 99 }, 1);
    });
}

#[test]
fn bytes_that_the_device_writes_are_not_watched() {
    watching().pair(overwritten().bytes(600..601), |gpu, mended| {
        let (reader, writer, (data, set)) = (gpu.begin(), gpu.begin(), mapped_buffer(gpu));
        set(0, 1);
        reader.read(data);
        writer.barrier(COPY_READ, CLEAR_WRITE);
        writer.fill(data.bytes(0..512));
        reader.submit();
        writer.submit();
        if !mended {
            set(600, 1);
        }
    });
}

#[test]
fn bytes_that_the_device_writes_through_an_alias_are_not_watched() {
    watching().clean(|gpu| {
        let (cmd, (data, set)) = (gpu.begin(), mapped_buffer(gpu));
        set(0, 1);
        cmd.fill(gpu.buffer_at("alias", data.place));
        cmd.barrier(CLEAR_WRITE, COPY_READ);
        cmd.read(data);
        cmd.run();
    });
}

#[test]
fn bytes_that_only_may_be_read_give_a_warning() {
    let warning = Expect::warning(WRITE_AFTER_READ, Doubt::PossibleAccess);
    watching().pair(warning.on("mapped").role(Role::ChangedBytes), |gpu, mended| {
        let (cmd, (data, set)) = (gpu.begin(), mapped_buffer(gpu));
        let elements = [0, 64, 128, 192].map(|start| data.bytes(start..start + 64));
        cmd.consume(
            shader!("element_any.comp"),
            Binding::array(vk::DescriptorType::STORAGE_BUFFER, elements),
        );
        cmd.submit();
        set(if mended { 256 } else { 200 }, 1);
    });
}

#[test]
fn a_write_through_a_brief_mapping_is_seen() {
    watching().pair(overwritten().bytes(0..4), |gpu, mended| {
        let (cmd, staging) = (gpu.begin(), gpu.buffer("mapped"));
        gpu.write(staging, &[0x0101_0101]);
        cmd.read(staging);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.write(staging, &[0x0202_0202]);
    });
}

#[test]
fn the_host_may_fill_a_buffer_before_it_lets_the_submit_start() {
    watching().pair(overwritten(), |gpu, mended| {
        let (cmd, gate, (staging, set)) = (gpu.begin(), gpu.timeline("gate"), mapped_buffer(gpu));
        cmd.read(staging);
        cmd.batch().wait_value(gate, 1, Stage::ALL_COMMANDS).submit();
        set(0, 1);
        // SAFETY: the value rises.
        unsafe {
            gpu.signal_semaphore(&vk::SemaphoreSignalInfo::default().semaphore(gate).value(1))
        }
        .unwrap();
        if !mended {
            set(0, 2);
        }
    });
}

#[test]
fn nothing_is_watched_unless_asked_for() {
    let program = |gpu: &Gpu| {
        let (cmd, (staging, set)) = (gpu.begin(), mapped_buffer(gpu));
        cmd.read(staging);
        cmd.submit();
        set(0, 1);
    };
    watching().check(overwritten(), program);
    clean(program);
}

#[test]
fn a_read_too_large_to_watch_whole_is_named_and_its_start_is_watched() {
    const HUGE: u64 = 260 << 20;
    let outcome = watching().run(Mode::Background, |gpu| {
        let [from, to] = ["mapped", "sink"].map(|name| {
            let buffer = gpu.unbound_buffer(name, BufferDesc { size: HUGE, ..Default::default() });
            gpu.bind_buffer(buffer, gpu.memory(HUGE))
        });
        let (cmd, mapping) = (gpu.begin(), gpu.map(from.place.memory));
        cmd.copy(from, to);
        let fence = cmd.submit();
        // SAFETY: the memory is mapped until the end.
        unsafe { mapping.write_volatile(!mapping.read_volatile()) };
        gpu.wait(fence);
    });
    let Outcome { hazards, unchecked } = outcome.unwrap();
    assert!(matches!(&unchecked[..], [notice] if notice.contains("256 MiB")), "{unchecked:?}");
    assert!(matches!(&hazards[..], [it] if it.current().role == Role::ChangedBytes), "{hazards:?}");
}
