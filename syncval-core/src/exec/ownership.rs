//! Queue family ownership (`synchronization-queue-transfers`).
//!
//! Each half of a transfer is a stageless write, so the clocks order them like any others. This
//! module adds what the clocks cannot see: that the halves pair up, and that there is a transfer.

use std::collections::BTreeMap;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;

use super::Fault;
use crate::base::{Access, Kind, Lane, ResourceId, SpaceId, Tag, Target, Undo, UndoMap, Use};
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::input::{BarrierTarget, Families};
use crate::lower::{BarrierOp, Half};
use crate::objects::{Image, Objects};
use crate::shadow::{Asker, Shadow};

#[derive(Debug, Default)]
pub struct Ownership {
    /// The queue family of each lane that has one.
    families: FxHashMap<Lane, u32>,
    releases: UndoMap<ResourceId, Releases>,
}

/// The releases of a resource that await their acquires, by where each of their targets starts. No
/// two meet.
type Releases = BTreeMap<(SpaceId, u64), (u64, Arc<Release>)>;

#[derive(Debug)]
struct Release {
    access: Access,
    terms: Terms,
}

/// What the two halves must agree on.
#[derive(Debug, PartialEq)]
struct Terms {
    families: Families,
    /// `None` if the layout stays as it is.
    layouts: Option<(vk::ImageLayout, vk::ImageLayout)>,
    targets: Vec<Target>,
}

impl Ownership {
    pub fn add_lane(&mut self, lane: Lane, family: u32) {
        self.families.insert(lane, family);
    }

    pub fn family_of(&self, lane: Lane) -> Option<u32> {
        self.families.get(&lane).copied()
    }

    pub fn forget(&mut self, resource: ResourceId) {
        self.releases.remove(resource);
    }

    pub(super) fn tags(&self) -> impl Iterator<Item = Tag> {
        self.releases.values().flat_map(Releases::values).map(|(_, release)| release.access.tag)
    }

    /// Keeps a release, or finds the release of an acquire. A command buffer that is judged `alone`
    /// need not hold both.
    pub(super) fn pair(
        &mut self,
        barrier: &BarrierOp,
        written: &[Use],
        alone: bool,
    ) -> Option<Fault<'static>> {
        let half = barrier.half?;
        let mut uses = written.iter().filter(|it| it.access.is_recorded()).peekable();
        let access = uses.peek()?.access;
        let layouts = match barrier.given.target {
            BarrierTarget::Image { old_layout: old, new_layout: new, .. } if old != new => {
                Some((old, new))
            }
            _ => None,
        };
        let families = barrier.given.target.families();
        let terms =
            Terms { families, layouts, targets: uses.map(|it| it.target.clone()).collect() };
        let releases = self.releases.entry(access.resource);
        let found = take_meeting(releases, &terms.targets);
        let (kind, prior) = match (half, found) {
            (Half::Release, _) => {
                let release = Arc::new(Release { access, terms });
                let entry =
                    |it: &Target| ((it.space, it.range.start), (it.range.end, release.clone()));
                releases.extend(release.terms.targets.iter().map(entry));
                return None;
            }
            (_, Some(release)) if release.terms == terms => return None,
            (_, Some(release)) => (HazardKind::OwnershipMismatch, Some(release.access)),
            (_, None) if alone => return None,
            (_, None) => (HazardKind::OwnershipMissingRelease, None),
        };
        let fault =
            Fault::new(kind, access, prior, Fix::transfer_ownership(families.src, families.dst));
        Some(Fault { part: terms.targets.into_iter().next(), ..fault })
    }

    /// The transfer that `family` lacks after the write `last`.
    pub(super) fn transfer_from(&self, last: &Access, family: Option<u32>) -> Fix {
        let mut releases = self.releases.get(last.resource).into_iter().flat_map(Releases::values);
        let Families { src, dst } = match releases.find(|(_, it)| it.access.tag == last.tag) {
            Some((_, release)) => release.terms.families,
            None => {
                Families { src: self.family_of(last.lane).unwrap_or(0), dst: family.unwrap_or(0) }
            }
        };
        Fix::transfer_ownership(src, dst)
    }

    pub(super) fn owners<'a>(
        &'a self,
        objects: &'a Objects,
        family: Option<u32>,
        alone: bool,
    ) -> Owners<'a> {
        let family = family.filter(|_| objects.device.queue_families > 1);
        Owners { ownership: self, objects, family, alone }
    }
}

/// Takes out the releases that meet any of `targets`, and gives the earliest.
fn take_meeting(releases: &mut Releases, targets: &[Target]) -> Option<Arc<Release>> {
    let mut taken = Vec::new();
    for Target { space, range, .. } in targets {
        while let Some((_, (end, release))) =
            releases.range((*space, 0)..(*space, range.end)).next_back()
            && *end > range.start
        {
            let release = release.clone();
            release
                .terms
                .targets
                .iter()
                .for_each(|it| _ = releases.remove(&(it.space, it.range.start)));
            taken.push(release);
        }
    }
    taken.into_iter().min_by_key(|release| release.access.tag)
}

impl Undo for Ownership {
    fn remember(&mut self) {
        self.releases.remember();
    }

    fn release(&mut self, restore: bool) {
        self.releases.release(restore);
    }
}

/// Ownership as one lane sees it.
#[derive(Clone, Copy)]
pub(super) struct Owners<'a> {
    ownership: &'a Ownership,
    objects: &'a Objects,
    /// `None` if it has none, or the device has no other.
    family: Option<u32>,
    alone: bool,
}

impl Owners<'_> {
    fn is_foreign(&self, lane: Lane) -> bool {
        self.ownership.family_of(lane).is_some_and(|family| Some(family) != self.family)
    }

    /// Brings back the finished writes that `it` may be at fault with.
    pub fn unpack_for(&self, it: &Use, shadow: &mut Shadow) {
        let Access { kind, resource, .. } = it.access;
        if kind == Kind::HOST_READ {
            shadow.unpack(&it.target, &[Asker::Host]);
        } else if self.family.is_some()
            && shadow
                .packed_writers(it.target.space, resource)
                .iter()
                .any(|&lane| self.is_foreign(lane))
            && it.access.is_real()
            && self.objects.is_exclusive(resource)
        {
            shadow.unpack(&it.target, &[Asker::Host, Asker::OtherFamily]);
        }
    }

    /// What is wrong with the ownership of the memory that `it` touches, whose main write is `last`.
    pub fn fault(&self, last: &Access, it: &Use) -> Option<(HazardKind, Option<Doubt>)> {
        let (current, objects) = (&it.access, self.objects);
        let is_released = matches!(last.role, Role::Release(_));
        if self.family.is_none()
            || last.lane == current.lane && !is_released
            || last.resource != current.resource
            || last.tag < it.horizon
        {
            return None;
        }
        let needs_contents = match current.role {
            Role::Acquire(_) => return None,
            Role::Transition { from, .. } | Role::AttachmentTransition { from, .. }
                if from == vk::ImageLayout::UNDEFINED =>
            {
                return None;
            }
            _ => !current.writes() || current.kind == Kind::TRANSITION,
        };
        if !current.is_real()
            || !last.is_certain()
            || current.kind == Kind::PAGE_LOOKUP
            || !is_released && !objects.is_exclusive(current.resource)
            || !self.alone && objects.is_newer_than(current.resource, last.tag)
        {
            return None;
        }
        if is_released {
            let doubt = (!needs_contents).then_some(Doubt::UndefinedContents);
            return Some((HazardKind::OwnershipMissingAcquire, doubt));
        }
        let is_kept = objects.device.maintenance9
            && objects.image(current.resource).is_none_or(may_keep_contents);
        (self.is_foreign(last.lane) && needs_contents && !is_kept)
            .then_some((HazardKind::OwnershipNotTransferred, Some(Doubt::UndefinedContents)))
    }
}

/// With maintenance9, a driver may carry such an image's contents across families by itself.
fn may_keep_contents(image: &Image) -> bool {
    use vk::ImageUsageFlags as Usage;
    let attachment = Usage::COLOR_ATTACHMENT
        | Usage::DEPTH_STENCIL_ATTACHMENT
        | Usage::TRANSIENT_ATTACHMENT
        | Usage::INPUT_ATTACHMENT
        | Usage::ATTACHMENT_FEEDBACK_LOOP_EXT
        | Usage::FRAGMENT_SHADING_RATE_ATTACHMENT_KHR;
    image.info.tiling == vk::ImageTiling::LINEAR || !image.info.usage.intersects(attachment)
}
