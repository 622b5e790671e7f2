//! The injected function that sets bits in the pool. In outline:
//!
//! ```text
//! slot, step, tag, check = hash(serial, key)
//! seen = slot.tag
//! if seen != tag:
//!     seen = compare_and_swap(slot.tag, 0, tag)
//!     a few times over, if seen is neither 0 nor tag: slot += step, and swap again
//!     if seen == 0: write the key and the check, and link the slot into the command's list
//! ours = seen is 0 or tag, and slot.check is 0 or check
//! word = if ours { slot.bits[word] } else { header.full }
//! if word lacks the bits: atomic_or(word, bits)
//! ```
//!
//! So a visit to a known page costs three loads, and an atomic only if it is the first to its bit.
//! Helper invocations run it too, but their stores and atomics have no effect.

use rustc_hash::FxHashMap;
use spirv::Op;

use crate::edit::{Code, Editor, Id};
use crate::log::format::{Key, header, slot};

/// How many slots are tried for a page.
const TRIES: u32 = 8;

/// Odd multipliers of two independent hashes. One picks the slot, and the other is the tag.
const MULTIPLIERS: [u32; 2] = [0x9e37_79b1, 0x85eb_ca6b];
/// Pages that differ only in these low bits lie side by side. Long runs of them then seldom meet.
const RUN_BITS: u32 = 16;

/// Bits to set.
#[derive(Clone, Copy)]
pub struct Mark {
    /// What is `None` is zero, and costs nothing.
    pub key: Key<Option<Id>>,
    /// The word of the page, and its bits.
    pub word: Id,
    pub mask: Id,
}

pub struct Recorder {
    /// A private copy of the header's first four words, which do not change.
    settings: Id,
    /// By which words of the key are there.
    functions: FxHashMap<[bool; 5], Id>,
}

impl Recorder {
    pub fn new(editor: &mut Editor) -> Self {
        let ty = editor.uvec_type(4);
        let settings = editor.private(ty);
        let load = editor.procedure(|code| {
            let address = code.pushed_address();
            let halves: [Id; 2] = code.split(address);
            let either = code.word(Op::BitwiseOr, &halves);
            let has_header = code.is_set(either);
            code.when(has_header, |code| {
                let words = [header::POOL, header::POOL + 1, header::SLOT_MASK, header::SERIAL]
                    .map(|at| {
                        let pointer = header_word(code, at);
                        code.load_word(pointer)
                    });
                let words = code.uvec(&words);
                code.effect(Op::Store, &[settings, words]);
            });
        });
        editor.at_start(load);
        Self { settings, functions: FxHashMap::default() }
    }

    pub fn record(&mut self, code: &mut Code, mark: Mark) {
        let present = mark.key.words().map(|word| word.is_some());
        let function = *self.functions.entry(present).or_insert_with(|| {
            let (void, uint) = (code.editor.void_type(), code.editor.uint_type());
            code.editor.function(void, [uint; 7], |code, [key @ .., word, mask]| {
                let key = Key::from_words(std::array::from_fn(|at| present[at].then_some(key[at])));
                body(code, self.settings, Mark { key, word, mask });
                None
            })
        });
        let key = mark.key.words().map(|word| word.unwrap_or_else(|| code.uint(0)));
        code.call(function, &[&key[..], &[mark.word, mark.mask]].concat());
    }
}

fn body(code: &mut Code, settings: Id, Mark { key, word, mask }: Mark) {
    let ty = code.editor.uvec_type(4);
    let settings = code.op(Op::Load, ty, &[settings]);
    let [low, high, slot_mask, serial] = code.split(settings);
    let conditions = [code.is_set(slot_mask), code.is_set(mask)];
    let wanted = code.test(Op::LogicalAnd, &conditions);
    code.when(wanted, |code| {
        let page = key.page.unwrap_or_else(|| code.uint(0));
        let run = code.by(Op::ShiftRightLogical, page, RUN_BITS);
        let hashed = Key { page: Some(run), ..key }.words();
        let [start, tag] =
            MULTIPLIERS.map(|by| hash(code, serial, hashed.into_iter().flatten(), by));
        let step = code.by(Op::ShiftRightLogical, tag, 7);
        let twice = code.by(Op::ShiftLeftLogical, page, 1);
        let tag = code.word(Op::IAdd, &[tag, twice]);
        let start = code.word(Op::IAdd, &[start, page]);
        let search = Search {
            pool: code.uvec(&[low, high]),
            slot_mask,
            step: code.by(Op::BitwiseOr, step, 1),
            tag: code.by(Op::BitwiseOr, tag, 1),
            check: code.by(Op::BitwiseOr, start, 1),
        };
        let first = code.word(Op::BitwiseAnd, &[start, slot_mask]);
        let [index, seen] = search.find(code, first, key);
        search.set(code, index, seen, word, mask);
    });
}

fn hash(code: &mut Code, serial: Id, words: impl Iterator<Item = Id>, multiplier: u32) -> Id {
    let mix = |code: &mut Code, state| {
        let product = code.by(Op::IMul, state, multiplier);
        let high = code.by(Op::ShiftRightLogical, product, 15);
        code.word(Op::BitwiseXor, &[product, high])
    };
    let seed = mix(code, serial);
    words.fold(seed, |state, word| {
        let state = code.word(Op::IAdd, &[state, word]);
        mix(code, state)
    })
}

/// Whether a word that was `seen` has been written, but not as `ours`.
fn is_foreign(code: &mut Code, seen: Id, ours: Id) -> Id {
    let conditions = [code.is_set(seen), code.test(Op::INotEqual, &[seen, ours])];
    code.test(Op::LogicalAnd, &conditions)
}

fn header_word(code: &mut Code, at: u32) -> Id {
    let (address, at) = (code.pushed_address(), code.uint(at));
    code.word_at(address, at)
}

/// The search for one page.
struct Search {
    pool: Id,
    slot_mask: Id,
    step: Id,
    tag: Id,
    check: Id,
}

impl Search {
    fn next(&self, code: &mut Code, index: Id) -> Id {
        let index = code.word(Op::IAdd, &[index, self.step]);
        code.word(Op::BitwiseAnd, &[index, self.slot_mask])
    }

    /// The number in the pool of a word of a slot.
    fn offset(code: &mut Code, index: Id, at: u32) -> Id {
        let start = code.by(Op::IMul, index, slot::WORDS);
        code.by(Op::IAdd, start, at)
    }

    fn word(&self, code: &mut Code, index: Id, at: u32) -> Id {
        let offset = Self::offset(code, index, at);
        code.word_at(self.pool, offset)
    }

    fn swap(&self, code: &mut Code, index: Id) -> [Id; 2] {
        let (pointer, free) = (self.word(code, index, slot::TAG), code.uint(0));
        [index, code.atomic(Op::AtomicCompareExchange, pointer, &[self.tag, free])]
    }

    /// The last slot that was tried, and the tag that it had.
    fn find(&self, code: &mut Code, first: Id, key: Key<Option<Id>>) -> [Id; 2] {
        let pointer = self.word(code, first, slot::TAG);
        let seen = code.atomic(Op::AtomicLoad, pointer, &[]);
        let elsewhere = code.test(Op::INotEqual, &[seen, self.tag]);
        code.update(elsewhere, [first, seen], |code| {
            let tried = self.swap(code, first);
            let [index, seen] = self.retry(code, tried, TRIES - 1);
            let free = code.uint(0);
            let won = code.test(Op::IEqual, &[seen, free]);
            code.when(won, |code| self.enrol(code, index, key));
            [index, seen]
        })
    }

    fn retry(&self, code: &mut Code, tried @ [index, seen]: [Id; 2], tries: u32) -> [Id; 2] {
        let Some(tries) = tries.checked_sub(1) else { return tried };
        let missed = is_foreign(code, seen, self.tag);
        code.update(missed, tried, |code| {
            let next = self.next(code, index);
            let tried = self.swap(code, next);
            self.retry(code, tried, tries)
        })
    }

    fn enrol(&self, code: &mut Code, index: Id, key: Key<Option<Id>>) {
        let (newest, link) = (header_word(code, header::NEWEST), code.by(Op::IAdd, index, 1));
        let previous = code.atomic(Op::AtomicExchange, newest, &[link]);
        let operands = [
            self.word(code, index, slot::CHECK),
            code.editor.atomic_scope(),
            code.uint(0),
            self.check,
        ];
        code.effect(Op::AtomicStore, &operands);
        let key = (slot::KEY..).zip(key.words());
        for (at, value) in key.chain([(slot::LINK, Some(previous))]) {
            if let Some(value) = value {
                let pointer = self.word(code, index, at);
                code.store_word(pointer, value);
            }
        }
    }

    /// Sets the bits. With no slot they go to the header, where any bit says that the log was full.
    fn set(&self, code: &mut Code, index: Id, seen: Id, word: Id, mask: Id) {
        let pointer = self.word(code, index, slot::CHECK);
        let check = code.atomic(Op::AtomicLoad, pointer, &[]);
        let conditions = [is_foreign(code, seen, self.tag), is_foreign(code, check, self.check)];
        let missed = code.test(Op::LogicalOr, &conditions);
        let bits = Self::offset(code, index, slot::BITS);
        let (in_pool, full) = (code.word(Op::IAdd, &[bits, word]), code.uint(header::FULL));
        let address = code.pushed_address();
        let ([header_low, header_high], [low, high]) = (code.split(address), code.split(self.pool));
        let [low, high, at] = [(header_low, low), (header_high, high), (full, in_pool)]
            .map(|(header, pool)| code.word(Op::Select, &[missed, header, pool]));
        let address = code.uvec(&[low, high]);
        let pointer = code.word_at(address, at);
        let old = code.atomic(Op::AtomicLoad, pointer, &[]);
        let present = code.word(Op::BitwiseAnd, &[old, mask]);
        let lacking = code.test(Op::INotEqual, &[present, mask]);
        code.when(lacking, |code| {
            code.atomic(Op::AtomicOr, pointer, &[mask]);
        });
    }
}
