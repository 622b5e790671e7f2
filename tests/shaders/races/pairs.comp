#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
// Each counter is shared by two invocations of one subgroup.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint counts[]; };

void main() {
    if (MENDED) atomicAdd(counts[gl_LocalInvocationIndex / 2], 1); else counts[gl_LocalInvocationIndex / 2] += 1;
}
