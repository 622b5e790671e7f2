//! The code of every kind of fix. The `syncval-tests` crate compiles the snippets.

use ash::vk::{self, AccessFlags2 as A, DependencyFlags as Flags, PipelineStageFlags2 as S};

use crate::text::flags::Style;
use crate::*;

const MASKS: Masks =
    Masks::new(S::COPY, A::TRANSFER_WRITE, S::FRAGMENT_SHADER, A::SHADER_SAMPLED_READ);
const NARROW: Masks = Masks::new(S::COMPUTE_SHADER, A::NONE, S::VERTEX_SHADER, A::UNIFORM_READ);

fn call(name: &'static str) -> CommandRef {
    CommandRef::new(name, 0)
}

fn object(object_type: vk::ObjectType) -> Object {
    Object::new(object_type, 1, Some("it".into()))
}

/// Fixes that are alike in both generations of Vulkan's calls, of which these are the names.
fn fixes([barrier, wait_events, submit]: [&'static str; 3]) -> Vec<Fix> {
    let of = |name, form, masks| Dependency::new(call(name), form, masks, false);
    let (memory, semaphore) = (DependencyForm::MemoryBarrier(0), object(vk::ObjectType::SEMAPHORE));
    let buffer =
        DependencyForm::BufferBarrier(0, object(vk::ObjectType::BUFFER), ResourceRange::Whole);
    let image =
        DependencyForm::ImageBarrier(0, object(vk::ObjectType::IMAGE), ResourceRange::Whole);
    let levels = ResourceRange::image(vk::ImageAspectFlags::DEPTH, 1..3, 0..6, None);
    let flags = Flags::BY_REGION | Flags::VIEW_LOCAL;
    let allowed = || Some(SelfDependency::new(call("vkCreateRenderPass"), 1, flags));
    let (draw, submit) = (|| call("vkCmdDraw"), || Some(Box::new(call(submit))));
    let semaphore_to = |wait_stages, waiter| Fix::AddSemaphore {
        signal_stages: S::COPY,
        wait_stages,
        signaller: submit(),
        waiter,
    };
    let acquire = Some(Box::new((call("vkAcquireNextImageKHR"), semaphore.clone())));
    let present = || Some(Box::new(call("vkQueuePresentKHR")));
    vec![
        Fix::widen(of(barrier, memory.clone(), NARROW), MASKS),
        Fix::widen_in_pass(of(barrier, memory.clone(), Masks::default()), MASKS, allowed()),
        Fix::widen(of(wait_events, memory, NARROW), MASKS),
        Fix::widen(of(submit().unwrap().name, DependencyForm::Semaphore(semaphore), NARROW), MASKS),
        Fix::change_range(of(barrier, buffer, NARROW), ResourceRange::Bytes(256..768), MASKS),
        Fix::change_range(of(barrier, image, MASKS), levels, Masks::default()),
        Fix::add_barrier(Side::Before, draw(), MASKS),
        Fix::barrier_in_pass(draw(), MASKS, flags, allowed()),
        semaphore_to(S::from_raw(1 << 62) | S::ACCELERATION_STRUCTURE_BUILD_KHR, submit()),
        semaphore_to(S::NONE, present()),
        Fix::WaitForAcquire { wait_stages: S::BLIT, acquire: None, waiter: submit() },
        Fix::WaitForAcquire { wait_stages: S::NONE, acquire, waiter: present() },
    ]
}

fn other_fixes() -> Vec<Fix> {
    let (pass, external) = (|| call("vkCreateRenderPass2"), vk::SUBPASS_EXTERNAL);
    let form = DependencyForm::Subpass { index: Some(0), src: external, dst: 0 };
    let timeline = Some((object(vk::ObjectType::SEMAPHORE), 5));
    vec![
        Fix::widen(Dependency::new(pass(), form, NARROW, false), MASKS),
        Fix::split_render_pass(call("vkCmdDraw"), MASKS),
        Fix::add_subpass_dependency(pass(), external, 0, MASKS),
        Fix::add_host_wait(Some(MASKS)),
        Fix::wait_for(call("vkQueueSubmit"), None, None),
        Fix::wait_for(call("vkQueueSubmit"), None, timeline),
        Fix::transfer_ownership(1, 0),
        Fix::StoreNothing,
        Fix::SemaphorePerImage,
        Fix::RenewSemaphore,
        Fix::Signal(0),
        Fix::Signal(5),
        Fix::UseAttachment,
        Fix::WaitForPresent,
        Fix::ConsumeSignal,
    ]
}

/// Each fix in a block of its own, after a macro that declares the app's variables.
fn snippet(language: Language) -> String {
    let old = ["vkCmdPipelineBarrier", "vkCmdWaitEvents", "vkQueueSubmit"];
    let new = ["vkCmdPipelineBarrier2", "vkCmdWaitEvents2", "vkQueueSubmit2"];
    let sections = [
        (fixes(old), Style::Old, ""),
        (fixes(new), Style::Sync2, "2"),
        (other_fixes(), Style::Sync2, "2"),
    ];
    let mut text = String::from("{\n");
    for (fixes, style, generation) in sections {
        for fix in fixes {
            let instruction = fix.instruction();
            let barrier = if instruction.contains("image barrier") { "Image" } else { "Buffer" };
            let types = format!("{barrier}MemoryBarrier{generation}, SubmitInfo{generation}");
            let given = match language {
                Language::Rust => format!(
                    "given!({types}, barrier, earlier_submit, later_submit, signals, waits);"
                ),
                Language::C => format!("GIVEN({types});"),
            };
            let code = fix.code_for(language, style);
            text += &format!("{{ {given} {{\n// {instruction}\n{code}\n}}}}\n");
        }
    }
    text + "}\n"
}

/// `SYNCVAL_BLESS=1` writes the snippets anew.
#[test]
fn every_fix_gives_the_code_in_the_snippets() {
    for (language, file) in [(Language::Rust, "rust.snippet"), (Language::C, "c.snippet")] {
        let path = format!("{}/src/text/fix/{file}", env!("CARGO_MANIFEST_DIR"));
        let text = snippet(language);
        if std::env::var_os("SYNCVAL_BLESS").is_some() {
            std::fs::write(&path, &text).unwrap();
        }
        let kept = std::fs::read_to_string(&path).unwrap();
        assert!(text.lines().eq(kept.lines()), "{file} should now be:\n{text}");
    }
}

#[test]
fn a_widened_mask_names_no_stage_that_says_nothing() {
    let subpass = DependencyForm::Subpass { index: Some(0), src: vk::SUBPASS_EXTERNAL, dst: 0 };
    let (all, top, bottom) = (S::ALL_COMMANDS, S::TOP_OF_PIPE, S::BOTTOM_OF_PIPE);
    let barrier = DependencyForm::MemoryBarrier(0);
    // The mask that it has, what is added, and what the source and the destination become.
    for (form, has, add, src, dst) in [
        (&barrier, bottom, all, all, all),
        (&barrier, top | S::COPY | S::HOST, all, all | S::HOST, all | S::HOST),
        (&barrier, top, S::COPY, S::COPY, top | S::COPY),
        (&barrier, bottom, S::COPY, bottom | S::COPY, S::COPY),
        (&barrier, bottom, S::HOST, bottom | S::HOST, bottom | S::HOST),
        (&barrier, S::COPY, S::ALL_TRANSFER, S::ALL_TRANSFER, S::ALL_TRANSFER),
        (&subpass, S::COMPUTE_SHADER, all, S::COMPUTE_SHADER | all, S::COMPUTE_SHADER | all),
        (&subpass, S::FRAGMENT_SHADER, all, all, all),
    ] {
        let both = |stages| Masks::new(stages, A::NONE, stages, A::NONE);
        let dependency = Dependency::new(call(""), form.clone(), both(has), false);
        let widened = dependency.widened(both(add));
        assert_eq!((widened.src_stages, widened.dst_stages), (src, dst), "{has:?} and {add:?}");
    }
}
