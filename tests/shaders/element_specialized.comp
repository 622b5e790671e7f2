#version 450
layout(constant_id = 0) const int INDEX = 0;
layout(binding = 0) buffer Source { uint word; } sources[4];
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = sources[INDEX].word; }
