#version 450

layout(binding = 0) uniform sampler2D pattern;
layout(location = 0) in vec2 uv;
layout(location = 1) in float light;
layout(location = 0) out vec4 colour;

void main() {
    colour = vec4(texture(pattern, uv).rgb * light, 1.0);
}
