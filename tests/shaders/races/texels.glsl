// Tiles of 8x8 that start 7 apart. Those of the last column hang over the image's edge.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, r32ui) uniform uimage2D picture;

void main() {
    ivec2 at = ivec2(gl_WorkGroupID.xy * uvec2(MENDED ? 8 : 7, 8) + gl_LocalInvocationID.xy);
    imageStore(picture, at, uvec4(gl_WorkGroupID.x));
}
