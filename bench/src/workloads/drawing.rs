//! Workloads that draw from one thread.

use ash::vk;

use super::scene::{SIDE, Scene, WHOLE, clear_for_sampling, square};
use super::{Ready, scatter};
use crate::gpu::{COLOR_FORMAT, Descriptor, Frames, Gpu, SetLayout, Use, call};

/// As `array.frag` declares it.
const ARRAY_LENGTH: u32 = 100_000;
const INLINE: vk::RenderingFlags = vk::RenderingFlags::empty();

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
    let scene = Scene::with_materials(gpu, size, ARRAY_LENGTH as usize, layout, fragment);

    let textures: Vec<_> =
        scene.textures.iter().map(|image| Descriptor::Texture(image.view, scene.sampler)).collect();
    let set = scene.materials.set(gpu, scene.materials.pool(gpu, 1), [textures[0]]);
    let infos: Vec<_> = textures.iter().map(|texture| texture.infos().1).collect();
    let write =
        vk::WriteDescriptorSet::default().dst_set(set).descriptor_type(kind).image_info(&infos);
    call!(gpu.update_descriptor_sets(&[write], &[]));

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

/// Passes that each sample the last one's target and draw into a part of their own.
pub fn passes(gpu: &'static Gpu, size: usize) -> Ready {
    const TARGET_SIDE: u32 = SIDE / 4;
    let scene = Scene::new(gpu, size);
    let targets: Vec<_> = (0..size / 10).map(|_| gpu.image(COLOR_FORMAT, TARGET_SIDE)).collect();
    gpu.run_once(|cb| targets.iter().for_each(|&target| clear_for_sampling(gpu, cb, target)));
    let pool = scene.materials.pool(gpu, targets.len());
    let inputs: Vec<_> = targets
        .iter()
        .enumerate()
        .map(|(index, &target)| scene.material_over(pool, index, target))
        .collect();

    let mut frames = Frames::new(gpu);
    Ok(Box::new(move || {
        frames.next(|cb, slot| {
            scene.move_camera(cb, slot);
            for pass in 0..size {
                let target = targets[(pass + 1) % targets.len()];
                let area =
                    square(scatter(pass, 127) as i32, scatter(pass, 113) as i32, TARGET_SIDE / 2);
                gpu.transition(cb, target, Use::SAMPLED, Use::COLOR);
                scene.pass(cb, target, area, INLINE, || {
                    scene.bind(cb, area);
                    scene.draw_with(cb, pass, inputs[pass % inputs.len()]);
                });
                gpu.transition(cb, target, Use::COLOR, Use::SAMPLED);
            }
        });
    }))
}
