//! Whole frames: render passes, events, secondaries, queues, the swapchain and extensions.

mod attachments;
mod draw_extensions;
mod draw_state;
mod dynamic_rendering;
mod events;
mod field_reports;
mod fixes;
mod imports;
mod new_names;
mod pipelines;
mod presenting;
mod queues;
mod ray_tracing;
mod secondaries;
mod stand_ins;
mod subpasses;
mod timelines;

use syncval_tests::*;
use vk::ShaderStageFlags as ShaderStage;

const ALL: Stage = Stage::ALL_COMMANDS;
const BY_REGION: vk::DependencyFlags = vk::DependencyFlags::BY_REGION;
const FRAGMENT_READ: Scope = Scope(Stage::FRAGMENT_SHADER, Access::SHADER_READ);
const FRAGMENT_WRITE: Scope = Scope(Stage::FRAGMENT_SHADER, Access::SHADER_WRITE);
const PASS_VERSIONS: [PassVersion; 3] = [PassVersion::One, PassVersion::Two, PassVersion::Barrier2];

/// A [`pair`] for each version of render pass.
#[track_caller]
fn pass_pair(expected: Expect, program: impl Fn(&Gpu, PassVersion, bool)) {
    for version in PASS_VERSIONS {
        println!("with render passes of version {version:?}");
        pair(expected.clone(), |gpu, mended| program(gpu, version, mended));
    }
}

/// All of `scope` in the mended program, and only its stages in the broken one.
fn visible_if(mended: bool, scope: Scope) -> Scope {
    if mended { scope } else { scope.execution() }
}

fn attachment_role(op: AttachmentOp, index: u32, aspect: vk::ImageAspectFlags) -> Role {
    Role::Attachment { op, index, aspect }
}

/// A draw with no attachments whose fragment shader writes the buffer.
fn storing(buffer: Buffer) -> Graphics {
    Graphics::to(&[]).fragment(shader!("frames/store.frag"), &[storage(buffer)])
}

/// A draw with no attachments whose fragment shader reads the buffer.
fn loading(buffer: Buffer) -> Graphics {
    Graphics::to(&[]).fragment(shader!("frames/load.frag"), &[storage(buffer)])
}

/// A draw that reads its input attachment, and writes none of `attachments`.
fn reading_input(input: Image, attachments: &[Image]) -> Graphics {
    let mut draw = Graphics::to(attachments);
    draw.blend.fill(Default::default());
    draw.fragment(shader!("frames/input.frag"), &[input_attachment(input)])
}

impl Mend for Cmd<'_> {
    #[track_caller]
    fn barrier_if(self, wanted: bool, src: Scope, dst: Scope) {
        if wanted {
            self.barrier(src, dst);
        }
    }
}

trait Mend {
    /// The barrier that only the mended program has.
    fn barrier_if(self, wanted: bool, src: Scope, dst: Scope);
}
