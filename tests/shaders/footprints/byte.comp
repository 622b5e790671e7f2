#version 450
#extension GL_EXT_shader_8bit_storage : require
// glslang: --target-env vulkan1.2
layout(binding = 0) buffer Data { uint8_t bytes[]; } data;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() { data.bytes[span.first] = uint8_t(7); }
