//! What transform feedback writes (`vertexpostproc-transform-feedback`).
//!
//! Each draw appends its primitives to every buffer. While the calls show how many there have been,
//! the bytes are certain; after that, any of the rest may be written.

use ash::vk::PrimitiveTopology as Topology;

use super::{Bindings, Emitter};
use crate::base::Kind;
use crate::hazard::Role;
use crate::input::Draw;
use crate::objects::{Program, Slice};

/// One stretch of transform feedback.
#[derive(Clone, Copy, Debug)]
pub struct Capture {
    /// It has captured at least so many vertices.
    vertices: u64,
    /// And no more.
    is_exact: bool,
}

impl Capture {
    /// One that `resumes` goes on from counters in memory.
    pub fn new(resumes: bool) -> Self {
        Self { vertices: 0, is_exact: !resumes }
    }
}

/// The draws of a command, unless they are indirect.
#[derive(Clone, Copy)]
pub struct Direct<'a> {
    pub draws: &'a [Draw],
    pub indexed: bool,
}

pub fn lower(
    out: &mut Emitter<'_>,
    bindings: &mut Bindings,
    program: &Program,
    direct: Option<Direct<'_>>,
) {
    let Some(before) = bindings.capture else { return };
    let objects = out.objects;
    let stride = |binding| {
        let found = program.feedback_strides.iter().find(|it| it.0 == binding && it.1 > 0);
        found.map(|&(_, stride)| u64::from(stride))
    };
    let targets = || {
        let used = (0..u32::BITS).zip(&bindings.feedback_buffers);
        used.filter(|(binding, _)| program.feedback_buffers & 1 << binding != 0).filter_map(
            |(binding, bound)| {
                let bound = (*bound)?;
                let rest = objects.buffers.get(bound.buffer)?.size.saturating_sub(bound.offset);
                Some((binding, Slice { size: bound.size.min(rest), ..bound }))
            },
        )
    };

    // Whole primitives are captured, and only while every buffer has room.
    let is_countable = before.is_exact && !program.makes_primitives && bindings.predicate.is_none();
    let added = direct.filter(|_| is_countable).and_then(|direct| {
        let (primitives, corners) = assemble(bindings.draw.topology(), direct)?;
        let room = targets().try_fold(u64::MAX, |room, (binding, bound)| {
            Some(room.min(bound.size / stride(binding)?))
        })?;
        Some(primitives.min(room.saturating_sub(before.vertices) / corners) * corners)
    });

    for (binding, bound) in targets() {
        let bytes = |vertices: u64| vertices.saturating_mul(stride(binding).unwrap_or(0));
        let skipped = bytes(before.vertices).min(bound.size);
        let size = added.map_or(bound.size - skipped, bytes);
        let write = out.access(Kind::FEEDBACK_WRITE, Role::TransformFeedback(binding));
        let part = Slice { offset: bound.offset.saturating_add(skipped), size, ..bound };
        out.reach().slice(&part, write.possible_unless(added.is_some()));
    }
    let vertices = before.vertices + added.unwrap_or(0);
    bindings.capture = Some(Capture { vertices, is_exact: added.is_some() });
}

/// How many primitives the draws make, and how many vertices are captured of each. `None` if an
/// index may restart a strip, or a shader has to make them.
fn assemble(topology: Topology, Direct { draws, indexed }: Direct<'_>) -> Option<(u64, u64)> {
    // The first primitive takes `first` vertices, and each further one `step` more.
    let (first, step, corners) = match topology {
        Topology::POINT_LIST => (1, 1, 1),
        Topology::LINE_LIST => (2, 2, 2),
        Topology::LINE_STRIP => (2, 1, 2),
        Topology::TRIANGLE_LIST => (3, 3, 3),
        Topology::TRIANGLE_STRIP | Topology::TRIANGLE_FAN => (3, 1, 3),
        Topology::LINE_LIST_WITH_ADJACENCY => (4, 4, 2),
        Topology::LINE_STRIP_WITH_ADJACENCY => (4, 1, 2),
        Topology::TRIANGLE_LIST_WITH_ADJACENCY => (6, 6, 3),
        Topology::TRIANGLE_STRIP_WITH_ADJACENCY => (6, 2, 3),
        _ => return None,
    };
    let primitives = |draw: &Draw| {
        let each = draw.count.checked_sub(first).map_or(0, |more| more / step + 1);
        u64::from(each) * u64::from(draw.instance_count)
    };
    let all = draws.iter().map(primitives).fold(0, u64::saturating_add);
    (!indexed || first == step).then_some((all, corners))
}
