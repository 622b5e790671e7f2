//! Finding and changing the parts of a program.

use syncval_core::hazard::Side;

use crate::program::*;

/// Where a batch is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BatchAt {
    pub call: usize,
    pub batch: usize,
}

/// Calls `visit` on each command, inner ones too, in the order of recording.
pub fn walk<'a>(commands: &'a [Command], visit: &mut impl FnMut(&'a Command)) {
    for command in commands {
        visit(command);
        command.op.inner().into_iter().for_each(|inner| walk(inner, visit));
    }
}

/// The list that holds the command, and its index there.
fn find(commands: &mut Vec<Command>, id: Id) -> Option<(&mut Vec<Command>, usize)> {
    match commands.iter().position(|command| command.id == id) {
        Some(index) => Some((commands, index)),
        None => commands.iter_mut().flat_map(|it| it.op.inner_mut()).find_map(|it| find(it, id)),
    }
}

fn holds(commands: &[Command], id: Id) -> bool {
    commands.iter().any(|it| it.id == id || it.op.inner().iter().any(|inner| holds(inner, id)))
}

impl Program {
    pub fn fresh_id(&mut self) -> Id {
        self.last_id += 1;
        self.last_id
    }

    pub fn command(&mut self, op: Op) -> Command {
        Command { id: self.fresh_id(), op }
    }

    pub fn batches(&self) -> impl Iterator<Item = (BatchAt, &Batch)> {
        self.calls.iter().enumerate().flat_map(|(call, (_, host_call))| {
            let batches = match host_call {
                HostCall::Submit(submit) => &submit.batches[..],
                _ => &[],
            };
            batches.iter().enumerate().map(move |(batch, it)| (BatchAt { call, batch }, it))
        })
    }

    pub fn batches_mut(&mut self) -> impl Iterator<Item = &mut Batch> {
        self.calls.iter_mut().flat_map(|(_, call)| match call {
            HostCall::Submit(submit) => &mut submit.batches[..],
            _ => &mut [],
        })
    }

    pub fn commands(&self) -> Vec<&Command> {
        let mut all = Vec::new();
        for commands in self.batches().flat_map(|(_, batch)| &batch.command_buffers) {
            walk(commands, &mut |command| all.push(command));
        }
        all
    }

    pub fn batch_of(&self, id: Id) -> Option<BatchAt> {
        let mut batches = self.batches();
        batches.find(|(_, it)| it.command_buffers.iter().any(|it| holds(it, id))).map(|it| it.0)
    }

    /// The index of a host call, or of the submit that holds a command.
    pub fn call_of(&self, id: Id) -> usize {
        let own = self.calls.iter().position(|call| call.0 == id);
        own.or_else(|| Some(self.batch_of(id)?.call)).expect("the id is in the program")
    }

    pub fn submit(&mut self, call: usize) -> &mut Submit {
        match &mut self.calls[call].1 {
            HostCall::Submit(submit) => submit,
            other => panic!("{other:?} is no submit"),
        }
    }

    pub fn batch(&mut self, at: BatchAt) -> &mut Batch {
        &mut self.submit(at.call).batches[at.batch]
    }

    pub fn list_of(&mut self, id: Id) -> (&mut Vec<Command>, usize) {
        let mut lists = self.batches_mut().flat_map(|batch| &mut batch.command_buffers);
        lists.find_map(|commands| find(commands, id)).expect("the id is a command's")
    }

    pub fn op(&mut self, id: Id) -> &mut Op {
        let (commands, index) = self.list_of(id);
        &mut commands[index].op
    }

    pub fn pass(&mut self, id: Id) -> &mut Pass {
        match self.op(id) {
            Op::Pass(pass) => pass,
            other => panic!("{other:?} is no pass"),
        }
    }

    /// The pass that the command is in, or else the command.
    pub fn outside_pass(&self, id: Id) -> Id {
        let around = |command: &&Command| {
            matches!(command.op, Op::Pass(_)) && command.op.inner().iter().any(|it| holds(it, id))
        };
        self.commands().into_iter().find(around).map_or(id, |pass| pass.id)
    }

    /// Records `op` next to a call, which for the calls of a pass may be inside it.
    pub fn insert(&mut self, side: Side, place: Place, op: Op) {
        let command = self.command(op);
        let after = side == Side::After;
        if let Op::Pass(pass) = self.op(place.id) {
            let subpass = (place.step as usize + usize::from(after)).checked_sub(1);
            if let Some(subpass) = subpass.and_then(|index| pass.subpasses.get_mut(index)) {
                let index = if after { 0 } else { subpass.commands.len() };
                return subpass.commands.insert(index, command);
            }
        }
        let (commands, index) = self.list_of(place.id);
        commands.insert(index + usize::from(after), command);
    }

    pub fn insert_call(&mut self, index: usize, call: HostCall) {
        let id = self.fresh_id();
        self.calls.insert(index, (id, call));
    }

    /// Removes a command or a host call.
    pub fn remove(&mut self, id: Id) {
        if self.batch_of(id).is_some() {
            let (commands, index) = self.list_of(id);
            commands.remove(index);
        } else {
            self.calls.retain(|call| call.0 != id);
        }
    }

    /// Gives each set of an event the source stages of the wait after it, as Vulkan demands.
    pub fn match_sets_to_waits(&mut self) {
        let mut sets = Vec::new();
        let mut changes = Vec::new();
        for command in self.commands() {
            match &command.op {
                Op::SetEvent(event, _) => sets.push((*event, command.id)),
                Op::WaitEvent(event, barriers) => {
                    let sources = barriers.list.iter().map(|barrier| barrier.masks.src_stages);
                    let stages = sources.fold(Stages::NONE, |all, stages| all | stages);
                    changes.extend(sets.iter().rfind(|set| set.0 == *event).map(|s| (*s, stages)));
                }
                _ => {}
            }
        }
        for ((event, set), stages) in changes {
            *self.op(set) = Op::SetEvent(event, stages);
        }
    }
}
