//! The sample shaders, compiled.

use ash::vk::ShaderStageFlags as Stage;

#[derive(Clone, Copy)]
pub struct Sample {
    bytes: &'static [u8],
    pub stage: Stage,
    pub entry_point: &'static str,
}

impl Sample {
    pub fn words(self) -> Vec<u32> {
        self.bytes
            .chunks_exact(4)
            .map(|word| u32::from_le_bytes(word.try_into().unwrap()))
            .collect()
    }
}

macro_rules! samples {
    ($($name:ident = $file:literal, $stage:ident, $entry_point:literal;)*) => {
        $(pub const $name: Sample = Sample {
            bytes: include_bytes!(concat!($file, ".spv")),
            stage: Stage::$stage,
            entry_point: $entry_point,
        };)*
        pub const ALL: &[Sample] = &[$($name),*];
    };
}

samples! {
    ADDRESSES = "addresses.comp", COMPUTE, "main";
    ARRAYS = "arrays.comp", COMPUTE, "main";
    BRANCHES = "branches.comp", COMPUTE, "main";
    BUFFERS = "buffers.comp", COMPUTE, "main";
    CHOOSE = "pointers.spvasm", COMPUTE, "choose";
    COPY = "pointers.spvasm", COMPUTE, "copy";
    IMAGES = "images.frag", FRAGMENT, "main";
    INPUTS = "inputs.vert", VERTEX, "main";
    INTERLOCK = "interlock.frag", FRAGMENT, "main";
    LEVELS = "levels.frag", FRAGMENT, "main";
    LINES = "lines.geom", GEOMETRY, "main";
    QUADS = "quads.tese", TESSELLATION_EVALUATION, "main";
    RAYS = "rays.rgen", RAYGEN_KHR, "main";
    SCOPES = "scopes.comp", COMPUTE, "main";
}
