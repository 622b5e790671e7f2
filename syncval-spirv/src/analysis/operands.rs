//! What the optional operands of an access say of its reach, and of the mip level that it reads.

use spirv::{ImageOperands, MemoryAccess, Op};

use super::program::{Level, Reach};
use super::stream::{Id, Instruction};

/// Reads the memory operands that start at `words`, and gives the words after them.
pub fn memory_reach(words: &[u32]) -> (Reach, &[u32]) {
    let Some((&mask, rest)) = words.split_first() else { return (Reach::Private, words) };
    let mask = MemoryAccess::from_bits_retain(mask);
    let scoped = MemoryAccess::MAKE_POINTER_AVAILABLE | MemoryAccess::MAKE_POINTER_VISIBLE;
    let before = usize::from(mask.contains(MemoryAccess::ALIGNED));
    let scopes = (mask & scoped).bits().count_ones() as usize;
    let scope = rest.get(before).copied().filter(|_| scopes > 0);
    let after = rest.get(before + scopes..).unwrap_or_default();
    (reach(scope, mask.contains(MemoryAccess::NON_PRIVATE_POINTER)), after)
}

/// For any instruction that accesses memory through one operand, which is at `through`.
pub fn reach_of(instruction: Instruction, through: usize) -> Reach {
    use Op::*;
    let memory = |at| memory_reach(instruction.rest(at)).0;
    match instruction.op {
        Some(Load) => memory(3),
        Some(Store) => memory(2),
        Some(CooperativeMatrixLoadKHR | CooperativeMatrixLoadNV) => memory(5),
        Some(CooperativeMatrixStoreKHR | CooperativeMatrixStoreNV) => memory(4),
        Some(ImageRead | ImageSparseRead) => texel_reach(instruction.rest(4)),
        Some(ImageWrite) => texel_reach(instruction.rest(3)),
        Some(op) if is_atomic(op) => reach(instruction.operands.get(through + 1).copied(), true),
        _ => Reach::Private,
    }
}

/// `sampler` is the one that the instruction's image was combined with in the shader, if any.
pub fn level_of(instruction: Instruction, sampler: Option<Id>) -> Level {
    use Op::*;
    let lod = |at| image_operand(instruction.rest(at), ImageOperands::LOD);
    match instruction.op {
        // Compilers leave the level out only for images that have just one.
        Some(ImageFetch | ImageSparseFetch) => lod(4).map_or(Level::Any, Level::Fetched),
        Some(ImageGather | ImageDrefGather | ImageSparseGather | ImageSparseDrefGather) => {
            let bias = image_operand(instruction.rest(5), ImageOperands::BIAS);
            if lod(5).or(bias).is_some() { Level::Any } else { Level::First }
        }
        Some(
            ImageSampleImplicitLod
            | ImageSampleExplicitLod
            | ImageSampleProjImplicitLod
            | ImageSampleProjExplicitLod
            | ImageSparseSampleImplicitLod
            | ImageSparseSampleExplicitLod,
        ) => Level::Sampled { sampler, lod: lod(4) },
        Some(
            ImageSampleDrefImplicitLod
            | ImageSampleDrefExplicitLod
            | ImageSampleProjDrefImplicitLod
            | ImageSampleProjDrefExplicitLod
            | ImageSparseSampleDrefImplicitLod
            | ImageSparseSampleDrefExplicitLod,
        ) => Level::Sampled { sampler, lod: lod(5) },
        _ => Level::Any,
    }
}

/// Its pointer is followed by a scope and by memory semantics.
pub fn is_atomic(op: Op) -> bool {
    use Op::*;
    (AtomicLoad as u32..=AtomicXor as u32).contains(&(op as u32))
        || matches!(
            op,
            AtomicFlagTestAndSet | AtomicFlagClear | AtomicFAddEXT | AtomicFMinEXT | AtomicFMaxEXT
        )
}

fn reach(scope: Option<Id>, non_private: bool) -> Reach {
    match scope {
        Some(scope) => Reach::Scope(scope),
        None if non_private => Reach::NonPrivate,
        None => Reach::Private,
    }
}

fn texel_reach(words: &[u32]) -> Reach {
    let scope = image_operand(words, ImageOperands::MAKE_TEXEL_AVAILABLE)
        .or_else(|| image_operand(words, ImageOperands::MAKE_TEXEL_VISIBLE));
    reach(
        scope,
        words.first().is_some_and(|mask| mask & ImageOperands::NON_PRIVATE_TEXEL.bits() != 0),
    )
}

/// The id that goes with one bit of the image operands that start at `words`.
pub fn image_operand(words: &[u32], wanted: ImageOperands) -> Option<Id> {
    let (&mask, ids) = words.split_first()?;
    // Each bit up to those that are wanted here has one id, and gradients have two.
    let earlier = mask & (wanted.bits() - 1);
    let before = earlier.count_ones() + u32::from(earlier & ImageOperands::GRAD.bits() != 0);
    ids.get(before as usize).copied().filter(|_| mask & wanted.bits() != 0)
}
