//! What it takes to be a good guest in the app's process, on each system.

use std::fs::File;
use std::io;
use std::thread::JoinHandle;

pub(super) use self::system::{is_last_thread, stay_loaded};

/// Starts a thread that takes none of the app's signals.
pub(super) fn spawn(
    name: &str,
    work: impl FnOnce() + Send + 'static,
) -> io::Result<JoinHandle<()>> {
    system::without_signals(|| std::thread::Builder::new().name(name.into()).spawn(work))
}

/// Standard error, without the lock that a thread may have died with.
pub(super) fn unlocked_stderr() -> io::Result<File> {
    #[cfg(unix)]
    let stderr = std::os::fd::AsFd::as_fd(&io::stderr()).try_clone_to_owned();
    #[cfg(windows)]
    let stderr = std::os::windows::io::AsHandle::as_handle(&io::stderr()).try_clone_to_owned();
    stderr.map(File::from)
}

#[cfg(unix)]
mod system {
    use libc::{SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};

    /// A new thread starts with its parent's mask. An app that blocks a signal in its own threads,
    /// to wait for it in one place, must not have it delivered to ours.
    pub(super) fn without_signals<R>(spawn: impl FnOnce() -> R) -> R {
        // SAFETY: the sets are plain data, and the calling thread gets its own mask back.
        unsafe {
            let [mut blocked, mut before] = [std::mem::zeroed::<libc::sigset_t>(); 2];
            libc::sigfillset(&mut blocked);
            // These are a thread's own faults, which the app's crash handler should see.
            for fault in [SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP] {
                libc::sigdelset(&mut blocked, fault);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
            let spawned = spawn();
            libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
            spawned
        }
    }

    /// Keeps this code loaded, since its threads and its exit handler outlast the last instance.
    pub(in crate::session) fn stay_loaded() {
        // SAFETY: `dladdr` fills in a structure of nullable pointers, and nothing new is loaded.
        unsafe {
            let mut info: libc::Dl_info = std::mem::zeroed();
            if libc::dladdr(stay_loaded as *const _, &mut info) != 0 {
                // The handle is never closed. A program needs none, and may be given none.
                if libc::dlopen(info.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD).is_null() {
                    libc::dlerror();
                }
            }
        }
    }

    /// Exit handlers run while the other threads still do.
    pub(in crate::session) fn is_last_thread() -> bool {
        false
    }
}

#[cfg(windows)]
mod system {
    use std::ffi::{c_char, c_void};

    #[link(name = "kernel32")]
    unsafe extern "system" {
        fn GetModuleHandleExW(flags: u32, name: *const u16, module: *mut *mut c_void) -> i32;
        fn GetModuleHandleA(name: *const c_char) -> *mut c_void;
        fn GetProcAddress(
            module: *mut c_void,
            name: *const c_char,
        ) -> Option<unsafe extern "system" fn() -> u8>;
    }

    pub(super) fn without_signals<R>(spawn: impl FnOnce() -> R) -> R {
        spawn()
    }

    /// Keeps this code loaded, since its threads and its exit handler outlast the last instance.
    pub(in crate::session) fn stay_loaded() {
        const PIN: u32 = 1;
        const FROM_ADDRESS: u32 = 4;
        let mut module = std::ptr::null_mut();
        // SAFETY: with these flags the name is any address inside the module.
        unsafe { GetModuleHandleExW(PIN | FROM_ADDRESS, stay_loaded as *const _, &mut module) };
    }

    /// Windows kills a process's other threads, wherever they are, before a library's exit handlers
    /// and destructors run.
    pub(in crate::session) fn is_last_thread() -> bool {
        // SAFETY: every process has ntdll, whose function takes nothing and returns a `BOOLEAN`.
        unsafe {
            let ntdll = GetModuleHandleA(c"ntdll.dll".as_ptr());
            GetProcAddress(ntdll, c"RtlDllShutdownInProgress".as_ptr()).is_some_and(|it| it() != 0)
        }
    }
}
