//! The little that hooks must remember of objects, to know how to read later calls.

use std::sync::{Arc, Mutex, OnceLock};

use ash::vk;
use rustc_hash::FxHashMap;
use syncval_core::input::{ImageInfo, PipelineInfo};

use crate::lock;

#[derive(Default)]
pub(crate) struct Objects {
    /// Of memory that can be mapped.
    pub(crate) memory_sizes: Table<vk::DeviceMemory, u64>,
    pub(crate) linear_images: Table<vk::Image, ImageInfo>,
    pub(crate) templates: Table<vk::DescriptorUpdateTemplate, Arc<Template>>,
    pub(crate) subpasses: Table<vk::RenderPass, Arc<[SubpassUse]>>,
    /// Pipeline libraries that always discard primitives.
    pub(crate) discarding_libraries: Table<vk::Pipeline, ()>,
    pub(crate) deferred: Mutex<FxHashMap<vk::DeferredOperationKHR, Deferred>>,
    /// Every bind of an image needs it, and to look it up by name costs more than the bind.
    pub(crate) image_requirements: OnceLock<Option<vk::PFN_vkGetImageMemoryRequirements>>,
}

/// A descriptor update template.
pub(crate) struct Template {
    /// Only a template for push descriptors has one.
    pub(crate) point: vk::PipelineBindPoint,
    pub(crate) entries: Box<[vk::DescriptorUpdateTemplateEntry]>,
}

/// The kinds of attachment that a subpass uses.
#[derive(Clone, Copy, Default)]
pub(crate) struct SubpassUse {
    /// One bit for each colour attachment.
    pub(crate) colors: u32,
    pub(crate) depth_stencil: bool,
}

/// Pipelines whose handles the driver has yet to write.
pub(crate) struct Deferred {
    /// The address of the app's array.
    pub(crate) handles: usize,
    pub(crate) infos: Vec<PipelineInfo>,
}

/// A map that is locked only within its own methods.
pub(crate) struct Table<K, V>(Mutex<FxHashMap<K, V>>);

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Eq + std::hash::Hash, V: Clone> Table<K, V> {
    pub(crate) fn insert(&self, key: K, value: V) {
        lock(&self.0).insert(key, value);
    }

    pub(crate) fn get(&self, key: K) -> Option<V> {
        lock(&self.0).get(&key).cloned()
    }

    pub(crate) fn remove(&self, key: K) {
        lock(&self.0).remove(&key);
    }
}
