#version 450

layout(set = 1, binding = 0) uniform sampler2DArray atlas;
layout(push_constant) uniform Object { vec3 translation; uint material; };
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;

void main() {
    color = texture(atlas, vec3(uv, material));
}
