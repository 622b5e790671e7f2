#version 450
layout(quads) in;

void main() {}
