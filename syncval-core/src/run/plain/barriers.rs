//! Short cuts for transitions and buffer barriers.

use std::ops::Range;

use ash::vk;

use super::Standing;
use crate::clock::{Stamp, Work};
use crate::engine::Engine;
use crate::hazard::Role;
use crate::input::BarrierTarget;
use crate::objects::{Backing, Buffer, Image, sized};
use crate::run::Run;
use crate::run::ownership::may_change_hands;
use crate::shadow::{Access, Cell, Mark};
use crate::stage::{Kind, Scopes};

impl Run<'_> {
    /// A change of layout whose first scope needs no chain to reach the image's last use.
    #[inline(always)]
    pub(in crate::run) fn plain_transition(
        &mut self,
        target: &BarrierTarget,
        scopes: &Scopes,
        index: u32,
    ) -> bool {
        let BarrierTarget::Image { image, ref range, old_layout: from, new_layout: to, .. } =
            *target
        else {
            return false;
        };
        let Some(image) = self.objects.images.find(image).filter(|it| it.is_plain() && from != to)
        else {
            return false;
        };
        let role = || Role::Transition { barrier: index, from, to };
        let (own, mark) = (self.own_first_half(scopes), self.mark_for(scopes.dst));
        image.shape.is_just(range) && self.transition_whole(image, role(), &own, mark)
            || self.transition_range(image, range, role(), *scopes)
    }

    #[inline(always)]
    fn own_first_half(&self, scopes: &Scopes) -> Stamp {
        Stamp::first_half(Work::before(self.lane.lane, self.tag), scopes.src)
    }

    /// A change of layout for all of a plain image, whose past is all within one `stamp`.
    #[inline(always)]
    fn transition_whole(&mut self, image: &Image, role: Role, stamp: &Stamp, mark: Mark) -> bool {
        let write = self.begin_transition(image, role);
        let Some(layer) = self.engine.shadow.layer(&image.texels(0..image.shape.total(), None))
        else {
            return false;
        };
        let is_within = layer.is_simple_and(
            #[inline(always)]
            |cell| cell.is_within(stamp, &write) && !may_change_hands(cell, &write),
        );
        is_within && layer.replace_write(&write, &[mark])
    }

    #[inline(never)]
    fn transition_range(
        &mut self,
        image: &Image,
        range: &vk::ImageSubresourceRange,
        role: Role,
        scopes: Scopes,
    ) -> bool {
        let region = self.barrier_region(image, range);
        let (own, mark) = (self.own_first_half(&scopes), self.mark_for(scopes.dst));
        // A barrier on depth or stencil alone also marks what has spilled into the other.
        let is_half =
            image.shape.is_depth_and_stencil() && region.planes != image.shape.all_planes();
        let is_fit = !is_half && !image.shape.is_exceeded_by(&region);
        let run = is_fit.then(|| image.shape.only_run(&region)).flatten();
        run.is_some_and(|run| self.transition_run(image, run, role, &[own], &[mark]))
    }

    /// A change of layout for subresources of a plain image that have one past, or for depth and
    /// stencil with a past each.
    #[inline(never)]
    pub(in crate::run) fn transition_run(
        &mut self,
        image: &Image,
        run: Range<u32>,
        role: Role,
        first_half: &[Stamp],
        marks: &[Mark],
    ) -> bool {
        let write = self.begin_transition(image, role);
        let Engine { shadow, settled, .. } = &mut *self.engine;
        let standing = Standing { lane: self.lane, settled };
        let allows = |cell: &Cell| standing.allows_transition(cell, &write, first_half);
        if let Some(layer) = shadow.layer(&image.texels(run.clone(), None)) {
            let is_allowed = layer.is_simple_and(allows);
            if is_allowed {
                layer.overwrite(&write, marks);
            }
            return is_allowed;
        }
        let planes = [0..1, 1..2].map(|plane| image.texels(plane, None));
        let allows_plane = |it| shadow.layer(it).is_some_and(|it| it.is_simple_and(allows));
        if run != (0..2) || !planes.iter().all(allows_plane) {
            return false;
        }
        for plane in &planes {
            shadow.layer(plane).into_iter().for_each(|layer| layer.overwrite(&write, marks));
        }
        true
    }

    /// Gives the write of a transition, and the image's cells all the reads that it must follow.
    #[inline(always)]
    fn begin_transition(&mut self, image: &Image, role: Role) -> Access {
        let Engine { arrays, shadow, .. } = &mut *self.engine;
        arrays.catch_up(image.id, self.tag, self.objects, shadow);
        Access { resource: image.id, ..self.access(Kind::TRANSITION, role) }
    }

    /// A barrier on just the bytes of one write, whose first scope needs no chain to reach that.
    #[inline(never)]
    pub(in crate::run) fn plain_buffer_barrier(
        &mut self,
        buffer: vk::Buffer,
        offset: u64,
        size: u64,
        scopes: Scopes,
    ) -> bool {
        let Some(&Buffer {
            size: end,
            backing: Backing::Dense { space, offset: start },
            aliased: false,
            ..
        }) = self.objects.buffers.find(buffer)
        else {
            return false;
        };
        let range = if size == vk::WHOLE_SIZE { offset..end } else { sized(offset, size) };
        if range.is_empty() || range.end > end {
            return false;
        }
        let (own, mark) = (self.own_first_half(&scopes), self.mark_for(scopes.dst));
        let cells = &mut self.engine.shadow.bytes_mut(space).cells;
        let bytes = start + range.start..start + range.end;
        let cell = cells.follow_mut(cells.shortcut(bytes.start), &bytes);
        cell.is_some_and(|cell| cell.mark_plainly(&own, mark, &self.engine.settled))
    }
}
