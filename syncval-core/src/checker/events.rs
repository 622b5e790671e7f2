//! Hands each event to the part that it concerns.

use ash::vk::{self, Handle, ObjectType, PipelineStageFlags2 as S};

use super::Checker;
use crate::base::BadInput;
use crate::input::{Call, Event, Gap, Site};
use crate::objects::{Memory, RenderPass, SetLayout, View};
use crate::queue::Happening;

/// Whether an earlier event can no longer be undone alone once this one is taken.
pub fn changes_work(event: &Event) -> bool {
    use Event as E;
    match event {
        E::Name { .. }
        | E::AllocateMemory { .. }
        | E::CreateBufferView { .. }
        | E::CreateImageView { .. }
        | E::CreateShaderModule { .. }
        | E::CreatePipeline { .. }
        | E::Recorded { .. } => false,
        E::Queue { .. }
        | E::BeginQueueLabel { .. }
        | E::EndQueueLabel { .. }
        | E::MapMemory { .. }
        | E::UnmapMemory { .. }
        | E::CreateBuffer { .. }
        | E::BindBuffer { .. }
        | E::BufferAddress { .. }
        | E::CreateImage { .. }
        | E::BindImage(_)
        | E::BindImageToSwapchain { .. }
        | E::CreateAccelerationStructure { .. }
        | E::AccelerationStructureAddress { .. }
        | E::CreateQueryPool { .. }
        | E::CreateShaderObject { .. }
        | E::CreateSetLayout { .. }
        | E::CreatePipelineLayout { .. }
        | E::CreateRenderPass { .. }
        | E::CreateFramebuffer { .. }
        | E::AllocateDescriptorSet { .. }
        | E::ResetDescriptorPool { .. }
        | E::WriteDescriptor { .. }
        | E::CopyDescriptors(_)
        | E::GetDescriptor { .. }
        | E::ResetCommandBuffer { .. }
        | E::CreateSemaphore { .. }
        | E::ImportSemaphore { .. }
        | E::ExportSemaphore { .. }
        | E::ImportFence { .. }
        | E::ExportFence { .. }
        | E::ResetFence { .. }
        | E::Submit(_)
        | E::FencesSignaled { .. }
        | E::SemaphoresReached { .. }
        | E::SignalSemaphore { .. }
        | E::QueueIdle { .. }
        | E::DeviceIdle
        | E::DeviceLost
        | E::HostSetEvent { .. }
        | E::HostResetEvent { .. }
        | E::EventSeenSet { .. }
        | E::CreateSwapchain { .. }
        | E::SwapchainImages { .. }
        | E::Acquire { .. }
        | E::Present(_)
        | E::HostAccess(_)
        | E::Destroy { .. }
        | E::Unchecked { .. } => true,
    }
}

/// The call to blame for an event that makes no sense, and what is wrong with it.
pub type Blame = (Call, BadInput);

pub fn blame<T>(call: Call, result: Result<T, BadInput>) -> Result<T, Blame> {
    result.map_err(|bad| (call, bad))
}

impl Checker {
    pub(super) fn take(&mut self, event: Event) -> Result<(), Blame> {
        use Event as E;
        let device = &mut self.device;
        let (objects, now) = (&mut device.objects, device.engine.now);
        match event {
            E::Queue { queue, family, .. } => device.add_queue(queue, family),
            E::Name { object_type, handle, name } if name.is_empty() => {
                _ = objects.names.remove(&(object_type, handle))
            }
            E::Name { object_type, handle, name } => {
                _ = objects.names.insert((object_type, handle), name)
            }
            E::BeginQueueLabel { queue, label } => {
                _ = device.batch_of(queue).map(|it| it.queue_labels.begin(label))
            }
            E::EndQueueLabel { queue } => {
                _ = device.batch_of(queue).map(|it| it.queue_labels.end())
            }

            E::AllocateMemory { memory, size, host_visible } => {
                self.stop_watching(ObjectType::DEVICE_MEMORY, memory.as_raw());
                self.device.free_memory(memory, &Site::unknown(Call::AllocateMemory));
                let made = Memory { handle: memory, size, host_visible, ..Memory::default() };
                self.device.objects.memories.insert(memory, made);
            }
            E::MapMemory { memory, mapping } => blame(Call::MapMemory, self.map(memory, mapping))?,
            E::UnmapMemory { memory } => self.unmap(memory),
            E::CreateBuffer { buffer, info } => objects.create_buffer(buffer, info, now),
            E::BindBuffer { buffer, memory, offset } => {
                blame(Call::BindBufferMemory, objects.bind_buffer(buffer, memory, offset))?
            }
            E::BufferAddress { buffer, address } => objects.set_address(buffer, address),
            E::CreateBufferView { view, range } => {
                objects
                    .buffer_views
                    .insert(view, (blame(Call::CreateBufferView, objects.slice(range))?, None));
            }
            E::CreateImage { image, info } => _ = objects.create_image(image, info, now),
            E::BindImage(binding) => blame(Call::BindImageMemory, objects.bind_image(&binding))?,
            E::BindImageToSwapchain { image, swapchain, index } => {
                blame(Call::BindImageMemory2, device.bind_to_swapchain(image, swapchain, index))?
            }
            E::CreateImageView { view, info } => {
                let images = &objects.images;
                let made = images
                    .id(info.image)
                    .and_then(|id| Some(View::new(id, images.get(id)?, &info)));
                objects
                    .views
                    .insert(view, made.ok_or((Call::CreateImageView, BadInput::Unknown("image")))?);
            }
            E::CreateAccelerationStructure { structure, range } => {
                let bytes = blame(Call::CreateAccelerationStructureKHR, objects.slice(range))?;
                objects.structures.insert(structure, bytes);
            }
            E::AccelerationStructureAddress { structure, address } => {
                objects.set_structure_address(structure, address)
            }
            E::CreateQueryPool { pool, values } => {
                objects.query_pools.insert(pool, values);
                device.in_flight.queries.add_pool(pool);
            }

            E::CreateShaderModule { module, code } => {
                if let Err(why) = objects.shaders.add_module(module, &code) {
                    device.listener.reporter.unreadable_module(&why);
                }
            }
            E::CreateShaderObject { shader, info } => {
                objects.shader_objects.insert(shader, objects.shaders.analyse(&info.stage));
            }
            E::CreatePipeline { pipeline, info } => {
                let made = objects.pipeline(pipeline, *info);
                objects.pipelines.insert(pipeline, made)
            }
            E::CreateSetLayout { layout, info } => {
                objects.set_layouts.insert(layout, SetLayout::new(*info))
            }
            E::CreatePipelineLayout { layout, info } => {
                objects.layouts.insert(layout, objects.pipeline_layout(&info))
            }
            E::CreateRenderPass { pass, info, site } => {
                let planned = RenderPass::new(*info, device.workshop.sites.intern(&site));
                objects.render_passes.insert(pass, blame(site.call, planned)?)
            }
            E::CreateFramebuffer { framebuffer, info } => {
                _ = objects.framebuffers.insert(framebuffer, info)
            }

            E::AllocateDescriptorSet { set, pool, layout, .. } => {
                blame(Call::AllocateDescriptorSets, self.allocate_set(set, pool, layout))?
            }
            E::ResetDescriptorPool { pool } => device.reset_descriptor_pool(pool),
            E::WriteDescriptor { set, write } => blame(
                Call::UpdateDescriptorSets,
                self.write_descriptor(set, &write, vk::Sampler::null()),
            )?,
            E::CopyDescriptors(copy) => {
                blame(Call::UpdateDescriptorSets, self.copy_descriptors(&copy))?
            }
            E::GetDescriptor { host_address, ty, descriptor } => blame(
                Call::GetDescriptorEXT,
                self.place_descriptor(host_address, ty, descriptor, vk::Sampler::null()),
            )?,

            E::Recorded { command_buffer, list } => self.recorded(command_buffer, list),
            E::ResetCommandBuffer { command_buffer } => self.discard(command_buffer),
            E::Destroy { object_type, handle, site } => self.destroy(object_type, handle, &site),

            E::CreateSemaphore { semaphore, initial_value, exportable } => {
                device.create_semaphore(semaphore, initial_value, exportable)
            }
            E::ImportSemaphore { semaphore, temporary } => {
                device.import_semaphore(semaphore, temporary)
            }
            E::ExportSemaphore { semaphore, copied } => device.export_semaphore(semaphore, copied),
            E::ImportFence { fence, temporary } => device.import_fence(fence, temporary),
            E::ExportFence { fence, copied } => device.export_fence(fence, copied),
            E::ResetFence { fence } => device.reset_fence(fence),
            E::CreateSwapchain { swapchain, image, shared_present } => {
                device.create_swapchain(swapchain, image, shared_present)
            }
            E::SwapchainImages { swapchain, images } => {
                blame(Call::GetSwapchainImagesKHR, device.add_swapchain_images(swapchain, &images))?
            }

            E::Submit(_) | E::Present(_) | E::Acquire { .. } | E::HostAccess(_)
                if self.is_lost || !self.submit_time =>
            {
                device.next_tokens.clear()
            }
            E::Submit(submit) => device.submit(submit, self.now),
            E::Present(present) => device.present(present),
            E::Acquire { swapchain, index, semaphore, fence, site } => {
                device.acquire(swapchain, index, semaphore, fence, &site)
            }
            E::HostAccess(access) => device.host_access(&access),

            // A wait for any of several proves none of them.
            E::FencesSignaled { fences, all } => {
                let proven = fences.iter().filter(|_| all || fences.len() == 1);
                proven.for_each(|&it| {
                    self.picture_on_host(Call::WaitForFences, Happening::wait(it, 0))
                });
                self.device.fences_signaled(&fences, all)
            }
            E::SemaphoresReached { values, all } => {
                let proven = values.iter().filter(|_| all || values.len() == 1);
                proven.for_each(|&(it, value)| {
                    self.picture_on_host(Call::WaitSemaphores, Happening::wait(it, value))
                });
                self.device.semaphores_reached(&values, all)
            }
            E::SignalSemaphore { semaphore, value } => {
                self.picture_on_host(Call::SignalSemaphore, Happening::signal(semaphore, value));
                self.device.signal_from_host(semaphore, value)
            }
            E::QueueIdle { queue } => {
                self.picture_on_host(Call::QueueWaitIdle, Happening::wait(queue, 0));
                self.device.idle(Some(queue))
            }
            E::DeviceIdle => {
                device.listener.picture(objects, now, |picture| picture.device_idle());
                device.idle(None)
            }
            E::HostSetEvent { event, site } => {
                device.listener.picture(objects, now, |it| {
                    it.call(vk::Queue::null(), &site, Happening::signal(event, 0))
                });
                device.on_host(&site).set_event(event, S::HOST)
            }
            E::HostResetEvent { event, site } => device.on_host(&site).reset_event(event, S::HOST),
            E::EventSeenSet { event } => {
                self.picture_on_host(Call::GetEventStatus, Happening::wait(event, 0));
                self.device.event_seen_set(event)
            }

            E::DeviceLost => {
                self.is_lost = true;
                device.lose();
                device.listener.reporter.unchecked("all work after the device was lost");
            }
            E::Unchecked { site } => device.on_host(&site).unchecked(&Gap::call_notice(site.call)),
        }
        Ok(())
    }

    fn picture_on_host(&mut self, call: Call, what: Happening) {
        let device = &mut self.device;
        device.listener.picture(&device.objects, device.engine.now, |it| it.on_host(call, what));
    }

    fn destroy(&mut self, object_type: ObjectType, handle: u64, site: &Site) {
        use ObjectType as Type;
        match object_type {
            Type::COMMAND_BUFFER => self.discard(Handle::from_raw(handle)),
            // No recording names these, or they may lawfully go first.
            Type::FENCE | Type::SEMAPHORE | Type::SHADER_MODULE | Type::COMMAND_POOL => {}
            Type::PIPELINE_LAYOUT
            | Type::DESCRIPTOR_SET_LAYOUT
            | Type::DESCRIPTOR_UPDATE_TEMPLATE => {}
            // A recording that is never submitted can be judged only while what it names lives.
            _ => self.judge_unjudged(),
        }
        self.stop_watching(object_type, handle);
        self.device.destroy(object_type, handle, site, self.now);
    }
}
