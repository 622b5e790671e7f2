//! The resources that one device's programs share.

use std::collections::HashMap;
use std::ops::Range;

use syncval_tests::*;

/// Indices of resources. Each mip level of the two colour images counts as one.
pub const BUFFERS: Range<usize> = 0..3;
pub const COLORS: Range<usize> = 3..7;
/// The largest mip levels.
pub const TARGETS: Range<usize> = 3..5;
pub const DEPTH: usize = 7;
pub const RESOURCES: usize = 8;

pub struct Scene<'a> {
    pub gpu: &'a Gpu<'a>,
    buffers: [Buffer; 3],
    images: [Image; 5],
    pipelines: HashMap<String, syncval_tests::Program>,
}

impl<'a> Scene<'a> {
    pub fn new(gpu: &'a Gpu<'a>) -> Self {
        let desc = ImageDesc { mips: 2, ..ImageDesc::default() };
        let [p, q] = ["p", "q"].map(|name| gpu.image_with(name, desc));
        let depth = gpu.image_with("depth", ImageDesc::depth());
        Self {
            gpu,
            buffers: gpu.buffers(["a", "b", "c"]),
            images: [p.mip(0), q.mip(0), p.mip(1), q.mip(1), depth],
            pipelines: HashMap::new(),
        }
    }

    pub fn buffer(&self, index: usize) -> Buffer {
        self.buffers[index]
    }

    /// The image, in its present layout.
    pub fn image(&self, index: usize) -> Image {
        self.images[index - BUFFERS.end]
    }

    pub fn set_layout(&mut self, index: usize, layout: Layout) {
        self.images[index - BUFFERS.end].layout = layout;
    }

    /// Puts the images back in their first layout, so that a seed gives the same program again.
    pub fn reset(&mut self) {
        let cmd = self.gpu.begin();
        for image in self.images.iter_mut().filter(|it| it.layout != Layout::GENERAL) {
            *image = cmd.transition(*image, Layout::GENERAL, EVERYTHING, EVERYTHING);
        }
        cmd.run();
    }

    /// The pipeline of this name with a new set. Lavapipe is slow to compile, so it is made once.
    pub fn pipeline(
        &mut self,
        name: String,
        bindings: &[Binding],
        make: impl FnOnce() -> syncval_tests::Program,
    ) -> syncval_tests::Program {
        let set = (!bindings.is_empty()).then(|| self.gpu.set(bindings));
        syncval_tests::Program { set, ..*self.pipelines.entry(name).or_insert_with(make) }
    }
}
