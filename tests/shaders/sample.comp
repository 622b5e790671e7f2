#version 450
layout(binding = 0) uniform sampler2D source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = uint(length(textureLod(source, vec2(0.5), gl_LocalInvocationID.x))); }
