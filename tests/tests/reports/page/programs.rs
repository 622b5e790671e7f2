//! The programs whose pages are looked at.

use std::path::PathBuf;

use syncval_tests::*;

use crate::scratch;

/// The page that `program` leaves.
pub fn page_of(setup: Setup, config: Config, program: impl FnOnce(&Gpu)) -> PathBuf {
    let page = scratch("report.html");
    setup.config(config.report(&page)).run(Mode::Background, |gpu| {
        gpu.name(gpu.queue.raw, "graphics");
        program(gpu);
    });
    page
}

fn event(gpu: &Gpu, name: &str) -> vk::Event {
    // SAFETY: the default create info is valid.
    gpu.name(gpu.own(unsafe { gpu.create_event(&Default::default(), None) }.unwrap()), name)
}

/// Uploads on one queue and draws on another. The shadow map's barrier has the wrong source stage.
pub fn frame(gpu: &Gpu) {
    let (transfer, graphics) = (gpu.transfer_queue(), gpu.queue);
    gpu.name(transfer.raw, "transfer");
    gpu.name(graphics.raw, "graphics");
    let [staging, particles, positions] = gpu.buffers(["staging", "particles", "positions"]);
    let (shadow_map, scene) =
        (gpu.image_with("shadow map", ImageDesc::depth()), gpu.image("scene"));
    let (uploaded, simulated) = (gpu.semaphore("uploaded"), event(gpu, "simulated"));

    let upload = gpu.begin_on(transfer);
    upload.copy(staging, particles);
    upload.batch().signal(uploaded, Stage::COPY).submit();

    let cmd = gpu.begin();
    gpu.name(cmd.raw, "frame");
    let to_vertices = Barriers2::new(&[Barrier::new(COMPUTE_WRITE, VERTEX_READ)]);
    cmd.begin_label(c"simulate");
    cmd.compute(shader!("copy.comp"), &[storage(particles), storage(positions)]);
    // SAFETY: the command buffer is recording.
    unsafe { gpu.cmd_set_event2(cmd.raw, simulated, &to_vertices.info()) };
    cmd.end_label();

    cmd.begin_label(c"shadows");
    cmd.begin_rendering(&[shadow_map.cleared()]);
    (0..2).for_each(|_| cmd.draw(gpu.graphics(&Graphics::to(&[shadow_map]))));
    cmd.end_rendering();
    cmd.end_label();

    cmd.begin_label(c"lighting");
    cmd.image_barrier(shadow_map, EARLY_DEPTH_WRITE, FRAGMENT_SAMPLE);
    // SAFETY: the command buffer is recording, and has set the event with the same barriers.
    unsafe { gpu.cmd_wait_events2(cmd.raw, &[simulated], &[to_vertices.info()]) };
    let lit = Graphics::to(&[scene]).fragment(shader!("sample.frag"), &[sampled(shadow_map)]);
    cmd.bind_vertices(positions);
    cmd.begin_rendering(&[scene.cleared()]);
    cmd.draw(gpu.graphics(&lit.vertices(8, vk::VertexInputRate::VERTEX)));
    cmd.end_rendering();
    cmd.end_label();

    let done = gpu.name(gpu.fence(), "frame done");
    cmd.batch().wait(uploaded, Stage::COMPUTE_SHADER).fence(done).submit();
    gpu.wait(done);
}

/// A warning, then three errors from one global barrier that falls short, then the error of
/// [`frame`].
pub fn viewer_page() -> PathBuf {
    page_of(Setup::default().many_queues(), Config::default(), |gpu| {
        crate::possible_race(gpu);
        let (cmd, meshes) = (gpu.begin(), gpu.buffers(["helmet", "lantern", "sponza"]));
        cmd.begin_label(c"load meshes");
        meshes.into_iter().for_each(|mesh| cmd.fill(mesh));
        cmd.barrier(CLEAR_WRITE, VERTEX_READ);
        meshes.into_iter().for_each(|mesh| cmd.read(mesh));
        cmd.end_label();
        cmd.run();
        frame(gpu);
    })
}

/// Far more hazards than are listed at once, and more steps than a timeline keeps.
pub fn crowd(gpu: &Gpu) {
    let (cmd, [data, copy]) = (gpu.begin(), gpu.buffers(["data", "copy"]));
    for number in 0..1_000 {
        // Labels that differ only in digits would make one hazard.
        let letters = format!("{number:04}").into_bytes().into_iter().map(|it| it - b'0' + b'q');
        cmd.begin_label(&std::ffi::CString::new(Vec::from_iter(letters)).unwrap());
        cmd.fill(data);
        cmd.copy(data, copy);
        cmd.end_label();
        (0..4).for_each(|_| cmd.barrier(EVERYTHING, EVERYTHING));
    }
    for _ in 0..32_000 {
        cmd.fill(data);
        cmd.barrier(CLEAR_WRITE, CLEAR_WRITE);
    }
    cmd.run();
}
