// A workgroup passes values through a buffer, but barrier() orders only shared memory.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
layout(binding = 1) coherent buffer Scratch { uint scratch[]; };

void main() {
    uint me = gl_GlobalInvocationID.x;
    scratch[me] = me;
    if (MENDED) { bufferBarrier(); } else barrier();
    results[me] = scratch[me ^ 63];
}
