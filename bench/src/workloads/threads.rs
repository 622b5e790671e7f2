//! Recording on several threads.

use std::ops::Range;
use std::sync::{Arc, mpsc};
use std::{array, thread};

use ash::vk;

use super::scene::{Scene, WHOLE};
use super::{Ready, scatter};
use crate::gpu::{COLOR_FORMAT, Commands, DEPTH_FORMAT, Frames, Gpu, IN_FLIGHT, call};
use crate::sample::count_as_calling;

const THREADS: usize = 4;

/// Four threads each record a secondary, with a newly written descriptor set for every draw.
pub fn secondaries(gpu: &'static Gpu, size: usize) -> Ready {
    let scene = Arc::new(Scene::new(gpu, size));
    let share = size / THREADS;
    let workers: [_; THREADS] = array::from_fn(|index| {
        let (start, slots) = mpsc::channel();
        let (finish, recorded) = mpsc::channel();
        let worker = Worker::new(gpu, scene.clone(), index * share..(index + 1) * share);
        thread::spawn(move || {
            for slot in slots {
                finish.send(count_as_calling(|| worker.record(slot))).unwrap();
            }
        });
        (start, recorded)
    });

    let mut frames = Frames::new(gpu);
    Ok(Box::new(move || {
        frames.next(|cb, slot| {
            workers.iter().for_each(|(start, _)| start.send(slot).unwrap());
            let secondaries = workers.each_ref().map(|(_, recorded)| recorded.recv().unwrap());
            let flags = vk::RenderingFlags::CONTENTS_SECONDARY_COMMAND_BUFFERS;
            scene.frame(cb, slot, flags, || call!(gpu.cmd_execute_commands(cb, &secondaries)));
        });
    }))
}

struct Worker {
    gpu: &'static Gpu,
    scene: Arc<Scene>,
    objects: Range<usize>,
    slots: [(Commands, vk::DescriptorPool); IN_FLIGHT],
}

impl Worker {
    fn new(gpu: &'static Gpu, scene: Arc<Scene>, objects: Range<usize>) -> Self {
        let slots = array::from_fn(|_| {
            (Commands::secondary(gpu, 1), scene.materials.pool(gpu, objects.len()))
        });
        Self { gpu, scene, objects, slots }
    }

    fn record(&self, slot: usize) -> vk::CommandBuffer {
        let Self { gpu, scene, .. } = self;
        let (commands, pool) = &self.slots[slot];
        commands.reset();
        call!(gpu.reset_descriptor_pool(*pool, Default::default())).unwrap();

        let mut formats = vk::CommandBufferInheritanceRenderingInfo::default()
            .color_attachment_formats(&[COLOR_FORMAT])
            .depth_attachment_format(DEPTH_FORMAT)
            .rasterization_samples(vk::SampleCountFlags::TYPE_1);
        let inheritance = vk::CommandBufferInheritanceInfo::default().push_next(&mut formats);
        let usage = vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT
            | vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE;
        commands.record_as(0, usage, &inheritance, |cb| {
            scene.bind(cb, WHOLE);
            for object in self.objects.clone() {
                scene.draw_with(
                    cb,
                    object,
                    scene.material(*pool, scatter(object, scene.tints.len())),
                );
            }
        })
    }
}
