#version 450
// Writes 8 by 8 texels of one layer, from column `first` on.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0, rgba8) uniform writeonly image2DArray canvas;
layout(push_constant) uniform Span { uint op, first, count, stride, element; } span;

void main() {
    imageStore(canvas, ivec3(gl_LocalInvocationID.xy + uvec2(span.first, 0), span.element), vec4(1));
}
