//! What the invocations of one dispatch did.

use crate::site::{Access, Scope, Site};

/// The memory model that a module declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// The Vulkan model's rules, loosened to what GLSL and HLSL programs have always counted on:
    ///
    /// - A control barrier orders a storage class if a memory barrier on either side of it names
    ///   that class.
    /// - A memory barrier also serves an atomic that another invocation makes on the far side of a
    ///   control barrier, whatever storage class that atomic is in.
    /// - An atomic comes before whatever follows another that read it, at their own location.
    /// - What happens before is visible. If the variable is not `Coherent`, that is
    ///   [`Excuse::NotCoherent`](crate::Excuse::NotCoherent).
    Glsl450,
    /// The Vulkan memory model.
    Vulkan {
        /// Whether `vulkanMemoryModelAvailabilityVisibilityChains` may be counted on.
        chains: bool,
    },
}

/// An index into [`Log::invocations`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct InvocationId(pub u16);

/// An index into [`Log::sites`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SiteId(pub u16);

/// An index into [`Log::events`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EventId(pub u32);

/// Where an invocation stands in the dispatch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Invocation {
    /// Any number that tells its workgroup from the others.
    pub workgroup: u32,
    /// Any number that tells its subgroup from the others in that workgroup.
    pub subgroup: u32,
}

impl Invocation {
    /// An invocation in a subgroup of a workgroup.
    pub fn new(workgroup: u32, subgroup: u32) -> Self {
        Self { workgroup, subgroup }
    }
}

/// A run of memory locations. The default is empty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Place {
    /// Places in different regions never overlap.
    pub region: u32,
    /// Its first location.
    pub start: u64,
    /// How many locations it has.
    pub size: u32,
}

impl Place {
    /// The `size` locations from `start`.
    pub fn new(region: u32, start: u64, size: u32) -> Self {
        Self { region, start, size }
    }

    pub(crate) fn end(self) -> u64 {
        self.start.saturating_add(self.size.into())
    }
}

/// One execution of an instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event {
    /// Who ran it.
    pub invocation: InvocationId,
    /// The instruction.
    pub site: SiteId,
    /// What it touched. Empty for a barrier, and for an access that was out of bounds.
    pub place: Place,
    /// For a store, a digest of what was stored.
    pub value: u32,
}

impl Event {
    /// An event with no stored value.
    pub fn new(invocation: InvocationId, site: SiteId, place: Place) -> Self {
        Self { invocation, site, place, value: 0 }
    }
}

/// The events of one dispatch. Any prefix of a log is a log.
///
/// An event is logged just before its instruction runs, and so takes effect at some time before its
/// invocation's next event. It follows that all invocations log a control barrier before any logs
/// what comes after it, and that an atomic can have read only writes that are logged by then.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Log {
    /// Which rules hold.
    pub model: Model,
    /// Whether some workgroups are left out.
    pub sampled: bool,
    /// The instructions.
    pub sites: Vec<Site>,
    /// The invocations.
    pub invocations: Vec<Invocation>,
    /// The events, in the order of logging.
    pub events: Vec<Event>,
}

/// One instance of a scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Instance {
    Invocation(InvocationId),
    Subgroup(Invocation),
    Workgroup(u32),
    Device,
}

impl Log {
    /// An empty log of a whole dispatch.
    pub fn new(model: Model) -> Self {
        let (sites, invocations, events) = Default::default();
        Self { model, sampled: false, sites, invocations, events }
    }

    /// # Panics
    ///
    /// If the log has no such event.
    pub fn event(&self, id: EventId) -> &Event {
        &self.events[id.0 as usize]
    }

    /// The narrowest scope that holds both invocations.
    pub fn distance(&self, a: InvocationId, b: InvocationId) -> Scope {
        let (at_a, at_b) = (self.invocation(a), self.invocation(b));
        if a == b {
            Scope::Invocation
        } else if at_a == at_b {
            Scope::Subgroup
        } else if at_a.workgroup == at_b.workgroup {
            Scope::Workgroup
        } else {
            Scope::Device
        }
    }

    pub(crate) fn numbered_events(&self) -> impl Iterator<Item = (EventId, &Event)> {
        (0..).map(EventId).zip(&self.events)
    }

    pub(crate) fn site(&self, id: EventId) -> &Site {
        &self.sites[usize::from(self.event(id).site.0)]
    }

    /// For an event that has a place.
    pub(crate) fn access(&self, id: EventId) -> Access {
        self.site(id).access.expect("only accesses are compared")
    }

    pub(crate) fn invocation(&self, id: InvocationId) -> Invocation {
        self.invocations[usize::from(id.0)]
    }

    /// The narrowest scope that holds the invocations of both events.
    pub(crate) fn apart(&self, a: EventId, b: EventId) -> Scope {
        self.distance(self.event(a).invocation, self.event(b).invocation)
    }

    pub(crate) fn instance(&self, scope: Scope, id: InvocationId) -> Instance {
        match scope {
            Scope::Invocation => Instance::Invocation(id),
            Scope::Subgroup => Instance::Subgroup(self.invocation(id)),
            Scope::Workgroup => Instance::Workgroup(self.invocation(id).workgroup),
            Scope::Device => Instance::Device,
        }
    }
}
