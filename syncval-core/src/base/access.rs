//! One read or write.

use ash::vk;

use super::{Kind, Lane, ResourceId, SiteId, Stage, Stages, Tag, Target};
use crate::hazard::Role;

/// The call that is being run, and how far it has come.
#[derive(Clone, Copy, Debug, Default)]
pub struct Step {
    pub site: SiteId,
    pub tag: Tag,
    pub lane: Lane,
}

impl Step {
    /// A certain access, still without its resource.
    pub fn access(self, kind: Kind, role: Role) -> Access {
        Access {
            tag: self.tag,
            role,
            site: self.site,
            resource: ResourceId::NONE,
            lane: self.lane,
            kind,
            stage: kind.stage(),
            order: Order::None,
            flags: Flags::empty(),
            components: Components::ALL,
        }
    }
}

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
    pub fn placeholder() -> Self {
        Step::default().access(Kind::PAGE_LOOKUP, Role::Operand)
    }

    pub fn with(self, flags: Flags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }

    /// The same, but it only might happen unless it is `certain`.
    pub fn possible_unless(self, certain: bool) -> Self {
        if certain { self } else { self.with(Flags::POSSIBLE) }
    }

    pub fn writes(&self) -> bool {
        self.kind.writes()
    }

    pub fn is_certain(&self) -> bool {
        !self.flags.contains(Flags::POSSIBLE)
    }

    /// Whether it is known to have happened, if only somewhere in its target.
    pub fn is_real(&self) -> bool {
        self.is_certain() || self.flags.intersects(Flags::COARSE | Flags::GAPPED)
    }

    pub fn is_recorded(&self) -> bool {
        !self.flags.contains(Flags::PROBE)
    }

    /// Whether it is the part of a runtime-sized array past the first element, recorded on its own.
    fn is_tail(&self) -> bool {
        self.flags & (Flags::OPEN_ENDED | Flags::AT_START) == Flags::OPEN_ENDED
    }

    /// Whether two shaders meet only if a runtime-sized array is long enough to reach from the start
    /// of one's binding into the other's.
    pub fn meets_by_length(&self, other: &Self) -> bool {
        (self.flags | other.flags).contains(Flags::OPEN_ENDED)
            && !(self.flags & other.flags).contains(Flags::AT_START)
            && self.resource == other.resource
            && [self, other].iter().all(|it| matches!(it.role, Role::Descriptor { .. }))
    }

    /// Whether nothing that its components saw before this matters after it.
    pub fn erases(&self) -> bool {
        self.writes() && !self.flags.intersects(Flags::POSSIBLE | Flags::ATOMIC) && !self.is_tail()
    }

    /// Whether nothing that the memory saw before this matters after it.
    pub fn overwrites(&self) -> bool {
        self.erases() && self.components == Components::ALL
    }

    /// Whether this wipes out what the shadow knows of `prior`, an access to another resource.
    pub fn displaces(&self, prior: &Self) -> bool {
        prior.resource != self.resource && self.overwrites()
    }

    /// Whether this read follows `write`, and may answer for it.
    pub fn answers_for(&self, write: &Self) -> bool {
        self.tag > write.tag
            && self.components.meets(write.components)
            && !self.flags.contains(Flags::ATOMIC)
    }

    /// Whether this read is of the same sort as `old`, and reads all that it did.
    pub fn reads_like(&self, old: &Self) -> bool {
        (old.lane, old.stage) == (self.lane, self.stage)
            && !(old.flags ^ self.flags).intersects(Flags::MANNER)
            && self.components.includes(old.components)
    }

    /// All that its verdict hangs on, but for its tag and its resource.
    pub fn sort(&self) -> impl Eq + use<> {
        let flags = self.flags
            & (Flags::POSSIBLE
                | Flags::ATOMIC
                | Flags::SPILL
                | Flags::COHERENT
                | Flags::COARSE
                | Flags::GAPPED);
        (self.lane, self.kind, self.stage, self.order, flags, self.components)
    }

    /// The stages by which a dependency may name it.
    pub fn stages(&self) -> Stages {
        const COPY: Stage = Stage::of(vk::PipelineStageFlags2::COPY);
        if self.kind == Kind::MARKER { self.stage.set() | COPY.set() } else { self.stage.set() }
    }
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Flags: u16 {
        /// It only might happen.
        const POSSIBLE = 1;
        const ATOMIC = 1 << 1;
        /// What a store or resolve may write beyond its area and aspect.
        const SPILL = 1 << 2;
        /// Judged but not recorded: another use of the command stands for it.
        const PROBE = 1 << 3;
        /// A read that was itself reported, and so vouches for nothing.
        const RACY = 1 << 4;
        /// Its memory may also be that of a resource in another space.
        const ALIASED = 1 << 5;
        /// The store of an attachment that its pass did not write.
        const UNCHANGED = 1 << 6;
        /// Its shader makes the write available, or writes visible to the read, in its queue family.
        const COHERENT = 1 << 7;
        /// It lies inside a fragment shader interlock.
        const INTERLOCKED = 1 << 8;
        /// It is of a runtime-sized array, which may end anywhere after its first element.
        const OPEN_ENDED = 1 << 9;
        /// It goes through a descriptor of a buffer's first bytes, and includes those.
        const AT_START = 1 << 10;
        /// It comes from a shader's footprint.
        const OBSERVED = 1 << 11;
        /// Of a possible access: it did touch something in its target.
        const COARSE = 1 << 12;
        /// Of a possible access: its footprint says just which bytes of its target it touched.
        const GAPPED = 1 << 13;
    }
}

impl Flags {
    /// A later access stands for an earlier one only if they agree in these.
    pub const MANNER: Self = Self::POSSIBLE
        .union(Self::ATOMIC)
        .union(Self::INTERLOCKED)
        .union(Self::OPEN_ENDED)
        .union(Self::AT_START)
        .union(Self::COARSE)
        .union(Self::GAPPED);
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

/// The tags at which the render pass and the subpass in progress began.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PassTags {
    pub pass: Tag,
    pub subpass: Tag,
}

impl PassTags {
    /// Whether the pass by itself puts `old` before `new`, which are on its lane.
    pub fn orders(&self, old: &Access, new: &Access) -> bool {
        match (old.order, new.order) {
            (Order::None, _) | (_, Order::None) => false,
            (Order::Load, _) | (_, Order::Store) => old.tag >= self.pass,
            (Order::Raster, Order::Raster) => old.tag >= self.subpass,
            _ => false,
        }
    }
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

/// An access with its target.
#[derive(Clone, Debug)]
pub struct Use {
    pub access: Access,
    pub target: Target,
    /// Accesses before this tag were since overwritten through another resource.
    pub horizon: Tag,
}

impl Use {
    pub fn new(access: Access, target: Target) -> Self {
        Self { access, target, horizon: Tag::START }
    }
}
