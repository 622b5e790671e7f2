//! Which mip levels of a view a shader reads, by its sampler and its own constants.

use std::ops::Range;

use syncval_tests::*;
use vk::SamplerMipmapMode as Mipmap;

const LEVELS: u32 = 4;

fn chain(gpu: &Gpu) -> Image {
    gpu.image_with("chain", ImageDesc { mips: LEVELS, ..Default::default() })
}

fn clamped(min_lod: f32, max_lod: f32, mipmap_mode: Mipmap) -> vk::SamplerCreateInfo<'static> {
    vk::SamplerCreateInfo { min_lod, max_lod, mipmap_mode, ..Default::default() }
}

fn unclamped() -> vk::SamplerCreateInfo<'static> {
    clamped(0.0, vk::LOD_CLAMP_NONE, Mipmap::LINEAR)
}

fn sampler(gpu: &Gpu, info: &vk::SamplerCreateInfo<'_>) -> vk::Sampler {
    // SAFETY: the create info is valid.
    gpu.own(unsafe { gpu.create_sampler(info, None) }.unwrap())
}

/// Puts `sampler` in a binding of the program's set, with all of `image` if the type has one.
fn write_sampler(
    gpu: &Gpu,
    program: Program,
    binding: u32,
    ty: vk::DescriptorType,
    sampler: vk::Sampler,
    image: Image,
) {
    let images = [vk::DescriptorImageInfo {
        sampler,
        image_view: gpu.view(image),
        image_layout: image.layout,
    }];
    let write =
        vk::WriteDescriptorSet::default().dst_set(program.set.unwrap()).dst_binding(binding);
    // SAFETY: no pending work uses the set.
    unsafe { gpu.update_descriptor_sets(&[write.descriptor_type(ty).image_info(&images)], &[]) };
}

/// Clears all levels, and asserts that `read` then races on `levels`, and on no other.
#[track_caller]
fn reads(setup: Setup, levels: Range<u32>, read: impl Fn(Cmd, Image)) {
    let expected = Expect::error(READ_AFTER_WRITE).on("chain").subresources(levels.clone(), 0..1);
    setup.pair(expected, |gpu, mended| {
        let (chain, cmd) = (chain(gpu), gpu.begin());
        cmd.clear(chain);
        for level in levels.clone().filter(|_| mended) {
            cmd.image_barrier(chain.mip(level), CLEAR_WRITE, FRAGMENT_SAMPLE | COMPUTE_SAMPLE);
        }
        read(cmd, chain);
        cmd.run();
    });
}

fn draw(cmd: Cmd, program: impl FnOnce(Graphics) -> Program) {
    let target = cmd.gpu.image("target");
    let program = program(Graphics::to(&[target]));
    cmd.begin_rendering(&[target.cleared()]);
    cmd.draw(program);
    cmd.end_rendering();
}

const COMBINED: vk::DescriptorType = vk::DescriptorType::COMBINED_IMAGE_SAMPLER;

fn sampler_clamps(info: vk::SamplerCreateInfo<'_>, levels: Range<u32>) {
    reads(Setup::default(), levels, |cmd, chain| {
        draw(cmd, |draw| {
            let program =
                cmd.gpu.graphics(&draw.fragment(shader!("sample.frag"), &[sampled(chain)]));
            write_sampler(cmd.gpu, program, 0, COMBINED, sampler(cmd.gpu, &info), chain);
            program
        });
    });
}

cases! { sampler_clamps:
    a_sampler_with_no_clamp_reaches_every_level(unclamped(), 0..LEVELS);
    a_greatest_lod_of_zero_leaves_the_first_level(clamped(0.0, 0.0, Mipmap::LINEAR), 0..1);
    a_nearest_level_is_rounded(clamped(0.75, 1.25, Mipmap::NEAREST), 1..2);
    a_linear_filter_reads_both_neighbours(clamped(0.75, 1.25, Mipmap::LINEAR), 0..3);
    a_least_lod_past_the_view_leaves_the_last_level(clamped(9.0, 9.0, Mipmap::LINEAR), 3..4);
}

fn shader_chooses(shader: &'static [u8], info: vk::SamplerCreateInfo<'_>, levels: Range<u32>) {
    reads(Setup::default(), levels, |cmd, chain| {
        let program = cmd.gpu.compute(shader, &[sampled(chain), storage(cmd.gpu.buffer("sink"))]);
        write_sampler(cmd.gpu, program, 0, COMBINED, sampler(cmd.gpu, &info), chain);
        cmd.dispatch(program);
    });
}

cases! { shader_chooses:
    a_constant_lod_is_one_level(shader!("sample_level.comp"), unclamped(), 1..2);
    to_which_the_sampler_adds_its_bias(shader!("sample_level.comp"), unclamped().mip_lod_bias(1.0), 2..3);
    a_fetch_pays_no_heed_to_the_sampler(shader!("fetch_level.comp"), Default::default(), 2..3);
}

#[test]
fn a_separate_sampler_clamps_too() {
    use vk::DescriptorType as Type;
    reads(Setup::default(), 0..2, |cmd, chain| {
        draw(cmd, |draw| {
            let bindings = [
                Binding::new(Type::SAMPLED_IMAGE, chain),
                Binding::new(Type::SAMPLER, Element::Sampler),
            ];
            let program =
                cmd.gpu.graphics(&draw.fragment(shader!("separate_sampler.frag"), &bindings));
            let sampler = sampler(cmd.gpu, &clamped(0.0, 1.0, Mipmap::LINEAR));
            write_sampler(cmd.gpu, program, 1, Type::SAMPLER, sampler, chain);
            program
        });
    });
}

#[test]
fn an_image_is_judged_again_when_the_set_of_its_sampler_changes() {
    use vk::DescriptorType as Type;
    pair(Expect::error(READ_AFTER_WRITE).on("chain").subresources(1..2, 0..1), |gpu, mended| {
        let (chain, cmd) = (chain(gpu), gpu.begin());
        let images = [Binding::new(Type::SAMPLED_IMAGE, chain)];
        let samplers = [Binding::new(Type::SAMPLER, Element::Sampler)];
        let layout = gpu.pipeline_layout(&[gpu.set_layout(&images), gpu.set_layout(&samplers)]);
        let draw = Graphics::to(&[]).fragment(shader!("sampler_in_second_set.frag"), &[]);
        let pipeline = draw.with_info(gpu, layout, |info| gpu.graphics_pipeline(info));
        let bind_point = vk::PipelineBindPoint::GRAPHICS;
        let program = Program { pipeline, bind_point, layout, set: Some(gpu.set(&images)) };
        cmd.clear(chain.mip(1));
        cmd.begin_rendering(&[]);
        cmd.bind(program);
        for lod in [0.0, if mended { 2.0 } else { 1.0 }] {
            let (set, sampler) =
                (gpu.set(&samplers), sampler(gpu, &clamped(lod, lod, Mipmap::NEAREST)));
            write_sampler(
                gpu,
                Program { set: Some(set), ..program },
                0,
                Type::SAMPLER,
                sampler,
                chain,
            );
            cmd.bind_set(program, 1, set, &[]);
            cmd.draw(Program { set: None, ..program });
        }
        cmd.end_rendering();
        cmd.run();
    });
}

/// Pushes a descriptor with one sampler, to a binding that may have another for good.
fn pushed_sampler_clamps(immutable: bool, levels: Range<u32>) {
    use ash::khr::push_descriptor;
    reads(Setup::default().extension(push_descriptor::NAME), levels, |cmd, chain| {
        let gpu = cmd.gpu;
        let [pushed, fixed] =
            [1.0, 2.0].map(|lod| [sampler(gpu, &clamped(lod, lod, Mipmap::NEAREST))]);
        let binding = vk::DescriptorSetLayoutBinding::default()
            .descriptor_type(COMBINED)
            .descriptor_count(1)
            .stage_flags(vk::ShaderStageFlags::FRAGMENT);
        let bindings = [if immutable { binding.immutable_samplers(&fixed) } else { binding }];
        let info = vk::DescriptorSetLayoutCreateInfo::default()
            .flags(vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR)
            .bindings(&bindings);
        let images = [vk::DescriptorImageInfo {
            sampler: pushed[0],
            image_view: gpu.view(chain),
            image_layout: chain.layout,
        }];
        let write = vk::WriteDescriptorSet::default().descriptor_type(COMBINED).image_info(&images);
        let bind_point = vk::PipelineBindPoint::GRAPHICS;
        // SAFETY: the create info is valid, and the write matches the layout.
        let layout = unsafe {
            let layout = gpu.pipeline_layout(&[
                gpu.own(gpu.create_descriptor_set_layout(&info, None).unwrap())
            ]);
            push_descriptor::Device::new(gpu.instance(), gpu).cmd_push_descriptor_set(
                cmd.raw,
                bind_point,
                layout,
                0,
                &[write],
            );
            layout
        };
        draw(cmd, |draw| {
            let draw = draw.fragment(shader!("sample.frag"), &[]);
            let pipeline = draw.with_info(gpu, layout, |info| gpu.graphics_pipeline(info));
            Program { pipeline, bind_point, layout, set: None }
        });
    });
}

cases! { pushed_sampler_clamps:
    a_pushed_sampler_clamps(false, 1..2);
    an_immutable_sampler_takes_its_place(true, 2..3);
}

/// SDL#13871.
#[test]
fn a_pass_may_draw_to_a_level_that_its_sampler_cannot_reach() {
    pair(Expect::error(READ_AFTER_WRITE).on("chain").subresources(0..1, 0..1), |gpu, mended| {
        let chain = gpu.image_with("chain", ImageDesc { mips: 2, ..Default::default() });
        let cmd = gpu.begin();
        cmd.clear(chain.mip(0));
        if mended {
            cmd.image_barrier(chain.mip(0), CLEAR_WRITE, FRAGMENT_SAMPLE);
        }
        let draw = Graphics::to(&[chain]).fragment(shader!("sample.frag"), &[sampled(chain)]);
        let program = gpu.graphics(&draw);
        write_sampler(
            gpu,
            program,
            0,
            COMBINED,
            sampler(gpu, &clamped(0.0, 0.0, Mipmap::LINEAR)),
            chain,
        );
        cmd.begin_rendering(&[chain.mip(1).cleared()]);
        cmd.draw(program);
        cmd.end_rendering();
        cmd.run();
    });
}
