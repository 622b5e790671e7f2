//! Frames that wait on an imported timeline semaphore, which lavapipe does not offer.

use ash::vk::{self, Handle};
use syncval_core::input::{
    BufferInfo, Call, Command, CommandList, Event, Present, PresentedImage, SemaphoreOp, Site,
    Step, Submit,
};
use syncval_core::{Checker, Finding};

/// The ids of the hazards in two frames on one image, with no wait on the host between them.
fn two_frames(waits_for_acquire: bool) -> Vec<String> {
    let (queue, swapchain) = (vk::Queue::from_raw(1), vk::SwapchainKHR::from_raw(2));
    let [imported, first, second, ready] = [3, 4, 7, 5].map(vk::Semaphore::from_raw);
    let create = |semaphore, initial_value| Event::CreateSemaphore {
        semaphore,
        initial_value,
        exportable: false,
    };
    let mut events = vec![
        Event::Queue { queue, family: 0, index: 0 },
        Event::CreateSwapchain { swapchain, image: Box::default(), shared_present: false },
        Event::SwapchainImages { swapchain, images: vec![vk::Image::from_raw(6)] },
        create(imported, Some(0)),
        create(first, None),
        create(second, None),
        create(ready, None),
        Event::ImportSemaphore { semaphore: imported, temporary: false },
    ];
    for (value, acquired) in [(1, first), (2, second)] {
        let (fence, stages) = (vk::Fence::null(), vk::PipelineStageFlags2::ALL_COMMANDS);
        let op = |semaphore| SemaphoreOp { semaphore, value, stages };
        let steps = (waits_for_acquire.then_some(Step::Wait(op(acquired))).into_iter()).chain([
            Step::Wait(op(imported)),
            Step::Signal(op(ready)),
            Step::EndBatch,
        ]);
        let [acquire, submit, present] =
            [Call::AcquireNextImageKHR, Call::QueueSubmit2, Call::QueuePresentKHR]
                .map(Site::unknown);
        events.extend([
            Event::Acquire { swapchain, index: 0, semaphore: acquired, fence, site: acquire },
            Event::Submit(Box::new(Submit {
                site: submit,
                queue,
                steps: steps.collect(),
                sparse_binds: Vec::new(),
                fence,
            })),
            Event::Present(Box::new(Present {
                site: present,
                queue,
                waits: vec![ready].into(),
                images: [PresentedImage { swapchain, index: 0, fence }].into(),
            })),
        ]);
    }

    hazard_ids(events)
}

fn hazard_ids(events: Vec<Event>) -> Vec<String> {
    let mut checker = Checker::new(Default::default(), Default::default());
    events.into_iter().for_each(|event| checker.apply(event));
    checker.finish();
    let id = |finding| match finding {
        Finding::Hazard(_, hazard) => Some(hazard.id().to_owned()),
        _ => None,
    };
    checker.findings().filter_map(id).collect()
}

#[test]
fn an_acquire_follows_a_present_that_was_held_behind_the_wait() {
    assert_eq!(two_frames(true), [""; 0]);
    // The first present races with the acquire, and the second with the first.
    let races = ["SYNC-HAZARD-PRESENT-AFTER-READ", "SYNC-HAZARD-PRESENT-AFTER-WRITE"];
    assert_eq!(two_frames(false), races);
}

/// Two queues fill one buffer. The first waits, ahead of time, for a signal that the second gives.
fn wait_before_signal(signals: bool) -> Vec<String> {
    let [waiting, signaling] = [1, 2].map(vk::Queue::from_raw);
    let (shared, fence) = (vk::Semaphore::from_raw(3), vk::Fence::from_raw(4));
    let (buffer, memory) = (vk::Buffer::from_raw(5), vk::DeviceMemory::from_raw(6));
    let command_buffer = vk::CommandBuffer::from_raw(7);
    let mut list = CommandList::default();
    list.usage = vk::CommandBufferUsageFlags::SIMULTANEOUS_USE;
    list.push(Site::here(Call::CmdFillBuffer), Command::FillBuffer { buffer, offset: 0, size: 4 });
    let op =
        SemaphoreOp { semaphore: shared, value: 1, stages: vk::PipelineStageFlags2::ALL_COMMANDS };
    let submit = |queue, steps: &[Step], fence| {
        let (site, steps) = (Site::unknown(Call::QueueSubmit2), steps.into());
        Event::Submit(Box::new(Submit { site, queue, steps, sparse_binds: Vec::new(), fence }))
    };
    let (fill, no_fence) = (Step::Execute(command_buffer), vk::Fence::null());
    let second = if signals { &[fill, Step::Signal(op)][..] } else { &[fill] };
    hazard_ids(vec![
        Event::Queue { queue: waiting, family: 0, index: 0 },
        Event::Queue { queue: signaling, family: 0, index: 1 },
        Event::AllocateMemory { memory, size: 4, host_visible: false },
        Event::CreateBuffer { buffer, info: BufferInfo { size: 4, ..Default::default() } },
        Event::BindBuffer { buffer, memory, offset: 0 },
        Event::CreateSemaphore { semaphore: shared, initial_value: Some(0), exportable: true },
        Event::ExportSemaphore { semaphore: shared, copied: false },
        Event::Recorded { command_buffer, list: list.into() },
        submit(waiting, &[Step::Wait(op), fill], no_fence),
        submit(signaling, &[], fence),
        Event::FencesSignaled { fences: [fence][..].into(), all: true },
        submit(signaling, second, no_fence),
    ])
}

#[test]
fn a_wait_for_other_work_does_not_stand_for_a_signal_from_outside() {
    assert_eq!(wait_before_signal(true), [""; 0]);
    assert_eq!(wait_before_signal(false), ["SYNC-HAZARD-WRITE-RACING-WRITE"]);
}
