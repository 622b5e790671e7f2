//! Noticing an extension loader that was made from the app's own instance, and so is not hooked.
//!
//! Its calls cannot be seen, and nor can its making. All that is known is that an extension is
//! enabled, that none of its commands has come through the hooks, and what the other calls suggest.

mod known;
mod signs;

use std::ffi::CString;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use ash::vk;
use syncval_core::Finding;
use syncval_core::input::{Call, Event, ExtraEvent};

use self::known::{EXTENSIONS, Extension, Sign};
use self::signs::Signs;
use super::Device;
use crate::{Doubt, Hazard, lock};

/// By this many submits an app has made its loaders, though not always by the first.
const SETTLED: u32 = 64;
/// An app may well drop a frame that it has recorded, but not this many in a row.
const LOST_SUBMITS: u32 = 8;

/// The enabled extensions whose commands have not come through the hooks.
pub(crate) struct Unloaded {
    /// False once there are none, which makes noting a call free.
    any: AtomicBool,
    state: Mutex<State>,
    submits: AtomicU32,
}

#[derive(Default)]
struct State {
    suspects: Vec<Suspect>,
    signs: Signs,
}

struct Suspect {
    extension: &'static Extension,
    is_named: bool,
}

/// When the signs are weighed. The later that is, the less can be put down to want of time.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Occasion {
    Early,
    Settled,
    End,
    /// The app asks what has gone unchecked.
    Question,
}

impl Unloaded {
    pub(super) fn new(enabled: &[CString]) -> Self {
        let enabled =
            EXTENSIONS.iter().filter(|known| enabled.iter().any(|it| **it == *known.name));
        let suspects: Vec<_> =
            enabled.map(|extension| Suspect { extension, is_named: false }).collect();
        Self {
            any: AtomicBool::new(!suspects.is_empty()),
            state: Mutex::new(State { suspects, ..State::default() }),
            submits: AtomicU32::new(0),
        }
    }

    /// Starts to review the findings of the device that holds this.
    pub(super) fn watch(&self, device: &Arc<Device>) {
        let weak = Arc::downgrade(device);
        lock(&self.state).signs.device = weak.clone();
        device.session.review_with(Box::new(move |finding| {
            weak.upgrade().map(|device| device.unloaded.review(finding)).unwrap_or_default()
        }));
    }

    #[inline]
    pub(crate) fn note_call(&self, device: &Device, call: Call) {
        let waits = self.with(|State { signs, .. }| {
            signs.note_call(call);
            signs.waits_for_nothing
        });
        if waits == LOST_SUBMITS {
            self.weigh(device, Occasion::Settled);
        }
    }

    #[inline]
    pub(crate) fn note_event(&self, event: &Event) {
        self.with(|state| state.signs.note_event(event));
    }

    #[inline]
    pub(crate) fn note_extra(&self, event: &ExtraEvent) {
        self.with(|state| state.signs.note_extra(event));
    }

    /// # Safety
    ///
    /// `info` is valid for `vkCreateGraphicsPipelines`.
    pub(crate) unsafe fn note_pipeline(&self, info: &vk::GraphicsPipelineCreateInfo<'_>) {
        // SAFETY: the contract is the same.
        self.with(|state| unsafe { state.signs.note_pipeline(info) });
    }

    #[inline]
    pub(crate) fn count_submit(&self, device: &Device) {
        if self.submits.load(Relaxed) <= SETTLED && self.submits.fetch_add(1, Relaxed) == SETTLED {
            self.weigh(device, Occasion::Settled);
        }
    }

    /// Names what is clear while the app may only be starting.
    pub(crate) fn report_so_far(&self, device: &Device) {
        self.weigh(device, Occasion::Early);
    }

    pub(super) fn report_at_end(&self, device: &Device) {
        self.weigh(device, Occasion::End);
    }

    /// Also names what nothing speaks for or against.
    pub(crate) fn report_all(&self, device: &Device) {
        self.weigh(device, Occasion::Question);
    }

    fn weigh(&self, device: &Device, occasion: Occasion) {
        let notices = self.with(|state| {
            state.name(|extension, signs| {
                // A command that is core in the device's version may yet be called by that name.
                let may_come = || extension.calls.iter().any(|&call| device.has_loaded(call));
                let has_run = self.submits.load(Relaxed) > 0;
                let is_time = occasion > Occasion::Early || (has_run && !may_come());
                is_time && extension.signs.iter().any(|sign| sign.holds(signs, occasion))
            })
        });
        notices.into_iter().for_each(|notice| device.session.note_bypass(notice));
    }

    /// Makes a warning of an error that unseen calls could explain. Gives any notices that are new.
    fn review(&self, finding: &mut Finding) -> Vec<String> {
        self.with(|state| match finding {
            Finding::Hazard(_, hazard) if hazard.is_error() => {
                let notices = state.name(|extension, signs| {
                    extension.explains.covers(hazard)
                        && extension.signs.iter().any(|sign| sign.holds_for(signs, hazard))
                });
                if state
                    .suspects
                    .iter()
                    .any(|it| it.is_named && it.extension.explains.covers(hazard))
                {
                    hazard.make_warning(Doubt::UnseenCalls);
                }
                notices
            }
            Finding::BadInput(text) => state.name(|extension, _| {
                let is_said =
                    |sign: &Sign| matches!(sign, Sign::Complaint(words) if text.contains(words));
                extension.signs.iter().any(is_said)
            }),
            _ => Vec::new(),
        })
    }

    #[inline]
    fn with<R: Default>(&self, work: impl FnOnce(&mut State) -> R) -> R {
        if !self.any.load(Relaxed) {
            return R::default();
        }
        let mut state = lock(&self.state);
        let result = work(&mut state);
        self.any.store(!state.suspects.is_empty(), Relaxed);
        result
    }
}

impl State {
    /// Gives a notice for each extension that is now first taken to be in use.
    fn name(&mut self, is_in_use: impl Fn(&Extension, &Signs) -> bool) -> Vec<String> {
        let Self { suspects, signs } = self;
        suspects.retain(|suspect| !signs.has_used(suspect.extension.calls));
        let mut notices = Vec::new();
        for suspect in
            suspects.iter_mut().filter(|it| !it.is_named && is_in_use(it.extension, signs))
        {
            suspect.is_named = true;
            notices.push(format!(
                "{} is enabled, but none of its commands has come through the checker. If they are \
                 called, races are missed, so errors that they could explain are only warnings. \
                 Pass the entry through `syncval_ash::instrument`, or make the extension's loader \
                 from `device.instance()`",
                suspect.extension.name.to_string_lossy()
            ));
        }
        notices
    }
}

impl Sign {
    fn holds(&self, signs: &Signs, occasion: Occasion) -> bool {
        match *self {
            Self::Error(_) | Self::Complaint(_) => false,
            Self::Made(is_made) => is_made(signs),
            Self::Without(calls, others) => signs.has_used(calls) && !signs.has_used(others),
            Self::Dynamic(states) => states.iter().any(|state| signs.dynamic.contains(state)),
            Self::LostSubmits => {
                signs.waits_for_nothing >= if occasion < Occasion::End { LOST_SUBMITS } else { 1 }
            }
            Self::Idle => {
                occasion == Occasion::Question
                    && !signs.has_used(&[Call::QueueSubmit, Call::QueueSubmit2])
            }
        }
    }

    fn holds_for(&self, signs: &Signs, error: &Hazard) -> bool {
        matches!(self, Self::Error(holds) if holds(signs, error))
            || self.holds(signs, Occasion::Early)
    }
}
