//! The code that signals a semaphore, or waits on the device or the host.

use ash::vk::PipelineStageFlags2 as Stages;

use super::listing::Listing;
use crate::Submission;
use crate::text::flags::{Half, Style};

impl Listing {
    /// Adds to a list of `submit`, which keeps what it has.
    fn append(&mut self, submit: &str, [list, count]: [&str; 2], variable: &str, item: &str) {
        let (own, count) = (self.name(submit), self.name(count));
        let pointer = self.name(&format!("p_{list}"));
        let variable = self.name(variable);
        self.line(
            &format!("{variable}.push({item});\nlet {own} = {own}.{list}(&{variable});"),
            &format!("{variable}[{own}.{count}++] = {item};\n{own}.{pointer} = {variable};"),
        );
    }

    fn operation(&mut self, variable: &str, stages: Stages) {
        let stages = self.mask(&Style::Sync2.stages(stages, Half::Source));
        let fields = [("semaphore", "semaphore".into()), ("stage_mask", stages)];
        self.make(variable, "SemaphoreSubmitInfo", fields);
    }

    pub(super) fn new_signal(&mut self, style: Style, stages: Stages) {
        if style == Style::Old {
            let list = ["signal_semaphores", "signal_semaphore_count"];
            return self.append("earlier_submit", list, "signals", "semaphore");
        }
        self.operation("signal", stages);
        let list = ["signal_semaphore_infos", "signal_semaphore_info_count"];
        self.append("earlier_submit", list, "signals", "signal");
    }

    /// Only a present waits at no stage.
    pub(super) fn new_wait(&mut self, style: Style, stages: Stages) {
        let semaphores = ["wait_semaphores", "wait_semaphore_count"];
        if stages.is_empty() {
            return self.append("present", semaphores, "present_waits", "semaphore");
        }
        if style == Style::Sync2 {
            self.operation("wait", stages);
            let list = ["wait_semaphore_infos", "wait_semaphore_info_count"];
            return self.append("later_submit", list, "waits", "wait");
        }
        let stages = self.mask(&style.stages(stages, Half::Destination));
        self.line(
            &format!(
                "wait_stages.push({stages});\n\
                 let later_submit = later_submit.wait_dst_stage_mask(&wait_stages);"
            ),
            &format!(
                "waitStages[laterSubmit.waitSemaphoreCount] = {stages};\n\
                 laterSubmit.pWaitDstStageMask = waitStages;"
            ),
        );
        self.append("later_submit", semaphores, "waits", "semaphore");
    }

    pub(super) fn acquire(&mut self) {
        self.line(
            "let (image_index, _) = swapchain_device\n    \
             .acquire_next_image(swapchain, u64::MAX, semaphore, vk::Fence::null())?;",
            "vkAcquireNextImageKHR(device, swapchain, UINT64_MAX, semaphore, VK_NULL_HANDLE, \
             &imageIndex);",
        );
    }

    pub(super) fn host_wait(&mut self, submission: Option<&Submission>) {
        let Some(Submission { fence: None, timeline: Some((_, value)), .. }) = submission else {
            return self.line(
                "device.wait_for_fences(&[fence], true, u64::MAX)?;",
                "vkWaitForFences(device, 1, &fence, VK_TRUE, UINT64_MAX);",
            );
        };
        self.line(
            &format!("let (semaphores, values) = ([semaphore], [{value}]);"),
            &format!("uint64_t value = {value};"),
        );
        let fields = self.pick(
            &[("semaphores", "&semaphores"), ("values", "&values")][..],
            &[("semaphore_count", "1"), ("p_semaphores", "&semaphore"), ("p_values", "&value")],
        );
        self.make("wait", "SemaphoreWaitInfo", fields.iter().map(|it| (it.0, it.1.into())));
        self.line(
            "device.wait_semaphores(&wait, u64::MAX)?;",
            "vkWaitSemaphores(device, &wait, UINT64_MAX);",
        );
    }

    pub(super) fn host_signal(&mut self, value: u64) {
        let fields = [("semaphore", "semaphore".into()), ("value", value.to_string())];
        self.make("signal", "SemaphoreSignalInfo", fields);
        self.line("device.signal_semaphore(&signal)?;", "vkSignalSemaphore(device, &signal);");
    }
}
