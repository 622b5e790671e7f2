//! Copies each call's structures, and weakens the chosen site in the copy.

use std::collections::BTreeSet;
use std::ptr;

use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};

use super::OBJECTS;
use super::mend::{changes, mended};
use super::shaders::create_shader_module;
use super::sites::{Masks, Way, meet};
use crate::loader::erase;
use crate::raw::{array, find};

pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
    match name {
        "vkCmdPipelineBarrier" => erase!(pipeline_barrier, vk::PFN_vkCmdPipelineBarrier),
        "vkCmdPipelineBarrier2" => erase!(pipeline_barrier2, vk::PFN_vkCmdPipelineBarrier2),
        "vkCreateRenderPass" => erase!(create_render_pass, vk::PFN_vkCreateRenderPass),
        "vkCreateRenderPass2" => erase!(create_render_pass2, vk::PFN_vkCreateRenderPass2),
        "vkCreateShaderModule" => erase!(create_shader_module, vk::PFN_vkCreateShaderModule),
        "vkQueueSubmit" => erase!(submit, vk::PFN_vkQueueSubmit),
        "vkQueueSubmit2" => erase!(submit2, vk::PFN_vkQueueSubmit2),
        _ => None,
    }
}

/// Gives a flag mask the type that is wanted, in either generation.
macro_rules! cast {
    ($mask:expr => $type:ty) => {
        <$type>::from_raw($mask.as_raw() as _)
    };
}

/// Meets the site that a structure with all four masks is, and weakens it if it is chosen.
macro_rules! visit {
    ($site:expr, $stage:ty, $access:ty, $kind:expr, $details:expr, $valid:expr) => {
        visit!($site, $stage, $access, $kind, $details, $valid, |it| mended(it, size_of::<$stage>() == 4))
    };
    ($site:expr, $stage:ty, $access:ty, $kind:expr, $details:expr, $valid:expr, $then:expr) => {{
        let masks = Masks {
            src_stage: cast!($site.src_stage_mask => Stage),
            src_access: cast!($site.src_access_mask => Access),
            dst_stage: cast!($site.dst_stage_mask => Stage),
            dst_access: cast!($site.dst_access_mask => Access),
        };
        let mutant = meet($kind, masks, $details, $valid).map_or(masks, |way| way.apply(masks));
        let mutant = $then(mutant);
        $site.src_stage_mask = cast!(mutant.src_stage => $stage);
        $site.src_access_mask = cast!(mutant.src_access => $access);
        $site.dst_stage_mask = cast!(mutant.dst_stage => $stage);
        $site.dst_access_mask = cast!(mutant.dst_access => $access);
    }};
}

fn valid_ways(flags: vk::DependencyFlags) -> &'static [Way] {
    if flags.contains(vk::DependencyFlags::BY_REGION) { Way::ACCESSES } else { Way::ALL }
}

fn transition(
    range: vk::ImageSubresourceRange,
    old: vk::ImageLayout,
    new: vk::ImageLayout,
) -> String {
    format!("{:?} {old:?} -> {new:?}", range.aspect_mask)
}

unsafe extern "system" fn pipeline_barrier(
    cb: vk::CommandBuffer,
    src_stage: vk::PipelineStageFlags,
    dst_stage: vk::PipelineStageFlags,
    flags: vk::DependencyFlags,
    global_count: u32,
    globals: *const vk::MemoryBarrier,
    buffer_count: u32,
    buffers: *const vk::BufferMemoryBarrier,
    image_count: u32,
    images: *const vk::ImageMemoryBarrier,
) {
    // SAFETY: the app's arguments are valid.
    let (mut globals, mut buffers, mut images) = unsafe {
        (
            array(globals, global_count).to_vec(),
            array(buffers, buffer_count).to_vec(),
            array(images, image_count).to_vec(),
        )
    };
    let mut parts: BTreeSet<_> = images
        .iter()
        .map(|it| transition(it.subresource_range, it.old_layout, it.new_layout))
        .collect();
    parts.extend(globals.first().map(|_| "global".into()));
    parts.extend(buffers.first().map(|_| "buffer".into()));
    let mut accesses: Vec<_> =
        (globals.iter_mut().map(|it| (&mut it.src_access_mask, &mut it.dst_access_mask)))
            .chain(buffers.iter_mut().map(|it| (&mut it.src_access_mask, &mut it.dst_access_mask)))
            .chain(images.iter_mut().map(|it| (&mut it.src_access_mask, &mut it.dst_access_mask)))
            .collect();

    // The call as a whole has the shape of a subpass dependency.
    let mut call =
        vk::SubpassDependency::default().src_stage_mask(src_stage).dst_stage_mask(dst_stage);
    for (src, dst) in &accesses {
        call.src_access_mask |= **src;
        call.dst_access_mask |= **dst;
    }
    let details = Vec::from_iter(parts).join(", ");
    visit!(
        call,
        vk::PipelineStageFlags,
        vk::AccessFlags,
        "barrier call",
        &details,
        valid_ways(flags),
        std::convert::identity
    );
    for (src, dst) in &mut accesses {
        **src &= call.src_access_mask;
        **dst &= call.dst_access_mask;
    }
    for (from, to) in changes(true) {
        let stages = [call.src_stage_mask, call.dst_stage_mask].map(|it| cast!(it => Stage));
        for (src, dst) in accesses.iter_mut().filter(|_| stages == [from.src_stage, from.dst_stage])
        {
            if [**src, **dst].map(|it| cast!(it => Access)) == [from.src_access, from.dst_access] {
                [**src, **dst] =
                    [to.src_access, to.dst_access].map(|it| cast!(it => vk::AccessFlags));
                [call.src_stage_mask, call.dst_stage_mask] =
                    [to.src_stage, to.dst_stage].map(|it| cast!(it => vk::PipelineStageFlags));
            }
        }
    }
    // SAFETY: weaker masks keep the call valid.
    unsafe {
        let next = OBJECTS.devices.get(cb);
        next.0.device.cmd_pipeline_barrier(
            cb,
            call.src_stage_mask,
            call.dst_stage_mask,
            flags,
            &globals,
            &buffers,
            &images,
        );
    }
}

unsafe extern "system" fn pipeline_barrier2(
    cb: vk::CommandBuffer,
    info: *const vk::DependencyInfo,
) {
    // SAFETY: the app's arguments are valid, and weaker masks keep them so.
    unsafe {
        let info = *info;
        let valid = valid_ways(info.dependency_flags);
        let mut globals = array(info.p_memory_barriers, info.memory_barrier_count).to_vec();
        let mut buffers =
            array(info.p_buffer_memory_barriers, info.buffer_memory_barrier_count).to_vec();
        let mut images =
            array(info.p_image_memory_barriers, info.image_memory_barrier_count).to_vec();
        globals.iter_mut().for_each(|it| visit!(it, Stage, Access, "global barrier", "", valid));
        buffers.iter_mut().for_each(|it| visit!(it, Stage, Access, "buffer barrier", "", valid));
        for image in &mut images {
            let details = transition(image.subresource_range, image.old_layout, image.new_layout);
            visit!(image, Stage, Access, "image barrier", &details, valid);
        }
        let info = info
            .memory_barriers(&globals)
            .buffer_memory_barriers(&buffers)
            .image_memory_barriers(&images);
        OBJECTS.devices.get(cb).0.device.cmd_pipeline_barrier2(cb, &info);
    }
}

const DEPENDENCY: &str = "subpass dependency";

/// Names the two ends of a dependency, unless they are the same.
fn ends(src: u32, dst: u32) -> Option<String> {
    let name = |subpass: u32| {
        if subpass == vk::SUBPASS_EXTERNAL { "external".into() } else { subpass.to_string() }
    };
    (src != dst).then(|| format!("from {} to {}", name(src), name(dst)))
}

unsafe extern "system" fn create_render_pass(
    device: vk::Device,
    info: *const vk::RenderPassCreateInfo,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::RenderPass,
) -> vk::Result {
    // SAFETY: the app's arguments are valid, and weaker masks keep them so.
    unsafe {
        let mut dependencies = array((*info).p_dependencies, (*info).dependency_count).to_vec();
        for it in &mut dependencies {
            let Some(ends) = ends(it.src_subpass, it.dst_subpass) else { continue };
            visit!(it, vk::PipelineStageFlags, vk::AccessFlags, DEPENDENCY, &ends, Way::ALL);
        }
        let create = OBJECTS.devices.get(device).0.device.fp_v1_0().create_render_pass;
        create(device, &(*info).dependencies(&dependencies), allocator, out)
    }
}

unsafe extern "system" fn create_render_pass2(
    device: vk::Device,
    info: *const vk::RenderPassCreateInfo2,
    allocator: *const vk::AllocationCallbacks,
    out: *mut vk::RenderPass,
) -> vk::Result {
    // SAFETY: the app's arguments are valid, weaker masks keep them so, and `chained` outlives the call.
    unsafe {
        let mut dependencies = array((*info).p_dependencies, (*info).dependency_count).to_vec();
        let mut chained: Vec<_> =
            dependencies.iter().map(|it| find::<vk::MemoryBarrier2>(it.p_next).copied()).collect();
        for (it, chained) in dependencies.iter_mut().zip(&mut chained) {
            let Some(ends) = ends(it.src_subpass, it.dst_subpass) else { continue };
            if let Some(barrier) = chained {
                visit!(barrier, Stage, Access, DEPENDENCY, &ends, Way::ALL);
                it.p_next = ptr::from_ref(barrier).cast();
            } else {
                visit!(it, vk::PipelineStageFlags, vk::AccessFlags, DEPENDENCY, &ends, Way::ALL);
            }
        }
        let create = OBJECTS.devices.get(device).0.device.fp_v1_2().create_render_pass2;
        create(device, &(*info).dependencies(&dependencies), allocator, out)
    }
}

/// The stages at which to wait, for the wait at `index` of a batch with these counts.
fn visit_wait(stage: Stage, index: usize, waits: u32, command_buffers: u32, signals: u32) -> Stage {
    let masks = Masks {
        src_stage: Stage::NONE,
        src_access: Access::NONE,
        dst_stage: stage,
        dst_access: Access::NONE,
    };
    let work = if command_buffers == 0 { "no work" } else { "work" };
    let details = format!("{} of {waits}, before {work} and {signals} signals", index + 1);
    let way = meet("semaphore wait", masks, &details, &[Way::Drop]);
    mended(way.map_or(masks, |way| way.apply(masks)), true).dst_stage
}

unsafe extern "system" fn submit(
    queue: vk::Queue,
    count: u32,
    infos: *const vk::SubmitInfo,
    fence: vk::Fence,
) -> vk::Result {
    // SAFETY: the app's arguments are valid, and the copies outlive the call.
    unsafe {
        let mut infos = array(infos, count).to_vec();
        let mut copies = Vec::new();
        for info in &mut infos {
            let mut stages = array(info.p_wait_dst_stage_mask, info.wait_semaphore_count).to_vec();
            for (index, stage) in stages.iter_mut().enumerate() {
                let kept = visit_wait(
                    cast!(stage => Stage),
                    index,
                    info.wait_semaphore_count,
                    info.command_buffer_count,
                    info.signal_semaphore_count,
                );
                *stage = cast!(kept => vk::PipelineStageFlags);
            }
            info.p_wait_dst_stage_mask = stages.as_ptr();
            copies.push(stages);
        }
        let submit = OBJECTS.devices.get(queue).0.device.fp_v1_0().queue_submit;
        submit(queue, count, infos.as_ptr(), fence)
    }
}

unsafe extern "system" fn submit2(
    queue: vk::Queue,
    count: u32,
    infos: *const vk::SubmitInfo2,
    fence: vk::Fence,
) -> vk::Result {
    // SAFETY: the app's arguments are valid, and the copies outlive the call.
    unsafe {
        let mut infos = array(infos, count).to_vec();
        let mut copies = Vec::new();
        for info in &mut infos {
            let mut waits =
                array(info.p_wait_semaphore_infos, info.wait_semaphore_info_count).to_vec();
            for (index, wait) in waits.iter_mut().enumerate() {
                wait.stage_mask = visit_wait(
                    wait.stage_mask,
                    index,
                    info.wait_semaphore_info_count,
                    info.command_buffer_info_count,
                    info.signal_semaphore_info_count,
                );
            }
            info.p_wait_semaphore_infos = waits.as_ptr();
            copies.push(waits);
        }
        let submit = OBJECTS.devices.get(queue).0.device.fp_v1_3().queue_submit2;
        submit(queue, count, infos.as_ptr(), fence)
    }
}
