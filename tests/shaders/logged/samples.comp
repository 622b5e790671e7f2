#version 450
layout(push_constant) uniform Push { float layer; float lod; };
layout(binding = 0) uniform sampler2DArray layered;
layout(binding = 1) uniform texture2D plain;
layout(binding = 2) uniform sampler nearest;
layout(binding = 3) uniform sampler2D first;
layout(binding = 4) uniform sampler2D second;
layout(binding = 5) buffer Sink { vec4 sink; };

vec4 corner(sampler2D image) { return textureGather(image, vec2(0)); }

void main() {
    sink = textureLod(layered, vec3(0, 0, layer), lod) + textureLod(sampler2D(plain, nearest), vec2(0), 1)
        + (lod > 0 ? corner(second) : corner(first));
}
