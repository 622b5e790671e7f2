#version 450
// glslang: --target-env vulkan1.2
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 8) in;
layout(buffer_reference) buffer Piece { uint words[]; };
layout(push_constant) uniform Arguments { Piece piece; };

void main() {
    piece.words[gl_GlobalInvocationID.x] += 1;
}
