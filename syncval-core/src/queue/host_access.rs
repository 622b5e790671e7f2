//! The host's own reads and writes (`synchronization-host-access-types`).
//!
//! Each submit publishes them to all that follows, so no later access can race with them.

use std::ops::Range;

use super::Device;
use crate::hazard::{Doubt, Fix, HazardKind, Role};
use crate::input::{Call, HostAccess, HostPart, MemoryRange, Site};
use crate::objects::{Backing, Memory, ResourceId, sized};
use crate::range_map::overlap;
use crate::report::{BadInput, Fault};
use crate::run::Run;
use crate::shadow::{Access, BytesId, Cover, Part};
use crate::stage::Kind;
use crate::watch::Change;

impl Device {
    pub fn host_access(&mut self, HostAccess { site, parts }: &HostAccess) {
        let mut run = self.on_host(site);
        for (at, part) in (0..).zip(parts) {
            let (read, write) = (
                run.access(Kind::HOST_READ, Role::Host(at)),
                run.access(Kind::HOST_WRITE, Role::Host(at)),
            );
            match *part {
                HostPart::Flush(range) => run.host_range(range, write, false),
                HostPart::Invalidate(range) => run.host_range(range, read, false),
                HostPart::Read(range) => run.host_range(range, read, true),
                HostPart::Write(range) => run.host_range(range, write, true),
                HostPart::CopyFromImage(image, part) | HostPart::CopyToImage(image, part) => {
                    let access = if matches!(parts[at as usize], HostPart::CopyToImage(..)) {
                        write
                    } else {
                        read
                    };
                    let role =
                        if access.writes() { Role::Destination(at) } else { Role::Source(at) };
                    run.find_image(image).inspect(|image| {
                        run.region_of(image, &image.shape.boxed(&part), Access { role, ..access })
                    });
                }
                HostPart::CopyImage { src, dst, region } => {
                    run.image_regions(src, dst, &[region], Kind::HOST_READ, Kind::HOST_WRITE)
                }
                HostPart::Transition(image, range) => {
                    run.find_image(image).inspect(|image| {
                        run.region_of(image, &run.barrier_region(image, &range), write)
                    });
                }
            }
        }
        run.check(None);
        run.end_host_step();
        if self.before.is_none() {
            self.engine.sweep_if_due(&self.objects);
        }
    }

    pub(super) fn report_changes(&mut self, changes: Vec<Change>) {
        for Change { read, target } in changes {
            let mut run = self.on_host(&Site::unknown(Call::MappedWrite));
            let write = Access {
                resource: read.resource,
                ..run.access(Kind::HOST_WRITE, Role::ChangedBytes)
            };
            let doubt = (!read.is_certain()).then_some(Doubt::PossibleAccess);
            let fix = Some(Fix::add_host_wait(None));
            run.report(
                Fault {
                    part: Some(target),
                    doubt,
                    fix,
                    ..Fault::new(HazardKind::WriteAfterRead, write, Some(read))
                },
                None,
            );
        }
    }

    pub fn unmap(&mut self, handle: ash::vk::DeviceMemory) {
        let Some(id) = self.objects.memories.id(handle) else { return };
        let changes = self
            .engine
            .watcher
            .as_mut()
            .map(|watcher| watcher.unmapping(&self.objects, BytesId(id.index())));
        self.report_changes(changes.unwrap_or_default());
        if let Some(mapping) =
            self.objects.memories.get_mut(id).and_then(|memory| memory.mapping.take())
        {
            self.objects.mappings.remove(&mapping.host_address);
        }
    }
}

impl Run<'_> {
    /// Bytes that nothing is bound to are padding, not a place to write, if they are fewer than this.
    const PADDING: u64 = 256;

    /// Checks an access to an allocation. Unless it is `exact`, the app may have touched any part.
    fn host_range(
        &mut self,
        MemoryRange { memory: handle, offset, size }: MemoryRange,
        access: Access,
        exact: bool,
    ) {
        let objects = self.objects;
        let found =
            objects.memories.id(handle).and_then(|id| Some((id, objects.memories.get(id)?)));
        let Some((id, memory)) = self.known(found, "allocation") else { return };
        if offset > memory.size
            || size != ash::vk::WHOLE_SIZE && sized(offset, size).end > memory.size
        {
            self.bad_input(BadInput::PastEnd("allocation"));
        }
        // `WHOLE_SIZE` reaches to the end of the mapping.
        let mapped = memory.mapping.as_ref().filter(|_| size == ash::vk::WHOLE_SIZE && !exact);
        let end = mapped.map_or(memory.size, |mapping| {
            sized(mapping.offset, mapping.size).end.min(memory.size)
        });
        let (space, range) = (BytesId(id.index()), overlap(&sized(offset, size), &(0..end)));
        if range.is_empty() {
            return;
        }
        let pending = std::mem::take(&mut self.shared.uses);
        if access.writes() && !self.engine.arrays.is_empty() {
            for occupant in objects.occupants(space, range.clone()) {
                self.engine.arrays.catch_up(occupant, self.tag, objects, &mut self.engine.shadow);
            }
        }
        self.reach().shared_bytes(
            space,
            range.clone(),
            range.clone(),
            Access { resource: ResourceId::memory(id), ..access },
        );
        self.find_conflicts(None);
        if !self.shared.conflicts.is_empty() {
            if !exact && self.has_lawful_bytes(memory, space, &range, &access) {
                self.shared
                    .conflicts
                    .iter_mut()
                    .for_each(|conflict| _ = conflict.doubt.get_or_insert(Doubt::WideHostRange));
            } else if let Some(watcher) = self.engine.watcher.as_mut().filter(|_| access.writes()) {
                watcher.forget(space, range);
            }
            // The resource that the device used says more than the allocation does.
            let worst = self
                .shared
                .conflicts
                .iter()
                .max_by_key(|conflict| (conflict.doubt.is_none(), conflict.prior.tag));
            if let Some(prior) = worst
                .map(|conflict| conflict.prior)
                .filter(|prior| !objects.is_newer_than(prior.resource, prior.tag))
            {
                let is_dense = objects
                    .buffer(prior.resource)
                    .is_none_or(|buffer| !matches!(buffer.backing, Backing::Unbound));
                self.shared
                    .uses
                    .iter_mut()
                    .filter(|_| is_dense)
                    .for_each(|it| it.access.resource = prior.resource);
                self.shared.conflicts.retain(|conflict| conflict.prior.tag == prior.tag);
            }
            self.report_conflicts(None);
        }
        self.shared.uses.retain(|_| exact);
        self.end_host_step();
        self.shared.uses = pending;
    }

    /// Whether the host could make `access` somewhere in `range` without a race.
    fn has_lawful_bytes(
        &self,
        memory: &Memory,
        space: BytesId,
        range: &Range<u64>,
        access: &Access,
    ) -> bool {
        let judge = self.lane.judge(&self.engine.settled, None);
        let mut lawful = crate::range_map::RangeMap::<()>::default();
        lawful.merge(range.clone());
        for it in self.shared.uses.iter() {
            self.engine.shadow.visit(&it.target, |cell, part| {
                judge.judge(cell, access, it.horizon, |prior, cover| match &part {
                    _ if cover != Cover::None || !prior.is_certain() => {}
                    Part::Bytes(bytes) => lawful.remove(bytes.clone()),
                    Part::Texels(..) => {
                        let bindings = self
                            .objects
                            .image(prior.resource)
                            .into_iter()
                            .flat_map(|image| &image.bindings);
                        bindings
                            .filter(|binding| binding.space == space)
                            .for_each(|binding| lawful.remove(binding.padded.clone()));
                    }
                });
            });
        }
        let padding = Self::PADDING.max(self.objects.device.non_coherent_atom_size);
        lawful.iter().any(|(bytes, ())| {
            bytes.end - bytes.start >= padding || memory.occupants.within(bytes).next().is_some()
        })
    }

    /// A host write takes the place of the device's, which a later host read then need not see.
    fn end_host_step(&mut self) {
        self.shared.uses.retain(|it| it.access.writes());
        self.record(&[]);
    }
}
