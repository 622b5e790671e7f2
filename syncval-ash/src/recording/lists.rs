//! The lists of one command buffer, which go to the checker and are used again when it lets go.

use std::sync::Arc;

use smallvec::SmallVec;
use syncval_core::input::CommandList;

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
}

impl Lists {
    /// Makes an empty list the current one, in the memory of an earlier one if any is free.
    pub(super) fn begin(&mut self) -> &mut CommandList {
        let latest = self.lent.last().map_or(0, |&(_, len)| len);
        self.lent.retain(|(_, len)| *len <= SMALL_LIST.max(8 * latest));
        let free = self.lent.iter_mut().rposition(|(list, _)| Arc::get_mut(list).is_some());
        if let Some(free) = free {
            self.current = Some(self.lent.remove(free).0);
        }
        let list = self.current();
        list.clear();
        list
    }

    #[inline]
    pub(super) fn current(&mut self) -> &mut CommandList {
        let list = self.current.get_or_insert_default();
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
}
