//! An X server of our own, so that no window opens on the user's desktop.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result};

use crate::process::spawn;

/// Stops when it is dropped.
pub struct Xvfb(Child);

impl Xvfb {
    /// Gives the server, once it takes clients, and the value for `DISPLAY`.
    pub fn start() -> Result<(Self, String)> {
        // With only an abstract socket, killing the server leaves no file behind.
        let args = "-nolisten tcp -nolisten unix -displayfd 1 -noreset -screen 0 800x600x24";
        let mut command = Command::new("Xvfb");
        command.args(args.split(' ')).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut server = Self(spawn(&mut command)?);
        let number = server.0.stdout.as_mut().and_then(|pipe| BufReader::new(pipe).lines().next());
        let number = number.context("Xvfb ended before it opened a display")??;
        Ok((server, format!(":{number}")))
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        let _already_gone = self.0.kill().and_then(|()| self.0.wait());
    }
}
