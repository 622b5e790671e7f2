#version 450
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) buffer Word { uint word; };
layout(push_constant) uniform Push { Word source; Word target; Word unused; } push;

void main() { push.target.word = push.source.word; }
