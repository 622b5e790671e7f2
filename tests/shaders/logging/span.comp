#version 450
// Writes 32 words, from the one that a push constant names.
layout(local_size_x = 32) in;
layout(push_constant) uniform Push { uint first; };
layout(binding = 0) buffer Target { uint words[]; };

void main() { words[first + gl_LocalInvocationIndex] = first + gl_LocalInvocationIndex; }
