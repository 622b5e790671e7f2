//! The barriers of a pipeline barrier or an event wait.

use std::ops::Range;

use ash::vk;

use super::{BarrierOp, Emitter, EventWait, Half, Op};
use crate::base::{Access, BadInput, Flags, Kind, ScopeCache, sized};
use crate::hazard::Role;
use crate::input::{Barrier, BarrierTarget, Call, CommandList, Families, WaitedEvent};
use crate::objects::{Objects, Region};

/// `VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR`, which is newer than ash.
const USE_ALL_STAGES: vk::DependencyFlags = vk::DependencyFlags::from_raw(0x20);

/// What the barriers of one call have in common.
#[derive(Clone, Copy)]
pub struct BarrierCall {
    pub call: Call,
    pub family: Option<u32>,
    pub in_pass: bool,
}

impl BarrierCall {
    pub fn wait(
        self,
        out: &mut Emitter<'_>,
        scopes: &mut ScopeCache,
        events: &[WaitedEvent],
        list: &CommandList,
    ) {
        // The events of an old-style wait share their barriers.
        for group in events.chunk_by(|a, b| a.barriers == b.barriers) {
            let barriers = self.lower(out, scopes, group[0].flags, list.get(group[0].barriers));
            let events = group.iter().map(|waited| waited.event).collect();
            out.ops.waits.push(EventWait { events, barriers });
        }
        out.op(Op::WaitEvents);
    }

    /// Gives their places in the operations' array.
    pub fn lower(
        self,
        out: &mut Emitter<'_>,
        scopes: &mut ScopeCache,
        flags: vk::DependencyFlags,
        barriers: &[Barrier],
    ) -> Range<usize> {
        let (first, mut counts) = (out.ops.barriers.len(), [0; 3]);
        for (at, &given) in (0..).zip(barriers) {
            let count = &mut counts[given.target.type_index()];
            let mut op = BarrierOp {
                given,
                scopes: scopes.barrier(given.masks),
                index: std::mem::replace(count, *count + 1),
                half: self.half_of_transfer(out.objects, &given.target),
                uses_all_stages: flags.contains(USE_ALL_STAGES),
                spilled: 0..0,
                marked: 0..0,
                written: 0..0,
            };
            let write = self.own_write(out, &op, at);
            cover(out, &mut op, write);
            out.ops.barriers.push(op);
        }
        first..out.ops.barriers.len()
    }

    /// A transfer to or from outside the device has only one half here, and acts as a plain barrier.
    fn half_of_transfer(self, objects: &Objects, target: &BarrierTarget) -> Option<Half> {
        let Families { src, dst } = target.families();
        if src == dst || src.max(dst) >= vk::QUEUE_FAMILY_FOREIGN_EXT {
            return None;
        }
        let resource = objects.resource_of(target)?;
        let family = self.family.filter(|_| objects.is_exclusive(resource))?;
        let halves = [(src, Half::Release), (dst, Half::Acquire)];
        halves.into_iter().find_map(|(side, half)| (side == family).then_some(half))
    }

    /// The write that the barrier at `at` among the call's makes by itself, if any.
    fn own_write(self, out: &Emitter<'_>, op: &BarrierOp, at: u32) -> Option<Access> {
        let write = |role| out.access(Kind::TRANSITION, role);
        match (op.half, op.given.target) {
            (Some(Half::Release), _) => Some(write(Role::Release(at))),
            (Some(Half::Acquire), _) => Some(write(Role::Acquire(at))),
            (None, BarrierTarget::Image { old_layout: from, new_layout: to, .. }) => {
                // Without synchronization2, an old-style barrier's layouts make a transition even if equal.
                let always = matches!(self.call, Call::CmdPipelineBarrier | Call::CmdWaitEvents)
                    && !(out.objects.device.synchronization2 || self.in_pass);
                let transition = write(Role::Transition { barrier: op.index, from, to });
                (from != to || always).then(|| transition.possible_unless(from != to))
            }
            (None, BarrierTarget::Global | BarrierTarget::Buffer { .. }) => None,
        }
    }
}

/// Fills in the memory that `op` covers.
fn cover(out: &mut Emitter<'_>, op: &mut BarrierOp, write: Option<Access>) {
    let target = op.given.target;
    match target {
        BarrierTarget::Global => {}
        BarrierTarget::Buffer { buffer, offset, size, .. } => {
            let Some(buffer) = out.find_buffer(buffer) else { return };
            out.check_bounds(offset, size, buffer.size, "buffer");
            out.reach().barrier(&target);
            op.marked = out.take_uses();
            write.inspect(|&write| out.reach().buffer(buffer, sized(offset, size), write));
        }
        BarrierTarget::Image { image, ref range, .. } => {
            let Some(image) = out.find_image(image) else { return };
            let region = out.objects.barrier_region(image, range);
            if image.shape.is_exceeded_by(&region) {
                out.bad_input(BadInput::PastEnd("image"));
            }
            if image.shape.is_depth_and_stencil() {
                let planes = image.shape.all_planes().without(region.planes);
                let spill = Access::placeholder().with(Flags::SPILL);
                out.reach().image(image, &Region { planes, ..region.clone() }, spill);
                op.spilled = out.take_uses();
            }
            // A transition leaves no earlier write to mark, but those of aliases.
            if write.is_none_or(|write| !write.is_certain()) || image.aliased {
                out.reach().barrier(&target);
                op.marked = out.take_uses();
            }
            write.inspect(|&write| out.reach().image(image, &region, write));
        }
    }
    op.written = out.take_uses();
}
