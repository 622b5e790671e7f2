//! Semaphores and fences whose payloads come from a sync file.

use ash::khr::{external_fence_fd, external_semaphore_fd};

use super::*;

/// The sync file that has been signalled already.
const SIGNALED: i32 = -1;

fn setup() -> Setup {
    Setup::default().extension(external_semaphore_fd::NAME).gap("work outside the device")
}

fn import_signal(gpu: &Gpu, semaphore: vk::Semaphore) {
    let info = vk::ImportSemaphoreFdInfoKHR::default()
        .semaphore(semaphore)
        .flags(vk::SemaphoreImportFlags::TEMPORARY)
        .handle_type(vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD)
        .fd(SIGNALED);
    let commands = external_semaphore_fd::Device::new(gpu.instance(), gpu);
    // SAFETY: no queue is using the semaphore.
    unsafe { commands.import_semaphore_fd(&info) }.unwrap();
}

#[test]
fn work_behind_an_imported_signal_is_still_checked() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, imported) = (gpu.buffer("data"), gpu.semaphore("imported"));
        import_signal(gpu, imported);
        let cmd = gpu.begin();
        cmd.fill(data);
        cmd.barrier_if(mended, CLEAR_WRITE, COPY_READ);
        cmd.read(data);
        cmd.batch().wait(imported, ALL).submit();
    });
}

#[test]
fn a_temporary_import_ends_at_the_next_wait() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, semaphore) = (gpu.buffer("data"), gpu.semaphore("semaphore"));
        import_signal(gpu, semaphore);
        gpu.batch(gpu.queue).wait(semaphore, ALL).submit();
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal(semaphore, ALL).submit();
        let stages = if mended { Stage::COPY } else { Stage::COMPUTE_SHADER };
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait(semaphore, stages).submit();
    });
}

#[test]
fn an_imported_fence_covers_no_work_until_it_is_reset() {
    Setup::default().extension(external_fence_fd::NAME).pair(
        Expect::error(READ_AFTER_WRITE).on("data"),
        |gpu, mended| {
            let (data, fence) = (gpu.buffer("data"), gpu.fence());
            let info = vk::ImportFenceFdInfoKHR::default()
                .fence(fence)
                .flags(vk::FenceImportFlags::TEMPORARY)
                .handle_type(vk::ExternalFenceHandleTypeFlags::SYNC_FD)
                .fd(SIGNALED);
            let commands = external_fence_fd::Device::new(gpu.instance(), gpu);
            // SAFETY: no queue is using the fence.
            unsafe { commands.import_fence_fd(&info) }.unwrap();
            let write = gpu.record(gpu.queue, |cmd| cmd.write(data));
            if mended {
                // SAFETY: as above. This brings back the fence's own payload.
                unsafe { gpu.reset_fences(&[fence]) }.unwrap();
            }
            if mended { write.fence(fence) } else { write }.submit();
            gpu.wait(fence);
            gpu.record(gpu.queue, |cmd| cmd.read(data)).submit();
        },
    );
}
