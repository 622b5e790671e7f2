//! The presentation engine (`wsi-swapchain`).
//!
//! Each image has a lane. A present writes the image on it, since the image is off limits from
//! then on; an acquire reads it, since the engine may still be reading when the call returns.

use std::sync::Arc;

use ash::vk::{self, Handle, PipelineStageFlags2 as S};

use super::held::Held;
use super::semaphore::{PresentWait, Signal};
use super::{Device, Happening, Listener, Player};
use crate::base::{Access, BadInput, Kind, Lane, Scope, Tag, Use};
use crate::exec::{BatchContext, Exec, Fault};
use crate::hazard::{Fix, HazardKind, Role};
use crate::input::{ImageInfo, Present, SemaphoreOp, Site, Step};
use crate::objects::Reach;
use crate::order::{Clock, Work};

#[derive(Clone, Debug, Default)]
pub struct Swapchain {
    info: Box<ImageInfo>,
    /// In a shared-present mode the app and the engine use the image at the same time.
    shared_present: bool,
    images: Vec<SwapchainImage>,
    made: Tag,
}

#[derive(Clone, Debug)]
struct SwapchainImage {
    handle: vk::Image,
    lane: Lane,
    /// Its last present, and all that this waited for.
    presented: Option<(PresentWait, Arc<Clock>)>,
}

impl<L: Listener> Device<L> {
    pub fn create_swapchain(
        &mut self,
        swapchain: vk::SwapchainKHR,
        info: Box<ImageInfo>,
        shared_present: bool,
    ) {
        *self.swapchains.entry(swapchain) =
            Swapchain { info, shared_present, images: Vec::new(), made: self.engine.now };
    }

    pub fn add_swapchain_images(
        &mut self,
        swapchain: vk::SwapchainKHR,
        images: &[vk::Image],
    ) -> Result<(), BadInput> {
        let swapchain = self.swapchains.get_mut(swapchain).ok_or(BadInput::Unknown("swapchain"))?;
        for (index, &handle) in images.iter().enumerate() {
            let known = swapchain.images.get(index).map(|image| image.handle);
            if known == Some(handle) {
                continue;
            }
            let id = self.objects.create_image(handle, swapchain.info.clone(), self.engine.now);
            self.objects.images.get_mut(id).into_iter().for_each(|image| image.of_swapchain = true);
            match known {
                None => swapchain.images.push(SwapchainImage {
                    handle,
                    lane: self.lanes.add(),
                    presented: None,
                }),
                // An image of the app's own was bound to this index first.
                Some(own) => {
                    if let Some(surface) = self.objects.images.find(own).map(|image| image.surface)
                    {
                        self.objects.share_surface(id, surface);
                    }
                    swapchain.images[index].handle = handle;
                }
            }
        }
        Ok(())
    }

    pub fn bind_to_swapchain(
        &mut self,
        handle: vk::Image,
        swapchain: vk::SwapchainKHR,
        index: u32,
    ) -> Result<(), BadInput> {
        const MOST_IMAGES: u32 = 256;
        let swapchain = self
            .swapchains
            .get_mut(swapchain)
            .filter(|_| index < MOST_IMAGES)
            .ok_or(BadInput::Unknown("swapchain image"))?;
        let id = self.objects.images.id(handle).ok_or(BadInput::Unknown("image"))?;
        while swapchain.images.len() <= index as usize {
            swapchain.images.push(SwapchainImage {
                handle: vk::Image::null(),
                lane: self.lanes.add(),
                presented: None,
            });
        }
        let slot = &mut swapchain.images[index as usize];
        let total = |image: &crate::objects::Image| image.shape.total();
        match self
            .objects
            .images
            .find(slot.handle)
            .filter(|first| self.objects.images.get(id).map(total) == Some(total(first)))
        {
            Some(first) => self.objects.share_surface(id, first.surface),
            None => slot.handle = handle,
        }
        self.objects.images.get_mut(id).into_iter().for_each(|image| image.of_swapchain = true);
        Ok(())
    }

    pub(super) fn destroy_swapchain(&mut self, handle: vk::SwapchainKHR, site: &Site) {
        self.in_flight.excuse_acquires();
        for image in
            self.swapchains.remove(handle).into_iter().flat_map(|swapchain| swapchain.images)
        {
            self.destroy_image(image.handle, site);
            self.objects.forget_words(vk::ObjectType::IMAGE, image.handle.as_raw());
            self.lanes.spare.push(image.lane);
            image.presented.inspect(|(present, _)| self.present_has_waited(present));
        }
    }

    pub fn acquire(
        &mut self,
        swapchain: vk::SwapchainKHR,
        index: u32,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        site: &Site,
    ) {
        // The image's last present must be run first, and may be held behind a wait.
        let mut held = self.lanes.queues.iter().flat_map(|queue| &queue.held);
        if held.any(|held| matches!(held, Held::Present { .. })) {
            self.advance_past_outside_waits();
        }
        let owner = self.swapchains.get(swapchain);
        let image = owner.and_then(|owner| owner.images.get(index as usize)).cloned();
        let (mut first_half, mut work) = (Clock::default(), Work::default());
        if let Some(SwapchainImage { handle, lane, presented }) = image {
            let shared_present = owner.is_some_and(|owner| owner.shared_present);
            let mut state = BatchContext::new(lane);
            let mut exec = self.player(&mut state).call(site);
            let start = exec.step.tag;
            if !shared_present {
                let read =
                    whole_image(&exec, handle, exec.step.access(Kind::ACQUIRE, Role::Acquired));
                read.iter().for_each(|it| exec.engine.disturb(&it.target, false));
                exec.record(&read, &[]);
            }
            work = Work::before(lane, self.engine.now);
            self.note_acquire(lane, semaphore, fence, site, start..work.to);
            first_half = presented.as_ref().map_or(&first_half, |(_, waited)| waited).fence(work);
            presented.inspect(|(present, _)| self.present_has_waited(present));
        }
        if semaphore != vk::Semaphore::null() {
            let value = self.promise(semaphore, 0, site);
            self.tell(vk::Queue::null(), site, Happening::signal(semaphore, value));
            self.signal(
                semaphore,
                value,
                Arc::new(Signal { first_half: first_half.clone(), work, stages: S::ALL_COMMANDS }),
            );
        }
        if fence != vk::Fence::null() {
            self.reset_fence(fence);
            self.signal_fence(fence, first_half);
            self.tell(vk::Queue::null(), site, Happening::signal(fence, 0));
        }
    }

    pub fn present(&mut self, present: Box<Present>) {
        let Some(queue) = self.find_queue(present.queue, &present.site) else { return };
        self.note_present(&present);
        let wait = |&semaphore: &vk::Semaphore| SemaphoreOp {
            semaphore,
            value: 0,
            stages: S::ALL_COMMANDS,
        };
        let mut waits: Vec<_> = present.waits.iter().map(wait).collect();
        waits.iter_mut().for_each(|wait| self.claim(wait, &present.site));
        self.hold(queue, Held::Present { present, waits });
    }

    pub(super) fn run_present(&mut self, present: &Present, waits: &[SemaphoreOp]) {
        let steps: Vec<_> = waits.iter().copied().map(Step::Wait).collect();
        let mut state = BatchContext {
            queue: present.queue,
            clock: self.lanes.host.clock.clone(),
            ..BatchContext::default()
        };
        // The journal sees the waits as those of the first image's lane.
        let first = present
            .images
            .first()
            .and_then(|it| self.swapchains.get(it.swapchain)?.images.get(it.index as usize));
        state.lane = first.map_or(Lane::HOST, |image| image.lane);
        self.tell(present.queue, &present.site, Happening::Batch);
        self.wait_for(&mut state, &present.site, &steps);
        let waited = Arc::new(state.clock.fence(Work::default()));

        for (at, presented) in (0..).zip(&present.images) {
            let Some((shared_present, image)) = (self.swapchains.get_mut(presented.swapchain))
                .and_then(|owner| {
                    Some((owner.shared_present, owner.images.get_mut(presented.index as usize)?))
                })
            else {
                self.listener.bad_input(present.site, BadInput::Unknown("swapchain image"));
                continue;
            };
            state.lane = image.lane;
            let Self { objects, engine, workshop, listener, .. } = self;
            let mut exec =
                Player::new(objects, engine, &mut state, workshop, listener).call(&present.site);
            let access = exec.step.access(Kind::PRESENT, Role::Presented(at));
            if !shared_present {
                exec.run_stageless(&mut whole_image(&exec, image.handle, access), &waited, &[]);
            }
            let wait = PresentWait { queue: present.queue, swapchain: presented.swapchain, access };
            image.presented = Some((wait, waited.clone()));
            for SemaphoreOp { semaphore, .. } in waits.iter().filter(|_| !shared_present) {
                self.semaphores
                    .get_mut(*semaphore)
                    .into_iter()
                    .for_each(|semaphore| semaphore.present = Some(Box::new(wait)));
            }
            if presented.fence != vk::Fence::null() {
                let mut first_half = Clock::default();
                first_half.join(&waited, Scope::AFTER_HOST_WAIT);
                self.signal_fence(presented.fence, first_half);
                self.tell(present.queue, &present.site, Happening::signal(presented.fence, 0));
                self.fences.entry(presented.fence).present = Some(wait);
            }
        }
    }

    /// A queue's presents wait in order, so the earlier ones have waited too.
    pub(super) fn present_has_waited(&mut self, present: &PresentWait) {
        if let Some(&queue) = self.lanes.by_handle.get(&present.queue) {
            let done = &mut self.lanes.queues[queue].presents_done;
            *done = present.access.tag.next().max(*done);
        }
    }

    pub(super) fn is_waiting(&self, present: &PresentWait) -> bool {
        let queue = self.lanes.by_handle.get(&present.queue).map(|&at| &self.lanes.queues[at]);
        self.swapchains.get(present.swapchain).is_some()
            && queue.is_some_and(|queue| present.access.tag >= queue.presents_done)
    }

    /// The value of a signal that is being submitted. No fence of a submit shows that a present has
    /// finished waiting on a semaphore: only acquiring its image again does, or a present fence.
    pub(super) fn promise(&mut self, handle: vk::Semaphore, value: u64, site: &Site) -> u64 {
        let Some(semaphore) = self.semaphores.get_mut(handle) else {
            self.listener.bad_input(*site, BadInput::Unknown("semaphore"));
            return 0;
        };
        let (value, present) = (semaphore.promise(value), semaphore.present.take());
        if let Some(present) = present.filter(|present| self.is_waiting(present)) {
            let is_retired = self.swapchains.values().any(|it| it.made > present.access.tag);
            let fix = if is_retired { Fix::RenewSemaphore } else { Fix::SemaphorePerImage };
            let mut exec = self.on_host(site);
            let signal = exec.step.access(Kind::TRANSITION, Role::Operand);
            let prior = Some(Access { role: Role::Operand, ..present.access });
            exec.report(Fault::new(HazardKind::SemaphoreInUse, signal, prior, fix).about(handle));
        }
        value
    }
}

fn whole_image(exec: &Exec<'_>, image: vk::Image, access: Access) -> Vec<Use> {
    let mut uses = Vec::new();
    if let Some(image) = exec.objects.images.find(image) {
        Reach::new(exec.objects, &mut uses).image(image, &image.shape.whole(), access);
    }
    uses
}
