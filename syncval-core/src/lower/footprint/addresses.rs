//! Device addresses, wherever the shader got them.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use syncval_spirv::footprint::Site;

use super::{Observed, Proof};
use crate::base::{Access, Flags, Ranges, ResourceId};
use crate::hazard::Role;
use crate::history::{Part, Trace};
use crate::lower::Op;
use crate::lower::descriptors::accesses;
use crate::objects::{Buffer, Class, StageKinds};

impl Observed<'_, '_> {
    /// How far past a buffer's end a stray address is still put down to that buffer.
    const OVERRUN: u64 = 256;

    pub(super) fn addresses(&mut self, site: &Arc<Site>, ranges: &[Range<u64>], proof: Proof) {
        let Some(kinds) = StageKinds::of(site.stage) else { return };
        let (mut hit, mut index) = (Vec::<(&Buffer, Vec<_>)>::new(), FxHashMap::default());
        let mut stray = None;
        self.out.objects.split_addresses(ranges, |buffer, part| {
            let Some(buffer) = buffer else {
                stray.get_or_insert(part);
                return;
            };
            let at = *index.entry(buffer.id).or_insert(hit.len());
            if at == hit.len() {
                hit.push((buffer, Vec::new()));
            }
            hit[at].1.push(part.start - buffer.address..part.end - buffer.address);
        });

        let (step, mut own) = (self.out.step, Flags::empty());
        for (_, detail) in self.run.program.address_details.iter().filter(|it| it.0 == kinds) {
            let ordered =
                [(detail.coherent, Flags::COHERENT), (detail.interlocked, Flags::INTERLOCKED)];
            own.extend(ordered.into_iter().filter(|it| it.0.contains(site.ops)).map(|it| it.1));
        }
        let accesses = |proof: Proof| {
            let made = accesses(Class::Storage, site.ops, &kinds, proof == Proof::Everywhere);
            made.map(move |(kind, flags)| {
                step.access(kind, Role::Address).with(flags | own | proof.flags())
            })
        };
        let left = proof.clipped(stray.is_some() || hit.len() > 1);
        for (buffer, bytes) in hit {
            let bytes = Ranges::new(bytes);
            accesses(left).for_each(|access| self.bytes(site, access, buffer, &bytes));
        }
        // Ranges that only enclose may well reach into the gaps between buffers.
        let stray = stray.filter(|_| proof == Proof::Everywhere || index.is_empty());
        if let Some((addresses, access)) = stray.zip(accesses(Proof::Everywhere).last()) {
            self.stray(site, access, addresses);
        }
    }

    fn stray(&mut self, site: &Arc<Site>, access: Access, addresses: Range<u64>) {
        let objects = self.out.objects;
        let retired = objects.retired.at(addresses.start);
        if retired.is_some_and(|it| it.is_reported.get()) {
            return;
        }
        let before = addresses.start.saturating_sub(Self::OVERRUN)..addresses.start;
        let overrun = objects.last_buffer_in(before).filter(|_| retired.is_none());
        let resource = overrun.map_or(ResourceId::NONE, |buffer| buffer.id);
        let access = Access { resource, ..access.with(Flags::PROBE) };
        self.out.op(Op::Stray(access, addresses.clone()));
        self.traces.all.push(Trace { access, site: site.clone(), part: Part::Stray(addresses) });
    }
}
