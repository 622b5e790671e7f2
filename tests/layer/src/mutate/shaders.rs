//! Takes the chosen control barrier out of a shader module.

use std::hash::BuildHasher;

use ash::vk;
use rustc_hash::FxBuildHasher;

use super::OBJECTS;
use super::sites::{Way, meet_described};
use crate::raw::array;

const HEADER_WORDS: usize = 5;
const OP_CONTROL_BARRIER: u32 = 224;

pub unsafe extern "system" fn create_shader_module(
    device: vk::Device,
    info: *const vk::ShaderModuleCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    module: *mut vk::ShaderModule,
) -> vk::Result {
    // SAFETY: the app's arguments are valid, and the code outlives the call.
    unsafe {
        let code = mutant(array((*info).p_code, ((*info).code_size / 4) as u32));
        let next = OBJECTS.devices.get(device).0.device.fp_v1_0().create_shader_module;
        next(device, &(*info).code(&code), allocator, module)
    }
}

fn mutant(words: &[u32]) -> Vec<u32> {
    let (header, mut rest) = words.split_at(HEADER_WORDS.min(words.len()));
    let (digest, mut kept, mut ordinals) = (FxBuildHasher.hash_one(words), header.to_vec(), 0..);
    while let Some(&first) = rest.first() {
        let instruction;
        (instruction, rest) = rest.split_at(((first >> 16) as usize).clamp(1, rest.len()));
        let is_dropped = first & 0xFFFF == OP_CONTROL_BARRIER
            && ordinals.next().is_some_and(|ordinal: u32| {
                let description = format!("OpControlBarrier {ordinal} of module {digest:016x}");
                meet_described(description, &[Way::Drop]).is_some()
            });
        if !is_dropped {
            kept.extend_from_slice(instruction);
        }
    }
    kept
}
