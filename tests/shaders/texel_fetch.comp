#version 450
layout(binding = 0) uniform usamplerBuffer source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = texelFetch(source, 0).x; }
