//! Moving a large checker's tables into huge pages. It changes nothing but the time taken.
//!
//! With tens of thousands of resources, most of their lookups also wait for the page tables. Only
//! huge pages that a table fills are asked for, so this takes no more memory, and none of the app's.
//! A move takes some milliseconds, in which the kernel may hold up the app's changes to its mappings.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use syncval_core::Checker;

const HUGE_PAGE: usize = 2 << 20;

pub(super) struct HugePages {
    /// How many entries the tables must have for the next move. Used under the checker's lock.
    due_at: AtomicUsize,
}

impl HugePages {
    /// With fewer entries, hardly a table spans a huge page.
    const FEWEST_ENTRIES: usize = 1 << 15;

    pub(super) fn new() -> Self {
        Self { due_at: Self::FEWEST_ENTRIES.into() }
    }

    pub(super) fn keep_up_with(&self, checker: &Checker) {
        if self.is_due(checker.table_entries()) && system::is_willing() {
            checker.tables().filter_map(pages_within).for_each(system::collapse);
        }
    }

    /// The steps are small, since a table that outgrows its block goes back into small pages.
    fn is_due(&self, entries: usize) -> bool {
        let due_at = self.due_at.load(Relaxed);
        // After most of a scene is gone, the next one brings new tables.
        if entries >= due_at || entries < due_at / 4 {
            self.due_at.store(Self::FEWEST_ENTRIES.max(entries + entries / 32), Relaxed);
        }
        entries >= due_at
    }
}

fn pages_within(table: Range<usize>) -> Option<Range<usize>> {
    let pages = table.start.checked_next_multiple_of(HUGE_PAGE)?..table.end / HUGE_PAGE * HUGE_PAGE;
    (!pages.is_empty()).then_some(pages)
}

#[cfg(all(target_os = "linux", not(miri)))]
mod system {
    use std::ops::Range;

    /// New in Linux 6.1. Unlike `MADV_HUGEPAGE`, it leaves no mark on memory that the app may get next.
    const MADV_COLLAPSE: libc::c_int = 25;

    /// The kernel would collapse pages even where its setting is `never`.
    pub(super) fn is_willing() -> bool {
        std::fs::read_to_string("/sys/kernel/mm/transparent_hugepage/enabled")
            .is_ok_and(|setting| !setting.contains("[never]"))
    }

    pub(super) fn collapse(pages: Range<usize>) {
        let start = std::ptr::without_provenance_mut(pages.start);
        // SAFETY: every byte keeps its address and its value, whether or not the call succeeds.
        unsafe { libc::madvise(start, pages.len(), MADV_COLLAPSE) };
    }
}

#[cfg(not(all(target_os = "linux", not(miri))))]
mod system {
    pub(super) fn is_willing() -> bool {
        false
    }

    pub(super) fn collapse(_: std::ops::Range<usize>) {}
}

#[cfg(test)]
mod tests {
    use ash::vk::{self, Handle};
    use syncval_core::Options;
    use syncval_core::input::{BufferInfo, DeviceInfo, Event};

    use super::*;

    #[test]
    fn asks_for_no_byte_outside_a_table() {
        const PAGE: usize = HUGE_PAGE;
        assert_eq!(pages_within(PAGE..3 * PAGE), Some(PAGE..3 * PAGE));
        assert_eq!(pages_within(PAGE + 1..4 * PAGE - 1), Some(2 * PAGE..3 * PAGE));
        assert_eq!(pages_within(PAGE + 1..3 * PAGE - 1), None);
        assert_eq!(pages_within(8..8), None);
    }

    #[test]
    fn moves_a_growing_table_now_and_then_and_a_steady_one_no_more() {
        let mut checker = Checker::new(DeviceInfo::default(), Options::default());
        let (pages, mut moves) = (HugePages::new(), 0);
        for handle in 1..=80_000 {
            let (buffer, info) = (vk::Buffer::from_raw(handle), BufferInfo::default());
            checker.apply(Event::CreateBuffer { buffer, info });
            moves += usize::from(pages.is_due(checker.table_entries()));
        }
        assert!((10..50).contains(&moves), "{moves}");
        assert!(!pages.is_due(checker.table_entries()));
        assert!(checker.tables().any(|table| pages_within(table).is_some()));
    }

    #[test]
    fn moves_the_tables_of_a_smaller_scene_that_replaces_a_large_one() {
        let pages = HugePages::new();
        let moves = [200_000, 150_000, 1_000, 150_000].map(|entries| pages.is_due(entries));
        assert_eq!(moves, [true, false, false, true]);
    }
}
