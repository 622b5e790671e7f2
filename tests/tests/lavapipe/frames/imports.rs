//! Semaphores and fences whose payloads come from, or go to, a sync file.

use ash::khr::{external_fence_fd, external_semaphore_fd};

use super::*;

/// The sync file that has been signalled already.
const SIGNALED: i32 = -1;
const SYNC_FD: vk::ExternalSemaphoreHandleTypeFlags = vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD;

fn setup() -> Setup {
    Setup::default().extension(external_semaphore_fd::NAME).gap("work outside the device")
}

fn import(gpu: &Gpu, semaphore: vk::Semaphore, fd: i32) {
    let info = vk::ImportSemaphoreFdInfoKHR::default()
        .semaphore(semaphore)
        .flags(vk::SemaphoreImportFlags::TEMPORARY)
        .handle_type(SYNC_FD)
        .fd(fd);
    let commands = external_semaphore_fd::Device::new(gpu.instance(), gpu);
    // SAFETY: no queue is using the semaphore.
    unsafe { commands.import_semaphore_fd(&info) }.unwrap();
}

#[test]
fn work_behind_an_imported_signal_is_still_checked() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, imported) = (gpu.buffer("data"), gpu.semaphore("imported"));
        import(gpu, imported, SIGNALED);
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
        import(gpu, semaphore, SIGNALED);
        gpu.batch(gpu.queue).wait(semaphore, ALL).submit();
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal(semaphore, ALL).submit();
        let stages = if mended { Stage::COPY } else { Stage::COMPUTE_SHADER };
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait(semaphore, stages).submit();
    });
}

#[test]
fn a_signal_from_before_a_temporary_import_is_back_after_it() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, semaphore) = (gpu.buffer("data"), gpu.semaphore("semaphore"));
        let fence = gpu.fence();
        gpu.batch(gpu.queue).signal(semaphore, ALL).fence(fence).submit();
        gpu.wait(fence);
        import(gpu, semaphore, SIGNALED);
        gpu.batch(gpu.queue).wait(semaphore, ALL).submit();
        let cmd = gpu.begin();
        cmd.fill(data);
        cmd.barrier_if(mended, CLEAR_WRITE, COPY_READ);
        cmd.read(data);
        cmd.batch().wait(semaphore, ALL).submit();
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

/// Exports a signal that follows a write, imports it into another semaphore and reads after that.
#[test]
fn a_signal_may_go_out_and_come_back() {
    setup().pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
        let mut export = vk::ExportSemaphoreCreateInfo::default().handle_types(SYNC_FD);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut export);
        // SAFETY: the create info points at live data.
        let exported = gpu.own(unsafe { gpu.create_semaphore(&info, None) }.unwrap());
        let (data, imported) = (gpu.buffer("data"), gpu.semaphore("imported"));
        gpu.record(gpu.queue, |cmd| cmd.write(data)).signal(exported, ALL).submit();

        let info = vk::SemaphoreGetFdInfoKHR::default().semaphore(exported).handle_type(SYNC_FD);
        let commands = external_semaphore_fd::Device::new(gpu.instance(), gpu);
        // SAFETY: the semaphore's signal has been submitted.
        import(gpu, imported, unsafe { commands.get_semaphore_fd(&info) }.unwrap());
        let stages = if mended { Stage::COPY } else { Stage::COMPUTE_SHADER };
        gpu.record(gpu.queue, |cmd| cmd.read(data)).wait(imported, stages).submit();
    });
}

#[test]
fn an_import_must_wait_for_the_submit_that_uses_its_semaphore() {
    let expected = Expect::error(DESTROYED_IN_USE).on("imported").by("vkImportSemaphoreFdKHR");
    setup().stand_in().pair(expected, |gpu, mended| {
        let (imported, fence) = (gpu.semaphore("imported"), gpu.fence());
        import(gpu, imported, SIGNALED);
        if !mended {
            // The driver must not meet the race.
            drop_next_submit();
        }
        gpu.batch(gpu.queue).wait(imported, ALL).fence(fence).submit();
        if mended {
            gpu.wait(fence);
        }
        import(gpu, imported, SIGNALED);
    });
}
