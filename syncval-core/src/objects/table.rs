//! Objects behind typed indices, found by their Vulkan handles.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::sync::Arc;

use ash::vk::Handle;
use rustc_hash::FxHashMap;

/// Stays safe to use after its object is gone: it then finds nothing.
#[derive(Debug)]
pub struct Id<T> {
    index: u32,
    generation: u32,
    item: PhantomData<fn() -> T>,
}

impl<T> Id<T> {
    pub fn index(self) -> u32 {
        self.index
    }
}

impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.index, self.generation) == (other.index, other.generation)
    }
}

impl<T> Eq for Id<T> {}

impl<T> Hash for Id<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

#[derive(Debug)]
struct Slot<T> {
    generation: u32,
    item: Option<T>,
}

#[derive(Debug)]
pub struct Table<T> {
    slots: Vec<Slot<T>>,
    free: Vec<u32>,
    by_handle: FxHashMap<u64, u32>,
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self { slots: Vec::new(), free: Vec::new(), by_handle: FxHashMap::default() }
    }
}

impl<T> Table<T> {
    pub fn len(&self) -> usize {
        self.slots.len() - self.free.len()
    }

    pub fn insert(&mut self, handle: impl Handle, value: T) -> Id<T> {
        let id = self.add(value);
        if let Some(old) = self.by_handle.insert(handle.as_raw(), id.index) {
            self.take(self.id_at(old));
        }
        id
    }

    /// Adds an object that has no handle.
    pub fn add(&mut self, value: T) -> Id<T> {
        let index = self.free.pop().unwrap_or_else(|| {
            self.slots.push(Slot { generation: 0, item: None });
            self.slots.len() as u32 - 1
        });
        let Slot { generation, item } = &mut self.slots[index as usize];
        *item = Some(value);
        Id { index, generation: *generation, item: PhantomData }
    }

    pub fn remove(&mut self, handle: impl Handle) -> Option<(Id<T>, T)> {
        let index = self.by_handle.remove(&handle.as_raw())?;
        let id = self.id_at(index);
        Some((id, self.take(id)?))
    }

    /// Takes out an object that has no handle.
    pub fn take(&mut self, id: Id<T>) -> Option<T> {
        self.get(id)?;
        let Slot { generation, item } = &mut self.slots[id.index as usize];
        *generation = generation.wrapping_add(1);
        self.free.push(id.index);
        item.take()
    }

    pub fn id(&self, handle: impl Handle) -> Option<Id<T>> {
        Some(self.id_at(self.index_of(handle)?))
    }

    fn id_at(&self, index: u32) -> Id<T> {
        Id { index, generation: self.slots[index as usize].generation, item: PhantomData }
    }

    pub fn find(&self, handle: impl Handle) -> Option<&T> {
        self.at(self.index_of(handle)?)
    }

    pub fn find_mut(&mut self, handle: impl Handle) -> Option<&mut T> {
        self.at_mut(self.index_of(handle)?)
    }

    pub fn get(&self, id: Id<T>) -> Option<&T> {
        let Slot { generation, item } = self.slots.get(id.index as usize)?;
        item.as_ref().filter(|_| *generation == id.generation)
    }

    pub fn get_mut(&mut self, id: Id<T>) -> Option<&mut T> {
        let Slot { generation, item } = self.slots.get_mut(id.index as usize)?;
        item.as_mut().filter(|_| *generation == id.generation)
    }

    fn index_of(&self, handle: impl Handle) -> Option<u32> {
        self.by_handle.get(&handle.as_raw()).copied()
    }

    /// Whatever lives at `index` now.
    pub fn at(&self, index: u32) -> Option<&T> {
        self.slots.get(index as usize)?.item.as_ref()
    }

    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.slots.iter().filter_map(|slot| slot.item.as_ref())
    }

    pub fn at_mut(&mut self, index: u32) -> Option<&mut T> {
        self.slots.get_mut(index as usize)?.item.as_mut()
    }
}

/// Objects that never change and may outlive their handles. A driver may give equal ones the same
/// handle, so each handle is counted.
#[derive(Debug)]
pub struct SharedTable<T>(FxHashMap<u64, (u32, Arc<T>)>);

impl<T> Default for SharedTable<T> {
    fn default() -> Self {
        Self(FxHashMap::default())
    }
}

impl<T> SharedTable<T> {
    pub fn insert(&mut self, handle: impl Handle, value: T) {
        let handle = handle.as_raw();
        let count = self.0.get(&handle).map_or(0, |(count, _)| *count);
        self.0.insert(handle, (count.saturating_add(1), Arc::new(value)));
    }

    pub fn find(&self, handle: impl Handle) -> Option<&Arc<T>> {
        self.0.get(&handle.as_raw()).map(|(_, value)| value)
    }

    /// The object, while nothing else holds it yet.
    pub fn find_fresh(&mut self, handle: impl Handle) -> Option<&mut T> {
        Arc::get_mut(&mut self.0.get_mut(&handle.as_raw())?.1)
    }

    /// Gives the object back if this was its last handle.
    pub fn remove(&mut self, handle: u64) -> Option<Arc<T>> {
        let (count, _) = self.0.get_mut(&handle)?;
        *count -= 1;
        if *count > 0 { None } else { self.0.remove(&handle).map(|(_, value)| value) }
    }
}
