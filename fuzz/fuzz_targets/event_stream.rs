//! The checker never panics, hangs or takes unbounded memory, whatever events it is given.

#![no_main]

#[path = "../../syncval-core/tests/event_stream/mod.rs"]
mod event_stream;
#[path = "../../syncval-spirv/tests/shaders/mod.rs"]
mod shaders;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| drop(event_stream::run(bytes)));
