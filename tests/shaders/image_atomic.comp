#version 450
layout(binding = 0, r32ui) uniform uimage2D counter;

void main() { imageAtomicAdd(counter, ivec2(0), 1); }
