//! The host's own reads and writes (`synchronization-host-access-types`).
//!
//! Each submit publishes them to all that follows, so no later access can race with them.

use super::{Device, Listener};
use crate::base::{Access, RangeMap, Target, Use};
use crate::exec::{Conflict, Exec};
use crate::hazard::Doubt;
use crate::input::HostAccess;
use crate::lower::host::{self, MemoryUse};
use crate::lower::{Emitter, Ops};
use crate::objects::Backing;

/// Bytes that nothing is bound to are padding, not a place to write, if they are fewer than this.
const PADDING: u64 = 256;

impl<L: Listener> Device<L> {
    pub fn host_access(&mut self, HostAccess { site, parts }: &HostAccess) {
        let (mut exec, mut ops) = (self.on_host(site), Ops::default());
        let mut out = Emitter::new(exec.objects, exec.step, &mut ops);
        let of_memory: Vec<_> =
            (0..).zip(parts).filter_map(|(at, &it)| host::lower(&mut out, at, it)).collect();
        // It says what makes no sense, and leaves the uses of images.
        exec.apply(&mut ops);
        let reported: Vec<_> =
            of_memory.into_iter().filter_map(|it| check_memory(&mut exec, it)).collect();
        exec.gather(&mut ops.uses, &[], None);
        let conflicts = exec.find_conflicts(&ops.uses, None);
        finish(&mut exec, ops.uses, conflicts);
        reported.iter().for_each(|bytes| self.listener.host_write_reported(bytes));
    }
}

/// Gives the bytes of a write that is surely at fault.
fn check_memory(exec: &mut Exec<'_>, MemoryUse { it, is_exact }: MemoryUse) -> Option<Target> {
    let mut uses = vec![it.clone()];
    exec.gather(&mut uses, &[], None);
    let mut conflicts = exec.find_conflicts(&uses, None);
    let may_be_lawful =
        !conflicts.is_empty() && !is_exact && has_lawful_bytes(exec, &it.target, &uses);
    let is_at_fault = !conflicts.is_empty() && !may_be_lawful && it.access.writes();
    for conflict in conflicts.iter_mut().filter(|_| may_be_lawful) {
        conflict.doubt.get_or_insert(Doubt::WideHostRange);
    }
    // The resource that the device used says more than the allocation does.
    let worst =
        conflicts.iter().max_by_key(|it| (it.doubt.is_none(), it.prior.tag)).map(|it| it.prior);
    if let Some(Access { resource, tag, .. }) =
        worst.filter(|it| !exec.objects.is_newer_than(it.resource, it.tag))
    {
        let is_unbound =
            exec.objects.buffer(resource).is_some_and(|it| matches!(it.backing, Backing::Unbound));
        uses.iter_mut().filter(|_| !is_unbound).for_each(|it| it.access.resource = resource);
        conflicts.retain(|conflict| conflict.prior.tag == tag);
    }
    finish(exec, uses, conflicts);
    is_at_fault.then_some(it.target)
}

/// A host write takes the place of the device's, which a later host read then need not see.
fn finish(exec: &mut Exec<'_>, mut uses: Vec<Use>, conflicts: Vec<Conflict>) {
    if !conflicts.is_empty() {
        exec.report_conflicts(&mut uses, conflicts, None);
    }
    uses.retain(|it| it.access.writes());
    exec.record(&uses, &[]);
}

/// Whether the host could make its access somewhere in `bytes` without a race.
fn has_lawful_bytes(exec: &mut Exec<'_>, bytes: &Target, uses: &[Use]) -> bool {
    let (objects, mut lawful) = (exec.objects, RangeMap::<()>::default());
    lawful.merge(bytes.range.clone());
    for it in uses {
        exec.each_conflict(it, |Conflict { prior, part, doubt, .. }| match doubt {
            Some(_) => {}
            None if part.is_bytes() => lawful.remove(part.range),
            None => {
                let bindings =
                    objects.image(prior.resource).into_iter().flat_map(|it| &it.bindings);
                bindings
                    .filter(|it| it.space == bytes.space)
                    .for_each(|it| lawful.remove(it.padded.clone()));
            }
        });
    }
    let padding = PADDING.max(objects.device.non_coherent_atom_size);
    lawful.iter().any(|(range, ())| {
        range.end - range.start >= padding || objects.occupants(bytes.space, range).next().is_some()
    })
}
