//! The checker's thread.
//!
//! It applies what the app's threads send, and announces what is found. It may be held up in a
//! callback that waits for the app, or be gone after a fork. So a thread that needs the checking to
//! be done does not wait for this one: it drains the channel itself.

use std::sync::atomic::AtomicUsize;
use std::sync::{Arc, Mutex, mpsc};
use std::thread::JoinHandle;

use super::backlog::Backlog;
use super::channel::Channel;
use super::os;
use super::outstanding::Outstanding;
use crate::caller::Thread;
use crate::lock;

pub(super) struct Background {
    pub(super) channel: Channel,
    pub(super) backlog: Backlog,
    pub(super) outstanding: Mutex<Outstanding>,
    /// How many threads of the app's are waiting for the checker, to drain the channel.
    pub(super) waiters: AtomicUsize,
    /// Taken once it has been told to stop.
    thread: Mutex<Option<JoinHandle<()>>>,
}

impl Background {
    /// Starts a thread, if the system has one to give, which does `work` on what it is then sent.
    pub(super) fn spawn<T>(work: fn(&T)) -> Option<(Self, mpsc::Sender<Arc<T>>)>
    where
        T: Send + Sync + 'static,
    {
        let (launch, launched) = mpsc::channel::<Arc<T>>();
        let thread = os::spawn("syncval", move || _ = launched.recv().map(|it| work(&it))).ok()?;
        let thread = Mutex::new(Some(thread));
        let (backlog, outstanding, waiters) = Default::default();
        Some((Self { channel: Channel::new(), backlog, outstanding, waiters, thread }, launch))
    }

    pub(super) fn is_stopped(&self) -> bool {
        lock(&self.thread).is_none()
    }

    /// Waits for the thread to end, unless it is in the app's code. On Windows no thread can end
    /// while a library is being unloaded, which the caller may be in the middle of.
    pub(super) fn stop(&self) {
        let thread = lock(&self.thread).take();
        self.channel.ring();
        let is_free =
            !cfg!(windows) && self.backlog.is_clear() && !Thread::current().announcing.get();
        if let Some(thread) = thread.filter(|_| is_free) {
            let _ = thread.join();
        }
    }
}
