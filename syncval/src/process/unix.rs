//! The program stays in our process group and keeps our terminal, so a shell treats the two as one
//! job. We only outlive it, and pass on the signals that were meant for it.

use std::collections::HashMap;
use std::ffi::{c_int, c_void};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::{fs, io, mem, ptr};

use libc::{SIGALRM, SIGHUP, SIGINT, SIGKILL, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2};

use super::Member;

/// Those that would end us, and that people send.
const RELAYED: [c_int; 7] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM];

/// Each has a bit for each signal: those that have come, and those that the program has not had.
static RECEIVED: AtomicU32 = AtomicU32::new(0);
static OWED: AtomicU32 = AtomicU32::new(0);

pub struct Family {
    program: u32,
    status: Option<ExitStatus>,
    has_children: bool,
}

impl Family {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        RELAYED.into_iter().for_each(catch);
        // SAFETY: these take no pointer, and `signal` may be called after a fork.
        unsafe {
            // If that is ignored, no status is kept for us.
            let inherited = libc::signal(libc::SIGCHLD, libc::SIG_DFL);
            // This also avoids `posix_spawn`, which in glibc leaves two signals ignored.
            command.pre_exec(move || {
                libc::signal(libc::SIGCHLD, inherited);
                Ok(())
            });
            // Orphans become our children, so a launcher that exits does not take them out of sight.
            #[cfg(target_os = "linux")]
            libc::prctl(libc::PR_SET_CHILD_SUBREAPER, 1 as libc::c_ulong);
        }
        Ok(Self { program: command.spawn()?.id(), status: None, has_children: true })
    }

    /// Passes signals on, and gives the program's status once it has ended.
    pub fn poll(&mut self) -> Option<ExitStatus> {
        let owed = OWED.swap(0, Relaxed);
        for signal in RELAYED.into_iter().filter(|signal| owed & 1 << signal != 0) {
            match self.status {
                None => send(self.program, signal),
                Some(_) => self.send_to_all(signal),
            }
        }
        loop {
            let mut status = 0;
            // SAFETY: the pointer is to a local.
            match unsafe { libc::waitpid(-1, &mut status, libc::WNOHANG) } {
                pid @ ..=0 => {
                    self.has_children = pid == 0;
                    return self.status;
                }
                pid if pid as u32 == self.program => {
                    self.status = Some(ExitStatus::from_raw(status))
                }
                _ => {}
            }
        }
    }

    /// Whether someone has asked for the run to end.
    pub fn was_interrupted(&self) -> bool {
        [SIGINT, SIGQUIT, SIGTERM].iter().any(|signal| RECEIVED.load(Relaxed) & 1 << signal != 0)
    }

    /// Those that are alive. Without `/proc`, that is at most the program itself.
    pub fn members(&self) -> Vec<Member> {
        let mut children = if self.has_children { children_by_parent() } else { HashMap::new() };
        let mut members = children.remove(&std::process::id()).unwrap_or_default();
        if self.status.is_none() && members.iter().all(|member| member.pid != self.program) {
            members.push(Member { pid: self.program, name: "the program".into() });
        }
        let mut visited = 0;
        while let Some(parent) = members.get(visited).map(|member| member.pid) {
            members.extend(children.remove(&parent).unwrap_or_default());
            visited += 1;
        }
        members
    }

    pub fn ask_to_end(&mut self) {
        self.send_to_all(SIGTERM);
    }

    pub fn kill(&mut self) {
        self.send_to_all(SIGKILL);
    }

    fn send_to_all(&self, signal: c_int) {
        self.members().iter().for_each(|member| send(member.pid, signal));
    }
}

/// As a shell has it.
pub fn exit_code(status: ExitStatus) -> i32 {
    status.code().unwrap_or_else(|| 128 + status.signal().unwrap_or(0))
}

/// How a program that failed came to its end.
pub fn describe(status: ExitStatus) -> String {
    let verb = match status.signal() {
        None => "failed",
        Some(signal) if RELAYED.contains(&signal) || signal == libc::SIGPIPE => "was ended",
        Some(SIGKILL) => "was killed",
        Some(_) => "crashed",
    };
    format!("{verb} ({status})")
}

/// A handler does not survive `exec`, and an ignored signal stays so: the program starts with the
/// same dispositions as we did.
fn catch(signal: c_int) {
    // SAFETY: the structures are plain data, and the handler touches only atomics.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        libc::sigaction(signal, ptr::null(), &mut action);
        if action.sa_sigaction != libc::SIG_IGN {
            action.sa_sigaction = note as *const () as libc::sighandler_t;
            action.sa_flags = libc::SA_SIGINFO | libc::SA_RESTART;
            libc::sigaction(signal, &action, ptr::null_mut());
        }
    }
}

extern "C" fn note(signal: c_int, info: *mut libc::siginfo_t, _: *mut c_void) {
    // SAFETY: the system passes a valid structure.
    let from_kernel = unsafe {
        if cfg!(target_os = "linux") { (*info).si_code > 0 } else { (*info).si_pid() == 0 }
    };
    RECEIVED.fetch_or(1 << signal, Relaxed);
    // A key at the terminal has signalled the whole group, the program too.
    if !(from_kernel && matches!(signal, SIGINT | SIGQUIT)) {
        OWED.fetch_or(1 << signal, Relaxed);
    }
}

fn send(pid: u32, signal: c_int) {
    // SAFETY: it takes no pointer.
    unsafe { libc::kill(pid as libc::pid_t, signal) };
}

fn children_by_parent() -> HashMap<u32, Vec<Member>> {
    let read = |entry: fs::DirEntry| {
        let pid = entry.file_name().to_str()?.parse().ok()?;
        let stat = fs::read(entry.path().join("stat")).ok()?;
        let stat = String::from_utf8_lossy(&stat);
        let (name, rest) = stat.split_once('(')?.1.rsplit_once(')')?;
        let parent = rest.split_whitespace().nth(1)?.parse().ok()?;
        Some((parent, Member { pid, name: name.into() }))
    };
    let mut children = HashMap::<_, Vec<_>>::new();
    for (parent, member) in fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(read) {
        children.entry(parent).or_default().push(member);
    }
    children
}
