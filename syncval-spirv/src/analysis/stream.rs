//! Splits a module's words into instructions.

use std::borrow::Cow;

use spirv::{MAGIC_NUMBER, Op};

use super::{Limit, SpirvError};

/// A SPIR-V result id.
pub type Id = u32;

const HEADER_WORDS: usize = 5;

/// A module with a sound header, in the host's byte order.
pub struct Stream<'a> {
    words: Cow<'a, [u32]>,
    bound: Id,
}

impl<'a> Stream<'a> {
    pub fn new(words: &'a [u32]) -> Result<Self, SpirvError> {
        Limit::Words.check(words.len())?;
        let words: Cow<[u32]> = match *words.first().ok_or(SpirvError::Truncated)? {
            MAGIC_NUMBER => words.into(),
            magic if magic.swap_bytes() == MAGIC_NUMBER => {
                words.iter().map(|word| word.swap_bytes()).collect()
            }
            _ => return Err(SpirvError::NotSpirv),
        };
        let [_magic, _version, _generator, bound, _schema, ..] = *words else {
            return Err(SpirvError::Truncated);
        };
        Limit::Ids.check(bound as usize)?;
        Ok(Self { words, bound })
    }

    pub fn try_for_each(
        &self,
        mut visit: impl FnMut(Instruction) -> Result<(), SpirvError>,
    ) -> Result<(), SpirvError> {
        let mut at = HEADER_WORDS;
        while let Some(&first) = self.words.get(at) {
            let (length, opcode) = ((first >> 16) as usize, first as u16);
            if length == 0 {
                return Err(SpirvError::Malformed { word: at, opcode });
            }
            let operands = self.words.get(at + 1..at + length).ok_or(SpirvError::Truncated)?;
            visit(Instruction {
                op: Op::from_u32(opcode.into()),
                opcode,
                operands,
                at,
                bound: self.bound,
            })?;
            at += length;
        }
        Ok(())
    }
}

#[derive(Clone, Copy)]
pub struct Instruction<'a> {
    /// `None` if the opcode is unknown.
    pub op: Option<Op>,
    pub opcode: u16,
    /// Every word but the first, so with the result type and id.
    pub operands: &'a [u32],
    at: usize,
    bound: Id,
}

impl<'a> Instruction<'a> {
    pub fn word(&self, index: usize) -> Result<u32, SpirvError> {
        self.operands.get(index).copied().ok_or_else(|| self.malformed())
    }

    pub fn id(&self, index: usize) -> Result<Id, SpirvError> {
        self.word(index).and_then(|id| if id < self.bound { Ok(id) } else { Err(self.malformed()) })
    }

    pub fn rest(&self, from: usize) -> &'a [u32] {
        self.operands.get(from..).unwrap_or_default()
    }

    /// The string that starts at an operand, and the operands after it.
    pub fn string(&self, from: usize) -> (String, &'a [u32]) {
        string(self.rest(from))
    }

    /// Another instruction in the same place.
    pub fn with<'b>(&self, op: Option<Op>, operands: &'b [u32]) -> Instruction<'b> {
        Instruction { op, operands, ..*self }
    }

    pub fn malformed(&self) -> SpirvError {
        SpirvError::Malformed { word: self.at, opcode: self.opcode }
    }
}

/// The string that starts at `words`, and the words after it.
pub fn string(words: &[u32]) -> (String, &[u32]) {
    let bytes = words.iter().flat_map(|word| word.to_le_bytes());
    let bytes: Vec<u8> = bytes.take_while(|&byte| byte != 0).collect();
    let after = words.get(bytes.len() / 4 + 1..).unwrap_or_default();
    (String::from_utf8_lossy(&bytes).into_owned(), after)
}

/// A number of one or two words, the low one first.
pub fn literal(words: &[u32]) -> u64 {
    words.iter().take(2).rev().fold(0, |high, &low| high << 32 | u64::from(low))
}
