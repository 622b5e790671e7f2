//! Mending a barrier that is for the right resource, but for the wrong part of it.

use ash::vk::{self, ImageAspectFlags as Aspects};

use super::Race;
use crate::base::{Access, Lane, ResourceId};
use crate::hazard::{DependencyForm, Fix, Masks, ResourceRange, Shortfall};
use crate::history::{BarrierCall, Form, Link};
use crate::input::BarrierTarget;
use crate::objects::Reach;
use crate::report::Fit;

impl Race<'_> {
    /// Moves the barrier's range to where the two meet. If it may protect something where it is, it
    /// grows instead.
    pub(super) fn change_range(&self, link: &Link, fit: &Fit) -> Option<Fix> {
        let Form::Barrier { target, by: BarrierCall::Pipeline | BarrierCall::Event, .. } =
            link.form
        else {
            return None;
        };
        let resource = self.scene.objects.resource_of(&target)?;
        let accesses = [&self.pairs.prior[0], &self.pairs.current[0]];
        let is_near = fit.shortfalls.contains(&Shortfall::WrongRange)
            && !fit.shortfalls.contains(&Shortfall::EventSetTooEarly)
            && !(fit.lacks_source() && fit.lacks_destination());
        if !is_near || accesses.iter().any(|it| it.resource != resource) || !self.is_free(&target) {
            return None;
        }
        let dependency = self.describe.dependency(link);
        let (DependencyForm::BufferBarrier(_, _, present)
        | DependencyForm::ImageBarrier(_, _, present)) = &dependency.form
        else {
            return None;
        };
        let mut parts = self.pairs.parts.iter().map(|part| self.describe.range(resource, part));
        let first = parts.next()?;
        let mut range = parts.try_fold(first.hull(&first)?, |all, part| all.hull(&part))?;
        if fit.add != Masks::default() || self.may_protect(&target) {
            range = range.hull(present)?;
        }
        let range = self.for_barrier(resource, range, present)?;
        Some(Fix::change_range(dependency, range, fit.add))
    }

    /// Whether its range can change. The layouts of an image's other parts are not known.
    fn is_free(&self, target: &BarrierTarget) -> bool {
        let BarrierTarget::Image { old_layout, new_layout, .. } = *target else { return true };
        let ignores_layouts = self.scene.objects.device.synchronization2;
        old_layout == new_layout && (ignores_layouts || new_layout == vk::ImageLayout::GENERAL)
    }

    fn may_protect(&self, target: &BarrierTarget) -> bool {
        let engine = self.scene.engine;
        let matters = |access: &Access| match access.writes() {
            // Finishing is not enough for a write that the host is to read.
            true => {
                !engine.settled.has_finished(access) || self.pairs.current[0].lane == Lane::HOST
            }
            // What it reads may have been written in another command buffer.
            false => engine.alone,
        };
        let (mut uses, mut found) = (Vec::new(), false);
        Reach::new(self.scene.objects, &mut uses).barrier(target);
        for it in &uses {
            engine.shadow.visit(&it.target, |cell, _| found |= cell.accesses().any(matters));
        }
        found
    }

    /// `range` as a barrier may name it.
    fn for_barrier(
        &self,
        resource: ResourceId,
        range: ResourceRange,
        present: &ResourceRange,
    ) -> Option<ResourceRange> {
        let (
            ResourceRange::Image { aspects, mip_levels, layers, .. },
            ResourceRange::Image { aspects: named, .. },
        ) = (&range, present)
        else {
            return Some(range);
        };
        // Of a linear image, a part gives only the subresource in which it starts.
        let image = self.scene.objects.optimal_image(resource)?;
        let is_3d = image.shape.is_3d;
        let knows_aspects = (*named | Aspects::DEPTH | Aspects::STENCIL).contains(*aspects);
        let layers = if is_3d { 0..1 } else { layers.clone() };
        (knows_aspects && !(is_3d && self.scene.objects.device.maintenance9))
            .then(|| ResourceRange::image(*aspects | *named, mip_levels.clone(), layers, None))
    }
}
