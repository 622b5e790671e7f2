#version 450
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) buffer Word { uint word; };
layout(binding = 0) buffer Table { Word target; } table;

void main() { table.target.word = 0; }
