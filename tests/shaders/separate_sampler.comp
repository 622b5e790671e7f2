#version 450
layout(binding = 0) uniform texture2D source;
layout(binding = 1) buffer Sink { uint word; } sink;
layout(binding = 2) uniform sampler nearest;

void main() { sink.word = uint(textureLod(sampler2D(source, nearest), vec2(0.5), 0.0).x); }
