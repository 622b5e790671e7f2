//! The short cut for a draw or dispatch whose gathered uses only read, as those of most draws do.

use crate::run::Run;
use crate::run::ownership::may_change_hands;
use crate::shadow::Use;

impl Run<'_> {
    /// Checks and records the gathered uses in turn, up to the first that is out of the ordinary.
    /// That one and the rest stay gathered, and what was recorded has no bearing on their verdicts.
    #[inline(always)]
    pub(in crate::run) fn plain_reads(&mut self) -> bool {
        self.shared.uses.are_reads() && !self.engine.shows_uses && self.read_in_turn()
    }

    #[inline(never)]
    fn read_in_turn(&mut self) -> bool {
        let (engine, uses) = (&mut *self.engine, &mut self.shared.uses);
        let judge = self.lane.judge(&engine.settled, None);
        let unusual = uses.iter().position(|Use { access, target, shortcut, .. }| {
            let Some(cell) = engine.shadow.cell_to_read(target, *shortcut) else { return true };
            let is_plain = judge.lets_read(cell, access) && !may_change_hands(cell, access);
            if is_plain {
                cell.read(access, judge.pass);
            }
            !is_plain
        });
        if let Some(done) = unusual {
            uses.forget_first(done);
            return false;
        }
        uses.clear();
        engine.arrays.end_step();
        true
    }
}
