#version 450
layout(binding = 0) buffer Target { uint word; } targets[4];

void main() { targets[gl_WorkGroupID.x].word = targets[gl_WorkGroupID.y + 1].word; }
