//! The commands of a batch, in the order in which they run.

use ash::vk;

use super::{Batch, CommandAt};
use crate::base::Sequence;
use crate::history::Labels;
use crate::input::{Command, CommandList};
use crate::objects::{Objects, Recording};

/// As deep as commands are run.
const DEEPEST_NESTING: usize = 32;

/// The recording that `handle` held at `when`, if it still does.
fn recorded_by(objects: &Objects, handle: vk::CommandBuffer, when: Sequence) -> Option<&Recording> {
    objects.recordings.get(handle).filter(|recording| recording.ended < when)
}

impl Batch {
    /// Visits each command buffer. `visit` says whether to go on into its secondaries.
    pub(super) fn each_list(
        &self,
        objects: &Objects,
        mut visit: impl FnMut(vk::CommandBuffer, &CommandList) -> bool,
    ) {
        fn descend(
            objects: &Objects,
            handles: &[vk::CommandBuffer],
            (when, depth): (Sequence, usize),
            visit: &mut impl FnMut(vk::CommandBuffer, &CommandList) -> bool,
        ) {
            for &handle in handles.iter().filter(|_| depth < DEEPEST_NESTING) {
                if let Some(Recording { list, ended, .. }) = recorded_by(objects, handle, when)
                    && visit(handle, list)
                    && !list.secondaries().is_empty()
                {
                    // The list's arena also holds those of a command that was refused.
                    for recorded in list.commands() {
                        if let Command::ExecuteCommands(inner) = recorded.command {
                            descend(objects, list.get(inner), (*ended, depth + 1), visit);
                        }
                    }
                }
            }
        }
        descend(objects, &self.command_buffers, (self.call.when, 0), &mut visit);
    }

    pub(super) fn each_command<'a>(
        &self,
        objects: &'a Objects,
        visit: impl FnMut(CommandAt, &'a Command, &'a Recording),
    ) {
        let mut walk = Walk { objects, offset: 0, visit };
        walk.run(&self.command_buffers, self.call.when, 0);
    }

    /// The labels that its command buffers have open at `command`.
    #[cold]
    pub fn labels_at(&self, objects: &Objects, command: CommandAt) -> Labels {
        let mut labels = Labels::default();
        self.each_command(objects, |at, earlier, recording| {
            if at.offset >= command.offset {
                return;
            }
            if let Command::BeginLabel(text) = *earlier {
                labels.begin(String::from_utf8_lossy(recording.list.get(text)).into());
            } else if let Command::EndLabel = earlier {
                labels.end();
            }
        });
        labels
    }
}

struct Walk<'a, V> {
    objects: &'a Objects,
    offset: u32,
    visit: V,
}

impl<'a, V: FnMut(CommandAt, &'a Command, &'a Recording)> Walk<'a, V> {
    fn run(&mut self, handles: &[vk::CommandBuffer], when: Sequence, depth: usize) {
        for &command_buffer in handles.iter().filter(|_| depth < DEEPEST_NESTING) {
            let Some(recording) = recorded_by(self.objects, command_buffer, when) else { continue };
            for (index, recorded) in (0..).zip(recording.list.commands()) {
                let at =
                    CommandAt { site: recorded.site, command_buffer, index, offset: self.offset };
                self.offset = self.offset.saturating_add(1);
                (self.visit)(at, &recorded.command, recording);
                if let Command::ExecuteCommands(inner) = recorded.command {
                    self.run(recording.list.get(inner), recording.ended, depth + 1);
                }
            }
        }
    }
}
