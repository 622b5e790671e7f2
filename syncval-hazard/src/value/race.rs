//! What is particular to a race between two invocations of one shader.

/// The invocation that makes one access of such a race.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Invocation {
    /// Its workgroup's id.
    pub workgroup: [u32; 3],
    /// Its id within the workgroup.
    pub local: [u32; 3],
    /// Its subgroup's id within the workgroup.
    pub subgroup: u32,
    /// Which of the shader's accesses and barriers it ran, counted from zero in the module's order.
    pub instruction: u32,
    /// Whether that is an atomic.
    pub atomic: bool,
    /// The part of the variable where the two meet, such as `tile[3][5]`, if the module has names.
    pub element: Option<String>,
}

/// Where two invocations race.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Storage {
    /// In workgroup memory, or a task shader's payload.
    Workgroup,
    /// In a buffer.
    Buffer,
    /// In a storage image or a texel buffer.
    Image,
}

/// What a shader lacks to order two of its invocations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lack {
    /// They are in one workgroup, and no barrier is between them.
    NoShaderBarrier,
    /// A memory barrier is between them, but no control barrier.
    NoControlBarrier,
    /// The control barrier between them spans a subgroup, and they are in two.
    SubgroupBarrier,
    /// They are in different workgroups, and nothing passes from one to the other.
    NoHandOver,
    /// One store is run by both for the same place.
    SharedOutput,
    /// Each reads the place and then writes it.
    LostUpdate,
    /// One access is atomic, and the other is not.
    NotAtomic,
    /// Both are atomic, but not within each other's scope, or not of one size.
    AtomicScope,
    /// What stands between them does not name their storage class.
    StorageClass,
    /// What stands between them has too narrow a memory scope.
    MemoryScope,
    /// An atomic passes from one to the other, but nothing is released before it.
    NoRelease,
    /// An atomic passes from one to the other, but nothing is acquired after it.
    NoAcquire,
    /// An atomic passes from one to the other, with neither release nor acquire.
    Relaxed,
    /// Under the Vulkan memory model, one of the accesses is private.
    Private,
    /// Under the GLSL450 memory model, the variable is not `Coherent`.
    NotCoherent,
    /// The write is not made available widely enough.
    NotAvailable,
    /// The write is not made visible to the read.
    NotVisible,
    /// They are in one subgroup, and not even a subgroup's barrier is between them.
    NoSubgroupBarrier,
}
