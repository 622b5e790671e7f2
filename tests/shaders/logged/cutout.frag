#version 450
// Only column 5 is shaded to the end, and column 4 beside it is a helper there.
layout(binding = 0) uniform Uniforms { vec4 before; vec4 after; vec4 never; };
layout(binding = 1) buffer Columns { float columns[]; };
layout(location = 0) out vec4 color;

void main() {
    int x = int(gl_FragCoord.x);
    if (x == 0) {
        color = before;
        discard;
    }
    if (x != 5) discard;
    columns[x] = 1;
    color = x < 0 ? never * after : after;
}
