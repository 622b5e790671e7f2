#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
#extension GL_EXT_shared_memory_block : require
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
shared Words { uint words[256]; };
shared Quads { uvec4 quads[64]; };

void main() {
    uint me = gl_LocalInvocationIndex;
    quads[me] = uvec4(me);
    if (MENDED) barrier();
    results[me] = words[255 - 4 * me];
}
