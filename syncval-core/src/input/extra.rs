//! The input that can grow. [`Event`](super::Event) and [`Command`](super::Command) are matched
//! exhaustively by their users, so whatever they have no variant for is here.

/// Something that happens outside a command buffer, for
/// [`Checker::apply_extra`](crate::Checker::apply_extra). It takes its turn among the
/// [`Event`](super::Event)s, by the same rules of order.
#[derive(Debug)]
#[non_exhaustive]
pub enum ExtraEvent {
    /// A call's chain held a structure that is not modelled. `missed` says what can now be missed.
    UncheckedStructure { name: &'static str, missed: &'static str },
}

/// A recorded command, for [`CommandList::push_extra`](super::CommandList::push_extra).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ExtraCommand {
    /// A call that is not modelled may have changed this state, which is unknown until it is set.
    Forget(BoundState),
}

/// A part of a command buffer's state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BoundState {
    /// Descriptor sets, push descriptors and descriptor buffers, at every bind point.
    Descriptors,
    /// The pipelines and shader objects.
    Shaders,
}
