//! What running work tells those who report and observe it. They can look, but change nothing.

use std::ops::Range;

use ash::vk;

use super::{BatchContext, Engine};
use crate::base::{Access, BadInput, Step, Tag, Target, Use};
use crate::hazard::{Doubt, Fix, HazardKind, Masks};
use crate::history::{Link, Sites};
use crate::input::Site;
use crate::lower::ShaderRaces;
use crate::objects::Objects;
use crate::order::Clock;
use crate::shadow::Cover;

/// All that is known at one step.
#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub objects: &'a Objects,
    pub sites: &'a Sites,
    pub engine: &'a Engine,
    pub batch: &'a BatchContext,
    pub step: Step,
}

#[allow(unused_variables)]
pub trait Listener {
    fn fault(&mut self, scene: Scene<'_>, fault: Fault<'_>) {}
    fn shader_races(&mut self, scene: Scene<'_>, found: &ShaderRaces) {}
    fn bad_input(&mut self, site: Site, bad: BadInput) {}
    fn unchecked(&mut self, what: &str) {}

    /// A step's uses are about to be recorded.
    fn uses(&mut self, scene: Scene<'_>, uses: &[Use]) {}
    /// A pipeline barrier has been added to the journal.
    fn barrier(&mut self, scene: Scene<'_>, link: &Link) {}
    /// The step has accesses that are not known.
    fn unseen_work(&mut self, scene: Scene<'_>) {}

    /// Whether to gather [`pairs`](Self::pairs), which takes time.
    fn wants_pairs(&self) -> bool {
        false
    }
    /// The step's accesses that need a dependency after earlier ones.
    fn pairs(&mut self, scene: Scene<'_>, pairs: &[Pair]) {}
    /// Something rests on the dependencies from `tag` on, in a way that no pair shows.
    fn rests_on_chain(&mut self, tag: Tag) {}
}

/// Two accesses that need a dependency, and how well they have one.
#[derive(Clone, Debug)]
pub struct Pair {
    pub prior: Access,
    pub current: Access,
    pub part: Target,
    pub cover: Cover,
}

/// A hazard as the engine sees it.
#[derive(Debug)]
pub struct Fault<'a> {
    pub kind: HazardKind,
    pub current: Access,
    pub prior: Option<Access>,
    pub doubt: Option<Doubt>,
    /// Where the two meet.
    pub part: Option<Target>,
    /// Or the device addresses that lie in no buffer.
    pub addresses: Option<Range<u64>>,
    /// The object at fault, if it is not the resource of `current`.
    pub subject: Option<(vk::ObjectType, u64)>,
    pub remedy: Remedy<'a>,
}

/// What there is to say of a fault's fix.
#[derive(Debug)]
pub enum Remedy<'a> {
    /// It is to be worked out from the dependencies around the two accesses.
    Race {
        /// All those of the step.
        uses: &'a [Use],
        /// What a transition was judged against.
        first_half: Option<&'a Clock>,
    },
    /// A barrier just before the current access.
    Barrier(Masks),
    Widen(Link, Masks),
    Known(Fix),
}

impl From<Fix> for Remedy<'_> {
    fn from(fix: Fix) -> Self {
        Self::Known(fix)
    }
}

impl<'a> Fault<'a> {
    pub fn new(
        kind: HazardKind,
        current: Access,
        prior: Option<Access>,
        remedy: impl Into<Remedy<'a>>,
    ) -> Self {
        Self {
            kind,
            current,
            prior,
            doubt: None,
            part: None,
            addresses: None,
            subject: None,
            remedy: remedy.into(),
        }
    }

    pub fn about<H: vk::Handle>(self, subject: H) -> Self {
        Self { subject: Some((H::TYPE, subject.as_raw())), ..self }
    }
}
