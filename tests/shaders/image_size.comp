#version 450
layout(binding = 0, rgba8) uniform image2D source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = imageSize(source).x; }
