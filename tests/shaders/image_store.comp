#version 450
layout(binding = 0, rgba8) uniform image2D target;

void main() { imageStore(target, ivec2(0), vec4(0.0)); }
