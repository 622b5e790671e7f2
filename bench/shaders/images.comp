#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, rgba8) uniform image2D elements[];
layout(binding = 1) readonly buffer Choice { uint from, to; };

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    imageStore(elements[to], texel, imageLoad(elements[from], texel) / 2);
}
