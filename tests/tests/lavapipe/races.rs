//! With `Shaders::Races`, two invocations of one dispatch may race.
//!
//! The shaders are in `tests/shaders/races`. A specialization constant mends each.

use std::path::{Path, PathBuf};
use std::{fs, process};

use ash::ext::mesh_shader;
use ash::khr::workgroup_memory_explicit_layout as explicit_layout;
use ash::vk::ShaderStageFlags as ShaderStage;
use syncval_ash::{Lack, Shaders, Shortfall};
use syncval_tests::*;

const RACE: &str = "SYNC-SHADER-DATA-RACE";

#[derive(Clone, Copy)]
enum Model {
    Glsl,
    Vulkan,
}

use Model::{Glsl, Vulkan};

/// A shader that is compiled for both memory models.
macro_rules! either {
    ($model:expr, $glsl:literal, $vulkan:literal) => {
        match $model {
            Glsl => shader!($glsl),
            Vulkan => shader!($vulkan),
        }
    };
}

fn races() -> Setup {
    Setup::default().config(Config::default().shaders(Shaders::Races))
}

fn under(model: Model) -> Setup {
    match model {
        Glsl => races(),
        Vulkan => races().require("vulkanMemoryModel", |f| &mut f.v12.vulkan_memory_model),
    }
}

fn race(variable: &'static str, lack: Lack) -> Expect {
    Expect::error(RACE).in_shader(variable, lack)
}

/// A buffer of so many words, which are zero.
fn words(gpu: &Gpu, name: &str, count: usize) -> Buffer {
    let buffer = gpu.buffer_with(name, BufferDesc { size: 4 * count as u64, ..Default::default() });
    gpu.write(buffer, &vec![0; count]);
    buffer
}

/// Gives `make` a stage whose specialization constants are numbered from zero.
fn specialized<R>(
    gpu: &Gpu,
    (stage, spirv): (ShaderStage, &[u8]),
    constants: &[u32],
    make: impl FnOnce(vk::PipelineShaderStageCreateInfo<'_>) -> R,
) -> R {
    let entry = |id| vk::SpecializationMapEntry { constant_id: id, offset: 4 * id, size: 4 };
    let entries: Vec<_> = (0..constants.len() as u32).map(entry).collect();
    let data: Vec<u8> = constants.iter().flat_map(|value| value.to_ne_bytes()).collect();
    let info = vk::SpecializationInfo::default().map_entries(&entries).data(&data);
    make(gpu.stage(stage, spirv).specialization_info(&info))
}

fn kernel(gpu: &Gpu, spirv: &[u8], constants: &[u32], bindings: &[Binding]) -> Program {
    let (layout, set) = gpu.interface(bindings);
    let program = specialized(gpu, (ShaderStage::COMPUTE, spirv), constants, |stage| {
        gpu.compute_with(vk::ComputePipelineCreateInfo::default().layout(layout).stage(stage))
    });
    gpu.name(program.pipeline, "kernel");
    Program { set, ..program }
}

#[track_caller]
fn dispatch(cmd: Cmd, program: Program, [x, y]: [u32; 2]) {
    cmd.bind(program);
    // SAFETY: the command buffer is recording, and a pipeline is bound.
    unsafe { cmd.gpu.cmd_dispatch(cmd.raw, x, y, 1) };
    cmd.barrier(COMPUTE_WRITE, HOST_READ);
}

/// Runs a shader on the buffers "results" and "scratch", and gives the results.
#[track_caller]
fn run(gpu: &Gpu, spirv: &[u8], constants: &[u32], groups: [u32; 2]) -> Vec<u32> {
    let count = 1024.max(64 * groups[0] as usize);
    let [results, scratch] = ["results", "scratch"].map(|name| words(gpu, name, count));
    let cmd = gpu.begin();
    dispatch(cmd, kernel(gpu, spirv, constants, &[storage(results), storage(scratch)]), groups);
    cmd.run();
    gpu.read(results)
}

#[track_caller]
fn pair_of(setup: Setup, expected: impl Into<Vec<Expect>>, spirv: &[u8], groups: [u32; 2]) {
    setup.pair(expected, |gpu, mended| drop(run(gpu, spirv, &[mended.into()], groups)));
}

/// SaschaWillems/Vulkan#374.
fn reversal(model: Model) {
    let spirv = either!(model, "races/reverse.comp", "races/vulkan_reverse.comp");
    pair_of(under(model), race("slots", Lack::NoControlBarrier), spirv, [2, 1]);
}

fn tiled_product(model: Model) {
    let spirv = either!(model, "races/tiles.comp", "races/vulkan_tiles.comp");
    pair_of(
        under(model),
        ["left", "right"].map(|tile| race(tile, Lack::NoShaderBarrier)),
        spirv,
        [1, 1],
    );
}

fn wide_subgroup(model: Model) {
    let spirv = either!(model, "races/warp.comp", "races/vulkan_warp.comp");
    under(model).pair(race("sums", Lack::SubgroupBarrier), |gpu, mended| {
        let results = run(gpu, spirv, &[mended.into()], [2, 1]);
        assert!(!mended || results[..2] == [255 * 128; 2]);
    });
}

fn scan(model: Model) {
    let spirv = either!(model, "races/scan.comp", "races/vulkan_scan.comp");
    under(model).pair(race("sums", Lack::NoShaderBarrier), |gpu, mended| {
        let results = run(gpu, spirv, &[mended.into()], [1, 1]);
        assert!(!mended || results[..64].iter().copied().eq(1..=64));
    });
}

fn overlapping_outputs(model: Model) {
    let spirv = either!(model, "races/overlap.comp", "races/vulkan_overlap.comp");
    let expected = race("results", Lack::SharedOutput).on("results").bytes(252..256);
    pair_of(under(model), expected, spirv, [2, 1]);
}

fn overlapping_texels(model: Model) {
    let spirv = either!(model, "races/texels.comp", "races/vulkan_texels.comp");
    let expected = race("picture", Lack::SharedOutput).on("picture").area(rect(7..8, 0..1));
    under(model).pair(expected, |gpu, mended| {
        let picture = gpu.image_with(
            "picture",
            ImageDesc { format: vk::Format::R32_UINT, ..Default::default() },
        );
        let (program, cmd) =
            (kernel(gpu, spirv, &[mended.into()], &[storage_image(picture)]), gpu.begin());
        dispatch(cmd, program, [SIDE / 8 + 2, 1]);
        cmd.run();
    });
}

fn plain_counter(model: Model) {
    let spirv = either!(model, "races/counter.comp", "races/vulkan_counter.comp");
    let expected = vec![race("count", Lack::LostUpdate).on("results").bytes(0..4); 2];
    pair_of(under(model), expected, spirv, [4, 1]);
}

fn mixed_atomics(model: Model) {
    let spirv = either!(model, "races/histogram.comp", "races/vulkan_histogram.comp");
    pair_of(under(model), race("bins", Lack::NotAtomic), spirv, [2, 1]);
}

fn narrow_atomic(model: Model) {
    let spirv = either!(model, "races/narrow_atomic.comp", "races/vulkan_narrow_atomic.comp");
    pair_of(under(model), race("count", Lack::AtomicScope), spirv, [2, 1]);
}

fn wrong_class(model: Model) {
    let spirv = either!(model, "races/exchange.comp", "races/vulkan_exchange.comp");
    pair_of(under(model), race("scratch", Lack::StorageClass).on("scratch"), spirv, [2, 1]);
}

/// FidelityFX-SPD#13.
fn last_workgroup(model: Model, [releases, acquires]: [bool; 2], lack: Lack, groups: u32) {
    let spirv = either!(model, "races/last_workgroup.comp", "races/vulkan_last_workgroup.comp");
    under(model).pair(race("parts", lack).on("scratch"), |gpu, mended| {
        let results = run(gpu, spirv, &[mended, releases, acquires].map(u32::from), [groups, 1]);
        assert!(!mended || results.iter().sum::<u32>() == (0..groups).sum::<u32>());
    });
}

/// Which of the two values is read hangs on timing, so the broken program draws one report or two.
fn look_back(model: Model, fault: u32, lack: Lack, groups: u32) {
    let spirv = either!(model, "races/look_back.comp", "races/vulkan_look_back.comp");
    let scan = |gpu: &Gpu, mended: bool| {
        let results = run(gpu, spirv, &[mended.into(), fault], [groups, 1]);
        assert!(!mended || results.into_iter().zip(0..4 * groups).all(|(sum, index)| sum == index));
    };
    let Some(broken) = under(model).run(Mode::Background, |gpu| scan(gpu, false)) else { return };
    let expected = ["tiles.aggregate", "tiles.prefix"].map(|variable| race(variable, lack));
    assert!(!broken.hazards.is_empty());
    for hazard in &broken.hazards {
        assert!(expected.iter().any(|it| it.matches(hazard)), "{hazard}");
    }
    under(model).clean(|gpu| scan(gpu, true));
}

/// More workgroups than are sampled.
const MANY: u32 = 600;

macro_rules! in_each_model {
    ($($name:ident: $test:ident($($argument:expr),*);)*) => {$(
        mod $name {
            use super::*;

            #[test]
            fn glsl450() {
                $test(Glsl, $($argument),*);
            }

            #[test]
            fn vulkan() {
                $test(Vulkan, $($argument),*);
            }
        }
    )*};
}

in_each_model! {
    a_memory_barrier_is_no_control_barrier: reversal();
    a_round_of_a_loop_needs_a_barrier_at_its_end: tiled_product();
    a_subgroup_is_taken_to_be_wider_than_it_is: wide_subgroup();
    a_scan_in_place_needs_two_barriers: scan();
    outputs_of_workgroups_overlap: overlapping_outputs();
    tiles_of_an_image_overlap: overlapping_texels();
    a_counter_is_not_atomic: plain_counter();
    atomics_are_mixed_with_plain_stores: mixed_atomics();
    an_atomic_has_too_narrow_a_scope: narrow_atomic();
    a_barrier_does_not_name_buffers: wrong_class();
    the_last_workgroup_has_no_fences: last_workgroup([false, false], Lack::Relaxed, 4);
    the_last_workgroup_does_not_acquire: last_workgroup([true, false], Lack::NoAcquire, 4);
    the_last_of_many_workgroups_gets_nothing_released: last_workgroup([false, true], Lack::NoRelease, MANY);
    a_long_look_back_is_relaxed: look_back(0, Lack::Relaxed, 3 * MANY);
    a_look_back_has_too_narrow_a_scope: look_back(1, Lack::MemoryScope, 8);
    a_look_back_names_the_wrong_class: look_back(2, Lack::StorageClass, 8);
}

fn lock(fault: u32, expected: Vec<Expect>) {
    under(Vulkan).pair(expected, |gpu, mended| {
        // Enough that at least two get the lock.
        run(gpu, shader!("races/vulkan_lock.comp"), &[mended.into(), fault], [64, 1]);
    });
}

cases! { lock:
    a_lock_guards_a_private_variable(0, vec![race("own", Lack::Private); 2]);
    a_lock_makes_nothing_available(1, vec![race("total", Lack::NotAvailable); 2]);
    a_lock_makes_nothing_visible(2, vec![race("total", Lack::NotVisible)]);
}

#[test]
fn a_workgroup_of_1024_shares_structures_through_a_function() {
    races().pair(vec![race("particles.position", Lack::NoShaderBarrier)], |gpu, mended| {
        run(gpu, shader!("races/particles.comp"), &[mended.into(), 1024], [1, 1]);
    });
}

#[test]
fn a_race_is_seen_after_a_loop_that_would_fill_the_log() {
    pair_of(races(), race("sums", Lack::NoShaderBarrier), shader!("races/long_sum.comp"), [1, 1]);
}

#[test]
fn lockstep_does_not_excuse_a_lost_update() {
    let read = Expect::warning("SYNC-SHADER-LOCKSTEP", Doubt::Lockstep);
    pair_of(races(), [race("counts", Lack::LostUpdate), read], shader!("races/pairs.comp"), [1, 1]);
}

#[test]
fn blocks_with_explicit_layouts_overlay_each_other() {
    let setup = races()
        .extension_with::<vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR>(
            explicit_layout::NAME,
        );
    pair_of(setup, race("words", Lack::NoShaderBarrier), shader!("races/overlay.comp"), [1, 1]);
}

#[test]
fn two_bindings_are_one_buffer() {
    races().pair(Expect::error(RACE).on("data").bytes(256..260), |gpu, mended| {
        let (data, other, cmd) = (words(gpu, "data", 256), words(gpu, "other", 256), gpu.begin());
        let bindings = [storage(data), storage(if mended { other } else { data })];
        dispatch(cmd, kernel(gpu, shader!("races/in_place.comp"), &[], &bindings), [2, 1]);
        cmd.run();
    });
}

#[test]
fn outputs_overlap_through_a_device_address() {
    let expected =
        race("Cells.cells", Lack::SharedOutput).on("grid").bytes(268..272).role(Role::Address);
    races().pair(expected, |gpu, mended| {
        let (grid, cmd) = (words(gpu, "grid", 256), gpu.begin());
        let program = kernel(gpu, shader!("races/addresses.comp"), &[mended.into()], &[]);
        cmd.push(program, 0, &(gpu.address(grid) + 16).to_ne_bytes());
        dispatch(cmd, program, [2, 1]);
        cmd.run();
    });
}

fn only_a_warning(
    id: &'static str,
    doubt: Doubt,
    (variable, lack): (&'static str, Lack),
    spirv: &[u8],
) {
    pair_of(races(), Expect::warning(id, doubt).in_shader(variable, lack), spirv, [1, 1]);
}

cases! { only_a_warning:
    two_stores_of_one_value("SYNC-SHADER-SAME-VALUE", Doubt::SameValue, ("found", Lack::SharedOutput), shader!("races/same_value.comp"));
    lockstep_in_a_subgroup("SYNC-SHADER-LOCKSTEP", Doubt::Lockstep, ("slots", Lack::NoSubgroupBarrier), shader!("races/lockstep.comp"));
    a_variable_that_is_not_coherent("SYNC-SHADER-NOT-COHERENT", Doubt::NotCoherent, ("plain", Lack::NotCoherent), shader!("races/incoherent.comp"));
}

/// The task shader's two workgroups each launch mesh workgroups with the same ids.
fn in_a_mesh_pipeline(broken: ShaderStage, variable: &'static str) {
    let setup =
        races().extension_with::<vk::PhysicalDeviceMeshShaderFeaturesEXT>(mesh_shader::NAME);
    setup.pair(race(variable, Lack::NoShaderBarrier), |gpu, mended| {
        let (target, cmd) = (gpu.image("target"), gpu.begin());
        let (layout, mut draw) = (gpu.pipeline_layout(&[]), Graphics::to(&[target]));
        draw.shaders.retain(|(stage, _)| *stage == ShaderStage::FRAGMENT);
        let [task, mesh] = [
            (ShaderStage::TASK_EXT, shader!("races/reverse.task")),
            (ShaderStage::MESH_EXT, shader!("races/reverse.mesh")),
        ];
        let constant = |stage| [u32::from(mended || stage != broken)];
        let pipeline = specialized(gpu, task, &constant(task.0), |task| {
            specialized(gpu, mesh, &constant(mesh.0), |mesh| {
                draw.with_info(gpu, layout, |info| {
                    // SAFETY: the create info has the fragment shader as its one stage.
                    let stages = [task, mesh, unsafe { *info.p_stages }];
                    gpu.graphics_pipeline(info.stages(&stages))
                })
            })
        });
        cmd.begin_rendering(&[target.cleared()]);
        cmd.bind(Program {
            pipeline,
            layout,
            set: None,
            bind_point: vk::PipelineBindPoint::GRAPHICS,
        });
        // SAFETY: the command buffer is rendering, with a mesh pipeline bound.
        unsafe {
            mesh_shader::Device::new(gpu.instance(), gpu).cmd_draw_mesh_tasks(cmd.raw, 2, 1, 1)
        };
        cmd.end_rendering();
        cmd.run();
    });
}

cases! { in_a_mesh_pipeline:
    a_task_shader_races_on_its_payload(ShaderStage::TASK_EXT, "chosen");
    a_mesh_shader_races(ShaderStage::MESH_EXT, "heights");
}

#[test]
fn a_report_names_both_lines_and_invocations_and_counts_its_runs() {
    let outcome = races().run(Mode::Background, |gpu| {
        let results = words(gpu, "results", 64);
        let program = kernel(gpu, shader!("races/reverse.comp"), &[], &[storage(results)]);
        for _ in 0..3 {
            let cmd = gpu.begin();
            dispatch(cmd, program, [1, 1]);
            cmd.run();
        }
    });
    let [hazard] = &outcome.unwrap().hazards[..] else { panic!("not one report") };
    let side = |access: &syncval_ash::Access| {
        let (shader, invocation) = (access.shader.as_ref().unwrap(), access.invocation().unwrap());
        let location = shader.location.as_ref().unwrap().to_string();
        (location, access.writes, invocation.element.clone().unwrap(), invocation.local)
    };
    assert_eq!(
        side(hazard.prior().unwrap()),
        ("./reverse.glsl:7".into(), true, "slots[0]".into(), [0, 0, 0])
    );
    assert_eq!(
        side(hazard.current()),
        ("./reverse.glsl:10".into(), false, "slots[0]".into(), [63, 0, 0])
    );
    assert_eq!(hazard.cause().shortfalls, [Shortfall::InShader(Lack::NoControlBarrier)]);
    assert_eq!((hazard.count(), hazard.resource().name.as_deref()), (3, Some("kernel")));
    let text = hazard.to_string();
    for words in
        ["vkCmdDispatch", file!(), "invocation (63, 0, 0) of workgroup (0, 0, 0)", "barrier();"]
    {
        assert!(text.contains(words), "no `{words}` in\n{text}");
    }
}

fn scratch_file(name: &str) -> PathBuf {
    let path =
        Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("races-{}-{name}", process::id()));
    let _ = fs::remove_file(&path);
    path
}

fn with_report(config: Config, name: &str, program: impl FnOnce(&Gpu)) -> serde_json::Value {
    let path = scratch_file(name);
    let config = config.shaders(Shaders::Races).report(&path);
    Setup::default().config(config).run(Mode::Background, program);
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

#[test]
fn a_key_from_one_run_silences_its_race_in_the_next_and_no_other() {
    let program = |gpu: &Gpu| drop(run(gpu, shader!("races/tiles.comp"), &[], [1, 1]));
    let first = with_report(Config::default(), "first.json", program);
    let (left, rules) = (&first["hazards"][0], scratch_file("rules.toml"));
    assert_eq!(left["current"]["shader"]["invocation"]["element"], "left[0][0]");
    assert_eq!(left["cause"]["shortfalls"][0], "NoShaderBarrier");
    fs::write(
        &rules,
        format!("version = 1\n[[suppress]]\nkey = {}\nreason = \"known\"", left["key"]),
    )
    .unwrap();

    let second = with_report(Config::default().suppress(&rules), "second.json", program);
    let [right] = &second["hazards"].as_array().unwrap()[..] else { panic!("{second:#}") };
    assert_eq!(right["current"]["shader"]["variable"], "right");
}

#[test]
fn a_large_indirect_dispatch_is_sampled_and_counted() {
    let report = with_report(Config::default(), "sampled.json", |gpu| {
        let (results, counts, cmd) =
            (words(gpu, "results", 64 * 2000), gpu.buffer("counts"), gpu.begin());
        gpu.write(counts, &[2000, 1, 1]);
        cmd.bind(kernel(gpu, shader!("races/overlap.comp"), &[], &[storage(results)]));
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { gpu.cmd_dispatch_indirect(cmd.raw, counts.raw, 0) };
        cmd.run();
    });
    let counts = &report["writers"][0]["workgroups"];
    assert_eq!((&counts["total"], &counts["cut_short"]), (&2000.into(), &0.into()));
    assert!((100..2000).contains(&counts["seen"].as_u64().unwrap()), "{counts}");
    assert_eq!(report["hazards"][0]["id"], RACE);
}

#[test]
fn a_log_that_fills_up_draws_no_false_error_and_says_so() {
    let report = with_report(Config::default(), "full.json", |gpu| {
        run(gpu, shader!("races/rounds.comp"), &[], [3, 1]);
    });
    assert_eq!(report["writers"][0]["workgroups"]["cut_short"], 1);
    assert_eq!(report["hazards"].as_array().unwrap().len(), 0);
}
