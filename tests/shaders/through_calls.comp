#version 450
layout(binding = 0) uniform sampler2D source;
layout(binding = 1) buffer Sink { uint word; } sink;

float inner(sampler2D image) { return textureLod(image, vec2(0.5), 0.0).x; }
float outer(sampler2D image) { return inner(image); }

void main() { sink.word = uint(outer(source)); }
