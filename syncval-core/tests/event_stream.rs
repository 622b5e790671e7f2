//! The checker survives any stream of events, however senseless.

#[path = "event_stream/mod.rs"]
mod event_stream;
#[path = "../../syncval-spirv/tests/shaders/mod.rs"]
mod shaders;

use std::collections::BTreeSet;
use std::panic::catch_unwind;

use syncval_core::Finding;

/// Bytes from a linear congruential generator, whose top bits are good enough for this.
fn noise(seed: u64) -> Vec<u8> {
    let next = |state: &u64| Some(state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
    std::iter::successors(Some(seed), next)
        .skip(2)
        .take(6000)
        .map(|state| (state >> 56) as u8)
        .collect()
}

#[test]
fn random_streams_never_panic() {
    let streams = std::env::var("SYNCVAL_STREAMS").map_or(150, |count| count.parse().unwrap());
    let (mut failed, mut ids) = (Vec::new(), BTreeSet::new());
    for seed in 0..streams {
        match catch_unwind(|| event_stream::run(&noise(seed))) {
            Ok(findings) => ids.extend(findings.iter().filter_map(|finding| match finding {
                Finding::Hazard(_, hazard) => Some(hazard.id().to_owned()),
                _ => None,
            })),
            Err(_) => failed.push(seed),
        }
    }
    assert_eq!(failed, [0; 0], "these seeds panic");
    assert!(ids.len() >= 8, "the streams no longer reach deep into the checker: {ids:?}");
}
