#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(local_size_x = 64) in;
layout(binding = 0) buffer Element { uint words[]; } elements[];
layout(binding = 1) readonly buffer Choice { uint from, to; };

void main() {
    elements[to].words[gl_GlobalInvocationID.x] = elements[from].words[gl_GlobalInvocationID.x] + 1;
}
