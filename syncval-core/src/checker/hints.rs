//! Fetching what an event will need while earlier ones are applied. It changes no result.

use ash::vk::{self, Handle};

use super::Checker;
use crate::input::{Descriptor, Event, Step};
use crate::objects::Table;
use crate::prefetch::{prefetch, prefetch_counts};
use crate::queue::Device;
use crate::run::Scout;

/// How far off an event is. What is fetched for it at one distance is read at the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Due {
    /// In [`Due::LEAD`] events.
    Later,
    /// In three quarters as many.
    Soon,
    /// In half as many.
    Next,
}

impl Due {
    /// Far enough for the scout to follow its chains through several short command buffers.
    pub const LEAD: usize = 40;

    /// How many events off it is.
    pub const fn distance(self) -> usize {
        match self {
            Self::Later => Self::LEAD,
            Self::Soon => Self::LEAD * 3 / 4,
            Self::Next => Self::LEAD / 2,
        }
    }

    #[inline(always)]
    fn fetch<T, Align>(self, table: &Table<T, Align>, handle: impl Handle) {
        match self {
            Self::Later => table.prefetch_handle(handle),
            Self::Soon => _ = table.prefetch_found(handle),
            Self::Next => {}
        }
    }
}

impl Checker {
    /// A hint that `event` is to be applied.
    #[inline(always)]
    pub fn expect(&mut self, event: &Event, due: Due) {
        let Device { objects, engine, shared, .. } = &mut self.device;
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
                    prefetch_counts(list);
                    prefetch(&**list);
                }
                Due::Soon => {
                    if Scout::is_wanted(objects, &engine.shadow) {
                        shared.itinerary.expect_recording(command_buffer, list);
                    }
                }
                Due::Next => {}
            },
            Event::ResetCommandBuffer { command_buffer } => match due {
                Due::Later => objects.recordings.prefetch_handle(command_buffer),
                Due::Soon => objects.recordings.prefetch_found(command_buffer),
                Due::Next => objects.recordings.prefetch_counts(command_buffer),
            },
            _ => {}
        }
    }

    /// A hint that a submit with `step` is to be applied [later](Due::Later).
    #[inline]
    pub fn expect_step(&mut self, step: &Step) {
        let device = &mut self.device;
        match *step {
            Step::Signal(signal) => device.prefetch_semaphore(signal.semaphore),
            Step::Execute(handle) if Scout::is_wanted(&device.objects, &device.engine.shadow) => {
                device.shared.itinerary.expect_run(handle)
            }
            _ => {}
        }
    }
}
