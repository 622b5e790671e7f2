//! What shaders touch through descriptors and device addresses.

use super::point::{BoundSet, SetSource};
use super::{Bindings, Run, Source};
use crate::hazard::Role;
use crate::input::{AddressRange, BindPoint};
use crate::objects::{
    Backing, BindingUse, Class, Fingerprint, Id, LayoutBinding, Program, Region, Set, SetLayout,
    SetUses, Slice, Slot, StageKinds, View, sized,
};
use crate::report::BadInput;
use crate::shadow::{Access, Components, Flags, Order};
use crate::spirv::Ops;
use crate::stage::Kind;

/// One stage's use of the descriptors of a binding.
#[derive(Clone, Copy)]
pub struct Through<'a> {
    pub set: u32,
    pub usage: &'a BindingUse,
    pub certain: bool,
}

impl Run<'_> {
    /// Arrays longer than this are followed as a whole, not element by element.
    const SHORT_ARRAY: u32 = 32;

    /// Gathers what the shaders of `program` touch; without `fragments`, all but the fragment shader.
    #[inline]
    pub(super) fn shaders(
        &mut self,
        point: BindPoint,
        program: &Program,
        fragments: bool,
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        if !self.shared.options.shader_accesses {
            bindings.declared.clear();
            return self
                .unchecked(|| "what shaders touch, which a setting has switched off".to_owned());
        }
        self.lane.pass.ordered_inputs = bindings.draw.ordered_inputs;
        let sets = &mut bindings.point(point).sets;
        for uses in &program.sets {
            match sets.get_mut(uses.set as usize) {
                Some(bound) => self.bound_set(uses, bound, fragments, source),
                None => self.bad_input(UNBOUND),
            }
        }
        if !program.pointers.is_empty()
            || program.follows_other_pointers
            || !bindings.declared.is_empty()
        {
            self.pointers(program, fragments, bindings);
        }
        for gap in &program.gaps {
            self.unchecked(|| gap.clone());
        }
    }

    #[inline]
    fn bound_set(
        &mut self,
        uses: &SetUses,
        bound: &mut BoundSet,
        fragments: bool,
        source: Source<'_>,
    ) {
        let stamp = (self.shared.epoch, Fingerprint(uses.fingerprint.0 ^ u64::from(fragments)));
        // Any write ends the epoch, so only reads are ever passed over.
        if std::mem::replace(&mut bound.checked, stamp) == stamp {
            return;
        }
        let running = uses.uses.iter().filter(|usage| fragments || !usage.kinds.is_fragment());
        let (set, id) = match &bound.source {
            SetSource::Unbound => return self.bad_input(UNBOUND),
            SetSource::Allocated(id) => (self.objects.sets.get(*id), Some(*id)),
            SetSource::Pushed(set) => (Some(&**set), None),
            SetSource::InBuffer { address, layout } => {
                return running
                    .for_each(|usage| self.descriptor_buffer(uses.set, usage, *address, layout));
            }
        };
        let Some(set) = self.known(set, "descriptor set") else { return };
        // An update of a set voids the recordings that it is bound in.
        let outdated = self.engine.alone && source.ended.is_some_and(|ended| set.written > ended);
        if outdated {
            return self.note_unseen_work();
        }
        if bound.dynamic_offsets.is_empty() && set.checked.replace(stamp) == stamp {
            return;
        }
        let (layout, slots, offsets) = (&*set.layout, &set.slots[..], &bound.dynamic_offsets[..]);
        for usage in running {
            let Some(binding) = layout.binding(usage.binding) else {
                self.bad_input(BadInput::Other(
                    "has a descriptor set bound that does not match its shaders",
                ));
                continue;
            };
            // Such descriptors take their value at submit.
            if binding.update_after_bind && self.engine.alone {
                self.note_unseen_work();
                continue;
            }
            let only = usage.element.or((binding.count == 1).then_some(0));
            let through = |certain| Through { set: uses.set, usage, certain };
            match only {
                Some(element) if element >= binding.count => {}
                Some(element) => {
                    self.element(slots, binding, element, offsets, through(usage.certain))
                }
                None => self.any_element(id, set, binding, offsets, through(false)),
            }
        }
    }

    /// The shader computes which element of an array it uses.
    #[inline(never)]
    fn any_element(
        &mut self,
        id: Option<Id<Set>>,
        set: &Set,
        binding: &LayoutBinding,
        offsets: &[u32],
        through: Through<'_>,
    ) {
        let written = (set.slots.len() as u32).saturating_sub(binding.first).min(binding.count);
        let long = written > Self::SHORT_ARRAY && binding.dynamic.is_none();
        match id.filter(|_| long && through.usage.ops == Ops::LOAD && !self.engine.alone) {
            Some(id) => self.long_array(id, set, binding, through),
            None => {
                (0..written).for_each(|at| self.element(&set.slots, binding, at, offsets, through))
            }
        }
    }

    #[inline(always)]
    fn element(
        &mut self,
        slots: &[Slot],
        binding: &LayoutBinding,
        element: u32,
        offsets: &[u32],
        through: Through<'_>,
    ) {
        let Some(slot) = slots.get(binding.first as usize + element as usize) else { return };
        let offset =
            binding.dynamic.and_then(|first| offsets.get(first as usize + element as usize));
        if !self.descriptor(slot, offset.copied().unwrap_or(0), element, through)
            && through.certain
            && !binding.partially_bound
        {
            self.bad_input(BadInput::Other("uses a descriptor of a destroyed resource"));
        }
    }

    /// Returns false if what the descriptor names is gone.
    #[inline(always)]
    pub fn descriptor(
        &mut self,
        slot: &Slot,
        dynamic_offset: u32,
        element: u32,
        through: Through<'_>,
    ) -> bool {
        self.usual_descriptor(slot, dynamic_offset, element, through).is_some()
            || self.any_descriptor(slot, dynamic_offset, element, through)
    }

    /// Most descriptors are one of these, so they skip the general case's decisions.
    #[inline(always)]
    fn usual_descriptor(
        &mut self,
        slot: &Slot,
        dynamic_offset: u32,
        element: u32,
        Through { set, usage, certain }: Through<'_>,
    ) -> Option<()> {
        let role = Role::Descriptor { set, binding: usage.binding, element };
        let flags = if certain { Flags::empty() } else { Flags::POSSIBLE };
        match *slot {
            Slot::Buffer(class @ (Class::Uniform | Class::Storage), ref slice) => {
                let kind = match (class, usage.ops) {
                    (Class::Uniform, _) => usage.kinds.uniform,
                    (_, Ops::LOAD) => usage.kinds.load,
                    (_, Ops::STORE) => usage.kinds.store,
                    _ => return None,
                };
                let buffer = self.objects.buffers.get(slice.buffer)?;
                let bytes = sized(slice.offset.saturating_add(dynamic_offset.into()), slice.size);
                let access = Access { flags, ..self.access(kind, role) };
                self.reach().buffer(buffer, bytes, access);
            }
            Slot::Image(Class::Sampled, view) => {
                let (view, image) = self.objects.view_and_image(view)?;
                if !view.is_whole || !image.is_plain() || self.lane.pass.preserves_any {
                    return None;
                }
                let components = view.components_read(usage.components);
                let read = Access { flags, components, ..self.access(usage.kinds.sampled, role) };
                self.reach().plain_image(image, None, read);
            }
            _ => return None,
        }
        Some(())
    }

    #[inline(never)]
    fn any_descriptor(
        &mut self,
        slot: &Slot,
        dynamic_offset: u32,
        element: u32,
        through: Through<'_>,
    ) -> bool {
        let BindingUse { binding, ops, kinds, components, .. } = *through.usage;
        let role = Role::Descriptor { set: through.set, binding, element };
        let flags = if through.certain { Flags::empty() } else { Flags::POSSIBLE };
        let objects = self.objects;
        match *slot {
            Slot::Empty => {}
            Slot::Buffer(class, ref slice) => {
                let Some(buffer) = objects.buffers.get(slice.buffer) else { return false };
                for (kind, more) in accesses(class, ops, &kinds, through.certain) {
                    let access = Access { flags: flags | more, ..self.access(kind, role) };
                    let offset = slice.offset.saturating_add(dynamic_offset.into());
                    self.reach().buffer(buffer, sized(offset, slice.size), access);
                }
                if class == Class::Structure {
                    self.bottom_levels_under(slice, kinds.structure);
                }
            }
            Slot::Image(class, view) => {
                let Some((view, image)) = objects.view_and_image(view) else { return false };
                let (region, order) = self.region_seen(view, class);
                let read = view.components_read(components);
                for (kind, more) in accesses(class, ops, &kinds, through.certain) {
                    let components =
                        if kind.writes() || !more.is_empty() { Components::ALL } else { read };
                    let access = Access {
                        flags: flags | more,
                        order,
                        components,
                        ..self.access(kind, role)
                    };
                    self.through_view(image, &region, access);
                }
                if self.lane.pass.preserves_any {
                    self.check_preserved(
                        image,
                        &region,
                        Access {
                            flags,
                            ..self.access(
                                if ops == Ops::LOAD { kinds.sampled } else { kinds.store },
                                role,
                            )
                        },
                    );
                }
            }
        }
        true
    }

    /// The part of its image that a shader reaches through `view`.
    #[inline]
    fn region_seen(&mut self, view: &View, class: Class) -> (Region, Order) {
        let mut region = view.region.clone();
        match class {
            Class::Input => return (region, self.input_order(view)),
            Class::Storage => {
                // A storage image is one mip level: the view's first.
                region.mips.end = region.mips.end.min(region.mips.start.saturating_add(1));
                region.layers = view.slices.clone().unwrap_or(region.layers);
            }
            _ => {}
        }
        (region, Order::None)
    }

    fn long_array(
        &mut self,
        id: Id<Set>,
        set: &Set,
        binding: &LayoutBinding,
        through: Through<'_>,
    ) {
        let read = self.possible(through.usage.kinds.sampled, Role::Operand);
        for element in self.engine.arrays.read(self.objects, id, binding, through, read) {
            self.descriptor(&set.slot(binding.first.saturating_add(element)), 0, element, through);
        }
    }

    /// The calls show where a set's descriptors are, and those that were written straight there.
    fn descriptor_buffer(
        &mut self,
        set: u32,
        usage: &BindingUse,
        address: u64,
        layout: &SetLayout,
    ) {
        let objects = self.objects;
        let Some(binding) = layout.binding(usage.binding) else { return };
        let (start, end) = binding.bytes;
        let bytes = AddressRange {
            address: address.saturating_add(start),
            size: end.saturating_sub(start),
        };
        let Some(slice) = self.known(objects.at_address(bytes), "descriptor buffer address") else {
            return;
        };
        let flags =
            if usage.certain && binding.count <= 1 { Flags::empty() } else { Flags::POSSIBLE };
        let read = Access {
            flags,
            ..self.access(usage.kinds.descriptor_buffer, Role::DescriptorBuffer(set))
        };
        self.reach().slice(&slice, read);

        let mut placed = 0;
        if let Some(&Backing::Dense { space, offset }) =
            objects.buffers.get(slice.buffer).map(|buffer| &buffer.backing)
            && let Some(descriptors) = objects.placed_descriptors.get(&space.0)
        {
            // The app may have copied other bytes over them, so they are never certain.
            for (element, (_, slot)) in
                (0..).zip(descriptors.range(sized(offset + slice.offset, slice.size)))
            {
                self.descriptor(slot, 0, element, Through { set, usage, certain: false });
                placed += 1;
            }
        }
        if placed == 0 && binding.count > 0 {
            self.unchecked(|| {
                "the resources behind descriptors that were copied into a descriptor buffer"
                    .to_owned()
            });
        }
    }

    fn pointers(&mut self, program: &Program, fragments: bool, bindings: &mut Bindings) {
        let declared = &bindings.declared;
        for &(offset, ops, kinds) in
            program.pointers.iter().filter(|(.., kinds)| fragments || !kinds.is_fragment())
        {
            let bytes =
                bindings.push_constants.get(offset as usize..).and_then(<[u8]>::first_chunk);
            let address = bytes.map_or(0, |bytes| u64::from_ne_bytes(*bytes));
            let slice =
                self.objects.at_address(AddressRange { address, size: ash::vk::WHOLE_SIZE });
            if let Some(slice) =
                slice.filter(|slice| declared.iter().all(|(exact, _)| exact.buffer != slice.buffer))
            {
                for (kind, more) in accesses(Class::Storage, ops, &kinds, false) {
                    let access = Access {
                        flags: Flags::POSSIBLE | more,
                        ..self.access(kind, Role::Pointer(offset))
                    };
                    self.reach().slice(&slice, access);
                }
            }
        }
        if program.follows_other_pointers && declared.is_empty() {
            self.unchecked(|| "accesses through device addresses that are not in push constants; declare them with cmd_declare_access".to_owned());
        }
        for (at, (slice, kinds)) in (0..).zip(bindings.declared.drain(..)) {
            self.declared(at, &slice, kinds);
        }
    }

    fn declared(&mut self, at: u32, slice: &Slice, kinds: crate::stage::Kinds) {
        for kind in kinds.iter() {
            let written_too = !kind.writes()
                && kinds.iter().any(|other| other.writes() && other.stage() == kind.stage());
            let flags = if written_too { Flags::PROBE } else { Flags::empty() };
            let access = Access { flags, ..self.access(kind, Role::Declared(at)) };
            self.reach().slice(slice, access);
        }
    }
}

const UNBOUND: BadInput =
    BadInput::Other("uses a descriptor set that is not bound, or that a later bind disturbed");

/// The kind and flags of the accesses that `ops` come to. A read that goes with a write needs
/// visibility of its own, but the write, if it is `certain`, stands for both afterwards.
#[inline(always)]
pub fn accesses(
    class: Class,
    ops: Ops,
    kinds: &StageKinds,
    certain: bool,
) -> impl Iterator<Item = (Kind, Flags)> + use<> {
    let atomic_unless = |plain| if ops.contains(plain) { Flags::empty() } else { Flags::ATOMIC };
    let only_read = |kind| (Some((kind, Flags::empty())), None);
    let (mut read, mut write) = match class {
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
    std::iter::from_fn(move || read.take().or_else(|| write.take()))
}
