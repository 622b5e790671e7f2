//! The mip levels that a shader reads through a sampler (`textures-level-of-detail-operation`).

use std::ops::Range;

use ash::vk::SamplerMipmapMode;
use syncval_spirv::analysis::Levels;

use crate::input::SamplerInfo;

/// A bit for each mip level, counted from a view's first. The view's last level also stands for
/// those beyond it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LevelSet(u32);

impl LevelSet {
    pub const ALL: Self = Self(u32::MAX);
    pub const FIRST: Self = Self(1);
    const LAST: u32 = u32::BITS - 1;

    /// `sampler` is `None` if it is not known.
    pub fn new(levels: Levels, sampler: Option<&SamplerInfo>) -> Self {
        let Some(sampling) = levels.sampled else { return Self(levels.fetched) };
        let Some(sampler) = sampler.filter(|it| it.min_lod <= it.max_lod) else { return Self::ALL };
        let [least, greatest] = (sampling.lods())
            .map(|lod| (lod + sampler.mip_lod_bias).max(sampler.min_lod).min(sampler.max_lod));
        let (first, last) = match sampler.mipmap_mode {
            // Halfway between two levels, a driver may take either.
            SamplerMipmapMode::NEAREST => ((least - 0.5).ceil(), (greatest + 0.5).floor()),
            _ => (least.floor(), greatest.ceil()),
        };
        let [first, last] = [first, last].map(|level| (level as u32).min(Self::LAST));
        Self(levels.fetched | u32::MAX << first & u32::MAX >> (Self::LAST - last))
    }

    /// Its runs of neighbouring levels, in a view of `mips`.
    pub fn runs(self, mips: Range<u32>) -> impl Iterator<Item = Range<u32>> {
        let last = (mips.len() as u32).clamp(1, u32::BITS) - 1;
        let beyond = u32::from(self.0 >> last != 0) << last;
        let mut left = u64::from(self.0 & !(u32::MAX << last) | beyond);
        std::iter::from_fn(move || {
            let first = (left != 0).then(|| left.trailing_zeros())?;
            let end = first + (left >> first).trailing_ones();
            left &= u64::MAX << end;
            let level = |level| mips.start.saturating_add(level).min(mips.end);
            Some(level(first)..level(end))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_start_at_the_views_first_level_and_end_at_its_last() {
        let runs =
            |bits, mips| Vec::from_iter(LevelSet(bits).runs(mips).map(|it| (it.start, it.end)));
        assert_eq!(runs(0b1101, 2..9), [(2, 3), (4, 6)]);
        assert_eq!(runs(0b10_0001, 2..5), [(2, 3), (4, 5)]);
        assert_eq!(runs(u32::MAX, 0..32), [(0, 32)]);
    }
}
