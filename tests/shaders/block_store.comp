#version 450
layout(binding = 0, rgba32ui) uniform uimage2D blocks;

void main() { imageStore(blocks, ivec2(0), uvec4(0)); }
