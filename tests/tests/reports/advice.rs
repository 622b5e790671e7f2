//! Advice that would do harm is not given.

use syncval_tests::*;

fn advice_on(setup: Setup, program: impl FnOnce(&Gpu)) -> Vec<Advice> {
    let mut advice = Vec::new();
    let outcome = setup.config(Config::default().advice(true)).run(Mode::Background, |gpu| {
        program(gpu);
        advice = gpu.advice();
    });
    assert!(outcome.unwrap().hazards.is_empty());
    advice
}

#[test]
fn the_barriers_of_an_old_style_call_get_the_same_stages() {
    let advice = advice_on(Setup::default(), |gpu| {
        let (cmd, [copied, computed]) = (gpu.begin(), gpu.buffers(["copied", "computed"]));
        let to = |access| Barrier::new(TRANSFER_WRITE, Scope(Stage::ALL_COMMANDS, access));
        cmd.fill(copied);
        cmd.fill(computed);
        cmd.barriers1(&[
            to(Access::TRANSFER_READ).buffer(copied),
            to(Access::SHADER_READ).buffer(computed),
        ]);
        cmd.read(copied);
        cmd.consume(shader!("copy.comp"), storage(computed));
        cmd.run();
    });
    let stages: Vec<_> = advice.iter().map(|it| it.narrowed.unwrap().dst_stages).collect();
    assert_eq!(stages, [Stage::COPY | Stage::COMPUTE_SHADER; 2]);
}

#[test]
fn a_barrier_between_atomics_stays() {
    let advice = advice_on(Setup::default(), |gpu| {
        let (cmd, counter) = (gpu.begin(), gpu.buffer("counter"));
        cmd.compute(shader!("atomic_add.comp"), &[storage(counter)]);
        cmd.barrier(COMPUTE_WRITE, COMPUTE_READ | COMPUTE_WRITE);
        cmd.compute(shader!("atomic_add.comp"), &[storage(counter)]);
        cmd.run();
    });
    assert!(advice.is_empty(), "{advice:#?}");
}

#[test]
fn a_line_that_runs_on_two_queue_families_gets_none() {
    for two_families in [false, true] {
        let advice = advice_on(Setup::default().many_queues(), |gpu| {
            for queue in [gpu.queue, if two_families { gpu.transfer_queue() } else { gpu.queue }] {
                let (cmd, data) = (gpu.begin_on(queue), gpu.buffer("data"));
                cmd.write(data);
                cmd.barrier(EVERYTHING, EVERYTHING);
                cmd.read(data);
                cmd.run();
            }
        });
        assert_eq!(advice.len(), usize::from(!two_families));
    }
}

#[test]
fn a_line_that_makes_a_transition_only_sometimes_gets_one_piece() {
    let advice = advice_on(Setup::default(), |gpu| {
        let (cmd, image) = (gpu.begin(), gpu.image("image"));
        for layout in [Layout::GENERAL, Layout::TRANSFER_SRC_OPTIMAL] {
            cmd.transition(image, layout, EVERYTHING, EVERYTHING);
        }
        cmd.run();
    });
    assert!(
        matches!(&advice[..], [only] if only.count == 2 && only.narrowed.is_some()),
        "{advice:#?}"
    );
}
