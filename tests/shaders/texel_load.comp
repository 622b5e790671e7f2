#version 450
layout(binding = 0, r32ui) uniform uimageBuffer source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = imageLoad(source, 0).x; }
