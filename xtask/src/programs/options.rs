//! The command line that both commands share.

use anyhow::{Context, Result};

use super::catalogue::{PROGRAMS, Program};

#[derive(Default)]
pub struct Options<'a> {
    pub programs: Vec<&'static Program>,
    /// Starts each program, perhaps on another driver.
    pub wrapper: Option<&'a str>,
    /// The most mutants to try of each program.
    pub most: Option<usize>,
    /// Whether to apply the fixes that each mutant is given.
    pub mend: bool,
}

impl<'a> Options<'a> {
    pub fn parse(args: &[&'a str]) -> Result<Self> {
        let mut options = Self::default();
        let mut args = args.iter().copied();
        while let Some(arg) = args.next() {
            match arg {
                "--wrapper" => options.wrapper = Some(args.next().context("name the wrapper")?),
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
            options.programs.extend(PROGRAMS);
        }
        Ok(options)
    }
}

fn find(name: &str) -> Result<&'static Program> {
    PROGRAMS.iter().find(|program| program.name == name).with_context(|| {
        let names: Vec<_> = PROGRAMS.iter().map(|program| program.name).collect();
        format!("there is no program `{name}`; choose from {}", names.join(", "))
    })
}
