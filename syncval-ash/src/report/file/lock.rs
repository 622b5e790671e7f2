//! The lock that the writers of a report take in turn.

use std::fs::File;
use std::io;
use std::path::Path;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::{Acquire, Release};
use std::time::{Duration, Instant};

/// A writer that is stopped in a debugger must not hang the others for ever.
const PATIENCE: Duration = Duration::from_secs(30);

/// The id of this process while one of its threads writes, which keeps those apart even on a file
/// system without locks. Unlike a mutex, it does not look taken to the child of a fork.
static WRITING: AtomicU32 = AtomicU32::new(0);

pub(super) struct Lock(File);

impl Lock {
    pub(super) fn take(report: &Path) -> io::Result<Self> {
        let started = Instant::now();
        while started.elapsed() < PATIENCE {
            let process = std::process::id();
            if WRITING.swap(process, Acquire) != process {
                match try_lock(report).transpose() {
                    Some(Ok(file)) => return Ok(Self(file)),
                    failure => {
                        WRITING.store(0, Release);
                        failure.transpose()?;
                    }
                }
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        Err(io::Error::other("another process keeps it locked"))
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        unlock(&self.0);
        WRITING.store(0, Release);
    }
}

/// Locks the folder, which leaves no lock file behind and ends with the process.
#[cfg(unix)]
fn try_lock(report: &Path) -> io::Result<Option<File>> {
    let folder = File::open(report.parent().unwrap_or(report))?;
    let locked = flock(&folder, libc::LOCK_EX | libc::LOCK_NB);
    let busy = locked.is_err_and(|error| error.kind() == io::ErrorKind::WouldBlock);
    // On a file system without locks, an unguarded report is better than none.
    Ok((!busy).then_some(folder))
}

/// Closing is not enough: a child that was forked meanwhile would hold the lock for all its life.
#[cfg(unix)]
fn unlock(folder: &File) {
    let _ = flock(folder, libc::LOCK_UN);
}

#[cfg(unix)]
fn flock(file: &File, operation: std::ffi::c_int) -> io::Result<()> {
    // SAFETY: `file` keeps the descriptor open, and `flock` takes no pointers.
    match unsafe { libc::flock(std::os::fd::AsRawFd::as_raw_fd(file), operation) } {
        0 => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}

/// Opens, shared with no one, a file that goes away when it is closed.
#[cfg(windows)]
fn try_lock(report: &Path) -> io::Result<Option<File>> {
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x0400_0000;
    const SHARING_VIOLATION: i32 = 32;
    let mut options = File::options();
    options.write(true).create(true).share_mode(0).custom_flags(DELETE_ON_CLOSE);
    match options.open(report.with_extension("lock")) {
        Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => Ok(None),
        other => other.map(Some),
    }
}

#[cfg(windows)]
fn unlock(_: &File) {}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_forked_child_does_not_keep_the_lock() {
        let folder = std::env::temp_dir().join(format!("syncval-lock-{}", std::process::id()));
        std::fs::create_dir_all(&folder).unwrap();
        let report = folder.join("report.json");
        let lock = Lock::take(&report).unwrap();
        // A fork copies descriptors in the same way.
        let _inherited = lock.0.try_clone().unwrap();
        assert!(try_lock(&report).unwrap().is_none());
        drop(lock);
        assert!(try_lock(&report).unwrap().is_some());
        std::fs::remove_dir(folder).unwrap();
    }
}
