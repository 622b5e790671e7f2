//! A call that touches an object in use, as a report needs it.

use std::ops::Range;

use ash::vk::{self, Handle};

use super::{QueryUse, Usage};
use crate::base::Tag;
use crate::hazard::{Doubt, HazardKind, Object, Role};
use crate::input::Site;

#[derive(Debug)]
pub struct Clash {
    pub kind: HazardKind,
    pub doubt: Option<Doubt>,
    pub object: (vk::ObjectType, u64),
    /// The object, if it has been destroyed since the call.
    pub as_it_was: Option<Object>,
    pub queries: Option<Range<u64>>,
    pub current: Party,
    pub prior: Party,
    pub remedy: Remedy,
}

/// One side of a clash.
#[derive(Debug)]
pub enum Party {
    /// A call on the host, which changes the object.
    Call(Site, Role),
    /// Submitted work, and whether it changes the object.
    Work {
        usage: Usage,
        writes: bool,
    },
    Present {
        site: Site,
        tag: Tag,
        queue: vk::Queue,
        role: Role,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Remedy {
    /// A wait on the host for the earlier party: by this fence, unless it is null.
    HostWait(vk::Fence),
    /// A semaphore between the two queues.
    Semaphore,
    /// A wait on the binary semaphore between its two signals.
    ConsumeSignal,
}

impl Clash {
    /// `current` needs the host to have waited for `prior`.
    pub fn new(
        kind: HazardKind,
        object: (vk::ObjectType, u64),
        current: Party,
        prior: Party,
    ) -> Self {
        let (doubt, fence) = match &prior {
            Party::Work { usage, .. } => {
                ((!usage.certain).then_some(Doubt::PossibleAccess), usage.batch.call.fence)
            }
            Party::Call(..) | Party::Present { .. } => (None, vk::Fence::null()),
        };
        Self {
            kind,
            doubt,
            object,
            as_it_was: None,
            queries: None,
            current,
            prior,
            remedy: Remedy::HostWait(fence),
        }
    }

    pub fn of<H: Handle>(kind: HazardKind, object: H, current: Party, prior: Party) -> Self {
        Self::new(kind, (H::TYPE, object.as_raw()), current, prior)
    }

    /// Over the queries of `prior`.
    pub fn of_queries(kind: HazardKind, current: Party, prior: QueryUse) -> Self {
        let QueryUse { range, usage, writes } = prior;
        let clash = Self::of(kind, range.pool, current, Party::Work { usage, writes });
        Self { queries: Some(range.queries), ..clash }
    }
}

impl Party {
    pub fn site(&self) -> Site {
        match self {
            Self::Call(site, _) | Self::Present { site, .. } => *site,
            Self::Work { usage, .. } => usage.command.map_or(usage.batch.call.site, |it| it.site),
        }
    }

    pub fn role(&self) -> Role {
        match self {
            Self::Call(_, role) | Self::Present { role, .. } => *role,
            Self::Work { usage, .. } => usage.role,
        }
    }

    /// `None` for the call in progress, and for work that is held.
    pub fn tag(&self) -> Option<Tag> {
        match self {
            Self::Call(..) => None,
            Self::Work { usage, .. } => usage.tag(),
            Self::Present { tag, .. } => Some(*tag),
        }
    }
}

impl From<Usage> for Party {
    fn from(usage: Usage) -> Self {
        Self::Work { writes: usage.role == Role::Signaled, usage }
    }
}
