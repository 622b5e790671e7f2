#version 450
// glslang: --target-env vulkan1.2
#pragma use_vulkan_memory_model
#extension GL_KHR_memory_scope_semantics : require
layout(constant_id = 0) const bool fenced = false;
layout(binding = 0) queuefamilycoherent buffer Family { uint word; } family;
layout(binding = 1) workgroupcoherent buffer Group { uint word; } group;
layout(binding = 2) buffer Private { uint word; } own;
layout(binding = 3) nonprivate buffer Public { uint word; } public_;
layout(binding = 4, r32ui) devicecoherent uniform uimage2D picture;
layout(binding = 5) buffer Counters { uint count; uvec4 slots[]; } counters;

void main() {
    family.word += 1;
    group.word = 0;
    own.word = 0;
    public_.word = 0;
    imageStore(picture, ivec2(0), imageLoad(picture, ivec2(1)));
    atomicAdd(counters.count, 1, gl_ScopeQueueFamily, gl_StorageSemanticsNone, gl_SemanticsRelaxed);
    if (fenced) {
        memoryBarrier(gl_ScopeQueueFamily, gl_StorageSemanticsBuffer,
                      gl_SemanticsRelease | gl_SemanticsMakeAvailable);
    }
}
