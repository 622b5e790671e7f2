//! Finds values that are equal within a straight run of code, so that accesses can share a probe.
//!
//! This is local value numbering. Unoptimized code loads each index anew from its variable, so
//! loads and stores of an invocation's own variables are followed too.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use spirv::{Op, StorageClass};

use crate::edit::{Id, Instruction, Module, Sum, Type};

/// How many operations of one index are looked into.
const MOST_STEPS: u32 = 12;
/// The decoder can put back only a constant that is small beside the range of an index.
const MOST_CONSTANT: u64 = 1 << 22;

pub struct Values<'m> {
    module: &'m Module,
    /// For a value, an equal one that is computed before it.
    earlier: FxHashMap<Id, Id>,
    /// The values of this run, by an opcode and its operands.
    computed: FxHashMap<(u16, SmallVec<[u32; 6]>), Id>,
    /// By variable and then by pointer, what is known to be there.
    held: FxHashMap<Id, FxHashMap<Id, Id>>,
    /// The variable that each access chain leads into.
    variables: FxHashMap<Id, Id>,
}

impl<'m> Values<'m> {
    pub fn new(module: &'m Module) -> Self {
        let (earlier, computed, held, variables) = Default::default();
        Self { module, earlier, computed, held, variables }
    }

    /// The first value that is known to equal this one.
    pub fn first(&self, value: Id) -> Id {
        self.earlier.get(&value).copied().unwrap_or(value)
    }

    pub fn end_run(&mut self) {
        (self.computed, self.held) = Default::default();
    }

    /// Takes in the next instruction of the run.
    pub fn see(&mut self, instruction: &Instruction) {
        use Op::*;
        let (result, source) = (instruction.word(1), instruction.word(2));
        // How many operands after the result are ids. The rest are literals.
        let ids = match instruction.op() {
            Some(CopyObject) => return self.equate(result, self.first(source)),
            Some(Load) => return self.load(result, self.first(source)),
            Some(Store) => return self.store(instruction.word(0), Some(instruction.word(1))),
            Some(AccessChain | InBoundsAccessChain) => {
                self.variables.extend(self.variable(source).map(|variable| (result, variable)));
                usize::MAX
            }
            Some(
                IAdd | ISub | IMul | UDiv | UMod | SDiv | ShiftLeftLogical | ShiftRightLogical,
            )
            | Some(BitwiseAnd | BitwiseOr | Bitcast | UConvert | SConvert | ConvertUToPtr)
            | Some(ConvertPtrToU | CompositeConstruct) => usize::MAX,
            Some(VectorShuffle) => 2,
            Some(CompositeExtract) => 1,
            Some(Line | NoLine) => return,
            _ => return instruction.rest(0).iter().for_each(|&id| self.store(id, None)),
        };
        let operands = instruction.rest(2).iter().enumerate();
        let operands = operands.map(|(at, &word)| if at < ids { self.first(word) } else { word });
        let key = (instruction.opcode(), operands.chain([instruction.word(0)]).collect());
        let first = *self.computed.entry(key).or_insert(result);
        self.equate(result, first);
    }

    fn equate(&mut self, value: Id, first: Id) {
        if value != first {
            self.earlier.insert(value, first);
        }
    }

    /// The variable that a pointer leads into, if no other invocation can change it.
    fn variable(&self, pointer: Id) -> Option<Id> {
        use StorageClass::*;
        let pointer = self.first(pointer);
        let own = matches!(
            self.module.type_of(pointer).class()?,
            Function | Private | Input | PushConstant
        );
        let is_variable = self.module.definition(pointer)?.is(Op::Variable);
        if own && is_variable { Some(pointer) } else { self.variables.get(&pointer).copied() }
    }

    fn load(&mut self, result: Id, pointer: Id) {
        if let Some(variable) = self.variable(pointer) {
            let first = *self.held.entry(variable).or_default().entry(pointer).or_insert(result);
            self.equate(result, first);
        }
    }

    /// `value` is `None` if anything may have been stored.
    fn store(&mut self, pointer: Id, value: Option<Id>) {
        if !matches!(
            self.module.type_of(pointer).class(),
            Some(StorageClass::Function | StorageClass::Private)
        ) {
            return;
        }
        match self.variable(pointer) {
            Some(variable) => {
                let known = value.map(|value| (self.first(pointer), self.first(value)));
                self.held.insert(variable, known.into_iter().collect());
            }
            None => self.held = FxHashMap::default(),
        }
    }

    /// A sum of first values that is congruent to `sum` in 32 bits. It looks into additions, and
    /// into multiplications by constants, so that `4 * i` and `4 * i + 1` have the same terms.
    pub fn expand(&self, sum: &Sum) -> Sum {
        let (mut expanded, mut steps) = (Sum::default(), MOST_STEPS);
        let mut terms = sum.terms.iter();
        let added =
            terms.try_for_each(|&(value, by)| self.add(&mut expanded, value, by, &mut steps));
        if added.is_none() || expanded.constant.unsigned_abs() >= MOST_CONSTANT {
            let terms = sum.terms.iter().map(|&(value, factor)| (self.first(value), factor));
            expanded = Sum { constant: 0, terms: terms.collect() };
        }
        expanded.constant += sum.constant;
        expanded.terms.sort_unstable();
        expanded
    }

    fn add(&self, sum: &mut Sum, value: Id, factor: i64, steps: &mut u32) -> Option<()> {
        let (module, value) = (self.module, self.first(value));
        let factor = Some(factor).filter(|factor| factor.unsigned_abs() < 1 << 31)?;
        let is_word = |value| module.type_of(value) == Type::Int { bits: 32 };
        let Some(definition) = module.definition(value).filter(|_| is_word(value) && *steps > 0)
        else {
            return sum.add(module, value, factor);
        };
        let [a, b] = [2, 3].map(|at| self.first(definition.word(at)));
        let constant = |value| module.signed_constant(value).filter(|_| is_word(value));
        let terms: &[(Id, i64)] = match (definition.op(), constant(a), constant(b)) {
            (Some(Op::IAdd), ..) => &[(a, 1), (b, 1)],
            (Some(Op::ISub), ..) => &[(a, 1), (b, -1)],
            (Some(Op::IMul), Some(by), _) => &[(b, by)],
            (Some(Op::IMul), _, Some(by)) => &[(a, by)],
            (Some(Op::ShiftLeftLogical), _, Some(by @ 0..31)) => &[(a, 1 << by)],
            (Some(Op::Bitcast), ..) if is_word(a) => &[(a, 1)],
            _ => return sum.add(module, value, factor),
        };
        *steps -= 1;
        terms.iter().try_for_each(|&(term, by)| self.add(sum, term, factor * by, steps))
    }
}
