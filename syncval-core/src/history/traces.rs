//! What is known of a footprint beyond what shadow memory keeps of it.

use std::ops::Range;
use std::sync::Arc;

use syncval_spirv::footprint::Site;

use crate::base::{Access, Flags, Ranges, Target, Use, counted};
use crate::objects::{Objects, Reach, Region};

/// Those of one command.
#[derive(Debug, Default)]
pub struct Traces {
    pub all: Vec<Trace>,
    pub gapped: Vec<Gapped>,
}

/// What one place in a shader did to one resource.
#[derive(Debug)]
pub struct Trace {
    pub access: Access,
    pub site: Arc<Site>,
    pub part: Part,
}

#[derive(Clone, Debug)]
pub enum Part {
    /// Counted from the start of a buffer.
    Bytes(Ranges),
    /// Of an image. If the access is [coarse](Flags::COARSE), something was touched in any of these.
    Regions(Vec<Region>),
    /// Something was sampled in each group of so many layers.
    Sampled { region: Region, layers_each: u32 },
    /// Device addresses that lie in no buffer.
    Stray(Range<u64>),
}

/// The bytes that a [gapped](Flags::GAPPED) access really touched.
#[derive(Debug)]
pub struct Gapped {
    pub access: Access,
    /// Counted from the start of its buffer, which lies at `offset` in its allocation.
    pub bytes: Ranges,
    pub offset: u64,
}

impl Gapped {
    /// The first run of its bytes within `bounds`, counted from the start of its allocation.
    pub fn first_in(&self, bounds: &Range<u64>) -> Option<Range<u64>> {
        let own = bounds.start.saturating_sub(self.offset)..bounds.end.saturating_sub(self.offset);
        self.bytes.first_in(&own).map(|run| run.start + self.offset..run.end + self.offset)
    }
}

/// Whether `recorded` was made from `access`, and has since gained only flags of the engine's.
fn is_same(access: &Access, recorded: &Access) -> bool {
    let key = |it: &Access| (it.role, it.resource, it.kind, it.flags & Flags::ATOMIC);
    key(access) == key(recorded)
}

impl Traces {
    /// Their size in bytes, roughly.
    pub fn size(&self) -> usize {
        let ranges = |ranges: &Ranges| ranges.len() * size_of::<Range<u64>>();
        let parts = self.all.iter().map(|trace| match &trace.part {
            Part::Bytes(bytes) => ranges(bytes),
            Part::Regions(regions) => size_of_val(&regions[..]),
            Part::Sampled { .. } | Part::Stray(_) => 0,
        });
        let gapped = self.gapped.iter().map(|it| ranges(&it.bytes));
        size_of_val(&self.all[..]) + parts.chain(gapped).sum::<usize>()
    }

    pub fn of(&self, access: &Access) -> impl Iterator<Item = &Trace> + Clone {
        self.all.iter().filter(move |trace| is_same(&trace.access, access))
    }

    pub fn gapped(&self, access: &Access) -> impl Iterator<Item = &Gapped> + Clone {
        self.gapped.iter().filter(move |it| is_same(&it.access, access))
    }
}

impl Trace {
    /// The memory of each of its pieces. A coarse access touched something in every one.
    pub fn pieces(&self, objects: &Objects) -> Vec<Vec<Target>> {
        let access = self.access;
        let reach = |reach: &dyn Fn(&mut Reach<'_>)| {
            let mut uses: Vec<Use> = Vec::new();
            reach(&mut Reach::new(objects, &mut uses));
            let own = uses.into_iter().filter(|it| it.access.kind == access.kind);
            own.map(|it| it.target).collect()
        };
        match (&self.part, objects.buffer(access.resource), objects.image(access.resource)) {
            (Part::Bytes(bytes), Some(buffer), _) => {
                vec![reach(&|to| bytes.iter().for_each(|run| to.buffer(buffer, run, access)))]
            }
            (Part::Regions(regions), _, Some(image)) => {
                vec![reach(&|to| regions.iter().for_each(|it| to.image(image, it, access)))]
            }
            (&Part::Sampled { ref region, layers_each }, _, Some(image)) => {
                let firsts = region.layers.clone().step_by(layers_each.max(1) as usize);
                let piece =
                    |first| Region { layers: counted(first, layers_each), ..region.clone() };
                firsts.map(|first| reach(&|to| to.image(image, &piece(first), access))).collect()
            }
            _ => Vec::new(),
        }
    }
}
