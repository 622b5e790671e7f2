#version 450
// Many sound rounds of passing values on.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };
shared uint slots[64];

void main() {
    uint me = gl_LocalInvocationIndex, value = me;
    for (uint round = 0; round < 1300; round++) {
        slots[me] = value;
        barrier();
        value += slots[63 - me];
        barrier();
    }
    results[gl_GlobalInvocationID.x] = value;
}
