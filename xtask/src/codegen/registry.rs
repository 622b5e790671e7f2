//! Reads the extract of vk.xml.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use roxmltree::{Document, Node};

/// What the checker reads of the calls that make its device, which are not device commands.
pub const CREATE_INFOS: [&str; 2] = ["VkInstanceCreateInfo", "VkDeviceCreateInfo"];

/// An element of the registry.
pub type Element<'a> = Node<'a, 'a>;

pub struct Registry<'a> {
    root: Element<'a>,
    enums: BTreeMap<&'a str, Element<'a>>,
    types: BTreeMap<&'a str, Element<'a>>,
    /// Device-level commands that are not aliases, by name without `vk`.
    pub commands: BTreeMap<&'a str, Element<'a>>,
    /// The command that each other name stands for, both without `vk`.
    pub aliases: BTreeMap<&'a str, &'a str>,
}

impl<'a> Registry<'a> {
    pub fn new(document: &'a Document<'a>) -> Result<Self> {
        let root = document.root_element();
        let by_name = |section, tag| -> Result<BTreeMap<_, _>> {
            Ok(children(child(root, section)?, tag).map(|node| (entry_name(node), node)).collect())
        };
        let (mut commands, mut aliases) = (BTreeMap::new(), BTreeMap::new());
        for (name, node) in by_name("commands", "command")? {
            let name = name.trim_start_matches("vk");
            if let Some(target) = node.attribute("alias") {
                aliases.insert(name, target.trim_start_matches("vk"));
            } else {
                commands.insert(name, node);
            }
        }
        let (enums, types) = (by_name("enums", "enum")?, by_name("types", "type")?);
        Ok(Self { root, enums, types, commands, aliases })
    }

    /// The `tag` elements of a top-level section.
    pub fn entries(&self, section: &str, tag: &'static str) -> Result<Vec<Element<'a>>> {
        Ok(children(child(self.root, section)?, tag).collect())
    }

    /// The value of an enumerant or of an alias of one.
    pub fn value(&self, name: &str) -> Result<u64> {
        let node = self.enums.get(name).with_context(|| format!("vk.xml has no {name}"))?;
        match node.attribute("alias") {
            Some(target) => self.value(target),
            None => Ok(attribute(*node, "value")?.parse()?),
        }
    }

    /// The definition of a type or of an alias of one.
    pub fn definition(&self, name: &str) -> Result<Element<'a>> {
        let node = self.types.get(name).with_context(|| format!("vk.xml has no {name}"))?;
        node.attribute("alias").map_or(Ok(*node), |target| self.definition(target))
    }

    /// The entry of a command or of an alias, by name without `vk`.
    pub fn spelling(&self, name: &str) -> Result<Element<'a>> {
        let is_it = |node: &Element| entry_name(*node).strip_prefix("vk") == Some(name);
        let found = children(child(self.root, "commands")?, "command").find(is_it);
        found.with_context(|| format!("vk.xml has no vk{name}"))
    }

    /// The structures that can be chained to anything that these commands are given.
    pub fn extenders<'b>(&self, commands: impl Iterator<Item = &'b str>) -> BTreeSet<&'a str> {
        let commands = commands.filter_map(|name| self.commands.get(name).copied());
        let reached = reachable(&self.types, commands);
        let extends_one = |name: &&str| {
            list(self.types[name], "structextends").any(|parent| reached.contains(parent))
        };
        reached.iter().copied().filter(extends_one).collect()
    }

    /// Whether a structure is one of those that switch on a device's features.
    pub fn holds_features(&self, name: &str) -> bool {
        const ALL: &str = "VkPhysicalDeviceFeatures2";
        name == ALL || list(self.types[name], "structextends").any(|parent| parent == ALL)
    }

    /// The value of a structure's `sType`.
    pub fn structure_type(&self, name: &str) -> Result<u64> {
        Ok(attribute(self.definition(name)?, "stype")?.parse()?)
    }

    /// The registry's revision: the last part of a version such as 1.4.300.
    pub fn header_version(&self) -> Result<&'a str> {
        let value = self.definition("VK_HEADER_VERSION")?.last_child().and_then(|node| node.text());
        value.context("VK_HEADER_VERSION has no value")
    }
}

/// The structures and unions that `commands` and the [`CREATE_INFOS`] can hold or be chained to.
pub fn reachable<'a>(
    types: &BTreeMap<&'a str, Element<'a>>,
    commands: impl Iterator<Item = Element<'a>>,
) -> BTreeSet<&'a str> {
    let mut extenders = BTreeMap::<_, Vec<_>>::new();
    for (&name, &node) in types {
        list(node, "structextends").for_each(|it| extenders.entry(it).or_default().push(name));
    }
    let mut pending: Vec<_> = commands.flat_map(held_types).chain(CREATE_INFOS).collect();
    let mut reached = BTreeSet::new();
    while let Some(name) = pending.pop() {
        let Some(&node) = types.get(name).filter(|node| is_compound(**node)) else { continue };
        if reached.insert(name) {
            pending.extend(held_types(node).chain(node.attribute("alias")));
            pending.extend(extenders.get(name).into_iter().flatten());
        }
    }
    reached
}

pub fn is_compound(node: Element) -> bool {
    matches!(node.attribute("category"), Some("struct" | "union"))
}

/// The types of a command's parameters, or of a structure's members.
pub fn held_types<'a>(node: Element<'a>) -> impl Iterator<Item = &'a str> {
    let parts = children(node, "param").chain(children(node, "member"));
    parts.filter_map(|part| child(part, "type").ok()?.text())
}

pub fn children<'a>(node: Element<'a>, tag: &'static str) -> impl Iterator<Item = Element<'a>> {
    node.children().filter(move |node| node.has_tag_name(tag))
}

pub fn child<'a>(node: Element<'a>, tag: &str) -> Result<Element<'a>> {
    node.children()
        .find(|node| node.has_tag_name(tag))
        .with_context(|| format!("<{}> has no <{tag}>", node.tag_name().name()))
}

pub fn attribute<'a>(node: Element<'a>, key: &str) -> Result<&'a str> {
    node.attribute(key).with_context(|| format!("{} has no `{key}`", entry_name(node)))
}

/// The items of a comma-separated attribute, which may be absent.
pub fn list<'a>(node: Element<'a>, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    node.attribute(key).into_iter().flat_map(|items| items.split(','))
}

/// An entry's name, which the schema puts in an attribute or in the first `<name>`.
pub fn entry_name(node: Element<'_>) -> &str {
    node.attribute("name")
        .or_else(|| node.descendants().find(|node| node.has_tag_name("name"))?.text())
        .unwrap_or_default()
}

/// All the text inside an element.
pub fn text_of(node: Element) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}
