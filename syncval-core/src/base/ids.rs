//! Numbers that name things and moments.

/// A moment in the order in which the checker takes a device's work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(pub u64);

impl Tag {
    pub const START: Self = Self(0);
    pub const END: Self = Self(u64::MAX);

    pub const fn next(self) -> Self {
        Self(self.0 + 1)
    }
}

/// Each command takes this many tags, since some act in steps: resolve, store, transition, load.
pub const TAGS_PER_COMMAND: u64 = 8;

/// Something that does work in order of submission: a queue, the host, a queue's sparse binding,
/// or the presentation engine's hold on one image.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lane(pub u16);

impl Lane {
    pub const HOST: Self = Self(0);
}

/// Counts the events that the checker has taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sequence(pub u64);

/// Changes whenever an access that was safe might no longer be, or would leave another trace.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Epoch(pub u64);

/// A call site.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SiteId(pub u32);

/// Numbers a checker's hazards from zero, in the order that they were found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Serial(pub u32);

/// A [`Resource`] in four bytes. Its index may since have gone to another, which the tag of that
/// one's creation shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ResourceId(u32);

/// A buffer, an image or an allocation, by its index.
#[derive(Clone, Copy, Debug)]
pub enum Resource {
    None,
    Buffer(u32),
    Image(u32),
    Memory(u32),
}

impl ResourceId {
    pub const NONE: Self = Self(0);

    pub fn new(resource: Resource) -> Self {
        match resource {
            Resource::None => Self::NONE,
            Resource::Buffer(index) => Self(index << 2 | 1),
            Resource::Image(index) => Self(index << 2 | 2),
            Resource::Memory(index) => Self(index << 2 | 3),
        }
    }

    pub fn get(self) -> Resource {
        match self.0 & 3 {
            1 => Resource::Buffer(self.0 >> 2),
            2 => Resource::Image(self.0 >> 2),
            3 => Resource::Memory(self.0 >> 2),
            _ => Resource::None,
        }
    }
}
