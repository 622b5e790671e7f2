#version 450
// glslang: --target-env vulkan1.2 -g
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) buffer Node;
layout(buffer_reference, buffer_reference_align = 8) buffer Node { Node next; uint value; uint sum; };
layout(buffer_reference, buffer_reference_align = 4) buffer Out { uint words[]; };
layout(push_constant) uniform Push { Node head; Out result; };

void main() {
    uint sum = 0, count = 0;
    for (Node node = head; uvec2(node) != uvec2(0); count++) {
        sum += node.value;
        node = node.next;
    }
    result.words[count] = sum;
}
