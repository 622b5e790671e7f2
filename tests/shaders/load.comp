#version 450
layout(binding = 0) buffer Source { uint word; } source;
shared uint sink;

void main() { sink = source.word; }
