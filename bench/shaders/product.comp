#version 450

const uint TILE = 16;
layout(local_size_x = TILE, local_size_y = TILE) in;
layout(push_constant) uniform Matrices { uint side; };
layout(binding = 0) readonly buffer A { float a[]; };
layout(binding = 1) readonly buffer B { float b[]; };
layout(binding = 2) writeonly buffer C { float c[]; };
shared float tile_a[TILE][TILE], tile_b[TILE][TILE];

void main() {
    uvec2 local = gl_LocalInvocationID.xy, at = gl_GlobalInvocationID.xy;
    float sum = 0;
    for (uint first = 0; first < side; first += TILE) {
        tile_a[local.y][local.x] = a[at.y * side + first + local.x];
        tile_b[local.y][local.x] = b[(first + local.y) * side + at.x];
        barrier();
        for (uint k = 0; k < TILE; k++) sum += tile_a[local.y][k] * tile_b[k][local.x];
        barrier();
    }
    c[at.y * side + at.x] = sum;
}
