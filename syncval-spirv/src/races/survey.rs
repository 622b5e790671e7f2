//! Lists the instructions of a shader that are to be logged.

use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashSet};
use spirv::{Capability, Decoration, ImageOperands, Op, StorageClass};
use syncval_races::{Access, Classes, Coherence, Effect, Model, Ordering, Scope, Site};

use super::digest::is_digestible;
use super::format::{ELEMENT_BITS, FIELDS, UNEQUAL};
use super::probe::{Probe, Target};
use super::program::{Home, Logged, Operand, Program, Spans, Variable};
use super::semantics;
use super::shape::Shape;
use crate::analysis::operands::is_atomic;
use crate::edit::{self, Id, Instruction, Layout, Module, Place, Places, Reason, Root, Type};

/// Workgroups are sampled whole, and a log numbers only so many invocations.
const MOST_INVOCATIONS: usize = 8192;
const MOST_GAPS: usize = 8;
/// The least shared memory that a mesh shader is granted, less the word that numbers its workgroup.
const MOST_COUNTED_BYTES: usize = 28672 - 16;

/// Accesses whose extent is not worked out.
const UNMEASURED: [Op; 11] = [
    Op::CopyMemorySized,
    Op::CooperativeMatrixLoadKHR,
    Op::CooperativeMatrixStoreKHR,
    Op::CooperativeMatrixLoadNV,
    Op::CooperativeMatrixStoreNV,
    Op::CooperativeMatrixLoadTensorNV,
    Op::CooperativeMatrixStoreTensorNV,
    Op::CooperativeVectorLoadNV,
    Op::CooperativeVectorStoreNV,
    Op::CooperativeVectorOuterProductAccumulateNV,
    Op::CooperativeVectorReduceSumAccumulateNV,
];

pub struct Survey<'a> {
    pub program: Program,
    /// One for each of the program's instructions.
    pub probes: Vec<Probe<'a>>,
    /// The site of an atomic that may count the workgroups that have finished.
    pub counter: Option<usize>,
}

/// `None` if the shader writes nothing that is shared.
pub fn survey<'a>(
    module: &'a Module,
    places: &'a Places,
    workgroup_size: [u32; 3],
) -> Result<Option<Survey<'a>>, Reason> {
    let variables = places.variables().iter().zip(0..);
    let program = Program {
        source: FxBuildHasher.hash_one((module.instructions(), module.entry_function())),
        stage: module.stage(),
        model: match module.has_capability(Capability::VulkanMemoryModel) {
            true => Model::Vulkan { chains: true },
            false => Model::Glsl450,
        },
        workgroup_size,
        variables: variables.map(|(variable, index)| describe(module, variable, index)).collect(),
        instructions: Vec::new(),
        gaps: Vec::new(),
    };
    let mut surveyor = Surveyor {
        module,
        places,
        program,
        used: used_atomics(module),
        repeated: repeated(module),
        found: vec![],
    };
    module.code().try_for_each(|(at, instruction)| surveyor.visit(at, instruction))?;
    let Surveyor { mut program, mut found, .. } = surveyor;

    // A texel buffer is image memory that a buffer may overlay.
    let is_workgroup = |access: Access| access.class == Classes::WORKGROUP;
    let writes = found.iter().filter_map(|(logged, _)| logged.site.access.filter(|it| it.writes()));
    let written: FxHashSet<bool> = writes.map(is_workgroup).collect();
    found.retain(|(logged, _)| {
        logged.site.access.is_none_or(|it| written.contains(&is_workgroup(it)))
    });
    if written.is_empty() && program.gaps.is_empty() {
        return Ok(None);
    }
    let probes: Vec<_>;
    (program.instructions, probes) = found.into_iter().unzip();
    check_limits(module, &program)?;
    let counter = counter(module, &program, &probes);
    Ok(Some(Survey { program, probes, counter }))
}

fn check_limits(module: &Module, program: &Program) -> Result<(), Reason> {
    Reason::check_size(program.instructions.len(), UNEQUAL as usize, "accesses and barriers")?;
    Reason::check_size(program.variables.len(), (1 << (32 - ELEMENT_BITS)) - 1, "variables")?;
    Reason::check_size(program.invocations() as usize, MOST_INVOCATIONS, "invocations")?;
    if !program.counts_workgroups() {
        return Ok(());
    }
    if module.has_capability(Capability::WorkgroupMemoryExplicitLayoutKHR) {
        return Err(Reason::Unsupported(
            "an explicit layout for a task or mesh workgroup's memory",
        ));
    }
    let sizes = program.variables.iter().map(|variable| match variable.home {
        Home::Workgroup { size, .. } => size as usize,
        Home::Binding { .. } | Home::Unknown => 0,
    });
    Reason::check_size(sizes.fold(0, usize::saturating_add), MOST_COUNTED_BYTES, "shared bytes")
}

/// The one atomic through which workgroups can hear of each other, if it counts. With any other, a
/// workgroup that joins the sample late might have acquired something unseen.
fn counter(module: &Module, program: &Program, probes: &[Probe<'_>]) -> Option<usize> {
    let hears = |logged: &Logged| {
        logged.site.access.is_some_and(|access| {
            access.atomic_scope().is_some() && access.reads() && access.class != Classes::WORKGROUP
        }) && !logged.site.blind
    };
    let mut sites = (0..probes.len()).filter(|&site| hears(&program.instructions[site]));
    let only = sites.next().filter(|_| sites.next().is_none() && !program.counts_workgroups())?;
    let atomic = &module.instructions()[probes[only].at];
    let counts = [Op::AtomicIAdd, Op::AtomicISub, Op::AtomicIIncrement, Op::AtomicIDecrement];
    (counts.iter().any(|&op| atomic.is(op)) && module.ty(atomic.word(0)) == Type::Int { bits: 32 })
        .then_some(only)
}

/// The results of atomics that any instruction may use.
fn used_atomics(module: &Module) -> FxHashSet<Id> {
    let atomics = module.code().filter(|(_, it)| it.op().is_some_and(is_atomic));
    let results: FxHashSet<Id> = atomics.filter_map(|(at, _)| module.result(at)).collect();
    let operands =
        module.code().filter(|(_, it)| !it.is(Op::Line)).flat_map(|(at, instruction)| {
            instruction.rest(if module.result(at).is_some() { 2 } else { 0 })
        });
    operands.copied().filter(|id| results.contains(id)).collect()
}

/// The instructions that may run many times, in order: those in loops and, if there is a loop, all
/// functions but the entry point's.
fn repeated(module: &Module) -> Vec<Range<usize>> {
    if !module.code().any(|(_, instruction)| instruction.is(Op::LoopMerge)) {
        return Vec::new();
    }
    let mut ranges = Vec::new();
    for function in module.functions() {
        if function.id != module.entry_function() {
            ranges.push(function.body.clone());
            continue;
        }
        let (mut block, mut outermost) = (function.start, None);
        for (at, instruction) in function.body.clone().map(|at| (at, &module.instructions()[at])) {
            match (instruction.op(), outermost) {
                (Some(Op::LoopMerge), None) => outermost = Some((block, instruction.word(0))),
                (Some(Op::Label), Some((start, merge))) if instruction.word(0) == merge => {
                    ranges.push(start..at);
                    (block, outermost) = (at, None);
                }
                (Some(Op::Label), _) => block = at,
                _ => {}
            }
        }
    }
    ranges
}

/// The type of one element of a binding, and whether there are several.
fn element_type(module: &Module, variable: Id) -> (Id, bool) {
    let whole = module.type_of(variable).pointee();
    let inner = |&ty: &Id| match module.ty(ty) {
        Type::Array { element, .. } => Some(element),
        _ => None,
    };
    let element = std::iter::successors(Some(whole), inner).take(8).last().unwrap_or(whole);
    (element, element != whole)
}

fn describe(module: &Module, variable: &edit::Variable, index: u32) -> Variable {
    let (mut ty, name) = (module.type_of(variable.id).pointee(), module.name(variable.id));
    let home = match (variable.binding, module.type_of(variable.id).class()) {
        (Some((set, binding)), _) => {
            let is_array;
            (ty, is_array) = element_type(module, variable.id);
            Home::Binding { set, binding, is_array }
        }
        (None, Some(class @ (StorageClass::Workgroup | StorageClass::TaskPayloadWorkgroupEXT))) => {
            let is_block = module.decoration(ty, Decoration::Block).is_some();
            let region = if is_block && class == StorageClass::Workgroup { 0 } else { index + 1 };
            Home::Workgroup {
                region,
                size: extent(module, Layout::of(ty), 0).unwrap_or(u32::MAX.into()),
            }
        }
        (None, _) => Home::Unknown,
    };
    Variable { name: name.map(Into::into), shape: Shape::of(module, Layout::of(ty)), home }
}

/// Where the last byte of a value ends.
fn extent(module: &Module, layout: Layout, depth: u32) -> Option<u64> {
    let (start, last) = match module.ty(layout.ty) {
        _ if depth > 32 => return None,
        Type::Struct(members) => {
            let members = (0..members.len() as u32).filter_map(|at| layout.member(module, at));
            members.max_by_key(|&(offset, _)| offset).map(|(offset, last)| (offset.into(), last))?
        }
        Type::Array { length, .. } => {
            let (stride, element) = layout.element(module)?;
            (module.constant(length?)?.checked_sub(1)?.checked_mul(stride.into())?, element)
        }
        _ => return Some(layout.bytes(module)?.last()?.end),
    };
    start.checked_add(extent(module, last, depth + 1)?)
}

/// An aggregate is taken whole, as an access to one may touch its padding.
fn spans(module: &Module, layout: Layout) -> Option<Spans> {
    match module.ty(layout.ty) {
        Type::Vector { .. } => Some(layout.bytes(module)?.into()),
        _ => {
            let end = extent(module, layout, 0).filter(|&end| end <= u32::MAX.into())?;
            Some(std::iter::once(0..end).collect())
        }
    }
}

struct Surveyor<'a> {
    module: &'a Module,
    places: &'a Places,
    program: Program,
    used: FxHashSet<Id>,
    repeated: Vec<Range<usize>>,
    found: Vec<(Logged, Probe<'a>)>,
}

impl<'a> Surveyor<'a> {
    fn visit(&mut self, at: usize, instruction: &Instruction) -> Result<(), Reason> {
        let (module, word) = (self.module, |index| instruction.word(index));
        match instruction.op() {
            Some(Op::Load) => self.plain(at, Effect::Read, word(2), None, instruction.rest(3)),
            Some(Op::Store) => {
                self.plain(at, Effect::Write, word(0), Some(word(1)), instruction.rest(2))
            }
            Some(Op::CopyMemory) => {
                let first = instruction.rest(2);
                let (_, second) = semantics::of_pointer(module, Effect::Write, first)?;
                let of_source = if second.is_empty() { first } else { second };
                self.plain(at, Effect::Read, word(1), None, of_source)?;
                self.plain(at, Effect::Write, word(0), None, first)
            }
            Some(Op::ImageRead | Op::ImageSparseRead) => {
                self.texel(at, Effect::Read, [word(2), word(3)], None, instruction.rest(4))
            }
            Some(Op::ImageWrite) => self.texel(
                at,
                Effect::Write,
                [word(0), word(1)],
                Some(word(2)),
                instruction.rest(3),
            ),
            Some(Op::AtomicStore) => self.atomic(at, Effect::Write, instruction.rest(0)),
            Some(Op::AtomicLoad) => self.atomic(at, Effect::Read, instruction.rest(2)),
            Some(op) if is_atomic(op) => self.atomic(at, Effect::Update, instruction.rest(2)),
            Some(Op::MemoryBarrier) => self.barrier(at, None, [word(0), word(1)]),
            Some(Op::ControlBarrier) => self.barrier(at, Some(word(0)), [word(1), word(2)]),
            Some(Op::ControlBarrierArriveINTEL | Op::ControlBarrierWaitINTEL) => {
                Err(Reason::Unsupported("split barriers"))
            }
            Some(op) if UNMEASURED.contains(&op) => {
                if instruction.rest(0).iter().take(3).any(|&id| self.class_of(id).is_some()) {
                    self.gap(at, format!("what Op{op:?} touches is not recorded"));
                }
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn gap(&mut self, at: usize, why: String) {
        let line = self.module.line(at).map(|line| format!(" at {line}")).unwrap_or_default();
        let gap = format!("an access{line}: {why}");
        if self.program.gaps.len() < MOST_GAPS && !self.program.gaps.contains(&gap) {
            self.program.gaps.push(gap);
        }
    }

    fn variable_of(&self, place: &Place) -> Option<Id> {
        let Root::Variable(index) = place.root else { return None };
        Some(self.places.variables()[index as usize].id)
    }

    /// `None` unless it points to memory that invocations share and may write.
    fn class_of(&self, pointer: Id) -> Option<Classes> {
        match self.module.type_of(pointer).class()? {
            StorageClass::Workgroup => Some(Classes::WORKGROUP),
            // A mesh shader only reads its payload.
            StorageClass::TaskPayloadWorkgroupEXT => (self.module.stage()
                == ash::vk::ShaderStageFlags::TASK_EXT)
                .then_some(Classes::WORKGROUP),
            StorageClass::StorageBuffer | StorageClass::PhysicalStorageBuffer => {
                Some(Classes::BUFFER)
            }
            StorageClass::Uniform => {
                let variable = self.places.of(pointer).and_then(|place| self.variable_of(place));
                let block = variable.map(|variable| element_type(self.module, variable).0);
                let is_uniform = |ty| self.module.decoration(ty, Decoration::Block).is_some();
                (!block.is_some_and(is_uniform)).then_some(Classes::BUFFER)
            }
            StorageClass::Image => Some(Classes::IMAGE),
            _ => None,
        }
    }

    /// What the GLSL450 model makes of an access. Where the declaration is out of sight, it is
    /// taken to be `Coherent`.
    fn declared_coherence(&self, place: &Place, class: Classes) -> Coherence {
        let (module, variable) = (self.module, self.variable_of(place));
        let is_marked = |mark| {
            let member = place.member.and_then(|(ty, at)| module.member_decoration(ty, at, mark));
            member.or(variable.and_then(|id| module.decoration(id, mark))).is_some()
        };
        let is_in_sight =
            if class == Classes::IMAGE { variable.is_some() } else { place.member.is_some() };
        if class == Classes::WORKGROUP {
            Coherence::Coherent(Scope::Workgroup)
        } else if !is_in_sight || is_marked(Decoration::Coherent) || is_marked(Decoration::Volatile)
        {
            Coherence::Coherent(Scope::Device)
        } else {
            Coherence::Private
        }
    }

    fn plain(
        &mut self,
        at: usize,
        effect: Effect,
        pointer: Id,
        value: Option<Id>,
        operands: &[u32],
    ) -> Result<(), Reason> {
        let Some(class) = self.class_of(pointer) else { return Ok(()) };
        let Some((target, operand)) = self.locate(pointer) else {
            self.gap(at, "its pointer could not be followed".into());
            return Ok(());
        };
        // A payload takes no memory operands.
        let is_payload =
            self.module.type_of(pointer).class() == Some(StorageClass::TaskPayloadWorkgroupEXT);
        let coherence = match self.program.model == Model::Glsl450 || is_payload {
            true => self.declared_coherence(target.place, class),
            false => semantics::of_pointer(self.module, effect, operands)?.0,
        };
        self.add(
            at,
            Site::access(Access::new(effect, class, coherence)),
            Some((target, operand)),
            value,
        );
        Ok(())
    }

    fn texel(
        &mut self,
        at: usize,
        effect: Effect,
        [image, coordinate]: [Id; 2],
        value: Option<Id>,
        operands: &[u32],
    ) -> Result<(), Reason> {
        let moved = ImageOperands::MAKE_TEXEL_AVAILABLE.bits() - 1;
        let place =
            self.places.of(image).filter(|_| operands.first().is_none_or(|mask| mask & moved == 0));
        let Some(located) = place.and_then(|place| self.locate_texel(place, coordinate)) else {
            self.gap(at, "it names a sample or a level, or its image could not be followed".into());
            return Ok(());
        };
        let coherence = match self.program.model {
            Model::Glsl450 => self.declared_coherence(located.0.place, Classes::IMAGE),
            _ => semantics::of_texel(self.module, effect, operands)?,
        };
        self.add(
            at,
            Site::access(Access::new(effect, Classes::IMAGE, coherence)),
            Some(located),
            value,
        );
        Ok(())
    }

    /// `operands` start with the pointer.
    fn atomic(&mut self, at: usize, effect: Effect, operands: &[u32]) -> Result<(), Reason> {
        let operand = |index: usize| operands.get(index).copied().unwrap_or(0);
        let Some(class) = self.class_of(operand(0)) else { return Ok(()) };
        // Were it left out, what it orders would look like races.
        let lost = Reason::Unsupported("an atomic whose place cannot be followed");
        let located = self.locate(operand(0)).ok_or(lost)?;
        let semantics = semantics::semantics(self.module, operand(1), operand(2))?;
        let mut site = Site::atomic(effect, class, semantics);
        site.blind = !semantics.ordering.contains(Ordering::ACQUIRE)
            && !self.module.result(at).is_some_and(|id| self.used.contains(&id));
        self.add(at, site, Some(located), (effect == Effect::Write).then(|| operand(3)));

        if self.module.instructions()[at].is(Op::AtomicCompareExchange) {
            // The next site stands for it when it writes nothing.
            let unequal = semantics::semantics(self.module, operand(1), operand(3))?;
            let (mut logged, mut probe) = self.found[self.found.len() - 1].clone();
            logged.site = Site::atomic(Effect::Read, class, unequal);
            probe.is_unequal = true;
            self.found.push((logged, probe));
        }
        Ok(())
    }

    fn barrier(
        &mut self,
        at: usize,
        execution: Option<Id>,
        [scope, id]: [Id; 2],
    ) -> Result<(), Reason> {
        let mut semantics = semantics::semantics(self.module, scope, id)?;
        // Early compilers named only the storage classes.
        if self.program.model == Model::Glsl450 && semantics.ordering.is_empty() {
            semantics.ordering = Ordering::ACQUIRE | Ordering::RELEASE;
        }
        let site = match execution {
            Some(id) => Site::control_barrier(semantics::scope(self.module, id)?, semantics),
            None => Site::memory_barrier(semantics),
        };
        self.add(at, site, None, None);
        Ok(())
    }

    fn locate(&self, pointer: Id) -> Option<(Target<'a>, Operand)> {
        let place = self.places.of(pointer)?;
        if let Some(coordinate) = place.texel {
            return self.locate_texel(place, coordinate);
        }
        let spans = spans(self.module, place.layout)?;
        let Root::Address(_) = place.root else {
            return Some((
                Target { place, address: None, coordinate: None },
                Operand::Bytes(spans),
            ));
        };
        let name = place.member.and_then(|(ty, member)| {
            let member = self.module.member_name(ty, member)?;
            Some(
                self.module
                    .name(ty)
                    .map_or(Arc::from(member), |ty| format!("{ty}.{member}").into()),
            )
        });
        Some((
            Target { place, address: Some(pointer), coordinate: None },
            Operand::Address(spans, name),
        ))
    }

    fn locate_texel(&self, place: &'a Place, coordinate: Id) -> Option<(Target<'a>, Operand)> {
        let Type::Image(image) = self.module.ty(place.layout.ty) else { return None };
        let target = Target { place, address: None, coordinate: Some((coordinate, image)) };
        (!image.multisampled).then_some((target, Operand::Texel))
    }

    fn add(
        &mut self,
        at: usize,
        site: Site,
        located: Option<(Target<'a>, Operand)>,
        value: Option<Id>,
    ) {
        let (target, operand) = located.unzip();
        let value = value.filter(|&value| is_digestible(self.module, value));
        let is_plain = site.access.is_some_and(|access| access.atomic_scope().is_none());
        let is_rationed = is_plain
            && self
                .repeated
                .get(self.repeated.partition_point(|it| it.end <= at))
                .is_some_and(|it| it.start <= at);
        let probe = Probe { at, target, value, is_unequal: false, is_rationed };
        let known: [_; FIELDS] = probe.known_fields();
        let (line, operand) = (self.module.line(at).cloned(), operand.unwrap_or(Operand::None));
        self.found.push((Logged { site, line, operand, known }, probe));
    }
}
