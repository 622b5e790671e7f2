//! The shaders and descriptor sets of one bind point.

use std::sync::Arc;

use ash::vk;
use smallvec::SmallVec;

use super::bindings::{MOST_BINDINGS, entry};
use crate::base::{BadInput, Epoch, Sequence};
use crate::input::{Descriptor, DescriptorWrite, SamplerWrite};
use crate::objects::{
    Fingerprint, Id, Objects, PipelineLayout, Program, Referents, Set, SetLayout,
};

/// What is bound to one bind point.
#[derive(Debug, Default)]
pub struct Point {
    /// `None` until the shader objects have been linked.
    pub program: Option<Arc<Program>>,
    pub(super) shaders: SmallVec<[(vk::ShaderStageFlags, vk::ShaderEXT); 4]>,
    pub sets: Vec<BoundSet>,
    /// A command that is not modelled may have bound what seems unbound.
    pub forgot_sets: bool,
    pub forgot_shaders: bool,
}

#[derive(Debug, Default)]
pub struct BoundSet {
    pub source: SetSource,
    compatibility: Option<Fingerprint>,
    pub dynamic_offsets: SmallVec<[u32; 4]>,
    /// When, and for which shaders' uses, its reads were last checked as bound here.
    pub checked: (Epoch, Fingerprint),
}

#[derive(Debug, Default)]
pub enum SetSource {
    #[default]
    Unbound,
    Allocated(Id<Set>),
    Pushed(Box<Set>),
    InBuffer {
        address: vk::DeviceAddress,
        layout: Arc<SetLayout>,
    },
}

impl SetSource {
    /// `None` unless it is a set that is known.
    pub fn set<'a>(&'a self, objects: &'a Objects) -> Option<&'a Set> {
        match self {
            Self::Allocated(id) => objects.sets.get(*id),
            Self::Pushed(set) => Some(set),
            Self::Unbound | Self::InBuffer { .. } => None,
        }
    }
}

fn set_layout(layout: &PipelineLayout, set: u32) -> Result<&Arc<SetLayout>, BadInput> {
    let found = layout.sets.get(set as usize).and_then(|set| set.layout.as_ref());
    found.ok_or(BadInput::Other("names a set that its pipeline layout does not have"))
}

impl Point {
    /// Takes the program out, linking the shader objects first if need be.
    pub fn take_program(&mut self, objects: &Objects) -> Option<Arc<Program>> {
        self.program.take().or_else(|| {
            let shaders: SmallVec<[_; 4]> = self.shaders.iter().map(|&(_, it)| it).collect();
            objects.link(&shaders)
        })
    }

    /// Readies set `number` to be bound with `layout`, and unbinds the sets that this disturbs
    /// (`descriptors-compatibility`).
    fn rebind(&mut self, layout: &PipelineLayout, number: u32) -> Result<&mut BoundSet, BadInput> {
        entry(&mut self.sets, number)?;
        let number = number as usize;
        let wanted = |at: usize| layout.sets.get(at).and_then(|set| set.compatibility);
        let differs = |at: usize, bound: &BoundSet| {
            bound.compatibility.zip(wanted(at)).is_some_and(|(old, new)| old != new)
        };
        if differs(number, &self.sets[number]) {
            self.sets[number..].fill_with(BoundSet::default);
        }
        for (at, bound) in self.sets[..number].iter_mut().enumerate() {
            if differs(at, bound) {
                *bound = BoundSet::default();
            }
        }
        let bound = &mut self.sets[number];
        bound.compatibility = wanted(number);
        bound.checked = Default::default();
        bound.dynamic_offsets.clear();
        Ok(bound)
    }

    pub(super) fn bind_sets(
        &mut self,
        layout: &PipelineLayout,
        first: u32,
        sets: &[vk::DescriptorSet],
        mut offsets: &[u32],
        objects: &Objects,
    ) -> Result<(), BadInput> {
        let mut result = Ok(());
        for (&handle, number) in sets.iter().zip(first..MOST_BINDINGS) {
            if handle == vk::DescriptorSet::null() {
                continue;
            }
            let id = objects.sets.id(handle);
            let bound = self.rebind(layout, number)?;
            bound.source = id.map_or(SetSource::Unbound, SetSource::Allocated);
            if id.is_none() {
                result = Err(BadInput::Unknown("descriptor set"));
            }
            if !offsets.is_empty() {
                let count = set_layout(layout, number)?.dynamic_offsets as usize;
                let (own, rest) = offsets.split_at(count.min(offsets.len()));
                bound.dynamic_offsets.extend_from_slice(own);
                offsets = rest;
            }
        }
        result
    }

    /// Binds the descriptors at `address` in a descriptor buffer.
    pub(super) fn bind_address(
        &mut self,
        layout: &PipelineLayout,
        number: u32,
        address: vk::DeviceAddress,
    ) -> Result<(), BadInput> {
        let bound = self.rebind(layout, number)?;
        bound.source = SetSource::InBuffer { address, layout: set_layout(layout, number)?.clone() };
        Ok(())
    }

    /// Gives their samplers to descriptors that have just been pushed.
    pub(super) fn push_samplers(&mut self, number: u32, writes: &[SamplerWrite]) {
        let bound = self.sets.get_mut(number as usize).map(|bound| &mut bound.source);
        let Some(SetSource::Pushed(set)) = bound else { return };
        for write in writes {
            if let Ok(index) = set.index_for(write.binding, write.element) {
                set.put_referents(index, Referents::of(&Descriptor::Nothing, write.sampler));
            }
        }
    }

    pub(super) fn push(
        &mut self,
        layout: &PipelineLayout,
        number: u32,
        writes: &[DescriptorWrite],
        objects: &Objects,
    ) -> Result<(), BadInput> {
        let own = set_layout(layout, number)?;
        let bound = self.rebind(layout, number)?;
        if !matches!(&bound.source, SetSource::Pushed(set) if set.layout.fingerprint == own.fingerprint)
        {
            bound.source = SetSource::Pushed(Box::new(Set::new(
                own.clone(),
                vk::DescriptorPool::null(),
                Sequence::default(),
            )));
        }
        let SetSource::Pushed(set) = &mut bound.source else { return Ok(()) };
        let mut result = Ok(());
        for write in writes {
            let slot = objects.slot_for(write);
            set.put(set.index_for(write.binding, write.element)?, slot.unwrap_or_default());
            result = result.and(slot.map(drop));
        }
        result
    }
}
