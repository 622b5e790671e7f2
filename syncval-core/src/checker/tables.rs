//! Where the checker's bulk lies in memory, for a host that can make it quicker to reach.

use std::ops::Range;

use super::Checker;

impl Checker {
    /// Roughly how many objects and cells its [tables](Self::tables) hold.
    pub fn table_entries(&self) -> usize {
        let objects = &self.device.objects;
        (objects.buffers.len() + objects.images.len() + objects.views.len() + objects.sets.len())
            + self.device.engine.shadow.len()
    }

    /// The addresses of the arrays that commands reach at random. They hold until the next event.
    pub fn tables(&self) -> impl Iterator<Item = Range<usize>> + '_ {
        let objects = &self.device.objects;
        let of_objects = [
            objects.buffers.arrays(),
            objects.images.arrays(),
            objects.views.arrays(),
            objects.sets.arrays(),
        ];
        of_objects.into_iter().flatten().chain(self.device.engine.shadow.arrays())
    }
}
