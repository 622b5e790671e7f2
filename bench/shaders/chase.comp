#version 450
// glslang: --target-env vulkan1.2
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 64) in;
layout(buffer_reference) buffer Node;
layout(buffer_reference, buffer_reference_align = 16) readonly buffer Node { Node next; uint value; };
struct Start { Node node; uint unused; };
layout(binding = 0) readonly buffer Starts { Start starts[]; };
layout(binding = 2) writeonly buffer Sums { uint sums[]; };

void main() {
    Node node = starts[gl_GlobalInvocationID.x].node;
    uint sum = 0;
    for (int step = 0; step < 32; step++) {
        sum += node.value;
        node = node.next;
    }
    sums[gl_GlobalInvocationID.x] = sum;
}
