//! Each frame uploads a uniform, moves particles in a compute pass, draws them indirectly, inverts
//! the result in a second compute pass and reads it back. Prints a checksum for each frame.

use std::error::Error;
use std::hash::{DefaultHasher, Hasher};

use wgpu::{BindingResource, BufferUsages, TextureFormat, TextureUsages};

const FRAMES: u8 = 3;
const PARTICLES: u64 = 16;
/// A row of this many texels needs no padding when it is copied.
const SIDE: u32 = 64;
const SIZE: wgpu::Extent3d = wgpu::Extent3d { width: SIDE, height: SIDE, depth_or_array_layers: 1 };
const COLOUR: TextureFormat = TextureFormat::Rgba8Unorm;
const DEPTH: TextureFormat = TextureFormat::Depth32Float;

fn main() -> Result<(), Box<dyn Error>> {
    let instance = wgpu::Instance::new(&wgpu::InstanceDescriptor {
        // By default a debug build would switch on the Khronos layer.
        flags: wgpu::InstanceFlags::VALIDATION_INDIRECT_CALL,
        ..Default::default()
    });
    let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
    let (device, queue) = pollster::block_on(adapter.request_device(&Default::default()))?;
    let scene = Scene::new(&device);

    // No frame waits for the one before, so only barriers and semaphores keep them apart.
    let mut readbacks = Vec::new();
    for frame in 0..FRAMES {
        let wind = [f32::from(frame) / 16.0, 0.0].map(f32::to_ne_bytes);
        queue.write_buffer(&scene.wind, 0, wind.as_flattened());
        let usage = BufferUsages::COPY_DST | BufferUsages::MAP_READ;
        let readback = buffer(&device, u64::from(SIDE * SIDE * 4), usage);
        let mut encoder = device.create_command_encoder(&Default::default());
        scene.record(&mut encoder, &readback);
        queue.submit([encoder.finish()]);
        readback.map_async(wgpu::MapMode::Read, .., |result| result.expect("cannot map"));
        readbacks.push(readback);
    }
    device.poll(wgpu::PollType::wait_indefinitely())?;
    for (frame, readback) in readbacks.iter().enumerate() {
        let mut hasher = DefaultHasher::new();
        hasher.write(&readback.get_mapped_range(..));
        println!("frame {frame}: {:016x}", hasher.finish());
    }
    Ok(())
}

struct Scene {
    wind: wgpu::Buffer,
    particles: wgpu::Buffer,
    arguments: wgpu::Buffer,
    colour: wgpu::TextureView,
    depth: wgpu::TextureView,
    picture: wgpu::TextureView,
    advance: Kernel,
    draw: wgpu::RenderPipeline,
    invert: Kernel,
}

impl Scene {
    fn new(device: &wgpu::Device) -> Self {
        let wind = buffer(device, 8, BufferUsages::UNIFORM | BufferUsages::COPY_DST);
        let particles = buffer(device, PARTICLES * 8, BufferUsages::STORAGE | BufferUsages::VERTEX);
        let arguments = buffer(device, 16, BufferUsages::STORAGE | BufferUsages::INDIRECT);
        let target = TextureUsages::RENDER_ATTACHMENT;
        let colour = texture(device, COLOUR, target | TextureUsages::TEXTURE_BINDING);
        let depth = texture(device, DEPTH, target);
        let usage = TextureUsages::STORAGE_BINDING | TextureUsages::COPY_SRC;
        let picture = texture(device, COLOUR, usage);

        let module = device.create_shader_module(wgpu::include_wgsl!("particles.wgsl"));
        let buffers = [&particles, &arguments, &wind].map(wgpu::Buffer::as_entire_binding);
        let advance = Kernel::new(device, &module, &buffers);
        let draw = draw_pipeline(device, &module);
        let module = device.create_shader_module(wgpu::include_wgsl!("invert.wgsl"));
        let views = [&colour, &picture].map(BindingResource::TextureView);
        let invert = Kernel::new(device, &module, &views);
        Self { wind, particles, arguments, colour, depth, picture, advance, draw, invert }
    }

    fn record(&self, encoder: &mut wgpu::CommandEncoder, readback: &wgpu::Buffer) {
        self.advance.dispatch(encoder, 1);
        self.render(encoder);
        self.invert.dispatch(encoder, SIDE / 8);
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(SIDE * 4), ..Default::default() };
        let destination = wgpu::TexelCopyBufferInfo { buffer: readback, layout };
        encoder.copy_texture_to_buffer(self.picture.texture().as_image_copy(), destination, SIZE);
    }

    fn render(&self, encoder: &mut wgpu::CommandEncoder) {
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &self.colour,
                depth_slice: None,
                resolve_target: None,
                ops: Default::default(),
            })],
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &self.depth,
                depth_ops: Some(Default::default()),
                stencil_ops: None,
            }),
            ..Default::default()
        });
        pass.set_pipeline(&self.draw);
        pass.set_vertex_buffer(0, self.particles.slice(..));
        pass.draw_indirect(&self.arguments, 0);
    }
}

/// A module's one compute entry point, with its resources bound in order.
struct Kernel(wgpu::ComputePipeline, wgpu::BindGroup);

impl Kernel {
    fn new(device: &wgpu::Device, module: &wgpu::ShaderModule, bound: &[BindingResource]) -> Self {
        let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: None,
            module,
            entry_point: None,
            compilation_options: Default::default(),
            cache: None,
        });
        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        let group = device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipeline.get_bind_group_layout(0),
            entries: &Vec::from_iter((0..).zip(bound.iter().cloned()).map(entry)),
        });
        Self(pipeline, group)
    }

    fn dispatch(&self, encoder: &mut wgpu::CommandEncoder, groups_a_side: u32) {
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&self.0);
        pass.set_bind_group(0, &self.1, &[]);
        pass.dispatch_workgroups(groups_a_side, groups_a_side, 1);
    }
}

fn draw_pipeline(device: &wgpu::Device, module: &wgpu::ShaderModule) -> wgpu::RenderPipeline {
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[wgpu::VertexBufferLayout {
                array_stride: 8,
                step_mode: wgpu::VertexStepMode::Instance,
                attributes: &wgpu::vertex_attr_array![0 => Float32x2],
            }],
        },
        primitive: Default::default(),
        depth_stencil: Some(wgpu::DepthStencilState {
            format: DEPTH,
            depth_write_enabled: true,
            depth_compare: wgpu::CompareFunction::GreaterEqual,
            stencil: Default::default(),
            bias: Default::default(),
        }),
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(COLOUR.into())],
        }),
        multiview: None,
        cache: None,
    })
}

fn buffer(device: &wgpu::Device, size: u64, usage: BufferUsages) -> wgpu::Buffer {
    let descriptor = wgpu::BufferDescriptor { label: None, size, usage, mapped_at_creation: false };
    device.create_buffer(&descriptor)
}

fn texture(
    device: &wgpu::Device,
    format: TextureFormat,
    usage: TextureUsages,
) -> wgpu::TextureView {
    let descriptor = wgpu::TextureDescriptor {
        label: None,
        size: SIZE,
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage,
        view_formats: &[],
    };
    device.create_texture(&descriptor).create_view(&Default::default())
}
