// Hillis and Steele's scan, in place.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
shared uint sums[64];

void main() {
    uint me = gl_LocalInvocationIndex;
    sums[me] = 1;
    for (uint step = 1; step < 64; step *= 2) {
        barrier();
        uint before = me >= step ? sums[me - step] : 0;
        if (MENDED) barrier();
        sums[me] += before;
    }
    results[gl_GlobalInvocationID.x] = sums[me];
}
