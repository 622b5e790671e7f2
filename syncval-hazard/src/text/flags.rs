//! Stage and access masks as names and as code, in both of Vulkan's spellings.

use std::fmt::{self, Debug, Display};

use ash::vk::{self, AccessFlags2 as Access, PipelineStageFlags2 as Stage};

use crate::{Language, Masks};

/// Shows a mask as `COPY | BLIT`, or as `NONE`.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct Names<T>(pub T);

impl Display for Names<Stage> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Style::Sync2.stages(self.0, Half::Source).names())
    }
}

impl Display for Names<Access> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Style::Sync2.accesses(self.0).names())
    }
}

/// Which generation of Vulkan's masks a call takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    Old,
    Sync2,
}

#[derive(Clone, Copy)]
pub(super) enum Half {
    Source,
    Destination,
}

/// A mask, ready to be written.
#[derive(PartialEq, Eq)]
pub(super) struct Spelled {
    ash_type: &'static str,
    /// ash's name for each bit, or the bit itself if it is newer than ash.
    bits: Vec<Result<String, u64>>,
}

impl Spelled {
    fn new(ash_type: &'static str, mask: u64, name: impl Fn(u64) -> Option<String>) -> Self {
        Self { ash_type, bits: bits(mask).map(|bit| name(bit).ok_or(bit)).collect() }
    }

    pub(super) fn names(&self) -> String {
        self.join("NONE".into(), |name| name.into(), |bit| format!("{bit:#x}"))
    }

    pub(super) fn aspects(mask: vk::ImageAspectFlags) -> Self {
        let name = |bit| name_of(vk::ImageAspectFlags::from_raw(bit as u32));
        Self::new("ImageAspectFlags", mask.as_raw().into(), name)
    }

    pub(super) fn dependency_flags(mask: vk::DependencyFlags) -> Self {
        let name = |bit| name_of(vk::DependencyFlags::from_raw(bit as u32));
        Self::new("DependencyFlags", mask.as_raw().into(), name)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.bits.is_empty()
    }

    pub(super) fn code(&self, language: Language) -> String {
        let ty = self.ash_type;
        match language {
            Language::Rust => self.join(
                format!("vk::{ty}::empty()"),
                |name| format!("vk::{ty}::{name}"),
                |bit| format!("vk::{ty}::from_raw({bit:#x})"),
            ),
            Language::C => self.join("0".into(), |name| c_bit(ty, name), |bit| format!("{bit:#x}")),
        }
    }

    fn join(
        &self,
        none: String,
        named: impl Fn(&str) -> String,
        unnamed: impl Fn(u64) -> String,
    ) -> String {
        if self.bits.is_empty() {
            return none;
        }
        let spell = |bit: &Result<String, u64>| match bit {
            Ok(name) => named(name),
            Err(bit) => unnamed(*bit),
        };
        self.bits.iter().map(spell).collect::<Vec<_>>().join(" | ")
    }
}

impl Style {
    pub(super) fn of_call(name: &str) -> Self {
        if name.trim_end_matches("KHR").ends_with('2') { Self::Sync2 } else { Self::Old }
    }

    /// In the old style, the narrowest mask that covers `stages`.
    pub(super) fn stages(self, stages: Stage, half: Half) -> Spelled {
        if self == Self::Sync2 {
            let name = |bit| name_of(Stage::from_raw(bit));
            return Spelled::new("PipelineStageFlags2", stages.as_raw(), name);
        }
        // Without synchronization2 an empty stage mask is invalid.
        let stages = match half {
            Half::Source if stages.is_empty() => Stage::TOP_OF_PIPE,
            Half::Destination if stages.is_empty() => Stage::BOTTOM_OF_PIPE,
            _ => stages,
        };
        let old = bits(stages.as_raw()).fold(0, |all, bit| all | old_stage(bit).as_raw());
        Spelled::new("PipelineStageFlags", old, old_stage_name)
    }

    /// In the old style, the narrowest mask that covers `accesses`.
    pub(super) fn accesses(self, accesses: Access) -> Spelled {
        if self == Self::Sync2 {
            let name = |bit| name_of(Access::from_raw(bit));
            return Spelled::new("AccessFlags2", accesses.as_raw(), name);
        }
        let old = bits(accesses.as_raw()).fold(0, |all, bit| all | old_access(bit).as_raw());
        Spelled::new("AccessFlags", old, old_access_name)
    }

    /// The four masks, each with the name of ash's setter.
    pub(super) fn fields(self, masks: Masks) -> [(&'static str, Spelled); 4] {
        [
            ("src_stage_mask", self.stages(masks.src_stages, Half::Source)),
            ("src_access_mask", self.accesses(masks.src_access)),
            ("dst_stage_mask", self.stages(masks.dst_stages, Half::Destination)),
            ("dst_access_mask", self.accesses(masks.dst_access)),
        ]
    }

    /// `from COPY (TRANSFER_WRITE) to COMPUTE_SHADER (NONE)`.
    pub(super) fn sentence(self, masks: Masks) -> String {
        let [src_stages, src_access, dst_stages, dst_access] =
            self.fields(masks).map(|(_, mask)| mask.names());
        format!("from {src_stages} ({src_access}) to {dst_stages} ({dst_access})")
    }
}

/// `VK_ACCESS_2_SHADER_READ_BIT`, from ash's `AccessFlags2` and `SHADER_READ`.
fn c_bit(ash_type: &str, name: &str) -> String {
    const VENDORS: [&str; 6] = ["_KHR", "_EXT", "_NV", "_AMD", "_HUAWEI", "_QCOM"];
    let vendor = VENDORS.into_iter().find(|vendor| name.ends_with(vendor)).unwrap_or_default();
    let prefix = screaming(&ash_type.replace("Flags", ""));
    format!("VK_{prefix}_{}_BIT{vendor}", &name[..name.len() - vendor.len()])
}

/// `MEMORY_BARRIER_2`, from `MemoryBarrier2`.
pub(super) fn screaming(name: &str) -> String {
    let letters = name.char_indices().flat_map(|(at, c)| {
        let starts_word = at > 0 && !c.is_ascii_lowercase();
        starts_word.then_some('_').into_iter().chain([c.to_ascii_uppercase()])
    });
    letters.collect()
}

fn bits(mask: u64) -> impl Iterator<Item = u64> {
    (0..u64::BITS).map(|index| 1 << index).filter(move |bit| mask & bit != 0)
}

/// ash prints a bit that it has no name for as a number.
fn name_of(bit: impl Debug) -> Option<String> {
    Some(format!("{bit:?}")).filter(|name| name.starts_with(|c: char| c.is_ascii_uppercase()))
}

fn old_stage_name(bit: u64) -> Option<String> {
    name_of(vk::PipelineStageFlags::from_raw(bit.try_into().ok()?))
}

fn old_access_name(bit: u64) -> Option<String> {
    name_of(vk::AccessFlags::from_raw(bit.try_into().ok()?))
}

fn old_stage(bit: u64) -> Stage {
    match Stage::from_raw(bit) {
        Stage::COPY | Stage::BLIT | Stage::RESOLVE | Stage::CLEAR => Stage::TRANSFER,
        Stage::INDEX_INPUT | Stage::VERTEX_ATTRIBUTE_INPUT => Stage::VERTEX_INPUT,
        Stage::PRE_RASTERIZATION_SHADERS => Stage::ALL_GRAPHICS,
        Stage::ACCELERATION_STRUCTURE_COPY_KHR => Stage::ACCELERATION_STRUCTURE_BUILD_KHR,
        same if old_stage_name(bit).is_some() => same,
        _ => Stage::ALL_COMMANDS,
    }
}

fn old_access(bit: u64) -> Access {
    match Access::from_raw(bit) {
        Access::SHADER_SAMPLED_READ
        | Access::SHADER_STORAGE_READ
        | Access::SHADER_BINDING_TABLE_READ_KHR => Access::SHADER_READ,
        Access::SHADER_STORAGE_WRITE => Access::SHADER_WRITE,
        same if old_access_name(bit).is_some() => same,
        other => match name_of(other) {
            Some(name) if name.contains("WRITE") => Access::MEMORY_WRITE,
            Some(_) => Access::MEMORY_READ,
            None => Access::MEMORY_READ | Access::MEMORY_WRITE,
        },
    }
}
