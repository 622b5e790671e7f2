// The last workgroup adds up all parts. Atomics are relaxed, so the parts must be atomic too.
// broken: SYNC-SHADER-DATA-RACE
// mended:

@compute @workgroup_size(1)
fn main(@builtin(workgroup_id) group: vec3u) {
    if MENDED { atomicStore(&counters[1 + group.x], group.x); } else { scratch[group.x] = group.x; }
    if atomicAdd(&counters[0], 1) != 3 { return; }
    for (var part = 0u; part < 4; part++) {
        if MENDED { results[0] += atomicLoad(&counters[1 + part]); } else { results[0] += scratch[part]; }
    }
}
