//! One instruction, and its encoding.

use smallvec::SmallVec;
use spirv::Op;

/// A SPIR-V result id. Zero names nothing.
pub type Id = u32;

/// An instruction of a module.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Instruction {
    opcode: u16,
    operands: SmallVec<[u32; 6]>,
}

impl Instruction {
    /// `operands` is every word but the first, so with the result type and id.
    pub fn new(op: Op, operands: &[u32]) -> Self {
        Self::from_opcode(op as u16, operands)
    }

    pub(super) fn from_opcode(opcode: u16, operands: &[u32]) -> Self {
        Self { opcode, operands: operands.into() }
    }

    /// `None` if the opcode is unknown.
    pub fn op(&self) -> Option<Op> {
        Op::from_u32(self.opcode.into())
    }

    /// The number of its operation.
    pub fn opcode(&self) -> u16 {
        self.opcode
    }

    /// Whether its operation is `op`.
    pub fn is(&self, op: Op) -> bool {
        self.opcode == op as u16
    }

    /// An operand, or zero if it is missing.
    pub fn word(&self, index: usize) -> u32 {
        self.operands.get(index).copied().unwrap_or(0)
    }

    /// The operands from one on.
    pub fn rest(&self, from: usize) -> &[u32] {
        self.operands.get(from..).unwrap_or_default()
    }

    /// The string that starts at an operand, and the operands after it.
    pub fn string(&self, from: usize) -> (String, &[u32]) {
        crate::analysis::stream::string(self.rest(from))
    }

    /// Whether it is any kind of typed access chain. Its base is the operand at 2.
    pub fn is_access_chain(&self) -> bool {
        use Op::*;
        matches!(
            self.op(),
            Some(AccessChain | InBoundsAccessChain | PtrAccessChain | InBoundsPtrAccessChain)
        )
    }

    /// Whether it may end the invocation, or make it a helper, without a return.
    pub fn may_end(&self) -> bool {
        use Op::*;
        matches!(
            self.op(),
            Some(
                Kill | TerminateInvocation
                    | DemoteToHelperInvocation
                    | EmitMeshTasksEXT
                    | IgnoreIntersectionKHR
                    | IgnoreIntersectionNV
                    | TerminateRayKHR
                    | TerminateRayNV
                    | ReportIntersectionKHR
            )
        )
    }

    /// A copy with one operand changed.
    pub fn with(&self, index: usize, word: u32) -> Self {
        let mut copy = self.clone();
        if let Some(operand) = copy.operands.get_mut(index) {
            *operand = word;
        }
        copy
    }

    pub(super) fn encode(&self, words: &mut Vec<u32>) -> Result<(), super::Reason> {
        let length = self.operands.len() + 1;
        super::Reason::check_size(length, u16::MAX.into(), "words in an instruction")?;
        words.push((length as u32) << 16 | u32::from(self.opcode));
        words.extend(&self.operands);
        Ok(())
    }
}

/// The operands that spell `text`.
pub(super) fn spell(text: &str) -> Vec<u32> {
    let mut words = vec![0; text.len() / 4 + 1];
    for (at, byte) in text.bytes().enumerate() {
        words[at / 4] |= u32::from(byte) << (at % 4 * 8);
    }
    words
}
