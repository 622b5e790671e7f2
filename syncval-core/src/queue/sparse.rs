//! Sparse binding (`sparsememory-resource-binding`).
//!
//! A bind is a write of the resource's page table, on a lane of its own, and every access to the
//! resource reads that table. So only semaphores and host waits order the two.

use std::ops::Range;

use ash::vk;

use super::Device;
use crate::clock::{Clock, Stamp, Tag, Work};
use crate::engine::LaneState;
use crate::hazard::Role;
use crate::input::{ImageBox, SparseBind, Step, Submit};
use crate::objects::{Backing, Region, sized};
use crate::report::BadInput;
use crate::run::Run;
use crate::shadow::{Access, BytesId, Flags, SurfaceId, Target, Texels};
use crate::stage::{Kind, Scope};

impl Device {
    pub(super) fn run_sparse_batch(
        &mut self,
        queue: usize,
        submit: &Submit,
        batch: Range<usize>,
        next_bind: &mut usize,
    ) {
        let steps = &submit.steps[batch];
        let lane = self.lanes.queues[queue].sparse_lane;
        let mut state = LaneState {
            queue: submit.queue,
            clock: self.lanes.host.clock.clone(),
            ..LaneState::new(lane)
        };
        let began = self.engine.now;
        self.wait_for(&mut state, &submit.site, steps);

        let count = steps
            .iter()
            .map(|step| if let Step::BindSparse { count } = step { *count as usize } else { 0 });
        let rest = submit.sparse_binds.get(*next_bind..).unwrap_or_default();
        let binds = &rest[..count.sum::<usize>().min(rest.len())];
        *next_bind += binds.len();
        let first_half = state.clock.clone();
        let mut run = Run::new(&self.objects, &mut self.engine, &mut state, &mut self.shared);
        run.begin_call(&submit.site);
        (0..).zip(binds).for_each(|(at, bind)| run.write_page_table(bind, Role::SparseBind(at)));
        run.check(Some(&first_half.fence(Work::default())));
        run.record(&[]);
        binds.iter().for_each(|bind| self.bind_pages(bind));

        let mut signaled = std::mem::take(&mut self.lanes.queues[queue].signaled);
        self.signal_all(
            &mut signaled,
            &mut state,
            Work::during(lane, began..self.engine.now),
            steps,
        );
        self.lanes.queues[queue].signaled = signaled;
        self.lanes.queues[queue].sparse_waits.join(&state.clock, Scope::AFTER_HOST_WAIT);
    }

    /// What the host learns from the end of the sparse binds since `began`.
    pub(super) fn sparse_first_half(&self, queue: usize, began: Tag) -> Clock {
        let queue = &self.lanes.queues[queue];
        let mut half = queue.sparse_waits.clone();
        half.insert(Stamp::first_half(
            Work::during(queue.sparse_lane, began..self.engine.now),
            Scope::ALL,
        ));
        half.join(&queue.signaled, Scope::AFTER_HOST_WAIT);
        half
    }

    fn bind_pages(&mut self, bind: &SparseBind) {
        let SparseBind::Buffer { buffer, bind } = bind else { return };
        let memory = self.objects.memories.id(bind.memory);
        let range = sized(bind.resource_offset, bind.size);
        if let Some(Backing::Sparse(pages)) =
            self.objects.buffers.find_mut(*buffer).map(|buffer| &mut buffer.backing)
        {
            match memory.filter(|_| !range.is_empty()) {
                Some(memory) => {
                    *pages.bound.merge(range) =
                        Some((memory, bind.memory_offset.wrapping_sub(bind.resource_offset)))
                }
                None => pages.bound.remove(range),
            }
        }
    }
}

impl Run<'_> {
    fn write_page_table(&mut self, bind: &SparseBind, role: Role) {
        let write = self.access(Kind::SPARSE_BIND, role);
        let (image, part) = match *bind {
            SparseBind::Buffer { buffer, bind } => {
                let Some(buffer) = self.find_buffer(buffer) else { return };
                let (Backing::Sparse(pages), range) =
                    (&buffer.backing, sized(bind.resource_offset, bind.size))
                else {
                    return self.bad_input(BadInput::Other("binds a buffer that is not sparse"));
                };
                if !range.is_empty() {
                    let target = Target::Bytes { space: BytesId(pages.table.index()), range };
                    self.reach().push(Access { resource: buffer.id, ..write }, target, Tag::START);
                }
                return;
            }
            SparseBind::OpaqueImage { image, .. } => (image, None),
            SparseBind::Image { image, bind } => {
                let vk::ImageSubresource { aspect_mask, mip_level, array_layer } = bind.subresource;
                let subresource = vk::ImageSubresourceLayers {
                    aspect_mask,
                    mip_level,
                    base_array_layer: array_layer,
                    layer_count: 1,
                };
                (image, Some(ImageBox { subresource, offset: bind.offset, extent: bind.extent }))
            }
        };
        let Some(image) = self.find_image(image) else { return };
        let Some(table) = image.page_table else {
            return self.bad_input(BadInput::Other("binds an image that is not sparse"));
        };
        if image.info.flags.contains(vk::ImageCreateFlags::SPARSE_ALIASED) {
            self.unchecked(|| "aliasing through the memory of sparse images".to_owned());
        }
        // Of a partly resident image, only the driver knows which texels an opaque bind is for.
        let unclear =
            part.is_none() && image.info.flags.contains(vk::ImageCreateFlags::SPARSE_RESIDENCY);
        let access = Access {
            resource: image.id,
            flags: if unclear { Flags::POSSIBLE } else { Flags::empty() },
            ..write
        };
        let region: Region =
            part.map_or_else(|| image.shape.whole(), |part| image.shape.boxed(&part));
        image.shape.runs(&region, |run, area| {
            let target = Target::Texels(Texels {
                surface: SurfaceId(table.index()),
                run,
                total: image.shape.total(),
                area,
            });
            self.reach().push(access, target, Tag::START);
        });
    }
}
