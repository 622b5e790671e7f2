// The tiles of an image overlap.
// broken: SYNC-SHADER-DATA-RACE
// mended:

@compute @workgroup_size(8, 8)
fn main(@builtin(local_invocation_id) me: vec3u, @builtin(workgroup_id) group: vec3u) {
    textureStore(picture, vec2(select(7u, 8u, MENDED) * group.x + me.x, me.y), vec4(group.x));
}
