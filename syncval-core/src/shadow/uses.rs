//! The uses that one step has gathered.

use std::ops::{Deref, DerefMut};

use super::{Access, BytesId, Flags, Target, Use};
use crate::clock::Tag;
use crate::range_map::Shortcut;

/// Unlike a vector, it makes room before a use is built, so that the use is built where it stays.
/// One that is built first and then moved stalls the processor on its own narrow stores.
#[derive(Debug, Default)]
pub struct Uses {
    /// Those from `len` on are left over.
    places: Vec<Use>,
    len: usize,
    /// Since the last `clear`, a write, a probe or a spill has come.
    has_other_than_reads: bool,
}

impl Uses {
    #[inline(always)]
    pub fn push(&mut self, access: Access, target: Target, horizon: Tag, shortcut: Shortcut) {
        let at = self.len;
        self.len += 1;
        self.has_other_than_reads |=
            access.writes() | access.flags.intersects(Flags::PROBE | Flags::SPILL);
        let place = if at < self.places.len() { &mut self.places[at] } else { self.grow() };
        *place = Use { access, target, horizon, shortcut };
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// A spill from one aspect into the other must not be overtaken by a short cut there.
    #[inline(always)]
    pub fn has_spill(&self) -> bool {
        self.has_other_than_reads && self.iter().any(|it| it.access.flags.contains(Flags::SPILL))
    }

    /// True only if each is a read that is to be recorded.
    #[inline(always)]
    pub fn are_reads(&self) -> bool {
        !self.has_other_than_reads
    }

    pub fn clear(&mut self) {
        (self.len, self.has_other_than_reads) = (0, false);
    }

    pub fn forget_first(&mut self, count: usize) {
        self.rotate_left(count);
        self.len -= count;
    }

    pub fn retain(&mut self, keep: impl FnMut(&Use) -> bool) {
        self.places.truncate(self.len);
        self.places.retain(keep);
        self.len = self.places.len();
    }

    /// Forgets the uses from index `first` on, and gives their targets.
    pub fn take_targets(&mut self, first: usize) -> impl Iterator<Item = &Target> {
        self.places[first..std::mem::replace(&mut self.len, first)].iter().map(|it| &it.target)
    }

    #[cold]
    fn grow(&mut self) -> &mut Use {
        let target = Target::Bytes { space: BytesId(0), range: 0..0 };
        self.places.push(Use {
            access: Access::placeholder(),
            target,
            horizon: Tag::START,
            shortcut: Shortcut::NONE,
        });
        &mut self.places[self.len - 1]
    }
}

impl Deref for Uses {
    type Target = [Use];

    #[inline(always)]
    fn deref(&self) -> &[Use] {
        &self.places[..self.len]
    }
}

impl DerefMut for Uses {
    fn deref_mut(&mut self) -> &mut [Use] {
        &mut self.places[..self.len]
    }
}
