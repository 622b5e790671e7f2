#version 450

layout(local_size_x = 64) in;
layout(constant_id = 0) const bool DETAILED = true;
layout(constant_id = 1) const uint SEED = 1;
layout(binding = 0) readonly buffer Source { uint source[]; };
layout(binding = 1) writeonly buffer Target { uint target[]; };

#define FOUR(code) code code code code
#define STEP if ((hash & 1) == 0) hash = hash * 31 + source[hash & 63];

// Some 10,000 instructions, as in an engine's shader for all materials.
void main() {
    uint hash = SEED + gl_GlobalInvocationID.x;
    FOUR(FOUR(FOUR(FOUR(STEP))))
    if (DETAILED) {
        FOUR(FOUR(FOUR(FOUR(STEP STEP))))
    }
    target[gl_GlobalInvocationID.x] = hash;
}
