//! Failures, panics, threads and exits: none may hang the app or lose a report.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::Command;
use std::sync::{Arc, Barrier, Mutex, OnceLock, mpsc};
use std::time::Duration;

use ash::vk;
use syncval_ash::{Config, SyncDevice};

use crate::app::{App, RACE};
use crate::driver::{SUBMIT_GATE, SUBMIT_RESULT};
use crate::{MODES, start, take_ids};

fn race(app: &App) {
    (0..2).for_each(|_| app.submit_fill().unwrap());
}

fn panic_of(work: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(work)).expect_err("no panic").downcast().unwrap()
}

#[test]
fn a_failed_submit_is_taken_back() {
    for mode in MODES {
        let (device, app) = start(Config::default().mode(mode));
        SUBMIT_RESULT.set(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY);
        assert_eq!(app.submit_fill(), Err(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY));
        SUBMIT_RESULT.set(vk::Result::SUCCESS);
        app.submit_fill().unwrap();
        assert_eq!(take_ids(&device), [""; 0]);
        app.submit_fill().unwrap();
        assert_eq!(take_ids(&device), [RACE]);
    }
}

#[test]
fn the_race_that_loses_the_device_is_reported_and_the_teardown_is_not() {
    for mode in MODES {
        let (device, app) = start(Config::default().mode(mode));
        SUBMIT_RESULT.set(vk::Result::SUCCESS);
        app.submit_fill().unwrap();
        SUBMIT_RESULT.set(vk::Result::ERROR_DEVICE_LOST);
        assert_eq!(app.submit_fill(), Err(vk::Result::ERROR_DEVICE_LOST));
        unsafe { device.destroy_buffer(app.buffer, None) };
        unsafe { device.destroy_device(None) };
        assert_eq!(take_ids(&device), [RACE]);
    }
}

#[test]
fn panic_on_error_panics_once_from_a_sync_device_call() {
    for mode in MODES {
        let (device, app) = start(Config::default().mode(mode).panic_on_error(true));
        race(&app);
        assert!(panic_of(|| _ = unsafe { device.device_wait_idle() }).contains(RACE));
        assert!(panic_of(|| device.assert_clean()).contains(RACE));
        device.assert_clean();
    }
}

#[test]
fn a_callbacks_panic_goes_on_in_the_app() {
    for mode in MODES {
        let config = Config::default().mode(mode).callback(|hazard| panic!("got {}", hazard.id()));
        let (device, app) = start(config);
        race(&app);
        assert_eq!(panic_of(|| _ = device.take_hazards()), format!("got {RACE}"));
        assert_eq!(take_ids(&device), [RACE]);
    }
}

#[test]
fn a_callback_may_call_the_device() {
    for mode in MODES {
        let (shared, (sender, taken)) = (Arc::new(OnceLock::<SyncDevice>::new()), mpsc::channel());
        let inner = shared.clone();
        let (device, app) = start(Config::default().mode(mode).callback(move |_| {
            let device = inner.get().unwrap();
            unsafe { device.device_wait_idle() }.unwrap();
            sender.send(take_ids(device)).unwrap();
        }));
        shared.set(device).unwrap();
        race(&app);
        assert_eq!(taken.recv().unwrap(), [RACE]);
    }
}

#[test]
fn a_slow_callback_is_waited_for() {
    let (sender, heard) = mpsc::channel();
    let (device, app) = start(Config::default().callback(move |hazard| {
        std::thread::sleep(Duration::from_millis(2500));
        sender.send(hazard.id().to_owned()).unwrap();
    }));
    race(&app);
    assert_eq!(take_ids(&device), [RACE]);
    assert_eq!(heard.try_recv().unwrap(), RACE);
}

/// Runs `program` in a process of its own, as the test named, and gives its stderr.
fn stderr_of(test: &str, program: fn()) -> String {
    const CHILD: &str = "PLUMBING_TEST_CHILD";
    if std::env::var_os(CHILD).is_some() {
        program();
        std::process::exit(7);
    }
    // `current_exe` is the dynamic linker when the tests are started through one.
    let program = std::env::args_os().next().unwrap();
    let child = Command::new(program).args([test, "--nocapture"]).env(CHILD, "1").output().unwrap();
    assert_eq!(child.status.code(), Some(7), "{child:?}");
    String::from_utf8_lossy(&child.stderr).into()
}

#[test]
fn a_callback_that_waits_for_the_app_neither_hangs_it_nor_loses_a_report() {
    let stderr = stderr_of("a_callback_that_waits_for_the_app", || {
        static APP_LOCK: Mutex<()> = Mutex::new(());
        let config = Config::default().repeats(true).callback(|_| drop(APP_LOCK.lock()));
        let (device, app) = start(config);
        std::mem::forget(APP_LOCK.lock());
        race(&app);
        assert_eq!(take_ids(&device), [RACE]);
        app.submit_fill().unwrap();
        assert_eq!(take_ids(&device), [RACE]);
        unsafe { device.destroy_device(None) };
    });
    // The callback has the first report, and the second cannot wait for it any longer.
    assert_eq!(stderr.matches(&format!("error[{RACE}]")).count(), 1, "{stderr}");
}

#[test]
fn exit_with_the_device_alive_loses_no_report() {
    let stderr = stderr_of("exit_with_the_device_alive", || race(&start(Config::default()).1));
    assert!(stderr.contains(RACE), "{stderr}");
}

#[test]
fn eight_threads_on_two_devices_draw_no_false_report() {
    const ROUNDS: u32 = 625;
    const FILLS: u32 = 100;
    let work = |(device, queue): &(SyncDevice, Mutex<()>)| {
        let (stage, access) = (vk::PipelineStageFlags::TRANSFER, vk::AccessFlags::TRANSFER_WRITE);
        let barrier =
            [vk::MemoryBarrier::default().src_access_mask(access).dst_access_mask(access)];
        for _ in 0..ROUNDS {
            let app = App::new(device);
            let cb = app.begin();
            for _ in 0..FILLS {
                app.fill(cb);
                let flags = vk::DependencyFlags::empty();
                unsafe { device.cmd_pipeline_barrier(cb, stage, stage, flags, &barrier, &[], &[]) };
            }
            let turn = queue.lock();
            app.submit(cb).unwrap();
            app.wait();
            drop(turn);
            unsafe { device.destroy_command_pool(app.pool, None) };
            unsafe { device.destroy_buffer(app.buffer, None) };
        }
    };
    let devices = MODES.map(|mode| (start(Config::default().mode(mode)).0, Mutex::new(())));
    std::thread::scope(|scope| {
        for device in devices.iter().cycle().take(8) {
            scope.spawn(move || work(device));
        }
    });
    for (device, _) in &devices {
        assert_eq!(take_ids(device), [""; 0]);
        race(&App::new(device));
        assert_eq!(take_ids(device), [RACE]);
    }
}

#[test]
fn a_wait_is_served_while_another_thread_is_blocked_in_the_driver() {
    let (device, app) = start(Config::default());
    let (gate, blocked) = (Arc::new(Barrier::new(2)), App::new(&device));
    std::thread::scope(|scope| {
        scope.spawn(|| {
            SUBMIT_GATE.set(Some(gate.clone()));
            SUBMIT_RESULT.set(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY);
            assert!(blocked.submit_fill().is_err());
        });
        gate.wait();
        race(&app);
        app.wait();
        let found = take_ids(&device);
        gate.wait();
        assert_eq!(found, [RACE]);
    });
    blocked.submit_fill().unwrap();
    assert_eq!(take_ids(&device), [""; 0], "the call that failed was taken back");
}

#[cfg(target_os = "linux")]
#[test]
fn the_checkers_thread_takes_no_signal_of_the_apps() {
    let is_blocked = |status: &str, signal: i32| {
        let mask = status.lines().find_map(|line| line.strip_prefix("SigBlk:")).unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() & (1 << (signal - 1)) != 0
    };
    let status = || std::fs::read_to_string("/proc/thread-self/status").unwrap();
    let (sender, heard) = mpsc::channel();
    let (_device, app) = start(Config::default().callback(move |_| _ = sender.send(status())));
    race(&app);
    let checkers = heard.recv().unwrap();
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGALRM, libc::SIGUSR1, libc::SIGCHLD] {
        assert!(is_blocked(&checkers, signal) && !is_blocked(&status(), signal), "{signal}");
    }
    assert!(!is_blocked(&checkers, libc::SIGSEGV), "a crash handler must still run");
}
