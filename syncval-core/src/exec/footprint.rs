//! Conflicts of accesses whose cells say less than their footprints do.

use super::{Conflict, Exec};
use crate::base::{Access, Area, Flags, Rect, Target, Use};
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
    pub(super) fn prove_coarse(&mut self, uses: &[Use], conflicts: &mut Vec<Conflict>) {
        if !self.objects.shaders_are_observed {
            return;
        }
        self.add_outranked(uses, conflicts);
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

    /// A write that does not wait for a coarse read mostly races with the write before that too. The
    /// read is the one to name, if its race can be proven.
    fn add_outranked(&mut self, uses: &[Use], conflicts: &mut Vec<Conflict>) {
        let is_waw =
            |it: &&Conflict| it.doubt.is_none() && it.prior.writes() && uses[it.at].access.writes();
        let mut outranked = Vec::new();
        for &Conflict { at, prior, .. } in conflicts.iter().filter(is_waw).take(Self::MOST_REPORTS)
        {
            let mut latest = None::<Conflict>;
            self.each_conflict(&uses[at], |it| {
                let since = latest.as_ref().map_or(prior.tag, |latest| latest.prior.tag);
                if it.doubt == Some(Doubt::CoarseFootprint) && it.prior.tag > since {
                    latest = Some(Conflict { at, ..it });
                }
            });
            outranked.extend(latest);
        }
        conflicts.extend(outranked);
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
        let (mut whole, tiles): (Vec<_>, Vec<_>) =
            parts.iter().filter(|it| it.meets(target)).partition(|it| it.area.is_none());
        whole.sort_by_key(|part| part.range.start);
        let (mut whole, mut next) = (whole.into_iter().peekable(), target.range.start);
        while next < target.range.end {
            match whole.next_if(|part| part.range.start <= next) {
                Some(part) => next = next.max(part.range.end),
                None if is_tiled(&tiles, next, target.area) => next += 1,
                None => return false,
            }
        }
        true
    })
}

/// Whether `tiles` leave nothing bare of an `area` of one subresource, or of all of it.
fn is_tiled(tiles: &[&Target], subresource: u64, area: Option<Area>) -> bool {
    let own = tiles.iter().filter(|it| it.range.contains(&subresource));
    let mut own: Vec<_> = own.filter_map(|it| it.area).collect();
    let Some(first) = own.first() else { return false };
    let mut bare = vec![area.map_or(Rect::of_size(first.size), |area| area.rect)];
    if own.iter().map(|it| it.rect.texels()).fold(0, u64::saturating_add) < bare[0].texels() {
        return false;
    }
    // Going row by row keeps what is bare in few pieces.
    own.sort_by_key(|it| (it.rect.y0, it.rect.x0));
    for Area { rect: tile, .. } in own {
        for piece in std::mem::take(&mut bare) {
            match piece.overlap(&tile) {
                hole if hole.is_empty() => bare.push(piece),
                hole => bare.extend(piece.around(&hole)),
            }
        }
    }
    bare.is_empty()
}
