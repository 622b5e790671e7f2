//! State that the child of a fork starts again, since a thread that it lacks may hold the lock.

use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{AcqRel, Acquire};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub(super) struct PerProcess<T>(AtomicPtr<Owned<T>>);

struct Owned<T> {
    process: u32,
    value: Mutex<T>,
}

impl<T: Default + Send + 'static> PerProcess<T> {
    pub(super) const fn new() -> Self {
        Self(AtomicPtr::new(std::ptr::null_mut()))
    }

    pub(super) fn lock(&self) -> MutexGuard<'static, T> {
        let process = std::process::id();
        loop {
            let current = self.0.load(Acquire);
            // SAFETY: only null and leaked values are stored.
            if let Some(owned) = unsafe { current.as_ref() }.filter(|it| it.process == process) {
                return owned.value.lock().unwrap_or_else(PoisonError::into_inner);
            }
            let fresh = Box::into_raw(Box::new(Owned { process, value: Mutex::default() }));
            let _ = self.0.compare_exchange(current, fresh, AcqRel, Acquire);
        }
    }
}
