#version 450
layout(binding = 0) uniform sampler2D sources[2];
layout(push_constant) uniform Choice { uint index; };
layout(location = 0) out vec4 color;

void main() { color = texture(sources[index], vec2(0.5)); }
