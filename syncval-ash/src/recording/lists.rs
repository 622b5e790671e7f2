//! The lists of one command buffer, which go to the checker and are used again when it lets go.

use std::sync::Arc;

use smallvec::SmallVec;
use syncval_core::input::CommandList;

use crate::cache::{Lines, claim};

/// How many lists a command buffer keeps an eye on.
const MOST_LENT: usize = 8;
/// A list up to this long is worth keeping however short the recordings become.
const SMALL_LIST: usize = 1024;

#[derive(Default)]
pub(super) struct Lists {
    /// The one being recorded into. Nothing else owns it.
    current: Option<Arc<CommandList>>,
    /// Those that were sent to the checker, oldest first, each with its length.
    lent: SmallVec<[(Arc<CommandList>, usize); 2]>,
    /// When the last recording began, the checker still held the one before.
    lags: bool,
}

/// The memory that a command buffer's next recording will probably go into.
#[derive(Default)]
pub(super) struct Footprint([Lines; 2]);

impl Footprint {
    pub(super) fn claim(&self) {
        self.0.iter().for_each(Lines::claim);
    }
}

impl Lists {
    /// Makes an empty list the current one, in the memory of an earlier one if any is free.
    pub(super) fn begin(&mut self) -> &mut CommandList {
        self.lent.first().inspect(|(oldest, _)| claim(Arc::as_ptr(oldest)));
        let latest = self.lent.last().map_or(0, |&(_, len)| len);
        self.lent.retain(|(_, len)| *len <= SMALL_LIST.max(8 * latest));
        // A plain look first, since `get_mut` takes the counts' line from the checker's core.
        let is_free = |(list, _): &mut (Arc<_>, _)| {
            Arc::strong_count(list) == 1 && Arc::get_mut(list).is_some()
        };
        let free = self.lent.iter_mut().rposition(is_free);
        self.lags = free.map_or(0, |free| free + 1) < self.lent.len();
        if let Some(free) = free {
            self.current = Some(self.lent.remove(free).0);
        }
        let list = self.current();
        list.prefetch();
        list.clear();
        list
    }

    #[inline(always)]
    pub(super) fn current(&mut self) -> &mut CommandList {
        let list = self.current.get_or_insert_with(fresh);
        // SAFETY: it has no other owner, as `begin` has proved or because it is new.
        unsafe { &mut *Arc::as_ptr(list).cast_mut() }
    }

    pub(super) fn peek(&self) -> Option<&CommandList> {
        self.current.as_deref()
    }

    /// Gives up the current list.
    pub(super) fn lend(&mut self) -> Arc<CommandList> {
        let list = self.current.take().unwrap_or_default();
        if self.lent.len() == MOST_LENT {
            self.lent.remove(0);
        }
        self.lent.push((list.clone(), list.commands().len()));
        list
    }

    /// Notes the list that was lent last, unless the checker is likely to hold on to it for too long.
    pub(super) fn foretell(&self, Footprint([header, commands]): &Footprint) {
        const COUNTS: usize = 2 * size_of::<usize>();
        match self.lent.last().filter(|_| !self.lags) {
            Some((list, _)) => {
                header.note(Arc::as_ptr(list).addr() - COUNTS, COUNTS + size_of::<CommandList>());
                commands.note(list.commands().as_ptr().addr(), size_of_val(list.commands()));
            }
            None => [header, commands].into_iter().for_each(|lines| lines.note(0, 0)),
        }
    }
}

#[cold]
fn fresh() -> Arc<CommandList> {
    Arc::default()
}
