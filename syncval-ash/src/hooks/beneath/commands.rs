//! Recording: each command that runs shaders is given the address of its header.

use std::ffi::c_void;
use std::ops::Range;

use ash::vk::{self, CommandBuffer, PipelineBindPoint as Point};

use super::Beneath;
use crate::caller::Thread;
use crate::raw::array;
use crate::raw::newer::{DispatchIndirect, FeedbackBuffer};
use crate::recording::{Recorder, Recording};
use crate::shaders::{Draft, EventUse};

pub(super) type Generated = unsafe extern "system" fn(CommandBuffer, vk::Bool32, *const ());
type Table = *const vk::StridedDeviceAddressRegionKHR;

impl Beneath<'_, CommandBuffer> {
    /// # Safety
    ///
    /// As for [`Recorder::open`].
    unsafe fn recording<'a>(&self) -> Option<&'a mut Recording> {
        // SAFETY: the contract is the same.
        unsafe { Recorder::open(Thread::current(), self.handle) }
    }

    /// # Safety
    ///
    /// As for [`Recorder::open`].
    unsafe fn draft<'a>(&self) -> Option<&'a mut Draft> {
        // SAFETY: the contract is the same.
        unsafe { self.recording() }?.draft.as_deref_mut()
    }

    /// The index of the command that the hook has just added to the list, if it is checked.
    unsafe fn index(&self) -> Option<u32> {
        // SAFETY: as for `recording`.
        unsafe { self.recording() }?.last_index().filter(|_| self.device.session.is_checking())
    }

    unsafe fn run_shaders(&self, points: &[Point], index: Option<u32>, record: impl FnOnce()) {
        // SAFETY: the app is recording a command.
        unsafe {
            match self.draft() {
                Some(draft) => draft.run_shaders(points, index, record),
                None => record(),
            }
        }
    }

    /// Makes a push of the app's with `push`, which is given stages, an offset and bytes.
    unsafe fn push(
        &self,
        (layout, stages): (vk::PipelineLayout, vk::ShaderStageFlags),
        (offset, values): (u32, &[u8]),
        push: impl Fn(vk::ShaderStageFlags, u32, &[u8]),
    ) {
        let layout = self.instrumentation.pipeline_layouts.get(layout);
        // SAFETY: the app is recording a command.
        let Some((draft, layout)) = unsafe { self.draft() }.zip(layout) else {
            return push(stages, offset, values);
        };
        let push_piece = |widened, bytes: Range<u32>| {
            let values = &values[(bytes.start - offset) as usize..(bytes.end - offset) as usize];
            push(stages | widened, bytes.start, values);
        };
        // SAFETY: the same.
        unsafe { draft.push(&layout, (offset, values), push_piece) };
    }
}

/// Defines the functions for commands that run the shaders of one bind point, and are checked.
macro_rules! logged {
    ($($point:ident { $($name:ident($($arg:ident: $ty:ty),*);)* })*) => {interposers!($($(
        fn $name(own: Beneath<CommandBuffer>, next, $($arg: $ty),*) {
            own.run_shaders(&[Point::$point], own.index(), || next($($arg),*));
        }
    )*)*);};
}

logged! {
    COMPUTE {
        dispatch(x: u32, y: u32, z: u32);
        dispatch_base(x0: u32, y0: u32, z0: u32, x: u32, y: u32, z: u32);
        dispatch_indirect(buffer: vk::Buffer, offset: u64);
        dispatch_at(info: *const DispatchIndirect);
    }
    GRAPHICS {
        draw(count: u32, instances: u32, first: u32, first_instance: u32);
        draw_indexed(count: u32, instances: u32, first: u32, offset: i32, first_instance: u32);
        draw_indirect(buffer: vk::Buffer, offset: u64, count: u32, stride: u32);
        draw_counted(
            buffer: vk::Buffer, offset: u64, count: vk::Buffer, at: u64, most: u32, stride: u32
        );
        draw_at(info: *const ());
        draw_bytes(instances: u32, first: u32, count: vk::Buffer, at: u64, less: u32, stride: u32);
        draw_bytes_at(
            instances: u32, first: u32, count: *const FeedbackBuffer, less: u32, stride: u32
        );
        draw_mesh(x: u32, y: u32, z: u32);
        draw_mesh_nv(count: u32, first: u32);
        draw_multi(
            count: u32, draws: *const vk::MultiDrawInfoEXT, instances: u32, first: u32, stride: u32
        );
        draw_multi_indexed(
            count: u32, draws: *const vk::MultiDrawIndexedInfoEXT, instances: u32, first: u32,
            stride: u32, offset: *const i32
        );
    }
    RAY_TRACING_KHR {
        trace(generation: Table, miss: Table, hit: Table, callable: Table, x: u32, y: u32, z: u32);
        trace_indirect(generation: Table, miss: Table, hit: Table, callable: Table, size: u64);
        trace_at(address: vk::DeviceAddress);
    }
}

interposers!(
    fn dispatch_tile(own: Beneath<CommandBuffer>, next, info: *const ()) {
        own.run_shaders(&[Point::COMPUTE], None, || next(info));
    }

    fn generated(own: Beneath<CommandBuffer>, next, is_prepared: vk::Bool32, info: *const ()) {
        let points = [Point::GRAPHICS, Point::COMPUTE, Point::RAY_TRACING_KHR];
        own.run_shaders(&points, None, || next(is_prepared, info));
    }

    fn begin(
        own: Beneath<CommandBuffer>,
        next,
        info: *const vk::CommandBufferBeginInfo<'_>,
    ) -> vk::Result {
        if let Some(recording) = own.recording() {
            let draft =
                Draft::new(own.instrumentation, own.handle, recording.family(), (*info).flags);
            recording.draft = Some(Box::new(draft));
            Recorder::set_script(own.handle, None);
        }
        next(info)
    }

    fn end(own: Beneath<CommandBuffer>, next) -> vk::Result {
        let draft = own.recording().and_then(|recording| recording.draft.take());
        Recorder::set_script(own.handle, draft.map(|draft| draft.finish()));
        next()
    }

    fn bind_pipeline(own: Beneath<CommandBuffer>, next, point: Point, pipeline: vk::Pipeline) {
        if let Some(draft) = own.draft() {
            draft.bind_pipeline(point, own.instrumentation.pipelines.get(pipeline));
        }
        next(point, pipeline);
    }

    fn bind_shaders(
        own: Beneath<CommandBuffer>,
        next,
        count: u32,
        stages: *const vk::ShaderStageFlags,
        shaders: *const vk::ShaderEXT,
    ) {
        if let Some(draft) = own.draft() {
            let mut given = array(shaders, count).iter();
            for &stage in array(stages, count) {
                let program = given.next().and_then(|&it| own.instrumentation.shader_objects.get(it));
                draft.bind_shader(stage, program);
            }
        }
        next(count, stages, shaders);
    }

    fn push(
        own: Beneath<CommandBuffer>,
        next,
        layout: vk::PipelineLayout,
        stages: vk::ShaderStageFlags,
        offset: u32,
        size: u32,
        values: *const c_void,
    ) {
        own.push((layout, stages), (offset, array(values.cast(), size)), |stages, offset, bytes| {
            next(layout, stages, offset, bytes.len() as u32, bytes.as_ptr().cast());
        });
    }

    fn push2(own: Beneath<CommandBuffer>, next, info: *const vk::PushConstantsInfoKHR<'_>) {
        let info = *info;
        let values = (info.offset, array(info.p_values.cast(), info.size));
        own.push((info.layout, info.stage_flags), values, |stages, offset, bytes| {
            next(&info.stage_flags(stages).offset(offset).values(bytes));
        });
    }

    fn begin_rendering(own: Beneath<CommandBuffer>, next, info: *const vk::RenderingInfo<'_>) {
        if let Some(draft) = own.draft() {
            draft.begin_rendering((*info).flags);
        }
        next(info);
    }

    fn execute(own: Beneath<CommandBuffer>, next, count: u32, buffers: *const CommandBuffer) {
        let Some((index, draft)) = own.index().zip(own.draft()) else { return next(count, buffers) };
        for (nth, buffer) in (0..).zip(array(buffers, count)) {
            match Recorder::script_of(*buffer) {
                Some(script) => draft.execute([index, nth], script, || next(1, buffer)),
                None => next(1, buffer),
            }
        }
    }

    fn reset_event(
        own: Beneath<CommandBuffer>,
        next,
        event: vk::Event,
        after: vk::PipelineStageFlags,
    ) {
        own.draft().into_iter().for_each(|draft| draft.use_event(EventUse::Reset(event)));
        next(event, after);
    }

    fn reset_event2(
        own: Beneath<CommandBuffer>,
        next,
        event: vk::Event,
        after: vk::PipelineStageFlags2,
    ) {
        own.draft().into_iter().for_each(|draft| draft.use_event(EventUse::Reset(event)));
        next(event, after);
    }

    fn wait_events(
        own: Beneath<CommandBuffer>,
        next,
        count: u32,
        events: *const vk::Event,
        src: vk::PipelineStageFlags,
        dst: vk::PipelineStageFlags,
        globals: u32,
        global: *const vk::MemoryBarrier<'_>,
        buffers: u32,
        buffer: *const vk::BufferMemoryBarrier<'_>,
        images: u32,
        image: *const vk::ImageMemoryBarrier<'_>,
    ) {
        if let Some(draft) = own.draft().filter(|_| src == vk::PipelineStageFlags::HOST) {
            array(events, count).iter().for_each(|&event| draft.use_event(EventUse::WaitForHost(event)));
        }
        next(count, events, src, dst, globals, global, buffers, buffer, images, image);
    }

    fn wait_events2(
        own: Beneath<CommandBuffer>,
        next,
        count: u32,
        events: *const vk::Event,
        infos: *const vk::DependencyInfo<'_>,
    ) {
        for (&event, info) in array(events, count).iter().zip(array(infos, count)) {
            if let Some(draft) = own.draft().filter(|_| follows_host(info)) {
                draft.use_event(EventUse::WaitForHost(event));
            }
        }
        next(count, events, infos);
    }
);

unsafe fn follows_host(info: &vk::DependencyInfo<'_>) -> bool {
    // SAFETY: the info is valid.
    let (globals, buffers, images) = unsafe {
        (
            array(info.p_memory_barriers, info.memory_barrier_count),
            array(info.p_buffer_memory_barriers, info.buffer_memory_barrier_count),
            array(info.p_image_memory_barriers, info.image_memory_barrier_count),
        )
    };
    (globals.iter().map(|it| it.src_stage_mask))
        .chain(buffers.iter().map(|it| it.src_stage_mask))
        .chain(images.iter().map(|it| it.src_stage_mask))
        .any(|stages| stages == vk::PipelineStageFlags2::HOST)
}
