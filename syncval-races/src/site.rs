//! What an instruction does, in the memory model's terms.

use bitflags::bitflags;

/// A set of invocations. One dispatch runs on one queue family, so that scope is [`Scope::Device`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Scope {
    /// The invocation alone.
    #[default]
    Invocation,
    /// Its subgroup.
    Subgroup,
    /// Its workgroup.
    Workgroup,
    /// The whole dispatch.
    Device,
}

bitflags! {
    /// Storage classes, as memory semantics name them.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Classes: u8 {
        /// `WorkgroupMemory`.
        const WORKGROUP = 1;
        /// `UniformMemory`: buffers, through descriptors or device addresses.
        const BUFFER = 2;
        /// `ImageMemory`.
        const IMAGE = 4;
    }
}

bitflags! {
    /// The rest of an instruction's memory semantics.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Ordering: u8 {
        /// `Acquire`.
        const ACQUIRE = 1;
        /// `Release`.
        const RELEASE = 2;
        /// `MakeAvailable`.
        const MAKE_AVAILABLE = 4;
        /// `MakeVisible`.
        const MAKE_VISIBLE = 8;
    }
}

/// The memory scope and semantics of an atomic or a barrier. The default orders nothing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Semantics {
    /// The memory scope.
    pub scope: Scope,
    /// What is done.
    pub ordering: Ordering,
    /// What it is done to.
    pub classes: Classes,
}

impl Semantics {
    /// Semantics that do `ordering` to `classes` within `scope`.
    pub fn new(scope: Scope, ordering: Ordering, classes: Classes) -> Self {
        Self { scope, ordering, classes }
    }

    pub(crate) fn does(self, ordering: Ordering, classes: Classes) -> bool {
        self.ordering.contains(ordering) && self.classes.contains(classes)
    }
}

/// What an access does to its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Effect {
    /// A load.
    Read,
    /// A store.
    Write,
    /// An atomic read-modify-write.
    Update,
}

/// How far an access is meant to be shared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Coherence {
    /// Not at all. Under [`Model::Glsl450`](crate::Model::Glsl450), the variable is not `Coherent`.
    Private,
    /// As far as barriers make it available or visible.
    NonPrivate,
    /// The instruction itself makes it available or visible within this scope.
    Coherent(Scope),
    /// It is atomic within this scope, and so coherent too.
    Atomic(Scope),
}

/// A load, store or atomic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Access {
    /// Whether it reads or writes.
    pub effect: Effect,
    /// Its one storage class.
    pub class: Classes,
    /// How far it is shared.
    pub coherence: Coherence,
}

impl Access {
    /// An access to memory of one storage class.
    pub fn new(effect: Effect, class: Classes, coherence: Coherence) -> Self {
        Self { effect, class, coherence }
    }

    /// Whether it is a load or a read-modify-write.
    pub fn reads(self) -> bool {
        self.effect != Effect::Write
    }

    /// Whether it is a store or a read-modify-write.
    pub fn writes(self) -> bool {
        self.effect != Effect::Read
    }

    /// The scope within which it is atomic, if it is.
    pub fn atomic_scope(self) -> Option<Scope> {
        match self.coherence {
            Coherence::Atomic(scope) => Some(scope),
            Coherence::Private | Coherence::NonPrivate | Coherence::Coherent(_) => None,
        }
    }

    /// The scope of the instruction's own availability or visibility operation.
    pub(crate) fn coherent_scope(self) -> Option<Scope> {
        match self.coherence {
            Coherence::Coherent(scope) | Coherence::Atomic(scope) => Some(scope),
            Coherence::Private | Coherence::NonPrivate => None,
        }
    }
}

/// An instruction. The default does nothing, and in a log shows that the one before it is over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Site {
    /// What it does to memory. `None` for a barrier.
    pub access: Option<Access>,
    /// What it orders.
    pub semantics: Semantics,
    /// The execution scope, if it is a control barrier.
    pub control: Option<Scope>,
    /// Whether it is an atomic whose read orders nothing, as when the value is thrown away.
    pub blind: bool,
}

impl Site {
    /// A load or a store, or an atomic with relaxed semantics.
    pub fn access(access: Access) -> Self {
        Self { access: Some(access), ..Self::default() }
    }

    /// An atomic.
    pub fn atomic(effect: Effect, class: Classes, semantics: Semantics) -> Self {
        let access = Access::new(effect, class, Coherence::Atomic(semantics.scope));
        Self { semantics, ..Self::access(access) }
    }

    /// `OpMemoryBarrier`.
    pub fn memory_barrier(semantics: Semantics) -> Self {
        Self { semantics, ..Self::default() }
    }

    /// `OpControlBarrier`.
    pub fn control_barrier(execution: Scope, semantics: Semantics) -> Self {
        Self { semantics, control: Some(execution), ..Self::default() }
    }

    /// Whether inter-thread-happens-before for `classes` can begin or end here.
    pub(crate) fn is_ordered_by(&self, classes: Classes) -> bool {
        self.semantics.classes.contains(classes)
            || self.access.is_some_and(|access| classes.contains(access.class))
    }
}
