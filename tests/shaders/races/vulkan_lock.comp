#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#pragma use_vulkan_memory_model
#include "common.glsl"
// Whoever gets the lock adds to the total. FAULT says what is wrong, unless it is MENDED.
layout(constant_id = 1) const uint FAULT = 0;
const uint PRIVATE = 0, UNAVAILABLE = 1, INVISIBLE = 2;
layout(local_size_x = 1) in;
layout(binding = 0) buffer Out { uint lock; uint own; nonprivate uint total; };

#define TAKE(more) atomicCompSwap(lock, 0, 1, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsAcquire | more, 0, 0)
#define FREE(more) atomicStore(lock, 0u, gl_ScopeDevice, gl_StorageSemanticsBuffer, gl_SemanticsRelease | more)

void main() {
    if (!MENDED && FAULT == INVISIBLE) { if (TAKE(0) != 0) return; }
    else if (TAKE(gl_SemanticsMakeVisible) != 0) return;
    if (!MENDED && FAULT == PRIVATE) own += 1; else total += 1;
    if (!MENDED && FAULT == UNAVAILABLE) FREE(0); else FREE(gl_SemanticsMakeAvailable);
}
