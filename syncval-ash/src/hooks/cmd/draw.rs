//! Draws and dispatches, and the commands that make them conditional or capture them.

use ash::vk::{self, Handle};
use syncval_core::input::{Command, Draw, ExtensionCommand, Geometry};

use crate::raw::{array, strided};

command_hooks!(
    fn dispatch(list: &mut Writer, _x: u32, _y: u32, _z: u32) {
        list.push(Command::Dispatch);
    }

    fn dispatch_base(list: &mut Writer, _x0: u32, _y0: u32, _z0: u32, _x: u32, _y: u32, _z: u32) {
        list.push(Command::Dispatch);
    }

    fn dispatch_indirect(list: &mut Writer, buffer: vk::Buffer, offset: u64) {
        list.push(Command::DispatchIndirect { buffer, offset });
    }

    fn draw(list: &mut Writer, count: u32, instance_count: u32, first: u32, first_instance: u32) {
        list.push(Command::Draw(Draw { first, count, first_instance, instance_count }));
    }

    fn indexed(
        list: &mut Writer,
        count: u32,
        instance_count: u32,
        first: u32,
        _vertex_offset: i32,
        first_instance: u32,
    ) {
        list.push(Command::DrawIndexed(Draw { first, count, first_instance, instance_count }));
    }

    fn multi(
        list: &mut Writer,
        count: u32,
        draws: *const vk::MultiDrawInfoEXT,
        instance_count: u32,
        first_instance: u32,
        stride: u32,
    ) {
        let draws = list.store(strided(draws, count, stride as usize).map(|draw| Draw {
            first: draw.first_vertex,
            count: draw.vertex_count,
            first_instance,
            instance_count,
        }));
        list.push(Command::MultiDraw { indexed: false, draws });
    }

    fn multi_indexed(
        list: &mut Writer,
        count: u32,
        draws: *const vk::MultiDrawIndexedInfoEXT,
        instance_count: u32,
        first_instance: u32,
        stride: u32,
        _vertex_offset: *const i32,
    ) {
        let draws = list.store(strided(draws, count, stride as usize).map(|draw| Draw {
            first: draw.first_index,
            count: draw.index_count,
            first_instance,
            instance_count,
        }));
        list.push(Command::MultiDraw { indexed: true, draws });
    }

    fn mesh_tasks(list: &mut Writer, _x: u32, _y: u32, _z: u32) {
        list.push(Command::DrawMeshTasks);
    }

    fn mesh_tasks_nv(list: &mut Writer, _count: u32, _first: u32) {
        list.push(Command::DrawMeshTasks);
    }

    fn byte_count(
        list: &mut Writer,
        instance_count: u32,
        first_instance: u32,
        counter: vk::Buffer,
        offset: u64,
        _counter_offset: u32,
        _stride: u32,
    ) {
        list.push_extension(ExtensionCommand::DrawIndirectByteCount {
            first_instance,
            instance_count,
            counter,
            offset,
        });
    }

    fn begin_conditional(list: &mut Writer, info: *const vk::ConditionalRenderingBeginInfoEXT<'_>) {
        let vk::ConditionalRenderingBeginInfoEXT { buffer, offset, .. } = *info;
        list.push_extension(ExtensionCommand::BeginConditionalRendering { buffer, offset });
    }

    fn end_conditional(list: &mut Writer) {
        list.push_extension(ExtensionCommand::EndConditionalRendering);
    }

    fn begin_transform_feedback(
        list: &mut Writer,
        _first: u32,
        count: u32,
        buffers: *const vk::Buffer,
        offsets: *const u64,
    ) {
        let counters = counters(array(buffers, count), array(offsets, count));
        list.push_extension(ExtensionCommand::BeginTransformFeedback { counters });
    }

    fn end_transform_feedback(
        list: &mut Writer,
        _first: u32,
        count: u32,
        buffers: *const vk::Buffer,
        offsets: *const u64,
    ) {
        let counters = counters(array(buffers, count), array(offsets, count));
        list.push_extension(ExtensionCommand::EndTransformFeedback { counters });
    }
);

/// Defines the hooks for indirect draws of one geometry: with a count given, and with one to read.
macro_rules! indirect_hooks {
    ($($given:ident, $read:ident => $geometry:ident;)*) => {command_hooks!($(
        fn $given(list: &mut Writer, buffer: vk::Buffer, offset: u64, count: u32, stride: u32) {
            let geometry = Geometry::$geometry;
            list.push(Command::DrawIndirect { geometry, buffer, offset, count, stride });
        }

        fn $read(
            list: &mut Writer,
            buffer: vk::Buffer,
            offset: u64,
            count_buffer: vk::Buffer,
            count_offset: u64,
            max_count: u32,
            stride: u32,
        ) {
            list.push_extension(ExtensionCommand::DrawIndirectCount {
                geometry: Geometry::$geometry,
                buffer,
                offset,
                count_buffer,
                count_offset,
                max_count,
                stride,
            });
        }
    )*);};
}

indirect_hooks! {
    indirect, indirect_count => Vertices;
    indexed_indirect, indexed_indirect_count => Indexed;
    mesh_indirect, mesh_indirect_count => Mesh;
    mesh_indirect_nv, mesh_indirect_count_nv => MeshNv;
}

/// With no `offsets`, all are zero.
fn counters(buffers: &[vk::Buffer], offsets: &[u64]) -> Vec<(vk::Buffer, u64)> {
    let offsets = offsets.iter().copied().chain(std::iter::repeat(0));
    buffers.iter().copied().zip(offsets).filter(|(buffer, _)| !buffer.is_null()).collect()
}
