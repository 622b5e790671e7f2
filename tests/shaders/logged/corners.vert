#version 450
layout(binding = 2) readonly buffer Shifts { float shifts[]; };

void main() {
    vec2 corner = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1;
    gl_Position = vec4(corner, shifts[gl_VertexIndex], 1);
}
