#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_GOOGLE_include_directive : require
#include "common.glsl"
// Structures, vectors, calls, and a size that is specialized to 1,024.
layout(local_size_x_id = 1) in;
layout(binding = 0) buffer Out { float results[]; };
struct Particle { bool alive; vec3 position; };
shared Particle particles[2][gl_WorkGroupSize.x / 2];
shared mat2 turn;

float height(uint index) {
    return particles[index % 2][index / 2].position.y;
}

void main() {
    uint me = gl_LocalInvocationIndex, next = (me + 1) % gl_WorkGroupSize.x;
    if (me < 2) turn[me] = vec2(me);
    particles[me % 2][me / 2] = Particle(true, vec3(me));
    barrier();
    // Neighbouring components are not one location.
    particles[next % 2][next / 2].position.x = turn[1].x;
    particles[me % 2][me / 2].position.y += 1;
    if (MENDED) barrier();
    results[me] = height(next);
}
