//! Finds the blocks that can run, and what each cell may hold, for one entry point.
//!
//! A step runs when its block is first reached, and again whenever a cell that it read widens.

use std::cell::RefCell;
use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::program::{Action, Arithmetic, GLOBALS, Program};
use super::stream::Id;
use super::types::Span;
use super::value::{Source, Value};
use super::{Limit, SpirvError, fold};

/// Once this many steps and cells are laid out, further calls to a function share one frame. That
/// is less exact, but a tree of calls can be exponentially larger than its module.
const ROOM_FOR_FRAMES: usize = 1 << 18;

/// The first cell, which stands for every value that is not followed.
pub const UNKNOWN: Span = Span { first: 0, count: 1 };

/// The frame of the entry point, which comes after that of the globals.
pub const ENTRY_FRAME: usize = 1;

/// One call of a function.
pub struct Frame {
    pub function: usize,
    first_cell: u32,
    depth: usize,
    /// By block.
    pub reached: Vec<bool>,
    /// By step.
    queued: Vec<bool>,
}

/// A step in a frame.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Task {
    frame: u32,
    step: u32,
}

#[derive(Default)]
struct Cell {
    value: Value,
    readers: SmallVec<[Task; 2]>,
    /// The specialization constant that it holds, until something has hung on its value.
    unused_constant: std::cell::Cell<Option<u32>>,
}

pub struct Solver<'a> {
    pub program: &'a Program,
    pub frames: Vec<Frame>,
    /// How many locations a value of each type takes.
    pub locations: Vec<u32>,
    /// Variables' cells that were loaded before anything was stored in them.
    pub read_early: VecDeque<u32>,
    specialization: FxHashMap<u32, u64>,
    deciding_constants: RefCell<Vec<u32>>,
    cells: Vec<Cell>,
    reads: FxHashSet<(u32, Task)>,
    /// The branches that can be taken: a frame, and the labels from and to.
    edges: FxHashSet<(u32, Id, Id)>,
    callees: FxHashMap<Task, usize>,
    shared_frames: FxHashMap<usize, usize>,
    queue: VecDeque<Task>,
    task: Task,
    laid_out: usize,
    spent: usize,
}

impl<'a> Solver<'a> {
    pub fn run(
        program: &'a Program,
        entry: Id,
        specialization: &[(u32, u64)],
    ) -> Result<Self, SpirvError> {
        let mut solver = Self {
            program,
            frames: Vec::new(),
            locations: Vec::new(),
            read_early: VecDeque::new(),
            specialization: specialization.iter().copied().collect(),
            deciding_constants: RefCell::default(),
            cells: vec![Cell { value: Source::Unknown.into(), ..Cell::default() }],
            reads: FxHashSet::default(),
            edges: FxHashSet::default(),
            callees: FxHashMap::default(),
            shared_frames: FxHashMap::default(),
            queue: VecDeque::new(),
            task: Task::default(),
            laid_out: 0,
            spent: 0,
        };
        solver.enter(GLOBALS, 0)?;
        solver.settle()?;
        solver.count_locations();
        solver.enter(program.function_by_id[&entry], 0)?;
        solver.settle()?;
        // A branch on a variable that is never stored must still lead somewhere.
        while let Some(cell) = solver.read_early.pop_front() {
            if solver.value(cell).is_unset() {
                solver.widen(Span::new(cell, 1), &Source::Null.into())?;
                solver.settle()?;
            }
        }
        Ok(solver)
    }

    /// The frame that a call enters, if it can run.
    pub fn callee(&self, frame: usize, step: usize) -> Option<usize> {
        self.callees.get(&Task { frame: frame as u32, step: step as u32 }).copied()
    }

    /// The blocks that can run next.
    pub fn successors(&self, frame: usize, block: usize) -> impl Iterator<Item = usize> {
        let function = &self.program.functions[self.frames[frame].function];
        let block = &function.blocks[block];
        let labels =
            function.steps[block.steps.clone()].last().and_then(|step| match &step.action {
                Action::Branch { cases, default, .. } => {
                    Some(cases.iter().map(|case| case.1).chain([*default]))
                }
                _ => None,
            });
        (labels.into_iter().flatten())
            .filter(move |&label| self.edges.contains(&(frame as u32, block.label, label)))
            .filter_map(|label| Some(self.program.labels.get(&label)?.1))
    }

    fn settle(&mut self) -> Result<(), SpirvError> {
        while let Some(task) = self.queue.pop_front() {
            self.frames[task.frame as usize].queued[task.step as usize] = false;
            self.task = task;
            self.step()?;
        }
        Ok(())
    }

    fn step(&mut self) -> Result<(), SpirvError> {
        let (program, frame) = (self.program, self.task.frame as usize);
        let step = &program.functions[self.frames[frame].function].steps[self.task.step as usize];
        let to = self.in_frame(frame, step.to);
        self.spend(1)?;
        match step.action {
            Action::Constant { value, bits, spec_id } => {
                let value =
                    spec_id.and_then(|id| self.specialization.get(&id).copied()).unwrap_or(value);
                let value =
                    if bits == 1 { u64::from(value != 0) } else { fold::truncate(value, bits) };
                for cell in to.cells() {
                    self.cells[cell as usize].unused_constant.set(spec_id);
                }
                self.widen(to, &Value::Int(value))
            }
            Action::Fixed(source) => self.widen(to, &source.into()),
            Action::Variable { cells, ty } => self.widen(
                to,
                &Source::Local(program.types.whole(ty, self.in_frame(frame, cells).first)).into(),
            ),
            Action::Copy { from, part } => {
                let from = self.operand(from);
                self.flow(part.map_or(from, |part| from.narrow(part)), to)
            }
            Action::Arithmetic { op, operands: [a, b], bits, result_bits } => {
                self.each_cell(to, |solver, index| {
                    // The second half of an addition's result is its carry.
                    if op == Arithmetic::Core(spirv::Op::IAddCarry) && index >= to.count / 2 {
                        return Source::Unknown.into();
                    }
                    let [a, b] = solver.operands([a, b], index);
                    fold::arithmetic(op, &a, &b, bits, result_bits)
                })
            }
            Action::Pack(from) => self.each_cell(to, |solver, index| {
                fold::pack(
                    &solver.component(from, 2 * index),
                    &solver.component(from, 2 * index + 1),
                )
            }),
            Action::Unpack(from) => self.each_cell(to, |solver, index| {
                fold::unpack(&solver.component(from, index / 2), index % 2)
            }),
            Action::Select { condition, if_true, if_false } => {
                let condition = self.read_all(self.operand(condition))?;
                for (value, never_if) in [(if_true, 0), (if_false, 1)] {
                    if !condition.is_unset() && condition.int() != Some(never_if) {
                        self.flow(self.operand(value), to)?;
                    }
                }
                Ok(())
            }
            Action::Phi { block, ref incoming } => {
                incoming.iter().try_for_each(|&(value, from)| {
                    let taken = self.edges.contains(&(frame as u32, from, block));
                    if taken { self.flow(self.operand(value), to) } else { self.spend(1) }
                })
            }
            Action::Chain { base, sideways, ref indices } => {
                self.chain(base, sideways, indices, to)
            }
            Action::Load { pointer } => self.load(pointer, to),
            Action::Store { pointer, value } => self.store(pointer, value),
            Action::Call { function, ref arguments } => {
                self.call(program.function_by_id[&function], arguments, to)
            }
            Action::Branch { block, selector, ref cases, default } => {
                self.branch(block, selector, cases, default)
            }
        }
    }

    fn branch(
        &mut self,
        block: Id,
        selector: Id,
        cases: &[(u64, Id)],
        default: Id,
    ) -> Result<(), SpirvError> {
        self.spend(cases.len())?;
        let selector = self.component(selector, 0);
        match selector.int() {
            Some(value) => self.take(
                block,
                cases.iter().find(|case| case.0 == value).map_or(default, |case| case.1),
            ),
            None if selector.is_unset() => Ok(()),
            None => cases
                .iter()
                .map(|case| case.1)
                .chain([default])
                .try_for_each(|label| self.take(block, label)),
        }
    }

    fn take(&mut self, from: Id, to: Id) -> Result<(), SpirvError> {
        let frame = self.task.frame;
        match self.program.labels.get(&to) {
            Some(&(function, block))
                if function == self.frames[frame as usize].function
                    && self.edges.insert((frame, from, to)) =>
            {
                self.reach(frame as usize, block)
            }
            _ => Ok(()),
        }
    }

    /// Queues a block's steps; if it was reached before, only its phis, which come first.
    fn reach(&mut self, frame: usize, block: usize) -> Result<(), SpirvError> {
        let function = &self.program.functions[self.frames[frame].function];
        let again = std::mem::replace(&mut self.frames[frame].reached[block], true);
        let steps = function.blocks[block].steps.clone();
        for step in steps
            .take_while(|&step| !again || matches!(function.steps[step].action, Action::Phi { .. }))
        {
            self.enqueue(Task { frame: frame as u32, step: step as u32 })?;
        }
        Ok(())
    }

    fn enqueue(&mut self, task: Task) -> Result<(), SpirvError> {
        if !std::mem::replace(
            &mut self.frames[task.frame as usize].queued[task.step as usize],
            true,
        ) {
            self.queue.push_back(task);
        }
        self.spend(1)
    }

    fn call(&mut self, index: usize, arguments: &[Id], to: Span) -> Result<(), SpirvError> {
        let function = &self.program.functions[index];
        self.spend(function.parameters.len())?;
        let alike = function.parameters.iter().all(|parameter| parameter.count == 0);
        let share = alike || self.laid_out > ROOM_FOR_FRAMES;
        let known =
            self.callees.get(&self.task).or(self.shared_frames.get(&index).filter(|_| share));
        let callee = match known {
            Some(&callee) => callee,
            None => {
                let callee = self.enter(index, self.frames[self.task.frame as usize].depth + 1)?;
                self.shared_frames.extend(share.then_some((index, callee)));
                callee
            }
        };
        self.callees.insert(self.task, callee);
        for (&argument, &parameter) in arguments.iter().zip(&function.parameters) {
            self.flow(self.operand(argument), self.in_frame(callee, parameter))?;
        }
        self.flow(self.in_frame(callee, function.result), to)
    }

    /// Lays out a new frame and reaches its first block.
    fn enter(&mut self, index: usize, depth: usize) -> Result<usize, SpirvError> {
        let (function, frame, first_cell) =
            (&self.program.functions[index], self.frames.len(), self.cells.len());
        Limit::CallDepth.check(depth)?;
        Limit::Values.check(first_cell + function.cells as usize)?;
        self.laid_out += function.cells as usize
            + function.steps.len()
            + function.blocks.len()
            + function.accesses.len();
        self.cells.resize_with(first_cell + function.cells as usize, Cell::default);
        let (reached, queued) =
            (vec![false; function.blocks.len()], vec![false; function.steps.len()]);
        self.frames.push(Frame {
            function: index,
            first_cell: first_cell as u32,
            depth,
            reached,
            queued,
        });
        if !function.blocks.is_empty() {
            self.reach(frame, 0)?;
        }
        Ok(frame)
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), SpirvError> {
        self.spent += steps;
        Limit::Steps.check(self.spent)
    }

    fn in_frame(&self, frame: usize, span: Span) -> Span {
        Span::new(self.frames[frame].first_cell + span.first, span.count)
    }

    /// The cells of an id, as a frame sees it.
    pub fn cells_of(&self, frame: usize, id: Id) -> Span {
        match self.program.values.get(&id) {
            Some(&(_, span)) if span.count == 0 => UNKNOWN,
            Some(&(GLOBALS, span)) => self.in_frame(GLOBALS, span),
            Some(&(function, span)) if function == self.frames[frame].function => {
                self.in_frame(frame, span)
            }
            _ => UNKNOWN,
        }
    }

    pub fn operand(&self, id: Id) -> Span {
        self.cells_of(self.task.frame as usize, id)
    }

    pub fn value(&self, cell: u32) -> &Value {
        let Cell { value, unused_constant, .. } = &self.cells[cell as usize];
        if let Some(constant) = unused_constant.take() {
            self.deciding_constants.borrow_mut().push(constant);
        }
        value
    }

    /// The specialization constants whose values have been looked at.
    pub fn deciding_constants(&self) -> Vec<u32> {
        self.deciding_constants.borrow().clone()
    }

    /// A cell's value. The running step runs again if it widens.
    fn read(&mut self, cell: u32) -> Value {
        self.follow(cell);
        self.value(cell).clone()
    }

    fn follow(&mut self, cell: u32) {
        let Cell { value, readers, .. } = &mut self.cells[cell as usize];
        if cell != UNKNOWN.first && self.reads.insert((cell, self.task)) {
            readers.push(self.task);
        }
        self.spent += value.sources().len();
    }

    fn cell_of(&self, id: Id, index: u32) -> u32 {
        self.operand(id).cells().nth(index as usize).unwrap_or(UNKNOWN.first)
    }

    pub fn component(&mut self, id: Id, index: u32) -> Value {
        self.read(self.cell_of(id, index))
    }

    /// Beside an unknown operand a constant decides nothing, unless it is 0 or 1.
    fn operands(&mut self, ids: [Id; 2], index: u32) -> [Value; 2] {
        let cells = ids.map(|id| self.cell_of(id, index));
        let values = cells.map(|cell| self.cells[cell as usize].value.clone());
        if !values.iter().any(Value::tells_nothing) {
            return cells.map(|cell| self.read(cell));
        }
        cells.into_iter().for_each(|cell| self.follow(cell));
        values
    }

    fn read_all(&mut self, span: Span) -> Result<Value, SpirvError> {
        let mut all = Value::default();
        for cell in span.cells() {
            all.join(&self.read(cell))?;
        }
        self.spend(span.count as usize).map(|()| all)
    }

    /// Lets each of these cells hold `value` too.
    pub fn widen(&mut self, span: Span, value: &Value) -> Result<(), SpirvError> {
        for cell in span.cells().map(|cell| cell as usize) {
            self.spend(1 + value.sources().len())?;
            if self.cells[cell].value.join(value)? {
                for reader in 0..self.cells[cell].readers.len() {
                    self.enqueue(self.cells[cell].readers[reader])?;
                }
            }
        }
        Ok(())
    }

    fn each_cell(
        &mut self,
        to: Span,
        mut value: impl FnMut(&mut Self, u32) -> Value,
    ) -> Result<(), SpirvError> {
        (0..to.count).try_for_each(|index| {
            let value = value(self, index);
            self.widen(Span::new(to.first + index, 1), &value)
        })
    }

    /// Copies cell for cell; where the counts differ, any cell may end up in any other.
    pub fn flow(&mut self, from: Span, to: Span) -> Result<(), SpirvError> {
        if from.count == to.count || to.count == 0 {
            return self.each_cell(to, |solver, index| solver.read(from.first + index));
        }
        let all = self.read_all(if from.count == 0 { UNKNOWN } else { from })?;
        self.widen(to, &all)
    }
}
