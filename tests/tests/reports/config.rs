//! The callback, panic on the first error, warnings as errors, and counts.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex};

use syncval_tests::*;

use crate::{possible_race, race, run};

#[test]
fn a_repeat_is_announced_once_and_counted_since_the_last_take() {
    let announced = Arc::new(Mutex::new(Vec::new()));
    let list = announced.clone();
    let config =
        Config::default().callback(move |it| list.lock().unwrap().push(it.id().to_owned()));
    let last = run(config, |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("repeated"));
        cmd.fill(data);
        cmd.read(data);
        let commands = cmd.end();
        let frame = || {
            gpu.batch(gpu.queue).commands(commands).submit();
            gpu.idle();
        };
        (0..3).for_each(|_| frame());
        assert_eq!(gpu.take_hazards().iter().map(Hazard::count).collect::<Vec<_>>(), [3]);
        (0..2).for_each(|_| frame());
    });
    assert_eq!(last.iter().map(Hazard::count).collect::<Vec<_>>(), [2]);
    assert_eq!(*announced.lock().unwrap(), [READ_AFTER_WRITE]);
    let logged = take_logged("`repeated`");
    assert_eq!(logged.len(), 2, "the report and the summary: {logged:?}");
    assert!(logged[1].1.starts_with("found 1 error and 0 warnings\n  5 times: "), "{logged:?}");
}

#[test]
fn the_first_error_panics_with_its_report() {
    for mode in MODES {
        Setup::default().config(Config::default().panic_on_error(true)).run(mode, |gpu| {
            possible_race(gpu);
            gpu.idle();
            let outcome = catch_unwind(AssertUnwindSafe(|| {
                race(gpu, "fatal");
                gpu.idle();
            }));
            let message = outcome.unwrap_err().downcast::<String>().unwrap();
            assert!(message.contains(READ_AFTER_WRITE) && message.contains("`fatal`"), "{message}");
        });
    }
}

#[test]
fn warnings_fail_only_if_they_count_as_errors() {
    for as_errors in [false, true] {
        let config = || Config::default().warnings_as_errors(as_errors);
        let [hazard] = run(config(), possible_race).try_into().unwrap();
        assert_eq!((hazard.is_error(), hazard.doubt()), (as_errors, Some(Doubt::PossibleAccess)));
        run(config(), |gpu| {
            possible_race(gpu);
            assert_eq!(catch_unwind(AssertUnwindSafe(|| gpu.assert_clean())).is_err(), as_errors);
        });
    }
}

#[test]
fn errors_past_the_limit_still_fail_the_test() {
    Setup::default().config(Config::default().repeats(true)).run(Mode::Blocking, |gpu| {
        let (cmd, data) = (gpu.begin(), gpu.buffer("flood"));
        (0..10_003).for_each(|_| cmd.fill(data));
        cmd.run();
        assert_eq!(gpu.take_hazards().len(), 10_000);
        let panic = catch_unwind(AssertUnwindSafe(|| gpu.assert_clean())).unwrap_err();
        assert!(panic.downcast::<String>().unwrap().contains("2 errors came past the limit"));
    });
    assert_eq!(take_logged("too many hazards to keep").len(), 1);
}
