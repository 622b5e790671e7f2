//! Writing down the operations of one call.

use std::borrow::Cow;
use std::ops::Range;

use ash::vk;

use super::{GroupUse, Op, Ops};
use crate::base::{Access, BadInput, Kind, Step, sized};
use crate::hazard::Role;
use crate::objects::{Backing, Buffer, Image, Objects, Reach, Region, Rows};

/// Gathers the uses of a step, and says what makes no sense in them.
pub struct Emitter<'a> {
    pub objects: &'a Objects,
    pub step: Step,
    pub(super) ops: &'a mut Ops,
    /// How many uses and groups belong to earlier operations.
    taken: (usize, usize),
}

impl<'a> Emitter<'a> {
    /// Starts `ops` afresh.
    pub fn new(objects: &'a Objects, step: Step, ops: &'a mut Ops) -> Self {
        ops.clear();
        Self { objects, step, ops, taken: (0, 0) }
    }

    pub(super) fn op(&mut self, op: Op) {
        self.ops.list.push((self.step.tag, op));
    }

    /// Some commands act in several steps, each with a tag of its own.
    pub(super) fn next_step(&mut self) {
        self.step.tag = self.step.tag.next();
    }

    /// The uses that were gathered since this was last called.
    pub(super) fn take_uses(&mut self) -> Range<usize> {
        std::mem::replace(&mut self.taken.0, self.ops.uses.len())..self.ops.uses.len()
    }

    /// Whether the command has any accesses so far.
    pub(super) fn has_uses(&self) -> bool {
        !(self.ops.uses.is_empty() && self.ops.groups.is_empty())
    }

    /// Makes what has been gathered one operation.
    pub fn commit(&mut self) {
        let uses = self.take_uses();
        let groups = std::mem::replace(&mut self.taken.1, self.ops.groups.len())..self.taken.1;
        if !(uses.is_empty() && groups.is_empty()) {
            self.op(Op::Uses { uses, groups });
        }
    }

    #[cold]
    pub(super) fn bad_input(&mut self, bad: BadInput) {
        self.op(Op::Bad(bad));
    }

    pub(super) fn or_bad_input<T>(&mut self, result: Result<T, BadInput>) -> Option<T> {
        result.map_err(|bad| self.bad_input(bad)).ok()
    }

    pub(super) fn known<T>(&mut self, found: Option<T>, what: &'static str) -> Option<T> {
        self.or_bad_input(found.ok_or(BadInput::Unknown(what)))
    }

    #[cold]
    pub(super) fn unchecked(&mut self, what: impl Into<Cow<'static, str>>) {
        self.op(Op::Unchecked(what.into()));
    }

    /// A certain access of the present step, still without its resource.
    pub fn access(&self, kind: Kind, role: Role) -> Access {
        self.step.access(kind, role)
    }

    pub fn reach(&mut self) -> Reach<'_> {
        Reach::new(self.objects, &mut self.ops.uses)
    }

    pub(super) fn group(&mut self, group: GroupUse) {
        self.ops.groups.push(group);
    }

    pub(super) fn find_buffer(&mut self, handle: vk::Buffer) -> Option<&'a Buffer> {
        let buffer = self.known(self.objects.buffers.find(handle), "buffer")?;
        if matches!(buffer.backing, Backing::Unbound) {
            self.bad_input(BadInput::Other("names a buffer that has no memory"));
        }
        Some(buffer)
    }

    pub(super) fn find_image(&mut self, handle: vk::Image) -> Option<&'a Image> {
        self.known(self.objects.images.find(handle), "image")
    }

    /// Says so if `size` bytes from `offset` do not lie within `what`, which ends at `end`.
    pub(super) fn check_bounds(&mut self, offset: u64, size: u64, end: u64, what: &'static str) {
        if offset > end || sized(offset, size).end > end && size != vk::WHOLE_SIZE {
            self.bad_input(BadInput::PastEnd(what));
        }
    }

    pub(super) fn buffer(&mut self, handle: vk::Buffer, offset: u64, size: u64, access: Access) {
        if let Some(buffer) = self.find_buffer(handle) {
            self.bytes(buffer, offset, size, access);
        }
    }

    pub(super) fn bytes(&mut self, buffer: &Buffer, offset: u64, size: u64, access: Access) {
        self.check_bounds(offset, size, buffer.size, "buffer");
        self.reach().buffer(buffer, sized(offset, size), access);
    }

    pub(super) fn rows(&mut self, buffer: &Buffer, rows: Rows, access: Access) {
        rows.ranges(buffer.size, |range| self.reach().buffer(buffer, range, access));
    }

    pub(super) fn region(&mut self, image: &Image, region: &Region, access: Access) {
        if image.shape.is_exceeded_by(region) {
            self.bad_input(BadInput::PastEnd("image"));
        }
        self.reach().image(image, region, access);
    }
}
