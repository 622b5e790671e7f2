//! What to change.

use ash::vk;

use super::{CommandRef, Dependency, Lack, Masks, Object, ResourceRange, Storage};

/// A change that removes a hazard. `Display` gives it as ash code, and
/// [`Hazard::fix_code`](crate::Hazard::fix_code) in the program's language.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fix {
    /// Add these bits to the masks of a barrier, subpass dependency or semaphore.
    #[non_exhaustive]
    Widen {
        /// What to change.
        dependency: Box<Dependency>,
        /// The bits to add. For a semaphore, the source stages go to its signal.
        /// [`Dependency::widened`] gives the masks that result.
        add: Masks,
        /// What the render pass needs too, for a barrier inside one.
        self_dependency: Option<Box<SelfDependency>>,
    },
    /// Give a buffer or image barrier another range.
    #[non_exhaustive]
    ChangeRange {
        /// What to change.
        dependency: Box<Dependency>,
        /// Its new range.
        range: ResourceRange,
        /// The bits that its masks lack too, if any.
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
        /// True if it goes inside a render pass, where it needs `BY_REGION`.
        by_region: bool,
        /// All of its flags.
        flags: vk::DependencyFlags,
        /// What the render pass needs too, for a barrier inside one.
        self_dependency: Option<Box<SelfDependency>>,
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
        /// The submit that is to signal, where it is known.
        signaller: Option<Box<CommandRef>>,
        /// The submit or present that is to wait, where it is known.
        waiter: Option<Box<CommandRef>>,
    },
    /// Wait on the semaphore of the image's acquire, in the batch or present of the later access.
    #[non_exhaustive]
    WaitForAcquire {
        /// The wait's stages.
        wait_stages: vk::PipelineStageFlags2,
        /// The acquire and its semaphore, or `None` if the image has yet to be acquired.
        acquire: Option<Box<(CommandRef, Object)>>,
        /// The submit or present that is to wait, where it is known.
        waiter: Option<Box<CommandRef>>,
    },
    /// Before the later access, wait on the host for the submit of the earlier one.
    #[non_exhaustive]
    AddHostWait {
        /// A memory barrier that is needed too, recorded after the earlier access.
        barrier: Option<Masks>,
        /// The command to put that barrier after: the earlier one, or the end of its render pass.
        barrier_after: Option<Box<CommandRef>>,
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
    /// Keep the shader within its buffer, and the buffer alive while its address is used.
    KeepAddressValid,
    /// Give a new swapchain present semaphores of its own, and not those of the one that it retired.
    RenewSemaphore,
    /// Change the shader.
    #[non_exhaustive]
    EditShader {
        /// What it needs.
        lack: Lack,
        /// For which memory.
        storage: Storage,
    },
}

/// A dependency of a subpass on itself, without which a barrier in it is invalid. It needs the
/// barrier's masks.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SelfDependency {
    /// The call that made the render pass.
    pub render_pass: CommandRef,
    /// The subpass that holds the barrier.
    pub subpass: u32,
    /// Its flags.
    pub flags: vk::DependencyFlags,
}

/// The language in which a fix is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// Rust, with ash.
    Rust,
    /// C that is also C++, for any caller that is not Rust.
    C,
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
