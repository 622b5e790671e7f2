//! Workloads whose shaders really run, to show what rewriting them costs.

use ash::vk::{self, DescriptorType as Type, ShaderStageFlags as Stages};

use super::drawing::INLINE;
use super::scene::{Scene, WHOLE};
use super::{Ready, Workload, each_frame, scatter, workload};
use crate::gpu::{Descriptor, Gpu, Needs, Pipeline, SetLayout, Use, call};

pub static KERNELS: [Workload; 4] = [
    workload("stream", 1 << 21, stream, "`c[i] = 2 * a[i] + b[i]` runs over 2,097,152 floats")
        .needs(Needs::Execution),
    workload("product", 256, product, "matrices of 256 rows are multiplied in shared tiles")
        .needs(Needs::Execution),
    workload("chase", 1 << 16, chase, "32 device addresses are followed from each of 65,536 nodes")
        .needs(Needs::Execution),
    workload("bindless-draw", 256, bindless_draw, "256 draws fill the screen from 1,024 textures")
        .needs(Needs::BindlessExecution),
];

const GROUP: usize = 64;

fn stream(gpu: &'static Gpu, size: usize) -> Ready {
    let buffers = [(); 3].map(|()| gpu.staging(size as u64 * 4).0);
    dispatch(gpu, include_bytes!("../../shaders/stream.comp.spv"), buffers, 0, [size / GROUP, 1])
}

fn product(gpu: &'static Gpu, size: usize) -> Ready {
    const TILE: usize = 16;
    let side = size.next_multiple_of(TILE);
    let buffers = [(); 3].map(|()| gpu.staging((side * side * 4) as u64).0);
    let spirv = include_bytes!("../../shaders/product.comp.spv");
    dispatch(gpu, spirv, buffers, side as u32, [side / TILE; 2])
}

fn chase(gpu: &'static Gpu, size: usize) -> Ready {
    let bytes = size as u64 * 16;
    let (nodes, sums) = (gpu.buffer(bytes), gpu.buffer(bytes));
    let first = gpu.address(nodes);
    let node = |index| [first + scatter(index + 1, size) as u64 * 16, 1];
    let (starts, _) = gpu.holding(&Vec::from_iter((0..size).map(node)));
    gpu.run_once(|cb| {
        gpu.copy(cb, (starts, 0), (nodes, 0), bytes);
        gpu.barrier(cb, Use::TRANSFER, Use::COMPUTE);
    });
    let spirv = include_bytes!("../../shaders/chase.comp.spv");
    dispatch(gpu, spirv, [starts, nodes, sums], 0, [size / GROUP, 1])
}

/// Frames of one dispatch.
fn dispatch(
    gpu: &'static Gpu,
    spirv: &[u8],
    buffers: [vk::Buffer; 3],
    constant: u32,
    [x, y]: [usize; 2],
) -> Ready {
    let sets = SetLayout::new(gpu, Stages::COMPUTE, &[(Type::STORAGE_BUFFER, 1); 3]);
    let set = sets.set(gpu, sets.pool(gpu, 1), buffers.map(Descriptor::Buffer));
    let layout = gpu.pipeline_layout(&[&sets], Stages::COMPUTE);
    let pipeline = gpu.compute_pipeline(layout, gpu.stage(Stages::COMPUTE, spirv));
    each_frame(gpu, move |cb, _| {
        pipeline.bind(gpu, cb);
        pipeline.bind_set(gpu, cb, 0, set);
        call!(gpu.cmd_push_constants(cb, layout, Stages::COMPUTE, 0, &constant.to_ne_bytes()));
        call!(gpu.cmd_dispatch(cb, x as u32, y as u32, 1));
        gpu.barrier(cb, Use::COMPUTE, Use::COMPUTE);
    })
}

/// Each draw is one square of a grid over the screen, with a texture of its own.
fn bindless_draw(gpu: &'static Gpu, size: usize) -> Ready {
    let count = size * 4;
    let layout = SetLayout::bindless_textures(gpu, count as u32);
    let fragment = include_bytes!("../../shaders/bindless.frag.spv");
    let scene = Scene::with_materials(gpu, Scene::FEW, count, layout, fragment, Default::default());
    let textures: Vec<_> = scene.textures.iter().map(|&image| scene.texture(image)).collect();
    let materials = scene.materials.set(gpu, scene.materials.pool(gpu, 1), [textures[0]]);
    scene.materials.write(gpu, materials, 0, &textures);

    let columns = size.isqrt();
    let scale = 2.0 / columns as f32;
    let camera = [[scale, 0., 0., 0.], [0., scale, 0., 0.], [0.; 4], [-1., -1., 0.5, 1.]];
    let cameras = SetLayout::new(gpu, Stages::VERTEX, &[(Type::UNIFORM_BUFFER, 1)]);
    let camera =
        cameras.set(gpu, cameras.pool(gpu, 1), [Descriptor::Buffer(gpu.holding(&camera).0)]);
    let corners = [[0., 0.], [1., 0.], [0., 1.], [0., 1.], [1., 0.], [1., 1.]];
    let (square, _) = gpu.holding(&corners.map(|[x, y]: [f32; 2]| [x, y, 0.]));

    each_frame(gpu, move |cb, _| {
        gpu.transition(cb, scene.screen, Use::COLOR.discarded(), Use::COLOR);
        scene.pass(cb, scene.screen, WHOLE, INLINE, || {
            scene.bind(cb, WHOLE);
            scene.pipeline.bind_set(gpu, cb, 0, camera);
            scene.pipeline.bind_set(gpu, cb, 1, materials);
            call!(gpu.cmd_bind_vertex_buffers(cb, 0, &[square], &[0]));
            for object in 0..size {
                let [x, y] = [object % columns, object / columns].map(|at| (at as f32).to_bits());
                let constants = [x, y, 0, scatter(object, count) as u32].map(u32::to_ne_bytes);
                let (layout, stages) = (scene.pipeline.layout, Pipeline::PUSH_STAGES);
                call!(gpu.cmd_push_constants(cb, layout, stages, 0, constants.as_flattened()));
                call!(gpu.cmd_draw(cb, 6, 1, 0, 0));
            }
        });
    })
}
