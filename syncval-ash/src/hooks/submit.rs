//! Work given to a queue.

use std::ffi::c_void;

use ash::vk;

use syncval_core::Finding;
use syncval_core::input::{Event, SemaphoreOp, SparseBind, Step, Submit};

use super::Hook;
use super::cmd::barriers::stages2;
use super::logged_submit::{self, SubmitInfo};
use crate::dispatch::Function;
use crate::raw::{array, chained};
use crate::recording::Recorder;

hooks!(
    fn submit(
        hook: Hook<vk::Queue>,
        count: u32,
        batches: *const vk::SubmitInfo<'_>,
        fence: vk::Fence,
    ) -> vk::Result {
        let mut submit = start(hook, fence);
        for batch in array(batches, count) {
            hook.inspect(batch.p_next);
            let (wait_values, signal_values) = timeline_values(batch.p_next);
            let waits = array(batch.p_wait_semaphores, batch.wait_semaphore_count);
            let stages = array(batch.p_wait_dst_stage_mask, batch.wait_semaphore_count);
            let buffers = array(batch.p_command_buffers, batch.command_buffer_count);
            let signals = array(batch.p_signal_semaphores, batch.signal_semaphore_count);
            submit.steps.extend(in_order(
                operations(waits, wait_values, stages),
                buffers.iter().copied().map(Step::Execute),
                operations(signals, signal_values, &[]),
            ));
        }
        attempt_logged(hook, submit, array(batches, count));
    }

    fn submit2(
        hook: Hook<vk::Queue>,
        count: u32,
        batches: *const vk::SubmitInfo2<'_>,
        fence: vk::Fence,
    ) -> vk::Result {
        let mut submit = start(hook, fence);
        for batch in array(batches, count) {
            hook.inspect(batch.p_next);
            let waits = array(batch.p_wait_semaphore_infos, batch.wait_semaphore_info_count);
            let buffers = array(batch.p_command_buffer_infos, batch.command_buffer_info_count);
            let signals = array(batch.p_signal_semaphore_infos, batch.signal_semaphore_info_count);
            buffers.iter().for_each(|info| hook.inspect(info.p_next));
            waits.iter().chain(signals).for_each(|info| hook.inspect(info.p_next));
            submit.steps.extend(in_order(
                waits.iter().map(operation2),
                buffers.iter().map(|info| Step::Execute(info.command_buffer)),
                signals.iter().map(operation2),
            ));
        }
        attempt_logged(hook, submit, array(batches, count));
    }

    fn bind_sparse(
        hook: Hook<vk::Queue>,
        count: u32,
        batches: *const vk::BindSparseInfo<'_>,
        fence: vk::Fence,
    ) -> vk::Result {
        let mut submit = start(hook, fence);
        for batch in array(batches, count) {
            hook.inspect(batch.p_next);
            let (wait_values, signal_values) = timeline_values(batch.p_next);
            let waits = array(batch.p_wait_semaphores, batch.wait_semaphore_count);
            let signals = array(batch.p_signal_semaphores, batch.signal_semaphore_count);
            let before = submit.sparse_binds.len();
            submit.sparse_binds.extend(sparse_binds(batch));
            let work = Step::BindSparse { count: (submit.sparse_binds.len() - before) as u32 };
            submit.steps.extend(in_order(
                operations(waits, wait_values, &[]),
                std::iter::once(work),
                operations(signals, signal_values, &[]),
            ));
        }
        let weight = weigh(hook, &submit);
        hook.attempt(Event::Submit(submit), weight);
    }
);

fn start(hook: &Hook<'_, vk::Queue>, fence: vk::Fence) -> Box<Submit> {
    hook.device.unloaded.count_submit(hook.device);
    let (site, queue) = (hook.site(), hook.handle);
    Box::new(Submit { site, queue, steps: Default::default(), sparse_binds: Vec::new(), fence })
}

/// Passes the batches on, with what makes their shaders log if those are rewritten.
unsafe fn attempt_logged<T: SubmitInfo>(
    hook: &Hook<'_, vk::Queue>,
    submit: Box<Submit>,
    given: &[T],
) {
    type Next<T> = unsafe extern "system" fn(vk::Queue, u32, *const T, vk::Fence) -> vk::Result;
    let (weight, fence) = (weigh(hook, &submit), submit.fence);
    let Some(instrumentation) = &hook.device.instrumentation else {
        return hook.attempt(Event::Submit(submit), weight);
    };
    // SAFETY: the app's own call, whose function takes batches of this type.
    unsafe {
        let mut plan =
            instrumentation.plan(hook.handle, given.iter().map(|it| logged_submit::read(it)));
        plan.notices.drain(..).for_each(|text| hook.device.session.note(Finding::Unchecked(text)));
        hook.attempt_by(Event::Submit(submit), weight, plan.runs.clone(), |next| {
            let next = std::mem::transmute::<Function, Next<T>>(next);
            logged_submit::revised(given, &plan.revisions, |batches| {
                next(hook.handle, batches.len() as u32, batches.as_ptr(), fence)
            })
        });
        plan.settle(hook.call());
    }
}

/// Counts a submit, and gives how much work it is for the checker.
fn weigh(hook: &Hook<'_, vk::Queue>, submit: &Submit) -> u64 {
    let (mut commands, mut other_work) = (0, 0);
    for step in &submit.steps {
        match *step {
            Step::Execute(buffer) => commands += Recorder::commands_in(buffer),
            Step::BindSparse { count } => other_work += u64::from(count),
            Step::Wait(_) | Step::Signal(_) | Step::EndBatch => other_work += 1,
        }
    }
    hook.device.session.reports.count_submit(commands);
    commands + other_work
}

/// All the steps of a batch.
fn in_order(
    waits: impl Iterator<Item = SemaphoreOp>,
    work: impl Iterator<Item = Step>,
    signals: impl Iterator<Item = SemaphoreOp>,
) -> impl Iterator<Item = Step> {
    waits.map(Step::Wait).chain(work).chain(signals.map(Step::Signal)).chain([Step::EndBatch])
}

fn operation2(info: &vk::SemaphoreSubmitInfo<'_>) -> SemaphoreOp {
    SemaphoreOp { semaphore: info.semaphore, value: info.value, stages: info.stage_mask }
}

/// The values to wait for, and to signal. Either may be left out if no semaphore is a timeline.
unsafe fn timeline_values<'a>(next: *const c_void) -> (&'a [u64], &'a [u64]) {
    // SAFETY: the chain is valid.
    unsafe {
        chained::<vk::TimelineSemaphoreSubmitInfo<'_>>(next).map_or((&[], &[]), |info| {
            (
                array(info.p_wait_semaphore_values, info.wait_semaphore_value_count),
                array(info.p_signal_semaphore_values, info.signal_semaphore_value_count),
            )
        })
    }
}

fn operations(
    semaphores: &[vk::Semaphore],
    values: &[u64],
    stages: &[vk::PipelineStageFlags],
) -> impl Iterator<Item = SemaphoreOp> {
    semaphores.iter().enumerate().map(|(index, &semaphore)| SemaphoreOp {
        semaphore,
        value: values.get(index).copied().unwrap_or(0),
        stages: stages.get(index).map_or(vk::PipelineStageFlags2::ALL_COMMANDS, |&it| stages2(it)),
    })
}

unsafe fn sparse_binds(batch: &vk::BindSparseInfo<'_>) -> impl Iterator<Item = SparseBind> {
    // SAFETY: the batch is valid.
    unsafe {
        let buffers =
            array(batch.p_buffer_binds, batch.buffer_bind_count).iter().flat_map(|info| {
                let binds = array(info.p_binds, info.bind_count).iter();
                binds.map(|&bind| SparseBind::Buffer { buffer: info.buffer, bind })
            });
        let opaque = array(batch.p_image_opaque_binds, batch.image_opaque_bind_count);
        let opaque = opaque.iter().flat_map(|info| {
            let binds = array(info.p_binds, info.bind_count).iter();
            binds.map(|&bind| SparseBind::OpaqueImage { image: info.image, bind })
        });
        let images = array(batch.p_image_binds, batch.image_bind_count).iter().flat_map(|info| {
            let binds = array(info.p_binds, info.bind_count).iter();
            binds.map(|&bind| SparseBind::Image { image: info.image, bind })
        });
        buffers.chain(opaque).chain(images)
    }
}
