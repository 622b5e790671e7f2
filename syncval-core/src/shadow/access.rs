//! One access, and the memory that it touches.

use std::ops::Range;

use ash::vk;

use super::Area;
use crate::clock::{Lane, Tag};
use crate::hazard::Role;
use crate::history::SiteId;
use crate::objects::ResourceId;
use crate::range_map::Shortcut;
use crate::stage::{Kind, Stage, Stages};

/// What shadow memory keeps of a read or a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    pub tag: Tag,
    pub role: Role,
    pub site: SiteId,
    pub resource: ResourceId,
    pub lane: Lane,
    pub kind: Kind,
    /// That of `kind`, unless the kind has no stage of its own.
    pub stage: Stage,
    pub order: Order,
    pub flags: Flags,
    pub components: Components,
}

impl Access {
    /// For finding the targets of a resource, where no access is made.
    #[inline]
    pub fn placeholder() -> Self {
        Self {
            tag: Tag::START,
            role: Role::Operand,
            site: SiteId::default(),
            resource: ResourceId::NONE,
            lane: Lane::HOST,
            kind: Kind::PAGE_LOOKUP,
            stage: Kind::PAGE_LOOKUP.stage(),
            order: Order::None,
            flags: Flags::empty(),
            components: Components::ALL,
        }
    }

    #[inline]
    pub fn writes(&self) -> bool {
        self.kind.writes()
    }

    #[inline]
    pub fn is_certain(&self) -> bool {
        !self.flags.contains(Flags::POSSIBLE)
    }

    /// Whether nothing that the memory saw before this matters after it.
    #[inline]
    pub fn overwrites(&self) -> bool {
        self.writes()
            && !self.flags.intersects(Flags::POSSIBLE | Flags::ATOMIC)
            && self.components == Components::ALL
    }

    /// Whether this wipes out what the shadow knows of `prior`, an access to another resource.
    #[inline]
    pub fn displaces(&self, prior: &Self) -> bool {
        prior.resource != self.resource && self.overwrites()
    }

    /// Whether this read follows `write`, and may answer for it.
    #[inline(always)]
    pub fn answers_for(&self, write: &Self) -> bool {
        self.tag > write.tag
            && self.components.meets(write.components)
            && !self.flags.contains(Flags::ATOMIC)
    }

    /// Whether this read is of the same sort as `old`, and reads all that it did.
    #[inline(always)]
    pub fn reads_like(&self, old: &Self) -> bool {
        (old.lane, old.stage) == (self.lane, self.stage)
            && !(old.flags ^ self.flags).intersects(Flags::POSSIBLE | Flags::ATOMIC)
            && self.components.includes(old.components)
    }

    /// The stages by which a dependency may name it.
    #[inline]
    pub fn stages(&self) -> Stages {
        const COPY: Stage = Stage::of(vk::PipelineStageFlags2::COPY);
        if self.kind == Kind::MARKER { self.stage.set() | COPY.set() } else { self.stage.set() }
    }
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Flags: u8 {
        /// It only might happen.
        const POSSIBLE = 1;
        const ATOMIC = 1 << 1;
        /// What a store or resolve may write beyond its area and aspect.
        const SPILL = 1 << 2;
        /// Judged but not recorded: another use of the command stands for it.
        const PROBE = 1 << 3;
        /// A read that was itself reported, and so vouches for nothing.
        const RACY = 1 << 4;
        /// A write of an image that shares its memory with other resources.
        const ALIASED = 1 << 5;
        /// Recorded but not judged: a report has been made that says as much.
        const UNJUDGED = 1 << 6;
    }
}

/// An access's place in the order that a render pass gives for free.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    /// It does not go through an attachment.
    #[default]
    None,
    Load,
    Raster,
    /// An input attachment read: after the load and before the store, but not in raster order.
    Input,
    Store,
}

/// Which of a texel's R, G, B and A are touched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Components(pub u8);

impl Components {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self(0xF);

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn includes(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }
}

/// The shadow of one allocation, which holds its buffers and linear images.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BytesId(pub u32);

/// The shadow of one optimal image, or of several that are identical aliases.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SurfaceId(pub u32);

/// A part of shadow memory. It is never empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Target {
    Bytes { space: BytesId, range: Range<u64> },
    Texels(Texels),
}

/// The same area of a run of subresources, which are numbered by plane, mip level, then layer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Texels {
    pub surface: SurfaceId,
    pub run: Range<u32>,
    /// How many subresources the image has.
    pub total: u32,
    /// `None` for all of each.
    pub area: Option<Area>,
}

/// An access with its target.
#[derive(Clone, Debug)]
pub struct Use {
    pub access: Access,
    pub target: Target,
    /// Accesses before this tag were since overwritten through another resource.
    pub horizon: Tag,
    /// To the one cell of its bytes, if they have one.
    pub shortcut: Shortcut,
}
