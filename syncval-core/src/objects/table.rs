//! Objects behind typed indices, found by their Vulkan handles.

use std::marker::PhantomData;
use std::mem::offset_of;
use std::ops::Range;
use std::sync::Arc;

use ash::vk::Handle;
use rustc_hash::FxHashMap;

use crate::index::Index;
use crate::prefetch::{Line, addresses, prefetch, prefetch_first};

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

/// The generation comes first, so that it shares a line with the object's first fields.
#[derive(Debug)]
#[repr(C)]
struct Slot<T, Align> {
    align: [Align; 0],
    generation: u32,
    item: Option<T>,
}

/// Each object is aligned as `Align` is.
#[derive(Debug)]
pub struct Table<T, Align = ()> {
    slots: Vec<Slot<T, Align>>,
    free: Vec<u32>,
    by_handle: Index,
}

impl<T, Align> Default for Table<T, Align> {
    fn default() -> Self {
        Self { slots: Vec::new(), free: Vec::new(), by_handle: Index::default() }
    }
}

impl<T, Align> Table<T, Align> {
    pub fn len(&self) -> usize {
        self.slots.len() - self.free.len()
    }

    /// The addresses of what a lookup reads.
    pub fn arrays(&self) -> [Range<usize>; 2] {
        [self.by_handle.array(), addresses(&self.slots)]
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
            self.slots.push(Slot { align: [], generation: 0, item: None });
            self.slots.len() as u32 - 1
        });
        self.free.iter().nth_back(4).inspect(|&&soon| self.prefetch_at(soon));
        let Slot { generation, item, .. } = &mut self.slots[index as usize];
        *item = Some(value);
        Id { index, generation: *generation, item: PhantomData }
    }

    pub fn remove(&mut self, handle: impl Handle) -> Option<(Id<T>, T)> {
        let index = self.by_handle.remove(handle.as_raw())?;
        let id = self.id_at(index);
        Some((id, self.take(id)?))
    }

    /// Takes out an object that has no handle.
    pub fn take(&mut self, id: Id<T>) -> Option<T> {
        self.get(id)?;
        let Slot { generation, item, .. } = &mut self.slots[id.index as usize];
        *generation = generation.wrapping_add(1);
        self.free.push(id.index);
        item.take()
    }

    #[inline]
    pub fn id(&self, handle: impl Handle) -> Option<Id<T>> {
        Some(self.id_at(self.index_of(handle)?))
    }

    #[inline(always)]
    fn id_at(&self, index: u32) -> Id<T> {
        Id { index, generation: self.slots[index as usize].generation, item: PhantomData }
    }

    #[inline(always)]
    pub fn find(&self, handle: impl Handle) -> Option<&T> {
        self.at(self.index_of(handle)?)
    }

    pub fn find_mut(&mut self, handle: impl Handle) -> Option<&mut T> {
        self.at_mut(self.index_of(handle)?)
    }

    #[inline]
    pub fn get(&self, id: Id<T>) -> Option<&T> {
        let Slot { generation, item, .. } = self.slots.get(id.index as usize)?;
        item.as_ref().filter(|_| *generation == id.generation)
    }

    #[inline]
    pub fn get_mut(&mut self, id: Id<T>) -> Option<&mut T> {
        let Slot { generation, item, .. } = self.slots.get_mut(id.index as usize)?;
        item.as_mut().filter(|_| *generation == id.generation)
    }

    /// Starts to fetch what finding `handle` reads first.
    #[inline(always)]
    pub fn prefetch_handle(&self, handle: impl Handle) {
        self.by_handle.prefetch(handle.as_raw());
    }

    #[inline(always)]
    pub fn prefetch_at(&self, index: u32) {
        self.slots.get(index as usize).into_iter().for_each(prefetch);
    }

    /// Starts to fetch the object of `handle`, and gives its index.
    #[inline(always)]
    pub fn prefetch_found(&self, handle: impl Handle) -> Option<u32> {
        self.index_of(handle).inspect(|&index| self.prefetch_at(index))
    }

    #[inline(always)]
    fn index_of(&self, handle: impl Handle) -> Option<u32> {
        self.by_handle.get(handle.as_raw())
    }

    /// Whatever lives at `index` now.
    #[inline]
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

/// An object whose first fields are all that a usual draw reads. It must be `repr(C)`.
pub trait Head {
    const BYTES: usize;
}

impl<T: Head> Table<T, Line> {
    /// Like [`prefetch_at`](Self::prefetch_at), for the object's head alone.
    #[inline(always)]
    pub fn prefetch_head_at(&self, index: u32) {
        let bytes = offset_of!(Slot<T, Line>, item) + T::BYTES;
        self.slots.get(index as usize).inspect(|&slot| prefetch_first(slot, bytes));
    }

    /// Like [`prefetch_found`](Self::prefetch_found), for the object's head alone.
    #[inline(always)]
    pub fn prefetch_head(&self, handle: impl Handle) -> Option<u32> {
        self.index_of(handle).inspect(|&index| self.prefetch_head_at(index))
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

    #[inline(always)]
    pub fn find(&self, handle: impl Handle) -> Option<&Arc<T>> {
        self.0.get(&handle.as_raw()).map(|(_, value)| value)
    }

    /// Gives the object back if this was its last handle.
    pub fn remove(&mut self, handle: u64) -> Option<Arc<T>> {
        let (count, _) = self.0.get_mut(&handle)?;
        *count -= 1;
        if *count > 0 { None } else { self.0.remove(&handle).map(|(_, value)| value) }
    }
}
