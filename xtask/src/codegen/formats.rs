//! The table of formats' blocks, aspects and planes.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Context, Result};

use super::registry::{Element, Registry, attribute, children, entry_name};

pub fn generate(registry: &Registry) -> Result<String> {
    let mut formats = BTreeMap::new();
    for format in registry.entries("formats", "format")? {
        formats.insert(registry.value(entry_name(format))?, format);
    }
    let mut rows = String::new();
    for format in formats.values() {
        let name = entry_name(*format).trim_start_matches("VK_FORMAT_");
        writeln!(rows, "    row({}), // {name}", fields(registry, &formats, *format)?)?;
    }

    // Formats are numbered in a few unbroken runs, so a short match finds the row.
    let values: Vec<_> = formats.keys().copied().collect();
    let (mut arms, mut index) = (String::new(), 0);
    for run in values.chunk_by(|a, b| a + 1 == *b) {
        let (first, last) = (run[0], run[run.len() - 1]);
        writeln!(arms, "        {first}..={last} => raw - {},", first - index)?;
        index += run.len() as u64;
    }

    Ok(format!(
        r#"//! The blocks, aspects and planes of each format.

/// How a format lies in memory.
#[derive(Debug)]
pub struct FormatInfo {{
    pub block_bytes: u8,
    /// The texels in one block.
    pub block_extent: [u8; 3],
    /// Zero if it has no depth aspect.
    pub depth_bits: u8,
    pub stencil: bool,
    /// The colour components that it has: R is 1, G 2, B 4 and A 8.
    pub components: u8,
    /// True for uncompressed single-plane colour whose components each own whole bytes.
    pub separable: bool,
    /// Empty unless it is multi-planar.
    pub planes: &'static [PlaneInfo],
}}

/// One plane of a multi-planar format.
#[derive(Debug)]
pub struct PlaneInfo {{
    pub width_divisor: u8,
    pub height_divisor: u8,
    pub block_bytes: u8,
}}

/// Looks up a raw `VkFormat`. There is nothing for `UNDEFINED` or an unknown value.
#[rustfmt::skip]
pub fn format_info(raw: i32) -> Option<&'static FormatInfo> {{
    let index = match raw {{
{arms}        _ => return None,
    }};
    Some(&FORMATS[index as usize])
}}

const fn row(
    block_bytes: u8,
    block_extent: [u8; 3],
    depth_bits: u8,
    stencil: bool,
    components: u8,
    separable: bool,
    planes: &'static [PlaneInfo],
) -> FormatInfo {{
    FormatInfo {{ block_bytes, block_extent, depth_bits, stencil, components, separable, planes }}
}}

const fn plane(width_divisor: u8, height_divisor: u8, block_bytes: u8) -> PlaneInfo {{
    PlaneInfo {{ width_divisor, height_divisor, block_bytes }}
}}

#[rustfmt::skip]
static FORMATS: [FormatInfo; {index}] = [
{rows}];
"#
    ))
}

/// The arguments of `row` for one format.
fn fields(registry: &Registry, all: &BTreeMap<u64, Element>, format: Element) -> Result<String> {
    let bytes = attribute(format, "blockSize")?;
    let extent = format.attribute("blockExtent").unwrap_or("1,1,1").replace(',', ", ");
    let bits = |name| {
        children(format, "component").find(|node| entry_name(*node) == name)?.attribute("bits")
    };
    let depth = bits("D").unwrap_or("0");
    let stencil = bits("S").is_some();
    let colours = ["R", "G", "B", "A"].map(bits);
    let components: u8 = (0..4).map(|index| u8::from(colours[index].is_some()) << index).sum();

    let mut planes = Vec::new();
    for plane in children(format, "plane") {
        let compatible = all.get(&registry.value(attribute(plane, "compatible")?)?);
        planes.push(format!(
            "plane({}, {}, {})",
            attribute(plane, "widthDivisor")?,
            attribute(plane, "heightDivisor")?,
            attribute(*compatible.context("a plane has an unknown format")?, "blockSize")?
        ));
    }

    let whole_bytes = |bits: &&str| bits.parse::<u8>().is_ok_and(|bits| bits % 8 == 0);
    let separable = components != 0
        && planes.is_empty()
        && extent == "1, 1, 1"
        && colours.iter().flatten().all(whole_bytes);
    let planes = planes.join(", ");
    Ok(format!(
        "{bytes}, [{extent}], {depth}, {stencil}, {components:#06b}, {separable}, &[{planes}]"
    ))
}
