//! Sums up the accesses of the blocks that can run.

use std::collections::BTreeMap;
use std::sync::Arc;

use ash::vk::ShaderStageFlags as Stage;
use spirv::{MemorySemantics, Scope};

use super::entry::EntryPoint;
use super::interlock::interlocked;
use super::program::{Access, Components, GLOBALS, Level, Reach, Space};
use super::solve::Solver;
use super::stream::Id;
use super::types::Shape;
use super::value::{Source, Value};
use super::{
    AddressDetail, Analysis, DescriptorUse, Element, Levels, Names, Ops, PointerUse, SamplerSource,
    ShaderUse, UseDetail,
};

/// Operations, components and detail by set, binding, element and certainty.
type Descriptors = BTreeMap<(u32, u32, Element, bool), (Ops, u8, UseDetail)>;

struct Totals<'a> {
    solver: &'a Solver<'a>,
    descriptors: Descriptors,
    samplers: Descriptors,
    /// What its fences do for the whole queue family.
    fenced: MemorySemantics,
    pointers: BTreeMap<u32, Ops>,
    address_detail: AddressDetail,
    untraced_descriptors: bool,
    untraced_pointers: bool,
    inputs: u64,
    outputs: u64,
}

pub fn collect(solver: &Solver, entry: &EntryPoint, names: Arc<Names>) -> Analysis {
    let mut totals = Totals {
        solver,
        descriptors: BTreeMap::new(),
        samplers: BTreeMap::new(),
        fenced: MemorySemantics::empty(),
        pointers: BTreeMap::new(),
        address_detail: AddressDetail::default(),
        untraced_descriptors: false,
        untraced_pointers: false,
        inputs: 0,
        outputs: 0,
    };
    for (frame, _, fence) in reached(solver).filter(|(.., it)| it.space == Space::Fence) {
        if totals.spans_queue_family(frame, fence.reach) {
            let semantics = totals.value(frame, fence.through).index().unwrap_or(0);
            totals.fenced |= MemorySemantics::from_bits_retain(semantics);
        }
    }
    let interlocked = interlocked(solver);
    for (frame, index, access) in reached(solver) {
        totals.add(frame, access, interlocked.contains(&(frame, index)));
    }
    for &output in &entry.initialized_outputs {
        totals.outputs |= totals.locations(totals.value(GLOBALS, output));
    }
    let pointers = totals
        .pointers
        .into_iter()
        .map(|(push_constant_offset, ops)| PointerUse { push_constant_offset, ops });
    let details = totals.descriptors.values().map(|&(.., detail)| detail).collect();
    let usage = ShaderUse {
        descriptors: listed(totals.descriptors),
        pointers: pointers.collect(),
        untraced_pointers: totals.untraced_pointers,
        untraced_descriptors: totals.untraced_descriptors,
        input_locations: if entry.stage == Stage::VERTEX { totals.inputs } else { 0 },
        output_locations: if entry.stage == Stage::FRAGMENT { totals.outputs as u32 } else { 0 },
        early_fragment_tests: entry.modes.early_fragment_tests,
        emits_polygons: entry.emits_polygons(),
        transform_feedback_buffers: entry.feedback_buffers,
    };
    Analysis {
        usage,
        samplers: listed(totals.samplers),
        details,
        feedback_strides: entry.feedback_strides.clone(),
        address_detail: totals.address_detail,
        names,
        deciding_constants: solver.deciding_constants(),
    }
}

/// The accesses that can run, each after its frame and its index in its function.
fn reached<'a>(solver: &'a Solver) -> impl Iterator<Item = (usize, usize, &'a Access)> {
    solver.frames.iter().enumerate().flat_map(|(index, frame)| {
        let function = &solver.program.functions[frame.function];
        let blocks = function.blocks.iter().zip(&frame.reached).filter(|(_, reached)| **reached);
        blocks
            .flat_map(|(block, _)| block.accesses.clone())
            .map(move |at| (index, at, &function.accesses[at]))
    })
}

fn listed(descriptors: Descriptors) -> Vec<DescriptorUse> {
    let uses =
        descriptors.into_iter().map(|((set, binding, element, certain), (ops, components, _))| {
            DescriptorUse { set, binding, element, ops, components, certain }
        });
    uses.collect()
}

impl<'a> Totals<'a> {
    fn value(&self, frame: usize, id: Id) -> &'a Value {
        self.solver.value(self.solver.cells_of(frame, id).first)
    }

    fn add(&mut self, frame: usize, access: &Access, interlocked: bool) {
        let through = self.value(frame, access.through);
        match access.space {
            Space::Descriptor => {
                let components = match access.components {
                    Components::Mask(mask) => mask,
                    Components::Gathered(index) => {
                        Components::bit(self.value(frame, index).index())
                    }
                    Components::UsedOf(_) => Components::ALL,
                };
                let coherent = self.is_coherent(frame, access);
                // Shipped GLSL450 shaders leave out `Coherent` in a critical section, and work.
                let interlocked =
                    interlocked && (coherent || !self.solver.program.vulkan_memory_model);
                let levels = self.levels(frame, access.level);
                let detail = UseDetail { coherent, interlocked, least_bytes: None, levels };
                self.add_descriptors(through.sources(), access, components, detail);
            }
            Space::Sampler => self.add_descriptors(
                through.sources(),
                access,
                Components::ALL,
                UseDetail::default(),
            ),
            Space::Fence | Space::Interlock { .. } => {}
            Space::Address => {
                if self.solver.program.has_coherent_pointee || self.is_coherent(frame, access) {
                    self.address_detail.coherent |= access.ops;
                }
                if interlocked {
                    self.address_detail.interlocked |= access.ops;
                }
                for source in through.sources() {
                    match *source {
                        Source::Pushed(offset) if !access.ops.is_empty() => {
                            *self.pointers.entry(offset).or_default() |= access.ops;
                        }
                        Source::Null => {}
                        _ => self.untraced_pointers = true,
                    }
                }
            }
            Space::Input => self.inputs |= self.locations(through),
            Space::Output if access.ops != Ops::LOAD => self.outputs |= self.locations(through),
            Space::Output => {}
        }
    }

    fn spans_queue_family(&self, frame: usize, reach: Reach) -> bool {
        let Reach::Scope(scope) = reach else { return false };
        let scope = self.value(frame, scope).index().and_then(Scope::from_u32);
        matches!(scope, Some(Scope::CrossDevice | Scope::Device | Scope::QueueFamily))
    }

    /// A fence is taken to stand on the right side of each access that is not private.
    fn is_coherent(&self, frame: usize, access: &Access) -> bool {
        let mut needed = MemorySemantics::empty();
        needed.set(
            MemorySemantics::MAKE_AVAILABLE,
            access.ops.intersects(Ops::STORE | Ops::ATOMIC_STORE),
        );
        needed.set(
            MemorySemantics::MAKE_VISIBLE,
            access.ops.intersects(Ops::LOAD | Ops::ATOMIC_LOAD),
        );
        self.spans_queue_family(frame, access.reach)
            || !matches!(access.reach, Reach::Private) && self.fenced.contains(needed)
    }

    fn levels(&self, frame: usize, level: Level) -> Levels {
        let constant = |id| self.value(frame, id).index();
        let (sampler, lod) = match level {
            Level::Any => return Levels::ANY,
            Level::First => return Levels::fetched(Some(0)),
            Level::Fetched(level) => return Levels::fetched(constant(level)),
            Level::Sampled { sampler, lod } => {
                (sampler, lod.and_then(constant).map(f32::from_bits))
            }
        };
        match sampler.map(|sampler| self.value(frame, sampler).sources()) {
            None => Levels::sampled(SamplerSource::Combined, lod),
            Some(
                &[
                    Source::Descriptor {
                        set, binding, element: Element::Constant(element), ..
                    },
                ],
            ) => Levels::sampled(SamplerSource::Separate { set, binding, element }, lod),
            Some(_) => Levels::ANY,
        }
    }

    fn add_descriptors(
        &mut self,
        sources: &[Source],
        access: &Access,
        components: u8,
        detail: UseDetail,
    ) {
        let (ops, is_sampler) = (access.ops, matches!(access.space, Space::Sampler));
        let descriptor = |source: &Source| match *source {
            Source::Descriptor { set, binding, ty, element } => {
                let whole_array =
                    matches!(self.solver.program.types[ty].shape, Shape::Array { .. });
                Some((set, binding, if whole_array { Element::Computed } else { element }))
            }
            _ => None,
        };
        let certain = sources.windows(2).all(|pair| descriptor(&pair[0]) == descriptor(&pair[1]));
        for source in sources.iter().filter(|&&source| source != Source::Null) {
            match descriptor(source).filter(|_| !ops.is_empty()) {
                Some((set, binding, element)) => {
                    let declared = self.solver.program.declarations.get(&(set, binding));
                    let declared = declared.copied().unwrap_or_default();
                    let coherent = detail.coherent || declared.coherent;
                    let detail =
                        UseDetail { coherent, least_bytes: declared.least_bytes, ..detail };
                    let totals =
                        if is_sampler { &mut self.samplers } else { &mut self.descriptors };
                    let total =
                        totals.entry((set, binding, element, certain)).or_insert((ops, 0, detail));
                    *total = (total.0 | ops, total.1 | components, total.2.join(detail));
                }
                None => self.untraced_descriptors |= !is_sampler,
            }
        }
    }

    fn locations(&self, pointer: &Value) -> u64 {
        let below = |end: u32| 1u64.checked_shl(end).map_or(u64::MAX, |bit| bit - 1);
        let run = |first: u32, count| below(first.saturating_add(count)) & !below(first);
        pointer.sources().iter().fold(0, |all, source| match *source {
            Source::Locations { first, ty } => all | run(first, self.solver.locations_of(ty)),
            Source::AnyLocation { first, count } => all | run(first, count),
            _ => all,
        })
    }
}
