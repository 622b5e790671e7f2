// A scan in place lacks the barrier between its read and its write.
// broken: SYNC-SHADER-DATA-RACE
// mended:

var<workgroup> sums: array<u32, 64>;

@compute @workgroup_size(64)
fn main(@builtin(local_invocation_index) me: u32, @builtin(workgroup_id) group: vec3u) {
    sums[me] = 1;
    for (var step = 1u; step < 64; step *= 2) {
        workgroupBarrier();
        var before = 0u;
        if me >= step { before = sums[me - step]; }
        if MENDED { workgroupBarrier(); }
        sums[me] += before;
    }
    results[64 * group.x + me] = sums[me];
}
