#version 450
layout(binding = 0) buffer Unused { uint word; } unused;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = 0; }
