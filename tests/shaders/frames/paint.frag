#version 450
layout(binding = 0, rgba8) writeonly uniform image2D target;

void main() { imageStore(target, ivec2(gl_FragCoord), vec4(1.0)); }
