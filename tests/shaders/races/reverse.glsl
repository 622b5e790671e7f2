layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
shared uint slots[64];

void main() {
    uint me = gl_LocalInvocationIndex;
    slots[me] = me;
    memoryBarrierShared();
    if (MENDED) barrier();
    results[gl_GlobalInvocationID.x] = slots[63 - me];
}
