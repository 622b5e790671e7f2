//! Queries, as the host resets and reads them.

use std::ffi::c_void;

use ash::vk::{self, QueryResultFlags as Flags};
use syncval_core::input::ExtraEvent;

hooks!(
    fn reset(hook: Hook<vk::Device>, pool: vk::QueryPool, first: u32, count: u32) {
        hook.is_refused(ExtraEvent::ResetQueries { pool, first, count, site: hook.site() });
    }

    fn results(
        hook: Hook<vk::Device>,
        pool: vk::QueryPool,
        first: u32,
        count: u32,
        size: usize,
        data: *mut c_void,
        stride: u64,
        flags: Flags,
    ) -> vk::Result {
        let available = |first, count| {
            hook.send_extra(ExtraEvent::QueriesAvailable { pool, first, count });
        };
        // Unless it waits, a call that takes partial results may succeed with any.
        let all_or_none = !flags.contains(Flags::PARTIAL) || flags.contains(Flags::WAIT);
        match hook.call() {
            vk::Result::SUCCESS if all_or_none => available(first, count),
            vk::Result::SUCCESS | vk::Result::NOT_READY
                if flags.intersects(Flags::WITH_AVAILABILITY | Flags::WITH_STATUS_KHR) =>
            {
                let Some(values) = hook.device.objects.query_values.get(pool) else { return };
                let word = if flags.contains(Flags::TYPE_64) { 8 } else { 4 };
                // The last word of a query's results is zero until they are there.
                let is_available = |query: u32| {
                    let at = u64::from(query) * stride + u64::from(values) * word as u64;
                    at + word as u64 <= size as u64
                        && (0..word)
                            .any(|byte| data.cast::<u8>().add(at as usize + byte).read() != 0)
                };
                let mut run = 0;
                for query in 0..=count {
                    if query < count && is_available(query) {
                        run += 1;
                    } else if run > 0 {
                        available(first + query - run, std::mem::take(&mut run));
                    }
                }
            }
            _ => {}
        }
    }
);
