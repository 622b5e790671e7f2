//! A slow, literal model of Vulkan's synchronization, which shares nothing with the engine.
//!
//! A program is run into a graph of operations. Each dependency is two of them: a first half that
//! follows its first scope and makes writes available, and a second half that makes them visible
//! and precedes its second scope. An access is safe if a search of the graph finds the chain that
//! the memory model's *location-ordered* asks for. There are no clocks.
//!
//! Where the specification leaves room, the model reads it as the engine is meant to:
//!
//! - A barrier's own operations have no stage. They are in the second scope of an earlier
//!   dependency whose destination is `ALL_COMMANDS` or `TOP_OF_PIPE`, and in the first scope of a
//!   later one whose source is `ALL_COMMANDS` or `BOTTOM_OF_PIPE`, whatever its own masks are.
//! - A dependency makes available, or visible, only accesses in its own synchronization scopes, as
//!   the synchronization chapter has it. Those that are merely chained to it are only ordered.
//! - A semaphore wait at `NONE` chains to nothing on the device. A fence or an idle wait covers
//!   every wait of its queue. Any signal covers the earlier barriers to `HOST`.
//! - A write after a read of the previous write need only follow the reads; any other write needs
//!   visibility. A read does not count if it goes through another optimal image, or follows the
//!   write only in rasterization order.
//! - Any write to an optimal image stands for all the earlier accesses to its alias.
//! - A transition needs writes to be available and reads to be ordered. So does a write after a read
//!   that only might happen, as the memory model asks no more.
//! - Each use of a resource draws one error, against the most recent access that it races with. Of
//!   one command's read and write, the write comes first.
//! - A load precedes, and a store follows, every access through the attachment in the whole pass.
//!   A subpass dependency covers exactly its subpasses, but what it does for a transition lasts.
//! - A timeline wait pairs with the lowest signal that is enough. A batch follows all that the host
//!   has done by the time that it can run.
//! - An access keeps its resource in use until the host has waited for it, or for a write that
//!   follows it. A command that only names one does so until any chain, however
//!   narrow, leads from it to the host.
//! - A host read needs a barrier to `HOST_READ` and a wait. A host write needs no visibility.
//!
//! The model finds errors, so it lets pass what draws a warning:
//!
//! - an access that only might happen;
//! - a read that is ordered after a safe read of another kind, the last in its stage, in its
//!   subpass, or before the last pass with such a read;
//! - what an implicit dependency would do for an initial or final transition if every subpass without
//!   an explicit one had it, and if the outgoing one reached all work before the pass;
//! - a subpass dependency whose `ALL_COMMANDS`, on its external side, must be more than `ALL_GRAPHICS`;
//! - the transitions of two render passes, unordered;
//! - a load or store that strays outside the render area;
//! - an ownership transfer that is ordered only by the stages that it ignores, or is left out,
//!   and an overwrite of what was released but not acquired.

mod barriers;
mod commands;
mod graph;
mod pass;
mod queues;
mod races;
pub mod stages;

use syncval_core::hazard::HazardKind;

use self::graph::{Access, Graph, Kind, Node, Operation, Origin, Time};
use self::races::Inquiry;
use crate::program::{Accesses, Id, Place, Program, Stages, SubpassDependency};
use crate::world::{Part, Resource};

/// The rule of valid usage that a program breaks.
#[derive(Debug)]
pub struct Invalid(#[expect(dead_code, reason = "shown by Debug")] &'static str);

type Valid = Result<(), Invalid>;

fn require(holds: bool, rule: &'static str) -> Valid {
    if holds { Ok(()) } else { Err(Invalid(rule)) }
}

/// One side of an error.
#[derive(Clone, Copy, Debug)]
pub struct Party {
    pub place: Place,
    /// `None` on the host.
    pub queue: Option<usize>,
    /// The pass and the subpass.
    pub subpass: Option<(Id, u32)>,
    pub stage: Stages,
    pub access: Accesses,
    pub resource: Resource,
}

#[derive(Clone, Copy, Debug)]
pub struct Error {
    pub kind: HazardKind,
    pub place: Place,
    /// The earlier and the later access of a race.
    pub parties: Option<(Party, Party)>,
}

#[derive(Debug, Default)]
pub struct Verdict {
    /// The errors of the first call that has any.
    pub errors: Vec<Error>,
    /// Whether that call runs again, when anything may happen.
    pub runs_again: bool,
    /// How many accesses before that call were safe only thanks to a dependency.
    pub protected: u32,
}

/// Runs the program.
pub fn judge(program: &Program) -> Result<Verdict, Invalid> {
    let mut model = Model::default();
    for (id, call) in &program.calls {
        model.host_call(*id, call)?;
    }
    require(model.queues.all_ran(), "every wait is signalled")?;
    Ok(model.verdict)
}

/// What a command does to one resource.
#[derive(Clone)]
struct Touch {
    part: Part,
    stage: Stages,
    /// A write comes before a read.
    types: Vec<Accesses>,
    origin: Origin,
}

impl Touch {
    fn new(part: &Part, stage: Stages, ty: Accesses, origin: Origin) -> Self {
        Self { part: part.clone(), stage, types: vec![ty], origin }
    }

    /// A transition or an ownership transfer.
    fn stageless(part: &Part, origin: Origin) -> Self {
        Self::new(part, stages::STAGELESS, Accesses::NONE, origin)
    }

    fn writes(&self) -> bool {
        self.stage == stages::STAGELESS || stages::is_write(self.types[0])
    }
}

/// Where the model is in the program.
#[derive(Clone, Copy)]
struct Cursor {
    agent: usize,
    time: Time,
    place: Place,
}

#[derive(Default)]
struct Model {
    graph: Graph,
    /// The accesses of the commands so far.
    history: Vec<Node>,
    commands: u32,
    /// The id of each pass, by its `Time::command`.
    passes: Vec<(u32, Id)>,
    /// Those of the latest pass.
    dependencies: Vec<SubpassDependency>,
    queues: queues::Queues,
    events: barriers::Events,
    /// The releases that no acquire has matched.
    released: Vec<crate::program::Barrier>,
    destroyed: Vec<Resource>,
    /// The commands that name a resource, whether or not they access it.
    mentions: Vec<(Resource, Node)>,
    verdict: Verdict,
}

impl Model {
    fn next_command(&mut self, agent: usize, id: Id) -> Cursor {
        self.commands += 1;
        Cursor { agent, time: Time::of(self.commands), place: id.into() }
    }

    fn add(&mut self, at: Cursor, stage: Stages, kind: Kind, after: &[Node]) -> Node {
        self.graph.add(Operation { agent: at.agent, time: at.time, stage, kind }, after)
    }

    fn report(&mut self, kind: HazardKind, place: Place, parties: Option<(Party, Party)>) {
        if self.still_judging(place) {
            self.verdict.errors.push(Error { kind, place, parties });
        }
    }

    /// What follows the first error is undefined, and is only checked for valid usage.
    fn still_judging(&self, place: Place) -> bool {
        let first = self.verdict.errors.first();
        !self.verdict.runs_again && first.is_none_or(|first| first.place == place)
    }

    fn mention(&mut self, at: Cursor, resource: Resource) {
        let node = self.add(at, Stages::NONE, Kind::Mention, &[]);
        self.mentions.push((resource, node));
    }

    /// Judges one use of a resource, which follows `after` too, and adds it to the history.
    fn touch(&mut self, at: Cursor, touch: &Touch, after: &[Node]) -> Result<Node, Invalid> {
        let (resource, cells) = (touch.part.resource(), touch.part.cells());
        require(!self.destroyed.contains(&resource), "a destroyed resource is not used")?;
        let is_released = self.released.iter().any(|it| it.part == Some(resource.whole()));
        let first = self.graph.ops.len();
        for &ty in &touch.types {
            let writes = touch.writes() && ty == touch.types[0];
            let Touch { origin, stage, .. } = *touch;
            let access = Access { place: at.place, resource, cells, ty, writes, origin };
            self.add(at, stage, Kind::Access(access), after);
        }
        if self.still_judging(at.place) && touch.origin != Origin::Possible {
            let mut protected = false;
            let race = (first..self.graph.ops.len()).find_map(|node| {
                let mut inquiry = Inquiry::new(&self.graph, node);
                let race = inquiry.race(&self.history, &self.dependencies);
                protected |= inquiry.relied_on_dependency;
                race.map(|(prior, kind)| (kind, (self.party(prior), self.party(node))))
            });
            match race {
                Some((kind, parties)) => self.report(kind, at.place, Some(parties)),
                None if is_released && !touch.writes() => {
                    self.report(HazardKind::OwnershipMissingAcquire, at.place, None);
                }
                None => self.verdict.protected += u32::from(protected),
            }
        }
        self.history.push(first);
        Ok(first)
    }

    fn party(&self, node: Node) -> Party {
        let op = &self.graph.ops[node];
        let Access { place, resource, ty: access, .. } = *op.access();
        let pass = self.passes.iter().find(|pass| pass.0 == op.time.command);
        let subpass = pass.map(|pass| (pass.1, op.time.subpass.saturating_sub(1)));
        let queue = (op.agent != graph::HOST).then_some(op.agent);
        Party { place, queue, subpass, stage: op.stage, access, resource }
    }
}
