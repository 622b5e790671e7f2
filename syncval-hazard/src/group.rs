//! Which hazards have one cause: those that one edit mends.

use crate::key::{StableHash, in_stable_order};
use crate::value::{Access, CommandRef, Dependency, DependencyForm, Fix, Hazard, Side};

/// What a hazard may have in common with others of its cause.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Kinship {
    /// The edit that mends it, by its place in the source.
    pub edit: StableHash,
    /// Single runs of calls. The fix of the first hazard that involves one mends the later ones too.
    pub occasions: Vec<StableHash>,
}

/// How many frames tell calls apart: one may lie in a helper, so its caller counts too.
pub(crate) const WITH_CALLER: usize = 2;

impl Hazard {
    #[doc(hidden)]
    pub fn kinship(&self) -> Kinship {
        let later = &self.current.command;
        let earlier = self.prior.as_ref().map_or(later, |prior| &prior.command);
        let mut edit = Edit { hash: StableHash::default(), hazard: self };
        let mut occasions = Vec::new();
        match &self.fix {
            Fix::Widen { dependency, .. } => edit.dependency("widen", dependency),
            Fix::ChangeRange { dependency, .. } => edit.dependency("range", dependency),
            Fix::AddSubpassDependency { render_pass, src, dst, .. } => {
                edit.call("subpass dependency", render_pass, 1);
                edit.hash.number(*src);
                edit.hash.number(*dst);
            }
            Fix::AddBarrier { at, side: Side::Before, by_region: false, .. } => {
                edit.between("barrier", earlier, at);
                occasions =
                    vec![occasion("barrier after", earlier), occasion("barrier before", at)];
            }
            Fix::AddBarrier { at, side: Side::Before, by_region: true, .. } => {
                edit.between("barrier in the pass", earlier, at);
            }
            Fix::AddBarrier { at, side: Side::After, .. } => {
                edit.call("barrier to the host", at, WITH_CALLER);
            }
            Fix::SplitRenderPass { before, .. } => edit.between("split", earlier, before),
            Fix::AddSemaphore { signaller, waiter, .. } => {
                edit.between("semaphore", earlier, later);
                occasions.extend(
                    signaller
                        .as_deref()
                        .zip(waiter.as_deref())
                        .map(|(from, to)| occasion(&occasion("semaphore", from).to_string(), to)),
                );
            }
            Fix::WaitForAcquire { waiter, .. } => {
                edit.between("acquire", earlier, waiter.as_deref().unwrap_or(later));
            }
            Fix::AddHostWait { barrier, submission, .. } => {
                let submit = submission.as_ref().map(|submission| &submission.command);
                let what = if barrier.is_some() { "barrier and wait" } else { "wait" };
                edit.between(what, submit.filter(|_| barrier.is_none()).unwrap_or(earlier), later);
                occasions.extend(submit.filter(|_| barrier.is_none()).map(|it| occasion(what, it)));
            }
            Fix::EditShader { .. } => {
                edit.hash.text(&self.key);
                edit.hash.instructions(self);
            }
            Fix::TransferOwnership { .. }
            | Fix::StoreNothing
            | Fix::SemaphorePerImage
            | Fix::RenewSemaphore
            | Fix::Signal(_)
            | Fix::UseAttachment
            | Fix::WaitForPresent
            | Fix::KeepAddressValid
            | Fix::ConsumeSignal => edit.between(&self.id, earlier, later),
        }
        Kinship { edit: edit.hash, occasions }
    }
}

struct Edit<'a> {
    hash: StableHash,
    hazard: &'a Hazard,
}

impl Edit<'_> {
    fn call(&mut self, what: &str, call: &CommandRef, depth: usize) {
        self.hash.text(what);
        self.hash.site(call, depth);
        // Calls from unknown places are not taken for one, unless nothing tells their hazards apart.
        if call.location.is_none() && call.frames.is_empty() {
            self.hash.text(&self.hazard.key);
        }
    }

    fn between(&mut self, what: &str, earlier: &CommandRef, later: &CommandRef) {
        self.call(what, earlier, WITH_CALLER);
        self.call(what, later, WITH_CALLER);
    }

    /// The barriers of one line are one if they are alike, as those for each mip level are.
    fn dependency(&mut self, what: &str, dependency: &Dependency) {
        self.call(what, &dependency.command, 1);
        let masks = dependency.masks;
        for mask in [masks.src_stages, masks.dst_stages] {
            self.hash.number(mask.as_raw());
        }
        for mask in [masks.src_access, masks.dst_access] {
            self.hash.number(mask.as_raw());
        }
        self.hash.text(&match dependency.form {
            DependencyForm::MemoryBarrier(_) => "memory".into(),
            DependencyForm::BufferBarrier(..) => "buffer".into(),
            DependencyForm::ImageBarrier(..) => "image".into(),
            DependencyForm::Subpass { src, dst, .. } => format!("{src} to {dst}"),
            DependencyForm::Semaphore(_) => "semaphore".into(),
        });
    }
}

/// One run of a call. A command buffer that is judged alone counts its steps from the start.
fn occasion(what: &str, call: &CommandRef) -> StableHash {
    let mut hash = StableHash::default();
    hash.text(what);
    hash.site(call, 1);
    hash.number(call.order);
    hash.number(call.command_buffer.as_ref().map_or(0, |it| it.handle));
    hash
}

impl Fix {
    /// Grows to do the work of `other` too, which is the fix of a hazard with the same cause.
    #[doc(hidden)]
    pub fn absorb(&mut self, other: &Self) {
        match (self, other) {
            (Self::Widen { add: masks, .. }, Self::Widen { add: more, .. })
            | (Self::AddBarrier { masks, .. }, Self::AddBarrier { masks: more, .. })
            | (Self::SplitRenderPass { masks, .. }, Self::SplitRenderPass { masks: more, .. })
            | (
                Self::AddSubpassDependency { masks, .. },
                Self::AddSubpassDependency { masks: more, .. },
            )
            | (
                Self::AddHostWait { barrier: Some(masks), .. },
                Self::AddHostWait { barrier: Some(more), .. },
            ) => *masks = *masks | *more,
            (
                Self::AddSemaphore { signal_stages, wait_stages, .. },
                Self::AddSemaphore { signal_stages: more_signal, wait_stages: more_wait, .. },
            ) => {
                *signal_stages |= *more_signal;
                *wait_stages |= *more_wait;
            }
            (
                Self::WaitForAcquire { wait_stages, .. },
                Self::WaitForAcquire { wait_stages: more, .. },
            ) => {
                *wait_stages |= *more;
            }
            (
                Self::ChangeRange { dependency, range, add },
                Self::ChangeRange { dependency: other, range: wider, add: more },
            ) => {
                *add = *add | *more;
                // Its like for another resource or offset needs a range of its own.
                if let Some(hull) = range.hull(wider).filter(|_| dependency.form == other.form) {
                    *range = hull;
                }
            }
            (Self::Signal(value), Self::Signal(other)) => *value = (*value).max(*other),
            _ => {}
        }
    }
}

impl StableHash {
    /// Adds the two instructions, if it is a race inside a shader.
    pub(crate) fn instructions(&mut self, hazard: &Hazard) {
        let accesses = in_stable_order(&hazard.current, hazard.prior.as_ref());
        accesses.filter_map(Access::invocation).for_each(|it| self.number(it.instruction));
    }

    /// Adds where a call stands in this build of the program, as seen from `depth` frames.
    pub(crate) fn site(&mut self, call: &CommandRef, depth: usize) {
        self.text(call.name);
        call.location.iter().for_each(|location| self.text(&location.to_string()));
        for frame in call.frames.iter().take(depth) {
            match &frame.location {
                Some(location) => self.text(&location.to_string()),
                None => self.text(&frame.function),
            }
        }
    }
}
