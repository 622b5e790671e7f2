#version 450
// Writes the word at a cursor, which each run moves on by `step`.
layout(push_constant) uniform Push { uint step; };
layout(binding = 0) buffer Target { uint words[]; };
layout(binding = 1) buffer Cursor { uint cursor; };

void main() { words[atomicAdd(cursor, step)] = 1; }
