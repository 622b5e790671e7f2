#version 450
layout(constant_id = 0) const uint MODE = 0;
layout(constant_id = 1) const uint ELEMENT = 0;
layout(constant_id = 2) const uint STRIDE = 0;
layout(constant_id = 3) const uint SEED = 0;
layout(binding = 0) buffer A { uint in_mode_three; };
layout(binding = 1) buffer B { uint value; } chosen[4];
layout(binding = 2) buffer C { uint unless_stride_is_zero; };

void main() {
    uint id = gl_GlobalInvocationID.x;
    if (MODE == 3) in_mode_three = 1;
    chosen[ELEMENT].value = id + SEED;
    if (id * STRIDE != 0) unless_stride_is_zero = 1;
}
