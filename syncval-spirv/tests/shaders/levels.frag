#version 450
layout(binding = 0) uniform sampler2D implicit;
layout(binding = 1) uniform sampler2D explicit_;
layout(binding = 2) uniform sampler2D fetched;
layout(binding = 3) uniform sampler2D computed;
layout(binding = 4) uniform texture2D separate;
layout(binding = 5) uniform texture2D twice;
layout(binding = 6) uniform sampler samplers[2];
layout(location = 0) out vec4 color;

void main() {
    vec2 at = gl_FragCoord.xy;
    color = textureGrad(implicit, at, at, at)
        + textureLod(explicit_, at, 1.5) + textureLod(explicit_, at, 3.0)
        + texelFetch(fetched, ivec2(at), 2) + textureGather(fetched, at)
        + texelFetch(computed, ivec2(at), int(at.x))
        + textureLod(sampler2D(separate, samplers[1]), at, at.x)
        + texture(sampler2D(twice, samplers[0]), at) + texture(sampler2D(twice, samplers[1]), at);
}
