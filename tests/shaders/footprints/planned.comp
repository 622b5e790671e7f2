#version 450
#extension GL_EXT_buffer_reference : require
// Does what a step of the plan says, so that no call shows what it touches.
layout(local_size_x = 64) in;
layout(buffer_reference, buffer_reference_align = 4) buffer Words { uint words[]; };
struct Step { Words target; uint op, first, count, stride, element, is_by_address; };
layout(binding = 0) buffer Data { uint words[]; } data[3];
layout(binding = 1) readonly buffer Plan { Step steps[]; } plan;
layout(binding = 2) buffer Sink { uint word; } sink;
layout(push_constant) uniform Push { uint step; } push;

void main() {
    Step it = plan.steps[push.step];
    if (gl_GlobalInvocationID.x >= it.count) return;
    uint at = it.first + gl_GlobalInvocationID.x * it.stride;
    if (it.is_by_address != 0) {
        if (it.op == 0 && it.target.words[at] == 0xBADBAD) sink.word = 1;
        if (it.op == 1) it.target.words[at] = 7;
        if (it.op == 2) atomicAdd(it.target.words[at], 1);
    } else {
        if (it.op == 0 && data[it.element].words[at] == 0xBADBAD) sink.word = 1;
        if (it.op == 1) data[it.element].words[at] = 7;
        if (it.op == 2) atomicAdd(data[it.element].words[at], 1);
    }
}
