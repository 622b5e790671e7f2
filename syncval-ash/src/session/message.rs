//! What goes through the channel.
//!
//! The messages of a usual frame own no memory. A block that the app's thread allocates and the
//! checker's frees would scatter the app's heap, and slow down the driver's allocations there.

use ash::vk::{self, Handle};
use syncval_core::input::{
    Event, ImageBinding, ImageInfo, ImageViewInfo, SemaphoreOp, Site, Step, Submit,
};

pub(super) enum Message {
    Event(Event),
    Unboxed(Unboxed),
    /// A step of the next [`Message::Submit`].
    Step(Step),
    /// All the steps of one of its batches.
    Short(ShortBatch),
    /// It also ends the last batch.
    Submit(QueueCall),
    /// A call failed after its hold had run out.
    TakeBack,
}

const _: () = assert!(size_of::<Option<Message>>() <= 64, "a message should fit a cache line");

/// One batch of a submit, still in the app's arrays. Reading it takes no lock.
pub(crate) trait Batch: Copy {
    fn waits(self) -> impl Iterator<Item = SemaphoreOp>;
    fn buffers(self) -> impl Iterator<Item = vk::CommandBuffer>;
    fn signals(self) -> impl Iterator<Item = SemaphoreOp>;
}

/// All the steps of a batch.
pub(crate) fn in_order(
    waits: impl Iterator<Item = SemaphoreOp>,
    work: impl Iterator<Item = Step>,
    signals: impl Iterator<Item = SemaphoreOp>,
) -> impl Iterator<Item = Step> {
    waits.map(Step::Wait).chain(work).chain(signals.map(Step::Signal)).chain([Step::EndBatch])
}

/// A batch with no two steps of a kind, as most are, in one cache line. A null handle is no step.
#[derive(Clone, Copy)]
pub(super) struct ShortBatch {
    wait: SemaphoreOp,
    buffer: vk::CommandBuffer,
    signal: SemaphoreOp,
}

impl ShortBatch {
    /// `None` if `batch` is longer, or has a null handle for the checker to report.
    #[inline(always)]
    pub(super) fn of(batch: impl Batch) -> Option<Self> {
        let (semaphore, stages) = Default::default();
        let none = SemaphoreOp { semaphore, value: 0, stages };
        let is_null = |it: &SemaphoreOp| it.semaphore.is_null();
        Some(Self {
            wait: sole(batch.waits(), none, is_null)?,
            buffer: sole(batch.buffers(), vk::CommandBuffer::null(), |it| it.is_null())?,
            signal: sole(batch.signals(), none, is_null)?,
        })
    }

    #[inline(always)]
    pub(super) fn for_each(&self, mut take: impl FnMut(Step)) {
        if !self.wait.semaphore.is_null() {
            take(Step::Wait(self.wait));
        }
        if !self.buffer.is_null() {
            take(Step::Execute(self.buffer));
        }
        if !self.signal.semaphore.is_null() {
            take(Step::Signal(self.signal));
        }
    }
}

#[inline(always)]
fn sole<T>(mut items: impl Iterator<Item = T>, none: T, is_null: impl Fn(&T) -> bool) -> Option<T> {
    let Some(first) = items.next() else { return Some(none) };
    (!is_null(&first) && items.next().is_none()).then_some(first)
}

/// A [`Submit`] but for its batches.
#[derive(Clone, Copy)]
pub(crate) struct QueueCall {
    pub(crate) site: Site,
    pub(crate) queue: vk::Queue,
    pub(crate) fence: vk::Fence,
}

impl From<QueueCall> for Box<Submit> {
    fn from(QueueCall { site, queue, fence }: QueueCall) -> Self {
        Box::new(Submit { site, queue, steps: Default::default(), sparse_binds: Vec::new(), fence })
    }
}

/// An event that is taken out of its box on the way.
pub(super) enum Unboxed {
    CreateImage(vk::Image, ImageInfo),
    BindImage {
        image: vk::Image,
        plane: vk::ImageAspectFlags,
        memory: vk::DeviceMemory,
        offset: u64,
        size: u64,
    },
    CreateImageView {
        view: vk::ImageView,
        image: vk::Image,
        view_type: vk::ImageViewType,
        format: vk::Format,
        swizzles: [i8; 4],
        range: vk::ImageSubresourceRange,
    },
}

impl From<Event> for Message {
    #[inline]
    fn from(event: Event) -> Self {
        Self::Unboxed(match event {
            Event::CreateImage { image, info } => Unboxed::CreateImage(image, *info),
            Event::BindImage(bind) if bind.layouts.is_empty() => {
                let ImageBinding { image, plane, memory, offset, size, layouts: _ } = *bind;
                Unboxed::BindImage { image, plane, memory, offset, size }
            }
            Event::CreateImageView { view, info } if info.slices.is_none() => {
                let ImageViewInfo { image, view_type, format, components, range, slices: _ } =
                    *info;
                let vk::ComponentMapping { r, g, b, a } = components;
                // What does not fit is no swizzle that Vulkan has, and stays none.
                let swizzles = [r, g, b, a].map(|it| it.as_raw().try_into().unwrap_or(i8::MAX));
                Unboxed::CreateImageView { view, image, view_type, format, swizzles, range }
            }
            event => return Self::Event(event),
        })
    }
}

impl From<Unboxed> for Event {
    fn from(unboxed: Unboxed) -> Self {
        match unboxed {
            Unboxed::CreateImage(image, info) => Self::CreateImage { image, info: Box::new(info) },
            Unboxed::BindImage { image, plane, memory, offset, size } => {
                let bind = ImageBinding { image, plane, memory, offset, size, layouts: Vec::new() };
                Self::BindImage(Box::new(bind))
            }
            Unboxed::CreateImageView { view, image, view_type, format, swizzles, range } => {
                let [r, g, b, a] = swizzles.map(|it| vk::ComponentSwizzle::from_raw(it.into()));
                let components = vk::ComponentMapping { r, g, b, a };
                let info =
                    ImageViewInfo { image, view_type, format, components, range, slices: None };
                Self::CreateImageView { view, info: Box::new(info) }
            }
        }
    }
}
