//! Descriptor sets that are only handles. Nothing reads them, and lavapipe's are slow to make.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use ash::vk::{self, Handle};

use crate::loader::erase;

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkAllocateDescriptorSets" => erase!(allocate, vk::PFN_vkAllocateDescriptorSets),
        "vkFreeDescriptorSets" | "vkUpdateDescriptorSets" | "vkUpdateDescriptorSetWithTemplate" => {
            super::dropped()
        }
        _ => None,
    }
}

unsafe extern "system" fn allocate(
    _: vk::Device,
    info: *const vk::DescriptorSetAllocateInfo,
    out: *mut vk::DescriptorSet,
) -> vk::Result {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    // SAFETY: `out` has room for the sets that `info` asks for.
    unsafe {
        for index in 0..(*info).descriptor_set_count as usize {
            // Spaced as pointers are.
            out.add(index).write(vk::DescriptorSet::from_raw(NEXT.fetch_add(1, Relaxed) << 6));
        }
    }
    vk::Result::SUCCESS
}
