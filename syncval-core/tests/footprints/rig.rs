//! A device with a buffer, an image and one shader.

use ash::vk::{self, DescriptorType as Type, Handle};
use syncval_core::hazard::Hazard;
use syncval_core::input::*;
use syncval_core::{Checker, Finding, Options};

pub const SIZE: u64 = 1 << 24;
pub const ADDRESS: u64 = 1 << 32;

pub struct Rig {
    pub checker: Checker,
    submits: u64,
}

#[derive(Debug, Default)]
pub struct Found {
    pub hazards: Vec<Hazard>,
    pub notices: Vec<String>,
}

fn one<H: Handle>() -> H {
    H::from_raw(1)
}

impl Rig {
    pub fn new() -> Self {
        let mut options = Options::default();
        options.exact_shaders = true;
        let mut checker = Checker::new(DeviceInfo::default(), options);
        objects().into_iter().for_each(|event| checker.apply(event));
        Self { checker, submits: 0 }
    }

    /// Submits a dispatch for each footprint, with no barrier, and keeps those back.
    pub fn submit(&mut self, all: Vec<Option<CommandFootprint>>) -> (FootprintToken, Footprints) {
        self.submits += 1;
        let (point, site) = (BindPoint::Compute, Site::unknown(Call::CmdDispatch));
        let (mut list, mut footprints) = (CommandList::default(), Footprints::default());
        let (sets, dynamic_offsets) = (list.store([one()]), Span::EMPTY);
        list.push(site, Command::BindPipeline { point, pipeline: one() });
        list.push(
            site,
            Command::BindDescriptorSets {
                point,
                layout: one(),
                first_set: 0,
                sets,
                dynamic_offsets,
            },
        );
        for footprint in all {
            footprint
                .into_iter()
                .for_each(|it| footprints.insert(&[0, list.commands().len() as u32], it));
            list.push(site, Command::Dispatch);
        }
        let (command_buffer, token) =
            (Handle::from_raw(self.submits), FootprintToken(self.submits));
        self.checker.check_recording(command_buffer, &list);
        self.checker.apply(Event::Recorded { command_buffer, list: list.into() });
        self.checker.expect_footprints(0, token);
        self.checker.apply(Event::Submit(Box::new(Submit {
            site: Site::unknown(Call::QueueSubmit),
            queue: one(),
            steps: [Step::Execute(command_buffer), Step::EndBatch].into_iter().collect(),
            sparse_binds: Vec::new(),
            fence: vk::Fence::null(),
        })));
        (token, footprints)
    }

    pub fn run(&mut self, all: impl IntoIterator<Item = CommandFootprint>) -> Found {
        let (token, footprints) = self.submit(all.into_iter().map(Some).collect());
        self.checker.supply_footprints(token, footprints);
        self.found()
    }

    pub fn found(&mut self) -> Found {
        let mut found = Found::default();
        for finding in self.checker.findings() {
            match finding {
                Finding::Hazard(_, hazard) => found.hazards.push(*hazard),
                Finding::Unchecked(text) | Finding::BadInput(text) => found.notices.push(text),
                Finding::Again(_) | Finding::Overflow { .. } => {}
            }
        }
        found
    }
}

/// The shader stores to binding 0, which is a buffer with an address. Binding 1 is a storage image,
/// and binding 2 the same image for sampling.
fn objects() -> Vec<Event> {
    let code = include_bytes!("../shaders/store.comp.spv");
    let stage = ShaderStage {
        stage: vk::ShaderStageFlags::COMPUTE,
        code: ShaderCode::Inline(ash::util::read_spv(&mut std::io::Cursor::new(code)).unwrap()),
        entry_point: "main".into(),
        specialization: Vec::new(),
    };
    let (format, extent) =
        (vk::Format::R32_UINT, vk::Extent3D { width: 256, height: 256, depth: 1 });
    let image = ImageInfo { format, extent, mip_levels: 3, array_layers: 6, ..Default::default() };
    let all = vk::ImageSubresourceRange::default().aspect_mask(vk::ImageAspectFlags::COLOR);
    let range = all.level_count(vk::REMAINING_MIP_LEVELS).layer_count(vk::REMAINING_ARRAY_LAYERS);
    let view = ImageViewInfo { image: one(), format, range, ..Default::default() };
    let writes = [
        (
            Type::STORAGE_BUFFER,
            Descriptor::Buffer { buffer: one(), offset: 0, range: vk::WHOLE_SIZE },
        ),
        (Type::STORAGE_IMAGE, Descriptor::Image(one())),
        (Type::SAMPLED_IMAGE, Descriptor::Image(one())),
    ];
    let writes = (0..).zip(writes).map(|(binding, (ty, descriptor))| DescriptorWrite {
        binding,
        element: 0,
        ty,
        descriptor,
    });
    let bindings = writes.clone().map(|it| SetLayoutBinding {
        binding: it.binding,
        ty: it.ty,
        count: 1,
        ..Default::default()
    });
    let set = SetLayoutInfo { bindings: bindings.collect(), ..Default::default() };
    let layout = PipelineLayoutInfo { sets: vec![one()], ..Default::default() };
    let pipeline = PipelineInfo { layout: one(), stages: vec![stage], ..Default::default() };
    let mut events = vec![
        Event::Queue { queue: one(), family: 0, index: 0 },
        Event::AllocateMemory { memory: one(), size: 2 * SIZE, host_visible: false },
        Event::CreateBuffer {
            buffer: one(),
            info: BufferInfo { size: SIZE, ..Default::default() },
        },
        Event::BindBuffer { buffer: one(), memory: one(), offset: 4096 },
        Event::BufferAddress { buffer: one(), address: ADDRESS },
        Event::CreateImage { image: one(), info: image.into() },
        Event::CreateImageView { view: one(), info: view.into() },
        Event::CreateSetLayout { layout: one(), info: set.into() },
        Event::CreatePipelineLayout { layout: one(), info: layout.into() },
        Event::CreatePipeline { pipeline: one(), info: pipeline.into() },
        Event::AllocateDescriptorSet { set: one(), pool: one(), layout: one(), variable_count: 0 },
    ];
    events.extend(writes.map(|write| Event::WriteDescriptor { set: one(), write }));
    events
}
