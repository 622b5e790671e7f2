//! Binds whole resources to shaders that show nothing, and says in footprints what they touch.

use std::collections::HashMap;
use std::sync::Arc;

use ash::vk;
use syncval_core::input::{CommandFootprint, Event, FootprintToken, Footprints, Step, Submit};
use syncval_spirv::analysis::Ops;
use syncval_spirv::footprint::{Access, Descriptor, Extent, Footprint, Region, Site, Target};

use super::objects::{bytes, handle};
use super::{Driver, shader};
use crate::program::{How, Stages, Use};
use crate::world::{Part, Resource, Texels};

/// The buffers that shaders reach by address. The others have aliases, which an address could not
/// tell from them.
const ADDRESSED: [(Resource, u64); 2] =
    [(Resource::Apart, 0x1000), (Resource::OwnedBuffer, 0x2000)];

#[derive(Default)]
pub struct Log {
    /// Of the draw or dispatch that is being recorded.
    next: Option<Footprint>,
    /// By command buffer, each with its path from there.
    recorded: HashMap<vk::CommandBuffer, Vec<(Vec<u32>, CommandFootprint)>>,
    batches: Vec<Footprints>,
}

impl Log {
    /// Gives what to bind for `uses`.
    pub fn observe(&mut self, uses: &[Use]) -> Vec<Use> {
        let mut footprint = Footprint::default();
        footprint.accesses.extend((0..).zip(uses).flat_map(|(binding, it)| accesses(binding, it)));
        self.next = Some(footprint);
        uses.iter().map(|it| Use { part: bound(it), ..it.clone() }).collect()
    }

    /// Notes the command that has just been recorded at `index`, which executes `secondaries`.
    pub fn note(
        &mut self,
        (at, index): (vk::CommandBuffer, u32),
        secondaries: &[vk::CommandBuffer],
    ) {
        let mut found = self.paths(secondaries);
        found.extend(self.next.take().map(|it| (Vec::new(), CommandFootprint::new(it))));
        found.iter_mut().for_each(|(path, _)| path.insert(0, index));
        self.recorded.entry(at).or_default().extend(found);
    }

    fn paths(&self, handles: &[vk::CommandBuffer]) -> Vec<(Vec<u32>, CommandFootprint)> {
        let each = (0..).zip(handles).flat_map(|(nth, handle)| {
            let own = self.recorded.get(handle).into_iter().flatten();
            own.map(move |(path, it)| ([&[nth], &path[..]].concat(), it.clone()))
        });
        each.collect()
    }
}

impl Driver {
    pub fn give_addresses(&mut self) {
        for (buffer, address) in ADDRESSED {
            self.apply(Event::BufferAddress { buffer: handle(buffer), address });
        }
    }

    pub fn expect_footprints(&mut self, submit: &Submit) {
        let Some(log) = &mut self.log else { return };
        for (nth, steps) in
            (0..).zip(submit.steps.split_inclusive(|it| matches!(it, Step::EndBatch)))
        {
            let executed = steps
                .iter()
                .filter_map(|it| if let Step::Execute(it) = it { Some(*it) } else { None });
            let mut footprints = Footprints::default();
            for (path, footprint) in log.paths(&executed.collect::<Vec<_>>()) {
                footprints.insert(&path, footprint);
            }
            self.checker.expect_footprints(nth, FootprintToken(log.batches.len() as u64));
            log.batches.push(footprints);
        }
    }

    /// As late as they can come: once their batches could have run.
    pub fn supply_footprints(&mut self) {
        while let Some((log, token)) = self.log.as_ref().zip(self.checker.awaited_footprints()) {
            self.checker.supply_footprints(token, log.batches[token.0 as usize].clone());
        }
    }
}

fn bound(Use { how, part, .. }: &Use) -> Part {
    match (how, part, part.resource().whole()) {
        (How::Indirect | How::Indices | How::Vertices | How::Input, ..) => part.clone(),
        (How::Sample, _, whole) => whole,
        // A storage image is one mip level.
        (_, Part::Texels(image, own), Part::Texels(_, all)) => {
            Part::Texels(*image, Texels { mips: own.mips.clone(), ..all })
        }
        (.., whole) => whole,
    }
}

/// Of an array, the second element is read, and none is written.
fn accesses(binding: u32, it: &Use) -> Vec<Access> {
    let all_ops: &[Ops] = match it.how {
        How::Indirect | How::Indices | How::Vertices | How::MaybeStore => &[],
        How::Uniform | How::Sample | How::Input | How::Load | How::MaybeLoad => &[Ops::LOAD],
        How::Store => &[Ops::STORE],
        How::LoadStore => &[Ops::LOAD, Ops::STORE],
        How::Atomic => const { &[Ops::ATOMIC_LOAD.union(Ops::ATOMIC_STORE)] },
    };
    let stage = match it.stage {
        Stages::VERTEX_SHADER => vk::ShaderStageFlags::VERTEX,
        Stages::FRAGMENT_SHADER => vk::ShaderStageFlags::FRAGMENT,
        _ => vk::ShaderStageFlags::COMPUTE,
    };
    let access = |&ops| Access::new(Arc::new(Site::new(stage, ops)), target(binding, it));
    all_ops.iter().map(access).collect()
}

fn target(binding: u32, it: &Use) -> Target {
    let element = shader::descriptor(it).map_or(0, |(_, count)| count - 1);
    let extent = match &it.part {
        _ if it.how == How::Input => Extent::Whole,
        Part::Words(buffer, _) => {
            let (_, offset, size) = bytes(&it.part);
            let from = |base| std::iter::once(base + offset..base + offset + size).collect();
            match ADDRESSED.iter().find(|(other, _)| other == buffer && it.how != How::Uniform) {
                Some(&(_, address)) => return Target::Addresses(from(address)),
                None => Extent::Bytes(from(0)),
            }
        }
        Part::Texels(_, Texels { mips, layers, area }) => {
            let first = if it.how == How::Sample { 0 } else { mips.start };
            let region = |mip: u32| {
                let [x, y] =
                    [&area.x, &area.y].map(|it| it.start * (2 >> mip)..it.end * (2 >> mip));
                Region::new(mip - first, x, y, layers.clone())
            };
            Extent::Regions(mips.clone().map(region).collect())
        }
    };
    Target::Descriptor(Descriptor::new(0, binding, element), extent)
}
