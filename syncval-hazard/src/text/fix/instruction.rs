//! What a fix does and where, in one line.

use crate::text::nouns::subpass;
use crate::{CommandRef, DependencyForm, Fix, SelfDependency, Side, Submission};

impl Fix {
    #[doc(hidden)]
    pub fn instruction(&self) -> String {
        match self {
            Self::Widen { dependency, self_dependency, .. } => match dependency.form {
                DependencyForm::Subpass { index: None, src, dst } => {
                    add_dependency(&dependency.command, src, dst)
                }
                _ => {
                    let also = and_allow(self_dependency.as_deref());
                    format!("widen {} in {}{also}", dependency.form, dependency.command)
                }
            },
            Self::ChangeRange { dependency, range, .. } => {
                format!("make {} in {} cover {range}", dependency.form, dependency.command)
            }
            Self::AddBarrier { at, side, self_dependency, .. } => {
                let side = if *side == Side::Before { "before" } else { "after" };
                let also = and_allow(self_dependency.as_deref());
                format!("record this barrier just {side} {at}{also}")
            }
            Self::SplitRenderPass { before, .. } => {
                format!("split the render pass before {before}, with this barrier in between")
            }
            Self::AddSubpassDependency { render_pass, src, dst, .. } => {
                add_dependency(render_pass, *src, *dst)
            }
            Self::AddSemaphore { signaller, waiter, .. } => format!(
                "signal a semaphore in {}, and wait on it in {}",
                call_or(signaller.as_deref(), "the earlier submit"),
                call_or(waiter.as_deref(), "the later one")
            ),
            Self::WaitForAcquire { acquire, waiter, .. } => {
                let waiter = call_or(waiter.as_deref(), "the submit");
                match acquire.as_deref() {
                    Some((acquire, semaphore)) => {
                        format!(
                            "make {waiter} wait on {semaphore}, which is signalled by {acquire}"
                        )
                    }
                    None => format!(
                        "acquire the image first, and make {waiter} wait on the acquire's semaphore"
                    ),
                }
            }
            Self::AddHostWait { barrier, barrier_after, submission } => {
                let wait = host_wait(submission.as_deref());
                let after = call_or(barrier_after.as_deref(), "the earlier access");
                match barrier {
                    Some(_) => format!("record this barrier just after {after}; then, {wait}"),
                    None => wait,
                }
            }
            Self::TransferOwnership { from, to } => {
                format!("transfer ownership from queue family {from} to queue family {to}")
            }
            Self::StoreNothing => "do not store the attachment, which the pass only reads".into(),
            Self::SemaphorePerImage => {
                "keep one present semaphore for each swapchain image, not for each frame".into()
            }
            Self::RenewSemaphore => {
                "give the new swapchain semaphores of its own: no acquire will \
                 show that the retired one's present is done with this one"
                    .into()
            }
            Self::Signal(0) => "signal the semaphore in an earlier submit, or drop the wait".into(),
            Self::Signal(value) => format!("signal the semaphore with {value} or more"),
            Self::EditShader { lack, .. } => lack.instruction().into(),
            Self::KeepAddressValid => {
                "keep the shader within its buffer, and the buffer alive while its address is used"
                    .into()
            }
            Self::UseAttachment => {
                "list the attachment as one that the subpass uses, or leave it alone there".into()
            }
            Self::WaitForPresent => {
                "before the later call, wait on a present fence or for the device to be idle".into()
            }
            Self::ConsumeSignal => {
                "have a submit wait on the earlier signal, or use another semaphore".into()
            }
        }
    }
}

fn call_or(call: Option<&CommandRef>, unknown: &str) -> String {
    call.map_or(unknown.into(), ToString::to_string)
}

fn host_wait(submission: Option<&Submission>) -> String {
    let Some(Submission { command, fence, timeline }) = submission else {
        return "before the later call, wait for the earlier submit on the host".into();
    };
    match (fence, timeline) {
        (Some(fence), _) => {
            format!("before the later call, wait on {fence}, which is signalled by {command}")
        }
        (None, Some((semaphore, value))) => format!(
            "before the later call, wait for {semaphore} to reach {value}, which is signalled by {command}"
        ),
        (None, None) => format!("give {command} a fence, and wait on it before the later call"),
    }
}

fn add_dependency(render_pass: &CommandRef, src: u32, dst: u32) -> String {
    format!("give {render_pass} a dependency from {} to {}", subpass(src), subpass(dst))
}

fn and_allow(needed: Option<&SelfDependency>) -> String {
    needed.map_or(String::new(), |SelfDependency { render_pass, subpass, .. }| {
        format!(", and give {render_pass} a dependency from subpass {subpass} to itself")
    })
}
