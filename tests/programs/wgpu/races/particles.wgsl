// Structures, vectors and a call, in a workgroup whose size is a constant of 1,024.
// broken: SYNC-SHADER-DATA-RACE
// mended:

override SIZE = 1024u;
struct Particle { alive: bool, position: vec2f }
var<workgroup> particles: array<Particle, 1024>;

fn height(index: u32) -> f32 {
    return particles[index].position.y;
}

@compute @workgroup_size(SIZE)
fn main(@builtin(local_invocation_index) me: u32, @builtin(workgroup_id) group: vec3u) {
    particles[me] = Particle(true, vec2f(f32(me)));
    if MENDED { workgroupBarrier(); }
    results[SIZE * group.x + me] = u32(height((me + 1) % SIZE));
}
