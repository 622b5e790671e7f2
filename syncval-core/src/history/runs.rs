//! Which shaders ran at each tag, so that no access has to say.

use std::ops::Range;
use std::sync::Arc;

use super::Traces;
use crate::base::Tag;
use crate::objects::Program;

/// The draws, dispatches and traces from one tag on, up to the next run.
#[derive(Debug)]
pub struct Run {
    pub start: Tag,
    pub program: Arc<Program>,
    /// If it has these, it is one command.
    pub traces: Option<Box<Traces>>,
}

impl Run {
    /// It may be all that keeps the program of a destroyed pipeline.
    fn size(&self) -> usize {
        size_of::<Self>()
            + size_of::<Program>()
            + self.traces.as_ref().map_or(0, |traces| traces.size())
    }
}

#[derive(Debug, Default)]
pub struct Runs {
    runs: Vec<Run>,
    /// In bytes.
    size: usize,
}

impl Runs {
    /// How many [`Place`](super::Place)s are as well worth sweeping.
    pub fn weight(&self) -> usize {
        self.size / 256
    }

    pub fn push(&mut self, run: Run) {
        let goes_on = |last: &Run| {
            Arc::ptr_eq(&last.program, &run.program)
                && last.traces.is_none()
                && run.traces.is_none()
        };
        if !self.runs.last().is_some_and(goes_on) {
            self.size += run.size();
            self.runs.push(run);
        }
    }

    /// The run of the command that made a shader access at `tag`.
    pub fn find(&self, tag: Tag) -> Option<&Run> {
        Some(&self.runs[self.index_of(tag)?])
    }

    /// Those of the command that made an observed access at `tag`.
    pub fn traces(&self, tag: Tag) -> Option<&Traces> {
        self.find(tag)?.traces.as_deref()
    }

    fn index_of(&self, tag: Tag) -> Option<usize> {
        self.runs.partition_point(|run| run.start <= tag).checked_sub(1)
    }

    /// Keeps the runs of the tags that `needed` shows to its argument.
    pub fn retain(&mut self, needed: impl FnOnce(&mut dyn FnMut(Tag))) {
        let mut is_needed = vec![false; self.runs.len()];
        let mut recent: Range<Tag> = Tag::END..Tag::END;
        needed(&mut |tag| {
            if !recent.contains(&tag)
                && let Some(at) = self.index_of(tag)
            {
                is_needed[at] = true;
                recent = self.runs[at].start..self.runs.get(at + 1).map_or(Tag::END, |it| it.start);
            }
        });
        let mut is_needed = is_needed.into_iter();
        self.runs.retain(|_| is_needed.next() == Some(true));
        self.size = self.runs.iter().map(Run::size).sum();
    }
}
