//! The fixes that a program has been given, to be applied as it is made up again.
//!
//! Reports lead back to a *site* of the program, and to its submit, through a debug label.

use std::collections::HashMap;
use std::ffi::CString;

use syncval_ash::{CommandRef, DependencyForm, Masks, ResourceRange, Side};
use syncval_tests::*;

use crate::scopes::coarse;

/// Counts a program's barriers, semaphores and pieces of work.
pub type Site = u32;

#[derive(Default)]
pub struct Mends {
    /// By the index of the dependency, at a render pass.
    masks: HashMap<(Site, u32), [Scope; 2]>,
    pub ranges: HashMap<Site, ResourceRange>,
    /// The site that each stands before, its own, and its scopes.
    pub barriers: Vec<(Site, Site, [Scope; 2])>,
    pub dependencies: Vec<(Site, [u32; 2], [Scope; 2])>,
    /// The site of each, the submit that signals it and the one that waits.
    pub semaphores: Vec<(Site, [u32; 2])>,
}

pub fn label(submit: u32, site: Site) -> CString {
    CString::new(format!("{submit} {site}")).unwrap()
}

fn submit_and_site(call: &CommandRef) -> (u32, Site) {
    let (submit, site) = call.labels[0].split_once(' ').unwrap();
    (submit.parse().unwrap(), site.parse().unwrap())
}

/// In the spelling that every call takes.
fn scopes(masks: Masks) -> [Scope; 2] {
    [Scope(masks.src_stages, masks.src_access), Scope(masks.dst_stages, masks.dst_access)]
        .map(coarse)
}

impl Mends {
    pub fn masks(&self, site: Site, index: u32) -> Option<[Scope; 2]> {
        self.masks.get(&(site, index)).copied()
    }

    pub fn add(&mut self, hazard: &Hazard) {
        let [prior, current] =
            [hazard.prior().unwrap(), hazard.current()].map(|it| submit_and_site(&it.command));
        // A dependency from outside leads into the later access's pass, or else out of the earlier's.
        let pass = |src| if src == EXTERNAL { current.1 } else { prior.1 };
        let new_site = Site::MAX - (self.barriers.len() + self.semaphores.len()) as Site;
        match hazard.fix() {
            Fix::Widen { dependency, add, .. } => {
                let place = match &dependency.form {
                    DependencyForm::Subpass { index, src, .. } => (pass(*src), index.unwrap()),
                    DependencyForm::Semaphore(it) => {
                        (it.name.as_ref().unwrap().parse().unwrap(), 0)
                    }
                    _ => (submit_and_site(&dependency.command).1, 0),
                };
                self.masks.insert(place, scopes(dependency.widened(*add)));
            }
            Fix::ChangeRange { dependency, range, add, .. } => {
                let (_, site) = submit_and_site(&dependency.command);
                self.masks.insert((site, 0), scopes(dependency.widened(*add)));
                self.ranges.insert(site, range.clone());
            }
            Fix::AddBarrier { at, side: Side::Before, masks, by_region: false, .. } => {
                assert!(!at.name.starts_with("vkCmdDraw"), "it is in a render pass:\n{hazard}");
                let src = Scope(masks.src_stages, masks.src_access);
                let dst = Scope(masks.dst_stages, masks.dst_access);
                self.barriers.push((submit_and_site(at).1, new_site, [src, dst]));
            }
            Fix::AddSubpassDependency { src, dst, masks, .. } => {
                self.dependencies.push((pass(*src), [*src, *dst], scopes(*masks)));
            }
            Fix::AddSemaphore { signal_stages, wait_stages, .. } => {
                let masks = Masks::new(*signal_stages, Access::NONE, *wait_stages, Access::NONE);
                self.masks.insert((new_site, 0), scopes(masks));
                self.semaphores.push((new_site, [prior.0, current.0]));
            }
            _ => panic!("no program calls for this fix:\n{hazard}"),
        }
    }
}
