//! The signatures of the commands that are named as unchecked.
//!
//! Many are newer than ash, so each parameter gets a plain type that is passed the same way.

use std::fmt::Write;

use anyhow::{Context, Result, bail};

use super::marks::{Mark, Marks};
use super::registry::{Element, Registry, child, children, text_of};

pub fn generate(registry: &Registry, marks: &Marks) -> Result<String> {
    let mut rows = String::new();
    for (&name, mark) in &marks.commands {
        if let Mark::Unchecked { .. } = mark {
            let signature =
                signature(registry, registry.commands[name]).context(name.to_owned())?;
            writeln!(rows, "    {name}{signature};")?;
        }
    }
    Ok(format!(
        "//! Every command that is not checked, with types that are passed as its own \
         are.\n\nunchecked_commands! {{\n{rows}}}\n"
    ))
}

fn signature(registry: &Registry, command: Element) -> Result<String> {
    let mut parameters = Vec::new();
    for (index, parameter) in children(command, "param").enumerate() {
        parameters.push(format!("a{index}: {}", plain_type(registry, parameter)?));
    }
    let result = plain_type(registry, child(command, "proto")?)?;
    Ok(format!("({}) -> {result}", parameters.join(", ")))
}

/// The plain type for a C declaration: a parameter, a prototype or a typedef.
fn plain_type(registry: &Registry, declaration: Element) -> Result<&'static str> {
    if text_of(declaration).contains(['*', '[']) {
        return Ok("usize");
    }
    Ok(match text_of(child(declaration, "type")?).as_str() {
        "void" => "()",
        "float" => "f32",
        "int" | "int32_t" => "i32",
        "uint32_t" | "VkFlags" => "u32",
        "uint64_t" | "VkFlags64" | "VK_DEFINE_NON_DISPATCHABLE_HANDLE" => "u64",
        "size_t" | "VK_DEFINE_HANDLE" => "usize",
        name => {
            let definition = registry.definition(name)?;
            match definition.attribute("category") {
                Some("enum") if !name.contains("FlagBits2") => "i32",
                Some("handle" | "bitmask" | "basetype") => plain_type(registry, definition)?,
                _ => bail!("no plain type is known for {name}"),
            }
        }
    })
}
