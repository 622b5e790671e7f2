//! Allocations, images and views.

use std::ops::Range;

use ash::vk;
use smallvec::SmallVec;

use super::occupants::Occupants;
use super::{Buffer, Id, Planes, Region, Shape};
use crate::base::{Components, ResourceId, SpaceId, Tag, Target, counted, sized};
use crate::generated::format::format_info;
use crate::input::{ImageInfo, ImageViewInfo, Mapping};

#[derive(Debug, Default)]
pub struct Memory {
    pub handle: vk::DeviceMemory,
    pub size: u64,
    pub host_visible: bool,
    pub mapping: Option<Box<Mapping>>,
    pub occupants: Occupants,
}

impl Id<Memory> {
    pub fn space(self) -> SpaceId {
        SpaceId::Bytes(self.index())
    }
}

#[derive(Debug)]
pub struct Image {
    pub id: ResourceId,
    pub shape: Shape,
    pub surface: Id<Surface>,
    /// It shares bytes with a resource that keeps its accesses in another shadow.
    pub aliased: bool,
    /// Empty unless it is linear; its accesses are then kept with its allocation's bytes.
    pub linear: Vec<LinearLevel>,
    /// For a sparse image, a shadow of the bindings themselves.
    pub page_table: Option<Id<Surface>>,
    pub bindings: SmallVec<[Binding; 1]>,
    pub handle: vk::Image,
    pub created: Tag,
    pub info: Box<ImageInfo>,
    pub of_swapchain: bool,
}

impl Image {
    /// Whether an access to it reaches its own shadow and no other.
    pub fn is_plain(&self) -> bool {
        !self.aliased && self.linear.is_empty() && self.page_table.is_none()
    }

    pub fn whole_surface(&self) -> Target {
        Target::texels(self.surface.space(), 0..self.shape.total(), None)
    }
}

/// Keeps a shadow alive for the images that share it.
#[derive(Debug)]
pub struct Surface {
    pub users: u32,
}

impl Id<Surface> {
    pub fn space(self) -> SpaceId {
        SpaceId::Surface(self.index())
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Binding {
    pub space: SpaceId,
    pub range: Range<u64>,
    /// The range in which a linear resource counts as an alias.
    pub padded: Range<u64>,
    /// All of them, unless the image is disjoint.
    pub planes: Planes,
}

/// Where one mip level of one plane of a linear image is.
#[derive(Clone, Debug)]
pub struct LinearLevel {
    pub plane: u32,
    pub mip: u32,
    pub space: SpaceId,
    /// From its first byte to the end of the binding.
    pub bytes: Range<u64>,
    pub row_pitch: u64,
    pub layer_pitch: u64,
}

#[derive(Debug)]
pub struct View {
    pub image: Id<Image>,
    /// What [`Self::components_read`] gives for each of the sixteen sets.
    reads: [Components; 16],
    /// The slices that it shows as a storage image, if they are fewer.
    pub slices: Option<Range<u32>>,
    pub region: Region,
    /// The components that its format has, or none if they cannot be told apart.
    present: u8,
    /// How many of the image's texels make one of the view's, as when it shows compressed blocks.
    pub scale: [u32; 2],
}

impl View {
    pub fn new(id: Id<Image>, image: &Image, info: &ImageViewInfo) -> Self {
        let by_slice = info.view_type != vk::ImageViewType::TYPE_3D;
        let format = format_info(info.format.as_raw());
        let separable =
            format.filter(|format| format.separable && info.format == image.info.format);
        let vk::ComponentMapping { r, g, b, a } = info.components;
        let swizzle: [u8; 4] = std::array::from_fn(|own| match [r, g, b, a][own] {
            vk::ComponentSwizzle::ZERO | vk::ComponentSwizzle::ONE => 0,
            vk::ComponentSwizzle::R => 1,
            vk::ComponentSwizzle::G => 2,
            vk::ComponentSwizzle::B => 4,
            vk::ComponentSwizzle::A => 8,
            _ => 1 << own,
        });
        let [block_width, block_height, _] = image.shape.block_extent();
        let shows_blocks = format.is_some_and(|format| format.block_extent == [1; 3]);
        let region = image.shape.subresources(&info.range, by_slice);
        let mut view = Self {
            image: id,
            region,
            slices: info.slices.map(|(first, count)| counted(first, count)),
            present: separable.map_or(0, |format| format.components),
            reads: [Components::ALL; 16],
            scale: if shows_blocks { [block_width, block_height] } else { [1; 2] },
        };
        for wanted in 0..view.reads.len() {
            let used = (0..4).filter(|at| wanted & 1 << at != 0);
            let behind = view.components_written(used.fold(0, |all, at| all | swizzle[at]));
            // A read that keeps none of the texel still fetches it.
            if behind != Components::NONE {
                view.reads[wanted] = behind;
            }
        }
        view
    }

    /// An attachment takes depth or stencil from its use, not from its view.
    pub fn planes_as(&self, aspect: vk::ImageAspectFlags, image: &Image) -> Planes {
        match aspect {
            vk::ImageAspectFlags::COLOR => self.region.planes,
            _ => image.shape.planes(aspect),
        }
    }

    /// The image's components that a shader touches when it uses `wanted` of the view's.
    pub fn components_read(&self, wanted: u8) -> Components {
        self.reads[usize::from(wanted & 0xF)]
    }

    /// The image's components that a colour write mask lets through.
    pub fn components_written(&self, mask: u8) -> Components {
        if self.present == 0 {
            return if mask & 0xF == 0 { Components::NONE } else { Components::ALL };
        }
        // Components that the format lacks go with its first, so that the rest can add up to all.
        let first = self.present & self.present.wrapping_neg();
        let absent = if mask & first != 0 { !self.present } else { 0 };
        Components((mask & self.present | absent) & 0xF)
    }
}

/// Bytes of a buffer, as a buffer view or an acceleration structure names them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slice {
    pub buffer: Id<Buffer>,
    pub offset: u64,
    pub size: u64,
}

impl Slice {
    pub fn range(&self) -> Range<u64> {
        sized(self.offset, self.size)
    }
}
