#version 450
// Its push constants come after the vertex shader's.
layout(push_constant) uniform Push { layout(offset = 16) uint value; };
layout(binding = 1) buffer Target { uint word; };

void main() { word = value; }
