#version 450
// glslang: --target-env vulkan1.2
#pragma use_vulkan_memory_model
#extension GL_KHR_memory_scope_semantics : require
layout(binding = 0) workgroupcoherent buffer Data { uint word; };

void main() { word += 1; }
