//! Draws and dispatches: their indices, vertices and indirect parameters.

use std::ops::Range;

use ash::vk;

use super::{Bindings, Run, Source};
use crate::hazard::Role;
use crate::input::{BindPoint, Draw, Geometry};
use crate::objects::{Epoch, Fetch, Program, Rows, Slice};
use crate::range_map::overlap;
use crate::report::BadInput;
use crate::shadow::{Access, Flags};
use crate::stage::Kind;

impl Run<'_> {
    /// Runs `lower` with the program bound to `point`, then commits the command.
    #[inline]
    fn with_program(
        &mut self,
        point: BindPoint,
        bindings: &mut Bindings,
        lower: impl FnOnce(&mut Self, &Program, &mut Bindings),
    ) {
        let program = bindings.point(point).take_program(self.objects);
        match &program {
            Some(program) => lower(self, program, bindings),
            None => self.bad_input(BadInput::Other("has no known pipeline or shaders bound")),
        }
        bindings.point(point).program = program;
        if !self.plain_reads() {
            self.commit();
        }
    }

    /// A dispatch or a trace.
    pub(super) fn dispatch(
        &mut self,
        point: BindPoint,
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        if point == BindPoint::Compute {
            self.predicate(bindings);
        }
        self.with_program(point, bindings, |run, program, bindings| {
            run.shaders(point, program, true, source, bindings)
        });
    }

    /// `vertices` gathers what the draw reads before its shaders run.
    #[inline]
    pub(super) fn draw(
        &mut self,
        source: Source<'_>,
        bindings: &mut Bindings,
        vertices: impl FnOnce(&mut Self, &Program, &mut Bindings),
    ) {
        self.predicate(bindings);
        self.with_program(BindPoint::Graphics, bindings, |run, program, bindings| {
            vertices(run, program, bindings);
            if bindings.feedback_active {
                run.transform_feedback(program, bindings);
            }
            let rasterizes = bindings.draw.rasterizes(program);
            run.shaders(BindPoint::Graphics, program, rasterizes, source, bindings);
            if rasterizes && bindings.drawn != run.shared.sync_epoch {
                let is_read_back = run.draw_to_attachments(program, &bindings.draw);
                bindings.drawn =
                    if is_read_back { Epoch::default() } else { run.shared.sync_epoch };
            }
        });
    }

    #[inline]
    pub(super) fn direct_draws(
        &mut self,
        geometry: Geometry,
        draws: &[Draw],
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        self.draw(source, bindings, |run, program, bindings| {
            for draw in draws {
                let counted =
                    |first: u32, count: u32| u64::from(first)..u64::from(first) + u64::from(count);
                let elements = counted(draw.first, draw.count);
                let instances = Some(counted(draw.first_instance, draw.instance_count));
                if geometry == Geometry::Vertices {
                    run.vertices(program, bindings, Some(elements), instances);
                    continue;
                }
                if let Some((bound, index_bytes)) = bindings.indices {
                    let bytes = elements.start * u64::from(index_bytes)
                        ..elements.end * u64::from(index_bytes);
                    run.part_of(&bound, bytes, run.access(Kind::INDEX_READ, Role::IndexBuffer));
                }
                run.vertices(program, bindings, None, instances);
            }
        });
    }

    pub(super) fn indirect_draw(
        &mut self,
        geometry: Geometry,
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        self.draw(source, bindings, |run, program, bindings| {
            if geometry == Geometry::Indexed
                && let Some((bound, _)) = bindings.indices
            {
                let read = run.possible(Kind::INDEX_READ, Role::IndexBuffer);
                run.reach().slice(&bound, read);
            }
            if matches!(geometry, Geometry::Vertices | Geometry::Indexed) {
                run.vertices(program, bindings, None, None);
            }
        });
    }

    pub(super) fn indirect_records(
        &mut self,
        geometry: Geometry,
        buffer: vk::Buffer,
        offset: u64,
        (count, stride): (u32, u32),
        flags: Flags,
    ) {
        let Some(buffer) = self.find_buffer(buffer) else { return };
        let row_bytes = match geometry {
            Geometry::Vertices => size_of::<vk::DrawIndirectCommand>(),
            Geometry::Indexed => size_of::<vk::DrawIndexedIndirectCommand>(),
            Geometry::Mesh => size_of::<vk::DrawMeshTasksIndirectCommandEXT>(),
            Geometry::MeshNv => size_of::<vk::DrawMeshTasksIndirectCommandNV>(),
        } as u64;
        let records =
            Rows { start: offset, row_bytes, rows: (count.into(), stride.into()), slices: (1, 0) };
        if records.end() > buffer.size && count > 0 && flags.is_empty() {
            self.bad_input(BadInput::PastEnd("buffer"));
        }
        let read = Access { flags, ..self.access(Kind::INDIRECT_READ, Role::Indirect) };
        records.ranges(buffer.size, |range| self.reach().buffer(buffer, range, read));
    }

    /// Reads past what is bound are lawful with robust buffer access, and touch nothing.
    #[inline(always)]
    fn part_of(&mut self, bound: &Slice, bytes: Range<u64>, access: Access) {
        let bytes = overlap(&bytes, &(0..bound.size));
        let (offset, size) =
            (bound.offset.saturating_add(bytes.start), bytes.end.saturating_sub(bytes.start));
        self.reach().slice(&Slice { offset, size, ..*bound }, access);
    }

    /// The ranges are `None` where data in memory picks them (`fxvertex-input-address-calculation`).
    #[inline]
    pub(super) fn vertices(
        &mut self,
        program: &Program,
        bindings: &mut Bindings,
        vertices: Option<Range<u64>>,
        instances: Option<Range<u64>>,
    ) {
        let indices = bindings.indices.map(|(bound, _)| bound);
        let (fetches, sources) = bindings.fetches(program);
        for &Fetch { binding, bytes: (first_byte, end_byte), per_instance } in fetches {
            let Some((Some(bound), stride)) = sources
                .get(binding as usize)
                .map(|source| (source.bytes, u64::from(source.stride)))
            else {
                continue;
            };
            let elements = match per_instance.map(u64::from) {
                None => vertices.clone(),
                Some(divisor) => instances.clone().map(|Range { start, end }| {
                    start
                        ..start
                            + if divisor == 0 {
                                (end - start).min(1)
                            } else {
                                (end - start).div_ceil(divisor)
                            }
                }),
            };
            let role = Role::VertexBuffer(binding);
            match elements {
                Some(elements) if elements.is_empty() => {}
                Some(Range { start, end }) => {
                    let byte = |element: u64, within| {
                        element.saturating_mul(stride).saturating_add(within)
                    };
                    self.part_of(
                        &bound,
                        byte(start, first_byte)..byte(end - 1, end_byte),
                        self.access(Kind::VERTEX_READ, role),
                    );
                }
                None => {
                    self.possible_vertices(&bound, indices.filter(|_| vertices.is_none()), role)
                }
            }
        }
    }

    /// Any of what is bound may be read, up to where the draw's own indices start.
    #[inline]
    fn possible_vertices(&mut self, bound: &Slice, indices: Option<Slice>, role: Role) {
        let Some(buffer) = self.objects.buffers.get(bound.buffer) else { return };
        let indices = indices
            .filter(|indices| indices.buffer == bound.buffer && indices.offset > bound.offset);
        let end = bound.range().end.min(indices.map_or(buffer.size, |indices| indices.offset));
        if let Some(new) = buffer.fetch(self.shared.epoch, bound.offset..end) {
            let read = self.possible(Kind::VERTEX_READ, role);
            self.reach().buffer(buffer, new, read);
        }
    }

    /// The predicate of conditional rendering may be read again before any command it affects.
    #[inline]
    pub(super) fn predicate(&mut self, bindings: &Bindings) {
        if let Some(predicate) = &bindings.predicate {
            let read = self.access(Kind::PREDICATE_READ, Role::Predicate);
            self.reach().slice(predicate, read);
        }
    }
}
