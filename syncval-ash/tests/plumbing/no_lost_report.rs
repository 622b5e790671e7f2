//! What the log and the report file hold at the moment that an app might crash.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use ash::vk::{self, Handle};
use serde_json::Value;
use syncval_ash::Config;

use crate::app::App;
use crate::{MODES, start};

/// A path in an empty folder of the running test's own.
fn scratch(file: &str) -> PathBuf {
    let test = std::thread::current().name().unwrap().replace("::", "-");
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("plumbing").join(test);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder.join(file)
}

fn read(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

fn list<'a>(report: &'a Value, name: &str) -> &'a [Value] {
    report[name].as_array().unwrap()
}

/// The gate that docs/reports.md gives.
fn passes(report: &Value) -> bool {
    report["errors"] == 0
        && list(report, "failures").is_empty()
        && list(report, "writers").iter().all(|writer| writer["finished"] == true)
}

fn race(app: &App) {
    (0..2).for_each(|_| app.submit_fill().unwrap());
}

#[test]
fn errors_are_logged_and_on_disk_once_the_host_has_seen_work_finish_or_destroys_what_it_uses() {
    fn any<H: Handle>() -> H {
        H::from_raw(u64::MAX)
    }
    let calls: [unsafe fn(&App); 9] = [
        |app| app.wait(),
        |app| unsafe { app.device.device_wait_idle() }.unwrap(),
        |app| unsafe { app.device.wait_for_fences(&[any()], true, 0) }.unwrap(),
        |app| _ = unsafe { app.device.get_fence_status(any()) }.unwrap(),
        |app| _ = unsafe { app.device.get_semaphore_counter_value(any()) }.unwrap(),
        |app| _ = unsafe { app.device.get_event_status(any()) }.unwrap(),
        |app| {
            let wait = vk::QueryResultFlags::WAIT;
            unsafe { app.device.get_query_pool_results(any(), 0, &mut [0u32], wait) }.unwrap()
        },
        |app| unsafe { app.device.reset_command_pool(app.pool, Default::default()) }.unwrap(),
        |app| unsafe { app.device.destroy_buffer(app.buffer, None) },
    ];
    for (index, call) in calls.into_iter().enumerate() {
        for mode in MODES {
            let (path, (sender, heard)) = (scratch("report.json"), mpsc::channel());
            let config = Config::default().mode(mode).report(&path);
            let (device, app) = start(config.callback(move |_| _ = sender.send(())));
            race(&app);
            unsafe { call(&app) };
            let (heard, report) = (heard.try_iter().count(), read(&path));
            assert!(heard >= 1, "call {index} in {mode:?}");
            assert_eq!(report["errors"], heard, "call {index} in {mode:?}");
            assert_eq!(list(&report, "hazards").len(), heard);
            unsafe { device.destroy_device(None) };
        }
    }
}

/// Submits two fills that race, and gives their command buffer.
fn submit_race(app: &App, batch: vk::SubmitInfo<'_>, fence: vk::Fence) -> vk::CommandBuffer {
    let cb = app.begin();
    (0..2).for_each(|_| app.fill(cb));
    unsafe {
        app.device.end_command_buffer(cb).unwrap();
        app.device.queue_submit(app.queue, &[batch.command_buffers(&[cb])], fence).unwrap();
    }
    cb
}

#[test]
fn the_errors_of_a_frame_are_on_disk_at_its_wait_or_early_reset_with_later_frames_in_flight() {
    type Call = unsafe fn(&App, vk::CommandBuffer, vk::Fence) -> ash::prelude::VkResult<()>;
    let calls: [Call; 4] = [
        |app, _, fence| unsafe { app.device.wait_for_fences(&[fence], true, 0) },
        |app, _, fence| unsafe { app.device.reset_fences(&[fence]) },
        |app, cb, _| unsafe { app.device.reset_command_buffer(cb, Default::default()) },
        |app, cb, _| unsafe { app.device.begin_command_buffer(cb, &Default::default()) },
    ];
    for (index, call) in calls.into_iter().enumerate() {
        let (path, fence) = (scratch("report.json"), vk::Fence::from_raw(1));
        let (device, app) = start(Config::default().report(&path));
        let cb = submit_race(&app, Default::default(), fence);
        app.submit(app.begin()).unwrap();
        unsafe { call(&app, cb, fence) }.unwrap();
        // An early reset is an error itself.
        assert_eq!(read(&path)["errors"], if index == 0 { 1 } else { 2 }, "call {index}");
        unsafe { device.destroy_device(None) };
    }
}

#[test]
fn the_errors_of_a_submit_that_waited_for_a_later_signal_are_on_disk_at_its_wait() {
    let (path, fence) = (scratch("report.json"), vk::Fence::from_raw(1));
    let (device, app) = start(Config::default().report(&path));
    let mut kind =
        vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
    let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
    let timeline = [unsafe { device.create_semaphore(&info, None) }.unwrap()];
    let mut values = vk::TimelineSemaphoreSubmitInfo::default().wait_semaphore_values(&[1]);
    let batch = vk::SubmitInfo::default()
        .wait_semaphores(&timeline)
        .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS]);
    submit_race(&app, batch.push_next(&mut values), fence);
    app.submit(app.begin()).unwrap();
    unsafe {
        let signal = vk::SemaphoreSignalInfo::default().semaphore(timeline[0]).value(1);
        device.signal_semaphore(&signal).unwrap();
        device.wait_for_fences(&[fence], true, 0).unwrap();
    }
    assert_eq!(read(&path)["errors"], 1);
    unsafe { device.destroy_device(None) };
}

#[test]
fn a_wait_with_nothing_new_leaves_the_disk_alone() {
    for mode in MODES {
        let path = scratch("report.json");
        let (_device, app) = start(Config::default().mode(mode).report(&path));
        fs::remove_file(&path).unwrap();
        for _ in 0..3 {
            app.submit_fill().unwrap();
            app.wait();
        }
        assert!(!path.exists());
    }
}

#[test]
fn a_clean_report_passes_only_once_its_writer_has_finished() {
    for mode in MODES {
        let path = scratch("report.json");
        let (device, app) = start(Config::default().mode(mode).report(&path));
        app.submit_fill().unwrap();
        app.wait();
        assert!(!passes(&read(&path)));
        unsafe { device.destroy_device(None) };
        assert!(passes(&read(&path)));
    }
}

#[test]
fn a_count_reaches_the_file_with_no_further_call() {
    let folder = scratch("");
    let runs = MODES.map(|mode| {
        let path = folder.join(format!("{mode:?}.json"));
        let (device, app) = start(Config::default().mode(mode).report(&path));
        race(&app);
        app.wait();
        race(&app);
        (device, path)
    });
    for (_device, path) in runs {
        let is_saved = |_| {
            std::thread::sleep(Duration::from_millis(50));
            read(&path)["hazards"][0]["count"] == 2
        };
        assert!((0..1200).any(is_saved), "it never came");
    }
}

#[cfg(unix)]
#[test]
fn a_large_shared_report_keeps_up_without_being_written_anew_each_time() {
    use std::os::unix::fs::MetadataExt;
    const ROUNDS: usize = 300;
    let path = scratch("report.json");
    let devices = MODES.map(|mode| start(Config::default().mode(mode).repeats(true).report(&path)));
    let (mut rewrites, mut file) = (0, 0);
    for round in 0..ROUNDS {
        for (_, app) in &devices {
            race(app);
            app.wait();
            let before = std::mem::replace(&mut file, path.metadata().unwrap().ino());
            rewrites += usize::from(round >= ROUNDS / 2 && file != before);
        }
    }
    assert!(rewrites < 10, "{rewrites}");
    let report = read(&path);
    assert_eq!(report["errors"], 2 * ROUNDS);
    assert_eq!(list(&report, "hazards").len(), 2 * ROUNDS);
}

/// Runs `program` in a process of its own, as the running test, and gives its report's path.
#[cfg(unix)]
fn run_alone(before: &str, program: impl FnOnce(Config)) -> PathBuf {
    const REPORT: &str = "PLUMBING_TEST_REPORT";
    if let Some(path) = std::env::var_os(REPORT) {
        program(Config::default().report(path));
        std::process::exit(0);
    }
    let path = scratch("report.json");
    fs::write(&path, before).unwrap();
    // `current_exe` is the dynamic linker when the tests are started through one.
    let mut child = std::process::Command::new(std::env::args_os().next().unwrap());
    child.args(["--exact", std::thread::current().name().unwrap()]).env(REPORT, &path);
    let output = child.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    path
}

#[cfg(unix)]
#[test]
fn a_process_that_exits_with_its_device_alive_has_finished() {
    let path = run_alone("", |config| start(config).1.submit_fill().unwrap());
    assert!(passes(&read(&path)));
}

#[cfg(unix)]
#[test]
fn a_process_that_is_cut_short_leaves_its_errors() {
    let path = run_alone("", |config| {
        let (_device, app) = start(config);
        race(&app);
        app.wait();
        unsafe { libc::_exit(0) };
    });
    let report = read(&path);
    assert_eq!(report["errors"], 1);
    assert_eq!(report["writers"][0]["finished"], false);
}

/// As on a full disk, no file may grow past `room` bytes.
#[cfg(unix)]
fn race_with_little_room(room: libc::rlim_t) -> PathBuf {
    let clean = r#"{"version": 1, "errors": 0, "failures": [], "writers": []}"#;
    run_alone(clean, |config| {
        unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
        let limit = libc::rlimit { rlim_cur: room, rlim_max: room };
        assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_FSIZE, &limit) }, 0);
        race(&start(config).1);
    })
}

#[cfg(unix)]
#[test]
fn a_clean_file_that_cannot_be_rewritten_is_marked_as_failed() {
    let report = read(&race_with_little_room(1000));
    assert!(report["failures"][0]["text"].as_str().unwrap().contains("cannot write the report"));
    assert!(!passes(&report));
}

#[cfg(unix)]
#[test]
fn a_clean_file_that_cannot_even_be_marked_is_removed() {
    assert!(!race_with_little_room(0).exists());
}

#[cfg(unix)]
#[test]
fn forked_workers_each_keep_their_own_part() {
    let path = run_alone("", |config| {
        let config = config.mode(syncval_ash::Mode::Blocking);
        unsafe { start(config.clone()).0.destroy_device(None) };
        for _ in 0..2 {
            if unsafe { libc::fork() } == 0 {
                race(&start(config).1);
                std::process::exit(0);
            }
            unsafe { libc::wait(std::ptr::null_mut()) };
        }
    });
    let report = read(&path);
    assert_eq!(report["errors"], 2);
    assert!(list(&report, "writers").iter().all(|writer| writer["finished"] == true));
}
