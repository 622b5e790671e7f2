//! Handing exclusive resources from one queue family to another.

use syncval_tests::*;

const TARGET: Layout = Layout::TRANSFER_DST_OPTIMAL;
const READ_ONLY: Layout = Layout::SHADER_READ_ONLY_OPTIMAL;

fn families() -> Setup {
    Setup::default().many_queues()
}

fn exclusive_buffer(gpu: &Gpu) -> Buffer {
    gpu.buffer_with("mesh", BufferDesc { exclusive: true, ..Default::default() })
}

/// An upload on the transfer queue, and its use on the graphics queue.
struct Handover<'a> {
    giver: Cmd<'a>,
    taker: Cmd<'a>,
}

impl<'a> Handover<'a> {
    fn new(gpu: &'a Gpu) -> Self {
        Self { giver: gpu.begin_on(gpu.transfer_queue()), taker: gpu.begin() }
    }

    fn half(&self, src: Scope, dst: Scope) -> Barrier {
        Barrier::new(src, dst).transfer(self.giver.queue, self.taker.queue)
    }

    fn release(&self, buffer: Buffer) {
        self.giver.barriers(&[self.half(COPY_WRITE, NOTHING).buffer(buffer)]);
    }

    fn acquire(&self, buffer: Buffer) {
        self.taker.barriers(&[self.half(NOTHING, COPY_READ).buffer(buffer)]);
    }

    fn submit(self) {
        self.submit_with(Stage::ALL_COMMANDS, Stage::ALL_COMMANDS);
    }

    fn submit_with(self, signal: Stage, wait: Stage) {
        let semaphore = self.giver.gpu.semaphore("uploaded");
        self.giver.batch().signal(semaphore, signal).submit();
        self.taker.batch().wait(semaphore, wait).submit();
    }
}

/// A copy into a buffer, its release and acquire as far as `halves` allows, and a read.
fn upload_and_read<'a>(gpu: &'a Gpu, mesh: Buffer, halves: [Option<Buffer>; 2]) -> Handover<'a> {
    let handover = Handover::new(gpu);
    handover.giver.write(mesh);
    halves[0].inspect(|&released| handover.release(released));
    halves[1].inspect(|&acquired| handover.acquire(acquired));
    handover.taker.read(mesh);
    handover
}

#[test]
fn an_acquire_needs_a_release() {
    families().pair(Expect::error(MISSING_RELEASE).on("mesh"), |gpu, mended| {
        let mesh = exclusive_buffer(gpu);
        upload_and_read(gpu, mesh, [mended.then_some(mesh), Some(mesh)]).submit();
    });
}

#[test]
fn a_release_needs_an_acquire() {
    families().pair(
        Expect::error(MISSING_ACQUIRE).on("mesh").by("vkCmdCopyBuffer"),
        |gpu, mended| {
            let mesh = exclusive_buffer(gpu);
            upload_and_read(gpu, mesh, [Some(mesh), mended.then_some(mesh)]).submit();
        },
    );
}

#[test]
fn the_halves_name_the_same_bytes() {
    families().pair(Expect::error(OWNERSHIP_MISMATCH).on("mesh"), |gpu, mended| {
        let mesh = exclusive_buffer(gpu);
        let released = if mended { mesh.rest(0) } else { mesh.bytes(0..512) };
        upload_and_read(gpu, mesh, [Some(released), Some(mesh)]).submit();
    });
}

#[test]
fn exclusive_contents_read_by_another_family_are_undefined() {
    families().pair(
        Expect::warning(NOT_TRANSFERRED, Doubt::UndefinedContents).on("mesh"),
        |gpu, mended| {
            let mesh = if mended { gpu.buffer("shared") } else { exclusive_buffer(gpu) };
            upload_and_read(gpu, mesh, [None, None]).submit();
        },
    );
}

#[test]
fn the_stages_of_a_release_count_only_with_their_flag() {
    /// `QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES`, which is newer than ash.
    const USE_ALL_STAGES: vk::DependencyFlags = vk::DependencyFlags::from_raw(0x20);
    /// Lets a wait's flags and barriers differ from those of its set.
    const ASYMMETRIC_EVENT: vk::DependencyFlags = vk::DependencyFlags::from_raw(0x40);
    for by_event in [false, true] {
        let expected = Expect::warning(WRITE_AFTER_WRITE, Doubt::OwnershipStages).on("mesh");
        // The device lacks the features for these flags, so the Khronos layer must not see it.
        families().stand_in().pair(expected, |gpu, mended| {
            let handover =
                Handover { giver: gpu.begin_on(gpu.compute_queue()), taker: gpu.begin() };
            let mesh = exclusive_buffer(gpu);
            let release = handover.half(COPY_WRITE, COPY_READ.execution()).buffer(mesh);
            let flags = if mended { USE_ALL_STAGES } else { vk::DependencyFlags::empty() };
            handover.giver.write(mesh);
            if by_event {
                let (cb, event) = (handover.giver.raw, gpu.event("written", true).raw);
                let set = Barriers2::new(&[Barrier::new(COPY_WRITE.execution(), NOTHING)]);
                let wait = Barriers2::new(&[release]);
                // SAFETY: the command buffer is recording.
                unsafe {
                    gpu.cmd_set_event2(cb, event, &set.info().dependency_flags(ASYMMETRIC_EVENT));
                    gpu.cmd_wait_events2(
                        cb,
                        &[event],
                        &[wait.info().dependency_flags(flags | ASYMMETRIC_EVENT)],
                    );
                }
            } else {
                handover.giver.barriers_with(flags, &[release]);
            }
            handover.acquire(mesh);
            handover.submit_with(Stage::COPY, Stage::ALL_COMMANDS);
        });
    }
}

#[test]
fn a_host_wait_does_not_transfer_ownership() {
    families().pair(
        Expect::warning(NOT_TRANSFERRED, Doubt::UndefinedContents).on("mesh"),
        |gpu, mended| {
            let mesh = exclusive_buffer(gpu);
            let handover = upload_and_read(gpu, mesh, [mended.then_some(mesh); 2]);
            handover.giver.run();
            gpu.idle();
            handover.taker.run();
        },
    );
}

#[test]
fn another_family_may_overwrite_and_another_queue_may_read() {
    families().clean(|gpu| {
        let (mesh, handover) = (exclusive_buffer(gpu), Handover::new(gpu));
        handover.giver.write(mesh);
        handover.taker.fill(mesh);
        handover.submit();
        gpu.idle();
        let sibling = gpu.begin_on(gpu.second_queue());
        sibling.read(mesh);
        sibling.run();
    });
}

#[test]
fn the_release_comes_before_the_acquire() {
    families().pair(
        Expect::error(WRITE_RACING_WRITE).on("mesh").role(Role::Acquire(0)),
        |gpu, mended| {
            let mesh = exclusive_buffer(gpu);
            let handover = upload_and_read(gpu, mesh, [Some(mesh); 2]);
            if mended {
                handover.submit();
            } else {
                handover.giver.submit();
                handover.taker.submit();
            }
        },
    );
}

#[test]
fn only_all_commands_is_sure_to_order_the_halves() {
    families().pair(
        Expect::error(WRITE_AFTER_WRITE).on("mesh").role(Role::Acquire(0)),
        |gpu, mended| {
            let mesh = exclusive_buffer(gpu);
            let signal = if mended { Stage::ALL_COMMANDS } else { Stage::COPY };
            upload_and_read(gpu, mesh, [Some(mesh); 2]).submit_with(signal, Stage::ALL_COMMANDS);
        },
    );
}

#[test]
fn a_release_covers_the_writes_before_it() {
    families().pair(
        Expect::error(WRITE_AFTER_WRITE).on("mesh").role(Role::Release(0)),
        |gpu, mended| {
            let (mesh, handover) = (exclusive_buffer(gpu), Handover::new(gpu));
            if mended {
                handover.giver.write(mesh)
            } else {
                handover.giver.fill(mesh)
            }
            handover.release(mesh);
            handover.acquire(mesh);
            handover.submit();
        },
    );
}

#[test]
fn an_acquire_covers_only_the_accesses_that_it_names() {
    families().pair(
        Expect::error(READ_AFTER_WRITE).on("mesh").by("vkCmdDispatch"),
        |gpu, mended| {
            let (mesh, handover) = (exclusive_buffer(gpu), Handover::new(gpu));
            handover.giver.write(mesh);
            handover.giver.barriers(&[handover.half(COPY_WRITE, EVERYTHING).buffer(mesh)]);
            let dst = if mended { COMPUTE_READ } else { COPY_READ };
            handover.taker.barriers(&[handover.half(NOTHING, dst).buffer(mesh)]);
            handover.taker.load(mesh);
            handover.submit();
        },
    );
}

#[test]
fn the_halves_name_one_transition() {
    families().pair(Expect::error(OWNERSHIP_MISMATCH).on("texture"), |gpu, mended| {
        let desc = ImageDesc { exclusive: true, ..ImageDesc::default().layout(Layout::UNDEFINED) };
        let (texture, handover) =
            (gpu.image_with("texture", desc).layout(TARGET), Handover::new(gpu));
        handover.giver.discard(texture, NOTHING, COPY_WRITE);
        handover.giver.write_image(texture);
        handover
            .giver
            .barriers(&[handover.half(COPY_WRITE, NOTHING).transition(texture, TARGET, READ_ONLY)]);
        let from = if mended { TARGET } else { READ_ONLY };
        handover.taker.barriers(&[handover
            .half(NOTHING, COMPUTE_SAMPLE)
            .transition(texture, from, READ_ONLY)]);
        handover.taker.sample(texture.layout(READ_ONLY));
        handover.submit();
    });
}

#[test]
fn the_halves_name_the_same_families() {
    families().pair(Expect::error(OWNERSHIP_MISMATCH).on("mesh"), |gpu, mended| {
        let (mesh, handover) = (exclusive_buffer(gpu), Handover::new(gpu));
        let to = if mended { gpu.queue } else { gpu.compute_queue() };
        handover.giver.barriers(&[Barrier::new(NOTHING, NOTHING)
            .buffer(mesh)
            .transfer(handover.giver.queue, to)]);
        handover.acquire(mesh);
        handover.submit();
    });
}

#[test]
fn a_transfer_from_outside_the_device_has_only_one_half() {
    families().pair(Expect::error(MISSING_RELEASE).on("mesh"), |gpu, mended| {
        let (cmd, mesh) = (gpu.begin(), exclusive_buffer(gpu));
        let from = if mended { vk::QUEUE_FAMILY_EXTERNAL } else { gpu.transfer_queue().family };
        cmd.barriers(&[Barrier::new(NOTHING, COPY_READ)
            .buffer(mesh)
            .families(from, gpu.queue.family)]);
        cmd.read(mesh);
        cmd.run();
    });
}

#[test]
fn a_buffer_goes_back_and_forth_each_frame() {
    families().pair(Expect::error(MISSING_RELEASE).on("mesh").count(3), |gpu, mended| {
        let (mesh, turn, queues) =
            (exclusive_buffer(gpu), gpu.timeline("turn"), [gpu.compute_queue(), gpu.queue]);
        let both = COMPUTE_READ | COMPUTE_WRITE;
        for step in 0..6 {
            let [here, there] = [step, step + 1].map(|step| queues[step as usize % 2]);
            let cmd = gpu.begin_on(here);
            if step > 0 {
                cmd.barriers(&[Barrier::new(NOTHING, both).buffer(mesh).transfer(there, here)]);
            }
            cmd.compute(shader!("increment.comp"), &[storage(mesh)]);
            if mended || step % 2 == 1 {
                cmd.barriers(&[Barrier::new(both, NOTHING).buffer(mesh).transfer(here, there)]);
            }
            let all = Stage::ALL_COMMANDS;
            cmd.batch().wait_value(turn, step, all).signal_value(turn, step + 1, all).submit();
        }
    });
}

#[test]
fn parts_of_a_buffer_change_hands_apart() {
    families().pair(Expect::error(MISSING_ACQUIRE).on("mesh").bytes(512..SIZE), |gpu, mended| {
        let (mesh, handover) = (exclusive_buffer(gpu), Handover::new(gpu));
        let parts = [mesh.bytes(0..512), mesh.bytes(512..SIZE)];
        handover.giver.write(mesh);
        parts.into_iter().for_each(|part| handover.release(part));
        parts[..if mended { 2 } else { 1 }].iter().for_each(|&part| handover.acquire(part));
        handover.taker.read(mesh);
        handover.submit();
    });
}
