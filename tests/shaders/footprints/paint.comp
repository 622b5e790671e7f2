#version 450
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, rgba8) uniform writeonly image2D canvas;

void main() { imageStore(canvas, ivec2(gl_GlobalInvocationID.xy), vec4(1)); }
