//! `wgpu-races FILE broken|mended` dispatches four workgroups of a WGSL kernel from `races/`.

use std::error::Error;
use std::{env, fs};

use wgpu::{BindGroupEntry, BindGroupLayoutEntry, BindingResource, BindingType};

const FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::R32Uint;

/// What every kernel starts with.
const INTERFACE: &str = "override MENDED: bool; \
    @group(0) @binding(0) var<storage, read_write> results: array<u32>; \
    @group(0) @binding(1) var<storage, read_write> scratch: array<u32>; \
    @group(0) @binding(2) var<storage, read_write> counters: array<atomic<u32>>; \
    @group(0) @binding(3) var<storage, read_write> plain_counters: array<u32>; \
    @group(0) @binding(4) var picture: texture_storage_2d<r32uint, write>;";

fn main() -> Result<(), Box<dyn Error>> {
    let [_, file, variant] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: wgpu-races FILE broken|mended".into());
    };
    // Names and lines, but not the Khronos layer.
    let flags = wgpu::InstanceFlags::DEBUG;
    let instance = wgpu::Instance::new(&wgpu::InstanceDescriptor { flags, ..Default::default() });
    let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
    let wanted = wgpu::DeviceDescriptor { required_limits: adapter.limits(), ..Default::default() };
    let (device, queue) = pollster::block_on(adapter.request_device(&wanted))?;

    let (layout, bindings) = bindings(&device);
    let module = device.create_shader_module(wgpu::ShaderModuleDescriptor {
        label: Some(file),
        source: wgpu::ShaderSource::Wgsl(
            (INTERFACE.to_owned() + &fs::read_to_string(file)?).into(),
        ),
    });
    let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
        bind_group_layouts: &[&layout],
        ..Default::default()
    });
    let constants = &[("MENDED", f64::from(variant == "mended"))];
    let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: Some("kernel"),
        layout: Some(&layout),
        module: &module,
        entry_point: None,
        compilation_options: wgpu::PipelineCompilationOptions { constants, ..Default::default() },
        cache: None,
    });

    let mut encoder = device.create_command_encoder(&Default::default());
    let mut pass = encoder.begin_compute_pass(&Default::default());
    pass.set_pipeline(&pipeline);
    pass.set_bind_group(0, &bindings, &[]);
    pass.dispatch_workgroups(4, 1, 1);
    drop(pass);
    queue.submit([encoder.finish()]);
    device.poll(wgpu::PollType::wait_indefinitely())?;
    Ok(())
}

/// Both kinds of counters are one buffer, as WGSL has no other way to mix atomics with plain accesses.
fn bindings(device: &wgpu::Device) -> (wgpu::BindGroupLayout, wgpu::BindGroup) {
    let [results, scratch, counters] = ["results", "scratch", "counters"].map(|label| {
        device.create_buffer(&wgpu::BufferDescriptor {
            label: Some(label),
            size: 1 << 14,
            usage: wgpu::BufferUsages::STORAGE,
            mapped_at_creation: false,
        })
    });
    let picture = device.create_texture(&wgpu::TextureDescriptor {
        label: Some("picture"),
        size: wgpu::Extent3d { width: 32, height: 8, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format: FORMAT,
        usage: wgpu::TextureUsages::STORAGE_BINDING,
        view_formats: &[],
    });
    let picture = picture.create_view(&Default::default());
    let storage = BindingType::Buffer {
        ty: wgpu::BufferBindingType::Storage { read_only: false },
        has_dynamic_offset: false,
        min_binding_size: None,
    };
    let texture = BindingType::StorageTexture {
        access: wgpu::StorageTextureAccess::WriteOnly,
        format: FORMAT,
        view_dimension: wgpu::TextureViewDimension::D2,
    };
    let buffers =
        [&results, &scratch, &counters, &counters].map(|it| (storage, it.as_entire_binding()));
    let all = buffers.into_iter().chain([(texture, BindingResource::TextureView(&picture))]);
    let entry = |(binding, (ty, resource))| {
        let declared = BindGroupLayoutEntry {
            binding,
            visibility: wgpu::ShaderStages::COMPUTE,
            ty,
            count: None,
        };
        (declared, BindGroupEntry { binding, resource })
    };
    let (declared, entries): (Vec<_>, Vec<_>) = (0..).zip(all).map(entry).unzip();
    let layout = device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &declared,
    });
    let group = device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &layout,
        entries: &entries,
    });
    (layout, group)
}
