#version 450
layout(binding = 0) uniform texture2D source;
layout(binding = 1) uniform sampler clamped;
layout(location = 0) out vec4 color;

void main() { color = texture(sampler2D(source, clamped), vec2(0.5)); }
