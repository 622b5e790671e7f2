//! Trims Khronos's vk.xml to the parts that the generators read.
//!
//! The extract keeps the registry's schema, with one entry a line so that an update reads well as
//! a diff. What the registry spreads over its extensions is gathered: enumerants and each structure's
//! `stype` are plain values, and a command lists the `extensions` that give it.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use anyhow::{Context, Result};
use roxmltree::{Document, Node};

use super::registry::{
    attribute, child, children, entry_name, held_types, is_compound, list, reachable, text_of,
};

const KEPT_ENUMS: [&str; 3] = ["VkPipelineStageFlagBits2", "VkAccessFlagBits2", "VkFormat"];
const KEPT_ATTRIBUTES: &str = "name alias tasks category stage access order before blockSize \
                               blockExtent bits widthDivisor heightDivisor compatible";

pub fn extract(xml: &str) -> Result<String> {
    let document = Document::parse(xml).context("the registry is not well-formed XML")?;
    let registry = document.root_element();
    let commands = device_commands(registry)?;
    let used_types: BTreeSet<_> = commands
        .iter()
        .flat_map(|command| command.children())
        .filter(|part| !text_of(*part).contains('*'))
        .filter_map(|part| child(part, "type").ok()?.text())
        .chain(["VK_HEADER_VERSION"])
        .collect();
    let types = children(child(registry, "types")?, "type")
        .filter(|node| is_vulkan(*node) && used_types.contains(entry_name(*node)));

    let licence = text_of(child(registry, "comment")?);
    let mut out = format!(
        "<?xml version='1.0' encoding='UTF-8'?>\n<registry>\n<comment>\n{}\n\n\
         An extract of the Vulkan API Registry, made by `cargo xtask codegen --import`.\n\
         </comment>\n",
        licence.trim()
    );
    writeln!(out, "<types>")?;
    lines(&mut out, types)?;
    structures(&mut out, registry, &commands)?;
    writeln!(out, "</types>")?;
    enums(&mut out, registry)?;
    command_section(&mut out, registry, &commands)?;
    section(&mut out, "formats", children(child(registry, "formats")?, "format"))?;
    section(&mut out, "sync", child(registry, "sync")?.children().filter(Node::is_element))?;
    Ok(out + "</registry>\n")
}

/// False for what belongs only to Vulkan SC or to a disabled extension.
fn is_vulkan(node: Node) -> bool {
    node.ancestors().all(|node| {
        ["api", "supported"]
            .iter()
            .all(|key| !node.has_attribute(*key) || list(node, key).any(|api| api == "vulkan"))
    })
}

/// The commands that are dispatched through a device, and their aliases.
fn device_commands<'a>(registry: Node<'a, 'a>) -> Result<Vec<Node<'a, 'a>>> {
    let required: BTreeSet<_> =
        requirements(registry).flat_map(|node| children(node, "command").map(entry_name)).collect();
    let mut commands: Vec<_> = children(child(registry, "commands")?, "command")
        .filter(|node| is_vulkan(*node) && required.contains(entry_name(*node)))
        .collect();
    let on_device: BTreeSet<_> = commands
        .iter()
        .filter(|node| {
            let first = child(**node, "param").and_then(|param| child(param, "type")).map(text_of);
            matches!(first.as_deref(), Ok("VkDevice" | "VkQueue" | "VkCommandBuffer"))
        })
        .map(|node| entry_name(*node))
        .collect();
    commands
        .retain(|node| on_device.contains(node.attribute("alias").unwrap_or(entry_name(*node))));
    Ok(commands)
}

/// The `<require>` blocks of the versions and extensions of Vulkan.
fn requirements<'a>(registry: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    registry.descendants().filter(|node| node.has_tag_name("require") && is_vulkan(*node))
}

fn command_section(out: &mut String, registry: Node, commands: &[Node]) -> Result<()> {
    let mut givers = BTreeMap::<_, BTreeSet<_>>::new();
    for block in requirements(registry) {
        let Some(extension) = block.parent().filter(|it| it.has_tag_name("extension")) else {
            continue;
        };
        for command in children(block, "command") {
            givers.entry(entry_name(command)).or_default().insert(entry_name(extension));
        }
    }
    writeln!(out, "<commands>")?;
    for &command in commands {
        let mut line = String::new();
        element(&mut line, command)?;
        if let Some(extensions) = givers.remove(entry_name(command)) {
            let attribute = format!(" extensions=\"{}\"", Vec::from_iter(extensions).join(","));
            line.insert_str("<command".len(), &attribute);
        }
        writeln!(out, "{line}")?;
    }
    Ok(writeln!(out, "</commands>")?)
}

/// The structures that calls can hold, each with only those members that are structures too.
fn structures<'a>(
    out: &mut String,
    registry: Node<'a, 'a>,
    commands: &[Node<'a, 'a>],
) -> Result<()> {
    let required: BTreeSet<_> =
        requirements(registry).flat_map(|node| children(node, "type").map(entry_name)).collect();
    let types: BTreeMap<_, _> = children(child(registry, "types")?, "type")
        .filter(|node| is_vulkan(*node) && is_compound(*node))
        .filter(|node| !node.has_attribute("structextends") || required.contains(entry_name(*node)))
        .map(|node| (entry_name(node), node))
        .collect();
    let enumerants: BTreeMap<_, _> = (registry.descendants())
        .filter(|node| node.has_tag_name("enum"))
        .filter(|node| node.has_attribute("offset") || node.has_attribute("value"))
        .map(|node| (entry_name(node), node))
        .collect();
    let reached = reachable(&types, commands.iter().copied());
    for &name in &reached {
        let node = types[name];
        write!(out, "<type name=\"{name}\"")?;
        for key in ["category", "alias", "structextends"] {
            node.attribute(key).map(|value| write!(out, " {key}=\"{value}\"")).transpose()?;
        }
        if node.has_attribute("structextends") {
            let tag = attribute(child(node, "member")?, "values")?;
            let tag = enumerants.get(tag).with_context(|| format!("vk.xml has no {tag}"))?;
            write!(out, " stype=\"{}\"", enum_value(*tag)?)?;
        }
        switches(node).map(|count| write!(out, " switches=\"{count}\"")).transpose()?;
        out.push('>');
        for member in BTreeSet::from_iter(held_types(node)).intersection(&reached) {
            write!(out, "<member><type>{member}</type></member>")?;
        }
        writeln!(out, "</type>")?;
    }
    Ok(())
}

/// How many members follow `pNext`, if the structure is for creating a device and all are booleans.
fn switches(node: Node) -> Option<usize> {
    let members = || children(node, "member").filter(|it| is_vulkan(*it)).skip(2);
    let is_switch = |member| child(member, "type").is_ok_and(|ty| ty.text() == Some("VkBool32"));
    let is_for_device = list(node, "structextends").any(|parent| parent == "VkDeviceCreateInfo");
    (is_for_device && members().all(is_switch)).then(|| members().count())
}

fn enums(out: &mut String, registry: Node) -> Result<()> {
    let mut lines = BTreeSet::new();
    for node in registry.descendants().filter(|node| node.has_tag_name("enum")) {
        let owner = node.attribute("extends").or_else(|| node.parent()?.attribute("name"));
        if owner.is_some_and(|owner| KEPT_ENUMS.contains(&owner)) && is_vulkan(node) {
            let name = entry_name(node);
            lines.insert(match node.attribute("alias") {
                Some(alias) => format!("<enum name=\"{name}\" alias=\"{alias}\"/>\n"),
                None => format!("<enum name=\"{name}\" value=\"{}\"/>\n", enum_value(node)?),
            });
        }
    }
    Ok(write!(out, "<enums>\n{}</enums>\n", String::from_iter(lines))?)
}

fn enum_value(node: Node) -> Result<u64> {
    if let Some(position) = node.attribute("bitpos") {
        return Ok(1 << position.parse::<u32>()?);
    }
    let Some(offset) = node.attribute("offset") else {
        return Ok(attribute(node, "value")?.parse()?);
    };
    // Each extension owns a block of a thousand values.
    let extension = node
        .attribute("extnumber")
        .or_else(|| node.ancestors().find_map(|parent| parent.attribute("number")))
        .with_context(|| format!("{} is in no extension", entry_name(node)))?;
    Ok(1_000_000_000 + (extension.parse::<u64>()? - 1) * 1000 + offset.parse::<u64>()?)
}

fn section<'a>(
    out: &mut String,
    tag: &str,
    entries: impl Iterator<Item = Node<'a, 'a>>,
) -> Result<()> {
    writeln!(out, "<{tag}>")?;
    lines(out, entries)?;
    Ok(writeln!(out, "</{tag}>")?)
}

fn lines<'a>(out: &mut String, entries: impl Iterator<Item = Node<'a, 'a>>) -> Result<()> {
    for entry in entries {
        element(out, entry)?;
        out.push('\n');
    }
    Ok(())
}

fn element(out: &mut String, node: Node) -> Result<()> {
    let tag = node.tag_name().name();
    if matches!(tag, "comment" | "implicitexternsyncparams" | "spirvimageformat") {
        return Ok(());
    }
    write!(out, "<{tag}")?;
    for key in KEPT_ATTRIBUTES.split_whitespace() {
        if let Some(value) = node.attribute(key) {
            write!(out, " {key}=\"{value}\"")?;
        }
    }
    if !node.has_children() {
        return Ok(write!(out, "/>")?);
    }
    out.push('>');
    for part in node.children() {
        if part.is_text() {
            let words: Vec<_> = part.text().into_iter().flat_map(str::split_whitespace).collect();
            out.push_str(&words.join(" "));
        } else if part.is_element() && is_vulkan(part) {
            element(out, part)?;
        }
    }
    Ok(write!(out, "</{tag}>")?)
}
