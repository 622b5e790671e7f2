#version 450
layout(binding = 0) buffer Counter { uint word; };

void main() { atomicAdd(word, 1); }
