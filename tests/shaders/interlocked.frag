#version 450
#extension GL_ARB_fragment_shader_interlock : require
layout(pixel_interlock_ordered) in;
layout(binding = 0) coherent buffer Counts { uint counts[]; };

void main() {
    beginInvocationInterlockARB();
    counts[uint(gl_FragCoord.y) * 16 + uint(gl_FragCoord.x)] += 1;
    endInvocationInterlockARB();
}
