//! Events, in both spellings.

use ash::vk;

use crate::{Barrier, Barriers1, Barriers2, Cmd, Gpu, Stage, old_stages};

/// An event, and which commands to use on it.
#[derive(Clone, Copy, Debug)]
pub struct Event {
    /// The handle.
    pub raw: vk::Event,
    /// Whether to use those of synchronization2.
    pub sync2: bool,
}

impl Gpu<'_> {
    /// An event that is not set.
    pub fn event(&self, name: &str, sync2: bool) -> Event {
        // SAFETY: the default create info is valid.
        let raw = self.own(unsafe { self.create_event(&Default::default(), None) }.unwrap());
        Event { raw: self.name(raw, name), sync2 }
    }
}

impl Cmd<'_> {
    /// Sets the event, for a wait with the same barrier.
    #[track_caller]
    pub fn set_event(self, event: Event, barrier: Barrier) {
        // SAFETY: the command buffer is recording, outside a render pass.
        unsafe {
            if event.sync2 {
                self.gpu.cmd_set_event2(self.raw, event.raw, &Barriers2::new(&[barrier]).info());
            } else {
                self.gpu.cmd_set_event(self.raw, event.raw, Barriers1::new(&[barrier]).src);
            }
        }
    }

    /// Resets the event after these stages.
    #[track_caller]
    pub fn reset_event(self, event: Event, stages: Stage) {
        // SAFETY: the command buffer is recording, outside a render pass.
        unsafe {
            if event.sync2 {
                self.gpu.cmd_reset_event2(self.raw, event.raw, stages);
            } else {
                self.gpu.cmd_reset_event(self.raw, event.raw, old_stages(stages));
            }
        }
    }

    /// Waits for one event.
    #[track_caller]
    pub fn wait_event(self, event: Event, barrier: Barrier) {
        self.wait_events(&[(event, barrier)]);
    }

    /// Waits in one call for events of one spelling, each with its barrier.
    #[track_caller]
    pub fn wait_events(self, waits: &[(Event, Barrier)]) {
        let (events, barriers): (Vec<_>, Vec<_>) =
            waits.iter().map(|&(event, barrier)| (event.raw, barrier)).unzip();
        let Self { gpu, raw, .. } = self;
        if waits[0].0.sync2 {
            let barriers: Vec<_> = barriers.chunks(1).map(Barriers2::new).collect();
            let infos: Vec<_> = barriers.iter().map(Barriers2::info).collect();
            // SAFETY: the command buffer is recording.
            unsafe { gpu.cmd_wait_events2(raw, &events, &infos) };
        } else {
            let Barriers1 { src, dst, memory, buffers, images } = Barriers1::new(&barriers);
            // SAFETY: the command buffer is recording.
            unsafe { gpu.cmd_wait_events(raw, &events, src, dst, &memory, &buffers, &images) };
        }
    }
}
