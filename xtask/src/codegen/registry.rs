//! Reads the extract of vk.xml.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use roxmltree::{Document, Node};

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

    /// The registry's revision: the last part of a version such as 1.4.300.
    pub fn header_version(&self) -> Result<&'a str> {
        let value = self.definition("VK_HEADER_VERSION")?.last_child().and_then(|node| node.text());
        value.context("VK_HEADER_VERSION has no value")
    }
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
