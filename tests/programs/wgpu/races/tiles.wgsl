// A round of a tiled product has no barrier at its end.
// broken: SYNC-SHADER-DATA-RACE
// mended:

var<workgroup> left: array<array<u32, 16>, 16>;
var<workgroup> right: array<array<u32, 16>, 16>;

@compute @workgroup_size(16, 16)
fn main(@builtin(local_invocation_id) me: vec3u, @builtin(global_invocation_id) at: vec3u) {
    var sum = 0u;
    for (var start = 0u; start < 32; start += 16) {
        left[me.y][me.x] = scratch[at.y * 64 + start + me.x];
        right[me.y][me.x] = scratch[(start + me.y) * 64 + at.x];
        workgroupBarrier();
        for (var k = 0u; k < 16; k++) { sum += left[me.y][k] * right[k][me.x]; }
        if MENDED { workgroupBarrier(); }
    }
    results[at.y * 64 + at.x] = sum;
}
