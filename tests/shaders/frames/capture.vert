#version 450
layout(location = 0, xfb_buffer = 0, xfb_offset = 0, xfb_stride = 4) out float captured;

void main() {
    captured = 0.0;
    gl_Position = vec4(0.0);
}
