//! The fixed-function state that decides what a draw does to its attachments.

use ash::vk::{self, ImageAspectFlags as Aspects, PrimitiveTopology as Topology};

use crate::base::{Components, Kind};
use crate::input::{AttachmentSlot, DrawSetting, StencilOps};
use crate::objects::Program;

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

fn bit(index: u32) -> u32 {
    1_u32.checked_shl(index).unwrap_or(0)
}

impl DrawState {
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

    pub fn topology(&self) -> Topology {
        self.topology
    }

    pub fn rasterizes(&self, program: &Program) -> bool {
        !self.discard && self.visible_faces(program).contains(&true)
    }

    /// The read and the write that a draw makes of the attachment in `slot`, and the components that
    /// it lets through. `locations` are those of the colour attachments, if the app has remapped them.
    pub fn touches(
        &self,
        slot: AttachmentSlot,
        program: &Program,
        locations: &[u32],
    ) -> Option<([Option<Kind>; 2], Components)> {
        let (read, write) = match program.early_fragment_tests {
            true => (Kind::EARLY_READ, Kind::EARLY_WRITE),
            false => (Kind::LATE_READ, Kind::LATE_WRITE),
        };
        let tests = |reads: bool, writes: bool| {
            Some(([reads.then_some(read), writes.then_some(write)], Components::ALL))
        };
        match slot {
            AttachmentSlot::Color(index) => {
                let location = locations.get(index as usize).copied().unwrap_or(index);
                if program.fragment_outputs & bit(location) == 0
                    || self.write_enables & bit(index) == 0
                {
                    return None;
                }
                let blends = self.logic_op || self.blends & bit(index) != 0;
                let kinds = [blends.then_some(Kind::COLOR_READ), Some(Kind::COLOR_WRITE)];
                Some((kinds, Components(self.write_masks[index as usize])))
            }
            AttachmentSlot::Depth => tests(
                self.depth_test || self.depth_bounds_test,
                self.depth_test && self.depth_write,
            ),
            AttachmentSlot::Stencil => {
                tests(self.stencil_test, self.stencil_test && self.writes_stencil(program))
            }
            AttachmentSlot::ShadingRate { .. } => {
                Some(([Some(Kind::SHADING_RATE_READ), None], Components::ALL))
            }
            AttachmentSlot::DensityMap => None,
        }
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
