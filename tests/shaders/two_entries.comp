#version 450
// glslang: --keep-uncalled
// GLSL has one entry point, so the test makes `wipe` the second.
layout(binding = 0) buffer Source { uint word; } source;
layout(binding = 1) buffer Sink { uint word; } sink;

void wipe() { source.word = 0; }

void main() { sink.word = source.word; }
