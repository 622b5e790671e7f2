// The bins are cleared by plain stores, and filled by atomics.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
shared uint bins[64];

void main() {
    uint me = gl_LocalInvocationIndex;
    bins[me] = 0;
    if (MENDED) barrier();
    atomicAdd(bins[me * me % 64], 1);
    barrier();
    atomicAdd(results[me], bins[me]);
}
