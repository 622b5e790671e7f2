//! Finds which components of each texel a function uses.

use rustc_hash::{FxHashMap, FxHashSet};
use spirv::Op;

use super::accesses::gives_texel;
use super::program::Components;
use super::stream::{Id, Instruction};

/// What is asked of texels, of local variables, and of the values loaded from those.
#[derive(Default)]
pub struct Demand {
    variables: FxHashSet<Id>,
    used: FxHashMap<Id, u8>,
    /// For each of them, those that it may be a copy of.
    copy_of: FxHashMap<Id, Vec<Id>>,
}

impl Demand {
    pub fn read(&mut self, instruction: Instruction, literal: impl Fn(Id) -> Option<u32>) {
        match (instruction.op, instruction.operands) {
            (Some(op), &[_, result, ref operands @ ..])
                if op == Op::Variable || gives_texel(op) =>
            {
                self.used.entry(result).or_default();
                self.variables.extend((op == Op::Variable).then_some(result));
                self.use_whole(operands.get(1..2).unwrap_or_default());
            }
            (Some(Op::Load | Op::CopyObject), &[_, result, from, ..])
                if self.used.contains_key(&from) =>
            {
                self.used.entry(result).or_default();
                self.copy_of.entry(result).or_default().push(from);
            }
            (Some(Op::Store), &[variable, value, ..]) if self.variables.contains(&variable) => {
                self.copy_of.entry(variable).or_default().push(value);
            }
            (Some(Op::CompositeExtract), &[_, _, from, index, ..]) => {
                self.add(from, Components::bit(Some(index)))
            }
            (Some(Op::AccessChain), &[_, _, from, index, ..]) => {
                self.add(from, Components::bit(literal(index)))
            }
            (Some(Op::VectorShuffle), &[_, _, first, second, ref indices @ ..]) => {
                for &index in indices {
                    self.add(first, if index < 4 { 1 << index } else { 0 });
                    // Where the second vector starts is known only if the first is a texel too.
                    if first != second {
                        self.add(second, Components::ALL);
                    } else if index >= 4 {
                        self.add(second, Components::bit(Some(index - 4)));
                    }
                }
            }
            // A phi may name a texel that is read further down.
            (Some(Op::Phi), &[_, _, ref incoming @ ..]) => {
                self.used.extend(incoming.iter().step_by(2).map(|&value| (value, Components::ALL)));
            }
            (Some(Op::ExtInst), _) => self.use_whole(instruction.rest(4)),
            (_, operands) => self.use_whole(operands),
        }
    }

    fn use_whole(&mut self, ids: &[Id]) {
        ids.iter().for_each(|&id| self.add(id, Components::ALL));
    }

    fn add(&mut self, id: Id, components: u8) {
        if let Some(used) = self.used.get_mut(&id) {
            *used |= components;
        }
    }

    /// Gives the components used of each texel. One that is thrown away was still read, whole.
    pub fn solve(mut self) -> impl Fn(Id) -> u8 {
        let mut changed: Vec<Id> = self.copy_of.keys().copied().collect();
        while let Some(copy) = changed.pop() {
            let wanted = self.used[&copy];
            for original in self.copy_of.get(&copy).into_iter().flatten() {
                if let Some(used) = self.used.get_mut(original).filter(|used| wanted & !**used != 0)
                {
                    *used |= wanted;
                    changed.push(*original);
                }
            }
        }
        move |texel| {
            self.used.get(&texel).copied().filter(|&used| used != 0).unwrap_or(Components::ALL)
        }
    }
}
