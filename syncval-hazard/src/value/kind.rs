//! What went wrong, and how sure that is.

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
    /// A shader reads or writes a device address at which no live buffer lies.
    StrayAddress,
    /// Two invocations of one dispatch or mesh draw race.
    ShaderRace,
    /// They race unless their subgroup runs in lockstep.
    ShaderLockstep,
    /// They race to store the same value.
    ShaderSameValue,
    /// They are ordered, but share a variable that is not `Coherent`.
    ShaderNotCoherent,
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
    /// An extension loader was made from an instance that is not checked, and its calls, which
    /// went unseen, may be what makes this safe.
    UnseenCalls,
    /// A shader was seen to touch something in a wider part, and may have missed where they meet.
    CoarseFootprint,
    /// It is safe if the invocations of a subgroup run in lockstep.
    Lockstep,
    /// Two invocations stored the same value.
    SameValue,
    /// It is safe if the two invocations share a cache, or the driver takes all memory as coherent.
    NotCoherent,
}
