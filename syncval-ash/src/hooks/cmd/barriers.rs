//! Pipeline barriers and events, in both styles.

use ash::vk;
use smallvec::SmallVec;
use syncval_core::hazard::Masks;
use syncval_core::input::{Barrier, BarrierTarget, Command, Families, Span, WaitedEvent};

use crate::raw::newer::{RangeBarriers, TensorBarrier, TensorBarriers};
use crate::raw::{array, chained};
use crate::recording::Writer;

command_hooks!(
    fn barrier(
        list: &mut Writer,
        src: vk::PipelineStageFlags,
        dst: vk::PipelineStageFlags,
        flags: vk::DependencyFlags,
        global_count: u32,
        globals: *const vk::MemoryBarrier<'_>,
        buffer_count: u32,
        buffers: *const vk::BufferMemoryBarrier<'_>,
        image_count: u32,
        images: *const vk::ImageMemoryBarrier<'_>,
    ) {
        let (buffers, images) = (array(buffers, buffer_count), array(images, image_count));
        let barriers = store_old(list, (src, dst), array(globals, global_count), buffers, images);
        list.push(Command::PipelineBarrier { flags, barriers });
    }

    fn barrier2(list: &mut Writer, info: *const vk::DependencyInfo<'_>) {
        let barriers = store2(list, &*info);
        list.push(Command::PipelineBarrier { flags: (*info).dependency_flags, barriers });
    }

    fn set_event(list: &mut Writer, event: vk::Event, stages: vk::PipelineStageFlags) {
        list.push(Command::SetEvent { event, stages: stages2(stages) });
    }

    fn set_event2(list: &mut Writer, event: vk::Event, info: *const vk::DependencyInfo<'_>) {
        let barriers = store2(list, &*info);
        let stages = list.get(barriers).iter().map(|it| it.masks.src_stages).reduce(|a, b| a | b);
        list.push(Command::SetEvent { event, stages: stages.unwrap_or_default() });
    }

    fn reset_event(list: &mut Writer, event: vk::Event, stages: vk::PipelineStageFlags) {
        list.push(Command::ResetEvent { event, stages: stages2(stages) });
    }

    fn reset_event2(list: &mut Writer, event: vk::Event, stages: vk::PipelineStageFlags2) {
        list.push(Command::ResetEvent { event, stages });
    }

    fn wait_events(
        list: &mut Writer,
        count: u32,
        events: *const vk::Event,
        src: vk::PipelineStageFlags,
        dst: vk::PipelineStageFlags,
        global_count: u32,
        globals: *const vk::MemoryBarrier<'_>,
        buffer_count: u32,
        buffers: *const vk::BufferMemoryBarrier<'_>,
        image_count: u32,
        images: *const vk::ImageMemoryBarrier<'_>,
    ) {
        let (buffers, images) = (array(buffers, buffer_count), array(images, image_count));
        let barriers = store_old(list, (src, dst), array(globals, global_count), buffers, images);
        let waits = list.store(array(events, count).iter().map(|&event| WaitedEvent {
            event,
            flags: vk::DependencyFlags::empty(),
            barriers,
        }));
        list.push(Command::WaitEvents(waits));
    }

    fn wait_events2(
        list: &mut Writer,
        count: u32,
        events: *const vk::Event,
        infos: *const vk::DependencyInfo<'_>,
    ) {
        let waits: SmallVec<[_; 8]> = (array(events, count).iter().zip(array(infos, count)))
            .map(|(&event, info)| WaitedEvent {
                event,
                flags: info.dependency_flags,
                barriers: {
                    list.inspect(info.p_next);
                    store2(list, info)
                },
            })
            .collect();
        let waits = list.store(waits);
        list.push(Command::WaitEvents(waits));
    }
);

/// The old flags are the low bits of the new.
#[inline]
pub(in crate::hooks) fn stages2(stages: vk::PipelineStageFlags) -> vk::PipelineStageFlags2 {
    vk::PipelineStageFlags2::from_raw(stages.as_raw().into())
}

/// Each pair is the source's, then the destination's.
#[inline]
pub(in crate::hooks) fn old_masks(
    stages: (vk::PipelineStageFlags, vk::PipelineStageFlags),
    access: (vk::AccessFlags, vk::AccessFlags),
) -> Masks {
    let access2 = |access: vk::AccessFlags| vk::AccessFlags2::from_raw(access.as_raw().into());
    Masks::new(stages2(stages.0), access2(access.0), stages2(stages.1), access2(access.1))
}

// The structures of both styles name their common fields alike.
macro_rules! masks {
    ($given:expr) => {
        Masks::new(
            $given.src_stage_mask,
            $given.src_access_mask,
            $given.dst_stage_mask,
            $given.dst_access_mask,
        )
    };
    ($given:expr, $stages:expr) => {
        old_masks($stages, ($given.src_access_mask, $given.dst_access_mask))
    };
}

macro_rules! store {
    ($list:expr, $globals:expr, $buffers:expr, $images:expr $(, $stages:expr)?) => {{
        let globals = $globals.iter().map(move |given| Barrier {
            masks: masks!(given $(, $stages)?),
            target: BarrierTarget::Global,
        });
        let buffers = $buffers.iter().map(move |given| Barrier {
            masks: masks!(given $(, $stages)?),
            target: BarrierTarget::Buffer {
                buffer: given.buffer,
                offset: given.offset,
                size: given.size,
                families: Families {
                    src: given.src_queue_family_index,
                    dst: given.dst_queue_family_index,
                },
            },
        });
        let images = $images.iter().map(move |given| Barrier {
            masks: masks!(given $(, $stages)?),
            target: BarrierTarget::Image {
                image: given.image,
                range: given.subresource_range,
                old_layout: given.old_layout,
                new_layout: given.new_layout,
                families: Families {
                    src: given.src_queue_family_index,
                    dst: given.dst_queue_family_index,
                },
            },
        });
        $list.store(globals).to($list.store(buffers)).to($list.store(images))
    }};
}

pub(in crate::hooks) fn masks2(given: &vk::MemoryBarrier2<'_>) -> Masks {
    masks!(given)
}

unsafe fn store_old(
    list: &mut Writer<'_>,
    stages: (vk::PipelineStageFlags, vk::PipelineStageFlags),
    globals: &[vk::MemoryBarrier<'_>],
    buffers: &[vk::BufferMemoryBarrier<'_>],
    images: &[vk::ImageMemoryBarrier<'_>],
) -> Span<Barrier> {
    // SAFETY: the barriers are valid.
    let (globals, buffers, images) =
        unsafe { (list.inspected(globals), list.inspected(buffers), list.inspected(images)) };
    // A call with no barriers is still an execution dependency.
    let is_bare = globals.is_empty() && buffers.is_empty() && images.is_empty();
    let globals = if is_bare { &[Default::default()] } else { globals };
    store!(list, globals, buffers, images, stages)
}

unsafe fn store2(list: &mut Writer<'_>, info: &vk::DependencyInfo<'_>) -> Span<Barrier> {
    // SAFETY: the dependency info is valid.
    let (globals, buffers, images) = unsafe {
        (
            list.inspected(array(info.p_memory_barriers, info.memory_barrier_count)),
            list.inspected(array(info.p_buffer_memory_barriers, info.buffer_memory_barrier_count)),
            list.inspected(array(info.p_image_memory_barriers, info.image_memory_barrier_count)),
        )
    };
    let barriers = store!(list, globals, buffers, images);
    if info.p_next.is_null() {
        return barriers;
    }
    // SAFETY: so is its chain.
    barriers.to(unsafe { store_chained(list, info) })
}

/// Address ranges and tensors are not followed. A barrier on one still orders execution, and the
/// range may well be a buffer that is followed, so that one is taken to cover all memory.
#[cold]
unsafe fn store_chained(list: &mut Writer<'_>, info: &vk::DependencyInfo<'_>) -> Span<Barrier> {
    // SAFETY: the chain is valid.
    let (ranges, tensors, tensor) = unsafe {
        (
            chained::<RangeBarriers>(info.p_next)
                .map_or(&[][..], |it| array(it.barriers, it.count)),
            chained::<TensorBarriers>(info.p_next)
                .map_or(&[][..], |it| array(it.barriers, it.count)),
            chained::<TensorBarrier>(info.p_next),
        )
    };
    let ranges = ranges.iter().map(|it| masks!(it.masks));
    let none = vk::AccessFlags2::NONE;
    let tensors = (tensors.iter().chain(tensor))
        .map(|it| Masks::new(it.masks.src_stage_mask, none, it.masks.dst_stage_mask, none));
    list.store(ranges.chain(tensors).map(|masks| Barrier { masks, target: BarrierTarget::Global }))
}
