#version 450
#extension GL_ARB_fragment_shader_interlock : require
layout(pixel_interlock_ordered) in;
layout(binding = 0) buffer Before { uint word; } before;
layout(binding = 1) coherent buffer Inside { uint word; } inside;
layout(binding = 2) buffer Called { uint word; } called;
layout(binding = 3) buffer Both { uint word; } both;
layout(binding = 4) coherent buffer After { uint word; } after;

void count() { called.word += 1; }

void main() {
    before.word = 0;
    beginInvocationInterlockARB();
    for (uint step = 0; step < inside.word; step++) {
        count();
    }
    both.word = 0;
    endInvocationInterlockARB();
    after.word = both.word;
}
