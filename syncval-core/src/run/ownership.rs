//! Queue family ownership (`synchronization-queue-transfers`).
//!
//! Each half of a transfer is a stageless write, so the clocks order them like any others. This
//! module adds what the clocks cannot see: that the halves pair up, and that there is a transfer.

use ash::vk;

use super::Run;
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::input::{BarrierTarget, Families};
use crate::objects::Image;
use crate::report::Fault;
use crate::shadow::{Access, Cell, Flags, Target, Use};
use crate::stage::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Release,
    Acquire,
}

/// A release that awaits its acquire.
#[derive(Clone, Debug)]
pub struct Release {
    pub access: Access,
    terms: Terms,
}

/// What the two halves must agree on.
#[derive(Clone, Debug, PartialEq)]
struct Terms {
    families: Families,
    /// `None` if the layout stays as it is.
    layouts: Option<(vk::ImageLayout, vk::ImageLayout)>,
    targets: Vec<Target>,
}

impl Terms {
    fn meets(&self, other: &Self) -> bool {
        self.targets.iter().any(|ours| other.targets.iter().any(|theirs| ours.meets(theirs)))
    }
}

impl Run<'_> {
    /// A transfer to or from outside the device has only one half here, and acts as a plain barrier.
    #[inline(always)]
    pub(super) fn half_of_transfer(&self, target: &BarrierTarget) -> Option<Half> {
        let Families { src, dst } = target.families();
        if src == dst || src.max(dst) >= vk::QUEUE_FAMILY_FOREIGN_EXT {
            return None;
        }
        self.half_between(src, dst, target)
    }

    #[inline(never)]
    fn half_between(&self, src: u32, dst: u32, target: &BarrierTarget) -> Option<Half> {
        let resource = match *target {
            BarrierTarget::Buffer { buffer, .. } => self.objects.buffers.find(buffer)?.id,
            BarrierTarget::Image { image, .. } => self.objects.images.find(image)?.id,
            BarrierTarget::Global => return None,
        };
        let family = self.lane.family.filter(|_| self.objects.is_exclusive(resource))?;
        [(src, Half::Release), (dst, Half::Acquire)]
            .into_iter()
            .find_map(|(side, half)| (side == family).then_some(half))
    }

    /// If the gathered uses are those of a release, keeps it; if of an acquire, finds its release.
    #[inline]
    pub(super) fn pair_ownership(&mut self, target: &BarrierTarget, write: Access) {
        if !matches!(write.role, Role::Release(_) | Role::Acquire(_)) {
            return;
        }
        let mut uses =
            self.shared.uses.iter().filter(|it| !it.access.flags.contains(Flags::PROBE)).peekable();
        let Some(access) = uses.peek().map(|first| first.access) else { return };
        let layouts = match *target {
            BarrierTarget::Image { old_layout, new_layout, .. } => {
                Some((old_layout, new_layout)).filter(|(old, new)| old != new)
            }
            _ => None,
        };
        let terms = Terms {
            families: target.families(),
            layouts,
            targets: uses.map(|it| it.target.clone()).collect(),
        };
        let releases = self.engine.releases.entry(access.resource);
        let found = releases.iter().find(|release| release.terms.meets(&terms)).cloned();
        releases.retain(|release| !release.terms.meets(&terms));
        let (kind, prior) = match (write.role, found) {
            (Role::Release(_), _) => return releases.push(Release { access, terms }),
            (_, Some(release)) if release.terms == terms => return,
            (_, Some(release)) => (HazardKind::OwnershipMismatch, Some(release.access)),
            (_, None) if self.engine.alone => return,
            (_, None) => (HazardKind::OwnershipMissingRelease, None),
        };
        let fix = Fix::transfer_ownership(terms.families.src, terms.families.dst);
        let part = terms.targets.into_iter().next();
        self.report(Fault { part, fix: Some(fix), ..Fault::new(kind, access, prior) }, None);
    }

    /// What is wrong with the ownership of the memory of `cell`, which `it` touches.
    #[inline(always)]
    pub(super) fn ownership_fault(
        &self,
        cell: &Cell,
        it: &Use,
    ) -> Option<(HazardKind, Option<Doubt>)> {
        if !may_change_hands(cell, &it.access) {
            return None;
        }
        self.fault_of_new_owner(&cell.writes[0].access, it)
    }

    #[inline(never)]
    fn fault_of_new_owner(&self, last: &Access, it: &Use) -> Option<(HazardKind, Option<Doubt>)> {
        let current = &it.access;
        if last.resource != current.resource
            || last.tag < it.horizon
            || self.objects.device.queue_families <= 1
        {
            return None;
        }
        let family = self.lane.family?;
        let needs_contents = match current.role {
            Role::Acquire(_) => return None,
            Role::Transition { from, .. } | Role::AttachmentTransition { from, .. }
                if from == vk::ImageLayout::UNDEFINED =>
            {
                return None;
            }
            _ => !current.writes() || current.kind == Kind::TRANSITION,
        };
        let is_released = matches!(last.role, Role::Release(_));
        if !current.is_certain()
            || !last.is_certain()
            || current.kind == Kind::PAGE_LOOKUP
            || !is_released && !self.objects.is_exclusive(current.resource)
            || !self.engine.alone && self.objects.is_newer_than(current.resource, last.tag)
        {
            return None;
        }
        if is_released {
            return Some((
                HazardKind::OwnershipMissingAcquire,
                (!needs_contents).then_some(Doubt::UndefinedContents),
            ));
        }
        let foreign = self.engine.families.get(&last.lane).is_some_and(|&writer| writer != family);
        let kept = self.objects.device.maintenance9
            && self.objects.image(current.resource).is_none_or(may_keep_contents);
        (foreign && needs_contents && !kept)
            .then_some((HazardKind::OwnershipNotTransferred, Some(Doubt::UndefinedContents)))
    }

    pub(super) fn transfer_from(&self, last: &Access) -> Fix {
        let pending = self
            .engine
            .releases
            .get(last.resource)
            .into_iter()
            .flatten()
            .find(|release| release.access.tag == last.tag);
        let Families { src, dst } =
            pending.map(|release| release.terms.families).unwrap_or(Families {
                src: self.engine.families.get(&last.lane).copied().unwrap_or_default(),
                dst: self.lane.family.unwrap_or_default(),
            });
        Fix::transfer_ownership(src, dst)
    }
}

/// Whether the main write of `cell` was a release, or on another lane than `current`.
#[inline(always)]
pub(super) fn may_change_hands(cell: &Cell, current: &Access) -> bool {
    cell.main_write()
        .is_some_and(|write| write.lane != current.lane || matches!(write.role, Role::Release(_)))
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
