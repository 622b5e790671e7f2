//! Sorts the pages of a command by site and descriptor, to make its footprint.

use std::mem::{Discriminant, discriminant};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::format::{Key, grid, high};
use super::pool::Page;
use super::sites::{Element, Part, Resource, Shape};
use super::touched::{Bits, Touched};
use super::{Pages, Sites};
use crate::footprint::{Cause, Descriptor, Footprint, Gap, Reach, Site};
use crate::ranges::runs;

/// The most ranges that are kept of one access. Past it, the rest becomes one inexact range.
const MOST_RANGES: usize = 1 << 21;
/// The same for all accesses of a command, which share it evenly.
pub(super) const MOST_RANGES_IN_ALL: usize = 1 << 25;

impl Pages {
    /// What the command touched. `shaders` are those of all its stages, in any order.
    pub fn decode(&self, shaders: &[Arc<Sites>]) -> Footprint {
        self.decode_within(shaders, MOST_RANGES_IN_ALL)
    }

    pub(super) fn decode_within(&self, shaders: &[Arc<Sites>], ranges: usize) -> Footprint {
        let mut pages: Vec<&Page> = self.pages.iter().collect();
        pages.sort_unstable_by_key(|page| page.key);
        let mut decoder = Decoder::default();
        decoder.gaps.extend(self.lost.map(|cause| Gap::new(Reach::Everything, cause)));
        for pages in pages.chunk_by(|a, b| a.key.probe == b.key.probe) {
            let read = owner(shaders, pages[0].key.probe)
                .and_then(|sites| pages.iter().try_for_each(|page| decoder.page(sites, page)));
            if read.is_none() {
                let gaps = vec![Gap::new(Reach::Everything, Cause::LogCorrupt)];
                return Footprint { accesses: Vec::new(), gaps };
            }
        }
        decoder.finish(ranges)
    }
}

/// The shader that a probe's number belongs to, unless that is in doubt.
fn owner(shaders: &[Arc<Sites>], probe: u32) -> Option<&Sites> {
    let mut owners = shaders.iter().filter(|sites| {
        !sites.is_empty() && probe.wrapping_sub(sites.first) as usize <= sites.probes.len()
    });
    let first = owners.next()?;
    owners.all(|other| Arc::ptr_eq(other, first) || other == first).then_some(first)
}

type Identity = (Arc<Site>, Option<Descriptor>, Discriminant<Shape>);

#[derive(Default)]
struct Decoder<'a> {
    touched: Vec<Touched<'a>>,
    indices: FxHashMap<Identity, usize>,
    gaps: Vec<Gap>,
    untraced: FxHashSet<Arc<Site>>,
}

impl<'a> Decoder<'a> {
    /// `None` if the shader cannot have written it.
    fn page(&mut self, sites: &'a Sites, page: &'a Page) -> Option<()> {
        let key = page.key;
        let values = || runs(&page.bits).flatten().map(|bit| key.value(bit));
        let Some(probe) = sites.probes.get(key.probe.wrapping_sub(sites.first) as usize) else {
            for flag in values() {
                for part in sites.flags.get(flag as usize)? {
                    self.part(sites, part, key, Bits::Ran);
                }
            }
            return Some(());
        };
        for part in probe {
            match part.resource {
                Resource::Descriptor { element: Element::Value, .. } => values()
                    .for_each(|element| self.part(sites, part, Key { element, ..key }, Bits::Ran)),
                _ => self.part(sites, part, key, Bits::Page(page)),
            }
        }
        Some(())
    }

    fn part(&mut self, sites: &Sites, part: &'a Part, key: Key, bits: Bits<'a>) {
        let mut site = part.site.clone();
        let descriptor = match part.resource {
            Resource::Addresses => None,
            Resource::Untraced => return self.untraced(site),
            Resource::Descriptor { variable, element } => {
                let chosen = high::VARIABLE.of(key.high);
                let chosen = chosen.checked_sub(1).filter(|_| chosen != high::VARIABLE.most());
                let binding = variable.or(chosen).and_then(|it| sites.bindings.get(it as usize));
                let Some(Some(binding)) = binding else { return self.untraced(site) };
                if variable.is_none() {
                    Arc::make_mut(&mut site).variable = binding.name.clone();
                }
                let element = match element {
                    Element::Constant(element) => element,
                    Element::Key | Element::Value => key.element,
                };
                Some(Descriptor::new(binding.set, binding.binding, element))
            }
        };
        let shape = match part.shape {
            Shape::Grid { .. } if grid::is_saturated(key.grid) => &Shape::Unknown(Cause::Layout),
            ref shape => shape,
        };
        let identity = (site.clone(), descriptor, discriminant(shape));
        let index = *self.indices.entry(identity).or_insert_with(|| {
            self.touched.push(Touched { site, descriptor, logged: Vec::new() });
            self.touched.len() - 1
        });
        self.touched[index].logged.push((shape, bits));
    }

    fn untraced(&mut self, site: Arc<Site>) {
        if self.untraced.insert(site.clone()) {
            self.gaps.push(Gap {
                reach: Reach::Everything,
                cause: Cause::Untraced,
                site: Some(site),
            });
        }
    }

    fn finish(self, ranges: usize) -> Footprint {
        let mut footprint = Footprint { accesses: Vec::new(), gaps: self.gaps };
        let most = (ranges / self.touched.len().max(1)).clamp(16, MOST_RANGES);
        for touched in self.touched {
            touched.describe(most, &mut footprint);
        }
        footprint
    }
}
