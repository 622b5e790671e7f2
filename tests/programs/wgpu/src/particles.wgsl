// Moves the particles, and leaves the arguments of the draw that shows them.

@group(0) @binding(0) var<storage, read_write> particles: array<vec2f>;
@group(0) @binding(1) var<storage, read_write> draw: array<u32, 4>;
@group(0) @binding(2) var<uniform> wind: vec2f;

@compute @workgroup_size(16)
fn advance(@builtin(global_invocation_id) id: vec3u) {
    particles[id.x] += wind + vec2f(f32(id.x % 4), f32(id.x / 4)) / 16.0;
    if id.x == 0 {
        draw = array(3, arrayLength(&particles), 0, 0);
    }
}

@vertex
fn place(@builtin(vertex_index) corner: u32, @location(0) centre: vec2f) -> @builtin(position) vec4f {
    let offset = vec2f(f32(corner & 1), f32(corner >> 1)) / 4.0;
    return vec4f(centre + offset - 0.75, centre.x / 2.0, 1.0);
}

@fragment
fn shade(@builtin(position) at: vec4f) -> @location(0) vec4f {
    return vec4f(at.z, 1.0, 0.5, 1.0);
}
