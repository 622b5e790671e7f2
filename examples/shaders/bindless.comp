#version 450
// glslang: -g
// Copies one array of particles to another, both chosen by the caller, and moves them on.

layout(local_size_x = 64) in;
layout(binding = 0) buffer Particles { float position[]; } particles[8];
layout(push_constant) uniform Job { uint from, to; } job;

void main() {
    uint at = gl_GlobalInvocationID.x;
    float position = particles[job.from].position[at];
    particles[job.to].position[at] = position + 1.0;
}
