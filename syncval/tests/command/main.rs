//! The command as a user meets it, on lavapipe, with a C program to check.

#![cfg(target_os = "linux")]

mod header;
mod install;
mod report;
mod rig;
mod run;
mod rust;
mod settings;
