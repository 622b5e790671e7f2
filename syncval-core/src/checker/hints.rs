//! Fetching what an event will need while earlier ones are applied. It changes no result.

use ash::vk::{self, Handle};

use super::Checker;
use crate::input::{Descriptor, Event, Step};
use crate::objects::Table;
use crate::prefetch::prefetch;

/// How far off an event is. What is fetched for it at one distance is read at the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Due {
    /// In twenty events or so.
    Later,
    /// In half as many.
    Soon,
}

impl Due {
    #[inline(always)]
    fn fetch<T>(self, table: &Table<T>, handle: impl Handle) {
        match self {
            Self::Later => table.prefetch_handle(handle),
            Self::Soon => _ = table.prefetch_found(handle),
        }
    }
}

impl Checker {
    /// A hint that `event` is to be applied.
    #[inline(always)]
    pub fn expect(&self, event: &Event, due: Due) {
        let objects = &self.device.objects;
        match *event {
            Event::WriteDescriptor { write, .. } => match write.descriptor {
                Descriptor::Buffer { buffer, .. } => due.fetch(&objects.buffers, buffer),
                Descriptor::Image(view) => due.fetch(&objects.views, view),
                _ => {}
            },
            Event::AllocateDescriptorSet { set, .. } if due == Due::Later => {
                objects.sets.prefetch_handle(set)
            }
            Event::CreateBuffer { buffer, .. } if due == Due::Later => {
                objects.buffers.prefetch_handle(buffer)
            }
            Event::Destroy { object_type: vk::ObjectType::BUFFER, handle, .. } => {
                due.fetch(&objects.buffers, vk::Buffer::from_raw(handle))
            }
            Event::Recorded { command_buffer, ref list } => match due {
                Due::Later => {
                    objects.recordings.prefetch_handle(command_buffer);
                    prefetch(&**list);
                }
                Due::Soon => list.prefetch(),
            },
            Event::ResetCommandBuffer { command_buffer } => match due {
                Due::Later => objects.recordings.prefetch_handle(command_buffer),
                Due::Soon => objects.recordings.prefetch(command_buffer),
            },
            _ => {}
        }
    }

    /// A hint that a submit with `step` is to be applied [later](Due::Later).
    #[inline]
    pub fn expect_step(&self, step: &Step) {
        if let Step::Signal(signal) = step {
            self.device.prefetch_semaphore(signal.semaphore);
        }
    }
}
