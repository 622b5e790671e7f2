#version 450
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 0) buffer Source { uint word; } sources[];
layout(binding = 1) buffer Sink { uint word; } sink;

void main() { sink.word = sources[gl_WorkGroupID.x].word; }
