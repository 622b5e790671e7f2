//! Reads the JSON report of any release of syncval, and writes it in other forms.
//!
//! - **A report only gains fields.** So those that are unknown are passed over, those that are
//!   missing have a default, and an id is just text.
//! - **Every string is the checked program's.** Each form escapes what would be markup in it.

#![forbid(unsafe_code)]

mod baseline;
mod finding;
mod github;
mod parse;
mod plain;
mod report;
mod repository;
mod sarif;
mod text;

pub use baseline::Baseline;
pub use finding::{Finding, Severity};
pub use github::Annotations;
pub use parse::ParseError;
pub use plain::Plain;
pub use report::{Report, Verdict, Writer};
pub use repository::Repository;
pub use sarif::Sarif;
pub use text::{Summary, Text};
