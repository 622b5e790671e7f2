// A barrier is missing.
// broken: SYNC-SHADER-DATA-RACE
// mended:

var<workgroup> slots: array<u32, 64>;

@compute @workgroup_size(64)
fn main(@builtin(local_invocation_index) me: u32, @builtin(workgroup_id) group: vec3u) {
    slots[me] = me;
    if MENDED { workgroupBarrier(); }
    results[64 * group.x + me] = slots[63 - me];
}
