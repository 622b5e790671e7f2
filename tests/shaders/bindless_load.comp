#version 450
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 0) buffer Source { uint word; } sources[];
shared uint sink;

void main() { sink = sources[gl_WorkGroupID.x].word; }
