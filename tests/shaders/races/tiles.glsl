// A tiled product of a 32x32 matrix with itself.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) readonly buffer In { uint matrix[]; };
shared uint tile[2][8][8];

void main() {
    uvec2 at = gl_GlobalInvocationID.xy, me = gl_LocalInvocationID.xy;
    uint sum = 0;
    for (uint start = 0; start < 32; start += 8) {
        tile[0][me.y][me.x] = matrix[at.y * 32 + start + me.x];
        tile[1][me.y][me.x] = matrix[(start + me.y) * 32 + at.x];
        barrier();
        for (uint k = 0; k < 8; k++) sum += tile[0][me.y][k] * tile[1][k][me.x];
        if (MENDED) barrier();
    }
    results[at.y * 32 + at.x] = sum;
}
