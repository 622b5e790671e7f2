@group(0) @binding(0) var scene: texture_2d<f32>;
@group(0) @binding(1) var picture: texture_storage_2d<rgba8unorm, write>;

@compute @workgroup_size(8, 8)
fn invert(@builtin(global_invocation_id) id: vec3u) {
    textureStore(picture, id.xy, 1.0 - textureLoad(scene, id.xy, 0));
}
