//! From a fault to a finding: telling repeats from news, and saying each notice once.

mod clash;
mod describe;
mod explain;
mod fit;
mod races;
mod shader;
mod submits;

use std::hash::{BuildHasher, Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet, FxHasher};
use smallvec::SmallVec;

pub use describe::{Describer, Frames};
pub use fit::{Fit, Pairs, links_since, own_links};

use crate::base::{BadInput, Kind, ResourceId, Serial, SiteId, Tag};
use crate::exec::{Fault, Scene};
use crate::hazard::{Doubt, Fingerprints, Hazard, HazardKind, ResourceRange, Role};
use crate::history::Line;
use crate::in_flight::Clash;
use crate::input::Site;
use crate::objects::Announced;

/// Something that the user should be told.
#[derive(Debug)]
pub enum Finding {
    /// A hazard not seen before; with [`Options::repeats`](crate::Options::repeats), any hazard.
    Hazard(Serial, Box<Hazard>),
    /// An earlier hazard happened again, and is to be counted but not announced. With
    /// [`Options::repeats`](crate::Options::repeats) this is a command buffer's own hazard, announced when it was recorded,
    /// in a submit after its first.
    Again(Serial),
    /// More hazards than the checker tells apart; `error` says whether this one is an error.
    Overflow {
        /// False for a warning.
        error: bool,
    },
    /// Something that is not checked, or a limit that was passed. Each text comes once.
    Unchecked(String),
    /// A call that makes no sense, and was passed over. Each text comes once.
    BadInput(String),
}

/// All that two occurrences of one hazard have in common, but for the resource.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Signature {
    kind: HazardKind,
    doubt: Option<Doubt>,
    accesses: [Option<(Line, Kind, Role)>; 2],
    /// A hash of the resource's name and of the labels, without their numbers.
    words: u64,
}

/// Tells a live resource from all others: its index, and its handle.
type Identity = (ResourceId, u64);

/// A hazard that has been announced, and the resource that it last fell on.
#[derive(Debug)]
struct Known {
    /// A hash of the resource's whole name.
    name: u64,
    identity: Identity,
    serial: Serial,
    /// Stands for the first resource that it fell on, in its fingerprint.
    origin: u64,
}

#[derive(Debug)]
pub struct Reporter {
    pub findings: Vec<Finding>,
    /// Every occurrence is reported as new.
    repeats: bool,
    frames: Frames,
    hazards: FxHashMap<Signature, SmallVec<[Known; 1]>>,
    fingerprints: Fingerprints,
    /// How many warnings and errors `hazards` holds.
    counts: [u32; 2],
    next: u32,
    notices: FxHashSet<String>,
}

impl Reporter {
    /// Of errors, and of warnings.
    const MOST_HAZARDS: u32 = 10_000;
    /// Past this many resources with the same hazard, and names that differ at most in their numbers,
    /// more only add to the last one's count.
    const MOST_RESOURCES: usize = 64;
    const MOST_NOTICES: usize = 1000;

    pub fn new(repeats: bool, frames: Frames) -> Self {
        let (findings, hazards, fingerprints, counts, next, notices) = Default::default();
        Self { findings, repeats, frames, hazards, fingerprints, counts, next, notices }
    }

    pub fn describer<'a>(&self, scene: Scene<'a>) -> Describer<'a> {
        Describer { scene, frames: self.frames }
    }

    fn notice(&mut self, text: &str, finding: fn(String) -> Finding) {
        if self.notices.contains(text) {
            return;
        }
        let (text, finding) = match self.notices.len() {
            0..Self::MOST_NOTICES => (text, finding),
            _ => ("more than can be listed", Finding::Unchecked as fn(_) -> _),
        };
        if self.notices.insert(text.to_owned()) {
            self.findings.push(finding(text.to_owned()));
        }
    }

    pub fn unchecked(&mut self, what: &str) {
        self.notice(what, Finding::Unchecked);
    }

    pub fn unreadable_module(&mut self, why: &str) {
        self.notice(
            &format!("vkCreateShaderModule was given SPIR-V that cannot be read: {why}"),
            Finding::BadInput,
        );
    }

    pub fn bad_input(&mut self, site: Site, bad: BadInput) {
        let fault = match bad {
            BadInput::Unknown(what) => format!("names an unknown or destroyed {what}"),
            BadInput::PastEnd(what) => format!("reaches past the end of its {what}"),
            BadInput::Other(fault) => fault.to_owned(),
        };
        let at =
            site.location.map(|at| format!(" at {}:{}", at.file(), at.line())).unwrap_or_default();
        self.notice(
            &format!("{}{at} {fault}; that part of it is not checked", site.call.name()),
            Finding::BadInput,
        );
    }

    /// Reports `fault`, unless a command buffer that holds both of its accesses has done so alone.
    /// `own` is what the one that is being judged alone has announced.
    #[cold]
    pub fn fault(
        &mut self,
        scene: Scene<'_>,
        fault: &Fault<'_>,
        own: Option<&mut Announced>,
    ) -> Option<Serial> {
        let since = fault.prior.map_or(fault.current.tag, |prior| prior.tag);
        let (role, error) = (scene.batch.use_of(&fault.current), fault.doubt.is_none());
        let key = |start: Tag, error| (fault.current.tag.0 - start.0, role, error);
        // A warning does not stand for an error of the same use.
        let find = |announced: &Announced, start| {
            [error, true].iter().find_map(|&error| announced.get(&key(start, error)).copied())
        };
        for execution in scene.batch.executions.iter().filter(|it| since >= it.start) {
            let recording = scene.objects.recordings.get(execution.command_buffer);
            if let Some(serial) = recording.and_then(|it| find(&it.announced, execution.start)) {
                self.findings.extend(serial.filter(|_| execution.again).map(Finding::Again));
                return serial;
            }
        }
        let Some(own) = own else { return self.announce(scene, fault) };
        find(own, Tag::START).unwrap_or_else(|| {
            let serial = self.announce(scene, fault);
            own.insert(key(Tag::START, error), serial);
            serial
        })
    }

    /// Reports `clash`, whose later and earlier calls are at `sites`.
    #[cold]
    pub fn clash(&mut self, scene: Scene<'_>, clash: &Clash, sites: [SiteId; 2]) -> Option<Serial> {
        self.count(scene, || clash_signature(scene, clash, sites), |describe| describe.clash(clash))
    }

    fn announce(&mut self, scene: Scene<'_>, fault: &Fault<'_>) -> Option<Serial> {
        self.count(scene, || signature(scene, fault), |describe| hazard(describe, fault))
    }

    /// Counts a hazard, and describes it if it is news.
    fn count(
        &mut self,
        scene: Scene<'_>,
        signature: impl FnOnce() -> (Signature, u64, Identity),
        hazard: impl FnOnce(Describer<'_>) -> Hazard,
    ) -> Option<Serial> {
        let (signature, name, identity) = signature();
        let (serial, error) = (Serial(self.next), signature.doubt.is_none());
        let has_room = self.counts[usize::from(error)] < Self::MOST_HAZARDS;
        let origin = match self.recall(scene, &signature, name, identity) {
            Some((serial, _)) if !self.repeats => {
                self.findings.push(Finding::Again(serial));
                return Some(serial);
            }
            Some((_, origin)) => origin,
            None if has_room => {
                let origin = FxBuildHasher.hash_one(identity);
                self.counts[usize::from(error)] += 1;
                let known = Known { name, identity, serial, origin };
                self.hazards.entry(signature).or_default().push(known);
                origin
            }
            None if self.repeats => 0,
            None => {
                self.findings.push(Finding::Overflow { error });
                return None;
            }
        };
        self.next = serial.0.wrapping_add(1);
        let mut hazard = Box::new(hazard(self.describer(scene)));
        hazard.set_synchronization2(scene.objects.device.synchronization2);
        self.fingerprints.assign(&mut hazard, origin);
        self.findings.push(Finding::Hazard(serial, hazard));
        Some(serial)
    }

    /// The serial and origin of the known hazard that this is an occurrence of.
    fn recall(
        &mut self,
        scene: Scene<'_>,
        signature: &Signature,
        name: u64,
        identity: Identity,
    ) -> Option<(Serial, u64)> {
        let is_live = |&(id, handle): &Identity| {
            id == ResourceId::NONE
                || scene.objects.handle_of(id).is_some_and(|(_, live)| live == handle)
        };
        let known = self.hazards.get_mut(signature)?;
        // A resource that takes the place of a destroyed one takes over its hazards too.
        let place = |fits: &dyn Fn(&Identity) -> bool| {
            known.iter().position(|it| it.name == name && fits(&it.identity))
        };
        let at = place(&|other| *other == identity).or_else(|| place(&|other| !is_live(other)));
        let last = (known.len() == Self::MOST_RESOURCES).then_some(Self::MOST_RESOURCES - 1);
        at.inspect(|&at| known[at].identity = identity);
        at.or(last).map(|at| (known[at].serial, known[at].origin))
    }
}

fn signature(
    Scene { objects, sites, engine, batch, step, .. }: Scene<'_>,
    fault: &Fault<'_>,
) -> (Signature, u64, Identity) {
    let resource = fault.current.resource;
    // A warning about data is one cause, whichever resource it falls on; so is a hazard on
    // whichever image the swapchain hands out.
    let any_resource = fault.doubt == Some(Doubt::PossibleAccess)
        || objects.image(resource).is_some_and(|image| image.of_swapchain);
    let object = fault.subject.or_else(|| objects.handle_of(resource)).filter(|_| !any_resource);
    let mut words = FxHasher::default();
    let name = object.and_then(|object| objects.names.get(&object));
    name.into_iter().flat_map(|name| without_numbers(name)).for_each(|it| it.hash(&mut words));
    let accesses = [Some(fault.current), fault.prior].map(|access| {
        let access = access?;
        let labels =
            engine.places.find(access.tag).into_iter().flat_map(|(place, _)| place.labels.iter());
        labels
            .flat_map(str::bytes)
            .filter(|byte| !byte.is_ascii_digit())
            .for_each(|byte| words.write_u8(byte));
        let role = match batch.use_of(&access) {
            Role::Transition { from, to, .. } => Role::Transition { barrier: 0, from, to },
            Role::Attachment { op, index, .. } if access.tag < step.tag => {
                Role::Attachment { op, index, aspect: Default::default() }
            }
            role => role,
        };
        Some((sites.line(access.site), access.kind, role))
    });
    let identity = match (fault.subject, object) {
        (None, Some((_, handle))) => (resource, handle),
        _ => (ResourceId::NONE, 0),
    };
    (
        Signature { kind: fault.kind, doubt: fault.doubt, accesses, words: words.finish() },
        FxBuildHasher.hash_one(name),
        identity,
    )
}

/// Neither an array's element nor the number in an object's name makes a clash new.
fn clash_signature(
    scene: Scene<'_>,
    clash: &Clash,
    sites: [SiteId; 2],
) -> (Signature, u64, Identity) {
    let mut words = FxHasher::default();
    let name = scene.objects.names.get(&clash.object).filter(|_| clash.doubt.is_none());
    name.into_iter().flat_map(|name| without_numbers(name)).for_each(|it| it.hash(&mut words));
    let accesses = [(sites[0], &clash.current), (sites[1], &clash.prior)].map(|(site, party)| {
        let role = match party.role() {
            Role::Descriptor { set, binding, .. } => Role::Descriptor { set, binding, element: 0 },
            Role::Updated { binding, .. } => Role::Updated { binding, element: 0 },
            role => role,
        };
        Some((scene.sites.line(site), Kind::TRANSITION, role))
    });
    let Clash { kind, doubt, .. } = *clash;
    (Signature { kind, doubt, accesses, words: words.finish() }, 0, (ResourceId::NONE, 0))
}

/// What names such as `chunk12`, `chunk[-3]` and `chunk 0x7fa0` have in common.
fn without_numbers(name: &str) -> impl Iterator<Item = char> {
    let is_number = |word: &str| {
        let digits = word.strip_prefix("0x").unwrap_or(word);
        word.contains(|c: char| c.is_ascii_digit()) && digits.chars().all(|c| c.is_ascii_hexdigit())
    };
    let words = name.split(|c: char| !c.is_alphanumeric()).filter(move |word| !is_number(word));
    words.flat_map(str::chars).filter(|c| !c.is_ascii_digit())
}

fn hazard(describe: Describer<'_>, fault: &Fault<'_>) -> Hazard {
    let access = |access| {
        let mut described = describe.access(access);
        described.shader = describe.shader(access, Some(fault));
        if let Some(addresses) =
            fault.addresses.as_ref().filter(|_| access.resource == ResourceId::NONE)
        {
            described.resource = describe.retired_buffer(addresses.start);
        }
        if let Some((object_type, handle)) =
            fault.subject.filter(|_| described.role == Role::Operand)
        {
            described.resource = describe.object(object_type, handle);
        }
        described
    };
    let accesses = (access(&fault.current), fault.prior.as_ref().map(access));
    let range = match (&fault.part, &fault.addresses) {
        (Some(part), _) => describe.range(fault.current.resource, part),
        (None, Some(addresses)) => ResourceRange::Addresses(addresses.clone()),
        (None, None) => ResourceRange::Whole,
    };
    Hazard::new(fault.kind, fault.doubt, range, accesses, explain::explain(describe, fault))
}
