//! What the drawing workloads share: meshes, textures, a camera and a depth buffer.

use ash::vk::{self, DescriptorType as Type, ShaderStageFlags as Stages};

use super::scatter;
use crate::gpu::{
    COLOR_FORMAT, DEPTH_FORMAT, Descriptor, Gpu, IN_FLIGHT, Image, Pipeline, SetLayout, Use, call,
};

/// A material's set, and the four of [`Scene::draw`].
pub const COMMANDS_PER_DRAW: usize = 5;
pub const SIDE: u32 = 1024;
pub const WHOLE: vk::Rect2D = square(0, 0, SIDE);
const INDICES: u32 = 384;

pub const fn square(x: i32, y: i32, side: u32) -> vk::Rect2D {
    vk::Rect2D { offset: vk::Offset2D { x, y }, extent: vk::Extent2D { width: side, height: side } }
}

pub struct Scene {
    gpu: &'static Gpu,
    pub pipeline: Pipeline,
    /// The layout of set 1.
    pub materials: SetLayout,
    pub textures: Vec<Image>,
    pub sampler: vk::Sampler,
    pub screen: Image,
    pub depth: Image,
    /// Each material's uniform buffer.
    pub tints: Vec<vk::Buffer>,
    /// Vertices and indices.
    meshes: Vec<[vk::Buffer; 2]>,
    camera: vk::Buffer,
    camera_set: vk::DescriptorSet,
    staging: [vk::Buffer; IN_FLIGHT],
}

impl Scene {
    /// Draws enough for a workload that is not about meshes and materials.
    pub const FEW: usize = 100;
    pub const TEXTURE_SIDE: u32 = 16;

    /// For every ten draws there are two materials, two textures and three meshes.
    pub fn new(gpu: &'static Gpu, draws: usize) -> Self {
        Self::in_render_pass(gpu, draws, vk::RenderPass::null())
    }

    pub fn in_render_pass(gpu: &'static Gpu, draws: usize, pass: vk::RenderPass) -> Self {
        let texture = (Type::COMBINED_IMAGE_SAMPLER, 1);
        let materials =
            SetLayout::new(gpu, Stages::FRAGMENT, &[(Type::UNIFORM_BUFFER, 1), texture, texture]);
        let fragment = include_bytes!("../../shaders/material.frag.spv");
        Self::with_materials(gpu, draws, draws / 5, materials, fragment, pass)
    }

    pub fn with_materials(
        gpu: &'static Gpu,
        draws: usize,
        textures: usize,
        materials: SetLayout,
        fragment: &[u8],
        pass: vk::RenderPass,
    ) -> Self {
        let cameras = SetLayout::new(gpu, Stages::VERTEX, &[(Type::UNIFORM_BUFFER, 1)]);
        let vertex = include_bytes!("../../shaders/mesh.vert.spv");
        let camera = gpu.buffer(64);
        let scene = Self {
            gpu,
            pipeline: gpu.graphics_pipeline([&cameras, &materials], vertex, fragment, pass),
            materials,
            textures: (0..textures).map(|_| gpu.image(COLOR_FORMAT, Self::TEXTURE_SIDE)).collect(),
            sampler: call!(gpu.create_sampler(&Default::default(), None)).unwrap(),
            screen: gpu.image(COLOR_FORMAT, SIDE),
            depth: gpu.image(DEPTH_FORMAT, SIDE),
            tints: gpu.buffers(draws / 5, 16),
            meshes: (0..draws * 3 / 10)
                .map(|_| [gpu.buffer(1536), gpu.buffer(u64::from(INDICES) * 2)])
                .collect(),
            camera,
            camera_set: cameras.set(gpu, cameras.pool(gpu, 1), [Descriptor::Buffer(camera)]),
            staging: std::array::from_fn(|_| gpu.staging(64).0),
        };
        gpu.run_once(|cb| scene.fill_buffers(cb));
        gpu.run_in_batches(textures, |cb, index| {
            clear_for_sampling(gpu, cb, scene.textures[index])
        });
        scene
    }

    fn fill_buffers(&self, cb: vk::CommandBuffer) {
        let gpu = self.gpu;
        for &buffer in self.meshes.as_flattened().iter().chain(&self.tints) {
            call!(gpu.cmd_fill_buffer(cb, buffer, 0, vk::WHOLE_SIZE, 0));
        }
        gpu.barrier(cb, Use::TRANSFER, Use::ANY_READ);
    }

    /// Allocates and writes the set of one material.
    pub fn material(&self, pool: vk::DescriptorPool, index: usize) -> vk::DescriptorSet {
        self.material_over(pool, index, self.textures[index])
    }

    pub fn material_over(
        &self,
        pool: vk::DescriptorPool,
        index: usize,
        albedo: Image,
    ) -> vk::DescriptorSet {
        let detail = self.textures[scatter(index, self.textures.len())];
        let [albedo, detail] = [albedo, detail].map(|image| self.texture(image));
        self.materials.set(self.gpu, pool, [Descriptor::Buffer(self.tints[index]), albedo, detail])
    }

    pub fn texture(&self, image: Image) -> Descriptor {
        Descriptor::Image(image.view, self.sampler, Use::SAMPLED.layout())
    }

    pub fn move_camera(&self, cb: vk::CommandBuffer, slot: usize) {
        self.gpu.barrier(cb, Use::CAMERA, Use::TRANSFER);
        self.gpu.copy(cb, (self.staging[slot], 0), (self.camera, 0), 64);
        self.gpu.barrier(cb, Use::TRANSFER, Use::CAMERA);
    }

    /// Moves the camera, and draws the whole screen in one pass.
    pub fn frame(
        &self,
        cb: vk::CommandBuffer,
        slot: usize,
        flags: vk::RenderingFlags,
        draw: impl FnOnce(),
    ) {
        self.move_camera(cb, slot);
        self.gpu.transition(cb, self.screen, Use::COLOR.discarded(), Use::COLOR);
        self.pass(cb, self.screen, WHOLE, flags, draw);
    }

    /// Clears an area of `target` and of the depth buffer, and draws into it.
    pub fn pass(
        &self,
        cb: vk::CommandBuffer,
        target: Image,
        area: vk::Rect2D,
        flags: vk::RenderingFlags,
        draw: impl FnOnce(),
    ) {
        let gpu = self.gpu;
        gpu.transition(cb, self.depth, Use::DEPTH.discarded(), Use::DEPTH);
        let attachment = |image: Image, usage: Use| {
            vk::RenderingAttachmentInfo::default()
                .image_view(image.view)
                .image_layout(usage.layout())
                .load_op(vk::AttachmentLoadOp::CLEAR)
        };
        let colors = [attachment(target, Use::COLOR)];
        let depth = attachment(self.depth, Use::DEPTH).store_op(vk::AttachmentStoreOp::DONT_CARE);
        let info = vk::RenderingInfo::default()
            .flags(flags)
            .render_area(area)
            .layer_count(1)
            .color_attachments(&colors)
            .depth_attachment(&depth);
        call!(gpu.cmd_begin_rendering(cb, &info));
        draw();
        call!(gpu.cmd_end_rendering(cb));
    }

    /// Binds all that a draw needs but its material.
    pub fn bind(&self, cb: vk::CommandBuffer, area: vk::Rect2D) {
        let gpu = self.gpu;
        self.pipeline.bind(gpu, cb);
        self.pipeline.bind_set(gpu, cb, 0, self.camera_set);
        let viewport =
            vk::Viewport::default().width(SIDE as f32).height(SIDE as f32).max_depth(1.0);
        call!(gpu.cmd_set_viewport(cb, 0, &[viewport]));
        call!(gpu.cmd_set_scissor(cb, 0, &[area]));
    }

    pub fn draw(&self, cb: vk::CommandBuffer, object: usize) {
        let gpu = self.gpu;
        let [vertices, indices] = self.meshes[scatter(object, self.meshes.len())];
        call!(gpu.cmd_bind_vertex_buffers(cb, 0, &[vertices], &[0]));
        call!(gpu.cmd_bind_index_buffer(cb, indices, 0, vk::IndexType::UINT16));
        self.push_constants(cb, object);
        call!(gpu.cmd_draw_indexed(cb, INDICES, 1, 0, 0, 0));
    }

    pub fn push_constants(&self, cb: vk::CommandBuffer, object: usize) {
        let (gpu, layout) = (self.gpu, self.pipeline.layout);
        let material = scatter(object, self.textures.len()) as u32;
        let constants = [0, 0, 0, material].map(u32::to_ne_bytes);
        call!(gpu.cmd_push_constants(
            cb,
            layout,
            Pipeline::PUSH_STAGES,
            0,
            constants.as_flattened()
        ));
    }

    pub fn draw_with(&self, cb: vk::CommandBuffer, object: usize, material: vk::DescriptorSet) {
        self.pipeline.bind_set(self.gpu, cb, 1, material);
        self.draw(cb, object);
    }
}

/// Gives a new image its first contents.
pub fn clear_for_sampling(gpu: &Gpu, cb: vk::CommandBuffer, image: Image) {
    gpu.transition(cb, image, Use::NOTHING, Use::TRANSFER);
    call!(gpu.cmd_clear_color_image(
        cb,
        image.handle,
        Use::TRANSFER.layout(),
        &Default::default(),
        &[image.range]
    ));
    gpu.transition(cb, image, Use::TRANSFER, Use::SAMPLED);
}
