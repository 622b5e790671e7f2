#version 450
layout(push_constant) uniform Push { uint index; };
layout(binding = 0) readonly buffer Source { uint words[]; };
layout(location = 0) out vec4 color;

void main() { color = vec4(words[index]); }
