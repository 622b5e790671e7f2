#version 450
layout(binding = 0) uniform Data { uvec4 rows[16]; } data;
layout(binding = 1) buffer Sink { uint word; } sink;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() {
    if (data.rows[span.first].y == 0xBAD) sink.word = 1;
}
