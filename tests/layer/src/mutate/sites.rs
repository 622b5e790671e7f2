//! Numbers the sites, lists them, and says what to do to each.

use std::fs::{File, OpenOptions};
use std::hash::BuildHasher;
use std::io::Write;
use std::sync::{LazyLock, Mutex};
use std::{env, fmt, mem, process};

use ash::vk::{AccessFlags2 as Access, PipelineStageFlags2 as Stage};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::APPLIED;

/// The four masks of a dependency. The older flags are the low halves of these.
#[derive(Clone, Copy, PartialEq)]
pub struct Masks {
    pub src_stage: Stage,
    pub src_access: Access,
    pub dst_stage: Stage,
    pub dst_access: Access,
}

impl fmt::Display for Masks {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { src_stage, src_access, dst_stage, dst_access } = self;
        write!(f, "{src_stage:?} ({src_access:?}) -> {dst_stage:?} ({dst_access:?})")
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Drop,
    SrcAccess,
    SrcStage,
    DstAccess,
    DstStage,
}

impl Way {
    pub const ALL: &[Self] =
        &[Self::SrcAccess, Self::DstAccess, Self::SrcStage, Self::DstStage, Self::Drop];
    pub const ACCESSES: &[Self] = &[Self::SrcAccess, Self::DstAccess];

    fn name(self) -> &'static str {
        match self {
            Self::Drop => "drop",
            Self::SrcAccess => "src-access",
            Self::SrcStage => "src-stage",
            Self::DstAccess => "dst-access",
            Self::DstStage => "dst-stage",
        }
    }

    pub fn apply(self, masks: Masks) -> Masks {
        // A mask that already orders nothing stays as it is, so that it does not count as changed.
        let cut = |stage: Stage, nothing| if stage.is_empty() { stage } else { nothing };
        match self {
            Self::Drop => Self::SrcStage.apply(Self::DstStage.apply(masks)),
            Self::SrcAccess => Masks { src_access: Access::NONE, ..masks },
            Self::DstAccess => Masks { dst_access: Access::NONE, ..masks },
            Self::SrcStage => Masks {
                src_stage: cut(masks.src_stage, Stage::TOP_OF_PIPE),
                ..Self::SrcAccess.apply(masks)
            },
            Self::DstStage => Masks {
                dst_stage: cut(masks.dst_stage, Stage::BOTTOM_OF_PIPE),
                ..Self::DstAccess.apply(masks)
            },
        }
    }
}

#[derive(Default)]
struct Sites {
    list: Option<File>,
    /// A site's number or key, and the way to weaken it.
    chosen: Option<(String, Way)>,
    announced: bool,
    /// The number and key of each site met so far, by its description.
    known: FxHashMap<String, [String; 2]>,
}

static SITES: LazyLock<Mutex<Sites>> = LazyLock::new(Mutex::default);

/// Notes a site, and gives the way to weaken it if it is the chosen one. `valid` holds the ways
/// that keep the call valid, and `details` whatever else sets the site apart.
pub fn meet(kind: &str, masks: Masks, details: &str, valid: &[Way]) -> Option<Way> {
    let description = format!("{kind}: {masks} {details}").trim_end().to_owned();
    meet_described(description, &effective(masks, valid))
}

/// The same, for a site that each of `ways` would change.
pub fn meet_described(description: String, ways: &[Way]) -> Option<Way> {
    let Sites { list, chosen, announced, known } = &mut *SITES.lock().unwrap();
    let number = known.len();
    let labels = known.entry(description.clone()).or_insert_with(|| {
        let key = format!("{:016x}", FxBuildHasher.hash_one(&description));
        if let Some(list) = list {
            let line = format!("{number}\t{key}\t{}\t{description}\n", names(ways));
            list.write_all(line.as_bytes())
                .unwrap_or_else(|error| give_up(format!("cannot write the list: {error}")));
        }
        [number.to_string(), key]
    });
    let &(_, way) =
        chosen.as_ref().filter(|(site, way)| labels.contains(site) && ways.contains(way))?;
    if !mem::replace(announced, true) {
        eprintln!("{APPLIED} {} to {description}", way.name());
    }
    Some(way)
}

/// The ways that change `masks`, each to something that no earlier one gives.
fn effective(masks: Masks, valid: &[Way]) -> Vec<Way> {
    let mut ways: Vec<Way> = Vec::new();
    for &way in valid {
        let mutant = way.apply(masks);
        if mutant != masks && ways.iter().all(|earlier| earlier.apply(masks) != mutant) {
            ways.push(way);
        }
    }
    ways
}

pub fn read_environment() {
    let mut sites = SITES.lock().unwrap();
    sites.list = env::var_os("SYNCVAL_MUTATE_LIST").map(|path| {
        let file = OpenOptions::new().create(true).append(true).open(&path);
        file.unwrap_or_else(|error| give_up(format!("cannot write {}: {error}", path.display())))
    });
    sites.chosen = env::var("SYNCVAL_MUTATE").ok().map(|text| {
        let parsed = text.split_once(':').and_then(|(site, name)| {
            Some((site.to_owned(), *Way::ALL.iter().find(|way| way.name() == name)?))
        });
        parsed.unwrap_or_else(|| {
            give_up(format!(
                "SYNCVAL_MUTATE={text} is not SITE:WAY, with a WAY of {}",
                names(Way::ALL)
            ))
        })
    });
}

fn names(ways: &[Way]) -> String {
    ways.iter().map(|way| way.name()).collect::<Vec<_>>().join(",")
}

/// Going on would pass an unchanged program off as a mutant.
pub fn give_up(reason: String) -> ! {
    eprintln!("syncval-mutate: {reason}");
    process::exit(2)
}
