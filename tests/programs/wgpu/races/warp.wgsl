// The last steps of a reduction take a subgroup to have 64 invocations.
// broken: SYNC-SHADER-DATA-RACE
// mended:

var<workgroup> sums: array<u32, 256>;

@compute @workgroup_size(256)
fn main(@builtin(local_invocation_index) me: u32, @builtin(workgroup_id) group: vec3u) {
    sums[me] = me;
    for (var step = 128u; step > 0; step /= 2) {
        if MENDED || step >= 64 { workgroupBarrier(); }
        if me < step { sums[me] += sums[me + step]; }
    }
    if me == 0 { results[group.x] = sums[0]; }
}
