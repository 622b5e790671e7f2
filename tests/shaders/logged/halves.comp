#version 450
// glslang: --target-env vulkan1.2
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_shader_16bit_storage : require
// Stores 16-bit types without computing with them, and uses only the start of its push constants.
layout(buffer_reference, buffer_reference_align = 2) buffer Halves { float16_t halves[]; };
layout(push_constant) uniform Push { Halves data; uint i; vec4 unused[7]; };

void main() {
    data.halves[i] = float16_t(float(data.halves[i + 2]));
}
