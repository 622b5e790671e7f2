#version 450
// glslang: -gV
// The debug information names every variable, which must not count as a use.
layout(early_fragment_tests) in;
layout(binding = 0) uniform sampler2D combined;
layout(binding = 1) uniform texture2D separate;
layout(binding = 2) uniform sampler filtering;
layout(binding = 3) uniform sampler2D measured;
layout(binding = 4) uniform sampler2D gathered;
layout(binding = 5, input_attachment_index = 0) uniform subpassInput previous;
layout(binding = 6, rgba8) uniform image2D written;
layout(binding = 7, r32ui) uniform uimage2D counted;
layout(location = 0) out vec4 colors[2];
layout(location = 2) out vec4 never_stored;
layout(location = 3) out vec4 last;

vec4 look_up(sampler2D image) { return texture(image, vec2(0)); }
float width(sampler2D image) { return textureSize(image, 0).x + textureQueryLod(image, vec2(0)).x; }

void main() {
    vec4 kept = subpassLoad(previous);
    colors[1] = look_up(combined) * width(combined) * width(measured) * kept.a * kept.r;
    last = textureGather(gathered, vec2(0), 2) + texture(sampler2D(separate, filtering), vec2(0)).rgrg;
    imageStore(written, ivec2(0), vec4(0));
    imageAtomicMax(counted, ivec2(0), 1);
}
