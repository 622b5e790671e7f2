//! Uses of memory that an optimal image shares with another resource.
//!
//! The two keep their accesses in different spaces, so a use of either also *probes* the other: it
//! is judged there, but not recorded.

use std::ops::Range;

use crate::base::{Access, Components, Flags, Tag, Target, Use, encloses, meet, overlap, sized};
use crate::input::BarrierTarget;
use crate::objects::{Backing, Binding, Image, Objects, Reach};
use crate::shadow::{Judge, Marker, Shadow, Tenant};

fn tenant(image: &Image, binding: &Binding, since: Tag) -> Tenant {
    let surface = Target::texels(image.surface.space(), image.shape.run_of(binding.planes), None);
    Tenant { surface, bytes: binding.range.clone(), padded: binding.padded.clone(), since }
}

/// The bindings of the image under `it`, if that is a use of texels.
fn bindings<'a>(objects: &'a Objects, it: &Use) -> impl Iterator<Item = (&'a Binding, Tenant)> {
    let image = objects.image(it.access.resource).filter(|_| !it.target.is_bytes());
    let all = image.into_iter().flat_map(move |image| {
        image.bindings.iter().map(move |binding| (binding, tenant(image, binding, it.access.tag)))
    });
    all.filter(|(_, tenant)| tenant.surface.meets(&it.target))
}

/// The images that have accesses in the bytes of `binding`, beside its `own`.
fn other_tenants(
    shadow: &Shadow,
    binding: &Binding,
    own: &Tenant,
) -> impl Iterator<Item = Tenant> + use<> {
    let own = own.surface.space;
    let all = shadow.tenants(&Target::new(binding.space, binding.range.clone()), false);
    all.into_iter().filter(move |other| other.surface.space != own)
}

/// Adds the probes of the uses from index `first` on, and sets their horizons.
pub fn add_probes(
    objects: &Objects,
    shadow: &mut Shadow,
    judge: &Judge<'_>,
    uses: &mut Vec<Use>,
    first: usize,
) {
    let mut last = None;
    for at in first..uses.len() {
        let it = uses[at].clone();
        if !it.access.flags.contains(Flags::ALIASED) {
            continue;
        }
        // Another resource lays the bytes out in its own way, so components do not carry over.
        let mut access = Access { components: Components::ALL, ..it.access.with(Flags::PROBE) };
        access.flags.remove(Flags::ALIASED);
        let probe = |tenant: Tenant| Use { access, target: tenant.surface, horizon: tenant.since };
        if it.target.is_bytes() {
            let Target { space, ref range, .. } = it.target;
            uses.extend(
                shadow
                    .tenants_to_probe(&Use { access, ..it.clone() }, judge)
                    .into_iter()
                    .map(probe),
            );
            for image in objects.lone_images(space, range.clone()) {
                let met =
                    image.bindings.iter().filter(|it| it.space == space && meet(&it.padded, range));
                uses.extend(met.map(|binding| probe(tenant(image, binding, Tag::START))));
            }
            continue;
        }
        uses[at].horizon = shadow.horizon(&it.target);
        for (binding, own) in bindings(objects, &it) {
            // The runs of one region come one after another.
            if last.replace((access, binding)) != Some((access, binding)) {
                uses.push(Use::new(access, Target::new(binding.space, binding.padded.clone())));
                uses.extend(other_tenants(shadow, binding, &own).map(probe));
            }
        }
    }
}

/// Notes who is now a tenant of the memory under `it`, which has been recorded.
pub fn record(objects: &Objects, shadow: &mut Shadow, it: &Use) {
    let (tag, overwrites) = (it.access.tag, it.access.overwrites());
    if overwrites && it.target.is_bytes() {
        shadow.take_over(&it.target, it.target.space, tag);
    }
    for (binding, own) in bindings(objects, it) {
        if overwrites {
            shadow.take_over(
                &Target::new(binding.space, binding.range.clone()),
                it.target.space,
                tag,
            );
        }
        let is_whole = it.target.area.is_none() && it.target.spans(&own.surface);
        shadow.admit(binding.space, &own, tag, overwrites && is_whole);
    }
}

/// Makes an image that has come to share its memory a tenant, if it has been used.
pub fn admit_so_far(shadow: &mut Shadow, image: &Image) {
    if !shadow.is_untouched(image.surface.space()) {
        for binding in &image.bindings {
            shadow.admit(binding.space, &tenant(image, binding, Tag::START), Tag::START, false);
        }
    }
}

/// Whether a barrier on some bytes spans all that their resource shares with `tenant`.
fn spans(objects: &Objects, bytes: &Use, tenant: &Tenant) -> bool {
    let bound: Range<u64> =
        match objects.buffer(bytes.access.resource).map(|it| (&it.backing, it.size)) {
            Some((&Backing::Dense { offset, .. }, size)) => sized(offset, size),
            _ => bytes.target.range.clone(),
        };
    encloses(&bytes.target.range, &overlap(&tenant.padded, &bound))
}

/// The memory of other resources that a barrier on all of an image covers.
fn around_image(objects: &Objects, shadow: &Shadow, it: &Use) -> Vec<Target> {
    let mut targets = Vec::new();
    for (binding, own) in bindings(objects, it) {
        targets.push(Target::new(binding.space, binding.padded.clone()));
        targets.extend(other_tenants(shadow, binding, &own).map(|other| other.surface));
    }
    targets
}

/// The memory of the other resources that a barrier on `it` may cover.
pub fn around(objects: &Objects, shadow: &Shadow, it: &Use) -> Vec<Target> {
    match it.target.is_bytes() {
        true => shadow.tenants(&it.target, true).into_iter().map(|tenant| tenant.surface).collect(),
        false => around_image(objects, shadow, it),
    }
}

/// Marks the writes of the aliases of `it`, which a barrier covers.
pub fn mark(objects: &Objects, shadow: &mut Shadow, it: &Use, marker: &Marker<'_>) {
    if it.target.is_bytes() {
        shadow.mark_tenants(&it.target, marker, |tenant| spans(objects, it, tenant));
    }
    around_image(objects, shadow, it).iter().for_each(|target| _ = shadow.mark(target, marker));
}

/// Whether a buffer or image barrier covers all of `parts`, in its own resource or in an alias.
pub fn covered_by(
    objects: &Objects,
    shadow: &Shadow,
    barrier: &BarrierTarget,
    parts: &[Target],
) -> bool {
    let mut uses = Vec::new();
    Reach::new(objects, &mut uses).barrier(barrier);
    let covers = |it: &Use, part: &Target| match it.target.is_bytes() {
        _ if it.target.spans(part) => true,
        _ if !it.access.flags.contains(Flags::ALIASED) => false,
        true => {
            let tenants = shadow.tenants(&it.target, true);
            tenants.iter().any(|tenant| tenant.surface.spans(part) && spans(objects, it, tenant))
        }
        false => around_image(objects, shadow, it).iter().any(|target| target.spans(part)),
    };
    parts.iter().all(|part| uses.iter().any(|it| covers(it, part)))
}
