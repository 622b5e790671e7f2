//! The engine's ids and tags, as the values that a report holds.

use std::ops::Range;

use ash::vk::{self, Handle, ObjectType};

use crate::base::{
    Access, Rect, Resource, ResourceId, SiteId, SpaceId, Tag, Target, counted, overlap, sized,
};
use crate::exec::Scene;
use crate::hazard::{
    self, CommandRef, Dependency, DependencyForm, Description, Frame, Makeup, Object,
    ResourceRange, SourceLocation,
};
use crate::history::{BarrierCall, Form, Labels, Link};
use crate::input::{BacktraceId, BarrierTarget, ImageInfo, Site};
use crate::objects::{Backing, Buffer, Image};

/// Gives the frames of a call stack.
pub type Frames = fn(BacktraceId) -> Vec<Frame>;

#[derive(Clone, Copy)]
pub struct Describer<'a> {
    pub scene: Scene<'a>,
    pub frames: Frames,
}

impl Describer<'_> {
    pub(super) fn handle<H: Handle>(&self, handle: H) -> Option<Object> {
        Some(handle.as_raw())
            .filter(|&raw| raw != 0)
            .map(|raw| self.scene.objects.named(H::TYPE, raw))
    }

    /// An object, with what it was made as if it is a resource.
    pub fn object(&self, object_type: ObjectType, handle: u64) -> Object {
        let mut object = self.scene.objects.named(object_type, handle);
        object.description = self.description(object_type, handle).map(Box::new);
        object
    }

    fn description(&self, object_type: ObjectType, handle: u64) -> Option<Description> {
        let objects = self.scene.objects;
        let origin = objects.origins.get(&(object_type, handle))?;
        let makeup = match object_type {
            ObjectType::BUFFER => {
                let size = objects.buffers.find(vk::Buffer::from_raw(handle))?.size;
                Makeup::Buffer { size, usage: origin.buffer_usage }
            }
            ObjectType::DEVICE_MEMORY => Makeup::Memory {
                size: objects.memories.find(vk::DeviceMemory::from_raw(handle))?.size,
            },
            ObjectType::IMAGE => {
                let ImageInfo { format, extent, mip_levels, array_layers, samples, usage, .. } =
                    *objects.images.find(vk::Image::from_raw(handle))?.info;
                Makeup::Image { format, extent, mip_levels, layers: array_layers, samples, usage }
            }
            _ => return None,
        };
        Some(Description::new(makeup, self.call_at(origin.site, Tag::START)))
    }

    pub fn command(&self, site: SiteId, tag: Tag) -> CommandRef {
        let mut command = self.call(site, tag);
        if let Some((place, index)) = self.scene.engine.places.find(tag) {
            label(&mut command, &place.labels, &place.queue_labels);
            command.command_buffer = self.handle(place.command_buffer);
            command.index = if command.command_buffer.is_some() { index } else { 0 };
            command.queue = self.handle(place.queue);
        }
        command
    }

    /// A call that is in no command buffer and on no queue.
    pub fn call(&self, site: SiteId, tag: Tag) -> CommandRef {
        self.call_at(self.scene.sites.get(site), tag)
    }

    pub(super) fn call_at(&self, site: Site, tag: Tag) -> CommandRef {
        let mut call = CommandRef::new(site.call.name(), tag.0);
        call.frames = site.backtrace.map(self.frames).unwrap_or_default();
        call.from_stack = site.location.is_none() && !call.frames.is_empty();
        let found = call.frames.iter().find_map(|frame| frame.location.clone());
        let given = site.location.map(|at| SourceLocation::new(at.file(), at.line(), at.column()));
        // A helper with `#[track_caller]` has given its caller's line, and needs no stack.
        if given.as_ref().is_some_and(|given| !found.as_ref().is_some_and(|it| is_at(it, given))) {
            call.frames.clear();
        }
        call.location = given.or(found);
        call
    }

    pub fn access(&self, access: &Access) -> hazard::Access {
        let (object_type, destroyed) = match access.resource.get() {
            Resource::Buffer(_) => (ObjectType::BUFFER, true),
            Resource::Image(_) => (ObjectType::IMAGE, true),
            _ => (ObjectType::UNKNOWN, false),
        };
        let destroyed = destroyed
            && !self.scene.engine.alone
            && self.scene.objects.is_newer_than(access.resource, access.tag);
        let (object_type, handle) = self
            .scene
            .objects
            .handle_of(access.resource)
            .filter(|_| !destroyed)
            .unwrap_or((object_type, 0));
        let (command, resource) =
            (self.command(access.site, access.tag), self.object(object_type, handle));
        let mut described = hazard::Access::new(command, access.role, resource);
        if !access.kind.is_stageless() {
            described.stage = access.stage.flags();
        }
        described.access = access.kind.access();
        described.writes = access.writes();
        described.certain = access.is_real();
        described.shader = self.shader(access, None);
        described
    }

    pub fn dependency(&self, link: &Link) -> Dependency {
        let form = match link.form {
            Form::Barrier { index, target: BarrierTarget::Global, .. } => {
                DependencyForm::MemoryBarrier(index)
            }
            Form::Barrier {
                index,
                target: BarrierTarget::Buffer { buffer, offset, size, .. },
                ..
            } => {
                let all = 0..self
                    .scene
                    .objects
                    .buffers
                    .find(buffer)
                    .map_or(u64::MAX, |buffer| buffer.size);
                let range = ResourceRange::Bytes(overlap(&sized(offset, size), &all));
                DependencyForm::BufferBarrier(
                    index,
                    self.object(ObjectType::BUFFER, buffer.as_raw()),
                    range,
                )
            }
            Form::Barrier { index, target: BarrierTarget::Image { image, range, .. }, .. } => {
                let whole = self.scene.objects.images.find(image).map(|image| image.shape.whole());
                let within = |range: Range<u32>, all: Option<&Range<u32>>| {
                    all.map_or(range.clone(), |all| overlap(&range, all))
                };
                let range = ResourceRange::image(
                    range.aspect_mask,
                    within(
                        counted(range.base_mip_level, range.level_count),
                        whole.as_ref().map(|all| &all.mips),
                    ),
                    within(
                        counted(range.base_array_layer, range.layer_count),
                        whole.as_ref().map(|all| &all.layers),
                    ),
                    None,
                );
                DependencyForm::ImageBarrier(
                    index,
                    self.object(ObjectType::IMAGE, image.as_raw()),
                    range,
                )
            }
            Form::Subpass { index, src, dst, .. } => {
                let form = DependencyForm::Subpass { index, src, dst };
                return Dependency::new(self.call(link.site, link.tag), form, link.masks, false);
            }
            Form::Semaphore(semaphore) => DependencyForm::Semaphore(
                self.scene.objects.named(ObjectType::SEMAPHORE, semaphore.as_raw()),
            ),
        };
        let in_render_pass = matches!(link.form, Form::Barrier { by: BarrierCall::Local, .. });
        Dependency::new(self.command(link.site, link.tag), form, link.masks, in_render_pass)
    }

    /// `part` in the terms of `resource`. A part of an alias's shadow stands for all of it.
    pub fn range(&self, resource: ResourceId, part: &Target) -> ResourceRange {
        let (objects, Target { space, range, area }) = (self.scene.objects, part);
        let range = match (objects.buffer(resource), objects.image(resource), part.is_bytes()) {
            (Some(buffer), _, true) => {
                buffer_range(buffer, *space, range).map(ResourceRange::Bytes)
            }
            (_, Some(image), true) => linear_range(image, *space, range),
            (_, Some(image), false) => {
                let mut own = [image.surface].into_iter().chain(image.page_table);
                let (aspects, mip_levels, layers) =
                    image.shape.bounds(&(range.start as u32..range.end as u32));
                let area = area.map(|area| rect_2d(area.rect));
                own.any(|it| it.space() == *space)
                    .then(|| ResourceRange::image(aspects, mip_levels, layers, area))
            }
            (None, None, true) => Some(ResourceRange::Bytes(range.clone())),
            (_, None, false) => None,
        };
        range.unwrap_or(ResourceRange::Whole)
    }
}

pub(super) fn label(command: &mut CommandRef, own: &Labels, of_queue: &Labels) {
    command.labels = own.iter().chain(of_queue.iter()).map(str::to_owned).collect();
    command.labels.reverse();
    command.queue_labels = of_queue.iter().count();
}

/// Debug information has whole paths, and its own idea of a call's column.
fn is_at(found: &SourceLocation, given: &SourceLocation) -> bool {
    found.line == given.line && found.file.ends_with(&given.file)
}

fn rect_2d(Rect { x0, y0, x1, y1 }: Rect) -> vk::Rect2D {
    vk::Rect2D {
        offset: vk::Offset2D { x: x0 as i32, y: y0 as i32 },
        extent: vk::Extent2D { width: x1 - x0, height: y1 - y0 },
    }
}

fn buffer_range(buffer: &Buffer, space: SpaceId, range: &Range<u64>) -> Option<Range<u64>> {
    let shift = match &buffer.backing {
        Backing::Unbound => return None,
        Backing::Dense { offset, .. } => *offset,
        Backing::Sparse(pages) if pages.table.space() == space => 0,
        Backing::Sparse(pages) => pages.bound.iter().find_map(|(part, page)| {
            let (memory, shift) = (*page)?;
            (memory.space() == space && part.contains(&range.start.wrapping_sub(shift)))
                .then_some(shift)
        })?,
    };
    Some(range.start.wrapping_sub(shift)..range.end.wrapping_sub(shift))
}

/// The rows of a linear image in which `range` starts.
fn linear_range(image: &Image, space: SpaceId, range: &Range<u64>) -> Option<ResourceRange> {
    let shape = &image.shape;
    let located = image.linear.iter().filter(|level| level.space == space).filter_map(|level| {
        let skipped = range.start.checked_sub(level.bytes.start)?;
        let layer = skipped
            .checked_div(level.layer_pitch)
            .unwrap_or(0)
            .min((shape.layers_of(level.mip) - 1).into());
        Some((skipped - layer * level.layer_pitch, layer as u32, level))
    });
    let (within, layer, level) = located.min_by_key(|&(within, ..)| within)?;
    let ([block_width, block_height, _], block_bytes) =
        (shape.block_extent(), shape.block_bytes(level.plane)?);
    let whole = Rect::of_size(shape.size_of(level.plane, level.mip));
    let texels =
        |blocks: u64, side: u32| u32::try_from(blocks).unwrap_or(u32::MAX).saturating_mul(side);
    let end = within + (range.end - range.start);
    let rows = within.checked_div(level.row_pitch)?..end.div_ceil(level.row_pitch);
    let mut rect =
        Rect { y0: texels(rows.start, block_height), y1: texels(rows.end, block_height), ..whole };
    if rows.end == rows.start + 1 {
        let column = |byte: u64| {
            texels((byte - rows.start * level.row_pitch).div_ceil(block_bytes.max(1)), block_width)
        };
        (rect.x0, rect.x1) = (column(within), column(end));
    }
    let area =
        Some(rect.overlap(&whole)).filter(|rect| *rect != whole && !rect.is_empty()).map(rect_2d);
    Some(ResourceRange::image(
        shape.aspect_of(level.plane),
        counted(level.mip, 1),
        layer..layer + 1,
        area,
    ))
}
