//! Gives every command, and every structure that can extend one that the hooks read, its mark.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail, ensure};

use super::registry::Registry;

pub const FILE: &str = "xtask/registry/marks.txt";

const FEATURES: Mark = Mark::Harmless("switches on features, whose use shows in other calls");

/// What the checker does about a command or a structure.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark<'a> {
    Modelled,
    Unchecked {
        missed: &'a str,
        /// Variants of `BoundState`.
        forgets: Vec<&'a str>,
    },
    /// With the reason.
    Harmless(&'a str),
}

#[derive(Debug)]
pub struct Marks<'a> {
    /// By name without `vk`.
    pub commands: BTreeMap<&'a str, Mark<'a>>,
    pub structures: BTreeMap<&'a str, Mark<'a>>,
}

impl<'a> Marks<'a> {
    /// Fails unless each has exactly one mark, and each mark is needed.
    pub fn new(registry: &Registry<'a>, file: &'a str, hook_table: &str) -> Result<Self> {
        let (mut listed, hooked) = (parse(file)?, hooked_calls(hook_table));
        let mut unmarked = Vec::new();

        let mut commands = BTreeMap::new();
        for &name in registry.commands.keys() {
            match (hooked.contains(name), listed.remove(&*format!("vk{name}"))) {
                (true, None) => _ = commands.insert(name, Mark::Modelled),
                (true, Some(_)) => bail!("vk{name} has a hook, so take it out of {FILE}"),
                (false, Some(Mark::Modelled)) => bail!("vk{name} is marked modelled, with no hook"),
                (false, Some(mark)) => _ = commands.insert(name, mark),
                (false, None) => unmarked.push(format!("vk{name}")),
            }
        }

        let mut structures = BTreeMap::new();
        for name in registry.extenders(hooked.iter().copied()) {
            let holds_features = || registry.holds_features(name).then_some(FEATURES);
            match listed.remove(name).or_else(holds_features) {
                Some(mark) => _ = structures.insert(name, mark),
                None => unmarked.push(name.to_owned()),
            }
        }

        ensure!(unmarked.is_empty(), "{FILE} has no mark for: {}", unmarked.join(" "));
        let spare = Vec::from_iter(listed.into_keys()).join(" ");
        ensure!(spare.is_empty(), "{FILE} marks aliases, or what no call can hold: {spare}");
        Ok(Self { commands, structures })
    }
}

/// The names that share each mark.
pub fn grouped<'a, 'b>(
    marks: &'b BTreeMap<&'a str, Mark<'a>>,
) -> BTreeMap<&'b Mark<'a>, Vec<&'a str>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    marks.iter().for_each(|(name, mark)| groups.entry(mark).or_default().push(*name));
    groups
}

/// The left sides of the table's `Call => hook,` lines.
fn hooked_calls(hook_table: &str) -> BTreeSet<&str> {
    hook_table.lines().filter_map(|line| Some(line.split_once("=>")?.0.trim())).collect()
}

fn parse(file: &str) -> Result<BTreeMap<&str, Mark<'_>>> {
    let (mut listed, mut group) = (BTreeMap::new(), None);
    for line in file.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        if !line.starts_with(' ') {
            group = Some(match line.split_once(':').map(|(mark, words)| (mark, words.trim())) {
                Some(("modelled", "")) => Mark::Modelled,
                Some(("harmless", why)) if !why.is_empty() => Mark::Harmless(why),
                Some(("unchecked", missed)) if !missed.is_empty() => {
                    Mark::Unchecked { missed, forgets: Vec::new() }
                }
                _ => bail!("{FILE}: this starts no group: {line}"),
            });
            continue;
        }
        let mark = group.as_mut().with_context(|| format!("{FILE}: in no group: {line}"))?;
        match (line.trim().strip_prefix("forgets "), mark) {
            (Some(states), Mark::Unchecked { forgets, .. }) => {
                forgets.extend(states.split_whitespace())
            }
            (_, mark) => {
                for name in line.split_whitespace() {
                    let earlier = listed.insert(name, mark.clone());
                    ensure!(earlier.is_none(), "{FILE} marks {name} twice");
                }
            }
        }
    }
    Ok(listed)
}

#[cfg(test)]
mod tests {
    use super::*;

    const REGISTRY: &str = r#"<registry><enums/>
        <types>
          <type category="struct" name="VkInfo"><member><type>VkPart</type></member></type>
          <type category="struct" name="VkPart"/>
          <type category="struct" name="VkMore" structextends="VkPart"/>
          <type category="struct" name="VkUnread" structextends="VkOther"/>
        </types>
        <commands>
          <command name="vkHooked"><param><type>VkInfo</type></param></command>
          <command name="vkOther"><param><type>VkOther</type></param></command>
        </commands></registry>"#;

    fn complaint(file: &str) -> String {
        let document = roxmltree::Document::parse(REGISTRY).unwrap();
        let marks = Marks::new(&Registry::new(&document).unwrap(), file, "Hooked => hook,");
        marks.err().map(|error| error.to_string()).unwrap_or_default()
    }

    #[test]
    fn each_command_and_each_structure_that_a_hook_can_meet_needs_one_mark() {
        assert_eq!(complaint("harmless: why\n vkOther VkMore"), "");
        assert!(complaint("").ends_with("has no mark for: vkOther VkMore"));
        assert!(complaint("harmless: why\n vkOther VkMore VkMore").ends_with("VkMore twice"));
        assert!(complaint("harmless: why\n vkOther VkMore VkUnread").ends_with(": VkUnread"));
        assert!(complaint("harmless: why\n vkOther VkMore vkHooked").contains("has a hook"));
        assert!(complaint("modelled:\n vkOther VkMore").ends_with("with no hook"));
        assert!(complaint("unchecked:\n vkOther VkMore").contains("starts no group"));
    }
}
