#version 450
// glslang: --target-env vulkan1.2 -gV
#pragma use_vulkan_memory_model
#extension GL_KHR_memory_scope_semantics : require
layout(local_size_x = 64) in;
layout(push_constant) uniform Push { uint first; uint step; };
layout(binding = 0) buffer Data { uint words[]; } data;

void main() {
    uint i = first + step * gl_GlobalInvocationID.x;
    data.words[i] = i;
}
