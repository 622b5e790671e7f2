// Each workgroup writes 64 results, but they start 63 apart.
layout(local_size_x = 64) in;
layout(binding = 0) buffer Out { uint results[]; };

void main() {
    results[gl_WorkGroupID.x * (MENDED ? 64 : 63) + gl_LocalInvocationIndex] = gl_GlobalInvocationID.x;
}
