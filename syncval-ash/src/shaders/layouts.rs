//! Making room for a header's address at the end of the push constants.
//!
//! The widened ranges are a function of the app's ranges alone, so layouts that were compatible
//! stay so.

use std::sync::{Arc, Mutex};

use ash::prelude::VkResult;
use ash::vk::{self, ShaderStageFlags as Stages};
use rustc_hash::FxHashMap;

use super::driver::Driver;
use crate::lock;

/// The eight bytes of push constants that a rewritten shader finds its header by.
pub(super) type Tail = [u8; size_of::<vk::DeviceAddress>()];

/// The push constants of the layouts and shader objects that the app gave the same ranges.
pub(crate) struct Widened {
    pub(crate) ranges: Vec<vk::PushConstantRange>,
    /// One of our own with those ranges, since the app may destroy its own before the last push.
    pub(super) layout: vk::PipelineLayout,
    /// Whether the app's ranges reach into the tail, so that its shaders may read it.
    pub(super) is_full: bool,
}

impl Widened {
    /// The stages that a push to `offset` must name: those of every range that holds the byte.
    pub(crate) fn stages_at(&self, offset: u32) -> Stages {
        let holders = self.ranges.iter().filter(|range| range.offset <= offset);
        let holders = holders.filter(|range| offset - range.offset < range.size);
        holders.fold(Stages::empty(), |all, range| all | range.stage_flags)
    }
}

/// Each set of ranges that the app has used, as stages, offsets and sizes.
#[derive(Default)]
pub(super) struct Layouts(Mutex<FxHashMap<Vec<[u32; 3]>, Arc<Widened>>>);

impl Layouts {
    pub(super) fn widen(
        &self,
        driver: &Driver,
        given: &[vk::PushConstantRange],
    ) -> VkResult<Arc<Widened>> {
        let key =
            Vec::from_iter(given.iter().map(|it| [it.stage_flags.as_raw(), it.offset, it.size]));
        let mut known = lock(&self.0);
        if let Some(widened) = known.get(&key) {
            return Ok(widened.clone());
        }
        let tail = driver.tail_offset();
        let ranges = widen(given, tail, driver.abilities.stages);
        let info = vk::PipelineLayoutCreateInfo::default().push_constant_ranges(&ranges);
        // SAFETY: the ranges are valid if the app's are.
        let layout = unsafe { driver.create_pipeline_layout(&info, None) }?;
        let is_full = given.iter().any(|it| it.offset.saturating_add(it.size) > tail);
        Ok(known.entry(key).or_insert(Arc::new(Widened { ranges, layout, is_full })).clone())
    }

    /// # Safety
    ///
    /// No command buffer is being recorded.
    pub(super) unsafe fn destroy(&self, driver: &Driver) {
        for (_, widened) in lock(&self.0).drain() {
            // SAFETY: the caller's promise.
            unsafe { driver.destroy_pipeline_layout(widened.layout, None) };
        }
    }
}

/// A stage may have only one range, so each is stretched over the tail, and the stages that had none
/// share a new one.
fn widen(given: &[vk::PushConstantRange], tail: u32, all: Stages) -> Vec<vk::PushConstantRange> {
    let tail_end = tail + size_of::<Tail>() as u32;
    let stretch = |stage_flags, start: u32, end: u32| {
        let offset = start.min(tail);
        vk::PushConstantRange { stage_flags, offset, size: end.max(tail_end) - offset }
    };
    let others = given.iter().fold(all, |others, range| others & !range.stage_flags);
    (given.iter().map(|it| stretch(it.stage_flags, it.offset, it.offset.saturating_add(it.size))))
        .chain((!others.is_empty()).then(|| stretch(others, tail, tail)))
        .collect()
}
