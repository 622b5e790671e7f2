#version 460
// glslang: --target-env vulkan1.3
#extension GL_EXT_buffer_reference2 : require
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
layout(constant_id = 0) const bool FOLLOW_LINK = false;
layout(buffer_reference) buffer Node;
layout(buffer_reference) buffer Node { uint word; Node next; };
struct Pair { Node used; Node unused; };
layout(push_constant) uniform Push {
    Node direct;
    uint64_t number;
    uvec2 halves;
    Pair pair;
    uint offset;
};

void count(Pair nodes) { atomicAdd(nodes.used.word, 1); }

void main() {
    Node(number + offset).word = direct[offset].word;
    Node(halves).word += 1;
    count(pair);
    if (FOLLOW_LINK) direct.next.word = 0;
}
