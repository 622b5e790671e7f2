#version 450
layout(binding = 0) buffer Target { uint header[4]; uint words[]; };

void main() { words[gl_GlobalInvocationID.x] = 0; }
