#version 450
// glslang: --target-env vulkan1.2
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 8) in;
layout(buffer_reference) readonly buffer Piece { uint words[]; };
layout(push_constant) uniform Arguments { Piece piece; };
layout(binding = 1) writeonly buffer Target { uint target[]; };

void main() {
    target[gl_GlobalInvocationID.x] = piece.words[gl_GlobalInvocationID.x];
}
