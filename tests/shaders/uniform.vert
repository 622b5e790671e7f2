#version 450
layout(binding = 0) uniform Source { vec4 position; } source;

void main() { gl_Position = source.position; }
