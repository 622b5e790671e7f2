//! Queries, markers, conditional rendering and transform feedback, and the way to the other
//! extensions.

use ash::vk::{self, PipelineStageFlags2 as S, QueryResultFlags as Results};

use super::capture::Capture;
use super::draw::{self, Work};
use super::{Emitter, Op, ray_tracing, video};
use crate::base::{Access, BadInput, Kind, Kinds, Stage, Stages};
use crate::hazard::Role;
use crate::input::{BindPoint, BufferRange, ExtensionCommand};
use crate::objects::Rows;

pub fn lower(work: &mut Work<'_, '_>, command: &ExtensionCommand) {
    use ExtensionCommand as C;
    let Work { out, bindings, .. } = work;
    let objects = out.objects;
    match *command {
        C::CopyQueryPoolResults { pool, query_count, dst, offset, stride, flags } => {
            let values =
                out.known(objects.query_pools.find(pool), "query pool").copied().unwrap_or(1);
            let status = flags.intersects(Results::WITH_AVAILABILITY | Results::WITH_STATUS_KHR);
            let value_bytes = if flags.contains(Results::TYPE_64) { 8 } else { 4 };
            let bytes = (u64::from(values) + u64::from(status)) * value_bytes;
            let Some(dst) = out.find_buffer(dst) else { return };
            let write = out.access(Kind::COPY_WRITE, Role::Destination(0));
            out.rows(dst, Rows::records(offset, bytes, query_count, stride), write);
        }
        C::AddressRangeBarriers => out.unchecked(
            "the ranges of barriers on device addresses, which are taken to cover all memory",
        ),
        C::DrawIndirectCount {
            geometry,
            buffer,
            offset,
            count_buffer,
            count_offset,
            max_count,
            stride,
        } => {
            out.buffer(count_buffer, count_offset, 4, out.access(Kind::INDIRECT_READ, Role::Count));
            draw::records(out, geometry, (buffer, offset), (max_count, stride), false);
            work.indirect_draw(geometry);
        }
        C::DeclareAccess { range, stages, access } => {
            let Some(slice) = out.or_bad_input(objects.slice(range)) else { return };
            match Kinds::declared(stages, access) {
                kinds if kinds.iter().next().is_some() => bindings.declared.push((slice, kinds)),
                _ => out.bad_input(BadInput::Other("names no access that its stages can make")),
            }
        }
        C::WriteBufferMarker { stage, buffer, offset } => {
            let stage = match Stages::named(stage).latest() {
                _ if stage.intersects(S::ALL_COMMANDS | S::BOTTOM_OF_PIPE) => S::BOTTOM_OF_PIPE,
                named => named.unwrap_or(S::TOP_OF_PIPE),
            };
            let write = out.access(Kind::MARKER, Role::Destination(0));
            out.buffer(buffer, offset, 4, Access { stage: Stage::of(stage), ..write });
        }

        C::BeginConditionalRendering { buffer, offset } => {
            out.buffer(buffer, offset, 4, out.access(Kind::PREDICATE_READ, Role::Predicate));
            let bytes = objects.slice(BufferRange { buffer, offset, size: 4 });
            bindings.predicate = bytes.ok().map(|bytes| (bytes, out.step.tag));
        }
        C::EndConditionalRendering => bindings.predicate = None,

        C::BindTransformFeedbackBuffer { binding, range } => {
            out.or_bad_input(bindings.bind_feedback_buffer(binding, range, objects));
        }
        C::BeginTransformFeedback { counters: ref given } => {
            bindings.capture = Some(Capture::new(!given.is_empty()));
            out.op(Op::BeginCapture);
            counters(out, given, Kind::COUNTER_READ);
        }
        C::EndTransformFeedback { counters: ref given } => {
            bindings.capture = None;
            counters(out, given, Kind::COUNTER_WRITE);
        }
        C::DrawIndirectByteCount { first_instance, instance_count, counter, offset } => {
            out.buffer(
                counter,
                offset,
                4,
                out.access(Kind::INDIRECT_COUNTER_READ, Role::Counter(0)),
            );
            work.draw_captured(first_instance, instance_count);
        }

        C::BuildAccelerationStructures(ref builds) => ray_tracing::build(out, builds),
        C::CopyAccelerationStructure { src, dst } => ray_tracing::copy(out, src, dst),
        C::WriteAccelerationStructureProperties(ref structures) => {
            ray_tracing::query(out, structures)
        }
        C::TraceRays { ref tables, indirect } => {
            ray_tracing::trace(out, tables, indirect);
            work.dispatch(BindPoint::RayTracing);
        }

        C::DecodeVideo { bitstream, output, reconstructed, ref references } => {
            video::decode(out, bitstream, output, reconstructed, references)
        }
        C::EncodeVideo { bitstream, input, reconstructed, ref references, quantization_map } => {
            video::encode(out, bitstream, input, reconstructed, references, quantization_map)
        }
    }
}

fn counters(out: &mut Emitter<'_>, counters: &[(vk::Buffer, u64)], kind: Kind) {
    for (at, &(buffer, offset)) in (0..).zip(counters) {
        out.buffer(buffer, offset, 4, out.access(kind, Role::Counter(at)));
    }
}
