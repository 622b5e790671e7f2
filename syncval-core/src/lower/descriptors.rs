//! What shaders touch through descriptors and device addresses.
//!
//! A shader is taken to touch all of what a descriptor that it uses names, less the mip levels that
//! it cannot reach.

use std::hash::BuildHasher;
use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspects};
use rustc_hash::FxBuildHasher;
use syncval_spirv::analysis::{Ops, SamplerSource};

use super::point::{BoundSet, SetSource};
use super::{Bindings, Emitter, GroupUse, Lowerer, Op, Pass, Settings, Source};
use crate::base::{Access, BadInput, Epoch, Flags, Kind, Kinds, Order, Step, Use, sized};
use crate::hazard::Role;
use crate::input::{AddressRange, BindPoint, SamplerInfo};
use crate::objects::{
    Backing, BindingUse, Buffer, Class, DescriptorArray, Fingerprint, Id, Image, LayoutBinding,
    LevelSet, Objects, Program, Reach, Region, Set, SetLayout, SetUses, Slice, Slot, StageKinds,
    View,
};

pub(super) const COPIED_DESCRIPTORS: &str =
    "the resources behind descriptors that were copied into a descriptor buffer";
pub(super) const UNBOUND: BadInput =
    BadInput::Other("uses a descriptor set that is not bound, or that a later bind disturbed");

/// One stage's use of the descriptors of a binding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Through {
    pub set: u32,
    pub usage: BindingUse,
    pub certain: bool,
    /// Those that it reads of a sampled image.
    pub levels: LevelSet,
}

impl Through {
    fn assumed(set: u32, usage: BindingUse) -> Self {
        Self { set, usage, certain: usage.certain, levels: LevelSet::ALL }
    }

    fn writes(&self) -> bool {
        self.usage.ops.intersects(Ops::STORE | Ops::ATOMIC_STORE)
    }

    /// What it does at `step` to a descriptor of `class` at `element`.
    pub fn accesses(
        &self,
        step: Step,
        class: Class,
        element: u32,
    ) -> impl Iterator<Item = Access> + use<> {
        let role = Role::Descriptor { set: self.set, binding: self.usage.binding, element };
        let (certain, mut own) = (self.certain, Flags::empty());
        own.set(Flags::COHERENT, self.usage.detail.coherent && class == Class::Storage);
        own.set(Flags::INTERLOCKED, self.usage.detail.interlocked && class == Class::Storage);
        accesses(class, self.usage.ops, &self.usage.kinds, certain).map(move |(kind, flags)| {
            step.access(kind, role).with(flags | own).possible_unless(certain)
        })
    }

    /// Adds what it does to the resource in `slot`, which must be no input attachment. Returns false
    /// if that is gone.
    pub fn reach(
        &self,
        objects: &Objects,
        step: Step,
        (element, slot): (u32, Slot),
        uses: &mut Vec<Use>,
    ) -> bool {
        let mut reach = Reach::new(objects, uses);
        match slot {
            Slot::Empty => {}
            Slot::Buffer(class, slice, _) => {
                let Some(buffer) = objects.buffers.get(slice.buffer) else { return false };
                if slice.offset > 0 {
                    buffer.is_subdivided.set(true);
                }
                for access in self.accesses(step, class, element) {
                    self.reach_bytes(&mut reach, buffer, slice.range(), access);
                }
            }
            Slot::Image(class, view) => {
                let Some((view, image)) = objects.view_and_image(view) else { return false };
                let region = region_seen(view, class);
                for access in self.accesses(step, class, element) {
                    let access = self.through(view, access);
                    if self.levels == LevelSet::ALL {
                        reach.image(image, &region, access);
                        continue;
                    }
                    for mips in self.levels.runs(region.mips.clone()) {
                        reach.image(image, &Region { mips, ..region.clone() }, access);
                    }
                }
            }
        }
        true
    }

    /// In a buffer that may hold several runtime-sized arrays, an array's first element is a use of
    /// its own. The rest may be a neighbour's, and so must hide nothing that was done to it.
    fn reach_bytes(
        &self,
        reach: &mut Reach<'_>,
        buffer: &Buffer,
        bytes: Range<u64>,
        access: Access,
    ) {
        let least = self.usage.detail.least_bytes.filter(|_| self.certain);
        let head_end = least.map(|least| bytes.start.saturating_add(least.into()));
        let head_end = head_end.filter(|&end| end < bytes.end.min(buffer.size));
        if let Some(end) = head_end.filter(|_| !buffer.is_subdivided.get()) {
            buffer
                .shortest_head
                .set(Some(buffer.shortest_head.get().map_or(end, |it| it.min(end))));
            return reach.buffer(buffer, bytes, access.with(Flags::AT_START | Flags::OPEN_ENDED));
        }
        let head_end = head_end.unwrap_or(bytes.end);
        // What starts inside the head of an array that was recorded whole is sure to meet it.
        let start_end = match bytes.start {
            0 => head_end,
            start => buffer.shortest_head.get().unwrap_or(0).min(head_end).max(start),
        };
        let parts = [
            (bytes.start..start_end, Flags::AT_START),
            (start_end..head_end, Flags::empty()),
            (head_end..bytes.end, Flags::OPEN_ENDED),
        ];
        for (part, flags) in parts.into_iter().filter(|(part, _)| !part.is_empty()) {
            reach.buffer(buffer, part, access.with(flags));
        }
    }

    /// A plain read touches only the components that the shader keeps.
    pub(super) fn through(&self, view: &View, access: Access) -> Access {
        match access.writes() || access.flags.intersects(Flags::ATOMIC | Flags::PROBE) {
            true => access,
            false => Access { components: view.components_read(self.usage.components), ..access },
        }
    }
}

impl GroupUse {
    pub fn writes(&self) -> bool {
        matches!(self, Self::Descriptors { through, .. } if through.writes())
    }
}

/// The shaders of one command.
pub struct ShaderRun<'a> {
    pub program: &'a Program,
    /// If not, the fragment shader does not run.
    pub fragments: bool,
    pub source: Source<'a>,
    pub pass: &'a Pass,
    /// The aspects whose input reads are in rasterization order.
    pub ordered_inputs: Aspects,
    pub epoch: Epoch,
    pub settings: &'a Settings,
}

impl ShaderRun<'_> {
    pub fn lower(&self, out: &mut Emitter<'_>, point: BindPoint, bindings: &mut Bindings) {
        let point = bindings.point(point);
        for uses in &self.program.sets {
            match point.sets.get(uses.set as usize) {
                Some(bound) if !matches!(bound.source, SetSource::Unbound) => {
                    self.set(out, uses, &mut point.sets)
                }
                _ if point.forgot_sets => out.op(Op::Unseen),
                _ => out.bad_input(UNBOUND),
            }
        }
        self.pointers(out, bindings);
        self.program.gaps.iter().for_each(|gap| out.unchecked(gap.clone()));
    }

    /// Only the input attachments. Like the other attachments, they are never judged by a footprint.
    pub fn lower_inputs(&self, out: &mut Emitter<'_>, sets: &[BoundSet]) {
        for uses in self.program.sets.iter().filter(|_| self.fragments && self.pass.is_active()) {
            let Some(BoundSet { source, .. }) = sets.get(uses.set as usize) else { continue };
            let set = source.set(out.objects).filter(|set| !self.is_voided_by(set));
            for &usage in uses.uses.iter().filter(|usage| usage.kinds.is_fragment()) {
                let through = Through::assumed(uses.set, usage);
                let is_input = |it: &&LayoutBinding| it.class == Some(Class::Input);
                if let SetSource::InBuffer { address, layout } = source {
                    if layout.binding(usage.binding).filter(is_input).is_some() {
                        self.descriptor_buffer(out, through, *address, layout);
                    }
                } else if let Some(set) = set
                    && let Some(binding) = set.layout.binding(usage.binding).filter(is_input)
                {
                    self.binding(out, (set, None), binding, sets, through);
                }
            }
        }
    }

    /// An update of a set voids the recordings that it is bound in.
    fn is_voided_by(&self, set: &Set) -> bool {
        self.source.alone && self.source.ended.is_some_and(|ended| set.written > ended)
    }

    fn runs(&self, kinds: &StageKinds) -> bool {
        self.fragments || !kinds.is_fragment()
    }

    /// Equal for two commands that read the same through a set. `None` if that cannot be told.
    fn stamp(&self, uses: &SetUses, sets: &[BoundSet]) -> Option<(Epoch, Fingerprint)> {
        let mut fingerprint = uses.fingerprint.0 ^ u64::from(self.fragments);
        for &other in &uses.sampler_sets {
            let SetSource::Allocated(id) = sets.get(other as usize)?.source else { return None };
            fingerprint = FxBuildHasher.hash_one((fingerprint, id.index()));
        }
        Some((self.epoch, Fingerprint(fingerprint)))
    }

    /// The set of `uses` is bound among `sets`.
    fn set(&self, out: &mut Emitter<'_>, uses: &SetUses, sets: &mut [BoundSet]) {
        let (stamp, at) = (self.stamp(uses, sets), uses.set as usize);
        // Any write ends the epoch, so only reads are ever passed over.
        if stamp.is_some_and(|stamp| std::mem::replace(&mut sets[at].checked, stamp) == stamp) {
            return;
        }
        let bound = &sets[at];
        let running = uses.uses.iter().filter(|usage| self.runs(&usage.kinds));
        let running = running.map(|&usage| Through::assumed(uses.set, usage));
        let (set, id) = match &bound.source {
            SetSource::Unbound => return,
            SetSource::Allocated(id) => (out.objects.sets.get(*id), Some(*id)),
            SetSource::Pushed(set) => (Some(&**set), None),
            SetSource::InBuffer { address, layout } => {
                return running.for_each(|it| self.descriptor_buffer(out, it, *address, layout));
            }
        };
        let Some(set) = out.known(set, "descriptor set") else { return };
        if self.is_voided_by(set) {
            return out.op(Op::Unseen);
        }
        if bound.dynamic_offsets.is_empty() && stamp.is_some_and(|it| set.checked.replace(it) == it)
        {
            return;
        }
        for through in running {
            match set.layout.binding(through.usage.binding) {
                // Such descriptors take their value at submit.
                Some(binding) if binding.update_after_bind && self.source.alone => {
                    out.op(Op::Unseen)
                }
                Some(binding) => self.binding(out, (set, id), binding, sets, through),
                None => out.bad_input(BadInput::Other(
                    "has a descriptor set bound that does not match its shaders",
                )),
            }
        }
    }

    fn binding(
        &self,
        out: &mut Emitter<'_>,
        (set, id): (&Set, Option<Id<Set>>),
        binding: &LayoutBinding,
        sets: &[BoundSet],
        mut through: Through,
    ) {
        let offsets = &sets[through.set as usize].dynamic_offsets;
        let LayoutBinding { first, count, dynamic, .. } = *binding;
        let written = (set.slots.len() as u32).saturating_sub(first).min(count);
        let only = through.usage.element.or((count == 1).then_some(0));
        through.certain &= only.is_some();
        if let (None, None, Some(set)) = (only, dynamic, id)
            && self.group(
                out,
                (DescriptorArray::InSet { set, first, count }, written),
                binding,
                through,
            )
        {
            return;
        }
        for element in only.map_or(0..written, |it| it..it.saturating_add(1).min(written)) {
            let mut slot = set.slot(first + element);
            if let (Slot::Buffer(_, slice, _), Some(first)) = (&mut slot, dynamic) {
                let offset = offsets.get(first as usize + element as usize).copied().unwrap_or(0);
                slice.offset = slice.offset.saturating_add(offset.into());
            }
            if let Slot::Image(Class::Sampled, _) = slot {
                through.levels =
                    levels_read(out.objects, &through.usage, (set, first + element), sets);
            }
            if !self.descriptor(out, element, slot, &through)
                && through.certain
                && !binding.partially_bound
            {
                out.bad_input(BadInput::Other("uses a descriptor of a destroyed resource"));
            }
        }
    }

    /// Uses an array of so many elements as a group, if that is worth it and a group can stand for it.
    fn group(
        &self,
        out: &mut Emitter<'_>,
        (array, length): (DescriptorArray, u32),
        binding: &LayoutBinding,
        through: Through,
    ) -> bool {
        let classes: &[Class] = match &binding.class {
            _ if length as usize <= self.settings.savings.groups.above(Lowerer::SHORT_ARRAY) => {
                return false;
            }
            _ if self.settings.watch_memory && through.writes() => return false,
            Some(Class::Input | Class::Structure) => return false,
            Some(class) => std::slice::from_ref(class),
            None => &[Class::Uniform, Class::Sampled, Class::Storage, Class::Structure],
        };
        classes
            .iter()
            .for_each(|&class| out.group(GroupUse::Descriptors { array, class, through }));
        true
    }

    /// Returns false if what the descriptor names is gone.
    pub(super) fn descriptor(
        &self,
        out: &mut Emitter<'_>,
        element: u32,
        slot: Slot,
        through: &Through,
    ) -> bool {
        let (objects, step) = (out.objects, out.step);
        match slot {
            Slot::Buffer(Class::Structure, top, _) => out.group(GroupUse::BottomLevels {
                under: Some(top),
                read: through.usage.kinds.structure,
            }),
            Slot::Image(class, view) if class == Class::Input || self.pass.preserves_any() => {
                let Some((view, image)) = objects.view_and_image(view) else { return false };
                self.check_preserved(out, (image, &region_seen(view, class)), element, through);
                if class == Class::Input {
                    let reads = through.accesses(step, class, element);
                    reads
                        .for_each(|read| self.input(out, view, image, through.through(view, read)));
                    return true;
                }
            }
            Slot::Empty | Slot::Buffer(..) | Slot::Image(..) => {}
        }
        through.reach(objects, step, (element, slot), &mut out.ops.uses)
    }

    /// Says so if `region` is of an attachment that the subpass has to preserve.
    pub(super) fn check_preserved(
        &self,
        out: &mut Emitter<'_>,
        (image, region): (&Image, &Region),
        element: u32,
        through: &Through,
    ) {
        if through.certain && self.pass.preserves(out.objects, image, region) {
            let BindingUse { ops, kinds, binding, .. } = through.usage;
            let kind = if ops == Ops::LOAD { kinds.sampled } else { kinds.store };
            let access = out.access(kind, Role::Descriptor { set: through.set, binding, element });
            out.op(Op::PreservedUse(Access { resource: image.id, ..access }));
        }
    }

    /// An input attachment is read only within the render area and the subpass's views.
    fn input(&self, out: &mut Emitter<'_>, view: &View, image: &Image, read: Access) {
        let is_ordered =
            self.ordered_inputs.contains(image.shape.aspect_of(view.region.planes.first()));
        let read = Access { order: if is_ordered { Order::Raster } else { Order::Input }, ..read };
        self.pass
            .rendered_parts(&view.region)
            .for_each(|part| out.reach().image(image, &part, read));
    }

    /// The calls show where a set's descriptors are, and those that were written straight there.
    fn descriptor_buffer(
        &self,
        out: &mut Emitter<'_>,
        through: Through,
        address: u64,
        layout: &SetLayout,
    ) {
        let objects = out.objects;
        let Some(binding) = layout.binding(through.usage.binding) else { return };
        let (start, end) = binding.bytes;
        let bytes = AddressRange {
            address: address.saturating_add(start),
            size: end.saturating_sub(start),
        };
        let Some(slice) = out.known(objects.at_address(bytes), "descriptor buffer address") else {
            return;
        };
        let read =
            out.access(through.usage.kinds.descriptor_buffer, Role::DescriptorBuffer(through.set));
        out.reach().slice(&slice, read.possible_unless(through.certain && binding.count <= 1));

        // The app may have copied other bytes over them, so they are never certain.
        let through = Through { certain: false, ..through };
        let array = match objects.buffers.get(slice.buffer).map(|buffer| &buffer.backing) {
            Some(&Backing::Dense { space, offset }) => {
                let (start, count) = (offset + slice.offset, binding.count);
                let stride = (bytes.size / u64::from(count.max(1))).max(1);
                Some(DescriptorArray::Placed {
                    space,
                    bytes: (start, sized(start, slice.size).end),
                    stride,
                })
            }
            _ => None,
        };
        let placed = || array.into_iter().flat_map(|array| array.slots(objects));
        if placed().next().is_none() && binding.count > 0 {
            out.unchecked(COPIED_DESCRIPTORS);
        }
        if !array.is_some_and(|array| self.group(out, (array, binding.count), binding, through)) {
            placed().for_each(|(element, slot)| _ = self.descriptor(out, element, slot, &through));
        }
    }

    pub(super) fn pointers(&self, out: &mut Emitter<'_>, bindings: &mut Bindings) {
        let declared = &bindings.declared;
        for &(offset, ops, kinds) in self.program.pointers.iter().filter(|it| self.runs(&it.2)) {
            let address = bindings.pushed_address(offset);
            let slice = out.objects.at_address(AddressRange { address, size: vk::WHOLE_SIZE });
            if let Some(slice) =
                slice.filter(|it| declared.iter().all(|(exact, _)| exact.buffer != it.buffer))
            {
                for (kind, flags) in accesses(Class::Storage, ops, &kinds, false) {
                    let access =
                        out.access(kind, Role::Pointer(offset)).with(Flags::POSSIBLE | flags);
                    out.reach().slice(&slice, access);
                }
            }
        }
        if self.program.follows_other_pointers && declared.is_empty() {
            out.unchecked("accesses through device addresses that are not in push constants; declare them with cmd_declare_access");
        }
        for (at, (slice, kinds)) in (0..).zip(declared) {
            lower_declared(out, at, slice, *kinds);
        }
        bindings.declared.clear();
    }
}

fn lower_declared(out: &mut Emitter<'_>, at: u32, slice: &Slice, kinds: Kinds) {
    for kind in kinds.iter() {
        let mut access = out.access(kind, Role::Declared(at));
        let is_written = kinds.iter().any(|other| other.writes() && other.stage() == kind.stage());
        access.flags.set(Flags::PROBE, is_written && !kind.writes());
        out.reach().slice(slice, access);
    }
}

/// The mip levels that are read of the image at `index` in `set`.
fn levels_read(
    objects: &Objects,
    usage: &BindingUse,
    (set, index): (&Set, u32),
    sets: &[BoundSet],
) -> LevelSet {
    let levels = usage.detail.levels;
    let sampler = levels.sampled.and_then(|it| sampler_of(objects, it.sampler, (set, index), sets));
    LevelSet::new(levels, sampler)
}

/// The sampler that `source` gives the image at `index` in `set`.
pub(super) fn sampler_of<'a>(
    objects: &'a Objects,
    source: SamplerSource,
    (set, index): (&Set, u32),
    sets: &[BoundSet],
) -> Option<&'a SamplerInfo> {
    let referents = match source {
        SamplerSource::Separate { set, binding, element } => {
            let set = sets.get(set as usize)?.source.set(objects)?;
            set.referents(set.layout.index_of(binding, element)?)
        }
        SamplerSource::Combined => set.referents(index),
    };
    objects.samplers.find(referents.sampler)
}

/// The part of its image that a shader reaches through `view`.
pub(super) fn region_seen(view: &View, class: Class) -> Region {
    let mut region = view.region.clone();
    if class == Class::Storage {
        // A storage image is one mip level: the view's first.
        region.mips.end = region.mips.end.min(region.mips.start.saturating_add(1));
        region.layers = view.slices.clone().unwrap_or(region.layers);
    }
    region
}

/// The kind and flags of the accesses that `ops` come to. A read that goes with a write needs
/// visibility of its own, but the write, if it is `certain`, stands for both afterwards.
pub(super) fn accesses(
    class: Class,
    ops: Ops,
    kinds: &StageKinds,
    certain: bool,
) -> impl Iterator<Item = (Kind, Flags)> + use<> {
    let atomic_unless = |plain| if ops.contains(plain) { Flags::empty() } else { Flags::ATOMIC };
    let only_read = |kind| (Some((kind, Flags::empty())), None);
    let (read, write) = match class {
        Class::Uniform => only_read(kinds.uniform),
        Class::Sampled => only_read(kinds.sampled),
        Class::Input => only_read(Kind::INPUT_READ),
        Class::Structure => only_read(kinds.structure),
        Class::Storage => {
            let loads = ops.intersects(Ops::LOAD | Ops::ATOMIC_LOAD);
            let stores = ops.intersects(Ops::STORE | Ops::ATOMIC_STORE);
            let mut flags = atomic_unless(Ops::LOAD);
            // An atomic write does not race with another, so it cannot stand for a plain read.
            let overwritten = certain && ops.contains(Ops::STORE);
            flags.set(Flags::PROBE, overwritten || stores && !ops.contains(Ops::LOAD));
            (
                loads.then_some((kinds.load, flags)),
                stores.then_some((kinds.store, atomic_unless(Ops::STORE))),
            )
        }
    };
    read.into_iter().chain(write)
}
