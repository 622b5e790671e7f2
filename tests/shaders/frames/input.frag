#version 450
layout(binding = 0, input_attachment_index = 0) uniform subpassInput source;

void main() { if (subpassLoad(source).r < 0.0) discard; }
