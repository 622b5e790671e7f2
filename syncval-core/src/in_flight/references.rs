//! The objects that a batch's commands refer to. Shadow memory follows the accesses to buffers and
//! images, so those are noted only where a command can name one and never access it.

use std::sync::Arc;

use ash::vk::{self, Handle};
use smallvec::SmallVec;
use syncval_spirv::footprint::{Descriptor, Footprint, Reach, Target};

use super::{Batch, CommandAt, Key, Usage};
use crate::hazard::Role;
use crate::input::{
    AccelerationStructureData, AddressRange, Barrier, BarrierTarget, BindPoint, BoundState,
    Command, CommandFootprint, ExtensionCommand, ExtraCommand,
};
use crate::objects::{Objects, Program, Recording, Referents, Set, SetReach};

/// Which references are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// What the commands name, and the views of their framebuffers.
    Named,
    /// The descriptors that their shaders use, and what those name.
    Described,
}

pub fn find_references(
    batch: &Arc<Batch>,
    objects: &Objects,
    depth: Depth,
    mut note: impl FnMut(Key, Usage),
) {
    let mut points: [Point; 3] = Default::default();
    let mut command_buffer = vk::CommandBuffer::null();
    batch.each_command(objects, |at, command, recording| {
        // No state lasts into a command buffer, or across a secondary.
        if std::mem::replace(&mut command_buffer, at.command_buffer) != at.command_buffer
            || at.index == 0
        {
            points = Default::default();
        }
        let mut reader = Reader { batch, objects, recording, depth, at, note: &mut note };
        reader.command(command, &mut points);
    });
}

/// What is bound to one bind point. Each part is noted again only at the first draw, dispatch or
/// trace after it has changed.
#[derive(Default)]
struct Point {
    pipeline: vk::Pipeline,
    shaders: SmallVec<[(vk::ShaderStageFlags, vk::ShaderEXT); 4]>,
    program: Option<Arc<Program>>,
    sets: [vk::DescriptorSet; Self::MOST_SETS],
    /// The layout of the last descriptors that were pushed.
    pushed: vk::PipelineLayout,
    shaders_changed: bool,
    /// A bit for each set.
    sets_changed: u32,
}

impl Point {
    /// The highest `maxBoundDescriptorSets` in use.
    const MOST_SETS: usize = u32::BITS as usize;

    fn bind_set(&mut self, number: u32, set: vk::DescriptorSet) {
        if let Some(bound) = self.sets.get_mut(number as usize) {
            *bound = set;
            self.sets_changed |= 1 << number;
        }
    }

    fn unbind_shaders(&mut self) {
        (self.pipeline, self.shaders, self.program) = Default::default();
    }
}

/// Reads one command.
struct Reader<'a, N> {
    batch: &'a Arc<Batch>,
    objects: &'a Objects,
    recording: &'a Recording,
    depth: Depth,
    at: CommandAt,
    note: &'a mut N,
}

impl<N: FnMut(Key, Usage)> Reader<'_, N> {
    fn command(&mut self, command: &Command, points: &mut [Point; 3]) {
        use BindPoint::{Compute, Graphics};
        let list = &*self.recording.list;
        match *command {
            Command::BindPipeline { point, pipeline } => {
                self.names(pipeline);
                let point = &mut points[point as usize];
                point.unbind_shaders();
                (point.pipeline, point.shaders_changed) = (pipeline, true);
            }
            Command::BindShader { stage, shader } => {
                self.names(shader);
                let point = if stage == vk::ShaderStageFlags::COMPUTE { Compute } else { Graphics };
                let point = &mut points[point as usize];
                point.shaders.retain(|bound| bound.0 != stage);
                point.shaders.extend((!shader.is_null()).then_some((stage, shader)));
                (point.pipeline, point.shaders_changed) = (vk::Pipeline::null(), true);
            }
            Command::BindDescriptorSets { point, first_set, sets, .. } => {
                for (&set, number) in list.get(sets).iter().zip(first_set..u32::MAX) {
                    self.names(set);
                    points[point as usize].bind_set(number, set);
                }
            }
            Command::PushDescriptors { point, layout, set, writes } => {
                points[point as usize].pushed = layout;
                points[point as usize].bind_set(set, vk::DescriptorSet::null());
                let referents = list
                    .get(writes)
                    .iter()
                    .map(|it| Referents::of(&it.descriptor, vk::Sampler::null()));
                referents.flat_map(Referents::iter).for_each(|(ty, raw)| self.names_raw(ty, raw));
            }
            Command::SetDescriptorBufferOffset { point, set, .. } => {
                points[point as usize].bind_set(set, vk::DescriptorSet::null());
            }

            Command::Dispatch | Command::DispatchIndirect { .. } => {
                self.runs(&mut points[Compute as usize]);
            }
            Command::Draw(_)
            | Command::DrawIndexed(_)
            | Command::MultiDraw { .. }
            | Command::DrawMeshTasks => self.runs(&mut points[Graphics as usize]),
            Command::DrawIndirect { buffer, .. } => {
                self.names(buffer);
                self.runs(&mut points[Graphics as usize]);
            }

            Command::BindIndexBuffer { buffer, .. } | Command::BindVertexBuffer { buffer, .. } => {
                self.names(buffer);
            }
            Command::BindDescriptorBuffer { address, .. } => self.names_buffer_at(address),
            Command::PipelineBarrier { barriers, .. } => self.barriers(list.get(barriers)),

            Command::SetEvent { event, .. } => {
                self.names(event);
                // The host may see the event, and so what follows it is a use of its own.
                for point in points {
                    (point.shaders_changed, point.sets_changed) = (true, u32::MAX);
                }
            }
            Command::ResetEvent { event, .. } => self.names(event),
            Command::WaitEvents(events) => {
                for waited in list.get(events) {
                    self.names(waited.event);
                    self.barriers(list.get(waited.barriers));
                }
            }

            Command::BeginRenderPass(begin) => {
                for begin in list.get(begin) {
                    self.names(begin.pass);
                    self.names(begin.framebuffer);
                    let framebuffer = self.objects.framebuffers.find(begin.framebuffer);
                    let own = framebuffer.into_iter().flat_map(|framebuffer| &framebuffer.views);
                    own.chain(list.get(begin.views)).for_each(|&view| self.attaches(view));
                }
            }
            Command::BeginRendering(begin) => {
                for attachment in list.get(begin).iter().flat_map(|it| list.get(it.attachments)) {
                    self.attaches(attachment.view);
                    self.attaches(attachment.resolve_view);
                }
            }

            Command::Extension(span) => {
                list.extra(span).inspect(|extra| self.extra(extra, points));
                list.get(span).iter().for_each(|extension| self.extension(extension, points));
            }

            Command::PushConstants { .. }
            | Command::SetVertexStride { .. }
            | Command::SetVertexInput { .. }
            | Command::Set(_)
            | Command::SetAttachmentLocations(_)
            | Command::BeginLabel(_)
            | Command::EndLabel
            | Command::CopyBuffer { .. }
            | Command::CopyBufferToImage { .. }
            | Command::CopyImageToBuffer { .. }
            | Command::CopyImage { .. }
            | Command::BlitImage { .. }
            | Command::ResolveImage { .. }
            | Command::FillBuffer { .. }
            | Command::UpdateBuffer { .. }
            | Command::ClearImage { .. }
            | Command::ClearAttachments { .. }
            | Command::NextSubpass
            | Command::EndRenderPass
            | Command::EndRendering
            | Command::ExecuteCommands(_)
            | Command::Unchecked => {}
        }
    }

    fn extension(&mut self, command: &ExtensionCommand, points: &mut [Point; 3]) {
        use ExtensionCommand as C;
        match command {
            C::BeginConditionalRendering { buffer, .. } => self.names(*buffer),
            C::BindTransformFeedbackBuffer { range, .. } => self.names(range.buffer),
            C::DrawIndirectCount { buffer, .. }
            | C::DrawIndirectByteCount { counter: buffer, .. } => {
                self.names(*buffer);
                self.runs(&mut points[BindPoint::Graphics as usize]);
            }
            C::TraceRays { .. } => self.runs(&mut points[BindPoint::RayTracing as usize]),
            C::BuildAccelerationStructures(builds) => {
                builds.iter().flat_map(|it| [it.src, it.dst]).for_each(|it| self.names(it));
            }
            C::CopyAccelerationStructure { src, dst } => {
                for data in [src, dst] {
                    if let AccelerationStructureData::Structure(structure) = *data {
                        self.names(structure);
                    }
                }
            }
            C::WriteAccelerationStructureProperties(structures) => {
                structures.iter().for_each(|&structure| self.names(structure));
            }
            C::DecodeVideo { output: picture, reconstructed, references, .. }
            | C::EncodeVideo { input: picture, reconstructed, references, .. } => {
                let pictures = [picture].into_iter().chain(reconstructed).chain(references);
                pictures.for_each(|picture| self.names(picture.view));
                if let C::EncodeVideo { quantization_map: Some(map), .. } = *command {
                    self.names(map);
                }
            }
            C::CopyQueryPoolResults { .. }
            | C::DeclareAccess { .. }
            | C::WriteBufferMarker { .. }
            | C::AddressRangeBarriers
            | C::EndConditionalRendering
            | C::BeginTransformFeedback { .. }
            | C::EndTransformFeedback { .. } => {}
        }
    }

    fn extra(&mut self, command: &ExtraCommand, points: &mut [Point; 3]) {
        match *command {
            ExtraCommand::Forget(BoundState::Descriptors) => {
                points.iter_mut().for_each(|point| point.sets = Default::default());
            }
            ExtraCommand::Forget(BoundState::Shaders) => {
                points.iter_mut().for_each(Point::unbind_shaders);
            }
            ExtraCommand::Forget(
                BoundState::PushConstants
                | BoundState::VertexBuffers
                | BoundState::IndexBuffer
                | BoundState::Attachments,
            ) => {}
            ExtraCommand::ByAddress(ref command) => self.command(command, points),
            ExtraCommand::PushSamplers { point, set, writes } => {
                let layout = self
                    .objects
                    .layout(points[point as usize].pushed, Some(self.recording.ended))
                    .ok();
                let layout = layout.and_then(|it| it.sets.get(set as usize)?.layout.as_deref());
                for write in self.recording.list.get(writes) {
                    let sampler = layout.and_then(|layout| {
                        let index = layout.index_of(write.binding, write.element)?;
                        Some(layout.immutable_sampler(index).unwrap_or(write.sampler))
                    });
                    self.names(sampler.unwrap_or_default());
                }
            }
            ExtraCommand::Uses { object_type, handle } => self.names_raw(object_type, handle),
            ExtraCommand::Queries { .. } | ExtraCommand::UncheckedStructure(_) => {}
        }
    }

    fn barriers(&mut self, barriers: &[Barrier]) {
        for barrier in barriers {
            match barrier.target {
                BarrierTarget::Global => {}
                BarrierTarget::Buffer { buffer, .. } => self.names(buffer),
                BarrierTarget::Image { image, .. } => self.names(image),
            }
        }
    }

    fn attaches(&mut self, view: vk::ImageView) {
        self.names(view);
        let objects = self.objects;
        let found = objects.views.id(view).and_then(|view| objects.view_and_image(view));
        found.inspect(|(_, image)| self.names(image.handle));
    }

    fn names_buffer_at(&mut self, address: vk::DeviceAddress) {
        let objects = self.objects;
        // Of buffers that alias, the app may have meant any.
        let slice = objects.at_address(AddressRange { address, size: 1 });
        if let Some(buffer) = slice.and_then(|slice| objects.buffers.get(slice.buffer))
            && self.depth == Depth::Named
        {
            let usage = Usage::by_command(self.batch, self.at, Role::Operand);
            (self.note)(Key::of(buffer.handle), Usage { certain: false, ..usage });
        }
    }

    fn names<H: Handle>(&mut self, handle: H) {
        self.names_raw(H::TYPE, handle.as_raw());
    }

    fn names_raw(&mut self, object_type: vk::ObjectType, handle: u64) {
        if self.depth == Depth::Named && handle != 0 {
            let usage = Usage::by_command(self.batch, self.at, Role::Operand);
            (self.note)(Key::Object(object_type, handle), usage);
        }
    }

    /// A draw, dispatch or trace.
    fn runs(&mut self, point: &mut Point) {
        let mut sets = std::mem::take(&mut point.sets_changed);
        let shaders_changed = std::mem::take(&mut point.shaders_changed);
        if self.depth == Depth::Named {
            if shaders_changed {
                self.names(point.pipeline);
                point.shaders.iter().for_each(|&(_, shader)| self.names(shader));
            }
            while sets != 0 {
                self.names(point.sets[sets.trailing_zeros() as usize]);
                sets &= sets - 1;
            }
            return;
        }
        if shaders_changed {
            let shaders: SmallVec<[_; 4]> = point.shaders.iter().map(|bound| bound.1).collect();
            let of_pipeline = self.objects.pipelines.find(point.pipeline);
            point.program = of_pipeline.map(|it| it.program.clone());
            point.program = point.program.take().or_else(|| self.objects.link(&shaders));
            sets = u32::MAX;
        }
        let Some(program) = &point.program else { return };
        let is_observed =
            self.batch.footprint(self.at).is_some_and(|it| self.observed(point, program, it));
        // The next command may have no footprint.
        point.sets_changed = if is_observed { sets } else { 0 };
        for reach in &program.reach {
            if sets.checked_shr(reach.set).is_some_and(|changed| changed & 1 != 0) {
                self.descriptor(point.sets[reach.set as usize], (program, reach), is_observed);
            }
        }
    }

    /// Notes the descriptors that the shaders were seen to use. Returns whether those are all.
    fn observed(&mut self, point: &Point, program: &Arc<Program>, seen: &CommandFootprint) -> bool {
        let Footprint { accesses, gaps, .. } = &*seen.footprint;
        let touched = accesses.iter().filter_map(|it| match it.target {
            Target::Descriptor(at, _) => Some(at),
            _ => None,
        });
        let unmeasured = gaps.iter().filter_map(|gap| match gap.reach {
            Reach::Descriptor(at) => Some(at),
            _ => None,
        });
        for Descriptor { set: number, binding, element, .. } in touched.chain(unmeasured) {
            let Some(&handle) = point.sets.get(number as usize) else { continue };
            let Some(set) = self.objects.sets.find(handle) else { continue };
            let Some(layout) = set.layout.binding(binding).filter(|it| element < it.count) else {
                continue;
            };
            let role = Role::Descriptor { set: number, binding, element };
            let usage = self.by_shaders(program, role, !seen.shared);
            let index = layout.first.saturating_add(element);
            for (object_type, object) in set.referents(index).iter() {
                (self.note)(Key::Object(object_type, object), usage.clone());
            }
            (self.note)(Key::Descriptor(handle, index), usage);
        }
        gaps.iter().all(|gap| gap.reach != Reach::Everything)
    }

    fn by_shaders(&self, program: &Arc<Program>, role: Role, certain: bool) -> Usage {
        Usage {
            certain,
            program: Some(program.clone()),
            ..Usage::by_command(self.batch, self.at, role)
        }
    }

    /// With `PARTIALLY_BOUND` only the descriptors that are used as the shader runs need be valid
    /// and left alone. So an array of them may be updated, and any other use is doubtful. If the
    /// command `is_observed`, its footprint has settled every doubt.
    fn descriptor(
        &mut self,
        handle: vk::DescriptorSet,
        (program, reach): (&Arc<Program>, &SetReach),
        is_observed: bool,
    ) {
        let Some(set) = self.objects.sets.find(handle) else { return };
        let Some(binding) = set.layout.binding(reach.binding) else { return };
        let only = reach.element.or((binding.count == 1).then_some(0));
        if is_observed && (only.is_none() || !reach.certain || binding.partially_bound) {
            return;
        }
        let role = |element| Role::Descriptor { set: reach.set, binding: reach.binding, element };
        let any = self.by_shaders(program, role(0), false);
        let usage = |element, certain| Usage { role: role(element), certain, ..any.clone() };
        let (elements, certain) = match only {
            Some(element) => (element..element.saturating_add(1), reach.certain),
            None if binding.count <= Set::SHORT_ARRAY && !binding.partially_bound => {
                (0..binding.count, false)
            }
            None => {
                if !binding.partially_bound {
                    (self.note)(Key::Binding(handle, binding.number), usage(0, false));
                }
                return (self.note)(Key::Array(handle, binding.number), usage(0, false));
            }
        };
        for element in elements.filter(|&element| element < binding.count) {
            let index = binding.first.saturating_add(element);
            let usage = || usage(element, certain && !binding.partially_bound);
            // Until footprints come, nothing else tells what a held batch uses.
            let is_wanted = binding.update_after_bind || self.batch.token.get().is_some();
            if is_wanted && set.is_written(index) {
                (self.note)(Key::Descriptor(handle, index), usage());
            }
            for (object_type, object) in set.referents(index).iter() {
                (self.note)(Key::Object(object_type, object), usage());
            }
        }
    }
}
