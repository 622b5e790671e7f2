#version 450
layout(local_size_x = 10, local_size_y = 5) in;
layout(binding = 0, rgba8) uniform image2DArray target;
layout(binding = 1, r32ui) uniform uimage2D counts;
layout(binding = 2) uniform sampler2D source;
layout(binding = 3, r32ui) uniform uimageBuffer line;

void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID);
    vec4 color = texelFetchOffset(source, at, 1, ivec2(1, 2));
    imageStore(target, ivec3(at + ivec2(60, 30), 1), color);
    imageStore(target, ivec3(at + ivec2(60, 30), 2), color);
    imageAtomicAdd(counts, at - 3, imageLoad(line, at.x + 4).x);
}
