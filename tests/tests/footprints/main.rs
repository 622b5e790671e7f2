//! Programs whose verdicts hang on what their shaders really touch.
//!
//! Most bind the same resources when broken and when mended, and differ only in a shader's data.

mod addresses;
mod advice;
mod arrays;
mod buffers;
mod descriptor_buffers;
mod images;
mod in_flight;
mod random;
mod reports;

use syncval_ash::Shaders;
use syncval_tests::*;

fn config() -> Config {
    Config::default().shaders(Shaders::Exact)
}

fn exact() -> Setup {
    Setup::default().config(config())
}

/// With arrays of storage buffers that shaders index.
fn indexing() -> Setup {
    exact().require("shaderStorageBufferArrayDynamicIndexing", |f| {
        &mut f.core.shader_storage_buffer_array_dynamic_indexing
    })
}

fn texture_indexing(config: Config) -> Setup {
    Setup::default().config(config).require("shaderSampledImageArrayDynamicIndexing", |f| {
        &mut f.core.shader_sampled_image_array_dynamic_indexing
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Op {
    Load,
    Store,
    Atomic,
}

/// The push constants of the shaders: `count` words, each `stride` after the last, of one element.
#[derive(Clone, Copy, Debug)]
struct Span {
    op: Op,
    first: u32,
    count: u32,
    stride: u32,
    element: u32,
}

impl Op {
    fn on(self, words: std::ops::Range<u32>) -> Span {
        Span { op: self, first: words.start, count: words.len() as u32, stride: 1, element: 0 }
    }

    fn at(self, word: u32) -> Span {
        self.on(word..word + 1)
    }
}

impl Span {
    fn of(self, element: u32) -> Self {
        Self { element, ..self }
    }

    fn fields(self) -> [u32; 5] {
        [self.op as u32, self.first, self.count, self.stride, self.element]
    }

    fn push(self, cmd: Cmd, program: Program) {
        cmd.push(program, 0, self.fields().map(u32::to_ne_bytes).as_flattened());
    }

    #[track_caller]
    fn dispatch(self, cmd: Cmd, program: Program) {
        cmd.bind(program);
        self.push(cmd, program);
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { cmd.gpu.cmd_dispatch(cmd.raw, self.count.div_ceil(64), 1, 1) };
    }
}

/// A shader with `binding`, and a buffer that it never really writes.
fn with_sink(gpu: &Gpu, spirv: &[u8], binding: Binding) -> Program {
    gpu.compute(spirv, &[binding, storage(gpu.buffer("sink"))])
}

/// A shader that does a [`Span`] to `buffer`.
fn on_words(gpu: &Gpu, buffer: Buffer) -> Program {
    with_sink(gpu, shader!("footprints/words.comp"), storage(buffer))
}

/// A shader that does a [`Span`] through one of `addresses`, which it finds in a buffer.
fn on_addresses(gpu: &Gpu, addresses: &[u64]) -> Program {
    let table = gpu.buffer("table");
    let halves = addresses.iter().flat_map(|&it| [it as u32, (it >> 32) as u32]);
    gpu.write(table, &halves.collect::<Vec<_>>());
    with_sink(gpu, shader!("footprints/chase.comp"), storage(table))
}

/// Four buffers, and a binding of them all.
fn four(gpu: &Gpu) -> ([Buffer; 4], Binding) {
    let elements = gpu.buffers(["zero", "one", "two", "three"]);
    (elements, Binding::array(vk::DescriptorType::STORAGE_BUFFER, elements))
}

fn four_images(gpu: &Gpu, desc: ImageDesc) -> ([Image; 4], Binding) {
    let elements = ["zero", "one", "two", "three"].map(|name| gpu.image_with(name, desc));
    (elements, Binding::array(vk::DescriptorType::COMBINED_IMAGE_SAMPLER, elements))
}

/// A pass of one draw, which samples an element of `textures`.
#[track_caller]
fn draw_sampling(cmd: Cmd, textures: Binding, element: u32) {
    let target = cmd.gpu.image("target");
    let desc = Graphics::to(&[target]).fragment(shader!("footprints/texture.frag"), &[textures]);
    let program = cmd.gpu.graphics(&desc);
    cmd.begin_rendering(&[target.cleared()]);
    Op::Load.at(0).of(element).push(cmd, program);
    cmd.draw(program);
    cmd.end_rendering();
}

fn element(element: u32) -> Role {
    Role::Descriptor { set: 0, binding: 0, element }
}
