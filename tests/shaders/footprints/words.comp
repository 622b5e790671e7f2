#version 450
// glslang: -g
layout(local_size_x = 64) in;
layout(binding = 0) buffer Data { uint words[]; } data;
layout(binding = 1) buffer Sink { uint word; } sink;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() {
    if (gl_GlobalInvocationID.x >= span.count) return;
    uint at = span.first + gl_GlobalInvocationID.x * span.stride;
    if (span.op == 0 && data.words[at] == 0xBAD) sink.word = 1;
    if (span.op == 1) data.words[at] = 7;
    if (span.op == 2) atomicAdd(data.words[at], 1);
}
