//! Workloads of many passes, with one draw in each.

use ash::vk;

use super::drawing::INLINE;
use super::scene::{SIDE, Scene, clear_for_sampling, square};
use super::{Ready, each_frame, scatter};
use crate::gpu::{COLOR_FORMAT, DEPTH_FORMAT, Gpu, Image, Use, call};

/// Targets that are drawn into in turn, and the material that samples each.
struct Targets {
    images: Vec<Image>,
    inputs: Vec<vk::DescriptorSet>,
}

impl Targets {
    const SIDE: u32 = SIDE / 4;

    fn new(gpu: &'static Gpu, scene: &Scene, count: usize) -> Self {
        let images: Vec<_> = (0..count).map(|_| gpu.image(COLOR_FORMAT, Self::SIDE)).collect();
        gpu.run_once(|cb| images.iter().for_each(|&image| clear_for_sampling(gpu, cb, image)));
        let pool = scene.materials.pool(gpu, count);
        let inputs = (0..count).map(|at| scene.material_over(pool, at, images[at])).collect();
        Self { images, inputs }
    }

    /// The index of the target of `pass`, and its area there.
    fn of(&self, pass: usize) -> (usize, vk::Rect2D) {
        let area = square(scatter(pass, 127) as i32, scatter(pass, 113) as i32, Self::SIDE / 2);
        ((pass + 1) % self.images.len(), area)
    }

    /// Samples the target of the pass before.
    fn draw(&self, scene: &Scene, cb: vk::CommandBuffer, pass: usize, area: vk::Rect2D) {
        scene.bind(cb, area);
        scene.draw_with(cb, pass, self.inputs[pass % self.inputs.len()]);
    }
}

/// Passes that each sample the last one's target and draw into a part of their own.
pub fn dynamic(gpu: &'static Gpu, size: usize) -> Ready {
    let scene = Scene::new(gpu, size);
    let targets = Targets::new(gpu, &scene, size / 10);
    each_frame(gpu, move |cb, slot| {
        scene.move_camera(cb, slot);
        for pass in 0..size {
            let (at, area) = targets.of(pass);
            let target = targets.images[at];
            gpu.transition(cb, target, Use::SAMPLED, Use::COLOR);
            scene.pass(cb, target, area, INLINE, || targets.draw(&scene, cb, pass, area));
            gpu.transition(cb, target, Use::COLOR, Use::SAMPLED);
        }
    })
}

/// The same with a render pass object, which makes the transitions itself.
pub fn of_objects(gpu: &'static Gpu, size: usize) -> Ready {
    let object = render_pass(gpu);
    let scene = Scene::in_render_pass(gpu, size, object);
    let targets = Targets::new(gpu, &scene, size / 10);
    let framebuffer = |target: &Image| {
        let views = [target.view, scene.depth.view];
        let info = vk::FramebufferCreateInfo::default().render_pass(object).attachments(&views);
        let info = info.width(Targets::SIDE).height(Targets::SIDE).layers(1);
        call!(gpu.create_framebuffer(&info, None)).unwrap()
    };
    let framebuffers: Vec<_> = targets.images.iter().map(framebuffer).collect();
    let clear_values = [Default::default(); 2];
    each_frame(gpu, move |cb, slot| {
        scene.move_camera(cb, slot);
        for pass in 0..size {
            let (at, area) = targets.of(pass);
            let begin = vk::RenderPassBeginInfo::default()
                .render_pass(object)
                .framebuffer(framebuffers[at])
                .render_area(area)
                .clear_values(&clear_values);
            call!(gpu.cmd_begin_render_pass(cb, &begin, vk::SubpassContents::INLINE));
            targets.draw(&scene, cb, pass, area);
            call!(gpu.cmd_end_render_pass(cb));
        }
    })
}

/// Passes that each draw into another square of one image.
pub fn into_an_atlas(gpu: &'static Gpu, size: usize) -> Ready {
    let scene = Scene::new(gpu, size);
    let inputs = Targets::new(gpu, &scene, size / 10);
    let columns = size.isqrt() + 1;
    let side = SIDE / columns as u32;
    each_frame(gpu, move |cb, slot| {
        scene.move_camera(cb, slot);
        gpu.transition(cb, scene.screen, Use::COLOR.discarded(), Use::COLOR);
        for pass in 0..size {
            let [x, y] = [pass % columns, pass / columns].map(|at| at as i32 * side as i32);
            let area = square(x, y, side);
            scene.pass(cb, scene.screen, area, INLINE, || inputs.draw(&scene, cb, pass, area));
            gpu.barrier(cb, Use::COLOR, Use::COLOR);
        }
    })
}

/// Clears colour and depth, and leaves the colour to be sampled.
fn render_pass(gpu: &Gpu) -> vk::RenderPass {
    let attachment = |format, from: Use, to: Use| {
        vk::AttachmentDescription::default()
            .format(format)
            .samples(vk::SampleCountFlags::TYPE_1)
            .load_op(vk::AttachmentLoadOp::CLEAR)
            .initial_layout(from.layout())
            .final_layout(to.layout())
    };
    let attachments = [
        attachment(COLOR_FORMAT, Use::SAMPLED, Use::SAMPLED),
        attachment(DEPTH_FORMAT, Use::NOTHING, Use::DEPTH)
            .store_op(vk::AttachmentStoreOp::DONT_CARE),
    ];
    let colors = [vk::AttachmentReference { attachment: 0, layout: Use::COLOR.layout() }];
    let depth = vk::AttachmentReference { attachment: 1, layout: Use::DEPTH.layout() };
    let subpasses = [vk::SubpassDescription::default()
        .color_attachments(&colors)
        .depth_stencil_attachment(&depth)];
    let drawn = Use::COLOR.or(Use::DEPTH);
    let dependencies = [
        drawn.or(Use::SAMPLED).between(vk::SUBPASS_EXTERNAL, 0, drawn),
        Use::COLOR.between(0, vk::SUBPASS_EXTERNAL, Use::SAMPLED),
    ];
    let info = vk::RenderPassCreateInfo::default()
        .attachments(&attachments)
        .subpasses(&subpasses)
        .dependencies(&dependencies);
    call!(gpu.create_render_pass(&info, None)).unwrap()
}
