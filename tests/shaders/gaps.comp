#version 450
// Binding numbers may skip, and a layout may list them in any order.
layout(binding = 2) buffer Source { uint word; } sources[2];
layout(binding = 7) buffer Target { uint word; } target;

void main() { target.word = sources[1].word; }
