#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
#extension GL_EXT_buffer_reference : require
layout(local_size_x = 64) in;
layout(buffer_reference) buffer Cells { uint cells[]; };
layout(push_constant) uniform Push { Cells grid; };

void main() {
    grid.cells[gl_WorkGroupID.x * (MENDED ? 64 : 63) + gl_LocalInvocationIndex] = gl_GlobalInvocationID.x;
}
