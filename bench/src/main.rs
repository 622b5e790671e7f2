//! Measures what each checker adds to a Vulkan program. `docs/performance.md` gives the method.
//!
//! The parent process only schedules and tabulates ([`sections`]). Each figure comes from a fresh
//! child ([`child`]) that runs one of the [`workloads`] under one [`variant`].

mod child;
mod gpu;
mod khronos;
mod launch;
mod options;
mod sample;
mod sections;
mod table;
mod variant;
mod workloads;

use options::{Options, Task};

fn main() -> anyhow::Result<()> {
    let topics = sections::SECTIONS.map(|section| (section.name, section.about));
    let options = Options::parse(std::env::args().skip(1), &topics)?;
    match options.task {
        Task::Help => print!("{}", options::usage(&topics)),
        Task::Child => child::run(&options.job()?),
        Task::Tables => sections::run(&options)?,
    }
    Ok(())
}
