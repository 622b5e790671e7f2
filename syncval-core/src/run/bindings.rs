//! The state of a command buffer: what is bound, and how a draw would rasterize.

use std::sync::Arc;

use ash::vk;

use super::Source;
use super::attachments::DrawState;
use super::point::{Point, SetSource, set_layout};
use crate::input::{BindPoint, BufferRange, Command, VertexInput};
use crate::objects::{Epoch, Fetch, Objects, Program, Sequence, Slice, fetches};
use crate::report::BadInput;
use crate::stage::Kinds;

/// More bindings, sets or bytes of push constants than any driver offers.
pub(super) const MOST_BINDINGS: u32 = 256;
const MOST_PUSH_BYTES: usize = 1 << 16;

#[derive(Debug, Default)]
pub struct Bindings {
    points: [Point; 3],
    pub draw: DrawState,
    /// The graphics pipeline that is bound, unless a command has since changed what it set.
    intact: vk::Pipeline,
    /// In this sync epoch, a draw with this state does nothing new to its attachments.
    pub drawn: Epoch,
    /// The bytes of one index come second.
    pub indices: Option<(Slice, u8)>,
    pub vertices: Vec<VertexSource>,
    fetches: Vec<Fetch>,
    /// False once the vertex input or the shaders have changed on their own.
    fetches_are_known: bool,
    vertex_input: VertexInput,
    pub push_constants: Vec<u8>,
    descriptor_buffers: Vec<vk::DeviceAddress>,
    pub predicate: Option<Slice>,
    pub feedback_buffers: Vec<Option<Slice>>,
    pub feedback_active: bool,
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
#[inline(always)]
pub fn bound_slice(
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
        }
        self.forget_handles();
        (self.draw, self.drawn) = Default::default();
        (self.indices, self.predicate) = (None, None);
        (self.fetches_are_known, self.feedback_active) = (false, false);
        self.vertices.clear();
        self.vertex_input.bindings.clear();
        self.push_constants.clear();
        self.descriptor_buffers.clear();
        self.feedback_buffers.clear();
        self.declared.clear();
    }

    /// Between two runs, a handle may have come to name another object, or none.
    pub fn forget_handles(&mut self) {
        self.intact = vk::Pipeline::null();
        self.points.iter_mut().for_each(|point| point.agreed = Default::default());
    }

    #[inline]
    pub fn point(&mut self, point: BindPoint) -> &mut Point {
        &mut self.points[point as usize]
    }

    /// The vertex bindings that `program` reads, and their buffers.
    #[inline]
    pub fn fetches(&mut self, program: &Program) -> (&[Fetch], &[VertexSource]) {
        if !std::mem::replace(&mut self.fetches_are_known, true) {
            self.fetches.clear();
            self.fetches.extend(fetches(&self.vertex_input, program.vertex_inputs));
        }
        (&self.fetches, &self.vertices)
    }

    /// Takes a command that only sets state, or returns `None`. An error is boxed, so that the usual
    /// answer fits in registers.
    #[inline]
    pub fn set(
        &mut self,
        command: &Command,
        source: Source<'_>,
        objects: &Objects,
    ) -> Option<Result<(), Box<BadInput>>> {
        let list = source.list;
        let layout = |handle| {
            let ended = source.ended.unwrap_or(Sequence(u64::MAX));
            objects.layout(handle, ended).ok_or(BadInput::Unknown("pipeline layout"))
        };
        let result = match *command {
            Command::BindPipeline { point, pipeline } => {
                self.bind_pipeline(point, pipeline, objects)
            }
            Command::BindShader { stage, shader } => {
                let compute = stage == vk::ShaderStageFlags::COMPUTE;
                let point =
                    self.point(if compute { BindPoint::Compute } else { BindPoint::Graphics });
                point.shaders.retain(|(bound, _)| *bound != stage);
                point.shaders.extend((shader != vk::ShaderEXT::null()).then_some((stage, shader)));
                point.program = None;
                self.fetches_are_known &= compute;
                (self.intact, self.drawn) = Default::default();
                Ok(())
            }
            Command::BindDescriptorSets {
                point,
                layout: handle,
                first_set,
                sets,
                dynamic_offsets,
            } => {
                let (point, sets) = (self.point(point), list.get(sets));
                if dynamic_offsets.is_empty() && point.swap_set(handle, first_set, sets, objects) {
                    return Some(Ok(()));
                }
                layout(handle).and_then(|layout| {
                    point.bind_sets(
                        (handle, layout),
                        first_set,
                        sets,
                        list.get(dynamic_offsets),
                        objects,
                    )
                })
            }
            Command::PushDescriptors { point, layout: handle, set, writes } => layout(handle)
                .and_then(|layout| {
                    self.point(point).push_descriptors(layout, set, list.get(writes), objects)
                }),
            Command::BindDescriptorBuffer { index, address } => {
                entry(&mut self.descriptor_buffers, index).map(|bound| *bound = address)
            }
            Command::SetDescriptorBufferOffset {
                point,
                layout: handle,
                set,
                buffer_index,
                offset,
            } => {
                let address = self
                    .descriptor_buffers
                    .get(buffer_index as usize)
                    .map_or(0, |base| base.saturating_add(offset));
                layout(handle).and_then(|layout| {
                    let bound = self.point(point).rebind(layout, set)?;
                    bound.source =
                        SetSource::InBuffer { address, layout: set_layout(layout, set)?.clone() };
                    Ok(())
                })
            }
            Command::PushConstants { offset, bytes } => {
                let (start, bytes) = (offset as usize, list.get(bytes));
                if start + bytes.len() <= MOST_PUSH_BYTES {
                    self.push_constants
                        .resize(self.push_constants.len().max(start + bytes.len()), 0);
                    self.push_constants[start..][..bytes.len()].copy_from_slice(bytes);
                }
                Ok(())
            }
            Command::BindIndexBuffer { buffer, offset, size, index_bytes } => {
                let mut bytes = None;
                let result = bound_slice(objects, BufferRange { buffer, offset, size }, &mut bytes);
                self.indices = bytes.map(|bytes| (bytes, index_bytes));
                result
            }
            Command::BindVertexBuffer { binding, buffer, offset, size } => {
                entry(&mut self.vertices, binding).and_then(|bound| {
                    bound_slice(objects, BufferRange { buffer, offset, size }, &mut bound.bytes)
                })
            }
            Command::SetVertexStride { binding, stride } => {
                self.intact = vk::Pipeline::null();
                entry(&mut self.vertices, binding).map(|bound| bound.stride = stride)
            }
            Command::SetVertexInput { bindings, attributes } => {
                list.get(bindings).clone_into(&mut self.vertex_input.bindings);
                list.get(attributes).clone_into(&mut self.vertex_input.attributes);
                (self.intact, self.fetches_are_known) = Default::default();
                set_strides(&mut self.vertices, &self.vertex_input)
            }
            Command::Set(setting) => {
                self.draw.set(setting);
                (self.intact, self.drawn) = Default::default();
                Ok(())
            }
            _ => return None,
        };
        Some(result.map_err(Box::new))
    }

    #[inline]
    fn bind_pipeline(
        &mut self,
        point: BindPoint,
        handle: vk::Pipeline,
        objects: &Objects,
    ) -> Result<(), BadInput> {
        if point == BindPoint::Graphics {
            if self.intact == handle && handle != vk::Pipeline::null() {
                return Ok(());
            }
            self.intact = vk::Pipeline::null();
        }
        let pipeline = objects.pipelines.find(handle);
        let bound = self.point(point);
        bound.shaders.clear();
        let Some(pipeline) = pipeline else {
            bound.program = None;
            return Err(BadInput::Unknown("pipeline"));
        };
        if !bound.program.as_ref().is_some_and(|program| Arc::ptr_eq(program, &pipeline.program)) {
            bound.program = Some(pipeline.program.clone());
        }
        if point != BindPoint::Graphics {
            return Ok(());
        }
        pipeline.settings.iter().for_each(|&setting| self.draw.set(setting));
        self.drawn = Epoch::default();
        self.fetches.clear();
        pipeline.fetches.iter().for_each(|&fetch| self.fetches.push(fetch));
        self.fetches_are_known = pipeline.vertex_input.is_some();
        if let Some(input) = pipeline.vertex_input.as_ref().filter(|it| !it.dynamic_stride) {
            set_strides(&mut self.vertices, input)?;
        }
        self.intact = handle;
        Ok(())
    }
}

fn set_strides(vertices: &mut Vec<VertexSource>, input: &VertexInput) -> Result<(), BadInput> {
    input.bindings.iter().try_for_each(|binding| {
        entry(vertices, binding.binding).map(|bound| bound.stride = binding.stride)
    })
}
