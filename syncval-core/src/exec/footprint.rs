//! Conflicts of accesses whose cells say less than their footprints do.

use super::{Conflict, Exec};
use crate::base::{Access, Flags, Target, Use};
use crate::hazard::Doubt;
use crate::history::Runs;

/// The first bytes of `part` that both accesses really touched, where either is
/// [gapped](Flags::GAPPED).
#[cold]
pub(super) fn meeting(runs: &Runs, accesses: [&Access; 2], part: &Target) -> Option<Target> {
    let gapped = accesses.map(|access| {
        let traces = runs.traces(access.tag).filter(|_| access.flags.contains(Flags::GAPPED));
        traces.filter(|_| part.is_bytes()).map(|traces| traces.gapped(access))
    });
    let first_in = |side: usize, bounds| match gapped[side].clone() {
        Some(sets) => sets.filter_map(|set| set.first_in(&bounds)).min_by_key(|run| run.start),
        None => Some(bounds),
    };
    // Each side in turn skips to the other's next run.
    let mut from = part.range.start;
    loop {
        let ours = first_in(0, from..part.range.end).filter(|run| !run.is_empty())?;
        let theirs = first_in(1, ours.start..part.range.end)?;
        if theirs.start < ours.end {
            return Some(part.over(theirs.start..theirs.end.min(ours.end)));
        }
        from = theirs.start;
    }
}

impl Exec<'_> {
    /// Enough for each mip level of every resource that is reported.
    const MOST_PROOFS: usize = 16 * Self::MOST_REPORTS;

    /// A coarse access touched something in each of its pieces. If all of one races, so does it.
    #[cold]
    pub(super) fn prove_coarse(&mut self, uses: &[Use], conflicts: &mut [Conflict]) {
        let doubtful = conflicts.iter_mut().filter(|it| it.doubt == Some(Doubt::CoarseFootprint));
        for conflict in doubtful.take(Self::MOST_PROOFS) {
            let (prior, current) = (conflict.prior, uses[conflict.at].access);
            let is_proven = match [prior, current].map(|it| it.flags.contains(Flags::COARSE)) {
                [true, false] if current.is_real() => self.covers_piece_of(&prior, conflict, uses),
                [false, true] if prior.is_real() => self.has_racing_piece(&current, conflict),
                _ => false,
            };
            conflict.doubt = conflict.doubt.filter(|_| !is_proven);
        }
    }

    /// Those of `access` that meet `part`. There are none if that lies in an alias's shadow.
    fn pieces_at(&self, access: &Access, part: &Target) -> Option<Vec<Vec<Target>>> {
        let traces = self.engine.runs.traces(access.tag)?.of(access);
        let pieces = traces.filter(|it| it.access.is_real()).flat_map(|it| it.pieces(self.objects));
        Some(pieces.filter(|piece| piece.iter().any(|it| it.meets(part))).collect())
    }

    fn covers_piece_of(&self, prior: &Access, conflict: &Conflict, uses: &[Use]) -> bool {
        let racing = uses.iter().filter(|it| it.access.is_certain());
        let racing = racing.filter(|it| it.access.writes() || prior.writes());
        let racing: Vec<_> = racing.map(|it| it.target.clone()).collect();
        let pieces = self.pieces_at(prior, &conflict.part);
        pieces.is_some_and(|all| all.is_empty() || all.iter().any(|piece| covers(&racing, piece)))
    }

    fn has_racing_piece(&mut self, current: &Access, conflict: &Conflict) -> bool {
        let Some(pieces) = self.pieces_at(current, &conflict.part) else { return false };
        pieces.is_empty()
            || pieces.iter().any(|piece| {
                let mut racing = Vec::new();
                for target in piece {
                    self.each_conflict(&Use::new(*current, target.clone()), |it| {
                        let counts = it.doubt == Some(Doubt::CoarseFootprint);
                        racing.extend((counts && it.prior.is_certain()).then_some(it.part));
                    });
                }
                covers(&racing, piece)
            })
    }
}

/// Whether all of `piece` lies in `parts`.
fn covers(parts: &[Target], piece: &[Target]) -> bool {
    piece.iter().all(|target| {
        let holds_area = |part: &&Target| match (part.area, target.area) {
            (None, _) => true,
            (Some(outer), Some(inner)) => outer.rect.overlap(&inner.rect) == inner.rect,
            (Some(_), None) => false,
        };
        let mut useful: Vec<_> =
            parts.iter().filter(|it| it.meets(target)).filter(holds_area).collect();
        useful.sort_by_key(|part| part.range.start);
        let reach = |end: u64, part: &&Target| match part.range.start <= end {
            true => end.max(part.range.end),
            false => end,
        };
        useful.iter().fold(target.range.start, reach) >= target.range.end
    })
}
