#version 450
// glslang: --target-env vulkan1.2
#extension GL_EXT_shader_explicit_arithmetic_types : require
layout(push_constant) uniform Push { uint i; };
struct Padded { float x; vec3 y; };
layout(binding = 0, std140) uniform Uniforms {
    mat3 columns;
    layout(row_major) mat2x3 rows;
    float spaced[3];
    float unused;
};
layout(binding = 1) buffer Small { uint8_t bytes[8]; u16vec2 halves[4]; uint counter; };
layout(binding = 2) buffer Structs { Padded from[2]; Padded to[]; };

void main() {
    Padded value = from[i];
    value.y += columns * rows[i] * spaced[i];
    to[i + 1] = value;
    bytes[i + 2] = uint8_t(halves[i].y);
    atomicAdd(counter, uint(to.length()));
}
