//! A render pass instance of either kind, and the loads, stores and resolves of its attachments.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::{
    self, AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageAspectFlags as Aspects,
};

use super::Run;
use super::render_pass::Subpasses;
use crate::clock::Tag;
use crate::hazard::{AttachmentOp, Role};
use crate::history::SiteId;
use crate::input::{AttachmentSlot, CommandList, Rendering};
use crate::objects::{Epoch, Id, Image, Region, RenderPass, ResourceId, View, rect_of};
use crate::range_map::overlap;
use crate::shadow::{Access, Components, Flags, Order, PassTags, Rect, Target, Texels, Use};
use crate::stage::{Kind, Stage};

/// It stays in place between passes, for its memory.
#[derive(Clone, Debug, Default)]
pub struct Pass {
    /// `None` outside a pass.
    pub tags: Option<PassTags>,
    pub begun_by: SiteId,
    /// Its `object` is `None` for dynamic rendering.
    pub subpasses: Subpasses,
    pub(super) area: Rect,
    pub(super) layers: u32,
    pub(super) view_mask: u32,
    /// One for each aspect of each attachment.
    pub(super) attachments: Vec<Attachment>,
    /// What the present subpass does with which of `attachments`.
    pub(super) targets: Vec<(AttachmentSlot, usize)>,
    /// Each source and target of its resolves.
    pub(super) resolves: Vec<(usize, usize)>,
    /// The output location of each colour attachment, if the app has remapped them.
    pub(super) locations: Vec<u32>,
    /// The aspects whose input reads the present draw makes in rasterization order.
    pub(super) ordered_inputs: Aspects,
    pub(super) preserves_any: bool,
    /// The pass has drawn a report, so more guesses about it would be noise.
    pub(super) troubled: bool,
    suspending: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Attachment {
    pub index: u32,
    pub aspect: Aspects,
    pub view: Id<View>,
    pub load: Load,
    pub store: Store,
    /// It may be read while it is written, so no store may spill.
    pub feedback_loop: bool,
    pub written: Components,
    /// The subpass and the stage in which a draw last wrote it.
    pub last_write: Option<(Tag, Stage)>,
    /// The read and the write that draws have made of it in this epoch, which need no second check.
    pub drawn: (Epoch, [Option<Kind>; 2], Components),
    /// Its render area, once that has been found to be one part of a plain image. A view that shows
    /// compressed blocks has none, as its stores spill differently.
    pub plain: Option<(ResourceId, Texels)>,
}

impl Attachment {
    pub fn new(index: u32, aspect: Aspects, view: Id<View>, load: Load, store: Store) -> Self {
        let drawn = (Epoch::default(), [None; 2], Components::NONE);
        Self {
            index,
            aspect,
            view,
            load,
            store,
            feedback_loop: false,
            written: Components::NONE,
            last_write: None,
            drawn,
            plain: None,
        }
    }

    /// The kind for colour, or else the one for depth and stencil.
    pub fn kind(&self, color: Kind, depth_stencil: Kind) -> Kind {
        if self.aspect == Aspects::COLOR { color } else { depth_stencil }
    }
}

impl Pass {
    pub fn set_locations(&mut self, locations: &[u32]) {
        locations.clone_into(&mut self.locations);
    }

    /// Objects may have changed since the pass last ran.
    pub fn forget_targets(&mut self) {
        self.attachments.iter_mut().for_each(|attachment| attachment.plain = None);
    }

    /// Whether the pass has written the attachment in `role`, other than by its store.
    pub fn wrote(&self, role: Role) -> bool {
        let Role::Attachment { index, aspect, .. } = role else { return false };
        self.attachments
            .iter()
            .any(|it| (it.index, it.aspect) == (index, aspect) && it.written != Components::NONE)
    }

    /// The runs of a view's layers that `views` stands for, counted from its first.
    pub(super) fn layer_runs(&self, mut views: u32) -> impl Iterator<Item = Range<u32>> + use<> {
        let mut plain = (self.view_mask == 0).then_some(0..self.layers);
        views = if plain.is_some() { 0 } else { views };
        std::iter::from_fn(move || {
            let start = views.trailing_zeros();
            let Some(rest) = views.checked_shr(start) else { return plain.take() };
            let end = start + rest.trailing_ones();
            views &= u32::MAX.checked_shl(end).unwrap_or(0);
            Some(start..end)
        })
    }
}

/// `layers` of `region`, counted from its first.
pub(super) fn layers_of(region: &Region, layers: Range<u32>) -> Range<u32> {
    let first = region.layers.start;
    overlap(&(first.saturating_add(layers.start)..first.saturating_add(layers.end)), &region.layers)
}

impl<'a> Run<'a> {
    pub(super) fn open_pass(
        &mut self,
        area: vk::Rect2D,
        layers: u32,
        object: Option<&Arc<RenderPass>>,
    ) {
        self.lane.subpass_clock.clear();
        let pass = &mut self.lane.pass;
        pass.tags = Some(PassTags { pass: self.tag, subpass: self.tag });
        pass.begun_by = self.site;
        // Counting references is slow, and the same object mostly comes again.
        if pass.subpasses.object.as_ref().map(Arc::as_ptr) != object.map(Arc::as_ptr) {
            pass.subpasses.object = object.cloned();
        }
        pass.area = rect_of(area.offset, area.extent.width, area.extent.height);
        pass.layers = layers;
        pass.attachments.clear();
        pass.targets.clear();
        pass.resolves.clear();
        pass.locations.clear();
        (pass.preserves_any, pass.troubled, pass.suspending) = (false, false, false);
        self.shared.end_sync_epoch();
    }

    pub(super) fn begin_rendering(&mut self, rendering: &Rendering, list: &CommandList) {
        let resuming = rendering.flags.contains(vk::RenderingFlags::RESUMING);
        if !(resuming && self.lane.pass.suspending) {
            self.open_pass(rendering.area, rendering.layers, None);
            self.lane.pass.view_mask = rendering.view_mask;
            list.get(rendering.attachments).iter().for_each(|given| self.attach(given));
        }
        self.lane.pass.suspending = rendering.flags.contains(vk::RenderingFlags::SUSPENDING);
        self.lane.pass.locations.clear();
        if !resuming {
            (0..self.lane.pass.attachments.len()).for_each(|at| self.load(at, rendering.view_mask));
            self.read_density_map();
            self.commit_any();
        }
    }

    fn attach(&mut self, given: &crate::input::RenderingAttachment) {
        let (index, aspect, loads) = match given.slot {
            AttachmentSlot::Color(index) => (index, Aspects::COLOR, true),
            AttachmentSlot::Depth => (0, Aspects::DEPTH, true),
            AttachmentSlot::Stencil => (0, Aspects::STENCIL, true),
            AttachmentSlot::ShadingRate { .. } | AttachmentSlot::DensityMap => {
                (0, Aspects::COLOR, false)
            }
        };
        let mut add = |handle: vk::ImageView, load, store| {
            let view = Some(handle).filter(|&view| view != vk::ImageView::null())?;
            let view = self.known(self.objects.views.id(view), "image view")?;
            let feedback_loop =
                given.layout == vk::ImageLayout::ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
            let attachments = &mut self.lane.pass.attachments;
            attachments.push(Attachment {
                feedback_loop,
                ..Attachment::new(index, aspect, view, load, store)
            });
            Some(attachments.len() - 1)
        };
        let (load, store) =
            if loads { (given.load, given.store) } else { (Load::NONE_KHR, Store::NONE) };
        let Some(at) = add(given.view, load, store) else { return };
        let resolved = add(given.resolve_view, Load::NONE_KHR, Store::NONE);
        self.lane.pass.targets.push((given.slot, at));
        if let Some(target) = resolved {
            self.lane.pass.resolves.push((at, target));
        }
    }

    pub(super) fn end_pass(&mut self) {
        let Some(tags) = self.lane.pass.tags.filter(|_| !self.lane.pass.suspending) else { return };
        if self.lane.pass.subpasses.object.is_some() {
            self.end_render_pass();
        } else {
            self.resolve();
            (0..self.lane.pass.attachments.len())
                .for_each(|at| self.store(at, self.lane.pass.view_mask));
            self.commit_any();
            self.end_subpass_clock();
        }
        self.lane.pass.tags = None;
        self.lane.pass.preserves_any = false;
        self.lane.pass.targets.clear();
        self.engine.journal.end_pass(tags.pass, Tag(self.engine.now.0 - 1), self.site);
        self.shared.end_sync_epoch();
    }

    pub(super) fn end_subpass_clock(&mut self) {
        self.lane.clock.join_ended(&self.lane.subpass_clock);
        self.lane.subpass_clock.clear();
    }

    pub(super) fn view_of(&self, at: usize) -> Option<(&'a View, &'a Image)> {
        self.objects.view_and_image(self.lane.pass.attachments[at].view)
    }

    #[inline(always)]
    pub(super) fn image_of(&self, at: usize) -> Option<ResourceId> {
        match self.lane.pass.attachments[at].plain {
            Some((image, _)) => Some(image),
            None => self.view_of(at).map(|(_, image)| image.id),
        }
    }

    pub(super) fn attachment_access(
        &self,
        at: usize,
        op: AttachmentOp,
        kind: Kind,
        order: Order,
    ) -> Access {
        let Attachment { index, aspect, .. } = self.lane.pass.attachments[at];
        Access { order, ..self.access(kind, Role::Attachment { op, index, aspect }) }
    }

    /// Touches `rect` of some layers of an attachment, or all of each without one.
    #[inline(always)]
    pub(super) fn touch(
        &mut self,
        at: usize,
        layers: Range<u32>,
        rect: Option<Rect>,
        access: Access,
    ) {
        let Some((view, image)) = self.view_of(at) else { return };
        let aspect = self.lane.pass.attachments[at].aspect;
        let [x, y] = view.scale;
        let region = Region {
            planes: view.planes_as(aspect, image),
            mips: crate::objects::counted(view.region.mips.start, 1),
            layers: layers_of(&view.region, layers),
            rect: rect.map(|Rect { x0, y0, x1, y1 }| Rect {
                x0: x0.saturating_mul(x),
                y0: y0.saturating_mul(y),
                x1: x1.saturating_mul(x),
                y1: y1.saturating_mul(y),
            }),
        };
        self.reach().image(image, &region, access);
    }

    /// Touches the render area of an attachment in `views`.
    #[inline(always)]
    pub(super) fn touch_area(&mut self, at: usize, views: u32, access: Access) {
        match self.lane.pass.attachments[at].plain.clone() {
            Some((resource, texels)) => self.reach().texels(resource, texels, access),
            None => self.find_area(at, views, access),
        }
    }

    #[inline(never)]
    fn find_area(&mut self, at: usize, views: u32, access: Access) {
        let (pass, before) = (&self.lane.pass, self.shared.uses.len());
        let area = Some(pass.area);
        if pass.view_mask != 0 {
            return pass.layer_runs(views).for_each(|layers| self.touch(at, layers, area, access));
        }
        self.touch(at, 0..pass.layers, area, access);
        if let [Use { access, target: Target::Texels(texels), .. }] = &self.shared.uses[before..]
            && !access.flags.contains(Flags::ALIASED)
            && self.view_of(at).is_some_and(|(view, _)| view.scale == [1; 2])
        {
            self.lane.pass.attachments[at].plain = Some((access.resource, texels.clone()));
        }
    }

    pub(super) fn load(&mut self, at: usize, views: u32) {
        let attachment = &mut self.lane.pass.attachments[at];
        let kind = match attachment.load {
            Load::LOAD => attachment.kind(Kind::COLOR_READ, Kind::EARLY_READ),
            Load::CLEAR | Load::DONT_CARE => {
                attachment.written = Components::ALL;
                attachment.kind(Kind::COLOR_WRITE, Kind::EARLY_WRITE)
            }
            _ => return,
        };
        let area = self.plain_area(at);
        self.lane.pass.attachments[at].plain = area.clone();
        if !area.is_some_and(|area| self.load_after_barrier(at, kind, area)) {
            self.load_in_general(at, views, kind);
        }
    }

    #[inline(never)]
    fn load_in_general(&mut self, at: usize, views: u32, kind: Kind) {
        let load = self.attachment_access(at, AttachmentOp::Load, kind, Order::Load);
        if !self.plain_load(at, load) {
            self.touch_area(at, views, load);
        }
    }

    /// `STORE_OP_NONE` acts as `DONT_CARE` on what the pass wrote.
    pub(super) fn store(&mut self, at: usize, views: u32) {
        let attachment = &self.lane.pass.attachments[at];
        let components = if matches!(attachment.store, Store::STORE | Store::DONT_CARE) {
            Components::ALL
        } else {
            attachment.written
        };
        // A resolve of depth is a colour write, which a store would pass off as a depth write.
        let resolved = attachment.aspect != Aspects::COLOR
            && self.lane.pass.resolves.iter().any(|&(_, target)| target == at);
        if components == Components::NONE || resolved {
            return;
        }
        let kind = attachment.kind(Kind::COLOR_WRITE, Kind::LATE_WRITE);
        // Built anew for each use, so that the short cuts keep theirs in registers.
        let store = |run: &Self| Access {
            components,
            ..run.attachment_access(at, AttachmentOp::Store, kind, Order::Store)
        };
        let is_plain = self.write_again(at, store(self));
        if !is_plain {
            self.touch_area(at, views, store(self));
        }
        if !(is_plain && self.plain_spill(at, store(self))) {
            self.spill(at, views, store(self));
        }
    }

    /// Resolves are colour accesses even for depth and stencil. The stores come one step later.
    pub(super) fn resolve(&mut self) {
        for at in 0..self.lane.pass.resolves.len() {
            let ((from, to), views) = (self.lane.pass.resolves[at], self.lane.pass.view_mask);
            self.touch_area(
                from,
                views,
                self.attachment_access(
                    from,
                    AttachmentOp::ResolveFrom,
                    Kind::COLOR_READ,
                    Order::Raster,
                ),
            );
            let write = self.attachment_access(
                to,
                AttachmentOp::ResolveTo,
                Kind::COLOR_WRITE,
                Order::Raster,
            );
            self.touch_area(to, views, write);
            if self.lane.pass.subpasses.object.is_none() {
                self.spill(to, views, write);
            }
        }
        if !self.lane.pass.resolves.is_empty() {
            self.commit();
        }
        self.tag = self.tag.next();
    }

    /// A store or resolve may rewrite its whole subresource, and the other aspect too.
    fn spill(&mut self, at: usize, views: u32, write: Access) {
        let (pass, Some((view, image))) = (&self.lane.pass, self.view_of(at)) else { return };
        let Attachment { aspect, feedback_loop, .. } = pass.attachments[at];
        if feedback_loop || write.components != Components::ALL {
            return;
        }
        let mut spill = Access { flags: Flags::POSSIBLE | Flags::SPILL, ..write };
        spill.flags.set(Flags::UNJUDGED, pass.troubled);
        let whole =
            Rect::of_size(image.shape.size_of(view.region.planes.first(), view.region.mips.start));
        let partial = pass.area.overlap(&whole) != whole && view.scale == [1; 2];
        let other = (Aspects::DEPTH | Aspects::STENCIL) & !aspect;
        let stored_too = |it: &Attachment| {
            it.aspect == other && it.view == pass.attachments[at].view && it.store != Store::NONE
        };
        let shared = image.shape.is_depth_and_stencil()
            && !self.objects.device.separate_depth_stencil_attachment_access
            && !pass.attachments.iter().any(stored_too);
        let aspects =
            [(partial, aspect), (shared, other)].into_iter().filter(|(spills, _)| *spills);
        for (_, aspect) in aspects {
            if self.plain_spill_into(at, aspect, image, spill) {
                continue;
            }
            for layers in self.lane.pass.layer_runs(views) {
                let planes = view.planes_as(aspect, image);
                let mips = crate::objects::counted(view.region.mips.start, 1);
                self.reach().image(
                    image,
                    &Region { planes, mips, layers: layers_of(&view.region, layers), rect: None },
                    spill,
                );
            }
        }
    }
}
