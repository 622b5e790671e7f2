//! Wording that no program on lavapipe draws easily, from hand-made values.

use ash::vk::{self, AccessFlags2 as A, PipelineStageFlags2 as S};

use crate::*;

fn key(hazard: &Hazard) -> String {
    crate::key::key(&hazard.id, &hazard.current, hazard.prior.as_ref())
}

fn call(name: &'static str) -> CommandRef {
    CommandRef {
        name,
        location: Some(SourceLocation::new("no/such/file.rs", 7, 9)),
        from_stack: false,
        frames: Vec::new(),
        labels: vec!["frame 12".into(), "upload".into()],
        queue_labels: 0,
        command_buffer: None,
        index: 0,
        queue: None,
        order: 0,
    }
}

const MASKS: Masks =
    Masks::new(S::COPY, A::TRANSFER_WRITE, S::FRAGMENT_SHADER, A::SHADER_SAMPLED_READ);

fn hazard(name: &str) -> Hazard {
    let resource = Object::new(vk::ObjectType::IMAGE, 1, Some(name.into()));
    let access = |name, stage, access, writes, role| Access {
        command: call(name),
        stage,
        access,
        writes,
        certain: true,
        role,
        resource: resource.clone(),
    };
    let descriptor = Role::Descriptor { set: 0, binding: 1, element: 0 };
    Hazard {
        kind: HazardKind::ReadAfterWrite,
        id: "SYNC-HAZARD-READ-AFTER-WRITE".into(),
        key: String::new(),
        fingerprint: String::new(),
        doubt: None,
        error: true,
        count: 1,
        range: ResourceRange::Whole,
        current: access("vkCmdDraw", MASKS.dst_stages, MASKS.dst_access, false, descriptor),
        prior: Some(access(
            "vkCmdCopyImage",
            S::COPY,
            A::TRANSFER_WRITE,
            true,
            Role::Destination(0),
        )),
        cause: Cause { shortfalls: vec![Shortfall::NoBarrier], nearest: None },
        fix: Fix::StoreNothing,
        resource,
    }
}

#[test]
fn a_key_outlives_handles_lines_folders_and_frame_numbers() {
    let mut moved = hazard("atlas 0x7f00");
    moved.current.resource.handle = 99;
    moved.current.command.location = Some(SourceLocation::new(r"C:\other\file.rs", 70, 1));
    moved.current.command.labels[0] = "frame 13".into();
    assert_eq!(key(&moved), key(&hazard("atlas 0x55aa")));
    assert_ne!(key(&hazard("atlas 1")), key(&hazard("atlas 2")));
    // Users' suppression files hold keys: this one may never change.
    assert_eq!(key(&hazard("atlas")), "773a50b2609a90f8");
}

#[test]
fn a_missing_source_file_leaves_the_place() {
    let text = hazard("atlas").to_string();
    assert_eq!(text.matches("--> no/such/file.rs:7:9").count(), 2, "{text}");
    assert!(text.contains("reads it as set 0, binding 1"), "{text}");
}

#[test]
fn a_line_that_no_longer_holds_a_call_is_not_shown() {
    let mut changed = hazard("atlas");
    changed.current.command.location = Some(SourceLocation::new(file!(), 1, 5));
    assert!(!changed.to_string().contains("Wording that"), "{changed}");

    let place = std::panic::Location::caller();
    changed.current.command.location =
        Some(SourceLocation::new(file!(), place.line(), place.column()));
    assert!(changed.to_string().contains("let place ="), "{changed}");
}

#[test]
fn names_cannot_steer_the_terminal() {
    let mut hostile = hazard("a\u{1b}[2J\nb\u{202e}");
    hostile.current.command.labels = vec!["\u{7}\r".into()];
    let text = hostile.to_string();
    assert!(text.lines().next().unwrap().contains(r"image `a\u{1b}[2J\nb\u{202e}`"), "{text}");
    assert!(!text.contains(|c: char| c.is_control() && c != '\n'), "{text:?}");
    assert!(format!("{hostile:#}").contains("\u{1b}[1m"), "the alternate form has colour");
}

fn widen(name: &'static str, form: DependencyForm) -> Fix {
    let masks = Masks::new(S::COMPUTE_SHADER, A::NONE, S::VERTEX_SHADER, A::UNIFORM_READ);
    widen_from(name, form, masks, false)
}

fn widen_from(name: &'static str, form: DependencyForm, masks: Masks, in_render_pass: bool) -> Fix {
    let dependency = Dependency { command: call(name), form, masks, in_render_pass };
    Fix::Widen { dependency: Box::new(dependency), add: MASKS }
}

/// The `syncval-tests` crate compiles `fixes.snippet`, which takes `unsafe`.
#[test]
fn every_fix_gives_the_code_in_the_snippet() {
    let at = || Box::new(call("vkCmdDraw"));
    let semaphore = || DependencyForm::Semaphore(hazard("").resource);
    let subpass = |index| DependencyForm::Subpass { index, src: vk::SUBPASS_EXTERNAL, dst: 0 };
    let timeline = Object::new(vk::ObjectType::SEMAPHORE, 1, Some("frames".into()));
    let fixes = [
        widen("vkCmdPipelineBarrier2KHR", DependencyForm::MemoryBarrier(0)),
        widen("vkCmdPipelineBarrier", DependencyForm::MemoryBarrier(0)),
        widen_from(
            "vkCmdPipelineBarrier",
            DependencyForm::MemoryBarrier(0),
            Masks::default(),
            true,
        ),
        widen("vkCmdWaitEvents", DependencyForm::MemoryBarrier(0)),
        widen("vkCreateRenderPass", subpass(Some(0))),
        widen("vkQueueSubmit", semaphore()),
        widen("vkQueueSubmit2", semaphore()),
        Fix::AddBarrier { at: at(), side: Side::Before, masks: MASKS, by_region: true },
        Fix::SplitRenderPass { before: at(), masks: MASKS },
        Fix::AddSubpassDependency {
            render_pass: at(),
            src: vk::SUBPASS_EXTERNAL,
            dst: 0,
            masks: MASKS,
        },
        Fix::AddSemaphore { signal_stages: S::COPY, wait_stages: S::from_raw(1 << 62) },
        Fix::AddSemaphore { signal_stages: S::BLIT, wait_stages: S::NONE },
        Fix::WaitForAcquire { wait_stages: S::BLIT },
        Fix::add_host_wait(Some(MASKS)),
        Fix::TransferOwnership { from: 1, to: 0 },
        Fix::StoreNothing,
        Fix::SemaphorePerImage,
        Fix::Signal(0),
        Fix::Signal(5),
        Fix::UseAttachment,
        Fix::wait_for(call("vkQueueSubmit"), None, None),
        Fix::wait_for(call("vkQueueSubmit"), None, Some((timeline, 5))),
        Fix::WaitForPresent,
        Fix::ConsumeSignal,
    ];
    let block = |fix: &Fix| {
        let is_old = fix.code().contains("barrier\n") && fix.code().contains("AccessFlags::");
        let setup = if is_old { "let barrier = vk::BufferMemoryBarrier::default();\n" } else { "" };
        format!("{{\n{setup}{fix}\n}}\n")
    };
    let text = format!("{{\n{}}}\n", fixes.iter().map(block).collect::<String>());
    assert!(text.lines().eq(include_str!("fixes.snippet").lines()), "it should now be:\n{text}");
}
