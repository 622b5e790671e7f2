#version 450
layout(binding = 0, r32ui) uniform writeonly uimageBuffer texels;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() { imageStore(texels, int(span.first), uvec4(7)); }
