//! Passes the place of a pointer or handle along with it, where the shader chooses it as it runs.
//!
//! A place travels as three words: its variable, element and offset. It is stored in a private
//! *slot* where the value is sent (before a call, a return or the branch to an `OpPhi`), and loaded
//! where it arrives. Vulkan has no recursion, so one slot for each such spot is enough, and no
//! function's type changes. Drivers turn the slots back into plain values.

use rustc_hash::{FxHashMap, FxHashSet};
use spirv::Op;

use super::{Code, Editor, Id, Module, Place, Places, Root, Sum};

pub struct Carriers<'m> {
    module: &'m Module,
    /// By the parameter, `OpPhi`, function or variable that a value arrives through.
    slots: FxHashMap<Id, Id>,
    /// Each instruction whose result arrives, and the words of its place.
    arrivals: Vec<(usize, [Id; 3])>,
    /// Variables that hold pointers or handles, and may be written through another pointer.
    escaped: FxHashSet<Id>,
}

impl<'m> Carriers<'m> {
    pub fn new(module: &'m Module) -> Self {
        let operands = module.code().flat_map(|(_, instruction)| match instruction.op() {
            Some(Op::FunctionCall | Op::CopyObject | Op::Select | Op::Phi) => instruction.rest(2),
            Some(Op::CopyMemory) => instruction.rest(0),
            Some(Op::Store) => instruction.rest(1),
            _ if instruction.is_access_chain() => instruction.rest(2),
            _ => &[],
        });
        let holds_one = |&id: &Id| {
            let held = module.ty(module.type_of(id).pointee());
            held.is_handle() || held.class().is_some()
        };
        let escaped = operands.copied().filter(holds_one).collect();
        Self { module, slots: FxHashMap::default(), arrivals: Vec::new(), escaped }
    }

    /// The place of an instruction's result, if it is one that can be sent there.
    pub fn receive(&mut self, editor: &mut Editor, at: usize) -> Option<Place> {
        let instruction = &self.module.instructions()[at];
        let through = match instruction.op()? {
            Op::Select => None,
            Op::FunctionParameter | Op::Phi => Some(instruction.word(1)),
            Op::FunctionCall => Some(instruction.word(2)),
            Op::Load => Some(Some(instruction.word(2)).filter(|&id| self.is_plain_variable(id))?),
            _ => return None,
        };
        if let Some(through) = through {
            let ty = editor.uvec_type(3);
            self.slots.entry(through).or_insert_with(|| editor.private(ty));
        }
        let words @ [variable, element, offset] = [(); 3].map(|()| editor.id());
        self.arrivals.push((at, words));
        let start = Place::at(self.module, Root::Chosen(variable), instruction.word(1));
        Some(Place { element: Sum::of(element), offset: Sum::of(offset), ..start })
    }

    fn is_plain_variable(&self, id: Id) -> bool {
        self.module.definition(id).is_some_and(|it| it.is(Op::Variable))
            && !self.escaped.contains(&id)
    }

    /// Adds the code, once every place is known.
    pub fn send(self, editor: &mut Editor, places: &Places) {
        let blocks = Blocks::new(self.module);
        for &(at, words) in &self.arrivals {
            let instruction = &self.module.instructions()[at];
            editor.after(blocks.first_chance(at), |code| {
                let ty = code.editor.uvec_type(3);
                let place = match instruction.op() {
                    Some(Op::Select) => {
                        let bool = code.editor.bool_type();
                        let bools = code.editor.ty(Op::TypeVector, &[bool, 3]);
                        let which =
                            code.op(Op::CompositeConstruct, bools, &[instruction.word(2); 3]);
                        let [a, b] =
                            [3, 4].map(|at| describe(code, places.of(instruction.word(at))));
                        code.op(Op::Select, ty, &[which, a, b])
                    }
                    Some(Op::FunctionParameter | Op::Phi) => {
                        code.op(Op::Load, ty, &[self.slots[&instruction.word(1)]])
                    }
                    _ => code.op(Op::Load, ty, &[self.slots[&instruction.word(2)]]),
                };
                let uint = code.editor.uint_type();
                for (word, index) in words.into_iter().zip(0..) {
                    code.effect(Op::CompositeExtract, &[uint, word, place, index]);
                }
            });
        }
        let mut store = |at: usize, through: Id, value: Id| {
            if let Some(&slot) = self.slots.get(&through) {
                editor.before(at, |code| {
                    let place = describe(code, places.of(value));
                    code.effect(Op::Store, &[slot, place]);
                });
            }
        };
        let mut function = 0;
        for (at, instruction) in self.module.code() {
            match instruction.op() {
                Some(Op::Function) => function = instruction.word(1),
                Some(Op::ReturnValue) => store(at, function, instruction.word(0)),
                Some(Op::Store) => store(at, instruction.word(0), instruction.word(1)),
                Some(Op::FunctionCall) => {
                    let callee = self.module.function(instruction.word(2));
                    let parameters = callee.iter().flat_map(|callee| &callee.parameters);
                    for (&parameter, &argument) in parameters.zip(instruction.rest(3)) {
                        store(at, parameter, argument);
                    }
                }
                Some(Op::Phi) => {
                    for pair in instruction.rest(2).chunks_exact(2) {
                        if let Some(&end) = blocks.ends.get(&pair[1]) {
                            store(end, instruction.word(1), pair[0]);
                        }
                    }
                }
                _ => {}
            }
        }
    }
}

fn describe(code: &mut Code, place: Option<&Place>) -> Id {
    let zero = code.uint(0);
    let words = place.filter(|place| place.texel.is_none()).map_or([zero; 3], |place| {
        let variable = match place.root {
            Root::Variable(index) => code.uint(index + 1),
            Root::Chosen(variable) => variable,
            Root::Address(_) => zero,
        };
        [variable, code.sum(&place.element), code.sum(&place.offset)]
    });
    code.uvec(&words)
}

/// Where code may be put at the ends of blocks.
struct Blocks {
    /// For each parameter and `OpPhi`, the last instruction that must come before other code.
    heads: FxHashMap<usize, usize>,
    /// By label, the merge instruction or else the branch.
    ends: FxHashMap<Id, usize>,
}

impl Blocks {
    fn new(module: &Module) -> Self {
        let (mut heads, mut ends) = (FxHashMap::default(), FxHashMap::default());
        for function in module.functions() {
            let (mut label, mut phis) = (0, Vec::new());
            for at in function.body.clone() {
                let instruction = &module.instructions()[at];
                match instruction.op() {
                    Some(Op::FunctionParameter) => drop(heads.insert(at, function.start)),
                    Some(Op::Label) => label = instruction.word(0),
                    Some(Op::Phi) => phis.push(at),
                    Some(Op::SelectionMerge | Op::LoopMerge | Op::Branch)
                    | Some(Op::BranchConditional | Op::Switch) => {
                        ends.entry(label).or_insert(at);
                    }
                    _ => {}
                }
                if let (Some(Op::Label | Op::FunctionEnd), Some(&last)) =
                    (instruction.op(), phis.last())
                {
                    heads.extend(phis.drain(..).map(|phi| (phi, last)));
                }
            }
        }
        Self { heads, ends }
    }

    /// The instruction after which code can first use the result of the one at `at`.
    fn first_chance(&self, at: usize) -> usize {
        self.heads.get(&at).copied().unwrap_or(at)
    }
}
