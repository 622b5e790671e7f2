//! What the checker skips to save time, and drops to save memory, changes no finding.
//!
//! These need memory that the host cannot see, or calls that would crash a driver.

use ash::vk::{self, Handle, SharingMode};
use syncval_core::hazard::HazardKind;
use syncval_core::input::*;
use syncval_core::{Checker, Finding};

/// Enough ranges to bring on a sweep of finished writes.
const CROWD: u64 = 40_000;

struct Device {
    checker: Checker,
    last_handle: u64,
}

impl Device {
    /// It has one queue in each of two families.
    fn new() -> Self {
        let info = DeviceInfo { queue_families: 2, ..Default::default() };
        let mut checker = Checker::new(info, Default::default());
        for family in 0..2 {
            checker.apply(Event::Queue { queue: Self::queue(family), family, index: 0 });
        }
        Self { checker, last_handle: 2 }
    }

    fn queue(family: u32) -> vk::Queue {
        vk::Queue::from_raw(u64::from(family) + 1)
    }

    fn fresh<T: Handle>(&mut self) -> T {
        self.last_handle += 1;
        T::from_raw(self.last_handle)
    }

    fn buffer(&mut self, sharing: SharingMode, host_visible: bool) -> (vk::Buffer, MemoryRange) {
        let (buffer, memory, size) = (self.fresh(), self.fresh(), 8 * CROWD);
        let info = BufferInfo { size, sharing, ..Default::default() };
        self.checker.apply(Event::AllocateMemory { memory, size, host_visible });
        self.checker.apply(Event::CreateBuffer { buffer, info });
        self.checker.apply(Event::BindBuffer { buffer, memory, offset: 0 });
        (buffer, MemoryRange { memory, offset: 0, size })
    }

    fn pipeline(&mut self, vertex_input: Option<VertexInput>) -> vk::Pipeline {
        let (layout, pipeline) = (self.fresh(), self.fresh());
        self.checker.apply(Event::CreatePipelineLayout { layout, info: Box::default() });
        let info = Box::new(PipelineInfo { layout, vertex_input, ..Default::default() });
        self.checker.apply(Event::CreatePipeline { pipeline, info });
        pipeline
    }

    fn destroy<T: Handle>(&mut self, object: T) {
        let site = Site::unknown(Call::DestroyBuffer);
        self.checker.apply(Event::Destroy { object_type: T::TYPE, handle: object.as_raw(), site });
    }

    fn submit(&mut self, list: CommandList) {
        let (command_buffer, queue) = (self.fresh(), Self::queue(list.family));
        self.checker.apply(Event::Recorded { command_buffer, list: list.into() });
        self.checker.apply(Event::Submit(Box::new(Submit {
            site: Site::unknown(Call::QueueSubmit2),
            queue,
            steps: [Step::Execute(command_buffer), Step::EndBatch][..].into(),
            sparse_binds: Vec::new(),
            fence: vk::Fence::null(),
        })));
    }

    /// Writes so many separate words from the start of `buffer`, on the first queue.
    fn fill(&mut self, buffer: vk::Buffer, words: u64) {
        let mut list = CommandList::default();
        for offset in (0..words).map(|word| 8 * word) {
            list.push(
                Site::here(Call::CmdFillBuffer),
                Command::FillBuffer { buffer, offset, size: 4 },
            );
        }
        self.submit(list);
    }

    fn crowd(&mut self) {
        let (buffer, _) = self.buffer(SharingMode::CONCURRENT, false);
        self.fill(buffer, CROWD);
    }

    /// Reads the first word of `src` on the second queue.
    fn read_in_other_family(&mut self, src: vk::Buffer) {
        let (dst, _) = self.buffer(SharingMode::CONCURRENT, false);
        let mut list = CommandList::default();
        list.family = 1;
        let regions = list.store([vk::BufferCopy::default().size(4)]);
        list.push(Site::here(Call::CmdCopyBuffer), Command::CopyBuffer { src, dst, regions });
        self.submit(list);
    }

    fn hazards(mut self) -> Vec<HazardKind> {
        self.checker.finish();
        let kind = |finding| match finding {
            Finding::Hazard(_, hazard) => hazard.kind(),
            other => panic!("a valid program drew {other:?}"),
        };
        self.checker.findings().map(kind).collect()
    }

    fn bad_binds(&mut self) -> usize {
        let is_one =
            |it: &Finding| matches!(it, Finding::BadInput(it) if it.contains("BindPipeline"));
        self.checker.findings().filter(is_one).count()
    }
}

#[track_caller]
fn bind(list: &mut CommandList, pipeline: vk::Pipeline) {
    let command = Command::BindPipeline { point: BindPoint::Graphics, pipeline };
    list.push(Site::here(Call::CmdBindPipeline), command);
}

#[test]
fn a_sweep_keeps_the_finished_writes_that_a_family_owns() {
    let owned = &[HazardKind::OwnershipNotTransferred][..];
    for (sharing, expected) in [(SharingMode::EXCLUSIVE, owned), (SharingMode::CONCURRENT, &[])] {
        let mut device = Device::new();
        let (buffer, _) = device.buffer(sharing, false);
        device.fill(buffer, 1);
        device.checker.apply(Event::DeviceIdle);
        device.crowd();
        device.read_in_other_family(buffer);
        assert_eq!(device.hazards(), expected);
    }
}

#[test]
fn a_sweep_keeps_the_writes_of_a_concurrent_buffer_until_they_finish() {
    for (waits, expected) in [(false, &[HazardKind::ReadRacingWrite][..]), (true, &[])] {
        let mut device = Device::new();
        let (buffer, _) = device.buffer(SharingMode::CONCURRENT, false);
        device.fill(buffer, CROWD);
        if waits {
            device.checker.apply(Event::DeviceIdle);
        }
        device.read_in_other_family(buffer);
        assert_eq!(device.hazards(), expected);
    }
}

#[test]
fn a_sweep_keeps_what_the_host_may_read_of_a_buffer_destroyed_in_use() {
    let hazards = |is_crowded| {
        let mut device = Device::new();
        let (buffer, bytes) = device.buffer(SharingMode::CONCURRENT, true);
        device.fill(buffer, 1);
        device.destroy(buffer);
        device.checker.apply(Event::DeviceIdle);
        if is_crowded {
            device.crowd();
        }
        let (site, parts) = (Site::here(Call::MapMemory), [HostPart::Read(bytes)].into());
        device.checker.apply(Event::HostAccess(Box::new(HostAccess { site, parts })));
        device.hazards()
    };
    assert!(matches!(hazards(false)[..], [HazardKind::DestroyedInUse, _]));
    assert_eq!(hazards(true), hazards(false));
}

#[test]
fn each_bind_of_a_pipeline_with_a_bad_vertex_binding_is_named() {
    for (binding, expected) in [(1000, 2), (0, 0)] {
        let mut device = Device::new();
        let rate = vk::VertexInputRate::VERTEX;
        let bindings = vec![VertexBinding { binding, stride: 4, rate, divisor: 1 }];
        let pipeline = device.pipeline(Some(VertexInput { bindings, ..Default::default() }));
        let mut list = CommandList::default();
        bind(&mut list, pipeline);
        bind(&mut list, pipeline);
        device.submit(list);
        assert_eq!(device.bad_binds(), expected);
    }
}

#[test]
fn a_pipeline_that_is_destroyed_between_two_binds_is_missed_by_the_second() {
    for destroys in [true, false] {
        let mut device = Device::new();
        let (pipeline, command_buffer) = (device.pipeline(None), device.fresh());
        let mut list = CommandList::default();
        bind(&mut list, pipeline);
        device.checker.check_recording(command_buffer, &list);
        if destroys {
            device.destroy(pipeline);
        }
        bind(&mut list, pipeline);
        device.checker.check_recording(command_buffer, &list);
        assert_eq!(device.bad_binds(), usize::from(destroys));
    }
}
