//! The SPIR-V reader never panics, hangs or takes unbounded memory.

#![no_main]

#[path = "../../syncval-spirv/tests/shaders/mod.rs"]
#[allow(dead_code)]
mod shaders;

use syncval_core::spirv::Module;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let words: Vec<u32> = bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
    let Ok(module) = Module::parse(&words) else { return };
    // The header's generator and schema words mean nothing to the reader, so they can specialize.
    let specialization = [(0, words[2].into()), (1, words[4].into())];
    for sample in shaders::ALL {
        if let Ok(usage) = module.entry_point(sample.entry_point, sample.stage, &specialization) {
            assert!(usage.descriptors.is_sorted_by_key(|used| (
                used.set,
                used.binding,
                used.element
            )));
            return;
        }
    }
});
