//! One recording of a command buffer.

use std::marker::PhantomData;

use ash::vk;

use super::{
    Barrier, BufferImageCopy, ClearedAttachment, Command, DescriptorWrite, Draw, ExtensionCommand,
    ImageCopy, RenderPassBegin, Rendering, RenderingAttachment, Site, VertexAttribute,
    VertexBinding, WaitedEvent,
};

use crate::prefetch::{prefetch, prefetch_start, prefetch_upcoming};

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

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }

    /// From the start of this one to the end of `later`.
    #[inline(always)]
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

            /// Starts to fetch the beginning of the commands and of the commonest arrays.
            pub fn prefetch(&self) {
                prefetch_start(&self.commands);
                $(prefetch_start(&self.$common);)*
                self.other.as_deref().into_iter().for_each(prefetch);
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
        vertex_bindings: VertexBinding,
        vertex_attributes: VertexAttribute,
        renderings: Rendering,
        attachments: RenderingAttachment,
        extensions: ExtensionCommand,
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

    /// Keeps `items` for a command that is about to be pushed.
    #[inline(always)]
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
        let arena = T::arena(self);
        prefetch_upcoming(arena, span.start as usize + 32);
        arena.get(span.start as usize..span.end as usize).unwrap_or_default()
    }

    #[inline]
    pub fn commands(&self) -> &[Recorded] {
        &self.commands
    }

    /// Every secondary command buffer that the list executes.
    pub fn secondaries(&self) -> &[vk::CommandBuffer] {
        vk::CommandBuffer::arena(self)
    }

    /// Drops every command after the first `len`.
    pub fn truncate(&mut self, len: usize) {
        self.commands.truncate(len);
    }
}
