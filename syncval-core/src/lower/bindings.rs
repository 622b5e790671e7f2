//! The state of a command buffer: what is bound, and how a draw would rasterize.

use std::sync::Arc;

use ash::vk;

use super::Pass;
use super::capture::Capture;
use super::draw_state::DrawState;
use super::point::Point;
use crate::base::{BadInput, Epoch, Kinds, Tag};
use crate::input::{
    BindPoint, BoundState, BufferRange, DrawSetting, VertexAttribute, VertexBinding, VertexInput,
};
use crate::objects::{Fetch, Objects, Program, Slice, fetches};

/// More bindings, sets or bytes of push constants than any driver offers.
pub(super) const MOST_BINDINGS: u32 = 256;
const MOST_PUSH_BYTES: usize = 1 << 16;

#[derive(Debug, Default)]
pub struct Bindings {
    points: [Point; 3],
    /// The address of the program whose [run](crate::history::Run) is the latest, or zero.
    pub running: usize,
    pub draw: DrawState,
    /// In this epoch, a draw with this state does nothing new to its attachments.
    pub drawn: Epoch,
    /// The bytes of one index come second.
    pub indices: Option<(Slice, u8)>,
    vertices: Vec<VertexSource>,
    fetches: Vec<Fetch>,
    /// False once the vertex input or the shaders have changed on their own.
    fetches_are_known: bool,
    vertex_input: VertexInput,
    push_constants: Vec<u8>,
    descriptor_buffers: Vec<vk::DeviceAddress>,
    /// With the tag of the command that began conditional rendering.
    pub predicate: Option<(Slice, Tag)>,
    pub feedback_buffers: Vec<Option<Slice>>,
    /// `None` unless transform feedback is active.
    pub capture: Option<Capture>,
    /// What the app declared that the next draw, dispatch or trace does.
    pub declared: Vec<(Slice, Kinds)>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct VertexSource {
    pub bytes: Option<Slice>,
    pub stride: u32,
}

/// The entry at `index`, which is added if the list is too short.
pub fn entry<T: Default>(list: &mut Vec<T>, index: u32) -> Result<&mut T, BadInput> {
    if index as usize >= list.len() {
        if index >= MOST_BINDINGS {
            return Err(BadInput::Other("names a binding or set far past any limit"));
        }
        list.resize_with(index as usize + 1, T::default);
    }
    Ok(&mut list[index as usize])
}

/// A null buffer binds nothing.
fn bound_slice(
    objects: &Objects,
    range: BufferRange,
    into: &mut Option<Slice>,
) -> Result<(), BadInput> {
    *into = None;
    if range.buffer != vk::Buffer::null() {
        *into = Some(objects.slice(range)?);
    }
    Ok(())
}

impl Bindings {
    pub fn clear(&mut self) {
        for point in &mut self.points {
            point.program = None;
            point.shaders.clear();
            point.sets.clear();
            (point.forgot_sets, point.forgot_shaders) = (false, false);
        }
        (self.draw, self.drawn, self.running) = Default::default();
        (self.indices, self.predicate) = (None, None);
        (self.fetches_are_known, self.capture) = (false, None);
        self.vertices.clear();
        self.vertex_input.bindings.clear();
        self.push_constants.clear();
        self.descriptor_buffers.clear();
        self.feedback_buffers.clear();
        self.declared.clear();
    }

    /// Drops what a command that is not modelled may have changed.
    pub fn forget(&mut self, state: BoundState, pass: &mut Pass) {
        match state {
            BoundState::Descriptors => {
                for point in &mut self.points {
                    point.sets.clear();
                    point.forgot_sets = true;
                }
            }
            BoundState::Shaders => {
                for point in &mut self.points {
                    point.shaders.clear();
                    (point.program, point.forgot_shaders) = (None, true);
                }
            }
            BoundState::PushConstants => self.push_constants.clear(),
            BoundState::VertexBuffers => self.vertices.iter_mut().for_each(|it| it.bytes = None),
            BoundState::IndexBuffer => self.indices = None,
            BoundState::Attachments => pass.targets.clear(),
        }
    }

    pub fn point(&mut self, point: BindPoint) -> &mut Point {
        &mut self.points[point as usize]
    }

    /// The vertex bindings that `program` reads, and their buffers.
    pub fn fetches(&mut self, program: &Program) -> (&[Fetch], &[VertexSource]) {
        if !std::mem::replace(&mut self.fetches_are_known, true) {
            self.fetches.clear();
            self.fetches.extend(fetches(&self.vertex_input, program.vertex_inputs));
        }
        (&self.fetches, &self.vertices)
    }

    /// The next draw is not like the last.
    pub fn forget_draw(&mut self) {
        self.drawn = Epoch::default();
    }

    pub fn set(&mut self, setting: DrawSetting) {
        self.draw.set(setting);
        self.forget_draw();
    }

    pub fn bind_pipeline(
        &mut self,
        point: BindPoint,
        handle: vk::Pipeline,
        objects: &Objects,
    ) -> Result<(), BadInput> {
        let (bound, pipeline) = (self.point(point), objects.pipelines.find(handle));
        bound.shaders.clear();
        // Counting references is slow, and the same pipeline often comes again.
        if bound.program.as_ref().map(Arc::as_ptr) != pipeline.map(|it| Arc::as_ptr(&it.program)) {
            bound.program = pipeline.map(|pipeline| pipeline.program.clone());
        }
        let pipeline = pipeline.ok_or(BadInput::Unknown("pipeline"))?;
        if point != BindPoint::Graphics {
            return Ok(());
        }
        pipeline.settings.iter().for_each(|&setting| self.draw.set(setting));
        self.forget_draw();
        pipeline.fetches[..].clone_into(&mut self.fetches);
        self.fetches_are_known = pipeline.vertex_input.is_some();
        let fixed = pipeline.vertex_input.as_ref().filter(|input| !input.dynamic_stride);
        fixed.map_or(Ok(()), |input| self.set_strides(&input.bindings))
    }

    /// A null `shader` unbinds the stage.
    pub fn bind_shader(&mut self, stage: vk::ShaderStageFlags, shader: vk::ShaderEXT) {
        let compute = stage == vk::ShaderStageFlags::COMPUTE;
        let point = self.point(if compute { BindPoint::Compute } else { BindPoint::Graphics });
        point.shaders.retain(|(bound, _)| *bound != stage);
        point.shaders.extend((shader != vk::ShaderEXT::null()).then_some((stage, shader)));
        point.program = None;
        self.fetches_are_known &= compute;
        self.forget_draw();
    }

    pub fn bind_descriptor_buffer(&mut self, index: u32, address: u64) -> Result<(), BadInput> {
        entry(&mut self.descriptor_buffers, index).map(|bound| *bound = address)
    }

    pub fn descriptor_address(&self, buffer_index: u32, offset: u64) -> vk::DeviceAddress {
        let base = self.descriptor_buffers.get(buffer_index as usize);
        base.map_or(0, |base| base.saturating_add(offset))
    }

    pub fn push_constants(&mut self, offset: u32, bytes: &[u8]) {
        let (start, end) = (offset as usize, offset as usize + bytes.len());
        if end <= MOST_PUSH_BYTES {
            self.push_constants.resize(self.push_constants.len().max(end), 0);
            self.push_constants[start..end].copy_from_slice(bytes);
        }
    }

    /// The address at `offset` in the push constants, or zero.
    pub fn pushed_address(&self, offset: u32) -> vk::DeviceAddress {
        let bytes = self.push_constants.get(offset as usize..).and_then(<[u8]>::first_chunk);
        bytes.map_or(0, |bytes| u64::from_ne_bytes(*bytes))
    }

    pub fn bind_indices(
        &mut self,
        range: BufferRange,
        index_bytes: u8,
        objects: &Objects,
    ) -> Result<(), BadInput> {
        let mut bytes = None;
        let result = bound_slice(objects, range, &mut bytes);
        self.indices = bytes.map(|bytes| (bytes, index_bytes));
        result
    }

    pub fn bind_vertices(
        &mut self,
        binding: u32,
        range: BufferRange,
        objects: &Objects,
    ) -> Result<(), BadInput> {
        bound_slice(objects, range, &mut entry(&mut self.vertices, binding)?.bytes)
    }

    pub fn bind_feedback_buffer(
        &mut self,
        binding: u32,
        range: BufferRange,
        objects: &Objects,
    ) -> Result<(), BadInput> {
        bound_slice(objects, range, entry(&mut self.feedback_buffers, binding)?)
    }

    pub fn set_stride(&mut self, binding: u32, stride: u32) -> Result<(), BadInput> {
        entry(&mut self.vertices, binding).map(|bound| bound.stride = stride)
    }

    pub fn set_vertex_input(
        &mut self,
        bindings: &[VertexBinding],
        attributes: &[VertexAttribute],
    ) -> Result<(), BadInput> {
        bindings.clone_into(&mut self.vertex_input.bindings);
        attributes.clone_into(&mut self.vertex_input.attributes);
        self.fetches_are_known = false;
        self.set_strides(bindings)
    }

    fn set_strides(&mut self, bindings: &[VertexBinding]) -> Result<(), BadInput> {
        bindings.iter().try_for_each(|it| self.set_stride(it.binding, it.stride))
    }
}
