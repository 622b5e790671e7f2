//! Sums up the accesses of the blocks that can run.

use std::collections::BTreeMap;

use ash::vk::ShaderStageFlags as Stage;

use super::entry::EntryPoint;
use super::program::{Access, Components, GLOBALS, Space};
use super::solve::Solver;
use super::stream::Id;
use super::types::Shape;
use super::value::{Source, Value};
use super::{Analysis, DescriptorUse, Element, Ops, PointerUse, ShaderUse};

/// Operations and components by set, binding, element and certainty.
type Descriptors = BTreeMap<(u32, u32, Element, bool), (Ops, u8)>;

struct Totals<'a> {
    solver: &'a Solver<'a>,
    descriptors: Descriptors,
    samplers: Descriptors,
    pointers: BTreeMap<u32, Ops>,
    untraced_descriptors: bool,
    untraced_pointers: bool,
    inputs: u64,
    outputs: u64,
}

pub fn collect(solver: &Solver, entry: &EntryPoint) -> Analysis {
    let mut totals = Totals {
        solver,
        descriptors: BTreeMap::new(),
        samplers: BTreeMap::new(),
        pointers: BTreeMap::new(),
        untraced_descriptors: false,
        untraced_pointers: false,
        inputs: 0,
        outputs: 0,
    };
    for (index, frame) in solver.frames.iter().enumerate() {
        let function = &solver.program.functions[frame.function];
        for (block, _) in
            function.blocks.iter().zip(&frame.reached).filter(|(_, reached)| **reached)
        {
            function.accesses[block.accesses.clone()]
                .iter()
                .for_each(|access| totals.add(index, access));
        }
    }
    for &output in &entry.initialized_outputs {
        totals.outputs |= totals.locations(totals.value(GLOBALS, output));
    }
    let pointers = totals
        .pointers
        .into_iter()
        .map(|(push_constant_offset, ops)| PointerUse { push_constant_offset, ops });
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
    Analysis { usage, samplers: listed(totals.samplers) }
}

fn listed(descriptors: Descriptors) -> Vec<DescriptorUse> {
    let uses =
        descriptors.into_iter().map(|((set, binding, element, certain), (ops, components))| {
            DescriptorUse { set, binding, element, ops, components, certain }
        });
    uses.collect()
}

impl<'a> Totals<'a> {
    fn value(&self, frame: usize, id: Id) -> &'a Value {
        self.solver.value(self.solver.cells_of(frame, id).first)
    }

    fn add(&mut self, frame: usize, access: &Access) {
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
                self.add_descriptors(through.sources(), access, components);
            }
            Space::Sampler => self.add_descriptors(through.sources(), access, Components::ALL),
            Space::Address => {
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

    fn add_descriptors(&mut self, sources: &[Source], access: &Access, components: u8) {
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
                    let totals =
                        if is_sampler { &mut self.samplers } else { &mut self.descriptors };
                    let total = totals.entry((set, binding, element, certain)).or_default();
                    *total = (total.0 | ops, total.1 | components);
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
