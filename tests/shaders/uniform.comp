#version 450
layout(binding = 0) uniform Source { uint word; } source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = source.word; }
