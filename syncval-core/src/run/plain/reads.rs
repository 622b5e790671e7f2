//! The short cut for a draw or dispatch whose gathered uses only read, as those of most draws do.

use crate::run::Run;
use crate::run::ownership::may_change_hands;
use crate::shadow::{Target, Use};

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
        let mut rest = &uses[..];
        while let [Use { access, target, shortcut, .. }, later @ ..] = rest {
            match engine.shadow.cell_to_read(target, *shortcut) {
                Some(cell)
                    if judge.lets_read(cell, access, || surely_miss(later, target))
                        && !may_change_hands(cell, access) =>
                {
                    cell.read(access, judge.pass)
                }
                _ => {
                    uses.forget_first(uses.len() - rest.len());
                    return false;
                }
            }
            rest = later;
        }
        uses.clear();
        engine.arrays.end_step();
        true
    }
}

/// It looks at no long list, or a command of many uses would take their square.
#[inline(never)]
fn surely_miss(uses: &[Use], target: &Target) -> bool {
    const MOST_USES: usize = 16;
    uses.len() <= MOST_USES && !uses.iter().any(|it| it.target.meets(target))
}
