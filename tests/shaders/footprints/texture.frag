#version 450
layout(binding = 0) uniform sampler2D textures[4];
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;
layout(location = 0) out vec4 color;

void main() { color = texture(textures[span.element], vec2(0.5)); }
