#version 450
layout(binding = 0) buffer Source { uint header[4]; uint words[]; };
shared uint sink;

void main() { sink = words[gl_GlobalInvocationID.x]; }
