//! Drives a checker with whatever stream of events some bytes spell. Shared with `fuzz/`.

#[macro_use]
mod any;
mod commands;
mod events;

use std::sync::Arc;

use any::{Input, POOL};
use ash::vk::{self, Handle};
use syncval_core::input::{CommandList, DescriptorWrite, Event, ImageBinding, ImageViewInfo};
use syncval_core::{Checker, Finding, Options, Ticket};

/// Rendering is slow beside checking, so only a stream's last hazards are rendered.
const RENDERED: usize = 4;

/// Checks the stream, and gives all that was found.
pub fn run(bytes: &[u8]) -> Vec<Finding> {
    let mut input = Input::new(bytes);
    let mut options = Options::default();
    [options.repeats, options.watch_memory, options.advice, options.timeline] = input.any();
    [options.submit_time, options.shader_accesses] = [input.byte() < 224, input.byte() < 224];
    input.wildness = input.one_of(&[0, 0, 2, 8, 32]);
    let checker = Checker::new(input.any(), options);
    let mut app = App { checker, input, tickets: Vec::new(), open: None };

    app.create_objects();
    app.input.wildness = app.input.one_of(&[0, 2, 8, 32, 96]);
    while !app.input.is_spent() {
        app.act();
    }
    app.checker.finish();

    let findings: Vec<Finding> = app.checker.findings().collect();
    let hazards = findings.iter().filter_map(|finding| match finding {
        Finding::Hazard(_, hazard) => Some(hazard),
        _ => None,
    });
    for hazard in hazards.rev().take(RENDERED) {
        assert!(hazard.to_string().contains(hazard.id()));
    }
    for advice in app.checker.advice().iter().take(RENDERED) {
        assert!(!advice.to_string().is_empty());
    }
    findings
}

struct App<'a> {
    checker: Checker,
    input: Input<'a>,
    tickets: Vec<Ticket>,
    /// A recording that is checked as it grows.
    open: Option<(vk::CommandBuffer, CommandList)>,
}

impl App<'_> {
    /// Without objects to start from, nearly every call would stop at an unknown handle.
    fn create_objects(&mut self) {
        let Self { checker, input, .. } = self;
        let stages: [fn(&mut Input, u64) -> Vec<Event>; 3] = [resources, layouts, pipelines];
        for stage in stages {
            (1..=POOL).flat_map(|raw| stage(input, raw)).for_each(|event| checker.apply(event));
        }
    }

    fn act(&mut self) {
        let Self { checker, input, tickets, open } = self;
        match input.byte() {
            ..160 => checker.apply(input.any()),
            160..176 => checker.apply_extra(events::extra_event(input)),
            176..200 => tickets.push(checker.apply_tentatively(match input.byte() % 4 {
                0 => Event::Present(input.any()),
                1 => Event::SignalSemaphore { semaphore: input.any(), value: input.any() },
                _ => Event::Submit(input.any()),
            })),
            200..206 => checker.take_back(tickets.pop()),
            206..208 => checker.take_back(tickets.first().copied()),
            208..244 => {
                let (command_buffer, list) =
                    open.get_or_insert_with(|| (input.any(), events::new_list(input)));
                for _ in 0..input.byte() % 8 {
                    let before = list.commands().len();
                    events::record(input, list, 1);
                    checker.check_recording(*command_buffer, list);
                    if input.byte() >= 240 {
                        list.truncate(before);
                        checker.rewind_recording(*command_buffer, list);
                    }
                }
            }
            244..254 => {
                if let Some((command_buffer, list)) = open.take() {
                    checker.apply(Event::Recorded { command_buffer, list: Arc::new(list) });
                }
            }
            254.. => checker.judge_unsubmitted(),
        }
    }
}

fn handle<T: Handle>(raw: u64) -> T {
    T::from_raw(raw)
}

fn resources(input: &mut Input, raw: u64) -> Vec<Event> {
    let (memory, buffer, image) = (handle(raw), handle(raw), handle(raw));
    let info: Box<syncval_core::input::ImageInfo> = input.any();
    let aspect_mask = syncval_core::input::aspects_of(info.format);
    let range = vk::ImageSubresourceRange {
        aspect_mask,
        base_mip_level: 0,
        base_array_layer: 0,
        ..input.any()
    };
    let view = ImageViewInfo { image, format: info.format, range, ..input.any() };
    vec![
        Event::Queue { queue: handle(raw), family: input.any(), index: raw as u32 },
        Event::AllocateMemory { memory, size: input.number(&[8192]), host_visible: true },
        Event::MapMemory { memory, mapping: input.any() },
        Event::CreateBuffer { buffer, info: input.any() },
        Event::BindBuffer { buffer, memory, offset: input.any() },
        Event::BufferAddress { buffer, address: input.any() },
        Event::CreateBufferView { view: handle(raw), range: input.any() },
        Event::CreateAccelerationStructure { structure: handle(raw), range: input.any() },
        Event::CreateImage { image, info },
        Event::BindImage(Box::new(ImageBinding { image, memory: handle(1), ..input.any() })),
        Event::CreateImageView { view: handle(raw), info: Box::new(view) },
        Event::CreateQueryPool { pool: handle(raw), values: input.any() },
        Event::CreateSemaphore {
            semaphore: handle(raw),
            initial_value: (raw == 1).then_some(0),
            exportable: false,
        },
        Event::CreateSwapchain {
            swapchain: handle(raw),
            image: input.any(),
            shared_present: raw == POOL,
        },
        Event::CreateSetLayout { layout: handle(raw), info: input.any() },
    ]
}

fn layouts(input: &mut Input, raw: u64) -> Vec<Event> {
    let set = handle(raw);
    let mut events = vec![
        Event::CreatePipelineLayout { layout: handle(raw), info: input.any() },
        Event::CreateRenderPass { pass: handle(raw), info: input.any(), site: input.any() },
        Event::CreateFramebuffer { framebuffer: handle(raw), info: input.any() },
        Event::AllocateDescriptorSet {
            set,
            pool: input.any(),
            layout: handle(raw),
            variable_count: input.any(),
        },
    ];
    events.extend((0..8).map(|binding| Event::WriteDescriptor {
        set,
        write: DescriptorWrite { binding, ..input.any() },
    }));
    events
}

fn pipelines(input: &mut Input, raw: u64) -> Vec<Event> {
    vec![Event::CreatePipeline { pipeline: handle(raw), info: input.any() }]
}
