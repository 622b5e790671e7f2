//! From a fault to a finding: telling repeats from news, and saying each notice once.

mod describe;
mod explain;
mod fit;

use std::hash::{Hash, Hasher};

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet, FxHasher};
use smallvec::SmallVec;

pub use describe::{Describer, handle_of};
pub use fit::Pairs;

use crate::checker::{Finding, Serial};
use crate::clock::{Clock, Lane, Tag};
use crate::hazard::{Doubt, Fix, Hazard, HazardKind, ResourceRange, Role};
use crate::history::SiteId;
use crate::input::Site;
use crate::objects::ResourceId;
use crate::recording::Announced;
use crate::run::Run;
use crate::shadow::{Access, Target};
use crate::stage::Kind;

/// A hazard as the engine sees it.
#[derive(Debug)]
pub struct Fault {
    pub kind: HazardKind,
    pub current: Access,
    pub prior: Option<Access>,
    pub doubt: Option<Doubt>,
    /// Where the two meet.
    pub part: Option<Target>,
    /// The object at fault, if it is not the resource of `current`.
    pub subject: Option<(vk::ObjectType, u64)>,
    /// Left out for a race, whose fix is worked out from the dependencies around it.
    pub fix: Option<Fix>,
}

impl Fault {
    pub fn new(kind: HazardKind, current: Access, prior: Option<Access>) -> Self {
        Self { kind, current, prior, doubt: None, part: None, subject: None, fix: None }
    }
}

/// What is wrong with a call that makes no sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BadInput {
    Unknown(&'static str),
    PastEnd(&'static str),
    Other(&'static str),
}

/// All that two occurrences of one hazard have in common, but for the resource.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Signature {
    kind: HazardKind,
    doubt: Option<Doubt>,
    accesses: [Option<(SiteId, Kind, Role)>; 2],
    /// A hash of the resource's name, and of the labels without their digits.
    words: u64,
}

/// Tells a live resource from all others: its index, and its handle.
type Identity = (ResourceId, u64);

#[derive(Debug, Default)]
pub struct Reporter {
    pub findings: Vec<Finding>,
    /// Set while work that has been judged before is run again.
    pub muted: bool,
    hazards: FxHashMap<Signature, SmallVec<[(Identity, Serial); 1]>>,
    /// How many warnings and errors `hazards` holds.
    counts: [u32; 2],
    next: u32,
    bad_inputs: FxHashSet<(SiteId, BadInput)>,
    notices: FxHashSet<String>,
}

impl Reporter {
    /// Of errors, and of warnings.
    const MOST_HAZARDS: u32 = 10_000;
    /// Past this many live resources with the same hazard, more only add to the last one's count.
    const MOST_RESOURCES: usize = 64;
    const MOST_NOTICES: usize = 1000;

    fn notice(&mut self, text: String, finding: fn(String) -> Finding) {
        let (text, finding) = match self.notices.len() {
            0..Self::MOST_NOTICES => (text, finding),
            _ => ("more than can be listed".to_owned(), Finding::Unchecked as fn(_) -> _),
        };
        if self.notices.insert(text.clone()) {
            self.findings.push(finding(text));
        }
    }

    pub fn unchecked(&mut self, what: impl Into<String>) {
        self.notice(what.into(), Finding::Unchecked);
    }

    pub fn unreadable_module(&mut self, why: &str) {
        self.notice(
            format!("vkCreateShaderModule was given SPIR-V that cannot be read: {why}"),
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
            format!("{}{at} {fault}; that part of it is not checked", site.call.name()),
            Finding::BadInput,
        );
    }
}

impl Run<'_> {
    #[cold]
    pub fn bad_input(&mut self, bad: BadInput) {
        let outlived = self.abandoned && matches!(bad, BadInput::Other(_));
        if !outlived && self.shared.reporter.bad_inputs.insert((self.site, bad)) {
            self.shared.reporter.bad_input(self.shared.sites.get(self.site), bad);
        }
        self.note_unseen_work();
    }

    #[cold]
    pub fn unchecked(&mut self, what: impl FnOnce() -> String) {
        self.shared.reporter.unchecked(what());
        self.note_unseen_work();
    }

    pub fn unchecked_call(&mut self) {
        let call = self.shared.sites.get(self.site).call;
        self.unchecked(|| crate::input::Gap::call_notice(call));
    }

    pub fn describe(&self) -> Describer<'_> {
        Describer { objects: self.objects, engine: self.engine, shared: self.shared }
    }

    /// The same for all of a command's accesses that make up one use of a resource.
    pub fn use_of(&self, access: &Access) -> Role {
        match access.role {
            Role::Source(_) if access.kind != Kind::BUILD_READ => Role::Source(0),
            Role::Destination(_)
                if !matches!(access.kind, Kind::BUILD_READ | Kind::BUILD_WRITE) =>
            {
                Role::Destination(0)
            }
            Role::Descriptor { set, binding, .. } if !access.is_certain() => {
                Role::Descriptor { set, binding, element: 0 }
            }
            Role::Attachment { op, index, .. } if self.lane.pass.subpasses.object.is_some() => {
                Role::Attachment { op, index, aspect: vk::ImageAspectFlags::empty() }
            }
            role => role,
        }
    }

    pub fn race_kind(&self, prior: &Access, current: &Access) -> HazardKind {
        use HazardKind as K;
        let linked = self.lane.clock.is_linked_to(prior.lane, prior.tag);
        let by_writes = |kinds: [K; 2], writes: bool| kinds[usize::from(writes)];
        if current.kind == Kind::PRESENT {
            return by_writes([K::PresentAfterRead, K::PresentAfterWrite], prior.writes());
        }
        if prior.kind == Kind::PRESENT {
            return by_writes([K::ReadAfterPresent, K::WriteAfterPresent], current.writes());
        }
        let racing = if prior.lane != current.lane || prior.kind == Kind::SPARSE_BIND {
            !linked && current.lane != Lane::HOST
        } else {
            self.in_unlinked_subpass(prior.tag)
        };
        match (current.writes(), prior.writes()) {
            (false, _) => by_writes([K::ReadAfterWrite, K::ReadRacingWrite], racing),
            (true, false) => by_writes([K::WriteAfterRead, K::WriteRacingRead], racing),
            (true, true) => by_writes([K::WriteAfterWrite, K::WriteRacingWrite], racing),
        }
    }

    fn in_unlinked_subpass(&self, tag: Tag) -> bool {
        let (pass, subpasses) = (&self.lane.pass, &self.lane.pass.subpasses);
        let (Some(object), Some(tags)) = (&subpasses.object, pass.tags) else { return false };
        let (from, to) = (subpasses.holding(tag), subpasses.current());
        tag >= tags.pass
            && (to as usize) < object.info.subpasses.len()
            && from < to
            && !object.links(from, to)
    }

    /// `first_half` is what a transition was judged against.
    #[cold]
    pub fn report(&mut self, fault: Fault, first_half: Option<&Clock>) {
        self.rely_on_barriers_since(fault.prior.map_or(self.tag, |prior| prior.tag));
        if self.shared.reporter.muted {
            return;
        }
        let since = fault.prior.map_or(fault.current.tag, |prior| prior.tag);
        let (role, error) = (self.use_of(&fault.current), fault.doubt.is_none());
        let key = |start: Tag, error| (fault.current.tag.0 - start.0, role, error);
        // A warning does not stand for an error of the same use.
        let find = |announced: &Announced, start| {
            [error, true].iter().find_map(|&error| announced.get(&key(start, error)).copied())
        };
        let orders = fault.orders();
        for frame in self.frames.iter().filter(|frame| since >= frame.start) {
            if let Some(serial) = find(&frame.recording.announced, frame.start) {
                self.engine.picture(self.objects, |picture| picture.hazard(serial, orders));
                let again = serial.filter(|_| frame.again).map(Finding::Again);
                return self.shared.reporter.findings.extend(again);
            }
        }
        if self.announced.as_ref().is_some_and(|announced| find(announced, Tag::START).is_some()) {
            return;
        }
        let key = key(Tag::START, error);
        let serial = self.announce(fault, first_half);
        self.engine.picture(self.objects, |picture| picture.hazard(serial, orders));
        if let Some(announced) = &mut self.announced {
            announced.insert(key, serial);
        }
    }

    fn announce(&mut self, fault: Fault, first_half: Option<&Clock>) -> Option<Serial> {
        let serial = Serial(self.shared.reporter.next);
        if !self.shared.options.repeats {
            let (signature, identity) = self.signature(&fault);
            let (objects, reporter) = (self.objects, &mut self.shared.reporter);
            let is_live = |&(id, handle): &Identity| {
                id == ResourceId::NONE
                    || describe::handle_of(objects, id).is_some_and(|(_, live)| live == handle)
            };
            let known = reporter.hazards.get_mut(&signature).map_or(&mut [][..], |known| known);
            // A resource that takes the place of a destroyed one takes over its hazards too.
            let at = known.iter().position(|(other, _)| *other == identity);
            let at = at.or_else(|| known.iter().position(|(other, _)| !is_live(other)));
            if let Some(at) = at
                .or(known.len().checked_sub(1).filter(|last| last + 1 == Reporter::MOST_RESOURCES))
            {
                known[at].0 = identity;
                reporter.findings.push(Finding::Again(known[at].1));
                return Some(known[at].1);
            }
            let error = fault.doubt.is_none();
            let count = &mut reporter.counts[usize::from(error)];
            if *count == Reporter::MOST_HAZARDS {
                reporter.findings.push(Finding::Overflow { error });
                return None;
            }
            *count += 1;
            reporter.hazards.entry(signature).or_default().push((identity, serial));
        }
        self.shared.reporter.next = serial.0.wrapping_add(1);
        let hazard = self.hazard(fault, first_half);
        self.shared.reporter.findings.push(Finding::Hazard(serial, Box::new(hazard)));
        Some(serial)
    }

    fn signature(&self, fault: &Fault) -> (Signature, Identity) {
        let resource = fault.current.resource;
        // A warning about data is one cause, whichever resource it falls on; so is a hazard on
        // whichever image the swapchain hands out.
        let any_resource = fault.doubt == Some(Doubt::PossibleAccess)
            || self.objects.image(resource).is_some_and(|image| image.of_swapchain);
        let object = fault
            .subject
            .or_else(|| describe::handle_of(self.objects, resource))
            .filter(|_| !any_resource);
        let mut words = FxHasher::default();
        object.and_then(|object| self.objects.names.get(&object)).hash(&mut words);
        let accesses = [Some(fault.current), fault.prior].map(|access| {
            let access = access?;
            let labels = self
                .engine
                .places
                .find(access.tag)
                .into_iter()
                .flat_map(|(place, _)| place.labels.iter());
            labels
                .flat_map(str::bytes)
                .filter(|byte| !byte.is_ascii_digit())
                .for_each(|byte| words.write_u8(byte));
            let role = match self.use_of(&access) {
                Role::Transition { from, to, .. } => Role::Transition { barrier: 0, from, to },
                Role::Attachment { op, index, .. } if access.tag < self.tag => {
                    Role::Attachment { op, index, aspect: Default::default() }
                }
                role => role,
            };
            Some((access.site, access.kind, role))
        });
        let identity = match (fault.subject, object) {
            (None, Some((_, handle))) => (resource, handle),
            _ => (ResourceId::NONE, 0),
        };
        (
            Signature { kind: fault.kind, doubt: fault.doubt, accesses, words: words.finish() },
            identity,
        )
    }

    fn hazard(&mut self, fault: Fault, first_half: Option<&Clock>) -> Hazard {
        let (cause, fix) = self.explain(&fault, first_half);
        let describe = self.describe();
        let mut accesses = [Some(&fault.current), fault.prior.as_ref()]
            .map(|access| access.map(|access| describe.access(access)));
        if let Some((object_type, handle)) = fault.subject {
            let operands =
                accesses.iter_mut().flatten().filter(|access| access.role == Role::Operand);
            operands.for_each(|access| access.resource = describe.object(object_type, handle));
        }
        let [Some(current), prior] = accesses else {
            unreachable!("the current access was just described")
        };
        let range = fault
            .part
            .map_or(ResourceRange::Whole, |part| describe.range(fault.current.resource, &part));
        Hazard::new(fault.kind, fault.doubt, range, (current, prior), (cause, fix))
    }
}
