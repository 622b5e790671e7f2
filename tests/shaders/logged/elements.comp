#version 450
layout(push_constant) uniform Push { uint i; };
layout(binding = 0) buffer Slot { uint head; uint words[]; } slots[4];

void main() {
    slots[i].words[i] = slots[i + 1].head + slots[0].head;
}
