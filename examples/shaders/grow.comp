#version 450

layout(local_size_x = 1) in;
layout(binding = 0) buffer Vertices { vec2 positions[]; };

void main() {
    positions[gl_GlobalInvocationID.x] *= 4.0;
}
