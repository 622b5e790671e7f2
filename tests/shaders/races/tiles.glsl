// A tiled product of a 32x32 matrix with itself.
layout(local_size_x = 16, local_size_y = 16) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) readonly buffer In { uint matrix[]; };
shared uint left[16][16], right[16][16];

void main() {
    uvec2 at = gl_GlobalInvocationID.xy, me = gl_LocalInvocationID.xy;
    uint sum = 0;
    for (uint start = 0; start < 32; start += 16) {
        left[me.y][me.x] = matrix[at.y * 32 + start + me.x];
        right[me.y][me.x] = matrix[(start + me.y) * 32 + at.x];
        barrier();
        for (uint k = 0; k < 16; k++) sum += left[me.y][k] * right[k][me.x];
        if (MENDED) barrier();
    }
    results[at.y * 32 + at.x] = sum;
}
