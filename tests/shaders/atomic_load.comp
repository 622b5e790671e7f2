#version 450
#extension GL_KHR_memory_scope_semantics : require
layout(binding = 0) buffer Source { uint word; } source;
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = atomicLoad(source.word, gl_ScopeDevice, 0, 0); }
