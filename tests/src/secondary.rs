//! Secondary command buffers.

use ash::vk::{self, CommandBufferUsageFlags as Usage};

use crate::{Cmd, Gpu, Graphics};

impl Gpu<'_> {
    /// Records a secondary command buffer for use outside a render pass.
    pub fn secondary(&self, record: impl FnOnce(Cmd)) -> vk::CommandBuffer {
        self.record_secondary(Usage::empty(), &Default::default(), record)
    }

    /// Records a secondary command buffer that makes one draw in its subpass, or in dynamic
    /// rendering to its colour attachments.
    #[track_caller]
    pub fn secondary_draw(&self, draw: &Graphics) -> vk::CommandBuffer {
        let mut rendering = vk::CommandBufferInheritanceRenderingInfo::default()
            .color_attachment_formats(&draw.color_formats)
            .rasterization_samples(draw.samples);
        let inherited = vk::CommandBufferInheritanceInfo::default();
        let inherited = match draw.subpass {
            Some((pass, index)) => inherited.render_pass(pass).subpass(index),
            None => inherited.push_next(&mut rendering),
        };
        let program = self.graphics(draw);
        self.record_secondary(Usage::RENDER_PASS_CONTINUE, &inherited, |cmd| cmd.draw(program))
    }

    fn record_secondary(
        &self,
        usage: Usage,
        inherited: &vk::CommandBufferInheritanceInfo<'_>,
        record: impl FnOnce(Cmd),
    ) -> vk::CommandBuffer {
        let cmd = self.command_buffer(self.queue, vk::CommandBufferLevel::SECONDARY);
        let info = vk::CommandBufferBeginInfo::default()
            .flags(usage | Usage::SIMULTANEOUS_USE)
            .inheritance_info(inherited);
        // SAFETY: the command buffer is new.
        unsafe { self.begin_command_buffer(cmd.raw, &info) }.unwrap();
        record(cmd);
        cmd.end()
    }
}

impl Cmd<'_> {
    /// Runs secondary command buffers.
    #[track_caller]
    pub fn execute(self, secondaries: &[vk::CommandBuffer]) {
        // SAFETY: the command buffer is recording, and the secondaries have ended.
        unsafe { self.gpu.cmd_execute_commands(self.raw, secondaries) };
    }
}
