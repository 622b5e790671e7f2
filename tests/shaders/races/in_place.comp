#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
// It races only if both bindings are one buffer.
layout(local_size_x = 64) in;
layout(binding = 0) writeonly buffer Out { uint results[]; };
layout(binding = 1) readonly buffer In { uint inputs[]; };

void main() {
    results[gl_GlobalInvocationID.x] = inputs[gl_GlobalInvocationID.x + 64];
}
