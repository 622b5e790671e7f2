#version 450
// Each invocation reads a word that is far from any other's.
layout(local_size_x = 64) in;
layout(binding = 0) readonly buffer Source { uint words[]; };
layout(binding = 1) buffer Target { uint sum; };

void main() {
    if (words[bitfieldReverse(gl_GlobalInvocationID.x) >> 4] != 0) {
        sum = 1;
    }
}
