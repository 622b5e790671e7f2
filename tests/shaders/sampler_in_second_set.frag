#version 450
layout(set = 0, binding = 0) uniform texture2D source;
layout(set = 1, binding = 0) uniform sampler clamped;
layout(location = 0) out vec4 color;

void main() { color = texture(sampler2D(source, clamped), vec2(0.5)); }
