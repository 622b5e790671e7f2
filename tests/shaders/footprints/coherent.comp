#version 450
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) coherent buffer Word { uint word; };
layout(push_constant) uniform Push { layout(offset = 32) Word target; } push;

void main() { push.target.word = 7; }
