//! Runs rewritten shaders, and spells out their footprints.

use std::sync::Arc;
use std::sync::atomic::AtomicU32;

use syncval_spirv::exact::{Options, instrument};
use syncval_spirv::footprint::{Extent, Footprint, Target};
use syncval_spirv::log::{HEADER_WORDS, Pool, Sites};
use syncval_tests::{Binding, Buffer, BufferDesc, Cmd, Gpu, Program, Setup, vk, words};

const OFFSET: u32 = 120;

/// Runs a test on a device that has what rewritten shaders need.
pub fn on_device(test: impl Fn(&Gpu)) {
    Setup::default().run(syncval_tests::Mode::Background, test);
}

pub fn buffer(gpu: &Gpu, size: u64) -> Buffer {
    gpu.buffer_with("buffer", BufferDesc { size, ..Default::default() })
}

/// A pool, and the shaders that log into it.
pub struct Log<'a> {
    gpu: &'a Gpu<'a>,
    pub pool: Pool,
    pub memory: &'a [AtomicU32],
    shaders: Vec<Arc<Sites>>,
}

impl<'a> Log<'a> {
    pub fn new(gpu: &'a Gpu, pages: u32) -> Self {
        let bytes = Pool::bytes_for(pages);
        let buffer = buffer(gpu, bytes);
        // SAFETY: the mapping is aligned, is this large, and lasts until the device is finished.
        let memory = unsafe {
            std::slice::from_raw_parts(gpu.map(buffer.place.memory).cast(), bytes as usize / 4)
        };
        Self { gpu, pool: Pool::new(gpu.address(buffer), bytes), memory, shaders: Vec::new() }
    }

    pub fn rewrite(&mut self, stage: vk::ShaderStageFlags, spirv: &[u8]) -> &'static [u8] {
        let shader =
            instrument(&words(spirv), "main", stage, &Options::new(OFFSET).int64(true)).unwrap();
        self.shaders.push(shader.sites);
        Vec::from_iter(shader.words.into_iter().flat_map(u32::to_le_bytes)).leak()
    }

    pub fn compute(&mut self, spirv: &[u8], bindings: &[Binding]) -> Program {
        self.gpu.compute(self.rewrite(vk::ShaderStageFlags::COMPUTE, spirv), bindings)
    }

    /// Pushes the program's own constants and a new header's address, and gives that header.
    pub fn push(&mut self, cmd: Cmd, program: Program, own: &[u32]) -> Buffer {
        let header = buffer(self.gpu, HEADER_WORDS as u64 * 4);
        self.gpu.write(header, &self.pool.header());
        let mut bytes = Vec::from_iter(own.iter().flat_map(|word| word.to_le_bytes()));
        bytes.resize(OFFSET as usize, 0);
        bytes.extend(self.gpu.address(header).to_le_bytes());
        cmd.push(program, 0, &bytes);
        header
    }

    pub fn footprint(&mut self, header: Buffer) -> Footprint {
        let header = self.gpu.read(header).try_into().unwrap();
        self.pool.take(self.memory, &header).decode(&self.shaders)
    }

    pub fn dispatch(&mut self, program: Program, own: &[u32], groups: u32) -> Footprint {
        let cmd = self.gpu.begin();
        let header = self.push(cmd, program, own);
        cmd.bind(program);
        // SAFETY: the command buffer is recording, and a pipeline is bound.
        unsafe { self.gpu.cmd_dispatch(cmd.raw, groups, 1, 1) };
        cmd.run();
        self.footprint(header)
    }
}

/// The footprint of one workgroup of a compute shader.
pub fn dispatch(gpu: &Gpu, spirv: &[u8], bindings: &[Binding], own: &[u32]) -> Vec<String> {
    let mut log = Log::new(gpu, 1024);
    let program = log.compute(spirv, bindings);
    spell(&log.dispatch(program, own, 1))
}

/// A sorted line for each access and gap: variable and line, operations, binding and element, extent.
pub fn spell(footprint: &Footprint) -> Vec<String> {
    let accesses = footprint.accesses.iter().map(|access| {
        let site = &access.site;
        let name = site.variable.as_deref().unwrap_or("?");
        let line = site.line.as_ref().map(|line| format!(" at {line}")).unwrap_or_default();
        let ops = Vec::from_iter(site.ops.iter_names().map(|(name, _)| name)).join("+");
        let target = match &access.target {
            Target::Descriptor(it, extent) => {
                format!("{}[{}] {}", it.binding, it.element, spell_extent(extent))
            }
            other => format!("{other:?}"),
        };
        format!("{name}{line}: {ops} {target}{}", if access.exact { "" } else { " or less" })
    });
    let gaps = footprint.gaps.iter().map(|gap| format!("gap in {:?}: {}", gap.reach, gap.cause));
    let mut lines = Vec::from_iter(accesses.chain(gaps));
    lines.sort();
    lines
}

fn spell_extent(extent: &Extent) -> String {
    let parts: Vec<_> = match extent {
        Extent::Bytes(ranges) => return format!("{ranges:?}"),
        Extent::Regions(regions) => regions
            .iter()
            .map(|it| format!("level {} {:?} {:?} {:?}", it.level, it.x, it.y, it.z))
            .collect(),
        Extent::Sampled(ways) => {
            ways.iter().map(|it| format!("{:?} {:?} {:?}", it.layers, it.lod, it.sampler)).collect()
        }
        other => return format!("{other:?}"),
    };
    parts.join(", ")
}
