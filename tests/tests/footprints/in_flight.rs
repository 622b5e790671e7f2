//! Resources that are destroyed, and descriptors that are rewritten, while work is pending.

use syncval_tests::vk::DescriptorBindingFlags as Flags;
use syncval_tests::*;

use crate::Op::{Load, Store};
use crate::addresses::with_room;
use crate::arrays::{bindless, on_elements};
use crate::{
    config, exact, four, four_images, indexing, on_addresses, texture_indexing, with_sink,
};

/// Calls `change` after a submit, and before the wait for it. If `is_held`, the work has not begun.
pub fn while_pending(cmd: Cmd, is_held: bool, change: impl FnOnce()) {
    let (gpu, timeline, fence) = (cmd.gpu, cmd.gpu.timeline("go"), cmd.gpu.fence());
    let flag = gpu.buffer_at("flag", gpu.memory(SIZE));
    let word = gpu.map(flag.place.memory).cast::<u32>();
    cmd.barrier(EVERYTHING.execution(), CLEAR_WRITE.execution());
    // SAFETY: the word is mapped, and the command buffer is recording.
    unsafe {
        word.write_volatile(0);
        gpu.cmd_fill_buffer(cmd.raw, flag.raw, 0, 4, 1);
    }
    cmd.batch().wait_value(timeline, is_held.into(), Stage::ALL_COMMANDS).fence(fence).submit();
    // Polling memory is no wait in Vulkan's terms, but it keeps the change from crashing the driver.
    // SAFETY: the word is mapped.
    while !is_held && unsafe { word.read_volatile() } == 0 {
        std::thread::yield_now();
    }
    change();
    gpu.signal(timeline, 1);
    gpu.wait(fence);
}

fn buffer_in_an_array(is_held: bool) {
    // A driver without descriptor indexing looks at every element as it starts.
    let setup = if is_held { bindless() } else { indexing() };
    setup.pair(Expect::error(DESTROYED_IN_USE).on("two"), |gpu, mended| {
        let (cmd, (elements, array)) = (gpu.begin(), four(gpu));
        Store.at(0).of(2).dispatch(cmd, on_elements(gpu, array));
        while_pending(cmd, is_held, || gpu.destroy(elements[if mended { 3 } else { 2 }].raw));
    });
}

cases! { buffer_in_an_array:
    a_buffer_is_in_use_if_its_element_was(false);
    so_it_is_in_a_submit_that_is_held(true);
}

fn buffer_behind_an_address(is_held: bool) {
    exact().pair(Expect::error(DESTROYED_IN_USE).on("data"), |gpu, mended| {
        let (cmd, buffers) = (gpu.begin(), [with_room(gpu), gpu.buffer("other")]);
        Load.at(0).dispatch(cmd, on_addresses(gpu, &buffers.map(|it| gpu.address(it))));
        while_pending(cmd, is_held, || gpu.destroy(buffers[usize::from(mended)].raw));
    });
}

cases! { buffer_behind_an_address:
    a_buffer_is_in_use_if_its_address_was(false);
    so_it_is_by_address_in_a_submit_that_is_held(true);
}

#[test]
fn an_address_that_two_buffers_have_outlives_either() {
    exact().clean(|gpu| {
        let (cmd, first) = (gpu.begin(), with_room(gpu));
        let second = gpu.buffer_at("alias", first.place);
        Load.at(0).dispatch(cmd, on_addresses(gpu, &[first, second].map(|it| gpu.address(it))));
        while_pending(cmd, false, || gpu.destroy(second.raw));
    });
}

#[test]
fn a_view_is_in_use_if_its_element_was_sampled() {
    texture_indexing(config()).pair(Expect::error(DESTROYED_IN_USE).on("view"), |gpu, mended| {
        let desc = ImageDesc { layers: 2, ..Default::default() };
        let (cmd, (images, mut array)) = (gpu.begin(), four_images(gpu, desc));
        let view = gpu.name(gpu.view(images[1]), "view");
        array.elements[1] = Element::View(view, Layout::GENERAL);
        let program = with_sink(gpu, shader!("footprints/texture.comp"), array);
        Load.at(0).of(if mended { 2 } else { 1 }).dispatch(cmd, program);
        while_pending(cmd, false, || gpu.destroy(view));
    });
}

fn descriptor_is_rewritten(is_held: bool) {
    let expected = Expect::error(DESCRIPTOR_IN_USE).role(Role::Updated { binding: 0, element: 2 });
    bindless().pair(expected, |gpu, mended| {
        let (cmd, spare) = (gpu.begin(), storage(gpu.buffer("spare")));
        let array = four(gpu).1.flags(Flags::UPDATE_AFTER_BIND | Flags::PARTIALLY_BOUND);
        let program = on_elements(gpu, array);
        Store.at(0).of(2).dispatch(cmd, program);
        let element = if mended { 3 } else { 2 };
        while_pending(cmd, is_held, || gpu.write_set(program.set.unwrap(), 0, element, &spare));
    });
}

cases! { descriptor_is_rewritten:
    a_descriptor_is_in_use_if_it_was_used(false);
    so_a_descriptor_is_in_a_submit_that_is_held(true);
}
