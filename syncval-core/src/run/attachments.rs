//! What draws and clears do to attachments.

use ash::vk::{self, ImageAspectFlags as Aspects, PrimitiveTopology as Topology};

use super::Run;
use super::pass::layers_of;
use crate::hazard::AttachmentOp;
use crate::input::{AttachmentSlot, ClearedAttachment, DrawSetting, StencilOps};
use crate::objects::{Image, Program, Region, View, counted, rect_of};
use crate::shadow::{Access, Components, Flags, Order, Rect};
use crate::stage::Kind;

/// The fixed-function state, whether a pipeline or a command set it last.
#[derive(Clone, Copy, Debug)]
pub struct DrawState {
    topology: Topology,
    discard: bool,
    cull: vk::CullModeFlags,
    depth_test: bool,
    depth_write: bool,
    depth_compare: vk::CompareOp,
    depth_bounds_test: bool,
    stencil_test: bool,
    /// The operations and the write mask of the front, then the back.
    stencil: [(StencilOps, u32); 2],
    logic_op: bool,
    /// One bit for each colour attachment.
    blends: u32,
    write_enables: u32,
    write_masks: [u8; 32],
    pub ordered_inputs: Aspects,
}

impl Default for DrawState {
    fn default() -> Self {
        Self {
            topology: Topology::TRIANGLE_LIST,
            discard: false,
            cull: vk::CullModeFlags::NONE,
            depth_test: false,
            depth_write: false,
            depth_compare: vk::CompareOp::LESS,
            depth_bounds_test: false,
            stencil_test: false,
            stencil: Default::default(),
            logic_op: false,
            blends: 0,
            write_enables: u32::MAX,
            write_masks: [0xF; 32],
            ordered_inputs: Aspects::empty(),
        }
    }
}

pub(super) fn bit(index: u32) -> u32 {
    1_u32.checked_shl(index).unwrap_or(0)
}

impl DrawState {
    #[inline]
    pub fn set(&mut self, setting: DrawSetting) {
        match setting {
            DrawSetting::Topology(topology) => self.topology = topology,
            DrawSetting::RasterizerDiscard(on) => self.discard = on,
            DrawSetting::CullMode(cull) => self.cull = cull,
            DrawSetting::DepthTest(on) => self.depth_test = on,
            DrawSetting::DepthWrite(on) => self.depth_write = on,
            DrawSetting::DepthCompare(compare) => self.depth_compare = compare,
            DrawSetting::DepthBoundsTest(on) => self.depth_bounds_test = on,
            DrawSetting::StencilTest(on) => self.stencil_test = on,
            DrawSetting::StencilOps { faces, ops } => {
                self.faces(faces).for_each(|face| face.0 = ops)
            }
            DrawSetting::StencilWriteMask { faces, mask } => {
                self.faces(faces).for_each(|face| face.1 = mask)
            }
            DrawSetting::LogicOp(on) => self.logic_op = on,
            DrawSetting::Blend { attachment, enable } => {
                self.blends =
                    self.blends & !bit(attachment) | if enable { bit(attachment) } else { 0 };
            }
            DrawSetting::ColorWriteMask { attachment, mask } => {
                self.write_masks
                    .get_mut(attachment as usize)
                    .into_iter()
                    .for_each(|old| *old = mask.as_raw() as u8);
            }
            DrawSetting::ColorWriteEnables(enables) => self.write_enables = enables,
            DrawSetting::OrderedColorInput(on) => self.order_inputs(Aspects::COLOR, on),
            DrawSetting::OrderedDepthStencilInput { depth, stencil } => {
                self.order_inputs(Aspects::DEPTH, depth);
                self.order_inputs(Aspects::STENCIL, stencil);
            }
        }
    }

    fn faces(
        &mut self,
        faces: vk::StencilFaceFlags,
    ) -> impl Iterator<Item = &mut (StencilOps, u32)> {
        let named = [vk::StencilFaceFlags::FRONT, vk::StencilFaceFlags::BACK]
            .map(|face| faces.contains(face));
        self.stencil.iter_mut().zip(named).filter_map(|(face, named)| named.then_some(face))
    }

    fn order_inputs(&mut self, aspect: Aspects, on: bool) {
        self.ordered_inputs =
            if on { self.ordered_inputs | aspect } else { self.ordered_inputs & !aspect };
    }

    /// Which of the front and the back reach the fragment stages. Points and lines face the front,
    /// and are never culled.
    #[inline]
    fn visible_faces(&self, program: &Program) -> [bool; 2] {
        let flat = matches!(
            self.topology,
            Topology::POINT_LIST
                | Topology::LINE_LIST
                | Topology::LINE_STRIP
                | Topology::LINE_LIST_WITH_ADJACENCY
                | Topology::LINE_STRIP_WITH_ADJACENCY
        );
        if !program.emits_polygons.unwrap_or(!flat) {
            return [true, false];
        }
        [vk::CullModeFlags::FRONT, vk::CullModeFlags::BACK].map(|face| !self.cull.contains(face))
    }

    #[inline]
    pub fn rasterizes(&self, program: &Program) -> bool {
        !self.discard && self.visible_faces(program).contains(&true)
    }

    /// Whether some fragment can reach an operation other than `KEEP`.
    fn writes_stencil(&self, program: &Program) -> bool {
        let can_pass = |compare| compare != vk::CompareOp::NEVER;
        let can_fail = |compare| compare != vk::CompareOp::ALWAYS;
        let writes = |&(ops, mask): &(StencilOps, u32)| {
            let outcomes = [
                (ops.fail, can_fail(ops.compare)),
                (
                    ops.pass,
                    can_pass(ops.compare) && (!self.depth_test || can_pass(self.depth_compare)),
                ),
                (
                    ops.depth_fail,
                    can_pass(ops.compare) && self.depth_test && can_fail(self.depth_compare),
                ),
            ];
            mask & 0xFF != 0
                && outcomes.iter().any(|&(op, reached)| reached && op != vk::StencilOp::KEEP)
        };
        self.stencil
            .iter()
            .zip(self.visible_faces(program))
            .any(|(face, visible)| visible && writes(face))
    }
}

impl Run<'_> {
    /// Returns whether the draw's shaders touch any of them.
    pub(super) fn draw_to_attachments(&mut self, program: &Program, state: &DrawState) -> bool {
        let mut any_read_back = false;
        let (test_read, test_write) = match program.early_fragment_tests {
            true => (Kind::EARLY_READ, Kind::EARLY_WRITE),
            false => (Kind::LATE_READ, Kind::LATE_WRITE),
        };
        let tests = |reads: bool, writes: bool| {
            (reads.then_some(test_read), writes.then_some(test_write), 0xF)
        };
        let by_shaders = self.shared.uses.len();
        for target in 0..self.lane.pass.targets.len() {
            let (slot, at) = self.lane.pass.targets[target];
            let (read, write, mask) = match slot {
                AttachmentSlot::Color(index) => {
                    let location =
                        self.lane.pass.locations.get(index as usize).copied().unwrap_or(index);
                    if program.fragment_outputs & bit(location) == 0
                        || state.write_enables & bit(index) == 0
                    {
                        continue;
                    }
                    let blends = state.logic_op || state.blends & bit(index) != 0;
                    (
                        blends.then_some(Kind::COLOR_READ),
                        Some(Kind::COLOR_WRITE),
                        state.write_masks[index as usize],
                    )
                }
                AttachmentSlot::Depth => tests(
                    state.depth_test || state.depth_bounds_test,
                    state.depth_test && state.depth_write,
                ),
                AttachmentSlot::Stencil => {
                    tests(state.stencil_test, state.stencil_test && state.writes_stencil(program))
                }
                AttachmentSlot::ShadingRate { .. } => (Some(Kind::SHADING_RATE_READ), None, 0xF),
                AttachmentSlot::DensityMap => continue,
            };
            let (epoch, done, components) = self.lane.pass.attachments[at].drawn;
            if epoch != self.shared.sync_epoch
                || [read, write]
                    .into_iter()
                    .zip(done)
                    .any(|(kind, done)| kind.is_some() && kind != done)
                || !components.includes(Components(mask))
            {
                let Some(image) = self.image_of(at) else { continue };
                // A draw whose shaders read the attachment leaves a read for the next draw to hit.
                let read_back =
                    self.shared.uses[..by_shaders].iter().any(|it| it.access.resource == image);
                any_read_back |= read_back;
                let done = if read_back { [None; 2] } else { [read, write] };
                self.lane.pass.attachments[at].drawn =
                    (self.shared.sync_epoch, done, Components(mask));
                if read_back || !self.draw_again(at, write, mask) {
                    self.draw_to(slot, at, read, write, mask);
                }
            }
        }
        any_read_back
    }

    #[inline(never)]
    fn draw_to(
        &mut self,
        slot: AttachmentSlot,
        at: usize,
        read: Option<Kind>,
        write: Option<Kind>,
        mask: u8,
    ) {
        let Some((view, _)) = self.view_of(at) else { return };
        let views = self.lane.pass.view_mask;
        if let AttachmentSlot::ShadingRate { texel_width, texel_height } = slot {
            let [x, y] = [texel_width, texel_height].map(|side| u32::from(side.max(1)));
            let area = self.lane.pass.area;
            let rect = Rect {
                x0: area.x0 / x,
                y0: area.y0 / y,
                x1: area.x1.div_ceil(x),
                y1: area.y1.div_ceil(y),
            };
            let read = self.attachment_access(
                at,
                AttachmentOp::ShadingRate,
                Kind::SHADING_RATE_READ,
                Order::None,
            );
            // One layer serves all views.
            let single = view.region.layers.len() == 1;
            return self.lane.pass.layer_runs(views).for_each(|layers| {
                self.touch(at, if single { 0..1 } else { layers }, Some(rect), read)
            });
        }
        let components = view.components_written(mask);
        if components == Components::NONE {
            return;
        }
        // A write stands for the reads that follow it in raster order, which say nothing of whether
        // it has been made available.
        let subpass = self.lane.pass.tags.map(|tags| tags.subpass);
        let last_write = &mut self.lane.pass.attachments[at].last_write;
        *last_write = subpass.zip(write.map(Kind::stage)).or(*last_write);
        let stood_for = write.is_some() || *last_write == subpass.zip(read.map(Kind::stage));
        let read_flags = if stood_for { Flags::PROBE } else { Flags::empty() };
        let access = |run: &Self, kind| Access {
            components,
            ..run.attachment_access(at, AttachmentOp::Draw, kind, Order::Raster)
        };
        if let Some(kind) = read {
            self.touch_area(at, views, Access { flags: read_flags, ..access(self, kind) });
        }
        if let Some(kind) = write {
            self.touch_area(at, views, access(self, kind));
            self.lane.pass.attachments[at].written.0 |= components.0;
        }
    }

    #[inline]
    pub(super) fn read_density_map(&mut self) {
        let map =
            self.lane.pass.targets.iter().find(|(slot, _)| *slot == AttachmentSlot::DensityMap);
        if let Some(&(_, at)) = map {
            self.touch(
                at,
                0..u32::MAX,
                None,
                self.attachment_access(
                    at,
                    AttachmentOp::DensityMap,
                    Kind::DENSITY_READ,
                    Order::None,
                ),
            );
        }
    }

    pub(super) fn clear_attachments(
        &mut self,
        cleared: &[ClearedAttachment],
        rects: &[vk::ClearRect],
    ) {
        for (slot, at) in self.lane.pass.targets.clone() {
            let named = |it: &ClearedAttachment| match slot {
                AttachmentSlot::Color(index) => {
                    it.aspects.contains(Aspects::COLOR) && it.color_attachment == index
                }
                AttachmentSlot::Depth => it.aspects.contains(Aspects::DEPTH),
                AttachmentSlot::Stencil => it.aspects.contains(Aspects::STENCIL),
                _ => false,
            };
            if !cleared.iter().any(named) {
                continue;
            }
            let attachment = &mut self.lane.pass.attachments[at];
            attachment.written = Components::ALL;
            let kind = attachment.kind(Kind::COLOR_WRITE, Kind::LATE_WRITE);
            let write = self.attachment_access(at, AttachmentOp::Clear, kind, Order::Raster);
            for vk::ClearRect { rect, base_array_layer, layer_count } in rects {
                let rect = Some(rect_of(rect.offset, rect.extent.width, rect.extent.height));
                match self.lane.pass.view_mask {
                    0 => self.touch(at, counted(*base_array_layer, *layer_count), rect, write),
                    views => self
                        .lane
                        .pass
                        .layer_runs(views)
                        .for_each(|layers| self.touch(at, layers, rect, write)),
                }
            }
        }
        self.commit();
    }

    pub(super) fn input_order(&mut self, view: &View) -> Order {
        let aspect = self
            .objects
            .images
            .get(view.image)
            .map(|image| image.shape.aspect_of(view.region.planes.first()));
        if aspect.is_some_and(|aspect| self.lane.pass.ordered_inputs.contains(aspect)) {
            Order::Raster
        } else {
            Order::Input
        }
    }

    /// An input attachment is read only within the render area and the subpass's views.
    #[inline]
    pub(super) fn through_view(&mut self, image: &Image, region: &Region, access: Access) {
        if access.order == Order::None {
            return self.reach().image(image, region, access);
        }
        // A secondary command buffer that is judged alone does not know where its pass renders.
        if self.lane.pass.tags.is_none() {
            return;
        }
        let mips = counted(region.mips.start, 1);
        for layers in self.lane.pass.layer_runs(self.lane.pass.view_mask) {
            let seen = Region {
                planes: region.planes,
                mips: mips.clone(),
                layers: layers_of(region, layers),
                rect: Some(self.lane.pass.area),
            };
            self.reach().image(image, &seen, access);
        }
    }
}
