#version 450
layout(triangles) in;
layout(line_strip, max_vertices = 2) out;

void main() {}
