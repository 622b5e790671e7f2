//! Stacks on x86-64 Linux, by unwind tables that are read once for each place in each stack.

mod cursor;
mod module;
mod per_process;
mod rule;
mod symbols;
mod tree;

use std::marker::PhantomData;

use self::cursor::Cursor;
use self::tree::Node;
use crate::{Frame, Stack};

/// Gives a [`Here`] for the function that it is written in.
#[macro_export]
macro_rules! here {
    () => {
        &{
            let (pc, sp, fp): (usize, usize, usize);
            #[allow(unused_unsafe)]
            // SAFETY: it only copies registers.
            unsafe {
                ::std::arch::asm!(
                    "lea {pc}, [rip]",
                    "mov {sp}, rsp",
                    "mov {fp}, rbp",
                    pc = out(reg) pc,
                    sp = out(reg) sp,
                    fp = out(reg) fp,
                    options(nomem, nostack, preserves_flags),
                );
            }
            $crate::Here::new(pc, sp, fp)
        }
    };
}

/// A place in a function that has not returned, from [`here!`].
#[derive(Debug)]
pub struct Here {
    pc: usize,
    sp: usize,
    fp: usize,
    on_this_thread: PhantomData<*const ()>,
}

impl Here {
    #[doc(hidden)]
    #[inline]
    pub fn new(pc: usize, sp: usize, fp: usize) -> Self {
        Self { pc, sp, fp, on_this_thread: PhantomData }
    }

    /// The function's callers, to this depth. A call that was inlined adds nothing to it.
    // Inline, so that it is as optimized as the crate that uses it.
    #[inline]
    pub fn callers(&self, depth: u8) -> Option<Stack> {
        let mut node = Node::root(self.pc, depth)?;
        let mut cursor = Cursor::new(self.sp, &self.fp);
        while let Some(rule) = &node.rule
            && let Some(address) = cursor.step(rule)
            && let Some(caller) = node.caller(address)
        {
            node = caller;
        }
        Some(node.stack)
    }
}

/// Forgets what is known of code that has been unloaded, since other code may take its addresses.
/// Stacks that were taken before keep their frames. This is cheap unless there is such code.
pub fn notice_unloads() {
    if module::forget_unloaded() {
        tree::start_afresh();
    }
}

pub(crate) fn frames(stack: Stack) -> impl Iterator<Item = Frame> {
    let calls: Vec<_> = Node::of(stack).into_iter().flat_map(Node::calls).collect();
    let own = calls.into_iter().rev().filter(|(module, _)| !module.is_passed_over);
    own.flat_map(|(module, offset)| symbols::resolve(module, offset))
}
