//! What a module calls its descriptors and push constants.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use spirv::{Op, StorageClass};

use super::decorations::Decorations;
use super::stream::{Id, Instruction};

/// The names that a report can give. A stripped module has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    bindings: BTreeMap<(u32, u32), String>,
    push_constants: BTreeMap<u32, String>,
}

impl Names {
    /// That of a binding's variable, or else of its block. Those of aliases are joined by `/`.
    pub fn of_binding(&self, set: u32, binding: u32) -> Option<&str> {
        self.bindings.get(&(set, binding)).map(String::as_str)
    }

    /// That of the member of the push constants which holds the byte at `offset`.
    pub fn of_push_constant(&self, offset: u32) -> Option<&str> {
        self.push_constants.range(..=offset).next_back().map(|(_, name)| name.as_str())
    }
}

/// Gathers [`Names`]. It finds no fault: a name that makes no sense is left out.
#[derive(Default)]
pub struct NameReader {
    names: FxHashMap<Id, String>,
    members: Vec<(Id, u32, String)>,
    /// For a pointer or array type, the type that is innermost in it.
    innermost: FxHashMap<Id, Id>,
    /// Each global variable, its innermost type, and whether it holds the push constants.
    variables: Vec<(Id, Id, bool)>,
    /// The variables that no function has named so far.
    unused: FxHashSet<Id>,
}

impl NameReader {
    const MOST_ALIASES: usize = 3;

    pub fn read(&mut self, instruction: Instruction, in_function: bool) {
        use Op::*;
        let innermost = |ty| self.innermost.get(&ty).copied().unwrap_or(ty);
        match (instruction.op, instruction.operands) {
            (Some(Name), &[id, ..]) => _ = self.names.insert(id, instruction.string(1).0),
            (Some(MemberName), &[id, member, ..]) => {
                self.members.push((id, member, instruction.string(2).0))
            }
            (Some(TypePointer), &[id, _, inner])
            | (Some(TypeArray | TypeRuntimeArray), &[id, inner, ..]) => {
                self.innermost.insert(id, innermost(inner));
            }
            (Some(Variable), &[ty, id, class, ..]) if !in_function => {
                let is_pushed = class == StorageClass::PushConstant as u32;
                self.variables.push((id, innermost(ty), is_pushed));
                self.unused.insert(id);
            }
            (Some(Store), &[pointer, ..])
            | (
                Some(Load | AccessChain | InBoundsAccessChain | ImageTexelPointer | CopyObject),
                &[_, _, pointer, ..],
            ) => _ = self.unused.remove(&pointer),
            (Some(FunctionCall), [_, _, _, arguments @ ..]) => {
                arguments.iter().for_each(|argument| _ = self.unused.remove(argument))
            }
            _ => {}
        }
    }

    pub fn finish(self, decorations: &Decorations) -> Names {
        let name = |id| self.names.get(&id).map(String::as_str).filter(|name| !name.is_empty());
        let (mut aliases, mut blocks) = (BTreeMap::<_, Vec<_>>::new(), FxHashSet::default());
        for &(id, ty, is_pushed) in self.variables.iter().filter(|it| !self.unused.contains(&it.0))
        {
            let decorated = decorations.of(id);
            if let Some((binding, name)) =
                decorated.set.zip(decorated.binding).zip(name(id).or_else(|| name(ty)))
            {
                let known = aliases.entry(binding).or_default();
                if known.len() < Self::MOST_ALIASES && !known.contains(&name) {
                    known.push(name);
                }
            }
            blocks.extend(is_pushed.then_some(ty));
        }
        let pushed = self.members.iter().filter(|(block, ..)| blocks.contains(block));
        let placed = pushed.filter_map(|(block, member, name)| {
            Some((decorations.of_member(*block, *member as usize).offset?, name.clone()))
        });
        Names {
            bindings: aliases.into_iter().map(|(at, names)| (at, names.join("/"))).collect(),
            push_constants: placed.collect(),
        }
    }
}
