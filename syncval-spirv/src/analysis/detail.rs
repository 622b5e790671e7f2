//! What narrows a use of a descriptor, or orders it without a barrier's help.

use super::Ops;

/// What holds of every access that makes up one [`DescriptorUse`](super::DescriptorUse).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UseDetail {
    /// The shader itself makes its writes available to the queue family, and others' writes
    /// visible to its reads (`memory-model-instruction-av-vis`).
    pub coherent: bool,
    /// It lies between the beginning and the end of a fragment shader interlock.
    pub interlocked: bool,
    /// If the buffer ends in a runtime-sized array, its bytes up to the end of the first element.
    pub least_bytes: Option<u32>,
    /// The mip levels that it reads.
    pub levels: Levels,
}

/// The kinds of access through device addresses of which some are [coherent](UseDetail::coherent), and
/// of which some are [interlocked](UseDetail::interlocked).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub struct AddressDetail {
    pub coherent: Ops,
    pub interlocked: Ops,
}

/// Mip levels, counted from a view's first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Levels {
    /// A bit for each level that is read whatever the sampler says.
    pub fetched: u32,
    /// The reads whose level a sampler has a say in.
    pub sampled: Option<Sampling>,
}

/// Sampling through one sampler.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sampling {
    /// Where that sampler is.
    pub sampler: SamplerSource,
    /// The bits of the ends of [`lods`](Self::lods), which can be hashed.
    lods: [u32; 2],
}

/// Where a shader gets a sampler.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SamplerSource {
    /// The image's own descriptor.
    Combined,
    /// A descriptor of its own.
    #[allow(missing_docs)]
    Separate { set: u32, binding: u32, element: u32 },
}

impl UseDetail {
    /// What holds of the accesses of both.
    pub(super) fn join(self, other: Self) -> Self {
        Self {
            coherent: self.coherent && other.coherent,
            interlocked: self.interlocked && other.interlocked,
            least_bytes: self.least_bytes,
            levels: self.levels.join(other.levels),
        }
    }
}

impl Default for Levels {
    fn default() -> Self {
        Self::ANY
    }
}

impl Levels {
    /// Every level may be read.
    pub const ANY: Self = Self { fetched: u32::MAX, sampled: None };

    pub(super) fn fetched(level: Option<u32>) -> Self {
        let bit = level.and_then(|level| 1u32.checked_shl(level));
        bit.map_or(Self::ANY, |fetched| Self { fetched, sampled: None })
    }

    /// `lod` is `None` unless it is explicit and constant.
    pub(super) fn sampled(sampler: SamplerSource, lod: Option<f32>) -> Self {
        let lods = lod.filter(|lod| !lod.is_nan()).map_or([f32::MIN, f32::MAX], |lod| [lod; 2]);
        Self::sampled_between(sampler, lods)
    }

    /// Sampling at any level of detail from the first of `lods` to the second.
    pub fn sampled_between(sampler: SamplerSource, lods: [f32; 2]) -> Self {
        Self { fetched: 0, sampled: Some(Sampling { sampler, lods: lods.map(f32::to_bits) }) }
    }

    fn join(self, other: Self) -> Self {
        let sampled = match (self.sampled, other.sampled) {
            (Some(a), Some(b)) if a.sampler != b.sampler => return Self::ANY,
            (Some(a), Some(b)) => {
                let ([a_low, a_high], [b_low, b_high]) = (a.lods(), b.lods());
                Some(Sampling {
                    lods: [a_low.min(b_low), a_high.max(b_high)].map(f32::to_bits),
                    ..a
                })
            }
            (a, b) => a.or(b),
        };
        Self { fetched: self.fetched | other.fetched, sampled }
    }
}

impl Sampling {
    /// The least and the greatest level of detail that is asked for, before the sampler's bias and
    /// clamps.
    pub fn lods(&self) -> [f32; 2] {
        self.lods.map(f32::from_bits)
    }
}
