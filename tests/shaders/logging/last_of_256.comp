#version 450
layout(push_constant) uniform Push { layout(offset = 252) uint last; };
layout(binding = 0) buffer Target { uint word; };

void main() { word = last; }
