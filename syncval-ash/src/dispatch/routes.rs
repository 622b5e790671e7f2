//! Which device a handle belongs to.

use std::cell::Cell;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

use ash::vk::{self, Handle};
use dashmap::DashMap;
use rustc_hash::FxBuildHasher;
use syncval_core::input::Call;

use super::{Device, Function, Instance};

type Owners = LazyLock<DashMap<u64, Arc<Device>, FxBuildHasher>>;

/// By device, and by queue.
static OWNERS: [Owners; 2] = [const { LazyLock::new(DashMap::default) }; 2];
/// Rises whenever a handle may have changed hands, which voids every thread's [`Route`]s.
static EPOCH: AtomicU64 = AtomicU64::new(1);

thread_local! {
    /// The device, and the queue, that this thread used last.
    static ROUTES: [Cell<Route>; 2] = const { [const { Cell::new(Route::NONE) }; 2] };
}

/// A lookup that a thread remembers.
#[derive(Clone, Copy)]
struct Route {
    handle: u64,
    epoch: u64,
    device: *const Device,
}

impl Route {
    const NONE: Self = Self { handle: 0, epoch: 0, device: std::ptr::null() };
}

/// A device or a queue.
pub(crate) trait Dispatchable: Handle + Copy {
    const KIND: usize;

    /// # Safety
    ///
    /// The device is not destroyed while the result is in use.
    #[inline]
    unsafe fn device<'a>(self) -> Option<&'a Device> {
        let (handle, epoch) = (self.as_raw(), EPOCH.load(Ordering::Acquire));
        let mut route = ROUTES.with(|routes| routes[Self::KIND].get());
        if (route.handle, route.epoch) != (handle, epoch) {
            route =
                Route { handle, epoch, device: Arc::as_ptr(&*OWNERS[Self::KIND].get(&handle)?) };
            ROUTES.with(|routes| routes[Self::KIND].set(route));
        }
        // SAFETY: `OWNERS` holds the device until it is destroyed, which also ends the epoch.
        Some(unsafe { &*route.device })
    }

    fn owner(self) -> Option<Arc<Device>> {
        OWNERS[Self::KIND].get(&self.as_raw()).map(|device| device.clone())
    }

    fn belongs_to(self, device: Arc<Device>) {
        let address = Arc::as_ptr(&device);
        let before = OWNERS[Self::KIND].insert(self.as_raw(), device);
        if before.is_some_and(|before| Arc::as_ptr(&before) != address) {
            EPOCH.fetch_add(1, Ordering::Release);
        }
    }
}

impl Dispatchable for vk::Device {
    const KIND: usize = 0;
}

impl Dispatchable for vk::Queue {
    const KIND: usize = 1;
}

pub(super) fn add(device: &Arc<Device>) {
    device.handle.belongs_to(device.clone());
}

pub(super) fn remove(device: &Device) {
    for owners in &OWNERS {
        owners.retain(|_, owner| !std::ptr::eq(&**owner, device));
    }
    EPOCH.fetch_add(1, Ordering::Release);
}

pub(super) fn devices() -> Vec<Arc<Device>> {
    OWNERS[vk::Device::KIND].iter().map(|device| device.clone()).collect()
}

/// The next function for a handle that no hook has seen made: the call must still get through.
///
/// # Safety
///
/// `handle` is one that the driver could be given.
#[cold]
pub(crate) unsafe fn stray(handle: u64, call: Call) -> Option<Function> {
    let mut candidates: Vec<_> =
        devices().into_iter().filter_map(|device| Some((device.driver(call)?, device))).collect();
    let first = candidates.first().map(|&(next, _)| next as usize);
    if handle != 0 && candidates.iter().any(|&(next, _)| Some(next as usize) != first) {
        // SAFETY: with several drivers or layers in play, these are the loader's handles.
        let key = |handle| unsafe { dispatch_key(handle) };
        candidates.sort_by_key(|(_, device)| key(device.handle.as_raw()) != key(handle));
    }
    let likeliest = candidates.first();
    // Destroying a null device is valid, and does nothing.
    if let Some((_, device)) = likeliest.filter(|_| (handle, call) != (0, Call::DestroyDevice)) {
        device.note_stray(call);
    }
    Instance::trampoline(call).or(likeliest.map(|&(next, _)| next))
}

/// What the loader puts first in each dispatchable object, the same for a parent and its children.
///
/// # Safety
///
/// `handle` is a live dispatchable handle that came through the loader.
pub(super) unsafe fn dispatch_key(handle: u64) -> usize {
    // SAFETY: the caller's promise.
    unsafe { *std::ptr::with_exposed_provenance(handle as usize) }
}
