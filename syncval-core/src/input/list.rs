//! One recording of a command buffer.

use std::marker::PhantomData;

use ash::vk;

use super::{
    Barrier, BufferImageCopy, ClearedAttachment, Command, DescriptorWrite, Draw, ExtensionCommand,
    ExtraCommand, ImageCopy, RenderPassBegin, Rendering, RenderingAttachment, SamplerWrite, Site,
    VertexAttribute, VertexBinding, WaitedEvent,
};

/// A command and the call that recorded it.
#[derive(Clone, Copy, Debug)]
pub struct Recorded {
    pub site: Site,
    pub command: Command,
}

/// A run of `T`s kept in a [`CommandList`].
#[derive(Debug)]
pub struct Span<T> {
    start: u32,
    end: u32,
    item: PhantomData<fn() -> T>,
}

impl<T> Span<T> {
    pub const EMPTY: Self = Self { start: 0, end: 0, item: PhantomData };

    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    /// From the start of this one to the end of `later`.
    pub fn to(self, later: Self) -> Self {
        Self { end: later.end, ..self }
    }
}

impl<T> Clone for Span<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Span<T> {}

impl<T> PartialEq for Span<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.start, self.end) == (other.start, other.end)
    }
}

/// A type that a [`CommandList`] keeps arrays of.
pub trait Stored: Sized {
    fn arena(list: &CommandList) -> &Vec<Self>;
    fn arena_mut(list: &mut CommandList) -> &mut Vec<Self>;
}

macro_rules! command_list {
    (common { $($common:ident: $common_item:ty,)* } other { $($other:ident: $other_item:ty,)* }) => {
        /// The commands of one recording. Their arrays live in arenas beside them, so a list that
        /// is cleared and used again allocates nothing.
        #[derive(Debug, Default)]
        pub struct CommandList {
            pub usage: vk::CommandBufferUsageFlags,
            pub secondary: bool,
            /// The queue family of the command buffer's pool.
            pub family: u32,
            commands: Vec<Recorded>,
            $($common: Vec<$common_item>,)*
            other: Option<Box<OtherArenas>>,
        }

        /// Kept apart, so that a list of a few copies or dispatches takes few cache lines.
        #[derive(Debug, Default)]
        struct OtherArenas {
            $($other: Vec<$other_item>,)*
        }

        impl CommandList {
            /// Empties the list and keeps its memory.
            pub fn clear(&mut self) {
                self.commands.clear();
                $(self.$common.clear();)*
                if let Some(other) = &mut self.other {
                    $(other.$other.clear();)*
                }
            }
        }

        $(impl Stored for $common_item {
            #[inline]
            fn arena(list: &CommandList) -> &Vec<Self> {
                &list.$common
            }

            #[inline]
            fn arena_mut(list: &mut CommandList) -> &mut Vec<Self> {
                &mut list.$common
            }
        })*

        $(impl Stored for $other_item {
            #[inline]
            fn arena(list: &CommandList) -> &Vec<Self> {
                list.other.as_ref().map_or(const { &Vec::new() }, |other| &other.$other)
            }

            #[inline]
            fn arena_mut(list: &mut CommandList) -> &mut Vec<Self> {
                &mut list.other.get_or_insert_with(OtherArenas::boxed).$other
            }
        })*
    };
}

command_list! {
    common {
        words: u32,
        sets: vk::DescriptorSet,
        barriers: Barrier,
        buffer_copies: vk::BufferCopy,
    }
    other {
        bytes: u8,
        views: vk::ImageView,
        secondaries: vk::CommandBuffer,
        events: WaitedEvent,
        buffer_image_copies: BufferImageCopy,
        image_copies: ImageCopy,
        subresource_ranges: vk::ImageSubresourceRange,
        passes: RenderPassBegin,
        clear_rects: vk::ClearRect,
        cleared: ClearedAttachment,
        draws: Draw,
        descriptor_writes: DescriptorWrite,
        sampler_writes: SamplerWrite,
        vertex_bindings: VertexBinding,
        vertex_attributes: VertexAttribute,
        renderings: Rendering,
        attachments: RenderingAttachment,
        extensions: ExtensionCommand,
        extras: ExtraCommand,
    }
}

impl OtherArenas {
    #[cold]
    fn boxed() -> Box<Self> {
        Box::default()
    }
}

impl CommandList {
    #[inline]
    pub fn push(&mut self, site: Site, command: Command) {
        self.commands.push(Recorded { site, command });
    }

    /// Adds a command that [`Command`] has no variant for. In [`commands`](Self::commands) its
    /// place is held by a [`Command::Extension`] with no item, which [`extra`](Self::extra) resolves.
    pub fn push_extra(&mut self, site: Site, command: ExtraCommand) {
        // Counting down from the top keeps it apart from every span that `store` gives.
        let place = !self.store([command]).start;
        self.push(site, Command::Extension(Span { start: place, end: place, item: PhantomData }));
    }

    /// The command whose place is held by `Command::Extension(span)`, if it holds any.
    pub fn extra(&self, span: Span<ExtensionCommand>) -> Option<&ExtraCommand> {
        ExtraCommand::arena(self).get(!span.start as usize)
    }

    /// Keeps `items` for a command that is about to be pushed.
    #[inline]
    pub fn store<T: Stored>(&mut self, items: impl IntoIterator<Item = T>) -> Span<T> {
        let arena = T::arena_mut(self);
        let start = arena.len() as u32;
        // Most commands have one item or none, for which `extend` takes longer to set itself up.
        for item in items {
            arena.push(item);
        }
        Span { start, end: arena.len() as u32, item: PhantomData }
    }

    #[inline]
    pub fn get<T: Stored>(&self, span: Span<T>) -> &[T] {
        T::arena(self).get(span.start as usize..span.end as usize).unwrap_or_default()
    }

    #[inline]
    pub fn commands(&self) -> &[Recorded] {
        &self.commands
    }

    /// Every secondary command buffer that the list executes.
    pub fn secondaries(&self) -> &[vk::CommandBuffer] {
        vk::CommandBuffer::arena(self)
    }

    /// Every extra command, with any that [`truncate`](Self::truncate) has dropped.
    pub(crate) fn extras(&self) -> &[ExtraCommand] {
        ExtraCommand::arena(self)
    }

    /// Drops every command after the first `len`.
    pub fn truncate(&mut self, len: usize) {
        self.commands.truncate(len);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{BoundState, Call};

    const SITE: Site = Site::unknown(Call::CmdDispatch);

    /// For each command, the state that it forgets and how many extension commands it holds.
    fn read(list: &CommandList) -> Vec<(Option<BoundState>, usize)> {
        let read = |recorded: &Recorded| {
            let Command::Extension(span) = recorded.command else { return (None, 0) };
            let state = list.extra(span).and_then(|extra| match extra {
                ExtraCommand::Forget(state) => Some(*state),
                _ => None,
            });
            (state, list.get(span).len())
        };
        list.commands().iter().map(read).collect()
    }

    #[test]
    fn an_extra_command_keeps_its_place_and_does_nothing_for_other_readers() {
        let (first, second) = (BoundState::Descriptors, BoundState::Shaders);
        let mut list = CommandList::default();
        list.push_extra(SITE, ExtraCommand::Forget(first));
        let extension = list.store([ExtensionCommand::EndConditionalRendering]);
        list.push(SITE, Command::Extension(extension));
        list.push(SITE, Command::Extension(Span::EMPTY));
        list.push_extra(SITE, ExtraCommand::Forget(first));
        list.truncate(3);
        list.push_extra(SITE, ExtraCommand::Forget(second));
        assert_eq!(read(&list), [(Some(first), 0), (None, 1), (None, 0), (Some(second), 0)]);

        list.clear();
        list.push_extra(SITE, ExtraCommand::Forget(second));
        assert_eq!(read(&list), [(Some(second), 0)]);
    }
}
