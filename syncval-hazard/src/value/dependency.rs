//! The app's synchronization, and where it falls short or goes too far.

use ash::vk;

use super::{CommandRef, Lack, Object, ResourceRange};

/// The four masks of a dependency.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Masks {
    /// The source stages.
    pub src_stages: vk::PipelineStageFlags2,
    /// The source accesses.
    pub src_access: vk::AccessFlags2,
    /// The destination stages.
    pub dst_stages: vk::PipelineStageFlags2,
    /// The destination accesses.
    pub dst_access: vk::AccessFlags2,
}

impl Masks {
    /// The masks in the order that Vulkan's structures list them.
    pub const fn new(
        src_stages: vk::PipelineStageFlags2,
        src_access: vk::AccessFlags2,
        dst_stages: vk::PipelineStageFlags2,
        dst_access: vk::AccessFlags2,
    ) -> Self {
        Self { src_stages, src_access, dst_stages, dst_access }
    }
}

impl std::ops::BitOr for Masks {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self::new(
            self.src_stages | other.src_stages,
            self.src_access | other.src_access,
            self.dst_stages | other.dst_stages,
            self.dst_access | other.dst_access,
        )
    }
}

/// A barrier, subpass dependency or semaphore that the app has.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dependency {
    /// The barrier or event wait, the submit that waits, or the call that made the render pass.
    pub command: CommandRef,
    /// Which kind it is, and which one within the call.
    pub form: DependencyForm,
    /// Its masks as the app gave them. A semaphore has stages only.
    pub masks: Masks,
    /// True for a barrier that is recorded inside a render pass.
    pub in_render_pass: bool,
}

/// Which kind of dependency, and which one within its call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DependencyForm {
    /// The memory barrier at this index.
    MemoryBarrier(u32),
    /// The buffer barrier at this index, and what it covers.
    BufferBarrier(u32, Object, ResourceRange),
    /// The image barrier at this index, and what it covers.
    ImageBarrier(u32, Object, ResourceRange),
    /// A subpass dependency.
    Subpass {
        /// Its index in the render pass, or `None` if it is implicit.
        index: Option<u32>,
        /// The source subpass, or `SUBPASS_EXTERNAL`.
        src: u32,
        /// The destination subpass, or `SUBPASS_EXTERNAL`.
        dst: u32,
    },
    /// A wait on this semaphore.
    Semaphore(Object),
}

/// Why the synchronization between two accesses fell short.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cause {
    /// What is wrong.
    pub shortfalls: Vec<Shortfall>,
    /// The dependency that came nearest to covering the two, which the shortfalls are about.
    pub nearest: Option<Dependency>,
}

/// One thing wrong with the synchronization between two accesses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Shortfall {
    /// No barrier lies between them.
    NoBarrier,
    /// No semaphore links their queues.
    NoSemaphore,
    /// No dependency links their subpasses.
    NoSubpassDependency,
    /// The host has not waited for the device.
    NoHostWait,
    /// No barrier makes the write visible to the host.
    NoHostBarrier,
    /// The image was not acquired again, or the acquire was not waited for.
    NotAcquired,
    /// The barrier is for another resource.
    WrongResource,
    /// The barrier is for another part of the resource.
    WrongRange,
    /// The source stages leave out the earlier access.
    SourceStage,
    /// The source accesses leave out the earlier write.
    SourceAccess,
    /// The destination stages leave out the later access.
    DestinationStage,
    /// The destination accesses leave out the later access.
    DestinationAccess,
    /// An access mask names a type that none of its stages can perform.
    InvalidPair,
    /// Another dependency covers the earlier access, but shares no stage with this one's source.
    BrokenChain,
    /// The dependency is an implicit one, which orders nothing outside the pass.
    ImplicitDependency,
    /// The event was set before the earlier access.
    EventSetTooEarly,
    /// The barrier is inside a render pass, and reaches no further than its subpass.
    InsideRenderPass,
    /// The dependencies between them are too many or too old to have been kept.
    Forgotten,
    /// Both are made by one run of a shader, which does not order them.
    InShader(Lack),
}

/// A barrier that does more than any access needed, over the whole run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Advice {
    /// The barrier, as it first ran.
    pub barrier: Dependency,
    /// The masks that would do, or `None` if it protected nothing and can go.
    pub narrowed: Option<Masks>,
    /// How many times it ran.
    pub count: u64,
}
