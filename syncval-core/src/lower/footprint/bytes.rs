//! The bytes of buffers.
//!
//! A strided or scattered access may have millions of ranges. Those do not each get a cell: one
//! [gapped](Flags::GAPPED) use spans them, and the ranges are consulted only where it conflicts.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use syncval_spirv::footprint::{Extent, Site};

use super::{Observed, Proof, Touch};
use crate::base::{Access, Flags, Ranges, Saving, overlap};
use crate::history::{Gapped, Part, Trace, Traces};
use crate::lower::Emitter;
use crate::objects::{Backing, Buffer, Class, Slice, TexelBytes};

/// The most ranges of one access to one buffer that get cells of their own.
const MOST_CELLS: usize = 64;
/// The same if the buffer is sparse or the ranges are not exact. More than this are only enclosed.
const MOST_LOOSE_CELLS: usize = 4096;

impl Observed<'_, '_> {
    pub(super) fn buffer(
        &mut self,
        touch: &Touch<'_>,
        buffer: &Buffer,
        (class, slice, texel_bytes): (Class, Slice, TexelBytes),
        extent: &Extent,
    ) {
        let bound = overlap(&slice.range(), &(0..buffer.size));
        let (ranges, unit, proof) = match (extent, texel_bytes) {
            (Extent::Bytes(bytes), _) => (&bytes[..], 1, touch.proof),
            (Extent::Texels(texels), Some(size)) => (&texels[..], size.get().into(), touch.proof),
            (Extent::Whole, _) => (ALL, 1, touch.proof),
            _ => (ALL, 1, touch.proof.min(Proof::Somewhere)),
        };
        // What is out of bounds touches nothing (`shaders-robust-buffer-access2`).
        let byte = |at: u64| bound.start.saturating_add(at.saturating_mul(unit));
        let is_clipped = ranges != ALL && ranges.last().is_some_and(|it| byte(it.end) > bound.end);
        let within = ranges.iter().map(|it| byte(it.start)..byte(it.end).min(bound.end));
        let bytes = Ranges::new(within.collect());
        for access in self.accesses(touch, class, proof.clipped(is_clipped)) {
            self.bytes(touch.site, access, buffer, &bytes);
        }
    }

    /// Notes an access, which [`emit`] turns into uses.
    pub(super) fn bytes(&mut self, site: &Arc<Site>, access: Access, of: &Buffer, bytes: &Ranges) {
        if bytes.len() > 0 {
            let (access, part) = (Access { resource: of.id, ..access }, Part::Bytes(bytes.clone()));
            self.traces.all.push(Trace { access, site: site.clone(), part });
        }
    }
}

const ALL: &[Range<u64>] = std::slice::from_ref(&(0..u64::MAX));

/// Makes the uses of buffers. The places in a shader that do the same to one are taken together:
/// the members of a structure are often strided apart, and dense together.
pub(super) fn emit(out: &mut Emitter<'_>, traces: &mut Traces, saving: Saving) {
    let mut alike = Vec::<(Access, SmallVec<[&Ranges; 2]>)>::new();
    let mut index = FxHashMap::default();
    for Trace { access, part, .. } in &traces.all {
        let Part::Bytes(bytes) = part else { continue };
        let key = (access.role, access.resource, access.kind, access.flags.bits());
        let at = *index.entry(key).or_insert(alike.len());
        if at == alike.len() {
            alike.push((*access, SmallVec::new()));
        }
        alike[at].1.push(bytes);
    }
    for (access, sets) in alike {
        let Some(buffer) = out.objects.buffer(access.resource) else { continue };
        let bytes = Ranges::union(sets);
        match buffer.backing {
            Backing::Dense { offset, .. }
                if bytes.len() > saving.above(MOST_CELLS) && access.is_certain() =>
            {
                let spanning = access.with(Flags::POSSIBLE | Flags::GAPPED);
                out.reach().buffer(buffer, bytes.hull(), spanning);
                traces.gapped.push(Gapped { access, bytes, offset });
            }
            _ if bytes.len() > MOST_LOOSE_CELLS => {
                let proof = if access.is_real() { Proof::Somewhere } else { Proof::Nothing };
                out.reach().buffer(buffer, bytes.hull(), access.with(proof.flags()))
            }
            _ => bytes.iter().for_each(|run| out.reach().buffer(buffer, run, access)),
        }
    }
}
