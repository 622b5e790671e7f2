//! The little that hooks must remember of objects, to know how to read later calls.

use std::sync::{Arc, Mutex, OnceLock};

use ash::vk;
use rustc_hash::FxHashMap;
use syncval_core::input::ImageInfo;

use super::descriptors::Template;
use super::pipelines::Deferred;
use super::render_passes::SubpassUse;
use crate::lock;

#[derive(Default)]
pub(crate) struct Objects {
    /// Of memory that can be mapped.
    pub(super) memory_sizes: Table<vk::DeviceMemory, u64>,
    pub(super) linear_images: Table<vk::Image, ImageInfo>,
    pub(super) templates: Table<vk::DescriptorUpdateTemplate, Arc<Template>>,
    pub(super) subpasses: Table<vk::RenderPass, Arc<[SubpassUse]>>,
    /// Pipeline libraries that always discard primitives.
    pub(super) discarding_libraries: Table<vk::Pipeline, ()>,
    pub(super) deferred: Mutex<FxHashMap<vk::DeferredOperationKHR, Deferred>>,
    /// Every bind of an image needs it, and to look it up by name costs more than the bind.
    pub(super) image_requirements: OnceLock<Option<vk::PFN_vkGetImageMemoryRequirements>>,
}

/// A map that is locked only within its own methods.
pub(super) struct Table<K, V>(Mutex<FxHashMap<K, V>>);

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Eq + std::hash::Hash, V: Clone> Table<K, V> {
    pub(super) fn insert(&self, key: K, value: V) {
        lock(&self.0).insert(key, value);
    }

    pub(super) fn get(&self, key: K) -> Option<V> {
        lock(&self.0).get(&key).cloned()
    }

    pub(super) fn remove(&self, key: K) {
        lock(&self.0).remove(&key);
    }
}
