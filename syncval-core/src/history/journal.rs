//! The latest dependencies, as the app wrote them. Clocks say whether two accesses are ordered;
//! the journal lets a report say why not.

use ash::vk;

use super::SiteId;
use super::ring::Ring;
use crate::clock::{Lane, Tag, Work};
use crate::hazard::Masks;
use crate::input::BarrierTarget;

/// One barrier, subpass dependency or semaphore wait.
#[derive(Clone, Copy, Debug)]
#[repr(C)] // With the padding of `source` before `masks`, a copy stalls on its own stores.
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
    links: Ring<Link>,
    /// The tags of the latest render passes, each with the site of its end.
    passes: Ring<(Tag, Tag, SiteId)>,
    /// Links before this tag may have been dropped.
    complete_from: Tag,
}

impl Journal {
    pub fn new(limit: usize) -> Self {
        Self { links: Ring::new(limit), passes: Ring::new(limit), complete_from: Tag::START }
    }

    #[inline(always)]
    pub fn push(&mut self, link: Link) {
        if let Some(dropped) = self.links.push(link) {
            self.complete_from = dropped.tag.next();
        }
    }

    #[inline]
    pub fn end_pass(&mut self, start: Tag, end: Tag, site: SiteId) {
        self.passes.push((start, end, site));
    }

    /// The command that ended the render pass in which `tag` lies.
    pub fn end_of_pass(&self, tag: Tag) -> Option<(Tag, SiteId)> {
        let &(start, end, site) = self.passes.after(|&(_, end, _)| end <= tag).next()?;
        (start <= tag).then_some((end, site))
    }

    pub fn since(&self, tag: Tag) -> impl DoubleEndedIterator<Item = &Link> {
        self.links.after(move |link| link.tag < tag)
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
        self.links.drop_after(|link| link.tag < tag);
        self.passes.drop_after(|&(_, end, _)| end < tag);
    }
}
