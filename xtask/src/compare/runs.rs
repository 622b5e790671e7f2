//! Pairing the lines of the two layers' logs, and finding how they differ.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use anyhow::{Result, bail};

use super::suite::FAILED;

/// One program, run under both layers.
pub struct Run {
    /// The test, and after a slash its variant or seed, unless it is the broken one.
    pub name: String,
    pub random: bool,
    /// Whether our layer found an error.
    pub racy: bool,
    pub differences: BTreeSet<Difference>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Difference {
    pub kind: Kind,
    pub id: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// Only our layer gave this error.
    Ours,
    /// Only the Khronos layer gave this hazard.
    Khronos,
    /// The Khronos layer gave this error, which is no hazard.
    Invalid,
    /// Our layer did not do as the test expects of a `SyncDevice`.
    Device,
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let kind = format!("{:?}", self.kind).to_lowercase();
        write!(f, "{kind}:{}", self.id.trim_start_matches("SYNC-").trim_start_matches("HAZARD-"))
    }
}

impl Run {
    /// Whether both layers gave the same hazards.
    pub fn agrees(&self) -> bool {
        !self.differences.iter().any(|it| matches!(it.kind, Kind::Ours | Kind::Khronos))
    }
}

/// A test, a variant, and how many runs of that variant came before.
type Key<'a> = (&'a str, &'a str, usize);

#[derive(Default)]
struct Line<'a> {
    version: &'a str,
    expected: &'a str,
    found: &'a str,
}

fn parse(log: &str) -> Result<BTreeMap<Key<'_>, Line<'_>>> {
    let mut lines = BTreeMap::new();
    for line in log.lines() {
        let [test, variant, version, expected, found] = line.split('\t').collect::<Vec<_>>()[..]
        else {
            bail!("a test logged a malformed line: {line}");
        };
        let earlier = lines.range((test, variant, 0)..(test, variant, usize::MAX)).count();
        lines.insert((test, variant, earlier), Line { version, expected, found });
    }
    Ok(lines)
}

/// Gives the runs, and the version of the Khronos layer.
pub fn pair(ours: &str, khronos: &str) -> Result<(Vec<Run>, String)> {
    let (ours, khronos) = (parse(ours)?, parse(khronos)?);
    let keys: BTreeSet<_> = ours.keys().chain(khronos.keys()).collect();
    // A run that one layer lacks is one that a failure cut off, which has its own line.
    let keys = keys
        .into_iter()
        .filter(|key| key.1.is_empty() || ours.contains_key(key) && khronos.contains_key(key));
    let none = Line::default();
    let run = |key: &Key| {
        let (test, variant, _) = *key;
        let [ours, khronos] = [&ours, &khronos].map(|lines| lines.get(key).unwrap_or(&none));
        let plain = matches!(variant, "broken" | "");
        Run {
            name: if plain { test.into() } else { format!("{test}/{variant}") },
            random: variant.parse::<u64>().is_ok(),
            racy: !ours.found.is_empty(),
            differences: differences(ours, khronos),
        }
    };
    let version = khronos.values().map(|line| line.version).max().unwrap_or_default();
    Ok((keys.map(run).collect(), version.into()))
}

fn differences(ours: &Line, khronos: &Line) -> BTreeSet<Difference> {
    let [expected, our_ids, their_ids] = [ours.expected, ours.found, khronos.found]
        .map(|ids| ids.split_whitespace().collect::<BTreeSet<_>>());
    let mut found = Vec::new();
    if ours.expected != "?" {
        found.extend(expected.symmetric_difference(&our_ids).map(|id| (Kind::Device, *id)));
    }
    found.extend(our_ids.difference(&their_ids).map(|id| (Kind::Ours, *id)));
    for id in their_ids.difference(&our_ids) {
        let is_hazard = id.starts_with("SYNC-") || *id == FAILED;
        found.push((if is_hazard { Kind::Khronos } else { Kind::Invalid }, id));
    }
    found.into_iter().map(|(kind, id)| Difference { kind, id: id.into() }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_difference_is_found() {
        let ours =
            "t\tbroken\t1\tSYNC-A SYNC-B\tSYNC-A SYNC-C\nt\tmended\t1\t\t\nu\t\t\t\tFAILED\n";
        let khronos = "t\tbroken\t2\t\tSYNC-A SYNC-A SYNC-D\nt\tmended\t2\t\tVUID-x\n";
        let (runs, version) = pair(ours, khronos).unwrap();
        let lines = runs.iter().flat_map(|run| {
            run.differences.iter().map(|difference| format!("{} {difference}", run.name))
        });
        let expected = "t ours:C, t khronos:D, t device:B, t device:C, t/mended invalid:VUID-x, \
                        u ours:FAILED, u device:FAILED";
        assert_eq!((&*lines.collect::<Vec<_>>().join(", "), &*version), (expected, "2"));
    }
}
