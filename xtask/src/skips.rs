//! Holds the tests that skipped against the list for their driver, in `tests/skips`.
//!
//! A list names each test with its reason. So it serves a filtered run too, and one test that
//! starts to skip cannot hide behind another that has stopped.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::workspace::read;

/// A major and a minor version of Mesa.
type Version = (u32, u32);

/// The newest lavapipe is a moving one, and a later release should lack nothing more.
const LISTS: [(RangeInclusive<Version>, &str); 2] = [
    ((22, 3)..=(22, 3), "tests/skips/debian-12.txt"),
    ((26, 2)..=(u32::MAX, u32::MAX), "tests/skips/newest.txt"),
];

/// Fails if any of `skips`, which are `TEST: reason` lines, is not listed in the checkout at `root`
/// for `driver`, as in "Mesa 22.3.6 (LLVM 15.0.6)". Gives a remark if that driver has no list.
pub fn check(root: &Path, driver: &str, skips: &BTreeSet<&str>) -> Result<Option<String>> {
    let version = mesa_version(driver);
    let Some((_, path)) = LISTS.iter().find(|(of, _)| version.is_some_and(|it| of.contains(&it)))
    else {
        return Ok(Some(format!(
            "The skips are not checked: tests/skips has no list for {driver}."
        )));
    };
    let list = read(&root.join(path))?;
    let unlisted: Vec<_> = skips.difference(&list.lines().collect()).copied().collect();
    ensure!(
        unlisted.is_empty(),
        "more tests skipped than are listed for {driver}. \
         Make these run or, if the driver lacks what they need, add these lines to {path}:\n{}",
        unlisted.join("\n")
    );
    Ok(None)
}

fn mesa_version(driver: &str) -> Option<Version> {
    let mut numbers = driver.strip_prefix("Mesa ")?.split(['.', ' ', '-']).map(str::parse);
    Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::write;

    const DEBIAN_12: &str = "Mesa 22.3.6 (LLVM 15.0.6)";
    const RAYS: &str = "rays::trace: no ray tracing";
    const MESH: &str = "mesh::draw: no mesh shaders";

    /// Checks against a list of two tests for Debian 12, and of none for the newest driver.
    fn checked(driver: &str, skips: &[&str]) -> Result<Option<String>> {
        let root = tempfile::tempdir()?;
        write(&root.path().join(LISTS[0].1), format!("# A comment.\n{MESH}\n{RAYS}\n"))?;
        write(&root.path().join(LISTS[1].1), "")?;
        check(root.path(), driver, &skips.iter().copied().collect())
    }

    #[test]
    fn listed_tests_may_skip_in_a_whole_or_a_filtered_run() {
        assert_eq!(checked(DEBIAN_12, &[MESH, RAYS]).unwrap(), None);
        assert_eq!(checked(DEBIAN_12, &[RAYS]).unwrap(), None);
    }

    #[test]
    fn another_test_or_another_reason_fails_and_is_named() {
        for unlisted in ["rays::query: no ray tracing", "mesh::draw: no device"] {
            let error = checked(DEBIAN_12, &[RAYS, unlisted]).unwrap_err().to_string();
            assert!(error.ends_with(&format!("debian-12.txt:\n{unlisted}")), "{error}");
        }
    }

    #[test]
    fn the_newest_list_holds_for_later_releases() {
        for driver in ["Mesa 26.2.6-1 (LLVM 22.1.8)", "Mesa 27.0.0-devel (git-1a2b3c)"] {
            let error = checked(driver, &[RAYS]).unwrap_err().to_string();
            assert!(error.ends_with(&format!("newest.txt:\n{RAYS}")), "{error}");
        }
    }

    #[test]
    fn a_driver_with_no_list_passes_with_a_remark() {
        for driver in ["Mesa 24.0.9 (LLVM 17.0.6)", "Mesa 22.2.5", "a driver of no version"] {
            assert!(checked(driver, &[RAYS]).unwrap().unwrap().contains(driver));
        }
    }
}
