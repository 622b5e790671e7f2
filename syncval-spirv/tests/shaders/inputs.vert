#version 450
layout(location = 0) in vec4 position;
layout(location = 1) in vec4 unused;
layout(location = 2) in mat3 matrix;
layout(location = 5) in dvec4 wide;
layout(location = 7) in float picked[3];
layout(location = 10) in float indexed[2];
layout(location = 0, xfb_buffer = 2, xfb_offset = 0) out vec4 captured;
layout(location = 1, xfb_buffer = 1) out vec4 not_captured;

void main() {
    gl_Position = position + vec4(matrix * vec3(1), 0);
    captured = vec4(wide) + picked[1] + indexed[gl_VertexIndex];
    not_captured = vec4(0);
}
