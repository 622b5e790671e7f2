#version 450
// A spinning cube, made from the vertex index alone: six faces of two triangles each.

layout(push_constant) uniform View {
    float angle;
    float aspect;
};
layout(location = 0) out vec2 uv;
layout(location = 1) out float light;

const vec2 CORNERS[6] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};

mat2 turn(float by) {
    return mat2(cos(by), sin(by), -sin(by), cos(by));
}

void main() {
    int face = gl_VertexIndex / 6;
    uv = CORNERS[gl_VertexIndex % 6];
    light = 1.0 - 0.2 * (face / 2);

    vec3 corner = vec3(uv, face % 2) * 2.0 - 1.0;
    corner = face < 2 ? corner : face < 4 ? corner.yzx : corner.zxy;
    corner.xz = turn(angle) * corner.xz;
    corner.yz = turn(0.5) * corner.yz;

    float distance = corner.z + 5.0;
    gl_Position = vec4(corner.xy * vec2(2.2 / aspect, 2.2), distance - 1.0, distance);
}
