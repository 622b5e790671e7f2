//! The rewriters and the decoder of their log never panic, hang or take unbounded memory.

#![no_main]

#[path = "../../syncval-spirv/tests/rewrite/exercise.rs"]
mod exercise;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let words: Vec<u32> = bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
    exercise::exercise(&words);
});
