//! The little that hooks must remember of objects, to know how to read later calls.

use std::hash::{BuildHasher, Hash};
use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex, OnceLock};

use ash::vk::{self, Handle};
use dashmap::{DashMap, Entry};
use rustc_hash::{FxBuildHasher, FxHashMap};
use syncval_core::input::{ImageInfo, PipelineInfo, SubpassDependency};

use crate::lock;

#[derive(Default)]
pub(crate) struct Objects {
    /// Of memory that can be mapped.
    pub(crate) memory_sizes: Table<vk::DeviceMemory, u64>,
    pub(crate) linear_images: Table<vk::Image, ImageInfo>,
    /// How many integers one query of each pool gives.
    pub(crate) query_values: Table<vk::QueryPool, u32>,
    pub(crate) templates: Table<vk::DescriptorUpdateTemplate, Arc<Template>>,
    pub(crate) render_passes: Table<vk::RenderPass, Arc<RenderPass>>,
    /// Of the pipelines that hold the shaders before rasterization, and so may be libraries of them.
    pub(crate) front_ends: Table<vk::Pipeline, FrontEnd>,
    pub(crate) twins: Twins,
    pub(crate) deferred: Mutex<FxHashMap<vk::DeferredOperationKHR, Deferred>>,
    /// How many times `vkResetFences` has been called, which dates each wait for a fence.
    pub(crate) fence_resets: AtomicU64,
    /// Every bind of an image needs it, and to look it up by name costs more than the bind.
    pub(crate) image_requirements: OnceLock<Option<vk::PFN_vkGetImageMemoryRequirements>>,
}

/// A descriptor update template.
pub(crate) struct Template {
    /// Only a template for push descriptors has one.
    pub(crate) point: vk::PipelineBindPoint,
    pub(crate) entries: Box<[vk::DescriptorUpdateTemplateEntry]>,
    /// Templates that differ have this handle, so the layout of the data is not known. `entries`
    /// are those of them all.
    pub(crate) ambiguous: bool,
}

pub(crate) struct RenderPass {
    pub(crate) subpasses: Box<[SubpassUse]>,
    pub(crate) dependencies: Vec<SubpassDependency>,
}

/// What the shaders and state before rasterization say of which other state is ignored.
#[derive(Clone, Copy)]
pub(crate) struct FrontEnd {
    pub(crate) takes_vertices: bool,
    pub(crate) always_discards: bool,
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

/// How many live objects have each handle.
///
/// Without the `privateData` feature, a driver may pack an object that never changes into its handle.
/// Two such objects can then have one handle, which stays valid until both are destroyed.
#[derive(Default)]
pub(crate) struct Twins(DashMap<(vk::ObjectType, u64), Sharers, FxBuildHasher>);

struct Sharers {
    count: u64,
    /// A hash of the latest one's definition.
    definition: u64,
}

/// How a new object stands to the live ones with its handle.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arrival {
    First,
    Alike,
    Differs,
}

impl Twins {
    pub(crate) fn add<T: Handle>(&self, object: T, definition: impl Hash) -> Arrival {
        let definition = FxBuildHasher.hash_one(definition);
        let mut sharers =
            self.0.entry((T::TYPE, object.as_raw())).or_insert(Sharers { count: 0, definition });
        sharers.count += 1;
        match std::mem::replace(&mut sharers.definition, definition) {
            _ if sharers.count == 1 => Arrival::First,
            before if before == definition => Arrival::Alike,
            _ => Arrival::Differs,
        }
    }

    /// Counts off an object that is being destroyed, if another has its handle.
    pub(crate) fn leave_twin<T: Handle>(&self, object: T) -> bool {
        match self.0.entry((T::TYPE, object.as_raw())) {
            Entry::Occupied(mut sharers) if sharers.get().count > 1 => {
                sharers.get_mut().count -= 1;
                true
            }
            Entry::Occupied(last) => {
                last.remove();
                false
            }
            Entry::Vacant(_) => false,
        }
    }
}

/// A map that is locked only within its own methods.
pub(crate) struct Table<K, V>(Mutex<FxHashMap<K, V>>);

impl<K, V> Default for Table<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Eq + Hash, V: Clone> Table<K, V> {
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
