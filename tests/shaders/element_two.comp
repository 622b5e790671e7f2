#version 450
layout(binding = 0) buffer Source { uint word; } sources[4];
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = sources[2].word; }
