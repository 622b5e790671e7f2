//! The command line, and the mistakes that it can switch on.

use std::num::NonZeroU64;

use anyhow::{Context, Result, bail};

/// Search the other files for a variant to see the mistake beside the right code.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bug {
    AcquireStage,
    SharedDepth,
    TextureUpload,
    PresentWait,
    PresentSemaphore,
}

const BUGS: [(&str, Bug, &str); 5] = [
    ("acquire-stage", Bug::AcquireStage, "the render pass does not chain from the acquire"),
    ("shared-depth", Bug::SharedDepth, "frames in flight clear one depth image unordered"),
    ("texture-upload", Bug::TextureUpload, "the upload is made visible to the wrong shader"),
    ("present-wait", Bug::PresentWait, "the present does not wait for the frame"),
    ("present-semaphore", Bug::PresentSemaphore, "one present semaphore serves every image"),
];

#[derive(Default)]
pub struct Options {
    pub bug: Option<Bug>,
    pub frames: Option<u64>,
    pub resize_every: Option<NonZeroU64>,
}

impl Options {
    /// Gives `None` if help is asked for.
    pub fn parse(mut args: impl Iterator<Item = String>) -> Result<Option<Self>> {
        let mut options = Self::default();
        while let Some(flag) = args.next() {
            let mut value = || args.next().with_context(|| format!("{flag} needs a value"));
            let not_a_count = || format!("{flag} needs a count of frames");
            match flag.as_str() {
                "--help" | "-h" => return Ok(None),
                "--bug" => options.bug = Some(bug_named(&value()?)?),
                "--frames" => options.frames = Some(value()?.parse().with_context(not_a_count)?),
                "--resize-every" => {
                    options.resize_every = Some(value()?.parse().with_context(not_a_count)?);
                }
                _ => bail!("there is no option {flag}\n\n{}", usage()),
            }
        }
        Ok(Some(options))
    }
}

fn bug_named(name: &str) -> Result<Bug> {
    let found = BUGS.iter().find(|(known, ..)| *known == name);
    Ok(found.with_context(|| format!("there is no bug {name}\n\n{}", usage()))?.1)
}

pub fn usage() -> String {
    let bugs = BUGS.map(|(name, _, mistake)| format!("\n  {name:19}{mistake}")).concat();
    format!("usage: windowed [--frames N] [--resize-every N] [--bug NAME]\n\nbugs:{bugs}")
}
