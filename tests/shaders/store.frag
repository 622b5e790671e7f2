#version 450
layout(binding = 0) buffer Target { uint word; } target;

void main() { target.word = 0; }
