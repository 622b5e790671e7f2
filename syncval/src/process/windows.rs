//! The program shares our console, so it gets Ctrl-C by itself. We only outlive it.

use std::io;
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::Member;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

#[link(name = "kernel32")]
unsafe extern "system" {
    fn SetConsoleCtrlHandler(handler: extern "system" fn(u32) -> i32, add: i32) -> i32;
}

extern "system" fn note(_event: u32) -> i32 {
    INTERRUPTED.store(true, Relaxed);
    1
}

pub struct Family {
    program: Child,
    status: Option<ExitStatus>,
}

impl Family {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        // SAFETY: the handler touches only an atomic. No child inherits it.
        unsafe { SetConsoleCtrlHandler(note, 1) };
        Ok(Self { program: command.spawn()?, status: None })
    }

    /// Gives the program's status once it has ended.
    pub fn poll(&mut self) -> Option<ExitStatus> {
        self.status = self.program.try_wait().ok().flatten();
        self.status
    }

    /// Whether someone has asked for the run to end.
    pub fn was_interrupted(&self) -> bool {
        INTERRUPTED.load(Relaxed)
    }

    /// At most the program itself.
    pub fn members(&self) -> Vec<Member> {
        let program = Member { pid: self.program.id(), name: "the program".into() };
        Vec::from_iter(self.status.is_none().then_some(program))
    }

    pub fn ask_to_end(&mut self) {
        self.end_tree(&[]);
    }

    pub fn kill(&mut self) {
        self.end_tree(&["/F"]);
        let _ = self.program.kill();
    }

    fn end_tree(&self, manner: &[&str]) {
        let pid = self.program.id().to_string();
        let _ = Command::new("taskkill").args(["/T", "/PID", &pid]).args(manner).output();
    }
}

pub fn exit_code(status: ExitStatus) -> i32 {
    status.code().unwrap_or(1)
}

/// How a program that failed came to its end.
pub fn describe(status: ExitStatus) -> String {
    // An unhandled exception leaves an `NTSTATUS`, which has its top bit set.
    format!("{} ({status})", if exit_code(status) < 0 { "crashed" } else { "failed" })
}
