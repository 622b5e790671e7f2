//! The accesses that each command makes.

use super::graph::{Origin, Time};
use super::{Cursor, Invalid, Model, Touch, Valid, require};
use crate::program::{Accesses as A, Command, How, Op, Stages as S, Use};

impl Model {
    /// Runs commands that are outside any pass.
    pub(super) fn run(&mut self, queue: usize, commands: &[Command]) -> Valid {
        for Command { id, op } in commands {
            let at = self.next_command(queue, *id);
            let transfer = |stage, src, dst| {
                let read = Touch::new(src, stage, A::TRANSFER_READ, Origin::Plain);
                [read, Touch::new(dst, stage, A::TRANSFER_WRITE, Origin::Plain)]
            };
            match op {
                Op::Copy { src, dst } => self.act(at, &transfer(S::COPY, src, dst))?,
                Op::Blit { src, dst } => self.act(at, &transfer(S::BLIT, src, dst))?,
                Op::Clear(part) => self.act(at, &transfer(S::CLEAR, part, part)[1..])?,
                Op::Dispatch(uses) => {
                    let touches = self.touches(uses)?;
                    self.act(at, &touches)?;
                }
                Op::Draw { .. } => return Err(Invalid("a draw is inside a pass")),
                Op::Barriers(barriers) => {
                    self.barriers(at, barriers, Time::DAWN..at.time, Time::DUSK)?;
                }
                Op::SetEvent(event, stages) => self.change_event(at, *event, *stages, true)?,
                Op::ResetEvent(event, stages) => self.change_event(at, *event, *stages, false)?,
                Op::WaitEvent(event, barriers) => self.wait_event(at, *event, barriers)?,
                Op::Pass(pass) => self.pass(at, pass)?,
                Op::Execute(commands) => self.run(queue, commands)?,
            }
        }
        Ok(())
    }

    /// Makes the accesses of one command.
    pub(super) fn act(&mut self, at: Cursor, touches: &[Touch]) -> Valid {
        for (index, touch) in touches.iter().enumerate() {
            let conflicts = |other: &Touch| {
                (touch.writes() || other.writes()) && touch.part.cells() & other.part.cells() != 0
            };
            require(
                !touches[..index].iter().any(conflicts),
                "a command does not race with itself",
            )?;
            self.touch(at, touch, &[])?;
        }
        Ok(())
    }

    pub(super) fn touches(&self, uses: &[Use]) -> Result<Vec<Touch>, Invalid> {
        let is_gone = |it: &Use| self.destroyed.contains(&it.part.resource());
        require(!uses.iter().any(is_gone), "a destroyed resource is not bound")?;
        let vertices_known = !uses.iter().any(|it| matches!(it.how, How::Indices | How::Indirect));
        let touch = |Use { stage, how, part }: &Use| {
            let types = match how {
                How::Indirect => vec![A::INDIRECT_COMMAND_READ],
                How::Indices => vec![A::INDEX_READ],
                How::Vertices => vec![A::VERTEX_ATTRIBUTE_READ],
                How::Uniform => vec![A::UNIFORM_READ],
                How::Sample => vec![A::SHADER_SAMPLED_READ],
                How::Input => vec![A::INPUT_ATTACHMENT_READ],
                How::Load | How::MaybeLoad => vec![A::SHADER_STORAGE_READ],
                How::Store => vec![A::SHADER_STORAGE_WRITE],
                How::LoadStore | How::Atomic => {
                    vec![A::SHADER_STORAGE_WRITE, A::SHADER_STORAGE_READ]
                }
                How::MaybeStore => return None,
            };
            let origin = match how {
                How::Atomic => Origin::Atomic,
                How::MaybeLoad => Origin::Possible,
                How::Vertices if !vertices_known => Origin::Possible,
                _ => Origin::Plain,
            };
            Some(Touch { part: part.clone(), stage: *stage, types, origin })
        };
        Ok(uses.iter().filter_map(touch).collect())
    }
}
