#version 450
layout(binding = 0) buffer Source { uint word; } source;
shared uint word;

void main() { word = source.word; }
