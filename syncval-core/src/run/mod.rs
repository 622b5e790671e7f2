//! Running work against an engine.
//!
//! Each command is lowered to [`Use`](crate::shadow::Use)s once. All are checked, then all are
//! recorded, so a command does not race with itself.

mod attachments;
mod barrier;
mod bindings;
mod commit;
mod descriptors;
mod draw;
mod event;
mod extension;
mod itinerary;
mod lately;
mod ownership;
mod pass;
mod plain;
mod point;
mod ray_tracing;
mod render_pass;
mod scout;
mod transfer;

use ash::vk;

pub use bindings::Bindings;
pub use commit::Conflict;
pub use descriptors::{Through, accesses};
pub use event::EventState;
pub use itinerary::Itinerary;
pub use ownership::Release;
pub use pass::Pass;
pub use ray_tracing::Built;
pub use scout::Scout;

use self::scout::Ground;
use crate::clock::Tag;
use crate::engine::{Engine, LaneState, Shared};
use crate::hazard::Role;
use crate::history::{Place, SiteId, TAGS_PER_COMMAND};
use crate::input::{BindPoint, Command, CommandList, Geometry, Site};
use crate::objects::{Buffer, Epoch, Image, Objects, Reach, Region, ResourceId, Sequence, sized};
use crate::prefetch::prefetch_upcoming;
use crate::recording::{Announced, Recording};
use crate::report::BadInput;
use crate::shadow::{Access, Components, Flags, Order};
use crate::stage::Kind;

/// One lane at work.
pub struct Run<'a> {
    pub objects: &'a Objects,
    pub engine: &'a mut Engine,
    pub lane: &'a mut LaneState,
    pub shared: &'a mut Shared,
    /// The call being run, and the tag of its present step.
    pub site: SiteId,
    pub tag: Tag,
    /// The command buffers being run, outermost first.
    pub frames: Vec<Frame<'a>>,
    /// When a recording is judged alone, what it has announced.
    pub announced: Option<&'a mut Announced>,
    /// It was never submitted, and may well have outlived what it names.
    pub abandoned: bool,
}

/// One execution of a finished recording.
pub struct Frame<'a> {
    pub recording: &'a Recording,
    pub start: Tag,
    /// It has run on a queue before.
    pub again: bool,
}

/// A command list, and what is needed to make sense of it.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub handle: vk::CommandBuffer,
    pub list: &'a CommandList,
    /// `None` while it is still being recorded.
    pub ended: Option<Sequence>,
}

impl<'a> Run<'a> {
    /// Deeper than any driver's `maxCommandBufferNestingLevel` is put to use.
    const DEEPEST_NESTING: usize = 32;

    pub fn new(
        objects: &'a Objects,
        engine: &'a mut Engine,
        lane: &'a mut LaneState,
        shared: &'a mut Shared,
    ) -> Self {
        shared.end_sync_epoch();
        if lane.pass.tags.is_some() {
            lane.pass.forget_targets();
        }
        let tag = engine.now;
        Self {
            objects,
            engine,
            lane,
            shared,
            site: SiteId::default(),
            tag,
            frames: Vec::new(),
            announced: None,
            abandoned: false,
        }
    }

    /// Starts a call that is in no command buffer.
    pub fn begin_call(&mut self, site: &Site) {
        self.enter(vk::CommandBuffer::null(), 0);
        self.engine.picture(self.objects, |picture| picture.call(self.lane.queue, site));
        self.begin_command(site);
    }

    #[inline]
    fn begin_command(&mut self, site: &Site) {
        self.site = self.shared.sites.intern(site);
        self.tag = self.engine.now;
        self.engine.now.0 += TAGS_PER_COMMAND;
    }

    /// Notes that the next tags belong to a command buffer's commands from `index` on.
    fn enter(&mut self, command_buffer: vk::CommandBuffer, index: usize) {
        self.engine.places.push(Place {
            start: self.engine.now,
            first_index: index as u32,
            command_buffer,
            queue: self.lane.queue,
            queue_labels: self.lane.queue_labels.clone(),
            labels: if command_buffer == vk::CommandBuffer::null() {
                Default::default()
            } else {
                self.lane.labels.clone()
            },
        });
    }

    /// Runs a finished recording. `outer` is the state of the command buffer that executes it.
    pub fn command_buffer(
        &mut self,
        handle: vk::CommandBuffer,
        outer: Option<(&Bindings, Source<'_>)>,
    ) {
        let Some(recording) = self.objects.recordings.get(handle) else {
            return self
                .bad_input(BadInput::Other("names a command buffer that is unknown or not ended"));
        };
        let rerecorded =
            outer.and_then(|(_, outer)| outer.ended).is_some_and(|ended| ended < recording.ended);
        let recursive = self.frames.iter().any(|frame| std::ptr::eq(frame.recording, recording));
        if rerecorded || recursive || self.frames.len() == Self::DEEPEST_NESTING {
            return self.bad_input(BadInput::Other(
                "executes a command buffer that was recorded again, or nests too deep",
            ));
        }
        let again = !self.engine.alone && recording.submitted.replace(true);
        if !self.engine.alone {
            recording.judged.set(true);
        }
        let mut bindings = self.shared.bindings.pop().unwrap_or_default();
        bindings.predicate = outer.and_then(|(outer, _)| outer.predicate);
        self.frames.push(Frame { recording, start: self.engine.now, again });
        self.commands(
            Source { handle, list: &recording.list, ended: Some(recording.ended) },
            0,
            &mut bindings,
        );
        self.frames.pop();
        bindings.clear();
        self.shared.bindings.push(bindings);
    }

    /// Runs the commands of a list from index `from` on.
    pub fn commands(&mut self, source: Source<'_>, from: usize, bindings: &mut Bindings) {
        let Source { handle, list, .. } = source;
        self.enter(handle, from);
        let scouts = Scout::is_wanted(self.objects, &self.engine.shadow) && {
            let (scout, itinerary, ground) = self.scout();
            scout.set_out(source, from, itinerary, ground)
        };
        let mut scouts_at = if scouts { from.next_multiple_of(Scout::STRIDE) } else { usize::MAX };
        let commands = list.commands();
        for index in from..commands.len() {
            let recorded = &commands[index];
            prefetch_upcoming(commands, index + Scout::SIGHT);
            if index == scouts_at {
                scouts_at += Scout::STRIDE;
                let (scout, _, ground) = self.scout();
                scout.keep_ahead(list, index, ground);
            }
            match bindings.set(&recorded.command, source, self.objects) {
                Some(Ok(())) => {
                    self.engine.now.0 += TAGS_PER_COMMAND;
                    continue;
                }
                Some(Err(bad)) => {
                    self.begin_command(&recorded.site);
                    self.bad_input(*bad);
                    continue;
                }
                None => self.engine.picture(self.objects, |picture| {
                    picture.command(self.lane, &recorded.site, &recorded.command, list)
                }),
            }
            self.begin_command(&recorded.site);
            self.act(&recorded.command, index, source, bindings);
        }
    }

    fn scout(&mut self) -> (&mut Scout, &mut Itinerary, Ground<'_>) {
        let (objects, shadow, epoch) = (self.objects, &self.engine.shadow, self.shared.epoch);
        (&mut self.shared.scout, &mut self.shared.itinerary, Ground { objects, shadow, epoch })
    }

    fn act(
        &mut self,
        command: &Command,
        index: usize,
        source: Source<'_>,
        bindings: &mut Bindings,
    ) {
        let list = source.list;
        match *command {
            Command::BeginLabel(text) => {
                self.lane.labels.begin(String::from_utf8_lossy(list.get(text)).into());
                self.enter(source.handle, index + 1);
            }
            Command::EndLabel => {
                self.lane.labels.end();
                self.enter(source.handle, index + 1);
            }

            Command::Dispatch => self.dispatch(BindPoint::Compute, source, bindings),
            Command::DispatchIndirect { buffer, offset } => {
                self.buffer_range(
                    buffer,
                    offset,
                    12,
                    self.access(Kind::INDIRECT_READ, Role::Indirect),
                );
                self.dispatch(BindPoint::Compute, source, bindings);
            }
            Command::Draw(draw) => self.direct_draws(Geometry::Vertices, &[draw], source, bindings),
            Command::DrawIndexed(draw) => {
                self.direct_draws(Geometry::Indexed, &[draw], source, bindings)
            }
            Command::MultiDraw { indexed, draws } => {
                let geometry = if indexed { Geometry::Indexed } else { Geometry::Vertices };
                self.direct_draws(geometry, list.get(draws), source, bindings);
            }
            Command::DrawMeshTasks => self.direct_draws(Geometry::Mesh, &[], source, bindings),
            Command::DrawIndirect { geometry, buffer, offset, count, stride } => {
                self.indirect_records(geometry, buffer, offset, (count, stride), Flags::empty());
                self.indirect_draw(geometry, source, bindings);
            }
            Command::ClearAttachments { attachments, rects } => {
                self.predicate(bindings);
                self.clear_attachments(list.get(attachments), list.get(rects));
            }

            Command::PipelineBarrier { flags, barriers } => {
                self.pipeline_barrier(flags, list.get(barriers))
            }
            Command::SetEvent { event, stages } => self.set_event(event, stages),
            Command::ResetEvent { event, stages } => self.reset_event(event, stages),
            Command::WaitEvents(events) => self.wait_events(list.get(events), list),

            Command::BeginRenderPass(begin) => {
                list.get(begin).iter().for_each(|begin| self.begin_render_pass(begin, list))
            }
            Command::SetAttachmentLocations(locations) => {
                bindings.drawn = Epoch::default();
                self.lane.pass.set_locations(list.get(locations))
            }
            Command::NextSubpass => self.next_subpass(),
            Command::BeginRendering(begin) => {
                // Even a pass that resumes starts with its own attachment locations.
                bindings.drawn = Epoch::default();
                list.get(begin).iter().for_each(|begin| self.begin_rendering(begin, list))
            }
            Command::EndRenderPass | Command::EndRendering => self.end_pass(),
            Command::ExecuteCommands(secondaries) => {
                let site = self.site;
                bindings.drawn = Epoch::default();
                for &secondary in list.get(secondaries) {
                    self.site = site;
                    self.command_buffer(secondary, Some((bindings, source)));
                }
                self.enter(source.handle, index + 1);
            }

            Command::Extension(command) => list
                .get(command)
                .iter()
                .for_each(|command| self.extension(command, source, bindings)),
            Command::Unchecked => self.unchecked_call(),
            _ => self.transfer(command, list),
        }
    }

    /// A certain access of the present step, still without its resource.
    #[inline]
    pub fn access(&self, kind: Kind, role: Role) -> Access {
        Access {
            tag: self.tag,
            role,
            site: self.site,
            resource: ResourceId::NONE,
            lane: self.lane.lane,
            kind,
            stage: kind.stage(),
            order: Order::None,
            flags: Flags::empty(),
            components: Components::ALL,
        }
    }

    #[inline]
    pub fn possible(&self, kind: Kind, role: Role) -> Access {
        Access { flags: Flags::POSSIBLE, ..self.access(kind, role) }
    }

    /// Adds to the uses of the present step.
    #[inline]
    pub fn reach(&mut self) -> Reach<'_> {
        Reach {
            objects: self.objects,
            shadow: &self.engine.shadow,
            uses: &mut self.shared.uses,
            for_barrier: false,
        }
    }

    #[inline]
    pub fn find_buffer(&mut self, handle: vk::Buffer) -> Option<&'a Buffer> {
        let buffer = self.objects.buffers.find(handle);
        match buffer.map(|buffer| &buffer.backing) {
            None => self.bad_input(BadInput::Unknown("buffer")),
            Some(crate::objects::Backing::Unbound) => {
                self.bad_input(BadInput::Other("names a buffer that has no memory"))
            }
            Some(_) => {}
        }
        buffer
    }

    #[inline]
    pub fn find_image(&mut self, handle: vk::Image) -> Option<&'a Image> {
        self.known(self.objects.images.find(handle), "image")
    }

    #[inline]
    pub fn known<T>(&mut self, found: Option<T>, what: &'static str) -> Option<T> {
        if found.is_none() {
            self.bad_input(BadInput::Unknown(what));
        }
        found
    }

    #[inline]
    pub fn buffer_range(&mut self, handle: vk::Buffer, offset: u64, size: u64, access: Access) {
        if let Some(buffer) = self.find_buffer(handle) {
            self.bytes_of(buffer, offset, size, access);
        }
    }

    #[inline(always)]
    pub fn bytes_of(&mut self, buffer: &Buffer, offset: u64, size: u64, access: Access) {
        let range = sized(offset, size);
        if offset > buffer.size || range.end > buffer.size && size != vk::WHOLE_SIZE {
            self.bad_input(BadInput::PastEnd("buffer"));
        }
        self.reach().buffer(buffer, range, access);
    }

    #[inline]
    pub fn region_of(&mut self, image: &Image, region: &Region, access: Access) {
        if image.shape.is_exceeded_by(region) {
            self.bad_input(BadInput::PastEnd("image"));
        }
        self.reach().image(image, region, access);
    }
}
