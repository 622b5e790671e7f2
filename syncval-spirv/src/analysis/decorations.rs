//! The decorations that say where a variable lives, and who sees it.

use rustc_hash::FxHashMap;
use spirv::{Decoration, Op};

use super::SpirvError;
use super::stream::{Id, Instruction};

/// Those of one id or structure member.
#[derive(Clone, Copy, Default)]
pub struct Decorated {
    pub set: Option<u32>,
    pub binding: Option<u32>,
    pub location: Option<u32>,
    pub offset: Option<u32>,
    pub array_stride: Option<u32>,
    pub spec_id: Option<u32>,
    pub xfb_buffer: Option<u32>,
    pub xfb_stride: Option<u32>,
    pub coherent: bool,
}

impl Decorated {
    fn add(&mut self, operands: &[u32]) {
        self.coherent |= operands == [Decoration::Coherent as u32];
        let &[decoration, value, ..] = operands else { return };
        let field = match Decoration::from_u32(decoration) {
            Some(Decoration::DescriptorSet) => &mut self.set,
            Some(Decoration::Binding) => &mut self.binding,
            Some(Decoration::Location) => &mut self.location,
            Some(Decoration::Offset) => &mut self.offset,
            Some(Decoration::ArrayStride) => &mut self.array_stride,
            Some(Decoration::SpecId) => &mut self.spec_id,
            Some(Decoration::XfbBuffer) => &mut self.xfb_buffer,
            Some(Decoration::XfbStride) => &mut self.xfb_stride,
            _ => return,
        };
        *field = Some(value);
    }

    fn inherit(&mut self, group: Self) {
        *self = Self {
            set: self.set.or(group.set),
            binding: self.binding.or(group.binding),
            location: self.location.or(group.location),
            offset: self.offset.or(group.offset),
            array_stride: self.array_stride.or(group.array_stride),
            spec_id: self.spec_id.or(group.spec_id),
            xfb_buffer: self.xfb_buffer.or(group.xfb_buffer),
            xfb_stride: self.xfb_stride.or(group.xfb_stride),
            coherent: self.coherent || group.coherent,
        };
    }
}

#[derive(Default)]
pub struct Decorations {
    ids: FxHashMap<Id, Decorated>,
    members: FxHashMap<(Id, u16), Decorated>,
}

impl Decorations {
    pub fn of(&self, id: Id) -> Decorated {
        self.ids.get(&id).copied().unwrap_or_default()
    }

    pub fn of_member(&self, structure: Id, member: usize) -> Decorated {
        self.members.get(&(structure, member as u16)).copied().unwrap_or_default()
    }

    pub fn read(&mut self, instruction: Instruction) -> Result<(), SpirvError> {
        let target = instruction.id(0)?;
        // An instruction has at most 65,535 words, so a structure has fewer members.
        let member =
            |index| u16::try_from(instruction.word(index)?).map_err(|_| instruction.malformed());
        match instruction.op {
            Some(Op::MemberDecorate) => {
                self.members.entry((target, member(1)?)).or_default().add(instruction.rest(2))
            }
            Some(Op::GroupDecorate) => {
                let group = self.of(target);
                for index in 1..instruction.operands.len() {
                    self.ids.entry(instruction.id(index)?).or_default().inherit(group);
                }
            }
            Some(Op::GroupMemberDecorate) => {
                let group = self.of(target);
                for index in (1..instruction.operands.len()).step_by(2) {
                    self.members
                        .entry((instruction.id(index)?, member(index + 1)?))
                        .or_default()
                        .inherit(group);
                }
            }
            _ => self.ids.entry(target).or_default().add(instruction.rest(1)),
        }
        Ok(())
    }
}
