//! Records a program's commands into command lists.

use std::sync::Arc;

use ash::vk::{self, Handle};
use syncval_core::hazard::Masks;
use syncval_core::input::{self, Command as Vk, *};

use super::objects::{bytes, handle, subresources};
use super::{Driver, Mode, site};
use crate::program::{self, Accesses, Barriers, Command, How, Op, Pass, Place, Slot, Stages, Use};
use crate::world::{Area, Part, Resource};

/// The input attachment of the subpass, if it has one.
type Input<'a> = Option<(&'a Part, vk::ImageView)>;

pub struct Recorder<'a> {
    driver: &'a mut Driver,
    command_buffer: vk::CommandBuffer,
    list: CommandList,
    /// The pipeline that was bound last, with its set.
    bound: Option<vk::Pipeline>,
}

fn rectangle(area: &Area, unit: u32) -> vk::Rect2D {
    vk::Rect2D {
        offset: vk::Offset2D { x: (area.x.start * unit) as i32, y: (area.y.start * unit) as i32 },
        extent: vk::Extent2D {
            width: area.x.len() as u32 * unit,
            height: area.y.len() as u32 * unit,
        },
    }
}

fn image_box(part: &Part) -> ImageBox {
    let Part::Texels(image, texels) = part else { panic!("{part:?} is of a buffer") };
    let vk::Rect2D { offset, extent } = rectangle(&texels.area, texels.unit());
    let range = subresources(*image, texels);
    let subresource = vk::ImageSubresourceLayers {
        aspect_mask: range.aspect_mask,
        mip_level: range.base_mip_level,
        base_array_layer: range.base_array_layer,
        layer_count: range.layer_count,
    };
    ImageBox {
        subresource,
        offset: vk::Offset3D { x: offset.x, y: offset.y, z: 0 },
        extent: extent.into(),
    }
}

fn barrier(barrier: &program::Barrier) -> Barrier {
    let (src, dst) =
        barrier.families.unwrap_or((vk::QUEUE_FAMILY_IGNORED, vk::QUEUE_FAMILY_IGNORED));
    let families = Families { src, dst };
    let target = match &barrier.part {
        None => BarrierTarget::Global,
        Some(Part::Texels(image, texels)) => BarrierTarget::Image {
            image: handle(*image),
            range: subresources(*image, texels),
            old_layout: vk::ImageLayout::GENERAL,
            new_layout: barrier.new_layout.unwrap_or(vk::ImageLayout::GENERAL),
            families,
        },
        Some(words) => {
            let (buffer, offset, size) = bytes(words);
            BarrierTarget::Buffer { buffer, offset, size, families }
        }
    };
    Barrier { masks: barrier.masks, target }
}

/// Commands that would change many verdicts if they left a trace.
pub fn decoys() -> [Op; 3] {
    let all = Accesses::MEMORY_READ | Accesses::MEMORY_WRITE;
    let masks = Masks::new(Stages::ALL_COMMANDS, all, Stages::ALL_COMMANDS | Stages::HOST, all);
    let barrier = Op::Barriers(program::Barrier::global(masks).alone());
    [barrier, Op::Clear(Resource::Left.whole()), Op::Clear(Resource::Texture.whole())]
}

impl Driver {
    pub fn record(&mut self, family: u32, commands: &[Command]) -> vk::CommandBuffer {
        let mut recorder = Recorder::new(self, family);
        for command in commands {
            if recorder.driver.mode == Mode::Refusing {
                recorder.refuse(&decoys()[command.id as usize % 3]);
            }
            recorder.command(command, None);
        }
        recorder.end()
    }
}

impl<'a> Recorder<'a> {
    fn new(driver: &'a mut Driver, family: u32) -> Self {
        let mut list = CommandList::default();
        list.family = family;
        list.usage = vk::CommandBufferUsageFlags::SIMULTANEOUS_USE;
        Self { command_buffer: driver.fresh(), driver, list, bound: None }
    }

    fn end(self) -> vk::CommandBuffer {
        let Self { driver, command_buffer, list, .. } = self;
        driver.apply(Event::Recorded { command_buffer, list: Arc::new(list) });
        command_buffer
    }

    fn push(&mut self, place: Place, call: Call, command: Vk) {
        let index = self.list.commands().len() as u32;
        self.driver.places.insert((self.command_buffer.as_raw(), index), place);
        self.list.push(site(call, place.id), command);
        if self.driver.mode != Mode::Background {
            self.driver.checker.check_recording(self.command_buffer, &self.list);
        }
    }

    fn refuse(&mut self, op: &Op) {
        self.driver.collect();
        let len = self.list.commands().len();
        self.command(&Command { id: 0, op: op.clone() }, None);
        self.driver.checker.findings().for_each(drop);
        self.list.truncate(len);
        self.driver.checker.rewind_recording(self.command_buffer, &self.list);
    }

    fn barriers(&mut self, barriers: &Barriers) -> Span<Barrier> {
        self.list.store(barriers.list.iter().map(barrier))
    }

    fn command(&mut self, Command { id, op }: &Command, input: Input) {
        let place = Place::from(*id);
        let event = |id: &u32| vk::Event::from_raw(u64::from(*id));
        let (call, command) = match op {
            Op::Copy { src, dst } => self.copy(src, dst),
            Op::Blit { src, dst } => {
                let regions =
                    self.list.store([ImageCopy { src: image_box(src), dst: image_box(dst) }]);
                let (src, dst) = (handle(src.resource()), handle(dst.resource()));
                (Call::CmdBlitImage, Vk::BlitImage { src, dst, regions })
            }
            Op::Clear(Part::Texels(image, texels)) => {
                let ranges = self.list.store([subresources(*image, texels)]);
                (Call::CmdClearColorImage, Vk::ClearImage { image: handle(*image), ranges })
            }
            Op::Clear(words) => {
                let (buffer, offset, size) = bytes(words);
                (Call::CmdFillBuffer, Vk::FillBuffer { buffer, offset, size })
            }
            Op::Dispatch(uses) => {
                self.bind(place, BindPoint::Compute, PipelineInfo::default(), uses, None);
                match uses.iter().find(|it| it.how == How::Indirect).map(|it| bytes(&it.part)) {
                    Some((buffer, offset, _)) => {
                        (Call::CmdDispatchIndirect, Vk::DispatchIndirect { buffer, offset })
                    }
                    None => (Call::CmdDispatch, Vk::Dispatch),
                }
            }
            Op::Draw { uses, writes_depth } => self.draw(place, uses, *writes_depth, input),
            Op::Barriers(it) => {
                let call =
                    if it.old_style { Call::CmdPipelineBarrier } else { Call::CmdPipelineBarrier2 };
                (
                    call,
                    Vk::PipelineBarrier { flags: Default::default(), barriers: self.barriers(it) },
                )
            }
            Op::SetEvent(id, stages) => {
                (Call::CmdSetEvent2, Vk::SetEvent { event: event(id), stages: *stages })
            }
            Op::ResetEvent(id, stages) => {
                (Call::CmdResetEvent2, Vk::ResetEvent { event: event(id), stages: *stages })
            }
            Op::WaitEvent(id, it) => {
                let call = if it.old_style { Call::CmdWaitEvents } else { Call::CmdWaitEvents2 };
                let waited = WaitedEvent {
                    event: event(id),
                    flags: Default::default(),
                    barriers: self.barriers(it),
                };
                (call, Vk::WaitEvents(self.list.store([waited])))
            }
            Op::Pass(pass) => return self.pass(place, pass),
            Op::Execute(commands) => {
                let in_pass = self.driver.in_pass;
                let mut secondary = Recorder::new(self.driver, self.list.family);
                secondary.list.secondary = true;
                if in_pass {
                    secondary.list.usage |= vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE;
                }
                commands.iter().for_each(|command| secondary.command(command, input));
                let secondary = secondary.end();
                self.bound = None;
                (Call::CmdExecuteCommands, Vk::ExecuteCommands(self.list.store([secondary])))
            }
        };
        if let Some(log) = &mut self.driver.log {
            let executed = if let Vk::ExecuteCommands(all) = command { all } else { Span::EMPTY };
            log.note(
                (self.command_buffer, self.list.commands().len() as u32),
                self.list.get(executed),
            );
        }
        self.push(place, call, command);
    }

    fn copy(&mut self, from: &Part, to: &Part) -> (Call, Vk) {
        let mixed = |words, texels| BufferImageCopy {
            buffer_offset: bytes(words).1,
            image: image_box(texels),
            ..Default::default()
        };
        let (src, dst) = (from.resource(), to.resource());
        match (src.is_buffer(), dst.is_buffer()) {
            (true, true) => {
                let ((src, src_offset, size), (dst, dst_offset, _)) = (bytes(from), bytes(to));
                let regions = self.list.store([vk::BufferCopy { src_offset, dst_offset, size }]);
                (Call::CmdCopyBuffer, Vk::CopyBuffer { src, dst, regions })
            }
            (true, false) => {
                let (src, dst, regions) =
                    (handle(src), handle(dst), self.list.store([mixed(from, to)]));
                (Call::CmdCopyBufferToImage, Vk::CopyBufferToImage { src, dst, regions })
            }
            (false, true) => {
                let (src, dst, regions) =
                    (handle(src), handle(dst), self.list.store([mixed(to, from)]));
                (Call::CmdCopyImageToBuffer, Vk::CopyImageToBuffer { src, dst, regions })
            }
            (false, false) => {
                let regions =
                    self.list.store([ImageCopy { src: image_box(from), dst: image_box(to) }]);
                (Call::CmdCopyImage, Vk::CopyImage { src: handle(src), dst: handle(dst), regions })
            }
        }
    }

    fn bind(
        &mut self,
        place: Place,
        point: BindPoint,
        info: PipelineInfo,
        uses: &[Use],
        input: Input,
    ) {
        let mut uses = uses.to_vec();
        let (stage, how) = (Stages::FRAGMENT_SHADER, How::Input);
        uses.extend(input.map(|(part, _)| Use { stage, how, part: part.clone() }));
        let mut shown = uses.clone();
        if let Some(log) = &mut self.driver.log {
            uses = log.observe(&uses);
            // No shader is of this stage, so none shows such a use.
            let hidden =
                shown.iter_mut().filter(|it| !matches!(it.how, How::Vertices | How::Input));
            hidden.for_each(|it| it.stage = Stages::NONE);
        }
        let description = format!("{point:?} {info:?} {uses:?} {input:?}");
        let (set, layout, pipeline) =
            self.driver.bindings.get(&description).copied().unwrap_or_else(|| {
                let (set, layout) = self.driver.create_set(&uses, input.map(|it| it.1));
                (
                    set,
                    layout,
                    self.driver.create_pipeline(PipelineInfo { layout, ..info }, point, &shown),
                )
            });
        self.driver.bindings.insert(description, (set, layout, pipeline));
        if self.bound.replace(pipeline) == Some(pipeline) {
            return;
        }
        self.push(place, Call::CmdBindPipeline, Vk::BindPipeline { point, pipeline });
        let (sets, dynamic_offsets) = (self.list.store([set]), Span::EMPTY);
        let command = Vk::BindDescriptorSets { point, layout, first_set: 0, sets, dynamic_offsets };
        self.push(place, Call::CmdBindDescriptorSets, command);
    }

    fn draw(&mut self, place: Place, uses: &[Use], writes_depth: bool, input: Input) -> (Call, Vk) {
        let bound = |how| uses.iter().find(|it| it.how == how).map(|it| bytes(&it.part));
        let mut vertex_input = VertexInput::default();
        let mut draw = Draw { count: 3, instance_count: 1, ..Default::default() };
        if let Some((buffer, offset, size)) = bound(How::Vertices) {
            let rate = vk::VertexInputRate::VERTEX;
            vertex_input.bindings.push(VertexBinding { binding: 0, stride: 4, rate, divisor: 1 });
            vertex_input.attributes.push(VertexAttribute::default().format(vk::Format::R32_UINT));
            let command = Vk::BindVertexBuffer { binding: 0, buffer, offset, size };
            self.push(place, Call::CmdBindVertexBuffers2, command);
            draw.count = size as u32 / 4;
        }
        let settings = vec![
            DrawSetting::Topology(vk::PrimitiveTopology::POINT_LIST),
            DrawSetting::RasterizerDiscard(false),
            DrawSetting::DepthTest(true),
            DrawSetting::DepthCompare(vk::CompareOp::LESS),
            DrawSetting::DepthWrite(writes_depth),
            DrawSetting::ColorWriteEnables(u32::MAX),
            DrawSetting::ColorWriteMask { attachment: 0, mask: vk::ColorComponentFlags::RGBA },
        ];
        let info =
            PipelineInfo { settings, vertex_input: Some(vertex_input), ..Default::default() };
        self.bind(place, BindPoint::Graphics, info, uses, input);
        if let Some((buffer, offset, size)) = bound(How::Indices) {
            let command =
                Vk::BindIndexBuffer { buffer, offset, size: vk::WHOLE_SIZE, index_bytes: 4 };
            self.push(place, Call::CmdBindIndexBuffer, command);
            (Call::CmdDrawIndexed, Vk::DrawIndexed(Draw { count: size as u32 / 4, ..draw }))
        } else if let Some((buffer, offset, _)) = bound(How::Indirect) {
            let geometry = Geometry::Vertices;
            (
                Call::CmdDrawIndirect,
                Vk::DrawIndirect { geometry, buffer, offset, count: 1, stride: 16 },
            )
        } else {
            (Call::CmdDraw, Vk::Draw(draw))
        }
    }

    fn pass(&mut self, mut place: Place, pass: &Pass) {
        let views: Vec<_> =
            pass.attachments.iter().map(|it| self.driver.create_view(&it.view)).collect();
        let (mut call, mut command) = self.begin(place, pass, &views);
        self.driver.in_pass = true;
        for subpass in &pass.subpasses {
            self.push(place, call, command);
            let input = subpass.references.iter().find(|it| it.slot == Slot::Input);
            let input =
                input.map(|it| (&pass.attachments[it.attachment].view, views[it.attachment]));
            subpass.commands.iter().for_each(|command| self.command(command, input));
            (call, command) = (Call::CmdNextSubpass, Vk::NextSubpass);
            place.step += 1;
        }
        self.driver.in_pass = false;
        if pass.dynamic {
            self.push(place, Call::CmdEndRendering, Vk::EndRendering);
        } else {
            self.push(place, Call::CmdEndRenderPass, Vk::EndRenderPass);
        }
    }

    fn begin(&mut self, place: Place, pass: &Pass, views: &[vk::ImageView]) -> (Call, Vk) {
        let area = rectangle(&pass.area, 2);
        if !pass.dynamic {
            let pass =
                self.driver.create_render_pass(pass, site(Call::CreateRenderPass2, place.id));
            let (framebuffer, views) = (self.driver.fresh(), views.to_vec());
            self.driver.apply(Event::CreateFramebuffer {
                framebuffer,
                info: FramebufferInfo { views, layers: 1 },
            });
            let begin = RenderPassBegin { pass, framebuffer, area, views: Span::EMPTY };
            return (Call::CmdBeginRenderPass, Vk::BeginRenderPass(self.list.store([begin])));
        }
        let attachments = self.list.store(pass.subpasses[0].references.iter().map(|it| {
            let is_depth = it.slot == Slot::Depth;
            RenderingAttachment {
                slot: if is_depth { AttachmentSlot::Depth } else { AttachmentSlot::Color(0) },
                view: views[it.attachment],
                resolve_view: vk::ImageView::null(),
                layout: it.layout,
                load: pass.attachments[it.attachment].load,
                store: pass.attachments[it.attachment].store,
            }
        }));
        let rendering = input::Rendering {
            flags: Default::default(),
            area,
            layers: 1,
            view_mask: 0,
            attachments,
        };
        (Call::CmdBeginRendering, Vk::BeginRendering(self.list.store([rendering])))
    }
}
