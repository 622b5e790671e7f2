#version 450
layout(binding = 0, r32ui) uniform uimageBuffer target;

void main() { imageStore(target, 0, uvec4(0)); }
