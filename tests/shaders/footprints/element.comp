#version 450
// glslang: -g
layout(binding = 0) buffer Target { uint words[]; } targets[4];
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() { targets[span.element].words[span.first] = 7; }
