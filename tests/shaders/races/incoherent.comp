#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) buffer Scratch { uint plain[64]; coherent uint marked[64]; };

void main() {
    uint me = gl_LocalInvocationIndex;
    if (MENDED) marked[me] = me; else plain[me] = me;
    bufferBarrier();
    if (MENDED) results[me] = marked[63 - me]; else results[me] = plain[63 - me];
}
