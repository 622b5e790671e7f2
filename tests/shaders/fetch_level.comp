#version 450
layout(binding = 0) uniform sampler2D source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = uint(length(texelFetch(source, ivec2(0), 2))); }
