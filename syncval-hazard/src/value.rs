//! Reports as plain values.

use std::ops::Range;

use ash::vk;

/// A race, or another fault of synchronization.
///
/// `Display` gives the report as plain text; the alternate form, `{:#}`, colours it.
#[derive(Clone, Debug)]
pub struct Hazard {
    pub(crate) kind: HazardKind,
    pub(crate) id: String,
    pub(crate) key: String,
    pub(crate) doubt: Option<Doubt>,
    pub(crate) error: bool,
    pub(crate) count: u64,
    pub(crate) resource: Object,
    pub(crate) range: ResourceRange,
    pub(crate) current: Access,
    pub(crate) prior: Option<Access>,
    pub(crate) cause: Cause,
    pub(crate) fix: Fix,
}

impl Hazard {
    /// The id to search for and filter on, such as `SYNC-HAZARD-READ-AFTER-WRITE`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// What went wrong.
    pub fn kind(&self) -> HazardKind {
        self.kind
    }

    /// A short text that is the same from run to run. It hangs on no handle or line number.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// True for an error, false for a warning.
    pub fn is_error(&self) -> bool {
        self.error
    }

    /// Why this might do no harm. Every warning has a doubt.
    pub fn doubt(&self) -> Option<Doubt> {
        self.doubt
    }

    /// How many times it happened.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The buffer, image or other object that the later access touches.
    pub fn resource(&self) -> &Object {
        &self.resource
    }

    /// A part of the resource in which the two accesses meet.
    pub fn range(&self) -> &ResourceRange {
        &self.range
    }

    /// The later access.
    pub fn current(&self) -> &Access {
        &self.current
    }

    /// The earlier access. A fault that takes only one, such as a wait with no signal, has none.
    pub fn prior(&self) -> Option<&Access> {
        self.prior.as_ref()
    }

    /// Why the synchronization that is there fell short.
    pub fn cause(&self) -> &Cause {
        &self.cause
    }

    /// The smallest change that removes the hazard.
    pub fn fix(&self) -> &Fix {
        &self.fix
    }

    #[doc(hidden)]
    pub fn set_count(&mut self, count: u64) {
        self.count = count;
    }

    #[doc(hidden)]
    pub fn make_error(&mut self) {
        self.error = true;
    }
}

/// What went wrong. In a race's name the later access comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum HazardKind {
    /// A read of a write that was not made visible to it.
    ReadAfterWrite,
    /// A write that does not wait for a read.
    WriteAfterRead,
    /// A write over a write that was not made visible to it.
    WriteAfterWrite,
    /// A read and an earlier write on queues or in subpasses that nothing links.
    ReadRacingWrite,
    /// A write and an earlier read on queues or in subpasses that nothing links.
    WriteRacingRead,
    /// Two writes on queues or in subpasses that nothing links.
    WriteRacingWrite,
    /// A present that does not wait for a read.
    PresentAfterRead,
    /// A present that does not wait for a write.
    PresentAfterWrite,
    /// A read of an image that the presentation engine still holds.
    ReadAfterPresent,
    /// A write to an image that the presentation engine still holds.
    WriteAfterPresent,
    /// An event command that is not ordered after an earlier set.
    EventSetRace,
    /// An event command that is not ordered after an earlier reset.
    EventResetRace,
    /// An event command that is not ordered after an earlier wait, or a wait that leaves out the
    /// host's set.
    EventWait,
    /// A binary semaphore is signalled while an earlier signal or wait may still be pending.
    SemaphoreInUse,
    /// A wait whose signal never came.
    WaitNeverSignaled,
    /// An object is destroyed or freed while the device may still use it.
    DestroyedInUse,
    /// An acquire of ownership with no release before it.
    OwnershipMissingRelease,
    /// A use of a released resource that was not acquired.
    OwnershipMissingAcquire,
    /// A release and an acquire of ownership that disagree.
    OwnershipMismatch,
    /// A read of exclusive contents that another queue family wrote.
    OwnershipNotTransferred,
    /// A subpass touches an attachment that it must preserve.
    PreservedAttachmentUsed,
    /// A descriptor is updated while the device may still use it.
    DescriptorInUse,
    /// A command buffer is begun, reset or submitted while it may still be pending.
    CommandBufferInUse,
    /// A fence is reset or given to another call while its signal may still be pending.
    FenceInUse,
}

/// Why a hazard is a warning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Doubt {
    /// One access hangs on data that the calls do not show: an index, a pointer or a count.
    PossibleAccess,
    /// The read follows a safe read of another kind, which most drivers take as enough.
    AfterSafeRead,
    /// It is safe if implicit subpass dependencies reach further than the specification says.
    ImplicitDependency,
    /// It is safe if `ALL_COMMANDS` in a subpass dependency means more than `ALL_GRAPHICS`.
    AllCommandsInPass,
    /// A load, store or resolve may write past its render area or to the other aspect.
    WidenedAttachment,
    /// Sampling an attachment is safe against its store only at the fragment's own samples.
    OwnSamples,
    /// Without synchronization2, a barrier between equal layouts still counts as a transition.
    EqualLayouts,
    /// Two render passes' transitions are not ordered, though those of barriers are.
    RenderPassTransitions,
    /// It is safe if the stage masks that an ownership transfer ignores are counted.
    OwnershipStages,
    /// The flushed or invalidated range also holds bytes that the host may lawfully touch.
    WideHostRange,
    /// The contents are undefined, which matters only if the app relies on them.
    UndefinedContents,
    /// The host may have waited for the work through a fence or semaphore that is shared outside
    /// the device.
    WaitedOutside,
}

/// A Vulkan object.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Object {
    /// Its type.
    pub object_type: vk::ObjectType,
    /// Its raw handle, or zero if it has been destroyed since.
    pub handle: u64,
    /// Its debug name.
    pub name: Option<String>,
}

/// A part of a resource.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ResourceRange {
    /// The object has no parts, or all of them are meant.
    Whole,
    /// Bytes from the start of a buffer or allocation.
    Bytes(Range<u64>),
    /// Texels of an image.
    #[non_exhaustive]
    Image {
        /// The aspects or planes.
        aspects: vk::ImageAspectFlags,
        /// The mip levels.
        mip_levels: Range<u32>,
        /// The array layers, or the slices of a 3D image.
        layers: Range<u32>,
        /// The rectangle, if it is less than all.
        area: Option<vk::Rect2D>,
    },
    /// Queries of a pool.
    Queries(Range<u32>),
}

/// One side of a hazard.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Access {
    /// The call that makes it.
    pub command: CommandRef,
    /// Its pipeline stage. Transitions, presents and the like have none.
    pub stage: vk::PipelineStageFlags2,
    /// Its access type. Transitions, presents and the like have none.
    pub access: vk::AccessFlags2,
    /// Whether it counts as a write.
    pub writes: bool,
    /// False if it only might happen.
    pub certain: bool,
    /// What the resource is to the command.
    pub role: Role,
    /// What it goes through. The two accesses differ here when their resources share memory.
    pub resource: Object,
}

/// One call of a Vulkan command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CommandRef {
    /// The command's name, such as `vkCmdCopyBuffer`.
    pub name: &'static str,
    /// The line that made the call.
    pub location: Option<SourceLocation>,
    /// The app's stack, innermost first, if backtraces are on and the call came through a library
    /// or the layer.
    pub frames: Vec<Frame>,
    /// The debug labels around it, outermost first.
    pub labels: Vec<String>,
    /// How many of `labels`, from the first, are the queue's and not the command buffer's.
    pub queue_labels: usize,
    /// The command buffer that holds it.
    pub command_buffer: Option<Object>,
    /// Its place among the commands that the checker keeps of that command buffer, from zero.
    pub index: u32,
    /// The queue that ran it. A command that was judged before any submit has none.
    pub queue: Option<Object>,
    /// Rises with each step that the checker takes; places the call in the picture.
    pub order: u64,
}

/// A place in a source file.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub struct SourceLocation {
    /// The path, as the compiler gave it.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// From 1, or 0 if unknown.
    pub column: u32,
}

impl SourceLocation {
    /// A place in `file`.
    pub fn new(file: impl Into<String>, line: u32, column: u32) -> Self {
        Self { file: file.into(), line, column }
    }
}

/// One frame of a backtrace.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The function's name, or its module and offset if there are no symbols.
    pub function: String,
    /// Known if the program has debug information.
    pub location: Option<SourceLocation>,
}

impl Frame {
    /// A frame in `function`.
    pub fn new(function: impl Into<String>, location: Option<SourceLocation>) -> Self {
        Self { function: function.into(), location }
    }
}

/// What a resource is to the command that touches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// The source of a transfer, with the index of the region.
    Source(u32),
    /// The destination of a transfer, with the index of the region.
    Destination(u32),
    /// A descriptor.
    Descriptor {
        /// The set's number.
        set: u32,
        /// The binding's number.
        binding: u32,
        /// The index into the binding's array.
        element: u32,
    },
    /// The descriptor buffer behind this set.
    DescriptorBuffer(u32),
    /// What the address at this offset of the push constants points to.
    Pointer(u32),
    /// An access that the app declared, with its index among the command's.
    Declared(u32),
    /// The index buffer.
    IndexBuffer,
    /// The vertex buffer at this binding.
    VertexBuffer(u32),
    /// Indirect parameters.
    Indirect,
    /// An indirect draw's count.
    Count,
    /// The predicate of conditional rendering.
    Predicate,
    /// The transform feedback buffer at this binding.
    TransformFeedback(u32),
    /// A transform feedback counter.
    Counter(u32),
    /// Something done to an attachment.
    Attachment {
        /// What is done.
        op: AttachmentOp,
        /// Its index in the render pass, or among the colour attachments of dynamic rendering.
        index: u32,
        /// The aspect that is touched.
        aspect: vk::ImageAspectFlags,
    },
    /// The layout transition of an image barrier.
    Transition {
        /// The index among the call's image barriers.
        barrier: u32,
        /// The old layout.
        from: vk::ImageLayout,
        /// The new layout.
        to: vk::ImageLayout,
    },
    /// A render pass's own layout transition.
    AttachmentTransition {
        /// The attachment's index in the render pass.
        index: u32,
        /// The old layout.
        from: vk::ImageLayout,
        /// The new layout.
        to: vk::ImageLayout,
    },
    /// The release of ownership by the call's barrier at this index.
    Release(u32),
    /// The acquire of ownership by the call's barrier at this index.
    Acquire(u32),
    /// The scratch memory of the build at this index.
    Scratch(u32),
    /// The geometry of the build at this index.
    BuildInput(u32),
    /// A bottom-level structure that a top-level one may refer to.
    BottomLevel,
    /// The ray generation (0), miss (1), hit (2) or callable (3) table.
    BindingTable(u32),
    /// A video bitstream.
    Bitstream,
    /// A video reference picture.
    ReferencePicture(u32),
    /// A reconstructed video picture.
    ReconstructedPicture,
    /// A video quantization map.
    QuantizationMap,
    /// The sparse bind at this index.
    SparseBind(u32),
    /// An image that is presented, with its index in the call.
    Presented(u32),
    /// An image that is acquired: the presentation engine may still be reading it.
    Acquired,
    /// The range at this index of a call on the host.
    Host(u32),
    /// Mapped bytes that were found changed.
    ChangedBytes,
    /// The object that is destroyed, freed, set, reset, signalled or waited on.
    Operand,
    /// The command buffer or fence of a submit, acquire or present.
    Submitted,
    /// A semaphore that is waited on.
    Waited,
    /// A semaphore that is signalled.
    Signaled,
    /// The queries that are reset, written or copied.
    Queries,
    /// A descriptor that the host writes.
    Updated {
        /// The binding's number.
        binding: u32,
        /// The index into the binding's array.
        element: u32,
    },
}

/// What a render pass does to an attachment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AttachmentOp {
    /// Its load operation.
    Load,
    /// A draw's output, blending or tests.
    Draw,
    /// `vkCmdClearAttachments`.
    Clear,
    /// The read that a resolve makes.
    ResolveFrom,
    /// The write that a resolve makes.
    ResolveTo,
    /// Its store operation.
    Store,
    /// The read of a fragment shading rate attachment.
    ShadingRate,
    /// The read of a fragment density map.
    DensityMap,
}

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
}

/// A change that removes a hazard. `Display` gives it as ash code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fix {
    /// Add these bits to the masks of a barrier, subpass dependency or semaphore.
    #[non_exhaustive]
    Widen {
        /// What to change.
        dependency: Box<Dependency>,
        /// The bits to add. For a semaphore, the source stages go to its signal.
        add: Masks,
    },
    /// Record a memory barrier.
    #[non_exhaustive]
    AddBarrier {
        /// The command to put it next to.
        at: Box<CommandRef>,
        /// Which side of that command.
        side: Side,
        /// Its masks.
        masks: Masks,
        /// True if it goes inside a render pass, where it needs `BY_REGION` and a self-dependency
        /// or local read.
        by_region: bool,
    },
    /// End the render pass before this command, record a memory barrier and begin another.
    #[non_exhaustive]
    SplitRenderPass {
        /// The first command of the second pass.
        before: Box<CommandRef>,
        /// The barrier's masks.
        masks: Masks,
    },
    /// Add a dependency to a render pass.
    #[non_exhaustive]
    AddSubpassDependency {
        /// The call that made the render pass.
        render_pass: Box<CommandRef>,
        /// The source subpass, or `SUBPASS_EXTERNAL`.
        src: u32,
        /// The destination subpass, or `SUBPASS_EXTERNAL`.
        dst: u32,
        /// Its masks.
        masks: Masks,
    },
    /// Signal a semaphore in the batch of the earlier access and wait on it in that of the later.
    #[non_exhaustive]
    AddSemaphore {
        /// The signal's stages.
        signal_stages: vk::PipelineStageFlags2,
        /// The wait's stages.
        wait_stages: vk::PipelineStageFlags2,
    },
    /// Acquire the image and wait on the acquire's semaphore in the batch of the later access.
    #[non_exhaustive]
    WaitForAcquire {
        /// The wait's stages.
        wait_stages: vk::PipelineStageFlags2,
    },
    /// Before the later access, wait on the host for the submit of the earlier one.
    #[non_exhaustive]
    AddHostWait {
        /// A memory barrier that is needed too, recorded after the earlier access.
        barrier: Option<Masks>,
        /// The submit or acquire to wait for, where it is known.
        submission: Option<Box<Submission>>,
    },
    /// Record a release on one queue family and an acquire on the other, alike in range and
    /// layouts, with a semaphore between them.
    #[non_exhaustive]
    TransferOwnership {
        /// The family that gives it up.
        from: u32,
        /// The family that takes it.
        to: u32,
    },
    /// Use `STORE_OP_NONE` for the attachment, which the pass only reads.
    StoreNothing,
    /// Keep one present semaphore for each swapchain image.
    SemaphorePerImage,
    /// Signal the semaphore with at least this value.
    Signal(u64),
    /// List the attachment as one that the subpass uses, or leave it alone there.
    UseAttachment,
    /// Before the later call, wait on the present's own fence, or for the device to be idle.
    WaitForPresent,
    /// Have a submit or present wait on the binary semaphore before it is signalled again.
    ConsumeSignal,
}

/// A submit or an acquire that the host has to wait for.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Submission {
    /// The call.
    pub command: CommandRef,
    /// The fence that it signals.
    pub fence: Option<Object>,
    /// A timeline semaphore that it signals, and with which value.
    pub timeline: Option<(Object, u64)>,
}

/// Before or after a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Side {
    /// Just before it.
    Before,
    /// Just after it.
    After,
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
