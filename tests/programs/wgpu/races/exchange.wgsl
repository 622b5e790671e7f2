// The barrier names workgroup memory, not buffers. naga marks no buffer as coherent.
// broken: SYNC-SHADER-DATA-RACE
// mended: SYNC-SHADER-NOT-COHERENT

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) at: vec3u) {
    scratch[at.x] = at.x;
    if MENDED { storageBarrier(); } else { workgroupBarrier(); }
    results[at.x] = scratch[at.x ^ 63];
}
