//! An X server that lasts as long as a test.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

/// A running Xvfb, which is stopped when this is dropped.
pub struct Xvfb {
    /// The value for `DISPLAY`.
    pub display: String,
    server: Child,
}

impl Xvfb {
    /// Starts a server on a free display, and waits until it takes clients.
    pub fn start() -> Self {
        // That leaves only the abstract socket, so a server that is killed leaves no file behind.
        // `setpriv` has it die with this thread, should a driver or layer bring the test down.
        let server = Command::new("setpriv")
            .args(["--pdeathsig", "KILL", "Xvfb"])
            .args(["-nolisten", "tcp", "-nolisten", "unix"])
            .args(["-displayfd", "1", "-noreset", "-screen", "0", "640x480x24"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .expect("this test needs util-linux's setpriv");
        let mut xvfb = Self { display: ":".into(), server };
        let output = xvfb.server.stdout.as_mut().unwrap();
        let read = BufReader::new(output).read_line(&mut xvfb.display).unwrap();
        assert!(read > 0, "Xvfb opened no display; `cargo xtask test` installs it");
        xvfb.display.truncate(xvfb.display.trim_end().len());
        xvfb
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // Both fail only if the server is gone already.
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}
