#version 450
layout(push_constant) uniform Push { uint index; };
layout(binding = 0) readonly buffer Source { uint words[]; };

void main() {
    vec2 corner = vec2(gl_VertexIndex & 1, (gl_VertexIndex >> 1) & 1);
    gl_Position = vec4(corner * 4.0 - 1.0, words[index], 1.0);
}
