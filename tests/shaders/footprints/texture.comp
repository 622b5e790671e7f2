#version 450
// Samples layer `stride` of an element, at the level `first`.
layout(binding = 0) uniform sampler2DArray textures[4];
layout(binding = 1) buffer Sink { uint word; } sink;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() {
    vec3 at = vec3(0.5, 0.5, span.stride);
    if (textureLod(textures[span.element], at, span.first).x > 2) sink.word = 1;
}
