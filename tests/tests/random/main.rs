//! Seeded random programs that are valid Vulkan apart from their races.
//!
//! Each is a few pieces of work, each ordered after the earlier ones by some sound means. In most
//! programs, some of those means are then weakened. `cargo xtask compare` runs them under two layers.

mod mends;
mod program;
mod scene;
mod scopes;
mod work;

use mends::Mends;
use program::{Call, Program};
use scene::Scene;
use syncval_tests::*;

/// How many programs a test runs by itself, and in a comparison.
const PROGRAMS: [u64; 2] = [32, 256];

fn is_sound(seed: u64) -> bool {
    seed.is_multiple_of(4)
}

fn programs(many_queues: bool, first_seed: u64) {
    let setup = Setup::default().config(Config::default().repeats(true));
    let setup = if many_queues { setup.many_queues() } else { setup };
    let seeds = |count| first_seed..first_seed + count;
    match compared_layer() {
        None => setup.run(Mode::Background, |gpu| judge(gpu, seeds(PROGRAMS[0]))),
        Some(layer) => setup.under(layer).run(Mode::Background, |gpu| log(gpu, seeds(PROGRAMS[1]))),
    };
}

cases! { programs:
    on_one_queue(false, 0);
    more_on_one_queue(false, 1000);
    on_two_queues(true, 2000);
    more_on_two_queues(true, 3000);
}

fn judge(gpu: &Gpu, seeds: impl Iterator<Item = u64>) {
    let (mut scene, mut racy) = (Scene::new(gpu), 0);
    for seed in seeds {
        Program::run(&mut scene, seed, is_sound(seed), None, &mut |_| {});
        if let Some(error) = gpu.take_hazards().into_iter().find(Hazard::is_error) {
            assert!(!is_sound(seed), "program {seed} is sound, but:\n{error}");
            racy += 1;
        }
    }
    assert!(racy >= PROGRAMS[0] / 8, "only {racy} of the weakened programs race");
}

cases! { fixes_mend:
    the_fixes_mend_programs_on_one_queue(false, 4000);
    the_fixes_mend_programs_on_two_queues(true, 5000);
}

/// Applies the fix of each program's first error until it has none, and then has the Khronos layer
/// say whether it is valid. `SYNCVAL_MENDED_PROGRAMS` sets their number.
fn fixes_mend(many_queues: bool, first_seed: u64) {
    const MOST_FIXES: usize = 40;
    if compared_layer().is_some() {
        return;
    }
    let count = std::env::var("SYNCVAL_MENDED_PROGRAMS").map_or(12, |it| it.parse().unwrap());
    let setup = Setup::default().config(Config::default().repeats(true));
    let setup = if many_queues { setup.many_queues() } else { setup };
    setup.under(Layers::core_validation()).run(Mode::Background, |gpu| {
        let (mut scene, mut fixes) = (Scene::new(gpu), 0);
        for seed in first_seed..first_seed + count {
            let mut mends = Mends::default();
            for round in 0.. {
                gpu.vulkan.peer().take();
                Program::run(&mut scene, seed, false, Some(&mends), &mut |_| {});
                scene.reset();
                let Some(error) = gpu.take_hazards().into_iter().find(Hazard::is_error) else {
                    break;
                };
                assert!(round < MOST_FIXES, "program {seed} is never mended:\n{error}");
                mends.add(&error);
                fixes += 1;
            }
            let mut invalid = Vec::from_iter(gpu.vulkan.peer().take().into_iter().map(|it| it.id));
            invalid.retain(|id| id.starts_with("VUID-"));
            assert!(invalid.is_empty(), "once mended, program {seed} breaks {invalid:?}");
        }
        println!("{fixes} fixes were applied");
        assert!(fixes >= count / 2);
    });
}

/// Logs all invalid usage, and the first call that draws hazards, as `ID@CALLxCOUNT`. What follows
/// a race is undefined, so two checkers need not agree on it, even within one submit.
fn log(gpu: &Gpu, seeds: impl Iterator<Item = u64>) {
    let mut scene = Scene::new(gpu);
    for seed in seeds {
        let (mut found, mut calls, mut raced) = (Vec::new(), 0, false);
        Program::run(&mut scene, seed, is_sound(seed), None, &mut |call| {
            calls += 1;
            let errors = gpu.vulkan.peer().take().into_iter().filter(|message| message.is_error);
            let (mut hazards, invalid): (Vec<_>, Vec<_>) =
                errors.map(|message| message.id).partition(|id| id.starts_with("SYNC-"));
            found.extend(invalid);
            if !raced {
                raced = !hazards.is_empty();
                if call == Call::Submit {
                    hazards.truncate(1);
                }
                let count = |id| hazards.iter().filter(|other| *other == id).count();
                found.extend(hazards.iter().map(|id| format!("{id}@{calls}x{}", count(id))));
            }
        });
        let expected = if is_sound(seed) { &[][..] } else { &["?"] };
        log_comparison(&seed.to_string(), expected, &found);
    }
}
