//! Which objects submitted work still uses (`fundamentals-objectmodel-lifetime`).
//!
//! Each object has a last use on each lane, which is over once the host's clock has passed it. A
//! batch's own command buffers, semaphores and fence are noted at its submit. Its commands are read
//! only when the app destroys or updates something while the batch is pending, and then once.
//!
//! It errs towards silence: a use is over as soon as any chain leads from it to the host.

mod batch;
mod clash;
mod commands;
mod index;
mod observed;
mod placed;
mod queries;
mod references;

use std::sync::Arc;

use ash::vk::{self, Handle, ObjectType as Type};

pub use batch::{Batch, CommandAt, Progress, Submission, Usage};
use batch::{Excused, LastUses};
pub use clash::{Clash, Party, Remedy};
use index::Index;
pub use observed::Changed;
use observed::Changes;
use placed::Placed;
pub use queries::{Queries, QueryRange, QueryUse};
use references::Depth;

use crate::base::{Undo, UndoMap};
use crate::hazard::Role;
use crate::input::DescriptorRange;
use crate::objects::Objects;
use crate::order::{Clock, Settled};

/// What can be in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Key {
    Object(Type, u64),
    /// One that may be updated in a pending set, by its index in the set.
    Descriptor(vk::DescriptorSet, u32),
    /// Any element of the long array with this binding number.
    Binding(vk::DescriptorSet, u32),
    /// Whatever the elements of that array, or of a partially bound one, name.
    Array(vk::DescriptorSet, u32),
}

impl Key {
    fn of<H: Handle>(handle: H) -> Self {
        Self::Object(H::TYPE, handle.as_raw())
    }
}

#[derive(Debug)]
pub struct InFlight {
    pub queries: Queries,
    pub placed: Placed,
    pub changes: Changes,
    /// Command buffers, semaphores, fences and swapchains.
    submitted: UndoMap<Key, LastUses>,
    named: Index,
    described: Index,
    batches: u64,
    excused: Excused,
    /// The batches up to this number may not have been submitted at all.
    doubted: u64,
    batches_before: Option<u64>,
}

impl Default for InFlight {
    fn default() -> Self {
        Self {
            queries: Queries::default(),
            placed: Placed::default(),
            changes: Changes::default(),
            submitted: UndoMap::default(),
            named: Index::new(Depth::Named),
            described: Index::new(Depth::Described),
            batches: 0,
            excused: Excused::default(),
            doubted: 0,
            batches_before: None,
        }
    }
}

impl InFlight {
    /// What the lane with this `clock` knows.
    pub fn progress<'a>(&self, clock: &'a Clock, settled: &'a Settled) -> Progress<'a> {
        Progress { clock, settled, excused: self.excused }
    }

    /// Takes all work so far as finished.
    pub fn excuse_all(&mut self) {
        self.excused.all = self.batches;
    }

    /// For when it is no longer known which of the work so far has run.
    pub fn doubt_all(&mut self) {
        self.excuse_all();
        self.doubted = self.batches;
    }

    /// Takes all acquires so far as finished.
    pub fn excuse_acquires(&mut self) {
        self.excused.acquires = self.batches;
    }

    /// Comes once before the batches of each call.
    pub fn begin_submit(&mut self, progress: Progress<'_>) {
        self.named.make_room(progress);
        self.described.make_room(progress);
    }

    pub fn new_batch(&mut self, call: Submission) -> Batch {
        self.batches += 1;
        Batch::new(call, self.batches)
    }

    /// Notes the command buffers of a batch. Gives each that was pending and may not be so twice,
    /// with its earlier submit.
    pub fn submit(
        &mut self,
        batch: &Arc<Batch>,
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Vec<(vk::CommandBuffer, Usage)> {
        let mut resubmitted = Vec::new();
        batch.each_list(objects, |handle, list| {
            let uses = self.submitted.entry(Key::of(handle));
            let is_exclusive = !list.usage.contains(vk::CommandBufferUsageFlags::SIMULTANEOUS_USE);
            let earlier = uses.pending(progress).filter(|_| is_exclusive).cloned();
            uses.note(Usage::by_batch(batch, Role::Submitted));
            // One report stands for those of its secondaries.
            earlier.map(|earlier| resubmitted.push((handle, earlier))).is_none()
        });
        if !batch.command_buffers.is_empty() {
            self.named.add(batch);
            self.described.add(batch);
        }
        resubmitted
    }

    /// Notes a use by a batch itself, and not by one of its commands.
    pub fn note(&mut self, handle: impl Handle, batch: &Arc<Batch>, role: Role) {
        self.submitted.entry(Key::of(handle)).note(Usage::by_batch(batch, role));
    }

    /// The last wait or signal that has been noted of a semaphore or fence.
    pub fn last_operation(&self, handle: impl Handle) -> Option<&Usage> {
        let last = self.submitted.get(Key::of(handle))?.iter().max_by_key(|it| it.position());
        last.filter(|last| last.batch.number > self.doubted)
    }

    /// Drops what has been noted of a semaphore, fence or command buffer.
    pub fn forget(&mut self, handle: impl Handle) {
        self.submitted.remove(Key::of(handle));
    }

    /// The pending use of an object that is about to be destroyed, freed or reset.
    pub fn pending(
        &mut self,
        (object_type, handle): (Type, u64),
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Option<Usage> {
        let key = Key::Object(object_type, handle);
        let pending = match object_type {
            Type::FENCE | Type::SEMAPHORE | Type::SWAPCHAIN_KHR => {
                return self.submitted.get(key)?.pending(progress).cloned();
            }
            Type::COMMAND_BUFFER => self.submitted.get(key)?.pending(progress).cloned(),
            Type::BUFFER_VIEW
            | Type::IMAGE_VIEW
            | Type::SAMPLER
            | Type::ACCELERATION_STRUCTURE_KHR => {
                self.catch_up(objects, progress);
                let uses = [&self.named, &self.described].map(|it| it.pending(key, progress));
                let last = uses.into_iter().flatten().max_by_key(|it| (it.certain, it.position()));
                let in_array =
                    || self.described.pending_in_array((object_type, handle), objects, progress);
                last.cloned().or_else(in_array)
            }
            Type::DEVICE => {
                let uses = self.submitted.values().filter_map(|uses| uses.pending(progress));
                let on_queues = uses.filter(|usage| !usage.batch.is_acquire());
                return on_queues
                    .max_by_key(|it| (it.position(), it.role == Role::Submitted))
                    .cloned();
            }
            Type::DESCRIPTOR_SET
            | Type::EVENT
            | Type::FRAMEBUFFER
            | Type::PIPELINE
            | Type::RENDER_PASS
            | Type::SHADER_EXT
            | Type::VIDEO_SESSION_KHR
            | Type::VIDEO_SESSION_PARAMETERS_KHR => {
                self.named.catch_up(objects, progress);
                self.named.pending(key, progress).cloned()
            }
            // Shader modules, layouts, caches and templates may go at any time.
            _ => None,
        };
        // What pending commands reach through it can be read only until it changes.
        pending.inspect(|_| self.catch_up(objects, progress))
    }

    /// The pending command that names a buffer or image, whether or not it accesses it.
    pub fn pending_mention(
        &mut self,
        (object_type, handle): (Type, u64),
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Option<Usage> {
        self.named.catch_up(objects, progress);
        self.named.pending(Key::Object(object_type, handle), progress).cloned()
    }

    /// The first descriptor in `parts` that pending work uses, and that use.
    pub fn pending_update(
        &mut self,
        handle: vk::DescriptorSet,
        parts: &[DescriptorRange],
        objects: &Objects,
        progress: Progress<'_>,
    ) -> Option<(Role, Usage)> {
        let bound = self.pending((Type::DESCRIPTOR_SET, handle.as_raw()), objects, progress)?;
        let set = objects.sets.find(handle)?;
        let mut doubtful = None;
        for &DescriptorRange { binding, element, count } in parts {
            let Some(first) = set.layout.binding(binding) else { continue };
            let updated =
                |element, usage: &Usage| (Role::Updated { binding, element }, usage.clone());
            // An update runs on only into bindings with the same flags.
            if !first.update_after_bind {
                return Some(updated(element, &bound));
            }
            let start = first.first.saturating_add(element);
            let written = start..start.saturating_add(count).min(set.slots.len() as u32);
            let keys = written.map(|index| (index - first.first, Key::Descriptor(handle, index)));
            for (element, key) in keys.chain([(element, Key::Binding(handle, binding))]) {
                match self.described.pending(key, progress) {
                    Some(usage) if usage.certain => return Some(updated(element, usage)),
                    Some(usage) => _ = doubtful.get_or_insert_with(|| updated(element, usage)),
                    None => {}
                }
            }
        }
        doubtful
    }

    /// An object is gone, and its handle may come to name another.
    pub fn destroyed(&mut self, object_type: Type, handle: u64) {
        let key = Key::Object(object_type, handle);
        match object_type {
            Type::COMMAND_BUFFER | Type::FENCE | Type::SEMAPHORE | Type::SWAPCHAIN_KHR => {
                _ = self.submitted.remove(key)
            }
            Type::QUERY_POOL => self.queries.remove_pool(Handle::from_raw(handle)),
            _ => {
                self.named.forget(key);
                self.described.forget(key);
                self.placed.forget_object((object_type, handle));
            }
        }
    }

    fn catch_up(&mut self, objects: &Objects, progress: Progress<'_>) {
        self.named.catch_up(objects, progress);
        self.described.catch_up(objects, progress);
    }
}

impl Undo for InFlight {
    fn remember(&mut self) {
        self.batches_before = Some(self.batches);
        self.submitted.remember();
        self.queries.remember();
    }

    fn release(&mut self, restore: bool) {
        if let Some(batches) = self.batches_before.take().filter(|_| restore) {
            self.named.withdraw_after(batches);
            self.described.withdraw_after(batches);
        }
        self.submitted.release(restore);
        self.queries.release(restore);
    }
}
