#version 450
layout(binding = 0) buffer Counter { uint word; } counter;

void main() { atomicAdd(counter.word, 1); }
