#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
#extension GL_KHR_shader_subgroup_basic : require
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
shared uint slots[64];

void main() {
    uint me = gl_SubgroupID * gl_SubgroupSize + gl_SubgroupInvocationID;
    slots[me] = me;
    if (MENDED) subgroupBarrier();
    results[gl_GlobalInvocationID.x] = slots[me ^ 1];
}
