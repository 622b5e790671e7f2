//! What the user sees: hazards as values and through `log`.

use log::Level;
use syncval_ash::{HazardKind, ResourceRange};
use syncval_tests::*;

/// Runs `program` in both modes, each time with nothing left over at the end.
#[track_caller]
fn in_both_modes(program: impl Fn(&Gpu)) {
    for mode in MODES {
        let outcome = Setup::default().run(mode, &program).unwrap();
        assert!(outcome.hazards.is_empty(), "{:#?}", outcome.hazards);
    }
}

/// One frame with a race on `data`.
fn racy_frame(gpu: &Gpu, data: Buffer) {
    let cmd = gpu.begin();
    cmd.fill(data);
    cmd.read(data);
    cmd.run();
}

#[track_caller]
fn only_hazard(gpu: &Gpu) -> Hazard {
    let [hazard] = gpu.take_hazards().try_into().expect("there should be one hazard");
    hazard
}

#[test]
fn a_hazard_names_the_resource_and_both_accesses() {
    in_both_modes(|gpu| {
        let (cmd, particles) = (gpu.begin(), gpu.buffer("particles"));
        gpu.name(cmd.raw, "simulation");
        cmd.begin_label(c"frame");
        cmd.begin_label(c"reset");
        let (_, fill_line) = (cmd.fill(particles.bytes(0..256)), line!());
        cmd.end_label();
        let (_, load_line) = (cmd.load(particles.bytes(128..512)), line!());
        cmd.end_label();
        cmd.run();

        let hazard = only_hazard(gpu);
        assert_eq!((hazard.id(), hazard.kind()), (READ_AFTER_WRITE, HazardKind::ReadAfterWrite));
        assert_eq!(hazard.resource().name.as_deref(), Some("particles"));
        assert_eq!(*hazard.range(), ResourceRange::Bytes(128..256));
        let accesses = [
            (
                hazard.prior().unwrap(),
                "vkCmdFillBuffer",
                CLEAR_WRITE,
                &["frame", "reset"][..],
                fill_line,
            ),
            (hazard.current(), "vkCmdDispatch", COMPUTE_READ, &["frame"], load_line),
        ];
        for (access, name, scope, labels, line) in accesses {
            let (command, location) = (&access.command, access.command.location.as_ref().unwrap());
            assert_eq!((command.name, Scope(access.stage, access.access)), (name, scope));
            assert_eq!(command.labels, labels);
            assert_eq!((location.file.as_str(), location.line), (file!(), line));
            assert_eq!(
                command.command_buffer.as_ref().unwrap().name.as_deref(),
                Some("simulation")
            );
        }
    });
}

#[test]
fn a_label_may_open_in_one_command_buffer_and_close_in_another() {
    in_both_modes(|gpu| {
        let (first, second, data) = (gpu.begin(), gpu.begin(), gpu.buffer("data"));
        first.begin_label(c"frame");
        first.fill(data);
        second.read(data);
        second.end_label();
        first.batch().commands(second.end()).submit();
        assert_eq!(only_hazard(gpu).current().command.labels, ["frame"]);
    });
}

#[test]
fn a_resource_with_no_name_is_given_by_its_handle() {
    in_both_modes(|gpu| {
        let data = gpu.buffer("");
        racy_frame(gpu, data);
        let (hazard, handle) = (only_hazard(gpu), vk::Handle::as_raw(data.raw));
        let resource = hazard.resource();
        assert_eq!(
            (resource.object_type, resource.handle, &resource.name),
            (vk::ObjectType::BUFFER, handle, &None)
        );
        assert!(hazard.to_string().contains(&format!("{handle:#x}")), "{hazard}");
    });
}

#[test]
fn an_error_goes_to_the_log_with_all_that_its_value_holds() {
    in_both_modes(|gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("logged as an error"));
        cmd.begin_label(c"upload");
        let (_, line) = (cmd.fill(data), line!());
        cmd.end_label();
        cmd.read(data.bytes(16..48));
        cmd.run();
        only_hazard(gpu);
        let [(level, text)] = take_logged("logged as an error").try_into().unwrap();
        assert_eq!(level, Level::Error);
        let place = format!("{}:{line}", file!());
        for part in [READ_AFTER_WRITE, "16..48", "upload", "CLEAR", "TRANSFER_READ", &place] {
            assert!(text.contains(part), "no {part} in\n{text}");
        }
    });
}

#[test]
fn a_warning_is_logged_as_one_and_passes_assert_clean() {
    in_both_modes(|gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("logged as a warning"));
        cmd.fill(data);
        cmd.consume(
            shader!("element_any.comp"),
            Binding::array(vk::DescriptorType::STORAGE_BUFFER, [data; 4]),
        );
        cmd.run();
        gpu.assert_clean();
        let [(level, _)] = take_logged("logged as a warning").try_into().unwrap();
        assert_eq!(level, Level::Warn);
    });
}

#[test]
#[should_panic(expected = "SYNC-HAZARD-READ-AFTER-WRITE")]
fn assert_clean_panics_with_the_report() {
    Setup::default().run(Mode::Background, |gpu| {
        racy_frame(gpu, gpu.buffer("data"));
        gpu.assert_clean();
    });
}

#[test]
fn a_hazard_of_every_frame_is_reported_once_with_a_count() {
    in_both_modes(|gpu| {
        let data = gpu.buffer("raced every frame");
        (0..10).for_each(|_| racy_frame(gpu, data));
        assert_eq!(only_hazard(gpu).count(), 10);
        assert_eq!(
            take_logged("raced every frame")
                .iter()
                .filter(|(level, _)| *level == Level::Error)
                .count(),
            1
        );
    });
}

#[test]
fn a_resubmitted_recording_counts_each_submit() {
    check(Expect::error(READ_AFTER_WRITE).count(3), |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.read(data);
        cmd.end();
        for _ in 0..3 {
            gpu.batch(gpu.queue).commands(cmd.raw).submit();
            gpu.idle();
        }
    });
}

#[test]
fn a_buffer_made_afresh_each_frame_is_still_one_hazard() {
    check(Expect::error(READ_AFTER_WRITE).on("scratch").count(3), |gpu| {
        for _ in 0..3 {
            let scratch = gpu.buffer("scratch");
            racy_frame(gpu, scratch);
            gpu.destroy(scratch.raw);
        }
    });
}

#[test]
fn races_on_different_lines_are_different_hazards() {
    check([(); 2].map(|()| Expect::error(WRITE_AFTER_WRITE).count(1)), |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("data"));
        cmd.fill(data);
        cmd.fill(data);
        cmd.fill(data);
        cmd.run();
    });
}

#[test]
fn with_repeats_every_occurrence_is_reported() {
    let setup = Setup::default().config(Config::default().repeats(true));
    setup.check([(); 3].map(|()| Expect::error(READ_AFTER_WRITE).count(1)), |gpu| {
        let data = gpu.buffer("data");
        (0..3).for_each(|_| racy_frame(gpu, data));
    });
}

#[test]
fn blocking_mode_reports_inside_the_call_that_completes_the_hazard() {
    Setup::default().run(Mode::Blocking, |gpu| {
        let (first, second, data) = (gpu.begin(), gpu.begin(), gpu.buffer("reported at once"));
        let reports = || take_logged("reported at once").len();
        first.fill(data);
        assert_eq!(reports(), 0);
        first.fill(data);
        assert_eq!(reports(), 1);
        second.read(data);
        first.submit();
        assert_eq!(reports(), 0);
        second.submit();
        assert_eq!(reports(), 1);
    });
}

#[test]
fn the_checker_leaves_the_results_as_they_are() {
    in_both_modes(|gpu| {
        let (cmd, [input, output]) = (gpu.begin(), gpu.buffers(["input", "output"]));
        gpu.write(input, &[41]);
        cmd.copy(input, output);
        cmd.barrier(COPY_WRITE, COMPUTE_READ | COMPUTE_WRITE);
        cmd.compute(shader!("increment.comp"), &[storage(output)]);
        cmd.barrier(COMPUTE_WRITE, HOST_READ);
        cmd.run();
        assert_eq!(gpu.read(output.bytes(0..8)), [42, 0]);
    });
}

#[test]
fn an_old_access_keeps_its_labels_through_sweeps() {
    const WORDS: u64 = 40_000;
    let outcome = Setup::default().many_queues().run(MODES[0], |gpu: &Gpu| {
        let (cmd, data, other) = (
            gpu.begin(),
            gpu.buffer("data"),
            gpu.buffer_with("other", BufferDesc { size: 4 * WORDS, ..Default::default() }),
        );
        cmd.begin_label(c"upload");
        cmd.fill(data);
        cmd.end_label();
        cmd.submit();
        // Enough labels for several sweeps of places, and enough ranges for one of cells.
        for part in 0..8 {
            let cmd = gpu.begin();
            for word in (part..WORDS).step_by(8) {
                cmd.begin_label(c"word");
                cmd.fill(other.bytes(4 * word..4 * word + 4));
                cmd.end_label();
            }
            cmd.submit();
        }
        let cmd = gpu.begin();
        cmd.read(data);
        cmd.read(other.bytes(4..8));
        cmd.run();
    });
    let hazards = outcome.unwrap().hazards;
    let priors = hazards.iter().map(|hazard| hazard.prior().unwrap().command.labels.concat());
    assert_eq!(priors.collect::<Vec<_>>(), ["upload", "word"]);
}
