#version 450
layout(binding = 0) buffer Source { uint words[]; } source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = source.words.length(); }
