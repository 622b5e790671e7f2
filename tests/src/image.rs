//! Images, their parts and their views.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspect, ImageUsageFlags as Usage};

use crate::{Barrier, Gpu, Layout, NOTHING, Place};

/// The width and height of an image, unless a test gives them.
pub const SIDE: u32 = 16;

/// The rectangle with these columns and rows.
pub fn rect(x: Range<u32>, y: Range<u32>) -> vk::Rect2D {
    vk::Rect2D {
        offset: vk::Offset2D { x: x.start as i32, y: y.start as i32 },
        extent: vk::Extent2D { width: x.end - x.start, height: y.end - y.start },
    }
}

/// An image to make. By default it is 2D, optimal, RGBA and [`SIDE`] texels square.
#[derive(Clone, Copy, Debug)]
pub struct ImageDesc {
    /// Its format.
    pub format: vk::Format,
    /// Its width, height and depth. A depth above 1 makes it 3D.
    pub extent: [u32; 3],
    /// How many mip levels.
    pub mips: u32,
    /// How many array layers.
    pub layers: u32,
    /// How many samples.
    pub samples: vk::SampleCountFlags,
    /// Its tiling.
    pub tiling: vk::ImageTiling,
    /// Its flags.
    pub flags: vk::ImageCreateFlags,
    /// Usages beyond those of Vulkan 1.0 that the format supports.
    pub usage: Usage,
    /// Whether one queue family owns it at a time. Otherwise all share it.
    pub exclusive: bool,
    /// The layout to leave it in. Any but `UNDEFINED` takes a submit and a wait.
    pub layout: Layout,
}

impl Default for ImageDesc {
    fn default() -> Self {
        Self::of(vk::Format::R8G8B8A8_UNORM)
    }
}

impl ImageDesc {
    /// The default image, in another format.
    pub const fn of(format: vk::Format) -> Self {
        Self {
            format,
            extent: [SIDE, SIDE, 1],
            mips: 1,
            layers: 1,
            samples: vk::SampleCountFlags::TYPE_1,
            tiling: vk::ImageTiling::OPTIMAL,
            flags: vk::ImageCreateFlags::empty(),
            usage: Usage::empty(),
            exclusive: false,
            layout: Layout::GENERAL,
        }
    }

    /// With depth and no stencil.
    pub fn depth() -> Self {
        Self::of(vk::Format::D32_SFLOAT)
    }

    /// With depth and stencil.
    pub fn depth_stencil() -> Self {
        Self::of(vk::Format::D32_SFLOAT_S8_UINT)
    }

    /// With four samples.
    pub fn multisampled(self) -> Self {
        Self { samples: vk::SampleCountFlags::TYPE_4, ..self }
    }

    /// With linear tiling.
    pub fn linear(self) -> Self {
        Self { tiling: vk::ImageTiling::LINEAR, ..self }
    }

    /// Left in this layout.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    fn aspects(&self) -> Aspect {
        match self.format {
            vk::Format::D16_UNORM | vk::Format::D32_SFLOAT => Aspect::DEPTH,
            vk::Format::S8_UINT => Aspect::STENCIL,
            vk::Format::D24_UNORM_S8_UINT | vk::Format::D32_SFLOAT_S8_UINT => {
                Aspect::DEPTH | Aspect::STENCIL
            }
            _ => Aspect::COLOR,
        }
    }
}

/// An image, or a part of one, and the layout that commands name for it.
#[derive(Clone, Copy, Debug)]
pub struct Image {
    /// The handle.
    pub raw: vk::Image,
    /// What it was made from.
    pub desc: ImageDesc,
    /// Where it is bound.
    pub place: Place,
    /// The part's subresources.
    pub range: vk::ImageSubresourceRange,
    /// The part's first texel.
    pub offset: vk::Offset3D,
    /// The part's size in texels.
    pub extent: vk::Extent3D,
    /// The layout that commands name.
    pub layout: Layout,
}

impl Image {
    /// All of an image that was made elsewhere, such as a swapchain's.
    pub fn new(raw: vk::Image, desc: ImageDesc) -> Self {
        let [width, height, depth] = desc.extent;
        Self {
            raw,
            desc,
            place: Place::default(),
            range: vk::ImageSubresourceRange::default()
                .aspect_mask(desc.aspects())
                .level_count(desc.mips)
                .layer_count(desc.layers),
            offset: vk::Offset3D::default(),
            extent: vk::Extent3D { width, height, depth },
            layout: Layout::GENERAL,
        }
    }

    /// All the texels of one mip level.
    pub fn mip(self, mip: u32) -> Self {
        let [width, height, depth] = self.desc.extent.map(|size| (size >> mip).max(1));
        let range = self.range.base_mip_level(mip).level_count(1);
        Self { range, extent: vk::Extent3D { width, height, depth }, ..self }
    }

    /// These array layers.
    pub fn layers(self, layers: Range<u32>) -> Self {
        let range = self.range.base_array_layer(layers.start).layer_count(layers.len() as u32);
        Self { range, ..self }
    }

    /// These aspects or planes.
    pub fn aspect(self, aspects: Aspect) -> Self {
        Self { range: self.range.aspect_mask(aspects), ..self }
    }

    /// These columns and rows.
    pub fn rect(mut self, x: Range<u32>, y: Range<u32>) -> Self {
        (self.offset.x, self.extent.width) = (x.start as i32, x.len() as u32);
        (self.offset.y, self.extent.height) = (y.start as i32, y.len() as u32);
        self
    }

    /// These slices of a 3D image.
    pub fn slices(mut self, z: Range<u32>) -> Self {
        (self.offset.z, self.extent.depth) = (z.start as i32, z.len() as u32);
        self
    }

    /// The same part, for commands that find it in `layout`.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// The part's first mip level, as copies name it.
    pub fn subresource(self) -> vk::ImageSubresourceLayers {
        vk::ImageSubresourceLayers {
            aspect_mask: self.range.aspect_mask,
            mip_level: self.range.base_mip_level,
            base_array_layer: self.range.base_array_layer,
            layer_count: self.range.layer_count,
        }
    }

    /// The part's rectangle.
    pub fn area(self) -> vk::Rect2D {
        let (x, y) = (self.offset.x as u32, self.offset.y as u32);
        rect(x..x + self.extent.width, y..y + self.extent.height)
    }

    /// The part's two corners, as blits name them.
    pub fn corners(self) -> [vk::Offset3D; 2] {
        let (vk::Offset3D { x, y, z }, size) = (self.offset, self.extent);
        let [width, height, depth] = [size.width, size.height, size.depth].map(|it| it as i32);
        [self.offset, vk::Offset3D { x: x + width, y: y + height, z: z + depth }]
    }

    /// The create info of a view of the part's subresources.
    pub fn view_info(self) -> vk::ImageViewCreateInfo<'static> {
        let view_type = match (self.desc.extent[2], self.range.layer_count) {
            (2.., _) => vk::ImageViewType::TYPE_3D,
            (_, 2..) => vk::ImageViewType::TYPE_2D_ARRAY,
            _ => vk::ImageViewType::TYPE_2D,
        };
        vk::ImageViewCreateInfo::default()
            .image(self.raw)
            .view_type(view_type)
            .format(self.desc.format)
            .subresource_range(self.range)
    }
}

impl Gpu<'_> {
    /// The default image.
    pub fn image(&self, name: &str) -> Image {
        self.image_with(name, ImageDesc::default())
    }

    /// An [`image`](Self::image) for each name.
    pub fn images<const N: usize>(&self, names: [&str; N]) -> [Image; N] {
        names.map(|name| self.image(name))
    }

    /// An image with memory of its own.
    pub fn image_with(&self, name: &str, desc: ImageDesc) -> Image {
        let image = self.unbound_image(name, desc);
        self.bind_image(image, self.memory(self.requirements(image).size))
    }

    /// An image at `place`.
    pub fn image_at(&self, name: &str, desc: ImageDesc, place: Place) -> Image {
        self.bind_image(self.unbound_image(name, desc), place)
    }

    /// An image with no memory yet.
    pub fn unbound_image(&self, name: &str, desc: ImageDesc) -> Image {
        let [width, height, depth] = desc.extent;
        let (sharing, families) = self.sharing(desc.exclusive);
        let info = vk::ImageCreateInfo::default()
            .flags(desc.flags)
            .image_type(if depth > 1 { vk::ImageType::TYPE_3D } else { vk::ImageType::TYPE_2D })
            .format(desc.format)
            .extent(vk::Extent3D { width, height, depth })
            .mip_levels(desc.mips)
            .array_layers(desc.layers)
            .samples(desc.samples)
            .tiling(desc.tiling)
            .usage(desc.usage | self.supported_usage(&desc))
            .sharing_mode(sharing)
            .queue_family_indices(&families);
        // SAFETY: the create info points at live data.
        let raw = self.own(unsafe { self.create_image(&info, None) }.unwrap());
        Image::new(self.name(raw, name), desc)
    }

    /// What memory the image needs.
    pub fn requirements(&self, image: Image) -> vk::MemoryRequirements {
        // SAFETY: the image is this device's.
        unsafe { self.get_image_memory_requirements(image.raw) }
    }

    /// Binds with `vkBindImageMemory`, and [initializes](Self::initialize) the layout.
    pub fn bind_image(&self, image: Image, place: Place) -> Image {
        // SAFETY: the image is unbound, and fits.
        unsafe { self.bind_image_memory(image.raw, place.memory, place.offset) }.unwrap();
        self.initialize(Image { place, ..image })
    }

    /// Takes a bound image to the layout of its description, and waits.
    pub fn initialize(&self, image: Image) -> Image {
        let layout = image.desc.layout;
        if layout == Layout::UNDEFINED {
            return image;
        }
        let cmd = self.begin();
        cmd.barriers1(&[Barrier::new(NOTHING, NOTHING).transition(
            image,
            Layout::UNDEFINED,
            layout,
        )]);
        cmd.run();
        image.layout(layout)
    }

    /// The view of the part's subresources. It is the same each time, as depth and stencil
    /// attachments and the pieces of a suspended pass must share theirs.
    pub fn view(&self, image: Image) -> vk::ImageView {
        let vk::ImageSubresourceRange { aspect_mask, base_mip_level, level_count, .. } =
            image.range;
        let (first_layer, layers) = (image.range.base_array_layer, image.range.layer_count);
        let key =
            (image.raw, [aspect_mask.as_raw(), base_mip_level, level_count, first_layer, layers]);
        *self.views.lock().unwrap().entry(key).or_insert_with(|| self.view_with(&image.view_info()))
    }

    /// A new view.
    pub fn view_with(&self, info: &vk::ImageViewCreateInfo<'_>) -> vk::ImageView {
        // SAFETY: the image is bound.
        self.own(unsafe { self.create_image_view(info, None) }.unwrap())
    }

    pub(crate) fn supported_usage(&self, desc: &ImageDesc) -> Usage {
        use vk::FormatFeatureFlags as Feature;
        let vulkan = self.vulkan;
        // SAFETY: the physical device is this instance's.
        let properties = unsafe {
            vulkan.get_physical_device_format_properties(vulkan.physical_device, desc.format)
        };
        let mut features = match desc.tiling {
            vk::ImageTiling::LINEAR => properties.linear_tiling_features,
            _ => properties.optimal_tiling_features,
        };
        if desc.samples != vk::SampleCountFlags::TYPE_1 {
            features &= !Feature::STORAGE_IMAGE;
        }
        [
            (Feature::SAMPLED_IMAGE, Usage::SAMPLED),
            (Feature::STORAGE_IMAGE, Usage::STORAGE),
            (Feature::COLOR_ATTACHMENT, Usage::COLOR_ATTACHMENT | Usage::INPUT_ATTACHMENT),
            (
                Feature::DEPTH_STENCIL_ATTACHMENT,
                Usage::DEPTH_STENCIL_ATTACHMENT | Usage::INPUT_ATTACHMENT,
            ),
        ]
        .into_iter()
        .filter(|(feature, _)| features.contains(*feature))
        .fold(Usage::TRANSFER_SRC | Usage::TRANSFER_DST, |all, (_, usage)| all | usage)
    }
}
