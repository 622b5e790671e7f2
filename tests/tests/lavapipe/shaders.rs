//! What a shader does through each type of descriptor comes from its code.

use syncval_tests::vk::{DescriptorType as Type, ShaderStageFlags as ShaderStage};
use syncval_tests::*;

fn dispatch(scope: Scope) -> Footprint {
    Footprint::of("vkCmdDispatch", scope)
}

#[test]
fn storage_buffers() {
    dispatch(COMPUTE_READ).bytes(64..128, |cmd, it| cmd.load(it.bytes(64..128)));
    dispatch(COMPUTE_WRITE).bytes(512..SIZE, |cmd, it| cmd.store(it.rest(512)));
}

#[test]
fn uniform_buffers() {
    dispatch(COMPUTE_UNIFORM)
        .bytes(64..128, |cmd, it| cmd.consume(shader!("uniform.comp"), uniform(it.bytes(64..128))));
}

#[test]
fn uniform_texel_buffers() {
    dispatch(COMPUTE_SAMPLE).bytes(64..128, |cmd, it| {
        cmd.consume(
            shader!("texel_fetch.comp"),
            Binding::new(Type::UNIFORM_TEXEL_BUFFER, it.bytes(64..128)),
        );
    });
}

#[test]
fn storage_texel_buffers() {
    let texels = |buffer: Buffer| Binding::new(Type::STORAGE_TEXEL_BUFFER, buffer.rest(64));
    dispatch(COMPUTE_READ)
        .bytes(64..SIZE, |cmd, it| cmd.consume(shader!("texel_load.comp"), texels(it)));
    dispatch(COMPUTE_WRITE)
        .bytes(64..SIZE, |cmd, it| cmd.compute(shader!("texel_store.comp"), &[texels(it)]));
}

#[test]
fn combined_image_samplers() {
    dispatch(COMPUTE_SAMPLE).subresource(ImageDesc::default(), |cmd, it| cmd.sample(it));
}

#[test]
fn sampled_images_with_a_sampler_of_their_own() {
    dispatch(COMPUTE_SAMPLE).subresource(ImageDesc::default(), |cmd, it| {
        let (image, sampler) =
            (Binding::new(Type::SAMPLED_IMAGE, it), Binding::new(Type::SAMPLER, Element::Sampler));
        cmd.compute(
            shader!("separate_sampler.comp"),
            &[image, storage(cmd.gpu.buffer("sink")), sampler],
        );
    });
}

#[test]
fn storage_images() {
    dispatch(COMPUTE_READ).subresource(ImageDesc::default(), |cmd, it| {
        cmd.consume(shader!("image_load.comp"), storage_image(it))
    });
    dispatch(COMPUTE_WRITE).subresource(ImageDesc::default(), |cmd, it| {
        cmd.compute(shader!("image_store.comp"), &[storage_image(it)])
    });
}

#[test]
fn an_inline_uniform_block_touches_no_resource() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("sink"), |gpu, mended| {
        let (cmd, sink) = (gpu.begin(), gpu.buffer("sink"));
        let block = Binding { count: 16, ..Binding::array(Type::INLINE_UNIFORM_BLOCK, [sink; 0]) };
        let program = gpu.compute(shader!("uniform.comp"), &[block, storage(sink)]);
        let mut data = vk::WriteDescriptorSetInlineUniformBlock::default().data(&[0; 16]);
        let write =
            vk::WriteDescriptorSet::default().dst_set(program.set.unwrap()).descriptor_count(16);
        let write = write.descriptor_type(Type::INLINE_UNIFORM_BLOCK).push_next(&mut data);
        // SAFETY: the block has room for the data.
        unsafe { gpu.update_descriptor_sets(&[write], &[]) };
        cmd.dispatch(program);
        if mended {
            cmd.barrier(COMPUTE_WRITE, COMPUTE_WRITE);
        }
        cmd.dispatch(program);
        cmd.run();
    });
}

#[test]
fn each_graphics_stage_makes_its_own_accesses() {
    Footprint::of("vkCmdDraw", Scope(Stage::VERTEX_SHADER, Access::UNIFORM_READ)).bytes(
        0..64,
        |cmd, it| {
            let draw = Graphics { bindings: vec![uniform(it.bytes(0..64))], ..Graphics::to(&[]) };
            cmd.pass(&[], &draw.shader(ShaderStage::VERTEX, shader!("uniform.vert")));
        },
    );
    Footprint::of("vkCmdDraw", FRAGMENT_SAMPLE).subresource(ImageDesc::default(), |cmd, it| {
        let target = cmd.gpu.image("target");
        cmd.pass(
            &[target.cleared()],
            &Graphics::to(&[target]).fragment(shader!("sample.frag"), &[sampled(it)]),
        );
    });
}

#[test]
fn a_storage_buffer_that_is_only_loaded_is_not_written() {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.load(data);
        if mended {
            cmd.load(data)
        } else {
            cmd.store(data)
        }
        cmd.run();
    });
}

#[test]
fn a_load_and_store_needs_visibility_for_both() {
    for (id, short) in [(WRITE_AFTER_WRITE, COMPUTE_READ), (READ_AFTER_WRITE, COMPUTE_WRITE)] {
        pair(Expect::error(id).on("counter"), |gpu, mended| {
            let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
            cmd.fill(counter);
            cmd.barrier(CLEAR_WRITE, if mended { COMPUTE_READ | COMPUTE_WRITE } else { short });
            cmd.compute(shader!("increment.comp"), &[storage(counter)]);
            cmd.run();
        });
    }
}

#[test]
fn an_unused_binding_and_a_length_query_touch_no_bytes() {
    for harmless in [shader!("unused.comp"), shader!("array_length.comp")] {
        pair(Expect::error(READ_AFTER_WRITE).on("data"), |gpu, mended| {
            let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
            cmd.fill(data);
            cmd.consume(if mended { harmless } else { shader!("copy.comp") }, storage(data));
            cmd.run();
        });
    }
}

#[test]
fn a_size_query_touches_no_texels() {
    let cases = [
        (Type::STORAGE_IMAGE, shader!("image_load.comp"), shader!("image_size.comp")),
        (Type::COMBINED_IMAGE_SAMPLER, shader!("sample.comp"), shader!("texture_size.comp")),
    ];
    for (ty, read, query) in cases {
        pair(Expect::error(READ_AFTER_WRITE).on("image"), |gpu, mended| {
            let (image, cmd) = (gpu.image("image"), gpu.begin());
            cmd.clear(image);
            cmd.consume(if mended { query } else { read }, Binding::new(ty, image));
            cmd.run();
        });
    }
}

#[test]
fn a_descriptor_is_followed_through_calls() {
    dispatch(COMPUTE_SAMPLE).subresource(ImageDesc::default(), |cmd, it| {
        cmd.consume(shader!("through_calls.comp"), sampled(it))
    });
}

/// The module of `two_entries.comp`, with its function `wipe` as a second entry point.
fn with_second_entry_point() -> Vec<u8> {
    const NAME: u32 = 5;
    const ENTRY_POINT: u32 = 15;
    const EXECUTION_MODE: u32 = 16;
    let (code, wipe) = (words(shader!("two_entries.comp")), u32::from_le_bytes(*b"wipe"));
    let (header, mut rest) = code.split_at(5);
    let mut instructions = Vec::new();
    while let [first, ..] = rest {
        instructions.push(rest.split_off(..(first >> 16) as usize).unwrap());
    }
    let function =
        instructions.iter().find(|it| it[0] & 0xffff == NAME && it[2] == wipe).unwrap()[1];
    let mut module = header.to_vec();
    for instruction in instructions {
        module.extend(instruction);
        match (instruction[0] & 0xffff, instruction) {
            (ENTRY_POINT, &[op, model, _, _, end]) => {
                module.extend([op, model, function, wipe, end])
            }
            (EXECUTION_MODE, &[op, _, ref mode @ ..]) => {
                module.extend([op, function].iter().chain(mode))
            }
            _ => {}
        }
    }
    module.into_iter().flat_map(u32::to_le_bytes).collect()
}

#[test]
fn each_entry_point_has_its_own_accesses() {
    pair(Expect::error(WRITE_AFTER_READ).on("data"), |gpu, mended| {
        let (cmd, [data, sink]) = (gpu.begin(), gpu.buffers(["data", "sink"]));
        let (layout, set) = gpu.interface(&[storage(data), storage(sink)]);
        let stage = gpu.stage(ShaderStage::COMPUTE, &with_second_entry_point());
        let stage = stage.name(if mended { c"main" } else { c"wipe" });
        let program =
            gpu.compute_with(vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage));
        cmd.read(data);
        cmd.dispatch(Program { set, ..program });
        cmd.run();
    });
}

#[test]
fn a_pipeline_outlives_its_module_and_set_layout() {
    dispatch(COMPUTE_WRITE).bytes(0..SIZE, |cmd, it| {
        let (gpu, bindings) = (cmd.gpu, [storage(it)]);
        let (set_layout, stage) =
            (gpu.set_layout(&bindings), gpu.stage(ShaderStage::COMPUTE, shader!("store.comp")));
        let layout = gpu.pipeline_layout(&[set_layout]);
        let program =
            gpu.compute_with(vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage));
        gpu.destroy(stage.module);
        gpu.destroy(set_layout);
        gpu.destroy(layout);
        let (layout, set) = gpu.interface(&bindings);
        cmd.dispatch(Program { layout, set, ..program });
    });
}

#[test]
fn dispatch_base_and_an_empty_dispatch_are_checked() {
    let bind = |cmd: Cmd, it| cmd.bind(cmd.gpu.compute(shader!("store.comp"), &[storage(it)]));
    Footprint::of("vkCmdDispatchBase", COMPUTE_WRITE).bytes(0..SIZE, |cmd, it| {
        bind(cmd, it);
        // SAFETY: a pipeline is bound.
        unsafe { cmd.gpu.cmd_dispatch_base(cmd.raw, 0, 0, 0, 1, 1, 1) };
    });
    dispatch(COMPUTE_WRITE).bytes(0..SIZE, |cmd, it| {
        bind(cmd, it);
        // SAFETY: a pipeline is bound.
        unsafe { cmd.gpu.cmd_dispatch(cmd.raw, 0, 0, 0) };
    });
}

#[test]
fn a_sampled_view_reads_all_its_levels_and_layers() {
    pair(Expect::error(READ_AFTER_WRITE).on("array").subresources(2..3, 2..3), |gpu, mended| {
        let (array, cmd) = (
            gpu.image_with("array", ImageDesc { mips: 3, layers: 4, ..Default::default() }),
            gpu.begin(),
        );
        cmd.clear(array.mip(2).layers(if mended { 3..4 } else { 2..4 }));
        cmd.consume(shader!("sample_array.comp"), sampled(array.layers(1..3)));
        cmd.run();
    });
}

#[test]
fn a_view_of_depth_leaves_stencil_alone() {
    use vk::ImageAspectFlags as Aspect;
    pair(Expect::error(READ_AFTER_WRITE).on("both").aspects(Aspect::DEPTH), |gpu, mended| {
        let (both, cmd) = (gpu.image_with("both", ImageDesc::depth_stencil()), gpu.begin());
        cmd.clear(if mended { both.aspect(Aspect::STENCIL) } else { both });
        cmd.sample(both.aspect(Aspect::DEPTH));
        cmd.run();
    });
}

#[test]
fn a_view_of_compressed_blocks_covers_all_their_texels() {
    use vk::ImageCreateFlags as Flags;
    let flags = Flags::BLOCK_TEXEL_VIEW_COMPATIBLE | Flags::MUTABLE_FORMAT | Flags::EXTENDED_USAGE;
    let usage = vk::ImageUsageFlags::STORAGE;
    let desc = ImageDesc { flags, usage, layers: 2, ..ImageDesc::of(vk::Format::BC3_UNORM_BLOCK) };
    pair(
        Expect::error(READ_AFTER_WRITE).on("compressed").area(rect(12..16, 12..16)),
        |gpu, mended| {
            let (compressed, cmd) = (gpu.image_with("compressed", desc), gpu.begin());
            let written = compressed.layers(if mended { 1..2 } else { 0..1 });
            let view = gpu.view_with(&written.view_info().format(vk::Format::R32G32B32A32_UINT));
            cmd.compute(
                shader!("block_store.comp"),
                &[Binding::new(Type::STORAGE_IMAGE, Element::View(view, written.layout))],
            );
            cmd.read_image(compressed.layers(0..1).rect(12..16, 12..16));
            cmd.run();
        },
    );
}
