#version 450
layout(binding = 0) readonly buffer Source { uint word; };

void main() { if (word == 1) discard; }
