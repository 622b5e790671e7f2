#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { vec2 found; };

void main() {
    if (!MENDED || gl_GlobalInvocationID.x == 0) found = vec2(1, 2);
}
