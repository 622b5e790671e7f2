#version 450
layout(binding = 0) uniform Source { uint word; } source;
layout(binding = 1) buffer Target { uint word; } target;

void main() { target.word = source.word; }
