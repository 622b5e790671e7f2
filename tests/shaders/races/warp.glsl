// A reduction whose last steps take a subgroup to have 128 invocations.
#extension GL_KHR_shader_subgroup_basic : require
layout(local_size_x = 256) in;
layout(binding = 0) buffer Out { uint results[]; };
shared uint sums[256];

void main() {
    uint me = gl_LocalInvocationIndex;
    sums[me] = me;
    barrier();
    for (uint half_ = 128; half_ > 0; half_ /= 2) {
        if (me < half_) sums[me] += sums[me + half_];
        if (MENDED) barrier(); else subgroupBarrier();
    }
    if (me == 0) results[gl_WorkGroupID.x] = sums[0];
}
