//! The latest dependencies, as the app wrote them. Clocks say whether two accesses are ordered;
//! the journal lets a report say why not.

use std::collections::VecDeque;

use ash::vk;

use super::Submits;
use crate::base::{Access, Lane, SiteId, Tag};
use crate::hazard::{Masks, Role};
use crate::input::BarrierTarget;
use crate::order::Work;

/// One barrier, subpass dependency or semaphore wait.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub masks: Masks,
    pub form: Form,
    /// Where its second scope starts, and when its transitions run.
    pub tag: Tag,
    /// The work in its first scope.
    pub source: Work,
    pub site: SiteId,
    /// The lane of its second scope.
    pub lane: Lane,
}

impl Link {
    /// Whether `access` is a transition that this dependency's second half follows.
    pub fn performs(&self, access: &Access) -> bool {
        self.tag == access.tag
            && match (self.form, access.role) {
                (
                    Form::Barrier { index, target: BarrierTarget::Image { .. }, .. },
                    Role::Transition { barrier, .. },
                ) => index == barrier,
                (
                    Form::Barrier { by: BarrierCall::Ownership, .. },
                    Role::Release(_) | Role::Acquire(_),
                ) => true,
                (Form::Subpass { transitions, .. }, Role::AttachmentTransition { index, .. }) => {
                    transitions.checked_shr(index).is_some_and(|bits| bits & 1 != 0)
                }
                _ => false,
            }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// `index` counts the call's barriers of the same type.
    Barrier {
        index: u32,
        target: BarrierTarget,
        by: BarrierCall,
    },
    /// `transitions` has a bit for each attachment whose transition precedes its second half.
    Subpass {
        index: Option<u32>,
        src: u32,
        dst: u32,
        transitions: u64,
    },
    Semaphore(vk::Semaphore),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BarrierCall {
    Pipeline,
    /// Inside a render pass.
    Local,
    Event,
    /// Half of an ownership transfer, which ignores some of its masks.
    Ownership,
}

#[derive(Debug)]
pub struct Journal {
    pub submits: Submits,
    links: VecDeque<Link>,
    /// The tags of the latest render passes, each with the site of its end.
    passes: VecDeque<(Tag, Tag, SiteId)>,
    /// Links before this tag may have been dropped.
    complete_from: Tag,
    limit: usize,
}

impl Journal {
    pub fn new(limit: usize) -> Self {
        let (submits, links, passes) = Default::default();
        Self { submits, links, passes, complete_from: Tag::START, limit }
    }

    pub fn push(&mut self, link: Link) {
        if self.links.len() == self.limit
            && let Some(dropped) = self.links.pop_front()
        {
            self.complete_from = dropped.tag.next();
        }
        self.links.push_back(link);
    }

    pub fn end_pass(&mut self, start: Tag, end: Tag, site: SiteId) {
        if self.passes.len() == self.limit {
            self.passes.pop_front();
        }
        self.passes.push_back((start, end, site));
    }

    /// The command that ended the render pass in which `tag` lies.
    pub fn end_of_pass(&self, tag: Tag) -> Option<(Tag, SiteId)> {
        let &(start, end, site) = self.passes.get(self.passes.partition_point(|it| it.1 <= tag))?;
        (start <= tag).then_some((end, site))
    }

    pub fn last(&self) -> Option<&Link> {
        self.links.back()
    }

    pub fn since(&self, tag: Tag) -> impl DoubleEndedIterator<Item = &Link> + Clone {
        self.links.range(self.links.partition_point(|link| link.tag < tag)..)
    }

    pub fn reaches_back_to(&self, tag: Tag) -> bool {
        self.complete_from <= tag
    }

    /// Every tag that a report may look up.
    pub fn tags(&self) -> impl Iterator<Item = Tag> {
        self.links.iter().map(|link| link.tag).chain(self.passes.iter().map(|&(_, end, _)| end))
    }

    /// Drops what came at or after `tag`.
    pub fn rewind(&mut self, tag: Tag) {
        self.submits.rewind(tag);
        self.links.truncate(self.links.partition_point(|link| link.tag < tag));
        self.passes.truncate(self.passes.partition_point(|&(_, end, _)| end < tag));
    }
}
