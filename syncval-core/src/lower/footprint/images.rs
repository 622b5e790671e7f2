//! The texels of images that are loaded, stored, fetched or sampled.

use std::ops::Range;

use ash::vk;
use syncval_spirv::analysis::{Levels, SamplerSource};
use syncval_spirv::footprint::{self, Descriptor, Extent, Lod, Sampled};

use super::{Observed, Proof, Touch};
use crate::base::{Rect, counted, encloses, overlap};
use crate::history::{Part, Trace};
use crate::input::SamplerInfo;
use crate::lower::descriptors::{region_seen, sampler_of};
use crate::objects::{Class, Image, LevelSet, Region, View};

/// More boxes of one access than this are enclosed in one for each mip level.
const MOST_REGIONS: usize = 4096;
const FACES: u32 = 6;

impl Observed<'_, '_> {
    pub(super) fn image(
        &mut self,
        touch: &Touch<'_>,
        class: Class,
        (view, image): (&View, &Image),
        extent: &Extent,
    ) {
        let shown = shown(view, image, class);
        if !self.is_shared {
            self.run.check_preserved(self.out, (image, &shown), touch.at.element, &touch.through);
        }
        let somewhere = touch.proof.min(Proof::Somewhere);
        let mut parts = Vec::new();
        match extent {
            Extent::Regions(boxes) => {
                let mut is_clipped = false;
                let regions = boxes.iter().filter_map(|it| {
                    let (region, is_whole) = boxed(it, (view, image), &shown);
                    is_clipped |= !is_whole;
                    region
                });
                let regions: Vec<_> = regions.collect();
                let proof = touch.proof.clipped(is_clipped);
                parts.push(match regions.len() {
                    ..=MOST_REGIONS => (Part::Regions(regions), proof),
                    _ => (Part::Regions(enclose(regions)), proof.min(Proof::Somewhere)),
                });
            }
            Extent::Sampled(all) => {
                let each = all.iter().map(|it| self.sampled(it, touch.at, image, &shown));
                parts.extend(each.map(|part| (part, somewhere)));
            }
            _ => parts.push((Part::Regions(vec![shown]), somewhere)),
        }
        for (part, proof) in parts {
            let regions = match &part {
                Part::Regions(regions) => &regions[..],
                Part::Sampled { region, .. } => std::slice::from_ref(region),
                Part::Bytes(_) | Part::Stray(_) => &[],
            };
            for mut access in self.accesses(touch, class, proof) {
                access = touch.through.through(view, access);
                access.resource = image.id;
                regions.iter().for_each(|region| self.out.reach().image(image, region, access));
                self.traces.all.push(Trace {
                    access,
                    site: touch.site.clone(),
                    part: part.clone(),
                });
            }
        }
    }

    /// The subresources that sampling may have read of those that a view has `shown`.
    fn sampled(&self, sampled: &Sampled, at: Descriptor, image: &Image, shown: &Region) -> Part {
        let levels = |lods| match sampled.sampler {
            Some(source) => {
                LevelSet::new(Levels::sampled_between(source, lods), self.sampler(at, source))
            }
            None => LevelSet::ALL,
        };
        let levels = match sampled.lod {
            Lod::First => LevelSet::FIRST,
            Lod::Explicit(least, greatest) => levels([least, greatest]),
            _ => levels([f32::MIN, f32::MAX]),
        };
        let mips = levels.runs(shown.mips.clone()).reduce(|first, last| first.start..last.end);
        let all = shown.layers.clone();
        let (layers, layers_each) = match &sampled.layers {
            None => (all.clone(), all.len() as u32),
            Some(named) => {
                let is_cubes = image.info.flags.contains(vk::ImageCreateFlags::CUBE_COMPATIBLE)
                    && [named.start, named.end].iter().all(|layer| layer % FACES == 0);
                let each = if is_cubes { FACES } else { 1 };
                // Sampling clamps the layer to the view's last.
                let last = all.end.saturating_sub(each).max(all.start);
                let named = shifted(named, all.start);
                (named.start.min(last)..named.end.min(all.end), each)
            }
        };
        let region = Region { mips: mips.unwrap_or_default(), layers, ..shown.clone() };
        Part::Sampled { region, layers_each }
    }

    fn sampler(&self, at: Descriptor, source: SamplerSource) -> Option<&SamplerInfo> {
        let objects = self.out.objects;
        let set = self.sets.get(at.set as usize)?.source.set(objects)?;
        sampler_of(objects, source, (set, set.layout.index_of(at.binding, at.element)?), self.sets)
    }
}

/// The subresources that a shader reaches through `view`, and that its image has.
pub(super) fn shown(view: &View, image: &Image, class: Class) -> Region {
    let (seen, all) = (region_seen(view, class), image.shape.whole());
    Region {
        mips: overlap(&seen.mips, &all.mips),
        layers: overlap(&seen.layers, &all.layers),
        ..seen
    }
}

fn shifted(range: &Range<u32>, by: u32) -> Range<u32> {
    range.start.saturating_add(by)..range.end.saturating_add(by)
}

/// What lies in bounds of a box of a view, and whether that is all of it. The rest touches nothing
/// (`textures-integer-coordinate-validation`).
fn boxed(
    footprint::Region { level, x, y, z, .. }: &footprint::Region,
    (view, image): (&View, &Image),
    shown: &Region,
) -> (Option<Region>, bool) {
    let mip = shown.mips.start.saturating_add(*level);
    let all = Rect::of_size(image.shape.size_of(shown.planes.first(), mip));
    let rect = Rect { x0: x.start, y0: y.start, x1: x.end, y1: y.end }.finer(view.scale);
    let layers = shifted(z, shown.layers.start);
    let (within, left) = (rect.overlap(&all), overlap(&layers, &shown.layers));
    let is_any = shown.mips.contains(&mip) && !within.is_empty() && !left.is_empty();
    let is_whole = is_any && within == rect && encloses(&left, &layers);
    let region =
        Region { mips: counted(mip, 1), layers: left, rect: Some(within), ..shown.clone() };
    (is_any.then_some(region), is_whole)
}

/// One box around those of each mip level.
fn enclose(mut regions: Vec<Region>) -> Vec<Region> {
    regions.sort_by_key(|region| region.mips.start);
    regions.dedup_by(|next, hull| {
        let is_same_level = next.mips == hull.mips;
        if let (true, Some(a), Some(b)) = (is_same_level, hull.rect, next.rect) {
            let [x0, y0, x1, y1] = [a.x0.min(b.x0), a.y0.min(b.y0), a.x1.max(b.x1), a.y1.max(b.y1)];
            hull.rect = Some(Rect { x0, y0, x1, y1 });
            hull.layers =
                hull.layers.start.min(next.layers.start)..hull.layers.end.max(next.layers.end);
        }
        is_same_level
    });
    regions
}
