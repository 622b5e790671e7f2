//! The commands that touch memory.

use std::ops::Range;

use fastrand::Rng;
use syncval_tests::*;

use crate::scene::{BUFFERS, COLORS, DEPTH, Scene, TARGETS};
use crate::scopes::{BLIT_READ, BLIT_WRITE};

/// The first or second half of a resource: of a buffer's bytes, or of an image's columns.
#[derive(Clone, Copy, Debug)]
pub struct Half(pub usize, bool);

#[derive(Clone, Copy, Debug)]
pub enum Work {
    Fill(Half),
    Copy(Half, Half),
    Upload(Half, Half),
    Download(Half, Half),
    Blit(Half, Half),
    Clear(usize),
    CopyInShader(Half, Half),
    ReadUniform(Half, Half),
    Sample(usize, Half),
    StoreImage(usize),
    Draw(Draw),
}

#[derive(Clone, Copy, Debug)]
pub struct Draw {
    pub color: usize,
    pub depth: bool,
    load: Load,
    texture: Option<usize>,
    vertices: Option<Half>,
    /// `None` for dynamic rendering.
    pub pass: Option<PassVersion>,
}

/// What work does to one resource.
#[derive(Clone, Copy)]
pub struct Use {
    pub resource: usize,
    pub scope: Scope,
    pub writes: bool,
    /// The layout that suits it best. `GENERAL` always serves.
    pub layout: Layout,
}

impl Work {
    pub fn any(random: &mut Rng) -> Self {
        let mut two = |range: Range<usize>| {
            let mut all: Vec<_> = range.collect();
            random.shuffle(&mut all);
            [Half(all[0], random.bool()), Half(all[1], random.bool())]
        };
        let ([a, b], [p, q], [target, texture]) = (two(BUFFERS), two(COLORS), two(TARGETS));
        match random.u32(..14) {
            0 => Self::Fill(a),
            1 => Self::Copy(a, b),
            2 => Self::Upload(a, p),
            3 => Self::Download(p, a),
            4 => Self::Blit(p, q),
            5 => Self::Clear(p.0),
            6 => Self::CopyInShader(a, b),
            7 => Self::ReadUniform(a, b),
            8 => Self::Sample(p.0, a),
            9 => Self::StoreImage(p.0),
            _ => {
                let passes = [None, None, Some(PassVersion::One), Some(PassVersion::Two)];
                Self::Draw(Draw {
                    color: target.0,
                    depth: random.bool(),
                    load: random.choice([Load::LOAD, Load::CLEAR]).unwrap(),
                    texture: random.bool().then_some(texture.0),
                    vertices: random.bool().then_some(a),
                    pass: random.choice(passes).unwrap(),
                })
            }
        }
    }

    pub fn uses(self) -> Vec<Use> {
        let read = |resource, scope, layout| Use { resource, scope, writes: false, layout };
        let write = |resource, scope, layout| Use { resource, scope, writes: true, layout };
        let (from, to) = (Layout::TRANSFER_SRC_OPTIMAL, Layout::TRANSFER_DST_OPTIMAL);
        let (general, sampled) = (Layout::GENERAL, Layout::SHADER_READ_ONLY_OPTIMAL);
        let compute = |source, scope, sink: Half| {
            vec![read(source, scope, sampled), write(sink.0, COMPUTE_WRITE, general)]
        };
        match self {
            Self::Fill(Half(it, _)) | Self::Clear(it) => vec![write(it, CLEAR_WRITE, to)],
            Self::Copy(src, dst) | Self::Upload(src, dst) | Self::Download(src, dst) => {
                vec![read(src.0, COPY_READ, from), write(dst.0, COPY_WRITE, to)]
            }
            Self::Blit(src, dst) => {
                vec![read(src.0, BLIT_READ, from), write(dst.0, BLIT_WRITE, to)]
            }
            Self::CopyInShader(src, dst) => compute(src.0, COMPUTE_READ, dst),
            Self::ReadUniform(src, dst) => compute(src.0, COMPUTE_UNIFORM, dst),
            Self::Sample(src, dst) => compute(src, COMPUTE_SAMPLE, dst),
            Self::StoreImage(image) => vec![write(image, COMPUTE_WRITE, general)],
            Self::Draw(draw) => {
                let tests = EARLY_DEPTH_READ | EARLY_DEPTH_WRITE | LATE_DEPTH_WRITE;
                let color = COLOR_READ | COLOR_WRITE;
                let uses = [
                    Some(write(draw.color, color, Layout::COLOR_ATTACHMENT_OPTIMAL)),
                    draw.depth
                        .then(|| write(DEPTH, tests, Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL)),
                    draw.texture.map(|image| read(image, FRAGMENT_SAMPLE, sampled)),
                    draw.vertices.map(|buffer| read(buffer.0, VERTEX_READ, general)),
                ];
                uses.into_iter().flatten().collect()
            }
        }
    }

    /// Records work that is not a draw.
    pub fn record(self, scene: &mut Scene, cmd: Cmd) {
        let dispatch = |scene: &mut Scene, spirv: &'static [u8], bindings: &[Binding]| {
            let make = || cmd.gpu.compute(spirv, bindings);
            cmd.dispatch(scene.pipeline(format!("{spirv:p}"), bindings, make));
        };
        match self {
            Self::Fill(dst) => cmd.fill(dst.buffer(scene)),
            Self::Copy(src, dst) => cmd.copy(src.buffer(scene), dst.buffer(scene)),
            Self::Upload(src, dst) => cmd.upload(src.buffer(scene), dst.image(scene)),
            Self::Download(src, dst) => cmd.download(src.image(scene), dst.buffer(scene)),
            Self::Blit(src, dst) => cmd.blit(src.image(scene), dst.image(scene)),
            Self::Clear(image) => cmd.clear(scene.image(image)),
            Self::CopyInShader(src, dst) => {
                let bindings = [storage(src.buffer(scene)), storage(dst.buffer(scene))];
                dispatch(scene, shader!("copy.comp"), &bindings);
            }
            Self::ReadUniform(src, dst) => {
                let bindings = [uniform(src.buffer(scene)), storage(dst.buffer(scene))];
                dispatch(scene, shader!("uniform.comp"), &bindings);
            }
            Self::Sample(src, dst) => {
                let bindings = [sampled(scene.image(src)), storage(dst.buffer(scene))];
                dispatch(scene, shader!("sample.comp"), &bindings);
            }
            Self::StoreImage(image) => {
                let bindings = [storage_image(scene.image(image))];
                dispatch(scene, shader!("image_store.comp"), &bindings);
            }
            Self::Draw(_) => unreachable!("a draw takes several calls"),
        }
    }
}

impl Draw {
    /// The colour attachment, and then any depth attachment.
    pub fn attachments(self, scene: &Scene) -> Vec<Attachment> {
        let indices = [self.color].into_iter().chain(self.depth.then_some(DEPTH));
        indices.map(|index| scene.image(index).attach(self.load, Store::STORE)).collect()
    }

    /// Records the draw itself, inside its pass.
    pub fn record(self, scene: &mut Scene, cmd: Cmd, pass: Option<&Pass>) {
        let images: Vec<_> = self.attachments(scene).iter().map(|it| it.image).collect();
        let mut desc = Graphics::to(&images);
        if let Some(texture) = self.texture {
            desc = desc.fragment(shader!("sample.frag"), &[sampled(scene.image(texture))]);
        }
        if let Some(vertices) = self.vertices {
            desc = desc.vertices(8, vk::VertexInputRate::VERTEX);
            cmd.bind_vertices(vertices.buffer(scene));
        }
        let name = format!("{:?}", [self.depth, self.texture.is_some(), self.vertices.is_some()]);
        cmd.draw(match pass {
            Some(pass) => cmd.gpu.graphics(&desc.subpass(pass.raw, 0)),
            None => scene.pipeline(name, &desc.bindings, || cmd.gpu.graphics(&desc)),
        });
    }
}

impl Half {
    fn buffer(self, scene: &Scene) -> Buffer {
        let start = u64::from(self.1) * SIZE / 2;
        scene.buffer(self.0).bytes(start..start + SIZE / 2)
    }

    fn image(self, scene: &Scene) -> Image {
        let image = scene.image(self.0);
        let vk::Extent3D { width, height, .. } = image.extent;
        let start = u32::from(self.1) * width / 2;
        image.rect(start..start + width / 2, 0..height)
    }
}
