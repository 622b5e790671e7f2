#version 450
layout(binding = 0) buffer Counter { uint word; } counter;

void main() { counter.word += 1; }
