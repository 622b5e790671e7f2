//! Masks at random, and other ways to spell given ones.

use syncval_core::hazard::Masks;

use super::random::Random;
use crate::program::{Accesses as A, Barrier, Barriers, Stages as S};
use crate::reference::stages::{GROUPS, named, spellings};

/// The first four are the framebuffer's stages, and the first eleven are those of graphics.
const STAGES: [S; 21] = [
    S::EARLY_FRAGMENT_TESTS,
    S::FRAGMENT_SHADER,
    S::LATE_FRAGMENT_TESTS,
    S::COLOR_ATTACHMENT_OUTPUT,
    S::DRAW_INDIRECT,
    S::INDEX_INPUT,
    S::VERTEX_ATTRIBUTE_INPUT,
    S::VERTEX_INPUT,
    S::VERTEX_SHADER,
    S::PRE_RASTERIZATION_SHADERS,
    S::ALL_GRAPHICS,
    S::COMPUTE_SHADER,
    S::COPY,
    S::BLIT,
    S::CLEAR,
    S::ALL_TRANSFER,
    S::ALL_COMMANDS,
    S::ALL_COMMANDS,
    S::TOP_OF_PIPE,
    S::BOTTOM_OF_PIPE,
    S::NONE,
];

const ACCESSES: [A; 18] = [
    A::NONE,
    A::NONE,
    A::MEMORY_READ,
    A::MEMORY_WRITE,
    A::SHADER_READ,
    A::SHADER_WRITE,
    A::SHADER_STORAGE_READ,
    A::SHADER_STORAGE_WRITE,
    A::SHADER_SAMPLED_READ,
    A::UNIFORM_READ,
    A::INPUT_ATTACHMENT_READ,
    A::VERTEX_ATTRIBUTE_READ,
    A::TRANSFER_READ,
    A::TRANSFER_WRITE,
    A::COLOR_ATTACHMENT_READ,
    A::COLOR_ATTACHMENT_WRITE,
    A::DEPTH_STENCIL_ATTACHMENT_READ,
    A::DEPTH_STENCIL_ATTACHMENT_WRITE,
];

impl Random {
    pub fn stages(&mut self) -> S {
        self.pick(&STAGES) | if self.percent(20) { self.pick(&STAGES) } else { S::NONE }
    }

    pub fn framebuffer_stage(&mut self) -> S {
        self.pick(&STAGES[..4])
    }

    pub fn graphics_stage(&mut self) -> S {
        self.pick(&STAGES[..11])
    }

    pub fn accesses(&mut self) -> A {
        self.pick(&ACCESSES) | if self.percent(40) { self.pick(&ACCESSES) } else { A::NONE }
    }

    /// Most of these pair accesses with stages that cannot make them.
    pub fn masks(&mut self) -> Masks {
        Masks::new(self.stages(), self.accesses(), self.stages(), self.accesses())
    }

    /// A mask that names `stage`.
    pub fn respell_stage(&mut self, stage: S) -> S {
        let mut choices = vec![stage; 3];
        choices.extend(GROUPS.iter().filter(|it| it.1.contains(&stage)).map(|it| it.0));
        choices.extend((stage != S::HOST).then_some(S::ALL_COMMANDS));
        self.pick(&choices)
    }

    /// A mask that names `access`.
    pub fn respell_access(&mut self, access: A) -> A {
        let wider = |it: &A| access != A::NONE && spellings(access).intersects(*it);
        let choices: Vec<_> = ACCESSES.into_iter().filter(wider).chain([access]).collect();
        self.pick(&choices)
    }

    /// Replaces one of the four masks.
    pub fn disturb(&mut self, masks: &mut Masks) {
        match self.below(4) {
            0 => masks.src_stages = self.stages(),
            1 => masks.src_access = self.accesses(),
            2 => masks.dst_stages = self.stages(),
            _ => masks.dst_access = self.accesses(),
        }
    }

    /// One call with these barriers, in either spelling.
    pub fn call(&mut self, mut list: Vec<Barrier>) -> Barriers {
        list.sort_by_key(|it| it.part.as_ref().map(|part| !part.resource().is_buffer()));
        let mut barriers = Barriers { old_style: self.percent(35), list };
        barriers.fit_spelling();
        barriers
    }
}

impl Barriers {
    /// Widens the masks of an old-style call to what it can say: 32 bits, and one pair of stages.
    pub fn fit_spelling(&mut self) {
        if !self.old_style {
            return;
        }
        let all = self.list.iter().fold(Masks::default(), |all, barrier| all | barrier.masks);
        for Barrier { masks, .. } in &mut self.list {
            let (src_access, dst_access) =
                (old_access(masks.src_access), old_access(masks.dst_access));
            *masks = Masks::new(
                old_stages(all.src_stages),
                src_access,
                old_stages(all.dst_stages),
                dst_access,
            );
        }
    }
}

fn old_stages(stages: S) -> S {
    let new = named(S::from_raw(stages.as_raw() >> 32 << 32));
    let wider = [S::ALL_TRANSFER, S::VERTEX_INPUT, S::VERTEX_SHADER].into_iter();
    let old = S::from_raw(u64::from(stages.as_raw() as u32));
    wider.filter(|it| named(*it).intersects(new)).fold(old, |all, stage| all | stage)
}

fn old_access(access: A) -> A {
    let mut old = A::from_raw(u64::from(access.as_raw() as u32));
    if access.intersects(A::SHADER_SAMPLED_READ | A::SHADER_STORAGE_READ) {
        old |= A::SHADER_READ;
    }
    if access.contains(A::SHADER_STORAGE_WRITE) {
        old |= A::SHADER_WRITE;
    }
    old
}
