//! Masks without the stages that add nothing to them, as a person would write them.

use ash::vk::PipelineStageFlags2 as S;

use crate::value::{Dependency, DependencyForm, Masks};

const TRANSFERS: [S; 4] = [S::COPY, S::BLIT, S::RESOLVE, S::CLEAR];
const VERTEX_INPUTS: [S; 2] = [S::INDEX_INPUT, S::VERTEX_ATTRIBUTE_INPUT];
/// Those that no other kind of pipeline has.
const GRAPHICS: [S; 11] = [
    S::VERTEX_INPUT,
    S::INDEX_INPUT,
    S::VERTEX_ATTRIBUTE_INPUT,
    S::VERTEX_SHADER,
    S::TESSELLATION_CONTROL_SHADER,
    S::TESSELLATION_EVALUATION_SHADER,
    S::GEOMETRY_SHADER,
    S::EARLY_FRAGMENT_TESTS,
    S::FRAGMENT_SHADER,
    S::LATE_FRAGMENT_TESTS,
    S::COLOR_ATTACHMENT_OUTPUT,
];

impl Dependency {
    /// Its masks with `add`, less the stages that then say nothing, such as `BOTTOM_OF_PIPE` beside
    /// `ALL_COMMANDS`. A stage mask to which nothing is added stays as it is.
    pub fn widened(&self, add: Masks) -> Masks {
        let all = self.masks | add;
        let tidy = match self.form {
            DependencyForm::Subpass { .. } => all.tidied_for_subpass(),
            _ => all.tidied(),
        };
        Masks {
            src_stages: if add.src_stages.is_empty() { all.src_stages } else { tidy.src_stages },
            dst_stages: if add.dst_stages.is_empty() { all.dst_stages } else { tidy.dst_stages },
            ..all
        }
    }
}

impl Masks {
    pub(crate) fn tidied(self) -> Self {
        self.without_implied(!S::HOST)
    }

    /// There, `ALL_COMMANDS` means only `ALL_GRAPHICS`.
    pub(crate) fn tidied_for_subpass(self) -> Self {
        self.without_implied(union(&GRAPHICS) | S::ALL_GRAPHICS)
    }

    fn without_implied(self, all_commands: S) -> Self {
        let tidy = |mut stages: S, idle_end: S| {
            for (whole, parts) in [
                (S::ALL_TRANSFER, union(&TRANSFERS)),
                (S::VERTEX_INPUT, union(&VERTEX_INPUTS)),
                (S::ALL_GRAPHICS, union(&GRAPHICS)),
                (S::ALL_COMMANDS, all_commands),
            ] {
                if stages.contains(whole) {
                    stages = stages & !parts | whole;
                }
            }
            // Each stage on the device implies the end of the pipe that orders nothing.
            if (stages & !idle_end & !S::HOST).is_empty() { stages } else { stages & !idle_end }
        };
        Self {
            src_stages: tidy(self.src_stages, S::TOP_OF_PIPE),
            dst_stages: tidy(self.dst_stages, S::BOTTOM_OF_PIPE),
            ..self
        }
    }
}

fn union(stages: &[S]) -> S {
    stages.iter().fold(S::NONE, |all, &stage| all | stage)
}
