//! Workloads that draw from one thread.

use ash::vk;

use super::scene::{Scene, WHOLE};
use super::{Ready, scatter};
use crate::gpu::{Frames, Gpu, SetLayout};

/// As `array.frag` declares it.
const ARRAY_LENGTH: u32 = 100_000;
pub const INLINE: vk::RenderingFlags = vk::RenderingFlags::empty();

/// Indexed draws, each with another material and mesh than the one before.
pub fn draws(gpu: &'static Gpu, size: usize) -> Ready {
    let scene = Scene::new(gpu, size);
    let pool = scene.materials.pool(gpu, scene.tints.len());
    let materials: Vec<_> =
        (0..scene.tints.len()).map(|index| scene.material(pool, index)).collect();
    Ok(whole_screen(gpu, scene, move |scene, cb| {
        for object in 0..size {
            scene.draw_with(cb, object, materials[scatter(object, materials.len())]);
        }
    }))
}

/// The same draws, with a shader that picks its texture from an array of different images.
pub fn descriptor_array(gpu: &'static Gpu, size: usize) -> Ready {
    if gpu.limits.max_per_stage_descriptor_sampled_images < ARRAY_LENGTH {
        return Err("the driver does not allow so many descriptors");
    }
    let kind = vk::DescriptorType::COMBINED_IMAGE_SAMPLER;
    let layout = SetLayout::new(gpu, vk::ShaderStageFlags::FRAGMENT, &[(kind, ARRAY_LENGTH)]);
    let fragment = include_bytes!("../../shaders/array.frag.spv");
    let scene = Scene::with_materials(
        gpu,
        size,
        ARRAY_LENGTH as usize,
        layout,
        fragment,
        vk::RenderPass::null(),
    );

    let textures: Vec<_> = scene.textures.iter().map(|&image| scene.texture(image)).collect();
    let set = scene.materials.set(gpu, scene.materials.pool(gpu, 1), [textures[0]]);
    scene.materials.write(gpu, set, 0, &textures);

    Ok(whole_screen(gpu, scene, move |scene, cb| {
        scene.pipeline.bind_set(gpu, cb, 1, set);
        (0..size).for_each(|object| scene.draw(cb, object));
    }))
}

fn whole_screen(
    gpu: &'static Gpu,
    scene: Scene,
    draw: impl Fn(&Scene, vk::CommandBuffer) + 'static,
) -> super::Frame {
    let mut frames = Frames::new(gpu);
    Box::new(move || {
        frames.next(|cb, slot| {
            scene.frame(cb, slot, INLINE, || {
                scene.bind(cb, WHOLE);
                draw(&scene, cb);
            });
        });
    })
}
