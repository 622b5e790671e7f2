//! The code that makes or changes a barrier or subpass dependency.

use ash::vk;

use super::listing::{Field, Listing};
use crate::text::flags::{Half, Spelled, Style};
use crate::{Dependency, DependencyForm, Masks, ResourceRange, SelfDependency};

impl Listing {
    /// Gives `dependency` these masks, naming only those that differ.
    pub(super) fn change_masks(&mut self, dependency: &Dependency, masks: Masks) {
        let (style, call) = (dependency.style(), dependency.command.name);
        let changed: Vec<_> = std::iter::zip(style.fields(masks), style.fields(dependency.masks))
            .filter(|(new, old)| new != old)
            .map(|((field, mask), _)| (field, self.mask(&mask)))
            .collect();
        match (&dependency.form, style) {
            _ if changed.is_empty() => {}
            (&DependencyForm::Subpass { index: None, src, dst }, _) => {
                self.new_dependency((src, dst), masks, vk::DependencyFlags::empty());
            }
            (DependencyForm::Subpass { .. }, Style::Old) => {
                self.set("dependency", changed);
                if call.contains('2') {
                    let ty = self.pick("vk::MemoryBarrier2", "VkMemoryBarrier2");
                    self.comment(&format!("If it chains a {ty}, set that one's masks instead."));
                }
            }
            (DependencyForm::Semaphore(_), _) => self.change_semaphore(dependency, masks),
            (_, Style::Sync2) => self.set("barrier", changed),
            (_, Style::Old) => self.change_old_barrier(dependency, changed),
        }
    }

    fn change_old_barrier(&mut self, dependency: &Dependency, changed: Vec<Field>) {
        let call = dependency.command.name;
        let (stages, accesses): (Vec<_>, Vec<_>) =
            changed.into_iter().partition(|(field, _)| field.contains("stage"));
        for (field, mask) in &stages {
            let rest = format!("{} = {mask}; // pass this to {call}", self.name(field));
            self.line(&format!("let {rest}"), &format!("VkPipelineStageFlags {rest}"));
        }
        if call.contains("Events") && stages.iter().any(|(field, _)| field.starts_with("src")) {
            self.comment(&format!("Give {} the same source stages.", self.name("cmd_set_event")));
        }
        // A call with no barriers at all is reported as one that has an empty memory barrier.
        let Masks { src_access, dst_access, .. } = dependency.masks;
        let is_empty = matches!(dependency.form, DependencyForm::MemoryBarrier(_))
            && (src_access | dst_access).is_empty();
        if !accesses.is_empty() && is_empty {
            self.make("barrier", "MemoryBarrier", accesses);
            self.comment(&format!("Pass it among the memory barriers of {call}."));
        } else if !accesses.is_empty() {
            self.set("barrier", accesses);
        }
    }

    fn change_semaphore(&mut self, wait: &Dependency, masks: Masks) {
        // Only `vkQueueSubmit2` can narrow a signal, whichever call waits.
        if masks.src_stages != wait.masks.src_stages {
            let stages = self.mask(&Style::Sync2.stages(masks.src_stages, Half::Source));
            self.set("signal", [("stage_mask", stages)]);
        }
        if masks.dst_stages != wait.masks.dst_stages {
            let stages = self.mask(&wait.style().stages(masks.dst_stages, Half::Destination));
            match wait.style() {
                Style::Sync2 => self.set("wait", [("stage_mask", stages)]),
                Style::Old => self.line(
                    &format!("wait_dst_stage_mask[index_of_semaphore] = {stages};"),
                    &format!("waitDstStageMask[indexOfSemaphore] = {stages};"),
                ),
            }
        }
    }

    /// What else has to change with a barrier.
    pub(super) fn match_event(&mut self, dependency: &Dependency) {
        if dependency.command.name.contains("Events2") {
            self.comment(&format!("Give {} the same barrier.", self.name("cmd_set_event2")));
        }
    }

    pub(super) fn change_range(&mut self, range: &ResourceRange) {
        match range {
            ResourceRange::Bytes(bytes) => {
                let fields = [("offset", bytes.start), ("size", bytes.end - bytes.start)];
                self.set("barrier", fields.map(|(field, value)| (field, value.to_string())));
            }
            ResourceRange::Image { aspects, mip_levels, layers, .. } => {
                let fields = [
                    ("aspect_mask", self.mask(&Spelled::aspects(*aspects))),
                    ("base_mip_level", mip_levels.start.to_string()),
                    ("level_count", mip_levels.len().to_string()),
                    ("base_array_layer", layers.start.to_string()),
                    ("layer_count", layers.len().to_string()),
                ];
                self.line(
                    "let range = barrier.subresource_range;",
                    "VkImageSubresourceRange range = barrier.subresourceRange;",
                );
                self.set("range", fields);
                self.set("barrier", [("subresource_range", "range".into())]);
            }
            _ => {}
        }
    }

    /// The fields that a new structure needs: its masks start out empty.
    fn new_masks(&self, style: Style, masks: Masks) -> Vec<Field> {
        let fields = style.fields(masks).into_iter().filter(|(_, mask)| !mask.is_empty());
        fields.map(|(field, mask)| (field, self.mask(&mask))).collect()
    }

    pub(super) fn new_barrier(&mut self, style: Style, masks: Masks, flags: vk::DependencyFlags) {
        let (masks, flag_code) = (masks.tidied(), self.mask(&Spelled::dependency_flags(flags)));
        if style == Style::Old {
            let fields = self.new_masks(Style::Old, masks).into_iter();
            let (stages, accesses): (Vec<_>, Vec<_>) =
                fields.partition(|it| it.0.contains("stage"));
            let (src, dst) = (&stages[0].1, &stages[1].1);
            self.make("barrier", "MemoryBarrier", accesses);
            let arguments = format!(",\n    {src},\n    {dst},\n    {flag_code}");
            return self.line(
                &format!(
                    "device.cmd_pipeline_barrier(command_buffer{arguments}, &[barrier], &[], &[]);"
                ),
                &format!(
                    "vkCmdPipelineBarrier(commandBuffer{arguments}, 1, &barrier, 0, NULL, 0, NULL);"
                ),
            );
        }
        self.make("barrier", "MemoryBarrier2", self.new_masks(Style::Sync2, masks));
        let flags = (!flags.is_empty()).then_some(("dependency_flags", flag_code));
        let barriers = self.pick(
            vec![("memory_barriers", "std::slice::from_ref(&barrier)".into())],
            vec![("memory_barrier_count", "1".into()), ("p_memory_barriers", "&barrier".into())],
        );
        self.make("info", "DependencyInfo", flags.into_iter().chain(barriers));
        self.line(
            "device.cmd_pipeline_barrier2(command_buffer, &info);",
            "vkCmdPipelineBarrier2(commandBuffer, &info);",
        );
        let old = self.name("cmd_pipeline_barrier");
        self.comment(&format!("With {old}: {}.", Style::Old.sentence(masks)));
    }

    pub(super) fn new_dependency(
        &mut self,
        (src, dst): (u32, u32),
        masks: Masks,
        flags: vk::DependencyFlags,
    ) {
        let mut fields =
            vec![("src_subpass", self.subpass(src)), ("dst_subpass", self.subpass(dst))];
        fields.extend(self.new_masks(Style::Old, masks.tidied_for_subpass()));
        if !flags.is_empty() {
            fields.push(("dependency_flags", self.mask(&Spelled::dependency_flags(flags))));
        }
        self.make("dependency", "SubpassDependency", fields);
    }

    pub(super) fn self_dependency(&mut self, needed: Option<&SelfDependency>, masks: Masks) {
        if let Some(&SelfDependency { subpass, flags, .. }) = needed {
            self.comment("Without this in the render pass, the barrier is invalid:");
            self.new_dependency((subpass, subpass), masks, flags);
        }
    }
}
