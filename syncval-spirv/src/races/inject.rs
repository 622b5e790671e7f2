//! Adds the code that writes a log.
//!
//! Each event is logged just before its instruction. No memory barrier is added: Mesa 22.3 takes
//! each for a control barrier, so one in a loop would change the app's results. The log keeps in
//! step with the app's atomics by dependencies instead. An instruction follows a branch on its
//! record's number, and the next record waits for the value that an atomic has read.

use ash::vk;
use rustc_hash::FxHashMap;
use spirv::{BuiltIn, Capability, GlslStd450Op, Op};
use syncval_races::{Scope, Site};

use super::digest::digest;
use super::format::{ADDRESS_IN_HEADER, BEGIN, FIELDS, RECORD_WORDS, UNEQUAL, preamble};
use super::probe::Probe;
use super::program::Program;
use super::ration::Ration;
use super::sample::{Grid, built_in, count_off};
use super::survey::Survey;
use crate::edit::{Code, Editor, Id};

pub fn inject(editor: &mut Editor<'_>, Survey { program, probes, counter }: &Survey<'_>) {
    editor.require_version_1_3();
    editor.capability(Capability::GroupNonUniform);
    let mut logger = Logger::new(editor);
    let begin = logger.begin(editor, program);
    let start = logger.start(editor, program, begin);
    editor.at_start(start);
    if probes.iter().any(|probe| probe.is_rationed) {
        let own_up = editor.procedure(|code| {
            let (log, number) = (logger.address(code), get(code, logger.number));
            let logs = code.is_set(number);
            logger.ration.own_up(code, log, logs);
        });
        editor.at_end(own_up);
    }
    let late = counter.map(|site| (site, logger.late(editor, begin)));

    for (number, (probe, logged)) in probes.iter().zip(&program.instructions).enumerate() {
        if probe.is_unequal {
            logger.if_unequal(editor, probe);
            continue;
        }
        let Site { access, control, blind, .. } = logged.site;
        let hears = !blind && access.is_some_and(|it| it.reads() && it.atomic_scope().is_some());
        let mut fields = [None; FIELDS];
        editor.before(probe.at, |code| {
            fields = probe.fields(code);
            let is_due = probe.is_rationed.then(|| logger.ration.draw(code));
            logger.record(code, number as u32, fields, is_due);
        });
        editor.after(probe.at, |code| {
            match &late {
                Some((site, late)) if *site == number => {
                    let joined = late.after_counter(code, probe);
                    logger.record(code, number as u32, fields, Some(joined));
                }
                Some((_, late)) if control == Some(Scope::Workgroup) => code.call(late.follow, &[]),
                _ => {}
            }
            if let Some(value) = code.editor.module().result(probe.at).filter(|_| hears) {
                logger.wait_for(code, value);
            }
        });
    }
}

/// An invocation's private variables, and the functions that use them.
struct Logger {
    /// The log's address, or zero.
    log: Id,
    capacity: Id,
    /// One more than the invocation's number while it logs, and otherwise zero.
    number: Id,
    /// Its local index, its subgroup and its workgroup's id.
    identity: [Id; 5],
    /// The slot of a workgroup that joins late. Zero if the invocation cannot.
    late_slot: Id,
    /// Its workgroup's index, and how many workgroups a plane has, and the dispatch.
    grid: [Id; 3],
    ration: Ration,
    /// By the fields that they write.
    recorders: FxHashMap<[bool; FIELDS], Id>,
}

/// Lets the workgroup that a counter shows to be the last join the sample.
struct Late {
    /// Takes the counter's new value and whether it counts down. Gives whether the invocation joined.
    lead: Id,
    /// Called after each of the workgroup's barriers.
    follow: Id,
}

fn get(code: &mut Code<'_, '_>, variable: Id) -> Id {
    code.word(Op::Load, &[variable])
}

fn set(code: &mut Code<'_, '_>, variable: Id, value: Id) {
    code.effect(Op::Store, &[variable, value]);
}

fn pointer(code: &mut Code<'_, '_>, address: Id, index: u32) -> Id {
    let index = code.uint(index);
    code.word_at(address, index)
}

fn load(code: &mut Code<'_, '_>, address: Id, index: u32) -> Id {
    let pointer = pointer(code, address, index);
    code.load_word(pointer)
}

/// Runs `then` unless `address` is zero.
fn unless_null<'e, 'm>(code: &mut Code<'e, 'm>, address: Id, then: impl FnOnce(&mut Code<'e, 'm>)) {
    let words: [Id; 2] = code.split(address);
    let either = code.word(Op::BitwiseOr, &words);
    let is_set = code.is_set(either);
    code.when(is_set, then);
}

/// Runs `then` with the address in two words from `index` on, unless that is zero.
fn follow<'e, 'm>(
    code: &mut Code<'e, 'm>,
    from: Id,
    index: u32,
    then: impl FnOnce(&mut Code<'e, 'm>, Id),
) {
    let words = [index, index + 1].map(|index| load(code, from, index));
    let address = code.uvec(&words);
    unless_null(code, address, |code| then(code, address));
}

impl Logger {
    fn new(editor: &mut Editor<'_>) -> Self {
        let (uint, address) = (editor.uint_type(), editor.uvec_type(2));
        Self {
            log: editor.private(address),
            capacity: editor.private(uint),
            number: editor.private(uint),
            identity: [(); 5].map(|()| editor.private(uint)),
            late_slot: editor.private(uint),
            grid: [(); 3].map(|()| editor.private(uint)),
            ration: Ration::new(editor),
            recorders: FxHashMap::default(),
        }
    }

    fn address(&self, code: &mut Code<'_, '_>) -> Id {
        let ty = code.editor.uvec_type(2);
        code.op(Op::Load, ty, &[self.log])
    }

    /// Logs an event, if the invocation logs and any `condition` holds.
    fn record(
        &mut self,
        code: &mut Code<'_, '_>,
        site: u32,
        fields: [Option<Id>; FIELDS],
        condition: Option<Id>,
    ) {
        let written = fields.map(|field| field.is_some());
        let recorder = self.recorders.get(&written).copied();
        let recorder = recorder.unwrap_or_else(|| self.recorder(code.editor, written));
        self.recorders.insert(written, recorder);
        let (bool, zero) = (code.editor.bool_type(), code.uint(0));
        let condition =
            condition.unwrap_or_else(|| code.editor.constant(Op::ConstantTrue, bool, &[]));
        // Less one, as the number that is added to it is one too many.
        let tag = code.uint((site << 16).wrapping_sub(1));
        let [a, b, c, d] = fields.map(|field| field.unwrap_or(zero));
        code.call(recorder, &[condition, tag, a, b, c, d]);
    }

    fn recorder(&self, editor: &mut Editor<'_>, written: [bool; FIELDS]) -> Id {
        let (void, bool, uint) = (editor.void_type(), editor.bool_type(), editor.uint_type());
        editor.function(
            void,
            [bool, uint, uint, uint, uint, uint],
            |code, [condition, tag, fields @ ..]| {
                let number = get(code, self.number);
                let logs = code.is_set(number);
                let logs = code.test(Op::LogicalAnd, &[logs, condition]);
                code.when(logs, |code| {
                    let (log, zero, one) = (self.address(code), code.uint(0), code.uint(1));
                    let taken = pointer(code, log, preamble::TAKEN);
                    let record = code.atomic(Op::AtomicIAdd, taken, &[one]);
                    let capacity = get(code, self.capacity);
                    let fits = code.test(Op::ULessThan, &[record, capacity]);
                    code.when(fits, |code| {
                        let start = code.by(Op::IMul, record, RECORD_WORDS);
                        let tag = code.word(Op::IAdd, &[tag, number]);
                        let fields = (1..).zip(fields).zip(written).filter(|&(_, written)| written);
                        for (offset, word) in
                            [(0, tag)].into_iter().chain(fields.map(|(field, _)| field))
                        {
                            let index = code.by(Op::IAdd, start, preamble::WORDS + offset);
                            let pointer = code.word_at(log, index);
                            code.store_word(pointer, word);
                        }
                    });
                    let number = code.word(Op::Select, &[fits, number, zero]);
                    set(code, self.number, number);
                });
                None
            },
        )
    }

    /// A function that has the invocation start to log, in the workgroup slot that it is given.
    fn begin(&mut self, editor: &mut Editor<'_>, program: &Program) -> Id {
        let (void, uint) = (editor.void_type(), editor.uint_type());
        editor.function(void, [uint], |code, [slot]| {
            let [local_index, fields @ ..] = self.identity.map(|variable| get(code, variable));
            let first = code.by(Op::IMul, slot, program.invocations());
            let number = code.word(Op::IAdd, &[first, local_index]);
            let number = code.by(Op::IAdd, number, 1);
            set(code, self.number, number);
            self.record(code, BEGIN, fields.map(Some), None);
            None
        })
    }

    /// The procedure that each invocation starts with.
    fn start(&self, editor: &mut Editor<'_>, program: &Program, begin: Id) -> Id {
        editor.procedure(|code| {
            let header = code.pushed_address();
            unless_null(code, header, |code| {
                follow(code, header, ADDRESS_IN_HEADER, |code, log| match program.stage {
                    vk::ShaderStageFlags::MESH_EXT => {
                        follow(code, log, preamble::MESH, |code, log| {
                            self.choose(code, program, log, begin);
                        })
                    }
                    _ => self.choose(code, program, log, begin),
                });
            });
        })
    }

    fn choose(&self, code: &mut Code<'_, '_>, program: &Program, log: Id, begin: Id) {
        let [local_index] = built_in(code, BuiltIn::LocalInvocationIndex);
        let [subgroup] = built_in(code, BuiltIn::SubgroupId);
        let id @ [x, y, z] = built_in(code, BuiltIn::WorkgroupId);
        for (variable, value) in self.identity.into_iter().zip([local_index, subgroup, x, y, z]) {
            set(code, variable, value);
        }
        let [capacity, sample] =
            [preamble::CAPACITY, preamble::SAMPLE].map(|at| load(code, log, at));
        let wanted = code.by(Op::BitwiseAnd, sample, 0xFFFF);
        set(code, self.log, log);
        set(code, self.capacity, capacity);
        set(code, self.late_slot, wanted);

        let (slot, total) = if program.counts_workgroups() {
            (count_off(code, log, local_index), None)
        } else {
            let counts = built_in(code, BuiltIn::NumWorkgroups);
            let grid = Grid::new(code, id, counts);
            for (variable, value) in self.grid.into_iter().zip([grid.index, grid.plane, grid.total])
            {
                set(code, variable, value);
            }
            let seed = code.by(Op::ShiftRightLogical, sample, 16);
            (grid.slot(code, wanted, seed), Some(grid.total))
        };
        let uint = code.editor.uint_type();
        let sampled =
            total.map_or(wanted, |total| code.glsl(GlslStd450Op::UMin, uint, &[total, wanted]));
        let invocations = code.by(Op::IMul, sampled, program.invocations());
        self.ration.set(code, capacity, invocations);
        let is_sampled = code.test(Op::ULessThan, &[slot, wanted]);
        code.when(is_sampled, |code| {
            code.call(begin, &[slot]);
            if let Some(total) = total {
                let pointer = pointer(code, log, preamble::WORKGROUPS);
                code.store_word(pointer, total);
            }
        });
    }

    /// Has the next record hang on `value`, in a way that no compiler sees through.
    fn wait_for(&self, code: &mut Code<'_, '_>, value: Id) {
        let [capacity, number] = [self.capacity, self.number].map(|variable| get(code, variable));
        let (zero, word) = (code.by(Op::ShiftRightLogical, capacity, 31), digest(code, value));
        let nothing = code.word(Op::BitwiseAnd, &[zero, word]);
        let number = code.word(Op::BitwiseXor, &[number, nothing]);
        set(code, self.number, number);
    }

    fn if_unequal(&mut self, editor: &mut Editor<'_>, probe: &Probe<'_>) {
        let atomic = &editor.module().instructions()[probe.at];
        editor.after(probe.at, |code| {
            let is_unequal = code.test(Op::INotEqual, &[atomic.word(1), atomic.word(7)]);
            self.record(code, UNEQUAL, [None; FIELDS], Some(is_unequal));
        });
    }

    /// The invocation that reads the count leads: it leaves a token in the log and joins at once.
    /// The others follow after the next barrier. The token tells that barrier from the one before,
    /// which they may only now be leaving.
    fn late(&self, editor: &mut Editor<'_>, begin: Id) -> Late {
        let (bool, uint) = (editor.bool_type(), editor.uint_type());
        let parity = editor.private(uint);
        // Whether the invocation could still join, and the token that it would be called by.
        let idle = |code: &mut Code<'_, '_>| {
            let [slot, number, index, parity] = [self.late_slot, self.number, self.grid[0], parity]
                .map(|variable| get(code, variable));
            let (has_log, zero) = (code.is_set(slot), code.uint(0));
            let is_silent = code.test(Op::IEqual, &[number, zero]);
            let token = code.by(Op::IMul, index, 2);
            let token = code.word(Op::IAdd, &[token, parity]);
            (code.test(Op::LogicalAnd, &[has_log, is_silent]), code.by(Op::IAdd, token, 1), slot)
        };
        let lead = editor.function(bool, [uint, bool], |code, [count, counts_down]| {
            let (is_idle, token, slot) = idle(code);
            let [plane, total] = [self.grid[1], self.grid[2]].map(|variable| get(code, variable));
            let (zero, one) = (code.uint(0), code.uint(1));
            let ends = [plane, total, zero].map(|end| code.test(Op::IEqual, &[count, end]));
            let is_full = code.test(Op::LogicalOr, &ends[..2]);
            let is_last = code.test(Op::Select, &[counts_down, ends[2], is_full]);
            let may_lead = code.test(Op::LogicalAnd, &[is_idle, is_last]);
            let [earlier] = code.update(may_lead, [one], |code| {
                let log = self.address(code);
                let last = pointer(code, log, preamble::LAST);
                [code.atomic(Op::AtomicCompareExchange, last, &[token, zero])]
            });
            let leads = code.test(Op::IEqual, &[earlier, zero]);
            code.when(leads, |code| code.call(begin, &[slot]));
            // Any other may have acquired something that is not logged, so it cannot join later.
            set(code, self.late_slot, zero);
            Some(leads)
        });
        let follow = editor.procedure(|code| {
            let (is_idle, token, slot) = idle(code);
            code.when(is_idle, |code| {
                let log = self.address(code);
                let last = pointer(code, log, preamble::LAST);
                let last = code.atomic(Op::AtomicLoad, last, &[]);
                let is_called = code.test(Op::IEqual, &[last, token]);
                code.when(is_called, |code| code.call(begin, &[slot]));
            });
            let old = get(code, parity);
            let flipped = code.by(Op::BitwiseXor, old, 1);
            set(code, parity, flipped);
        });
        Late { lead, follow }
    }
}

impl Late {
    /// Gives whether the invocation has joined.
    fn after_counter(&self, code: &mut Code<'_, '_>, probe: &Probe<'_>) -> Id {
        let module = code.editor.module();
        let atomic = &module.instructions()[probe.at];
        let old = code.to_word(atomic.word(1), atomic.word(0));
        let mut step = match atomic.rest(5) {
            &[operand] => code.to_word(operand, atomic.word(0)),
            _ => code.uint(1),
        };
        let zero = code.uint(0);
        if atomic.is(Op::AtomicISub) || atomic.is(Op::AtomicIDecrement) {
            step = code.word(Op::ISub, &[zero, step]);
        }
        let arguments =
            [self.lead, code.word(Op::IAdd, &[old, step]), code.test(Op::SLessThan, &[step, zero])];
        code.test(Op::FunctionCall, &arguments)
    }
}
