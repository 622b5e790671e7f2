//! Lowering: a command and the bound state in, [`Op`]s out.
//!
//! It sees no clock and no cell, and decides no verdict. It leaves out one thing: a use of bound
//! state that an earlier command made in the same [epoch](Epochs).

mod address;
mod attachments;
mod barrier;
mod bindings;
mod capture;
mod descriptors;
mod draw;
mod draw_state;
mod emitter;
mod extension;
mod footprint;
pub mod host;
mod op;
mod pass;
mod point;
mod ray_tracing;
mod render_pass;
pub mod sparse;
mod transfer;
mod video;

use std::sync::Arc;

use ash::vk;

pub use bindings::Bindings;
pub use descriptors::Through;
pub use emitter::Emitter;
pub use footprint::Readable;
pub use op::{BarrierOp, EventWait, GroupUse, Half, Op, Ops, Racer, ShaderRaces, StructureLevel};
pub use pass::Pass;

use self::address::Located;
use self::barrier::BarrierCall;
use self::draw::Work;
use crate::base::{Epoch, Kind, Savings, ScopeCache, Sequence, TAGS_PER_COMMAND, Tag};
use crate::hazard::Role;
use crate::input::{
    BindPoint, BufferRange, Command, CommandFootprint, CommandList, ExtraCommand, Gap, Geometry,
    Recorded,
};
use crate::objects::Observations;

/// A command list, and what is needed to make sense of it.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub handle: vk::CommandBuffer,
    pub list: &'a CommandList,
    /// `None` while it is still being recorded.
    pub ended: Option<Sequence>,
    /// That of the queue that runs it.
    pub family: Option<u32>,
    /// It is judged without its submit.
    pub alone: bool,
}

/// What a command does to the run of its list, which is for the caller to do.
pub enum Flow<'a> {
    Next,
    BeginLabel(&'a [u8]),
    EndLabel,
    Execute(&'a [vk::CommandBuffer]),
}

/// A read that was judged need not be again until something is written, synchronized or reported.
/// Nor need a draw's use of its attachments, whatever is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Epochs {
    of_reads: Epoch,
    of_attachments: Epoch,
}

impl Epochs {
    fn end_reads(&mut self) {
        self.of_reads.0 += 1;
    }

    fn end_both(&mut self) {
        self.end_reads();
        self.of_attachments = self.of_reads;
    }
}

#[derive(Debug)]
pub struct Lowerer {
    pub scopes: ScopeCache,
    epochs: Epochs,
    /// The footprints of the batch that is being run, and the tag of its first command.
    observed: Option<(Tag, Arc<Observations>)>,
    settings: Settings,
}

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// Whether to lower what shaders do.
    pub shader_accesses: bool,
    /// If so, no write is left to a group: the watcher has to see each.
    pub watch_memory: bool,
    pub savings: Savings,
}

impl Lowerer {
    /// Descriptor arrays longer than this are judged as groups.
    pub const SHORT_ARRAY: usize = 32;

    pub fn new(settings: Settings) -> Self {
        Self { scopes: ScopeCache::default(), epochs: Epochs::default(), observed: None, settings }
    }

    /// The commands from a tag on have these footprints, or none.
    pub fn observe(&mut self, observed: Option<(Tag, Arc<Observations>)>) {
        self.observed = observed;
    }

    fn footprint(&self, tag: Tag, source: Source<'_>) -> Option<CommandFootprint> {
        let (first, observations) = self.observed.as_ref()?;
        let offset = tag.0.checked_sub(first.0)? / TAGS_PER_COMMAND;
        observations.of(offset.try_into().ok()?, source.ended?).cloned()
    }

    /// Anything may have happened since the last command.
    pub fn begin_afresh(&mut self) {
        self.epochs.end_both();
    }

    /// The command at `tag` has drawn a report, and its like is to draw another.
    pub fn note_report(&mut self, tag: Tag, bindings: &mut Bindings) {
        self.epochs.end_both();
        // The draws need not say again what their predicate's first read has said.
        bindings.predicate.take_if(|(_, since)| *since == tag);
    }

    pub fn lower<'a>(
        &mut self,
        recorded: &Recorded,
        source: Source<'a>,
        (bindings, pass): (&mut Bindings, &mut Pass),
        out: &mut Emitter<'_>,
    ) -> Flow<'a> {
        if !self.settings.savings.repeats.is_on() {
            self.epochs.end_both();
        }
        let flow = self.command(recorded, source, (bindings, pass), out);
        out.commit();
        if let Some(readable) = out.ops.readable.take() {
            out.op(Op::MightHaveRead(readable));
        }
        let Ops { list, uses, groups, .. } = &*out.ops;
        if list.iter().any(|(_, op)| op.synchronizes()) {
            self.epochs.end_both();
        } else if uses.iter().any(|it| it.access.writes()) || groups.iter().any(GroupUse::writes) {
            self.epochs.end_reads();
        }
        flow
    }

    fn command<'a>(
        &mut self,
        Recorded { site, command }: &Recorded,
        source: Source<'a>,
        (bindings, pass): (&mut Bindings, &mut Pass),
        out: &mut Emitter<'_>,
    ) -> Flow<'a> {
        use Command as C;
        let (list, objects) = (source.list, out.objects);
        let layout = |handle| objects.layout(handle, source.ended);
        let in_pass = pass.is_active();
        let (settings, footprint) = (self.settings, self.footprint(out.step.tag, source));
        let mut work = Work {
            epochs: self.epochs,
            settings: &settings,
            footprint: footprint.as_ref(),
            source,
            bindings,
            pass,
            out,
        };
        let Work { bindings, pass, out, .. } = &mut work;
        let mut set = Ok(());
        match *command {
            C::BindPipeline { point, pipeline } => {
                set = bindings.bind_pipeline(point, pipeline, objects)
            }
            C::BindShader { stage, shader } => bindings.bind_shader(stage, shader),
            C::BindDescriptorSets { point, layout: handle, first_set, sets, dynamic_offsets } => {
                let (sets, offsets) = (list.get(sets), list.get(dynamic_offsets));
                let point = bindings.point(point);
                set = layout(handle)
                    .and_then(|it| point.bind_sets(it, first_set, sets, offsets, objects))
            }
            C::PushDescriptors { point, layout: handle, set: number, writes } => {
                let point = bindings.point(point);
                set =
                    layout(handle).and_then(|it| point.push(it, number, list.get(writes), objects))
            }
            C::BindDescriptorBuffer { index, address } => {
                set = bindings.bind_descriptor_buffer(index, address)
            }
            C::SetDescriptorBufferOffset {
                point,
                layout: handle,
                set: number,
                buffer_index,
                offset,
            } => {
                let address = bindings.descriptor_address(buffer_index, offset);
                set = layout(handle)
                    .and_then(|it| bindings.point(point).bind_address(it, number, address))
            }
            C::PushConstants { offset, bytes } => bindings.push_constants(offset, list.get(bytes)),
            C::BindIndexBuffer { buffer, offset, size, index_bytes } => {
                set = bindings.bind_indices(
                    BufferRange { buffer, offset, size },
                    index_bytes,
                    objects,
                )
            }
            C::BindVertexBuffer { binding, buffer, offset, size } => {
                set = bindings.bind_vertices(binding, BufferRange { buffer, offset, size }, objects)
            }
            C::SetVertexStride { binding, stride } => set = bindings.set_stride(binding, stride),
            C::SetVertexInput { bindings: given, attributes } => {
                set = bindings.set_vertex_input(list.get(given), list.get(attributes))
            }
            C::Set(setting) => bindings.set(setting),
            C::SetAttachmentLocations(locations) => {
                bindings.forget_draw();
                pass.set_locations(list.get(locations))
            }
            C::BeginLabel(text) => return Flow::BeginLabel(list.get(text)),
            C::EndLabel => return Flow::EndLabel,

            C::CopyBuffer { src, dst, regions } => {
                transfer::copy_buffer(out, src, dst, list.get(regions))
            }
            C::CopyBufferToImage { src, dst, regions } => {
                transfer::upload(out, src, dst, list.get(regions))
            }
            C::CopyImageToBuffer { src, dst, regions } => {
                transfer::download(out, src, dst, list.get(regions))
            }
            C::CopyImage { src, dst, regions } => {
                transfer::between_images(out, [src, dst], list.get(regions), transfer::COPY)
            }
            C::BlitImage { src, dst, regions } => {
                transfer::between_images(out, [src, dst], list.get(regions), transfer::BLIT)
            }
            C::ResolveImage { src, dst, regions } => {
                transfer::between_images(out, [src, dst], list.get(regions), transfer::RESOLVE)
            }
            C::FillBuffer { buffer, offset, size } => transfer::fill(out, buffer, offset, size),
            C::UpdateBuffer { buffer, offset, size } => out.buffer(
                buffer,
                offset,
                size,
                out.access(Kind::CLEAR_WRITE, Role::Destination(0)),
            ),
            C::ClearImage { image, ranges } => transfer::clear(out, image, list.get(ranges)),

            C::Dispatch => work.dispatch(BindPoint::Compute),
            C::DispatchIndirect { buffer, offset } => {
                out.buffer(buffer, offset, 12, out.access(Kind::INDIRECT_READ, Role::Indirect));
                work.dispatch(BindPoint::Compute)
            }
            C::Draw(draw) => work.direct_draws(Geometry::Vertices, &[draw]),
            C::DrawIndexed(draw) => work.direct_draws(Geometry::Indexed, &[draw]),
            C::MultiDraw { indexed: false, draws } => {
                work.direct_draws(Geometry::Vertices, list.get(draws))
            }
            C::MultiDraw { indexed: true, draws } => {
                work.direct_draws(Geometry::Indexed, list.get(draws))
            }
            C::DrawMeshTasks => work.direct_draws(Geometry::Mesh, &[]),
            C::DrawIndirect { geometry, buffer, offset, count, stride } => {
                draw::records(out, geometry, (buffer, offset), (count, stride), true);
                work.indirect_draw(geometry)
            }
            C::ClearAttachments { attachments, rects } => {
                draw::predicate(out, bindings);
                attachments::clear(out, pass, list.get(attachments), list.get(rects))
            }

            C::PipelineBarrier { flags, barriers } => {
                let call = BarrierCall { call: site.call, family: source.family, in_pass };
                let barriers = call.lower(out, &mut self.scopes, flags, list.get(barriers));
                out.op(Op::Barriers(barriers))
            }
            C::SetEvent { event, stages } => out.op(Op::SetEvent { event, stages }),
            C::ResetEvent { event, stages } => out.op(Op::ResetEvent { event, stages }),
            C::WaitEvents(events) => {
                let call = BarrierCall { call: site.call, family: source.family, in_pass };
                call.wait(out, &mut self.scopes, list.get(events), list)
            }

            C::BeginRenderPass(begin) => {
                list.get(begin).iter().for_each(|it| render_pass::begin(out, pass, it, list))
            }
            C::NextSubpass => render_pass::next_subpass(out, pass),
            C::BeginRendering(begin) => {
                // Even a pass that resumes starts with its own attachment locations.
                bindings.forget_draw();
                list.get(begin)
                    .iter()
                    .for_each(|it| render_pass::begin_rendering(out, pass, it, list))
            }
            C::EndRenderPass | C::EndRendering => render_pass::end(out, pass),
            C::ExecuteCommands(secondaries) => {
                bindings.forget_draw();
                bindings.running = 0;
                return Flow::Execute(list.get(secondaries));
            }

            C::Extension(span) => match list.extra(span) {
                None => list.get(span).iter().for_each(|it| extension::lower(&mut work, it)),
                Some(&ExtraCommand::Forget(state)) => bindings.forget(state, pass),
                Some(&ExtraCommand::UncheckedStructure(ty)) => {
                    out.unchecked(Gap::structure_notice(ty))
                }
                Some(&ExtraCommand::ByAddress(command)) => {
                    match address::locate(out, command, list) {
                        Located::Command(command) => {
                            let recorded = Recorded { site: *site, command };
                            let Work { bindings, pass, out, .. } = work;
                            return self.command(&recorded, source, (bindings, pass), out);
                        }
                        Located::Extension(command) => extension::lower(&mut work, &command),
                        Located::Nothing => {}
                    }
                }
                Some(&ExtraCommand::PushSamplers { point, set, writes }) => {
                    bindings.point(point).push_samplers(set, list.get(writes))
                }
                Some(ExtraCommand::Queries { .. } | ExtraCommand::Uses { .. }) => {}
            },
            C::Unchecked => out.unchecked(Gap::call_notice(site.call)),
        }
        work.out.or_bad_input(set);
        Flow::Next
    }
}
