#version 460
// glslang: --target-env vulkan1.2
#extension GL_EXT_ray_query : require
layout(binding = 0) uniform accelerationStructureEXT scene;
layout(binding = 1) buffer Target { uint word; };

void main() {
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, gl_RayFlagsOpaqueEXT, 0xff, vec3(0), 0.0, vec3(0, 0, 1), 2.0);
    word = uint(rayQueryProceedEXT(query));
}
