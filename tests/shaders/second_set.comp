#version 450
layout(set = 1, binding = 0) buffer Target { uint word; } target;

void main() { target.word = 0; }
