#version 450
layout(binding = 0) buffer Target { uint word; } targets[4];

void main() { targets[gl_WorkGroupID.x].word = 0; }
