#version 450
// Indices that share a probe, and some that only seem to.
layout(local_size_x = 8) in;
layout(push_constant) uniform Push { int first; };
layout(binding = 0) buffer A { uint a[]; };
layout(binding = 1) buffer B { uvec4 b[]; };
layout(binding = 2) buffer C { uint c[]; };
layout(binding = 3) buffer D { uint d[]; };

void bump(inout int i) { i += 100; }

void main() {
    int i = first + int(gl_GlobalInvocationID.x);
    c[i + 1] = a[i + 2] + b[2 * i + 2].y + b[2 * i + 3].y + a[100 - i];
    d[i + 1] = c[i + 1];
    i += 20;
    d[i] = 1;
    bump(i);
    d[i] = 2;
    if (i < 0) d[0] = a[0];
}
