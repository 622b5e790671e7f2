//! Hands each event to the part that it concerns.

use ash::vk::{self, Handle, ObjectType};

use super::Checker;
use crate::input::{Call, DescriptorCopy, DescriptorWrite, Event, Site};
use crate::objects::{Id, Memory, RenderPass, Set, SetLayout, ShaderObject, Slot, View};
use crate::report::BadInput;
use crate::shadow::BytesId;
use crate::spirv::Module;

/// Whether an earlier event can no longer be undone alone once this one is taken.
pub fn changes_work(event: &Event) -> bool {
    !matches!(
        event,
        Event::Name { .. }
            | Event::AllocateMemory { .. }
            | Event::CreateBufferView { .. }
            | Event::CreateImageView { .. }
            | Event::CreateShaderModule { .. }
            | Event::CreatePipeline { .. }
            | Event::Recorded { .. }
    )
}

impl Checker {
    pub(super) fn take(&mut self, event: Event) {
        let device = &mut self.device;
        let checks_submits = device.shared.options.submit_time && !self.lost;
        match event {
            Event::Queue { queue, family, .. } => device.add_queue(queue, family),
            Event::Name { object_type, handle, name } if name.is_empty() => {
                _ = device.objects.names.remove(&(object_type, handle))
            }
            Event::Name { object_type, handle, name } => {
                _ = device.objects.names.insert((object_type, handle), name)
            }
            Event::BeginQueueLabel { queue, label } => {
                _ = device.queue_state(queue).map(|state| state.queue_labels.begin(label))
            }
            Event::EndQueueLabel { queue } => {
                _ = device.queue_state(queue).map(|state| state.queue_labels.end())
            }

            Event::Recorded { command_buffer, list } => self.recorded(command_buffer, list),
            Event::ResetCommandBuffer { command_buffer } => self.discard(command_buffer),
            Event::Destroy { object_type, handle, site } => {
                self.destroy(object_type, handle, &site)
            }

            Event::CreateSemaphore { semaphore, initial_value, exportable } => {
                let state = device.semaphore(semaphore);
                *state = Default::default();
                (state.timeline, state.reached) =
                    (initial_value.is_some(), initial_value.unwrap_or(0));
                state.sharing.exportable = exportable;
            }
            Event::ImportSemaphore { semaphore, temporary } => {
                device.semaphore(semaphore).import(temporary)
            }
            Event::ExportSemaphore { semaphore, copied } => {
                device.export_semaphore(semaphore, copied)
            }
            Event::ImportFence { fence, temporary } => {
                device.reset_fence(fence);
                device.fence(fence).sharing.import(temporary);
            }
            Event::ExportFence { fence, copied } => device.export_fence(fence, copied),
            Event::ResetFence { fence } => device.reset_fence(fence),
            Event::CreateSwapchain { swapchain, image, shared_present } => {
                device.create_swapchain(swapchain, image, shared_present)
            }
            Event::DeviceLost => {
                self.lost = true;
                device.take_all_as_finished();
                device.shared.reporter.unchecked("all work after the device was lost");
            }
            Event::Unchecked { site } => device.on_host(&site).unchecked_call(),

            Event::Submit(_) if !checks_submits => device.shared.itinerary.keep_last(0),
            Event::Present(_) | Event::Acquire { .. } | Event::HostAccess(_) if !checks_submits => {
            }
            Event::Submit(submit) => device.submit(submit),
            Event::Present(present) => device.present(present),
            Event::Acquire { swapchain, index, semaphore, fence, site } => {
                device.acquire(swapchain, index, semaphore, fence, &site)
            }
            Event::HostAccess(access) => device.host_access(&access),
            Event::FencesSignaled { fences, all } => device.fences_signaled(&fences, all),
            Event::SemaphoresReached { values, all } => device.semaphores_reached(&values, all),
            Event::SignalSemaphore { semaphore, value } => {
                device.signal_from_host(semaphore, value)
            }
            Event::QueueIdle { queue } => device.idle(Some(queue)),
            Event::DeviceIdle => device.idle(None),
            Event::HostSetEvent { event, site } => {
                device.on_host(&site).set_event(event, vk::PipelineStageFlags2::HOST)
            }
            Event::HostResetEvent { event, site } => {
                device.on_host(&site).reset_event(event, vk::PipelineStageFlags2::HOST)
            }
            Event::EventSeenSet { event } => device.event_seen_set(event),

            event => {
                let (call, result) = self.change_objects(event);
                self.device.bad_input(call, result);
            }
        }
    }

    fn destroy(&mut self, object_type: ObjectType, handle: u64, site: &Site) {
        use ObjectType as Type;
        match object_type {
            Type::COMMAND_BUFFER => self.discard(Handle::from_raw(handle)),
            // No recording names these, or they may lawfully go first.
            Type::FENCE
            | Type::SEMAPHORE
            | Type::SAMPLER
            | Type::SHADER_MODULE
            | Type::COMMAND_POOL => {}
            Type::PIPELINE_LAYOUT
            | Type::DESCRIPTOR_SET_LAYOUT
            | Type::DESCRIPTOR_UPDATE_TEMPLATE => {}
            // A recording that is never submitted can be judged only while what it names lives.
            _ => self.judge_unsubmitted(),
        }
        self.device.destroy(object_type, handle, site, self.now);
    }

    /// Returns the call to blame if the event makes no sense.
    fn change_objects(&mut self, event: Event) -> (Call, Result<(), BadInput>) {
        let device = &mut self.device;
        let (objects, now) = (&mut device.objects, device.engine.now);
        match event {
            Event::AllocateMemory { memory, size, host_visible } => {
                device.free_memory(memory, &Site::unknown(Call::AllocateMemory));
                device.objects.memories.insert(
                    memory,
                    Memory { handle: memory, size, host_visible, ..Memory::default() },
                );
            }
            Event::MapMemory { memory, mapping } => {
                device.unmap(memory);
                let Some(id) = device.objects.memories.id(memory) else {
                    return (Call::MapMemory, Err(BadInput::Unknown("allocation")));
                };
                device.objects.mappings.insert(mapping.host_address, id);
                device
                    .objects
                    .memories
                    .get_mut(id)
                    .into_iter()
                    .zip([mapping])
                    .for_each(|(memory, it)| memory.mapping = Some(it));
                device
                    .engine
                    .watcher
                    .iter_mut()
                    .for_each(|watcher| watcher.mapped(&device.objects, BytesId(id.index())));
            }
            Event::UnmapMemory { memory } => device.unmap(memory),
            Event::CreateBuffer { buffer, info } => {
                objects.remove_buffer(buffer, &mut device.engine.shadow);
                objects.create_buffer(buffer, info, now);
            }
            Event::BindBuffer { buffer, memory, offset } => {
                return (Call::BindBufferMemory, objects.bind_buffer(buffer, memory, offset));
            }
            Event::BufferAddress { buffer, address } => objects.set_address(buffer, address),
            Event::CreateBufferView { view, range } => {
                return (
                    Call::CreateBufferView,
                    objects.slice(range).map(|slice| _ = objects.buffer_views.insert(view, slice)),
                );
            }
            Event::CreateImage { image, info } => {
                objects.remove_image(image, &mut device.engine.shadow);
                objects.create_image(image, info, now);
            }
            Event::BindImage(binding) => {
                return (
                    Call::BindImageMemory,
                    objects.bind_image(&binding, &mut device.engine.shadow),
                );
            }
            Event::BindImageToSwapchain { image, swapchain, index } => {
                return (Call::BindImageMemory2, device.bind_to_swapchain(image, swapchain, index));
            }
            Event::SwapchainImages { swapchain, images } => {
                return (
                    Call::GetSwapchainImagesKHR,
                    device.add_swapchain_images(swapchain, &images),
                );
            }
            Event::CreateImageView { view, info } => {
                let made = objects
                    .images
                    .id(info.image)
                    .and_then(|id| Some(View::new(id, objects.images.get(id)?, &info)));
                return (
                    Call::CreateImageView,
                    made.map(|made| _ = objects.views.insert(view, made))
                        .ok_or(BadInput::Unknown("image")),
                );
            }
            Event::CreateAccelerationStructure { structure, range } => {
                let result = objects
                    .slice(range)
                    .map(|slice| _ = objects.structures.insert(structure, slice));
                return (Call::CreateAccelerationStructureKHR, result);
            }
            Event::AccelerationStructureAddress { structure, address } => {
                objects.set_structure_address(structure, address)
            }
            Event::CreateQueryPool { pool, values } => _ = objects.query_pools.insert(pool, values),

            Event::CreateShaderModule { module, code } => {
                let parsed = Module::parse(&code).map_err(|error| error.to_string());
                if let Err(why) = &parsed {
                    device.shared.reporter.unreadable_module(why);
                }
                objects.modules.insert(module, parsed);
            }
            Event::CreateShaderObject { shader, info } => {
                let object = ShaderObject {
                    shader: objects.shader(&info.stage),
                    layout: objects.pipeline_layout(&info.layout).into(),
                };
                objects.shader_objects.insert(shader, object);
            }
            Event::CreatePipeline { pipeline, info } => {
                objects.pipelines.insert(pipeline, objects.pipeline(*info))
            }
            Event::CreateSetLayout { layout, info } => {
                objects.set_layouts.insert(layout, SetLayout::new(*info))
            }
            Event::CreatePipelineLayout { layout, info } => {
                objects.layouts.insert(layout, objects.pipeline_layout(&info))
            }
            Event::CreateRenderPass { pass, info, site } => {
                return (
                    site.call,
                    RenderPass::new(*info, site)
                        .map(|planned| objects.render_passes.insert(pass, planned)),
                );
            }
            Event::CreateFramebuffer { framebuffer, info } => {
                _ = objects.framebuffers.insert(framebuffer, info)
            }

            Event::AllocateDescriptorSet { set, pool, layout, .. } => {
                let Some(layout) = objects.set_layouts.find(layout).cloned() else {
                    return (
                        Call::AllocateDescriptorSets,
                        Err(BadInput::Unknown("descriptor set layout")),
                    );
                };
                device.free_set(set);
                let siblings = device.objects.pools.entry(pool).or_default();
                let place = siblings.len() as u32;
                siblings.push(set);
                device
                    .objects
                    .sets
                    .insert(set, Set { written: self.now, place, ..Set::new(layout, pool) });
            }
            Event::ResetDescriptorPool { pool } => device.reset_descriptor_pool(pool),
            Event::WriteDescriptor { set, write } => {
                return (Call::UpdateDescriptorSets, self.write_descriptor(set, &write));
            }
            Event::CopyDescriptors(copy) => {
                return (Call::UpdateDescriptorSets, self.copy_descriptors(&copy));
            }
            Event::GetDescriptor { host_address, ty, descriptor } => {
                let slot =
                    objects.slot_for(&DescriptorWrite { binding: 0, element: 0, ty, descriptor });
                return (
                    Call::GetDescriptorEXT,
                    slot.map(|slot| objects.place_descriptor(host_address, slot)),
                );
            }
            _ => {}
        }
        (Call::UpdateDescriptorSets, Ok(()))
    }

    #[inline]
    fn find_descriptor(
        &self,
        set: vk::DescriptorSet,
        binding: u32,
        element: u32,
    ) -> Result<(Id<Set>, u32), BadInput> {
        let sets = &self.device.objects.sets;
        let (id, set) = sets
            .id(set)
            .and_then(|id| Some((id, sets.get(id)?)))
            .ok_or(BadInput::Unknown("descriptor set"))?;
        Ok((id, set.index_for(binding, element)?))
    }

    #[inline]
    fn write_descriptor(
        &mut self,
        set: vk::DescriptorSet,
        write: &DescriptorWrite,
    ) -> Result<(), BadInput> {
        let (set, index) = self.find_descriptor(set, write.binding, write.element)?;
        let slot = self.device.objects.slot_for(write);
        self.put_descriptor(set, index, slot.unwrap_or_default());
        slot.map(drop)
    }

    fn copy_descriptors(
        &mut self,
        DescriptorCopy { src, dst, count }: &DescriptorCopy,
    ) -> Result<(), BadInput> {
        // Inline uniform blocks are copied by the byte, and hold no descriptors.
        let layout =
            self.device.objects.sets.find(src.set).and_then(|set| set.layout.binding(src.binding));
        if layout.is_some_and(|binding| binding.count == 0) {
            return Ok(());
        }
        for step in 0..*count {
            let (from, at) =
                self.find_descriptor(src.set, src.binding, src.element.saturating_add(step))?;
            let (to, index) =
                self.find_descriptor(dst.set, dst.binding, dst.element.saturating_add(step))?;
            let slot = self.device.objects.sets.get(from).map(|set| set.slot(at));
            self.put_descriptor(to, index, slot.unwrap_or_default());
        }
        Ok(())
    }

    #[inline]
    fn put_descriptor(&mut self, id: Id<Set>, index: u32, slot: Slot) {
        let (objects, engine) = (&mut self.device.objects, &mut self.device.engine);
        if !engine.arrays.is_empty() {
            engine.arrays.replace(id, index, slot, engine.now, objects, &mut engine.shadow);
        }
        if let Some(set) = objects.sets.get_mut(id) {
            set.put(index, slot);
            set.written = self.now;
        }
    }
}
