//! The things that a report names: objects, ranges, roles, places and dependencies.

use std::fmt::{self, Display, Formatter, Write};
use std::ops::Range;

use ash::vk;

use super::flags::Style;
use crate::{
    Access, AttachmentOp, CommandRef, Dependency, DependencyForm, Frame, Makeup, Object,
    ResourceRange, Role, SourceLocation,
};

/// Shows an app's text with escapes for whatever would steer a terminal or break a line.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Printable<'a>(pub &'a str);

impl Display for Printable<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match steers(c) {
            true => write!(f, "{}", c.escape_default()),
            false => f.write_char(c),
        })
    }
}

/// Control characters, line separators and overrides of the text's direction.
pub(super) fn steers(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// ``buffer `particles` ``, or `buffer 0x5f3a` if it has no name.
impl Display for Object {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let kind = self.kind();
        match (&self.name, self.handle) {
            (Some(name), _) => write!(f, "{kind} `{}`", Printable(name)),
            (None, 0) => write!(f, "a destroyed {kind}"),
            (None, handle) => write!(f, "{kind} {handle:#x}"),
        }
    }
}

impl Object {
    /// Its type in words, such as `command buffer`.
    #[doc(hidden)]
    pub fn kind(&self) -> String {
        match self.object_type {
            vk::ObjectType::DEVICE_MEMORY => "memory".into(),
            vk::ObjectType::UNKNOWN => "object".into(),
            vk::ObjectType::SHADER_EXT => "shader object".into(),
            other => format!("{other:?}").trim_end_matches("_KHR").replace('_', " ").to_lowercase(),
        }
    }
}

impl Display for Makeup {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Memory { size } => write!(f, "{size} bytes"),
            Self::Buffer { size, usage } => write!(f, "{size} bytes, usage {usage:?}"),
            Self::Image { format, extent, mip_levels, layers, samples, usage } => {
                write!(f, "{format:?}, {}x{}", extent.width, extent.height)?;
                if extent.depth > 1 {
                    write!(f, "x{}", extent.depth)?;
                }
                let counts =
                    [(mip_levels, "mips"), (layers, "layers"), (samples.as_raw(), "samples")];
                for (count, noun) in counts.into_iter().filter(|&(count, _)| count > 1) {
                    write!(f, ", {count} {noun}")?;
                }
                write!(f, ", usage {usage:?}")
            }
        }
    }
}

/// `bytes 0..256`, or `color, mip 0, layers 0..6, 16x16 at (32, 0)`.
impl Display for ResourceRange {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole => f.write_str("all of it"),
            Self::Bytes(bytes) => write!(f, "bytes {bytes:?}"),
            Self::Addresses(at) => write!(f, "addresses {:#x}..{:#x}", at.start, at.end),
            Self::Queries(queries) if queries.len() == 1 => write!(f, "query {}", queries.start),
            Self::Queries(queries) => write!(f, "queries {queries:?}"),
            Self::Image { aspects, mip_levels, layers, area } => {
                let (mips, layers) = (counted("mip", mip_levels), counted("layer", layers));
                write!(f, "{}, {mips}, {layers}", aspect_words(*aspects))?;
                let Some(vk::Rect2D { offset, extent }) = area else { return Ok(()) };
                write!(f, ", {}x{} at ({}, {})", extent.width, extent.height, offset.x, offset.y)
            }
        }
    }
}

fn counted(noun: &str, range: &Range<u32>) -> String {
    match range.len() {
        1 => format!("{noun} {}", range.start),
        _ => format!("{noun}s {range:?}"),
    }
}

fn aspect_words(aspects: vk::ImageAspectFlags) -> String {
    format!("{aspects:?}").replace(" | ", "/").replace('_', " ").to_lowercase()
}

/// An object, with its range unless that is all of it.
pub(super) fn part_of(object: &Object, range: &ResourceRange) -> String {
    match range {
        ResourceRange::Whole => object.to_string(),
        ResourceRange::Addresses(_) if object.object_type == vk::ObjectType::UNKNOWN => {
            range.to_string()
        }
        _ => format!("{object}, {range}"),
    }
}

/// A noun phrase, such as `set 0, binding 2` or `the store of depth attachment 1`.
impl Display for Role {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Source(region) => write!(f, "the source of region {region}"),
            Self::Destination(region) => write!(f, "the destination of region {region}"),
            Self::Descriptor { set, binding, element: 0 } => {
                write!(f, "set {set}, binding {binding}")
            }
            Self::Descriptor { set, binding, element } => {
                write!(f, "set {set}, binding {binding}, element {element}")
            }
            Self::DescriptorBuffer(set) => write!(f, "the descriptor buffer of set {set}"),
            Self::Pointer(offset) => {
                write!(f, "the target of the address at push constant offset {offset}")
            }
            Self::Workgroup => f.write_str("workgroup memory"),
            Self::Address => f.write_str("the target of a device address"),
            Self::Declared(index) => write!(f, "declared access {index}"),
            Self::IndexBuffer => f.write_str("the index buffer"),
            Self::VertexBuffer(binding) => write!(f, "the vertex buffer at binding {binding}"),
            Self::Indirect => f.write_str("the indirect parameters"),
            Self::Count => f.write_str("the draw count"),
            Self::Predicate => f.write_str("the predicate of conditional rendering"),
            Self::TransformFeedback(binding) => write!(f, "transform feedback buffer {binding}"),
            Self::Counter(index) => write!(f, "transform feedback counter {index}"),
            Self::Attachment { op, index, aspect } => {
                let attachment = format!("{} attachment {index}", aspect_words(aspect));
                match op {
                    AttachmentOp::Load => write!(f, "the load of {attachment}"),
                    AttachmentOp::Draw => f.write_str(&attachment),
                    AttachmentOp::Clear => write!(f, "the clear of {attachment}"),
                    AttachmentOp::ResolveFrom => write!(f, "the resolve from {attachment}"),
                    AttachmentOp::ResolveTo => write!(f, "the resolve into {attachment}"),
                    AttachmentOp::Store => write!(f, "the store of {attachment}"),
                    AttachmentOp::ShadingRate => f.write_str("the shading rate attachment"),
                    AttachmentOp::DensityMap => f.write_str("the fragment density map"),
                }
            }
            Self::Transition { from, to, .. } => {
                write!(f, "the transition from {from:?} to {to:?}")
            }
            Self::AttachmentTransition { index, from, to } => {
                write!(f, "the transition from {from:?} to {to:?} of attachment {index}")
            }
            Self::Release(barrier) => write!(f, "the release of ownership by barrier {barrier}"),
            Self::Acquire(barrier) => write!(f, "the acquire of ownership by barrier {barrier}"),
            Self::Scratch(build) => write!(f, "the scratch memory of build {build}"),
            Self::BuildInput(build) => write!(f, "the geometry of build {build}"),
            Self::BottomLevel => f.write_str("a bottom-level acceleration structure"),
            Self::BindingTable(table) => {
                let names = ["ray generation", "miss", "hit", "callable"];
                write!(f, "the {} binding table", names.get(table as usize).unwrap_or(&"shader"))
            }
            Self::Bitstream => f.write_str("the bitstream"),
            Self::ReferencePicture(index) => write!(f, "reference picture {index}"),
            Self::ReconstructedPicture => f.write_str("the reconstructed picture"),
            Self::QuantizationMap => f.write_str("the quantization map"),
            Self::SparseBind(index) => write!(f, "sparse bind {index}"),
            Self::Presented(index) => write!(f, "presented image {index}"),
            Self::Acquired => f.write_str("the presentation engine"),
            Self::Host(index) => write!(f, "host range {index}"),
            Self::ChangedBytes => f.write_str("mapped bytes that changed"),
            Self::Operand => f.write_str("the operand"),
            Self::Submitted => f.write_str("what is submitted"),
            Self::Waited => f.write_str("a semaphore that is waited on"),
            Self::Signaled => f.write_str("a semaphore that is signalled"),
            Self::Queries => f.write_str("the queries"),
            Self::Updated { binding, element: 0 } => write!(f, "binding {binding}"),
            Self::Updated { binding, element } => write!(f, "binding {binding}, element {element}"),
        }
    }
}

impl Role {
    /// True for an access that the app's code does not show, so that the command's name alone
    /// would puzzle the reader.
    pub(super) fn is_hidden(self) -> bool {
        use AttachmentOp::{Load, ResolveFrom, ResolveTo, Store};
        matches!(
            self,
            Self::Attachment { op: Load | Store | ResolveFrom | ResolveTo, .. }
                | Self::Transition { .. }
                | Self::AttachmentTransition { .. }
                | Self::Release(_)
                | Self::Acquire(_)
                | Self::Acquired
        )
    }
}

impl Access {
    /// Who makes the access, as the subject of a sentence.
    pub(super) fn subject(&self) -> String {
        match self.role.is_hidden() {
            true => self.role.to_string(),
            false => self.command.name.into(),
        }
    }

    pub(super) fn noun(&self) -> &'static str {
        match self.role {
            Role::Operand | Role::Submitted => "call",
            Role::Waited => "wait",
            Role::Signaled => "signal",
            Role::Presented(_) => "present",
            Role::Transition { .. } | Role::AttachmentTransition { .. } => "transition",
            _ if self.writes => "write",
            _ => "read",
        }
    }
}

/// `src/main.rs:42:9`.
impl Display for SourceLocation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", Printable(&self.file), self.line)?;
        if self.column == 0 { Ok(()) } else { write!(f, ":{}", self.column) }
    }
}

/// `app::draw at src/main.rs:42:9`, or `app::draw (app+0x11a9)` without debug information.
impl Display for Frame {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Printable(&self.function).fmt(f)?;
        match (&self.location, self.symbol().and(self.address.as_ref())) {
            (Some(location), _) => write!(f, " at {location}"),
            (None, Some(address)) => write!(f, " ({})", Printable(&address.to_string())),
            (None, None) => Ok(()),
        }
    }
}

/// `vkCmdDraw at src/main.rs:42:9`, or `vkCmdDraw in app::draw (app+0x11a9)`.
impl Display for CommandRef {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)?;
        match (self.place(), self.frames.first()) {
            (Some(place), _) => write!(f, " at {place}"),
            (None, Some(frame)) => write!(f, " in {frame}"),
            (None, None) => Ok(()),
        }
    }
}

impl CommandRef {
    /// The line of the call, or else that of the innermost frame that has one.
    pub(crate) fn place(&self) -> Option<&SourceLocation> {
        let frames = self.frames.iter().filter_map(|frame| frame.location.as_ref());
        self.location.iter().chain(frames).next()
    }
}

/// `image barrier 1`, or `the implicit dependency from EXTERNAL to subpass 0`.
impl Display for DependencyForm {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::MemoryBarrier(index) => write!(f, "memory barrier {index}"),
            Self::BufferBarrier(index, ..) => write!(f, "buffer barrier {index}"),
            Self::ImageBarrier(index, ..) => write!(f, "image barrier {index}"),
            Self::Subpass { index: Some(index), .. } => write!(f, "subpass dependency {index}"),
            Self::Subpass { index: None, src, dst } => {
                write!(f, "the implicit dependency from {} to {}", subpass(*src), subpass(*dst))
            }
            Self::Semaphore(semaphore) => write!(f, "the wait on {semaphore}"),
        }
    }
}

pub(super) fn subpass(index: u32) -> String {
    match index {
        vk::SUBPASS_EXTERNAL => "EXTERNAL".into(),
        _ => format!("subpass {index}"),
    }
}

impl Dependency {
    /// The spelling that the app used.
    pub(super) fn style(&self) -> Style {
        let name = self.command.name.trim_end_matches("KHR");
        let masks = self.masks;
        let all_bits = (masks.src_stages | masks.dst_stages).as_raw()
            | (masks.src_access | masks.dst_access).as_raw();
        let sync2 = match self.form {
            // Only its high bits give away a chained `VkMemoryBarrier2`.
            DependencyForm::Subpass { .. } => u32::try_from(all_bits).is_err(),
            _ => name.ends_with('2'),
        };
        if sync2 { Style::Sync2 } else { Style::Old }
    }
}
