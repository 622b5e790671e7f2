//! A fix as an instruction and as ash code.

use std::fmt;

use ash::vk;

use super::flags::{Half, Style};
use super::nouns::subpass;
use crate::{CommandRef, Dependency, DependencyForm, Fix, Masks, Side, Submission};

const WAIT_FOR_FENCE: &str = "device.wait_for_fences(&[fence], true, u64::MAX)?;";

/// The instruction as a comment, then the code.
impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "// {}\n{}", self.instruction(), self.code())
    }
}

impl Fix {
    /// What to do and where, in one line.
    #[doc(hidden)]
    pub fn instruction(&self) -> String {
        match self {
            Self::Widen { dependency, .. } => match dependency.form {
                DependencyForm::Subpass { index: None, src, dst } => {
                    add_dependency(&dependency.command, src, dst)
                }
                _ => format!("widen {} in {}", dependency.form, dependency.command),
            },
            Self::AddBarrier { at, side: Side::Before, .. } => {
                format!("record this barrier just before {at}")
            }
            Self::AddBarrier { at, side: Side::After, .. } => {
                format!("record this barrier just after {at}")
            }
            Self::SplitRenderPass { before, .. } => {
                format!("split the render pass before {before}, with this barrier in between")
            }
            Self::AddSubpassDependency { render_pass, src, dst, .. } => {
                add_dependency(render_pass, *src, *dst)
            }
            Self::AddSemaphore { wait_stages, .. } if wait_stages.is_empty() => {
                "signal a semaphore in the earlier submit, and wait on it in the present".into()
            }
            Self::AddSemaphore { .. } => {
                "signal a semaphore in the earlier submit, and wait on it in the later one".into()
            }
            Self::WaitForAcquire { .. } => {
                "acquire the image first, and make the submit wait on the acquire's semaphore"
                    .into()
            }
            Self::AddHostWait { submission: Some(submission), .. } => submission.instruction(),
            Self::AddHostWait { barrier: None, .. } => {
                "give the earlier submit a fence, and wait on it before the later call".into()
            }
            Self::AddHostWait { barrier: Some(_), .. } => {
                "record a barrier after the earlier access, and wait for its submit on the host"
                    .into()
            }
            Self::TransferOwnership { from, to } => {
                format!("transfer ownership from queue family {from} to queue family {to}")
            }
            Self::StoreNothing => "do not store the attachment, which the pass only reads".into(),
            Self::SemaphorePerImage => {
                "keep one present semaphore for each swapchain image, not for each frame".into()
            }
            Self::Signal(0) => "signal the semaphore in an earlier submit, or drop the wait".into(),
            Self::Signal(value) => format!("signal the semaphore with {value} or more"),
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

    /// The code to paste. Its free names, such as `device` and `barrier`, stand for the app's own.
    #[doc(hidden)]
    pub fn code(&self) -> String {
        match self {
            Self::Widen { dependency, add } => {
                let code = change(dependency, dependency.masks | *add);
                match dependency.in_render_pass {
                    true => code + "\n// In a render pass object, the subpass's dependency on itself needs these masks too.",
                    false => code,
                }
            }
            Self::AddBarrier { masks, by_region, .. } => new_barrier(*masks, *by_region),
            Self::SplitRenderPass { masks, .. } => format!(
                "// End the pass here, storing its attachments.\n{}\n\
                 // Begin it again here, with LOAD_OP_LOAD.",
                new_barrier(*masks, false)
            ),
            Self::AddSubpassDependency { src, dst, masks, .. } => new_dependency(*src, *dst, *masks),
            Self::AddSemaphore { signal_stages, wait_stages } => {
                format!("{}\n{}", new_signal(*signal_stages), new_wait(*wait_stages))
            }
            Self::WaitForAcquire { wait_stages } => format!(
                "let (image_index, _) = swapchain_device\n    \
                 .acquire_next_image(swapchain, u64::MAX, semaphore, vk::Fence::null())?;\n{}",
                new_wait(*wait_stages)
            ),
            Self::AddHostWait { submission: Some(submission), .. } => submission.code(),
            Self::AddHostWait { barrier, .. } => {
                let barrier = barrier.map(|masks| new_barrier(masks, false) + "\n// After the submit:\n");
                barrier.unwrap_or_default() + WAIT_FOR_FENCE
            }
            Self::TransferOwnership { from, to } => format!(
                "// Record it on both queues, alike in range and layouts, with a semaphore between.\n\
                 let barrier = barrier.src_queue_family_index({from}).dst_queue_family_index({to});"
            ),
            Self::StoreNothing => {
                "let attachment = attachment.store_op(vk::AttachmentStoreOp::NONE);\n\
                 // In a render pass object, stencil that is only read needs it as `stencil_store_op`."
                    .into()
            }
            Self::SemaphorePerImage => {
                "// Signal this in the submit, and wait on it in the present.\n\
                 let semaphore = present_semaphores[image_index as usize];"
                    .into()
            }
            Self::Signal(0) => new_signal(vk::PipelineStageFlags2::ALL_COMMANDS),
            Self::Signal(value) => format!(
                "let signal = vk::SemaphoreSignalInfo::default().semaphore(semaphore).value({value});\n\
                 device.signal_semaphore(&signal)?;"
            ),
            Self::UseAttachment => {
                "// Take it out of `preserve_attachments`, and name it in the list that fits its use.\n\
                 let subpass = subpass.input_attachments(&references);"
                    .into()
            }
            Self::KeepAddressValid => String::new(),
            Self::WaitForPresent => "device.device_wait_idle()?;".into(),
            Self::ConsumeSignal => new_wait(vk::PipelineStageFlags2::ALL_COMMANDS),
        }
    }
}

impl Submission {
    fn instruction(&self) -> String {
        let command = &self.command;
        match (&self.fence, &self.timeline) {
            (Some(fence), _) => {
                format!("before the later call, wait on {fence}, which is signalled by {command}")
            }
            (None, Some((semaphore, value))) => format!(
                "before the later call, wait for {semaphore} to reach {value}, which is signalled by {command}"
            ),
            (None, None) => format!("give {command} a fence, and wait on it before the later call"),
        }
    }

    fn code(&self) -> String {
        match (&self.fence, &self.timeline) {
            (None, Some((_, value))) => format!(
                "let (semaphores, values) = ([semaphore], [{value}]);\n\
                 let wait = vk::SemaphoreWaitInfo::default().semaphores(&semaphores).values(&values);\n\
                 device.wait_semaphores(&wait, u64::MAX)?;"
            ),
            _ => WAIT_FOR_FENCE.into(),
        }
    }
}

fn add_dependency(render_pass: &CommandRef, src: u32, dst: u32) -> String {
    format!("give {render_pass} a dependency from {} to {}", subpass(src), subpass(dst))
}

/// Code that gives `dependency` these masks, naming only those that differ.
pub(super) fn change(dependency: &Dependency, masks: Masks) -> String {
    let style = dependency.style();
    let changed = std::iter::zip(style.fields(masks), style.fields(dependency.masks))
        .filter(|(new, old)| new != old)
        .map(|((field, mask), _)| (field, mask.code()));
    match (&dependency.form, style) {
        (&DependencyForm::Subpass { index: None, src, dst }, _) => new_dependency(src, dst, masks),
        (DependencyForm::Subpass { .. }, Style::Old) => {
            let code = setters("dependency", "dependency", changed);
            match dependency.command.name.contains('2') {
                true => {
                    code + "\n// If it chains a vk::MemoryBarrier2, set that one's masks instead."
                }
                false => code,
            }
        }
        (DependencyForm::Semaphore(_), _) => {
            let lines = changed.filter_map(|(field, mask)| match (field, style) {
                ("dst_stage_mask", Style::Old) => {
                    Some(format!("wait_dst_stage_mask[index_of_semaphore] = {mask};"))
                }
                ("dst_stage_mask", Style::Sync2) => {
                    Some(format!("let wait = wait.stage_mask({mask});"))
                }
                // Only `vkQueueSubmit2` can narrow a signal, whichever call waits.
                ("src_stage_mask", _) => Some(format!(
                    "let signal = signal.stage_mask({});",
                    Style::Sync2.stages(masks.src_stages, Half::Source).code()
                )),
                _ => None,
            });
            lines.collect::<Vec<_>>().join("\n")
        }
        (_, Style::Sync2) => {
            let code = setters("barrier", "barrier", changed);
            match dependency.command.name.contains("Events") {
                true => code + "\n// Give cmd_set_event2 the same barrier.",
                false => code,
            }
        }
        (_, Style::Old) => {
            let (stages, accesses): (Vec<_>, Vec<_>) =
                changed.partition(|(field, _)| field.contains("stage"));
            let call = dependency.command.name;
            let mut lines: Vec<_> = (stages.iter())
                .map(|(field, mask)| format!("let {field} = {mask}; // pass this to {call}"))
                .collect();
            if call.contains("Events") && stages.iter().any(|(field, _)| field.starts_with("src")) {
                lines.push("// Give cmd_set_event the same source stages.".into());
            }
            // A call with no barriers at all is reported as one that has an empty memory barrier.
            let Masks { src_access, dst_access, .. } = dependency.masks;
            let is_empty = matches!(dependency.form, DependencyForm::MemoryBarrier(_))
                && (src_access | dst_access).is_empty();
            if !accesses.is_empty() && is_empty {
                lines.push(setters("barrier", "vk::MemoryBarrier::default()", accesses));
                lines.push(format!("// Pass it among the memory barriers of {call}."));
            } else if !accesses.is_empty() {
                lines.push(setters("barrier", "barrier", accesses));
            }
            lines.join("\n")
        }
    }
}

/// `let name = start.field(value)...;`, one setter to a line.
fn setters(
    name: &str,
    start: &str,
    fields: impl IntoIterator<Item = (&'static str, String)>,
) -> String {
    let calls: String =
        fields.into_iter().map(|(field, value)| format!("\n    .{field}({value})")).collect();
    format!("let {name} = {start}{calls};")
}

/// The setters that a new structure needs: its masks start out empty.
fn mask_setters(style: Style, masks: Masks) -> impl Iterator<Item = (&'static str, String)> {
    let fields = style.fields(masks).into_iter();
    fields.filter(|(_, mask)| mask.names() != "NONE").map(|(field, mask)| (field, mask.code()))
}

fn new_barrier(masks: Masks, by_region: bool) -> String {
    let barrier =
        setters("barrier", "vk::MemoryBarrier2::default()", mask_setters(Style::Sync2, masks));
    let (flags, needs) = match by_region {
        true => (
            "\n    .dependency_flags(vk::DependencyFlags::BY_REGION)\n    ",
            "\n// The subpass needs a BY_REGION dependency on itself with these masks, or local read.",
        ),
        false => ("", ""),
    };
    format!(
        "{barrier}\n\
         let info = vk::DependencyInfo::default(){flags}.memory_barriers(std::slice::from_ref(&barrier));\n\
         device.cmd_pipeline_barrier2(command_buffer, &info);\n\
         // With cmd_pipeline_barrier: {}.{needs}",
        Style::Old.sentence(masks)
    )
}

fn new_dependency(src: u32, dst: u32, masks: Masks) -> String {
    let index = |subpass: u32| match subpass {
        vk::SUBPASS_EXTERNAL => "vk::SUBPASS_EXTERNAL".into(),
        _ => subpass.to_string(),
    };
    let ends = [("src_subpass", index(src)), ("dst_subpass", index(dst))];
    let by_region =
        (src == dst).then(|| ("dependency_flags", "vk::DependencyFlags::BY_REGION".into()));
    let fields = ends.into_iter().chain(mask_setters(Style::Old, masks)).chain(by_region);
    setters("dependency", "vk::SubpassDependency::default()", fields)
}

/// ash's setters replace a list, so the new entry joins the ones that the submit has.
fn add_to(list: &str, stages: vk::PipelineStageFlags2) -> String {
    format!(
        "{list}.push(vk::SemaphoreSubmitInfo::default()\n    .semaphore(semaphore)\n    .stage_mask({}));",
        Style::Sync2.stages(stages, Half::Source).code()
    )
}

fn new_signal(stages: vk::PipelineStageFlags2) -> String {
    add_to("signals", stages)
        + "\nlet earlier_submit = earlier_submit.signal_semaphore_infos(&signals);"
}

/// Only a present waits at no stage.
fn new_wait(stages: vk::PipelineStageFlags2) -> String {
    if stages.is_empty() {
        return "present_waits.push(semaphore);\nlet present = present.wait_semaphores(&present_waits);".into();
    }
    format!(
        "{}\nlet later_submit = later_submit.wait_semaphore_infos(&waits);\n\
         // With queue_submit: a wait_dst_stage_mask of {}.",
        add_to("waits", stages),
        Style::Old.stages(stages, Half::Destination).names()
    )
}
