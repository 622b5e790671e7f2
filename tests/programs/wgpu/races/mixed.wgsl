// A counter is cleared by a plain store while others add to it.
// broken: SYNC-SHADER-DATA-RACE
// mended:

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) at: vec3u) {
    if at.x == 0 {
        if MENDED { atomicStore(&counters[0], 0); } else { plain_counters[0] = 0; }
    }
    atomicAdd(&counters[0], 1);
}
