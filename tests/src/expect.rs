//! The reports that a program should draw.

use std::ops::Range;

use ash::vk;
use syncval_ash::{Doubt, Hazard, Lack, ResourceRange, Role, Shortfall};

use crate::Scope;

macro_rules! ids {
    ($($name:ident = $id:literal;)*) => {$(
        #[doc = concat!("The id `", $id, "`.")]
        pub const $name: &str = $id;
    )*};
}

ids! {
    READ_AFTER_WRITE = "SYNC-HAZARD-READ-AFTER-WRITE";
    WRITE_AFTER_READ = "SYNC-HAZARD-WRITE-AFTER-READ";
    WRITE_AFTER_WRITE = "SYNC-HAZARD-WRITE-AFTER-WRITE";
    READ_RACING_WRITE = "SYNC-HAZARD-READ-RACING-WRITE";
    WRITE_RACING_READ = "SYNC-HAZARD-WRITE-RACING-READ";
    WRITE_RACING_WRITE = "SYNC-HAZARD-WRITE-RACING-WRITE";
    PRESENT_AFTER_READ = "SYNC-HAZARD-PRESENT-AFTER-READ";
    PRESENT_AFTER_WRITE = "SYNC-HAZARD-PRESENT-AFTER-WRITE";
    READ_AFTER_PRESENT = "SYNC-HAZARD-READ-AFTER-PRESENT";
    WRITE_AFTER_PRESENT = "SYNC-HAZARD-WRITE-AFTER-PRESENT";
    DESTROYED_IN_USE = "SYNC-DESTROYED-IN-USE";
    MISSING_RELEASE = "SYNC-OWNERSHIP-MISSING-RELEASE";
    MISSING_ACQUIRE = "SYNC-OWNERSHIP-MISSING-ACQUIRE";
    OWNERSHIP_MISMATCH = "SYNC-OWNERSHIP-MISMATCH";
    NOT_TRANSFERRED = "SYNC-OWNERSHIP-NOT-TRANSFERRED";
    SEMAPHORE_IN_USE = "SYNC-SEMAPHORE-IN-USE";
    FENCE_IN_USE = "SYNC-FENCE-IN-USE";
    COMMAND_BUFFER_IN_USE = "SYNC-COMMAND-BUFFER-IN-USE";
    DESCRIPTOR_IN_USE = "SYNC-DESCRIPTOR-IN-USE";
    WAIT_NEVER_SIGNALED = "SYNC-WAIT-NEVER-SIGNALED";
}

/// One report. Its id and severity must match, and whatever else is given.
#[derive(Clone, Debug)]
pub struct Expect {
    pub(crate) id: &'static str,
    pub(crate) doubt: Option<Doubt>,
    details: Vec<Detail>,
}

#[derive(Clone, Debug)]
enum Detail {
    Resource(&'static str),
    PriorResource(&'static str),
    Command(&'static str),
    PriorCommand(&'static str),
    Scope(Scope),
    PriorScope(Scope),
    Role(Role),
    Bytes(Range<u64>),
    Queries(Range<u32>),
    Aspects(vk::ImageAspectFlags),
    Subresources { mips: Range<u32>, layers: Range<u32> },
    Area(vk::Rect2D),
    Count(u64),
    InShader(&'static str, Lack),
}

impl Expect {
    /// An error.
    pub fn error(id: &'static str) -> Self {
        Self { id, doubt: None, details: Vec::new() }
    }

    /// A warning, and why it is no error.
    pub fn warning(id: &'static str, doubt: Doubt) -> Self {
        Self { doubt: Some(doubt), ..Self::error(id) }
    }

    /// The name of the resource.
    pub fn on(self, name: &'static str) -> Self {
        self.with(Detail::Resource(name))
    }

    /// The name of the resource that the earlier access went through.
    pub fn aliasing(self, name: &'static str) -> Self {
        self.with(Detail::PriorResource(name))
    }

    /// The later command.
    pub fn by(self, command: &'static str) -> Self {
        self.with(Detail::Command(command))
    }

    /// The earlier command.
    pub fn after(self, command: &'static str) -> Self {
        self.with(Detail::PriorCommand(command))
    }

    /// The stage and access of the later access.
    pub fn scope(self, scope: Scope) -> Self {
        self.with(Detail::Scope(scope))
    }

    /// The stage and access of the earlier access.
    pub fn prior_scope(self, scope: Scope) -> Self {
        self.with(Detail::PriorScope(scope))
    }

    /// What the resource is to the later command.
    pub fn role(self, role: Role) -> Self {
        self.with(Detail::Role(role))
    }

    /// The bytes in which the accesses meet.
    pub fn bytes(self, bytes: Range<u64>) -> Self {
        self.with(Detail::Bytes(bytes))
    }

    /// The queries in which the accesses meet.
    pub fn queries(self, queries: Range<u32>) -> Self {
        self.with(Detail::Queries(queries))
    }

    /// The aspects in which the accesses meet.
    pub fn aspects(self, aspects: vk::ImageAspectFlags) -> Self {
        self.with(Detail::Aspects(aspects))
    }

    /// The mip levels, and the layers or slices, in which the accesses meet.
    pub fn subresources(self, mips: Range<u32>, layers: Range<u32>) -> Self {
        self.with(Detail::Subresources { mips, layers })
    }

    /// The rectangle in which the accesses meet.
    pub fn area(self, area: vk::Rect2D) -> Self {
        self.with(Detail::Area(area))
    }

    /// The variable of a race inside a shader, and what the shader lacks.
    pub fn in_shader(self, variable: &'static str, lack: Lack) -> Self {
        self.with(Detail::InShader(variable, lack))
    }

    /// How many times it happened.
    pub fn count(self, count: u64) -> Self {
        self.with(Detail::Count(count))
    }

    /// Whether `hazard` is this report.
    pub fn matches(&self, hazard: &Hazard) -> bool {
        hazard.id() == self.id
            && hazard.doubt() == self.doubt
            && hazard.is_error() == self.doubt.is_none()
            && self.details.iter().all(|detail| detail.holds(hazard))
    }

    fn with(mut self, detail: Detail) -> Self {
        self.details.push(detail);
        self
    }
}

/// Lets one report stand where a list is asked for.
impl From<Expect> for Vec<Expect> {
    fn from(expect: Expect) -> Self {
        vec![expect]
    }
}

impl Detail {
    fn holds(&self, hazard: &Hazard) -> bool {
        let (current, prior, range) = (hazard.current(), hazard.prior(), hazard.range());
        match self {
            Self::Resource(name) => hazard.resource().name.as_deref() == Some(name),
            Self::PriorResource(name) => {
                prior.is_some_and(|prior| prior.resource.name.as_deref() == Some(name))
            }
            Self::Command(name) => current.command.name == *name,
            Self::PriorCommand(name) => prior.is_some_and(|prior| prior.command.name == *name),
            Self::Scope(scope) => Scope(current.stage, current.access) == *scope,
            Self::PriorScope(scope) => prior.is_some_and(|p| Scope(p.stage, p.access) == *scope),
            Self::Role(role) => current.role == *role,
            Self::Bytes(bytes) => *range == ResourceRange::Bytes(bytes.clone()),
            Self::Queries(queries) => *range == ResourceRange::Queries(queries.clone()),
            Self::Aspects(wanted) => {
                matches!(range, ResourceRange::Image { aspects, .. } if aspects == wanted)
            }
            Self::Subresources { mips, layers: wanted } => matches!(
                range,
                ResourceRange::Image { mip_levels, layers, .. } if mip_levels == mips && layers == wanted
            ),
            Self::Area(wanted) => {
                matches!(range, ResourceRange::Image { area: Some(area), .. } if area == wanted)
            }
            Self::InShader(variable, lack) => {
                current.shader.as_ref().is_some_and(|it| it.variable.as_deref() == Some(variable))
                    && hazard.cause().shortfalls == [Shortfall::InShader(*lack)]
            }
            Self::Count(count) => hazard.count() == *count,
        }
    }
}
