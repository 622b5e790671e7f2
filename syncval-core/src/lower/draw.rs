//! Draws and dispatches: their indices, vertices and indirect parameters.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;

use super::capture::{self, Direct};
use super::descriptors::ShaderRun;
use super::{Bindings, Emitter, Epochs, Op, Pass, Settings, Source, attachments, footprint};
use crate::base::{Access, BadInput, Epoch, Flags, Kind, overlap};
use crate::hazard::Role;
use crate::history::Run;
use crate::input::{BindPoint, CommandFootprint, Draw, Geometry};
use crate::objects::{Fetch, Program, Rows, Slice};

/// All that a command which runs shaders hangs on.
pub struct Work<'a, 'o> {
    pub epochs: Epochs,
    pub settings: &'a Settings,
    pub source: Source<'a>,
    pub footprint: Option<&'a CommandFootprint>,
    pub bindings: &'a mut Bindings,
    pub pass: &'a mut Pass,
    pub out: &'a mut Emitter<'o>,
}

impl Work<'_, '_> {
    /// A dispatch or a trace.
    pub fn dispatch(&mut self, point: BindPoint) {
        if point == BindPoint::Compute {
            predicate(self.out, self.bindings);
        }
        self.with_program(point, |work, program| work.shaders(point, program, true));
    }

    pub fn direct_draws(&mut self, geometry: Geometry, draws: &[Draw]) {
        let direct = Direct { draws, indexed: geometry == Geometry::Indexed };
        self.draw(Some(direct), |work, program| {
            for draw in draws {
                let elements = counted(draw.first, draw.count);
                let instances = Some(counted(draw.first_instance, draw.instance_count));
                if geometry == Geometry::Vertices {
                    work.vertices(program, Some(elements), instances);
                    continue;
                }
                if let Some((bound, index_bytes)) = work.bindings.indices {
                    let size = u64::from(index_bytes);
                    let read = work.out.access(Kind::INDEX_READ, Role::IndexBuffer);
                    part_of(work.out, &bound, elements.start * size..elements.end * size, read);
                }
                work.vertices(program, None, instances);
            }
        });
    }

    pub fn indirect_draw(&mut self, geometry: Geometry) {
        self.draw(None, |work, program| {
            if let (Geometry::Indexed, Some((bound, _))) = (geometry, work.bindings.indices) {
                let read = work.out.access(Kind::INDEX_READ, Role::IndexBuffer);
                work.out.reach().slice(&bound, read.with(Flags::POSSIBLE));
            }
            if matches!(geometry, Geometry::Vertices | Geometry::Indexed) {
                work.vertices(program, None, None);
            }
        });
    }

    /// A draw of as many vertices as transform feedback has captured.
    pub fn draw_captured(&mut self, first_instance: u32, instance_count: u32) {
        let instances = counted(first_instance, instance_count);
        self.draw(None, |work, program| work.vertices(program, None, Some(instances)));
    }

    fn with_program(&mut self, point: BindPoint, lower: impl FnOnce(&mut Self, &Arc<Program>)) {
        let program = self.bindings.point(point).take_program(self.out.objects);
        match &program {
            Some(program) => {
                lower(self, program);
                self.note_run(program);
            }
            None if self.bindings.point(point).forgot_shaders => self.out.op(Op::Unseen),
            None => self.out.bad_input(BadInput::Other("has no known pipeline or shaders bound")),
        }
        self.bindings.point(point).program = program;
    }

    /// Lets reports find the shaders, at a cost only where those change.
    fn note_run(&mut self, program: &Arc<Program>) {
        let address = Arc::as_ptr(program).addr();
        if self.bindings.running != address && self.out.has_uses() && self.out.ops.run.is_none() {
            self.bindings.running = address;
            self.out.ops.run =
                Some(Run { start: self.out.step.tag, program: program.clone(), traces: None });
        }
    }

    /// `vertices` gathers what the draw reads before its shaders run.
    fn draw(&mut self, direct: Option<Direct<'_>>, vertices: impl FnOnce(&mut Self, &Program)) {
        predicate(self.out, self.bindings);
        self.with_program(BindPoint::Graphics, |work, program| {
            vertices(work, program);
            capture::lower(work.out, work.bindings, program, direct);
            let rasterizes = work.bindings.draw.rasterizes(program);
            work.shaders(BindPoint::Graphics, program, rasterizes);
            let epoch = work.epochs.of_attachments;
            if rasterizes && work.bindings.drawn != epoch {
                let state = &work.bindings.draw;
                let is_read_back = attachments::draw(work.out, work.pass, (program, state), epoch);
                work.bindings.drawn = if is_read_back { Epoch::default() } else { epoch };
            }
        });
    }

    /// Without `fragments`, all but the fragment shader.
    fn shaders(&mut self, point: BindPoint, program: &Arc<Program>, fragments: bool) {
        if !self.settings.shader_accesses {
            self.bindings.declared.clear();
            return self.out.unchecked("what shaders touch, which a setting has switched off");
        }
        let run = ShaderRun {
            program,
            fragments,
            source: self.source,
            pass: self.pass,
            ordered_inputs: self.bindings.draw.ordered_inputs,
            epoch: self.epochs.of_reads,
            settings: self.settings,
        };
        match self.footprint {
            Some(seen) => footprint::lower(&run, (program, seen), (point, self.bindings), self.out),
            // Its footprint is still to come.
            None if self.source.alone && self.out.objects.shaders_are_observed => {
                self.bindings.declared.clear();
                run.lower_inputs(self.out, &self.bindings.point(point).sets);
                self.out.op(Op::Unseen)
            }
            None => run.lower(self.out, point, self.bindings),
        }
    }

    /// The ranges are `None` where data in memory picks them (`fxvertex-input-address-calculation`).
    fn vertices(
        &mut self,
        program: &Program,
        vertices: Option<Range<u64>>,
        instances: Option<Range<u64>>,
    ) {
        let indices = self.bindings.indices.map(|(bound, _)| bound).filter(|_| vertices.is_none());
        let (fetches, sources) = self.bindings.fetches(program);
        for &Fetch { binding, bytes: (first_byte, end_byte), per_instance } in fetches {
            let Some(source) = sources.get(binding as usize) else { continue };
            let Some(bound) = &source.bytes else { continue };
            let elements = match per_instance.map(u64::from) {
                None => vertices.clone(),
                Some(0) => instances.clone().map(|it| it.start..it.end.min(it.start + 1)),
                Some(divisor) => instances
                    .clone()
                    .map(|it| it.start..it.start + (it.end - it.start).div_ceil(divisor)),
            };
            let read = self.out.access(Kind::VERTEX_READ, Role::VertexBuffer(binding));
            let byte = |element: u64, within| {
                element.saturating_mul(source.stride.into()).saturating_add(within)
            };
            match elements {
                Some(elements) if elements.is_empty() => {}
                Some(Range { start, end }) => {
                    part_of(self.out, bound, byte(start, first_byte)..byte(end - 1, end_byte), read)
                }
                None => any_vertices(self.out, bound, indices, self.epochs.of_reads, read),
            }
        }
    }
}

fn counted(first: u32, count: u32) -> Range<u64> {
    u64::from(first)..u64::from(first) + u64::from(count)
}

/// Reads past what is bound are lawful with robust buffer access, and touch nothing.
fn part_of(out: &mut Emitter<'_>, bound: &Slice, bytes: Range<u64>, access: Access) {
    let bytes = overlap(&bytes, &(0..bound.size));
    let (offset, size) =
        (bound.offset.saturating_add(bytes.start), bytes.end.saturating_sub(bytes.start));
    out.reach().slice(&Slice { offset, size, ..*bound }, access);
}

/// Any of what is bound may be read, up to where the draw's own indices start.
fn any_vertices(
    out: &mut Emitter<'_>,
    bound: &Slice,
    indices: Option<Slice>,
    epoch: Epoch,
    read: Access,
) {
    let Some(buffer) = out.objects.buffers.get(bound.buffer) else { return };
    let indices = indices.filter(|it| it.buffer == bound.buffer && it.offset > bound.offset);
    let end = bound.range().end.min(buffer.size).min(indices.map_or(u64::MAX, |it| it.offset));
    if let Some(new) = buffer.fetched.add(epoch, bound.offset..end) {
        out.reach().buffer(buffer, new, read.with(Flags::POSSIBLE));
    }
}

/// The records of an indirect draw. They are not `certain` if a count in memory picks them.
pub fn records(
    out: &mut Emitter<'_>,
    geometry: Geometry,
    (buffer, offset): (vk::Buffer, u64),
    (count, stride): (u32, u32),
    certain: bool,
) {
    let Some(buffer) = out.find_buffer(buffer) else { return };
    let bytes = match geometry {
        Geometry::Vertices => size_of::<vk::DrawIndirectCommand>(),
        Geometry::Indexed => size_of::<vk::DrawIndexedIndirectCommand>(),
        Geometry::Mesh => size_of::<vk::DrawMeshTasksIndirectCommandEXT>(),
        Geometry::MeshNv => size_of::<vk::DrawMeshTasksIndirectCommandNV>(),
    };
    let records = Rows::records(offset, bytes as u64, count, stride.into());
    if records.end() > buffer.size && count > 0 && certain {
        out.bad_input(BadInput::PastEnd("buffer"));
    }
    let read = out.access(Kind::INDIRECT_READ, Role::Indirect).possible_unless(certain);
    out.rows(buffer, records, read);
}

/// The predicate of conditional rendering may be read again before any command it affects.
pub fn predicate(out: &mut Emitter<'_>, bindings: &Bindings) {
    if let Some((predicate, _)) = &bindings.predicate {
        let read = out.access(Kind::PREDICATE_READ, Role::Predicate);
        out.reach().slice(predicate, read);
    }
}
