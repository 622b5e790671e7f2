//! Calls that bring no line with them are traced to one.

use ash::vk::{self, Handle};
use syncval_ash::{CommandRef, Config, Makeup};

use crate::{MODES, driver, start};

fn line(call: &CommandRef) -> Option<u32> {
    Some(call.location.as_ref().filter(|location| location.file.ends_with(file!()))?.line)
}

#[test]
fn hazards_are_told_apart_by_line_and_not_by_caller_and_keep_one_key() {
    let configs =
        [Config::default(), Config::default().lines(false), Config::default().backtrace(true)];
    let found = configs.map(|config| {
        let (device, app) = start(config);
        let (clone, cb) = (ash::Device::clone(&device), app.begin());
        let helper = || unsafe { clone.cmd_fill_buffer(cb, app.buffer, 0, 4, 0) };
        helper();
        helper();
        helper();
        unsafe { clone.cmd_fill_buffer(cb, app.buffer, 0, 4, 0) };
        device.take_hazards()
    });
    let helper = line(&found[0][0].current().command).unwrap();
    let seen = found.each_ref().map(|hazards| {
        hazards.iter().map(|it| (line(&it.current().command), it.count())).collect::<Vec<_>>()
    });
    let (helper, last) = (Some(helper), Some(helper + 4));
    assert_eq!(seen[0], [(helper, 2), (last, 1)]);
    assert_eq!(seen[1], [(None, 3)]);
    assert_eq!(seen[2], [(helper, 1), (helper, 1), (last, 1)]);
    assert!(found.iter().flatten().all(|hazard| hazard.key() == found[1][0].key()));
}

#[test]
fn a_barrier_has_its_helpers_caller_and_so_has_advice() {
    const STAGE: vk::PipelineStageFlags = vk::PipelineStageFlags::COMPUTE_SHADER;
    let barriers = [vk::MemoryBarrier::default()];
    for through_a_clone in [false, true] {
        let (device, app) = start(Config::default().advice(true));
        let (clone, cb, flags) = (ash::Device::clone(&device), app.begin(), Default::default());
        let helper = || match through_a_clone {
            false => unsafe {
                device.cmd_pipeline_barrier(cb, STAGE, STAGE, flags, &barriers, &[], &[])
            },
            true => unsafe {
                clone.cmd_pipeline_barrier(cb, STAGE, STAGE, flags, &barriers, &[], &[])
            },
        };
        let caller = line!() + 1;
        helper();
        helper();
        app.submit(cb).unwrap();

        // One edit of the helper changes both calls, so they have one piece of advice.
        let [advice] = &device.advice()[..] else { panic!("expected one piece of advice") };
        let barrier = &advice.barrier.command;
        assert!(line(barrier).is_some_and(|line| (caller - 9..caller).contains(&line)), "{advice}");
        assert_eq!(barrier.frames[1].location.as_ref().unwrap().line, caller);
        assert!(advice.to_string().contains("cmd_pipeline_barrier(cb, STAGE"), "{advice}");
    }
}

#[test]
fn an_unnamed_resource_is_described() {
    driver::offer("CreateImage", driver::create as _);
    driver::offer("CmdClearColorImage", driver::succeed as _);
    for mode in MODES {
        let (device, app) = start(Config::default().mode(mode));
        let (format, usage) = (vk::Format::R8_UNORM, vk::ImageUsageFlags::TRANSFER_DST);
        let extent = vk::Extent3D { width: 8, height: 4, depth: 1 };
        let info = vk::ImageCreateInfo { format, usage, extent, ..Default::default() };
        let info = info.mip_levels(3).array_layers(1).samples(vk::SampleCountFlags::TYPE_1);
        let all = vk::ImageSubresourceRange::default().aspect_mask(vk::ImageAspectFlags::COLOR);
        let (all, cb) = ([all.level_count(1).layer_count(1)], app.begin());
        let made = line!() + 1;
        let image = unsafe { ash::Device::create_image(&device, &info, None) }.unwrap();
        for _ in 0..2 {
            let (layout, colour) = (vk::ImageLayout::GENERAL, Default::default());
            unsafe { device.cmd_clear_color_image(cb, image, layout, &colour, &all) };
        }

        let [hazard] = &device.take_hazards()[..] else { panic!("expected one hazard") };
        let description = hazard.resource().description.as_ref().unwrap();
        assert!(matches!(description.makeup, Makeup::Image { mip_levels: 3, .. }));
        assert_eq!(line(&description.made_by), Some(made));
        let words = "is R8_UNORM, 8x4, 3 mips, usage TRANSFER_DST; from vkCreateImage at ";
        let words = format!("= unnamed: image {:#x} {words}", image.as_raw());
        assert!(hazard.to_string().contains(&words), "{hazard}");
    }
}
