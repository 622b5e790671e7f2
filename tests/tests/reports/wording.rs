//! Snapshots of whole reports. After a change of wording, review them with `cargo insta review`.

use syncval_tests::*;

use crate::{possible_race, race, run};

/// Compares the reports with the test's snapshot, but for handles and line numbers.
fn check_text(reports: impl IntoIterator<Item = impl ToString>) {
    let text = reports.into_iter().map(|it| it.to_string() + "\n\n").collect::<String>();
    assert!(!text.is_empty());
    let filters = vec![
        (r"0x[0-9a-f]+", "0x_"),
        (r" += fingerprint: [-0-9a-f]+\n", ""),
        (r"\\", "/"),
        (r"\.rs:\d+", ".rs:LL"),
        (r"(?m)^ *\d+ \|", "LL |"),
        (r"(?m)^ +(\||= )", "   $1"),
        (r"(?m)^ +-->", "  -->"),
    ];
    let test = std::thread::current().name().unwrap().replace("wording::", "");
    insta::with_settings!({ filters => filters, prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(test, text);
    });
}

fn check_program(program: impl FnOnce(Cmd)) {
    check_text(run(Config::default(), |gpu| {
        let cmd = gpu.begin();
        gpu.name(cmd.raw, "main");
        gpu.name(gpu.queue.raw, "graphics");
        program(cmd);
        cmd.run();
    }));
}

#[test]
fn no_barrier() {
    check_text(run(Config::default(), |gpu| race(gpu, "particles")));
}

#[test]
fn a_warning_gives_its_doubt() {
    check_text(run(Config::default(), possible_race));
}

#[test]
fn destination_missing() {
    check_program(|cmd| {
        let [particles, out] = cmd.gpu.buffers(["particles", "out"]);
        cmd.write(particles);
        cmd.barrier(COPY_WRITE, VERTEX_READ);
        cmd.compute(shader!("copy.comp"), &[storage(particles), storage(out)]);
    });
}

#[test]
fn source_missing_in_the_old_spelling() {
    check_program(|cmd| {
        let particles = cmd.gpu.buffer("particles");
        cmd.compute(shader!("store.comp"), &[storage(particles)]);
        cmd.barriers1(&[Barrier::new(TRANSFER_WRITE, TRANSFER_READ).buffer(particles)]);
        cmd.read(particles);
    });
}

#[test]
fn wrong_resource_and_wrong_range() {
    check_program(|cmd| {
        let [left, right] = cmd.gpu.buffers(["left", "right"]);
        cmd.write(left);
        cmd.buffer_barrier(right, COPY_WRITE, COPY_READ);
        cmd.read(left);
        cmd.write(right);
        cmd.buffer_barrier(right.bytes(0..64), COPY_WRITE, COPY_READ);
        cmd.read(right);
    });
}

#[test]
fn invalid_pair() {
    check_program(|cmd| {
        let data = cmd.gpu.buffer("data");
        cmd.write(data);
        cmd.barrier(Scope(Stage::BOTTOM_OF_PIPE, Access::TRANSFER_WRITE), COPY_READ);
        cmd.read(data);
    });
}

#[test]
fn broken_chain() {
    check_program(|cmd| {
        let data = cmd.gpu.buffer("data");
        cmd.write(data);
        cmd.barrier(COPY_WRITE, COMPUTE_READ.execution());
        cmd.barrier(COLOR_WRITE.execution(), COPY_READ);
        cmd.read(data);
    });
}

#[test]
fn a_transition_after_a_store() {
    check_program(|cmd| {
        let depth = cmd.gpu.image_with("shadow map", ImageDesc::depth());
        cmd.begin_rendering(&[depth.cleared()]);
        cmd.end_rendering();
        cmd.transition(depth, Layout::SHADER_READ_ONLY_OPTIMAL, EARLY_DEPTH_WRITE, FRAGMENT_SAMPLE);
    });
}

#[test]
fn queues_with_no_semaphore_and_with_a_narrow_wait() {
    let outcome = Setup::default().many_queues().run(Mode::Background, |gpu| {
        for (name, is_linked) in [("unlinked", false), ("linked", true)] {
            let (data, uploaded) = (gpu.buffer(name), gpu.semaphore("uploaded"));
            let (upload, draw) = (gpu.begin_on(gpu.transfer_queue()), gpu.begin());
            upload.write(data);
            upload.batch().signal(uploaded, Stage::ALL_COMMANDS).submit();
            draw.read(data);
            match is_linked {
                true => draw.batch().wait(uploaded, Stage::COMPUTE_SHADER).submit1(),
                false => draw.batch().submit(),
            }
            gpu.idle();
        }
    });
    check_text(outcome.unwrap().hazards);
}

#[test]
fn destroyed_in_use() {
    let outcome = Setup::default().many_queues().run(Mode::Background, |gpu| {
        let (cmd, staging) = (gpu.begin(), gpu.buffer("staging"));
        cmd.read(staging);
        cmd.submit();
        gpu.destroy(staging.raw);
    });
    check_text(outcome.unwrap().hazards);
}

#[test]
fn objects_in_flight_name_the_wait_that_is_missing() {
    let outcome = Setup::default().many_queues().run(Mode::Background, |gpu| {
        let (cmd, frames) = (gpu.begin(), gpu.timeline("frames"));
        let program = gpu.compute(shader!("store.comp"), &[storage(gpu.buffer("data"))]);
        cmd.begin_label(c"particles");
        cmd.dispatch(program);
        cmd.end_label();
        cmd.batch().fence(gpu.name(gpu.fence(), "frame 0")).submit();
        let set = gpu.name(program.set.unwrap(), "particles");
        gpu.write_set(set, 0, 0, &storage(gpu.buffer("new")));
        gpu.batch(gpu.queue)
            .commands(cmd.raw)
            .signal_value(frames, 1, Stage::ALL_COMMANDS)
            .submit();
        cmd.begin();
    });
    check_text(outcome.unwrap().hazards);
}

#[test]
fn advice() {
    run(Config::default().advice(true), |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.write(data);
        cmd.barrier(EVERYTHING, EVERYTHING);
        cmd.read(data);
        cmd.barrier(COMPUTE_WRITE, VERTEX_READ);
        cmd.run();
        check_text(gpu.advice());
    });
}
