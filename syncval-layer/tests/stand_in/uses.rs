//! One message for each resource use of a command, and none again at the submit.

use super::*;

fn layered(gpu: &Gpu, name: &str) -> Image {
    gpu.image_with(name, ImageDesc { mips: 3, layers: 4, ..ImageDesc::default() })
}

#[test]
fn a_source_and_a_destination_are_two_uses_whatever_the_regions() {
    exactly(|gpu| {
        let ([src, dst], cmd) = (gpu.buffers(["src", "dst"]), gpu.begin());
        let starts = [0, 256, 512];
        for start in starts {
            cmd.fill(src.bytes(start..start + 64));
            cmd.fill(dst.bytes(start..start + 64));
        }
        let regions = starts.map(|at| vk::BufferCopy { src_offset: at, dst_offset: at, size: 128 });
        hears(gpu, &[READ_AFTER_WRITE, WRITE_AFTER_WRITE], || unsafe {
            gpu.cmd_copy_buffer(cmd.raw, src.raw, dst.raw, &regions)
        });
        cmd.run();
    });
}

#[test]
fn one_buffer_as_source_and_destination_is_two_uses() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("both"), gpu.begin());
        cmd.fill(buffer);
        let (src, dst) = (buffer.bytes(0..64), buffer.bytes(64..128));
        hears(gpu, &[READ_AFTER_WRITE, WRITE_AFTER_WRITE], || cmd.copy(src, dst));
        cmd.run();
    });
}

#[test]
fn a_write_over_both_a_read_and_a_write_is_one_use() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("buffer"), gpu.begin());
        cmd.read(buffer.bytes(0..64));
        cmd.fill(buffer.bytes(64..128));
        cmd.fill(buffer);
        assert_eq!(take_ids(gpu.vulkan).len(), 1);
        cmd.run();
    });
}

#[test]
fn the_ranges_of_a_clear_are_one_use() {
    exactly(|gpu| {
        let (image, cmd) = (layered(gpu, "image"), gpu.begin());
        let parts = [image.mip(0), image.mip(1).layers(0..1), image.mip(2).layers(2..4)];
        parts.into_iter().for_each(|part| cmd.clear(part));
        let (color, ranges) = (Default::default(), parts.map(|part| part.range));
        hears(gpu, &[WRITE_AFTER_WRITE], || unsafe {
            gpu.cmd_clear_color_image(cmd.raw, image.raw, image.layout, &color, &ranges)
        });
        cmd.run();
    });
}

#[test]
fn the_aspects_of_a_clear_or_a_transition_are_one_use() {
    exactly(|gpu| {
        let (image, cmd) = (gpu.image_with("depth", ImageDesc::depth_stencil()), gpu.begin());
        cmd.clear(image);
        hears(gpu, &[WRITE_AFTER_WRITE], || cmd.clear(image));
        hears(gpu, &[WRITE_AFTER_WRITE], || cmd.discard(image, NOTHING, NOTHING));
        cmd.run();
    });
}

#[test]
fn each_image_barrier_is_a_use() {
    exactly(|gpu| {
        let (image, other, cmd) = (layered(gpu, "image"), gpu.image("other"), gpu.begin());
        cmd.clear(image);
        cmd.read_image(other);
        let barriers = [image.layers(0..2), image.layers(2..4), other].map(|part| {
            Barrier::new(NOTHING, NOTHING).transition(
                part,
                part.layout,
                Layout::TRANSFER_SRC_OPTIMAL,
            )
        });
        let ids = [WRITE_AFTER_WRITE, WRITE_AFTER_WRITE, WRITE_AFTER_READ];
        refuses(gpu, &ids, || cmd.barriers1(&barriers));
        hears(gpu, &ids, || cmd.barriers(&barriers));
        cmd.run();
    });
}

#[test]
fn each_descriptor_is_a_use() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("both"), gpu.begin());
        let program = gpu.compute(shader!("copy.comp"), &[storage(buffer), storage(buffer)]);
        cmd.fill(buffer);
        hears(gpu, &[READ_AFTER_WRITE, WRITE_AFTER_WRITE], || cmd.dispatch(program));
        cmd.run();
    });
}

#[test]
fn a_descriptor_that_is_loaded_and_stored_is_one_use() {
    exactly(|gpu| {
        let (buffer, cmd) = (gpu.buffer("counter"), gpu.begin());
        let program = gpu.compute(shader!("increment.comp"), &[storage(buffer)]);
        cmd.fill(buffer);
        hears(gpu, &[WRITE_AFTER_WRITE], || cmd.dispatch(program));
        cmd.run();
    });
}

#[test]
fn each_binding_of_each_draw_is_a_use() {
    exactly(|gpu| {
        let ([target, texture], vertices) = (gpu.images(["target", "texture"]), gpu.buffer("mesh"));
        let draw = Graphics::to(&[target])
            .vertices(8, vk::VertexInputRate::VERTEX)
            .fragment(shader!("sample.frag"), &[sampled(texture)]);
        let (program, cmd) = (gpu.graphics(&draw), gpu.begin());
        cmd.fill(vertices);
        cmd.clear(texture);
        cmd.begin_rendering(&[target.cleared()]);
        cmd.bind(program);
        cmd.bind_vertices(vertices);
        for _ in 0..3 {
            hears(gpu, &[READ_AFTER_WRITE; 2], || unsafe { gpu.cmd_draw(cmd.raw, 3, 1, 0, 0) });
        }
        cmd.end_rendering();
        cmd.run();
    });
}

#[test]
fn each_attachment_is_a_use() {
    exactly(|gpu| {
        let images = gpu.images(["loaded", "cleared"]);
        let attachments = [images[0].loaded(), images[1].cleared()];
        let pass = PassDesc::new(&attachments, [Subpass::colors(&[0, 1])]);
        let (pass, cmd) = (pass.build(gpu, PassVersion::One), gpu.begin());
        images.into_iter().for_each(|image| cmd.clear(image));
        let ids = [READ_AFTER_WRITE, WRITE_AFTER_WRITE];
        refuses(gpu, &ids, || cmd.begin_pass(&pass));
        refuses(gpu, &ids, || cmd.begin_rendering(&attachments));
        cmd.run();
    });
}
