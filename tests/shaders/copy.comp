#version 450
// Neither block is qualified: only the code tells the load from the store.
layout(binding = 0) buffer Source { uint word; } source;
layout(binding = 1) buffer Target { uint word; } target;

void main() { target.word = source.word; }
