//! What shaders were seen to touch, in the place of what they are assumed to.
//!
//! No saving applies: two commands with the same bound state may have touched different memory.
//! The cost follows the size of the footprint, and not that of what is bound.

mod addresses;
mod bytes;
mod images;
mod races;
mod unread;

use std::sync::Arc;

use ash::vk;
use syncval_spirv::footprint::{self, Descriptor, Extent, Gap, Reach, Site, Target};

pub use unread::Readable;

use super::descriptors::{ShaderRun, UNBOUND};
use super::point::{BoundSet, SetSource};
use super::{Bindings, Emitter, GroupUse, Op, Through};
use crate::base::{Access, BadInput, Flags};
use crate::hazard::Role;
use crate::history::{Run, Traces};
use crate::input::{AddressRange, BindPoint, CommandFootprint};
use crate::objects::{BindingUse, Class, LevelSet, Program, SetLayout, Slice, Slot, StageKinds};

/// Lowers the shaders of one command by their footprint.
pub fn lower(
    run: &ShaderRun<'_>,
    (program, seen): (&Arc<Program>, &CommandFootprint),
    (point, bindings): (BindPoint, &mut Bindings),
    out: &mut Emitter<'_>,
) {
    let footprint::Footprint { accesses, gaps, .. } = &*seen.footprint;
    let has_gap = |reach| gaps.iter().any(|gap| gap.reach == reach);
    let is_assumed = has_gap(Reach::Everything);
    if is_assumed {
        run.lower(out, point, bindings);
    } else {
        run.lower_inputs(out, &bindings.point(point).sets);
        if has_gap(Reach::Addresses) {
            run.pointers(out, bindings);
        }
    }
    bindings.declared.clear();

    let bound = bindings.point(point);
    let (sets, forgot_sets) = (&bound.sets[..], bound.forgot_sets);
    let traces = Traces::default();
    let mut observed = Observed { run, sets, forgot_sets, is_shared: seen.shared, out, traces };
    for access in accesses {
        observed.access(access, is_assumed);
    }
    for gap in gaps {
        observed.gap(gap, is_assumed);
    }
    seen.recordings.iter().for_each(|recording| observed.races(recording));
    observed.out.ops.readable = Some(observed.readable());
    let Observed { mut traces, .. } = observed;
    bytes::emit(out, &mut traces, run.settings.savings.gaps);

    bindings.running = 0;
    let (start, traces) = (out.step.tag, Some(Box::new(traces)));
    out.ops.run = Some(Run { start, program: program.clone(), traces });
}

/// One command's footprint, on its way to becoming uses.
pub struct Observed<'a, 'o> {
    run: &'a ShaderRun<'a>,
    sets: &'a [BoundSet],
    forgot_sets: bool,
    is_shared: bool,
    out: &'a mut Emitter<'o>,
    traces: Traces,
}

/// What a footprint proves of an access.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Proof {
    /// It may have touched nothing here.
    Nothing,
    /// It touched something here.
    Somewhere,
    Everywhere,
}

impl Proof {
    fn flags(self) -> Flags {
        match self {
            Self::Nothing => Flags::OBSERVED | Flags::POSSIBLE,
            Self::Somewhere => Flags::OBSERVED | Flags::POSSIBLE | Flags::COARSE,
            Self::Everywhere => Flags::OBSERVED,
        }
    }

    /// What is left of it once part of the extent has turned out to be out of bounds.
    fn clipped(self, is_clipped: bool) -> Self {
        if is_clipped && self == Self::Somewhere { Self::Nothing } else { self }
    }
}

/// One place in a shader, and one descriptor that it used.
struct Touch<'a> {
    site: &'a Arc<Site>,
    at: Descriptor,
    through: Through,
    proof: Proof,
}

impl Observed<'_, '_> {
    /// If the command `is_assumed` to touch what is bound, only what that leaves in doubt is added.
    fn access(&mut self, access: &footprint::Access, is_assumed: bool) {
        let footprint::Access { site, target, exact, .. } = access;
        let proof = match (self.is_shared, exact) {
            (true, _) => Proof::Nothing,
            (false, false) => Proof::Somewhere,
            (false, true) => Proof::Everywhere,
        };
        match target {
            Target::Descriptor(at, _) if is_assumed && self.is_certainly_used(*at) => {}
            Target::Descriptor(at, extent) => {
                if let Some(through) = self.through(site, *at) {
                    self.descriptor(&Touch { site, at: *at, through, proof }, extent);
                }
            }
            Target::Addresses(ranges) => self.addresses(site, ranges, proof),
            _ => self.out.unchecked("a kind of shader access that is not understood"),
        }
    }

    fn descriptor(&mut self, touch: &Touch<'_>, extent: &Extent) {
        let (objects, Touch { at, through, .. }) = (self.out.objects, touch);
        let is_live = match self.slot(*at, through.usage.kinds) {
            // A sampler, or a query of size.
            _ if through.usage.ops.is_empty() => true,
            Slot::Empty | Slot::Image(Class::Input, _) => true,
            Slot::Buffer(class, slice, texel_bytes) => {
                if class == Class::Structure {
                    let read = through.usage.kinds.structure;
                    self.out.group(GroupUse::BottomLevels { under: Some(slice), read });
                }
                let buffer = objects.buffers.get(slice.buffer);
                let bound = (class, slice, texel_bytes);
                buffer.inspect(|buffer| self.buffer(touch, buffer, bound, extent)).is_some()
            }
            Slot::Image(class, view) => {
                let found = objects.view_and_image(view);
                found.inspect(|&found| self.image(touch, class, found, extent)).is_some()
            }
        };
        if !is_live {
            self.out.bad_input(BadInput::Other("uses a descriptor of a destroyed resource"));
        }
    }

    /// The assumed range stands in, unless the whole command `is_assumed` already.
    fn gap(&mut self, gap: &Gap, is_assumed: bool) {
        let site = gap.site.as_deref();
        let variable =
            site.and_then(|it| it.variable.as_ref()).map(|it| format!(" through `{it}`"));
        let line = site.and_then(|it| it.line.as_ref()).map(|it| format!(" at {it}"));
        let [variable, line] = [variable, line].map(Option::unwrap_or_default);
        let cause = gap.cause;
        self.out.unchecked(format!("what a shader really touches{variable}{line}: {cause}"));

        let (Reach::Descriptor(at), false) = (gap.reach, is_assumed) else { return };
        let uses: Vec<_> = match site.and_then(|site| self.through(site, at)) {
            Some(through) => vec![through.usage],
            None => self.static_uses(at).copied().collect(),
        };
        for usage in uses.into_iter().filter(|usage| !usage.ops.is_empty()) {
            let certain = !self.is_shared;
            let through = Through { set: at.set, usage, certain, levels: LevelSet::ALL };
            let slot = self.slot(at, usage.kinds);
            self.run.descriptor(self.out, at.element, slot, &through);
        }
    }

    /// What the analysis of the shaders says may be done to a descriptor.
    fn static_uses(&self, at: Descriptor) -> impl Iterator<Item = &BindingUse> {
        let sets = self.run.program.sets.iter().filter(move |uses| uses.set == at.set);
        let of_binding = sets.flat_map(move |set| {
            let first = set.uses.partition_point(|usage| usage.binding < at.binding);
            set.uses[first..].iter().take_while(move |usage| usage.binding == at.binding)
        });
        of_binding.filter(move |usage| usage.element.is_none_or(|it| it == at.element))
    }

    fn is_certainly_used(&self, at: Descriptor) -> bool {
        self.static_uses(at).any(|usage| usage.certain && usage.element.is_some())
    }

    /// A footprint does not show coherence, interlocks or components, so those are the analysis's.
    fn through(&self, site: &Site, at: Descriptor) -> Option<Through> {
        let kinds = StageKinds::of(site.stage)?;
        let mut usage = BindingUse {
            binding: at.binding,
            element: Some(at.element),
            ops: site.ops,
            components: 0,
            certain: true,
            kinds,
            detail: Default::default(),
        };
        for known in self.static_uses(at).filter(|known| known.kinds == kinds) {
            usage.components |= known.components;
            usage.detail.coherent |= known.detail.coherent;
            usage.detail.interlocked |= known.detail.interlocked;
        }
        usage.components = if usage.components == 0 { 0xF } else { usage.components };
        Some(Through { set: at.set, usage, certain: true, levels: LevelSet::ALL })
    }

    /// What `touch` comes to on a descriptor of `class`, given `proof`.
    fn accesses(
        &self,
        Touch { at, through, .. }: &Touch<'_>,
        class: Class,
        proof: Proof,
    ) -> impl Iterator<Item = Access> + use<> {
        let through = Through { certain: proof == Proof::Everywhere, ..*through };
        through.accesses(self.out.step, class, at.element).map(move |it| it.with(proof.flags()))
    }

    /// What a descriptor names, with its dynamic offset. It is empty if that is not known.
    fn slot(&mut self, at: Descriptor, kinds: StageKinds) -> Slot {
        let (objects, sets) = (self.out.objects, self.sets);
        let bound = sets.get(at.set as usize).filter(|it| !matches!(it.source, SetSource::Unbound));
        let Some(bound) = bound else {
            self.out.op(if self.forgot_sets { Op::Unseen } else { Op::Bad(UNBOUND) });
            return Slot::Empty;
        };
        if let SetSource::InBuffer { address, layout } = &bound.source {
            return self.placed_slot(at, kinds, *address, layout).unwrap_or_default();
        }
        let set = self.out.known(bound.source.set(objects), "descriptor set");
        let binding = set.and_then(|set| set.layout.binding(at.binding));
        let Some((set, binding)) = set.zip(binding).filter(|(_, it)| at.element < it.count) else {
            return Slot::Empty;
        };
        let mut slot = set.slot(binding.first.saturating_add(at.element));
        if let (Slot::Buffer(_, slice, _), Some(first)) = (&mut slot, binding.dynamic) {
            let offset = bound.dynamic_offsets.get(first as usize + at.element as usize);
            slice.offset = slice.offset.saturating_add(offset.copied().unwrap_or(0).into());
        }
        slot
    }

    /// Reads one descriptor of the set at `address` in a descriptor buffer.
    fn placed_slot(
        &mut self,
        at: Descriptor,
        kinds: StageKinds,
        address: vk::DeviceAddress,
        layout: &SetLayout,
    ) -> Option<Slot> {
        let objects = self.out.objects;
        let binding = layout.binding(at.binding)?;
        let (offset, size) = objects.place_of_descriptor(binding, at.element)?;
        let bytes = AddressRange { address: address.saturating_add(offset), size };
        let slice: Slice =
            self.out.known(objects.at_address(bytes), "descriptor buffer address")?;
        let read = self.out.access(kinds.descriptor_buffer, Role::DescriptorBuffer(at.set));
        self.out.reach().slice(&slice, read.with(Flags::OBSERVED).possible_unless(!self.is_shared));
        let slot = objects.descriptor_placed_at(&slice);
        if slot.is_none() && binding.count > 0 {
            self.out.unchecked(super::descriptors::COPIED_DESCRIPTORS);
        }
        slot
    }
}
