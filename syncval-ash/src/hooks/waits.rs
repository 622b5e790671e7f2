//! Fences, semaphores and events, as the host makes, signals and waits for them.

use std::ffi::c_int;
use std::sync::atomic::Ordering::Relaxed;

use ash::vk;
use syncval_core::input::{Call, Event, ExtraEvent};

use super::Hook;
use crate::raw::{array, chained};

hooks!(
    fn queue_idle(hook: Hook<vk::Queue>) -> vk::Result {
        hook.on_success(|| Event::QueueIdle { queue: hook.handle });
        // A program with a messenger has no `take_hazards`, and looks for its messages after this.
        if hook.device.instance.as_ref().is_some_and(|instance| !instance.messengers.is_empty()) {
            hook.device.session.idle();
        }
    }

    fn device_idle(hook: Hook<vk::Device>) -> vk::Result {
        hook.on_success(|| Event::DeviceIdle);
        hook.device.session.idle();
    }

    fn wait_for_fences(
        hook: Hook<vk::Device>,
        count: u32,
        fences: *const vk::Fence,
        all: vk::Bool32,
        _timeout: u64,
    ) -> vk::Result {
        wait_for(hook, array(fences, count), all != vk::FALSE || count == 1);
    }

    fn fence_status(hook: Hook<vk::Device>, fence: vk::Fence) -> vk::Result {
        wait_for(hook, &[fence], true);
    }

    fn reset_fences(hook: Hook<vk::Device>, count: u32, fences: *const vk::Fence) -> vk::Result {
        let fences = array(fences, count);
        if !hook.is_refused_recycle(fences) {
            let resets = hook.device.objects.fence_resets.fetch_add(1, Relaxed) + 1;
            fences
                .iter()
                .for_each(|&fence| hook.send_extra(ExtraEvent::ResetFence { fence, resets }));
        }
    }

    fn create_semaphore(
        hook: Hook<vk::Device>,
        info: *const vk::SemaphoreCreateInfo<'_>,
        _allocator: *const vk::AllocationCallbacks<'_>,
        semaphore: *mut vk::Semaphore,
    ) -> vk::Result {
        let initial_value = chained::<vk::SemaphoreTypeCreateInfo<'_>>((*info).p_next)
            .filter(|info| info.semaphore_type == vk::SemaphoreType::TIMELINE)
            .map(|info| info.initial_value);
        let exportable = chained::<vk::ExportSemaphoreCreateInfo<'_>>((*info).p_next)
            .is_some_and(|info| !info.handle_types.is_empty());
        hook.on_success(|| Event::CreateSemaphore {
            semaphore: *semaphore,
            initial_value,
            exportable,
        });
    }

    fn signal_semaphore(
        hook: Hook<vk::Device>,
        info: *const vk::SemaphoreSignalInfo<'_>,
    ) -> vk::Result {
        hook.attempt(
            Event::SignalSemaphore { semaphore: (*info).semaphore, value: (*info).value },
            0,
        );
    }

    fn wait_semaphores(
        hook: Hook<vk::Device>,
        info: *const vk::SemaphoreWaitInfo<'_>,
        _timeout: u64,
    ) -> vk::Result {
        hook.on_success(|| {
            let (info, count) = (&*info, (*info).semaphore_count);
            let semaphores = array(info.p_semaphores, count).iter().copied();
            let values = semaphores.zip(array(info.p_values, count).iter().copied()).collect();
            let all = !info.flags.contains(vk::SemaphoreWaitFlags::ANY) || count == 1;
            Event::SemaphoresReached { values, all }
        });
    }

    fn semaphore_value(
        hook: Hook<vk::Device>,
        semaphore: vk::Semaphore,
        value: *mut u64,
    ) -> vk::Result {
        hook.on_success(|| Event::SemaphoresReached {
            values: [(semaphore, *value)][..].into(),
            all: true,
        });
    }

    fn set_event(hook: Hook<vk::Device>, event: vk::Event) -> vk::Result {
        hook.attempt(Event::HostSetEvent { event, site: hook.site() }, 0);
    }

    fn reset_event(hook: Hook<vk::Device>, event: vk::Event) -> vk::Result {
        hook.attempt(Event::HostResetEvent { event, site: hook.site() }, 0);
    }

    fn event_status(hook: Hook<vk::Device>, event: vk::Event) -> vk::Result {
        match hook.call() {
            vk::Result::EVENT_SET => hook.send(Event::EventSeenSet { event }),
            vk::Result::EVENT_RESET => hook.send_extra(ExtraEvent::EventSeenReset { event }),
            _ => {}
        }
    }

    fn export_semaphore_fd(
        hook: Hook<vk::Device>,
        info: *const vk::SemaphoreGetFdInfoKHR<'_>,
        _fd: *mut c_int,
    ) -> vk::Result {
        let copied = (*info).handle_type == vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD;
        hook.on_success(|| Event::ExportSemaphore { semaphore: (*info).semaphore, copied });
    }

    fn export_fence_fd(
        hook: Hook<vk::Device>,
        info: *const vk::FenceGetFdInfoKHR<'_>,
        _fd: *mut c_int,
    ) -> vk::Result {
        let copied = (*info).handle_type == vk::ExternalFenceHandleTypeFlags::SYNC_FD;
        hook.on_success(|| Event::ExportFence { fence: (*info).fence, copied });
    }
);

fn wait_for(hook: &Hook<'_, vk::Device>, fences: &[vk::Fence], all: bool) {
    let resets = hook.device.objects.fence_resets.load(Relaxed);
    if hook.succeeds() {
        hook.send_extra(ExtraEvent::FencesSignaled { fences: fences.into(), all, resets });
    }
}

/// Defines hooks that import a payload, each from one platform's structure.
macro_rules! import_hooks {
    ($($name:ident($info:ident) => $event:ident { $object:ident, $flags:ident };)*) => {hooks!($(
        fn $name(hook: Hook<vk::Device>, info: *const vk::$info<'_>) -> vk::Result {
            let temporary = (*info).flags.contains(vk::$flags::TEMPORARY);
            // Valid usage lets this one call import into an object that is in use.
            let may_be_in_use = hook.site().call == Call::ImportSemaphoreWin32HandleKHR;
            if !may_be_in_use && hook.is_refused_recycle(&[(*info).$object]) {
                return;
            }
            hook.on_success(|| Event::$event { $object: (*info).$object, temporary });
        }
    )*);};
}

import_hooks! {
    import_fence_fd(ImportFenceFdInfoKHR) => ImportFence { fence, FenceImportFlags };
    import_fence_win32(ImportFenceWin32HandleInfoKHR) => ImportFence { fence, FenceImportFlags };
    import_semaphore_fd(ImportSemaphoreFdInfoKHR)
        => ImportSemaphore { semaphore, SemaphoreImportFlags };
    import_semaphore_win32(ImportSemaphoreWin32HandleInfoKHR)
        => ImportSemaphore { semaphore, SemaphoreImportFlags };
    import_semaphore_zircon(ImportSemaphoreZirconHandleInfoFUCHSIA)
        => ImportSemaphore { semaphore, SemaphoreImportFlags };
}

/// Defines hooks that export a handle which shares the payload, and so does not take it away.
macro_rules! share_hooks {
    ($($name:ident($info:ident, $handle:ident) => $event:ident { $object:ident };)*) => {hooks!($(
        fn $name(
            hook: Hook<vk::Device>,
            info: *const vk::$info<'_>,
            _exported: *mut vk::$handle,
        ) -> vk::Result {
            hook.on_success(|| Event::$event { $object: (*info).$object, copied: false });
        }
    )*);};
}

share_hooks! {
    export_fence_win32(FenceGetWin32HandleInfoKHR, HANDLE) => ExportFence { fence };
    export_semaphore_win32(SemaphoreGetWin32HandleInfoKHR, HANDLE) => ExportSemaphore { semaphore };
    export_semaphore_zircon(SemaphoreGetZirconHandleInfoFUCHSIA, zx_handle_t)
        => ExportSemaphore { semaphore };
}
