#version 460
// glslang: --target-env vulkan1.2
#extension GL_EXT_ray_tracing : require
layout(binding = 1) buffer Target { uint word; };
layout(location = 0) rayPayloadInEXT uint payload;

void main() { word = 0; }
