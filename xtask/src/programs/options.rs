//! The command line that both commands share.

use anyhow::{Context, Result};

use super::catalogue::{Origin, PROGRAMS, Program};
use crate::packages::has_program;

#[derive(Default)]
pub struct Options<'a> {
    pub programs: Vec<&'static Program>,
    /// Starts each program, perhaps on another driver.
    pub wrapper: Option<&'a str>,
    /// The most mutants to try of each program.
    pub most: Option<usize>,
    /// Whether to apply the fixes that each mutant is given.
    pub mend: bool,
    /// Whether the mutants are those of the barriers inside shaders.
    pub in_shaders: bool,
    /// The value for `SYNCVAL_SHADERS`.
    pub shaders: Option<&'a str>,
}

impl<'a> Options<'a> {
    pub fn parse(args: &[&'a str]) -> Result<Self> {
        let mut options = Self::default();
        let mut args = args.iter().copied();
        while let Some(arg) = args.next() {
            match arg {
                "--wrapper" => options.wrapper = Some(args.next().context("name the wrapper")?),
                "--shaders" => options.shaders = Some(args.next().context("name the mode")?),
                "--in-shaders" => (options.in_shaders, options.shaders) = (true, Some("races")),
                "--mend" => options.mend = true,
                "--most" => {
                    let count = args.next().and_then(|count| count.parse().ok());
                    let count = count.filter(|&count| count > 0);
                    options.most = Some(count.context("--most takes a number above 0")?);
                }
                name => options.programs.push(find(name)?),
            }
        }
        if options.programs.is_empty() {
            options.programs.extend(PROGRAMS.iter().filter(|program| is_at_hand(program)));
        }
        Ok(options)
    }
}

/// Says why a program is skipped, if it is.
fn is_at_hand(program: &Program) -> bool {
    let Origin::Path { from } = program.origin else { return true };
    let executable = program.command.split_whitespace().next().unwrap_or_default();
    let is_found = has_program(executable);
    if !is_found {
        println!("skipped {}: {executable}, from {from}, is not on the PATH", program.name);
    }
    is_found
}

fn find(name: &str) -> Result<&'static Program> {
    PROGRAMS.iter().find(|program| program.name == name).with_context(|| {
        let names: Vec<_> = PROGRAMS.iter().map(|program| program.name).collect();
        format!("there is no program `{name}`; choose from {}", names.join(", "))
    })
}
