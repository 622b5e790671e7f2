//! A fix as an instruction and as code, in the program's language and with the calls that it uses.

mod barriers;
mod instruction;
mod listing;
#[cfg(test)]
mod tests;
mod waits;

use std::fmt;

use ash::vk::{self, PipelineStageFlags2 as Stages};

use self::listing::Listing;
use super::flags::Style;
use crate::{CommandRef, Dependency, Fix, Hazard, Language, Masks};

/// The instruction as a comment, then the code for ash and synchronization2.
impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "// {}\n{}", self.instruction(), self.code())
    }
}

impl Hazard {
    /// The code of the [fix](Self::fix), as the report gives it: in the program's
    /// [language](Self::language), and without synchronization2 if the device lacks it.
    pub fn fix_code(&self) -> String {
        self.code_of(&self.fix)
    }

    /// The same for a fix that stands in for its own.
    #[doc(hidden)]
    pub fn code_of(&self, fix: &Fix) -> String {
        fix.code_for(self.language(), if self.synchronization2 { Style::Sync2 } else { Style::Old })
    }

    /// The language of the call that the fix changes, or else of the later access.
    pub fn language(&self) -> Language {
        let accesses = self.accesses().map(|access| &access.command);
        let mut calls = self.fix.call().into_iter().chain(accesses);
        let known = calls.find(|call| call.location.is_some() || !call.frames.is_empty());
        known.map_or(Language::Rust, CommandRef::language)
    }
}

impl CommandRef {
    fn language(&self) -> Language {
        if self.is_from_rust() { Language::Rust } else { Language::C }
    }
}

/// Code that gives `dependency` these masks.
pub(super) fn change(dependency: &Dependency, masks: Masks) -> String {
    let mut code = Listing::new(dependency.command.language());
    code.change_masks(dependency, masks);
    code.match_event(dependency);
    code.finish()
}

impl Fix {
    /// The call at which the code goes.
    fn call(&self) -> Option<&CommandRef> {
        match self {
            Self::Widen { dependency, .. } | Self::ChangeRange { dependency, .. } => {
                Some(&dependency.command)
            }
            Self::AddBarrier { at: call, .. }
            | Self::SplitRenderPass { before: call, .. }
            | Self::AddSubpassDependency { render_pass: call, .. } => Some(call),
            Self::AddSemaphore { waiter, .. } | Self::WaitForAcquire { waiter, .. } => {
                waiter.as_deref()
            }
            _ => None,
        }
    }

    #[doc(hidden)]
    pub fn code(&self) -> String {
        self.code_for(Language::Rust, Style::Sync2)
    }

    /// The code to paste. Its free names, such as `device` and `barrier`, stand for the app's own.
    fn code_for(&self, language: Language, style: Style) -> String {
        let style_of = |submit: Option<&CommandRef>| {
            submit.map_or(style, |submit| Style::of_call(submit.name))
        };
        let no_flags = vk::DependencyFlags::empty();
        let mut code = Listing::new(language);
        match self {
            Self::Widen { dependency, add, self_dependency } => {
                code.change_masks(dependency, dependency.widened(*add));
                code.match_event(dependency);
                code.self_dependency(self_dependency.as_deref(), dependency.widened(*add));
            }
            Self::ChangeRange { dependency, range, add } => {
                code.change_range(range);
                code.change_masks(dependency, dependency.widened(*add));
                code.match_event(dependency);
            }
            Self::AddBarrier { masks, flags, self_dependency, .. } => {
                code.new_barrier(style, *masks, *flags);
                code.self_dependency(self_dependency.as_deref(), *masks);
            }
            Self::SplitRenderPass { masks, .. } => {
                code.comment("End the pass here, storing its attachments.");
                code.new_barrier(style, *masks, no_flags);
                code.comment("Begin it again here, with LOAD_OP_LOAD.");
            }
            Self::AddSubpassDependency { src, dst, masks, .. } => {
                code.new_dependency((*src, *dst), *masks, no_flags);
            }
            Self::AddSemaphore { signal_stages, wait_stages, signaller, waiter } => {
                let masks = Masks {
                    src_stages: *signal_stages,
                    dst_stages: *wait_stages,
                    ..Masks::default()
                };
                code.new_signal(style_of(signaller.as_deref()), masks.tidied().src_stages);
                code.new_wait(style_of(waiter.as_deref()), masks.tidied().dst_stages);
            }
            Self::WaitForAcquire { wait_stages, acquire, waiter } => {
                if acquire.is_none() {
                    code.acquire();
                }
                let masks = Masks { dst_stages: *wait_stages, ..Masks::default() };
                code.new_wait(style_of(waiter.as_deref()), masks.tidied().dst_stages);
            }
            Self::AddHostWait { barrier, submission, .. } => {
                if let Some(masks) = barrier {
                    code.new_barrier(style, *masks, no_flags);
                    code.comment("After the submit:");
                }
                code.host_wait(submission.as_deref());
            }
            Self::TransferOwnership { from, to } => {
                code.comment("Record it on both queues, alike in range and layouts, with a semaphore between.");
                let families = [("src_queue_family_index", from), ("dst_queue_family_index", to)];
                code.set("barrier", families.map(|(field, family)| (field, family.to_string())));
            }
            Self::StoreNothing => {
                let none = code.pick("vk::AttachmentStoreOp::NONE", "VK_ATTACHMENT_STORE_OP_NONE");
                code.set("attachment", [("store_op", none.into())]);
                let field = code.name("stencil_store_op");
                code.comment(&format!(
                    "In a render pass object, stencil that is only read needs it as `{field}`."
                ));
            }
            Self::SemaphorePerImage => {
                code.comment("Signal this in the submit, and wait on it in the present.");
                code.line(
                    "let semaphore = present_semaphores[image_index as usize];",
                    "VkSemaphore semaphore = presentSemaphores[imageIndex];",
                );
            }
            Self::RenewSemaphore => {
                code.comment(
                    "For each new image. Keep the old semaphores as long as the old swapchain.",
                );
                code.line(
                    "let semaphore = device.create_semaphore(&Default::default(), None)?;",
                    "VkSemaphoreCreateInfo info = {VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO};\n\
                     vkCreateSemaphore(device, &info, NULL, &semaphore);",
                );
            }
            Self::Signal(0) => code.new_signal(style, Stages::ALL_COMMANDS),
            Self::Signal(value) => code.host_signal(*value),
            Self::UseAttachment => {
                let list = code.pick("preserve_attachments", "pPreserveAttachments");
                code.comment(&format!(
                    "Take it out of `{list}`, and name it in the list that fits its use."
                ));
                code.line(
                    "let subpass = subpass.input_attachments(&references);",
                    "subpass.inputAttachmentCount = referenceCount;\n\
                     subpass.pInputAttachments = references;",
                );
            }
            Self::EditShader { lack, storage } => return lack.code(*storage),
            Self::KeepAddressValid => {}
            Self::WaitForPresent => {
                code.line("device.device_wait_idle()?;", "vkDeviceWaitIdle(device);");
            }
            Self::ConsumeSignal => code.new_wait(style, Stages::ALL_COMMANDS),
        }
        code.finish()
    }
}
