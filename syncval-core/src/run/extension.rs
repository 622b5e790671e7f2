//! Queries, markers, conditional rendering, transform feedback and video.

use ash::vk::{self, PipelineStageFlags2 as S};

use super::bindings::{bound_slice, entry};
use super::commit::Outcome;
use super::{Bindings, Run, Source};
use crate::hazard::Role;
use crate::input::{BufferRange, ExtensionCommand, VideoPicture};
use crate::objects::{Program, Region, Rows, counted, rect_of};
use crate::report::BadInput;
use crate::shadow::{Access, Flags};
use crate::stage::{Kind, Kinds, Stage};

const ADDRESS_RANGES: &str =
    "the ranges of barriers on device addresses, which are taken to cover all memory";

impl Run<'_> {
    pub(super) fn extension(
        &mut self,
        command: &ExtensionCommand,
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        use ExtensionCommand as C;
        let objects = self.objects;
        match *command {
            C::CopyQueryPoolResults { pool, query_count, dst, offset, stride, flags } => {
                let values =
                    self.known(objects.query_pools.find(pool), "query pool").copied().unwrap_or(1);
                let status = flags.intersects(
                    vk::QueryResultFlags::WITH_AVAILABILITY | vk::QueryResultFlags::WITH_STATUS_KHR,
                );
                let value_bytes = if flags.contains(vk::QueryResultFlags::TYPE_64) { 8 } else { 4 };
                let row_bytes = (u64::from(values) + u64::from(status)) * value_bytes;
                let results = Rows {
                    start: offset,
                    row_bytes,
                    rows: (query_count.into(), stride),
                    slices: (1, 0),
                };
                let Some(dst) = self.find_buffer(dst) else { return };
                let write = self.access(Kind::COPY_WRITE, Role::Destination(0));
                results.ranges(dst.size, |range| self.reach().buffer(dst, range, write));
            }
            C::AddressRangeBarriers => self.unchecked(|| ADDRESS_RANGES.to_owned()),
            C::DrawIndirectCount {
                geometry,
                buffer,
                offset,
                count_buffer,
                count_offset,
                max_count,
                stride,
            } => {
                self.buffer_range(
                    count_buffer,
                    count_offset,
                    4,
                    self.access(Kind::INDIRECT_READ, Role::Count),
                );
                self.indirect_records(
                    geometry,
                    buffer,
                    offset,
                    (max_count, stride),
                    Flags::POSSIBLE,
                );
                return self.indirect_draw(geometry, source, bindings);
            }
            C::DeclareAccess { range, stages, access } => {
                match (objects.slice(range), Kinds::declared(stages, access)) {
                    (Err(bad), _) => self.bad_input(bad),
                    (_, kinds) if kinds.iter().next().is_none() => {
                        self.bad_input(BadInput::Other("names no access that its stages can make"))
                    }
                    (Ok(slice), kinds) => bindings.declared.push((slice, kinds)),
                }
            }
            C::WriteBufferMarker { stage, buffer, offset } => {
                let stage = match crate::stage::Stages::named(stage).latest() {
                    _ if stage.intersects(S::ALL_COMMANDS | S::BOTTOM_OF_PIPE) => S::BOTTOM_OF_PIPE,
                    named => named.unwrap_or(S::TOP_OF_PIPE),
                };
                let write = Access {
                    stage: Stage::of(stage),
                    ..self.access(Kind::MARKER, Role::Destination(0))
                };
                self.buffer_range(buffer, offset, 4, write);
            }

            C::BeginConditionalRendering { buffer, offset } => {
                self.buffer_range(
                    buffer,
                    offset,
                    4,
                    self.access(Kind::PREDICATE_READ, Role::Predicate),
                );
                // Once it has been reported, each draw need not say it again.
                let clean = self.commit() == Outcome::Clean;
                return bindings.predicate =
                    objects.slice(BufferRange { buffer, offset, size: 4 }).ok().filter(|_| clean);
            }
            C::EndConditionalRendering => bindings.predicate = None,

            C::BindTransformFeedbackBuffer { binding, range } => {
                let bound = entry(&mut bindings.feedback_buffers, binding)
                    .and_then(|bound| bound_slice(objects, range, bound));
                bound.unwrap_or_else(|bad| self.bad_input(bad));
            }
            C::BeginTransformFeedback { ref counters } => {
                bindings.feedback_active = true;
                self.lane.capture_began = self.tag;
                self.counters(counters, Kind::COUNTER_READ);
            }
            C::EndTransformFeedback { ref counters } => {
                bindings.feedback_active = false;
                self.counters(counters, Kind::COUNTER_WRITE);
            }
            C::DrawIndirectByteCount { first_instance, instance_count, counter, offset } => {
                self.buffer_range(
                    counter,
                    offset,
                    4,
                    self.access(Kind::INDIRECT_COUNTER_READ, Role::Counter(0)),
                );
                let instances = u64::from(first_instance)
                    ..u64::from(first_instance) + u64::from(instance_count);
                return self.draw(source, bindings, |run, program, bindings| {
                    run.vertices(program, bindings, None, Some(instances))
                });
            }

            C::BuildAccelerationStructures(ref builds) => return self.build_structures(builds),
            C::CopyAccelerationStructure { src, dst } => self.copy_structure(src, dst),
            C::WriteAccelerationStructureProperties(ref structures) => {
                self.query_structures(structures)
            }
            C::TraceRays { ref tables, indirect } => {
                return self.trace_rays(tables, indirect, source, bindings);
            }

            C::DecodeVideo { bitstream, output, reconstructed, ref references } => {
                self.buffer_range(
                    bitstream.buffer,
                    bitstream.offset,
                    bitstream.size,
                    self.access(Kind::DECODE_READ, Role::Bitstream),
                );
                self.picture(&output, self.access(Kind::DECODE_WRITE, Role::Destination(0)));
                let distinct = reconstructed.filter(|it| {
                    (it.view, it.base_array_layer) != (output.view, output.base_array_layer)
                });
                self.reference_pictures(
                    references,
                    distinct,
                    Kind::DECODE_READ,
                    Kind::DECODE_WRITE,
                );
            }
            C::EncodeVideo {
                bitstream,
                input,
                reconstructed,
                ref references,
                quantization_map,
            } => {
                self.buffer_range(
                    bitstream.buffer,
                    bitstream.offset,
                    bitstream.size,
                    self.access(Kind::ENCODE_WRITE, Role::Bitstream),
                );
                self.picture(&input, self.access(Kind::ENCODE_READ, Role::Source(0)));
                self.reference_pictures(
                    references,
                    reconstructed,
                    Kind::ENCODE_READ,
                    Kind::ENCODE_WRITE,
                );
                if let Some(view) = quantization_map {
                    let coded = vk::Rect2D::default()
                        .extent(vk::Extent2D { width: u32::MAX, height: u32::MAX });
                    self.picture(
                        &VideoPicture { view, base_array_layer: 0, coded },
                        self.access(Kind::ENCODE_READ, Role::QuantizationMap),
                    );
                }
            }
        }
        self.commit();
    }

    fn counters(&mut self, counters: &[(vk::Buffer, u64)], kind: Kind) {
        for (at, &(buffer, offset)) in (0..).zip(counters) {
            self.buffer_range(buffer, offset, 4, self.access(kind, Role::Counter(at)));
        }
    }

    pub(super) fn transform_feedback(&mut self, program: &Program, bindings: &Bindings) {
        for (binding, bound) in (0..32).zip(&bindings.feedback_buffers) {
            if let Some(bound) = bound.filter(|_| program.feedback_buffers & 1 << binding != 0) {
                let write = self.access(Kind::FEEDBACK_WRITE, Role::TransformFeedback(binding));
                self.reach().slice(&bound, write);
            }
        }
    }

    fn reference_pictures(
        &mut self,
        references: &[VideoPicture],
        reconstructed: Option<VideoPicture>,
        read: Kind,
        write: Kind,
    ) {
        for (at, reference) in (0..).zip(references) {
            self.picture(reference, self.access(read, Role::ReferencePicture(at)));
        }
        reconstructed.inspect(|picture| {
            self.picture(picture, self.access(write, Role::ReconstructedPicture))
        });
    }

    fn picture(&mut self, picture: &VideoPicture, access: Access) {
        let objects = self.objects;
        let found = objects
            .views
            .find(picture.view)
            .and_then(|view| Some((view, objects.images.get(view.image)?)));
        let Some((view, image)) = self.known(found, "image view") else { return };
        let rect =
            rect_of(picture.coded.offset, picture.coded.extent.width, picture.coded.extent.height);
        let layers = counted(view.region.layers.start.saturating_add(picture.base_array_layer), 1);
        for plane in view.region.planes.iter() {
            // The coded area is in texels of the first plane.
            let (full, own) = (image.shape.size_of(0, 0), image.shape.size_of(plane, 0));
            let [x, y] = [0, 1].map(|axis| full[axis].div_ceil(own[axis]));
            let rect = crate::shadow::Rect {
                x0: rect.x0 / x,
                y0: rect.y0 / y,
                x1: rect.x1.div_ceil(x),
                y1: rect.y1.div_ceil(y),
            };
            let planes = image.shape.planes(image.shape.aspect_of(plane));
            let region = Region {
                planes,
                mips: counted(view.region.mips.start, 1),
                layers: layers.clone(),
                rect: Some(rect),
            };
            self.reach().image(image, &region, access);
        }
    }
}
