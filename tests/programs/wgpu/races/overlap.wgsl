// The outputs of workgroups overlap.
// broken: SYNC-SHADER-DATA-RACE
// mended:

@compute @workgroup_size(64)
fn main(@builtin(local_invocation_index) me: u32, @builtin(workgroup_id) group: vec3u) {
    results[select(63u, 64u, MENDED) * group.x + me] = group.x;
}
