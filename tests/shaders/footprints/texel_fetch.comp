#version 450
layout(binding = 0) uniform usamplerBuffer texels;
layout(binding = 1) buffer Sink { uint word; } sink;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() {
    if (texelFetch(texels, int(span.first)).x == 0xBAD) sink.word = 1;
}
