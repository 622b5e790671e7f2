//! The attachments of a render pass instance of either kind.

use std::ops::Range;
use std::sync::Arc;

use ash::vk::{
    self, AttachmentLoadOp as Load, AttachmentStoreOp as Store, ImageAspectFlags as Aspects,
};

use super::Emitter;
use crate::base::{Access, Components, Epoch, Kind, Order, Rect, Stage, counted, meet, overlap};
use crate::hazard::{AttachmentOp, Role};
use crate::input::AttachmentSlot;
use crate::objects::{Id, Image, Objects, Region, RenderPass, View};

/// It belongs to a queue, since a suspended pass goes on in the next command buffer. It stays in
/// place between passes, for its memory.
#[derive(Clone, Debug, Default)]
pub struct Pass {
    pub(super) state: PassState,
    /// With the present subpass. `None` for dynamic rendering.
    pub(super) object: Option<(Arc<RenderPass>, u32)>,
    pub(super) area: Rect,
    pub(super) layers: u32,
    pub view_mask: u32,
    /// One for each aspect of each attachment.
    pub(super) attachments: Vec<Attachment>,
    /// What the present subpass does with which of `attachments`.
    pub(super) targets: Vec<(AttachmentSlot, usize)>,
    /// Each source and target of its resolves.
    pub(super) resolves: Vec<(usize, usize)>,
    /// The output location of each colour attachment, if the app has remapped them.
    pub(super) locations: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum PassState {
    #[default]
    Outside,
    Active,
    /// Its next end only suspends it.
    Suspending,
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
    /// The stage in which a draw of this subpass last wrote it.
    pub last_write: Option<Stage>,
    /// The read and the write that draws have made of it in an epoch.
    pub drawn: (Epoch, [Option<Kind>; 2], Components),
}

impl Attachment {
    pub fn new(index: u32, aspect: Aspects, view: Id<View>, load: Load, store: Store) -> Self {
        Self {
            index,
            aspect,
            view,
            load,
            store,
            feedback_loop: false,
            written: Components::NONE,
            last_write: None,
            drawn: (Epoch::default(), [None; 2], Components::NONE),
        }
    }

    /// The kind for colour, or else the one for depth and stencil.
    pub fn kind(&self, color: Kind, depth_stencil: Kind) -> Kind {
        if self.aspect == Aspects::COLOR { color } else { depth_stencil }
    }

    pub fn access(&self, out: &Emitter<'_>, op: AttachmentOp, kind: Kind, order: Order) -> Access {
        let role = Role::Attachment { op, index: self.index, aspect: self.aspect };
        Access { order, ..out.access(kind, role) }
    }

    /// Touches `rect` of some of its layers, or all of each without one.
    pub fn touch(
        &self,
        out: &mut Emitter<'_>,
        layers: Range<u32>,
        rect: Option<Rect>,
        access: Access,
    ) {
        self.touch_aspect(out, self.aspect, layers, rect, access);
    }

    /// The same for any aspect of its image.
    pub fn touch_aspect(
        &self,
        out: &mut Emitter<'_>,
        aspect: Aspects,
        layers: Range<u32>,
        rect: Option<Rect>,
        access: Access,
    ) {
        let Some((view, image)) = out.objects.view_and_image(self.view) else { return };
        let region = Region {
            planes: view.planes_as(aspect, image),
            rect: rect.map(|rect| rect.finer(view.scale)),
            ..first_level(&view.region, layers)
        };
        out.reach().image(image, &region, access);
    }
}

/// `layers` of the first mip level of `region`, counted from its first.
pub(super) fn first_level(region: &Region, layers: Range<u32>) -> Region {
    let first = region.layers.start;
    let layers = first.saturating_add(layers.start)..first.saturating_add(layers.end);
    Region {
        planes: region.planes,
        mips: counted(region.mips.start, 1),
        layers: overlap(&layers, &region.layers),
        rect: None,
    }
}

impl Pass {
    pub(super) fn is_active(&self) -> bool {
        self.state != PassState::Outside
    }

    pub(super) fn open(&mut self, area: vk::Rect2D, layers: u32, object: Option<&Arc<RenderPass>>) {
        (self.state, self.area, self.layers) = (PassState::Active, Rect::new(area), layers);
        self.object = object.map(|object| (object.clone(), 0));
        self.attachments.clear();
        self.targets.clear();
        self.resolves.clear();
        self.locations.clear();
    }

    pub(super) fn close(&mut self) {
        (self.state, self.object) = (PassState::Outside, None);
        self.targets.clear();
    }

    pub(super) fn set_locations(&mut self, locations: &[u32]) {
        locations.clone_into(&mut self.locations);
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

    /// Touches the render area of the attachment at `at` in `views`.
    pub(super) fn touch_area(&self, out: &mut Emitter<'_>, at: usize, views: u32, access: Access) {
        for layers in self.layer_runs(views) {
            self.attachments[at].touch(out, layers, Some(self.area), access);
        }
    }

    /// The parts of a view's `region` that the subpass renders to. A secondary command buffer that
    /// is judged alone does not know those.
    pub(super) fn rendered_parts(&self, region: &Region) -> impl Iterator<Item = Region> {
        let runs = self.layer_runs(self.view_mask).filter(|_| self.is_active());
        runs.map(|layers| Region { rect: Some(self.area), ..first_level(region, layers) })
    }

    fn preserved(&self) -> &[u32] {
        self.object
            .as_ref()
            .map_or(&[], |(it, subpass)| &it.info.subpasses[*subpass as usize].preserves)
    }

    pub(super) fn preserves_any(&self) -> bool {
        !self.preserved().is_empty()
    }

    /// Whether `region` meets an attachment that the subpass has to preserve.
    pub(super) fn preserves(&self, objects: &Objects, image: &Image, region: &Region) -> bool {
        let preserved = self.attachments.iter().filter(|it| self.preserved().contains(&it.index));
        preserved.filter_map(|it| objects.view_and_image(it.view)).any(|(view, attached)| {
            attached.id == image.id
                && region.mips.contains(&view.region.mips.start)
                && meet(&view.region.layers, &region.layers)
        })
    }
}
