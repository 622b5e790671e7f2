// The workgroup that finishes last adds up all parts. Each of the two fences can be left out.
layout(constant_id = 1) const bool RELEASES = false;
layout(constant_id = 2) const bool ACQUIRES = false;
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) coherent buffer Parts { uint finished; uint parts[]; };
shared bool is_last;

void main() {
    uint me = gl_LocalInvocationIndex;
    if (me == 63) parts[gl_WorkGroupID.x] = gl_WorkGroupID.x;
#ifdef VULKAN_MODEL
    bufferBarrier();
    if (me == 0) {
        if (MENDED || RELEASES) memoryBarrierBuffer();
        is_last = atomicAdd(finished, 1) == gl_NumWorkGroups.x - 1;
        if (MENDED || ACQUIRES) memoryBarrierBuffer();
    }
    barrier();
    bufferBarrier();
    if (!is_last) return;
#else
    if (MENDED || RELEASES) memoryBarrierBuffer();
    barrier();
    if (me == 0) is_last = atomicAdd(finished, 1) == gl_NumWorkGroups.x - 1;
    barrier();
    if (!is_last) return;
    if (MENDED || ACQUIRES) memoryBarrierBuffer();
    if (me == 0) finished = 0;
#endif
    uint sum = 0;
    for (uint part = me; part < gl_NumWorkGroups.x; part += 64) sum += parts[part];
    results[me] = sum;
}
