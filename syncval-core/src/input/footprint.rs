//! What the shaders of a batch really touched.

use std::collections::BTreeMap;
use std::sync::Arc;

use smallvec::SmallVec;
use syncval_spirv::footprint::Footprint;
use syncval_spirv::races::Recording;

/// The caller's name for a batch whose shaders record their accesses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FootprintToken(pub u64);

/// The footprints of one batch. A command that has none is assumed to touch all that is bound.
#[derive(Clone, Debug, Default)]
pub struct Footprints(BTreeMap<CommandPath, CommandFootprint>);

pub(crate) type CommandPath = SmallVec<[u32; 4]>;

impl Footprints {
    /// `path` starts with which of the batch's command buffers holds the draw, dispatch or trace, and
    /// ends with its index in [`CommandList::commands`](super::CommandList::commands). In between,
    /// each secondary adds the index of the command that executes it, and its place in that command.
    pub fn insert(&mut self, path: &[u32], footprint: CommandFootprint) {
        self.0.insert(path.into(), footprint);
    }

    pub(crate) fn recordings(&self) -> impl Iterator<Item = &Arc<Recording>> {
        self.0.values().flat_map(|footprint| &footprint.recordings)
    }

    /// In the order in which their commands run.
    pub(crate) fn into_entries(self) -> impl Iterator<Item = (CommandPath, CommandFootprint)> {
        self.0.into_iter()
    }
}

/// What one run of a draw, dispatch or trace was seen to do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CommandFootprint {
    pub footprint: Arc<Footprint>,
    /// It is the union of several runs of one recording, so an overlap proves no race.
    pub shared: bool,
    /// The events of its compute, task and mesh shaders, in which races are looked for.
    pub recordings: Vec<Arc<Recording>>,
}

impl CommandFootprint {
    pub fn new(footprint: impl Into<Arc<Footprint>>) -> Self {
        Self { footprint: footprint.into(), shared: false, recordings: Vec::new() }
    }
}
