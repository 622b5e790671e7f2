#version 450
#extension GL_EXT_buffer_reference : require
// glslang: -g
layout(local_size_x = 64) in;
layout(buffer_reference, buffer_reference_align = 4) buffer Words { uint words[]; };
layout(binding = 0) readonly buffer Table { Words targets[]; } table;
layout(binding = 1) buffer Sink { uint word; } sink;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() {
    if (gl_GlobalInvocationID.x >= span.count) return;
    uint at = span.first + gl_GlobalInvocationID.x * span.stride;
    Words target = table.targets[span.element];
    if (span.op == 0 && target.words[at] == 0xBAD) sink.word = 1;
    if (span.op == 1) target.words[at] = 7;
    if (span.op == 2) atomicAdd(target.words[at], 1);
}
