//! Secondary command buffers run in line, wherever they are executed.

use super::*;

fn stale_read() -> Expect {
    Expect::error(READ_AFTER_WRITE).on("data").by("vkCmdCopyBuffer").after("vkCmdFillBuffer")
}

/// Records a fill, the barrier and a read, each in the primary or in a secondary of its own.
fn spread(in_secondary: [bool; 3]) {
    pair(stale_read(), |gpu, mended| {
        let (data, primary) = (gpu.buffer("data"), gpu.begin());
        let steps: [&dyn Fn(Cmd); 3] = [
            &|cmd| cmd.fill(data),
            &|cmd| cmd.barrier(CLEAR_WRITE, visible_if(mended, COPY_READ)),
            &|cmd| cmd.read(data),
        ];
        for (step, in_secondary) in steps.into_iter().zip(in_secondary) {
            if in_secondary { primary.execute(&[gpu.secondary(step)]) } else { step(primary) }
        }
        primary.run();
    });
}

cases! { spread:
    a_secondary_writes([true, false, false]);
    a_secondary_holds_the_barrier([false, true, false]);
    a_secondary_reads([false, false, true]);
    secondaries_do_it_all([true, true, true]);
}

#[test]
fn a_race_within_a_secondary_is_reported_once() {
    pair(stale_read().count(1), |gpu, mended| {
        let (data, primary) = (gpu.buffer("data"), gpu.begin());
        primary.execute(&[gpu.secondary(|cmd| {
            cmd.fill(data);
            cmd.barrier_if(mended, CLEAR_WRITE, COPY_READ);
            cmd.read(data);
        })]);
        primary.run();
    });
}

#[test]
fn the_secondaries_of_one_call_run_in_array_order() {
    pair(stale_read(), |gpu, mended| {
        let (data, primary) = (gpu.buffer("data"), gpu.begin());
        let read = gpu.secondary(|cmd| cmd.read(data));
        let barrier = gpu.secondary(|cmd| cmd.barrier(CLEAR_WRITE, COPY_READ));
        let fill = gpu.secondary(|cmd| cmd.fill(data));
        primary.execute(&if mended { [fill, barrier, read] } else { [barrier, fill, read] });
        primary.run();
    });
}

#[test]
fn a_secondary_that_runs_twice_races_itself() {
    pair(Expect::error(WRITE_AFTER_WRITE).on("data"), |gpu, mended| {
        let (data, primary) = (gpu.buffer("data"), gpu.begin());
        let fill = gpu.secondary(|cmd| {
            cmd.fill(data);
            cmd.barrier_if(mended, CLEAR_WRITE, CLEAR_WRITE);
        });
        primary.execute(&[fill, fill]);
        primary.run();
    });
}

#[test]
fn an_event_set_in_a_secondary_serves_the_primary() {
    pair(stale_read(), |gpu, mended| {
        let (data, event, primary) = (gpu.buffer("data"), gpu.event("event", true), gpu.begin());
        let barrier = Barrier::new(visible_if(mended, CLEAR_WRITE), COPY_READ);
        primary.fill(data);
        primary.execute(&[gpu.secondary(|cmd| cmd.set_event(event, barrier))]);
        primary.wait_event(event, barrier);
        primary.read(data);
        primary.run();
    });
}

#[test]
fn secondaries_nest() {
    let setup = Setup::default()
        .extension_with::<vk::PhysicalDeviceNestedCommandBufferFeaturesEXT>(
            ash::ext::nested_command_buffer::NAME,
        );
    setup.pair(stale_read(), |gpu, mended| {
        let (data, primary) = (gpu.buffer("data"), gpu.begin());
        let inner = gpu.secondary(|cmd| cmd.fill(data));
        primary.execute(&[gpu.secondary(|outer| {
            outer.execute(&[inner]);
            outer.barrier_if(mended, CLEAR_WRITE, COPY_READ);
        })]);
        primary.read(data);
        primary.run();
    });
}

#[test]
fn a_draw_in_a_secondary_belongs_to_its_subpass() {
    let expected = Expect::error(WRITE_RACING_WRITE).on("target").by("vkCmdDraw");
    pass_pair(expected, |gpu, version, mended| {
        let (target, primary) = (gpu.image("target"), gpu.begin());
        let mut pass = PassDesc::new(&[target.cleared()], vec![Subpass::colors(&[0]); 2])
            .dependency_if(mended, 0, 1, COLOR_WRITE, COLOR_WRITE)
            .build(gpu, version);
        pass.contents = vk::SubpassContents::SECONDARY_COMMAND_BUFFERS;
        let draw = |index| gpu.secondary_draw(&Graphics::to(&[target]).subpass(pass.raw, index));
        primary.begin_pass(&pass);
        primary.execute(&[draw(0), draw(0)]);
        primary.next_subpass(&pass);
        primary.execute(&[draw(1)]);
        primary.end_pass(&pass);
        primary.run();
    });
}

#[test]
fn a_draw_in_a_secondary_writes_what_the_primary_renders_to() {
    pair(Expect::error(READ_AFTER_WRITE).on("target"), |gpu, mended| {
        let (target, primary) = (gpu.image("target"), gpu.begin());
        let flags = vk::RenderingFlags::CONTENTS_SECONDARY_COMMAND_BUFFERS;
        primary.begin_rendering_with(flags, 0, &[target.attach(Load::LOAD, Store::NONE)]);
        primary.execute(&[gpu.secondary_draw(&Graphics::to(&[target]))]);
        primary.end_rendering();
        primary.barrier_if(mended, COLOR_WRITE, COPY_READ);
        primary.read_image(target);
        primary.run();
    });
}
