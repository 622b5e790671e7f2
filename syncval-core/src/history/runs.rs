//! Which shaders ran at each tag, so that no access has to say.

use std::ops::Range;
use std::sync::Arc;

use crate::base::Tag;
use crate::objects::Program;

/// The draws, dispatches and traces from one tag on, up to the next run.
#[derive(Debug)]
pub struct Run {
    pub start: Tag,
    pub program: Arc<Program>,
}

#[derive(Debug, Default)]
pub struct Runs(Vec<Run>);

impl Runs {
    /// Their size, counted in [`Place`](super::Place)s.
    pub fn weight(&self) -> usize {
        self.0.len() / 4
    }

    pub fn push(&mut self, run: Run) {
        if self.0.last().is_none_or(|last| !Arc::ptr_eq(&last.program, &run.program)) {
            self.0.push(run);
        }
    }

    /// The run of the command that made a shader access at `tag`.
    pub fn find(&self, tag: Tag) -> Option<&Run> {
        Some(&self.0[self.index_of(tag)?])
    }

    fn index_of(&self, tag: Tag) -> Option<usize> {
        self.0.partition_point(|run| run.start <= tag).checked_sub(1)
    }

    /// Keeps the runs of the tags that `needed` shows to its argument.
    pub fn retain(&mut self, needed: impl FnOnce(&mut dyn FnMut(Tag))) {
        let mut is_needed = vec![false; self.0.len()];
        let mut recent: Range<Tag> = Tag::END..Tag::END;
        needed(&mut |tag| {
            if !recent.contains(&tag)
                && let Some(at) = self.index_of(tag)
            {
                is_needed[at] = true;
                recent = self.0[at].start..self.0.get(at + 1).map_or(Tag::END, |it| it.start);
            }
        });
        let mut is_needed = is_needed.into_iter();
        self.0.retain(|_| is_needed.next() == Some(true));
    }
}
