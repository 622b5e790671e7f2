#version 450
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) readonly buffer Word { uint word; };
layout(binding = 0) readonly buffer Table { Word source; };
layout(binding = 1) buffer Target { uint copy; };

void main() { copy = source.word; }
