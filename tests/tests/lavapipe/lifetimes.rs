//! Destroying what the device may still use.
//!
//! These run over the layer that executes nothing, as lavapipe would crash.

use syncval_tests::*;

/// Submits what `record` records, and destroys the object that it gives: at once, or after a wait.
#[track_caller]
fn destroyed_early<H: vk::Handle>(expected: Expect, record: impl Fn(&Gpu, Cmd) -> H) {
    Setup::default().many_queues().pair(expected, |gpu, mended| {
        let cmd = gpu.begin();
        let object = record(gpu, cmd);
        let fence = cmd.submit();
        if mended {
            gpu.wait(fence);
        }
        gpu.destroy(object);
    });
}

fn in_use(name: &'static str) -> Expect {
    Expect::error(DESTROYED_IN_USE).on(name)
}

#[test]
fn a_buffer() {
    destroyed_early(
        in_use("staging").by("vkDestroyBuffer").after("vkCmdCopyBuffer"),
        |gpu, cmd| {
            let staging = gpu.buffer("staging");
            cmd.read(staging);
            staging.raw
        },
    );
}

#[test]
fn a_buffer_that_an_alias_has_since_overwritten() {
    destroyed_early(in_use("old").after("vkCmdCopyBuffer"), |gpu, cmd| {
        let memory = gpu.memory(SIZE);
        let [old, new] = ["old", "new"].map(|name| gpu.buffer_at(name, memory));
        cmd.read(old);
        cmd.barrier(COPY_READ, CLEAR_WRITE);
        cmd.fill(new);
        old.raw
    });
}

#[test]
fn a_buffer_that_an_alias_has_since_read() {
    destroyed_early(in_use("old").after("vkCmdCopyBuffer"), |gpu, cmd| {
        let memory = gpu.memory(SIZE);
        let [old, new] = ["old", "new"].map(|name| gpu.buffer_at(name, memory));
        cmd.read(old);
        cmd.read(new);
        old.raw
    });
}

#[test]
fn an_image() {
    destroyed_early(in_use("texture").by("vkDestroyImage").after("vkCmdDispatch"), |gpu, cmd| {
        let texture = gpu.image("texture");
        cmd.sample(texture);
        texture.raw
    });
}

#[test]
fn an_image_that_is_only_in_transition() {
    destroyed_early(in_use("image").after("vkCmdPipelineBarrier2"), |gpu, cmd| {
        let image = gpu.image("image");
        cmd.discard(image, NOTHING, NOTHING);
        image.raw
    });
}

#[test]
fn the_memory_of_a_buffer() {
    destroyed_early(
        Expect::error(DESTROYED_IN_USE).by("vkFreeMemory").aliasing("data"),
        |gpu, cmd| {
            let data = gpu.buffer("data");
            cmd.fill(data);
            data.place.memory
        },
    );
}

#[test]
fn the_memory_of_an_image() {
    destroyed_early(
        Expect::error(DESTROYED_IN_USE).by("vkFreeMemory").aliasing("target"),
        |gpu, cmd| {
            let target = gpu.image("target");
            cmd.empty_pass(&[target.cleared()]);
            target.place.memory
        },
    );
}

#[test]
fn an_idle_neighbour_or_alias_may_go() {
    Setup::default().many_queues().pair(in_use("busy"), |gpu, mended| {
        let (cmd, memory) = (gpu.begin(), gpu.memory(2 * SIZE));
        let [busy, alias] = ["busy", "alias"].map(|name| gpu.buffer_at(name, memory));
        let neighbour = gpu.buffer_at("neighbour", memory.at(SIZE));
        cmd.fill(busy);
        cmd.submit();
        gpu.destroy(neighbour.raw);
        gpu.destroy(if mended { alias } else { busy }.raw);
    });
}

#[test]
fn every_queue_that_reads_must_have_finished() {
    Setup::default().many_queues().pair(in_use("shared"), |gpu, mended| {
        let shared = gpu.buffer("shared");
        let fences = [gpu.queue, gpu.transfer_queue()].map(|queue| {
            let cmd = gpu.begin_on(queue);
            cmd.read(shared);
            cmd.submit()
        });
        fences[usize::from(!mended)..].iter().for_each(|&fence| gpu.wait(fence));
        gpu.destroy(shared.raw);
    });
}

#[test]
fn a_submit_that_still_waits_for_its_signal_uses_its_buffers() {
    Setup::default().many_queues().pair(in_use("data"), |gpu, mended| {
        let (cmd, data, gate) = (gpu.begin(), gpu.buffer("data"), gpu.timeline("gate"));
        cmd.fill(data);
        cmd.batch().wait_value(gate, 1, Stage::ALL_COMMANDS).submit();
        if !mended {
            gpu.destroy(data.raw);
        }
        gpu.batch(gpu.second_queue()).signal_value(gate, 1, Stage::ALL_COMMANDS).submit();
    });
}

#[test]
fn a_buffer_that_only_may_be_in_use_gives_a_warning() {
    destroyed_early(
        Expect::warning(DESTROYED_IN_USE, Doubt::PossibleAccess).on("last"),
        |gpu, cmd| {
            let elements = gpu.buffers(["first", "second", "third", "last"]);
            cmd.consume(
                shader!("element_any.comp"),
                Binding::array(vk::DescriptorType::STORAGE_BUFFER, elements),
            );
            elements[3].raw
        },
    );
}

#[test]
fn a_new_buffer_with_an_old_handle_starts_afresh() {
    clean(|gpu| {
        for _ in 0..8 {
            let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
            cmd.fill(data);
            cmd.run();
            gpu.destroy(data.raw);
            gpu.destroy(data.place.memory);
            let fresh = gpu.buffer("fresh");
            gpu.host_read(fresh.place.memory, 0, SIZE);
        }
    });
}
