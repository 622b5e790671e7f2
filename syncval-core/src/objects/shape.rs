//! Image geometry: planes, mip levels, layers and rectangles.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspects};

use crate::base::{Area, Rect, counted, overlap};
use crate::generated::format::{FormatInfo, format_info};
use crate::input::{ImageBox, ImageInfo};

/// A set of an image's planes. Depth and stencil count as planes too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Planes(u8);

impl Planes {
    pub fn iter(self) -> impl Iterator<Item = u32> {
        (0..3).filter(move |plane| self.0 & 1 << plane != 0)
    }

    pub fn first(self) -> u32 {
        self.iter().next().unwrap_or(0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// Part of an image. It may reach past the image's end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Region {
    pub planes: Planes,
    pub mips: Range<u32>,
    /// Array layers, or the slices of a 3D image.
    pub layers: Range<u32>,
    pub rect: Option<Rect>,
}

#[derive(Clone, Copy, Debug)]
pub struct Shape {
    format: Option<&'static FormatInfo>,
    size: [u32; 2],
    /// Array layers, or the depth of a 3D image.
    layers: u32,
    /// Subresources in one plane.
    per_plane: u32,
    first_aspect: Aspects,
    mips: u8,
    planes: u8,
    pub is_3d: bool,
}

impl Shape {
    const MOST_LAYERS: u32 = 1 << 16;

    pub fn new(info: &ImageInfo) -> Self {
        let format = format_info(info.format.as_raw());
        let is_3d = info.image_type == vk::ImageType::TYPE_3D;
        let planes = format.map_or(1, |format| {
            let depth_stencil = usize::from(format.depth_bits > 0) + usize::from(format.stencil);
            format.planes.len().max(depth_stencil).max(1)
        });
        let mut shape = Self {
            format,
            size: [info.extent.width.max(1), info.extent.height.max(1)],
            layers: if is_3d { info.extent.depth } else { info.array_layers }
                .clamp(1, Self::MOST_LAYERS),
            per_plane: 0,
            first_aspect: Aspects::COLOR,
            mips: info.mip_levels.clamp(1, 32) as u8,
            planes: planes as u8,
            is_3d,
        };
        shape.first_aspect = shape.aspect_of(0);
        shape.per_plane = shape.first_of(0, shape.mips.into());
        shape
    }

    pub fn total(&self) -> u32 {
        self.per_plane * u32::from(self.planes)
    }

    pub fn whole(&self) -> Region {
        let (mips, layers) = (0..self.mips.into(), 0..self.layers);
        Region { planes: self.all_planes(), mips, layers, rect: None }
    }

    pub fn all_planes(&self) -> Planes {
        Planes((1 << self.planes) - 1)
    }

    pub fn is_depth_and_stencil(&self) -> bool {
        self.planes == 2
            && self.format.is_some_and(|format| format.depth_bits > 0 && format.stencil)
    }

    pub fn aspect_of(&self, plane: u32) -> Aspects {
        match self.format {
            Some(format) if format.depth_bits > 0 && plane == 0 => Aspects::DEPTH,
            Some(format) if format.stencil => Aspects::STENCIL,
            _ if self.planes > 1 => Aspects::from_raw(Aspects::PLANE_0.as_raw() << plane),
            _ => Aspects::COLOR,
        }
    }

    /// `COLOR` names all planes of a multi-planar image.
    pub fn planes(&self, aspects: Aspects) -> Planes {
        let memory_planes = Aspects::MEMORY_PLANE_0_EXT | Aspects::MEMORY_PLANE_1_EXT;
        if aspects.intersects(Aspects::COLOR | memory_planes) {
            return self.all_planes();
        }
        if aspects == self.first_aspect {
            return Planes(1);
        }
        let named =
            self.all_planes().iter().filter(|&plane| aspects.contains(self.aspect_of(plane)));
        Planes(named.fold(0, |planes, plane| planes | 1 << plane))
    }

    /// The layer range of a 3D image names its slices only if `by_slice`.
    pub fn subresources(&self, range: &vk::ImageSubresourceRange, by_slice: bool) -> Region {
        let layers = counted(range.base_array_layer, range.layer_count);
        Region {
            planes: self.planes(range.aspect_mask),
            mips: counted(range.base_mip_level, range.level_count),
            layers: if self.is_3d && !by_slice { 0..self.layers } else { layers },
            rect: None,
        }
    }

    pub fn boxed(&self, ImageBox { subresource, offset, extent }: &ImageBox) -> Region {
        let slices = counted(offset.z.max(0) as u32, extent.depth);
        let layers = counted(subresource.base_array_layer, subresource.layer_count);
        Region {
            planes: self.planes(subresource.aspect_mask),
            mips: counted(subresource.mip_level, 1),
            layers: overlap(if self.is_3d { &slices } else { &layers }, &(0..self.layers)),
            rect: Some(Rect::new(vk::Rect2D {
                offset: vk::Offset2D { x: offset.x, y: offset.y },
                extent: vk::Extent2D { width: extent.width, height: extent.height },
            })),
        }
    }

    /// Whether `region` starts or ends outside the image, other than by `REMAINING`.
    pub fn is_exceeded_by(&self, region: &Region) -> bool {
        let exceeds = |range: &Range<u32>, end| {
            range.start >= end || range.end > end && range.end != u32::MAX
        };
        let rect_exceeds = |rect: Rect| {
            let [width, height] = self.size_of(region.planes.first(), region.mips.start);
            let [block_width, block_height, _] = self.block_extent();
            rect.x1.div_ceil(block_width) > width.div_ceil(block_width)
                || rect.y1.div_ceil(block_height) > height.div_ceil(block_height)
        };
        region.planes.is_empty()
            || exceeds(&region.mips, self.mips.into())
            || exceeds(&region.layers, self.layers)
            || region.rect.is_some_and(rect_exceeds)
    }

    pub fn size_of(&self, plane: u32, mip: u32) -> [u32; 2] {
        let side = |axis: usize| (self.size[axis] >> mip.min(31)).max(1);
        match self.format.and_then(|format| format.planes.get(plane as usize)) {
            None => [side(0), side(1)],
            Some(plane) => [
                side(0).div_ceil(plane.width_divisor.into()),
                side(1).div_ceil(plane.height_divisor.into()),
            ],
        }
    }

    pub fn layers_of(&self, mip: u32) -> u32 {
        if self.is_3d { (self.layers >> mip.min(31)).max(1) } else { self.layers }
    }

    /// The texels in one block.
    pub fn block_extent(&self) -> [u32; 3] {
        let single_plane = self.format.filter(|format| format.planes.is_empty());
        single_plane.map_or([1; 3], |format| format.block_extent.map(|side| side.max(1).into()))
    }

    /// The bytes that one block of `plane` takes in a buffer, if the format is known.
    pub fn block_bytes(&self, plane: u32) -> Option<u64> {
        let format = self.format?;
        Some(match self.aspect_of(plane) {
            Aspects::DEPTH => u64::from(format.depth_bits).div_ceil(16) * 2,
            Aspects::STENCIL => 1,
            _ => format
                .planes
                .get(plane as usize)
                .map_or(format.block_bytes, |p| p.block_bytes)
                .into(),
        })
    }

    /// The number of the first subresource of a mip level.
    fn first_of(&self, plane: u32, mip: u32) -> u32 {
        let earlier = if self.is_3d {
            (0..mip).map(|mip| self.layers_of(mip)).sum()
        } else {
            mip * self.layers
        };
        plane * self.per_plane + earlier
    }

    /// Calls `each` with every plane and mip level of `region`, and its layers and area there.
    pub fn levels(
        &self,
        region: &Region,
        mut each: impl FnMut(u32, u32, Range<u32>, Option<Area>),
    ) {
        for plane in region.planes.iter() {
            for mip in overlap(&region.mips, &(0..self.mips.into())) {
                let layers = overlap(&region.layers, &(0..self.layers_of(mip)));
                let area = region.rect.and_then(|rect| {
                    let size = self.size_of(plane, mip);
                    let rect = rect.overlap(&Rect::of_size(size));
                    (rect != Rect::of_size(size)).then_some(Area { rect, size })
                });
                if !layers.is_empty() && area.is_none_or(|area| !area.rect.is_empty()) {
                    each(plane, mip, layers, area);
                }
            }
        }
    }

    /// Calls `each` with the runs of subresource numbers that make up `region`.
    pub fn runs(&self, region: &Region, mut each: impl FnMut(Range<u32>, Option<Area>)) {
        if let Some(area) = self.area_of_all(region) {
            return each(0..self.total(), area);
        }
        let mut pending = 0..0;
        self.levels(region, |plane, mip, layers, area| {
            let first = self.first_of(plane, mip);
            let run = first + layers.start..first + layers.end;
            if area.is_some() {
                each(run, area);
            } else if pending.end == run.start {
                pending.end = run.end;
            } else if let done = std::mem::replace(&mut pending, run)
                && !done.is_empty()
            {
                each(done, None);
            }
        });
        if !pending.is_empty() {
            each(pending, None);
        }
    }

    pub fn is_whole(&self, region: &Region) -> bool {
        self.area_of_all(region) == Some(None)
    }

    /// The subresources of some neighbouring planes.
    pub fn run_of(&self, planes: Planes) -> Range<u32> {
        let first = planes.first();
        first * self.per_plane..(first + planes.0.count_ones()) * self.per_plane
    }

    /// The area of `region`, if it is the same one in every subresource, as it mostly is.
    fn area_of_all(&self, region: &Region) -> Option<Option<Area>> {
        let in_all = region.planes == self.all_planes()
            && (region.mips.start, region.layers.start) == (0, 0)
            && region.mips.end >= self.mips.into()
            && region.layers.end >= self.layers;
        let Some(rect) = region.rect else { return in_all.then_some(None) };
        Area::of(rect, self.size).filter(|_| in_all && (self.mips, self.planes) == (1, 1))
    }

    /// The least aspects, mip levels and layers that hold a run of subresources.
    pub fn bounds(&self, run: &Range<u32>) -> (Aspects, Range<u32>, Range<u32>) {
        let (mut aspects, mut mips, mut layers) = (Aspects::empty(), None, None);
        let widen = |bounds: &mut Option<Range<u32>>, more: Range<u32>| {
            let old = bounds.get_or_insert(more.clone());
            *old = old.start.min(more.start)..old.end.max(more.end);
        };
        self.levels(&self.whole(), |plane, mip, all, _| {
            let first = self.first_of(plane, mip);
            let part = overlap(run, &(first..first + all.end));
            if !part.is_empty() {
                aspects |= self.aspect_of(plane);
                widen(&mut mips, mip..mip + 1);
                widen(&mut layers, part.start - first..part.end - first);
            }
        });
        (aspects, mips.unwrap_or_default(), layers.unwrap_or_default())
    }
}
