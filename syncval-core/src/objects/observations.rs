//! The footprints of a batch, matched with its commands.

use std::iter::Peekable;

use ash::vk;

use super::{Recording, Recordings};
use crate::base::Sequence;
use crate::input::{Command, CommandFootprint, CommandPath, Footprints};

/// In the order in which the commands run.
#[derive(Debug, Default)]
pub struct Observations(Vec<Observation>);

#[derive(Debug)]
struct Observation {
    /// How many of the batch's commands come before it, those of secondaries included.
    offset: u32,
    /// When the recording that it is of was ended.
    ended: Sequence,
    footprint: CommandFootprint,
}

impl Observations {
    /// Of a batch of `command_buffers` that was submitted `when`. Paths that lead to no command are
    /// passed over.
    pub fn new(
        footprints: Footprints,
        (command_buffers, when): (&[vk::CommandBuffer], Sequence),
        recordings: &Recordings,
    ) -> Self {
        let left = footprints.into_entries().peekable();
        let mut walk =
            Walk { recordings, left, path: CommandPath::new(), offset: 0, found: vec![] };
        walk.command_buffers(command_buffers, when);
        Self(walk.found)
    }

    /// That of the command at `offset`, unless its command buffer has been recorded again since.
    pub fn of(&self, offset: u32, ended: Sequence) -> Option<&CommandFootprint> {
        self.at(offset).filter(|it| it.ended == ended).map(|it| &it.footprint)
    }

    /// The same for a command of the recording that was submitted.
    pub fn of_submitted(&self, offset: u32) -> Option<&CommandFootprint> {
        self.at(offset).map(|it| &it.footprint)
    }

    fn at(&self, offset: u32) -> Option<&Observation> {
        Some(&self.0[self.0.binary_search_by_key(&offset, |it| it.offset).ok()?])
    }
}

struct Walk<'a, I: Iterator> {
    recordings: &'a Recordings,
    left: Peekable<I>,
    path: CommandPath,
    offset: u32,
    found: Vec<Observation>,
}

impl<I: Iterator<Item = (CommandPath, CommandFootprint)>> Walk<'_, I> {
    /// Two steps for each level of nesting to which commands are run.
    const LONGEST_PATH: usize = 64;

    fn command_buffers(&mut self, handles: &[vk::CommandBuffer], before: Sequence) {
        for (nth, &handle) in (0..).zip(handles) {
            if let Some(recording) = self.recordings.get(handle).filter(|it| it.ended < before)
                && self.path.len() < Self::LONGEST_PATH
            {
                self.path.push(nth);
                self.commands(recording);
                self.path.pop();
            }
        }
    }

    fn commands(&mut self, Recording { list, ended, .. }: &Recording) {
        for (index, recorded) in (0..).zip(list.commands()) {
            if self.left.peek().is_none() {
                return;
            }
            self.path.push(index);
            while let Some((path, footprint)) = self.left.next_if(|(path, _)| *path <= self.path) {
                let found = Observation { offset: self.offset, ended: *ended, footprint };
                self.found.extend((path == self.path).then_some(found));
            }
            self.offset = self.offset.saturating_add(1);
            if let Command::ExecuteCommands(secondaries) = recorded.command {
                self.command_buffers(list.get(secondaries), *ended);
            }
            self.path.pop();
        }
    }
}
