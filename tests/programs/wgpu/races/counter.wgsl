// A counter is not atomic.
// broken: SYNC-SHADER-DATA-RACE
// mended:

@compute @workgroup_size(64)
fn main() {
    if MENDED { atomicAdd(&counters[0], 1); } else { plain_counters[0] += 1; }
}
