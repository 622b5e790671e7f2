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
        shader: None,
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
        synchronization2: true,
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
