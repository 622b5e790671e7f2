#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
// The loop alone has more accesses than a log holds.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) readonly buffer In { uint terms[]; };
shared uint sums[64];

void main() {
    uint me = gl_LocalInvocationIndex, sum = 0;
    for (uint term = me; term < 64 * 9000; term += 64) sum += terms[term % 1024];
    sums[me] = sum;
    if (MENDED) barrier();
    results[me] = sums[63 - me];
}
