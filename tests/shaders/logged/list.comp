#version 450
// glslang: --target-env vulkan1.2 -g
// Walks a ring until it has enough.
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) buffer Node;
layout(buffer_reference, buffer_reference_align = 8) buffer Node { Node next; uint value; uint sum; };
layout(buffer_reference, buffer_reference_align = 4) buffer Out { uint words[]; };
layout(push_constant) uniform Push { Node head; Out result; };

void main() {
    uint sum = 0, count = 0;
    for (Node node = head; sum < 10; count++) {
        sum += node.value;
        node = node.next;
    }
    result.words[count] = sum;
}
