#version 450
layout(binding = 0) buffer Data { uint words[]; } data;

void main() { data.words[gl_GlobalInvocationID.x] = 1; }
