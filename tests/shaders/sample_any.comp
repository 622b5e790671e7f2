#version 450
#extension GL_EXT_nonuniform_qualifier : require
layout(binding = 0) uniform sampler2D sources[];
shared vec4 sink;

void main() { sink = textureLod(sources[gl_WorkGroupID.x], vec2(0.5), 0.0); }
