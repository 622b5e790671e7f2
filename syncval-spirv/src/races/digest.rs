//! Boils a stored value down to a word, so that two stores can be seen to store the same.

use spirv::Op;

use crate::edit::{Code, Id, Module, Type};

/// Only the first parts of a large value count.
const MOST_PARTS: u32 = 24;
const MULTIPLIER: u32 = 0x9E37_79B1;

/// Whether a value's digest says anything of it.
pub fn is_digestible(module: &Module, value: Id) -> bool {
    match module.type_of(value) {
        Type::Bool | Type::Int { .. } | Type::Float { .. } | Type::Vector { .. } => true,
        Type::Struct(_) | Type::Array { .. } | Type::Matrix { .. } => {
            !is_narrow(module, module.type_id(value), 0)
        }
        _ => false,
    }
}

pub fn digest(code: &mut Code<'_, '_>, value: Id) -> Id {
    let mut digest = Digest { words: Vec::new(), parts_left: MOST_PARTS };
    digest.add(code, value, code.editor.module().type_id(value));
    let mixed = digest.words.into_iter().reduce(|mixed, word| {
        let mixed = code.by(Op::IMul, mixed, MULTIPLIER);
        code.word(Op::IAdd, &[mixed, word])
    });
    mixed.unwrap_or_else(|| code.uint(0))
}

struct Digest {
    words: Vec<Id>,
    parts_left: u32,
}

impl Digest {
    fn add(&mut self, code: &mut Code<'_, '_>, value: Id, ty: Id) {
        let module = code.editor.module();
        let (scalar, count) = match module.ty(ty) {
            Type::Vector { element, count } => (module.ty(element), count),
            other => (other, 1),
        };
        match (scalar, count) {
            // A module that only stores narrow types may do nothing else with them but convert.
            (Type::Int { bits: ..32 } | Type::Float { bits: ..32 }, _) => {
                self.add_narrow(code, value, scalar, count);
            }
            (Type::Int { bits: 32 } | Type::Float { bits: 32 }, 1) => {
                let is_word = ty == code.editor.uint_type();
                self.words.push(if is_word { value } else { code.word(Op::Bitcast, &[value]) });
            }
            (Type::Int { bits: 64 } | Type::Float { bits: 64 }, 1) => {
                let pair = code.editor.uvec_type(2);
                let pair = code.op(Op::Bitcast, pair, &[value]);
                self.words.extend(code.split::<2>(pair));
            }
            (Type::Bool, 1) => {
                let [no, yes] = [0, 1].map(|word| code.uint(word));
                self.words.push(code.word(Op::Select, &[value, yes, no]));
            }
            _ if is_narrow(module, ty, 0) => {}
            _ => {
                for (index, part) in (0..).zip(parts(module, ty)) {
                    let Some(left) = self.parts_left.checked_sub(1) else { return };
                    self.parts_left = left;
                    let extracted = code.op(Op::CompositeExtract, part, &[value, index]);
                    self.add(code, extracted, part);
                }
            }
        }
    }

    fn add_narrow(&mut self, code: &mut Code<'_, '_>, value: Id, scalar: Type<'_>, count: u32) {
        let (convert, element) = match scalar {
            Type::Float { .. } => (Op::FConvert, code.editor.ty(Op::TypeFloat, &[32])),
            _ => (Op::UConvert, code.editor.uint_type()),
        };
        let wide =
            if count == 1 { element } else { code.editor.ty(Op::TypeVector, &[element, count]) };
        let wide = code.op(convert, wide, &[value]);
        for index in 0..count.min(4) {
            let part = if count == 1 {
                wide
            } else {
                code.op(Op::CompositeExtract, element, &[wide, index])
            };
            self.words.push(if convert == Op::FConvert {
                code.word(Op::Bitcast, &[part])
            } else {
                part
            });
        }
    }
}

/// The types of a composite's first parts.
fn parts(module: &Module, ty: Id) -> Vec<Id> {
    let (part, count) = match module.ty(ty) {
        Type::Struct(members) => {
            return members.iter().copied().take(MOST_PARTS as usize).collect();
        }
        Type::Vector { element: part, count } | Type::Matrix { column: part, count } => {
            (part, count.into())
        }
        Type::Array { element, length } => {
            (element, length.and_then(|id| module.constant(id)).unwrap_or(0))
        }
        _ => (0, 0),
    };
    vec![part; count.min(MOST_PARTS.into()) as usize]
}

/// Whether a type may hold one of fewer than 32 bits.
fn is_narrow(module: &Module, ty: Id, depth: u32) -> bool {
    match module.ty(ty) {
        Type::Int { bits } | Type::Float { bits } => bits < 32,
        Type::Struct(members) if members.len() > MOST_PARTS as usize => true,
        _ if depth > 4 => true,
        _ => {
            let mut parts = parts(module, ty);
            parts.dedup();
            parts.into_iter().any(|part| is_narrow(module, part, depth + 1))
        }
    }
}
