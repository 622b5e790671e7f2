//! Commands share a pool, which may fill up or be overwritten.

use std::sync::atomic::Ordering::Relaxed;

use syncval_spirv::footprint::Cause;
use syncval_tests::{shader, storage};

use crate::log::{Log, buffer, on_device, spell};

const STREAM: &[u8] = shader!("logged/stream.comp");

fn stored(bytes: std::ops::Range<u32>) -> [String; 1] {
    [format!("data.words at stream.comp:11: STORE 0[0] [{bytes:?}]")]
}

#[test]
fn commands_that_share_a_pool_keep_their_own_footprints() {
    on_device(|gpu| {
        let mut log = Log::new(gpu, 4096);
        let program = log.compute(STREAM, &[storage(buffer(gpu, 1 << 20))]);
        for first in (0..200).map(|command| command * 100) {
            let footprint = log.dispatch(program, &[first, 1], 40);
            assert_eq!(spell(&footprint), stored(4 * first..4 * (first + 40 * 64)));
        }
        log.pool.clear(log.memory);
        assert!(log.memory.iter().all(|word| word.load(Relaxed) == 0));
    });
}

#[test]
fn a_full_pool_leaves_a_gap_and_the_results_alone() {
    on_device(|gpu| {
        let (mut log, data) = (Log::new(gpu, 4), buffer(gpu, 1 << 20));
        let program = log.compute(STREAM, &[storage(data)]);
        let footprint = log.dispatch(program, &[0, 1], 1024);
        assert_eq!(Vec::from_iter(footprint.gaps.iter().map(|gap| gap.cause)), [Cause::LogFull]);
        assert!(gpu.read(data).into_iter().take(1 << 16).eq(0..1 << 16));

        log.pool.clear(log.memory);
        assert_eq!(spell(&log.dispatch(program, &[0, 1], 1)), stored(0..256));
    });
}

#[test]
fn nothing_is_logged_without_a_header() {
    on_device(|gpu| {
        let (mut log, data) = (Log::new(gpu, 4), gpu.buffer("data"));
        let program = log.compute(STREAM, &[storage(data)]);
        for pushes_address in [false, true] {
            let cmd = gpu.begin();
            gpu.write(log.push(cmd, program, &[0, 1]), &[0; 8]);
            if !pushes_address {
                cmd.push(program, 120, &[0; 8]);
            }
            cmd.dispatch(program);
            cmd.run();
        }
        assert!(log.memory.iter().all(|word| word.load(Relaxed) == 0));
        assert!(gpu.read(data).into_iter().take(64).eq(0..64));
    });
}

#[test]
fn a_pool_that_was_overwritten_is_a_gap() {
    on_device(|gpu| {
        let mut log = Log::new(gpu, 4);
        let program = log.compute(STREAM, &[storage(gpu.buffer("data"))]);
        // Each is a link: past the pool, in a circle, and to nothing.
        for garbage in [u32::MAX, 1, 0] {
            let cmd = gpu.begin();
            let header = log.push(cmd, program, &[0, 1]);
            cmd.dispatch(program);
            cmd.run();
            log.memory.iter().for_each(|word| word.store(garbage, Relaxed));
            let lines = spell(&log.footprint(header));
            assert_eq!(lines, ["gap in Everything: the log of shader accesses was overwritten"]);
            log.pool.clear(log.memory);
        }
    });
}
